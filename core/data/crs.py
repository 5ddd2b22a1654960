"""The choice of a metric CRS for wells given in degrees."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array

_FARTHEST_FROM_MERIDIAN = 4.5  # degrees at the equator: UTM's scale is then within 0.3 %


def metric_crs(longitudes: Array, latitudes: Array) -> str:
    """Choose a CRS in meters: the wells' UTM zone or, if no zone holds them, a centered equidistant projection.

    Parameters
    ----------
    longitudes, latitudes : ndarray, (wells,)
        In degrees.

    Returns
    -------
    str
        An EPSG code, or a PROJ string after "PROJ:".
    """
    # Averaged as directions, so that 179° and -179° give 180° and not 0°.
    longitude = float(np.degrees(np.angle(np.exp(1j * np.radians(longitudes)).mean())))
    latitude = float(latitudes.mean())
    zone = int((longitude + 180) // 6) % 60 + 1
    from_meridian = np.abs((longitudes - (6 * zone - 183) + 180) % 360 - 180) * np.cos(np.radians(latitudes))
    if from_meridian.max() <= _FARTHEST_FROM_MERIDIAN and latitudes.min() >= -80 and latitudes.max() <= 84:
        return f"EPSG:{(32600 if latitude >= 0 else 32700) + zone}"
    return f"PROJ:+proj=aeqd +lat_0={latitude:.2f} +lon_0={longitude:.2f} +datum=WGS84 +units=m +no_defs"

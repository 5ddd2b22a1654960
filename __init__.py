# SPDX-License-Identifier: GPL-2.0-or-later
"""WellGrid: reservoir geostatistics for QGIS. Importing this package imports no QGIS."""

from __future__ import annotations


def classFactory(iface: object) -> object:
    """The entry point that QGIS calls. `iface` is None under qgis_process."""
    from .plugin.lifecycle import WellGridPlugin

    return WellGridPlugin(iface)

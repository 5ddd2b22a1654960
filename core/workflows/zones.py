"""Averages over a zone, and positions within it."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback
from ..common.messages import Message, exact_number
from ..common.public import public
from ..data.ensemble import Ensemble
from ..data.maps import MOST_LIKELY
from ..data.table import WellTable
from ..data.units import FOOT
from ..data.wells import Wells
from ..formats.stacks import with_stated_unit
from ..formats.stored import Output
from ..reservoir.geomechanics.level_layers import LevelLayers
from ..reservoir.logs.curves import meters_in_name
from ..reservoir.logs.namesakes import tell_samples_apart
from ..reservoir.logs.picks import Picks
from ..reservoir.logs.zones import Layering, Zone, net_flags, stratigraphic_columns, zone_averages
from .arguments import Choice, ThresholdsLike, as_thresholds, chosen
from .stacks import RasterLike, StackLike, as_quantity, as_surface, derived_ensemble, stack_to_derive_from
from .tables import TableLike, as_table
from .wells import as_wells, column_of, table_of

_LAYERINGS = ("proportional", "top", "base")  # in the order of `Layering`


def _zone(
    wells: Wells,
    top: Any,
    base: Any,
    tops: TableLike | None,
    depth_field: str | None,
    picked_in: str | None,
    feedback: Feedback,
) -> Zone:
    if wells.dimensions < 3:
        raise InputError("A zone needs the samples' depths. Give the Z field.")
    picked_in = picked_in and table_of(wells).find(picked_in)
    named = [each for each in (top, base) if isinstance(each, str)]
    picks = Picks(wells, None if tops is None else as_table(tops, feedback), depth_field, picked_in, named, feedback)

    def at_samples(name: str, surface: Any) -> Array:
        if isinstance(surface, (int, float, np.number)):
            return picks.at_samples(name, exact_number(float(surface)))
        if isinstance(surface, str) and not surface.lower().endswith((".tif", ".tiff")):
            return picks.at_samples(name, surface.strip())
        if isinstance(surface, np.ndarray):
            return column_of(wells, surface, feedback)
        return as_surface(surface, f"{name}_RASTER", wells.metadata.crs, feedback)(wells.coordinates[:, :2])

    return Zone(at_samples("TOP", top), at_samples("BASE", base))


@public
def zone_average(
    wells: Wells,
    top: float | str | Array | RasterLike,
    base: float | str | Array | RasterLike,
    *,
    tops: TableLike | None = None,
    tops_depth_field: str | None = None,
    picked_in: str | None = None,
    cutoff: ThresholdsLike = None,
    net_field: str | Array | None = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> WellTable:
    """Give each well's thickness of a zone, the thickness-weighted mean of a property in it, and its net-to-gross.

    Parameters
    ----------
    wells : Wells
        Log samples with a Z, as from `read_wells(samples, "porosity", z_field="z", well_field="well")`.
    top, base : float, str, array of (samples,) or raster
        A Z, a column of the samples, or a column or formation of `tops`.
    tops : path or table, optional
        With a row for each well, or for each well and formation.
    tops_depth_field : str, optional
        Its column of depths, for a row for each formation. By default it is found by its name.
    picked_in : str, optional
        The samples' column that the picks are values of, such as "md". By default their Z.
    cutoff : text or Threshold, optional
        What net rock is, such as ">0.08".
    net_field : str or array of (samples,), optional
        What the cutoff applies to. By default the property.

    Returns
    -------
    WellTable
        A row and a position for each well: well, top, base, thickness in the unit of Z, logged as a share of it, and
        mean. A cutoff adds net, ntg and net_mean.
    """
    wells = tell_samples_apart(as_wells(wells, None, feedback), feedback)
    is_net = net_flags(
        wells.values if net_field is None else column_of(wells, net_field, feedback), as_thresholds(cutoff)
    )
    zone = _zone(wells, top, base, tops, tops_depth_field, picked_in, feedback)
    samples, positions, columns = zone_averages(wells, zone, is_net, feedback)
    units = {}
    if meters_in_name(with_stated_unit(wells.metadata.describe(), "z_field", "z_unit")) == FOOT:
        units = dict.fromkeys(("top", "base", "thickness", "net"), "ft")
        feedback.warn(
            Message(
                "The thicknesses are in feet, like Z, though their names do not say so. "
                "Choose feet as their unit in volumes and compaction."
            )
        )
    names = [wells.label(sample) for sample in samples]
    return WellTable({"well": names, **columns}, wells.metadata.crs, positions, units)


@public
def stratigraphic(
    wells: Wells,
    top: float | str | Array | RasterLike,
    base: float | str | Array | RasterLike,
    *,
    tops: TableLike | None = None,
    tops_depth_field: str | None = None,
    picked_in: str | None = None,
    layering: Choice = "proportional",
    inverse: bool = False,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> WellTable:
    """Give each sample its position between a top and a base, so that a 3-D model follows the layering.

    Parameters
    ----------
    wells, top, base, tops, tops_depth_field, picked_in
        As for `zone_average`.
    layering : "proportional", "top" or "base"
        From 0 at the top to 1 at the base; the distance below the top; or the distance above the base.
    inverse : bool
        Whether the samples' Z holds positions, which are to go back to true Z.

    Returns
    -------
    WellTable
        The samples' own columns, with position, which is NaN outside the zone, zone_top and zone_base; or with true_z.
    """
    if inverse and picked_in:
        raise InputError("On the way back, the top and the base must be true Z. Use the fields zone_top and zone_base.")
    wells = tell_samples_apart(as_wells(wells, None, feedback), feedback)
    zone, table = _zone(wells, top, base, tops, tops_depth_field, picked_in, feedback), table_of(wells)
    table.update(stratigraphic_columns(wells, zone, Layering(chosen(layering, _LAYERINGS)), inverse, feedback))
    return table


@public
def true_depth(
    stack: StackLike,
    top: float | RasterLike | None,
    base: float | RasterLike | None,
    *,
    layering: Choice = "proportional",
    z_min: float | None = None,
    z_max: float | None = None,
    layers: int | None = None,
    output: Output = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> Ensemble:
    """Carry realizations from layers of stratigraphic position to level layers of true Z.

    Parameters
    ----------
    stack : Ensemble, Maps or path
        On a 3-D grid whose Z is a stratigraphic position.
    top, base : float or raster
        In the unit of the true Z.
    layering : "proportional", "top" or "base"
        The one that `stratigraphic` made the positions with.
    z_min, z_max, layers : optional
        By default the layers span the two surfaces, are about as thick as the input's, and are at most 200.
    output : path, optional
        A GeoTIFF to stream the result to, in place of holding it in memory.

    Returns
    -------
    Ensemble
        With NaN above the top and below the base.
    """
    with stack_to_derive_from(stack, ("median", "estimate", MOST_LIKELY), feedback) as flat:
        upper, lower = as_quantity(top, "TOP", flat.crs, feedback), as_quantity(base, "BASE", flat.crs, feedback)
        if upper is None or lower is None:
            raise InputError("Give the top and the base, each as a raster or a number.")
        level = LevelLayers(
            flat.grid, upper, lower, Layering(chosen(layering, _LAYERINGS)), (z_min, z_max), layers, feedback
        )
        return derived_ensemble(
            flat, lambda index: level(flat.realization(index)), level.grid, flat.run, output, feedback
        )

"""Rock constants from logs, rock properties from porosity, and compaction."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Union

import numpy as np

from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback, Quiet
from ..common.messages import Message, first_few
from ..common.public import public, unusable
from ..data.ensemble import Ensemble
from ..data.table import WellTable
from ..data.units import METERS_IN
from ..formats.las_curves import kind_of
from ..formats.stacks import stack_title, with_stated_unit
from ..formats.stored import Output
from ..reservoir.geomechanics.calibration import Calibration, calibrate
from ..reservoir.geomechanics.derived import Load, RockProperty, SummedCompaction, sample_of_values
from ..reservoir.geomechanics.rock import Property, Rock, porosity_factor
from ..reservoir.geomechanics.rock_file import read_rock, write_rock
from ..reservoir.logs.curves import meters_in_name
from .arguments import Choice, chosen, meters_in_choice
from .stacks import (
    RasterLike,
    StackLike,
    as_quantity,
    derived_ensemble,
    opened_stack,
    stack_to_derive_from,
    statistics_in,
)
from .tables import TableLike, as_table

RockLike = Union[Rock, str, "os.PathLike[str]", None]
_LOG_PARAMETERS = {"porosity": "FIELD", "density": "DENSITY_FIELD", "sonic": "SONIC_FIELD", "shear": "SHEAR_FIELD"}


def as_rock(rock: RockLike) -> Rock:
    """Convert the path of a rock file to its constants. None is the default rock."""
    if isinstance(rock, (str, os.PathLike)):
        return read_rock(Path(rock))
    if not (rock is None or isinstance(rock, Rock)):
        raise unusable("rock", rock)
    return rock or Rock()


def is_percent(porosity_unit: str | None) -> bool | None:
    """Tell whether the unit is "percent" and not "fraction", or give None for one that is left to be detected."""
    return None if porosity_unit is None else chosen(porosity_unit, ("fraction", "percent")) == 1


def as_load(
    pressure_drop: float | RasterLike | None,
    thickness: float | RasterLike | None,
    unit: str | None,
    crs: str,
    run: dict[str, Any],
    feedback: Feedback,
) -> Load:
    """Convert a depletion for maps in `crs`. `run` is the record of the porosity's run, whose Z may name its unit."""
    drop, height = (
        as_quantity(pressure_drop, "PRESSURE_DROP", crs, feedback),
        as_quantity(thickness, "THICKNESS", crs, feedback),
    )
    names = _title_of(thickness) if callable(height) else "", with_stated_unit(run, "z_field", "z_unit")
    meters = meters_in_choice(unit) or meters_in_name(names[0]) or meters_in_name(names[1])
    if meters is None and METERS_IN.get(run.get("distance_unit") or "", 1.0) != 1:
        feedback.warn(Message("Thickness and Z are taken as meters, though the map's unit is another. Set their unit."))
    return Load(drop, height, meters or 1.0)


def _title_of(raster: Any) -> str:
    """Give a raster's field with any stated unit, or else its file's name. A function has none."""
    if callable(raster):
        return ""
    with opened_stack(raster, statistics_in(raster)) as stack:
        return stack_title(stack)


@public
def calibrate_rock(
    samples: TableLike,
    *,
    field: str | None = None,
    density_field: str | None = None,
    sonic_field: str | None = None,
    shear_field: str | None = None,
    well_field: str | None = None,
    z_field: str | None = None,
    z_min: float | None = None,
    z_max: float | None = None,
    refit: bool = True,
    output: Output = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> Calibration:
    """Fit the rock constants to logs: each modulus against porosity, continued to a porosity of 0.

    Parameters
    ----------
    samples : path or table
        Log samples of one rock type, such as `import_las` gives.
    field, density_field, sonic_field, shear_field, well_field : str, optional
        The columns of porosity, density in g/cm³, sonic and shear sonic in µs/ft, and well names. By default they are
        found by their usual names.
    z_field, z_min, z_max : optional
        Use only the samples whose Z lies between these limits.
    refit : bool
        If false, only the solid moduli are fitted, and their fall with porosity is the default one.
    output : path, optional
        A JSON file to write the constants to.

    Returns
    -------
    Calibration
        Its `rock` is what `geomechanics` and `write_rock` take.
    """
    table = as_table(samples, feedback)
    fields = _log_fields(table, (field, density_field, sonic_field, shear_field), feedback)
    if (z_min, z_max) != (None, None):
        if not z_field:
            raise InputError("The limits need the samples' depths. Give the Z field.")
        (z,) = table.numbers(table.find(z_field), feedback=feedback)
        table = table.subset(
            np.flatnonzero((z >= (-np.inf if z_min is None else z_min)) & (z <= (np.inf if z_max is None else z_max)))
        )
    shear = fields.pop("shear", None)
    porosity, density, sonic = table.numbers(*fields.values(), feedback=feedback)
    kept = ~np.isnan(porosity + density + sonic)
    slowness = table.numbers(shear, feedback=Quiet(feedback))[0][kept] if shear and any(table.texts(shear)) else None
    well = table.find(well_field) if well_field else next((name for name in table if name.casefold() == "well"), None)
    wells = np.array(table.texts(well) if well else [""] * len(kept))
    if not kept.any():
        raise InputError("No sample has porosity, density and sonic together. Check the fields and the limits.")
    calibration = calibrate(porosity[kept], density[kept], sonic[kept], slowness, wells[kept], refit, feedback)
    if output is not None:
        write_rock(calibration.rock, Path(output))
    return calibration


def _log_fields(table: WellTable, given: Sequence[str | None], feedback: Feedback) -> dict[str, str]:
    fields = {}
    for (kind, parameter), wanted in zip(_LOG_PARAMETERS.items(), given):
        usual = [name for name in table if name.casefold() == kind or kind_of(name) == kind]
        if wanted or usual:
            fields[kind] = table.find(wanted) if wanted else kind if kind in usual else usual[0]
            feedback.note(Message("{kind} is the field {name}.", kind=kind, name=fields[kind]))
        elif kind != "shear":
            raise InputError("Choose {parameter} from: {names}.", parameter=parameter, names=first_few(table, 30))
    return fields


@public
def geomechanics(
    porosity: StackLike,
    property: Choice = "ucs",
    *,
    rock: RockLike = None,
    porosity_unit: str | None = None,
    output: Output = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> Ensemble:
    """Turn each realization of porosity into a rock property, by the relations of Gutiérrez-García.

    They are not linear, so summarize afterward.

    Parameters
    ----------
    porosity : Ensemble, Maps or path
        Of finished maps, only the median or the estimate is used.
    property : "ucs", "m", "k", "g", "e", "poisson" or "cm"
        Strength in MPa, a dynamic modulus in GPa, Poisson's ratio, or the compaction coefficient in 1/MPa.
    rock : Rock or path, optional
        From `calibrate_rock`. By default the constants of one tight reservoir in Mexico.
    porosity_unit : "fraction" or "percent", optional
        By default values above 1 are taken as percent.
    output : path, optional
        A GeoTIFF to stream the result to, in place of holding it in memory.

    Returns
    -------
    Ensemble
        Of the same shape.
    """
    rock, wanted = as_rock(rock), Property(chosen(property, Property.__members__))
    with stack_to_derive_from(porosity, ("median", "estimate"), feedback) as stack:
        if stack.run.get("unit"):
            raise InputError(
                "The input holds {field}, not porosity. Choose a porosity stack.", field=stack.run.get("field")
            )
        sample = sample_of_values(stack)
        derived = RockProperty(stack, rock, wanted, porosity_factor(sample, is_percent(porosity_unit), feedback))
        rock.check(sample * derived.factor, feedback)
        return derived_ensemble(stack, derived.realization, stack.grid, derived.describe(stack.run), output, feedback)


@public
def compaction(
    compressibility: StackLike,
    pressure_drop: float | RasterLike | None,
    thickness: float | RasterLike | None = None,
    *,
    thickness_unit: str | None = None,
    output: Output = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> Ensemble:
    """Sum Cm × pressure drop × thickness over the layers of each realization: the reservoir's elastic shortening.

    Parameters
    ----------
    compressibility : Ensemble, Maps or path
        Cm in 1/MPa, from `geomechanics`.
    pressure_drop : float or raster
        In MPa.
    thickness : float or raster, optional
        Of all the layers together. By default what they span in Z.
    thickness_unit : "meters" or "feet", optional
        Of the thickness and Z. By default feet if the Z field's name ends in _ft, and otherwise meters.
    output : path, optional
        A GeoTIFF to stream the result to, in place of holding it in memory.

    Returns
    -------
    Ensemble
        In meters, (realizations, 1, rows, columns).
    """
    with stack_to_derive_from(compressibility, ("median", "estimate"), feedback) as stack:
        load = as_load(pressure_drop, thickness, thickness_unit, stack.crs, stack.run, feedback)
        if stack.run.get("unit", "1/MPa") != "1/MPa":
            raise InputError("The input holds {field}, not Cm. Choose a Cm stack.", field=stack.run.get("field"))
        summed = SummedCompaction(stack, load, feedback)
        return derived_ensemble(stack, summed.realization, summed.grid, summed.describe(stack.run), output, feedback)

"""Rock constants, loads and the stacks that they act on."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

import numpy as np

from ...core.common.arrays import Array
from ...core.common.errors import InputError
from ...core.common.messages import Message, first_few
from ...core.formats.geotiff import RasterReader
from ...core.formats.stacks import RealizationStack, with_stated_unit
from ...core.formats.tables.fields import find_field
from ...core.reservoir.geomechanics.derived import Load, Quantity
from ...core.reservoir.geomechanics.rock import Rock
from ...core.reservoir.geomechanics.rock_file import read_rock
from ...core.reservoir.logs.curves import FOOT, kind_of, meters_in_name
from ...core.variography.record import METERS_IN
from ..running.job import Job
from .features import columns_of, numbers_of, text_of
from .frame import crs_wkt
from .geology import read_sampler


@contextmanager
def opened_stack(job: Job, *statistics: str, name: str = "INPUT") -> Iterator[tuple[RealizationStack, str]]:
    """The stack and its CRS. Of finished maps, one of the `statistics` stands for the realizations."""
    layer = job.raster(name)
    with RasterReader(layer.source()) as raster:
        stack = RealizationStack(raster, statistics)
        if stack.statistic:
            job.warn(
                Message(
                    "The input holds finished maps, so only its {band} is used, and the result has no uncertainty. "
                    "Give the realizations for that.",
                    band=stack.statistic,
                )
            )
        yield stack, raster.crs or crs_wkt(layer.crs())


def read_constants(job: Job) -> Rock:
    rock = Rock()
    if job.is_set("ROCK"):
        rock = read_rock(job.file("ROCK"))
    given = zip((rock.m, rock.k, rock.g), (job.number(f"SOLID_{name}") for name in "MKG"))
    m, k, g = (modulus if solid is None else modulus._replace(solid=solid) for modulus, solid in given)
    return replace(rock, m=m, k=k, g=g)


def read_is_percent(job: Job) -> bool | None:
    return (None, False, True)[job.choice("POROSITY_UNIT")]


def require_one_form(job: Job, name: str) -> None:
    if job.is_set(name) and job.is_set(f"{name}_RASTER"):
        raise InputError("{name} is given both as a number and as a raster. Leave one of them empty.", name=name)


def read_quantity(job: Job, name: str, crs: str) -> Quantity | None:
    """The number `name`, or the raster beside it."""
    require_one_form(job, name)
    return read_sampler(job, f"{name}_RASTER", crs) or job.number(name)


def read_load(job: Job, crs: str, run: dict[str, Any]) -> Load:
    """`run` is the record of the porosity's run, whose Z field may name its unit."""
    drop, thickness = (read_quantity(job, name, crs) for name in ("PRESSURE_DROP", "THICKNESS"))
    meters = (meters_in_name(with_stated_unit(run, "z_field", "z_unit")), 1.0, FOOT)[job.choice("THICKNESS_UNIT")]
    if meters is None and METERS_IN.get(run.get("distance_unit") or "", 1.0) != 1:
        job.warn(Message("Thickness and Z are taken as meters, though the map's unit is another. Set their unit."))
    return Load(drop, thickness, meters or 1.0)


def read_rock_logs(job: Job) -> tuple[Array, Array, Array, Array | None, Array]:
    """Porosity, density, sonic, the shear sonic if any, and each sample's well."""
    features, columns = columns_of(job, "INPUT")
    names, parameters = (
        list(columns),
        {"porosity": "FIELD", "density": "DENSITY_FIELD", "sonic": "SONIC_FIELD", "shear": "SHEAR_FIELD"},
    )
    fields = {}
    for kind, parameter in parameters.items():
        usual = sorted(
            (name for name in names if name.casefold() == kind or kind_of(name) == kind), key=lambda name: name != kind
        )
        if job.is_set(parameter) or usual:
            fields[kind] = find_field(names, job.text(parameter)) if job.is_set(parameter) else usual[0]
            job.note(Message("{kind} is the field {name}.", kind=kind, name=fields[kind]))
        elif kind != "shear":
            raise InputError("Choose {parameter} from: {names}.", parameter=parameter, names=first_few(names, 30))
    low, high = job.number("Z_MIN"), job.number("Z_MAX")
    if (low, high) != (None, None):
        if not job.is_set("Z_FIELD"):
            raise InputError("The limits need the samples' depths. Give the Z field.")
        z = numbers_of(job, features, columns, find_field(names, job.text("Z_FIELD")))[0]
        rows = np.flatnonzero((z >= (-np.inf if low is None else low)) & (z <= (np.inf if high is None else high)))
        features, columns = (
            [features[row] for row in rows],
            {name: [values[row] for row in rows] for name, values in columns.items()},
        )
    shear = fields.pop("shear", None)
    porosity, density, sonic = numbers_of(job, features, columns, *fields.values())
    kept = ~np.isnan(porosity + density + sonic)
    has_shear = shear and any(text_of(value) for value in columns[shear])
    slowness = numbers_of(job, features, columns, shear, quiet=True)[0][kept] if shear and has_shear else None
    well = (
        find_field(names, job.text("WELL_FIELD"))
        if job.is_set("WELL_FIELD")
        else next((name for name in names if name.casefold() == "well"), None)
    )
    wells = np.array([text_of(value) for value in columns[well]] if well else [""] * len(kept))
    if not kept.any():
        raise InputError("No sample has porosity, density and sonic together. Check the fields and the limits.")
    return porosity[kept], density[kept], sonic[kept], slowness, wells[kept]

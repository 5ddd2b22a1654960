"""The top and the base of a zone, at each sample."""

from __future__ import annotations

import re
from collections import defaultdict

import numpy as np

from ...core.common.arrays import Array
from ...core.common.errors import InputError
from ...core.common.messages import Message, first_few
from ...core.data.numbers import parse_number
from ...core.formats.tables.fields import find_field
from ...core.reservoir.logs.curves import meters_in_name
from ...core.reservoir.logs.names import name_column, well_key
from ...core.reservoir.logs.zones import Zone, along_wells
from ..common.compatibility import plain
from ..running.job import Job
from .features import columns_of, numbers_of, text_of
from .geology import read_sampler
from .wells import WellInput


def read_zone(job: Job, source: WellInput) -> Zone:
    """`source` must have been read with PICKED_IN."""
    return Zone(*(_surface(job, source, name) for name in ("TOP", "BASE")))


def _surface(job: Job, source: WellInput, name: str) -> Array:
    wells, wanted = source.wells, job.text(name).strip()
    sampler = read_sampler(job, f"{name}_RASTER", source.frame.wkt)
    if bool(wanted) == bool(sampler):
        raise InputError("Give one of {name} and {name}_RASTER.", name=name)
    if sampler:
        return sampler(wells.coordinates[:, :2])
    picks = _from_table(job, source, wanted) if job.is_set("TOPS") else None
    if picks is None and wanted.casefold() in (each.casefold() for each in source.rows.fields.names()):
        field, features = (
            find_field(source.rows.fields.names(), wanted),
            [source.rows.features[row] for row in source.rows.kept],
        )
        picks = numbers_of(job, features, {field: [plain(each[field]) for each in features]}, field)[0]
        picks = picks * _to_unit_of_samples(job, source, field)
    if picks is None:
        try:
            picks = np.full(len(wells), parse_number(wanted))
        except InputError:
            raise InputError(
                "{name} is “{text}”, which is no number, no field of the samples, and no column or formation in a "
                "table of tops.",
                name=name,
                text=wanted,
            ) from None
    measured = source.extras.get("PICKED_IN")
    return along_wells(wells, measured.values, picks) if measured else picks


def _from_table(job: Job, source: WellInput, wanted: str) -> Array | None:
    """None if the table has no such column or formation."""
    if source.wells.names is None:
        raise InputError("A table of tops is matched to the samples by name. Give the well name field.")
    features, columns = columns_of(job, "TOPS")
    texts = {name: [text_of(value) for value in values] for name, values in columns.items()}
    names, which = np.unique(source.wells.names, return_inverse=True)
    keys = [well_key(name) for name in names]
    owners = texts.pop(name_column(texts, keys, "TOPS"))
    field = next((name for name in texts if name.strip().casefold() == wanted.casefold()), None)
    rows = list(range(len(features)))
    if field is None:
        is_wanted = {name: [text.casefold() == wanted.casefold() for text in own] for name, own in texts.items()}
        if re.fullmatch(r"[-+0-9.,]+", wanted) or not any(map(any, is_wanted.values())):
            return None
        exact = [[text == wanted for text in own] for own in texts.values()]
        rows, field = (
            np.flatnonzero(max([*exact, *is_wanted.values()], key=any)).tolist(),
            _depth_column(job, list(texts)),
        )
    depths = numbers_of(job, [features[row] for row in rows], {field: [columns[field][row] for row in rows]}, field)[0]
    depths, picks = depths * _to_unit_of_samples(job, source, field), defaultdict(set)
    for row, depth in zip(rows, depths):
        picks[well_key(owners[row])].update([depth] * (not np.isnan(depth)))
    if doubled := [name for name, key in zip(names, keys) if len(picks[key]) > 1]:
        job.warn(
            Message(
                "Wells with several picks of {top}, of which the least is used: {names}.",
                top=wanted,
                names=first_few(doubled),
            )
        )
    return np.array([min(picks[key], default=np.nan) for key in keys])[which]


def _to_unit_of_samples(job: Job, source: WellInput, column: str) -> float:
    along = source.extras["PICKED_IN"].field if "PICKED_IN" in source.extras else source.z_field or ""
    stated, wanted = meters_in_name(column), meters_in_name(along)
    if stated and wanted:
        return stated / wanted
    if (stated or wanted or 1) != 1:
        job.warn(
            Message(
                "{picks} and {samples} are taken to have the same unit, though only one names it. To have the picks "
                "converted, end both names in their units, as in _ft and _m.",
                picks=column,
                samples=along,
            )
        )
    return 1.0


def _depth_column(job: Job, names: list[str]) -> str:
    if job.is_set("TOPS_DEPTH_FIELD"):
        return find_field(names, job.text("TOPS_DEPTH_FIELD"))
    found = [name for name in names if re.match(r"(md|depth|tvd|z|prof|elev)", name.strip().casefold())]
    found = [name for name in found if name.casefold() == job.text("PICKED_IN").casefold()] or found
    if len(found) != 1:
        raise InputError(
            "Choose the depth column of the tops, TOPS_DEPTH_FIELD, from: {names}.", names=first_few(names, 30)
        )
    return found[0]

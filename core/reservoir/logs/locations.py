"""Well heads and deviation surveys from tables, for placing logs."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

import numpy as np

from ...common.arrays import Array
from ...common.errors import InputError
from ...common.feedback import Feedback
from ...common.messages import Message, first_few
from ...data.fields import guess_coordinate_field
from ...data.table import WellTable
from ...formats.crs import Crs, Reprojection
from .curves import meters_in_name
from .names import name_column, well_key
from .placing import Head

_COLUMNS = {
    "HEAD_ELEVATION_FIELD": r"e?kb|rkb|datum.?elev|elev|cota",
    "SURVEY_DEPTH_FIELD": r"md|depth|measured|prof",
    "SURVEY_INCLINATION_FIELD": r"inc|dev",
    "SURVEY_AZIMUTH_FIELD": r"az|hazi",
}


def _column(table: WellTable, given: str | None, parameter: str) -> str | None:
    if given:
        return table.find(given)
    found = [name for name in table if re.match(_COLUMNS[parameter], name.strip().casefold())]
    if len(found) > 1 or (not found and parameter.startswith("SURVEY")):
        raise InputError("Choose {parameter} from: {names}.", parameter=parameter, names=first_few(found or table, 30))
    return found[0] if found else None


def _to_depth_unit(column: str, meters: float, feedback: Feedback) -> float:
    stated = meters_in_name(column)
    unit = Message("feet") if (stated or meters) < 1 else Message("meters")
    feedback.note(Message("The column {name} is read in {unit}.", name=column, unit=unit))
    return (stated or meters) / meters


def _row_keys(table: WellTable, columns: Iterable[str], keys: set[str], parameter: str) -> list[str]:
    """Give the well key of each row, from the column that names the most of these wells."""
    texts = {name: table.texts(name) for name in columns}
    return [well_key(text) for text in texts[name_column(texts, keys, parameter)]]


def well_heads_of(
    table: WellTable,
    elevation_field: str | None,
    keys: set[str],
    crs: Crs,
    reproject: Reprojection,
    meters: float,
    feedback: Feedback,
) -> dict[str, Head]:
    """Read the well heads from a table.

    Parameters
    ----------
    table : WellTable
    elevation_field : str or None
        The column of the depth datum's elevation. None guesses it from the header.
    keys : set of str
        The wells wanted, as `well_key` gives them.
    crs : Crs
        That of the result.
    reproject : callable
        Takes (points, 2) from one WKT to another.
    meters : float
        The meters in the result's unit of depth.

    Returns
    -------
    dict of Head
        By well key.
    """
    row_keys, points = _row_keys(table, table, keys, "WELL_HEADS"), np.full((table.row_count, 3), np.nan)
    if table.positions is None:
        axes = (guess_coordinate_field(list(table), axis, crs.is_geographic) for axis in "XY")
        points[:, :2] = np.transpose(table.numbers(*axes, feedback=feedback))
    elif (rows := np.isin(row_keys, list(keys)) & ~np.isnan(table.positions[:, 0])).any():
        points[rows, :2] = reproject(table.positions[rows, :2], table.crs, crs.wkt)
    if elevation := _column(table, elevation_field, "HEAD_ELEVATION_FIELD"):
        points[:, 2] = table.numbers(elevation, feedback=feedback)[0] * _to_depth_unit(elevation, meters, feedback)
    heads: dict[str, Head] = {}
    for key, point in zip(row_keys, points):
        if (
            key in keys
            and not np.isnan(point[:2]).any()
            and heads.setdefault(key, Head(*point))[:2] != tuple(point[:2])
        ):
            raise InputError("The well heads put {name} in two places. Remove one.", name=key)
    return heads


def surveys_of(
    table: WellTable, fields: Sequence[str | None], keys: set[str], meters: float, feedback: Feedback
) -> dict[str, Array]:
    """Read the deviation surveys from a table.

    Parameters
    ----------
    table : WellTable
    fields : sequence of (str or None)
        The columns of measured depth, inclination and azimuth. None guesses one from the header.
    keys, meters
        As for `well_heads_of`.

    Returns
    -------
    dict of ndarray, (stations, 3)
        By well key: measured depth, and inclination and azimuth in degrees.
    """
    names = [
        str(_column(table, given, f"SURVEY_{each}_FIELD"))
        for given, each in zip(fields, ("DEPTH", "INCLINATION", "AZIMUTH"))
    ]
    row_keys = np.array(_row_keys(table, (name for name in table if name not in names), keys, "SURVEYS"))
    stations = np.column_stack(table.numbers(*names, feedback=feedback))
    stations[:, 0] *= _to_depth_unit(names[0], meters, feedback)
    stations[stations[:, 1] == 0, 2] = 0  # a vertical station needs no azimuth
    whole = ~np.isnan(stations).any(axis=1)
    return {key: stations[whole & (row_keys == key)] for key in set(row_keys[whole]) & keys}

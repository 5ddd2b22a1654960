"""Well heads and deviation surveys, for placing logs."""

from __future__ import annotations

import re

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY

from ...core.common.arrays import Array
from ...core.common.errors import InputError
from ...core.common.messages import Message, first_few
from ...core.formats.tables.fields import find_field, guess_coordinate_field
from ...core.reservoir.logs.curves import meters_in_name
from ...core.reservoir.logs.headers import header_degrees
from ...core.reservoir.logs.names import name_column, well_key
from ...core.reservoir.logs.placing import Head, WellLocations, has_map_position
from ...core.reservoir.logs.reading import Log
from ...core.variography.record import METERS_IN
from ..running.job import Job
from .coordinates import given_crs
from .features import columns_of, numbers_of, text_of
from .frame import Frame, crs_of

_DEGREES = "EPSG:4326"
_COLUMNS = {
    "HEAD_ELEVATION_FIELD": r"e?kb|rkb|datum.?elev|elev|cota",
    "SURVEY_DEPTH_FIELD": r"md|depth|measured|prof",
    "SURVEY_INCLINATION_FIELD": r"inc|dev",
    "SURVEY_AZIMUTH_FIELD": r"az|hazi",
}


def read_surface(job: Job, logs: list[Log], meters: float) -> tuple[WellLocations, QgsCoordinateReferenceSystem]:
    """And the CRS of the output: the one given, that of the well heads, or degrees if the files know nothing else."""
    crs = given_crs(job)
    if not crs.isValid() and job.is_set("WELL_HEADS"):
        crs = crs_of(job.source("WELL_HEADS"))
    elif not crs.isValid() and any(header_degrees(log.header) for log in logs) and not any(map(has_map_position, logs)):
        crs = QgsCoordinateReferenceSystem(_DEGREES)
    frame, keys = Frame(job, crs, crs), {key for log in logs for key in log.keys}
    if not crs.isValid():
        job.note(Message("No CRS was given. Map coordinates are taken to be in the unit of depth."))

    def from_degrees(longitude: float, latitude: float) -> tuple[float, float]:
        point = QgsGeometry.fromPointXY(QgsPointXY(longitude, latitude))
        moved = frame.geometry(point, QgsCoordinateReferenceSystem(_DEGREES), "INPUT").asPoint()
        return moved.x(), moved.y()

    heads = _heads(job, frame, keys, meters) if job.is_set("WELL_HEADS") else {}
    surveys = _surveys(job, keys, meters) if job.is_set("SURVEYS") else {}
    map_meters = None if crs.isGeographic() else METERS_IN.get(frame.unit or "", meters)
    return WellLocations(heads, surveys, meters, map_meters, from_degrees if crs.isValid() else None), crs


def _column(job: Job, parameter: str, names: list[str]) -> str | None:
    if job.is_set(parameter):
        return find_field(names, job.text(parameter))
    found = [name for name in names if re.match(_COLUMNS[parameter], name.strip().casefold())]
    if len(found) > 1 or (not found and parameter.startswith("SURVEY")):
        raise InputError("Choose {parameter} from: {names}.", parameter=parameter, names=first_few(found or names, 30))
    return found[0] if found else None


def _to_depth_unit(job: Job, column: str, meters: float) -> float:
    stated = meters_in_name(column)
    unit = Message("feet") if (stated or meters) < 1 else Message("meters")
    job.note(Message("The column {name} is read in {unit}.", name=column, unit=unit))
    return (stated or meters) / meters


def _owners(columns: dict[str, list[object]], keys: set[str], table: str) -> list[str]:
    texts = {name: [text_of(value) for value in values] for name, values in columns.items()}
    return [well_key(text) for text in texts[name_column(texts, keys, table)]]


def _heads(job: Job, frame: Frame, keys: set[str], meters: float) -> dict[str, Head]:
    source = job.source("WELL_HEADS")
    features, columns = columns_of(job, "WELL_HEADS")
    owners, points = _owners(columns, keys, "WELL_HEADS"), np.full((len(features), 3), np.nan)
    if any(feature.hasGeometry() for feature in features):
        for row in (row for row, feature in enumerate(features) if feature.hasGeometry() and owners[row] in keys):
            point = frame.geometry(features[row].geometry().centroid(), crs_of(source), "WELL_HEADS").asPoint()
            points[row, :2] = point.x(), point.y()
    else:
        axes = (guess_coordinate_field(list(columns), axis, frame.crs.isGeographic()) for axis in "XY")
        points[:, :2] = np.transpose(numbers_of(job, features, columns, *axes))
    if elevation := _column(job, "HEAD_ELEVATION_FIELD", list(columns)):
        points[:, 2] = numbers_of(job, features, columns, elevation)[0] * _to_depth_unit(job, elevation, meters)
    heads: dict[str, Head] = {}
    for owner, point in zip(owners, points):
        if (
            owner in keys
            and not np.isnan(point[:2]).any()
            and heads.setdefault(owner, Head(*point))[:2] != tuple(point[:2])
        ):
            raise InputError("The well heads put {name} in two places. Remove one.", name=owner)
    return heads


def _surveys(job: Job, keys: set[str], meters: float) -> dict[str, Array]:
    features, columns = columns_of(job, "SURVEYS")
    names = [str(_column(job, f"SURVEY_{each}_FIELD", list(columns))) for each in ("DEPTH", "INCLINATION", "AZIMUTH")]
    owners = np.array(_owners({name: values for name, values in columns.items() if name not in names}, keys, "SURVEYS"))
    stations = np.column_stack(numbers_of(job, features, columns, *names)) * [
        _to_depth_unit(job, names[0], meters),
        1,
        1,
    ]
    stations[stations[:, 1] == 0, 2] = 0  # a vertical station needs no azimuth
    whole = ~np.isnan(stations).any(axis=1)
    return {owner: stations[whole & (owners == owner)] for owner in set(owners[whole]) & keys}

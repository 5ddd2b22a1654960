"""A table's columns of coordinates, and their CRS."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem

from ...core.common.arrays import Array
from ...core.common.errors import InputError
from ...core.common.messages import Message
from ...core.formats.tables.fields import find_field, guess_coordinate_field, looks_like_degrees
from ...core.reservoir.logs.curves import meters_in, meters_in_name
from ..running.job import Job
from .frame import crs_name, is_out_of_degrees, meters_in_unit


def given_crs(job: Job) -> QgsCoordinateReferenceSystem:
    if not job.is_set("CRS"):
        return QgsCoordinateReferenceSystem()
    crs = job.algorithm.parameterAsCrs(job.parameters, "CRS", job.context)
    if not crs.isValid():
        raise InputError("The CRS {crs} is not known. Give one such as EPSG:32631.", crs=job.text("CRS"))
    return crs


def coordinate_fields(job: Job, names: list[str]) -> tuple[str, str]:
    x, y = (
        find_field(names, job.text(f"{axis}_FIELD"))
        if job.is_set(f"{axis}_FIELD")
        else guess_coordinate_field(names, axis, given_crs(job).isGeographic())
        for axis in "XY"
    )
    if x == y:
        raise InputError("The X and Y fields are both {field}. Choose a different field for each.", field=x)
    job.note(Message("X is read from {x}, and Y from {y}.", x=x, y=y))
    return x, y


def native_crs(
    job: Job, own: QgsCoordinateReferenceSystem, plan: Array, x_field: str | None, unit: str
) -> QgsCoordinateReferenceSystem:
    """The layer's `own`, or else the one given. `unit` is what the table says of its X column."""
    given = given_crs(job)
    if given.isValid() and is_out_of_degrees(own, plan):  # QGIS labels many a table so, unasked
        job.warn(
            Message("The coordinates cannot be in the layer's CRS, {crs}, so the one given is used.", crs=crs_name(own))
        )
    elif own.isValid():
        if given.isValid() and own != given:
            job.warn(Message("The layer has its own CRS, {crs}, so the one given was ignored.", crs=crs_name(own)))
        return own
    stated, expected = meters_in(unit) or meters_in_name(x_field or ""), meters_in_unit(given)
    if stated and expected and abs(stated / expected - 1) > 1e-4:
        job.warn(
            Message(
                "The table gives {field} in another unit than that of {crs}. Check the CRS.",
                field=x_field,
                crs=crs_name(given),
            )
        )
    if not given.isValid():
        job.note(Message("The wells have no CRS. Their coordinates are taken as planar, and the outputs have none."))
    if not given.isGeographic() and looks_like_degrees(plan, x_field):
        job.warn(
            Message(
                "The coordinates look like degrees, which distort distances when taken as planar. "
                "If they are, give their CRS, such as EPSG:4326."
            )
        )
    return given

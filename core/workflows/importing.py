"""Tables of wells and LAS logs, as tables with positions."""

from __future__ import annotations

import os
from collections.abc import Sequence
from itertools import chain
from pathlib import Path

import numpy as np

from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback
from ..common.messages import Message, first_few
from ..common.public import public, unusable
from ..data.fields import coordinate_fields
from ..data.markers import USUAL_MARKERS
from ..data.table import WellTable
from ..formats.crs import DEGREES, Crs, Reprojection, check_positions, parse_crs, reprojected
from ..formats.las import las_paths
from ..formats.tables.columns import typed_columns
from ..reservoir.logs.curves import meters_in, meters_in_name
from ..reservoir.logs.headers import header_degrees
from ..reservoir.logs.locations import HeadTable, surveys_of
from ..reservoir.logs.log import WellMessages
from ..reservoir.logs.namesakes import namesakes, tell_logs_apart
from ..reservoir.logs.placing import WellLocations, has_map_position, place
from ..reservoir.logs.reading import LogSettings, read_logs, resampled, sample_table
from ..reservoir.logs.top_fields import add_tops
from ..reservoir.logs.tops import Tops
from ..reservoir.logs.units import TableUnits
from .arguments import Numbers, meters_in_choice
from .tables import TableLike, as_table, file_table
from .wells import native_crs


@public
def import_wells(
    path: str | os.PathLike[str],
    *,
    crs: str | None = None,
    x_field: str | None = None,
    y_field: str | None = None,
    tops: str | os.PathLike[str] | None = None,
    formations: Sequence[str] = (),
    tops_depth_field: str | None = None,
    tops_formation_field: str | None = None,
    datum_field: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    missing_values: Numbers = USUAL_MARKERS,
    decimal_mark: str | None = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> WellTable:
    """Read a table of wells with their positions, and join a table of formation tops to it.

    Parameters
    ----------
    path : path
        Delimited text, a spreadsheet or a Geo-EAS file.
    crs : str, optional
        Of the coordinates, such as "EPSG:32631". It needs GDAL.
    x_field, y_field : str, optional
        By default the columns that the header suggests.
    tops : path, optional
        A table of well, formation and depth, or with a column for each formation.
    formations : sequence of str
        Those to take. By default all.
    tops_depth_field, tops_formation_field, datum_field : str, optional
        The tops' columns of depths and of formations, and the wells' column of the elevation that depths start at.
    sheet, encoding, missing_values, decimal_mark
        As for `read_table`.

    Returns
    -------
    WellTable
        The rows that have a position, with a column for each formation's depth and for its elevation. A column whose
        unit of length is not meters has that unit in its name. Tops with their own X and Y add those too, and with
        one formation the positions are its own.
    """
    for name, value in (("path", path), ("tops", tops)):
        if not (value is None or isinstance(value, (str, os.PathLike))):
            raise unusable(name, value)
    given = parse_crs(crs)
    table, rules = file_table(path, sheet, encoding, missing_values, decimal_mark, feedback)
    units, axes = (
        dict(zip(table.names, table.units)),
        coordinate_fields(table.names, x_field, y_field, given.is_geographic, feedback),
    )
    columns = typed_columns(table, rules, axes, feedback)
    points = np.column_stack([columns[name] for name in axes])
    is_placed = (np.abs(points) < 1e29).all(axis=1)
    if not is_placed.any():
        raise InputError("No row has a number in both {x} and {y}. Choose the X and Y fields.", x=axes[0], y=axes[1])
    if not is_placed.all():
        feedback.warn(
            Message(
                "Rows left out for having no position: {count} of {total} (lines {lines}).",
                count=np.count_nonzero(~is_placed),
                total=len(points),
                lines=first_few(np.array(table.lines)[~is_placed]),
            )
        )
    check_positions(
        native_crs(Crs(), given, points[is_placed], axes[0], units[axes[0]], feedback), points[is_placed], feedback
    )
    wells = WellTable(columns, given.wkt, points, units, rules=rules)
    if tops:
        cells, own_rules = file_table(tops, None, encoding, missing_values, decimal_mark, feedback)
        texts, own_units = dict(zip(cells.names, cells.columns)), dict(zip(cells.names, cells.units))
        picks = Tops(
            WellTable(texts, units=own_units, labels=list(map(str, cells.lines)), rules=own_rules),
            {name: own for name, own in zip(table.names, table.columns) if name not in axes},
            feedback,
            depth_field=tops_depth_field,
            formation_field=tops_formation_field,
        )
        wanted = map(str.strip, formations.split(";") if isinstance(formations, str) else formations)
        add_tops(wells, axes, given, picks, list(filter(None, wanted)), datum_field, feedback)
    # In the name, since few formats keep a unit, and feet must not pass for meters.
    foreign = {name for name, unit in units.items() if meters_in(unit) not in (None, 1.0, meters_in_name(name))}
    named = {f"{name} ({units[name]})" if name in foreign else name: values for name, values in wells.items()}
    return WellTable(named, given.wkt, wells.positions, rules=rules).subset(np.flatnonzero(is_placed))


@public
def import_las(
    paths: str | os.PathLike[str] | Sequence[str | os.PathLike[str]],
    *,
    crs: str | None = None,
    well_heads: TableLike | None = None,
    surveys: TableLike | None = None,
    step: float | None = None,
    matrix_density: float = 2.65,
    fluid_density: float = 1.0,
    depth_unit: str = "meters",
    head_elevation_field: str | None = None,
    survey_depth_field: str | None = None,
    survey_inclination_field: str | None = None,
    survey_azimuth_field: str | None = None,
    reproject: Reprojection = reprojected,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> WellTable:
    """Read LAS logs into one table of samples, placed along their wells and in standard units. It needs lasio.

    Parameters
    ----------
    paths : path or sequence of paths
        LAS 1.2, 2.0 or 3.0 files, or folders of them. A file that cannot be read is named in a warning.
    crs : str, optional
        Of the positions in the files, and of the result. By default that of the well heads. It needs GDAL.
    well_heads : path or table, optional
        Each well's name, X and Y, and the elevation of its depth datum.
    surveys : path or table, optional
        Well, measured depth, inclination, and azimuth from grid north. Paths follow them by minimum curvature.
        The survey of the only well needs no name.
    step : float, optional
        Average over this much measured depth. By default every sample is kept.
    matrix_density, fluid_density : float
        In g/cm³, for porosity where a file has none.
    depth_unit : "meters" or "feet"
        Of the result.
    head_elevation_field, survey_depth_field, survey_inclination_field, survey_azimuth_field : str, optional
        By default they are found by their usual names.
    reproject : callable
        Takes (points, 2), their CRS and another as WKT, to the points in the other. By default GDAL's choice.

    Returns
    -------
    WellTable
        well, md, x, y, z as an elevation, and the curves: porosity as a fraction, density in g/cm³ and sonic in µs/ft.
        Where the logs have a UWI or an API number besides a name, it is in uwi.
    """
    given = [paths] if isinstance(paths, (str, os.PathLike)) else paths
    if not given:
        raise InputError("Give a LAS file, or a folder of them.")
    meters, messages, target = meters_in_choice(depth_unit) or 1.0, WellMessages(), parse_crs(crs)
    files = list(dict.fromkeys(path.resolve() for each in given for path in las_paths(Path(each))))
    logs = read_logs(files, LogSettings(meters, step, matrix_density, fluid_density), messages, feedback)
    heads_table = None if well_heads is None else as_table(well_heads, feedback)
    if not target.wkt and heads_table is not None:
        target = parse_crs(heads_table.crs)
    heads = None if heads_table is None else HeadTable(heads_table, target, feedback)
    if not target.wkt and heads is not None:
        target = heads.crs
    elif not target.wkt and any(header_degrees(log.header) for log in logs) and not any(map(has_map_position, logs)):
        target = parse_crs(DEGREES)

    def from_degrees(longitude: float, latitude: float) -> tuple[float, float]:
        x, y = reproject(np.array([[longitude, latitude]]), parse_crs(DEGREES).wkt, target.wkt)[0]
        return x, y

    units, missing = TableUnits(target, meters, feedback), [None] * len(logs)
    map_meters = units.of_map(logs, heads.meters if heads else None)
    locations = WellLocations(
        meters, map_meters, from_degrees if target.wkt else None, heads is not None, surveys is not None, target.wkt
    )
    # First by what the files say themselves, so that namesakes do not get each other's rows of the tables.
    for log in chain(*namesakes(logs)):
        log.positions = place(log, None, None, locations, WellMessages())
    tell_logs_apart(logs, locations, feedback)
    survey_fields = survey_depth_field, survey_inclination_field, survey_azimuth_field
    for log, head, survey in zip(
        logs,
        missing if heads is None else heads.of(logs, head_elevation_field, target, reproject, units),
        missing if surveys is None else surveys_of(as_table(surveys, feedback), survey_fields, logs, units, feedback),
    ):
        log.positions = place(log, head, survey, locations, messages)
    tell_logs_apart(logs, locations, feedback)
    messages.tell(feedback)
    starts = np.array([log.positions[0, :2] for log in logs])
    if not target.is_geographic and (is_placed := ~np.isnan(starts).any(axis=1)).any():
        check_positions(target, starts[is_placed], feedback)
    return sample_table([resampled(log, step) if step else log for log in logs], meters, target.wkt, feedback)

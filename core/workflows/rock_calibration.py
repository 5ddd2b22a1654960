"""Rock constants from a table of log samples, and from one of tests on cores."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback, Named, Quiet
from ..common.messages import Message, first_few
from ..common.public import public
from ..data.categories import Categories
from ..data.fields import guess_coordinate_field, looks_like_degrees, words_of
from ..data.log_samples import depth_columns, name_columns
from ..data.table import WellTable
from ..data.units import METERS_IN
from ..formats.crs import parse_crs
from ..formats.las_curves import kind_of
from ..formats.stored import Output
from ..reservoir.geomechanics.calibration import Calibration, calibrate
from ..reservoir.geomechanics.laboratory import CoreTests, in_unit, with_core_tests
from ..reservoir.geomechanics.rock import porosity_factor
from ..reservoir.geomechanics.rock_file import write_rock
from ..reservoir.geomechanics.scatter_fit import SamplePlaces
from ..reservoir.logs.curves import meters_in_name
from ..reservoir.logs.units import map_stretch
from .tables import TableLike, as_table
from .wells import read_wells

_LOG_PARAMETERS = {"porosity": "FIELD", "density": "DENSITY_FIELD", "sonic": "SONIC_FIELD", "shear": "SHEAR_FIELD"}
_YOUNG = r"(?=.*\b(e|young\w*|ym|mod\w*)\b)(?!.*\b(poisson\w*|pr|nu|shear|bulk|g|k)\b)"
_CORE_TITLES = {  # of the words of a column's name
    "porosity": re.compile(r"(core |plug |he |helium )?(c?por\w*|phi\w*)\b"),
    "ucs": re.compile(r"(?!.*\b(log|ln)\b).*\b(ucs|rcs|rcu|c0|compressive strength)\b"),
    "static": re.compile(rf"(es|esta?t?|ymsta?t?)\b|{_YOUNG}.*\b(sta|stat|static|estatico)\b"),
    "dynamic": re.compile(rf"(ed|edyn|edin|ymdyn)\b|{_YOUNG}.*\b(dyn|din|dynamic|dinamico)\b"),
}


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
    facies_field: str | None = None,
    laboratory: TableLike | None = None,
    ucs_field: str | None = None,
    static_field: str | None = None,
    dynamic_field: str | None = None,
    output: Output = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> Calibration:
    """Fit the rock constants to logs: each modulus against porosity, and how the logs scatter about those relations.

    Parameters
    ----------
    samples : path or table
        Log samples, such as `import_las` gives.
    field, density_field, sonic_field, shear_field, well_field : str, optional
        The columns of porosity, density in g/cm³, sonic and shear sonic in µs/ft, and well names. By default they are
        found by their usual names.
    z_field, z_min, z_max : optional
        Use only the samples whose Z lies between these limits. The depths, which are otherwise found by their usual
        names, also give the continuity of the scatter.
    refit : bool
        If false, only the solid moduli are fitted, and their fall with porosity is the default one.
    facies_field : str, optional
        A column of rock types. Each then gets its own rock as well, from the tests too if they have that column.
    laboratory : path or table, optional
        Tests on cores, with a column of porosity. By default they are among the samples, if those have such columns.
    ucs_field, static_field, dynamic_field : str, optional
        Its columns of UCS in MPa, and of static and dynamic Young's modulus in GPa, unless a name ends in another unit.
        By default they are found by names such as "ucs", "e_static" and "e_dynamic".
    output : path, optional
        A JSON file to write the constants to.

    Returns
    -------
    Calibration
        Its `rock` is what `geomechanics` and `write_rock` take.
    """
    table = as_table(samples, feedback)
    fields = _log_fields(table, (field, density_field, sonic_field, shear_field), feedback)
    table = _between(table, z_field, z_min, z_max, feedback)
    cores = table if laboratory is None else as_table(laboratory, feedback)
    given = {"ucs": ucs_field, "static": static_field, "dynamic": dynamic_field}
    tests = _core_tests(cores, fields["porosity"], given, laboratory is not None, feedback)
    shear = fields.pop("shear", None)
    porosity, density, sonic = table.numbers(*fields.values(), feedback=feedback)
    known = ~np.isnan(porosity + density + sonic)
    if not known.any():
        raise InputError("No sample has porosity, density and sonic together. Check the fields and the limits.")
    porosity = porosity * porosity_factor(porosity[known], None, feedback)
    slowness = table.numbers(shear, feedback=Quiet(feedback))[0] if shear and any(table.texts(shear)) else None
    depths = _depths(table, z_field, feedback)
    wells, places = _wells(table, well_field, depths), SamplePlaces(depths, partial(_positions, table, feedback))

    def fitted(chosen: Array, told: Feedback) -> Calibration:
        rows = np.flatnonzero(known & chosen)
        logs = porosity[rows], density[rows], sonic[rows], None if slowness is None else slowness[rows]
        return calibrate(*logs, wells[rows], refit, told, places.subset(rows))

    calibration = _with_tests(fitted(known, feedback), tests, feedback)
    if facies_field:
        categories = table.categories(column := table.find(facies_field))
        codes, of_tests = table.codes(column, categories), _facies_of_tests(cores, column, categories, tests, feedback)
        facies = {}
        for name, code in zip(categories.names, categories.codes):
            told = Named(feedback, 0, 0, name)
            try:
                own = fitted(codes == code, told)
            except InputError as error:
                told.warn(Message("It gets the rock of all the samples. {reason}", reason=error.message))
                continue
            shared = replace(own.rock, ucs=calibration.rock.ucs, static_ratio=calibration.rock.static_ratio)
            facies[name] = _with_tests(replace(own, rock=shared), tests and tests.subset(of_tests == code), told)
        rock = replace(calibration.rock, facies=tuple((name, own.rock) for name, own in facies.items()))
        calibration = replace(calibration, rock=rock, facies=facies)
    if output is not None:
        write_rock(calibration.rock, Path(output))
    return calibration


def _with_tests(calibration: Calibration, tests: CoreTests | None, feedback: Feedback) -> Calibration:
    if tests is None:
        return calibration
    return replace(calibration, rock=with_core_tests(calibration.rock, tests, feedback), tests=tests)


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


def _between(
    table: WellTable, z_field: str | None, low: float | None, high: float | None, feedback: Feedback
) -> WellTable:
    if (low, high) == (None, None):
        return table
    if not z_field:
        raise InputError("The limits need the samples' depths. Give the Z field.")
    (z,) = table.numbers(table.find(z_field), feedback=feedback)
    return table.subset(
        np.flatnonzero((z >= (-np.inf if low is None else low)) & (z <= (np.inf if high is None else high)))
    )


def _title(table: WellTable, name: str) -> str:
    """Give a column's name, ending in any unit that the table states."""
    unit = table.units.get(name)
    return f"{name} ({unit})" if unit and not f" {words_of(name)}".endswith(f" {words_of(unit)}") else name


def _depths(table: WellTable, z_field: str | None, feedback: Feedback) -> Array | None:
    """Give the samples' depths in meters, vertical ones first. A stratigraphic position is none."""
    found = sorted(depth_columns(list(table)), key=lambda name: not re.match("z|tvd|elev|cota", words_of(name)))
    for name in [*([table.find(z_field)] if z_field else []), *found]:
        with suppress(InputError):
            (depths,) = table.numbers(name, feedback=Quiet(feedback))
            if np.isfinite(depths).mean() > 0.5 and np.nanmax(depths) - np.nanmin(depths) > 2:
                meters = meters_in_name(_title(table, name)) or 1.0
                feedback.note(
                    Message(
                        "The scatter is measured along {name}, in {unit}.",
                        name=name,
                        unit=Message("meters") if meters == 1 else Message("feet"),
                    )
                )
                return depths * meters
    return None


def _wells(table: WellTable, well_field: str | None, depths: Array | None) -> Array:
    """Name each sample's well. With no such column, a new well starts wherever the depths jump back."""
    if name := table.find(well_field) if well_field else next(iter(name_columns(list(table))), None):
        return np.array(table.texts(name))
    steps = np.nan_to_num(np.diff(depths)) if depths is not None else np.zeros(0)
    starts = steps * np.sign(steps).sum() < 0
    if not starts.any():
        return np.full(table.row_count, "")
    return np.char.add("#", (1 + np.cumsum(np.r_[False, starts])).astype(str))


def _positions(table: WellTable, feedback: Feedback, rows: Array) -> Array:
    """Give those rows' positions in meters on the ground, (rows, 2), with NaN where the table has none."""
    positions, chosen = np.full((len(rows), 2), np.nan), table.subset(rows)
    chosen["place in the list"] = np.arange(1.0, len(rows) + 1)
    with suppress(InputError):
        wells = read_wells(chosen, "place in the list", feedback=Quiet(feedback))
        x_field = guess_coordinate_field(list(table), "X") if table.positions is None else None
        if not wells.metadata.crs and looks_like_degrees(wells.coordinates, x_field):
            wells = read_wells(chosen, "place in the list", crs="EPSG:4326", feedback=Quiet(feedback))
        crs = parse_crs(wells.metadata.crs)
        meters = crs.meters or METERS_IN.get(wells.metadata.distance_unit or "", 1.0)
        meters /= float(np.median(map_stretch(crs.wkt, wells.coordinates[:, :2])))
        positions[wells.values.astype(np.intp) - 1] = wells.coordinates[:, :2] * meters
    return positions


def _core_tests(
    table: WellTable, log_porosity: str, given: dict[str, str | None], is_own_table: bool, feedback: Feedback
) -> CoreTests | None:
    """Read the laboratory values of a table, or give None if it has none and none were asked for."""
    names = {kind: table.find(name) for kind, name in given.items() if name}
    for kind, pattern in _CORE_TITLES.items() if is_own_table or not names else ():
        if kind not in names and (
            usual := [name for name in table if pattern.match(words_of(name)) and any(table.texts(name))]
        ):
            names[kind] = usual[0]
    if not {"ucs", "static"} & set(names):
        if is_own_table or any(given.values()):
            raise InputError(
                "Choose {parameter} from: {names}.", parameter="UCS_FIELD, STATIC_FIELD", names=first_few(table, 30)
            )
        return None
    if log_porosity in table:
        names["porosity"] = log_porosity
    if "porosity" not in names and ("ucs" in names or "dynamic" not in names):
        raise InputError(
            "The laboratory values need a column named porosity. They have: {names}.", names=first_few(table, 30)
        )
    columns = dict.fromkeys(CoreTests._fields, np.full(table.row_count, np.nan))
    for kind, name in names.items():
        feedback.note(Message("{kind} is the field {name}.", kind=kind, name=name))
        (values,) = table.numbers(name, feedback=feedback if is_own_table else Quiet(feedback))
        if kind == "porosity":
            columns[kind] = _core_porosity(values, name, feedback if is_own_table else Quiet(feedback))
        else:
            columns[kind] = in_unit(values, _title(table, name), "MPa" if kind == "ucs" else "GPa", feedback)
    return CoreTests(**columns)


def _core_porosity(values: Array, name: str, feedback: Feedback) -> Array:
    """Convert to fractions by the median, so that one slip among a few cores does not decide the unit of all."""
    if np.nanmedian(values) > 1:
        values = values * porosity_factor(values[values > 1], None, feedback)
    if count := np.count_nonzero((values < 0) | (values >= 1)):
        feedback.warn(Message("Values of {name} left out for being no porosity: {count:,}.", name=name, count=count))
    return np.where((values >= 0) & (values < 1), values, np.nan)


def _facies_of_tests(
    table: WellTable, column: str, categories: Categories, tests: CoreTests | None, feedback: Feedback
) -> Array:
    """Give the facies' code of each test, with NaN where it has none of the logs' facies."""
    with suppress(InputError):
        return categories.coded(table.texts(table.find(column)))
    if tests:
        feedback.warn(
            Message("The laboratory values have no field {name}, so all facies share their fits.", name=column)
        )
    return np.full(table.row_count, np.nan)

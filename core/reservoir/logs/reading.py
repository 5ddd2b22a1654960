"""From LAS files to samples in standard units."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...common.arrays import Array
from ...common.errors import InputError
from ...common.feedback import Feedback, stop_if_canceled
from ...common.messages import Message, first_few, readable_number
from ...data.table import WellTable
from ...formats.las import Curve, read_las
from ...formats.las_curves import KINDS, kind_of, stated_factor
from .curves import density_porosity, factor_to_standard, is_impossible, undeclared_nulls
from .headers import header_names
from .log import AboutWell, Log, WellMessages
from .units import log_meters, unit_name

_MOST_CODES = 30


@dataclass(frozen=True)
class LogSettings:
    """The choices for importing logs.

    Attributes
    ----------
    meters : float
        The meters in the output's unit of depth.
    step : float or None
        The interval to average over, in that unit. None keeps every sample.
    matrix_density, fluid_density : float
        In g/cm³, for the porosity of a well that has only a density log.
    """

    meters: float = 1.0
    step: float | None = None
    matrix_density: float = 2.65
    fluid_density: float = 1.0

    def __post_init__(self) -> None:
        density_porosity(np.zeros(0), self.matrix_density, self.fluid_density)
        if self.step is not None and not self.step > 0:
            raise InputError("The step must be above 0. Leave it empty to keep every sample.")


def read_logs(paths: Sequence[Path], settings: LogSettings, messages: WellMessages, feedback: Feedback) -> list[Log]:
    """Read LAS files, and convert their depths and known curves to standard units.

    Parameters
    ----------
    paths : sequence of Path
        A file that cannot be read is named in a warning, and left out. At least one must be readable.
    settings : LogSettings
    messages : WellMessages
        Collects what was converted or assumed.

    Returns
    -------
    list of Log
        Not yet placed or resampled.
    """
    logs = []
    for index, path in enumerate(paths):
        stop_if_canceled(feedback)
        try:
            logs.append(_read_log(path, settings, messages, feedback))
        except InputError as error:
            if len(paths) == 1:
                raise InputError("{path} cannot be used. {problem}", path=path, problem=error.message) from None
            feedback.warn(Message("{name} was left out. {problem}", name=path.name, problem=error.message))
        feedback.progress((index + 1) / len(paths))
    if not logs:
        raise InputError("None of the {count} files could be read. The warnings say why.", count=len(paths))
    units = defaultdict(set)
    for curve in (curve for log in logs for curve in log.curves.values()):
        units[curve.name.upper()].add(curve.unit.lower().replace(".", "").replace("-", "").rstrip("?"))
    if mixed := [name for name, found in units.items() if len(found - {"", "_"}) > 1]:
        feedback.warn(
            Message("Curves whose unit differs between files, and was not converted: {names}.", names=first_few(mixed))
        )
    return logs


def _read_log(path: Path, settings: LogSettings, messages: WellMessages, feedback: Feedback) -> Log:
    las = read_las(path, feedback=AboutWell(feedback, messages, path.name))
    index, *curves = las.curves
    aliases = {**header_names(las.header), "file name": path.stem}
    name = next(filter(None, aliases.values()))
    meters = log_meters(index, las.header, AboutWell(feedback, messages, name))
    if meters != settings.meters:
        messages.add(name, Message("Depths were converted from {unit}.", unit=unit_name(meters)))
    if las.unreadable:
        messages.add(name, Message("Values that are no numbers were left empty."), warning=True)
    order = np.argsort(index.values, kind="stable")[: np.count_nonzero(~np.isnan(index.values))]
    if len(order) == 0:
        raise InputError("It holds no samples.")
    if len(order) < len(index.values):
        messages.add(name, Message("Rows with no depth were left out."), warning=True)
    cleaned = [_cleaned(curve._replace(values=curve.values[order]), name, messages) for curve in curves]
    standard = dict(_standard_curves(cleaned, name, settings, messages))
    own = {curve.name.lower(): curve for curve in cleaned if curve.name.lower() not in standard}
    depths = index.values[order] * (meters / settings.meters)
    log = Log(name, aliases, las.header, depths, index.name.lower(), {**standard, **own}, meters)
    if log.index_is_vertical:
        messages.add(name, Message("The index is {name}, so md holds vertical depths.", name=index.name), warning=True)
    return log


def _cleaned(curve: Curve, well: str, messages: WellMessages) -> Curve:
    """Blank a curve's undeclared nulls, and convert it to its standard unit if its kind is known."""
    values = curve.values
    for marker in undeclared_nulls(values):
        message = Message("{marker} is not the declared null, and was taken as one.", marker=readable_number(marker, 8))
        messages.add(well, message, warning=True)
        values = np.where(values == marker, np.nan, values)
    kind = kind_of(curve.name)
    if kind is None or np.isnan(values).all():
        return curve._replace(values=values)
    (factor, guessed), unit = factor_to_standard(kind, curve.unit, values), KINDS[kind].unit
    if factor is None:
        messages.add(
            well,
            Message("{name} is not plausible in any known unit. It is kept in its own field only.", name=curve.name),
            warning=True,
        )
        return Curve(curve.name, f"{unit}?", values * (stated_factor(kind, curve.unit) or 1))
    if guessed:
        message = Message(
            "The unit of {name}, “{stated}”, is unknown or does not suit its values. They were multiplied by "
            "{factor:g} to give {unit}: check that.",
            name=curve.name,
            stated=curve.unit,
            factor=factor,
            unit=unit,
        )
        messages.add(well, message, warning=True)
    elif factor != 1:
        messages.add(
            well,
            Message("{name} was converted from {stated} to {unit}.", name=curve.name, stated=curve.unit, unit=unit),
        )
    return Curve(curve.name, unit, values * factor)


def _standard_curves(
    curves: list[Curve], well: str, settings: LogSettings, messages: WellMessages
) -> Iterator[tuple[str, Curve]]:
    """Choose the preferred curve of each kind. With no porosity curve, compute one from the density."""
    found = {}
    for kind, known in KINDS.items():
        usable = [
            each
            for each in curves
            if kind_of(each.name) == kind and each.unit == known.unit and not np.isnan(each.values).all()
        ]
        if usable:
            found[kind] = min(usable, key=lambda each: known.aliases.index(each.name.upper().split("_")[0]))
            messages.add(
                well,
                Message("{kind} is the curve {name}, in {unit}.", kind=kind, name=found[kind].name, unit=known.unit),
            )
            if (impossible := is_impossible(kind, found[kind].values)).any():
                message = Message(
                    "Impossible values of {name} were left out of {kind}.", name=found[kind].name, kind=kind
                )
                messages.add(well, message, warning=True)
                found[kind] = found[kind]._replace(values=np.where(impossible, np.nan, found[kind].values))
    if "porosity" not in found and "density" in found:
        matrix, fluid = settings.matrix_density, settings.fluid_density
        found["porosity"] = Curve("", "fraction", density_porosity(found["density"].values, matrix, fluid))
        message = Message(
            "porosity is from the density, with a matrix of {matrix:g} and a fluid of {fluid:g} g/cm³, and 0 in "
            "denser rock.",
            matrix=matrix,
            fluid=fluid,
        )
        messages.add(well, message)
    return ((kind, found[kind]._replace(name=kind)) for kind in KINDS if kind in found)


def resampled(log: Log, step: float) -> Log:
    """Average a placed log over intervals of `step`, in its unit of measured depth.

    A curve of a few whole numbers is taken as codes, and gets the commonest of each interval.
    """
    groups = np.unique(np.floor(log.depths / step + 1e-6), return_inverse=True)[1]

    def mean(values: Array) -> Array:
        counts = np.bincount(groups, ~np.isnan(values))
        return np.bincount(groups, np.nan_to_num(values)) / np.where(counts > 0, counts, np.nan)

    def typical(curve: Curve) -> Array:
        codes = np.unique(curve.values[~np.isnan(curve.values)])
        if curve.name in KINDS or kind_of(curve.name) or not 0 < len(codes) <= _MOST_CODES or (codes % 1).any():
            return mean(curve.values)
        counts = np.array([np.bincount(groups, curve.values == code) for code in codes])
        return np.where(counts.any(axis=0), codes[counts.argmax(axis=0)], np.nan)

    curves = {key: curve._replace(values=typical(curve)) for key, curve in log.curves.items()}
    positions = np.column_stack([mean(each) for each in log.positions.T])
    return replace(log, depths=mean(log.depths), curves=curves, positions=positions)


def sample_table(logs: list[Log], meters: float, crs: str, feedback: Feedback) -> WellTable:
    """Join placed logs into one table: well, md, x, y, z, any uwi and then the curves, with NaN for no value."""
    suffix = "" if meters == 1 else "_ft"  # so that the unit goes with the field
    names = ("well", f"md{suffix}", "x", "y", f"z{suffix}")
    curves = {key: curve.name for log in logs for key, curve in log.curves.items()}
    positions, depths = np.vstack([log.positions for log in logs]), np.concatenate([log.depths for log in logs])
    columns = dict(zip(names, ([log.name for log in logs for _ in log.depths], depths, *positions.T)))
    if any(log.identifier not in ("", log.name) for log in logs):  # for tables of tops that go by it
        columns["uwi"] = [log.identifier or log.name for log in logs for _ in log.depths]
    for key in sorted(curves, key=lambda key: list(KINDS).index(key) if key in KINDS else len(KINDS)):
        # A GeoPackage keeps fid and geom for itself.
        columns[f"{curves[key]}_curve" if key in {*names, "uwi", "fid", "geom"} else curves[key]] = np.concatenate(
            [log.curves[key].values if key in log.curves else np.nan * log.depths for log in logs]
        )
    files = Counter(log.name for log in logs)
    if repeated := [name for name, count in files.items() if count > 1]:
        feedback.warn(
            Message("Wells in more than one file, whose samples are all kept: {names}.", names=first_few(repeated))
        )
    feedback.note(Message("Wells read: {wells}, with {count:,} samples.", wells=len(files), count=len(depths)))
    return WellTable(columns, crs=crs, positions=positions)

"""From LAS files to samples in standard units."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from ...common.arrays import Array
from ...common.errors import InputError
from ...common.feedback import Feedback, stop_if_canceled
from ...common.messages import Message, first_few
from ...data.table import WellTable
from ...formats.las import Curve, Item, read_las
from .curves import KINDS, density_porosity, factor_to_standard, is_impossible, kind_of, meters_in, stated_factor
from .names import well_key

_UNDECLARED_NULLS = (-999.25, -999.0, -9999.0, -9999.25, -99999.0, -999.99, -9999.99, 1e30, -1e30)
_MOST_CODES = 30
BELOW_SEA = ("tvdss", "sstvd", "tvd_ss")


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


@dataclass
class Log:
    """One well's curves, sorted by depth and in standard units.

    Attributes
    ----------
    name : str
    keys : list of str
        What other files may call the well, as `well_key` gives it.
    header : dict of Item
    depths : ndarray, (samples,)
        Measured depths, rising, in the output's unit.
    index : str
        The name of their curve, in lower case.
    curves : dict of Curve
        By name in lower case. The standard ones come first.
    depth_factor : float
        The factor from the file's unit of depth to the output's.
    positions : ndarray, (samples, 3)
        X, Y and elevation, NaN where not known. Empty until the log is placed.
    """

    name: str
    keys: list[str]
    header: dict[str, Item]
    depths: Array
    index: str
    curves: dict[str, Curve]
    depth_factor: float
    positions: Array = field(default_factory=lambda: np.zeros((0, 3)))

    @property
    def index_is_vertical(self) -> bool:
        """Whether the depths are true vertical ones, as opposed to measured."""
        return self.index in ("tvd", *BELOW_SEA)


class WellMessages:
    """A collection of what was done to many wells, so that each message is given once."""

    def __init__(self) -> None:
        self._entries: dict[tuple[bool, str], tuple[Message, list[str]]] = {}

    def add(self, well: str, message: Message, warning: bool = False) -> None:
        """Record a note, or a warning, about one well."""
        self._entries.setdefault((warning, str(message)), (message, []))[1].append(well)

    def tell(self, feedback: Feedback) -> None:
        """Give each message once, with the count and the first names of its wells."""
        for (warning, _), (message, wells) in self._entries.items():
            entry = Message(
                "{message} Wells: {count} ({names}).", message=message, count=len(wells), names=first_few(wells, 4)
            )
            (feedback.warn if warning else feedback.note)(entry)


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
            logs.append(_read_log(path, settings, messages))
        except InputError as error:
            if len(paths) == 1:
                raise InputError("{path} cannot be used. {problem}", path=path, problem=error.message) from None
            feedback.warn(Message("{name} was left out. {problem}", name=path.name, problem=error.message))
        feedback.progress((index + 1) / len(paths))
    if not logs:
        raise InputError("None of the {count} files could be read. The warnings say why.", count=len(paths))
    names, units = [log.name for log in logs], defaultdict(set)
    if repeated := [name for name in names if names.count(name) > 1]:
        feedback.warn(
            Message("Wells in more than one file, whose samples are all kept: {names}.", names=first_few(repeated))
        )
    for curve in (curve for log in logs for curve in log.curves.values()):
        units[curve.name.upper()].add(curve.unit.lower().replace(".", "").replace("-", "").rstrip("?"))
    if mixed := [name for name, found in units.items() if len(found - {"", "_"}) > 1]:
        feedback.warn(
            Message("Curves whose unit differs between files, and was not converted: {names}.", names=first_few(mixed))
        )
    return logs


def _read_log(path: Path, settings: LogSettings, messages: WellMessages) -> Log:
    las = read_las(path)
    index, *curves = las.curves
    names = [
        name
        for name in (*(las.header.get(key, Item("", "")).value for key in ("WELL", "UWI", "API")), path.stem)
        if name
    ]
    name = names[0]
    meters = meters_in(index.unit) or (
        None if index.unit.strip("_ ") else meters_in(las.header.get("STRT", Item("", "")).unit)
    )
    if meters is None:
        raise InputError(
            "Its index, {name}, has the unit “{unit}”, which is no depth. It must be in meters or feet.",
            name=index.name,
            unit=index.unit,
        )
    if meters != settings.meters:
        messages.add(name, Message("Depths were converted from {unit}.", unit=index.unit or las.header["STRT"].unit))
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
    factor = meters / settings.meters
    keys, depths = [well_key(each) for each in names], index.values[order] * factor
    log = Log(name, keys, las.header, depths, index.name.lower(), {**standard, **own}, factor)
    if log.index_is_vertical:
        messages.add(name, Message("The index is {name}, so md holds vertical depths.", name=index.name), warning=True)
    return log


def _cleaned(curve: Curve, well: str, messages: WellMessages) -> Curve:
    """Blank a curve's undeclared nulls, and convert it to its standard unit if its kind is known."""
    values = curve.values
    for marker in _UNDECLARED_NULLS:
        # An elevation passes through such a number, and stays on it for no more than a sample.
        hits = np.isclose(values, marker, rtol=1e-7, atol=0)
        if hits.any() and not (hits.sum() == 1 and (np.abs(values[~hits] - marker) < 5).any()):
            messages.add(
                well, Message("{marker:g} is not the declared null, and was taken as one.", marker=marker), warning=True
            )
            values = np.where(hits, np.nan, values)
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
        return codes[np.argmax([np.bincount(groups, curve.values == code) for code in codes], axis=0)] + 0 * mean(
            curve.values
        )

    curves = {key: curve._replace(values=typical(curve)) for key, curve in log.curves.items()}
    positions = np.column_stack([mean(each) for each in log.positions.T])
    return replace(log, depths=mean(log.depths), curves=curves, positions=positions)


def sample_table(logs: list[Log], meters: float, crs: str, feedback: Feedback) -> WellTable:
    """Join placed logs into one table: well, md, x, y, z and then the curves, with NaN for no value."""
    suffix = "" if meters == 1 else "_ft"  # so that the unit goes with the field
    names = ("well", f"md{suffix}", "x", "y", f"z{suffix}")
    curves = {key: curve.name for log in logs for key, curve in log.curves.items()}
    positions, depths = np.vstack([log.positions for log in logs]), np.concatenate([log.depths for log in logs])
    columns = dict(zip(names, ([log.name for log in logs for _ in log.depths], depths, *positions.T)))
    for key in sorted(curves, key=lambda key: list(KINDS).index(key) if key in KINDS else len(KINDS)):
        # A GeoPackage keeps fid and geom for itself.
        columns[f"{curves[key]}_curve" if key in {*names, "fid", "geom"} else curves[key]] = np.concatenate(
            [log.curves[key].values if key in log.curves else np.nan * log.depths for log in logs]
        )
    feedback.note(Message("Wells read: {wells}, with {count:,} samples.", wells=len(logs), count=len(depths)))
    return WellTable(columns, crs=crs, positions=positions)

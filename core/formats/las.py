"""LAS 1.2, 2.0 and 3.0 files, as they are written: no unit is converted here."""

from __future__ import annotations

import io
import re
from dataclasses import dataclass
from itertools import compress
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback
from ..common.libraries import library
from ..common.messages import Message, first_few
from ..common.public import public, unusable
from .contents import MOST_TABLE_BYTES, read_bytes
from .las_curves import Curve as Curve
from .las_curves import is_depth, is_implausible
from .las_rows import number_or_nan, parse_rows
from .las_sections import log_sections
from .staging import staged


class Item(NamedTuple):
    """One entry of a LAS header: its value as text, and its unit."""

    value: str
    unit: str


@dataclass(frozen=True)
class LasFile:
    """The header and the curves of one well's LAS file, in the file's own units.

    Attributes
    ----------
    header : dict of Item
        The well and parameter sections, by mnemonic in capitals. Each item has a `value`, as text, and a `unit`.
    curves : list of Curve
        The index, usually depth, comes first. Each has a `name`, a `unit` and `values`, (samples,), in which the
        declared null is NaN.
    unreadable : int
        How many values were not numbers. They are NaN too.
    note : str
        The ~Other section, for writing.
    """

    header: dict[str, Item]
    curves: list[Curve]
    unreadable: int = 0
    note: str = ""


def las_paths(path: Path) -> list[Path]:
    """List the LAS files in a folder and its subfolders, sorted. A path that is no folder gives only itself."""
    if not path.is_dir():
        return [path]
    found = sorted(each for each in path.rglob("*") if each.suffix.lower() == ".las" and not each.name.startswith("._"))
    if not found:
        raise InputError("The folder {path} holds no file that ends in .las.", path=path)
    return found


@public
def read_las(path: str | Path, *, feedback: Feedback = DEFAULT_FEEDBACK) -> LasFile:
    """Read one LAS 1.2, 2.0 or 3.0 log as it is written. `import_las` also converts units and places the samples.

    Parameters
    ----------
    path : str or Path
        Stray lines among its samples, and the other data and the curves of text of LAS 3.0, are named and left out.

    Returns
    -------
    LasFile
        Its header items and curves, in the file's own units, with NaN for the declared null.
    """
    content = read_bytes(Path(path), MOST_TABLE_BYTES)
    if content.startswith(b"LASF"):
        raise InputError("It is a lidar point cloud, which shares the name LAS with well logs.")
    sections = log_sections(content, feedback)
    head = sections.head
    lasio = library("lasio")
    try:
        las = lasio.read(io.StringIO(head), ignore_data=True, ignore_header_errors=True, mnemonic_case="preserve")
    except Exception as error:  # lasio raises many kinds
        raise InputError("Its header could not be read ({reason}).", reason=str(error)[:80]) from None
    version = {item.mnemonic.upper(): str(item.value).strip().upper() for item in las.version}
    header = {
        item.original_mnemonic.upper(): Item(_as_typed(item, head), item.unit) for item in (*las.params, *las.well)
    }
    table, is_text = parse_rows(sections.rows, len(las.curves), version, feedback)
    table[np.isclose(table, _null(header), rtol=1e-7, atol=0)] = np.nan
    curves = [Curve(item.mnemonic.replace(":", "_"), item.unit, column) for item, column in zip(las.curves, table.T)]
    if sections.is_version_3 and (holds_text := is_text.any(axis=0) & np.isnan(table).all(axis=0))[1:].any():
        names = first_few(curve.name for curve in compress(curves, holds_text))
        feedback.note(Message("Curves of text were left out: {names}.", names=names))
        curves, is_text = [curves[0], *compress(curves[1:], ~holds_text[1:])], is_text[:, ~holds_text]
    return LasFile(header, _in_order_of_values(curves, sections.labels, feedback), int(is_text.sum()))


def _as_typed(item: Any, head: str) -> str:
    """Recover a header value as typed: lasio takes a well named 007 for 7, and 1,250 among decimal points for 1.25."""
    name, words = re.escape(item.original_mnemonic), re.findall(r"[A-Z]+", item.descr.upper())
    grouped = re.search(rf"^[ \t]*{name}[ \t]*\.\S*[ \t]+(-?[1-9][0-9]{{0,2}},[0-9]{{3}})[ \t]*:", head, re.MULTILINE)
    if grouped and re.search(r"^[ \t]*(STRT|NULL)[^:\n]*[0-9]\.[0-9]", head, re.MULTILINE):
        return grouped.group(1).replace(",", "")
    if {word for word in words if not word.startswith(("LON", "LAT", "DEG"))} in ({"WEST"}, {"SOUTH"}) and (
        item.original_mnemonic.upper().startswith(("LON", "LAT"))
    ):
        return f"{item.value} {'W' if 'WEST' in words else 'S'}"
    if isinstance(item.value, str) or item.original_mnemonic.upper() not in ("WELL", "UWI", "API"):
        return str(item.value).strip()
    line = re.search(rf"^[ \t]*{name}[ \t]*\.(.*)", head, re.MULTILINE)
    tokens = re.findall(r"[0-9][0-9.eE_]*", line.group(1)) if line else []
    return next((token for token in tokens if number_or_nan(token) == item.value), str(item.value))


def _null(header: dict[str, Item]) -> float:
    """Read the declared null, whatever is typed after it, or NaN if there is none."""
    found = re.match(r"[-+]?[0-9]+(?:[.,][0-9]+)?(?:[eE][-+]?[0-9]+)?", header.get("NULL", Item("", "")).value)
    return float(found[0].replace(",", ".")) if found else np.nan


def _in_order_of_values(curves: list[Curve], labels: list[str], feedback: Feedback) -> list[Curve]:
    """Name the columns by ~Curve or, where the labels on the ~A line differ and suit the values better, by those."""
    names = [re.sub(r"_[0-9]+$", "", curve.name).upper() for curve in curves]
    if len(labels) != len(curves) or not any(
        label.upper() in names and label.upper() != name for label, name in zip(labels, names)
    ):
        return curves
    unclaimed, labeled = dict(enumerate(names)), {}
    # A label may be cut short to fit its column, or be DEPTH for DEPT.
    for is_alike in (str.__eq__, lambda label, name: name.startswith(label) or (is_depth(label) and is_depth(name))):
        for column, label in enumerate(labels):
            alike = [place for place, name in unclaimed.items() if is_alike(label.upper(), name)]
            if alike and column not in labeled:
                labeled[column] = curves[alike[0]]._replace(values=curves[column].values)
                del unclaimed[alike[0]]
    relabeled = [labeled.get(column, Curve(label, "", curves[column].values)) for column, label in enumerate(labels)]
    by_curves, by_labels = (sum(map(is_implausible, each)) for each in (curves, relabeled))
    if by_labels < by_curves:
        verdict = Message("The values suit the labels, which are used.")
    elif by_curves < by_labels:
        verdict = Message("The values suit ~Curve, which is used.")
    else:
        verdict = Message("The values do not settle it, so ~Curve is used. Check the curves.")
    feedback.warn(
        Message(
            "~Curve and the labels on the ~A line, {labels}, give the curves in different orders. {verdict}",
            labels=first_few(labels, 12),
            verdict=verdict,
        )
    )
    if by_labels >= by_curves:
        return curves
    index = next((curve for curve in relabeled if is_depth(curve.name)), relabeled[0])
    return [index, *(curve for curve in relabeled if curve is not index)]


@public
def write_las(log: LasFile, path: str | Path, decimals: int | None = None) -> None:
    """Write one well's curves as a LAS 2.0 file.

    Parameters
    ----------
    log : LasFile
        As `read_las` gives it. Its first curve is the depth. NaN is written as the null, -999.25.
    path : str or Path
    decimals : int, optional
        Digits after the point. By default each value keeps 10 significant digits.
    """
    if not isinstance(log, LasFile):
        raise unusable("log", log)
    lasio = library("lasio")
    las = lasio.LASFile()
    for name, (value, unit) in log.header.items():
        las.well[name] = lasio.HeaderItem(name, unit, value)
    las.well["NULL"].value, las.other = -999.25, log.note
    for name, unit, values in log.curves:
        las.append_curve(name, values, unit=unit)
    with staged(path) as temporary, open(temporary, "w", encoding="utf-8") as file:
        las.write(file, version=2.0, fmt="%.10g" if decimals is None else f"%.{decimals}f")

"""LAS 1.2 and 2.0 files, as they are written: no unit is converted here."""

from __future__ import annotations

import io
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Quiet
from ..common.libraries import library
from ..common.public import public, unusable
from .staging import staged
from .tables.decoding import MOST_BYTES, decoded


class Item(NamedTuple):
    """One entry of a LAS header: its value as text, and its unit."""

    value: str
    unit: str


class Curve(NamedTuple):
    """One log curve: its mnemonic, its unit, and its values, (samples,), with NaN for none."""

    name: str
    unit: str
    values: Array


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
def read_las(path: str | Path) -> LasFile:
    """Read one LAS 1.2 or 2.0 file as it is written. `import_las` also converts units and places the samples.

    Parameters
    ----------
    path : str or Path

    Returns
    -------
    LasFile
        Its header items and curves, in the file's own units, with NaN for the declared null.
    """
    path = Path(path)
    try:
        if path.stat().st_size > MOST_BYTES:
            raise InputError("It passes the limit of {size:.0f} MB. Keep only what you need.", size=MOST_BYTES / 1e6)
        content = path.read_bytes()
    except OSError as error:
        raise InputError("It could not be opened: {reason}.", reason=error.strerror) from None
    if content.startswith(b"LASF"):
        raise InputError("It is a lidar point cloud, which shares the name LAS with well logs.")
    text = decoded(content, None, Quiet(DEFAULT_FEEDBACK)).replace("\x1a", "")
    start = re.search(r"^[ \t]*~A.*\n?", text, re.MULTILINE | re.IGNORECASE)
    if start is None or not re.search(r"^[ \t]*~C", text, re.MULTILINE | re.IGNORECASE):
        raise InputError("It has no ~Curve or no ~ASCII section, so it is not LAS 1.2 or 2.0.")
    head = re.sub(
        r"^[ \t]*~(.).*", lambda match: "~" + match.group(1).upper(), text[: start.start()], flags=re.MULTILINE
    )
    lasio = library("lasio")
    try:
        las = lasio.read(io.StringIO(head), ignore_data=True, ignore_header_errors=True, mnemonic_case="preserve")
    except Exception as error:  # lasio raises many kinds
        raise InputError("Its header could not be read ({reason}).", reason=str(error)[:80]) from None
    version = {item.mnemonic.upper(): str(item.value).strip().upper() for item in las.version}
    if version.get("VERS", "").startswith("3"):
        raise InputError("It is LAS 3.0. Export it as LAS 2.0.")
    header = {
        item.original_mnemonic.upper(): Item(_as_typed(item, head), item.unit) for item in (*las.params, *las.well)
    }
    table, unreadable = _table(
        text[start.end() :], len(las.curves), version.get("WRAP", "").startswith("Y"), text.count("\n", 0, start.end())
    )
    null = header.get("NULL", Item("", "")).value.replace(",", ".")
    if re.fullmatch(r"[-+]?[0-9.]+(?:[eE][-+]?[0-9]+)?", null):
        table[np.isclose(table, float(null), rtol=1e-7, atol=0)] = np.nan
    curves = [Curve(item.mnemonic.replace(":", "_"), item.unit, column) for item, column in zip(las.curves, table.T)]
    return LasFile(header, curves, unreadable)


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
    return next((token for token in tokens if _number(token) == item.value), str(item.value))


def _number(token: str) -> float:
    try:
        return float(token)
    except ValueError:
        return np.nan


def _table(text: str, width: int, wrapped: bool, lines_before: int) -> tuple[Array, int]:
    """Parse the ~ASCII section into (samples, curves), and count the unreadable values.

    It is not left to lasio, which fills rows from one stream of numbers: a missing one would shift every later curve.
    """
    lines = [(number, line.strip()) for number, line in enumerate(text.split("\n"), lines_before + 1)]
    lines = [(number, line) for number, line in lines if line.strip(",; \t") and not line.startswith("#")]
    if not lines or width < 2:
        raise InputError("It holds no samples.")
    sample = " ".join(line for _, line in lines[:50])
    is_spaced = len(lines[0][1].split()) > (0 if wrapped else 1)
    has_decimal_commas = ";" in sample or (
        is_spaced and "." not in sample and not re.search(r",\s|\s,|,[^\s,]*,", sample)
    )
    tokens: list[str] = []
    for number, line in lines:
        # A wide negative number can touch the one before it.
        line = (
            re.sub(r"(?<=[0-9])-(?=[0-9])", " -", line)
            if line.count(" ") < width - 1 or len(line.split()) != width
            else line
        )
        if has_decimal_commas or "," not in line:
            row = re.split(r"\s*;\s*|\s+", line.replace(",", ".")) if has_decimal_commas else line.split()
        else:
            row = re.split(r"\s*,\s*|\s+", line)
        row = row[:-1] if len(row) > 1 and not row[-1] and (wrapped or len(row) > width) else row
        if (len(tokens) % width + len(row) > width) if wrapped else len(row) != width:
            raise InputError(
                "Line {line} has {found} values, which does not suit its {count} curves. Mend or remove that line.",
                line=number,
                found=len(row),
                count=width,
            )
        tokens += row
    if len(tokens) % width:
        raise InputError("Its last depth has too few values, as if the file were cut short. Remove that depth.")
    try:
        values = np.array(tokens, dtype=float)
    except ValueError:
        values = np.array([_number(token) for token in tokens])
    unreadable = sum(tokens[place].lower() not in ("", "nan", "null") for place in np.flatnonzero(~np.isfinite(values)))
    return np.where(np.isfinite(values), values, np.nan).reshape(-1, width), unreadable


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

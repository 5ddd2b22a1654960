"""What the columns of tables of wells, heads, surveys and tops hold, going by their headers."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Sequence
from enum import Enum, IntEnum

from ...common.errors import InputError
from ...common.messages import first_few
from ...data.table import WellTable
from ...formats.tables.columns import numeric_fields
from ...formats.tables.layout import Table


class Measure(Enum):
    """The ways in which a place down a well is given. The values are patterns of their headers, the narrowest first."""

    SUBSEA = r"\b(m|ft)?(tvd ?ss|ss ?tvd|tvd ?msl|ss|sub ?sea)\b"
    ELEVATION = r"\b(elev|cota|z\b)"
    VERTICAL = r"\b((m|ft)?tvd|vertical)"
    MEASURED = r"\b((m|ft)?md|dept|prof|measured|глубин)"


class Level(IntEnum):
    """The levels at a well head whose elevation may be given, the likeliest to be where depths start first."""

    DATUM = 0
    BUSHING = 1
    ROTARY_TABLE = 2
    FLOOR = 3
    UNNAMED = 4
    GROUND = 5


_HEIGHT = r"(elev|cota|altitud|альтитуд)"
_LEVELS = {
    Level.DATUM: r"\b((datum|ref\w*) ?elev|elev\w* (datum|ref)|eref\b)",
    Level.BUSHING: r"\b([er]?kb|elev\w*kb|kelly)",
    Level.ROTARY_TABLE: r"\b(e?rte?\b(?!.*ohm)|rotary|mesa|e?mr\b|ротор)",
    Level.FLOOR: r"\b(e?dfe?|(drill|derrick|rig)\w* ?floor)\b",
    Level.GROUND: rf"\b(e?gle?\b|ground(?! ?water)|terreno|altimetr|suelo|земл|(surf\w*|gr) {_HEIGHT})",
    Level.UNNAMED: rf"^(well ?(head )?)?{_HEIGHT}",
}


def header_words(name: str) -> str:
    """Reduce a header in any script to lowercase words with no accents: lsuTopDepth is "lsu top depth"."""
    spaced = unicodedata.normalize("NFKD", re.sub("(?<=[a-z])(?=[A-Z])", " ", name))
    return " ".join(re.findall(r"[^\W_]+", "".join(each for each in spaced if not unicodedata.combining(each)).lower()))


def with_words(pattern: str, names: Iterable[str]) -> list[str]:
    """Select the headers in whose words, as `header_words` gives them, `pattern` is found."""
    return [name for name in names if re.search(pattern, header_words(name))]


def only_column(found: Sequence[str], parameter: str, others: Iterable[str] = ()) -> str:
    """Give the one column that was found, or raise an `InputError` that asks for `parameter`."""
    if len(found) != 1:
        raise InputError("Choose {parameter} from: {names}.", parameter=parameter, names=first_few(found or others, 30))
    return found[0]


def numeric_columns(table: WellTable) -> list[str]:
    """List the columns that mostly hold numbers, and are no identifiers."""
    return numeric_fields(Table(list(table), [], [table.texts(name) for name in table], []))


def is_coordinate(name: str) -> bool:
    """Tell whether a header has a word for X or Y, on a map or in degrees."""
    return bool(
        with_words(r"\b(x|y|utm[xyen]|(east|north)(ing)?|l?este|norte|lat(itude?)?|lon(g|gitude?)?|lng)\b", [name])
    )


def level_of(name: str) -> Level | None:
    """Tell which level at the well head a column gives the elevation of, or None if it is no such column."""
    words = header_words(name)
    levels = [level for level, pattern in _LEVELS.items() if re.search(pattern, words)]
    is_depth = any(re.search(each.value, words) for each in (Measure.MEASURED, Measure.VERTICAL))
    is_height_of_rig = Level.GROUND in levels and min(levels) < Level.UNNAMED  # such as KB to GL
    return None if not levels or is_height_of_rig or (is_depth and not re.search(_HEIGHT, words)) else levels[0]


def measure_of(name: str) -> Measure | None:
    """Tell how a column gives a place down a well, or None if it gives none."""
    words = header_words(name)
    if level_of(name) not in (None, Level.UNNAMED) or re.search(r"\b(total|td|water|thick\w*)\b", words):
        return None
    return next((each for each in Measure if re.search(each.value, words)), None)


def elevation_column(table: WellTable, given: str | None, parameter: str, last: Level) -> tuple[str, Level] | None:
    """Find the column of the elevation at which depths start, with its level: `given`, or the best up to `last`."""
    if given:
        return table.find(given), Level.DATUM
    levels = {name: level for name in table if (level := level_of(name)) is not None and level <= last}
    filled = numeric_columns(WellTable({name: table[name] for name in levels if any(table.texts(name))}))
    if not filled:
        return None
    best = min(levels[name] for name in filled)
    return only_column([name for name in filled if levels[name] == best], parameter), best

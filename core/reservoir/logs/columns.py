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

_BELOW_SEA = r"\b(m|ft|p)?(b ?m?s ?l|b ?n ?m ?m?|below (mean )?(sea|msl)|(bajo|abaixo) .*mar|u(nter)? nh?n)\b"
_ABOVE_SEA = r"\b(m|ft|p)?(a ?m?s ?l|s ?n ?m ?m?|above (mean )?(sea|msl)|(sobre|acima) .*mar|uber nh?n|абс\w*)\b"
_SEA = r"\b(m|ft)?(tvd ?ss|ss ?tvd|(tvd)?msl|ss|sub ?sea|sea level|nivel (del|do) mar|nmm|m ?nh?n)\b"
_HEIGHT = r"(elev|cota|altitud|альтитуд)"


class Measure(Enum):
    """The ways in which a place down a well is given. The values are patterns of their headers, the narrowest first."""

    SUBSEA = rf"{_BELOW_SEA}|^(?!.*({_ABOVE_SEA}|\b{_HEIGHT})).*{_SEA}"
    ELEVATION = rf"\b({_HEIGHT}|z\b)|{_ABOVE_SEA}"
    VERTICAL = r"\b((m|ft)?tvd|vertical)"
    MEASURED = r"\b((m|ft)?md|dept|prof|measured|teufe|tiefe|ahd\b|along hole|глубин)"


class Level(IntEnum):
    """The levels at a well head whose elevation may be given, the likeliest to be where depths start first."""

    DATUM = 0
    BUSHING = 1
    ROTARY_TABLE = 2
    FLOOR = 3
    UNNAMED = 4
    GROUND = 5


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


def is_above_ground(name: str) -> bool:
    """Tell whether a header says that it is the rig's height above the ground, as "KB to GL" does."""
    levels = _levels_in(header_words(name))
    is_of_rig = min(levels, default=Level.GROUND) < Level.UNNAMED
    is_height = (is_of_rig and (Level.GROUND in levels or with_words(r"\bagl\b", [name]))) or with_words(
        r"\b(rig height|height of rig)", [name]
    )
    return bool(is_height) and not with_words(f"{Measure.MEASURED.value}|{Measure.VERTICAL.value}", [name])


def may_be_above_ground(name: str) -> bool:
    """Tell whether a header calls a level a height, and does not say that it is above the sea."""
    is_height = with_words(r"\b(height|hgt|ht|above|offset|altura|\w*hohe|hauteur|высота)\b", [name])
    return is_above_ground(name) or bool(is_height and not with_words(f"{_SEA}|{_ABOVE_SEA}", [name]))


def names_elevation(name: str) -> bool:
    """Tell whether a header says that its values grow upward."""
    return bool(with_words(rf"\b{_HEIGHT}|{_ABOVE_SEA}", [name]) and not with_words(_BELOW_SEA, [name]))


def _levels_in(words: str) -> list[Level]:
    return [level for level, pattern in _LEVELS.items() if re.search(pattern, words)]


def level_of(name: str) -> Level | None:
    """Tell which level at the well head a column gives the elevation of, or None if it is no such column."""
    words = header_words(name)
    levels = _levels_in(words)
    is_depth = any(re.search(each.value, words) for each in (Measure.MEASURED, Measure.VERTICAL))
    return None if not levels or is_above_ground(name) or (is_depth and not re.search(_HEIGHT, words)) else levels[0]


def measure_of(name: str) -> Measure | None:
    """Tell how a column gives a place down a well, or None if it gives none."""
    words = header_words(name)
    if level_of(name) not in (None, Level.UNNAMED) or re.search(r"\b(total|td|water|thick\w*)\b", words):
        return None
    return next((each for each in Measure if re.search(each.value, words)), None)

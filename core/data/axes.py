"""Which coordinate a column's title names, as regulators and programs spell them in several languages."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

ON_MAP, IN_DEGREES, BY_LETTER = range(3)
PLAIN, QUALIFIED, DESCRIBED = range(3)


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


ANGLE_WORDS = {
    "X": _words("lon long lng longitude longitud lange laenge langengrad laengengrad lengde lengdegrad"),
    "Y": _words("lat latitude latitud breite breitengrad bredde breddegrad"),
}
BOTH_SIDES = {"X": _words("ew we eo"), "Y": _words("ns")}
DEGREES = _words("d g deg degree degrees grado grados grau graus")
MINUTES = _words("m min mins minute minutes minuto minutos")
SECONDS = _words("s sec secs seg second seconds segundo segundos")
DECIMAL = _words("dd dec des decimal decimales decimais")
HEMISPHERE = _words("hem hemi hemis hemisphere hemisferio dir direction direccion direcao code ref sign")
PARTICLES = _words("of the in de del do da en em")
_DIRECTIONS = {
    "X": _words("east easting eastings este leste ost oest oost ostwert rechts rechtswert abscisa abscissa abscisse"),
    "Y": _words("north northing northings norte nord noord nordwert hoch hochwert ordenada ordinate ordonnee"),
}
_UNMISTAKABLE = _words("easting northing rechtswert hochwert")
_LETTERS = {"X": _words("x"), "Y": _words("y")}
_INITIALS = {"X": _words("e"), "Y": _words("n")}
# These say that a mere letter or direction is a coordinate, whatever else the title holds.
_SYSTEMS = _words("utm coord coordinate coordenada loc location pos wgs nad ed sad sirgas etrs psad epsg")
_MORE_SYSTEMS = _words(
    "coords coordinates coordenadas coor crd position posicion posicao ubicacion gk gauss kruger posgar magna gda mga "
    "eastings northings koord koordinate koordinat"
)
_PLAIN = _SYSTEMS | _words(
    "m ft km meter meters metre metres metro metros feet usft deg degrees dd dms decimal grados graus surface surf "
    "collar well zone zona"
)
_QUALIFYING = (_PLAIN | _MORE_SYSTEMS | PARTICLES) | _words(
    "mt mts pies pes ftus us head hole wh sh shl sl sfc top tophole superficie sup boca cabeza cabeca pozo poco "
    "map grid local proj projected plana planas plane state sp spcs world value axis eje eixo point punto ponto "
    "huso fuso faja"
)
_BOTTOM = _words("bottom bot btm bh bhl td toe fondo fundo target objetivo alvo")
_NO_POSITION = _words(
    "offset offsets delta diff dist distance distancia displacement desplazamiento deslocamento departure error err "
    "erro accuracy precision uncertainty std source method type name unit units flag length len min max false"
)
# What has a component along each axis.
_DIRECTED = _words(
    "k kh perm permeability permeabilidad permeabilidade trans tran mult stress strain sigma v vel velocity dip slope "
    "grad gradient normal d size step spacing inc range lag scale shift index cell i n"
)
_OTHER_PARTS = HEMISPHERE | _words("m s w o ns ew")
_AXIS_WORDS = (ANGLE_WORDS, _DIRECTIONS, _LETTERS, BOTH_SIDES, _INITIALS)  # the first that a title has decides
_ANY_AXIS = frozenset(word for each in _AXIS_WORDS for words in each.values() for word in words)
_KNOWN = _ANY_AXIS | _QUALIFYING | _BOTTOM | DEGREES | MINUTES | SECONDS | DECIMAL | HEMISPHERE
# With these, “index”, “spy” and “most” would be coordinates, and “oeste” would be east.
_TOO_SHORT = PARTICLES | _words("us sl sp sh ed we eo des ost oest oost")
_KNOWN_WORD = re.compile("|".join(sorted(_KNOWN - _TOO_SHORT, key=len, reverse=True)))
_SYMBOLS = str.maketrans(
    {**dict.fromkeys("°º", " deg "), **dict.fromkeys("'′", " min "), **dict.fromkeys('"″', " sec ")}
) | str.maketrans("Øø", "Oo")  # which Unicode does not take apart
BRACKETS = re.compile(r"\s*[(\[][^()\[\]]*[)\]]\s*$")


class Coordinate(NamedTuple):
    """What a column's title says of the coordinate in it.

    Attributes
    ----------
    axis : {"X", "Y"}
    kind : {ON_MAP, IN_DEGREES, BY_LETTER}
        The last is a bare E or N.
    wording : {PLAIN, QUALIFIED, DESCRIBED}
        Whether the title has only the usual words, rarer ones, or some that are not known.
    is_at_bottom : bool
        Whether it is of the bottom of the hole.
    """

    axis: str
    kind: int
    wording: int
    is_at_bottom: bool


def title_words(title: str) -> frozenset[str]:
    """Split a title into lowercase words, also in camel case and where known words run together, as in LATDEG."""
    plain = unicodedata.normalize("NFKD", title[:200].translate(_SYMBOLS)).encode("ascii", "ignore").decode()
    spaced = re.sub("(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})", " ", plain).lower()
    spaced = re.sub(r"(?<=[0-9]{2})(?:[ns]| north| norte| nord)(?![a-z])", "", spaced)  # of a UTM zone
    words: set[str] = set()
    for word in re.findall("[a-z]+|[0-9]+", spaced):
        parts = _KNOWN_WORD.findall(word)
        words.update(parts if "".join(parts) == word and sum(len(part) == 1 for part in parts) < 3 else [word])
    return frozenset(words)


@lru_cache(maxsize=4096)
def coordinate_in(title: str) -> Coordinate | None:
    """Tell which coordinate a title names, or give None. Minutes, seconds and hemispheres are none."""
    words, everything = title_words(BRACKETS.sub("", title[:200])), title_words(title)
    if words & {"x", "y"} and everything - words <= _DIRECTIONS["X"] | _DIRECTIONS["Y"]:
        words = everything  # as in X (north), where X is the northing
    family = next((each for each in _AXIS_WORDS if words & (each["X"] | each["Y"])), None)
    if family is None or (words & family["X"] and words & family["Y"]) or words & (_NO_POSITION | HEMISPHERE):
        return None
    axis = "X" if words & family["X"] else "Y"
    others = {word for word in words - family[axis] if not re.fullmatch("[0-9]{2,}", word)}
    if family is ANGLE_WORDS or (family is BOTH_SIDES and everything & (DEGREES | DECIMAL)):
        is_part = everything & (MINUTES | SECONDS) - {"m", "s"} and not everything & DEGREES
        if is_part or others & BOTH_SIDES[axis]:
            return None
        kind, is_sure = IN_DEGREES, True
    else:
        has_system = bool(others & (_SYSTEMS | _MORE_SYSTEMS))
        name, _, description = title.partition("  ")  # as Geo-EAS parts them
        is_described = " " in description.strip() and name.casefold() in family[axis]
        is_sure = has_system or is_described or bool(words & _UNMISTAKABLE or others & _LETTERS[axis])
        kind = BY_LETTER if family is _INITIALS and not has_system else ON_MAP
        if family is BOTH_SIDES and not has_system:  # alone, these are a survey's offsets
            return None
    if kind == IN_DEGREES and everything & _OTHER_PARTS and not everything & DEGREES:
        wording = DESCRIBED  # minutes, seconds or a side, unless no other column has the degrees
    elif others <= _PLAIN and not (family is _INITIALS and kind == ON_MAP):
        wording = PLAIN
    elif others <= _QUALIFYING | _BOTTOM | {"x", "y", "1"} | (DEGREES | DECIMAL if kind == IN_DEGREES else set()):
        wording = QUALIFIED
    else:
        wording = DESCRIBED
    if wording == DESCRIBED and not is_sure:  # such as perm_x
        return None
    return Coordinate(axis, kind, wording, bool(everything & _BOTTOM))


def lettered_pairs(titles: Sequence[str]) -> list[tuple[str, str]]:
    """List the titles that differ only in the words X and Y, as X_RD and Y_RD, unless they name another quantity."""
    words = {title: title_words(BRACKETS.sub("", title[:200])) for title in titles if re.search("[xyXY]", title)}
    return [
        (x, y)
        for x, own in words.items()
        if "x" in own and "y" not in own and not own & (_NO_POSITION | _DIRECTED)
        for y in words
        if words[y] == own - {"x"} | {"y"}
    ]

"""The columns of a deviation survey, and the units of its angles."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...common.arrays import Array
from ...common.feedback import Feedback
from ...common.messages import Message
from ...data.table import WellTable
from .columns import Measure, measure_of, only_column, with_words

# The plain words, and then those that may mean something else beside them.
_INCLINATION = (r"^(inc|dev)|\b(in[ck]l|зенит|neigung)", r"\b(drift|angle|angulo|desvi|zenit|abweichung|угол)")
_AZIMUTH = (r"^(az|hazi)|\b(azim|азимут)", r"\b(dir\b|dire[cz]|bearing|heading|richtung|rumb?o\b|дирекц)")
_TURNS = {r"\brad(s|ian\w*)?\b|\bрад": 2 * math.pi, r"\b(gons?|grads|gradians?|neugrad)\b": 400.0}
_GRAD_IS_DEGREE = r"\b(teufe|tiefe|neigung|richtung|azimut\b|inclinac|prof)"  # languages in which it is


def survey_columns(table: WellTable, fields: Sequence[str | None]) -> list[str]:
    """Find the columns of measured depth, inclination and azimuth: the `fields` given, or else by their headers."""
    azimuths = [with_words(pattern, table) for pattern in _AZIMUTH]
    others = [name for name in table if name not in azimuths[0] + azimuths[1]]  # not Drift Direction
    guesses = {
        "SURVEY_DEPTH_FIELD": [name for name in table if measure_of(name) == Measure.MEASURED],
        "SURVEY_INCLINATION_FIELD": with_words(_INCLINATION[0], others) or with_words(_INCLINATION[1], others),
        "SURVEY_AZIMUTH_FIELD": azimuths[0] or azimuths[1],
    }
    return [
        table.find(given) if given else only_column(found, parameter, table)
        for given, (parameter, found) in zip(fields, guesses.items())
    ]


def in_degrees(table: WellTable, names: Sequence[str], angles: Array, feedback: Feedback) -> Array:
    """Convert inclinations and azimuths, (stations, 2), from the radians or grads that their columns may state."""
    titles = [f"{name} {table.units.get(name, '')}" for name in names]
    turns = [next((turn for words, turn in _TURNS.items() if with_words(words, [each])), None) for each in titles]
    degrees = angles.copy()
    for place, (name, title, turn) in enumerate(zip(names, titles, turns)):
        tell, other = feedback.note, turns[1 - place]
        if not turn and with_words(r"\bgrad\b", [title]) and not with_words(_GRAD_IS_DEGREE, table):
            tell, turn = feedback.warn, 400.0
        is_bare = "°" not in title and not with_words(r"\b(deg|gra[du]|град)", [title])
        if not turn and other and is_bare and not (np.abs(angles[:, place]) > 1.001 * other).any():
            tell, turn = feedback.warn, other
        if turn:
            unit = Message("grads, of which a right angle has 100") if turn == 400 else Message("radians")
            tell(Message("{name} is read in {unit}. If it is in degrees, put (deg) as its unit.", name=name, unit=unit))
            own = angles[:, place] * 360 / turn
            degrees[:, place] = np.where(np.abs(own - 360) < 0.5, np.minimum(own, 360), own)  # 2π may be rounded up
    return degrees

"""Longitudes and latitudes whose minutes, seconds and hemispheres are in columns of their own."""

from __future__ import annotations

import itertools
from collections.abc import Collection, Mapping, Sequence
from typing import Callable, NamedTuple

import numpy as np

from ..common.feedback import Feedback
from ..common.messages import Message
from . import axes
from .numbers import means_nothing, parse_columns

Columns = Mapping[str, Sequence[object]]

_JUDGED_CELLS = 1000
# O is for oeste, and L for leste.
_SIGNS = {
    "X": {**dict.fromkeys(("e", "l", "east", "este", "leste"), 1), **dict.fromkeys(("w", "o", "west", "oeste"), -1)},
    "Y": {**dict.fromkeys(("n", "north", "norte"), 1), **dict.fromkeys(("s", "south", "sur", "sul"), -1)},
}
_PART_WORDS = axes.DEGREES | axes.MINUTES | axes.SECONDS | axes.DECIMAL | axes.HEMISPHERE | axes.PARTICLES


class _Angle(NamedTuple):
    """The columns of one longitude or latitude."""

    axis: str
    parts: list[str]  # degrees, and any minutes and seconds


def is_in_degrees(name: str) -> bool:
    """Tell whether a column's title names a longitude or a latitude."""
    return (found := axes.coordinate_in(name)) is not None and found.kind == axes.IN_DEGREES


def signed_degrees(
    columns: Columns, units: Mapping[str, str], wanted: Collection[str], mark: str | None, feedback: Feedback
) -> dict[str, list[object]]:
    """Complete longitudes and latitudes with their minutes, seconds and hemispheres. Doing it twice changes nothing.

    Parameters
    ----------
    columns : mapping
        All the cells of a table, in the order of its columns.
    units : mapping
        What a second row of the header says of each column.
    wanted : collection of str
        The columns to complete, if they are degrees.
    mark : str or None
        The decimal mark.

    Returns
    -------
    dict of list
        The cells of those that need it, as signed decimal degrees. A row whose parts make no angle has them as text.
    """
    header, completed = _Header(columns, units), {}
    for name, angle in header.angles.items():
        if name in wanted and (cells := _completed(header, angle, mark, feedback)):
            completed[name] = cells
    return completed


class _Header:
    """The angles of a table, and the columns that belong to each."""

    def __init__(self, columns: Columns, units: Mapping[str, str]) -> None:
        self.columns, self._names = columns, list(columns)
        self._words = {name: axes.title_words(f"{name} {units.get(name, '')}") for name in columns}
        found = [
            self._angle(name, each.axis)
            for name in columns
            if (each := axes.coordinate_in(name)) and each.kind == axes.IN_DEGREES
        ]
        lesser = {part for angle in found for part in angle.parts[1:]}
        self.angles = {angle.parts[0]: angle for angle in found if angle.parts[0] not in lesser}

    def _angle(self, name: str, axis: str) -> _Angle:
        angle = _Angle(axis, [name])
        for words in (axes.MINUTES, axes.SECONDS):
            candidates = [
                other
                for other, own in self._words.items()
                if other not in angle.parts
                and own & words
                and not own & axes.DEGREES
                and self._holds(other, _has_digits)
            ]
            named = [other for other in candidates if self._is_named_after(other, angle)]
            following = [other for other in self._beside(angle)[:1] if other in candidates]
            found = [other for other in following if other in named or not self._stem(other, axis)] or named
            if len(found) != 1:
                break
            angle.parts.append(found[0])
        return angle

    def _stem(self, name: str, axis: str) -> set[str]:
        """Give the words that tell a title from those of another position, such as surface and bottom."""
        usual = {*_PART_WORDS, *axes.ANGLE_WORDS[axis], *axes.BOTH_SIDES[axis], *_SIGNS[axis], "field", "unnamed"}
        return {word for word in self._words[name] - usual if not word.isdigit()}

    def _is_named_after(self, name: str, angle: _Angle) -> bool:
        """Tell whether a title repeats that of the degrees, as lat_min does lat_deg."""
        axis, degrees = angle.axis, angle.parts[0]
        if not self._words[name] & (axes.ANGLE_WORDS[axis] | (axes.BOTH_SIDES[axis] & self._words[degrees])):
            return False
        stem = self._stem(name, axis)
        return stem == self._stem(degrees, axis) or (not stem and name in self._beside(angle))

    def _beside(self, angle: _Angle) -> list[str]:
        """List the column after the angle's, and the one before them."""
        after, before = self._names.index(angle.parts[-1]) + 1, self._names.index(angle.parts[0])
        return [*self._names[after : after + 1], *self._names[:before][-1:]]

    def _holds(self, name: str, is_such: Callable[[str], bool]) -> bool:
        """Tell whether most of a column's filled cells are of a kind."""
        filled = list(itertools.islice(filter(None, map(_text, self.columns[name])), _JUDGED_CELLS))
        return 2 * sum(map(is_such, filled)) > len(filled)

    def _sides(self, names: Sequence[str], axis: str) -> list[str]:
        """Select the columns that hold the hemispheres of that axis."""
        return [name for name in names if self._holds(name, lambda text: text in _SIGNS[axis])]

    def side_column(self, angle: _Angle, feedback: Feedback) -> str | None:
        """Find the column of an angle's hemispheres.

        Letters alone do not tell: S and N are also yes and no, and the sides of a township or of a section line.
        """
        axis, beside = angle.axis, self._beside(angle)
        telling = axes.HEMISPHERE | axes.BOTH_SIDES[axis]
        bare = [
            name
            for name, words in self._words.items()
            if not self._stem(name, axis) and (words & telling or len(words & set(_SIGNS[axis])) > 1)
        ]
        named = [name for name in self._names if name not in angle.parts and self._is_named_after(name, angle)]
        if found := self._sides([*named, *(name for name in beside if name in bare)], axis):
            return found[0]
        if any(_text(cell).startswith(("-", "−")) for name in self.angles for cell in self.columns[name]):
            return None
        others = [each for each in self.angles.values() if each.axis != axis]
        is_paired = any(self._sides(self._beside(each), each.axis) for each in others)
        if found := self._sides([*(beside if is_paired else []), *bare], axis):
            return found[0]
        for name in self._sides(beside if axis == "X" else [], axis):
            if any(_SIGNS[axis].get(_text(cell)) == -1 for cell in self.columns[name]):
                feedback.warn(
                    Message(
                        "The column {side} beside {field} seems to say west, and was not applied. If it is the "
                        "hemisphere, name it EW.",
                        side=name,
                        field=angle.parts[0],
                    )
                )
        return None

    def is_titled_negative(self, angle: _Angle) -> bool:
        """Tell whether the title says south or west. A lone S or O counts only if the other axis has a side too."""

        def sides(each: _Angle) -> set[str]:
            return {word for word in self._words[each.parts[0]] if word in _SIGNS[each.axis]}

        own = sides(angle)
        if {_SIGNS[angle.axis][word] for word in own} != {-1}:
            return False
        if any(word.startswith("neg") for word in self._words[angle.parts[0]]):  # as in “west is negative”
            return False
        return bool(own - {"s", "o"}) or any(sides(each) for each in self.angles.values() if each.axis != angle.axis)


def _text(cell: object) -> str:
    return "" if means_nothing(str(cell)) else str(cell).strip(" .").casefold()


def _has_digits(text: str) -> bool:
    return any(map(str.isdigit, text))


def _without_symbol(cell: object) -> object:
    return cell.rstrip("'′’´\"″” ") if isinstance(cell, str) else cell


def _completed(header: _Header, angle: _Angle, mark: str | None, feedback: Feedback) -> list[object] | None:
    """Give an angle's cells as signed decimal degrees, or None if its own column says it all."""
    name, side, columns = angle.parts[0], header.side_column(angle, feedback), header.columns
    if len(angle.parts) == 1 and not side and not header.is_titled_negative(angle):
        return None
    parts = {each: list(map(_without_symbol, columns[each])) for each in angle.parts[1:]}
    degrees, *lesser = (each.numbers for each in parse_columns({name: columns[name], **parts}, mark).values())
    is_angle = np.abs(degrees) <= 360  # and no marker
    is_negative, is_whole = np.signbit(degrees) & is_angle, (degrees == np.round(degrees)) & is_angle
    values, used = np.abs(degrees), [name]
    if 2 * is_whole.sum() > is_angle.sum():  # or else they are decimal degrees already
        used = list(angle.parts)
        for power, part in enumerate(lesser, 1):
            values[is_whole] += np.where((part >= 0) & (part <= 60), part, np.nan)[is_whole] / 60**power
    signs = np.ones(len(values))
    if side:
        stated = np.array([_SIGNS[angle.axis].get(_text(cell), np.nan) for cell in columns[side]])
        if contrary := np.count_nonzero(is_negative & (stated > 0)):
            feedback.warn(
                Message(
                    "Rows in which {field} is negative and {side} says north or east: {count}. They stay negative. "
                    "Check them.",
                    field=name,
                    side=side,
                    count=contrary,
                )
            )
        if (stated < 0).any():
            signs, used = stated, [*used, side]
    elif header.is_titled_negative(angle) and not is_negative.any():
        signs = -signs
    values *= np.where(is_negative, -1, signs)
    if np.array_equal(values[is_angle], degrees[is_angle]):
        return None
    feedback.note(Message("{field} is read as signed degrees, from {names}.", field=name, names=", ".join(used)))
    cells = list(columns[name])
    for row in np.flatnonzero(is_angle):
        is_valid = not np.isnan(values[row])
        cells[row] = float(values[row]) if is_valid else " | ".join(_text(columns[each][row]) or "?" for each in used)
    return cells

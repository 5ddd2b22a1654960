"""The events whose probabilities a summary maps."""

from __future__ import annotations

import operator
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Callable

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import Feedback
from ..common.messages import Message, exact_number
from .numbers import parse_number, split_list

_COMPARISONS = {">": operator.gt, ">=": operator.ge, "<": operator.lt, "<=": operator.le}
_SPELLINGS = {"≥": ">=", "=>": ">=", "≤": "<=", "=<": "<="}


@dataclass(frozen=True)
class Threshold:
    """A condition on a property's value, whose probability can be mapped.

    Attributes
    ----------
    comparison : {">", ">=", "<", "<=", ".."}
        With "..", the interval from `value` to `upper`, both ends included.
    value, upper : float
        In the property's unit.
    """

    comparison: str
    value: float
    upper: float = 0.0

    def __post_init__(self) -> None:
        if not (abs(self.value) < 1e38 and abs(self.upper) < 1e38):
            raise InputError("A threshold must be a finite number below 1e38.")
        if self.comparison == ".." and self.value > self.upper:
            raise InputError("The interval {text} runs backward. Put the lower value first.", text=str(self))

    def __str__(self) -> str:
        if self.comparison == "..":
            return f"{exact_number(self.value)}..{exact_number(self.upper)}"
        return self.comparison + exact_number(self.value)

    @property
    def band_name(self) -> str:
        """The name of its probability's band, such as "P(>0.12)"."""
        return f"P({self})"

    @property
    def bounds(self) -> list[tuple[float, bool]]:
        """The values that its probability depends on, each with whether equality counts as below."""
        if self.comparison == "..":
            return [(self.value, False), (self.upper, True)]
        return [(self.value, self.comparison in (">", "<="))]

    def probability(self, below: Callable[[float, bool], Array]) -> Array:
        """Compute the probability that the condition holds, from a cumulative distribution.

        `below` takes one of the `bounds`, a value and whether equality counts, and gives the probability under it.
        """
        first, *upper = (below(*bound) for bound in self.bounds)
        return upper[0] - first if upper else 1 - first if ">" in self.comparison else first

    def holds(self, values: Array) -> Array:
        """Mark the values that meet the condition. NaN meets none."""
        # In the values' own precision, so that a well of 0.12 stored in Float32 is not below 0.12.
        values = values if values.dtype.kind == "f" else values.astype(float)
        value, upper = values.dtype.type(self.value), values.dtype.type(self.upper)
        if self.comparison == "..":
            return (values >= value) & (values <= upper)
        return _COMPARISONS[self.comparison](values, value)


def above(value: float) -> Threshold:
    """Make the threshold for values greater than `value`.

    Parameters
    ----------
    value : float
        In the property's unit.

    Returns
    -------
    Threshold
        Its probability is the band "P(>value)".
    """
    return Threshold(">", value)


def below(value: float) -> Threshold:
    """Make the threshold for values less than `value`.

    Parameters
    ----------
    value : float
        In the property's unit.

    Returns
    -------
    Threshold
        Its probability is the band "P(<value)".
    """
    return Threshold("<", value)


def at_least(value: float) -> Threshold:
    """Make the threshold for values greater than or equal to `value`.

    Parameters
    ----------
    value : float
        In the property's unit.

    Returns
    -------
    Threshold
        Its probability is the band "P(>=value)".
    """
    return Threshold(">=", value)


def at_most(value: float) -> Threshold:
    """Make the threshold for values less than or equal to `value`.

    Parameters
    ----------
    value : float
        In the property's unit.

    Returns
    -------
    Threshold
        Its probability is the band "P(<=value)".
    """
    return Threshold("<=", value)


def between(lower: float, upper: float) -> Threshold:
    """Make the threshold for values from `lower` to `upper`, both included.

    Parameters
    ----------
    lower, upper : float
        In the property's unit.

    Returns
    -------
    Threshold
        Its probability is the band "P(lower..upper)".
    """
    return Threshold("..", lower, upper)


def warn_of_other_unit(thresholds: Iterable[Threshold], values: Array, feedback: Feedback) -> None:
    """Warn, before a long run, of a threshold that seems to be in percent for fractions, or the reverse."""
    low, high = float(values.min()), float(values.max())
    for threshold in thresholds:
        value = threshold.value
        if (value < low / 10 and low <= 100 * value <= high) or (value > 10 * high and low <= value / 100 <= high):
            feedback.warn(
                Message(
                    "The wells range from {low:g} to {high:g}, so {threshold} may mix up percent and fractions.",
                    low=low,
                    high=high,
                    threshold=str(threshold),
                )
            )


def parse_thresholds(text: str) -> list[Threshold]:
    """Parse a list such as `>0.12; <=0.06; 0.02..0.06`. A bare number means above."""
    for spelling, comparison in _SPELLINGS.items():
        text = text.replace(spelling, comparison)
    thresholds = []
    for item in split_list(text):
        try:
            thresholds.append(_parse_threshold(item, in_list=";" in text))
        except InputError as error:
            raise InputError(
                "The threshold “{text}” cannot be read. {problem} Examples: >0.12; <=0.06; 0.02..0.06",
                text=item[:40],
                problem=error.message,
            ) from None
    return thresholds


def _parse_threshold(item: str, in_list: bool) -> Threshold:
    if "%" in item:
        raise InputError("Leave out the %, and use the property's own unit: 15 for percent, or 0.15 for a fraction.")
    if match := re.match(r"[<>]=?", item):
        return Threshold(match.group(), parse_number(item[match.end() :]))
    if "..." in item:
        raise InputError("Write an interval with two dots, as in 0.02..0.06.")
    if ".." in item:
        return between(*map(parse_number, item.split("..", 1)))
    if not in_list and re.fullmatch(r"[1-9][0-9]*,[0-9]+", item):
        raise InputError("It could be one number or two. Use a decimal point, or a semicolon.")
    return above(parse_number(item))

"""Numbers that are given as distributions: their notation, their limits and their draws."""

from __future__ import annotations

import math
import re
import zlib
from collections.abc import Mapping, Sequence
from typing import NamedTuple, Union

import numpy as np
from scipy import special

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import Feedback
from ..common.messages import Message, exact_number, first_few
from ..data.numbers import parse_number

DistributionsLike = Union[str, Mapping[str, Union[str, Sequence[Union[str, float]]]], None]

_COUNTS = {"uniform": 2, "triangular": 3, "normal": 2, "lognormal": 2}
_FORMS = "uniform(low, high), triangular(low, mode, high), normal(mean, deviation), lognormal(q10, q90)"
_SCORE_OF_Q90 = float(special.ndtri(0.9))
_NOTED_TAILS, _WARNED_TAILS, _MOST_TAILS = 1e-4, 0.01, 0.5


class Possible(NamedTuple):
    """The values that an input can take. With `percent_above`, a distribution whose median is higher is in percent."""

    low: float = -math.inf
    high: float = math.inf
    percent_above: float | None = None


class NumberDistribution(NamedTuple):
    """The distribution of a number.

    Attributes
    ----------
    kind : str
        "uniform", "triangular", "normal" or "lognormal".
    numbers : tuple of float
        As they are written between its parentheses.
    tails : tuple of float
        The probabilities that are cut off below and above.
    """

    kind: str
    numbers: tuple[float, ...]
    tails: tuple[float, float] = (0.0, 0.0)

    def __str__(self) -> str:
        return f"{self.kind}({', '.join(map(exact_number, self.numbers))})"

    @property
    def median(self) -> float:
        """The value that half of the draws pass."""
        return float(self.quantiles(np.array(0.5)))

    def quantiles(self, probabilities: Array) -> Array:
        """Compute the values that are not passed with these probabilities, which lie strictly between 0 and 1."""
        shares = self.tails[0] + probabilities * (1 - sum(self.tails))
        low, high = self.numbers[0], self.numbers[-1]
        if self.kind == "uniform":
            return low + shares * (high - low)
        if self.kind == "triangular":
            left, right, width = self.numbers[1] - low, high - self.numbers[1], high - low
            rising, falling = low + np.sqrt(shares * width * left), high - np.sqrt((1 - shares) * width * right)
            return np.where(shares * width < left, rising, falling)
        center, deviation = self._normal()
        values = center + deviation * special.ndtri(shares)
        return values if self.kind == "normal" else np.exp(values)

    def within(self, low: float, high: float) -> NumberDistribution:
        """Cut off the tails of a normal or a lognormal that lie beyond two limits."""
        if self.kind not in ("normal", "lognormal") or (normal := self._normal())[1] == 0:
            return self
        if self.kind == "lognormal":
            low, high = math.log(low) if low > 0 else -math.inf, math.log(high)
        below, above = special.ndtr(np.array([low - normal[0], normal[0] - high]) / normal[1]).tolist()
        return self._replace(tails=(below, above))

    def _normal(self) -> tuple[float, float]:
        """Give the mean and the standard deviation of a normal, or of a lognormal's logarithm."""
        if self.kind == "normal":
            return self.numbers[0], self.numbers[1]
        low, high = map(math.log, self.numbers)
        return (low + high) / 2, (high - low) / (2 * _SCORE_OF_Q90)


def parse_distributions(
    given: DistributionsLike, possible: Mapping[str, Possible], feedback: Feedback
) -> dict[str, NumberDistribution]:
    """Read distributions, check them, and cut off their impossible tails.

    Parameters
    ----------
    given : str or mapping, optional
        Such as "CONTACT=uniform(1690, 1710); POROSITY=normal(0.2, 0.02)", or by name either such a text or a sequence
        such as ("uniform", 1690, 1710). Names and kinds may be in any case.
    possible : mapping of Possible
        By each name that may have a distribution, in capitals.

    Returns
    -------
    dict of NumberDistribution
        By name in capitals. One in percent stays so, unless its numbers carry the sign.
    """
    found: dict[str, NumberDistribution] = {}
    for typed, text in _entries(given):
        name = re.sub(r"[\s-]+", "_", typed.strip().upper())
        if name not in possible:
            raise InputError(
                "DISTRIBUTIONS names “{name}”, which is not an input that is one number. Choose from {names}.",
                name=typed.strip()[:40],
                names=first_few(possible, 20),
            )
        if name in found:
            raise InputError("DISTRIBUTIONS names {name} twice. Give it one distribution.", name=name)
        found[name] = _limited(name, _parsed(name, text, possible[name]), possible[name], feedback)
    return found


def _entries(given: DistributionsLike) -> list[tuple[str, str]]:
    """Split the distributions into each one's name and text."""
    if isinstance(given, Mapping):
        return [(str(name), _as_text(each)) for name, each in given.items() if each is not None]
    if given is not None and not isinstance(given, str):
        raise InputError("Give the distributions as text, or as a mapping from each input's name to its distribution.")
    # Between parentheses, a semicolon separates numbers.
    parts = [part.strip() for part in re.split(r"(?<=\))\s*,|[;\n](?![^()]*\))", given or "") if part.strip()]
    if unnamed := [part for part in parts if "=" not in part]:
        raise InputError(
            "“{text}” in DISTRIBUTIONS names no input. Write it like CONTACT=uniform(1690, 1710).", text=unnamed[0][:60]
        )
    return [(name, text) for name, _, text in (part.partition("=") for part in parts)]


def _as_text(value: object) -> str:
    if isinstance(value, (tuple, list)) and value:
        return f"{value[0]}({'; '.join(map(str, value[1:]))})"
    return str(value)


def _parsed(name: str, text: str, possible: Possible) -> NumberDistribution:
    written = re.fullmatch(r"\s*([\w-]+)\s*\(([^()]*)\)\s*", text)
    kind = written[1].lower().replace("-", "") if written else ""
    if not written or kind not in _COUNTS:
        raise InputError(
            "“{text}” is not a distribution for {name}. Write one of {forms}, with a semicolon before the next input.",
            text=text.strip()[:60],
            name=name,
            forms=_FORMS,
        )
    # A bare comma separates only where it cannot be a decimal mark, as the count of the numbers tells.
    separators = (";",) if ";" in written[2] else (r",\s+", ",", r"\s+")
    splits = (re.split(separator, written[2].strip()) for separator in separators)
    items = next((each for each in splits if len(each) == _COUNTS[kind] and not each[0].endswith(",")), None)
    if items is None:
        raise InputError(
            "{kind} takes {count} numbers, and {name} has “{text}”. Put a comma and a space between them.",
            kind=kind,
            count=_COUNTS[kind],
            name=name,
            text=written[2].strip()[:60],
        )
    if possible.percent_above is not None and all(item.strip().endswith("%") for item in items):
        return NumberDistribution(kind, tuple(parse_number(item.strip()[:-1]) / 100 for item in items))
    return NumberDistribution(kind, tuple(map(parse_number, items)))


def _flaw(distribution: NumberDistribution) -> Message | None:
    """Tell why the numbers make no distribution of their kind, or give None if they do."""
    kind, numbers, _ = distribution
    if kind == "normal":
        return Message("A standard deviation cannot be negative.") if numbers[1] < 0 else None
    if list(numbers) != sorted(numbers):
        return Message("Give its numbers from the lowest to the highest.")
    return Message("The q10 of a lognormal must be above 0.") if kind == "lognormal" and numbers[0] <= 0 else None


def _limited(name: str, distribution: NumberDistribution, possible: Possible, feedback: Feedback) -> NumberDistribution:
    """Refuse a distribution that is impossible for an input, or cut off the tails that are."""
    text, (low, high, percent_above) = f"{name}={distribution}", possible
    if flaw := _flaw(distribution):
        raise InputError("{text} is impossible. {reason}", text=text, reason=flaw)
    if percent_above is not None and distribution.median > percent_above:
        low, high = 100 * low, 100 * high
        if any(0 < each < (0.1 if distribution.kind == "normal" else 1) for each in distribution.numbers):
            feedback.warn(Message("{text} is in percent, but one of its numbers looks like a fraction.", text=text))
    values = distribution.numbers[:1] if distribution.kind == "normal" else distribution.numbers
    limited = distribution.within(low, high)
    limits = (
        Message("{low:g} to {high:g}", low=low, high=high) if high < math.inf else Message("{low:g} or more", low=low)
    )
    if min(values) < low or max(values) > high or sum(limited.tails) > _MOST_TAILS:
        raise InputError(
            "{text} is impossible. {reason}",
            text=text,
            reason=Message("Its values must be {limits}. Check its numbers and their unit.", limits=limits),
        )
    if (share := sum(limited.tails)) >= _NOTED_TAILS:
        (feedback.warn if share >= _WARNED_TAILS else feedback.note)(
            Message(
                "{text} is truncated to {limits}, which leaves out {share:.2g} % of it.",
                text=text,
                limits=limits,
                share=100 * share,
            )
        )
    return limited


def stratified_draws(distributions: Mapping[str, NumberDistribution], count: int, seed: int) -> dict[str, Array]:
    """Draw each distribution once from the middle of each of `count` equally likely classes, in a random order.

    The orders are cleared of chance correlations: with each other, with the realization's number, since a stack comes
    model by model, and with whether that is even, since a stack may be mirrored.

    Returns
    -------
    dict of ndarray, (count,)
    """
    if seed < 0:
        raise InputError("The seed must be 0 or greater.")
    index, draws = np.arange(count), {}
    taken = [np.ones(count), index / count, index % 2]
    for name in sorted(distributions):
        scores = np.random.default_rng([seed, zlib.crc32(name.encode())]).standard_normal(count)
        if count > 2 * len(taken):
            earlier = np.column_stack(taken)
            scores -= earlier @ np.linalg.lstsq(earlier, scores, rcond=None)[0]
        probabilities = (np.argsort(np.argsort(scores)) + 0.5) / count
        draws[name] = distributions[name].quantiles(probabilities)
        taken.append(special.ndtri(probabilities))
    return {name: draws[name] for name in distributions}

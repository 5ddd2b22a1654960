"""Exact statistics over realizations, one tile of the grid at a time."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import Feedback
from ..common.messages import Message, exact_number
from ..compute.memory import memory_budget
from ..compute.threads import map_in_order, slices, thread_count
from ..data.categories import Categories
from ..data.ensemble import Realizations, Window
from ..data.grid import TILE
from ..data.maps import MOST_LIKELY
from ..data.round_numbers import middle_range, roundest
from ..data.thresholds import Threshold, above
from .order_statistics import order_statistics

DEFAULT_QUANTILES = (10.0, 90.0)
_VALUES_IN_A_WINDOW = 2**24
_VALUES_AT_ONCE = 250_000
FEW_REALIZATIONS = 30


class Statistics:
    """The statistics of a summary: the median, quantiles, mean, standard deviation and probabilities of thresholds.

    Parameters
    ----------
    quantiles : sequence of float
        In percent, from 0 to 100.
    thresholds : sequence of Threshold
        In the property's unit.
    """

    def __init__(self, quantiles: Sequence[float] = DEFAULT_QUANTILES, thresholds: Sequence[Threshold] = ()) -> None:
        for quantile in quantiles:
            if not 0 <= quantile <= 100:
                raise InputError("Quantiles are percentages from 0 to 100, not {value:g}.", value=quantile)
        self.quantiles = list(dict.fromkeys(quantiles))
        self.thresholds = list(dict.fromkeys(thresholds))

    @property
    def names(self) -> list[str]:
        """The name of each band, in the order in which `compute` returns them."""
        quantiles = [f"q{exact_number(quantile)}" for quantile in self.quantiles]
        return ["median", *quantiles, "mean", "stddev", *(threshold.band_name for threshold in self.thresholds)]

    def describe(self) -> dict[str, Any]:
        """Give the entries for a stack's record of its run."""
        return {"quantiles": self.quantiles, "thresholds": [str(each) for each in self.thresholds]}

    def completed(self, source: Realizations, feedback: Feedback, middle: Sequence[float] | None = None) -> Statistics:
        """Adapt the statistics to an ensemble, and warn of what will be unreliable.

        Parameters
        ----------
        source : Realizations
        feedback : Feedback
        middle : (float, float), optional
            The `middle_range` of the wells, as the record of the run has it.

        Returns
        -------
        Statistics
            `CategoryStatistics` for facies. Otherwise, if no threshold was asked for, with a round one near the median
            of the wells, or of the stack where that is not recorded.
        """
        if source.realizations == 1:
            feedback.warn(Message("One realization is too few for probabilities or quantiles. Simulate 100 or more."))
        elif source.realizations < FEW_REALIZATIONS:
            feedback.warn(
                Message(
                    "{count} realizations are too few for reliable probabilities. Simulate 100 or more.",
                    count=source.realizations,
                )
            )
        if source.categories:
            if self.thresholds:
                feedback.warn(Message("Categories have no order, so the thresholds were ignored."))
            return CategoryStatistics(source.categories)
        return self.with_ensemble_threshold(source, feedback, middle)

    def with_ensemble_threshold(
        self, source: Realizations, feedback: Feedback, middle: Sequence[float] | None
    ) -> Statistics:
        """Add an ensemble's default threshold if there is none. The arguments are those of `completed`."""
        self._check_quantiles(feedback)
        if self.thresholds:
            return self
        if source.data_median is None:
            value = roundest(*middle_range(_stack_sample(source)))
            feedback.note(
                Message(
                    "No threshold was given, so a round number near the stack's overall median is used: {value}.",
                    value=exact_number(value),
                )
            )
            return Statistics(self.quantiles, [above(value)])
        if not middle:  # a stack of release 0.1.0 has only the wells' median, so it lends its own spread
            reach = float(np.ptp(middle_range(_stack_sample(source)))) / 2
            middle = source.data_median - reach, source.data_median + reach
        return self._with_round_threshold(middle, feedback)

    def with_wells_threshold(self, values: Array, feedback: Feedback) -> Statistics:
        """Add the wells' default threshold if there is none, and warn of quantiles that look like fractions.

        Parameters
        ----------
        values : ndarray, (samples,)
            Those of the wells. The default is to be above a round number near their median.
        feedback : Feedback

        Returns
        -------
        Statistics
        """
        self._check_quantiles(feedback)
        return self if self.thresholds else self._with_round_threshold(middle_range(values), feedback)

    def _check_quantiles(self, feedback: Feedback) -> None:
        if self.quantiles and 0 < max(self.quantiles) < 1:
            feedback.warn(Message("Quantiles are percentages, and all of these are below 1. For q90, write 90."))

    def _with_round_threshold(self, middle: Sequence[float], feedback: Feedback) -> Statistics:
        value = roundest(*middle)
        feedback.note(
            Message(
                "No threshold was given, so a round number near the median of the wells is used: {value}.",
                value=exact_number(value),
            )
        )
        return Statistics(self.quantiles, [above(value)])

    def compute(self, values: Array) -> tuple[Array, Array]:
        """Compute each cell's statistics over its realizations.

        Parameters
        ----------
        values : ndarray, (realizations, cells)
            NaN is left out.

        Returns
        -------
        statistics : ndarray of float32, (statistics, cells)
            In the order of `names`. NaN for a cell with no value.
        counts : ndarray of int, (cells,)
            The number of realizations that have a value.
        """
        counts = len(values) - np.isnan(values).sum(axis=0, dtype=np.int32)
        results = np.full((len(self.names), len(counts)), np.nan, dtype=np.float32)
        for count in np.unique(counts[counts > 0]):
            cells = counts == count
            known = values if cells.all() else values[:, cells]
            results[:, cells] = self._of_complete(known if count == len(values) else np.sort(known, axis=0)[:count])
        return results, counts

    def _of_complete(self, values: Array) -> list[Array]:
        """Compute the statistics of (realizations, cells) with no NaN."""
        count = len(values)
        positions = (count - 1) * np.array([50, *self.quantiles]) / 100
        ranks = np.concatenate([np.floor(positions), np.ceil(positions)]).astype(np.intp)
        low, high = np.split(order_statistics(values, ranks).astype(float), 2)
        quantiles = low + (high - low) * (positions % 1)[:, None]
        anomalies = values - quantiles[0]
        shift = anomalies.sum(axis=0) / count
        squares = np.maximum(np.einsum("ij,ij->j", anomalies, anomalies) - count * shift**2, 0)
        shares = (threshold.holds(values).sum(axis=0, dtype=np.int32) / count for threshold in self.thresholds)
        return [*quantiles, quantiles[0] + shift, np.sqrt(squares / max(count - 1, 1)), *shares]


class CategoryStatistics(Statistics):
    """The statistics of facies: the most likely category, the first in a tie, and the probability of each."""

    def __init__(self, categories: Categories) -> None:
        super().__init__(())
        self.categories = categories

    @property
    def names(self) -> list[str]:
        """The name of each band: the most likely category, and then each one's probability."""
        return [MOST_LIKELY, *(f"P(={name})" for name in self.categories.names)]

    def compute(self, values: Array) -> tuple[Array, Array]:
        """Compute each cell's most likely code and probabilities, with the shapes of `Statistics.compute`."""
        tallies = np.array([np.count_nonzero(values == code, axis=0) for code in self.categories.codes])
        counts = tallies.sum(axis=0)
        divisor = np.where(counts > 0, counts, np.nan)
        likeliest = np.array(self.categories.codes)[tallies.argmax(axis=0)] + 0 * divisor  # NaN where no value
        return np.array([likeliest, *(tallies / divisor)], dtype=np.float32), counts


def _windows(source: Realizations, most_values: int = _VALUES_IN_A_WINDOW) -> list[Window]:
    """Divide the grid into windows that hold at most `most_values` over all realizations, or else one row."""
    height = TILE
    while height > 1 and height * TILE * source.realizations > most_values:
        height //= 2
    layers, rows, columns = source.grid.shape
    return [
        Window(layer, row_part, column_part)
        for layer in range(layers)
        for row_part in slices(rows, height)
        for column_part in slices(columns, TILE)
    ]


def _stack_sample(source: Realizations) -> Array:
    """Read all values that are not NoData, or about a million of them taken evenly."""
    step = (source.grid.cell_count * source.realizations // 1_000_000) | 1
    values = np.concatenate([source.read(*window).ravel()[::step].copy() for window in _windows(source)])
    if np.isnan(values).all():
        raise InputError("The stack holds no values, only NoData. Check that it is the right file.")
    return values[~np.isnan(values)].astype(float)


def summary_tiles(source: Realizations, statistics: Statistics, feedback: Feedback) -> Iterator[tuple[Window, Array]]:
    """Summarize an ensemble one tile at a time.

    Parameters
    ----------
    source : Realizations
    statistics : Statistics
    feedback : Feedback

    Yields
    ------
    window : Window
    values : ndarray of float32, (statistics, rows, columns)
    """
    tiles = _summary_tiles(source, statistics, feedback)
    return watch_probabilities(tiles, statistics.names, feedback) if statistics.thresholds else tiles


def watch_probabilities(
    tiles: Iterator[tuple[Window, Array]], names: list[str], feedback: Feedback
) -> Iterator[tuple[Window, Array]]:
    """Pass tiles on unchanged, and then warn of any probability that is 0 in every cell, or 1 in every cell.

    Parameters
    ----------
    tiles : iterator of (Window, ndarray)
        Each array is (bands, rows, columns).
    names : list of str
        The name of each band. That of a probability starts with "P(".
    feedback : Feedback

    Yields
    ------
    (Window, ndarray)
        The same tiles.
    """
    bands = [index for index, name in enumerate(names) if name.startswith("P(")]
    above_zero, below_one = np.zeros((2, len(bands)), dtype=bool)
    for window, values in tiles:
        above_zero |= (values[bands] > 1e-6).any(axis=(1, 2))
        below_one |= (values[bands] < 1 - 1e-6).any(axis=(1, 2))
        yield window, values
    for index in np.flatnonzero(above_zero != below_one):
        feedback.warn(
            Message(
                "{band} is {value} in every cell. Check that the threshold is in the property's unit.",
                band=names[bands[index]],
                value=int(above_zero[index]),
            )
        )


def _summary_tiles(source: Realizations, statistics: Statistics, feedback: Feedback) -> Iterator[tuple[Window, Array]]:
    # Each thread holds a window, and three more are being read or await their turn.
    windows = _windows(source, min(_VALUES_IN_A_WINDOW, memory_budget() // (8 * (thread_count() + 3))))

    def compute(values: Array) -> tuple[Array, int]:
        flat = values.reshape(len(values), -1)
        parts = [statistics.compute(flat[:, part]) for part in slices(flat.shape[1], 1 + _VALUES_AT_ONCE // len(flat))]
        results, counts = (np.concatenate(part, axis=-1) for part in zip(*parts))
        return results.reshape(-1, *values.shape[1:]), np.count_nonzero((counts > 0) & (counts < len(flat)))

    # Reading stays on this thread: a GDAL dataset must not be shared.
    tiles = map_in_order(compute, (source.read(*window) for window in windows), feedback)
    incomplete = 0
    for index, (results, gaps) in enumerate(tiles):
        incomplete += gaps
        yield windows[index], results
        feedback.progress((index + 1) / len(windows))
    if incomplete:
        feedback.warn(
            Message(
                "Cells with NoData in some realizations: {count:,}. They are summarized over the others.",
                count=incomplete,
            )
        )

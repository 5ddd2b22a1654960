"""Running an estimator over a grid or at points, with warnings of missing and doubtful estimates."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import Any, Callable, Protocol

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import Feedback
from ..common.messages import Message
from ..compute.backend import Cost, preferring_numba
from ..compute.threads import Item, map_in_order, slices
from ..data.ensemble import Window
from ..data.grid import TILE, Grid
from ..data.natural_zero import has_natural_zero
from ..data.well_cells import cell_centers
from ..data.wells import Wells
from ..kriging.global_system import MOST_ON_OUR_THREADS
from ..stats.summary import watch_probabilities

_PATCH = 64  # cells along a side: near targets share their samples
_SECONDS_FOR_A_TILE = 0.05
_POINTS_AT_ONCE = 4096


class Bands(Protocol):
    """Values that are kriged from wells. Call it with points to get them.

    Attributes
    ----------
    names : list of str
        The name of each band.
    wells : Wells
        The samples that it uses.
    is_global : bool
        Whether it solves one system of all samples, and not one for each neighborhood.
    """

    names: list[str]
    wells: Wells
    is_global: bool

    def __call__(self, points: Array) -> Array:
        """Estimate at `points`, (points, dimensions). It may be called from several threads.

        The result is (bands, points), with NaN where there is no estimate.
        """

    def cost(self, points: int) -> Cost:
        """Estimate the work for so many points."""


class Estimator(Bands, Protocol):
    """The interface that kriging, cokriging, indicator kriging and exact maps share.

    Attributes
    ----------
    tally : Counter
        Under "corrected", the number of points whose order relations were corrected. Under "held", that of
        estimates that were held at a limit. Under "negative quantiles", that of points with one.
    """

    tally: Counter[str]

    def describe(self) -> dict[str, Any]:
        """List the settings that reproduce the result, as JSON values."""


def _on_threads(
    estimate: Callable[[Item], Array], items: list[Item], bands: Bands, points: int, feedback: Feedback
) -> Iterator[Array]:
    """Estimate the parts of so many points in order, with numba if they are worth it."""
    is_large = bands.cost(points).is_large

    def sized(item: Item) -> Array:
        with preferring_numba(is_large):
            return estimate(item)

    return map_in_order(
        sized, items, feedback, 1 if bands.is_global and len(bands.wells) > MOST_ON_OUR_THREADS else None
    )


def _patch_side(bands: Bands, cells: int) -> int:
    """Choose whole tiles as patches if they are many and quick: in short steps, threads wait for Python's lock."""
    tiles = cells / TILE**2
    is_quick = not bands.is_global and 0 < bands.cost(cells).seconds < tiles * _SECONDS_FOR_A_TILE
    return TILE if is_quick and tiles >= 8 else _PATCH


def _patches_of(window: Window, length: int) -> list[list[Window]]:
    """Divide a tile into rows of patches, which the threads share, since a default map is one tile."""
    rows, columns = (
        [slice(start, min(start + length, side.stop)) for start in range(side.start, side.stop, length)]
        for side in (window.rows, window.columns)
    )
    return [[Window(window.layer, down, across) for across in columns] for down in rows]


def estimated_tiles(estimator: Estimator, grid: Grid, feedback: Feedback) -> Iterator[tuple[Window, Array]]:
    """Estimate at the center of every cell, one tile at a time, and then warn of doubtful results.

    Parameters
    ----------
    estimator : Estimator
    grid : Grid
    feedback : Feedback

    Yields
    ------
    window : Window
    values : ndarray, (bands, rows, columns)
        NaN outside the boundary, and where there is no estimate.
    """
    check_grid(estimator.wells, grid, feedback)
    problems, mapped = _Problems(estimator), grid.mapped[0]
    for window, values in watch_probabilities(tiles_of(estimator, grid, feedback), estimator.names, feedback):
        problems.count(values[0][mapped[window.rows, window.columns]])
        yield window, values
    problems.report(Message("Cells left as NoData"), feedback)


def tiles_of(bands: Bands, grid: Grid, feedback: Feedback) -> Iterator[tuple[Window, Array]]:
    """Compute bands at the center of every cell, as `estimated_tiles` does, but with no warnings."""
    windows, mapped = grid_tiles(grid), grid.mapped[0]

    def estimate(patch: Window) -> Array:
        inside = mapped[patch.rows, patch.columns]
        values = np.full((len(bands.names), *inside.shape), np.nan)
        if inside.any():
            down, across = np.nonzero(inside)
            # In squares of 4 by 4, whose cells share one search for neighbors.
            order = np.argsort((down // 4 * _PATCH + across // 4).astype(np.uint16), kind="stable")
            down, across = down[order], across[order]
            cells = (patch.layer * grid.rows + patch.rows.start + down) * grid.columns + patch.columns.start + across
            values[:, down, across] = bands(cell_centers(grid, cells))
        return values

    def next_patch() -> Array:
        done, values = next(found)
        feedback.progress(done / len(patches))
        return values

    count = grid.layers * int(mapped.sum())
    side = _patch_side(bands, count)
    patches = [patch for window in windows for row in _patches_of(window, side) for patch in row]
    found = enumerate(_on_threads(estimate, patches, bands, count, feedback), 1)
    for window in windows:
        yield window, np.block([[next_patch() for _ in row] for row in _patches_of(window, side)])


def grid_tiles(grid: Grid) -> list[Window]:
    """Divide each layer of a grid into the tiles in which its file is stored."""
    return [
        Window(layer, rows, columns)
        for layer in range(grid.layers)
        for rows in slices(grid.rows, TILE)
        for columns in slices(grid.columns, TILE)
    ]


def estimate_points(estimator: Estimator, points: Array, feedback: Feedback) -> dict[str, Array]:
    """Estimate at the given points, and warn of doubtful results.

    Parameters
    ----------
    estimator : Estimator
    points : ndarray, (points, dimensions)
        In the coordinates of the wells.
    feedback : Feedback

    Returns
    -------
    dict of str to ndarray, (points,)
        Each band by name, with NaN where there is no estimate.
    """
    parts, problems, found = slices(len(points), _POINTS_AT_ONCE), _Problems(estimator), []
    for values in _on_threads(lambda part: estimator(points[part]), parts, estimator, len(points), feedback):
        problems.count(values[0])
        found.append(values)
        feedback.progress(len(found) / len(parts))
    problems.report(Message("Targets left with no estimate"), feedback)
    return dict(zip(estimator.names, np.concatenate(found, axis=1)))


def box_around(wells: Wells, points: Array) -> Callable[[Array], Array]:
    """Define the mapped area where there is no grid: the box around the wells and the targets, with a 5 % margin.

    Parameters
    ----------
    wells : Wells
    points : ndarray, (points, dimensions)
        The targets. Their Z is ignored.

    Returns
    -------
    callable
        It takes positions on the map, a row for each, and returns whether each is in the box.
    """
    both = np.vstack([wells.positions, points[:, : wells.positions.shape[1]]])
    margin = 0.05 * np.ptp(both, axis=0).max()
    return lambda tried: ((tried > both.min(axis=0) - margin) & (tried < both.max(axis=0) + margin)).all(axis=1)


def check_grid(wells: Wells, grid: Grid, feedback: Feedback) -> None:
    """Raise `InputError` if the wells and the grid differ in dimensions, and warn if no well is within the grid.

    Parameters
    ----------
    wells : Wells
    grid : Grid
    feedback : Feedback
    """
    if wells.dimensions != grid.dimensions:
        raise InputError(
            "The wells have {wells} coordinates and the grid has {grid}. Give both a Z, or neither.",
            wells=wells.dimensions,
            grid=grid.dimensions,
        )
    middle = (np.array(grid.shape) - 1) / 2
    if not (np.abs(grid.locate(wells.coordinates) - middle) <= middle + 0.5).all(axis=1).any():
        feedback.warn(Message("No well lies within the grid. Check the extent, the Z limits and the CRS."))


class _Problems:
    """The counts of missing, negative and far extrapolated estimates in one run."""

    def __init__(self, estimator: Estimator) -> None:
        self._estimator, self._counts = estimator, Counter[str]()
        self._watches_sign = estimator.names[0] == "estimate" and has_natural_zero(estimator.wells)
        estimator.tally.clear()

    def count(self, first_band: Array) -> None:
        """Add the problems among some values of the first band."""
        self._counts["all"] += first_band.size
        self._counts["missing"] += np.count_nonzero(np.isnan(first_band))
        floor = -1e-9 * self._estimator.wells.values.max()
        self._counts["negative"] += np.count_nonzero(first_band < floor) if self._watches_sign else 0
        low, high = self._estimator.wells.values.min(), self._estimator.wells.values.max()
        if self._estimator.names[0] == "estimate" and high > low:
            self._counts["extrapolated"] += np.count_nonzero(np.abs(first_band - (low + high) / 2) > high - low)

    def report(self, left_out: Message, feedback: Feedback) -> None:
        """Report each kind of problem that occurred. `left_out` names the cells or targets with no estimate."""
        counts = self._counts
        if counts["missing"]:
            feedback.warn(
                Message(
                    "{left_out}: {count:,} of {total:,}. They have no neighbor in reach or on their side of the "
                    "faults, too few to fix the trend, "
                    "or no value in a raster that was given.",
                    left_out=left_out,
                    count=counts["missing"],
                    total=counts["all"],
                )
            )
        if counts["extrapolated"]:
            feedback.warn(
                Message(
                    "Estimates far outside the range of the wells: {count:,}. A drift or a smooth model is being "
                    "extrapolated: see stddev there, and use more neighbors, a simpler trend or a boundary.",
                    count=counts["extrapolated"],
                )
            )
        if counts["negative"]:
            feedback.warn(
                Message(
                    "No well is negative, but {count:,} estimates are. If the property cannot be, use multi-Gaussian "
                    "kriging, which needs no limit, or set MINIMUM to 0 in krige.",
                    count=counts["negative"],
                )
            )
        if negative := self._estimator.tally["negative quantiles"]:
            feedback.warn(
                Message(
                    "No well is negative, but a quantile is in {count:,} cells. Normal scores would prevent that.",
                    count=negative,
                )
            )
        if held := self._estimator.tally["held"]:
            feedback.warn(
                Message(
                    "Estimates held at MINIMUM or MAXIMUM: {count:,} of {total:,}. Their stddev takes no account of "
                    "that. Multi-Gaussian kriging follows the wells' histogram, and needs neither limit.",
                    count=held,
                    total=counts["all"],
                )
            )
        if corrected := self._estimator.tally["corrected"]:
            feedback.note(
                Message(
                    "Probabilities were out of order, or outside 0 to 1, at {count:,} of {total:,} places, and were "
                    "corrected.",
                    count=corrected,
                    total=counts["all"],
                )
            )

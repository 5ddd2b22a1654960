"""Tying maps to the wells.

The median of the cell that holds a well is moved to the well's value, and the medians around it less and less. Each
cell's other values follow its median by a rising function. That serves realizations and kriged distributions alike,
and keeps quantiles and probabilities in agreement.
"""

from __future__ import annotations

from dataclasses import dataclass, fields, replace
from typing import Any, Callable

import numpy as np
from scipy import spatial

from ..common.arrays import Array, group_means, row_groups
from ..common.feedback import Feedback, cancelable
from ..common.messages import Message, first_few, readable_number
from ..compute.threads import slices
from ..data.faults import SEALED, openness
from ..data.grid import Grid
from ..data.well_cells import cell_centers, cells_holding, map_at_samples, vertical_spacing, well_spacing
from ..data.wells import Wells
from ..modeling.conditional_distribution import ConditionalDistribution
from ..modeling.mixture_kriging import MixtureKriging

_TAPER = 2.0  # in corrections: how far from a limit a value takes the whole correction
_AT_A_CENTER = 1e-6  # of the reach
_POINTS_AT_ONCE = 4096


def _share(part: Array, whole: Array) -> Array:
    """Divide, and clip to 0 to 1. Of a whole of 0 the share is 1."""
    return np.clip(np.where(whole > 0, part / np.where(whole > 0, whole, 1), 1), 0, 1)


class Adjustment:
    """At each of some points, a rising function that takes the median to its tied value. Call it on (points,) values.

    It is a shift that tapers to 0 at the limits. So no value passes a limit, and the chance of lying on one, such as
    that of no thickness, changes only where the median itself reaches or leaves it.

    Parameters
    ----------
    medians, tied : ndarray, (points,)
        The medians before and after, within the limits.
    limits : tuple of float
        The lowest and highest possible values, which may be infinite.
    """

    def __init__(self, medians: Array, tied: Array, limits: tuple[float, float]) -> None:
        self._medians, self.tied, self._shifts, self._limits = medians, tied, tied - medians, limits
        self._below = np.minimum(medians - limits[0], _TAPER * np.abs(self._shifts))
        self._above = np.minimum(limits[1] - medians, _TAPER * np.abs(self._shifts))

    def _tapered(self, values: Array | float, below: Array, above: Array) -> Array:
        low, high = self._limits
        shifts = self._shifts
        if np.isfinite(low) or np.isfinite(high):
            shifts = shifts * np.minimum(
                _share(np.subtract(values, low), below), _share(np.subtract(high, values), above)
            )
        return shifts

    def __call__(self, values: Array) -> Array:
        (low, high), moved = self._limits, values + self._tapered(values, self._below, self._above)
        # Exactly, since a thickness that rounding left above 0 would count as present.
        moved = np.where((self.tied == low) & (values <= self._medians), low, moved)
        return np.clip(np.where((self.tied == high) & (values >= self._medians), high, moved), low, high)

    def shifts_to(self, value: Array | float) -> Array:
        """Compute by how much the value that ends at `value` was moved, at each point."""
        below, above = (
            (self._below + self._shifts) * (self._below > 0),
            (self._above - self._shifts) * (self._above > 0),
        )
        return self._tapered(value, below, above)


class Ties:
    """The correction that makes the cell of each well equal that well. It may be called from several threads.

    It is a weighted mean of the wells' own corrections and of 0, so it never overshoots. A well's weight is infinite
    in its cell, and 0 across a fault and from the well spacing on.

    Parameters
    ----------
    samples : Wells
        As they were given. Those in one cell count by their mean.
    modeled : Wells
        Those of the random function, which give the spacing and the faults.
    grid : Grid
        That of the output.
    medians_in : callable
        Gives the untied map at flat indices of cells, with NaN for no value.
    limits : tuple of float
        The lowest and highest possible values.

    Attributes
    ----------
    cells : ndarray of int, (tied cells,)
        Their flat indices, rising.
    values : ndarray, (tied cells,)
        What they are tied to.
    untied : ndarray, (samples,)
        The map's value in each sample's cell before the correction, or NaN.
    reach : float
        The distance on the map at which the correction ends.
    """

    def __init__(
        self,
        samples: Wells,
        modeled: Wells,
        grid: Grid,
        medians_in: Callable[[Array], Array],
        limits: tuple[float, float],
    ) -> None:
        self._samples, self._modeled, self._limits = samples, modeled, limits
        held = cells_holding(grid, samples.coordinates)
        self.untied, interpolated = map_at_samples(grid, samples, medians_in)
        self._used = used = np.flatnonzero(np.isfinite(self.untied))
        self.cells, first, self._groups = np.unique(held[used], return_index=True, return_inverse=True)
        self.values = np.clip(group_means(self._groups, samples.values[used]), *limits) if len(used) else np.zeros(0)
        self._medians = self.untied[used][first]
        # On a slope a right map differs from a well at the cell's center. That part is no error, and must not spread.
        whole = self.values - self._medians
        at_wells = self.values - group_means(self._groups, interpolated[used]) if len(used) else whole
        self._corrections = np.clip(at_wells, np.minimum(whole, 0), np.maximum(whole, 0))
        self.reach = max(well_spacing(modeled, grid), min(grid.cell_width, grid.cell_height))
        vertical = [vertical_spacing(modeled, grid)] if grid.dimensions == 3 else []
        self._origin, self._reaches = grid.first_center, np.array([self.reach, self.reach, *vertical])
        centers = cell_centers(grid, self.cells)
        self._tree = spatial.cKDTree((centers - self._origin) / self._reaches)
        self._sides = modeled.sides_at(centers)
        # A well across a fault from its cell's center is off by the throw, which must not spread.
        self._spreads = np.ones(len(self.cells))
        to_center = openness(modeled.sides_at(samples.coordinates[used]), self._sides[self._groups])
        np.minimum.at(self._spreads, self._groups, to_center)

    def __call__(self, points: Array, medians: Array) -> Adjustment:
        """Tie `points`, (points, dimensions), at which the untied map has these `medians`."""
        tied = np.array(medians, dtype=float)
        for part in slices(len(points) if len(self.cells) else 0, _POINTS_AT_ONCE):
            tied[part] = self._tied(points[part], tied[part])
        return Adjustment(medians, np.clip(tied, *self._limits), self._limits)

    def _tied(self, points: Array, medians: Array) -> Array:
        tree = spatial.cKDTree((points - self._origin) / self._reaches)
        pairs = tree.sparse_distance_matrix(self._tree, 1 - _AT_A_CENTER, output_type="ndarray")
        point, cell, distances = pairs["i"], pairs["j"], pairs["v"]
        nearness = (1 - distances) ** 4 * (1 + 4 * distances)  # Wendland's function, which is flat at both ends
        if self._modeled.faults:
            shares = self._spreads[cell] * openness(self._modeled.sides_at(points)[point], self._sides[cell])
            nearness *= np.where(shares > SEALED, shares, 0)
        weights = nearness / np.maximum(1 - nearness, 1e-12)
        corrections = self._corrections[cell]
        # A median on a limit is not lifted off it, so that an edge of zero thickness stays where it is.
        behind = np.where(corrections > 0, *self._limits)
        room, at_well = np.abs(medians[point] - behind), np.abs(self._medians[cell] - behind)
        corrections *= (room > 0) * _share(room, np.minimum(at_well, _TAPER * np.abs(corrections)))
        total = np.bincount(point, weights * corrections, len(points))
        tied = medians + total / (1 + np.bincount(point, weights, len(points)))
        own = distances < _AT_A_CENTER
        tied[point[own]] = self.values[cell[own]]
        return tied

    def describe(self) -> dict[str, Any]:
        """Give the entry for a stack's record of its run."""
        return {"tied": {"cells": len(self.cells), "reach": self.reach}}

    def report(self, of_blocks: bool, feedback: Feedback) -> None:
        """Say what was tied, and warn of the samples that the map still does not equal."""
        samples, used = self._samples, self._used
        if len(left := np.flatnonzero(np.isnan(self.untied))):
            feedback.warn(
                Message(
                    "Samples not tied, because they lie off the grid or in a cell with no value: {count:,} ({where}).",
                    count=len(left),
                    where=_named(samples, left),
                )
            )
        if len(used) == 0:
            return
        feedback.note(
            Message(
                "Cells tied to the wells: {count:,}. The largest correction is {largest}. What the map's slope does "
                "not explain, at most {spread}, spreads around the wells and fades to 0 within {reach}. The ranges "
                "move with the map, and keep their width.",
                count=len(self.cells),
                largest=readable_number(np.abs(self.values - self._medians).max(), 3),
                spread=readable_number(np.abs(self._corrections).max(), 3),
                reach=readable_number(self.reach, 3),
            )
        )
        differs = np.abs(samples.values[used] - self.values[self._groups]) > 0
        wells = samples.well_index
        if samples.dimensions < 3:  # the samples of a vertical log share a position and a name
            names = 0 * wells if samples.names is None else np.unique(samples.names, return_inverse=True)[1]
            wells = row_groups(np.column_stack([samples.coordinates, names]))
        groups_of_wells = np.unique(np.column_stack([self._groups, wells[used]]), axis=0)[:, 0]
        has_several = np.bincount(groups_of_wells)[self._groups] > 1
        if len(crowded := used[differs & has_several]):
            feedback.warn(
                Message(
                    "Wells that share a cell with another: {count:,} ({where}). The cell is tied to their mean. "
                    "Smaller cells would part those that are not at one spot.",
                    count=len(np.unique(wells[crowded])),
                    where=_named(samples, crowded),
                )
            )
        if (differs & ~has_several).any():
            feedback.note(Message("A cell that holds several samples of a well is tied to their mean."))
        if len(cut := used[self._spreads[self._groups] <= SEALED]):
            feedback.warn(
                Message(
                    "A fault runs between a well and the center of its cell, so that cell alone is corrected: {where}.",
                    where=_named(samples, cut),
                )
            )
        if of_blocks:
            feedback.warn(
                Message(
                    "Blocks were tied to the wells, although a block's mean need not equal a well in it. For volumes, "
                    "use untied blocks."
                )
            )
        if samples.errors is not None and samples.errors.any():
            feedback.warn(Message("The tied map passes through the samples, whatever their errors of measurement."))


def _named(samples: Wells, chosen: Array) -> str:
    """Name the first few wells that the chosen samples are from."""
    firsts = np.sort(np.unique(samples.well_index[chosen], return_index=True)[1])
    return first_few(map(samples.label, chosen[firsts]))


@dataclass(frozen=True)
class TiedDistribution(ConditionalDistribution):
    """A `ConditionalDistribution` whose values have passed through an `Adjustment`."""

    adjustment: Adjustment

    @classmethod
    def of(cls, untied: ConditionalDistribution, ties: Ties, points: Array) -> TiedDistribution:
        """Tie the distribution at `points`, (points, dimensions)."""
        parts = {each.name: getattr(untied, each.name) for each in fields(untied)}
        return cls(**parts, adjustment=ties(points, untied.medians))

    def _with_trend(self, values: Array) -> Array:
        return self.adjustment(super()._with_trend(values))

    def below(self, values: Array | float, or_equal: bool) -> Array:
        """Compute the probability that the tied property is below one value, or below a value for each point."""
        trend = self.adjustment.shifts_to(values) + (0 if self.trend is None else self.trend)
        return ConditionalDistribution.below(replace(self, trend=trend), values, or_equal)


def ties_of_kriging(
    kriging: MixtureKriging, samples: Wells, grid: Grid, limits: tuple[float, float], feedback: Feedback
) -> Ties:
    """Find the correction that makes the kriged medians equal the `samples` in the cells of `grid` that hold them."""

    def medians_in(cells: Array) -> Array:
        found, centers = np.full(len(cells), np.nan), cell_centers(grid, cells)
        inside = np.flatnonzero(grid.mapped.ravel()[cells % (grid.rows * grid.columns)])
        for part in cancelable(slices(len(inside), _POINTS_AT_ONCE), feedback):
            found[inside[part]] = np.clip(kriging(centers[inside[part]]).medians, *limits)
        return found

    return Ties(samples, kriging.random_function.wells, grid, medians_in, limits)

"""The blocks of cells over which a well's effect on the whole map is summed."""

from __future__ import annotations

import itertools

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ...common.arrays import Array, group_means, row_groups
from ...common.feedback import Feedback, cancelable
from ...compute.threads import slices
from ...modeling.random_function import RandomFunction
from .covariance import ConditionalCovariance, Sites, apply_faults
from .lattice import Lattice

_BLOCKS_FOR_A_WELL, _FEWEST_BLOCKS, _MOST_BLOCKS = 16, 1300, 3000
_VALUES_AT_ONCE = 2**18


class Blocks:
    """Squares of a lattice's points, with their covariances to any site.

    A covariance is the mean over the whole square, not that of its center, so the squares leave no pattern in a map of
    sums. A square that a fault cuts is a block on each side.

    Attributes
    ----------
    sites : Sites
        Those of the lattice's points.
    side : int
        The points along a square.
    index : ndarray of int, (points,)
        The block of each point.
    areas : ndarray, (blocks,)
        The mapped area of each block.
    probes : ndarray, (probes, 2)
        Up to four points in each block, whose distributions stand for it.
    """

    def __init__(
        self, function: RandomFunction, covariance: ConditionalCovariance, lattice: Lattice, feedback: Feedback
    ) -> None:
        self._covariance, self._lattice, places = covariance, lattice, lattice.places
        most = np.clip(_BLOCKS_FOR_A_WELL * len(function.wells), _FEWEST_BLOCKS, _MOST_BLOCKS)
        sides = itertools.count(max(int(np.sqrt(len(places) / most)), 1))
        self.side = side = next(each for each in sides if row_groups(places // each).max() < most)
        square = row_groups(places // side)
        corners = places[np.unique(square, return_index=True)[1]] // side * side
        self._within = (places % side) @ [1, side]
        self._members = lattice.points_at(corners[:, None] + np.argwhere(np.ones((side, side)))[:, ::-1])
        self.sites, to_wells = self._lattice_sites(square, feedback)

        self.index = row_groups(np.column_stack([square, np.round(1.5 * self.sites.sides) + 0.0]))
        self._square = square[np.unique(self.index, return_index=True)[1]]
        self._counts = np.bincount(self.index, lattice.counts)
        self.areas = self._counts * lattice.grid.cell_width * lattice.grid.cell_height
        self._sides = self._means(self.sites.sides)
        drift = self._means(function.drift_at(lattice.points))
        self._factors = covariance.factors(to_wells[self._square], self._sides, drift)
        self._probed = self._probed_points()
        self.probes = lattice.points[self._probed]
        self._deviations = self.mean_of_probes(np.sqrt(self.sites.variances[self._probed]))
        self._signed = np.ascontiguousarray((self._factors * covariance.signs).T, dtype=np.float32)

        # On a lattice, a covariance depends on the offset alone, so a table spares evaluating every model.
        self._reach, self._corners = corners.max(axis=0) + side - 1, corners[self._square]
        self._block_at = np.full(self._reach + 1, -1)
        self._block_at[places[:, 0], places[:, 1]] = self.index
        offsets = np.stack(np.meshgrid(*(np.arange(-reach, reach + 1) for reach in self._reach)), axis=-1)
        origin = lattice.points[:1]
        table = covariance.prior(origin + (offsets * lattice.steps).reshape(-1, 2), origin).reshape(offsets.shape[:2])
        self._table = _window_means(table, side)
        self._small_table = self._table.astype(np.float32)
        self._priors: dict[tuple[float, float], Array] = {}

    def _lattice_sites(self, square: Array, feedback: Feedback) -> tuple[Sites, Array]:
        """Make the sites of the lattice's points, and the mean covariances from each square to the wells."""
        covariance, count, width = self._covariance, len(square), len(self._covariance.signs)
        none = covariance.sites(self._lattice.points[:1])
        sites, means = Sites(*(np.empty((count, *each.shape[1:]), each.dtype) for each in none)), []
        for part in cancelable(slices(len(self._members), 1 + _VALUES_AT_ONCE // (width * self.side**2)), feedback):
            members = self._members[part]
            to_wells = covariance.to_wells(members.reshape(-1, 2)).reshape(*members.shape[:2], -1)
            own = np.flatnonzero((square >= part.start) & (square < part.stop))
            found = covariance.sites(self._lattice.points[own], to_wells[square[own] - part.start, self._within[own]])
            for whole, each in zip(sites, found):
                whole[own] = each
            means.append(to_wells.mean(axis=1))
            feedback.progress(part.stop / len(self._members))
        return sites, np.concatenate(means)

    def _means(self, columns: Array) -> Array:
        return group_means(self.index, columns) if columns.shape[1] else np.zeros((len(self._square), 0))

    def _probed_points(self) -> Array:
        """Find the points of each block that are nearest to the centers of its square's quarters."""
        within, found = self._lattice.places % self.side + 0.5, []
        for quarter in itertools.product((0.24, 0.76), repeat=2):
            order = np.lexsort((np.square(within - self.side * np.array(quarter)).sum(axis=1), self.index))
            found.append(order[np.unique(self.index[order], return_index=True)[1]])
        return np.unique(found)

    def mean_of_probes(self, values: Array) -> Array:
        """Average values at the probes, (probes,) or (probes, columns), in each block."""
        return group_means(self.index[self._probed], values)

    def correlations(self) -> Array:
        """Compute the mean correlation between the points of each two blocks given the wells, (blocks, blocks)."""
        table = _window_means(self._table, self.side)
        starts = self._corners @ [1, table.shape[1]]
        prior = table.take(starts[:, None] - starts + (self._reach - self.side + 1) @ [1, table.shape[1]])
        matrix = apply_faults(prior, self._sides, self._sides)
        matrix += (self._factors * self._covariance.signs) @ self._factors.T
        matrix[np.diag_indices_from(matrix)] += self._covariance.model.nugget / self._counts
        return np.clip(matrix / self._deviations / self._deviations[:, None], -1, 1)

    def _prior_at(self, x: float, y: float) -> Array:
        """Average the covariances from any point over each block. They are kept, since each rank needs them."""
        if (x, y) not in self._priors:
            found = self._covariance.prior(self._members.reshape(-1, 2), np.array([[x, y]]))
            self._priors[x, y] = found.reshape(-1, self.side**2).mean(axis=1)[self._square].astype(np.float32)
        return self._priors[x, y]

    def covariances(self, sites: Sites) -> Array:
        """Compute the covariances of sites with the blocks given the wells, over each block's standard deviation.

        Returns
        -------
        ndarray of float32, (sites, blocks)
        """
        lattice, strides = self._lattice, [1, self._table.shape[1]]
        places = (sites.points - lattice.points_at(np.zeros(2))) / lattice.steps
        whole = np.round(places).astype(np.intp)
        is_on_lattice = ((np.abs(places - whole) < 1e-6) & (whole >= 0) & (whole <= self._reach)).all(axis=1)
        if is_on_lattice.all():
            prior = self._small_table.take((self._corners + self._reach) @ strides - (whole @ strides)[:, None])
        else:
            prior = np.array([self._prior_at(x, y) for x, y in sites.points.tolist()])
        apply_faults(prior, sites.sides, self._sides)
        # A well at a cell's center finds that cell's own value, nugget and all.
        rows = np.flatnonzero(is_on_lattice)
        own = self._block_at[whole[rows, 0], whole[rows, 1]]
        prior[rows[own >= 0], own[own >= 0]] += self._covariance.model.nugget / self._counts[own[own >= 0]]
        prior += sites.factors @ self._signed
        prior /= self._deviations.astype(np.float32)
        return prior


def _window_means(table: Array, side: int) -> Array:
    """Average each square of a table, and put the mean at the square's first row and column."""
    for axis in (0, 1):
        table = sliding_window_view(table, side, axis=axis).mean(axis=-1)
    return np.ascontiguousarray(table)

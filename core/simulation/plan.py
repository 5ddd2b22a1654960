"""The kriging weights along one path, solved once for all the realizations that share it."""

from __future__ import annotations

from collections.abc import Hashable
from typing import NamedTuple

import numpy as np

from ..common.arrays import Array
from ..common.feedback import Feedback, cancelable
from ..compute.memory import require_memory
from ..compute.threads import map_in_order, run_all, slices
from ..kriging.neighborhood import (
    Neighbors,
    SampleIndex,
    Search,
    apply_metric,
    first_marked,
    has_one_ellipsoid,
    search_metric,
)
from ..kriging.selection import WellIndex
from ..kriging.system import SystemOptions, kriging_weights
from ..variography.models import Model
from .layout import Layout
from .path import Level, multigrid_path

_NOTABLE_SIDE_CHANGE = 0.01  # the change of side within a neighborhood from which a fault matters to it
_OUTSIDE_REACH = 0.6  # of the range
_SYSTEMS_AT_ONCE = 2048
_SQUARE = 4  # cells along a side
_BYTES_FOR_A_CELL = 40  # while the path is made


class Plan(NamedTuple):
    """The order of one path and the kriging weights of all its nodes.

    Node i of the path is cell `cells[i]`, and is drawn by rule `rules[i]`. Rule r adds `deviations[r]` times a normal
    deviate to a weighted sum of earlier values. Its terms run from `starts[r]` to `starts[r + 1]` in `weights` and
    `jumps`. A jump leads from the node's cell to a neighbor, in an array that holds all cells and then all samples.
    `stage_ends` divides the path into stages, whose nodes never need each other.
    """

    cells: Array
    rules: Array
    starts: Array
    jumps: Array
    weights: Array
    deviations: Array
    stage_ends: Array

    @property
    def nbytes(self) -> int:
        """The memory that its arrays take, in bytes."""
        return sum(each.nbytes for each in self)


class Route(NamedTuple):
    """The levels of one path, and in each the nodes that have a sample or a fault in reach."""

    levels: list[Level]
    informed: list[Array]


class _Rules(NamedTuple):
    """Solved kriging systems: each one's number of terms, all the terms in a row, and the standard deviations."""

    counts: Array
    jumps: Array
    weights: Array
    deviations: Array


class Planner:
    """The solver of plans for one grid, model and set of sample positions.

    The search has two parts, as in GSLIB: a node takes its nearest earlier nodes, and also the nearest samples that are
    no farther than those. Dense logs therefore never crowd out the nodes, and samples keep their true positions. Only
    nodes that have a sample in reach, or a fault, need a system of their own. `search_model` is the model that chooses
    the neighbors, if that is not `model` itself.
    """

    def __init__(self, layout: Layout, model: Model, search: Search, search_model: Model | None = None) -> None:
        self._layout, self._grid, self._model, self._search = layout, layout.grid, model, search
        self._search_model, grid = search_model or model, layout.grid
        self._metric = search_metric(self._search_model, grid.dimensions)
        self._cell_jumps = np.array([grid.rows * grid.columns, grid.columns, 1], dtype=np.int32)
        self._half_size = np.abs(grid.displacement(np.array(grid.shape)))[:2] / 2
        self._samples = layout.coordinates - grid.first_center
        self._samples[layout.centered] = grid.displacement_of(layout.cells[layout.centered])
        self._index = SampleIndex(self._samples, self._metric) if len(self._samples) else None
        self._by_well = WellIndex(layout.wells, self._metric) if search.per_well and self._index else None
        beside = (np.abs(self._from_middle(self._samples)) > self._half_size).any(axis=1)
        self._outside = SampleIndex(self._samples[beside], self._metric) if beside.any() else None

    @property
    def route_key(self) -> Hashable:
        """What a route depends on besides the layout, the search and the random numbers: mostly just the metric."""
        is_plain = has_one_ellipsoid(self._search_model) and self._outside is None
        return self._metric.tobytes() if is_plain else self._search_model

    def route(self, generator: np.random.Generator, feedback: Feedback) -> Route:
        """Draw a random path, and find the nodes on it that need a kriging system of their own."""
        step_metric = apply_metric(self._metric, self._grid.steps).T
        remoteness = None if has_one_ellipsoid(self._search_model) else self._remoteness
        require_memory(_BYTES_FOR_A_CELL * self._grid.cell_count)
        levels = list(
            cancelable(multigrid_path(self._grid.shape, step_metric, self._search, generator, remoteness), feedback)
        )
        clearances = self._clearances(feedback)
        return Route(levels, [self._nodes_on_their_own(level, clearances, feedback) for level in levels])

    def plan(self, route: Route, feedback: Feedback) -> Plan:
        """Solve the simple kriging systems along a route, which may be another planner's with the same `route_key`."""
        levels, informed = route
        node_rules = [np.empty_like(level.patterns) for level in levels]

        # A task is some of a level's patterns, or some of its nodes that have samples in reach.
        tasks: list[tuple[Level, Array, Array | None]] = []
        rule_count = 0
        for level, nodes, rules in zip(levels, informed, node_rules):
            uses = np.bincount(level.patterns) - np.bincount(level.patterns[nodes], minlength=len(level.counts))
            shared = np.flatnonzero(uses)
            rules[:] = (rule_count + np.cumsum(uses > 0) - 1)[level.patterns]
            rules[nodes] = rule_count + len(shared) + np.arange(len(nodes))
            rule_count += len(shared) + len(nodes)
            tasks += [(level, shared[part], None) for part in slices(len(shared), _SYSTEMS_AT_ONCE)]
            for part in slices(len(nodes), _SYSTEMS_AT_ONCE):
                tasks.append((level, level.patterns[nodes[part]], level.cells[nodes[part]]))

        # A term is a jump and a weight, and all are held twice while they are joined.
        terms = sum(int(level.counts[patterns].sum()) for level, patterns, _ in tasks)
        require_memory(16 * terms + _BYTES_FOR_A_CELL * self._grid.cell_count)
        solved = []
        for found in map_in_order(lambda task: self._rules(*task), tasks, feedback):
            solved.append(found)
            feedback.progress(len(solved) / len(tasks))
        counts, jumps, weights, deviations = (np.concatenate(parts) for parts in zip(*solved))
        return Plan(
            cells=np.concatenate([level.cells for level in levels]),
            rules=np.concatenate(node_rules),
            starts=np.concatenate([[0], np.cumsum(counts)]),
            jumps=jumps,
            weights=weights,
            deviations=deviations,
            stage_ends=np.cumsum(np.concatenate([level.stage_sizes for level in levels])),
        )

    def _remoteness(self, steps: Array) -> Array:
        """Rank steps by falling covariance, had each structure the exponential shape.

        That shape never rises again or ties at 0. The ranking follows each structure's own axes, where one ellipsoid
        would miss the stripes of a zonal one.
        """
        offsets = self._grid.displacement(steps)
        parts = [part for part in self._search_model.structures if part.sill > 0]
        logarithms = [np.log(part.sill) - 3 * part.anisotropy.reduced_distance(offsets) for part in parts]
        return -np.round(np.logaddexp.reduce(logarithms), 8)

    def _from_middle(self, positions: Array) -> Array:
        return positions[:, :2] - self._grid.displacement((np.array(self._grid.shape) - 1) / 2)[:2]

    def _reach(self, positions: Array, usual: Array) -> Array:
        """Return how far each node looks for samples.

        At the grid's edge no earlier cell stands between a node and the wells outside, so it looks farther than
        `usual`.
        """
        if self._outside is None:
            return usual
        margins = (self._half_size - np.abs(self._from_middle(positions))) * np.linalg.norm(self._metric[:2], axis=1)
        # Both are multiples of half a cell, so they often tie, and rounding must not decide.
        exposed = np.flatnonzero(margins.min(axis=1) < usual / 2 * (1 - 1e-5))
        limit, reach = min(_OUTSIDE_REACH * self._search_model.horizontal_range, self._search.radius), usual.copy()
        reach[exposed[self._outside.nearest(positions[exposed], 1, limit).counts > 0]] = limit
        return np.maximum(usual, reach)

    def _clearances(self, feedback: Feedback) -> Array:
        """Find for each cell a distance within which there is no sample. One search serves a square of cells."""
        grid, index = self._grid, self._index
        if index is None:
            return np.full(grid.cell_count, np.inf, dtype=np.float32)
        shape = grid.layers, -(-grid.rows // _SQUARE), -(-grid.columns // _SQUARE)
        middle = np.array([0, 1, 1]) * (_SQUARE - 1) / 2
        centers = grid.displacement(np.indices(shape).reshape(3, -1).T * [1, _SQUARE, _SQUARE] + middle)
        corners = apply_metric(self._metric, grid.displacement(middle * [[1, 1, 1], [1, 1, -1]]))
        found = map_in_order(lambda part: index.distances(centers[part]), slices(len(centers), 16_384), feedback)
        squares = (np.concatenate(list(found)) * (1 - 1e-6) - np.linalg.norm(corners, axis=1).max()).astype(np.float32)
        return squares.reshape(shape).repeat(_SQUARE, 1).repeat(_SQUARE, 2)[:, : grid.rows, : grid.columns].ravel()

    def _nodes_on_their_own(self, level: Level, clearances: Array, feedback: Feedback) -> Array:
        """Find the level's nodes that need a system of their own, because a sample or a fault is in reach."""
        near = np.zeros(len(level.cells), dtype=bool)

        def mark(part: slice) -> None:
            cells, patterns = level.cells[part], level.patterns[part]
            if self._index:
                reach = level.reach[patterns]
                reach = self._reach(self._grid.displacement_of(cells), reach) if self._outside else reach
                asked = np.flatnonzero(clearances[cells] <= reach)
                near[part][asked] = self._index.nearest(
                    self._grid.displacement_of(cells[asked]), 1, reach[asked]
                ).counts
            if self._layout.wells.faults:
                used = np.arange(level.offsets.shape[1]) < level.counts[patterns, None]
                jumps = (level.offsets[patterns] @ self._cell_jumps) * used
                changes = self._layout.sides(cells[:, None] + jumps) - self._layout.sides(cells)[:, None]
                near[part] |= (np.abs(changes) > _NOTABLE_SIDE_CHANGE).any(axis=(1, 2))

        run_all(mark, slices(len(near), 16_384), feedback)
        return np.flatnonzero(near)

    def _rules(self, level: Level, patterns: Array, cells: Array | None) -> _Rules:
        """Solve the kriging systems of shared patterns or, given `cells`, of single nodes with samples and faults."""
        steps, counts = level.offsets[patterns], level.counts[patterns]
        offsets, jumps = self._grid.displacement(steps), steps @ self._cell_jumps
        extras = None
        if cells is not None and self._index:
            offsets, jumps, counts = self._with_samples(
                self._index, cells, level.reach[patterns], offsets, jumps, counts
            )
        if cells is not None and self._layout.wells.faults:
            extras = SystemOptions(sides=self._sides(cells, jumps * (np.arange(jumps.shape[1]) < counts[:, None])))
        weights, variances = kriging_weights(self._model, offsets, counts, extras=extras)
        used = np.arange(jumps.shape[1]) < counts[:, None]
        return _Rules(counts, jumps[used], weights[used].astype(np.float32), np.sqrt(variances).astype(np.float32))

    def _sides(self, cells: Array, jumps: Array) -> Array:
        """Return the fault sides of each node's neighbors, and then of the node."""
        points = cells[:, None] + np.pad(jumps, ((0, 0), (0, 1)))
        sides, is_sample = self._layout.sides(points), points >= self._grid.cell_count
        sides[is_sample] = self._layout.sample_sides[points[is_sample] - self._grid.cell_count]
        return sides

    def _nearest_samples(self, index: SampleIndex, positions: Array, reach: Array) -> Neighbors:
        most, each = self._search.neighbors, self._search.per_well
        if not (self._by_well and each):
            return index.nearest(positions, most, reach)
        samples, usable = self._by_well.nearest(positions + self._grid.first_center, -(-most // each), each, reach)
        columns, counts = first_marked(usable, most)
        return Neighbors(np.take_along_axis(samples, columns, axis=1), counts)

    def _with_samples(
        self, index: SampleIndex, cells: Array, reach: Array, offsets: Array, jumps: Array, counts: Array
    ) -> tuple[Array, Array, Array]:
        """Append the nearest samples to each node's neighbors, and return the new offsets, jumps and counts."""
        positions = self._grid.displacement_of(cells)
        samples, sample_counts = self._nearest_samples(index, positions, self._reach(positions, reach))
        samples = samples[:, : sample_counts.max()]
        used_nodes = np.arange(jumps.shape[1]) < counts[:, None]
        used_samples = np.arange(samples.shape[1]) < sample_counts[:, None]
        # A sample on a center and that cell's node are one point, which must enter a system only once.
        rows, columns = np.nonzero(used_samples & (self._layout.cells[samples] >= 0))
        center_jumps = self._layout.cells[samples[rows, columns]] - cells[rows]
        used_samples[rows, columns] = ~((jumps[rows] == center_jumps[:, None]) & used_nodes[rows]).any(axis=1)

        offsets = np.concatenate([offsets, self._samples[samples] - positions[:, None]], axis=1)
        jumps = np.concatenate([jumps, self._grid.cell_count + samples - cells[:, None]], axis=1, dtype=np.int32)
        used = np.concatenate([used_nodes, used_samples], axis=1)
        counts = used.sum(axis=1)
        gaps = np.flatnonzero((used[:, 1:] > used[:, :-1]).any(axis=1))
        packed = first_marked(used[gaps], used.shape[1]).indices
        offsets[gaps], jumps[gaps] = offsets[gaps[:, None], packed], jumps[gaps[:, None], packed]
        return offsets, jumps, counts

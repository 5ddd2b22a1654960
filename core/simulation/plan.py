"""The kriging weights along one path, solved once for all the realizations that share it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..compute.threads import map_in_order, slices
from ..feedback import Feedback
from ..grid import Grid
from ..kriging.neighborhood import SampleIndex, Search, apply_metric, first_marked, has_one_ellipsoid, search_metric
from ..kriging.system import kriging_weights
from ..variogram.models import Model
from .path import Level, multigrid_path

_CENTER_TOLERANCE = 1e-5  # in cells: a sample this close to a center is on it
_SYSTEMS_AT_ONCE = 2048


class Plan(NamedTuple):
    """Node i of the path is cell `cells[i]`, and is drawn by rule `rules[i]`.

    Rule r adds `deviations[r]` times a normal deviate to a weighted sum of earlier values. Its terms run from
    `starts[r]` to `starts[r + 1]` in `weights` and `jumps`. A jump leads from the node's cell to a neighbor, in
    an array that holds all cells and then all samples.
    """

    cells: Array
    rules: Array
    starts: Array
    jumps: Array
    weights: Array
    deviations: Array
    stage_ends: Array


class _Rules(NamedTuple):
    counts: Array
    jumps: Array
    weights: Array
    deviations: Array


def centered_cells(grid: Grid, coordinates: Array) -> Array:
    """For each sample, the flat index of the cell on whose center it lies, or -1."""
    located = grid.locate(coordinates)
    nearest = np.round(located)
    centered = ((np.abs(located - nearest) < _CENTER_TOLERANCE) & (nearest >= 0) & (nearest < grid.shape)).all(axis=1)
    cells = np.full(len(coordinates), -1)
    cells[centered] = np.ravel_multi_index(nearest[centered].astype(np.int64).T, grid.shape)
    # Of two samples on one center, the second stays an ordinary neighbor.
    repeated = np.ones(len(cells), dtype=bool)
    repeated[np.unique(cells, return_index=True)[1]] = False
    return np.where(repeated, -1, cells)


class Planner:
    """Makes plans for one grid, model and set of sample positions.

    The search has two parts, as in GSLIB: a node takes its nearest earlier nodes, and also the nearest samples
    that are no farther than those. Dense logs therefore never crowd out the nodes, and samples keep their true
    positions. Only nodes that have a sample in reach need a system of their own.
    """

    def __init__(self, grid: Grid, coordinates: Array, model: Model, search: Search) -> None:
        self._grid, self._model, self._search = grid, model, search
        self._metric = search_metric(model, grid.dimensions)
        self._cell_jumps = np.array([grid.rows * grid.columns, grid.columns, 1], dtype=np.int32)
        self._sample_cells = centered_cells(grid, coordinates)
        self._samples = coordinates - grid.first_center
        centered = self._sample_cells >= 0
        self._samples[centered] = self._grid.displacement_of(self._sample_cells[centered])
        self._index = SampleIndex(self._samples, self._metric)

    def plan(self, generator: np.random.Generator, feedback: Feedback) -> Plan:
        step_metric = apply_metric(self._metric, self._grid.steps).T
        remoteness = None if has_one_ellipsoid(self._model) else self._remoteness
        levels = list(multigrid_path(self._grid.shape, step_metric, self._search, generator, remoteness))
        node_rules = [np.empty_like(level.patterns) for level in levels]
        informed = list(map_in_order(self._nodes_near_samples, levels, feedback))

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
        """Falling covariance, had each structure the exponential shape, which never rises again or ties at 0.

        It follows each structure's own axes, where one ellipsoid would miss the stripes of a zonal one.
        """
        offsets = self._grid.displacement(steps)
        parts = [part for part in self._model.structures if part.sill > 0]
        logarithms = [np.log(part.sill) - 3 * part.anisotropy.reduced_distance(offsets) for part in parts]
        return -np.round(np.logaddexp.reduce(logarithms), 8)

    def _nodes_near_samples(self, level: Level) -> Array:
        near = np.zeros(len(level.cells), dtype=bool)
        for part in slices(len(near), 65536):
            reach = level.reach[level.patterns[part]]
            near[part] = self._index.nearest(self._grid.displacement_of(level.cells[part]), 1, reach).counts
        return np.flatnonzero(near)

    def _rules(self, level: Level, patterns: Array, cells: Array | None) -> _Rules:
        steps, counts = level.offsets[patterns], level.counts[patterns]
        offsets, jumps = self._grid.displacement(steps), steps @ self._cell_jumps
        if cells is not None:
            offsets, jumps, counts = self._with_samples(cells, level.reach[patterns], offsets, jumps, counts)
        weights, variances = kriging_weights(self._model, offsets, counts)
        used = np.arange(jumps.shape[1]) < counts[:, None]
        return _Rules(counts, jumps[used], weights[used].astype(np.float32), np.sqrt(variances).astype(np.float32))

    def _with_samples(
        self, cells: Array, reach: Array, offsets: Array, jumps: Array, counts: Array
    ) -> tuple[Array, Array, Array]:
        positions = self._grid.displacement_of(cells)
        samples, sample_counts = self._index.nearest(positions, self._search.neighbors, reach)
        samples = samples[:, : sample_counts.max()]
        used_nodes = np.arange(jumps.shape[1]) < counts[:, None]
        used_samples = np.arange(samples.shape[1]) < sample_counts[:, None]
        # A sample on a center and that cell's node are one point, which must enter a system only once.
        rows, columns = np.nonzero(used_samples & (self._sample_cells[samples] >= 0))
        twin_jumps = self._sample_cells[samples[rows, columns]] - cells[rows]
        used_samples[rows, columns] = ~((jumps[rows] == twin_jumps[:, None]) & used_nodes[rows]).any(axis=1)

        offsets = np.concatenate([offsets, self._samples[samples] - positions[:, None]], axis=1)
        jumps = np.concatenate([jumps, self._grid.cell_count + samples - cells[:, None]], axis=1, dtype=np.int32)
        used = np.concatenate([used_nodes, used_samples], axis=1)
        counts = used.sum(axis=1)
        gaps = np.flatnonzero((used[:, 1:] > used[:, :-1]).any(axis=1))
        packed = first_marked(used[gaps], used.shape[1]).indices
        offsets[gaps], jumps[gaps] = offsets[gaps[:, None], packed], jumps[gaps[:, None], packed]
        return offsets, jumps, counts

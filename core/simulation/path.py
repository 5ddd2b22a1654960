"""Multigrid paths that repeat by tile.

A path visits a coarse lattice first and then ever finer ones, so that long ranges survive a small neighborhood.
Within a level the order is random inside one tile and the same in every tile. Nodes at the same place in their
tiles then see the same pattern of earlier neighbors, and share one kriging system. A tile is wider than a
neighborhood, so those nodes never need each other: they form a stage, which can be drawn all at once.

Indices are (layer, row, column) throughout.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np

from ..common.arrays import Array
from ..compute.threads import slices
from ..kriging.neighborhood import Search, apply_metric, first_marked

_COARSEST_NODES = 32
_SMALLEST_TILE = 8
_RANKED_STEPS = 8192  # how many of the nearest steps are ranked by their remoteness
_EARLIER = -1  # the rank of nodes that a coarser level has visited


@dataclass(frozen=True)
class Level:
    """The nodes that one lattice adds, in the order of their visits, and their patterns of earlier nodes."""

    cells: Array  # flat index of each node
    patterns: Array  # each node's pattern
    stage_sizes: Array
    offsets: Array  # [pattern, neighbor, axis], in cells, nearest first
    counts: Array  # each pattern's number of neighbors
    reach: Array  # how far each pattern looked, under the search metric


@dataclass(frozen=True)
class _Lattice:
    """Every `strides`-th cell along each axis from `first`, with `counts` nodes along each."""

    strides: Array
    first: Array
    counts: Array

    @classmethod
    def through(cls, anchor: Array, strides: Array, shape: Array) -> _Lattice:
        """Build the lattice with these strides that holds the cell `anchor`, on a grid of that shape."""
        first = anchor % strides
        return cls(strides, first, -((first - shape) // strides))


class _Template(NamedTuple):
    """Lattice steps to candidate neighbors, the best first, and the distance within which they were sought."""

    steps: Array
    distances: Array
    horizon: float


def multigrid_path(
    shape: tuple[int, int, int],
    metric: Array,
    search: Search,
    generator: np.random.Generator,
    remoteness: Callable[[Array], Array] | None = None,
) -> Iterator[Level]:
    """Yield the levels of one random path, the coarsest first.

    `metric` takes a step in indices to the search's space. Neighbors are the nearest there. If `remoteness` gives a
    second ranking of steps, twice as many are taken, from both rankings in turn.
    """
    anchor = generator.integers(shape)
    lattices = [_Lattice.through(anchor, np.ones(3, dtype=np.int64), np.array(shape))]
    while lattices[-1].counts.prod() > _COARSEST_NODES:
        # Only the most closely spaced axes are thinned, so that coarse lattices are about even in the model's eyes.
        finer = lattices[-1]
        spacing = np.where(finer.counts > 1, finer.strides * np.linalg.norm(metric, axis=0), np.inf)
        strides = finer.strides * np.where(spacing < 1.45 * spacing.min(), 2, 1)
        lattices.append(_Lattice.through(anchor, strides, np.array(shape)))
    neighbors = search.neighbors * (1 if remoteness is None else 2)
    coarser = None
    for lattice in reversed(lattices):
        thinning = 8 if coarser is None else int((coarser.strides // lattice.strides).prod())
        # Enough candidates to fill a neighborhood at the start of the level and at the grid's edge.
        wanted = 3 * thinning * max(neighbors, _COARSEST_NODES // 3 if coarser is None else 0)
        pool = wanted if remoteness is None else max(wanted, _RANKED_STEPS)
        template = _template(lattice.counts, metric * lattice.strides, pool, search.radius)
        if remoteness is not None:
            ranks = np.argsort(np.argsort(remoteness(template.steps * lattice.strides), kind="stable"))
            kept = np.argsort(np.minimum(ranks, np.arange(len(ranks))), kind="stable")[:wanted]
            template = template._replace(steps=template.steps[kept], distances=template.distances[kept])
        yield _level(shape, lattice, coarser, template, neighbors, generator)
        coarser = lattice


def _level(
    shape: tuple[int, int, int],
    lattice: _Lattice,
    coarser: _Lattice | None,
    candidates: _Template,
    neighbors: int,
    generator: np.random.Generator,
) -> Level:
    """Order the nodes that a lattice adds to the coarser one, and find their patterns of earlier neighbors."""
    template, distances, horizon = candidates
    span = np.abs(template).max(axis=0, initial=0)
    tile = np.minimum(np.maximum(span + 2 - span % 2, _SMALLEST_TILE), lattice.counts)
    ranks = generator.permutation(tile.prod()).astype(np.int32).reshape(tile)
    if coarser is not None:
        thinning = coarser.strides // lattice.strides
        starts = (coarser.first - lattice.first) // lattice.strides
        ranks[tuple(slice(start, None, step) for start, step in zip(starts, thinning))] = _EARLIER

    # Along each axis, positions are alike if they agree in their place in the tile and in the edges within reach.
    examples, kinds = zip(*(_alike_positions(*axis) for axis in zip(lattice.counts, tile, span)))
    positions = np.stack(np.meshgrid(*examples, indexing="ij"), axis=-1).reshape(-1, 3)
    position_ranks = ranks[tuple((positions % tile).T)]
    is_new = position_ranks != _EARLIER
    columns, counts = _earlier_neighbors(positions[is_new], template, ranks, lattice.counts, neighbors)
    reach = np.full(len(counts), horizon)
    full = counts == neighbors
    if full.any():
        reach[full] = distances[columns[full]].max(axis=1)

    node_kinds = _outer_sum(kinds, [len(example) for example in examples])
    sort_key = (position_ranks + 1).astype(np.uint16 if ranks.size < 2**16 else np.uint32)[node_kinds]
    sizes = np.bincount(sort_key)
    order = np.argsort(sort_key, kind="stable")[sizes[0] :]  # a radix sort, on 16 bits
    indices = [
        first + stride * np.arange(n) for first, stride, n in zip(lattice.first, lattice.strides, lattice.counts)
    ]
    return Level(
        cells=_outer_sum(indices, shape)[order],
        patterns=(np.cumsum(is_new, dtype=np.int32) - 1)[node_kinds[order]],
        stage_sizes=sizes[1:][sizes[1:] > 0],
        offsets=(template * lattice.strides).astype(np.int32)[columns],
        counts=counts,
        reach=reach,
    )


def _outer_sum(indices: tuple[Array, ...] | list[Array], shape: tuple[int, ...] | list[int]) -> Array:
    """Return the flat index of every combination of a layer, a row and a column."""
    layers, rows, columns = (part.astype(np.int32) for part in indices)
    return ((layers[:, None, None] * shape[1] + rows[:, None]) * shape[2] + columns).ravel()


def _alike_positions(count: int, period: int, span: int) -> tuple[Array, Array]:
    """Return one example of each kind of position along an axis, and each position's kind."""
    position = np.arange(count)
    near_edge = (position < span) | (position >= count - span)
    _, examples, kinds = np.unique(np.where(near_edge, period + position, position % period), True, True)
    return examples, kinds


def _template(counts: Array, metric: Array, wanted: int, radius: float) -> _Template:
    """List about `wanted` of the nearest lattice steps within the radius, the nearest first."""
    active = counts > 1
    if not active.any():
        return _Template(np.zeros((0, 3), dtype=np.int64), np.zeros(0), radius)
    form = (metric.T @ metric)[np.ix_(active, active)]
    half_widths = np.zeros(3)
    half_widths[active] = np.sqrt(np.abs(np.diag(np.linalg.inv(form))))
    unit = float(np.sqrt(np.diag(form).min()))
    horizon = unit
    while True:
        span = np.minimum(np.ceil(horizon * half_widths), counts - 1).astype(np.int64)
        steps = np.indices(tuple(2 * span + 1)).reshape(3, -1).T - span
        # Rounded, so that equal distances tie in the same way in any unit of length.
        distances = np.round(np.linalg.norm(apply_metric(metric, steps), axis=1) / unit, 6) * unit
        if (span == counts - 1).all():
            horizon = np.inf
        if horizon >= radius or np.count_nonzero(distances <= horizon) > wanted:
            break
        horizon *= 1.5
    order = np.argsort(distances, kind="stable")[1:]
    if len(order) > wanted:
        horizon = min(horizon, distances[order[wanted - 1]])
    horizon = min(horizon, radius)
    order = order[distances[order] <= horizon]
    return _Template(steps[order], distances[order], float(horizon))


def _earlier_neighbors(
    positions: Array, template: Array, ranks: Array, counts: Array, most: int
) -> tuple[Array, Array]:
    """Find for each position the first template steps that land on a node visited before it, and how many."""
    # The tile of ranks repeated past its edges, so that a step is one addition to a flat index.
    span = np.abs(template).max(axis=0, initial=0)
    around = ranks[np.ix_(*(np.arange(-reach, size + reach) % size for reach, size in zip(span, ranks.shape)))]
    homes = np.ravel_multi_index((positions % ranks.shape + span).T, around.shape)
    moves = template @ np.array([around.shape[1] * around.shape[2], around.shape[2], 1])
    flat = around.ravel()
    columns = np.zeros((len(positions), min(most, len(template))), dtype=np.int32)
    found = np.zeros(len(positions), dtype=np.int64)
    for part in slices(len(positions), 2048):
        earlier = flat[homes[part, None] + moves] < flat[homes[part, None]]
        for axis in np.flatnonzero(span):
            distinct, which = np.unique(positions[part, axis], return_inverse=True)
            landing = distinct[:, None] + template[:, axis]
            earlier &= ((landing >= 0) & (landing < counts[axis]))[which]
        columns[part], found[part] = first_marked(earlier, most)
    return columns, found

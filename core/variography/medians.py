"""Exact medians of the pairs' absolute differences, in two passes that never hold all the pairs.

The first counts the differences in narrow buckets, and the second collects the buckets that hold a median. The bits of
a positive float sort as it does, so their upper part is a logarithmic bucket. A pair's place among the counts is
slot × buckets + bucket.
"""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array
from ..common.feedback import Feedback, Portion
from ..compute.backend import Kernel, preferring_numba
from ..compute.threads import slices
from .boxes import BLOCK, BOX
from .pair_kernels import BOX_HELPERS, BOX_PAIRS, Batch, Tile, add_at, measure_box, tiles
from .pairs import PairFinder

Scale = tuple[int, int, int]  # the number of buckets, how many bits they drop, and the upper bits of the lowest

_OCTAVES = 32  # below the largest difference. Smaller ones share the lowest bucket
_BOXES_AT_ONCE = 512
_TURNS = 8  # sets of sums that take turns, or each addition would wait for the last


def median_differences(finder: PairFinder, values: Array, holds: Array, feedback: Feedback) -> Array:
    """Find the median absolute difference of each class.

    Parameters
    ----------
    finder : PairFinder
    values : ndarray, (samples,)
    holds : ndarray of bool, (classes, bins)
        The bins of each class.
    feedback : Feedback
        Takes progress.

    Returns
    -------
    ndarray, (3, directions, classes)
        The number of pairs, the sum of their distances, and the median, which is NaN with no pairs.
    """
    digits = min(max(len(values).bit_length() - 7, 0), 6)  # of the mantissa: few pairs need few buckets
    size, shift = _OCTAVES << digits, 52 - digits
    scale = (size, shift, (int(np.float64(np.ptp(values)).view(np.int64)) >> shift) - size + 1)
    values = finder.arrange(values)

    def count(batch: Batch, sums: Array) -> None:
        _COUNT(batch, values, scale, sums[finder.slots :], sums[: finder.slots])

    is_large = finder.cost([_COUNT, _COLLECT], passes=2).is_large
    with preferring_numba(is_large):
        sums = finder.accumulate(lambda: np.zeros(finder.slots * (size + 1)), count, Portion(feedback, 0, 0.5))
    distances = finder.by_direction(sums[: finder.slots]) @ holds.T
    counts = holds.astype(float) @ finder.by_direction(sums[finder.slots :].reshape(-1, size))
    cumulative = np.cumsum(counts, axis=2)
    pairs = cumulative[..., -1]
    middles = np.stack([(pairs - 1) // 2, pairs // 2], axis=-1)  # ranks, from 0
    buckets = (cumulative[:, :, None] <= middles[..., None]).sum(axis=-1)
    occupied = [(direction, lag, finder.slots_of(direction, holds[lag])) for direction, lag in np.argwhere(pairs)]
    wanted = np.zeros((size, finder.slots), dtype=bool)
    for direction, lag, in_class in occupied:
        wanted[buckets[direction, lag]] |= in_class

    with preferring_numba(is_large):
        places, differences, repeats = _collect(finder, values, scale, wanted.T.ravel(), Portion(feedback, 0.5, 1))
    slots, starts = places // size, np.searchsorted(places % size, np.arange(size + 1))
    medians = np.full(middles.shape, np.nan)
    for direction, lag, in_class in occupied:
        for side, bucket in enumerate(buckets[direction, lag]):
            rows = starts[bucket] + np.flatnonzero(in_class[slots[starts[bucket] : starts[bucket + 1]]])
            before = cumulative[direction, lag, bucket] - counts[direction, lag, bucket]
            place = np.searchsorted(before + np.cumsum(repeats[rows]), middles[direction, lag, side], side="right")
            medians[direction, lag, side] = differences[rows[place]]
    return np.array([pairs, distances, medians.mean(axis=-1)])


def _collect(finder: PairFinder, values: Array, scale: Scale, wanted: Array, feedback: Feedback) -> tuple[Array, ...]:
    """Return the places, differences and repeats of the pairs at the `wanted` places, in order of difference."""

    def collect(batch: Batch, found: list[tuple[Array, Array]]) -> None:
        for part in slices(len(batch.boxes), _BOXES_AT_ONCE):
            keys, count = np.empty((part.stop - part.start) * BOX_PAIRS, dtype=complex), np.zeros(1, dtype=np.int64)
            _COLLECT(batch._replace(boxes=batch.boxes[part]), values, scale, wanted, keys, count)
            # As distinct values with their counts, since rounded data can put most pairs on one value.
            found.append(np.unique(keys[: count[0]], return_counts=True))

    keys, repeats = map(np.concatenate, zip(*finder.accumulate(list, collect, feedback)))
    order = np.argsort(keys.imag)
    return keys.real[order].astype(np.int64), keys.imag[order], repeats[order].astype(np.int64)


def _locate_in_tile(tile: Tile, values: Array, scale: Scale) -> tuple[Array, Array]:
    size, shift, lowest = scale
    differences = tile.combine(np.subtract, values)
    places = np.abs(differences, out=differences).view(np.int64) >> shift
    np.maximum(places, lowest, out=places)
    places -= lowest
    places += tile.slots * size
    return differences, places


def _count_arrays(batch: Batch, values: Array, scale: Scale, counts: Array, distance_sums: Array) -> None:
    for tile in tiles(batch):
        add_at(counts[:, None], _locate_in_tile(tile, values, scale)[1], None)
        add_at(distance_sums[:, None], tile.slots, tile.distances)


def _collect_arrays(batch: Batch, values: Array, scale: Scale, wanted: Array, keys: Array, count: Array) -> None:
    for tile in tiles(batch):
        differences, places = _locate_in_tile(tile, values, scale)
        kept = np.flatnonzero(wanted.take(places))
        keys[count[0] : count[0] + len(kept)] = places[kept] + 1j * differences[kept]
        count[0] += len(kept)


def _differences(values: Array, start: int, column: int, differences: Array) -> None:
    own, at = values[column], column % BOX * BLOCK
    for index in range(len(differences) // BOX):
        differences[np.uint64(at + index)] = abs(own - values[np.uint64(start + index)])


def _places(slots: Array, offset: int, bits: Array, scale: Scale, places: Array) -> None:
    size, shift, lowest = scale
    for pair in range(len(slots)):
        slots[pair] += offset
        places[pair] = slots[pair] * size + max((bits[pair] >> shift) - lowest, 0)


def _locate_in_box(
    batch: Batch,
    box: int,
    values: Array,
    scale: Scale,
    distances: Array,
    differences: Array,
    slots: Array,
    places: Array,
) -> None:
    offset = measure_box(batch, box, distances, slots)
    for member in range(BOX):
        _differences(values, batch.start, batch.boxes[box, 0] + member, differences)
    _places(slots, offset, differences.view(np.int64), scale, places)


def _count_loops(batch: Batch, values: Array, scale: Scale, counts: Array, distance_sums: Array) -> None:
    distances, differences = np.empty(BOX_PAIRS), np.empty(BOX_PAIRS)
    slots, places = np.empty(BOX_PAIRS, dtype=np.int32), np.empty(BOX_PAIRS, dtype=np.uint32)
    partial_sums = np.zeros(len(distance_sums) * _TURNS)
    for box in range(len(batch.boxes)):
        _locate_in_box(batch, box, values, scale, distances, differences, slots, places)
        for pair in range(len(slots)):
            counts[places[pair]] += 1.0
            partial_sums[np.uint32(slots[pair] * _TURNS + pair % _TURNS)] += distances[pair]
    for place in range(len(partial_sums)):
        distance_sums[place // _TURNS] += partial_sums[place]


def _collect_loops(batch: Batch, values: Array, scale: Scale, wanted: Array, keys: Array, count: Array) -> None:
    distances, differences = np.empty(BOX_PAIRS), np.empty(BOX_PAIRS)
    slots, places = np.empty(BOX_PAIRS, dtype=np.int32), np.empty(BOX_PAIRS, dtype=np.uint32)
    for box in range(len(batch.boxes)):
        _locate_in_box(batch, box, values, scale, distances, differences, slots, places)
        for pair in range(len(slots)):
            if wanted[places[pair]]:
                keys[count[0]] = complex(places[pair], differences[pair])
                count[0] += 1


_HELPERS = (*BOX_HELPERS, _differences, _places, _locate_in_box)
_COUNT = Kernel(_count_loops, _count_arrays, helpers=_HELPERS, seconds=2.0)
_COLLECT = Kernel(_collect_loops, _collect_arrays, helpers=_HELPERS, seconds=2.0)

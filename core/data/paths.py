"""The paths that the samples of wells follow on the map."""

from __future__ import annotations

import math

import numpy as np
from scipy import sparse, spatial
from scipy.sparse import csgraph

from ..common.arrays import Array, group_means, row_groups

_FEWEST_POSITIONS = 20
_LEAST_STEEPNESS = 0.5  # Z over map distance: a hole 63° from the vertical, and steeper than most horizons dip
_SMALLEST_FIELD = 200  # map units across; a smaller one may be in kilometers or degrees, where any slope is steep


def trimmed_diagonal(positions: Array) -> float:
    """Measure the diagonal of the field, trimmed so that a few wells with wild coordinates do not change it."""
    trimmed = len(positions) // 5
    ordered = np.sort(positions, axis=0)
    return float(np.linalg.norm(ordered[-1 - trimmed] - ordered[trimmed]))


def _connected(pairs: Array, count: int) -> Array:
    """Number the groups of `count` items that (pairs, 2) of indices join."""
    links = sparse.coo_matrix((np.ones(len(pairs)), pairs.T), shape=(count, count))
    return csgraph.connected_components(links, directed=False)[1]


def _linked_groups(points: Array, reach: float) -> Array:
    """Number the chains of points that are each within `reach` of the next."""
    return _connected(spatial.cKDTree(points).query_pairs(reach, output_type="ndarray"), len(points))


def repeat_groups(coordinates: Array) -> Array:
    """Number (samples, dimensions) so that those closer than a thousandth of the well spacing share a number."""
    exact = row_groups(coordinates)
    points = group_means(exact, coordinates)
    positions = group_means(row_groups(points[:, :2]), points[:, :2])
    tolerance = np.full(points.shape[1], 1e-3 * trimmed_diagonal(positions) / math.sqrt(len(positions)))
    if points.shape[1] == 1 or np.ptp(positions, axis=0).min() == 0:  # on a line, wells are closer
        tolerance /= math.sqrt(len(positions))
    tolerance[2:] = 1e-7 * np.ptp(points[:, 2:], axis=0)
    scaled = (points - points[0]) / np.where(tolerance > 0, tolerance, 1.0)
    return _linked_groups(scaled, 1.0)[exact]


def close_trails(plan: Array, steps: int = 6) -> Array | None:
    """Group map positions, (samples, 2), into trails, or give None if they are as far apart as wells are.

    A trail bridges gaps of so many usual `steps`.
    """
    locations = row_groups(plan)
    distinct = group_means(locations, plan)
    if len(distinct) < _FEWEST_POSITIONS:
        return None
    step = float(np.median(spatial.cKDTree(distinct).query(distinct, k=2)[0][:, 1]))
    if step > 0.1 * trimmed_diagonal(distinct) / math.sqrt(len(distinct)):
        return None
    reach = steps * step
    while True:  # a steep well's steps are far shorter than another's, so the reach grows toward the well spacing
        cells = np.floor((distinct - distinct[0]) / reach)
        cell_of = row_groups(cells)
        trails = _linked_groups(group_means(cell_of, cells), 1.5)[cell_of]
        wider = 0.01 * trimmed_diagonal(group_means(trails, distinct)) / math.sqrt(trails.max() + 1)
        if wider < 1.2 * reach:
            return trails[locations]
        reach = wider


def steep_trails(plan: Array, depths: Array) -> Array | None:
    """Group (samples, 2) into trails along which their depths, (samples,), run steeply one way, or give None.

    Picks on a surface follow lines too, but gently. Wells on a platform differ steeply in depth, but in no order.
    """
    locations = row_groups(plan)
    distinct, levels = np.hsplit(group_means(locations, np.column_stack([plan, depths])), [2])
    if len(distinct) < _FEWEST_POSITIONS or np.linalg.norm(np.ptp(distinct, axis=0)) < _SMALLEST_FIELD:
        return None
    distances, nearest = spatial.cKDTree(distinct).query(distinct, k=5)
    first, second = (levels[nearest[:, 1:3], 0] - levels).T
    is_down = (first * second < 0) & (np.abs(first - second) >= _LEAST_STEEPNESS * distances[:, 1:3].sum(axis=1))
    is_down &= distances[:, 4] > 1.5 * distances[:, 1]  # on a line, not in a lattice
    is_alone = (np.bincount(locations) > 2) & ~is_down  # a vertical well is no evidence either way
    if is_down.sum() < max(0.55 * (~is_alone).sum(), _FEWEST_POSITIONS / 2):
        return None
    # Where holes come close to each other, as under a platform, the nearest samples are in no order.
    is_near = ~is_alone[:, None] & (distances[:, 1:] <= 2 * np.median(distances[is_down, 1]))
    is_near[is_down, :2] = True
    pairs = np.column_stack([np.nonzero(is_near)[0], nearest[:, 1:][is_near]])
    return _connected(pairs, len(distinct))[locations]


def group_by_path(coordinates: Array) -> Array:
    """Group log samples, (samples, 3), by map position, following the positions along a deviated well."""
    plan = coordinates[:, :2]
    steep = steep_trails(plan, coordinates[:, 2])
    close = close_trails(plan) if steep is None else close_trails(plan, 2)
    if close is None or steep is None:
        return next((trails for trails in (close, steep) if trails is not None), row_groups(plan))
    # The steps lengthen as a well builds angle, which breaks a close trail where a steep one goes on.
    pairs = np.unique(np.column_stack([close, close.max() + 1 + steep]), axis=0)
    return _connected(pairs, pairs.max() + 1)[close]

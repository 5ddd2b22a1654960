"""Whether the wells are a fair sample of the map, which cross-validation cannot tell: it tests only where they are."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy import spatial

from ..common.arrays import Array, fixed_subsample, group_means, rank_correlation, ranks_of
from ..common.messages import Message, readable_number
from ..data.grid import Grid
from ..data.well_cells import cells_holding
from ..data.wells import Wells
from ..modeling.random_function import RandomFunction
from .constraint import EXTRAPOLATED, Constraint

_FEWEST_WELLS = 8
_MUCH_EXTRAPOLATED = 0.2, 0.5  # of the map, with many wells and with few
_LEFT_BY_CHANCE = 3  # wells' shares of the map: random wells seldom leave more of it extrapolated
_MATERIAL_SHIFT = 0.15  # of the wells' standard deviation
_LAYOUTS = 39  # random ones, all of which the wells must be more crowded than
_MOST_WELLS = 300  # in each
_NEIGHBORS = 3
_RASTER_DEVIATE = 2.576  # which random wells pass once in 100
_CORRELATION_DEVIATE, _LEAST_CORRELATION = 1.645, 0.3


@dataclass(frozen=True)
class Siting:
    """Where the wells lie on the map.

    Attributes
    ----------
    extrapolated : float
        The share of the map whose constraint is under 0.1.
    clustered_on : "highs", "lows" or None
        The values that the wells were found to favor. None does not prove a fair sample: the tests miss a mild
        preference, such as that of a few infill wells among many, and need 8 wells.
    reaches_far : bool
        Whether more of the map is extrapolated than random wells would leave.
    is_tested : bool
        Whether the map has enough wells to tell.
    findings : tuple of Message
        What is material, in words and figures. Each is also a warning of the run.
    """

    extrapolated: float
    clustered_on: str | None
    reaches_far: bool
    is_tested: bool
    findings: tuple[Message, ...]

    @classmethod
    def of(cls, random_function: RandomFunction, grid: Grid) -> Siting:
        """Judge the wells of a random function against a map.

        Parameters
        ----------
        random_function : RandomFunction
            With the wells, and any secondary or trend raster.
        grid : Grid
            Only the cells that get a value count, and the wells in them.

        Returns
        -------
        Siting
        """
        wells, trend, secondary = random_function.wells, random_function.trend, random_function.secondary
        places, constraint = Constraint(wells, grid).sampled()
        extrapolated = float(np.mean(constraint < EXTRAPOLATED))
        reaches_far = bool(extrapolated > np.clip(_LEFT_BY_CHANCE / wells.well_count, *_MUCH_EXTRAPOLATED))
        on_map = _is_mapped(grid, wells.positions)
        positions, values = wells.positions[on_map], group_means(wells.well_index, wells.values)[on_map]
        is_tested, found = bool(len(values) >= _FEWEST_WELLS and np.ptp(values) > 0), []
        raster = secondary.secondary_raster.sample if secondary else trend and trend.form.covariate
        if is_tested:
            found = [
                _on_a_raster(positions, values, raster, places) if raster else None,
                _crowded(positions, values, grid),
                _on_a_crest(positions, values) if reaches_far else None,
            ]
        shift, evidence = next(filter(None, found), (0.0, None))
        findings = []
        if evidence:
            findings.append(
                Message(
                    "The wells are clustered on {side}: {evidence}. Cross-validation cannot test the rest of the "
                    "map, where the true values may be {way} than it shows.",
                    side=Message("large values") if shift > 0 else Message("small values"),
                    evidence=evidence,
                    way=Message("smaller") if shift > 0 else Message("greater"),
                )
            )
        if reaches_far:
            findings.append(
                Message(
                    "{share:.0f} % of the map is extrapolated, far outside the wells or cut off from them. "
                    "Cross-validation cannot test that part, and if the wells were drilled on the best ground it is "
                    "too optimistic. OUTPUT_CONSTRAINT shows where. {remedy}",
                    remedy=Message("There the map is only as good as the raster that guides it.")
                    if raster
                    else Message("A boundary or a seismic surface would help."),
                    share=100 * extrapolated,
                )
            )
        side = None if evidence is None else "highs" if shift > 0 else "lows"
        return cls(extrapolated, side, reaches_far, is_tested, tuple(findings))


def _is_mapped(grid: Grid, positions: Array) -> Array:
    cells = cells_holding(Grid(*grid.plan), positions)
    return (cells >= 0) & grid.mapped.ravel()[cells]


def _on_a_raster(
    positions: Array, values: Array, raster: Callable[[Array], Array], places: Array
) -> tuple[float, Message] | None:
    """Compare a raster at the wells with the same over the map. Random wells rank evenly, however smooth it is."""
    at_wells, over_map = raster(positions), raster(places)
    over_map = np.sort(over_map[np.isfinite(over_map)])
    if len(over_map) == 0 or not np.isfinite(at_wells).all():
        return None
    ranks = (np.searchsorted(over_map, at_wells) + np.searchsorted(over_map, at_wells, "right")) / (2 * len(over_map))
    if np.ptp(ranks) == 0:
        return None
    deviations = (ranks.mean() - 0.5) * math.sqrt(12)
    shift = deviations * np.corrcoef(ranks, ranks_of(values))[0, 1]
    if abs(deviations) * math.sqrt(len(values)) < _RASTER_DEVIATE or abs(shift) < _MATERIAL_SHIFT:
        return None
    return shift, Message(
        "the raster's value at the average well is greater than on {share:.0f} % of the map, where 50 % would be fair, "
        "and the maps allow only for what the raster explains",
        share=100 * ranks.mean(),
    )


def _crowded(positions: Array, values: Array, grid: Grid) -> tuple[float, Message] | None:
    """Tell whether the wells crowd more than random ones, and in such a way that it shifts their mean."""
    places = _within_outline(positions)
    places = places[_is_mapped(grid, places)]
    if len(places) < 2 * min(len(positions), _MOST_WELLS):
        return None
    by_area = values[spatial.cKDTree(positions).query(places)[1]].mean()
    if abs(values.mean() - by_area) < _MATERIAL_SHIFT * values.std():
        return None
    chosen, generator = positions[fixed_subsample(len(positions), _MOST_WELLS)], np.random.default_rng(0)
    layouts = (generator.choice(places, len(chosen), replace=False) for _ in range(_LAYOUTS))
    own = _looseness(chosen, grid)
    if any(_looseness(each, grid) <= own for each in layouts):
        return None
    return values.mean() - by_area, Message(
        "they average {plain}, but {by_area} when each counts by the area around it",
        plain=readable_number(values.mean(), 4),
        by_area=readable_number(by_area, 4),
    )


def _looseness(positions: Array, grid: Grid) -> float:
    """Average the logarithm of the distance from each well to its few nearest."""
    distances = spatial.cKDTree(positions).query(positions, _NEIGHBORS + 1)[0][:, 1:].mean(axis=1)
    return float(np.log(np.maximum(distances, 1e-6 * grid.cell_width)).mean())


def _within_outline(positions: Array) -> Array:
    """Scatter a few thousand points evenly over the area that the wells were drilled in, or along their line."""
    center = positions.mean(axis=0)
    axes = np.linalg.svd(positions - center, full_matrices=False)[2]
    turned, edges = (positions - center) @ axes.T, np.zeros((0, 3))
    if not Wells(positions, np.zeros(len(positions))).is_on_a_line:
        # That area is larger than their convex hull, by about the share of the wells that are its corners.
        turned /= math.sqrt(max(1 - len(spatial.ConvexHull(turned).vertices) / len(turned), 0.5))
        edges = spatial.ConvexHull(turned).equations
    points = turned.min(axis=0) + np.ptp(turned, axis=0) * np.random.default_rng(0).random((4000, 2))
    return points[(points @ edges[:, :2].T + edges[:, 2] <= 0).all(axis=1)] @ axes + center


def _on_a_crest(positions: Array, values: Array) -> tuple[float, Message] | None:
    """Tell whether the values fall, or rise, from the middle of the wells to their outline."""
    directions, sizes, _ = np.linalg.svd(positions - positions.mean(axis=0), full_matrices=False)
    distances = np.linalg.norm(directions[:, sizes > 0.1 * sizes[0]], axis=1)
    is_outer = distances > np.median(distances)
    if not is_outer.any():
        return None
    correlation = rank_correlation(distances, values)
    inner, outer = values[~is_outer].mean(), values[is_outer].mean()
    least = max(_LEAST_CORRELATION, _CORRELATION_DEVIATE / math.sqrt(len(values) - 1))
    if correlation * np.sign(outer - inner) < least:
        return None
    return inner - outer, Message(
        "the inner half of them average {inner} and the outer half {outer}, and the map reaches far past them",
        inner=readable_number(inner, 4),
        outer=readable_number(outer, 4),
    )

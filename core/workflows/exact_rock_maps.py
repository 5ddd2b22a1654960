"""Making and storing the exact maps of rock properties, from the exact maps of porosity."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple, cast

import numpy as np

from ..common.arrays import Array, fixed_subsample
from ..common.feedback import Feedback, Named, cancelable
from ..data.grid import Grid
from ..data.maps import Maps
from ..data.well_cells import cell_centers
from ..estimation.estimates import grid_tiles, tiles_of
from ..estimation.exact_maps import ExactMaps
from ..formats.stored import Output, collect_maps, scratch_stack
from ..reservoir.geomechanics.compaction import SummedCompaction
from ..reservoir.geomechanics.exact import ExactRockMaps, Relation, RockMap
from ..reservoir.geomechanics.properties import RockProperty
from ..stats.summary import Statistics, watch_probabilities
from .summarizing import fits_in_memory


def exact_sample(porosity: ExactMaps, grid: Grid) -> Array:
    """Take an even sample of the values that realizations would have, as a flat array with no NaN."""
    cells = np.flatnonzero(np.broadcast_to(grid.mapped, grid.shape))
    distribution = porosity.distribution(cell_centers(grid, cells[fixed_subsample(len(cells), 200)]))
    values = np.concatenate([distribution.quantile(level) for level in np.linspace(0.025, 0.975, 20)])
    return values[~np.isnan(values)]


class AskedMap(NamedTuple):
    """One property to map exactly."""

    source: RockProperty | SummedCompaction
    relation: Relation
    statistics: Statistics
    output: Output


def exact_rock_maps(
    porosity: ExactMaps, of_porosity: Maps, asked: Mapping[str, AskedMap], feedback: Feedback
) -> dict[str, Maps]:
    """Make the exact maps of several properties in one pass over the grid, and then store each by itself."""
    grid, crs, maps, first = cast(Grid, of_porosity.grid), of_porosity.crs, {}, 0
    runs = [each.source.describe(of_porosity.run) for each in asked.values()]
    named = [Named(feedback, 1, 1, run["field"]) for run in runs]
    wanted = [
        RockMap(
            relation,
            getattr(source, "load", None),
            statistics.with_ensemble_threshold(source, told, run.get("data_middle")),
        )
        for (source, relation, statistics, _), told, run in zip(asked.values(), named, runs)
    ]
    bands, beside = ExactRockMaps(porosity, grid, wanted), next(iter(asked.values())).output
    with scratch_stack(None if fits_in_memory(grid, len(bands.names)) else beside) as scratch:
        together = list(collect_maps(bands.names, tiles_of(bands, grid, feedback), grid, {}, crs, scratch).values())
        for (name, each), (*_, statistics), run, told in zip(asked.items(), wanted, runs, named):
            own, first = together[first : first + len(statistics.names)], first + len(statistics.names)
            tiles = (
                (window, np.array([band[window] for band in own])) for window in cancelable(grid_tiles(grid), feedback)
            )
            watched = watch_probabilities(tiles, statistics.names, told)
            run = {**run, **statistics.describe()}
            maps[name] = collect_maps(statistics.names, watched, each.source.grid, run, crs, each.output)
    return maps

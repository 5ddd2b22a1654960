"""What the work on stacks of rock shares: numbers that may be maps, samples, records and true thickness."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any, Callable, Union

import numpy as np

from ...common.arrays import Array, fixed_subsample
from ...data.ensemble import Realizations
from ...data.grid import Grid

Quantity = Union[float, Callable[[Array], Array]]  # a constant, or a raster's values at map positions


def sample_of_values(source: Realizations) -> Array:
    """Take an even subsample of the values of up to 8 realizations, as a flat array with no NaN."""
    return thinned_values(source.realization(int(index)) for index in fixed_subsample(source.realizations, 8))


def thinned_values(fields: Iterable[Array]) -> Array:
    """Take up to 200,000 evenly spaced values of each array, as one flat array with no NaN."""
    known = [values[~np.isnan(values)] for values in fields]
    return np.concatenate([values[:: 1 + len(values) // 200_000] for values in known])


def without_data_statistics(run: Mapping[str, Any]) -> dict[str, Any]:
    """Copy the record of a run without the wells' median and middle range, which a derived property does not share."""
    return {key: value for key, value in run.items() if key not in ("data_median", "data_middle")}


def on_map(quantity: Quantity, grid: Grid) -> Array:
    """Evaluate a constant or a raster at the grid's cell centers, (rows, columns)."""
    if not callable(quantity):
        return np.full((grid.rows, grid.columns), quantity)
    return quantity(grid.centers(slice(grid.rows * grid.columns))[:, :2]).reshape(grid.rows, grid.columns)


def has_own_thickness(grid: Grid) -> bool:
    """Tell whether the layers have a true thickness: not in 2-D, nor for a stratigraphic position from 0 to 1."""
    return grid.z_min is not None and grid.layers * grid.layer_thickness > 1 + 1e-9

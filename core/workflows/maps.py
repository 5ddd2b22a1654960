"""The one-step workflow from wells to maps of a property."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property, reduce
from typing import Any, Callable, cast

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback
from ..common.public import public
from ..data.ensemble import Ensemble, Window
from ..data.grid import Grid
from ..data.maps import Maps
from ..diagnostics.constraint import Constraint
from ..diagnostics.cross_validation import CrossValidationScores
from ..diagnostics.misties import WellTies
from ..diagnostics.siting import Siting
from ..formats.stored import Output
from ..stats.summary import DEFAULT_QUANTILES
from .arguments import Choice, ModelLike, Numbers, ThresholdsLike, as_statistics
from .grids import GridLike
from .results import Modeled, constraint_maps
from .summarizing import MapOptions, Mapped, mapped_property
from .wells import WellsLike, as_wells


@dataclass(frozen=True)
class MapsResult(Modeled):
    """The maps of a property, and how far to trust them.

    Attributes
    ----------
    maps : Maps
        "median", the quantiles, "mean", "stddev" and the probabilities, each (layers, rows, columns).
    validation : CrossValidationScores or None
        Of each well hidden in turn. None with under 3 wells.
    ties : WellTies
        Each well against the median in its cell. `ties.table` lists them.
    siting : Siting
        Whether the wells are a fair sample of the map.
    """

    maps: Maps = field(repr=False)
    grid: Grid
    _draw: Callable[[], Ensemble] | None = field(repr=False)
    validation: CrossValidationScores | None
    ties: WellTies
    siting: Siting
    _mapped: Grid = field(repr=False)

    @cached_property
    def ensemble(self) -> Ensemble:
        """The realizations, which exact maps draw on first use. With `output`, it needs `output_realizations` too."""
        if self._draw is None:
            raise InputError("The realizations were not kept. Run it with output_realizations too, or with no output.")
        return self._draw()

    @property
    def extrapolated_fraction(self) -> float:
        """The share of the map whose `constraint` is under 0.1."""
        return self.siting.extrapolated

    def constraint(self, output: Output = None, feedback: Feedback = DEFAULT_FEEDBACK) -> Maps:
        """Map how far the wells constrain each cell, from 0 where it is extrapolated to 1 at a well.

        Parameters
        ----------
        output : path, optional
            A GeoTIFF to stream the result to, in place of holding it in memory.

        Returns
        -------
        Maps
            With the band "constraint", on the grid of the maps.
        """
        return constraint_maps(self.random_function.wells, self._mapped, self.maps, output, feedback)

    def constraint_preview(self, step: int) -> Array:
        """Compute the constraint of the middle layer alone, at every so many rows and columns, for a picture.

        Parameters
        ----------
        step : int

        Returns
        -------
        ndarray, (rows, columns)
        """
        grid, every = self._mapped, slice(None, None, step)
        return Constraint(self.random_function.wells, grid).window(Window(grid.layers // 2, every, every))

    def to_xarray(self) -> Any:
        """Give the maps as an `xarray.Dataset`."""
        return self.maps.to_xarray()


@public
def wells_to_maps(
    wells: WellsLike,
    grid: GridLike = None,
    model: ModelLike = None,
    *,
    field: str | None = None,
    thresholds: ThresholdsLike = (),
    quantiles: Numbers = DEFAULT_QUANTILES,
    method: Choice = "automatic",
    realizations: int | None = None,
    seed: int = 1,
    mirrored: bool = True,
    tie_wells: bool = False,
    output: Output = None,
    output_realizations: Output = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
    **options: Any,
) -> MapsResult:
    """Make median and probability maps of a property, and test them by hiding each well in turn.

    The wells are declustered, detrended where that helps and turned into normal scores. The maps are then computed
    exactly by multi-Gaussian kriging, or summarized from realizations as in Saavedra's thesis.

    Parameters
    ----------
    wells : Wells, path or table
        The samples. `field` names the property's column of a table; `read_wells` has more options.
    grid : Grid, GridOptions or float, optional
        A number is a cell size. By default it is a grid around the wells.
    model : Model, ModelRecord, text or path, optional
        The variogram model, with ranges in the unit of the coordinates. By default it is fitted.
    quantiles : sequence of float
        In percent. q10 is the low value.
    thresholds : text, number, Threshold or a sequence of them, optional
        Such as ">0.12; <=0.06", 0.12 or `above(0.12)`, in the property's unit.
        By default above a round number near the wells' median.
    method : "automatic", "exact" or "realizations"
        Automatic is exact unless you give `realizations`, `output_realizations`, `scheduler`, blocks or
        `conditional=False`. "sequential" or "conditioning" means realizations, drawn by that method of `simulate`.
    realizations : int, optional
        Where any are drawn, by default 100 to 2,000, by the size of the grid.
    tie_wells : bool
        Correct the maps and realizations so that the median in the cell of each well equals it. The correction fades
        within the well spacing.
    output, output_realizations : path, optional
        GeoTIFFs to stream the maps and the realizations to. With the first alone, the realizations are not kept.
    seed, mirrored, **options
        As for `simulate`, such as `secondary`, `trend`, `maximum` or `block_size`, but not `facies`.

    Returns
    -------
    MapsResult
    """
    wells = as_wells(wells, field, feedback)
    settings = MapOptions(as_statistics(quantiles, thresholds), method, tie_wells, output, output_realizations)
    options.update(realizations=realizations, seed=seed, mirrored=mirrored)
    with mapped_property(wells, grid, model, settings, options, feedback) as mapped:
        return maps_result(mapped, feedback)


def maps_result(mapped: Mapped, feedback: Feedback) -> MapsResult:
    """Compare maps with their wells, and warn if those are not a fair sample of them."""
    function, maps, grid = mapped.random_function, mapped.maps, cast(Grid, mapped.maps.grid)
    medians = maps["median"]  # Blocks keep no boundary, and a guiding raster may have gaps.
    has_value = reduce(np.logical_or, (np.isfinite(medians[layer]) for layer in range(grid.layers)))
    valued = replace(grid, inside=has_value) if has_value.any() else grid
    siting = Siting.of(function, valued)
    for finding in siting.findings:
        feedback.warn(finding)
    ties = WellTies.of(mapped.samples, grid, function.model, medians, mapped.ties.untied if mapped.ties else None)
    return MapsResult(function, maps, grid, mapped.draw, mapped.validation, ties, siting, valued)

"""Cross-validation of a variogram model."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from scipy import spatial

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback, Portion
from ..common.messages import Message
from ..common.public import public
from ..data.table import WellTable
from ..data.trend import Trend
from ..data.wells import Wells
from ..diagnostics.cross_validation import CrossValidationScores, validate_random_function, warn_of_contradiction
from ..kriging.selection import SearchRequest
from ..kriging.validation import folds_of
from ..modeling.preparation import embed_line_in_map, prepare_random_function
from ..modeling.residuals import Distribution
from .arguments import ModelLike, as_model
from .results import Modeled
from .stacks import RasterLike, as_secondary, as_trend
from .wells import WellsLike, as_wells


@dataclass(frozen=True)
class CrossValidation(Modeled):
    """How well a model predicts hidden wells.

    Attributes
    ----------
    scores : CrossValidationScores
        With `rmse`, `mean_error`, `rms_standardized` and `coverage()`.
    table : WellTable
        For each sample as it was given: observed, estimate, error, z_error, q10 and q90, with stddev and fold where
        they apply. Merged samples share a result, and untested ones have NaN.
    """

    scores: CrossValidationScores
    table: WellTable = field(repr=False)

    def to_xarray(self) -> Any:
        """Give the table as an `xarray.Dataset`."""
        return self.table.to_xarray()


@public
def cross_validate(
    wells: WellsLike,
    model: ModelLike = None,
    *,
    field: str | None = None,
    normal_scores: bool = False,
    folds: int | None = None,
    seed: int = 1,
    mean: float | None = None,
    trend: Trend | int | None = None,
    secondary: RasterLike | None = None,
    correlation: float | None = None,
    neighbors: int | None = None,
    radius: float = math.inf,
    sectors: int = 1,
    per_well: int | None = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> CrossValidation:
    """Hide each well in turn, whole in 3-D, and predict it from the others, by default by ordinary kriging.

    Parameters
    ----------
    wells : Wells, path or table
        The samples. `field` names the property's column of a table; `read_wells` has more options.
    model : Model, ModelRecord, text or path, optional
        The variogram model, with ranges in the unit of the coordinates. By default it is fitted.
    normal_scores : bool
        Krige the normal scores and transform them back, which tests what simulation does.
    folds, seed : int, optional
        Hide the wells in so many random groups, in place of one at a time.
    mean : float, optional
        In the property's unit, for simple kriging.
    secondary : raster, optional
        A path, `Maps` or function of (points, 2) that follows the property, such as a seismic attribute.
    correlation : float, optional
        Of the property with it. By default it is estimated from the wells.
    trend, neighbors, radius, sectors, per_well
        As for `krige`.

    Returns
    -------
    CrossValidation
    """
    given = as_wells(wells, field, feedback)
    record, crs = as_model(model, given.metadata, feedback), given.metadata.crs
    trend, raster = as_trend(trend, crs, feedback), as_secondary(secondary, correlation, crs, feedback)
    if record and record.normal_scores and not normal_scores and mean is None:
        feedback.warn(Message("The model describes normal scores, so those are kriged and transformed back."))
        normal_scores = True
    if given.well_count < 2:
        raise InputError("Cross-validation needs at least 2 wells.")
    given, record = embed_line_in_map(given, record, 0)
    distribution = Distribution(normal_scores, mean, ordinary=not normal_scores)
    function = prepare_random_function(
        given, record, distribution, trend, Portion(feedback, 0, 0.7), secondary_raster=raster
    )
    wells = function.wells
    search = SearchRequest(neighbors, radius, sectors, per_well).resolved(wells, function.model, feedback)
    groups = None if folds is None else folds_of(wells, folds, seed)
    if groups is not None:
        feedback.note(Message("The wells were hidden in {count} random folds.", count=folds))
    if wells.well_count < len(wells):
        feedback.note(
            Message(
                "Whole wells were hidden, {count} in all, since the next sample down would flatter any model.",
                count=wells.well_count,
            )
        )
    scores = validate_random_function(function, search, Portion(feedback, 0.7, 1), groups, is_given=record is not None)
    if record:
        warn_of_contradiction(scores, feedback)
    return CrossValidation(function, scores, _errors_table(given, wells, scores, groups))


def _errors_table(given: Wells, merged: Wells, scores: CrossValidationScores, folds: Array | None) -> WellTable:
    columns = {
        "observed": scores.observed,
        "estimate": scores.medians,
        "error": scores.medians - scores.observed,
        "z_error": scores.standardized,
        "q10": scores.lows,
        "q90": scores.highs,
    }
    if scores.deviations is not None:
        columns["stddev"] = scores.deviations
    if folds is not None:
        columns["fold"] = folds[scores.tested] + 1
    table = np.full((len(merged), len(columns)), np.nan)
    table[scores.tested] = np.column_stack(list(columns.values()))
    nearest = spatial.cKDTree(merged.coordinates).query(given.coordinates)[1]
    return WellTable(dict(zip(columns, table[nearest].T)), given.metadata.crs, given.coordinates)

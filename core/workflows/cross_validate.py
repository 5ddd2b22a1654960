"""Cross-validation as the user asks for it: of a given model or the automatic fit, well by well or in folds."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from scipy import spatial

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import Feedback, Portion
from ..common.messages import Message
from ..data.secondary import SecondaryRaster
from ..data.trend import Trend
from ..data.wells import Wells
from ..diagnostics.cross_validation import CrossValidationScores, validate_random_function
from ..kriging.selection import SearchRequest
from ..kriging.validation import folds_of
from ..modeling.preparation import prepare_random_function
from ..modeling.random_function import RandomFunction
from ..modeling.residuals import Distribution
from ..variography.record import ModelRecord


@dataclass(frozen=True)
class ValidationRequest:
    """With no `folds`, one well is hidden at a time."""

    normal_scores: bool = False
    mean: float | None = None
    trend: Trend | None = None
    search: SearchRequest = field(default_factory=SearchRequest)
    secondary_raster: SecondaryRaster | None = None
    folds: int | None = None
    seed: int = 1


@dataclass(frozen=True)
class CrossValidation:
    random_function: RandomFunction
    validation: CrossValidationScores
    folds: Array | None  # of the study's samples

    def columns_for(self, wells: Wells) -> dict[str, Array]:
        """For each sample as it was read. Those that were merged share a result, and the untested have NaN."""
        found, merged = self.validation, self.random_function.wells
        columns = {
            "observed": found.observed,
            "estimate": found.medians,
            "error": found.medians - found.observed,
            "z_error": found.standardized,
            "q10": found.lows,
            "q90": found.highs,
        }
        if found.deviations is not None:
            columns["stddev"] = found.deviations
        if self.folds is not None:
            columns["fold"] = self.folds[found.tested] + 1
        table = np.full((len(merged), len(columns)), np.nan)
        table[found.tested] = np.column_stack(list(columns.values()))
        return dict(zip(columns, table[spatial.cKDTree(merged.coordinates).query(wells.coordinates)[1]].T))


def cross_validate(
    wells: Wells, record: ModelRecord | None, request: ValidationRequest, feedback: Feedback
) -> CrossValidation:
    as_scores = request.normal_scores
    if record and record.normal_scores and not as_scores and request.mean is None:
        feedback.warn(Message("The model describes normal scores, so those are kriged and transformed back."))
        as_scores = True
    if wells.well_count < 2:
        raise InputError("Cross-validation needs at least 2 wells.")
    distribution = Distribution(as_scores, request.mean, ordinary=not as_scores)
    random_function = prepare_random_function(
        wells, record, distribution, request.trend, Portion(feedback, 0, 0.7), secondary_raster=request.secondary_raster
    )
    wells = random_function.wells
    search = request.search.resolved(wells, random_function.model, feedback)
    folds = None if request.folds is None else folds_of(wells, request.folds, request.seed)
    if folds is not None:
        feedback.note(Message("The wells were hidden in {count} random folds.", count=request.folds))
    if wells.well_count < len(wells):
        feedback.note(
            Message(
                "Whole wells were hidden, {count} in all, since the next sample down would flatter any model.",
                count=wells.well_count,
            )
        )
    return CrossValidation(
        random_function, validate_random_function(random_function, search, Portion(feedback, 0.7, 1), folds), folds
    )

"""How well a study predicts wells that it has not seen, in the property's own units."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import special, stats

from .arrays import Array
from .feedback import Feedback
from .kriging.neighborhood import Search
from .kriging.system import MOST_GLOBAL_SAMPLES
from .kriging.validation import leave_one_out
from .messages import Message
from .stats.trend import refit_changes
from .study import Study

_Z_90 = float(special.ndtri(0.9))


@dataclass(frozen=True)
class Validation:
    """Each sample against the median, q10 and q90 that the other wells give there."""

    observed: Array
    medians: Array
    lows: Array
    highs: Array
    standardized: Array  # error over kriging standard deviation, in scores
    well_count: int

    @property
    def mean_error(self) -> float:
        return float(np.mean(self.medians - self.observed))

    @property
    def rmse(self) -> float:
        return math.sqrt(np.mean((self.medians - self.observed) ** 2))

    @property
    def baseline_rmse(self) -> float:
        """Of the mean of all wells. The histogram has seen them all too, so a flat map must not beat this."""
        return float(self.observed.std())

    @property
    def rms_standardized(self) -> float:
        return math.sqrt(np.mean(self.standardized**2))

    @property
    def skill(self) -> float:
        """The share of the variance at hidden wells that the map explains."""
        return 1 - (self.rmse / self.baseline_rmse) ** 2 if self.baseline_rmse else 0.0

    @property
    def losses(self) -> Array:
        """Each sample's pinball loss over q10, the median and q90: least for ranges that are both narrow and right."""
        errors = self.observed - np.array([self.lows, self.medians, self.highs])
        levels = np.array([[0.1], [0.5], [0.9]])
        return np.maximum(levels * errors, (levels - 1) * errors).mean(axis=0)

    def is_inside(self, probability: float = 0.8) -> Array:
        """Whether each sample lies in the central interval of that probability."""
        return np.abs(self.standardized) <= special.ndtri(0.5 + probability / 2)

    def coverage(self, probability: float = 0.8) -> float:
        return float(np.mean(self.is_inside(probability)))

    def coverage_by_chance(self, probability: float = 0.8) -> tuple[float, float]:
        """Where a correct model's coverage falls 19 times in 20. A well counts once, however many its samples."""
        low, high = stats.binom.interval(0.95, self.well_count, probability)
        return low / self.well_count, high / self.well_count

    @property
    def is_overconfident(self) -> bool:
        # On thousands of wells a trifling shortfall is significant, so it must be material too.
        return self.coverage() < min(self.coverage_by_chance()[0], 0.75)

    @property
    def is_cautious(self) -> bool:
        return self.coverage() > max(self.coverage_by_chance()[1], 0.85)


def validate_study(study: Study, search: Search, feedback: Feedback) -> Validation | None:
    """None with fewer than 3 wells."""
    wells = study.wells
    if wells.well_count < 3:
        return None
    everything = len(wells) <= MOST_GLOBAL_SAMPLES and math.isinf(search.radius)
    columns = np.column_stack([study.scores.values, *([study.trend.basis] if study.trend else [])])
    kriged, variances = leave_one_out(wells, study.score_model, 0.0, None if everything else search, feedback, columns)
    estimates, deviations = kriged[:, 0], np.sqrt(np.maximum(variances, 1e-12))
    hidden_scores, trend = study.scores.values, None
    if study.trend:
        # The trend is refitted without each well too. Kriging makes up for the part of that which the others share.
        shifts = ((columns - kriged)[:, 1:] * refit_changes(study.trend, wells.well_index)).sum(axis=1)
        trend, residuals = study.trend.fitted + shifts, study.trend.residuals
        hidden_scores = hidden_scores + study.transform.forward(residuals - shifts) - study.transform.forward(residuals)
    lows, medians, highs = (estimates + z * deviations for z in (-_Z_90, 0, _Z_90))
    for quantile in (lows, medians, highs):
        study.restore(quantile, trend)
    standardized = (estimates - hidden_scores) / deviations
    validation = Validation(wells.values, medians, lows, highs, standardized, wells.well_count)
    if validation.is_overconfident:
        feedback.warn(
            Message(
                "The probabilities are overconfident: only {share:.0f} % of hidden values fell between q10 and q90, "
                "where 80 % should. If you gave the model, check its nugget, range and sill, or leave it to be fitted.",
                share=100 * validation.coverage(),
            )
        )
    return validation

"""A penalty on models under which the wells would vary far more than they do.

The likelihood of many wells is ruled by the nearest pairs. On a smooth surface it then takes any sill that starts the
variogram right, even one far above the experimental points, and kriging carries the last slope far past the wells.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..common.arrays import Array
from ..common.feedback import Feedback
from ..data.wells import Wells
from ..stats.histograms import Histogram
from .innovations import Innovations, Whitened
from .likelihood import Likelihood, Scored
from .unknowns import Candidates, Scale, pair_products

_PAIRS = 400
_FEWEST_WELLS, _WELLS_FOR_A_DEGREE = 30, 10
_ALLOWED_EXCESS = 1.5


class SpreadCheckedLikelihood(Likelihood):
    """The restricted likelihood, less a penalty where a model's variance among the wells exceeds their own.

    The wells' variance counts as one more observation, a chi-square whose degrees of freedom grow with their number.
    """

    def __init__(
        self, innovations: Innovations, histograms: Sequence[Histogram], drift: Array, wells: Wells, scale: Scale
    ) -> None:
        super().__init__(innovations, histograms, drift)
        self._degrees = max(wells.well_count - _FEWEST_WELLS, 0) / _WELLS_FOR_A_DEGREE
        first, second = np.random.RandomState(0).randint(len(wells), size=(2, _PAIRS))
        self._products = pair_products(scale.reduced(wells.coordinates[first] - wells.coordinates[second]))
        terms, scores = np.split(self._columns, [self.terms], axis=1)
        left = scores - terms @ np.linalg.lstsq(terms, scores, rcond=None)[0] if self.terms else scores
        self._variances = np.maximum(np.square(left).mean(axis=0), 1e-300)

    def whiten(self, candidates: Candidates, feedback: Feedback) -> Whitened:
        """Compute the innovations, and each model's mean semivariance between the wells."""
        whitened = super().whiten(candidates, feedback)
        if not self._degrees:
            return whitened
        return whitened._replace(spreads=candidates.nuggets + candidates.semivariances(self._products).mean(axis=1))

    def score(self, whitened: Whitened, profiled: bool) -> Scored:
        """Turn innovations into log likelihoods, with the penalty wherever the scale of the sills is free."""
        scored = super().score(whitened, profiled)
        if whitened.spreads is None or not profiled:
            return scored
        expected = whitened.spreads[:, None] * scored.squares / self.degrees_of_freedom
        excess = np.maximum(expected / self._variances / _ALLOWED_EXCESS, 1)
        penalties = self._degrees / 2 * (np.log(excess) + 1 / excess - 1)
        return scored._replace(log_likelihoods=scored.log_likelihoods - penalties)

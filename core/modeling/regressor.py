"""One property as a term of another's drift."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..common.arrays import Array
from ..stats.transforms import NormalScoreTable, back_transform
from .random_function import RandomFunction

_BEYOND_THE_WELLS = 1.0  # in scores: how far a relation is carried past the wells' extremes
_TABLE_SPAN = 7.0


@dataclass(frozen=True)
class Regressor:
    """A property's scores as a fixed function of its values. Call it with values to get them.

    They level off a little past the wells' extremes, since no well has tested a relation there.
    """

    table: NormalScoreTable  # read from values, scaled to the span in which a table is quick, to scores
    low: float
    scale: float

    @classmethod
    def of(cls, function: RandomFunction) -> Regressor:
        """Take the most likely histogram or, since under a trend that is of residuals, a straight line."""
        values, transform = function.wells.values, function.components[0].transform
        if function.trend or not isinstance(transform, NormalScoreTable):
            knots = np.array([values.min() - values.std(), values.max() + values.std()])
            scores = (knots - values.mean()) / values.std()
        else:
            ends = transform.forward(np.array([values.min(), values.max()])) + np.array([-1, 1]) * _BEYOND_THE_WELLS
            low, high = back_transform(transform, ends)
            knots = np.unique(np.clip(transform.values, low, high))
            scores = np.clip(transform.forward(knots), *ends)
        scale = _TABLE_SPAN / float(np.ptp(knots))
        places, first = np.unique((knots - knots[0]) * scale, return_index=True)
        return cls(NormalScoreTable(places, scores[first]), float(knots[0]), scale)

    def __call__(self, values: Array) -> Array:
        scores = np.ascontiguousarray((values - self.low) * self.scale)
        self.table.back_in_place(scores.reshape(-1))
        return scores

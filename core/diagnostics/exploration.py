"""A first look at the wells: outliers, trends along the axes, and relations between fields."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..common.arrays import Array
from ..common.feedback import Feedback
from ..common.messages import Message, first_few
from ..data.wells import Wells
from ..stats.decluster import declustering_weights
from ..stats.describe import Description, describe_values
from ..stats.outliers import Outlier, find_outliers
from ..stats.screening import screen_positions
from .normality import NormalityTest, lilliefors


class Relation(NamedTuple):
    """The correlation and the regression line between two variables.

    Attributes
    ----------
    samples : int
        The number of samples that have both.
    pearson, spearman : float
        The linear and the rank correlation coefficients.
    slope, intercept : float
        Of the least-squares line of y on x.
    """

    samples: int
    pearson: float
    spearman: float
    slope: float
    intercept: float


@dataclass(frozen=True)
class Exploration:
    """The result of an exploratory analysis of one property.

    Attributes
    ----------
    weights : ndarray, (samples,)
        The cell-declustering weights, which average 1.
    raw, declustered : Description
        Summary statistics without and with those weights.
    normality, log_normality : NormalityTest or None
        Lilliefors tests of the values and of their logarithms. None with under 5 samples or constant values, and for
        the logarithms unless all values are above 0.
    outliers : list of Outlier
        The global outliers, and then the local ones.
    trends : list of Relation or None
        The regression of the values on each coordinate, with None where there is none to fit.
    spacing : float or None
        The mean distance to the nearest well, in the units of the coordinates. None with one well.
    """

    weights: Array
    raw: Description
    declustered: Description
    normality: NormalityTest | None
    log_normality: NormalityTest | None
    outliers: list[Outlier]
    trends: list[Relation | None]
    spacing: float | None


def explore(wells: Wells, feedback: Feedback) -> Exploration:
    """Describe a property: its statistics, normality, outliers and trends along the axes.

    Parameters
    ----------
    wells : Wells
        The samples.
    feedback : Feedback
        Takes progress and messages.

    Returns
    -------
    Exploration
    """
    values, weights = wells.values, declustering_weights(wells, feedback)
    screen_positions(wells, feedback)
    if wells.is_constant:
        feedback.warn(Message("Every well has the same value, {value:g}.", value=values[0]))
    testable = len(wells) >= 5 and not wells.is_constant
    outliers = find_outliers(wells) if testable else []
    if outliers:
        where = first_few(wells.label(each.sample) for each in outliers)
        feedback.warn(Message("Outliers: {count}, at {where}. They were kept.", count=len(outliers), where=where))
    return Exploration(
        weights,
        describe_values(values),
        describe_values(values, weights),
        lilliefors(values) if testable else None,
        lilliefors(np.log(values)) if testable and values.min() > 0 else None,
        outliers,
        [relate(axis, values) for axis in wells.coordinates.T],
        wells.spacing if wells.well_count > 1 else None,
    )


def relate(x: Array, y: Array) -> Relation | None:
    """Correlate two variables and regress y on x, over the samples that have both.

    Parameters
    ----------
    x, y : ndarray, (samples,)
        With NaN where a value is missing.

    Returns
    -------
    Relation or None
        None if under 3 samples have both, or either is constant there.
    """
    both = np.isfinite(x) & np.isfinite(y)
    x, y = x[both], y[both]
    if len(x) < 3 or min(np.ptp(each) - 1e-12 * np.abs(each).max() for each in (x, y)) <= 0:
        return None
    from scipy import stats  # slow to import, and the one-step workflows need nothing of it

    line = stats.linregress(x, y)
    return Relation(len(x), *map(float, (line.rvalue, stats.spearmanr(x, y)[0], line.slope, line.intercept)))

"""What samples of 0 and 1 tell of an indicator: its equally likely variograms, and its proportion."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from scipy import special

from ..common.arrays import Array, fixed_subsample
from ..common.feedback import Feedback
from ..common.messages import significant
from ..data.wells import Wells
from ..kriging.global_system import GlobalSystem
from ..variography.constructors import Nugget, single_structure
from ..variography.models import Model
from .innovations import Innovations, Whitened
from .unknowns import Candidates, Scale, even_deviates

# The prior of a proportion counts as so many independent samples for each of up to three categories. It is a mixture,
# whose weak part lets a category be rare.
_PRIOR_COUNTS, _PRIOR_CHANCES = np.array([3.5, 0.5]), np.array([0.85, 0.15])
# The prior of a model: the middle and the standard deviation of a logarithm.
_RANGE = (math.log(0.22), 0.5)  # over the extent of the wells
_AMONG_SEVERAL = 0.77  # on the horizontal range: more than two categories cut each other into smaller bodies
_NUGGET = (-3.1, 1.35)  # over the sill of the structure
_VERTICAL = (-0.7, 1.5)  # over the thickness, and against the horizontal range over the extent
_STRETCH = 0.7  # of each component of the logarithm of major over minor, in the half of the models with a direction
_TAILS = 5  # the degrees of freedom of the range's t distribution, so that wells can overrule the prior
_SHAPES = ("spherical", "exponential")  # no pattern of sharp-edged bodies has a smooth variogram
_CANDIDATES = 512  # of each shape
_NOISE_ODDS = 9  # how many times as probable as structure noise must make the samples
_LEAST_CHANCE = 0.02  # kriging can give 0 or less, and one such sample would rule out a model
_MOST_WEIGHED = 1000  # samples


class Proportion(NamedTuple):
    """The proportion of a category as kriging weighs the samples, and how many independent ones they are worth."""

    share: float
    effective_count: float

    @classmethod
    def of(cls, indicator: Wells, model: Model, categories: int) -> Proportion:
        """Krige the mean of an indicator, and add the prior of one among so many categories."""
        indicator = indicator.subset(fixed_subsample(len(indicator), _MOST_WEIGHED))
        weights = model.sill * GlobalSystem.of(model, indicator).solve(np.ones(len(indicator)))
        count, priors = weights.sum(), _prior_counts(categories)
        for_it, against_it = priors / categories, priors - priors / categories
        hits = np.clip(weights @ indicator.values, 0, count)
        evidences = special.betaln(for_it + hits, against_it + count - hits) - special.betaln(for_it, against_it)
        share = special.softmax(np.log(_PRIOR_CHANCES) + evidences) @ ((for_it + hits) / (priors + count))
        # Only the weak prior adds to the count: few wells miss continuity at long range, and so seem worth more than
        # they are. Both are rounded, since LAPACK's last digits depend on its threads.
        return cls(significant(share, 4), significant(count + priors.min(), 4))


def posterior_models(indicator: Wells, categories: int, count: int, feedback: Feedback) -> list[Model]:
    """Draw equally likely variograms of an indicator, at even steps through their posterior.

    Models from the prior are weighted by the chance that sequential indicator simulation would draw the samples. A
    Gaussian likelihood rewards a run of equal samples without bound, and so favors ranges that are too long.

    Parameters
    ----------
    indicator : Wells
        With values of 0 and 1, and at most `MOST_EXACT` samples: more would leave too few of the models any weight.
    categories : int
        How many there are, of which the indicator marks one.
    count : int
    feedback : Feedback

    Returns
    -------
    list of Model
        The one of middling continuity first. All are a pure nugget if the samples look like noise.
    """
    indicator.require_variation()
    wells = indicator.subset(np.random.default_rng(0).permutation(len(indicator)))
    scale, columns = Scale.of(wells), np.column_stack([np.ones(len(wells)), wells.values])
    innovations = Innovations(wells, scale)
    families = [_prior_models(shape, place, categories, wells.is_on_a_line) for place, shape in enumerate(_SHAPES)]
    log_likelihoods = np.concatenate(
        [_log_likelihoods(innovations(each, columns, feedback), wells.values, categories) for each in families]
    )
    noise = _log_likelihoods(Whitened(columns[None], np.zeros((1, len(wells)))), wells.values, categories)[0]
    if noise - special.logsumexp(log_likelihoods, b=1 / len(log_likelihoods)) > math.log(_NOISE_ODDS):
        return [Nugget(significant(scale.variance, 3))] * count
    at_spacing = np.array([[0.5], [0], [0.5], [0]]) * (wells.spacing / scale.length) ** 2
    gammas = np.concatenate([each.nuggets + each.semivariances(at_spacing)[:, 0] for each in families])
    chosen = even_draws(special.softmax(log_likelihoods), gammas.round(9), count)
    return [_in_units(families[index // _CANDIDATES], index % _CANDIDATES, scale) for index in chosen]


def even_draws(weights: Array, keys: Array, count: int) -> Array:
    """Choose `count` indices at even steps through the weights, in the order of the keys, from the middle outward."""
    order = np.argsort(keys, kind="stable")
    levels = sorted((np.arange(count) + 0.5) / count, key=lambda level: abs(level - 0.5))
    return order[np.searchsorted(np.cumsum(weights[order]) / weights.sum(), levels)]


def _prior_counts(categories: int) -> Array:
    return _PRIOR_COUNTS * min(categories, 3)


def _prior_models(shape: str, place: int, categories: int, is_isotropic: bool) -> Candidates:
    """Spread models with a sill of 1 evenly over the prior. Each `place` gets other points of it."""
    deviates = even_deviates((place + 1) * _CANDIDATES, 6)[-_CANDIDATES:].T
    size, nugget, north, east, vertical, directed = deviates
    sizes = np.exp(_RANGE[0] + _RANGE[1] * special.stdtrit(_TAILS, special.ndtr(size)))
    sizes *= _AMONG_SEVERAL if categories > 2 else 1
    nuggets = special.expit(_NUGGET[0] + _NUGGET[1] * nugget)
    stretches = np.exp(_STRETCH * np.hypot(north, east) / 2 * ((directed > 0) & (not is_isotropic)))
    heights = np.exp(_RANGE[0] + _VERTICAL[0] + _VERTICAL[1] * vertical)
    ranges = np.column_stack([sizes * stretches, sizes / stretches, heights])
    azimuths = np.where(stretches > 1, np.degrees(np.arctan2(east, north)) / 2, 0)[:, None]
    return Candidates((shape,), nuggets, 1 - nuggets[:, None], ranges[:, None], azimuths, np.zeros_like(azimuths))


def _log_likelihoods(whitened: Whitened, values: Array, categories: int) -> Array:
    """Sum the logarithm of each sample's chance, kriged from those before it around the proportion that they show.

    `whitened` holds the innovations of a constant and of the values.
    """
    of_ones, of_values = np.moveaxis(whitened.errors, 2, 0)
    counts, hits = (np.cumsum(terms, axis=1) - terms for terms in (of_ones**2, of_ones * of_values))
    prior_count = _PRIOR_CHANCES @ _prior_counts(categories)
    shares = (hits + prior_count / categories) / (counts + prior_count)
    errors = (of_values - shares * of_ones) * np.exp(whitened.log_variances / 2)
    return np.log(np.clip(1 - (2 * values - 1) * errors, _LEAST_CHANCE, 1 - _LEAST_CHANCE)).sum(axis=1)


def _in_units(models: Candidates, index: int, scale: Scale) -> Model:
    """Convert one of the models to the units of the data, with numbers that are short to write."""
    major, minor, vertical = models.ranges[index, 0] * [scale.length, scale.length, scale.height]
    ranges = [significant(length, 4) for length in (major, minor, vertical or minor)]
    nugget, sill = (significant(scale.variance * part, 3) for part in (models.nuggets[index], models.sills[index, 0]))
    return Nugget(nugget) + single_structure(models.shapes[0], sill, ranges, round(models.azimuths[index, 0]) % 180, 0)

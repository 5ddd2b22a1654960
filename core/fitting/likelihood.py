"""The restricted likelihood of samples under variogram models, and its maximum.

The mean, the coefficients of a trend and the scale of the sills are integrated out (Patterson and Thompson 1971;
Handcock and Stein 1993). One factorization serves every candidate histogram.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import special

from ..common.arrays import Array
from ..common.feedback import Feedback
from ..compute.threads import slices
from ..stats.histograms import Histogram
from ..variography.models import Model
from .innovations import Innovations, Whitened
from .unknowns import Candidates, Unknowns, even_deviates, quantized

_STEP = 1e-4  # of the finite differences
_STEP_FACTORS = np.array([1.0, 2.2, 0.4, 0.1, 0.02])
_MOST_STEPS = 60
_LEAST_LEFT = 1e-12  # of the sum of squares: about the rounding of the scores
_JUMPS = np.array([0.2, 0.4, 0.7, 1.1, 1.6, 2.2])  # logarithms of a factor on the ranges


class Scored(NamedTuple):
    """The restricted likelihoods of several models, and their drift estimates, by [model, histogram] unless noted."""

    log_likelihoods: Array  # with the histogram's prior
    squares: Array  # the sum of squared errors left after the drift
    coefficients: Array  # [model, term, histogram], of the drift
    precisions: Array  # [model, term, term], of those coefficients

    @property
    def totals(self) -> Array:
        """The log likelihood of each model, with the histograms summed out."""
        return special.logsumexp(self.log_likelihoods, axis=1)


class Likelihood:
    """The restricted likelihood of one set of samples (Patterson and Thompson 1971).

    Call it with `Candidates`, `profiled` as for `score`, and a feedback, to get `Scored`.

    Parameters
    ----------
    innovations : Innovations
    histograms : sequence of Histogram
        The candidate transforms, each with the scores that it gives the samples.
    drift : ndarray, (samples, terms)
        The unknown terms of the mean, or no column if the mean is known to be 0.

    Attributes
    ----------
    degrees_of_freedom : int
        The predicted samples less the terms that go with a histogram.
    used_terms : list of ndarray of int
        Those terms, for each histogram.
    """

    def __init__(self, innovations: Innovations, histograms: Sequence[Histogram], drift: Array) -> None:
        self.innovations, self.histograms, self.terms = innovations, histograms, drift.shape[1]
        self._columns = quantized(np.column_stack([drift, *(each.scores for each in histograms)]), 22)
        omitted = [each.omitted_term for each in histograms]
        self.used_terms = [np.flatnonzero([term != each for term in range(self.terms)]) for each in omitted]
        self._sharing_terms = [np.flatnonzero([each == one for each in omitted]) for one in dict.fromkeys(omitted)]
        self.degrees_of_freedom = len(innovations.targets) - len(self.used_terms[0])
        slopes = quantized(np.array([each.log_slopes[innovations.targets].mean() for each in histograms]), 22)
        self._offsets = self.degrees_of_freedom * slopes + [each.log_prior for each in histograms]

    def __call__(self, candidates: Candidates, profiled: bool, feedback: Feedback) -> Scored:
        parts = slices(len(candidates), 1 + 2_000_000 // self._columns[self.innovations.targets].size)
        found = [self.score(self.whiten(candidates[part], feedback), profiled) for part in parts]
        return Scored(*(np.concatenate(each) for each in zip(*found)))

    def whiten(self, candidates: Candidates, feedback: Feedback) -> Whitened:
        """Compute the innovations of the drift's terms and of each histogram's scores, under each model."""
        return self.innovations(candidates, self._columns, feedback)

    def score(self, whitened: Whitened, profiled: bool) -> Scored:
        """Turn innovations into log likelihoods. With `profiled`, the scale of the sills is integrated out."""
        drift, values = whitened.errors[..., : self.terms], whitened.errors[..., self.terms :]
        precisions, moments = drift.transpose(0, 2, 1) @ drift, drift.transpose(0, 2, 1) @ values
        coefficients = np.zeros_like(moments)
        volumes = np.repeat(whitened.log_variances.sum(axis=1)[:, None], len(self.histograms), axis=1)
        for histograms in self._sharing_terms:
            used = self.used_terms[histograms[0]]
            block, own = precisions[:, used[:, None], used], (slice(None), used[:, None], histograms)
            coefficients[own] = np.linalg.solve(block, moments[own])
            volumes[:, histograms] += np.linalg.slogdet(block)[1][:, None]
        # The drift may leave nothing, as where one of its terms is the property in another unit.
        least = 1e-300 + _LEAST_LEFT * np.einsum("ijk,ijk->ik", values, values)
        squares = np.maximum(np.square(values - drift @ coefficients).sum(axis=1), least)
        half = self.degrees_of_freedom / 2
        misfits = half * np.log(math.pi * squares) - math.lgamma(half) if profiled else squares / 2
        return Scored(self._offsets - misfits - volumes / 2, squares, coefficients, precisions)


class Peak(NamedTuple):
    """A local maximum of the posterior, at a point in the space of a form's `Unknowns`."""

    point: Array
    log_posterior: float  # the log likelihood, less the weighted prior's penalty
    information: Array  # the curvature there
    factor: float  # on the sills, where those were profiled


def maximize_likelihood(
    likelihood: Likelihood, unknowns: Unknowns, start: Array, prior_weight: float, tolerance: float, feedback: Feedback
) -> Peak:
    """Maximize the log likelihood plus `prior_weight` times the log prior, from the point `start`.

    It goes to a peak, and on to a higher one if there is one at other ranges, as a spherical structure often has.
    `tolerance` is the least gain in log likelihood that is worth a step.
    """
    peak = _fisher_scoring(likelihood, unknowns, start, prior_weight, tolerance, feedback)
    if "spherical" not in unknowns.form.shapes or not unknowns.ridge.any():
        return peak
    jumps = peak.point + np.r_[_JUMPS, -_JUMPS][:, None] * unknowns.ridge
    log_posteriors = _log_posteriors(likelihood, unknowns, jumps, prior_weight, feedback)
    if log_posteriors.max() < peak.log_posterior + tolerance:
        return peak
    return _fisher_scoring(likelihood, unknowns, jumps[np.argmax(log_posteriors)], prior_weight, tolerance, feedback)


def _log_posteriors(
    likelihood: Likelihood, unknowns: Unknowns, points: Array, prior_weight: float, feedback: Feedback
) -> Array:
    """Compute the log likelihood at each point, less the weighted prior's penalty."""
    totals = likelihood(unknowns.candidates(points), unknowns.is_profiled, feedback).totals
    return totals - prior_weight * np.square(points).sum(axis=1) / 2


def _fisher_scoring(
    likelihood: Likelihood, unknowns: Unknowns, start: Array, prior_weight: float, tolerance: float, feedback: Feedback
) -> Peak:
    """Find the nearest peak by Fisher scoring, which ends when a step gains less than `tolerance`."""
    point, profiled = start, unknowns.is_profiled
    identity = np.eye(len(unknowns))
    for _ in range(_MOST_STEPS):
        whitened = likelihood.whiten(unknowns.candidates(np.vstack([point, point + _STEP * identity])), feedback)
        scored = likelihood.score(whitened, profiled)
        best = int(np.argmax(scored.log_likelihoods[0]))
        factor = float(scored.squares[0, best]) / likelihood.degrees_of_freedom if profiled else 1.0
        information = _information(whitened, scored, best, factor, profiled) + prior_weight * identity
        peak = Peak(point, scored.totals[0] - prior_weight * point @ point / 2, information, factor)
        gradient = (scored.totals[1:] - scored.totals[0]) / _STEP - prior_weight * point
        step = np.linalg.solve(information + 1e-3 * identity, gradient)
        if gradient @ step / 2 < tolerance:
            break
        trials = point + _STEP_FACTORS[:, None] * step / max(1, np.abs(step).max())
        # The full step is usually enough, and costs the least.
        for tried in (trials[:1], trials[1:]):
            log_posteriors = _log_posteriors(likelihood, unknowns, tried, prior_weight, feedback)
            if log_posteriors.max() > peak.log_posterior + tolerance / 2:
                point = tried[np.argmax(log_posteriors)]
                break
        else:
            break
    return peak


def best_of(likelihood: Likelihood, unknowns: Unknowns, points: Array, count: int, feedback: Feedback) -> Array:
    """Return the `count` most probable of the points, as starts for a search."""
    return points[np.argsort(-_log_posteriors(likelihood, unknowns, points, 1, feedback))[:count]]


def most_likely_model(likelihood: Likelihood, unknowns: Unknowns, feedback: Feedback) -> Model:
    """Fit a model by restricted maximum likelihood.

    The prior steers the first search, and then only holds what the samples leave open.

    Parameters
    ----------
    likelihood : Likelihood
    unknowns : Unknowns
        The free parameters of the form to fit.
    feedback : Feedback

    Returns
    -------
    Model
    """
    exact = likelihood.innovations.is_exact
    scan = 1.2 * even_deviates(48 if exact else 16, len(unknowns))
    starts = best_of(likelihood, unknowns, scan, 2 if exact else 1, feedback)
    peak = max(
        (maximize_likelihood(likelihood, unknowns, start, 1, 0.03, feedback) for start in starts),
        key=lambda each: each.log_posterior,
    )
    peak = maximize_likelihood(likelihood, unknowns, peak.point, 1e-3, 1e-5 if exact else 1e-3, feedback)
    return unknowns.in_units(peak.point, peak.factor)


def _information(whitened: Whitened, scored: Scored, histogram: int, factor: float, profiled: bool) -> Array:
    """Compute the Fisher information, from how each sample's prediction and variance move with each unknown."""
    terms = scored.coefficients.shape[1]
    drifts = np.einsum("ijk,ik->ij", whitened.errors[..., :terms], scored.coefficients[..., histogram])
    changes = whitened.log_variances - whitened.log_variances[0]
    errors = (whitened.errors[..., terms + histogram] - drifts) * np.exp(changes / 2) / math.sqrt(factor)
    of_errors, of_variances = (errors[1:] - errors[0]) / _STEP, changes[1:] / _STEP
    if profiled:
        of_variances = of_variances - of_variances.mean(axis=1, keepdims=True)
    return of_errors @ of_errors.T + of_variances @ of_variances.T / 2

"""How probable each variogram is, given the samples: the peak of each form, and a weighted sample around them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy import linalg, special

from ..common.arrays import Array
from ..common.feedback import Feedback
from ..variography.form import Form
from .likelihood import Likelihood, Peak, best_of, maximize_likelihood
from .unknowns import Scale, Unknowns, even_deviates

_TOLERANCE = 0.02  # in log likelihood
_WIDENING = 1.3  # a proposal must be wider than what it samples
_MOST_EVIDENCE_GAP = 12.0  # in log likelihood: an isotropic form this far behind the best gets no direction


@dataclass(frozen=True)
class FormPosterior:
    """The posterior of the models of one form, as its peak and a weighted sample of points.

    `evidence` is the logarithm of the form's prior times the probability of the samples under it.
    """

    unknowns: Unknowns
    log_prior: float
    peak: Peak
    evidence: float
    points: Array
    weights: Array  # of the points, with a sum of 1

    @property
    def form(self) -> Form:
        """The form that the models share."""
        return self.unknowns.form


def _starting_point(likelihood: Likelihood, unknowns: Unknowns, earlier: dict[str, float], feedback: Feedback) -> Array:
    """Choose a start by a scan, since a likelihood can have several peaks.

    `earlier` is a related form's peak, by the names of its unknowns.
    """
    scan = 1.2 * even_deviates(24 if likelihood.innovations.is_exact else 8, len(unknowns))
    if earlier:
        directions = [earlier.get(name, 0.0) for name in unknowns.names]
        scan = np.vstack([directions, np.where(np.isin(unknowns.names, ["north", "east"]), directions, scan[:6])])
    return best_of(likelihood, unknowns, scan, 1, feedback)[0]


def form_posteriors(
    likelihood: Likelihood, priors: Sequence[tuple[Form, float]], scale: Scale, feedback: Feedback
) -> list[FormPosterior]:
    """Find each form's posterior peak, and its evidence by Laplace's approximation.

    Isotropic forms must come first in `priors`, as starts for the others. An anisotropic form may be skipped if its
    isotropic one is far behind the best.
    """
    found: dict[Form, FormPosterior] = {}
    for index, (form, prior) in enumerate(priors):
        unknowns = Unknowns(form, scale, profiled=True)
        same_shapes = next((each for each in found.values() if each.form.kinds == form.kinds), None)
        earlier: dict[str, float] = {}
        if same_shapes:
            isotropic_evidences = [each.evidence for each in found.values() if each.form.is_isotropic]
            stretched = [each for each in found.values() if not each.form.is_isotropic]
            if stretched and same_shapes.evidence < max(isotropic_evidences) - _MOST_EVIDENCE_GAP:
                continue
            for family in (*sorted(stretched, key=lambda each: each.evidence)[-1:], same_shapes):
                earlier.update(zip(family.unknowns.names, family.peak.point))
        peak = maximize_likelihood(
            likelihood, unknowns, _starting_point(likelihood, unknowns, earlier, feedback), 1, _TOLERANCE, feedback
        )
        evidence = math.log(prior) + peak.log_posterior - np.linalg.slogdet(peak.information)[1] / 2
        points = _around(peak, even_deviates(200, len(unknowns)))
        found[form] = FormPosterior(unknowns, math.log(prior), peak, evidence, points, np.full(200, 1 / 200))
        feedback.progress((index + 1) / len(priors))
    return list(found.values())


def _around(peak: Peak, deviates: Array) -> Array:
    """Map standard normal deviates to the normal approximation of the posterior at a peak."""
    if len(peak.point) == 0:
        return deviates
    return peak.point + linalg.solve_triangular(np.linalg.cholesky(peak.information).T, deviates.T).T


def sampled(
    likelihood: Likelihood, families: list[FormPosterior], count: int, feedback: Feedback
) -> list[FormPosterior]:
    """Refine the families by importance sampling, with about `count` points in all.

    With few wells a posterior is far from normal.
    """
    chances = special.softmax([family.evidence for family in families])
    shares = np.sqrt(chances) / np.sqrt(chances).sum()
    result = []
    for family, share in zip(families, shares):
        size = round(share * count)
        result.append(_sampled(likelihood, family, size, feedback) if len(family.unknowns) and size >= 8 else family)
        feedback.progress(len(result) / len(families))
    return result


def _sampled(likelihood: Likelihood, family: FormPosterior, count: int, feedback: Feedback) -> FormPosterior:
    """Refine one family, with points from its prior and from around its peak."""
    peak, unknowns = family.peak, family.unknowns
    log_volume = len(unknowns) * math.log(_WIDENING) - np.linalg.slogdet(peak.information)[1] / 2
    # Points from the prior reach other peaks, unless the samples leave so little room that all would be wasted.
    from_prior = round(count * (0.4 if log_volume > -4 else 0.0))
    deviates = even_deviates(count, len(unknowns))
    points = np.vstack([deviates[:from_prior], _around(peak, _WIDENING * deviates[from_prior:])])
    steps = (points - peak.point) / _WIDENING
    log_near = -np.einsum("ij,jk,ik->i", steps, peak.information, steps) / 2 - log_volume
    log_prior = -np.square(points).sum(axis=1) / 2
    log_proposal = special.logsumexp([log_prior, log_near], axis=0, b=[[from_prior], [count - from_prior]])
    log_weights = likelihood(unknowns.candidates(points), unknowns.is_profiled, feedback).totals
    log_weights += log_prior - log_proposal
    evidence = family.log_prior + float(special.logsumexp(log_weights))
    return replace(family, evidence=evidence, points=points, weights=special.softmax(log_weights))

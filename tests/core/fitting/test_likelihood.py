import numpy as np
import pytest
from scipy import linalg, optimize, special, stats

from wellgrid.core import Nugget, Spherical, Trend, parse_model
from wellgrid.core.fitting import innovations
from wellgrid.core.fitting.constraints import FitConstraints
from wellgrid.core.fitting.posterior import form_posteriors, sampled
from wellgrid.core.fitting.unknowns import Candidates
from wellgrid.core.modeling.residuals import Distribution, ResidualData
from wellgrid.core.modeling.variogram_fit import FitMethod, FitRequest, fit_model
from wellgrid.core.variography.form import Form
from wellgrid.tests.support import covariances, gaussian_wells

TRUTH = parse_model("0.15 nugget + 0.85 exponential(500, 250, 20, azimuth=70)")
OTHERS = [
    parse_model(text)
    for text in (
        "0.5 nugget + 1 spherical(300, 300, 9)",
        "0.1 nugget + 2 matern(700, 200, 40, azimuth=150, smoothness=1.5)",
        "1 nugget",
    )
]


def of_contrasts(model, wells, degree=0):
    """The definition: the density of the combinations of values that no trend of this degree can change."""
    contrasts = linalg.null_space(np.column_stack([np.ones(len(wells)), wells.coordinates[:, : 2 * degree]]).T)
    spread = contrasts.T @ covariances(model, wells.coordinates, wells.coordinates) @ contrasts
    return stats.multivariate_normal.logpdf(contrasts.T @ wells.values, cov=spread)


def gains(wells, degree, feedback):
    residuals = ResidualData(wells, np.ones(len(wells)), Trend(degree), Distribution(False))
    found = [
        residuals.likelihood(Candidates.of(model, residuals.scale), False, feedback).totals[0]
        for model in (TRUTH, *OTHERS)
    ]
    return np.array(found[1:]) - found[0]


@pytest.mark.parametrize("degree", [0, 1])
@pytest.mark.parametrize("size", [(1000, 1000), (1000, 1000, 40)])
def test_the_likelihood_is_that_of_the_contrasts(size, degree, feedback):
    wells = gaussian_wells(TRUTH, 60, size=size)
    expected = [of_contrasts(model, wells, degree) - of_contrasts(TRUTH, wells, degree) for model in OTHERS]
    np.testing.assert_allclose(gains(wells, degree, feedback), expected, atol=1e-3)


@pytest.mark.parametrize("size", [(1000, 1000), (1000, 1000, 40)])
def test_the_approximation_is_close_to_the_exact_likelihood(size, backend, monkeypatch, feedback):
    wells = gaussian_wells(TRUTH, 500, size=size)
    approximate = gains(wells, 0, feedback)
    monkeypatch.setattr(innovations, "MOST_EXACT", 500)
    exact = gains(wells, 0, feedback)
    assert (approximate != exact)[:2].all()
    np.testing.assert_allclose(approximate, exact, rtol=0.1)


@pytest.mark.parametrize("nugget", [None, 0.3])
def test_the_maximum_equals_that_of_a_plain_search(nugget, feedback):
    wells = gaussian_wells(parse_model("0.2 nugget + 0.8 exponential(400)"), 80, seed=2)

    def model_at(point):
        sill, length, free = np.exp(point)
        return parse_model(f"{nugget or free} nugget + {sill} exponential({length})")

    plain = model_at(
        optimize.minimize(lambda point: -of_contrasts(model_at(point), wells), [0, 6, -1.5], method="Nelder-Mead").x
    )
    request = FitRequest(FitMethod.LIKELIHOOD, fixed=FitConstraints("exponential", anisotropic=False, nugget=nugget))
    found = fit_model(wells, request, feedback).random_function.model
    assert (found.nugget, found.sill, found.horizontal_range) == pytest.approx(
        (plain.nugget, plain.sill, plain.horizontal_range), rel=0.01
    )


def test_thousands_of_samples_give_back_their_model(feedback):
    wells = gaussian_wells(Nugget(0.2) + Spherical(0.8, (240, 120), azimuth=110), 2500)
    request = FitRequest(FitMethod.LIKELIHOOD, fixed=FitConstraints("spherical"))
    found = fit_model(wells, request, feedback).random_function.model
    main = found.main_anisotropy
    assert (found.nugget, found.sill, *main.ranges[:2], main.azimuth) == pytest.approx((0.2, 1, 240, 120, 110), rel=0.2)


def test_sampling_finds_the_evidence_and_the_range_that_quadrature_does(feedback):
    wells = gaussian_wells(parse_model("0.1 nugget + 0.9 spherical(500)"), 20, seed=3)
    residuals = ResidualData(wells, np.ones(20), Trend(), Distribution(False))
    peaks = form_posteriors(residuals.likelihood, [(Form.of(["spherical"]), 1.0)], residuals.scale, feedback)
    (family,) = sampled(residuals.likelihood, peaks, 400, feedback)
    points = np.mgrid[-5:5:0.1, -5:5:0.1].reshape(2, -1).T
    masses = residuals.likelihood(family.unknowns.candidates(points), True, feedback).totals
    masses += stats.norm.logpdf(points).sum(axis=1) + np.log(0.01)
    assert family.evidence == pytest.approx(special.logsumexp(masses), abs=0.05)
    np.testing.assert_allclose(family.weights @ family.points, special.softmax(masses) @ points, atol=0.05)

import numpy as np
import pytest

from wellgrid.core import Wells, parse_model
from wellgrid.core.fitting.constraints import FitConstraints
from wellgrid.core.fitting.local_variance import local_variance_curve
from wellgrid.core.modeling.variogram_fit import FitMethod, FitRequest, fit_model
from wellgrid.core.variography.classes import DOWN_THE_WELL, OMNIDIRECTIONAL, Direction, Lags
from wellgrid.core.variography.experimental import Estimator, experimental_variograms
from wellgrid.tests.support import covariances, gaussian_wells

MODEL = parse_model("0.1 nugget + 0.9 spherical(500, 250, 8, azimuth=30)")
MAP = gaussian_wells(MODEL, 50)
LOGS = Wells([[*point, z] for point in MAP.coordinates[:5] for z in range(14)], np.sin(np.arange(70.0)))
CASES = [
    (MAP, Lags(150, 6), OMNIDIRECTIONAL),
    (MAP, Lags(200, 5), Direction(45, 22.5)),
    (LOGS, Lags(2, 5), DOWN_THE_WELL),
]


@pytest.mark.parametrize(("wells", "lags", "direction"), CASES)
def test_the_curve_is_the_estimator_and_its_expectation(wells, lags, direction, feedback):
    def estimated(values):
        return experimental_variograms(wells.with_values(values), lags, [direction], Estimator.LV)[0].gammas

    curve = local_variance_curve(wells, lags, direction, feedback)
    np.testing.assert_allclose(curve.measured.gammas, estimated(wells.values))
    # LV is quadratic in the values, so its mean is its sum over the columns of a root of their covariance.
    root = np.linalg.cholesky(covariances(MODEL, wells.coordinates, wells.coordinates))
    np.testing.assert_allclose(curve.expected(MODEL), sum(map(estimated, root.T)))


def test_on_a_line_the_expectation_is_the_papers_formula(feedback):
    line = Wells(np.column_stack([np.linspace(0, 10, 4001), np.zeros(4001)]), np.arange(4001.0))
    curve = local_variance_curve(line, Lags(0.1, 6), OMNIDIRECTIONAL, feedback)
    h, a = curve.measured.distances, 0.05
    formula = (1 - a / h) ** 2 + 2 * a**2 / h**2 * (0.5 - np.exp(-h / a))
    np.testing.assert_allclose(curve.expected(parse_model("1 exponential(0.15)")), formula, atol=0.03)


def test_the_fit_finds_the_variogram_and_the_plain_curve_has_a_longer_range(feedback):
    request = FitRequest(FitMethod.LOCAL_VARIANCE, fixed=FitConstraints("spherical", anisotropic=False))
    truth = parse_model("0.1 nugget + 0.9 spherical(200)")
    fits = [fit_model(gaussian_wells(truth, 400, seed), request, feedback) for seed in range(7)]
    found = np.median(
        [(fit.random_function.model.sill, fit.random_function.model.horizontal_range) for fit in fits], axis=0
    )
    assert found == pytest.approx((1, 200), rel=0.15)
    assert np.median([fit.plain_curve.horizontal_range for fit in fits]) > 350

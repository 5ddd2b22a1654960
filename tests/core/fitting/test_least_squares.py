import numpy as np
import pytest

from wellgrid.core import ModelError, parse_model
from wellgrid.core.fitting.least_squares import Curve, fit_least_squares
from wellgrid.core.variography.classes import DOWN_THE_WELL, Direction, Lags
from wellgrid.core.variography.experimental import ExperimentalVariogram, experimental_variograms
from wellgrid.core.variography.form import Form
from wellgrid.core.variography.notation import parse_form
from wellgrid.tests.support import gaussian_wells

MODEL = parse_model("0.2 nugget + 0.8 spherical(300)")


def exact_curves(truth, directions, step=70.0):
    curves = []
    for direction in directions:
        distances = np.arange(1, 16) * (1.0 if direction.is_vertical else step)
        gammas = truth.semivariance(distances[:, None] * direction.axis)
        curves.append(Curve.of(ExperimentalVariogram(direction, distances, gammas, np.full(15, 50), np.full(15, True))))
    return curves


@pytest.mark.parametrize(("shape", "peer", "factor"), [("spherical", "Sph", 1), ("exponential", "Exp", 3)])
def test_the_fit_equals_gstat(gstat, shape, peer, factor):
    wells = gaussian_wells(MODEL, 400)
    (nugget, _), (sill, length) = gstat(
        f"""sample <- variogram(v ~ 1, wells, boundaries = c(0, seq(20, 500, by = 40)))
        result <- vgm(1, "{peer}", 200, 0.1)
        for (again in 1:5) result <- fit.variogram(sample, result)
        result <- result[, 2:3]""",
        wells,
    )
    model = fit_least_squares([Curve.of(*experimental_variograms(wells, Lags(40, 12)))], Form.of([shape]))
    found = model.nugget, model.structures[0].sill, model.horizontal_range
    assert found == pytest.approx((nugget, sill, factor * length), rel=2e-3)


@pytest.mark.parametrize("weighting", ["distance", "cressie"])
def test_an_exact_anisotropic_curve_is_recovered(weighting):
    truth = parse_model("0.15 nugget + 0.85 spherical(900, 300, 12, azimuth=120)")
    curves = exact_curves(truth, [*(Direction(azimuth, 22.5) for azimuth in (0, 45, 90, 135)), DOWN_THE_WELL])
    model = fit_least_squares(curves, Form.of(["spherical"], anisotropic=True), weighting)
    anisotropy = model.structures[0].anisotropy
    found = model.nugget, model.sill, *anisotropy.ranges, anisotropy.azimuth
    assert found == pytest.approx((0.15, 1, 900, 300, 12, 120), rel=1e-4)


def test_what_is_fixed_stays_and_the_rest_is_recovered():
    truth = parse_model("0.1 nugget + 0.3 spherical(150) + 0.6 exponential(1000, 400, azimuth=30)")
    curves = exact_curves(truth, [Direction(azimuth, 22.5) for azimuth in (0, 45, 90, 135)], step=30.0)
    for form in (
        "? nugget + ? spherical(?) + ? exponential(?, ?)",
        "0.1 nugget + ? spherical(150) + ? exponential(?, 400)",
        "? nugget + 0.3 spherical(?) + ? exponential(1000, ?, azimuth=30)",
        "? nugget + ? spherical(?) + 0.6 exponential(1000, 400, azimuth=?)",
        str(truth),
    ):
        assert fit_least_squares(curves, parse_form(form)) == truth
    wrong = fit_least_squares(curves, parse_form("0.123456 nugget + ? spherical(777.777, ?, azimuth=12.34)"))
    anisotropy = wrong.main_anisotropy
    assert (wrong.nugget, anisotropy.ranges[0], anisotropy.azimuth) == (0.123456, 777.777, 12.34)


def test_smoothness_and_zonal_structures_are_fitted():
    truth = parse_model("0.05 nugget + 0.7 matern(600, 600, 8, smoothness=0.9) + 0.25 spherical(inf, inf, 11)")
    form = parse_form("? nugget + ? matern(?, smoothness=?) + ? spherical(inf, inf, ?)")
    assert fit_least_squares(exact_curves(truth, [Direction(vertical_band=1), DOWN_THE_WELL]), form) == truth


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("? nugget", "1 to 4 structures"),
        ("? nugget + ? nugget + ? spherical(?)", "two nuggets"),
        ("? power(?, exponent=?)", "no sill to fit"),
        ("? spherical(?, dip=10)", "no dip"),
        ("-1 nugget + ? spherical(?)", "0 or greater"),
        ("0 spherical(?)", "total sill is 0"),
    ],
)
def test_a_bad_form_is_explained(text, words):
    with pytest.raises(ModelError, match=words):
        parse_form(text)

import numpy as np
import pytest

from wellgrid.core import Wells, parse_model
from wellgrid.core.fitting.least_squares import Curve, fit_least_squares
from wellgrid.core.preparation import prepare_study
from wellgrid.core.variogram.classes import DOWN_THE_WELL, Direction, Lags
from wellgrid.core.variogram.experimental import ExperimentalVariogram, experimental_variograms
from wellgrid.core.variogram.form import Form
from wellgrid.tests.support import Recorder, gaussian_wells

MODEL = parse_model("0.2 nugget + 0.8 spherical(300)")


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
    curves = []
    for direction in [*(Direction(azimuth, 22.5) for azimuth in (0, 45, 90, 135)), DOWN_THE_WELL]:
        distances = np.arange(1, 16) * (1.0 if direction.is_vertical else 70.0)
        gammas = truth.semivariance(distances[:, None] * direction.axis)
        curves.append(ExperimentalVariogram(direction, distances, gammas, np.full(15, 50), np.full(15, True)))
    model = fit_least_squares(list(map(Curve.of, curves)), Form.of(["spherical"], anisotropic=True), weighting)
    anisotropy = model.structures[0].anisotropy
    found = model.nugget, model.sill, *anisotropy.ranges, anisotropy.azimuth
    assert found == pytest.approx((0.15, 1, 900, 300, 12, 120), rel=1e-4)


def test_the_default_fit_finds_a_clear_direction(feedback):
    wells = gaussian_wells(parse_model("0.05 nugget + 0.95 spherical(600, 150, azimuth=45)"), 300)
    main = max(prepare_study(wells, feedback=feedback).model.structures, key=lambda part: part.sill).anisotropy
    assert abs(main.azimuth - 45) < 12
    assert main.ranges[0] > 2 * main.ranges[1]
    assert not feedback.warnings


def test_pure_noise_is_called_out():
    warned = 0
    for seed in range(20):
        feedback = Recorder()
        prepare_study(gaussian_wells(parse_model("1 nugget"), 60, seed), feedback=feedback)
        warned += feedback.warned("No spatial structure was found")
    assert warned >= 19


def test_wells_on_a_line_claim_no_anisotropy(feedback):
    line = gaussian_wells(MODEL, 80, size=[2000])
    assert prepare_study(Wells(line.coordinates * [1, 1], line.values), feedback=feedback).model.is_isotropic
    assert any("along one line" in note for note in feedback.notes)

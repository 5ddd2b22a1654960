import math

import numpy as np
import pytest

from wellgrid.core import Exponential, Matern, ModelError, Nugget, Power, Spherical, Wells, parse_model

BOUNDED = ["spherical(", "exponential(", "gaussian(", "cubic(", "hole(", "matern("]


def model_of(shape, arguments):
    extra = {"matern(": ", smoothness=1.5", "power(": ", exponent=1.5"}.get(shape, "")
    return parse_model(f"2 {shape}{arguments}{extra})")


@pytest.mark.parametrize(
    ("shape", "expected"),
    [
        ("spherical(", 0.6875),
        ("exponential(", 1 - math.exp(-1.5)),
        ("gaussian(", 1 - math.exp(-0.75)),
        ("cubic(", 7 / 4 - 35 / 32 + 7 / 64 - 3 / 512),
        ("hole(", 1 - 2 / math.pi),
        ("power(", 0.5**1.5),
    ],
)
def test_values_at_half_the_range(shape, expected):
    assert model_of(shape, 100).semivariance([[0], [50]]) == pytest.approx([0, 2 * expected])


def test_matern_spans_the_exponential_and_its_closed_form():
    lags = np.linspace(0, 500, 30)[:, None]
    assert Matern(1, 100, smoothness=0.5).semivariance(lags) == pytest.approx(Exponential(1, 100).semivariance(lags))
    x = 4.74903 * lags[:, 0] / 100  # (1 + x) exp(−x) = exp(−3)
    assert Matern(1, 100, smoothness=1.5).covariance(lags) == pytest.approx((1 + x) * np.exp(-x), abs=1e-4)
    assert Matern(1, 1, smoothness=20).semivariance([[1e-30], [1e30]]).tolist() == [0, 1]


@pytest.mark.parametrize("shape", [*BOUNDED, "power("])
@pytest.mark.parametrize("dimensions", [1, 2, 3])
def test_every_model_is_valid(shape, dimensions):
    model = model_of(shape, "300, 100, 40, azimuth=30, dip=10") + Spherical(1, (math.inf, 200))
    points = np.random.default_rng(1).uniform(0, 400, (80, dimensions))
    centering = np.eye(80) - 1 / 80
    assert np.linalg.eigvalsh(-centering @ model.semivariance(points[:, None] - points) @ centering).min() > -1e-9


def test_azimuth_45_is_long_toward_the_north_east_and_dip_is_down():
    step = 100 / math.sqrt(2)
    model = Spherical(1, (400, 100), azimuth=45)
    assert model.semivariance([[step, step], [step, -step]]) == pytest.approx([0.3671875, 1])
    dipping = Spherical(1, (400, 100, 100), azimuth=90, dip=45)
    assert dipping.semivariance([[step, 0, -step], [step, 0, step]]) == pytest.approx([0.3671875, 1])


def test_a_zonal_structure_adds_to_one_direction_only():
    model = parse_model("0.1 nugget + 0.5 spherical(100, 100, 5) + 0.4 spherical(inf, inf, 5)")
    assert model.semivariance([[1e4, 1e4, 0], [0, 0, 9], [0, 0, 0]]) == pytest.approx([0.6, 1, 0])


def test_an_anisotropic_nested_model_equals_gstat(gstat):
    expected = gstat(
        """model <- vgm(0.44, "Exp", 1600 / 3, 0.2, anis = c(135, 0, 0, 0.5, 30 / 1600),
                        add.to = vgm(0.36, "Sph", 900, anis = c(20, 0, 0, 1 / 3, 0.1)))
        result <- variogramLine(model, 1000, 20, dir = c(0.6, -0.799, sqrt(0.64 - 0.799^2)))""",
        Wells([[0, 0]], [0]),
    )
    model = parse_model("0.2 nugget + 0.44 exponential(1600, 800, 30, azimuth=135)")
    model += Spherical(0.36, (900, 300, 90), azimuth=20)
    lags = expected[:, :1] * [0.6, -0.799, math.sqrt(0.64 - 0.799**2)]
    assert model.semivariance(lags) == pytest.approx(expected[:, 1], abs=1e-6)


def test_models_add_and_a_power_has_no_covariance():
    assert Nugget(0.1) + Spherical(0.9, 5) + Nugget(0.1) == parse_model("0.2 nugget + 0.9 spherical(5)")
    with pytest.raises(ModelError, match="no sill"):
        Power(1, 10, exponent=1).covariance([[1.0]])

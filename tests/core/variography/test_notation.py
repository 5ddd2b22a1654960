import math

import numpy as np
import pytest

from wellgrid.core import ModelError, Nugget, Spherical, parse_model
from wellgrid.core.variography.constructors import single_structure
from wellgrid.core.variography.models import SHAPES

EXAMPLE = "0.2 nugget + 0.44 exponential(1600, 800, 30, azimuth=135) + 0.36 spherical(1600, 800, 30, azimuth=135)"


def random_models(count):
    generator = np.random.default_rng(3)
    for _ in range(count):
        model = Nugget(generator.choice([0, generator.random()]))
        for shape in generator.choice(list(SHAPES), generator.integers(1, 4)):
            ranges = [10 ** generator.uniform(-9, 20), math.inf, 7][: generator.integers(1, 4)]
            parameter = generator.uniform(0.1, 1.9) if SHAPES[shape].parameter else 0
            angles = generator.uniform(-90, 90, 2) * generator.integers(0, 2, 2)
            sill = 10 ** generator.uniform(-20, 20)
            model += single_structure(str(shape), sill, generator.permutation(ranges), *angles, parameter)
        yield model


def test_text_round_trips_without_loss():
    assert str(parse_model(EXAMPLE)) == EXAMPLE
    for model in random_models(200):
        assert parse_model(str(model)) == model


def test_a_missing_range_equals_the_one_before_it():
    assert parse_model(" 1E0*Spherical ( 1600,800 )\n") == Spherical(1, (1600, 800, 800))


@pytest.mark.parametrize(
    ("marked", "problem"),
    [
        ("▶", "Expected a sill"),
        ("▶spherical(100)", "Expected a sill"),
        ("0.2 nugget + 0.8 ▶sperical(100)", "Expected a shape"),
        ("0.2 nugget ▶0.8 spherical(100)", "Expected +"),
        ("0.2 nugget +▶", "Expected a sill"),
        ("0▶,2 nugget", "decimals with a point"),
        ("1 spherical(▶1,500)", "one number or two"),
        ("1 spherical(▶12,5)", "one number or two"),
        ("1 spherical(100▶", "Expected a comma"),
        ("1 spherical(100, ▶-5)", "greater than 0"),
        ("1 spherical(9, 8, 7, ▶45)", "3 ranges at most"),
        ("1 spherical(9, ▶angle=45)", "azimuth, dip"),
        ("1 spherical(9, dip=1, ▶dip=2)", "twice"),
        ("1 spherical(9, dip=1, ▶5)", "azimuth, dip"),
        ("1 ▶matern(9)", "smoothness="),
        ("1 nugget▶(0)", "no range"),
        ("1 nugget + ▶-1 cubic(3)", "sill must be"),
        ("▶1 power(9, exponent=2)", "below 2"),
        ("▶1 hole(inf)", "must be finite"),
        ("▶0 nugget", "total sill is 0"),
    ],
)
def test_errors_point_at_the_place(marked, problem):
    with pytest.raises(ModelError) as raised:
        parse_model(marked.replace("▶", ""))
    assert f"“{marked}”" in str(raised.value)
    assert f"character {marked.index('▶') + 1}," in str(raised.value)
    assert problem in str(raised.value)


def test_damaged_text_is_either_refused_or_a_sound_model():
    generator = np.random.default_rng(5)
    pieces = [*"()+-,=.e09 {}é٣", "inf", "nan", "1e999", "nugget", ""]
    for _ in range(3000):
        start = generator.integers(len(EXAMPLE))
        try:
            model = parse_model(EXAMPLE[:start] + generator.choice(pieces) + EXAMPLE[start + generator.integers(6) :])
        except ModelError as error:
            assert "▶" in str(error)
        else:
            assert np.isfinite(model.semivariance([[1, 2, 3]])).all()

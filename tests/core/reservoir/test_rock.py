import numpy as np
import pytest

from wellgrid.core import InputError
from wellgrid.core.reservoir.geomechanics.calibration import calibrate
from wellgrid.core.reservoir.geomechanics.rock import Modulus, Property, Rock, porosity_factor
from wellgrid.core.reservoir.geomechanics.rock_file import read_rock, write_rock
from wellgrid.core.reservoir.logs.paths import minimum_curvature
from wellgrid.tests.support import FIXTURES


@pytest.mark.parametrize(
    ("wanted", "computed", "thesis"),
    [
        (Property.UCS, (286.2, 175.9), (287, 176)),
        (Property.K, (64.4, 45.2), (64, 45)),
        (Property.G, (34.7, 21.1), (35, 21)),
        (Property.E, (88.3, 54.8), (89, 55)),
        (Property.POISSON, (0.272, 0.298), (0.27, 0.30)),
        (Property.CM, (0.0886, 0.1338), (0.088, 0.133)),
    ],
)
def test_the_intervals_of_the_thesis(wanted, computed, thesis):
    found = Rock()(wanted, np.array([0, 0.06])) * (0.0980665e5 if wanted == Property.CM else 1)  # in 1e-5 cm²/kg
    assert found == pytest.approx(computed, rel=2e-3)
    assert found == pytest.approx(thesis, rel=0.01)


def test_cm_is_the_thesis_formula():
    young, poisson, found = (
        Rock()(each, np.linspace(0, 0.4, 9)) for each in (Property.E, Property.POISSON, Property.CM)
    )
    np.testing.assert_allclose(found, (1 - poisson - 2 * poisson**2) / ((1 - poisson) * young * 1000))


def test_percent_is_never_taken_for_a_fraction(feedback):
    assert porosity_factor(np.array([0.01, 0.3]), None, feedback) == 1
    assert not feedback.warnings
    assert (
        porosity_factor(np.array([0.5, 2, 6]), None, feedback)
        == porosity_factor(np.array([0.5]), True, feedback)
        == 0.01
    )
    assert feedback.warned("taken as percent")
    for values, is_percent in (([5.0, 20], False), ([150.0, 2000], None)):
        with pytest.raises(InputError, match="not porosities"):
            porosity_factor(np.array(values), is_percent, feedback)


def logs(spikes=0.0):
    generator = np.random.default_rng(0)
    porosity = generator.uniform(0.01, 0.2, 900)
    density = 2.7 - 1.7 * porosity
    moduli = 80 * np.exp(-4.5 * porosity), 27 * np.exp(-6 * porosity)
    sonic, shear = (304.87 * np.sqrt(density / each) * np.exp(generator.normal(0, 0.02, 900)) for each in moduli)
    sonic[generator.random(900) < spikes * porosity / 0.1] *= 2  # washouts, more of them in the weaker rock
    return porosity, density, sonic, shear, np.repeat(["A", "B", "C"], 300)


@pytest.mark.parametrize("spikes", [0, 0.2])
def test_calibration_finds_the_solid_moduli_through_washouts(feedback, spikes):
    found = calibrate(*logs(spikes), True, feedback)
    assert (*found.rock.m, *found.rock.g) == pytest.approx((80, 1, 4.5, 27, 1, 6), rel=0.02)
    assert found.rock.k.solid == pytest.approx(80 - 36, rel=0.04)
    assert [own["M"].intercept for own in found.by_well.values()] == pytest.approx([80] * 3, rel=0.02)
    assert feedback.warnings == []


def test_other_units_give_the_same_constants_and_no_shear_keeps_m(feedback):
    porosity, density, sonic, _, wells = logs()
    plain = calibrate(porosity, density, sonic, None, wells, True, feedback).rock
    assert feedback.warned("no shear sonic")
    assert 1e-3 / plain(Property.CM, porosity) == pytest.approx(plain.m(porosity), rel=0.05)
    assert calibrate(
        100 * porosity, 1000 * density, sonic / 0.3048 * 1.3, None, wells, True, feedback
    ).rock.m.solid == pytest.approx(plain.m.solid / 1.69, rel=1e-4)
    assert calibrate(porosity, density, sonic, None, wells, False, feedback).rock.m == Modulus(
        plain.m.solid, 0.98, 3.867
    )


def test_the_rock_file_of_format_1_opens_and_a_damaged_one_does_not(tmp_path):
    rock = read_rock(FIXTURES / "rock_format_1.json")
    assert rock == Rock(Modulus(80, 1, 4.5), porosities=(0.01, 0.2))
    write_rock(rock, tmp_path / "rock.json")
    text = (tmp_path / "rock.json").read_text()
    assert read_rock(tmp_path / "rock.json") == rock
    for damaged in (text[:50], text.replace("decay", "decai"), text.replace("4.5", '"4.5"'), "[1]"):
        (tmp_path / "rock.json").write_text(damaged)
        with pytest.raises(InputError, match="not a file of rock constants"):
            read_rock(tmp_path / "rock.json")


def test_a_steady_build_is_a_circle_between_and_at_stations():
    radius, depths = 1000 / np.radians(60), np.array([0, 250, 500, 777, 1000, 1500, 1600])
    found = minimum_curvature(np.array([[500, 0, 0], [1500, 60, 30], [900, 24, 30]]), depths)
    angles, beyond = np.clip(depths - 500, 0, 1000) / radius, np.maximum(depths - 1500, 0)
    across = radius * (1 - np.cos(angles)) + beyond * np.sin(np.radians(60))
    down = np.minimum(depths, 500) + radius * np.sin(angles) + beyond / 2
    np.testing.assert_allclose(found, np.column_stack([across / 2, across * np.sqrt(0.75), down]), atol=1e-6)


def test_a_turn_follows_the_ratio_factor_of_the_textbooks():
    found = np.diff(minimum_curvature(np.array([[3500, 15, 20], [3600, 25, 45]]), np.array([3500, 3600])), axis=0)
    assert found[0] == pytest.approx([19.45, 27.22, 94.01], abs=0.01)

import json

import numpy as np
import pytest

from wellgrid.core import InputError
from wellgrid.core.reservoir.geomechanics.calibration import calibrate
from wellgrid.core.reservoir.geomechanics.rock import Modulus, Property, Rock, porosity_factor
from wellgrid.core.reservoir.geomechanics.rock_file import read_rock, write_rock
from wellgrid.core.reservoir.geomechanics.scatter_fit import SamplePlaces
from wellgrid.core.reservoir.geomechanics.static import Static, StaticRatio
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


@pytest.mark.parametrize(
    ("name", "porosity", "expected"),
    [("sandstone", 0.1, 135.36), ("carbonate", 0.1, 71.77), ("tight shale", 0.05, 30.73), ("porous shale", 0.2, 13.70)],
)
def test_published_strengths_give_their_test_values_and_never_rise(name, porosity, expected):
    rock = Rock(ucs=name)
    assert rock(Property.UCS, porosity) == pytest.approx(expected, abs=0.005)
    values = rock(Property.UCS, np.linspace(0, 1, 101))
    assert np.isfinite(values).all()
    assert (np.diff(values) <= 0).all()


@pytest.mark.parametrize(
    ("static", "expected"), [(Static.GENERAL, 1.976), (Static.SAND, 2.282), (Static.SHALE, 1.6184), (Static.ROCK, 2.4)]
)
def test_static_moduli_follow_lacy_in_million_psi_and_never_pass_the_dynamic_ones(static, expected):
    young, porosity = 4 * 6.894757, np.zeros(1)  # with a Poisson's ratio of 0.25
    moduli = (Modulus(young * share, 1, 3) for share in (1.2, 2 / 3, 0.4))
    rock = Rock(*moduli, static_ratio=StaticRatio(0.6))
    assert rock(Property.E, porosity, static) == pytest.approx(expected * 6.894757)
    for wanted, power in ((Property.M, 1), (Property.K, 1), (Property.G, 1), (Property.CM, -1), (Property.POISSON, 0)):
        assert rock(wanted, porosity, static) == pytest.approx(rock(wanted, porosity) * (expected / 4) ** power)
    stiff = rock.with_solids(1200, 666, 400)
    assert stiff(Property.E, porosity, static) <= stiff(Property.E, porosity)


def test_biot_and_pore_compressibility_follow_their_formulas():
    porosity = np.array([0.02, 0.2])
    assert Rock()(Property.BIOT, porosity) == pytest.approx(1 - 0.991 * np.exp(-5.92 * porosity))
    assert Rock()(Property.CP, porosity) == pytest.approx(Rock()(Property.CM, porosity) / porosity)
    assert np.isnan(Rock()(Property.CP, 0.0))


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
    return porosity, density, sonic, shear, np.repeat(["A", "B", "C", "D"], 225)


@pytest.mark.parametrize("spikes", [0, 0.2])
def test_calibration_finds_the_solid_moduli_through_washouts(feedback, spikes):
    found = calibrate(*logs(spikes), True, feedback, SamplePlaces(0.5 * np.arange(900)))
    assert (*found.rock.m, *found.rock.g) == pytest.approx((80, 1, 4.5, 27, 1, 6), rel=0.02)
    assert found.rock.k.solid == pytest.approx(80 - 36, rel=0.04)
    assert [own["M"].intercept for own in found.by_well.values()] == pytest.approx([80] * 4, rel=0.02)
    assert found.rock.scatter.deviation == pytest.approx(0.04, rel=0.1)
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


def test_the_rock_file_of_format_2_opens_whole_and_names_a_bad_entry(tmp_path):
    rock, text = read_rock(FIXTURES / "rock_format_2.json"), (FIXTURES / "rock_format_2.json").read_text()
    assert (rock.scatter.structures, rock.static_ratio, rock.ucs.intercept) == (((0.5, 12.0),), (0.6, 0.1, 0.03), 180)
    assert dict(rock.facies)["shale"].ucs == "porous shale"
    write_rock(rock, tmp_path / "rock.json")
    assert json.loads((tmp_path / "rock.json").read_text()) == json.loads(text)
    for old, new, words in (
        ('"ratio": 0.6', '"ratio": 60', "ratio of “static_ratio” must be from"),
        ('"nugget": 0.2', '"nugget": 0.9', "must sum to 1"),
        ('"deviation": 0.25', '"deviation": -1', "deviation of “scatter”"),
        ('"step"', '"stepp"', "entry “scatter” is unknown, missing"),
        ('"format": 2,', '"format": 2,,', "line 2 is not valid"),
        ("porous shale", "granite", "no relation for UCS"),
        ('"format": 2', '"format": 3', "Update WellGrid"),
    ):
        (tmp_path / "rock.json").write_text(text.replace(old, new))
        with pytest.raises(InputError, match=words):
            read_rock(tmp_path / "rock.json")

from dataclasses import replace

import numpy as np
import pytest
from scipy import signal

import wellgrid.core as wg
from wellgrid.core import Ensemble, Grid, InputError, Rock
from wellgrid.core.data.categories import Categories
from wellgrid.core.reservoir.geomechanics.laboratory import CoreTests, with_core_tests
from wellgrid.core.reservoir.geomechanics.rock import Modulus, Property
from wellgrid.core.reservoir.geomechanics.scatter import Scatter
from wellgrid.core.reservoir.geomechanics.scatter_fields import ScatterField
from wellgrid.core.workflows import rock_maps

pytestmark = pytest.mark.filterwarnings("ignore::wellgrid.core.WellGridWarning")
SCATTER = Scatter(0.3, 0.3, 0.2, ((0.5, 12.0),), 0.5, 60.0, 2000.0, 0.4, -0.5)
ROCK = Rock(Modulus(80, 1, 4), Modulus(44, 1, 4), Modulus(27, 1, 4), porosities=(0, 0.3), scatter=SCATTER)


def residuals(generator, wells, samples):
    """Draw `SCATTER` at variance 1, the slow and obvious way, as (wells, samples) half a meter apart."""
    memory, (own, new, shocks) = np.exp(-3 * 0.5 / 12), generator.standard_normal((3, wells, samples + 100))
    layers = signal.lfilter([np.sqrt(1 - memory**2)], [1, -memory], shocks)
    return (0.3**0.5 * own[:, :1] + 0.2**0.5 * new + 0.5**0.5 * layers)[:, 100:]


def logs(wells=150, samples=120):
    generator = np.random.default_rng(0)
    porosity, first, second = (
        generator.uniform(0.02, 0.25, (wells, samples)),
        *(residuals(generator, wells, samples) for _ in "ab"),
    )
    m, density = ROCK.m(porosity) * np.exp(0.3 * first), 2.65 - 1.65 * porosity
    g = m / (2 + 26 / 27 * np.exp(0.4 * (-0.5 * first + 0.75**0.5 * second)))
    well, x, y = np.arange(wells)[:, None], *generator.uniform(0, 9000, (2, wells, 1))
    columns = {
        "well": well,
        "x": x,
        "y": y,
        "z": -1500 - 0.5 * np.arange(samples),
        "porosity": porosity,
        "density": density,
    }
    columns.update(sonic=304.87 * np.sqrt(density / m), shear=304.87 * np.sqrt(density / g))
    return {name: np.broadcast_to(each, m.shape).ravel() for name, each in columns.items()}


def constant(porosity, grid, count=2000, **more):
    return Ensemble(np.full((count, *grid.shape), porosity, dtype=np.float32), grid, **more)


def test_the_calibration_finds_each_part_of_a_known_scatter():
    table = logs()
    calibration = wg.calibrate_rock(table)
    found = calibration.rock.scatter
    assert (found.deviation, found.poisson_deviation, found.step, found.interval) == pytest.approx(
        (0.3, 0.4, 0.5, 60), rel=0.06
    )
    assert (found.between_wells, found.correlation) == pytest.approx((0.3, -0.5), abs=0.08)
    assert [found.kept(each) for each in (2, 10, 60)] == pytest.approx(
        [SCATTER.kept(each) for each in (2, 10, 60)], rel=0.08
    )
    assert found.range < 1000  # the wells are independent
    bulk, shear = (
        np.log(calibration.moduli[name] / each(calibration.porosity)) for name, each in (("K", ROCK.k), ("G", ROCK.g))
    )
    measured = bulk.std(), shear.std(), np.corrcoef(bulk, shear)[0, 1]
    assert calibration.bulk_and_shear_scatter() == pytest.approx(measured, rel=0.06)


def test_feet_shuffled_rows_and_missing_names_give_the_same_scatter():
    table = logs(12)
    plain = wg.calibrate_rock(table).rock.scatter
    order = np.random.default_rng(1).permutation(len(table["z"]))
    in_feet = {
        ("tvd_ft" if name == "z" else name): each / -0.3048 if name == "z" else each for name, each in table.items()
    }
    for other in (
        in_feet,
        {name: each[order] for name, each in table.items()},
        {name: each for name, each in table.items() if name != "well"},
    ):
        found = wg.calibrate_rock(other).rock.scatter
        assert (found.deviation, found.kept(10), found.range) == pytest.approx(
            (plain.deviation, plain.kept(10), plain.range), rel=0.01
        )


def test_a_smooth_change_between_wells_gives_a_long_range_and_no_depths_no_averaging(feedback):
    table = logs(40, 20)
    table["sonic"] = table["sonic"] * np.exp(0.4 * np.sin(table["x"] / 2500))
    assert wg.calibrate_rock(table).rock.scatter.range > 5000
    del table["z"]
    assert wg.calibrate_rock(table, feedback=feedback).rock.scatter.kept(50) == 1
    assert feedback.warned("no depths down wells")


@pytest.mark.parametrize("thickness", [0.5, 2, 10, 30])
def test_layers_scatter_as_averages_of_log_samples_do(thickness):
    samples = round(thickness / 0.5)
    averages = 0.3 * residuals(np.random.default_rng(2), 20_000, 3 * samples).reshape(-1, 3, samples).mean(axis=2)
    stack = constant(0.1, Grid(0, 0, 9000, 9000, 30, 30).layered(0, 3 * thickness, 3), 50)  # of independent columns
    found = np.log(wg.geomechanics(stack, "m", rock=ROCK).values / ROCK.m(0.1))
    np.testing.assert_allclose(np.cov(found.swapaxes(0, 1).reshape(3, -1)), np.cov(averages.T), atol=0.005)


@pytest.mark.parametrize("reach", [20, 400, 3000, 1e6])
def test_a_field_has_an_exponential_covariance_in_every_direction(reach):
    field = ScatterField(Grid(0, 0, 100, 50, 9, 12), 1500, reach, np.ones((1, 1)), 0, 1, "")
    values = field.read(0, slice(None), slice(None))
    for rows, columns in ((0, 0), (2, 0), (0, 1), (4, 2), (11, 8)):
        found = np.mean(values[:, rows:, columns:] * values[:, : 12 - rows, : 9 - columns])
        assert found == pytest.approx(np.exp(-3 * np.hypot(50 * rows, 100 * columns) / reach), abs=0.09)


def test_the_properties_of_one_seed_are_one_possible_rock():
    stack, rock = (
        constant(0.2, Grid(0, 0, 500, 500, 6, 5), 300),
        replace(ROCK, scatter=SCATTER._replace(poisson_deviation=2.0)),
    )
    m, k, g, young, poisson, biot = (
        wg.geomechanics(stack, name, rock=rock, scatter=0.8).values.astype(float)
        for name in ("m", "k", "g", "e", "poisson", "biot")
    )
    assert np.log(m).std() == pytest.approx(0.8, rel=0.05)
    assert min(k.min(), g.min()) > 0
    assert 0 <= poisson.min() < 0.01 < 0.49 < poisson.max() <= 0.5
    assert 0.2 <= biot.min() <= biot.max() <= 1
    np.testing.assert_allclose(k + 4 * g / 3, m, rtol=1e-5)
    np.testing.assert_allclose(young, 2 * g * (1 + poisson), rtol=1e-5)
    assert (
        abs(np.corrcoef(np.log(m).ravel(), np.log(wg.geomechanics(stack, "m", rock=rock, seed=2).values).ravel())[0, 1])
        < 0.1
    )


def test_one_map_gets_no_random_scatter_unless_it_is_asked_for(feedback):
    one = constant(0.1, Grid(0, 0, 50, 50, 4, 4), 1)
    assert wg.geomechanics(one, "m", rock=ROCK, feedback=feedback).values == pytest.approx(ROCK.m(0.1))
    assert feedback.warned("scatter is left out")
    assert np.ptp(wg.geomechanics(one, "m", scatter=0.2).values) > 0
    for arguments, words in (
        ({"scatter": 25}, "For about 25 %"),
        ({"static": "rock", "property": "e"}, "no ratio of static"),
        ({"distributions": "SOLID_M=uniform(90, 99)"}, "is one map"),
    ):
        with pytest.raises(InputError, match=words):
            wg.geomechanics(one, **arguments)


def test_tests_on_cores_give_strength_and_the_static_ratio_in_any_unit(feedback):
    generator, table = np.random.default_rng(3), logs(6)
    porosity, noise = generator.uniform(0.03, 0.25, 400), generator.standard_normal((2, 400))
    dynamic = ROCK(Property.E, porosity)
    cores = {
        "Porosity (%)": 100 * porosity,
        "UCS_psi": 145.038 * 200 * np.exp(-8 * porosity + 0.25 * noise[0]),
        "Static Young's modulus (Mpsi)": 0.55 * dynamic * np.exp(0.1 * noise[1]) / 6.894757,
        "E_dyn": dynamic,
    }
    rock = wg.calibrate_rock(table, laboratory=cores).rock
    assert (*rock.ucs[:3], *rock.static_ratio[:2]) == pytest.approx((200, 8, 0.25, 0.55, 0.1), rel=0.07)
    stack = constant(0.1, Grid(0, 0, 90_000, 90_000, 10, 10), 100)
    strength, static, plain = (
        np.log(wg.geomechanics(stack, name, rock=rock, static=kind).values)
        for name, kind in (("ucs", 0), ("e", "rock"), ("e", 0))
    )
    assert (strength.std(), np.exp((static - plain).mean()), (static - plain).std()) == pytest.approx(
        (0.25, 0.55, 0.1), rel=0.1
    )
    few = wg.calibrate_rock(table, laboratory={name: each[:2] for name, each in cores.items()}, feedback=feedback).rock
    assert (few.ucs, few.static_ratio, feedback.warned("takes 3 laboratory values")) == (None, None, True)
    with pytest.raises(InputError, match="not plausible in MPa"):
        wg.calibrate_rock(table, laboratory={"phi": porosity, "ucs": cores["UCS_psi"]})


def test_a_fit_to_five_cores_holds_a_new_one_8_times_in_10(feedback):
    generator, held = np.random.default_rng(4), []
    for _ in range(1500):
        porosity, gaps = generator.uniform(0.05, 0.2, 6), np.full(5, np.nan)
        ucs = 150 * np.exp(-4 * porosity + 0.3 * generator.standard_normal(6))
        fit = with_core_tests(ROCK, CoreTests(porosity[:5], ucs[:5], gaps, gaps), feedback).ucs
        held.append(abs(np.log(ucs[5] / fit(porosity[5]))) < 1.2816 * np.hypot(fit.deviation, fit.error))
    assert np.mean(held) == pytest.approx(0.8, abs=0.03)


def test_the_error_of_a_few_cores_does_not_average_away_over_a_map():
    ratios = np.array([0.2, 0.3, 0.45])
    rock = wg.calibrate_rock(logs(6), laboratory={"e_static": 20 * ratios, "e_dyn": [20] * 3, "phi": [0.1] * 3}).rock
    rock, stack = replace(rock, scatter=Scatter(0.001, range=10.0)), constant(0.1, Grid(0, 0, 50, 50, 20, 20), 1000)
    means = np.log(wg.geomechanics(stack, "e", rock=rock, static="rock").values).mean(axis=(1, 2, 3))
    half_width = 1.886 * np.log(ratios).std(ddof=1) / 3**0.5  # Student's, for 2 degrees of freedom
    assert np.ptp(np.quantile(means, [0.1, 0.9])) / 2 == pytest.approx(half_width, rel=0.12)


def test_slips_among_cores_and_other_units_of_the_logs_change_nothing(feedback):
    table, porosity = logs(12), np.linspace(0.05, 0.2, 9)
    table.update(sonic=1.4 * table["sonic"], shear=1.1 * table["shear"])  # so that only the sonic is too slow for µs/ft
    cores = {"por": porosity, "ucs": 150 * np.exp(-7 * porosity + 0.1 * np.sin(90 * porosity)), "e_dynamic": [None] * 9}
    plain = wg.calibrate_rock(table, laboratory={name: each[2:] for name, each in cores.items()}).rock
    cores["ucs"][0], porosity[1] = 10 * cores["ucs"][0], 7
    table.update(
        lon=3 + table.pop("x") / 111_320,
        lat=table.pop("y") / 110_574,
        sonic=table["sonic"] / 0.3048,
        shear=table["shear"] / 0.3048,
    )
    found = wg.calibrate_rock(table, laboratory=cores, feedback=feedback).rock
    assert found.ucs == plain.ucs and found.ucs is not None
    assert (feedback.warned("far from the rest: 9"), feedback.warned("no porosity: 1")) == (True, True)
    assert (found.g.solid, found.scatter.range) == pytest.approx((plain.g.solid, plain.scatter.range), rel=0.01)
    assert np.isnan(wg.geomechanics(constant([-999.25, 0.1, 0.1], Grid(0, 0, 1, 1, 3, 1), 1)).values).sum() == 1


def test_each_facies_has_its_own_rock_and_strength(feedback, tmp_path):
    table = logs(30)
    is_shale = np.arange(len(table["z"])) % 40 < 20
    table.update(
        sonic=table["sonic"] * np.where(is_shale, 2**0.5, 1), shear=table["shear"] * np.where(is_shale, 2**0.5, 1)
    )
    table["rock"] = ["coal"] * 3 + np.where(is_shale, "Shale", "Sand").tolist()[3:]
    wg.calibrate_rock(table, facies_field="rock", output=tmp_path / "rock.json", feedback=feedback)
    assert feedback.warned("coal: It gets the rock of all")
    rocks, grid = dict(wg.read_rock(tmp_path / "rock.json").facies), Grid(0, 0, 50, 50, 3, 1)
    assert rocks["Sand"].m.solid / rocks["Shale"].m.solid == pytest.approx(2, rel=0.1)
    codes = np.array([[2, 1, np.nan], [1, 2, 2]], dtype=np.float32).reshape(2, 1, 1, 3)
    options = {
        "rock": tmp_path / "rock.json",
        "scatter": 0,
        "facies": Ensemble(codes, grid, None, Categories(("shale", "sand"), (1, 2))),
    }
    found = wg.geomechanics(constant(0.2, grid, 3), "m", **options).values
    expected = np.choose(np.nan_to_num(codes).astype(int), [np.nan, rocks["Shale"].m(0.2), rocks["Sand"].m(0.2)])
    np.testing.assert_allclose(found, expected[[0, 1, 0]], rtol=1e-6)
    found = wg.geomechanics(constant(0.2, grid, 3), facies_strength="SHALE=shale; 2=sandstone", **options).values
    assert found[0, 0, 0, :2] == pytest.approx([254 * 0.46**2, 13.70], abs=0.01)
    with pytest.raises(InputError, match="different grids"):
        wg.geomechanics(constant(0.2, Grid(0, 0, 60, 50, 3, 1), 3), **options)


def test_drawn_numbers_give_the_closed_form_of_a_product_of_lognormals(feedback):
    one = constant(1e-4, Grid(0, 0, 50, 50, 2, 2), 1)
    drawn = "PRESSURE_DROP=lognormal(5, 20); THICKNESS=lognormal(25, 100)"
    found = wg.compaction(one, distributions=drawn, biot=0.8, feedback=feedback).values[:, 0, 0, 0]
    expected = 0.8 * 1e-4 * 10 * 50 * 2.0 ** (2**0.5 * np.array([-1, 0, 1]))
    assert np.quantile(found, [0.1, 0.5, 0.9]) == pytest.approx(expected, rel=0.05)
    assert "over 50 m of rock, under a pressure drop of 10 MPa" in " ".join(map(str, feedback.notes))
    moduli = wg.geomechanics(constant(0.0, one.grid, 100), "g", distributions="SOLID_G=uniform(30, 40)").values
    assert np.sort(moduli[:, 0, 0, 0]) == pytest.approx(0.992 * np.linspace(30.05, 39.95, 100))
    wg.geomechanics(constant(0.0, one.grid, 9), "cm", distributions="SOLID_M=uniform(90, 99)", feedback=feedback)
    assert feedback.warned("SOLID_M is drawn, but changes none")


def test_scatter_beyond_the_memory_budget_passes_through_files_and_changes_nothing(monkeypatch, tmp_path):
    wells = wg.Wells(np.random.default_rng(5).uniform(0, 900, (12, 2)), np.linspace(0.1, 0.2, 12))
    options = {"rock": ROCK, "thickness": 9, "realizations": 12, "properties": "e", "output": tmp_path / "por.tif"}
    held = wg.wells_to_geomechanics(wells, 100, "1 spherical(500)", **options).maps["e"]
    monkeypatch.setattr(rock_maps, "fits_in_memory", lambda *_: False)
    found = wg.wells_to_geomechanics(wells, 100, "1 spherical(500)", **options).maps["e"]
    np.testing.assert_array_equal(list(found.values()), list(held.values()))
    assert [each.name for each in tmp_path.iterdir()] == ["por.tif"]

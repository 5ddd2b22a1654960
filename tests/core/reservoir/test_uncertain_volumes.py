import math
from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from wellgrid.core import (
    Ensemble,
    Grid,
    InputError,
    Wells,
    compaction,
    export_grid,
    geomechanics,
    read_stack,
    simulate,
    true_depth,
    upscale,
    volumes,
)
from wellgrid.core.data.well_values import WellValues, clear_correlation
from wellgrid.core.reservoir.volumes.chain import POSSIBLE
from wellgrid.core.stats.distributions import parse_distributions, stratified_draws
from wellgrid.core.workflows import column_maps
from wellgrid.tests.support import Recorder

GRID, AREA, SCORE = Grid.covering((0, 0, 600, 400), 50), 600 * 400, stats.norm.ppf(0.9)


def says(feedback, words):
    return any(words in each for each in feedback.warnings + feedback.notes)


def stack(values, grid=GRID, **run):
    values = np.asarray(values, np.float32)
    values = values.reshape(-1, 1, 1, 1) if values.ndim < 2 else values
    return Ensemble(values + np.zeros((1, *grid.shape), np.float32), grid, run=run)


def summed(**inputs):
    heard = Recorder()
    return volumes(**inputs, feedback=heard), heard


def totals(result):
    return result.values[result.main][:, -1]


def parsed(text):
    return parse_distributions(text, POSSIBLE, Recorder())


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("TOP=uniform(1690,1710)", stats.uniform(1690, 20)),
        ("top = Triangular(0,2, 0,25, 0,4);", stats.triang(0.25, 0.2, 0.2)),
        ("TOP=triangular(1; 1; 2,5)", stats.triang(0, 1, 1.5)),
        ("TOP=normal(-5 2)", stats.norm(-5, 2)),
        ({"top": ("lognormal", 2, 8)}, stats.lognorm(math.log(2) / SCORE, scale=4)),
        ({"porosity": "uniform(10 %, 30 %)"}, stats.uniform(0.1, 0.2)),
        ("POROSITY=normal(0.1, 0.1)", stats.truncnorm(-1, 9, 0.1, 0.1)),
        ("net to gross=normal(90, 10)", stats.truncnorm(-9, 1, 90, 10)),
    ],
)
def test_draws_are_the_quantiles_of_their_distribution(text, expected):
    (draws,) = stratified_draws(parsed(text), 50, 1).values()
    assert np.sort(draws) == pytest.approx(expected.ppf((np.arange(50) + 0.5) / 50))


def test_draws_are_seeded_and_unrelated_to_each_other_and_to_the_order():
    both = parsed("TOP=normal(0, 1), BASE=normal(0, 1)")
    draws = stratified_draws(both, 100, 1)
    correlations = np.corrcoef([*draws.values(), np.arange(100), np.arange(100) % 2])
    assert np.abs(correlations - np.eye(4)).max() < 0.06
    assert (stratified_draws(dict(reversed(both.items())), 100, 1)["TOP"] == draws["TOP"]).all()
    assert (stratified_draws(both, 100, 2)["TOP"] != draws["TOP"]).mean() > 0.9


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("DEPTH=uniform(1, 2)", "Choose from THICKNESS"),
        ("TOP=beta(1, 2)", "not a distribution for TOP"),
        ("uniform(1, 2)", "names no input"),
        ("TOP=uniform(1, 2); top=normal(1, 2)", "twice"),
        ("TOP=uniform(2, 1)", "lowest to the highest"),
        ("TOP=triangular(1, 5, 3)", "lowest to the highest"),
        ("TOP=normal(2, -1)", "cannot be negative"),
        ("TOP=lognormal(0, 1)", "above 0"),
        ("TOP=uniform(0,2,0,4)", "takes 2 numbers"),
        ("TOP=uniform(1,690, 1,710)", "could mean"),
        ("TOP=uniform(1, nan)", "not a number"),
        ("WATER_SATURATION=uniform(20, 300)", "0 to 100"),
        ("WATER_SATURATION=normal(300, 1)", "0 to 100"),
        ("WATER_SATURATION=uniform(0.5, 1.2)", "0 to 1"),
        ("WATER_SATURATION=normal(0.25, 5)", "0 to 1"),
        ("THICKNESS=uniform(-1, 5)", "0 or more"),
        ("THICKNESS=uniform(1, 5)", "both as a map"),
        ("POROSITY_CUTOFF=uniform(0.1, 0.2)", "needs POROSITY"),
    ],
)
def test_bad_distributions_are_refused(text, words):
    with pytest.raises(InputError, match=words):
        summed(thickness=stack([10]), distributions=text)


def test_a_product_of_lognormals_and_its_tornado():
    ranges = {"THICKNESS": (10, 30), "POROSITY": (0.12, 0.24), "FORMATION_VOLUME_FACTOR": (1.1, 1.4)}
    given = {name: ("lognormal", *ends) for name, ends in ranges.items()}
    large = Grid.covering((0, 0, 600, 400), 2)
    result, _ = summed(net_to_gross=stack([0.5], large), water_saturation=0.2, distributions=given)
    median = AREA * 0.5 * 0.8 * math.sqrt(300 * 0.12 * 0.24 / (1.1 * 1.4))
    halves = np.array([math.log(high / low) / 2 for low, high in ranges.values()])
    assert result.total[:3] == pytest.approx(median * np.exp(np.linalg.norm(halves) * np.array([-1, 0, 1])), rel=0.015)
    assert [each.inputs for each in result.tornado] == list(zip(ranges))
    assert [each[1:] for each in result.tornado] == pytest.approx(median * np.exp(np.outer(halves, [-1, 1])), rel=0.015)


@pytest.mark.parametrize("count", [1, 30])
@pytest.mark.parametrize("layers", [1, 3])
def test_each_realization_is_the_volume_of_its_draws(count, layers):
    generator, grid = np.random.default_rng(0), GRID.layered(0, 1, layers) if layers > 1 else GRID
    top, porosity = generator.uniform(1000, 1040, (count, *GRID.shape)), generator.uniform(5, 30, (count, *grid.shape))
    text = "CONTACT=uniform(1010, 1030); THICKNESS=normal(12, 6); POROSITY_CUTOFF=uniform(0.1, 0.2)"
    inputs = {"top": stack(top), "porosity": stack(porosity, grid), "contact": 5}
    result, heard = summed(**inputs, distributions=f"{text}; WATER_SATURATION=uniform(20, 40)", maps=True)
    assert says(heard, "THICKNESS=normal(12, 6) is truncated") and says(heard, "5 is not used")
    table = result.realizations_table
    contact, thickness, cutoff, saturation = (np.reshape(table[name], (-1, 1, 1, 1)) for name in result.draws)
    upper = top + thickness * np.arange(layers)[:, None, None] / layers
    net = np.clip(contact - upper, 0, thickness / layers) * (porosity / 100 >= cutoff)
    columns = (net * porosity / 100 * (1 - saturation / 100)).sum(axis=1)
    assert table["hydrocarbon_pore_m3"] == pytest.approx(columns.sum(axis=(1, 2)) * 50**2, rel=1e-4, abs=1)
    assert result.maps["q90"][0] == pytest.approx(np.quantile(columns, 0.9, axis=0), abs=1e-4)
    assert result.maps["P(>0)"][0] == pytest.approx((columns > 0).mean(axis=0), abs=1e-3)


def test_maps_of_too_many_draws_take_an_even_few(monkeypatch):
    monkeypatch.setattr(column_maps, "affordable_draws", lambda _: 200)
    result, heard = summed(porosity=stack([0.5]), distributions="THICKNESS=uniform(10, 30)", maps=True)
    assert [result.maps[name].mean() for name in ("q10", "mean")] == pytest.approx([6, 10], rel=0.005)
    assert says(heard, "200 of the draws")


def test_maps_beyond_the_budget_pass_through_a_file_and_count_gaps_as_dry(tmp_path, monkeypatch):
    monkeypatch.setattr(column_maps, "fits_in_memory", lambda *_: False)
    thickness = stack([10, 20, 30, 40])
    thickness.values[:, 0, 0, 0] = thickness.values[3, 0, 0, 1] = np.nan
    _, heard = summed(thickness=thickness, porosity=0.1, thickness_unit="feet", output_maps=tmp_path / "m.tif")
    maps = read_stack(tmp_path / "m.tif")
    assert list(maps) == ["median", "q10", "q90", "mean", "stddev", "P(>0)"]
    assert maps["mean"][0, 0, :3] == pytest.approx([np.nan, 1.5, 2.5], nan_ok=True)
    assert maps["P(>0)"][0, 0, 1] == 0.75 and says(heard, "through a file")
    assert [each.name for each in tmp_path.iterdir()] == ["m.tif"]


@pytest.mark.parametrize(
    ("factor", "name", "unit", "per_m3"), [(1.25, "oil", "stb", 6.289811), (0.005, "gas", "scf", 35.31467)]
)
def test_oil_and_gas_in_their_own_units(factor, name, unit, per_m3):
    result, _ = summed(thickness=stack([10]), porosity=0.2, water_saturation=0.5, formation_volume_factor=factor)
    table = result.table
    assert table["unit"][-3:] == ["m3", "bbl", unit] and table["quantity"][-1] == f"{name}_in_place"
    assert table["mean"][-1] == pytest.approx(AREA / factor * per_m3)


def test_the_tornado_of_a_large_grid_is_near_that_of_all_its_cells():
    generator, grid = np.random.default_rng(1), Grid.covering((0, 0, 600, 400), 4)
    distance = np.linalg.norm(grid.centers()[:, :2] - [300, 200], axis=1).reshape(grid.shape)
    shifts, levels = (generator.permutation(np.linspace(-1, 1, 21)).reshape(-1, 1, 1, 1) for _ in range(2))
    top = stack(1000 + 0.5 * distance + 4 * shifts, grid, seed=1)
    porosity = stack(0.2 + 0.02 * levels + generator.normal(0, 0.03, (21, *grid.shape)), grid, seed=2)
    result, _ = summed(top=top, porosity=porosity, thickness=99, distributions="CONTACT=uniform(1030, 1050)")
    cone = np.pi / 3 * 4 * 0.2  # times the cube of the height
    widths = {"CONTACT": 48**3 - 32**3, "TOP": 43.2**3 - 36.8**3, "POROSITY": 0.16 * 40**3}
    assert {each.inputs[0]: (each.high - each.low) / cone for each in result.tornado} == pytest.approx(widths, rel=0.03)


def cosimulated(field, values, grid=GRID, id="a"):
    together = {"id": id, "fields": ["h", "phi"]}
    return stack(values, grid, field=field, seed=1, model=f"model of {field}", together=together)


RISING = np.linspace(1, 2, 12)
LAYERED = GRID.layered(0, 1, 2)
DERIVED = {
    "blocks": lambda heard: upscale(cosimulated("phi", RISING / 10), 100, feedback=heard),
    "modulus": lambda heard: geomechanics(cosimulated("phi", RISING / 10), 1, feedback=heard),
    "compaction": lambda heard: compaction(
        geomechanics(cosimulated("phi", RISING / 10), 6, feedback=heard), 10, thickness=10, feedback=heard
    ),
    "true depth": lambda heard: true_depth(cosimulated("phi", RISING / 10, LAYERED), 100, 110, feedback=heard),
    "contact": lambda heard: replace(top := cosimulated("phi", RISING), run={**top.run, "field": "spill level"}),
}


@pytest.mark.parametrize("path", DERIVED)
def test_what_is_derived_from_one_cosimulation_stays_in_step(path, tmp_path):
    derived, thickness = DERIVED[path](Recorder()), cosimulated("h", RISING)
    result, heard = summed(thickness=thickness, grade=derived, density=1)
    means = np.nanmean(derived.values, axis=(1, 2, 3))
    assert result.values[result.main._replace(name="grade", unit="")][:, 0] == pytest.approx(means, rel=1e-5)
    assert totals(result) == pytest.approx(AREA * RISING)
    assert {each.inputs for each in result.tornado} == {("THICKNESS", "GRADE"), ("THICKNESS",), ("GRADE",)}
    export_grid(thickness, tmp_path / "g.dat", properties=[derived], format="Geo-EAS", realization=1, feedback=heard)
    first = (tmp_path / "g.dat").read_text().splitlines()[-1].split()
    assert list(map(float, first)) == pytest.approx([1, means[0]], rel=1e-4)
    assert not says(heard, "one seed") and not says(heard, "simulated apart")


def test_two_cosimulations_with_one_seed_are_each_shifted_whole():
    others = {"porosity": cosimulated("h", RISING / 10, id="b"), "net_to_gross": cosimulated("phi", RISING / 2, id="b")}
    result, heard = summed(thickness=cosimulated("h", RISING), **others)
    gross, net, pore = (result.realizations_table[f"{name}_m3"] for name in ("gross", "net", "pore"))
    assert pore / net * 10 == pytest.approx(net / gross * 2, rel=1e-6)
    assert not np.isclose(pore / net * 10, gross / AREA).any() and says(heard, "out of step")


def test_a_contact_from_a_top_shares_its_bar():
    top = cosimulated("top", 1000 * RISING)
    contact = replace(top, values=top.values + 5)
    result, _ = summed(top=top, contact=contact, thickness=20, porosity=cosimulated("phi", RISING / 10))
    widths = {each.inputs: each.high - each.low for each in result.tornado}
    assert widths["TOP", "CONTACT"] == pytest.approx(0, abs=AREA * 1e-4)
    assert widths["POROSITY",] == pytest.approx(AREA * 5 * 0.08, rel=1e-3)


def simulated(points, values, seed):
    return simulate(Wells(points, values), GRID, "1 spherical(200)", realizations=4, seed=seed, feedback=Recorder())


def test_stacks_from_correlated_wells_get_a_warning():
    generator = np.random.default_rng(0)
    points, (first, second) = generator.uniform(0, 400, (30, 2)), generator.normal(size=(2, 30))
    thickness = simulated(points, 20 + 3 * first, 1)
    related = simulated(points[:4:-1], (0.2 + 0.02 * first + 0.01 * second)[:4:-1], 2)
    assert says(summed(thickness=thickness, porosity=related)[1], "in 25 wells")
    for other in (
        simulated(points, 0.2 + 0.02 * second, 2),
        replace(related, run={key: value for key, value in related.run.items() if key != "well_values"}),
        replace(related, run={**related.run, "well_values": {"x": 1}}),
    ):
        assert not says(summed(thickness=thickness, porosity=other)[1], "cosimulate")


def test_unrelated_wells_are_seldom_clearly_correlated():
    generator = np.random.default_rng(0)
    points = generator.uniform(0, 1000, (20, 2))
    pairs = ([WellValues("", points, each) for each in generator.normal(size=(2, 20))] for _ in range(600))
    assert 1 <= sum(bool(clear_correlation(*pair)) for pair in pairs) <= 14


def test_two_fields_of_many_deviated_wells_record_the_same_ones():
    generator, names = np.random.default_rng(0), np.repeat(np.arange(600), 4)
    points = np.column_stack([generator.uniform(0, 1e4, (600, 2))[names], np.tile(np.arange(4.0), 600)])
    points[:, 0] += points[:, 2]
    whole = Wells(points, generator.normal(size=600)[names], names)
    part = whole.subset((generator.random(2400) < 0.7) & (names % 10 > 0))
    assert len(WellValues.of(whole).values) == 200
    correlation, count = clear_correlation(whole, part)
    assert correlation == pytest.approx(1) and count > 165


def test_a_top_and_a_base_that_cross_are_warned_of_or_refused():
    generator = np.random.default_rng(0)
    points, depths = generator.uniform(0, 400, (12, 2)), generator.normal(1000, 20, 12)
    top = simulated(points, depths, 1)
    heard = summed(top=top, base=simulated(points, depths + 5, 2))[1]
    assert says(heard, "wellstovolumes") and not says(heard, "cosimulate")
    with pytest.raises(InputError, match="above the top in 1 of 12 wells"):
        summed(top=top, base=simulated(points, depths + np.r_[-1, [30] * 11], 2))
    with pytest.raises(InputError, match="above the top in 100 %"):
        summed(top=stack([1010, 1012]), base=1000, z_direction="depth")
    with pytest.raises(InputError, match="above the top in 100 %"):
        summed(top=stack([1010], field="top_depth"), base=stack([1000], field="base_tvd"))
    assert totals(summed(top=stack([1010, 990, 980]), base=1000, z_direction="depth")[0])[0] == 0
    assert says(summed(top=1000, porosity=stack([0.2]), distributions="BASE=uniform(990, 1030)")[1], "top in 25 %")


@pytest.mark.parametrize("count", [1, 6])
def test_draws_cut_partly_filled_blocks_as_numbers_do(count):
    grid, generator = GRID.layered(1000, 1040, 8), np.random.default_rng(0)
    values = np.where(generator.random(grid.shape) < 0.3, np.nan, generator.uniform(0.1, 0.3, (count, *grid.shape)))
    blocks = upscale(stack(values, grid), 200, 2, feedback=Recorder())
    result, _ = summed(porosity=blocks, distributions="CONTACT=uniform(1010, 1040); TOP=uniform(1000, 1008)")
    for index in (0, 5):
        fixed, _ = summed(porosity=blocks, **{name.lower(): each[index] for name, each in result.draws.items()})
        assert totals(result)[index] == pytest.approx(totals(fixed)[index % count])
    assert result.tornado[0].inputs == ("CONTACT",)


def test_distributions_alone_need_only_polygons():
    box = np.array([[0, 0], [600, 0], [600, 400], [0, 400]])
    result, _ = summed(polygons=box, distributions="TOP=uniform(1000, 1020)", thickness=30, contact=1010, maps=True)
    assert result.total == pytest.approx(AREA * np.array([0, 0, 8, 2.5]), abs=AREA / 500)
    assert result.maps["P(>0)"] == pytest.approx(0.5)
    assert result.tornado == [(("TOP",), 0, result.total.p10)]


@pytest.mark.parametrize(
    "text, is_odd", [("uniform(0.15, 25)", True), ("normal(20, 0.02)", True), ("normal(20, 0.5)", False)]
)
def test_a_distribution_in_two_units_gets_a_warning(feedback, text, is_odd):
    volumes(grid=Grid(0, 9, 9, 9, 1, 1), thickness=10, distributions={"porosity": text}, feedback=feedback)
    assert feedback.warned("looks like a fraction") == is_odd

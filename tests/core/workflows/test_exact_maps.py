"""Exact maps against realizations, which reach the same distribution by another road, and against closed forms."""

import numpy as np
import pytest
from scipy import stats

from wellgrid.core import (
    CanceledError,
    Grid,
    InputError,
    Rock,
    krige,
    parse_model,
    simulate,
    summarize,
    wells_to_geomechanics,
    wells_to_maps,
)
from wellgrid.core.estimation import exact_maps
from wellgrid.core.formats import stored
from wellgrid.core.reservoir.geomechanics.rock import Modulus
from wellgrid.core.workflows import summarizing
from wellgrid.tests.support import Recorder, gaussian_wells, simple_kriging

MODEL = parse_model("0.1 nugget + 0.9 spherical(500)")
SCORES = gaussian_wells(MODEL, 24, seed=3, size=(700, 700))
WELLS = SCORES.with_values(0.12 * np.exp(0.3 * SCORES.values))
GRID = Grid(0, 1000, 200, 200, 5, 5)  # with no more cells than a node has neighbors, so that simulation is exact
THRESHOLDS = ">0; >0.13; 0.08..0.11"


def seismic(points):
    nearness = np.exp(-np.square(points[:, None] - WELLS.coordinates).sum(axis=2) / 100**2)
    return nearness @ SCORES.values / (0.1 + nearness.sum(axis=1)) + 0.5 * np.sin(points[:, 0] / 90)


COUNT = 4000
# The levels between which an exact quantile lies among so many realizations, to 4 standard deviations.
BRACKETS = {"median": (46.8, 53.2), "q10": (8.1, 11.9), "q90": (88.1, 91.9)}
SAMPLING = {"realizations": COUNT, "quantiles": np.ravel(list(BRACKETS.values()))}


def assert_same_distribution(exact, sampled):
    for name, found in exact.items():
        if name in BRACKETS:
            low, high = (sampled[f"q{level}"] for level in BRACKETS[name])
            assert (np.abs(np.clip(found, low, high) - found) <= 1e-6 * np.abs(found)).all(), name
        else:
            error = (0.5 if "P" in name else np.maximum(exact["stddev"], 1e-30)) / np.sqrt(COUNT)
            assert np.sqrt(np.mean(((found - sampled[name]) / error) ** 2)) < 3, name


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"trend": 1, "maximum": 0.25},
        {"trend": 2, "model": MODEL},
        {"secondary": seismic},
        {"secondary": seismic, "correlation": 0.6, "model": MODEL},
        {"faults": [np.array([[390.0, -50], [410, 1100]])]},
        {"normal_scores": False},
        {"tie_wells": True, "model": MODEL},
        {"model": MODEL, "wells": SCORES.with_values(0.1 * np.maximum(SCORES.values, 0))},
    ],
    ids=lambda options: "-".join(options) or "defaults",
)
def test_exact_maps_are_those_of_many_realizations(options):
    options = {"wells": WELLS, "grid": GRID, "thresholds": THRESHOLDS, "feedback": Recorder(), **options}
    exact = wells_to_maps(**options).maps
    # Ties are made on mirrored realizations, since otherwise they would spread the sampling error of the median.
    sampled = wells_to_maps(**options, **SAMPLING, mirrored="tie_wells" in options, neighbors=48).maps
    assert (exact.run["method"], sampled.run["method"]) == ("exact", "sequential")
    assert_same_distribution(exact, sampled)


def test_with_no_transform_they_are_the_normal_distribution_of_simple_kriging(feedback):
    options = {"normal_scores": False, "mean": 0, "thresholds": 0.4, "quantiles": [1, 70], "feedback": feedback}
    maps = wells_to_maps(SCORES, GRID, MODEL, **options).maps
    estimates, variances = simple_kriging(MODEL, SCORES, GRID.centers())
    normal = stats.norm(estimates, np.sqrt(variances))
    expected = [estimates, normal.ppf(0.01), normal.ppf(0.7), estimates, normal.std(), normal.sf(0.4)]
    np.testing.assert_allclose([each.ravel() for each in maps.values()], expected, atol=2e-5)


def test_they_are_the_maps_of_multi_gaussian_kriging_whatever_the_seed(feedback):
    kriged = krige(WELLS, GRID, method="multi-gaussian", feedback=feedback)
    maps = wells_to_maps(WELLS, GRID, seed=7, radius=50, feedback=feedback).maps
    np.testing.assert_allclose(list(maps.values()), list(kriged.values()), rtol=1e-6)
    assert any("RADIUS apply to realizations" in note for note in feedback.notes)


@pytest.mark.parametrize("options", [{"trend": 1}, {"secondary": seismic}], ids=["trend", "secondary"])
def test_a_moving_neighborhood_keeps_the_doubt_about_the_drift(monkeypatch, feedback, options):
    whole = wells_to_maps(WELLS, GRID, **options, feedback=feedback).maps
    monkeypatch.setattr(exact_maps, "MOST_GLOBAL_SAMPLES", 10)
    moving = wells_to_maps(WELLS, GRID, **options, radius=1e6, feedback=feedback).maps
    assert moving.run["search"]["neighbors"] == 24
    np.testing.assert_allclose(list(moving.values()), list(whole.values()), rtol=1e-4, atol=1e-6)
    assert np.isfinite(wells_to_maps(WELLS, GRID, **options, radius=60, feedback=feedback).maps["q90"]).all()


def test_each_slice_is_mapped_at_its_own_depth(feedback):
    model = parse_model("1 spherical(600, 600, 30)")
    wells, plan = gaussian_wells(model, 40, size=(1000, 1000, 50)), GRID.layered(0, 10, 2)
    options = {"normal_scores": False, "mean": 0, "feedback": feedback}
    maps = wells_to_maps(wells, plan.sliced([0, 35]), model, **options).maps
    expected = simple_kriging(model, wells, GRID.layered(35, 45, 2).centers())[0]
    np.testing.assert_allclose(maps["median"][2:].ravel(), expected, atol=1e-5)


@pytest.mark.parametrize("tie_wells", [False, True])
def test_exact_rock_maps_are_those_of_many_realizations(tie_wells):
    options = {
        "pressure_drop": lambda points: (points[:, 0] - 300) / 50,  # a rise in the west, and none at 300
        "thickness": 20,
        "thickness_unit": "meters",
        "property_thresholds": {"ucs": "<110; 120..140", "cm": ">2e-5; >1", "compaction": ">0.002; <=-0.001; >0"},
        "tie_wells": tie_wells,
        "maximum": 0.3,
        "feedback": Recorder(),
    }
    exact = wells_to_geomechanics(WELLS, GRID, MODEL, **options).maps
    sampled = wells_to_geomechanics(WELLS, GRID, MODEL, **options, **SAMPLING, mirrored=tie_wells).maps
    assert list(exact) == list(sampled) and len(exact) == 8
    for name, maps in exact.items():
        assert (maps.run["method"], maps.run["unit"]) == ("exact", sampled[name].run["unit"])
        assert_same_distribution(maps, sampled[name])


def test_a_sum_over_layers_and_a_relation_that_turns_need_realizations():
    model = parse_model("1 spherical(600, 600, 30)")
    scores = gaussian_wells(model, 20, size=(1000, 1000, 10))
    wells, grid = scores.with_values(0.1 + 0.01 * scores.values), GRID.layered(0, 10, 2)

    def methods(**options):
        told, options = Recorder(), {"thickness_unit": "meters", "realizations": None, **options}
        maps = wells_to_geomechanics(wells, grid, model, **options, feedback=told).maps
        return [each.run["method"] for each in maps.values()], " ".join(told.notes)

    found, notes = methods(properties=["e", "compaction"])
    assert found == ["sequential"] * 2 and "because compaction is a sum over layers" in notes
    assert methods(properties=["e", "compaction"], method="exact", realizations=40)[0] == ["exact", "sequential"]
    assert methods(properties=["e"])[0] == ["exact"]
    assert "E both rises and falls" in methods(properties=["e"], rock=Rock(g=Modulus(5, 1, -6)))[1]


def test_exact_maps_draw_their_realizations_when_asked_for_them(feedback):
    result = wells_to_maps(WELLS, GRID, MODEL, method="exact", realizations=6, seed=4, feedback=feedback)
    expected = simulate(WELLS, GRID, MODEL, realizations=6, seed=4, mirrored=True, feedback=feedback)
    np.testing.assert_array_equal(result.ensemble.values, expected.values)
    by_fft = wells_to_maps(WELLS, GRID, MODEL, method="conditioning", realizations=6, feedback=feedback)
    assert by_fft.maps.run["method"] == "conditioning"
    with pytest.raises(InputError, match="the mean of a block needs them"):
        wells_to_maps(WELLS, GRID, MODEL, method="exact", block_size=400)


@pytest.mark.parametrize("tie_wells", [False, True])
def test_realizations_pass_through_a_file_only_if_they_exceed_the_memory(monkeypatch, tmp_path, tie_wells):
    written, write = [], stored.write_realizations
    monkeypatch.setattr(stored, "write_realizations", lambda *each: (written.append(each), write(*each)))

    def made(**more):
        options = {"realizations": 80, "tie_wells": tie_wells, "output": tmp_path / "maps.tif", "feedback": Recorder()}
        written.clear()
        result = wells_to_maps(WELLS, GRID, MODEL, **options, **more)
        return np.array([each[:] for each in result.maps.values()]), len(written)

    held, files = made()
    assert files == 0
    assert made(output_realizations=tmp_path / "all.tif")[1] == 1
    np.testing.assert_array_equal(list(summarize(tmp_path / "all.tif").values()), held)
    monkeypatch.setattr(summarizing, "memory_budget", lambda: 1000)
    spilled, files = made()
    assert files == 1 + tie_wells and (spilled == held).all()
    assert sorted(path.name for path in tmp_path.iterdir()) == ["all.tif", "maps.tif"]


def test_more_than_a_gigabyte_is_announced_before_the_work(tmp_path):
    for count, is_large in ((200, False), (300, True)):
        told = Recorder(cancel_at=0)
        with pytest.raises(CanceledError):
            wells_to_maps(
                WELLS,
                Grid(0, 1000, 1, 1, 1000, 1000),
                realizations=count,
                output_realizations=tmp_path / "all.tif",
                feedback=told,
            )
        assert told.warned("will take 1.3 GB") == is_large
    assert not list(tmp_path.iterdir())

"""Inputs that trip geostatistics tools, in every algorithm that they can reach."""

import csv
import gc
import os
import re
import resource
import zipfile
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
)

from wellgrid.core import parse_model, read_model
from wellgrid.tests.processing.jobs import (
    DEFINITIONS,
    HEADER,
    ON_A_GRID,
    ON_WELLS,
    IfTaken,
    assert_same,
    having,
    job,
    numbers,
    rows_of,
)
from wellgrid.tests.processing.support import POINTS, POROSITY, line_layer, memory_layer, write_table
from wellgrid.tests.support import gaussian_wells

OF_NUMBERS = [name for name in ON_WELLS if name != "simulatefacies"]
# Their first band is the property, and not a probability, a category or a gain.
OF_THE_PROPERTY = [name for name in ON_A_GRID if name not in ("simulatefacies", "indicatorkrige", "nextwell")]
MOVABLE = [name for name in ON_WELLS if "STACK" not in DEFINITIONS[name]]
SQUARE = {"EXTENT": IfTaken("0,1000,0,1000")}
FIELDS = "&".join(f"field={name}:{'string' if name in ('well', 'facies') else 'double'}" for name in HEADER)


@pytest.fixture
def go(run, tmp_path):
    def go(name, rows=None, context=None, **changes):
        return run(name, context=context, **job(name, tmp_path, rows, **changes))

    return go


def finished_or_refused(go, refusal, *arguments, **changes):
    """With no `refusal` the run must give numbers, none of them infinite. With one, it must stop with those words."""
    if refusal:
        with pytest.raises(QgsProcessingException, match=refusal) as caught:
            go(*arguments, **changes)
        assert "Traceback" not in str(caught.value)
        return None
    outcome = go(*arguments, **changes)
    found = numbers(outcome).values()
    assert any(np.isfinite(values).any() for values in found) and not any(np.isinf(values).any() for values in found)
    return outcome


@pytest.mark.parametrize("changes", [{"REALIZATIONS": 2}, {"CELLSIZE": 50}, {"CELLSIZE": IfTaken(50)}])
def test_a_job_takes_no_unknown_change(tmp_path, changes):
    with pytest.raises(AssertionError, match=next(iter(changes))):
        job("krige", tmp_path, **changes)


@pytest.mark.parametrize("name", DEFINITIONS)
@pytest.mark.usefixtures("two_threads")
def test_the_same_run_twice_gives_the_same_files_and_another_seed_others(go, name):
    first = go(name)
    rasters = {value: Path(value).read_bytes() for value in first.results.values() if str(value).endswith(".tif")}
    expected = numbers(first)
    assert_same(numbers(go(name)), expected)
    assert all(Path(path).read_bytes() == content for path, content in rasters.items())
    if "REALIZATIONS" in DEFINITIONS[name]:
        key = "OUTPUT_REALIZATIONS" if "OUTPUT_REALIZATIONS" in expected else "OUTPUT"
        if key not in expected:  # a table of volumes
            assert go(name, SEED=2).results["P50"] != first.results["P50"]
            return
        assert not any((one == other).all() for one in numbers(go(name, SEED=2))[key] for other in expected[key])


@pytest.mark.parametrize("name", ON_WELLS)
def test_gaps_markers_and_decimal_commas_give_the_clean_result(go, name, tmp_path):
    clean, rows = numbers(go(name)), rows_of()
    gaps = ["", "n/a", "NaN", "NULL", -999, -999.25, -9999, "1e30"]
    rows += [[100 * index + 50, 500, gap, f"G{index}", 2001, *[gap] * 4] for index, gap in enumerate(gaps)]
    rows = [[str(cell).replace(".", ",") for cell in row] for row in rows]
    outcome = go(name, INPUT=write_table(tmp_path / "messy.csv", HEADER, rows, ";"))
    assert_same(numbers(outcome), clean)
    assert sum(int(count) for each in outcome.log.warnings for count in re.findall(r"Left out (\d+)", each)) >= 8


@pytest.mark.parametrize("name", ON_WELLS)
def test_multipoints_with_z_and_m_empty_geometries_and_a_selection_give_the_clean_result(go, name):
    clean, rows = numbers(go(name, CRS="EPSG:32631")), rows_of()
    features = [(f"MULTIPOINT ZM (({row[0]} {row[1]} 5 6))", *row) for row in rows]
    layer = memory_layer(
        "MultiPointZM", "EPSG:32631", [*features, ("", *rows[0]), ("MULTIPOINT ZM ((1 2 3 4))", *rows[1])], FIELDS
    )
    layer.selectByIds(list(range(1, len(rows) + 2)))
    context = QgsProcessingContext()
    context.temporaryLayerStore().addMapLayer(layer)
    outcome = go(name, context=context, INPUT=QgsProcessingFeatureSourceDefinition(layer.id(), True))
    assert_same(numbers(outcome), clean)
    assert outcome.warned("no point: 1")


@pytest.mark.parametrize("name", ON_WELLS)
def test_repeated_positions_are_merged_where_they_would_matter(go, name):
    points = np.vstack([POINTS, [[525, 525], [525, 525], [125, 825], [125.001, 825]]])
    outcome = go(name, rows_of(points, np.r_[POROSITY, 0.12, 0.16, 0.13, 0.17]), **SQUARE)
    if name == "variogrammap":  # which has no value where it has no pair
        assert (np.isfinite(outcome.raster()["gamma"]) == (outcome.raster()["pairs"] > 0)).all()
    else:
        assert all(np.isfinite(values).all() for values in numbers(outcome).values())
    if name in ON_A_GRID:
        assert outcome.warned("merged")
    if name in OF_THE_PROPERTY:
        assert outcome.raster().at(525, 525) == pytest.approx(0.14, abs=1e-6)
        assert outcome.raster().values[0].min() > 0 and outcome.raster().values[0].max() < 0.3


@pytest.mark.parametrize("name", OF_THE_PROPERTY)
def test_a_smooth_model_with_no_nugget_stays_tame_and_exact_at_a_well(go, name):
    wells = gaussian_wells(parse_model("1 gaussian(500) + 0.001 nugget"), 200)
    wells.coordinates[0], values = (525, 525), (0.15 + 0.02 * wells.values).round(5)
    outcome = go(name, rows_of(wells.coordinates, values), MODEL_TEXT="1 gaussian(5000)", **SQUARE)
    maps = outcome.raster()
    assert outcome.warned("nugget") and np.abs(maps.values[0] - values.mean()).max() < 2 * np.ptp(values)
    assert maps.at(525, 525) == pytest.approx(values[0], abs=1e-6)
    assert "stddev" not in maps.names or maps["stddev"][9, 10] == pytest.approx(0, abs=1e-7)


@pytest.mark.parametrize("name", [each for each in OF_THE_PROPERTY if each != "wellstogeomechanics"])
def test_skewed_positive_data_stay_positive_or_get_a_warning(go, name):
    values = 0.002 * (116 / 0.002) ** ((POROSITY - POROSITY.min()) / np.ptp(POROSITY))
    outcome = go(name, rows_of(values=values))
    assert outcome.raster().values[0].min() >= 0 or (
        "REALIZATIONS" not in DEFINITIONS[name] and outcome.warned("negative")
    )


@pytest.mark.parametrize("name", OF_NUMBERS)
def test_one_value_in_every_well_is_said_where_it_matters(go, name):
    """Kriging raw values under a given model needs no variation, and neither do counting and averaging."""
    warned, silent = ("describe", "krige", "crossvalidate"), ("decluster", "zoneaverage")
    refusal = None if name in warned + silent else "Every well has the same value, 0.15,"
    outcome = finished_or_refused(go, refusal, name, rows_of(values=np.full(40, 0.15)))
    assert refusal or outcome.warned("same value") == (name in warned)


@pytest.mark.parametrize("name", sorted({*ON_A_GRID, *having("FIELD", "OUTPUT_MODEL")}))
def test_pure_noise_gets_a_warning(go, name):
    generator = np.random.default_rng(3)
    rows = rows_of(generator.uniform(0, 1000, (80, 2)), generator.normal(0.15, 0.02, 80))
    assert go(name, rows, MODEL_TEXT=IfTaken(None), GENERATIONS=IfTaken(None)).warned("spatial structure")


# What an algorithm says up to so many wells. Every other case must finish.
TOO_FEW = {
    "normalscore": {1: "same value"},
    "detrend": {1: "same value", 2: "under 3 wells"},
    "variogram": {1: "at least 2 samples", 2: "takes about 15 wells"},
    "variogrammap": {1: "at least 2 wells", 2: "takes about 15 wells"},
    "fitvariogram": {5: "at least 6 wells"},
    "fitgenetic": {14: "at least 15 wells"},
    "crossvalidate": {1: "at least 2 wells"},
    "cokrige": {5: "6 wells of each"},
    "indicatorkrige": {1: "same value"},
    "simulatefacies": {1: "nothing to simulate"},
    "checkensemble": {1: "same value"},
    "affinecorrection": {1: "same value"},
}


@pytest.mark.parametrize("count", [1, 2, 4])
@pytest.mark.parametrize("name", ON_WELLS)
def test_very_few_wells_work_with_a_model_or_are_told_how_many_it_takes(go, name, count):
    refusal = next((words for most, words in TOO_FEW.get(name, {}).items() if count <= most), None)
    outcome = finished_or_refused(go, refusal, name, rows_of()[:count], **SQUARE)
    assert refusal or name not in ON_A_GRID or np.isfinite(outcome.raster().values).all()


def rows_on_a_line(is_straight=True):
    """If not straight, the wells stray a little to each side, and their values invite a direction."""
    if is_straight:
        along = np.linspace(0, 1000, 40)
        return rows_of(np.column_stack([along, 0.5 * along]), 0.15 + 0.03 * np.sin(along / 90) + POROSITY / 5)
    along, across = np.random.default_rng(0).uniform([0, -45], [1000, 45], (80, 2)).T
    values = 0.15 + 0.03 * np.sin(across / 12 + along / 300) + np.resize(POROSITY, 80) / 10
    return rows_of(np.column_stack([along, 0.5 * along + across]), values)


FITTING = sorted({*ON_A_GRID, *having("FIELD", "OUTPUT_MODEL"), "crossvalidate", "affinecorrection"})


@pytest.mark.parametrize("is_straight", [True, False])
@pytest.mark.parametrize("name", FITTING)
def test_wells_on_one_line_claim_no_anisotropy(go, name, is_straight):
    outcome = go(name, rows_on_a_line(is_straight), MODEL_TEXT=IfTaken(None))
    logged = re.findall(r"(?:spherical|exponential|gaussian|matern|hole)\((.*?)\)", " ".join(outcome.log.notes))
    assert logged and all(re.fullmatch(r"[\d.e+]+(, smoothness=.*)?", ranges) for ranges in logged), logged
    assert outcome.noted("along one line") or name in ("cokrige", "fitgenetic", "indicatorkrige", "simulatefacies")
    if "OUTPUT_MODEL" in DEFINITIONS[name]:  # the log has only the most likely model
        assert all(each.model.is_isotropic for each in read_model(outcome.results["OUTPUT_MODEL"]).models)


@pytest.mark.parametrize("name", [each for each in ON_WELLS if each not in FITTING])
def test_wells_on_one_line_work_where_no_model_is_fitted(go, name):
    outcome = finished_or_refused(go, None, name, rows_on_a_line(), MODEL_TEXT=IfTaken(None))
    if name == "variogrammap":
        for each in (outcome, go(name, rows_on_a_line(is_straight=False))):
            assert (each.results["AZIMUTH"], each.results["RATIO"]) == (None, None)


@pytest.mark.parametrize("name", MOVABLE)
def test_a_far_origin_changes_nothing(go, name):
    near = numbers(go(name, **SQUARE))
    far = go(name, rows_of(POINTS + [0, 9_980_000]), EXTENT=IfTaken("0,1000,9980000,9981000"))
    assert_same(numbers(far), near, 1e-4)


@pytest.mark.parametrize("factor", [1e-9, pytest.param(1e6, marks=pytest.mark.slow)])
@pytest.mark.parametrize("name", [each for each in OF_THE_PROPERTY if each != "wellstogeomechanics"])
def test_units_of_value_and_length_only_scale_the_fitted_map(go, name, factor):
    plain = go(name, MODEL_TEXT=None, **SQUARE).raster().values[0]
    rows = rows_of(POINTS * 1000, POROSITY * factor)
    scaled = go(name, rows, MODEL_TEXT=None, EXTENT="0,1e6,0,1e6", CELL_SIZE=50_000).raster().values[0]
    assert scaled / factor == pytest.approx(plain, rel=2e-3)


@pytest.mark.parametrize("name", MOVABLE)
def test_degrees_at_70_north_and_across_180_are_worked_in_meters(go, name):
    points = POINTS / [38_186, 111_560] + [179.99, 70]
    points[:, 0] = (points[:, 0] + 180) % 360 - 180
    outcome = go(name, rows_of(points), CRS="EPSG:4326")
    assert outcome.noted("distances are in meters")
    if name in ON_A_GRID:
        assert all(18 <= side <= 25 for side in outcome.raster().values.shape[1:])


@pytest.mark.parametrize("name", ON_A_GRID)
def test_the_grid_keeps_its_cell_size_fills_its_boundary_and_is_north_up(go, name):
    high = (POINTS[:, 0] < 400) & (POINTS[:, 1] > 600)
    rows = rows_of(values=POROSITY / 10 + np.where(high, 0.2, 0.05))
    for row, is_high in zip(rows, high):
        row[HEADER.index("facies")] = 2 if is_high else 1
    ring = (
        "((-1 -1, 1 -1, 1 1, -1 1, -1 -1), (3.0036 0.0027, 3.0063 0.0027, 3.0063 0.0045, 3.0036 0.0045, 3.0036 0.0027))"
    )
    boundary = memory_layer(
        "Polygon", "EPSG:4326", [("POLYGON" + ring.replace("-1 ", "2 ").replace(" 1 ", " 4 "),)], ""
    )
    for row in rows:
        row[0] += 500_000
    maps = go(
        name, rows, CRS="EPSG:32631", EXTENT="500000,501010,0,1010", BOUNDARY=boundary, THRESHOLDS=IfTaken("0.15")
    ).raster()
    first = maps.values[0]
    assert maps.transform == (500_000, 50, 0, 1010, 0, -50) and first.shape == (21, 21)
    assert 10 <= np.isnan(first).sum() <= 24 and np.isnan(maps.at(500_550, 400))
    if name != "nextwell":  # whose gain is not highest where the property is
        assert first[1:7, 1:7].mean() > max(np.nanmean(first[part]) for part in (np.s_[14:], np.s_[:, 14:]))


@pytest.mark.parametrize("name", OF_THE_PROPERTY)
def test_azimuth_45_stretches_toward_the_north_east(go, name):
    rows = rows_of(
        [[525, 525], [-900, 525], [1900, 525], [525, -900], [525, 1900], [-900, 1900]],
        [0.3, 0.1, 0.11, 0.12, 0.1, 0.13],
    )
    outcome = go(
        name, rows, MODEL_TEXT="1 spherical(900, 120, azimuth=45)", REALIZATIONS=IfTaken(60), **SQUARE
    ).raster()
    mean = outcome.values.mean(axis=0) if outcome.names[0].startswith("realization") else outcome.values[0]
    assert min(mean[7, 12], mean[11, 8]) > max(mean[7, 8], mean[11, 12]) + 0.02


@pytest.mark.parametrize("name", [each for each in OF_THE_PROPERTY if "FAULTS" in DEFINITIONS[each]])
def test_a_fault_keeps_its_sides_apart(go, name):
    rows = rows_of(values=POROSITY / 10 + np.where(POINTS[:, 0] < 500, 0.25, 0.05))
    steps = []
    for faults in (None, line_layer("500 -2000, 500 3000")):
        maps = go(name, rows, FAULTS=faults, CRS="EPSG:32631", REALIZATIONS=IfTaken(20), **SQUARE).raster()
        steps.append(np.mean(maps.values[0, :, 9] - maps.values[0, :, 10]))
    assert steps[1] > steps[0] + 0.03


@pytest.mark.parametrize("name", ON_A_GRID)
def test_a_cell_size_of_a_centimeter_is_refused_with_one_that_would_do(go, name):
    with pytest.raises(QgsProcessingException, match=r"cells .* would do"):
        go(name, rows_of(20 * POINTS), CELL_SIZE=0.01)


@pytest.mark.parametrize("name", having("REALIZATIONS"))
def test_one_realization_works_and_is_too_few_for_probabilities(go, name):
    assert go(name, REALIZATIONS=1).warned("too few") == ("QUANTILES" in DEFINITIONS[name])


@pytest.mark.parametrize("name", having("POROSITY_UNIT", "FIELD"))
def test_porosity_in_percent_is_converted_with_a_warning(go, name):
    fractions, outcome = go(name).raster("OUTPUT_E").values, go(name, rows_of(values=100 * POROSITY))
    assert outcome.warned("percent") and outcome.raster("OUTPUT_E").values[0] == pytest.approx(fractions[0], rel=1e-3)


@pytest.mark.parametrize("name", OF_NUMBERS)
def test_odd_names_and_paths_are_shown_as_typed_and_never_run(run, name, tmp_path):
    folder, field, rows = tmp_path / "pozos año 1", "<b>A&B</b>", rows_of()
    folder.mkdir()
    rows[0][HEADER.index("well")] = "=1+1"
    table = write_table(folder / "ñ.csv", [field if each == "por" else each for each in HEADER], rows)
    parameters = job(name, folder, INPUT=table, FIELD=field, WELL_FIELD="well")
    outcome = run(name, **{key: re.sub(r"\.gpkg$", ".csv", str(value)) for key, value in parameters.items()})
    assert "REPORT" not in parameters or (field not in outcome.page and "&lt;b&gt;A&amp;B" in outcome.page)
    for path in (folder / "out").glob("*.csv"):
        assert not [cell for row in csv.reader(path.read_text().splitlines()) for cell in row if cell.startswith("=")]


def added_memory(work):
    """At its peak, in bytes. From Linux, because tracemalloc makes reading a table five times as slow."""

    def peak():
        return 1024 * int(re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[1])

    gc.collect()
    Path("/proc/self/clear_refs").write_text("5")  # resets the peak
    before = peak()
    work()
    return peak() - before


# They solve no system, or have a close relative that stays in CI.
LEFT_TO_SLOW = ("describe", "detrend", "normalscore", "variogrammap", "wellstogeomechanics", "zoneaverage")


@pytest.mark.parametrize(
    "name", [pytest.param(name, marks=[pytest.mark.slow] if name in LEFT_TO_SLOW else []) for name in ON_WELLS]
)
@pytest.mark.usefixtures("two_threads")
def test_many_points_need_no_square_array(go, name):
    """12,000 stand in for 100,000: their square, at 4 bytes a pair, is already past this bound."""
    generator = np.random.default_rng(0)
    points = generator.uniform(0, 1000, (12_000, 2)).round(2)
    rows = rows_of(points, (0.15 + 0.03 * np.sin(points[:, 0] / 80) + generator.normal(0, 0.01, len(points))).round(4))
    for row in rows:
        row[-2:] = 2.6 - row[2], 55 + 200 * row[2]
    outputs = {key: None for key, each in DEFINITIONS[name].items() if each.isDestination() and key != "OUTPUT"}
    assert added_memory(lambda: go(name, rows, **outputs, WELL_FIELD=None)) < 4 * len(rows) ** 2


def test_a_square_array_would_be_noticed():
    assert added_memory(lambda: np.ones((12_100, 12_100), np.float32)) > 4 * 12_000**2


@pytest.mark.usefixtures("two_threads")
def test_limits_are_refused_quickly_under_a_memory_cap(go, tmp_path):
    for name in ("huge.csv", "huge.json"):
        (tmp_path / name).touch()
        os.truncate(tmp_path / name, 10**10)
    (tmp_path / "wide.csv").write_text("x,y" + ",1" * 2000 + "\n1,2")
    (tmp_path / "long.csv").write_text("x,y,por\n" + "1,2,3\n" * 2_000_001)
    with (
        zipfile.ZipFile(tmp_path / "bomb.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("sheet", "w") as part,
    ):
        for _ in range(51):
            part.write(bytes(10**7))
    used, limits = int(Path("/proc/self/statm").read_text().split()[0]) * 4096, resource.getrlimit(resource.RLIMIT_AS)
    resource.setrlimit(resource.RLIMIT_AS, (used + 2**30, limits[1]))
    try:
        for changes, words in (
            *(({"INPUT": tmp_path / name}, "the limit of") for name in ("huge.csv", "long.csv", "bomb.xlsx")),
            ({"INPUT": tmp_path / "wide.csv"}, "1,000 columns"),
            ({"MODEL_TEXT": None, "MODEL": tmp_path / "huge.json"}, "too large"),
            ({"MODEL_TEXT": "1 nugget + " * 10**5}, "longer than 10000"),
            ({"CELL_SIZE": 0.05}, "cells"),
            ({"REALIZATIONS": 70_000}, "65,?535"),
            ({"REALIZATIONS": 60_000, "Z_FIELD": "z", "LAYERS": 2}, "bands"),
            ({"REALIZATIONS": 60_000, "CELL_SIZE": 0.12}, "disk"),
        ):
            with pytest.raises(QgsProcessingException, match=words):
                go("simulate", **changes)
    finally:
        resource.setrlimit(resource.RLIMIT_AS, limits)

"""`cosimulate` and `wellstovolumes`, by their ids."""

import json

import numpy as np
import pytest
from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProject, QgsVectorLayer

from wellgrid.core import Grid
from wellgrid.core.reservoir.volumes.tornado import Swing
from wellgrid.core.workflows import summarizing
from wellgrid.processing.reports.volumes import _partial_swings
from wellgrid.tests.processing.support import Raster, write_raster, write_stack, write_table

GRID = Grid.covering((0, 0, 1400, 1400), 100)
AREA = {"EXTENT": "0,1400,0,1400", "CELL_SIZE": 100, "REALIZATIONS": 8, "CRS": "EPSG:32631"}
X, Y = GRID.centers().T
NOISE = np.random.default_rng(0).standard_normal((3, len(X)))
TOP = 2000 + np.hypot(X - 700, Y - 700) / 20
THICKNESS = 20 + 4 * np.sin(X / 300) + NOISE[0]
COLUMNS = {
    "top_m": TOP,
    "base_m": TOP + THICKNESS,
    "elevation": -TOP,
    "h": THICKNESS,
    "por": 0.01 * THICKNESS + 0.01 * NOISE[1],
    "sw_pct": 80 - 2 * THICKNESS + 3 * NOISE[2],
}


def table(folder, **changed):
    """A well in every cell. From 150 wells there is one model, which keeps the tests quick."""
    columns = {"x": X, "y": Y, **COLUMNS, **changed}
    rows = [["" if np.isnan(each) else each for each in row] for row in np.transpose(list(columns.values())).tolist()]
    return write_table(folder / "wells.csv", list(columns), rows)


def gapped(name, rows):
    values = COLUMNS[name].copy()
    values[rows] = np.nan
    return values


def test_stacks_stay_in_step_and_load_with_their_report(run, tmp_path):
    wells, context = table(tmp_path, por=gapped("por", np.s_[:20]), h=gapped("h", np.s_[-9:])), QgsProcessingContext()
    context.setProject(project := QgsProject())
    outcome = run(
        "cosimulate", None, context, INPUT=wells, FIELDS=["h", "POR"], OUTPUT=tmp_path / "out", REPORT="r.html", **AREA
    )
    stacks = [str(tmp_path / "out" / name) for name in ("h.tif", "por.tif")]
    assert sorted(context.layersToLoadOnCompletion()) == stacks and project.count() == 0
    assert {"Wells: por against h", "Realizations: por against h"} <= set(outcome.charts)
    assert outcome.noted("Used for h alone: 20 of 196 rows") and not outcome.warned("Left out")
    summed = run("volumes", THICKNESS_RASTER=stacks[0], POROSITY_RASTER=stacks[1], OUTPUT="v.gpkg")
    products = (Raster(stacks[0]).values * Raster(stacks[1]).values.astype(float)).sum(axis=(1, 2)) * 100**2
    assert summed.results["P10"] == pytest.approx(np.quantile(products, 0.9), rel=1e-6)
    assert not summed.warned("seed") and not summed.warned("apart")
    run("cosimulate", INPUT=wells, FIELDS="h,sw_pct", OUTPUT=tmp_path / "out", **AREA)  # replaces one and adds one
    assert json.loads(Raster(stacks[0]).dataset.GetMetadata()["WELLGRID_RUN"])["together"]["fields"] == ["h", "sw_pct"]


@pytest.mark.parametrize(
    "geometry",
    [
        {"TOP_FIELD": "top_m", "BASE_FIELD": "base_m", "CONTACT": 2030},
        {"TOP_FIELD": "elevation", "THICKNESS_FIELD": "h", "CONTACT": -2030},
    ],
)
def test_with_a_well_in_every_cell_the_volume_is_the_plain_sum(run, tmp_path, geometry):
    numbers = {"FORMATION_VOLUME_FACTOR": 1.25, "NET_TO_GROSS": 0.8, "POROSITY_CUTOFF": 0.18}
    fields = {"POROSITY_FIELD": "por", "SATURATION_FIELD": "sw_pct", "OUTPUT_MAPS": "maps.tif", "REPORT": "r.html"}
    outcome = run("wellstovolumes", INPUT=table(tmp_path), OUTPUT="v.gpkg", **geometry, **numbers, **fields, **AREA)
    net = 0.8 * np.clip(2030 - TOP, 0, THICKNESS) * (COLUMNS["por"] >= 0.18)
    column = net * COLUMNS["por"] * (1 - COLUMNS["sw_pct"] / 100)
    assert [outcome.results[name] for name in ("P90", "P10")] == pytest.approx(
        [column.sum() * 100**2 / 1.25] * 2, rel=1e-4
    )
    maps = outcome.raster("OUTPUT_MAPS")
    np.testing.assert_allclose(maps["median"].ravel(), column, atol=1e-3)
    assert (maps["P(>0)"].ravel() == (column > 0)).all()
    oil = next(row for row in QgsVectorLayer(outcome.results["OUTPUT"]).getFeatures() if row["unit"] == "stb")
    assert oil["P50_q50"] == pytest.approx(6.2898 * outcome.results["P50"], rel=1e-4)
    assert {"Chance of any column", "Wells: sw_pct against por"} <= set(outcome.charts)


def test_the_tornado_has_no_joint_bar_that_repeats_all_inputs():
    joint, *single = (Swing(names, 0, 1) for names in (("TOP", "POROSITY"), ("TOP",), ("POROSITY",)))
    assert _partial_swings([joint, *single]) == single
    assert joint in _partial_swings([joint, *single, Swing(("CONTACT",), 0, 1)])


def test_the_top_follows_the_seismic_and_little_memory_changes_nothing(run, tmp_path, monkeypatch):
    seismic = np.where(X > 1300, np.nan, TOP * 0.9).reshape(14, 14)  # in time, and short of the map's edge
    wells = table(
        tmp_path, top_m=np.where(np.arange(196) % 19 == 0, TOP + 0.1 * NOISE[0], np.nan), h=20 + NOISE[1] / 99
    )
    options = {"TOP_FIELD": "top_m", "THICKNESS_FIELD": "h", "DISTRIBUTIONS": "CONTACT=uniform(2019.9, 2020.1)", **AREA}
    options.update(INPUT=wells, SECONDARY=write_raster(tmp_path / "twt.tif", seismic, 0, 1400, 100, "EPSG:32631"))
    outcome = run("wellstovolumes", OUTPUT="v.gpkg", **options)
    assert outcome.results["P50"] == pytest.approx(np.clip(2020 - TOP, 0, 20).sum() * 100**2, rel=0.03)
    assert outcome.noted("simulated by itself") and not outcome.warned("lacks another input")
    monkeypatch.setattr(summarizing, "memory_budget", lambda: 30_000 // 2)
    spilled = run("wellstovolumes", OUTPUT="w.gpkg", OUTPUT_MAPS="maps.tif", **options)
    assert spilled.noted("pass through a file") and spilled.results["P10"] == outcome.results["P10"]
    assert not list(tmp_path.rglob("*.realizations.tif"))


@pytest.mark.parametrize(
    "options, changed, said",
    [
        ({"TOP_FIELD": "base_m", "BASE_FIELD": "top_m"}, {}, "base is above the top in 196 of 196"),
        (
            {"TOP_FIELD": "top_m", "BASE_FIELD": "base_m"},
            {"base_m": TOP + THICKNESS - 99 * (X + Y == 100)},
            "in 1 of 196",
        ),
        ({"TOP_FIELD": "top_m"}, {}, "Give THICKNESS_FIELD"),
        ({}, {}, "Give THICKNESS_FIELD"),
        ({"THICKNESS_FIELD": "h", "POROSITY_FIELD": "h"}, {}, "a field of its own"),
        ({"THICKNESS_FIELD": "h", "POROSITY_FIELD": "por", "POROSITY": 0.2}, {}, "both as a field and as a number"),
        ({"THICKNESS_FIELD": "h", "POROSITY_FIELD": "por"}, {"por": gapped("por", np.s_[3:])}, "Only 3 wells have por"),
        ({"THICKNESS_FIELD": "h", "DISTRIBUTIONS": "POROSITY=beta(1, 2)"}, {}, "beta"),
        ({"THICKNESS_FIELD": "h", "CONTACT": 2000}, {}, "Give the top"),
        ({"THICKNESS_FIELD": "h"}, {"h": THICKNESS - 20}, "thickness is negative in"),
        (
            {"THICKNESS_FIELD": "h", "POROSITY_FIELD": "q"},
            {"q": COLUMNS["por"] * np.where(X < 500, 1, 100)},
            "70 of 196",
        ),
    ],
)
def test_bad_input_is_refused_before_any_fit(run, tmp_path, options, changed, said, monkeypatch):
    monkeypatch.setattr("wellgrid.core.modeling.related.fitted_random_function", None)
    with pytest.raises(QgsProcessingException, match=said):
        run("wellstovolumes", INPUT=table(tmp_path, **changed), OUTPUT="v.gpkg", **options, **AREA)


def test_the_fillers_of_wells_with_no_thickness_are_not_taken_for_rock(run, tmp_path):
    is_absent = (X < 200) & (Y < 800)
    wells = table(tmp_path, h=THICKNESS * ~is_absent, por=np.where(is_absent, 0, 0.2 + NOISE[1] / 500))
    beyond = {**AREA, "EXTENT": "2000,2800,0,800"}
    outcome = run("wellstovolumes", INPUT=wells, THICKNESS_FIELD="h", POROSITY_FIELD="por", OUTPUT="v.gpkg", **beyond)
    means = {row["quantity"]: row["mean"] for row in outcome.layer().getFeatures() if row["unit"] == "m3"}
    assert means["pore"] / means["gross"] == pytest.approx(0.2, abs=0.002)
    assert outcome.noted("por is not used in the wells that have no thickness")


def test_any_algorithm_warns_of_a_share_in_mixed_units(run, tmp_path):
    mixed, tight = COLUMNS["por"] * np.where(X < 500, 1, 100), np.exp(NOISE[0])
    for values, is_mixed in ((mixed, True), (tight, False)):
        assert run("decluster", INPUT=table(tmp_path, por=values), FIELD="por").warned("mix percent") == is_mixed


def test_the_goal_of_the_highest_value_warns_on_depths(run, tmp_path):
    options = {"INPUT": table(tmp_path), "GOAL": 2, "COUNT": 1, "MODEL_TEXT": "1 spherical(900)", "CELL_SIZE": 300}
    assert [run("nextwell", FIELD=each, **options).warned("deepest") for each in ("top_m", "elevation")] == [
        True,
        False,
    ]


def test_spill_levels_of_another_top_are_told(run, tmp_path):
    tops = [
        write_stack(
            tmp_path / f"{shift}.tif",
            np.array([TOP, TOP + 1]).reshape(2, 1, 14, 14) + shift,
            GRID,
            seed=1,
            data_median=shift,
        )
        for shift in (0, 9)
    ]
    contact = run("closure", INPUT=tops[0], OUTPUT_CONTACT="contact.tif").results["OUTPUT_CONTACT"]
    told = [run("volumes", TOP_RASTER=top, CONTACT_RASTER=contact, THICKNESS=50).warned("another top") for top in tops]
    assert told == [False, True]


def test_compaction_reads_feet_from_the_name_of_a_thickness_raster(run, tmp_path):
    stack = write_stack(tmp_path / "cm.tif", np.full((2, 1, 14, 14), 1e-4), GRID)
    feet = write_raster(tmp_path / "gross_ft.tif", np.full((14, 14), 100.0), 0, 1400, 100, "EPSG:32631")
    found = run("compaction", INPUT=stack, PRESSURE_DROP=10, THICKNESS_RASTER=feet).raster().values
    np.testing.assert_allclose(found, 1e-4 * 10 * 30.48, rtol=1e-6)

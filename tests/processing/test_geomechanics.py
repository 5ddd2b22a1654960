import json

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from scipy import special

from wellgrid.benchmarks.rock_scatter import DESIGNS, held_out
from wellgrid.core import Rock, Wells, import_las
from wellgrid.core.reservoir.geomechanics.rock import Property
from wellgrid.core.synthetic.logs import ROCK
from wellgrid.tests.processing.support import POINTS, QUICK, Raster, point_layer, table_of, write_raster, write_table
from wellgrid.tests.support import FIXTURES

DEPTHS = np.arange(0.25, 60, 0.5)
LOGS = Wells([[*point, z] for point in POINTS[:8] for z in DEPTHS], 0.03 + 0.02 * np.sin(np.arange(960) / 7))
SMALL = {
    "FIELD": "por",
    "Z_FIELD": "z",
    "MODEL_TEXT": "0.1 nugget + 0.9 spherical(600, 600, 5)",
    "EXTENT": "0,1000,0,1000",
    "CELL_SIZE": 100,
}


def test_properties_keep_the_shape_and_carry_their_unit(run, tmp_path):
    porosity = np.array([[0, 0.06, np.nan]])
    fraction, percent = (write_raster(tmp_path / f"{each}.tif", each * porosity, 0, 0, 10) for each in (1, 100))
    outcome = run("geomechanics", INPUT=fraction)
    np.testing.assert_allclose(outcome.raster().values[0], [[286.2, 175.9, np.nan]], atol=0.05)
    band = (result := outcome.raster()).dataset.GetRasterBand(1)
    assert (band.GetUnitType(), band.GetMetadataItem("UNIT"), outcome.log.warnings) == ("MPa", "MPa", [])
    converted = run("geomechanics", INPUT=percent, OUTPUT="converted.tif")
    np.testing.assert_allclose(converted.raster().values, result.values, rtol=1e-6)
    assert converted.warned("taken as percent")
    assert run("geomechanics", INPUT=fraction, PROPERTY=2, SOLID_K=50, OUTPUT="k.tif").raster().values[
        0, 0, 0
    ] == pytest.approx(49.55)
    assert run(
        "geomechanics", INPUT=write_raster(tmp_path / "high.tif", porosity + 0.2, 0, 0, 10), OUTPUT="h.tif"
    ).warned("100 % of the porosities lie outside 0 to 0.06")
    for algorithm, parameters, words in (
        ("geomechanics", {"INPUT": outcome.results["OUTPUT"]}, "holds UCS, not porosity"),
        ("geomechanics", {"INPUT": fraction, "SOLID_M": 110_000}, "must be in GPa"),
        ("compaction", {"INPUT": fraction, "PRESSURE_DROP": 9, "THICKNESS": 9}, "not a compressibility"),
    ):
        with pytest.raises(QgsProcessingException, match=words):
            run(algorithm, OUTPUT="refused.tif", **parameters)


def test_a_z_field_in_feet_carries_its_unit_to_compaction(run, tmp_path):
    rows = [[100 * well, 90 * well**2 % 700, depth, 0.05] for well in range(8) for depth in (0, 50, 100)]
    rows = [[*row[:3], 0.05 + index % 7 / 200] for index, row in enumerate(rows)]
    logs = {"INPUT": write_table(tmp_path / "feet.csv", ["x", "y", "z_ft", "por"], rows), "Z_FIELD": "z_ft"}
    common = {"FIELD": "por", "MODEL_TEXT": "1 nugget", "CELL_SIZE": 200, "REALIZATIONS": 2, **logs}
    layers = {"Z_MIN": 0, "Z_MAX": 100, "LAYERS": 2}
    stack = run("geomechanics", INPUT=run("simulate", **common, **layers).results["OUTPUT"], PROPERTY=6)
    assert run("compaction", INPUT=stack.results["OUTPUT"], PRESSURE_DROP=10).noted("over 30.48 m")
    assert run("wellstogeomechanics", PRESSURE_DROP=10, OUTPUT_COMPACTION="c.tif", **common, **layers).noted(
        "over 30.48 m"
    )


def test_compaction_equals_a_hand_calculation(run, tmp_path):
    porosity = run("simulate", INPUT=table_of(LOGS, tmp_path), Z_MIN=0, Z_MAX=60, LAYERS=4, REALIZATIONS=3, **SMALL)
    stack = run("geomechanics", INPUT=porosity.results["OUTPUT"], PROPERTY=6).results["OUTPUT"]
    summed = Raster(stack).values.reshape(3, 4, 10, 10).sum(axis=1)
    np.testing.assert_allclose(
        run("compaction", INPUT=stack, PRESSURE_DROP=16.28).raster().values, summed * 16.28 * 15, rtol=1e-5
    )
    drops, heights = np.arange(100.0).reshape(10, 10), np.arange(100.0).reshape(10, 10).T
    rasters = {
        f"{name}_RASTER": write_raster(tmp_path / f"{name}.tif", values, 0, 1000, 100)
        for name, values in (("PRESSURE_DROP", drops), ("THICKNESS", heights))
    }
    found = run("compaction", INPUT=stack, THICKNESS_UNIT=2, **rasters).raster()
    np.testing.assert_allclose(found.values, summed * drops * heights * 0.3048 / 4, rtol=1e-5)
    assert found.dataset.GetRasterBand(3).GetUnitType() == "m"
    flat = run(
        "geomechanics", INPUT=run("simulate", INPUT=point_layer(), **QUICK).results["OUTPUT"], PROPERTY=6
    ).results["OUTPUT"]
    for parameters, words in (
        ({"PRESSURE_DROP": 9}, "no true thickness"),
        ({"PRESSURE_DROP": 2400, "THICKNESS": 9}, "must be in MPa"),
    ):
        with pytest.raises(QgsProcessingException, match=words):
            run("compaction", INPUT=flat, **parameters)


@pytest.mark.parametrize("method", [0, 1])
def test_blocks_inside_a_simulation_equal_upscaling_after_it(run, tmp_path, method):
    common = {
        "INPUT": table_of(LOGS, tmp_path),
        "SLICES": "40; 10",
        "SLICE_THICKNESS": 12,
        "LAYERS": 4,
        "REALIZATIONS": 5,
        "METHOD": method,
        **SMALL,
    }
    fine, blocks = run("simulate", OUTPUT="fine.tif", **common), {"BLOCK_SIZE": 300, "BLOCK_LAYERS": 2}
    stack = fine.raster()
    assert [stack.dataset.GetRasterBand(band).GetMetadataItem("Z") for band in (1, 4, 5, 9)] == [
        "11.5",
        "20.5",
        "41.5",
        "11.5",
    ]
    inside, after = (
        run("simulate", **common, **blocks).raster(),
        run("upscale", INPUT=fine.results["OUTPUT"], **blocks).raster(),
    )
    np.testing.assert_array_equal(inside.values, after.values)
    assert inside.values.shape == (20, 4, 4)
    assert inside.values[2, 0, 0] == pytest.approx(fine.raster().values[4:6, :3, :3].mean())
    summary = run("summarize", INPUT=tmp_path / "simulate.tif").raster()
    assert [summary.dataset.GetRasterBand(band).GetMetadataItem("Z") for band in range(1, 5)] == [
        "13",
        "19",
        "43",
        "49",
    ]


def test_slices_honor_the_logs_and_share_no_random_numbers(run, tmp_path):
    logs = Wells([[x, y, z] for x, y in ((150, 150), (750, 450)) for z in DEPTHS], np.random.default_rng(0).random(240))
    options = {
        "INPUT": table_of(logs, tmp_path),
        "SLICES": "10; 40",
        "SLICE_THICKNESS": 1,
        "LAYERS": 2,
        "REALIZATIONS": 200,
        **SMALL,
    }
    values = run("simulate", **options).raster().values.reshape(200, 4, 10, 10)
    assert (values[:, :, 8, 1] == logs.values[[20, 21, 80, 81]].astype(np.float32)).all()
    assert abs(np.corrcoef(values[:, 0, 0, 0], values[:, 2, 0, 0])[0, 1]) < 0.25
    averaged = run("simulate", AVERAGE_TO_LAYERS=True, Z_MARGIN=0, **{**options, "SLICE_THICKNESS": 10})
    assert averaged.noted("80 samples were averaged to 8")
    assert averaged.raster().values[1, 8, 1] == pytest.approx(logs.values[30:40].mean())
    with pytest.raises(QgsProcessingException, match="slices overlap"):
        run("simulate", **{**options, "SLICE_THICKNESS": 35})


def test_one_step_equals_the_single_steps(run, tmp_path):
    common = {"INPUT": table_of(LOGS, tmp_path), "LAYERS": 4, "REALIZATIONS": 40, "BLOCK_SIZE": 200, **SMALL}
    outputs = {
        "OUTPUT_E": "e.tif",
        "OUTPUT_COMPACTION": "c.tif",
        "OUTPUT_REALIZATIONS": "all.tif",
        "REPORT": "report.html",
    }
    whole = run(
        "wellstogeomechanics",
        PRESSURE_DROP=12,
        SOLID_G=33,
        THRESHOLDS_E="<70",
        THRESHOLDS_COMPACTION="0.008",
        **outputs,
        **common,
    )
    left = {path.name for path in tmp_path.rglob("*") if path.suffix != ".qml"}
    assert left == {"table.csv", "wellstogeomechanics.tif", *outputs.values()}
    young, stiff = (
        run("geomechanics", INPUT=whole.results["OUTPUT_REALIZATIONS"], PROPERTY=each, SOLID_G=33, OUTPUT=f"{each}.tif")
        for each in (4, 6)
    )
    sunk = run("compaction", INPUT=stiff.results["OUTPUT"], PRESSURE_DROP=12)
    for name, stack, thresholds in (("OUTPUT_E", young, "<70"), ("OUTPUT_COMPACTION", sunk, "0.008")):
        steps = run("summarize", INPUT=stack.results["OUTPUT"], THRESHOLDS=thresholds).raster()
        assert steps.names == whole.raster(name).names
        np.testing.assert_array_equal(whole.raster(name).values, steps.values)
    assert {"Compaction, m: P(&gt;0.008)", "Strength (UCS), MPa: median"} <= set(whole.charts)


@pytest.mark.slow
def test_the_tutorial_finds_the_rock_of_the_sample_logs(run, tmp_path):
    folder = run("sampledata", OUTPUT_LOGS=tmp_path / "logs").results["OUTPUT_LOGS"]
    logs = run("importlas", INPUT=folder, CRS="EPSG:32631", MATRIX_DENSITY=2.71)
    assert logs.log.warnings == []
    rock = run("calibraterock", INPUT=logs.results["OUTPUT"], REPORT="rock.html")
    assert [rock.results[f"SOLID_{name}"] for name in "MKG"] == pytest.approx(
        [ROCK.m.solid, ROCK.k.solid, ROCK.g.solid], rel=0.02
    )
    assert set(rock.charts) > {f"{name} against porosity" for name in "MKG"}
    assert rock.results["SCATTER"] == pytest.approx(0.03, rel=0.25)
    zone = {
        "INPUT": logs.results["OUTPUT"],
        "Z_FIELD": "z",
        "WELL_FIELD": "well",
        "TOPS": f"{folder}/tops.csv",
        "TOP": "top",
        "BASE": "base",
        "PICKED_IN": "md",
    }
    averages, flat = run("zoneaverage", FIELD="porosity", **zone), run("stratigraphic", **zone).results["OUTPUT"]
    maps = run(
        "wellstogeomechanics",
        INPUT=flat,
        FIELD="porosity",
        Z_FIELD="position",
        WELL_FIELD="well",
        LAYERS=8,
        CELL_SIZE=700,
        REALIZATIONS=32,
        ROCK=rock.results["OUTPUT"],
        PRESSURE_DROP=15,
        THICKNESS=40,
        OUTPUT_COMPACTION="c.tif",
    )
    expected = 15 * 40 / 1000 / ROCK.m(np.mean(averages.column("mean")))
    assert maps.raster("OUTPUT_COMPACTION")["median"].mean() == pytest.approx(expected, rel=0.06)


@pytest.mark.slow
def test_the_troll_wells_go_from_las_to_compaction(run, data):
    logs = run("importlas", INPUT=data / "force2020_troll_area", CRS="EPSG:23031", STEP=2)
    assert len(set(logs.column("well"))) == 11
    layer = logs.layer()
    deviated = [feature["x"] for feature in layer.getFeatures("well = '31/5-4 S'")]
    assert 380 < np.ptp(deviated) < 500
    common = {"INPUT": logs.results["OUTPUT"], "Z_FIELD": "z"}
    rock = run("calibraterock", Z_MAX=-1400, **common).results
    assert 40 < rock["SOLID_M"] < 90
    reservoir = {
        "Z_MIN": -1600,
        "Z_MAX": -1500,
        "LAYERS": 10,
        "Z_MARGIN": 0,
        "AVERAGE_TO_LAYERS": True,
        "CELL_SIZE": 3000,
    }
    outcome = run(
        "wellstogeomechanics",
        FIELD="porosity",
        WELL_FIELD="well",
        ROCK=rock["OUTPUT"],
        PRESSURE_DROP=8,
        REALIZATIONS=64,
        OUTPUT_COMPACTION="c.tif",
        **reservoir,
        **common,
    )
    # Straight from the sonic and density, with no relation to porosity.
    measured = [
        304.87**2 * each["density"] / each["sonic"] ** 2
        for each in layer.getFeatures("z > -1600 and z < -1500 and sonic > 0 and density > 0")
    ]
    maps = outcome.raster("OUTPUT_COMPACTION")
    assert maps["median"].mean() == pytest.approx(8 * 100 * np.mean(1e-3 / np.array(measured)), rel=0.15)
    assert json.loads(maps.dataset.GetMetadataItem("WELLGRID_RUN"))["load"]["pressure_drop"] == 8


@pytest.mark.parametrize(
    ("choice", "porosity", "expected", "words"),
    [
        (1, 0.1, 135.36, "Vernik"),
        (2, 0.1, 71.77, "Chang"),
        (3, 0.05, 30.73, "Lashkaripour"),
        (3, 0.2, 13.70, "Horsrud"),
    ],
)
def test_each_strength_names_its_source_and_warns_outside_its_range(run, tmp_path, choice, porosity, expected, words):
    plain, beyond = (
        write_raster(tmp_path / f"{last}.tif", np.array([[porosity, porosity, last]]), 0, 0, 10)
        for last in (porosity, 0.02 if porosity == 0.2 else 0.35)
    )
    inside, outside = (run("geomechanics", INPUT=each, STRENGTH=choice) for each in (plain, beyond))
    assert outside.raster().values[0, 0, 0] == pytest.approx(expected, abs=0.005)
    assert (inside.noted(words), inside.log.warnings) == (True, [])
    assert outside.warned("33.3 % of the porosities lie outside")


def test_compaction_takes_biot_and_says_what_its_moduli_are(run, tmp_path):
    porosity = run("simulate", INPUT=table_of(LOGS, tmp_path), Z_MIN=0, Z_MAX=60, LAYERS=2, REALIZATIONS=3, **SMALL)
    cm, biot, pores = (
        run("geomechanics", INPUT=porosity.results["OUTPUT"], PROPERTY=each, STATIC=1, OUTPUT=f"{each}.tif").results[
            "OUTPUT"
        ]
        for each in (6, 7, 8)
    )
    layers = 10 * 30 * Raster(cm).values.reshape(3, 2, 10, 10)
    outcome = run("compaction", INPUT=cm, PRESSURE_DROP=10, BIOT=0.7)
    np.testing.assert_allclose(outcome.raster().values, 0.7 * layers.sum(axis=1), rtol=1e-5)
    assert outcome.noted("static, by Lacy's general relation")
    by_cell = run("compaction", INPUT=cm, PRESSURE_DROP=10, BIOT_RASTER=biot).raster().values
    np.testing.assert_allclose(by_cell, (layers * Raster(biot).values.reshape(layers.shape)).sum(axis=1), rtol=1e-5)
    dynamic = run("geomechanics", INPUT=porosity.results["OUTPUT"], PROPERTY=6).results["OUTPUT"]
    assert run("compaction", INPUT=dynamic, PRESSURE_DROP=10).noted("compaction are dynamic")
    for parameters, words in (
        ({"INPUT": pores}, "holds Cp, not Cm"),
        ({"BIOT": 70}, "at most 1"),
        ({"BIOT_RASTER": cm}, "holds Cm"),
    ):
        with pytest.raises(QgsProcessingException, match=words):
            run("compaction", **{"INPUT": cm, "PRESSURE_DROP": 10, **parameters})
    run("exportgrid", INPUT=pores, REFERENCE_PRESSURE=25, OUTPUT="grid.grdecl")
    assert "ROCK" in (tmp_path / "grid_ROCK.grdecl").read_text()


def test_one_step_equals_the_single_steps_with_scatter_draws_and_subsidence(run, tmp_path):
    common = {"INPUT": table_of(LOGS, tmp_path), "LAYERS": 3, "REALIZATIONS": 20, **SMALL}
    rock, load = {"ROCK": FIXTURES / "rock_format_2.json", "STATIC": 4, "SEED": 5}, {"BIOT": 0.9, "SEED": 5}
    outputs = {f"OUTPUT_{name}": f"{name}.tif" for name in ("UCS", "CP", "SUBSIDENCE", "REALIZATIONS")}
    limits = {"THRESHOLDS_UCS": "<120", "THRESHOLDS_CP": "0.001", "THRESHOLDS_SUBSIDENCE": "0.002"}
    drawn = {"DISTRIBUTIONS": "PRESSURE_DROP=uniform(8, 15)", "DEPTH": 400}
    whole = run("wellstogeomechanics", REPORT="report.html", **{**common, **rock, **load, **outputs, **limits, **drawn})
    strength, pores, cm = (
        run("geomechanics", INPUT=whole.results["OUTPUT_REALIZATIONS"], PROPERTY=each, OUTPUT=f"{each}.tif", **rock)
        for each in (0, 8, 6)
    )
    sunk = run("compaction", INPUT=cm.results["OUTPUT"], DISTRIBUTIONS=drawn["DISTRIBUTIONS"], **load)
    bowls = run("subsidence", INPUT=sunk.results["OUTPUT"], DEPTH=400)
    for name, stack in (("UCS", strength), ("CP", pores), ("SUBSIDENCE", bowls)):
        steps = run("summarize", INPUT=stack.results["OUTPUT"], THRESHOLDS=limits[f"THRESHOLDS_{name}"]).raster()
        np.testing.assert_allclose(whole.raster(f"OUTPUT_{name}").values, steps.values, rtol=1e-5, atol=1e-9)
    assert whole.results["DEEPEST_Q90"] == pytest.approx(bowls.results["DEEPEST_Q90"])
    assert "Subsidence, m: P(&gt;0.002)" in whole.charts
    report = (tmp_path / "report.html").read_text()
    assert "The uncertainty of THICKNESS." in report
    assert "The scatter of real rock about the relations of porosity" not in report
    assert not list(tmp_path.rglob("*bowls*"))
    with pytest.raises(QgsProcessingException, match="needs the depth"):
        run("wellstogeomechanics", OUTPUT_SUBSIDENCE="s.tif", **common)


def test_scatter_widens_probabilities_and_the_report_says_when_there_is_none(run, tmp_path):
    wells = Wells(POINTS, 0.03 + 0.001 * np.sin(np.arange(len(POINTS))))
    common = {"INPUT": table_of(wells, tmp_path), "FIELD": "por", "MODEL_TEXT": "1 spherical(500)", "CELL_SIZE": 200}
    common.update(OUTPUT_UCS="ucs.tif", THRESHOLDS_UCS="<180")
    assert run("wellstogeomechanics", REPORT="report.html", **common).raster("OUTPUT_UCS")["P(<180)"].max() < 1e-3
    assert "The scatter of real rock about the relations of porosity" in (tmp_path / "report.html").read_text()
    chance = run("wellstogeomechanics", SCATTER=0.3, REALIZATIONS=1000, **common).raster("OUTPUT_UCS")["P(<180)"]
    assert chance.mean() == pytest.approx(special.ndtr(np.log(180 / Rock()(Property.UCS, 0.03)) / 0.3), abs=0.025)


@pytest.mark.filterwarnings("ignore::wellgrid.core.WellGridWarning")
def test_q10_to_q90_holds_the_log_of_a_troll_well_that_was_left_out(data):
    design = DESIGNS[0]
    samples = import_las(data / "force2020_troll_area", crs="EPSG:23031", step=design[3])
    shares = [held_out(samples, well, design)[1] for well in sorted(set(samples["well"]))]
    assert 0.75 <= np.mean(shares) <= 0.85

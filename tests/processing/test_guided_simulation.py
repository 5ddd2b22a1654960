import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsRasterLayer

from wellgrid.core import Grid, Wells, parse_model, simulate
from wellgrid.core.stats.decluster import decluster_by_cells
from wellgrid.tests.processing.support import MODEL, QUICK, Raster, point_layer, table_of, write_raster
from wellgrid.tests.support import Recorder, csv_wells

GRID = Grid.covering((0, 0, 2000, 2000), 20)


@pytest.fixture
def field(run):
    outputs = {"OUTPUT": "wells.gpkg", "OUTPUT_FAULTS": "faults.gpkg", "OUTPUT_SEISMIC": "seismic.tif"}
    return run("sampledata", **outputs).results


def test_impedance_lowers_the_error_against_the_true_porosity(run, data, tmp_path):
    stem = data / "pyrcz_geodatasets" / "spatial_nonlinear_MV_facies_v13"
    truth, impedance = (np.loadtxt(f"{stem}_truth_{name}.csv", delimiter=",") for name in ("por", "AI"))
    wells = csv_wells(f"{stem}.csv", "X", "Y", "Por").subset(np.random.default_rng(0).permutation(720)[:50])
    raster = write_raster(tmp_path / "impedance.tif", impedance, 0, 1000, 10)
    common = {"INPUT": table_of(wells, tmp_path), "FIELD": "por", "TEMPLATE": raster, "REALIZATIONS": 200}
    errors, coverages = [], []
    for guidance in ({}, {"SECONDARY": raster}):
        maps = run("wellstomaps", REPORT="report.html", **common, **guidance).raster()
        errors.append(np.sqrt(np.mean((maps["median"] - truth) ** 2)))
        coverages.append(np.mean((maps["q10"] <= truth) & (truth <= maps["q90"])))
    assert errors[1] < 0.8 * errors[0]
    assert coverages[1] > 0.7  # the gain is not bought with false certainty


@pytest.mark.parametrize("options", [{}, {"METHOD": 1}, {"TRANSFORM": 1}, {"MODEL_TEXT": None}, {"RADIUS": 900}])
def test_cosimulation_keeps_the_correlation_and_inflates_no_variance(run, tmp_path, options):
    text = "0.05 nugget + 0.95 spherical(200)"
    secondary, rest = simulate(None, GRID, parse_model(text), realizations=2, seed=9, feedback=Recorder()).values[:, 0]
    truth, cells = -0.8 * secondary + 0.6 * rest, np.random.default_rng(0).choice(10_000, 150, replace=False)
    wells = Wells(GRID.centers()[cells], truth.ravel()[cells])
    raster = write_raster(tmp_path / "guide.tif", 7000 + 500 * secondary, 0, 2000, 20)
    parameters = {"FIELD": "por", "MODEL_TEXT": text, "REALIZATIONS": 20, **options}
    values = (
        run("simulate", INPUT=table_of(wells, tmp_path), SECONDARY=raster, TEMPLATE=raster, **parameters)
        .raster()
        .values.reshape(20, -1)
    )
    assert (values[:, cells] == wells.values.astype(np.float32)).all()
    assert values.var(axis=1).mean() == pytest.approx(1 if "TRANSFORM" in options else wells.values.var(), rel=0.15)
    at_wells = np.corrcoef(wells.values, secondary.ravel()[cells])[0, 1]
    assert np.mean([np.corrcoef(each, secondary.ravel())[0, 1] for each in values]) == pytest.approx(at_wells, abs=0.06)


def test_the_raster_may_have_any_crs_and_its_model_file_needs_it(run, field, tmp_path):
    gdal.Warp(
        str(tmp_path / "degrees.tif"), field["OUTPUT_SEISMIC"], dstSRS="EPSG:4326", resampleAlg="cubic", dstNodata=0
    )
    common = {
        "INPUT": field["OUTPUT"],
        "FIELD": "porosity",
        "CELL_SIZE": 300,
        "REALIZATIONS": 60,
        "EXTENT": "449000,455000,6307000,6313000",
    }
    own = run("wellstomaps", SECONDARY=field["OUTPUT_SEISMIC"], OUTPUT_MODEL="model.json", OUTPUT="own.tif", **common)
    warped = run("wellstomaps", SECONDARY=tmp_path / "degrees.tif", **common).raster()
    assert np.std(warped["median"] - own.raster()["median"]) < 0.1 * warped["median"].std()
    assert own.noted("correlation with the secondary raster is -0.")
    again = run("wellstomaps", SECONDARY=field["OUTPUT_SEISMIC"], MODEL=own.results["OUTPUT_MODEL"], **common)
    np.testing.assert_array_equal(again.raster().values, own.raster().values)
    with pytest.raises(QgsProcessingException, match="Give that raster too"):
        run("wellstomaps", MODEL=own.results["OUTPUT_MODEL"], **common)


def test_a_raster_that_misses_wells_or_cells_is_told(run, tmp_path):
    half = write_raster(tmp_path / "half.tif", np.random.default_rng(0).random((20, 10)), 0, 1000, 50)
    outcome = run("simulate", INPUT=point_layer(), SECONDARY=half, **QUICK)
    assert outcome.warned("Samples left out because the secondary raster")
    assert outcome.warned("Cells left as NoData")
    assert outcome.warned("could be chance")
    assert 0.4 < np.isnan(outcome.raster().values).mean() < 0.7
    for values, west, words in (
        (np.ones((40, 40)), -500, "one value all around"),
        (np.eye(9), 9000, "no value at any well"),
    ):
        with pytest.raises(QgsProcessingException, match=words):
            run(
                "simulate",
                INPUT=point_layer(),
                SECONDARY=write_raster(tmp_path / f"{west}.tif", values, west, 1500, 50),
                **QUICK,
            )


def test_the_sample_faults_improve_the_thickness(run, field):
    common = {"INPUT": field["OUTPUT"], "FIELD": "thickness_m"}
    assert (
        run("crossvalidate", FAULTS=field["OUTPUT_FAULTS"], **common).results["RMSE"]
        < 0.9 * run("crossvalidate", **common).results["RMSE"]
    )
    outcome = run(
        "wellstomaps", FAULTS=field["OUTPUT_FAULTS"], CELL_SIZE=300, REALIZATIONS=40, REPORT="r.html", **common
    )
    assert "The model holds between faults" in outcome.page


def test_facies_are_simulated_summarized_checked_and_filled_with_a_property(run, field):
    wells = {"INPUT": field["OUTPUT"]}
    stack = run("simulatefacies", FIELD="facies", CELL_SIZE=150, REALIZATIONS=30, **wells).results["OUTPUT"]
    facies = Raster(stack).values
    assert set(np.unique(facies)) == {1, 2, 3}
    summary = run("summarize", INPUT=stack)
    assert summary.raster().names == ["most likely", "P(=sand)", "P(=shale)", "P(=silt)"]
    np.testing.assert_allclose(summary.raster()["P(=shale)"], (facies == 2).mean(axis=0), atol=1e-6)
    for path in (stack, summary.results["OUTPUT"]):
        layer = QgsRasterLayer(path)
        assert [each.label for each in layer.renderer().classes()] == ["sand", "shale", "silt"]
    check = run("checkensemble", STACK=stack, FIELD="facies", REPORT="check.html", **wells)
    assert check.results["WELL_MISMATCH"] == 0
    assert check.results["HISTOGRAM_ERROR"] < 0.08

    porosity = run("simulate", FIELD="porosity", FACIES=stack, FACIES_FIELD="facies", REALIZATIONS=40, **wells)
    values = porosity.raster().values
    assert values.shape == (40, *facies.shape[1:])
    drilled = list(porosity._replace(results=field).layer().getFeatures())
    for code, name in enumerate(("sand", "shale", "silt"), 1):
        features = [each for each in drilled if each["facies"] == name]
        own = Wells([[*each.geometry().asPoint()] for each in features], [each["porosity"] for each in features])
        declustered = np.average(own.values, weights=decluster_by_cells(own).weights)
        for part, kinds in ((values[:30], facies), (values[30:], facies[:10])):
            assert part[kinds == code].mean() == pytest.approx(declustered, abs=0.015)
    with pytest.raises(QgsProcessingException, match="Choose the field that they were simulated from"):
        run("simulate", FIELD="porosity", FACIES=stack, FACIES_FIELD="well", **wells)
    with pytest.raises(QgsProcessingException, match="limit is 20 categories"):
        run("simulatefacies", FIELD="porosity", **wells)


@pytest.mark.parametrize("method", [0, 1])
def test_with_no_wells_and_in_3d(run, method):
    grid = {"EXTENT": "0,2000,0,1500 [EPSG:32631]", "CELL_SIZE": 50, "Z_MIN": 0, "Z_MAX": 40, "LAYERS": 8}
    outcome = run("simulate", MODEL_TEXT="4 spherical(300, 300, 10)", MEAN=20, METHOD=method, REALIZATIONS=10, **grid)
    stack = outcome.raster()
    assert stack.values.shape == (80, 30, 40)
    assert (stack.values.mean(), stack.values.var()) == pytest.approx((20, 4), rel=0.05)
    assert stack.dataset.GetSpatialRef().GetAuthorityCode(None) == "32631"
    assert outcome.log.warnings == []
    for parameters, words in (
        ({"MODEL_TEXT": MODEL}, "give an extent"),
        (grid, "give a variogram model"),
        ({"FIELD": "por"}, "Give both"),
    ):
        with pytest.raises(QgsProcessingException, match=words):
            run("simulate", **parameters)


def test_the_check_passes_a_right_ensemble_and_fails_wrong_ones(run, tmp_path):
    text = "0.05 nugget + 0.95 spherical(300, 120, azimuth=45)"
    truth = np.exp(simulate(None, GRID, parse_model(text), realizations=1, seed=9, feedback=Recorder()).values.ravel())
    cells = np.random.default_rng(0).choice(10_000, 300, replace=False)
    wells = Wells(GRID.centers()[cells], truth[cells])
    common = {"INPUT": table_of(wells, tmp_path), "FIELD": "por"}
    stack = run("simulate", MODEL_TEXT=text, EXTENT="0,2000,0,2000", CELL_SIZE=20, REALIZATIONS=30, **common).results[
        "OUTPUT"
    ]
    right = run("checkensemble", STACK=stack, REPORT="check.html", **common)
    assert {"Cumulative histograms", "At the wells", "azimuth 45°", "azimuth 135°"} == set(right.charts)
    assert right.results["HISTOGRAM_ERROR"] < 0.05
    assert right.results["VARIOGRAM_ERROR"] < 0.15
    assert "Every sample on a cell&#39;s center is honored exactly" in right.page
    assert right.results["WELL_MISMATCH"] == 0
    turned = run("checkensemble", STACK=stack, MODEL_TEXT=text.replace("45", "135"), REPORT="check.html", **common)
    assert turned.results["VARIOGRAM_ERROR"] > 0.3
    assert "departs from the model" in turned.page
    doubled = run(
        "checkensemble", STACK=stack, INPUT=table_of(wells.with_values(2 * wells.values), tmp_path), FIELD="por"
    )
    assert doubled.results["HISTOGRAM_ERROR"] > 0.2
    assert doubled.results["WELL_MISMATCH"] == pytest.approx(np.sqrt(np.mean(wells.values**2)), rel=1e-5)

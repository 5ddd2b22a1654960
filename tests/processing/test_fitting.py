import numpy as np
import pytest
from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProcessingOutputLayerDefinition, QgsProject

from wellgrid.core import Wells, parse_model, read_model
from wellgrid.tests.processing.support import (
    GSTAT_MODEL,
    MODEL,
    POINTS,
    POROSITY,
    QUICK,
    RAW_MODEL,
    Log,
    point_layer,
    table_of,
    write_table,
)
from wellgrid.tests.support import gaussian_wells

WELLS = Wells(POINTS, POROSITY)


@pytest.mark.parametrize("method", range(4))
def test_each_method_finds_the_direction_and_feeds_a_simulation(run, tmp_path, method):
    wells = table_of(gaussian_wells(parse_model("0.05 nugget + 0.95 spherical(450, 150, azimuth=120)"), 250), tmp_path)
    outputs = {"OUTPUT_MODEL": "model.json", "REPORT": "report.html"}
    fit = run("fitvariogram", INPUT=wells, FIELD="por", METHOD=method, NORMAL_SCORES=True, **outputs)
    model = parse_model(fit.results["OUTPUT_TEXT"])
    assert read_model(fit.results["OUTPUT_MODEL"]).most_likely == model
    assert model.main_anisotropy.azimuth == pytest.approx(120, abs=15)
    assert {"All directions", "By direction", "Do the probabilities hold?"} <= set(fit.charts)
    assert ("Continuity is greatest along azimuth" in fit.page) == (method == 0)
    assert ("must not be used for kriging" in fit.page) == (method == 3)
    again = run("simulate", INPUT=wells, FIELD="por", MODEL=fit.results["OUTPUT_MODEL"], REALIZATIONS=1, CELL_SIZE=100)
    assert again.results["OUTPUT_TEXT"] == str(model)
    assert not again.warned("rescaled")


def test_the_plain_curve_through_lv_is_no_model(run):
    curve = run("fitvariogram", INPUT=point_layer(), FIELD="por", METHOD=3).results["LOCAL_VARIANCE_CURVE"]
    with pytest.raises(QgsProcessingException, match="describes the local variance"):
        run("simulate", INPUT=point_layer(), **{**QUICK, "MODEL_TEXT": curve})


def test_numbers_and_a_form_fix_the_same_model(run):
    common = {"INPUT": point_layer(), "FIELD": "por", "METHOD": 2}
    by_numbers = run("fitvariogram", SHAPE=2, NUGGET=1e-4, MINOR_RANGE=300, AZIMUTH=20, **common).results["OUTPUT_TEXT"]
    assert (
        run("fitvariogram", FORM="1e-4 nugget + ? exponential(?, 300, azimuth=20)", **common).results["OUTPUT_TEXT"]
        == by_numbers
    )
    assert by_numbers.startswith("0.0001 nugget")
    assert by_numbers.endswith(", 300, azimuth=20)")


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"NUGGET": 2, "SILL": 1}, "must be above the nugget"),
        ({"NUGGET": 2, "NORMAL_SCORES": True, "METHOD": 1}, "must be above the nugget"),
        ({"RANGE": -5}, "greater than 0"),
        ({"VERTICAL_RANGE": 5}, "needs depths"),
        ({"STRUCTURES": 2, "RANGE": 100}, "type the model's form"),
        ({"STRUCTURES": 0}, "from 1 to 3"),
        ({"ANISOTROPY": 1, "AZIMUTH": 30}, "contradicts"),
        ({"FORM": "? spherical(?)", "NUGGET": 0}, "says what is fixed"),
        ({"METHOD": 1, "LAG": 1, "LAGS": 2}, "too few pairs"),
    ],
)
def test_impossible_fits_are_explained(run, parameters, words):
    with pytest.raises(QgsProcessingException, match=words):
        run("fitvariogram", INPUT=point_layer(), FIELD="por", **parameters)


@pytest.mark.parametrize(
    ("parameters", "call"),
    [
        ({}, f"v ~ 1, wells, {GSTAT_MODEL}"),
        ({"NEIGHBORS": 8}, f"v ~ 1, wells, {GSTAT_MODEL}, nmax = 8"),
        ({"RADIUS": 400}, f"v ~ 1, wells, {GSTAT_MODEL}, maxdist = 400"),
        ({"MEAN": 0.14}, f"v ~ 1, wells, {GSTAT_MODEL}, beta = 0.14"),
        ({"TREND": 2}, f"v ~ x + y, wells, {GSTAT_MODEL}"),
        ({"MODEL_TEXT": "0.0005 power(100, exponent=0.8)"}, 'v ~ 1, wells, vgm(0.0005 / 100^0.8, "Pow", 0.8)'),
    ],
)
def test_cross_validation_equals_gstat(run, gstat, parameters, call):
    estimates, variances = gstat(f"result <- krige.cv({call}, verbose = FALSE)@data[, 1:2]", WELLS).T
    outcome = run("crossvalidate", INPUT=point_layer(), FIELD="por", **{"MODEL_TEXT": RAW_MODEL, **parameters})
    errors, deviations = estimates - POROSITY, np.sqrt(variances)
    for name, expected in (
        ("estimate", estimates),
        ("stddev", deviations),
        ("error", errors),
        ("z_error", errors / deviations),
    ):
        np.testing.assert_allclose(outcome.column(name), expected, rtol=1e-6, atol=1e-9)
    expected = (
        np.sqrt(np.mean(errors**2)),
        errors.mean(),
        np.sqrt(np.mean(errors**2 / variances)),
        np.mean(np.abs(errors) < 1.28155 * deviations),
    )
    assert [
        outcome.results[name] for name in ("RMSE", "MEAN_ERROR", "RMS_STANDARDIZED", "COVERAGE_80")
    ] == pytest.approx(expected)


@pytest.mark.parametrize("neighbors", [0, 10])
def test_folds_equal_gstat(run, gstat, neighbors):
    outcome = run("crossvalidate", INPUT=point_layer(), FIELD="por", MODEL_TEXT=RAW_MODEL, FOLDS=4, NEIGHBORS=neighbors)
    folds = np.array(outcome.column("fold"), dtype=int)
    assert np.bincount(folds).tolist() == [0, 10, 10, 10, 10]
    options = f"nfold = c({', '.join(map(str, folds))}), nmax = {neighbors or 'Inf'}, verbose = FALSE"
    expected = gstat(f"result <- krige.cv(v ~ 1, wells, {GSTAT_MODEL}, {options})@data[, 1]", WELLS)
    np.testing.assert_allclose(outcome.column("estimate"), expected[:, 0], rtol=1e-7)


def test_in_3d_whole_wells_are_hidden(run, gstat, tmp_path):
    points = [[*point, z] for point in POINTS[:12] for z in range(6)]
    logs = Wells(points, np.repeat(POROSITY[:12], 6) + 0.002 * np.sin(np.arange(72)))
    common = {"INPUT": table_of(logs, tmp_path), "FIELD": "por", "Z_FIELD": "z", "MODEL_TEXT": RAW_MODEL}
    expected = gstat(
        f"result <- krige.cv(v ~ 1, wells, {GSTAT_MODEL}, nfold = rep(1:12, each = 6), verbose = FALSE)@data[, 1]", logs
    )
    np.testing.assert_allclose(run("crossvalidate", **common).column("estimate"), expected[:, 0], rtol=1e-7)
    assert np.ptp(np.reshape(run("crossvalidate", FOLDS=3, **common).column("fold"), (12, 6)), axis=1).max() == 0


def test_with_normal_scores_it_is_the_test_in_the_maps_report(run):
    common = {"INPUT": point_layer(), "FIELD": "por", "REPORT": "report.html"}
    maps = run("wellstomaps", CELL_SIZE=200, REALIZATIONS=20, OUTPUT_MODEL="model.json", **common)
    expected = maps.charts["Predicted against measured"]
    for parameters in ({"NORMAL_SCORES": True}, {"MODEL": maps.results["OUTPUT_MODEL"]}):
        outcome = run("crossvalidate", **common, **parameters)
        assert outcome.charts["Predicted against measured"] == expected
        assert {"Errors on the map", "Standardized errors", "Do the probabilities hold?"} <= set(outcome.charts)


def test_rows_that_were_merged_skipped_or_out_of_reach(run, tmp_path):
    rows = [*np.column_stack([POINTS, POROSITY]).tolist(), [*POINTS[0], 0.2], [5, 5, ""], [2500, 2500, 0.15]]
    table = write_table(tmp_path / "wells.csv", ["x", "y", "por"], rows)
    outcome = run("crossvalidate", INPUT=table, FIELD="por", MODEL_TEXT=RAW_MODEL, RADIUS=600, REPORT="report.html")
    observed = outcome.column("observed")
    assert observed[0] == observed[40] == pytest.approx((POROSITY[0] + 0.2) / 2)
    assert [bool(value) for value in observed[39:]] == [True, True, False, False]
    assert outcome.warned("left untested")
    for parameters, words in (
        ({"RADIUS": 0.001}, "No sample can be predicted"),
        ({"FOLDS": 99}, "from 2 to the number"),
    ):
        with pytest.raises(QgsProcessingException, match=words):
            run("crossvalidate", INPUT=table, FIELD="por", MODEL_TEXT=RAW_MODEL, **parameters)


def test_the_errors_are_styled_as_a_file_and_as_a_loaded_layer(run):
    common = {"INPUT": point_layer(), "FIELD": "por", "MODEL_TEXT": MODEL, "NORMAL_SCORES": True}
    context, project = QgsProcessingContext(), QgsProject.instance()
    context.setProject(project)
    loaded = run(
        "crossvalidate",
        context=context,
        OUTPUT=QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project),
        **common,
    )
    layer = context.getMapLayer(loaded.results["OUTPUT"])
    context.layerToLoadOnCompletionDetails(loaded.results["OUTPUT"]).postProcessor().postProcessLayer(
        layer, context, Log()
    )
    for styled in (layer, run("crossvalidate", **common).layer()):
        renderer = styled.renderer()
        assert renderer.classAttribute() == '"z_error"'
        assert [renderer.rangeForValue(value).label() for value in (-3, 0, 1.5)] == [
            "far underestimated",
            "between q10 and q90",
            "overestimated",
        ]


def test_the_report_speaks_of_no_sill_or_range_for_a_model_that_has_none(run):
    given = {"INPUT": point_layer(), "FIELD": "por", "REPORT": "report.html"}
    bounded, power = (
        run("crossvalidate", MODEL_TEXT=f"0.00005 nugget + 0.00085 {shape}", **given).page
        for shape in ("spherical(600)", "power(600, exponent=1)")
    )
    assert "Beyond the range" in bounded and "Beyond the range" not in power

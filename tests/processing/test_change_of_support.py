"""Change of support and the affine correction."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from wellgrid.core import read_model
from wellgrid.tests.processing.support import MODEL, POINTS, POROSITY, Raster, point_layer, write_raster

PAPER = "7.76 nugget + 29.44 spherical(19.35)"


def test_the_new_model_is_one_that_others_take(run):
    outputs = {"OUTPUT_MODEL": "block.json", "OUTPUT_CURVES": "curves.gpkg", "REPORT": "r.html"}
    outcome = run("changesupport", MODEL_TEXT=PAPER, TO_SIZE="6", SAMPLE_SPACING="2", **outputs)
    results = outcome.results
    assert (results["SILL"], results["AVERAGE_GAMMA"]) == pytest.approx((23.76, 37.2 - 23.76), abs=0.006)
    assert results["DISPERSION_VARIANCE"] == pytest.approx(results["AVERAGE_GAMMA"])
    assert outcome.column("regularized", "OUTPUT_CURVES")[-1] == pytest.approx(23.76, abs=0.006)
    assert {"given model", "regularized curve", "new model", "indirect, 90 % band"} <= {
        trace["name"] for trace in outcome.charts["azimuth 0"]["traces"]
    }
    field = run("simulate", MODEL=results["OUTPUT_MODEL"], EXTENT="0,600,0,600", CELL_SIZE=6, REALIZATIONS=10)
    assert field.raster().values.var() == pytest.approx(23.76, rel=0.04)


def test_a_file_keeps_its_models_and_what_they_describe(run):
    fitted = run("fitvariogram", INPUT=point_layer(), FIELD="por", OUTPUT_MODEL="points.json").results["OUTPUT_MODEL"]
    outcome = run("changesupport", MODEL=fitted, TO_SIZE="100 x 100", SAMPLE_SPACING="20", OUTPUT_MODEL="blocks.json")
    before, after = read_model(fitted), read_model(outcome.results["OUTPUT_MODEL"])
    assert (after.field, after.distance_unit, len(after.models)) == ("por", "meters", len(before.models))
    assert all(new.model.sill < old.model.sill for new, old in zip(after.models, before.models))


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"TO_SIZE": "6"}, "Give the variogram model"),
        ({"MODEL_TEXT": PAPER}, "Give TO_SIZE"),
        ({"MODEL_TEXT": PAPER, "TO_SIZE": "-6"}, "0 or more"),
        ({"MODEL_TEXT": PAPER, "TO_SIZE": "1; 2; 3; 4"}, "one to three"),
        ({"MODEL_TEXT": PAPER, "TO_SIZE": "big"}, "TO_SIZE cannot be read"),
        ({"MODEL_TEXT": PAPER, "FROM_SIZE": "4", "TO_SIZE": "6", "SAMPLE_SPACING": "0"}, "above 0"),
    ],
)
def test_bad_sizes(run, options, words):
    with pytest.raises(QgsProcessingException, match=words):
        run("changesupport", **options)


def test_the_papers_affine_factor(run, tmp_path):
    values = np.random.default_rng(0).normal(20, 6, (300, 300))
    values[:5, :5] = np.nan
    options = {"RASTER": write_raster(tmp_path / "v.tif", values, 0, 600, 2), "MODEL_TEXT": PAPER, "BLOCK_SIZE": "6"}
    kept = run("affinecorrection", KEEP_NUGGET=True, OUTPUT_RASTER="a.tif", **options)
    assert kept.results["FACTOR"] == pytest.approx(0.811, abs=0.0005)
    expected = np.nanmean(values) + np.sqrt(kept.results["FACTOR"]) * (values - np.nanmean(values))
    np.testing.assert_allclose(kept.raster("OUTPUT_RASTER").values[0], expected, atol=1e-5)
    assert not kept.log.warnings
    averaged = run("affinecorrection", SAMPLE_SPACING="2", OUTPUT_RASTER="b.tif", **options)
    assert averaged.results["FACTOR"] == pytest.approx(23.76 / 37.2, abs=0.0005)
    assert averaged.warned("too large a change")


def test_a_corrected_stack_varies_as_an_upscaled_one(run):
    options = {
        "MODEL_TEXT": "1 nugget + 9 spherical(500)",
        "EXTENT": "0,600,0,600",
        "CELL_SIZE": 20,
        "REALIZATIONS": 600,
    }
    stack = run("simulate", **options).results["OUTPUT"]
    blocks = run("upscale", INPUT=stack, BLOCK_SIZE=100).raster().values
    corrected = run("affinecorrection", RASTER=stack, BLOCK_SIZE="100", SAMPLE_SPACING="20", OUTPUT_RASTER="c.tif")
    values = corrected.raster("OUTPUT_RASTER").values
    assert values.var(axis=(1, 2)).mean() == pytest.approx(blocks.var(axis=(1, 2)).mean(), rel=0.03)
    assert values.mean(axis=(1, 2)) == pytest.approx(Raster(stack).values.mean(axis=(1, 2)), abs=1e-5)
    with pytest.raises(QgsProcessingException, match="no variogram model of its own"):
        run("affinecorrection", RASTER=corrected.results["OUTPUT_RASTER"], BLOCK_SIZE="100", OUTPUT_RASTER="d.tif")


@pytest.mark.parametrize("model", [{"MODEL_TEXT": MODEL}, {}])
@pytest.mark.parametrize("method", [0, 1])
def test_wells_keep_their_declustered_mean(run, model, method):
    weights = run("decluster", INPUT=point_layer(), FIELD="por").column("weight")
    outcome = run("affinecorrection", INPUT=point_layer(), FIELD="por", BLOCK_SIZE="80", METHOD=method, **model)
    corrected, factor = outcome.column("corrected"), outcome.results["FACTOR"]
    assert 0.5 < factor < 0.95
    assert np.average(corrected, weights=weights) == pytest.approx(np.average(POROSITY, weights=weights))
    assert np.cov(corrected, aweights=weights) == pytest.approx(factor * np.cov(POROSITY, aweights=weights))


def test_impossible_values_are_called_out(run):
    layer = point_layer(POINTS, np.maximum(POROSITY - np.quantile(POROSITY, 0.3), 0))
    assert run("affinecorrection", INPUT=layer, FIELD="por", VARIANCE_FACTOR=0.8).warned("no barren block")
    assert run("affinecorrection", INPUT=layer, FIELD="por", VARIANCE_FACTOR=1.2).warned("outside the possible")
    assert not run("affinecorrection", INPUT=layer, FIELD="por", VARIANCE_FACTOR=1.2, METHOD=1).log.warnings


def test_a_model_file_remembers_its_support(run):
    direct = run("changesupport", MODEL_TEXT="1 spherical(1000)", TO_SIZE="500").results["SILL"]
    blocks = run("changesupport", MODEL_TEXT="1 spherical(1000)", TO_SIZE="250", OUTPUT_MODEL="blocks.json").results
    assert run("changesupport", MODEL=blocks["OUTPUT_MODEL"], TO_SIZE="500").results["SILL"] == pytest.approx(
        direct, 1e-3
    )
    assert run("changesupport", MODEL=blocks["OUTPUT_MODEL"], FROM_SIZE="0", TO_SIZE="500").warned("made for 250 × 250")

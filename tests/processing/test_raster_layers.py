"""Rasters as QGIS holds them: with an alpha band, or with NoData that is set in the layer's properties."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsRasterLayer, QgsRasterRange

from wellgrid import core
from wellgrid.tests.processing.support import Raster, point_layer, write_raster, write_stack, write_table

UTM = "EPSG:32631"
PLAN = core.Grid(500_000.0, 6_000_000.0, 100.0, 100.0, columns=4, rows=3)


def with_alpha(path, **options):
    """As Clip Raster by Mask Layer writes it: two more columns, which hold 0 and are transparent."""
    bounds = (PLAN.west, PLAN.extent.south, PLAN.extent.east + 200, PLAN.north)
    target = path.with_name(f"clipped_{path.name}")
    gdal.Warp(str(target), str(path), dstAlpha=True, outputBounds=bounds, xRes=100, yRes=100, **options)
    return target


@pytest.fixture
def scores(tmp_path):
    return write_table(tmp_path / "scores.csv", ["score", "value"], [(-5, 0), (5, 100)])


@pytest.mark.parametrize("kind", [gdal.GDT_Float32, gdal.GDT_Int16, gdal.GDT_Byte])
def test_an_alpha_band_is_a_mask(run, tmp_path, scores, kind):
    plain = write_raster(tmp_path / "a.tif", np.full((3, 4), 2), PLAN.west, PLAN.north, 100, UTM)
    clipped, expected = (
        with_alpha(plain, outputType=kind, dstNodata=255 if kind == gdal.GDT_Byte else None),
        np.tile([1, 1, 1, 1, np.nan, np.nan], (1, 3, 1)),
    )
    results = run("volumes", THICKNESS_RASTER=clipped).results
    assert results["P90"] == results["P10"] == pytest.approx(2 * 400 * 300)
    np.testing.assert_array_equal(run("summarize", INPUT=clipped).raster()["mean"], 2 * expected[0])
    np.testing.assert_allclose(run("backtransformraster", INPUT=clipped, TABLE=scores).raster().values, 70 * expected)
    np.testing.assert_array_equal(core.read_stack(clipped).values, [2 * expected])


def test_our_own_stacks_survive_a_clip_with_alpha(run, tmp_path, scores):
    values = np.array([[0.1, 0.2, 0.3], [0.2, 0.3, 0.4]])[:, :, None, None]
    stack = write_stack(tmp_path / "a.tif", values, PLAN.layered(2000, 2030, 3), field="porosity")
    maps = with_alpha(tmp_path / run("summarize", INPUT=stack).results["OUTPUT"])
    for clipped in (with_alpha(stack), maps):
        assert run("volumes", POROSITY_RASTER=clipped).results["MEAN"] == pytest.approx(0.25 * 30 * 400 * 300)
    with pytest.raises(QgsProcessingException, match="do not come back"):
        run("backtransformraster", INPUT=maps, TABLE=scores)


@pytest.mark.parametrize(
    ("limits", "kept"),
    [
        ((0.3, 0.3), [0.1, 0.2, 0.4]),
        ((0.2, 0.3), [0.1, 0.4]),
        ((0.2, 0.4, QgsRasterRange.BoundsType.Exclusive), [0.1, 0.2, 0.4]),
        ((0.3, np.nan), [0.1, 0.2]),
    ],
)
def test_no_data_in_the_layers_properties(run, tmp_path, scores, limits, kept):
    row = np.array([0.1, 0.2, 0.3, 0.4])
    layer = QgsRasterLayer(str(write_raster(tmp_path / "a.tif", np.tile(row, (3, 1)), 0, 300, 100, UTM)))
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(*limits)])
    assert run("volumes", THICKNESS_RASTER=layer).results["P50"] == pytest.approx(3e4 * sum(kept))
    for name, more in {
        "summarize": {},
        "backtransformraster": {"TABLE": scores},
        "geomechanics": {},
        "upscale": {"BLOCK_SIZE": 100},
    }.items():
        assert (np.isfinite(run(name, INPUT=layer, **more).raster().values[0]) == np.isin(row, kept)).all(), name


def test_no_data_in_the_properties_of_a_surface(run, tmp_path):
    values = np.add.outer(np.arange(10.0), np.arange(10.0) ** 2 + 1)
    values[0, 0] = 0
    layer = QgsRasterLayer(str(write_raster(tmp_path / "a.tif", values, 0, 1000, 100, UTM)))
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(0, 0)])
    options = {"FIELD": "por", "MODEL_TEXT": "1 spherical(600)", "TEMPLATE": layer, "REALIZATIONS": 2}
    found = Raster(run("simulate", INPUT=point_layer(), TREND_RASTER=layer, **options).results["OUTPUT"]).values
    assert (np.isnan(found[0]) == (values == 0)).all()


def test_the_files_own_no_data_can_be_switched_off(run, tmp_path):
    path = write_raster(tmp_path / "a.tif", np.array([[5, 7]]), 0, 100, 100, UTM)
    gdal.Translate(str(tmp_path / "b.tif"), str(path), noData=5)
    layer = QgsRasterLayer(str(tmp_path / "b.tif"))
    assert run("volumes", THICKNESS_RASTER=layer).results["P50"] == pytest.approx(7e4)
    layer.dataProvider().setUseSourceNoDataValue(1, False)
    assert run("volumes", THICKNESS_RASTER=layer).results["P50"] == pytest.approx(12e4)

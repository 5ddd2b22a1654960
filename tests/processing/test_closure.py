import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsRectangle

from wellgrid.core import Grid
from wellgrid.tests.processing.support import area_on_the_globe, crs_transform, memory_layer, write_raster, write_stack

UTM = "EPSG:32631"
GRID = Grid(499_490, 5_000_510, 20, 20, 51, 51)
X, Y = (GRID.centers() - [500_000, 5_000_000]).T.reshape(2, 51, 51)
CONE = 2000 + np.hypot(X, Y) / 10
OUTPUTS = {"OUTPUT_CONTACT": "contact.tif", "OUTPUT_TRAPS": "traps.gpkg"}


def test_a_stack_gives_maps_styled_traps_and_a_contact_for_volumes(run, tmp_path):
    spills = np.linspace(2020, 2040, 51)
    top = write_stack(tmp_path / "top.tif", [np.minimum(CONE, each) for each in spills], GRID, field="depth", seed=1)
    outcome = run("closure", INPUT=top, THRESHOLDS="10", **OUTPUTS)
    assert outcome.raster().names == ["median", "q10", "q90", "mean", "stddev", "P(>0)", "P(>10)"]
    np.testing.assert_allclose(outcome.raster()["P(>0)"], (spills[:, None, None] > CONE + 1e-4).mean(axis=0), atol=1e-6)
    traps = outcome.layer("OUTPUT_TRAPS")
    (trap,) = traps.getFeatures()
    assert [trap[name] for name in ("chance", "open", "spill_q10", "spill_q90")] == [1, 0, 2022, 2038]
    assert trap.geometry().area() == trap["area_q50"] == pytest.approx(np.pi * 300**2, rel=0.02)
    assert trap.geometry().centroid().asPoint().distance(500_000, 5_000_000) < 1e-3
    assert traps.crs().authid() == UTM and traps.renderer().type() == "categorizedSymbol"
    summed = run("volumes", TOP_RASTER=top, CONTACT_RASTER=outcome.results["OUTPUT_CONTACT"], THICKNESS=100)
    assert summed.results["P50"] == pytest.approx(np.pi * 300**2 * 30 / 3, rel=0.002)
    assert outcome.log.warnings == summed.log.warnings == []


def test_the_contact_of_a_plain_raster_keeps_the_unit_in_its_name(run, tmp_path):
    top = write_raster(tmp_path / "top_ft.tif", -CONE, GRID.west, GRID.north, 20, "EPSG:2275")
    contact = run("closure", INPUT=top, **OUTPUTS).results["OUTPUT_CONTACT"]
    thickness = write_raster(tmp_path / "thickness_ft.tif", 0 * X + 99, GRID.west, GRID.north, 20, "EPSG:2275")
    summed = run("volumes", TOP_RASTER=top, CONTACT_RASTER=contact, THICKNESS_RASTER=thickness)
    assert summed.results["P50"] == pytest.approx(np.pi * 500**2 * 50 / 3 * 0.3048**3, rel=0.02)


def test_elevations_above_the_sea_are_chosen(run, tmp_path):
    top = write_raster(tmp_path / "top.tif", 2500 - CONE, GRID.west, GRID.north, 20, UTM)
    detected = run("closure", INPUT=top, **OUTPUTS)
    assert detected.warned("taken as a depth") and detected.warned("no closure")
    assert detected.column("trap", "OUTPUT_TRAPS") == []
    chosen = run("closure", INPUT=top, Z_DIRECTION=2, **OUTPUTS)
    assert chosen.column("spill_q50", "OUTPUT_TRAPS") == [450]
    summed = run("volumes", TOP_RASTER=top, CONTACT_RASTER=chosen.results["OUTPUT_CONTACT"], THICKNESS=99)
    assert summed.results["P50"] == pytest.approx(np.pi * 500**2 * 50 / 3, rel=0.02)


@pytest.mark.parametrize("kind", ["LineString", "Polygon"])
def test_faults_in_another_crs_seal(run, tmp_path, kind):
    top = write_raster(tmp_path / "top.tif", 2000 + np.hypot(X - 600, Y) / 10, GRID.west, GRID.north, 20, UTM)
    fault = QgsGeometry.fromWkt("LINESTRING(500210 4999000, 500210 5001000)")
    fault = fault.buffer(15, 2) if kind == "Polygon" else fault
    fault.transform(crs_transform(UTM, "EPSG:4326"))
    outcome = run("closure", INPUT=top, FAULTS=memory_layer(kind, "EPSG:4326", [(fault.asWkt(),)], ""), **OUTPUTS)
    assert outcome.column("crest_q50", "OUTPUT_TRAPS") == [2040]
    assert outcome.column("spill_q50", "OUTPUT_TRAPS") == pytest.approx([2000 + np.hypot(400, 500) / 10])


def test_areas_on_a_map_in_degrees_are_on_the_ground(run, tmp_path):
    top = write_raster(tmp_path / "top.tif", CONE, 3, 60, 0.001, "EPSG:4326")
    (trap,) = run("closure", INPUT=top, **OUTPUTS).layer("OUTPUT_TRAPS").getFeatures()
    assert QgsRectangle(3, 59.949, 3.051, 60).contains(trap.geometry().boundingBox())
    assert trap["area_q50"] == pytest.approx(area_on_the_globe("EPSG:4326", trap.geometry()), rel=1e-3)

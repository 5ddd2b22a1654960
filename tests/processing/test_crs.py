"""The scale of a CRS at the data, and wells that lie outside its area of use."""

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsProcessingException,
    QgsRectangle,
)

from wellgrid import core
from wellgrid.tests.processing.support import (
    POINTS,
    POROSITY,
    area_on_the_globe,
    crs_transform,
    memory_layer,
    point_layer,
    write_raster,
)

LOCAL = 'WKT:LOCAL_CS["mine",UNIT["metre",1],AXIS["X",EAST],AXIS["Y",NORTH]]'
KRIGED = {"FIELD": "por", "MODEL_TEXT": "0.001 spherical(600)", "CELL_SIZE": 200}


def placed(crs, longitude, latitude):
    return np.array(tuple(crs_transform("EPSG:4326", crs).transform(longitude, latitude)))


@pytest.mark.parametrize(
    ("crs", "place", "size"),
    [
        ("EPSG:3395", (3, 60), 100),
        ("EPSG:3395", (3, 60), 20_000),
        ("EPSG:3857", (3, 0.1), 100),
        ("EPSG:3832", (179.99, -40), 100),
        ("EPSG:4087", (3, 60), 100),
        ("EPSG:3413", (-45, 55), 100),
        ("EPSG:3034", (10, 50), 100),
        ("EPSG:32631", (15, 10), 100),
        ("EPSG:2277", (-100, 45), 300),
        ("EPSG:4326", (3, 60), 0.01),
    ],
)
def test_volumes_are_true_in_any_crs(run, tmp_path, crs, place, size):
    west, north = placed(crs, *place)
    thickness = np.repeat([1.0, 3.0], 40)[:, None] * np.ones(70)
    halves = [QgsRectangle(west, north - size * (at + 40), west + 70 * size, north - size * at) for at in (0, 40)]
    areas = [area_on_the_globe(crs, QgsGeometry.fromRect(each)) for each in halves]
    path = write_raster(tmp_path / "h.tif", thickness, west, north, size, crs)
    outcome = run("volumes", THICKNESS_RASTER=path, THICKNESS_UNIT=1)
    assert outcome.results["MEAN"] == pytest.approx(areas[0] + 3 * areas[1], rel=1e-3) and outcome.noted(
        "on the ground"
    )
    polygon = memory_layer("Polygon", crs, [(halves[1].asWktPolygon(), 0)])
    for amount in ({"THICKNESS": 3}, {"THICKNESS_RASTER": path}):
        outcome = run("volumes", POLYGONS=polygon, THICKNESS_UNIT=1, **amount)
        assert outcome.results["MEAN"] == pytest.approx(3 * areas[1], rel=1e-3) and not outcome.warned("lacks")
    with pytest.warns(core.WellGridWarning, match="no range"):
        found = core.volumes(thickness=path, thickness_unit="meters").total.mean
    assert found == pytest.approx(areas[0] + 3 * areas[1], rel=1e-3)


@pytest.mark.parametrize(
    ("crs", "place", "words"),
    [
        ("EPSG:3395", (3, 60), "+99.5 %"),
        ("EPSG:3034", (10, 50), "-3.4 %"),
        ("EPSG:6933", (3, 60), "%"),  # true areas, and false distances
        ("EPSG:32631", (0, 0.1), None),
        ("EPSG:27572", (2, 47), None),  # on a globe in grads
        ("EPSG:2277", (-98, 31), None),
        (LOCAL, None, None),
    ],
)
def test_distances_that_are_not_true_are_warned_of_and_kept_from_a_simulator(run, crs, place, words):
    wells = point_layer(POINTS + (placed(crs, *place) if place else 0))
    wells.setCrs(QgsCoordinateReferenceSystem(crs))
    outcome = run("krige", INPUT=wells, **KRIGED)
    export = {"INPUT": outcome.results["OUTPUT"], "TOP": 2000, "THICKNESS": 10, "THICKNESS_UNIT": 1}
    if words:
        assert outcome.warned("stretches distances") and outcome.warned(words)
        with pytest.raises(QgsProcessingException, match="true distances"):
            run("exportgrid", **export)
    else:
        assert not outcome.warned("stretches") and not outcome.warned("meant for")
        assert not run("exportgrid", **export).warned("stretches")


def test_a_template_that_stretches_distances_is_not_worked_in(run, tmp_path):
    template = write_raster(tmp_path / "t.tif", np.ones((9, 9)), *placed("EPSG:3395", 3, 60.01), 200, "EPSG:3395")
    wells = point_layer(POINTS / 1e5 + (3, 60), crs="EPSG:4326")
    assert run("krige", INPUT=wells, TEMPLATE=template, **KRIGED).noted("worked in EPSG:32631")


def test_the_case_of_coordinates_outside_the_crs(run, cases):
    wells = cases / "coordinates_outside_the_crs" / "wells.csv"
    outcome = run("krige", INPUT=wells, FIELD="espesor", CRS="EPSG:22182", CELL_SIZE=150)
    assert outcome.warned("km outside the area that EPSG:22182") and outcome.warned("X and Y exchanged")
    assert run("importwells", INPUT=wells, CRS="EPSG:22182").warned("X and Y exchanged")
    assert not run("describe", INPUT=wells, FIELD="espesor", CRS="EPSG:22182", X_FIELD="Y", Y_FIELD="X").warned("EPSG")


@pytest.mark.parametrize(
    ("crs", "corner", "spread", "words"),
    [
        ("EPSG:32631", (6_310_000, 452_000), 1, "exchanged"),
        ("EPSG:32631+5773", (6_310_000, 452_000), 1, "exchanged"),
        ("EPSG:31467", (5_800_000, 3_500_000), 1, "exchanged"),
        ("EPSG:2263", (200_000, 1_000_000), 1, "exchanged"),
        ("EPSG:4267", (31, -88), 1e-5, "exchanged"),
        ("EPSG:32631", (1_483_000, 20_700_000), 1, "Check the CRS"),  # feet
        ("EPSG:32631", (9e8, 9e8), 1, "Check the CRS"),
        ("EPSG:25833", (-32_000, 6_730_000), 1, None),  # Bergen, in the zone that all Norway uses
        ("EPSG:3460", (2_150_000, 4_000_000), 1, None),  # Fiji, across 180°
    ],
)
def test_wells_far_outside_their_crs(feedback, crs, corner, spread, words):
    x, y = (POINTS * spread + corner).T
    core.read_wells({"x": x, "y": y, "por": POROSITY}, "por", crs=crs, feedback=feedback)
    assert feedback.warned("40 of 40 wells lie") and feedback.warned(words) if words else feedback.warnings == []

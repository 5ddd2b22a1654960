"""Surfaces and lines from other programs, imported and as the inputs of other algorithms."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
    QgsRasterLayer,
)

from wellgrid.tests import exported
from wellgrid.tests.exported import LEASE, LEASE_AREA, SOUTH, WEST
from wellgrid.tests.processing.jobs import DEFINITIONS, assert_same, job, numbers
from wellgrid.tests.processing.support import MODEL, memory_layer, point_layer

VALUES = exported.nodes()[2][::-1]
TRANSFORM = (WEST - 25, 50, 0, SOUTH + 112.5, 0, -25)
SURFACES = {"irap": exported.irap_ascii, "gri": exported.irap_binary, "zmap": exported.zmap, "cps": exported.cps}
SURFACES["csv"] = lambda: exported.xyz(header="x,y,z\n", style="{x},{y},{z}")
NAMED = exported.vertices(
    "x,y,Lease,owner\n", "{x},{y},{name},{id}{id}", lines=(LEASE, [(0, 0), (90, 0), (0, 40), (0, 0)])
)


@pytest.fixture
def write(tmp_path):
    def write(name, content):
        (tmp_path / name).write_bytes(content)
        return tmp_path / name

    return write


def test_the_case_of_faults_as_text(run, cases):
    folder = cases / "fault_polygons_as_text"
    wells = {"INPUT": folder / "wells.csv", "FIELD": "top", "CELL_SIZE": 150}
    found = run("krige", **wells, FAULTS=folder / "faults.csv").raster().values
    drawn = ["LINESTRING(2000 -500, 2010 2000, 2000 4500)"], ["LINESTRING(500 500, 900 900)"]
    assert (found == run("krige", **wells, FAULTS=memory_layer("LineString", "", drawn, "")).raster().values).all()
    assert np.nanmax(np.abs(np.diff(found))) > 35


def test_the_case_of_a_zmap_that_gdal_cannot_open(run, cases):
    outcome = run("volumes", THICKNESS_RASTER=cases / "surface_formats_not_opened" / "top.zmap")
    assert outcome.results["MEAN"] == pytest.approx(2_500_000)


def test_the_case_of_zmap_nodes(run, cases):
    folder = cases / "zmap_nodes_read_as_cell_edges"
    wells = {"INPUT": folder / "wells.csv", "FIELD": "top", "MODEL_TEXT": "15000 spherical(6000)"}
    found = run("krige", **wells, TEMPLATE=folder / "top.zmap").raster()
    assert found.transform == (-500, 1000, 0, 4500, 0, -1000) and found.values.shape[1:] == (5, 5)


@pytest.mark.parametrize("ending", SURFACES)
def test_a_surface_is_imported_or_taken_directly(run, write, ending):
    path = write(f"top.{ending}", SURFACES[ending]())
    outcome = run("importsurface", INPUT=path, CRS="EPSG:32631")
    found = outcome.raster()
    assert found.transform == TRANSFORM and "32631" in found.dataset.GetProjection() and not outcome.log.warnings
    np.testing.assert_allclose(found.values[0], VALUES, atol=1e-3)
    for source in (path, outcome.results["OUTPUT"]):
        assert run("volumes", THICKNESS_RASTER=source).results["MEAN"] == pytest.approx(np.nansum(VALUES) * 1250)


RASTERS = [
    (name, key)
    for name, own in DEFINITIONS.items()
    for key, each in own.items()
    if each.type() in ("raster", "multilayer")
]


def test_every_raster_input_accepts_a_surface(registry, write, tmp_path):
    path, context = str(write("top.gri", exported.irap_binary())), QgsProcessingContext()
    assert len(RASTERS) > 30
    for name, key in RASTERS:
        values = {**job(name, tmp_path), key: path}
        assert registry.algorithmById(f"wellgrid:{name}").checkParameterValues(values, context)[0], (name, key)


@pytest.mark.parametrize(
    ("name", "key"), [("wellstomaps", "SECONDARY"), ("exportgrid", "PROPERTIES"), ("summarize", "INPUT")]
)
def test_a_rotated_surface_gives_what_its_import_gives(run, write, tmp_path, name, key):
    header = b"-996 40 50 50\n600 2550 -850 1100\n40 50 600 -850\n0 0 0 0 0 0 0\n"
    path = write("ntg.irap", header + exported.lines_of(0.5 + 0.3 * np.sin(np.arange(1600) / 77), " %f", 6).encode())
    imported = run("importsurface", INPUT=path, OUTPUT="ntg.tif").results["OUTPUT"]
    parameters = job(name, tmp_path, **({"KEYWORDS": "PORO; NTG"} if name == "exportgrid" else {}))
    expected = numbers(run(name, **{**parameters, key: imported}))
    outcome = run(name, **{**parameters, key: [str(path)] if key == "PROPERTIES" else path})
    assert_same(numbers(outcome), expected)
    assert outcome.noted("ntg.irap: The surface is rotated by 50°")


@pytest.mark.parametrize("ending", ["zmap", "gri"])
@pytest.mark.parametrize("by_id", [False, True])
def test_a_layer_that_gdal_misplaces_or_cannot_open_keeps_its_crs(run, write, ending, by_id):
    layer, context, project = (
        QgsRasterLayer(str(write(f"top.{ending}", SURFACES[ending]()))),
        QgsProcessingContext(),
        QgsProject(),
    )
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:32631"))
    project.addMapLayer(layer)
    context.setProject(project)
    found = run("summarize", context=context, INPUT=layer.id() if by_id else layer).raster()
    assert found.transform == TRANSFORM and layer.isValid() == (ending == "zmap")
    wells = {"INPUT": point_layer([[3.0, 55.9], [3.1, 55.9]], [1, 2], "EPSG:4326"), "FIELD": "por", "MODEL_TEXT": MODEL}
    found = run("krige", context=context, **wells, TEMPLATE=layer.id() if by_id else layer).raster()
    assert found.transform == TRANSFORM and "32631" in found.dataset.GetProjection()


def test_scattered_points_are_sent_to_kriging(run, tmp_path):
    with pytest.raises(QgsProcessingException, match="Map scattered points with krige"):
        run("volumes", THICKNESS_RASTER=job("krige", tmp_path)["INPUT"])


def test_lines_are_imported_with_their_polygons(run, write):
    content = exported.vertices("x,y,fault,throw\n", "{x},{y},{name},{id}0")
    outcome = run("importlines", INPUT=write("a.txt", content), CRS="EPSG:32631", OUTPUT_POLYGONS="areas.gpkg")
    lines, polygons = outcome.layer(), outcome.layer("OUTPUT_POLYGONS")
    found = [[(point.x(), point.y()) for point in each.geometry().vertices()] for each in lines.getFeatures()]
    assert found == [LEASE, exported.TRACE] and lines.crs().authid() == polygons.crs().authid() == "EPSG:32631"
    assert outcome.column("name") == ["North A", "F 2"] and outcome.column("throw") == ["10", "20"]
    assert [(each["name"], each.geometry().area()) for each in polygons.getFeatures()] == [("North A", LEASE_AREA)]


def test_open_lines_give_an_empty_layer_of_polygons(run, write):
    outcome = run("importlines", INPUT=write("a", exported.irap_polygons([exported.TRACE])), OUTPUT_POLYGONS="a.gpkg")
    assert outcome.results["POLYGON_COUNT"] == outcome.layer("OUTPUT_POLYGONS").featureCount() == 0


@pytest.mark.parametrize(("field", "names"), [(None, ["North A", "F 2"]), ("owner", ["11", "22"])])
@pytest.mark.parametrize("ending", ["csv", "xlsx"])
def test_the_names_of_polygons_reach_volumes(run, write, ending, field, names):
    path = write("leases.csv", NAMED)
    if ending == "xlsx":
        gdal.VectorTranslate(str(path := path.with_suffix(".xlsx")), str(path.with_suffix(".csv")), format="XLSX")
    outcome = run("volumes", POLYGONS=path, THICKNESS=2, NAME_FIELD=field)
    assert outcome.results["MEAN"] == pytest.approx(2 * (LEASE_AREA + 1800))
    assert list(dict.fromkeys(outcome.column("polygon"))) == [*names, "total"]


@pytest.mark.parametrize(
    "content",
    [exported.irap_polygons(), exported.zmap_lines(), exported.vertices("x,y\n", "{x},{y}", lines=[LEASE[:-1]])],
    ids=["Irap", "ZMAP+", "corners"],
)
def test_a_boundary_file_is_in_the_crs_of_the_wells(run, write, content):
    wells = {"INPUT": point_layer(), "FIELD": "por", "MODEL_TEXT": MODEL, "CELL_SIZE": 50, "EXTENT": "0,1000,0,1000"}
    outcome = run("krige", **wells, BOUNDARY=write("outline.dat", content))
    assert np.isfinite(outcome.raster()["estimate"]).sum() == 8 * 7
    assert outcome.warned("enclose no area") == (b"720" in content)


@pytest.mark.parametrize("form", ["Irap", "ZMAP+", "layer", "WKT"])
def test_a_fault_polygon_is_a_barrier(run, write, form):
    ring = [(500, -200), (530, 500), (500, 1200), (470, 500), (500, -200)]
    wkt = f"POLYGON(({', '.join(f'{x} {y}' for x, y in ring)}))"
    faults = {
        "Irap": write("faults.pol", exported.irap_polygons([ring])),
        "ZMAP+": write("faults.zmap", exported.zmap_lines(lines=[ring])),
        "layer": memory_layer("Polygon", "EPSG:32631", [[wkt]], ""),
        "WKT": write("faults.csv", f'WKT;name\n"{wkt}";A\n'.encode()),
    }[form]
    points = np.array([(x, y) for x in (100, 350, 650, 900) for y in (100, 500, 900)])
    wells = point_layer(points, np.where(points[:, 0] < 500, 1.0, 5.0) + 1e-3 * np.arange(12))
    grid = {"CELL_SIZE": 100, "EXTENT": "0,1000,0,1000"}
    outcome = run("krige", INPUT=wells, FIELD="por", MODEL_TEXT="4 spherical(900)", FAULTS=faults, **grid)
    found = outcome.raster()["estimate"]
    assert np.abs(found[:, :5] - 1).max() < 0.02 and np.abs(found[:, 5:] - 5).max() < 0.02
    assert outcome.noted("Narrow fault polygons")


def test_a_file_of_vertices_is_not_overwritten(run, write):
    path = write("leases.csv", NAMED)
    for name, parameters in (("volumes", {"POLYGONS": path, "THICKNESS": 2}), ("importlines", {"INPUT": path})):
        with pytest.raises(QgsProcessingException, match="is an input"):
            run(name, **parameters, OUTPUT=str(path))
    assert path.read_bytes() == NAMED

"""No run damages a file that the user did not ask it to replace, however the files are named."""

import csv
import os
import re
import resource
import shutil
import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path
from urllib.parse import quote

import pytest
from osgeo import gdal, osr
from qgis.core import (
    QgsExpression,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsRasterLayer,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)

from wellgrid import core
from wellgrid.core.data.formulas import is_formula
from wellgrid.core.formats.packages import put_tables
from wellgrid.core.formats.staging import Staging
from wellgrid.processing.running.guard import protect_inputs
from wellgrid.processing.running.job import Job
from wellgrid.tests.processing.jobs import DEFINITIONS, GRID, HEADER, job, rows_of
from wellgrid.tests.processing.support import MODEL, Log, Outcome, memory_layer, write_stack, write_table
from wellgrid.tests.support import Recorder

WITH_MODEL = {"FIELD": "por", "MODEL_TEXT": MODEL}
MAP = {**WITH_MODEL, "CELL_SIZE": 100}


def on_disk(folder):
    """Without what QGIS and SQLite themselves keep beside any file that is opened."""
    paths = [each for each in folder.rglob("*") if not each.name.endswith((".aux.xml", "-wal", "-shm"))]
    return {path: path.is_file() and path.read_bytes() for path in paths}


def counts(package):
    """The rows of each table, read without GDAL."""
    with closing(sqlite3.connect(package)) as database:
        names = [name for (name,) in database.execute("SELECT table_name FROM gpkg_contents").fetchall()]
        return {name: database.execute(f'SELECT count(*) FROM "{name}"').fetchone()[0] for name in names}


def convert(folder, name, table=None, **more):
    gdal.VectorTranslate(
        str(folder / name),
        gdal.OpenEx(
            str(folder / "wells.csv"), gdal.OF_VECTOR, open_options=["X_POSSIBLE_NAMES=x", "Y_POSSIBLE_NAMES=y"]
        ),
        dstSRS="EPSG:32631",
        reproject=False,
        layerName=table,
        accessMode="update" if (folder / name).exists() else None,
        **more,
    )
    return str(folder / name)


def table_in(package, table):
    return f"ogr:dbname='{package}' table=\"{table}\" (geom) sql="


@pytest.fixture
def start(registry, project):
    """Runs an algorithm in a project, with its values exactly as they are given."""

    def start(name, **parameters):
        context, log = QgsProcessingContext(), Log()
        context.setProject(project)
        given = {key: str(value) if isinstance(value, Path) else value for key, value in parameters.items()}
        algorithm = registry.createAlgorithmById(f"wellgrid:{name}")
        return Outcome(algorithm.run(given, context, log, {}, False)[0], log, context)

    return start


@pytest.fixture
def wells(tmp_path):
    return write_table(tmp_path / "wells.csv", HEADER, rows_of())


@pytest.fixture
def package(wells):
    convert(wells.parent, "field.gpkg", "wells")
    return convert(wells.parent, "field.gpkg", "old", limit=5)


def layer_names(layer, path):
    """The ways to name a layer of the project, each with the file."""
    expression = QgsProperty.fromExpression(QgsExpression.quotedString(layer.source()))
    return [(each, path) for each in (layer, layer.id(), layer.name(), QgsProperty.fromValue(layer.id()), expression)]


def path_names(path):
    """The ways to name a file by a path, each with another name of that file."""
    (link := path.with_stem("link")).symlink_to(path)
    os.link(path, twin := path.with_stem("twin"))
    roundabout = f"{path.parent}/../{path.parent.name}/{path.name}"
    pairs = [(path, path), (link, path), (path, link), (twin, path), (os.path.relpath(path), roundabout)]
    return [(str(source), output) for source, output in pairs]


def zipped(folder, name, *files):
    with zipfile.ZipFile(folder / name, "w") as archive:
        for each in files:
            archive.write(each, each.name)
    return folder / name


def vector_names(folder, package, project):
    def added(uri, name, provider="ogr"):
        layer = QgsVectorLayer(uri, name, provider)
        assert layer.isValid()
        return project.addMapLayer(layer)

    wells, shapes, single = folder / "wells.csv", convert(folder, "shapes.shp"), convert(folder, "single.gpkg")
    text_uri = f"{shutil.copy(wells, folder / 'pozos año 1.csv').as_uri()}?type=csv&xField=x&yField=y"
    layer, joined, join = (
        added(single, "Single"),
        added(convert(folder, "joined.gpkg"), "Joined"),
        QgsVectorLayerJoinInfo(),
    )
    layer.selectByIds(list(range(1, 13)))
    join.setJoinLayer(layer)
    join.setJoinFieldName("well")
    join.setTargetFieldName("well")
    assert joined.addJoin(join)
    (folder / "points.vrt").write_text(
        '<OGRVRTDataSource><OGRVRTLayer name="wells"><SrcDataSource relativeToVRT="1">wells.csv</SrcDataSource>'
        "</OGRVRTLayer></OGRVRTDataSource>"
    )
    archive, embedded = (
        zipped(folder, "shapes.zip", *folder.glob("shapes.*")),
        f"?layer=ogr:{quote(shapes, '')}:a:UTF-8",
    )
    own_table = [
        package,
        table_in(package, "wells"),
        table_in(package, "WELLS"),
        f"{package}|layername=wells",
        f"ogr:{package}",
    ]
    return [
        *path_names(wells),
        *layer_names(layer, single),
        (QgsProcessingFeatureSourceDefinition(layer.id(), True), single),
        (QgsProcessingFeatureSourceDefinition(single, False, 12), single),
        (single, single.removesuffix(".gpkg")),
        (single, QgsProcessingOutputLayerDefinition(single, project)),
        (single, QgsProperty.fromExpression(f"'{folder}/' || 'single.gpkg'")),
        (QgsProcessingOutputLayerDefinition(single), single),
        (joined, single),
        *((each, folder / "pozos año 1.csv") for each in (text_uri, f"delimitedtext://{text_uri}")),
        (added(text_uri, "Text", "delimitedtext").id(), folder / "pozos año 1.csv"),
        (added("?query=SELECT * FROM Single", "Query", "virtual"), single),
        (added(f"?layer_ref={layer.id()}:a", "Reference", "virtual"), single),
        (added(embedded, "Embedded", "virtual"), shapes),
        (f"virtual://{embedded}", shapes),
        *((f"{package}|layername=wells", each) for each in own_table),
        *((each, table_in(package, "wells")) for each in (package, f"ogr://{package}|layername=wells")),
        (f"{package}|layerid=1", table_in(package, "old")),
        (f"{package}|subset=SELECT * FROM old", table_in(package, "old")),
        *((shapes, folder / f"shapes.{ending}") for ending in ("shp", "dbf", "prj")),
        *(
            (each, archive)
            for each in (str(archive), f"/vsizip/{archive}/shapes.shp", f"/vsizip/{{{archive}}}/shapes.shp")
        ),
        (str(folder / "points.vrt"), wells),
        (f"{convert(folder, 'book.xlsx', 'a')}|layername=a", folder / "book.xlsx"),
    ]


def raster_names(folder, project):
    path = write_stack(folder / "top.tif", [0.1, 0.2], GRID)
    gdal.BuildVRT(inner := str(folder / "inner.vrt"), [str(path)])
    gdal.BuildVRT(outer := str(folder / "outer.vrt"), [inner])
    gdal.Translate(str(folder / "cube.nc"), str(path))
    gdal.Translate(str(folder / "plain.bil"), str(path), format="EHdr")
    (folder / "top.irap").write_text("a surface that QGIS cannot open")
    archive = zipped(folder, "top.zip", path)
    return [
        *path_names(path),
        *layer_names(project.addMapLayer(QgsRasterLayer(str(path), "Top")), path),
        *((each, path) for each in (inner, outer, f"GTIFF_DIR:1:{path}", f"vrt://{path}?bands=1", f"gdal://{path}")),
        (project.addMapLayer(QgsRasterLayer(outer, "Mosaic")), path),
        (str(path), QgsProcessingOutputLayerDefinition(str(path), project)),
        (f'NETCDF:"{folder}/cube.nc":Band1', folder / "cube.nc"),
        (str(folder / "plain.bil"), folder / "plain.hdr"),
        (str(folder / "top.irap"), folder / "top.irap"),
        (f"/vsizip/{archive}/top.tif", archive),
    ]


def test_no_algorithm_writes_over_a_source_however_it_is_named(start, project, package, tmp_path):
    """Every way for each algorithm's main input and output, and in turn for each other pair of them."""
    vectors, rasters = vector_names(tmp_path, package, project), raster_names(tmp_path, project)
    (log := tmp_path / "logs" / "deep" / "A.LAS").parent.mkdir(parents=True)
    log.write_text("~Version")
    ways = {
        "source": vectors,
        "raster": rasters,
        "multilayer": [([str(tmp_path / "cube.nc"), source], output) for source, output in rasters],
        "extent": [*vectors[5:10], *rasters[5:10]],
        "crs": vectors[5:10],
        "file": [*path_names(log), (str(tmp_path / "logs"), log), (QgsProperty.fromValue(str(log)), log)],
    }
    before, turn, tried = on_disk(tmp_path), 0, set()
    for name, own in DEFINITIONS.items():
        inputs = [key for key, each in own.items() if each.type() in ways]
        outputs = [key for key, each in own.items() if each.isDestination()]
        for place, (key, output) in enumerate((key, output) for key in inputs for output in outputs):
            listed, turn = ways[own[key].type()], turn + 1
            for source, target in [listed[turn % len(listed)]] if place else listed:
                is_layer = own[output].type() == "sink"  # which alone may be a table, and is given an ending
                if not is_layer and target == str(tmp_path / "single"):
                    continue
                refusal = "is an input of this run" + ("" if is_layer else "|must be the path of a file")
                with pytest.raises(QgsProcessingException, match=refusal):
                    start(name, **{key: source, output: target})
            tried.add(name)
        assert on_disk(tmp_path) == before, name
    assert set(DEFINITIONS) - tried == {"sampledata"}  # which reads nothing


def test_a_table_on_a_server_is_known_whoever_logs_in(registry):
    """The guard alone, which connects to nothing."""
    algorithm, source = (
        registry.createAlgorithmById("wellgrid:decluster"),
        "dbname='field' user='a' table=\"public\".\"wells\" (geom)",
    )

    def guard(table):
        given = {"INPUT": f"postgres://{source}", "OUTPUT": f"postgis:dbname='field' table=\"{table}\" (geom)"}
        protect_inputs(algorithm, given, QgsProcessingContext(), Staging())

    guard("weights")
    with pytest.raises(core.OutputError, match="The table wells"):
        guard("wells")


@pytest.fixture
def folded_case(monkeypatch, tmp_path):
    """A disk that takes Wells.csv for wells.csv, as macOS does."""
    stat = os.stat

    def folded(path, **options):
        if isinstance(path, (str, Path)) and str(path).startswith(f"{tmp_path}/"):
            folder, name = os.path.split(path)
            names = os.listdir(folder) if os.access(folder, os.X_OK) else []
            path = os.path.join(folder, next((each for each in names if each.lower() == name.lower()), name))
        return stat(path, **options)

    return lambda: monkeypatch.setattr(os, "stat", folded)


def test_letter_case_matters_only_where_the_disk_says_so(start, wells, folded_case):
    def both(stem):
        return {"OUTPUT": wells.with_name(f"{stem}.csv"), "OUTPUT_TABLE": wells.with_name(f"{stem.upper()}.csv")}

    start("normalscore", INPUT=wells, FIELD="por", **both("a"))
    assert len({each.read_text() for each in both("a").values()}) == 2
    before = on_disk(wells.parent)
    folded_case()
    with pytest.raises(QgsProcessingException, match="is an input"):
        start("decluster", INPUT=wells, FIELD="por", OUTPUT=wells.with_name("Wells.csv"))
    with pytest.raises(QgsProcessingException, match="Two outputs"):
        start("normalscore", INPUT=wells, FIELD="por", **both("b"))
    assert on_disk(wells.parent) == before


def with_layer_option(package, table):
    (definition := QgsProcessingOutputLayerDefinition(package)).createOptions = {"layerName": table}
    return definition


def appending(path):
    definition, remapping = QgsProcessingOutputLayerDefinition(path), QgsRemappingSinkDefinition()
    remapping.addMappedField("well", QgsProperty.fromField("well"))
    definition.setRemappingDefinition(remapping)
    return definition


@pytest.mark.parametrize("named", [table_in, "{}|layername={}".format, with_layer_option])
def test_a_table_joins_the_package_that_holds_its_input(start, project, package, named):
    layer = project.addMapLayer(QgsVectorLayer(f"{package}|layername=wells"))
    for table in ("new one", "old", "new one"):
        outcome = start("crossvalidate", INPUT=layer, OUTPUT=named(package, table), **WITH_MODEL)
        written = outcome.layer()
        assert (written.crs().authid(), written.wkbType()) == ("EPSG:32631", layer.wkbType())
        assert outcome.column("well") == [f"W{index}" for index in range(40)] and "z_error" in written.fields().names()
        assert not outcome.warned(package)
    assert layer.startEditing() and layer.deleteFeature(1) and layer.commitChanges()  # it is still the same file
    del written, outcome
    project.clear()
    assert counts(package) == {"wells": 39, "old": 40, "new one": 40}
    assert not list(Path(package).parent.glob("*.qml"))  # which every layer of the package would take


@pytest.mark.parametrize("room", [0.3, 0.9])
def test_a_disk_that_fills_while_a_table_is_put_in_leaves_the_earlier_table(package, tmp_path, room):
    write_table(tmp_path / "wells.csv", HEADER, rows_of() * 100)
    large, limits = Path(convert(tmp_path, "large.gpkg")), resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (int(room * large.stat().st_size), limits[1]))
    try:
        with pytest.raises(core.OutputError, match="disk has room"):
            put_tables(Path(package), {"old": large})
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert counts(package) == {"wells": 40, "old": 5}


def test_two_outputs_share_a_new_package(start, wells, tmp_path):
    package = tmp_path / "new" / "both.gpkg"
    given = {"INPUT": wells, "FIELD": "por", "METHOD": 1, "OUTPUT": table_in(package, "points")}
    for other in (table_in(package, "Points"), package):
        with pytest.raises(QgsProcessingException, match="Two outputs"):
            start("decluster", **given, OUTPUT_POLYGONS=other)
    assert list(tmp_path.iterdir()) == [wells]
    start("decluster", **given, OUTPUT_POLYGONS=table_in(package, "cells"))
    assert counts(package) == {"points": 40, "cells": 40}


def test_a_plain_path_keeps_the_other_layers_of_a_package(start, wells, package):
    outcome = start("decluster", INPUT=wells, FIELD="por", OUTPUT=package)
    assert outcome.warned("Layers kept: 2") and "weight" in outcome.layer().fields().names()
    assert counts(package) == {"wells": 40, "old": 5, "field": 40}
    single = convert(wells.parent, "single.gpkg", "old")
    assert start("decluster", INPUT=wells, FIELD="por", OUTPUT=single).results["OUTPUT"] == single
    assert counts(single) == {"single": 40}


def test_every_kind_of_output_waits_for_the_end_of_the_run(start, wells, package, monkeypatch):
    folder, shapes = wells.parent, convert(wells.parent, "shapes.shp")
    book, database = (
        convert(folder, "book.xlsx", "first"),
        convert(folder, "base.sqlite", "old", limit=5, datasetCreationOptions=["SPATIALITE=YES", "INIT_WITH_EPSG=NO"]),
    )
    outputs = [
        (convert(folder, "bare.gpkg", limit=5).removesuffix(".gpkg"), 40),
        (convert(folder, "bare.v2.gpkg", limit=5).removesuffix(".gpkg"), 40),
        (table_in(package, "old"), 40),
        (table_in(database, "old"), 40),
        (appending(shapes), 80),
        (str(folder / "new" / "folder" / "a.csv"), 40),
    ]
    for output, count in outputs:
        before, given = on_disk(folder), {"INPUT": wells, "FIELD": "por", "CRS": "EPSG:32631", "OUTPUT": output}
        with monkeypatch.context() as patch, pytest.raises(QgsProcessingException, match="Canceled"):
            patch.setattr(Job, "canceled", lambda job: "OUTPUT_TABLE" in job.results)  # which comes after OUTPUT
            start("normalscore", **given, OUTPUT_TABLE=folder / "scores.csv")
        assert on_disk(folder) == before, output
        assert start("normalscore", **given).layer().featureCount() == count, output
    with pytest.raises(QgsProcessingException, match="A sheet cannot be added"):
        start("normalscore", INPUT=wells, FIELD="por", OUTPUT=table_in(book, "second"))


def test_a_folder_of_logs_replaces_only_an_earlier_one(start, tmp_path):
    (own := tmp_path / "own").mkdir()
    (own / "tops.csv").write_text("mine")
    with pytest.raises(QgsProcessingException, match=r"tops\.csv would be replaced"):
        start("sampledata", OUTPUT="memory:", OUTPUT_LOGS=own)
    assert on_disk(own) == {own / "tops.csv": b"mine"}
    for _ in range(2):
        start("sampledata", OUTPUT="memory:", OUTPUT_LOGS=tmp_path / "logs")
    for _ in range(2):  # an output inside an input folder is no input
        start("importlas", FOLDER=tmp_path / "logs", STEP=10, OUTPUT=tmp_path / "logs" / "samples.gpkg")
    assert len(list((tmp_path / "logs").iterdir())) == 18


@pytest.mark.parametrize("name", ["{}|layername=a.tif", "ogr:dbname='{}' table=a.tif", "/vsizip/{}/a.tif"])
def test_a_raster_needs_a_plain_path(start, wells, name, monkeypatch):
    monkeypatch.chdir(wells.parent)
    with pytest.raises(QgsProcessingException, match="must be the path of a file"):
        start("krige", INPUT=wells, OUTPUT=name.format(wells.with_name("a.zip")), **MAP)
    assert list(wells.parent.iterdir()) == [wells]


def test_a_style_of_the_users_is_kept(start, wells, tmp_path):
    source, style = convert(tmp_path, "porosity.gpkg"), tmp_path / "porosity.qml"
    given = {"INPUT": source, "OUTPUT": tmp_path / "porosity.tif", **MAP}

    def save(layer):
        assert layer.saveNamedStyle(str(style))[1]

    for make in (
        lambda: style.write_text(style.read_text().replace("#73407f", "#ff0000")),
        lambda: save(QgsRasterLayer(str(tmp_path / "porosity.tif"))),
        lambda: save(QgsVectorLayer(source)),
    ):
        style.unlink(missing_ok=True)
        assert not any(start("krige", **given).warned("was kept") for _ in range(2))
        make()
        theirs = style.read_bytes()
        assert start("krige", **given).warned("porosity.qml was kept") and style.read_bytes() == theirs


def without_mark(style):
    """As release 0.1.0 wrote it, in one of its colors."""
    style.write_text(re.sub(r'color="#\w+"', 'color="#440154"', style.read_text().rpartition("<!-- WellGrid")[0]))


@pytest.mark.parametrize("age", [lambda _: None, without_mark])
def test_our_style_goes_with_its_own_file_alone(start, wells, tmp_path, age):
    style, points, raster = (tmp_path / f"a.{ending}" for ending in ("qml", "gpkg", "tif"))
    start("crossvalidate", INPUT=wells, OUTPUT=points, **WITH_MODEL)
    age(style)
    ours = style.read_bytes()
    assert QgsVectorLayer(str(points)).renderer().type() == "graduatedSymbol"
    assert start("krige", INPUT=wells, OUTPUT=raster, OUTPUT_MODEL=tmp_path / "a.json", **MAP).warned("a.qml was kept")
    assert style.read_bytes() == ours
    assert not start("decluster", INPUT=wells, FIELD="por", OUTPUT=points).warned("kept")
    assert QgsVectorLayer(str(points)).renderer().type() == "singleSymbol"

    start("krige", INPUT=wells, OUTPUT=raster, **MAP)
    age(style)
    start("decluster", INPUT=wells, FIELD="por", OUTPUT=points)
    assert QgsRasterLayer(str(raster)).renderer().type() == "singlebandpseudocolor"
    core.upscale(write_stack(tmp_path / "b.tif", [0.1], GRID), 100, output=raster)
    assert not style.exists()


def test_our_style_does_not_hide_the_wells_of_the_same_name(start, wells):
    shapes = convert(wells.parent, "wells.shp")
    assert start("crossvalidate", INPUT=shapes, OUTPUT=wells.with_suffix(".gpkg"), **WITH_MODEL).noted("No style")
    assert QgsVectorLayer(shapes).renderer().type() == "singleSymbol"


def test_a_shapefile_replaces_only_its_own_parts(start, wells, tmp_path):
    def write(name, crs):
        return start("decluster", INPUT=wells, FIELD="por", CRS=crs, OUTPUT=tmp_path / name)

    for crs in ("EPSG:32631", "EPSG:32632"):  # beside wells.csv, which takes no CRS from a .prj
        outcome = write("wells.shp", crs)
        assert outcome.layer().crs().authid() == crs and not outcome.warned("kept")
    (reference := osr.SpatialReference()).ImportFromEPSG(32631)
    (tmp_path / "top.asc").write_text("ncols 1\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 1\n5\n")
    (tmp_path / "lines.csv").write_text('WKT,name\n"POINT(1 2)",a\n')
    for stem in ("top", "lines"):
        (projection := tmp_path / f"{stem}.prj").write_text(reference.ExportToWkt())
        for _ in range(2):
            with pytest.raises(QgsProcessingException, match=rf"needs a file {stem}\.prj"):
                write(f"{stem}.shp", "EPSG:32632")
            assert write(f"{stem}.shp", "EPSG:32631").layer().crs().authid() == "EPSG:32631"
        assert projection.read_text() == reference.ExportToWkt()
    for name, theirs in (("table.shp", "table.dbf"), ("notes.tab", "notes.dat")):
        (tmp_path / theirs).write_text("mine")
        before = on_disk(tmp_path)
        with pytest.raises(QgsProcessingException, match=f"needs a file {theirs}"):
            write(name, "EPSG:32631")
        assert on_disk(tmp_path) == before
    (tmp_path / "typed.csvt").write_text("mine")
    assert write("typed.csv", None).warned("typed.csvt was kept") and (tmp_path / "typed.csvt").read_text() == "mine"
    with pytest.raises(QgsProcessingException, match="is an input"):
        start("decluster", INPUT=tmp_path / "wells.dbf", FIELD="por", OUTPUT=tmp_path / "wells.shp")


def test_the_python_api_keeps_its_inputs(wells, tmp_path):
    stack, samples = job("upscale", tmp_path)["INPUT"], core.read_wells(wells, "por")
    gdal.BuildVRT(mosaic := str(tmp_path / "mosaic.vrt"), [stack], bandList=[1])
    before = on_disk(tmp_path)
    for call in (
        lambda: core.simulate(
            samples, GRID, MODEL, realizations=1, secondary=mosaic, feedback=Recorder(), output=stack
        ),
        lambda: core.upscale(mosaic, 100, output=Path(stack)),
        lambda: core.export_grid(stack, mosaic, format="GRDECL", top=mosaic, thickness=5),
        lambda: core.write_table(wells, wells),
        lambda: core.calibrate_rock(wells, field="por", feedback=Recorder(), output=wells),
    ):
        with pytest.raises(core.OutputError, match="is an input"):
            call()
    assert on_disk(tmp_path) == before
    core.write_table(core.read_table(wells), wells)  # the caller holds the rows, and means to save them


def test_every_output_says_that_it_saves_and_its_layer_does_not(start, registry, project, wells):
    for name in DEFINITIONS:
        for each in registry.algorithmById(f"wellgrid:{name}").parameterDefinitions():
            assert each.description().count(": save as") == (1 if each.isDestination() else 0), (name, each.name())

    def names(name, output, given="", **parameters):
        (definition := QgsProcessingOutputLayerDefinition(str(output), project)).destinationName = given
        outcome = start(name, INPUT=wells, FIELD="por", OUTPUT=definition, **parameters)
        queued = outcome.context.layersToLoadOnCompletion()
        return {"OUTPUT" if key == outcome.results["OUTPUT"] else key: each.name for key, each in queued.items()}

    for output in ("TEMPORARY_OUTPUT", wells.with_name("a"), table_in(wells.with_name("b.gpkg"), "c")):
        assert names("decluster", output) == {"OUTPUT": "Declustered wells"}
        assert names("decluster", output, "Mine") == {"OUTPUT": "Mine"}
    assert names("krige", wells.with_name("a.tif"), MODEL_TEXT=MODEL, CELL_SIZE=100) == {"OUTPUT": "Maps"}


FORMULAS = ["=2+2", "-A1", "+B2", "@SUM(1)", "of:=1+1", "-1-1", "-1/2", " =1", "\t=1", "-cmd|a", "-2^3", "-1e3+1"]
ORDINARY = ["-5", "-1.5e-3", "+1,5E+10", "-.5", "-12 m", "-12°30'", "-", "--", "15/9-F-1", "a=b", "of course", "A1"]


def test_formulas_are_told_from_ordinary_text():
    assert list(filter(is_formula, FORMULAS + ORDINARY + [-5, None])) == FORMULAS


@pytest.mark.parametrize("ending", ["csv", "ods", "xlsx"])
def test_text_stays_text_in_headings_and_cells(start, tmp_path, ending):
    texts = [each for each in FORMULAS if each == each.strip()] + ORDINARY
    rows = [(f"POINT({place} {place**2})", place - 9.5, text) for place, text in enumerate(texts)]
    layer = memory_layer("Point", "EPSG:32631", rows, "field=por:double&field=name:string")
    layer.dataProvider().renameAttributes({1: "=2+2"})
    layer.updateFields()
    outcome = start("decluster", INPUT=layer, FIELD="por", OUTPUT=(path := tmp_path / f"out.{ending}"))
    if ending == "csv":
        found = list(csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()))
    else:
        with zipfile.ZipFile(path) as book:
            assert not any(mark in book.read(each) for each in book.namelist() for mark in (b"formula=", b"<f>"))
        found = list(outcome.layer().getFeatures())
    assert [row["'=2+2"] for row in found] == [f"'{each}" if each in FORMULAS else each for each in texts]
    assert float(found[0]["por"]) == -9.5 and outcome.warned("does not run them: 11.")


def test_a_constant_band_is_read_in_silence(start, tmp_path, capfd):
    stack = write_stack(tmp_path / "flat.tif", [0.2] * 3, GRID)
    start("summarize", INPUT=stack, OUTPUT=tmp_path / "maps.tif")
    start(
        "exportgrid",
        INPUT=stack,
        PROPERTIES=[shutil.copy(str(stack), str(tmp_path / "b.tif"))],
        OUTPUT=tmp_path / "a.gslib",
    )
    assert "dfMax" not in capfd.readouterr().err


def test_a_constant_band_is_checked_and_loaded_in_silence(run, project, tmp_path, capfd):
    stack, context = write_stack(tmp_path / "flat.tif", [0.2] * 3, GRID), QgsProcessingContext()
    context.setProject(project)
    (tmp_path / "maps.qml").write_text("mine")
    run(
        "summarize",
        None,
        context,
        INPUT=stack,
        OUTPUT=QgsProcessingOutputLayerDefinition(str(tmp_path / "maps.tif"), project),
    )
    for source, details in context.layersToLoadOnCompletion().items():  # as Processing's dialog does
        layer = QgsProcessingUtils.mapLayerFromString(source, context, typeHint=details.layerTypeHint)
        project.addMapLayer(context.temporaryLayerStore().takeMapLayer(layer))
        details.postProcessor().postProcessLayer(layer, context, Log())
    assert [each.renderer().type() for each in project.mapLayers().values()] == ["singlebandpseudocolor"] * 2
    assert "dfMax" not in capfd.readouterr().err

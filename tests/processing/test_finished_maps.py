"""The layer group of a finished map, loaded as Processing's dialog loads it."""

import numpy as np
import pytest
from qgis.core import (
    QgsExpression,
    QgsExpressionContextUtils,
    QgsGeometry,
    QgsLayerTreeModel,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingOutputLayerDefinition,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt

from wellgrid.processing.styles.stacks import show_band
from wellgrid.tests.processing.jobs import GRID, HEADER, IfTaken, job, rows_of
from wellgrid.tests.processing.support import (
    MODEL,
    POINTS,
    POROSITY,
    Log,
    groups,
    load_results,
    point_layer,
    write_stack,
    write_table,
)

MAP = {"FIELD": "por", "MODEL_TEXT": MODEL, "CELL_SIZE": 50, "EXTENT": "-1000,2000,-500,1500"}
GROUP = ["por: wells", "por: contours of median", "por: extrapolated", "por: P(>0.15)", "por: median"]


@pytest.fixture
def load(run, registry, project, tmp_path):
    def load(name, loaded=("OUTPUT",), **parameters):
        context = QgsProcessingContext()
        context.setProject(project)
        for key in loaded:
            path = tmp_path / parameters.get(key, "maps.tif")
            parameters[key] = QgsProcessingOutputLayerDefinition(str(path), project)
        outcome = run(name, context=context, **parameters)
        load_results(registry.algorithmById(f"wellgrid:{name}"), context)
        return outcome

    return load


def named(project, name):
    (layer,) = project.mapLayersByName(name)
    return layer


def is_shown(layer):
    return layer.project().layerTreeRoot().findLayer(layer).isVisible()


def legend(layer):
    model = QgsLayerTreeModel(root := layer.project().layerTreeRoot())
    return [each.data(Qt.ItemDataRole.DisplayRole) for each in model.layerLegendNodes(root.findLayer(layer))]


def stops(layer):
    return [(each.value, each.color) for each in layer.renderer().shader().rasterShaderFunction().colorRampItemList()]


def labels(layer):
    expression, context = QgsExpression(layer.labeling().settings().fieldName), layer.createExpressionContext()
    context.appendScope(QgsExpressionContextUtils.globalScope())
    context.lastScope().setVariable("map_scale", 0)
    context.lastScope().setVariable("map_extent_width", 0)
    found = []
    for feature in layer.getFeatures('"clearance" IS NOT NULL'):
        context.setFeature(feature)
        found.append(expression.evaluate(context))
    return sorted(found)


def levels(layer):
    return sorted((each["level"], round(each.geometry().length(), 3)) for each in layer.getFeatures())


def test_a_saved_project_opens_whole_and_its_contours_follow_the_band(load, run, project, tmp_path):
    table = write_table(tmp_path / "wells.csv", HEADER, rows_of())
    outcome = load("wellstomaps", INPUT=table, THRESHOLDS="0.15", OUTPUT_CONSTRAINT="constraint.tif", **MAP)
    assert project.write(str(tmp_path / "saved.qgs")) and project.read(str(tmp_path / "saved.qgs"))
    assert groups(project) == {"por": GROUP}
    wells, lines, veil, _, stack = (named(project, each) for each in GROUP)
    posted = dict(each.split("\n") for each in labels(wells))
    assert [float(posted[f"W{index}"]) for index in range(40)] == pytest.approx(POROSITY, abs=0.00051)
    area, constraint = next(veil.getFeatures()).geometry(), outcome.raster("OUTPUT_CONSTRAINT")
    x, y = (each.ravel() for each in np.meshgrid(np.arange(-975, 2000, 100), np.arange(-475, 1500, 100)))
    veiled = [area.contains(QgsGeometry.fromPointXY(QgsPointXY(*each))) for each in zip(x.tolist(), y.tolist())]
    assert veiled == (constraint.at(x, y) < 0.1).tolist() and 0.3 < np.mean(veiled) < 0.9
    scale, interval = stops(stack), np.diff(sorted({level for level, _ in levels(lines)})).min().round(9).item()
    assert legend(stack)[0] == "por" and all(value == round(value, 2) for value, _ in scale)
    for number, name in [(3, "q90"), (5, "q90"), (2, "q10")]:
        show_band(stack, number)
        expected = run("contours", INPUT=tmp_path / "maps.tif", BAND=name, INTERVAL=interval, OUTPUT=f"{number}.gpkg")
        assert (lines.name(), levels(lines)) == (f"por: contours of {name}", levels(expected.layer()))
        assert is_shown(lines) == (stops(stack) == scale) == (number != 5)  # which is the standard deviation


def test_a_second_run_gets_its_own_group_or_replaces_that_of_its_file(load, project):
    load("krige", INPUT=point_layer(), **MAP)
    load("krige", INPUT=point_layer(), OUTPUT="other.tif", **MAP)
    shown = {each.name(): each.isVisible() for each in project.layerTreeRoot().findGroups()}
    assert shown == {"por": False, "por (2)": True}
    load("krige", INPUT=point_layer(values=1000 * POROSITY), **{**MAP, "MODEL_TEXT": None, "CELL_SIZE": 100})
    assert {name: len(each) for name, each in groups(project).items()} == {"por": 4, "por (2)": 4}
    _, lines, _, stack = (each.layer() for each in project.layerTreeRoot().findGroup("por").children())
    assert len(project.mapLayers()) == 8 and levels(lines)[0][0] > 50 and stack.width() == 30 and is_shown(stack)


def write_surface(path, level):
    rows = [(x, y, level * (1 + (x + y) / 1e5)) for x in range(0, 1000, 100) for y in range(0, 1000, 100)]
    return write_table(path, ["x", "y", "z"], rows)


def test_a_result_comes_above_what_would_cover_it_and_stays_under_lines(load, project, tmp_path):
    def shown():
        return [each.name() for each in project.layerTreeRoot().findLayers() if each.isVisible()]

    surface = {"INPUT": write_surface(tmp_path / "top.csv", 1700), "CRS": "EPSG:32631", "OUTPUT": "top.tif"}
    load("krige", INPUT=point_layer(), **MAP)
    load("importsurface", **surface)
    for kind in ("Polygon", "LineString"):
        layer = project.addMapLayer(QgsVectorLayer(f"{kind}?crs=EPSG:4326", kind, "memory"), False)
        project.layerTreeRoot().insertLayer(0, layer)
    load("krige", INPUT=point_layer(), **MAP)
    assert shown()[0] == "LineString" and shown()[-3:] == ["por: estimate", "Polygon", "top: surface"]
    load("importsurface", **surface)
    assert shown() == ["LineString", "top: surface", "Polygon"]


@pytest.mark.parametrize(
    ("name", "level", "is_low_light"),
    [("seismic_top", 1700, True), ("volantis", 1700, True), ("top", -1700, False), ("isochore", 170, False)],
)
def test_the_crest_of_an_imported_surface_is_light(run, tmp_path, name, level, is_low_light):
    outcome = run("importsurface", INPUT=write_surface(tmp_path / f"{name}.csv", level))
    (_, low), *_, (_, high) = stops(layer := QgsRasterLayer(outcome.results["OUTPUT"]))
    assert layer.isValid() and (low.lightness() > high.lightness()) == is_low_light


def test_outputs_that_are_loaded_take_their_places_in_the_group(load, project, tmp_path):
    outputs = {"OUTPUT_WELLS": "a.gpkg", "OUTPUT": "m.tif", "OUTPUT_CONTOURS": "z.gpkg"}
    for _ in range(2):
        load("wellstomaps", tuple(outputs), INPUT=point_layer(), THRESHOLDS="0.15", **outputs, **MAP)
        assert groups(project) == {"por": GROUP} and len(project.mapLayers()) == 5
    assert [each.name for each in tmp_path.glob("*.fgb")] == ["m.tif.veil.fgb"]
    show_band(named(project, "por: median"), 2)
    assert not is_shown(named(project, "por: contours of median"))


def test_a_headless_run_writes_what_was_asked_for_with_its_styles(run, tmp_path):
    (tmp_path / "mine.qml").write_text("mine")
    outcome = run("krige", INPUT=point_layer(), OUTPUT_CONTOURS="lines.gpkg", OUTPUT_WELLS="wells.shp", **MAP)
    lines, wells = outcome.layer("OUTPUT_CONTOURS"), outcome.layer("OUTPUT_WELLS")
    assert lines.labelsEnabled() and labels(wells)[0] == f"{POROSITY.min():.3f}" and not list(tmp_path.glob("*.fgb"))
    light, heavy = (each.symbol().width() for each in lines.renderer().rootRule().children())
    assert heavy > 2 * light
    again = run("contours", INPUT=outcome.results["OUTPUT"], OUTPUT="mine.gpkg")
    assert levels(again.layer()) == levels(lines) != [] and (tmp_path / "mine.qml").read_text() == "mine"


def test_a_headless_run_renews_the_layers_that_a_project_may_show(load, run, project, tmp_path):
    load("krige", INPUT=point_layer(), **MAP)
    project.write(str(tmp_path / "saved.qgs"))
    project.clear()
    run("krige", INPUT=point_layer(values=POROSITY + 1), OUTPUT="maps.tif", **MAP)
    project.read(str(tmp_path / "saved.qgs"))
    assert levels(named(project, "por: contours of estimate"))[0][0] > 1


def test_in_three_dimensions_each_well_is_posted_once_with_its_mean_in_the_layer(load, project, tmp_path):
    rows = [
        (x, y, z + 0.5, value + z / 50, f"W{index}")
        for index, ((x, y), value) in enumerate(zip(POINTS[:12], POROSITY.round(2)))
        for z in range(6 if index else 2)
    ]
    table = write_table(tmp_path / "logs.csv", ["x", "y", "z", "por", "well"], rows)
    layers = {"Z_FIELD": "z", "WELL_FIELD": "well", "Z_MIN": 0, "Z_MAX": 6, "LAYERS": 3, "OUTPUT_WELLS": "ties.gpkg"}
    outcome = load("krige", INPUT=table, **{**MAP, **layers, "MODEL_TEXT": "0.001 spherical(600, 600, 9)"})
    wells, stack = named(project, "por: wells, layer 2"), named(project, "por: estimate, layer 2")
    assert labels(wells) == labels(outcome.layer("OUTPUT_WELLS")) and len(labels(wells)) == 12
    assert labels(wells)[:2] == ["W0", f"W1\n{POROSITY[1].round(2) + 0.05:.3f}"]
    scale = stops(stack)
    show_band(stack, 1)
    assert wells.name() == "por: wells, layer 1" and labels(wells)[0] == f"W0\n{POROSITY[0].round(2) + 0.01:.3f}"
    assert stops(stack) == scale and is_shown(named(project, "por: contours of estimate, layer 1"))


@pytest.mark.parametrize(
    ("field", "heading", "unit", "is_light_on_top"),
    [("top_ft", "top_ft (ft)", "ft", True), ("top_elev (m)", "top_elev (m)", "m", False)],
)
def test_legends_have_units_and_a_crest_is_light(load, project, tmp_path, field, heading, unit, is_light_on_top):
    degrees = np.column_stack([3 + POINTS / 1e5, 2000 + 1000 * POROSITY])
    table = write_table(tmp_path / "tops.csv", ["lon", "lat", field], degrees.tolist())
    load("krige", INPUT=table, FIELD=field, CRS="EPSG:4326", CELL_SIZE=50)
    stack, wells = named(project, f"{field}: estimate"), named(project, f"{field}: wells")
    first, *entries = legend(stack)
    assert first == heading and all(each.endswith(f"0 {unit}") for each in entries)
    assert (stops(stack)[0][1].lightness() > stops(stack)[-1][1].lightness()) == is_light_on_top
    assert wells.crs() == stack.crs() and stack.extent().contains(wells.extent())


def test_the_scale_of_a_bowl_spans_its_deepest_cell(run, tmp_path):
    bowl = np.zeros(GRID.shape)
    bowl[0, 7, 7], bowl[0, :2] = 0.9, 0.01
    stack = write_stack(tmp_path / "bowls.tif", [bowl] * 3, GRID, field="subsidence", unit="m", subsidence={})
    layer = QgsRasterLayer(run("summarize", INPUT=stack).results["OUTPUT"])
    assert stops(layer)[-1][0] == 0.9


def test_facies_have_a_palette_and_no_contours(load, run, project, tmp_path):
    facies = run("simulatefacies", **job("simulatefacies", tmp_path)).results["OUTPUT"]
    load("summarize", INPUT=facies)
    assert groups(project) == {"facies": ["facies: P(=sand)", "facies: P(=shale)", "facies: most likely"]}
    assert legend(named(project, "facies: most likely")) == ["facies", "sand", "shale"]
    with pytest.raises(QgsProcessingException, match="holds facies"):
        run("contours", INPUT=facies)


def test_each_rock_property_has_a_group_that_posts_only_names(load, project, tmp_path):
    rows = [[*row[:4], z, *row[5:]] for row in rows_of()[:12] for z in (2001, 2005)]
    table = write_table(tmp_path / "logs.csv", HEADER, rows)
    outputs = {"OUTPUT": "por.tif", "OUTPUT_COMPACTION": "compaction.tif"}
    logs = {"Z_FIELD": "z", "WELL_FIELD": "well", "LAYERS": 2, "PRESSURE_DROP": 10, "REALIZATIONS": 6}
    load("wellstogeomechanics", tuple(outputs), INPUT=table, **outputs, **logs, **MAP)
    shown = {each.name(): each.isVisible() for each in project.layerTreeRoot().findGroups()}
    assert shown == {"por": True, "compaction": False} and "compaction: extrapolated" in groups(project)["compaction"]
    assert labels(named(project, "compaction: wells")) == sorted(f"W{index}" for index in range(12))


def test_the_output_of_a_model_is_finished_too(project, tmp_path):
    model, step = QgsProcessingModelAlgorithm(), QgsProcessingModelChildAlgorithm("wellgrid:krige")
    step.setChildId("step")
    for name, value in {"INPUT": str(write_table(tmp_path / "wells.csv", HEADER, rows_of())), **MAP}.items():
        step.addParameterSources(name, [QgsProcessingModelChildParameterSource.fromStaticValue(value)])
    output = QgsProcessingModelOutput("map")
    output.setChildId("step")
    output.setChildOutputName("OUTPUT")
    step.setModelOutputs({"map": output})
    model.addChildAlgorithm(step)
    model.updateDestinationParameters()
    context, (destination,) = QgsProcessingContext(), model.destinationParameterDefinitions()
    context.setProject(project)
    given = {destination.name(): QgsProcessingOutputLayerDefinition(str(tmp_path / "maps.tif"), project)}
    assert model.run(given, context, Log())[1]
    load_results(model, context)
    assert groups(project) == {"por": ["por: wells", "por: contours of estimate", "por: extrapolated", "por: estimate"]}


@pytest.mark.parametrize(
    ("name", "output", "changes", "subject"),
    [
        ("cokrige", "OUTPUT", {}, "por"),
        ("indicatorkrige", "OUTPUT", {}, "por"),
        ("wellstovolumes", "OUTPUT_MAPS", {"OUTPUT": "volumes.csv"}, "column"),
        ("wellstomaps", "OUTPUT", {"BLOCK_SIZE": 150, "OUTPUT_WELLS": None}, "por"),
        ("krige", "OUTPUT", {"rows": rows_of()[:1]}, "por"),
        ("krige", "OUTPUT", {"rows": rows_of(POINTS[:9, [0, 0]], POROSITY[:9]) * 2}, "por"),
    ],
)
def test_every_kind_of_map_has_its_wells_and_its_veil(load, project, tmp_path, name, output, changes, subject):
    load(name, (output,), **job(name, tmp_path, REPORT=IfTaken(None), EXTENT=MAP["EXTENT"], **changes))
    assert set(groups(project)[subject]) > {f"{subject}: wells", f"{subject}: extrapolated"}
    assert all(each.isValid() for each in project.mapLayers().values()) and is_shown(
        named(project, f"{subject}: wells")
    )

import csv

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsProcessingException
from scipy import special, stats

from wellgrid.tests.processing.support import POINTS, POROSITY, QUICK, floats, memory_layer, point_layer, write_table
from wellgrid.tests.support import gslib_cluster

SECOND = (40 * POROSITY + np.sin(POINTS[:, 0])).round(3)


@pytest.fixture
def table(tmp_path):
    """The wells, then a row with no value and a row with no position."""
    rows = [[f"W-{index}", x, y, *values] for index, ((x, y), *values) in enumerate(zip(POINTS, POROSITY, SECOND))]
    rows[0][4] = ""
    rows += [["=1+1", 5, 5, "", 1], ["lost", "", 7, 0.2, 1]]
    return write_table(tmp_path / "wells.csv", ["well", "x", "y", "por", "perm"], rows)


def test_describe(run, table):
    outcome = run("describe", INPUT=table, FIELD="por", SECOND_FIELD="perm", WELL_FIELD="well", REPORT="report.html")
    line = stats.linregress(POROSITY[1:], SECOND[1:])
    expected = {
        "COUNT": 40,
        "MEAN": POROSITY.mean(),
        "STDDEV": POROSITY.std(ddof=1),
        "MEDIAN": np.median(POROSITY),
        "PEARSON": line.rvalue,
        "SPEARMAN": stats.spearmanr(POROSITY[1:], SECOND[1:])[0],
        "SLOPE": line.slope,
        "INTERCEPT": line.intercept,
        "SPACING": np.sort(np.linalg.norm(POINTS[:, None] - POINTS, axis=2))[:, 1].mean(),
    }
    assert {name: outcome.results[name] for name in expected} == pytest.approx(expected)
    titles = {
        "Histogram",
        "Cumulative distribution",
        "Normal probability plot",
        "Along X",
        "Well spacing",
        "Scatter plot",
    }
    assert titles <= set(outcome.charts)


def test_describe_names_an_outlier_and_survives_the_smallest_inputs(run):
    rows = [(f"POINT({x} {y})", float(value), f"W{n}") for n, ((x, y), value) in enumerate(zip(POINTS, POROSITY))]
    wells = memory_layer("Point", "", [*rows, ("POINT(9 9)", 0.6, "<b>Odd</b>")], "field=por:double&field=well:string")
    assert (
        "<td>&lt;b&gt;Odd&lt;/b&gt;</td><td>0.6"
        in run("describe", INPUT=wells, FIELD="por", WELL_FIELD="well", REPORT="r.html").page
    )
    for values in ([0.1], [0.1, 0.2], [0.2] * 9):
        outcome = run("describe", INPUT=point_layer(values=values), FIELD="por", REPORT="r.html")
        assert (outcome.results["COUNT"], outcome.results["KS_P_VALUE"]) == (len(values), None)
    assert outcome.warned("same value")


@pytest.mark.parametrize("size", [{"CELL_SIZE": 5}, {"SMALLEST_SIZE": 1, "LARGEST_SIZE": 25, "SIZES": 25}, {}])
def test_cell_declustering_gives_gslibs_mean(run, data, size):
    wells = gslib_cluster(data)
    outcome = run("decluster", INPUT=point_layer(wells.coordinates, wells.values), FIELD="por", REPORT="r.html", **size)
    assert (outcome.results["CHOSEN_SIZE"], round(outcome.results["MEAN"], 3)) == (5, 2.524)
    assert np.mean(outcome.column("weight") * wells.values) == pytest.approx(outcome.results["MEAN"])
    assert "Mean by cell size" in outcome.charts


def test_polygon_weights_are_the_areas_nearest_to_each_well(run):
    ring = "(0 0, 1000 0, 1000 800, 0 800, 0 0), (100 100, 300 100, 300 300, 100 300, 100 100)"
    boundary = memory_layer("Polygon", "EPSG:32631", [(f"POLYGON({ring})", 0)])
    wells = point_layer([*POINTS, POINTS[0]], [*POROSITY, 0.1])
    outputs = {"OUTPUT_POLYGONS": "polygons.gpkg", "REPORT": "r.html"}
    outcome = run("decluster", INPUT=wells, FIELD="por", METHOD=1, BOUNDARY=boundary, **outputs)
    cells = 2.0 * np.indices((500, 400)).reshape(2, -1).T + 1
    cells = cells[(np.abs(cells - 200) > 100).any(axis=1)]
    shares = np.bincount(np.linalg.norm(cells[:, None] - POINTS, axis=2).argmin(axis=1), minlength=40) / len(cells)
    shares[0] /= 2
    assert outcome.column("weight") == pytest.approx(41 * np.r_[shares, shares[0]], abs=0.01)
    assert sum(outcome.column("area", "OUTPUT_POLYGONS")) == pytest.approx(760_000)
    assert run("decluster", INPUT=wells, FIELD="por", METHOD=1, OUTPUT="b.gpkg").warned("With no boundary")


def test_no_row_is_lost_and_text_stays_text(run, table):
    outcome = run("decluster", INPUT=table, FIELD="por", CRS="EPSG:32631")
    assert np.isnan(floats(outcome, "weight")[:, 0]).tolist() == [False] * 40 + [True] * 2
    assert outcome.column("well")[40:] == ["=1+1", "lost"]
    assert outcome.layer().crs().authid() == "EPSG:32631"
    again = run("decluster", INPUT=outcome.results["OUTPUT"], FIELD="por", OUTPUT="again.csv")
    with open(again.results["OUTPUT"], newline="") as file:
        rows = list(csv.DictReader(file))
    assert (rows[40]["well"], len(rows)) == ("'=1+1", 42)
    assert float(rows[0]["weight_2"]) == pytest.approx(float(rows[0]["weight"]))


def test_points_in_degrees_stay_where_they_were(run):
    degrees = POINTS / 1e5 + [3, 60]
    layer = run("detrend", INPUT=point_layer(degrees, crs="EPSG:4326"), FIELD="por").layer()
    assert layer.crs().authid() == "EPSG:4326"
    np.testing.assert_allclose([tuple(each.geometry().asPoint()) for each in layer.getFeatures()], degrees, rtol=1e-14)


@pytest.mark.parametrize("table_name", ["table.csv", "table.gpkg"])
def test_normal_scores_and_both_ways_back(run, table, table_name):
    outcome = run("normalscore", INPUT=table, FIELD="por", DECLUSTER=False, OUTPUT_TABLE=table_name, REPORT="r.html")
    scores, saved = outcome.results["OUTPUT"], outcome.results["OUTPUT_TABLE"]
    assert np.sort(floats(outcome, "score")[:, 0])[:40] == pytest.approx(special.ndtri((np.arange(40) + 0.5) / 40))
    assert "Indicator variograms" in outcome.charts
    assert any(title.startswith("h-scatterplot") for title in outcome.charts)
    values = floats(run("backtransform", INPUT=scores, FIELD="score", TABLE=saved), "value")[:, 0]
    np.testing.assert_allclose(values, [*POROSITY, np.nan, np.nan])

    weighted = run("normalscore", INPUT=table, FIELD="por", OUTPUT="weighted.gpkg", OUTPUT_TABLE=table_name).results
    in_scores = run("simulate", INPUT=weighted["OUTPUT"], TRANSFORM=1, MEAN=0, **{**QUICK, "FIELD": "score"}).results
    by_steps = run("backtransformraster", INPUT=in_scores["OUTPUT"], TABLE=weighted["OUTPUT_TABLE"]).raster()
    at_once = run("simulate", INPUT=table, OUTPUT="direct.tif", **QUICK).raster()
    np.testing.assert_allclose(by_steps.values, at_once.values, atol=1e-6)
    assert by_steps.names == at_once.names
    summary = run("summarize", INPUT=in_scores["OUTPUT"]).results["OUTPUT"]
    with pytest.raises(QgsProcessingException, match="do not come back"):
        run("backtransformraster", INPUT=summary, TABLE=saved)


def test_given_weights_set_the_scores(run, table):
    rows = [(x, y, value, 1 + 8 * (value == POROSITY.min())) for (x, y), value in zip(POINTS, POROSITY)]
    wells = write_table(table.with_name("weighted.csv"), ["x", "y", "por", "w"], rows)
    assert min(run("normalscore", INPUT=wells, FIELD="por", WEIGHT_FIELD="w").column("score")) == pytest.approx(
        special.ndtri(4.5 / 48)
    )
    assert run("normalscore", INPUT=table, FIELD="por", WEIGHT_FIELD="perm").noted("por: 39.")
    with pytest.raises(QgsProcessingException, match="needs a weight"):
        run("normalscore", INPUT=point_layer(values=POROSITY - 0.15), FIELD="por", WEIGHT_FIELD="por")


def test_what_is_not_scores_is_not_transformed_back_in_silence(run, table):
    saved = run("normalscore", INPUT=table, FIELD="por", OUTPUT_TABLE="table.csv").results["OUTPUT_TABLE"]
    assert run("backtransform", INPUT=table, FIELD="por", TABLE=saved).warned("one sign throughout")
    with pytest.raises(QgsProcessingException, match="not normal scores"):
        run("backtransform", INPUT=table, FIELD="x", TABLE=saved)


def surface(x, y):
    return 50 + 20 * np.sin(x / 200) * np.cos(y / 300)


def write_surface(path, columns=150):
    """In a CRS that is 1,000 m off that of the wells, and in feet."""
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), columns, 150, 1, gdal.GDT_Float32)
    reference = osr.SpatialReference()
    reference.ImportFromProj4("+proj=tmerc +lon_0=3 +k=0.9996 +x_0=501000 +datum=WGS84 +units=ft")
    dataset.SetProjection(reference.ExportToWkt())
    dataset.SetGeoTransform(np.array([900, 8, 0, 1100, 0, -8]) / 0.3048)
    rows, across = np.indices((150, columns)) + 0.5
    dataset.GetRasterBand(1).WriteArray(surface(8 * across - 100, 1100 - 8 * rows))
    return path


def test_a_trend_on_a_raster_in_another_crs(run, tmp_path):
    raster = write_surface(tmp_path / "seismic.tif")
    wells = point_layer(values=3 * surface(*POINTS.T) + POROSITY)
    outcome = run("detrend", INPUT=wells, FIELD="por", TREND_RASTER=raster, REPORT="r.html")
    line = stats.linregress(surface(*POINTS.T), POROSITY)
    assert outcome.column("residual") == pytest.approx(
        POROSITY - line.intercept - line.slope * surface(*POINTS.T), abs=0.02
    )
    assert "Variogram of the residuals" in outcome.charts

    framed = {**QUICK, "EXTENT": "0,1200,0,1000", "TREND_RASTER": raster}
    mapped = run("wellstomaps", INPUT=wells, OUTPUT_MODEL="model.json", REPORT="maps.html", **framed)
    rows, columns = np.indices((20, 22)) + 0.5
    assert mapped.raster()["median"][:, :22] == pytest.approx(
        3 * surface(50 * columns, 1000 - 50 * rows) + 0.15, abs=0.15
    )
    assert np.isnan(mapped.raster().values[:, :, 22:]).all()
    assert mapped.warned("no value there: 40.")
    with pytest.raises(QgsProcessingException, match="Give that raster too"):
        run("simulate", INPUT=wells, FIELD="por", MODEL=mapped.results["OUTPUT_MODEL"])
    with pytest.raises(QgsProcessingException, match=r"has no value at \d+ samples"):
        run("detrend", INPUT=wells, FIELD="por", TREND_RASTER=write_surface(tmp_path / "half.tif", 70))


def test_a_model_file_brings_its_trend_along(run):
    common = {
        "INPUT": point_layer(values=POROSITY + POINTS[:, 0] / 500),
        "FIELD": "por",
        "CELL_SIZE": 50,
        "REALIZATIONS": 2,
    }
    fitted = run("simulate", OUTPUT_MODEL="model.json", **common)
    assert fitted.noted("A trend (degree")
    again = run("simulate", MODEL=fitted.results["OUTPUT_MODEL"], OUTPUT="again.tif", **common)
    np.testing.assert_array_equal(again.raster().values, fitted.raster().values)
    assert run("simulate", MODEL=fitted.results["OUTPUT_MODEL"], TREND=1, **common).warned("another trend")


def test_a_teapot_dome_top_maps_as_an_anticline(run, data, tmp_path):
    folder = data / "teapot_dome_tops"
    with open(folder / "TeapotDomeWellHeaders.csv", encoding="latin-1") as heads, open(folder / "teapot.csv") as tops:
        headers = {row["API Number"]: row for row in csv.DictReader(heads)}
        picks = [
            (headers[row["API"]], row["MD"])
            for row in csv.DictReader(tops)
            if row["Formation"] == "F2WC" and row["API"] in headers
        ]
    rows = np.array(
        [
            [float(head["Easting"]), float(head["Northing"]), float(head["Datum Elevation"]) - float(depth)]
            for head, depth in picks
        ]
    )
    wells = write_table(tmp_path / "top.csv", ["Easting", "Northing", "top"], rows[1::2])
    outcome = run(
        "wellstomaps",
        INPUT=wells,
        FIELD="top",
        CRS="EPSG:32056",
        EXTENT="787000,810000,938000,979000",
        REALIZATIONS=200,
        REPORT="r.html",
    )
    maps, (x, y, tops) = outcome.raster(), rows[::2].T
    assert "degree 2" not in outcome.page and "degree 3" not in outcome.page
    assert np.median(np.abs(maps.at(x, y) - tops)) < 0.15 * tops.std()  # at wells that it never saw
    west, crest, east = maps.at([796_000, 802_000, 808_000], [954_000] * 3)
    assert crest - 300 > max(west, east)
    assert tops.min() - np.ptp(tops) < maps["median"].min() < maps["median"].max() < tops.max() + np.ptp(tops) / 2
    assert maps["stddev"][-1, 0] > 5 * maps["stddev"][125, 75]  # the far corner against the crest

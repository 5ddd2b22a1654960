import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    NULL,
    QgsGeometry,
    QgsProcessingException,
    QgsRectangle,
)

from wellgrid.core import Grid, Wells, parse_model
from wellgrid.tests.processing.support import (
    Log,
    area_on_the_globe,
    crs_transform,
    memory_layer,
    point_layer,
    table_of,
    write_raster,
    write_stack,
)
from wellgrid.tests.support import covariances

UTM, FEET = "EPSG:32631", "EPSG:2275"
WEST, NORTH = 500_000, 5_000_000
CHAIN = {"NET_TO_GROSS": 0.8, "WATER_SATURATION": 0.25, "FORMATION_VOLUME_FACTOR": 1.2}


@pytest.fixture
def raster(tmp_path):
    """20 rows and 30 columns of 50."""

    def write(values, crs=UTM):
        path = tmp_path / f"input{len(list(tmp_path.iterdir()))}.tif"
        return write_raster(path, np.zeros((20, 30)) + values, WEST, NORTH, 50, crs)

    return write


def table(outcome, column="mean", polygon="total"):
    rows = [row for row in outcome.layer().getFeatures() if row["polygon"] == polygon]
    return {row["quantity"] + "_bbl" * (row["unit"] == "bbl"): row[column] for row in rows}


def polygons(*named, crs=UTM):
    return memory_layer("Polygon", crs, [(shape.asWkt(), name) for name, shape in named], "field=name:string")


def box(west, south, east, north):
    return QgsGeometry.fromRect(QgsRectangle(WEST + west, NORTH + south, WEST + east, NORTH + north))


@pytest.mark.parametrize(
    ("crs", "options", "level", "vertical"),
    [
        (UTM, {}, 1, 1),
        (UTM, {"THICKNESS_UNIT": 2}, 1, 0.3048),
        (FEET, {"THICKNESS_UNIT": 2}, 1200 / 3937, 0.3048),
        (FEET, {"THICKNESS_UNIT": 1}, 1200 / 3937, 1),
        ("", {"THICKNESS_UNIT": 2, "MAP_UNIT": 2}, 0.3048, 0.3048),
    ],
)
def test_a_constant_field_equals_a_hand_calculation(run, raster, crs, options, level, vertical):
    found = table(run("volumes", POROSITY_RASTER=raster(0.25, crs), THICKNESS=10, **CHAIN, **options))
    gross = 1500 * 1000 * level**2 * 10 * vertical
    expected = {
        "gross": gross,
        "net": 0.8 * gross,
        "pore": 0.2 * gross,
        "hydrocarbon_pore": 0.15 * gross,
        "in_place": gross / 8,
    }
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=1e-9)
    assert found["in_place_bbl"] == pytest.approx(gross / 8 * 6.289811, rel=1e-6)


def test_an_acre_foot_is_7758_barrels(run):
    acre = polygons(("acre", box(0, 0, 660, 66)), crs="EPSG:2222")
    assert table(run("volumes", POLYGONS=acre, THICKNESS=1, THICKNESS_UNIT=2))["gross_bbl"] == pytest.approx(7758.367)


def test_partial_cells_count_by_their_area(run, raster):
    thickness = np.random.default_rng(0).integers(1, 20, (20, 30))
    ring = box(700, -500, 701, -499).buffer(620, 7).difference(box(333, -611, 777, -422))
    sliver = QgsGeometry.fromWkt("POLYGON((-90 -7, 1700 -990, 11 -31, -90 -7))")
    sliver.translate(WEST, NORTH)
    shapes = {"<b>A&B</b>": ring, "sliver": sliver, "total": ring.combine(sliver)}
    outcome = run(
        "volumes", THICKNESS_RASTER=raster(thickness), POLYGONS=polygons(*list(shapes.items())[:2]), REPORT="r.html"
    )
    for name, shape in shapes.items():
        cells = np.ndenumerate(thickness)
        expected = sum(
            value * shape.intersection(box(50 * j, -50 * i - 50, 50 * j + 50, -50 * i)).area()
            for (i, j), value in cells
        )
        assert table(outcome, polygon=name)["gross"] == pytest.approx(expected, rel=1e-7)
    assert outcome.warned("overlap") and outcome.warned("lacks an input")
    assert "&lt;b&gt;A&amp;B&lt;/b&gt;" in outcome.page


def test_inputs_in_other_crss_and_grids(run, raster, tmp_path):
    shape = box(110, -900, 1010, -100)
    shape.transform(crs_transform(UTM, "EPSG:4326"))
    coarse = write_raster(tmp_path / "coarse.tif", np.array([[0.1, 0.3, 0.3]] * 2), WEST, NORTH, 500, UTM)
    in_degrees = write_raster(tmp_path / "degrees.tif", np.full((40, 40), 0.5), 2.8, 45.3, 0.01, "EPSG:4326")
    options = {
        "POROSITY_RASTER": coarse,
        "NET_TO_GROSS_RASTER": in_degrees,
        "POLYGONS": polygons(("a", shape), crs="EPSG:4326"),
    }
    found = table(run("volumes", THICKNESS_RASTER=raster(2), **options))
    assert found["pore"] == pytest.approx(800 * (390 * 0.1 + 510 * 0.3), rel=1e-5)
    area = area_on_the_globe("EPSG:4326", QgsGeometry.fromRect(QgsRectangle(2.8, 44.9, 3.2, 45.3)))
    assert table(run("volumes", THICKNESS_RASTER=in_degrees))["gross"] == pytest.approx(area / 2, rel=0.003)


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("lower", ["BASE_RASTER", "THICKNESS"])
def test_a_contact_cuts_a_dipping_slab(run, raster, sign, lower):
    top = 2000 + 0.04 * (np.arange(30) + 0.5) * 50
    other = {lower: raster(sign * (top + 10)) if lower == "BASE_RASTER" else 10}
    outcome = run("volumes", TOP_RASTER=raster(sign * top), CONTACT=sign * 2030, **other)
    assert table(outcome)["gross"] == pytest.approx(1000 * 10 * (500 + 250 / 2))
    assert not outcome.warned("contact")
    assert run("volumes", TOP_RASTER=raster(sign * top), CONTACT=-sign * 2030, **other).warned("The contact lies")


def test_hydrocarbons_in_a_structure_with_no_contact_are_warned_of(run, raster):
    rock = {"THICKNESS_RASTER": raster(10), "POROSITY": 0.2}
    assert run("volumes", **rock, TOP=2000, WATER_SATURATION=0.3).warned("No contact is given")
    for others in ({"TOP": 2000, "WATER_SATURATION": 0.3, "CONTACT": 2005}, {"TOP": 2000}, {"WATER_SATURATION": 0.3}):
        assert not run("volumes", **rock, **others).warned("No contact is given")


def test_layers_lie_where_their_z_says(run, tmp_path):
    plan, porosity = Grid.covering((0, 0, 100, 100), 50), np.array([0.1, 0.2, 0.3, 0.4])[:, None, None]

    def pore(low, high, **options):
        stack = write_stack(tmp_path / f"{low}.tif", [porosity], plan.layered(low, high, 4))
        return table(run("volumes", POROSITY_RASTER=stack, **options))["pore"] / 100**2

    assert pore(2000, 2040) == pytest.approx(10)
    assert pore(2000, 2040, CONTACT=2015) == pytest.approx(1 + 1)
    assert pore(-2040, -2000, CONTACT=-2015) == pytest.approx(4 + 1.5)
    assert pore(2000, 2040, TOP=2005, BASE=2025) == pytest.approx(0.5 + 2 + 1.5)
    assert pore(0, 1, TOP=-2000, THICKNESS=40, CONTACT=-2015) == pytest.approx(1 + 1)
    with pytest.raises(QgsProcessingException, match="truedepth"):
        pore(0, 40, TOP=2000, THICKNESS=40)


@pytest.mark.parametrize(("unit", "cutoff"), [(1, 0.12), (100, 0.12), (1, 12), (100, 12)])
def test_cutoffs_in_fractions_or_percent(run, raster, unit, cutoff):
    porosity, saturation = np.repeat([0.06, 0.12, 0.2], 10), np.repeat([0.3, 0.7], 10)[:, None]
    inputs = {"POROSITY_RASTER": raster(unit * porosity), "WATER_SATURATION_RASTER": raster(unit * saturation)}
    outcome = run("volumes", THICKNESS=1, POROSITY_CUTOFF=cutoff, SATURATION_CUTOFF=0.5, **inputs)
    assert table(outcome)["hydrocarbon_pore"] == pytest.approx(500 * 500 * 0.32 * 0.7)
    assert outcome.warned("percent") == (unit == 100)
    other = run("volumes", THICKNESS=1, CUTOFF_RASTER=raster(np.arange(30)), CUTOFF_RULE="<3; 10..14")
    assert table(other)["net"] == pytest.approx(8 * 50 * 1000)


def test_tonnage_and_grade(run, raster):
    grade = raster(np.repeat([0.5, 1, 3], 10))
    outcome = run("volumes", THICKNESS=2, GRADE_RASTER=grade, DENSITY=2.5, GRADE_CUTOFFS="0; 1; 9", REPORT="r.html")
    found = {
        (row["quantity"], row["cutoff"]): row["mean"]
        for row in outcome.layer().getFeatures()
        if row["cutoff"] in (0, 1)
    }
    assert [found[name, cutoff] for cutoff in (0, 1) for name in ("tonnage", "grade")] == pytest.approx(
        [7.5e6, 1.5, 5e6, 2]
    )
    assert "Grade, by cutoff" in outcome.charts


def test_p90_is_the_low_case(run, tmp_path):
    stack = write_stack(tmp_path / "t.tif", np.arange(101.0)[::-1], Grid.covering((0, 0, 10, 10), 5))
    outcome = run("volumes", THICKNESS_RASTER=stack, OUTPUT_REALIZATIONS="all.csv", REPORT="r.html")
    assert [outcome.results[name] for name in ("P90", "P50", "P10", "MEAN")] == pytest.approx([1000, 5000, 9000, 5000])
    assert table(outcome, "P90_q10")["gross"] == pytest.approx(1000)
    assert list(map(float, outcome.column("gross_m3", "OUTPUT_REALIZATIONS"))) == list(range(10_000, -1, -100))
    curve = outcome.charts["Exceedance curve"]["traces"][0]
    assert np.interp(1000, curve["x"], curve["y"]) == pytest.approx(90)


def test_stacks_of_one_seed_are_not_correlated(run):
    shared = {"MODEL_TEXT": "0.0004 spherical(300)", "EXTENT": "0,200,0,200", "CELL_SIZE": 25, "CRS": UTM}

    def stack(mean, count=400):
        return run("simulate", MEAN=mean, REALIZATIONS=count, OUTPUT=f"{mean}_{count}.tif", **shared).results["OUTPUT"]

    def correlation(**options):
        outcome = run("volumes", THICKNESS_RASTER=stack(5), OUTPUT_REALIZATIONS="all.gpkg", **options)
        gross, pore = (np.array(outcome.column(name, "OUTPUT_REALIZATIONS")) for name in ("gross_m3", "pore_m3"))
        return np.corrcoef(gross, pore / gross)[0, 1], outcome

    assert abs(correlation(POROSITY_RASTER=stack(0.2))[0]) < 0.15
    assert abs(correlation(POROSITY_RASTER=stack(0.2, 398))[0]) < 0.15
    faked, outcome = correlation(POROSITY_RASTER=stack(0.2), KEEP_PAIRS=True)
    assert faked > 0.99 and outcome.warned("fakes a correlation")


def test_a_stack_computed_from_another_stays_in_step(run):
    porosity = run("simulate", INPUT=point_layer(), FIELD="por", CELL_SIZE=100, REALIZATIONS=12).results["OUTPUT"]
    strength = run("geomechanics", INPUT=porosity, PROPERTY=1).results["OUTPUT"]
    limit = 110 * 0.98 * np.exp(-3.867 * 0.15)
    by_modulus = run("volumes", POROSITY_RASTER=porosity, THICKNESS=1, CUTOFF_RASTER=strength, CUTOFF_RULE=f"<{limit}")
    assert by_modulus.results["MEAN"] == pytest.approx(
        run("volumes", POROSITY_RASTER=porosity, THICKNESS=1, POROSITY_CUTOFF=0.15).results["MEAN"]
    )


@pytest.mark.slow
def test_p90_to_p10_holds_the_true_volume_four_times_in_five(run, tmp_path):
    model, grid, inside = parse_model("0.1 nugget + 0.9 spherical(500)"), Grid.covering((0, 0, 1000, 1000), 125), []
    for seed in range(100):
        generator, inputs, truth = np.random.default_rng(seed), {}, 125.0**2
        points = np.vstack([generator.uniform(0, 1000, (12, 2)), grid.centers()])
        factor = np.linalg.cholesky(covariances(model, points, points))
        for name, mean, deviation in (("THICKNESS", 20, 4), ("POROSITY", 0.2, 0.04)):
            values = mean + deviation * factor @ generator.standard_normal(len(points))
            options = {"MODEL_TEXT": str(model.with_sill(deviation**2)), "TRANSFORM": 1, "MEAN": mean, "SEED": seed}
            wells = table_of(Wells(points[:12], values[:12]), tmp_path)
            outcome = run(
                "simulate",
                INPUT=wells,
                FIELD="por",
                EXTENT="0,1000,0,1000",
                CELL_SIZE=125,
                REALIZATIONS=60,
                OUTPUT=f"{name}.tif",
                **options,
            )
            inputs[f"{name}_RASTER"], truth = outcome.results["OUTPUT"], truth * values[12:]
        results = run("volumes", OUTPUT="memory:", **inputs).results
        inside.append(results["P90"] < truth.sum() < results["P10"])
    assert np.mean(inside) == pytest.approx(0.8, abs=0.08)  # two standard errors


def test_gaps_are_counted_and_markers_are_no_thickness(run, raster):
    outcome = run("volumes", POROSITY_RASTER=raster(0.25), THICKNESS_RASTER=raster(np.repeat([4, -999.25, 4], 10)))
    assert table(outcome)["pore"] == pytest.approx(1e6)
    assert outcome.warned("66.7 % of the area of POROSITY") and outcome.warned("marker")


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({}, "Give the thickness"),
        ({"THICKNESS": 5, "CONTACT": 2000}, "Give the top"),
        ({"THICKNESS": -5}, "nowhere above 0"),
        ({"THICKNESS": 5, "TOP": 1, "BASE": 2}, "two of"),
        ({"THICKNESS": 5, "POROSITY": 0.2}, "both as a number"),
        ({"THICKNESS": 5, "FORMATION_VOLUME_FACTOR": 1.2}, "needs WATER_SATURATION"),
        ({"THICKNESS": 5, "WATER_SATURATION": 0.2, "FORMATION_VOLUME_FACTOR": 0}, "above 0"),
        ({"THICKNESS": 5, "WATER_SATURATION": 1.2}, "neither a fraction"),
        ({"THICKNESS": 5, "GRADE": 1, "DENSITY": 2650}, "t/m³"),
        ({"THICKNESS": 5, "MAP_UNIT": 2}, "not the unit chosen"),
    ],
)
def test_bad_input(run, raster, options, words):
    with pytest.raises(QgsProcessingException, match=words):
        run("volumes", POROSITY_RASTER=raster(0.2), **options)


def test_no_vertical_unit_is_guessed_on_a_map_in_feet(run, raster):
    with pytest.raises(QgsProcessingException, match="THICKNESS_UNIT"):
        run("volumes", THICKNESS_RASTER=raster(10, FEET))


def test_canceled_volumes_write_nothing(run, tmp_path):
    stack, log = write_stack(tmp_path / "t.tif", np.ones(9), Grid.covering((0, 0, 10, 10), 5)), Log()
    log.progressChanged.connect(lambda _: log.cancel())
    with pytest.raises(QgsProcessingException, match="Canceled"):
        run("volumes", log, THICKNESS_RASTER=stack, REPORT="r.html")
    assert [path.name for path in tmp_path.iterdir()] == ["t.tif"]


def test_a_name_in_feet_does_not_pass_its_unit_to_other_inputs(run, tmp_path):
    thickness = write_raster(tmp_path / "thickness_ft.tif", np.full((1, 2), 10.0), 0, 100, 100, "EPSG:32631")
    assert run("volumes", THICKNESS_RASTER=thickness).results["P50"] == pytest.approx(2e5 * 0.3048)
    with pytest.raises(QgsProcessingException, match="nothing tells that of TOP, CONTACT"):
        run("volumes", THICKNESS_RASTER=thickness, TOP=2000, CONTACT=2002)


def test_the_share_outside_the_wells_follows_a_stack_into_another_crs(run, tmp_path):
    corners = np.array([[0, 0], [500, 0], [0, -600], [500, -600], [200, -200], [300, -400]]) + np.array([WEST, NORTH])
    wells = point_layer(corners, np.linspace(0.1, 0.2, 6))
    grid = {"EXTENT": f"{WEST},{WEST + 1000},{NORTH - 1000},{NORTH}", "CELL_SIZE": 20, "REALIZATIONS": 4}
    made = run("simulate", INPUT=wells, FIELD="por", MODEL_TEXT="1 spherical(300)", **grid).results["OUTPUT"]
    paths = [str(tmp_path / f"{name}.tif") for name in ("warped", "assigned", "clipped", "moved")]
    gdal.Warp(paths[0], made, dstSRS="EPSG:4326")
    gdal.Translate(paths[1], made, outputSRS="EPSG:32632")
    gdal.Translate(paths[2], made, projWin=[WEST + 200, NORTH, WEST + 1000, NORTH - 1000])
    gdal.Translate(paths[3], made, outputBounds=[0, 1000, 1000, 0])
    outcomes = [
        run("volumes", THICKNESS=10, CUTOFF_RASTER=each, CUTOFF_RULE=">0", REPORT=f"{index}.html")
        for index, each in enumerate([made, *paths])
    ]
    assert [each.results["OUTSIDE_WELLS"] for each in outcomes[:4]] == pytest.approx([0.7, 0.7, 0.7, 0.775], abs=0.01)
    assert outcomes[0].warned("70 % of the volume") and "70\u00a0% of the volume" in outcomes[0].page
    assert outcomes[4].results["OUTSIDE_WELLS"] is None and "is unknown" in outcomes[4].page
    assert table(outcomes[4], "outside_wells")["gross"] == NULL


def test_distributions_reach_the_tables_and_the_report(run, raster):
    text = "THICKNESS=uniform(10, 20); WATER_SATURATION=triangular(0.2, 0.25, 0.4); GRADE=uniform(1, 2)"
    inputs = {"POROSITY_RASTER": raster(0.25), "DISTRIBUTIONS": text, "FORMATION_VOLUME_FACTOR": 1.2, "DENSITY": 2}
    outcome = run("volumes", OUTPUT_REALIZATIONS="all.gpkg", REPORT="r.html", **inputs)
    assert table(outcome, "P90_q10")["gross"] == pytest.approx(1.5e6 * 11, rel=1e-3)
    thickness, saturation, oil = (
        np.array(outcome.column(name, "OUTPUT_REALIZATIONS"))
        for name in ("THICKNESS", "WATER_SATURATION", "oil_in_place_stb")
    )
    assert oil == pytest.approx(1.5e6 * thickness * 0.25 * (1 - saturation) / 1.2 * 6.289811)
    assert outcome.charts["Tornado chart"]["traces"][-1]["labels"][0] == "Thickness"
    assert "triangular(0.2, 0.25, 0.4)" in outcome.page
    assert run("volumes", SEED=2, **inputs).results["P50"] == pytest.approx(outcome.results["P50"])
    with pytest.raises(QgsProcessingException, match="both as a map"):
        run("volumes", THICKNESS=1, POROSITY_RASTER=raster(0.2), DISTRIBUTIONS="POROSITY=uniform(0.1, 0.2)")

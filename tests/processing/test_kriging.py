import numpy as np
import pytest
from qgis.core import (
    QgsPointXY,
    QgsProcessingException,
)

from wellgrid.core import Grid, Wells, krige, parse_model
from wellgrid.tests.processing.support import (
    GSTAT_MODEL,
    POINTS,
    POROSITY,
    RAW_MODEL,
    crs_transform,
    line_layer,
    memory_layer,
    point_layer,
    table_of,
    write_raster,
    write_table,
)
from wellgrid.tests.support import gaussian_wells, gslib_cluster

WELLS = Wells(POINTS, POROSITY)
COMMON = {"FIELD": "por", "MODEL_TEXT": RAW_MODEL, "EXTENT": "0,1000,0,1000", "CELL_SIZE": 100}
CENTERS = "targets <- expand.grid(x = seq(50, 950, 100), y = seq(950, 50, -100)); coordinates(targets) <- ~ x + y"


def assert_equals_gstat(maps, expected, deviation):
    np.testing.assert_allclose(maps["estimate"].ravel(), expected[:, 0], rtol=0, atol=1e-6 * deviation)
    np.testing.assert_allclose(
        maps["stddev"].ravel().astype(float) ** 2, expected[:, 1], rtol=0, atol=1e-6 * deviation**2
    )


@pytest.mark.parametrize("neighbors", [0, 12])
@pytest.mark.parametrize(
    ("parameters", "call"),
    [
        ({}, "v ~ 1"),
        ({"METHOD": 1, "MEAN": 0.14}, "v ~ 1, beta = 0.14"),
        ({"METHOD": 2}, "v ~ x + y"),
        ({"METHOD": 3}, "v ~ I(x * y)"),
        ({"BLOCK": True}, "v ~ 1, block = expand.grid(x = (1:4 - 2.5) * 25, y = (1:4 - 2.5) * 25)"),
        ({"BLOCK_SIZE": "300; 40", "DISCRETIZATION": 2}, "v ~ 1, block = expand.grid(x = c(-75, 75), y = c(-10, 10))"),
        ({"ERROR_FIELD": "error"}, "v ~ 1, weights = rep(1 / 0.01^2, 40)"),
    ],
)
def test_krige_equals_gstat(run, gstat, tmp_path, parameters, call, neighbors):
    arguments = (
        f"locations = wells, newdata = targets, model = {GSTAT_MODEL}, nmax = {neighbors or 'Inf'}, debug.level = 0"
    )
    code = f"{CENTERS}; result <- krige({call}, {arguments})@data"
    if parameters.get("METHOD") == 3:  # bilinear, so that sampling it loses nothing
        drift = np.outer(np.arange(1025, -50, -50), np.arange(-25, 1050, 50))
        parameters = {**parameters, "TREND_RASTER": write_raster(tmp_path / "drift.tif", drift, -50, 1050, 50)}
    table = table_of(WELLS, tmp_path, error=[0.01] * 40)
    assert_equals_gstat(
        run("krige", INPUT=table, NEIGHBORS=neighbors, **COMMON, **parameters).raster(), gstat(code, WELLS), 0.03
    )


def test_simple_kriging_equals_kt3d(run, data, tmp_path):
    wells, expected = gslib_cluster(data), np.loadtxt(data / "gslib_examples" / "kt3d_grid.out", skiprows=4)
    options = {"METHOD": 1, "MEAN": 2.302, "NEIGHBORS": 8, "RADIUS": 20, "EXTENT": "0,50,0,50", "CELL_SIZE": 1}
    maps = run(
        "krige", INPUT=table_of(wells, tmp_path), FIELD="por", MODEL_TEXT="0.2 nugget + 0.8 spherical(10)", **options
    ).raster()
    found = np.column_stack([maps["estimate"][::-1].ravel(), maps["stddev"][::-1].ravel() ** 2])
    distances = np.sort(
        np.linalg.norm(wells.coordinates - (np.indices((50, 50))[::-1].reshape(2, -1).T + 0.5)[:, None], axis=2)
    )
    untied = distances[:, 8] - distances[:, 7] > 1e-9
    np.testing.assert_allclose(found[untied], expected[untied], atol=7e-4)


def test_targets_as_a_layer_in_degrees_as_a_table_and_in_3d(run, tmp_path):
    wanted = np.array([[120.0, 340], [700, 650]])
    expected = krige(WELLS, wanted, parse_model(RAW_MODEL))["estimate"]
    to_degrees = crs_transform("EPSG:32631", "EPSG:4326")
    rows = [(to_degrees.transform(QgsPointXY(*point)).asWkt(), name) for point, name in zip(wanted, "AB")]
    layer = memory_layer("Point", "EPSG:4326", [*rows, ("", "C")], "field=plan:string")
    common = {"FIELD": "por", "MODEL_TEXT": RAW_MODEL, "OUTPUT": None, "OUTPUT_POINTS": "points.gpkg"}
    outcome = run("krige", INPUT=point_layer(), TARGETS=layer, **common)
    assert outcome.column("estimate", "OUTPUT_POINTS")[:2] == pytest.approx(expected, abs=1e-8)
    assert outcome.column("plan", "OUTPUT_POINTS") == ["A", "B", "C"]
    assert outcome.layer("OUTPUT_POINTS").crs().authid() == "EPSG:4326"
    table = write_table(tmp_path / "plan.csv", ["Easting", "Northing", "z"], [[*point, 3] for point in wanted])
    assert run("krige", INPUT=point_layer(), TARGETS=table, **common).column(
        "estimate", "OUTPUT_POINTS"
    ) == pytest.approx(expected)

    logs = Wells(np.column_stack([POINTS, np.arange(40) * 9]), POROSITY)
    expected = krige(logs, np.insert(wanted, 2, 3, axis=1), parse_model(RAW_MODEL))["estimate"]
    with_z = memory_layer("PointZ", "", [(f"POINTZ({x} {y} 3)", 0.0) for x, y in wanted])
    for targets in (table, with_z):
        outcome = run("krige", INPUT=table_of(logs, tmp_path), Z_FIELD="z", TARGETS=targets, **common)
        assert outcome.column("estimate", "OUTPUT_POINTS") == pytest.approx(expected)
    with pytest.raises(QgsProcessingException, match="targets need a Z"):
        run("krige", INPUT=table_of(logs, tmp_path), Z_FIELD="z", TARGETS=layer, **common)
    with pytest.raises(QgsProcessingException, match="Nothing was asked for"):
        run("krige", INPUT=point_layer(), **common)


def test_multi_gaussian_gives_the_bands_of_the_main_job_inside_a_boundary(run):
    boundary = memory_layer("Polygon", "EPSG:32631", [("POLYGON((0 0, 1000 0, 0 1000, 0 0))",)], "")
    common = {
        "INPUT": point_layer(),
        "FIELD": "por",
        "BOUNDARY": boundary,
        "CELL_SIZE": 50,
        "THRESHOLDS": ">0.14; 0.1..0.13",
    }
    kriged, simulated = run("krige", METHOD=4, **common).raster(), run("wellstomaps", **common).raster()
    assert kriged.names == simulated.names
    np.testing.assert_allclose(kriged["median"], simulated["median"], atol=1e-4)
    assert np.nanstd(kriged["P(>0.14)"] - simulated["P(>0.14)"]) < 0.5 / np.sqrt(1000)  # the noise of 1,000 pairs


def test_the_genetic_model_is_kriged_as_it_is(run):
    fit = run("fitgenetic", INPUT=point_layer(), FIELD="por", OUTPUT_MODEL="model.json").results
    outcome = run("krige", INPUT=point_layer(), FIELD="por", MODEL=fit["OUTPUT_MODEL"], CELL_SIZE=100)
    assert (outcome.results["OUTPUT_TEXT"], outcome.log.warnings) == (fit["OUTPUT_TEXT"], [])


def test_faults_in_pieces_and_in_another_crs_are_one_barrier(run):
    def kriged(faults):
        return run("krige", INPUT=point_layer(), FAULTS=faults, **COMMON).raster().values

    whole = kriged(line_layer("500 -900, 500 700"))
    np.testing.assert_allclose(kriged(line_layer("500 300, 500 -900", "500 300, 500 700")), whole, atol=1e-6)
    np.testing.assert_allclose(kriged(line_layer("500 9999100, 500 10000700", crs="EPSG:32731")), whole, atol=1e-6)
    assert np.abs(whole - kriged(None)).max() > 0.005
    assert run("krige", INPUT=point_layer(), FAULTS=line_layer("9e5 0, 9e5 9"), **COMMON).warned("No fault comes near")


def two_fields(folder, known=25, count=90):
    model = parse_model("0.05 nugget + 0.95 spherical(500)")
    first = gaussian_wells(model, count)
    root = np.linalg.cholesky(model.covariance(first.coordinates[:, None] - first.coordinates))
    primary, rest = (root @ np.random.default_rng(seed).standard_normal(count) for seed in (5, 6))
    second = 5000 - 400 * (0.9 * primary + np.sqrt(0.19) * rest)
    rows = [
        [*point, value if row < known else "", impedance if row != 3 else ""]
        for row, (point, value, impedance) in enumerate(zip(first.coordinates.tolist(), primary, second))
    ]
    return write_table(folder / "two.csv", ["x", "y", "por", "ai"], rows), first.with_values(primary)


@pytest.mark.parametrize("neighbors", [0, 9])
def test_cokriging_equals_gstat(run, gstat, tmp_path, neighbors):
    table, wells = two_fields(tmp_path)
    expected = gstat(
        f"""{CENTERS}; both <- read.csv("two.csv"); coordinates(both) <- ~ x + y; most <- {neighbors or "Inf"}
        g <- gstat(NULL, "a", por ~ 1, both[!is.na(both$por), ], model = vgm(0.9, "Sph", 500, 0.1), nmax = most)
        g <- gstat(g, "b", ai ~ 1, both[!is.na(both$ai), ], model = vgm(150000, "Sph", 500, 9000), nmax = most)
        g <- gstat(g, c("a", "b"), model = vgm(-320, "Sph", 500, -10))
        result <- predict(g, targets, debug.level = 0)@data[, 1:2]""",
        wells,
    )
    link = {"MODEL_TEXT": "0.1 nugget + 0.9 spherical(500)", "SECOND_SILLS": "9000; 150000", "CROSS_SILLS": "-10; -320"}
    outcome = run("cokrige", INPUT=table, SECOND_FIELD="ai", NEIGHBORS=neighbors, **{**COMMON, **link})
    assert_equals_gstat(outcome.raster(), expected, 1)
    with pytest.raises(QgsProcessingException, match="Term 2 is not valid"):
        run("cokrige", INPUT=table, SECOND_FIELD="ai", **{**COMMON, **link, "CROSS_SILLS": "-10; -400"})


@pytest.mark.parametrize("model", [None, "0.05 nugget + 0.95 spherical(500)"])
def test_a_fitted_coregionalization_is_valid_helps_and_can_be_given_back(run, tmp_path, model):
    table, truth = two_fields(tmp_path)
    common = {"INPUT": table, "FIELD": "por", "TARGETS": table, "OUTPUT": None, "OUTPUT_POINTS": "points.gpkg"}

    def estimates(outcome):
        return np.array(outcome.column("estimate", "OUTPUT_POINTS"))

    plain = estimates(run("krige", MODEL_TEXT=model, **common))
    fitted = run("cokrige", SECOND_FIELD="ai", MODEL_TEXT=model, **common)
    found, results = estimates(fitted), fitted.results
    shared = np.genfromtxt(table, delimiter=",", skip_header=1)[4:25, 2:]
    assert results["OUTPUT_CORRELATION"] == pytest.approx(np.corrcoef(shared.T)[0, 1], abs=0.1)
    assert np.std((found - truth.values)[25:]) < 0.7 * np.std((plain - truth.values)[25:])
    np.testing.assert_allclose(found[:25], truth.values[:25], atol=1e-6)
    link = {
        "MODEL_TEXT": results["OUTPUT_TEXT"],
        "SECOND_SILLS": results["OUTPUT_SECOND_SILLS"],
        "CROSS_SILLS": results["OUTPUT_CROSS_SILLS"],
    }
    np.testing.assert_allclose(estimates(run("cokrige", SECOND_FIELD="ai", **link, **common)), found, atol=1e-9)


def test_collocated_cokriging_is_cokriging_with_the_raster_at_the_wells_and_the_target(run, tmp_path):
    grid, model, link = Grid.covering((-100, -100, 1100, 1100), 100), parse_model(RAW_MODEL), -0.7
    raster = (grid.centers() @ [2.0, 1]).reshape(12, 12)
    path = write_raster(tmp_path / "seismic.tif", raster, -100, 1100, 100)
    maps = run("cokrige", INPUT=table_of(WELLS, tmp_path), SECONDARY=path, CORRELATION=link, **COMMON).raster()
    # The raster's spread over the wells and their margin, which is that of a plane on a rectangle.
    deviation = np.linalg.norm((np.ptp(POINTS, axis=0) + 0.1 * np.ptp(POINTS, axis=0).max()) * [2, 1]) / np.sqrt(12)
    targets = Grid.covering((0, 0, 1000, 1000), 100).centers()
    for target, estimate, stddev in zip(targets[::9], maps["estimate"].ravel()[::9], maps["stddev"].ravel()[::9]):
        points = np.vstack([POINTS, target])
        among = model.covariance(points[:, None] - points)
        matrix = np.block([[among[:40, :40], link * among[:40]], [link * among[:, :40], among]])
        drift = np.repeat(np.eye(2), [40, 41], axis=0)
        sides = np.r_[among[:40, 40], link * among[40], 1, 0]
        weights = np.linalg.solve(np.block([[matrix, drift], [drift.T, np.zeros((2, 2))]]), sides)
        assert estimate == pytest.approx(weights[:81] @ np.r_[POROSITY, 0.03 * points @ [2, 1] / deviation], abs=2e-4)
        assert stddev**2 == pytest.approx(model.sill - weights @ sides, rel=1e-5)


def test_indicator_kriging_equals_gstat_and_keeps_its_order(run, gstat):
    expected = gstat(
        f"{CENTERS}; result <- krige(I(v > 0.14) ~ 1, wells, targets, {GSTAT_MODEL}, debug.level = 0)@data", WELLS
    )
    alone = run("indicatorkrige", INPUT=point_layer(), THRESHOLDS="0.14", **COMMON).raster()
    np.testing.assert_allclose(alone["P(>0.14)"].ravel(), np.clip(expected[:, 0], 0, 1), atol=1e-6)
    thresholds = ">0.12; >0.13; <=0.13; >0.14; >0.17; 0.12..0.14; >0.9"
    outcome = run("indicatorkrige", INPUT=point_layer(), FIELD="por", THRESHOLDS=thresholds, CELL_SIZE=40)
    maps = outcome.raster()
    assert 0 <= maps.values.min() < maps.values.max() <= 1
    assert (np.diff([maps[f"P(>{each})"] for each in (0.12, 0.13, 0.14, 0.17, 0.9)], axis=0) <= 1e-7).all()
    np.testing.assert_allclose(maps["P(>0.13)"] + maps["P(<=0.13)"], 1, atol=1e-6)
    assert outcome.noted("out of order")
    assert outcome.warned("one side of 0.9")


@pytest.mark.parametrize(
    ("field", "chosen", "expected"), [("other", None, 1), ("z", None, 2), ("other", "other", 2)], ids=str
)
def test_the_z_of_targets_is_the_chosen_field_or_that_of_the_wells_or_their_own(run, field, chosen, expected):
    rows = [(f"POINT({x} {y})", x + y + z, z) for x in (0, 100) for y in (0, 100) for z in (1, 2)]
    wells = memory_layer("Point", "EPSG:32631", rows, "field=por:double&field=z:double")
    targets = memory_layer("PointZ", "EPSG:32631", [("POINT Z(0 0 1)", 2)], f"field={field}:double")
    given = {"INPUT": wells, "FIELD": "por", "Z_FIELD": "z", "MODEL_TEXT": "5000 spherical(300)", "OUTPUT": None}
    outcome = run("krige", TARGETS=targets, TARGET_Z_FIELD=chosen, OUTPUT_POINTS="at.gpkg", **given)
    assert outcome.column("estimate", "OUTPUT_POINTS") == pytest.approx([expected])

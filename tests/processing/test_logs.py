import re

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from wellgrid.core import Grid, parse_model
from wellgrid.core.diagnostics.ensemble_checks import GOOD_VARIOGRAM
from wellgrid.tests.processing.support import floats, memory_layer, write_raster, write_table

ROWS = [(1000.0, 2.40, 80.0), (1000.5, 2.32, None), (1001.0, 2.70, 60.0)]


def las(
    rows=ROWS,
    well="A-1",
    header="X.m 500 :\nY.m 900 :\nEKB.m 30 :\n",
    curves="DEPT.M :\nRHOB.G/C3 :\nDT.US/F :\n",
    joint=" ",
    wrap="NO",
    null=-999.25,
):
    data = "".join(joint.join(str(null if value is None else value) for value in row) + "\n" for row in rows)
    return f"~V\nVERS. 2.0 :\nWRAP. {wrap} :\n~W\nNULL. -999.25 :\nWELL. {well} : WELL\n{header}~C\n{curves}~A\n{data}"


def imported(run, folder, content, **parameters):
    (folder / "log.las").write_bytes(content.encode() if isinstance(content, str) else content)
    return run("importlas", INPUT=folder / "log.las", **parameters)


METRIC = [(depth, 1000 * density, sonic and sonic / 0.3048) for depth, density, sonic in ROWS]
VARIANTS = {
    "clean": las(),
    "wrapped": las(joint="\n", wrap="YES"),
    "commas": las(joint=","),
    "commas and spaces": las(joint=", "),
    "decimal commas": re.sub(r"(?<=\d)\.(?=\d)", ",", las()).replace("2,0 :", "2.0 :"),
    "tabs and CRLF": las(joint="\t").replace("\n", "\r\n") + "\x1a",
    "descending": las(ROWS[::-1]),
    "undeclared null": las(null=-9999),
    "touching": las().replace(" -999.25\n1001", "-999.25\n1001"),
    "metric": las(METRIC, curves="DEPT.M :\nZDEN.K/M3 :\nAC.US/M :\n"),
    "wrong unit": las([(row[0], own[1], row[2]) for row, own in zip(ROWS, METRIC)]),
    "feet": las([(depth / 0.3048, *rest) for depth, *rest in ROWS], curves="DEPT.FT :\nrhob.g/cm3 :\ndtco.us/ft :\n"),
    "code page": las(METRIC, curves="DEPT.M : Profundidad ñ\nRHOB.kg/m³ :\nDT.µs/m :\n").encode("cp1252"),
    "utf-16": las().encode("utf-16"),
}


@pytest.mark.parametrize("variant", VARIANTS)
def test_every_spelling_of_a_file_gives_the_same_samples(run, tmp_path, variant):
    outcome = imported(run, tmp_path, VARIANTS[variant])
    expected = [
        [depth, 30 - depth, density, sonic or np.nan, max((2.65 - density) / 1.65, 0)] for depth, density, sonic in ROWS
    ]
    np.testing.assert_allclose(floats(outcome, "md", "z", "density", "sonic", "porosity"), expected, atol=1e-9)
    assert next(outcome.layer().getFeatures()).geometry().asWkt(3).endswith("Z (500 900 -970)")
    assert bool(outcome.log.warnings) == (variant in ("undeclared null", "wrong unit"))
    assert outcome.noted("converted from") == (variant in ("metric", "feet", "code page"))


ENCODINGS = {"utf8": "utf-8", "16le": "utf-16-le", "16be": "utf-16-be"}


def test_every_depth_indexed_example_of_the_standard_reads(run, data):
    paths = sorted((data / "las_cwls_examples").rglob("*.las"))
    assert len(paths) == 16
    for path in paths:
        if "based" in path.name:
            with pytest.raises(QgsProcessingException, match="which is no depth"):
                run("importlas", INPUT=path)
            continue
        text = path.read_text(next((code for end, code in ENCODINGS.items() if end in path.name), "latin-1"))
        names = re.findall(
            r"^\s*([^#\s~][^.\s]*)\s*\.", re.search(r"~C.*?\n(.*?)~", text, re.DOTALL).group(1), re.MULTILINE
        )
        if "curve_api" in path.name:  # its values are those of the labels, and not of its ~Curve
            names = text.split("~A")[1].split("\n")[0].split()
        rows = np.array(text.split("~A")[1].split("\n", 1)[1].split(), dtype=float).reshape(-1, len(names))
        rows = np.where(rows == -999.25, np.nan, rows)[np.argsort(rows[:, 0])]
        outcome = run("importlas", INPUT=path)
        found = floats(outcome, *outcome.layer().fields().names()[-len(names) + 1 :])
        factors = [{"RHOB": 1e-3, "DT": 0.3048 if "US/M" in text else 1}.get(name, 1) for name in names[1:]]
        np.testing.assert_allclose(found, rows[:, 1:] * factors, err_msg=path.name)
        np.testing.assert_allclose(outcome.column("md"), rows[:, 0])
        assert outcome.warned("no geometry")
        layer = outcome.layer()
        assert [feature.geometry().isEmpty() for feature in layer.getFeatures()] == [True] * len(rows), path.name


def test_a_bad_file_is_named_and_costs_only_itself(run, tmp_path):
    files = {"good": las(well="007"), "short": las().replace("2.32 ", ""), "empty": "", "lidar": "LASF\0\0"}
    (tmp_path / "logs").mkdir()
    for name, text in files.items():
        (tmp_path / "logs" / f"{name}.LAS").write_text(text)
    outcome = run("importlas", INPUT=tmp_path / "logs")
    assert outcome.column("well") == ["007"] * 3
    assert all(
        map(
            outcome.warned,
            ("short.LAS was left out. Line 16 has 2 values", "empty.LAS was left out", "lidar point cloud"),
        )
    )


def test_heads_and_surveys_place_a_well_in_a_crs_of_feet(run, tmp_path):
    heads = memory_layer(
        "Point", "EPSG:32056", [("POINT(800000 950000)", "a_1", 100.0)], "field=name:string&field=KB_ft:double"
    )
    surveys = write_table(
        tmp_path / "surveys.csv",
        ["hole", "MD", "Inc", "Azi"],
        [["A 1", 0, 30, 90], ["A 1", 2000, 30, 90], ["B", 0, 0, 0]],
    )
    outcome = imported(run, tmp_path, las(), WELL_HEADS=heads, SURVEYS=surveys)
    assert floats(outcome, "x", "y", "z")[0] == pytest.approx(
        [800_000 + 500 / 0.3048, 950_000, 30.48 - 1000 * np.sqrt(0.75)], abs=0.01
    )
    assert outcome.layer().crs().authid() == "EPSG:32056"


def test_degrees_in_the_header_and_position_curves_with_gaps(run, tmp_path):
    outcome = imported(run, tmp_path, las(header="LATI.DEG 45 30 00 S :\nLONG.DEG -68.25 :\n"))
    assert (floats(outcome, "x", "y")[0].tolist(), outcome.layer().crs().authid()) == ([-68.25, -45.5], "EPSG:4326")
    rows = [
        (10, None, None, None, 5),
        (11, 500, 90, -7, 5),
        (12, None, None, None, 7),
        (13, 502, 92, -8, 7),
        (15, 502, 92, -10, 7),
    ]
    text = las(rows, curves="DEPT.M :\nx_loc._ :\ny_loc._ :\nz_loc._ :\nLITH. :\n")
    assert floats(imported(run, tmp_path, text), "x", "z")[:3].tolist() == [[500, -6], [500, -7], [501, -7.5]]
    assert floats(imported(run, tmp_path, text, STEP=7), "md", "x", "LITH").tolist() == [
        [11.5, 500.75, 5],
        [15, 502, 7],
    ]


def lateral(curve, start, end):
    rows = [(2500 + 100 * step, start + (end - start) * step / 10) for step in range(11)]
    return {"rows": rows, "curves": f"DEPT.M :\n{curve}.M :\n"}


def offsets(east, north):
    return {"rows": [(1000, 100, 200), (1001, 100, 200)], "curves": f"DEPT.M :\n{east}.M :\n{north}.M :\n"}


FAR = "X.m 500000 :\nY.m 6000000 :\n"


@pytest.mark.parametrize(
    ("content", "position", "warning"),
    [
        (lateral("TVDSS", 1550, 1545), [500, 900, -1550], None),
        (lateral("TVDSS", -1550, -1555), [500, 900, -1550], None),
        (lateral("TVDSS", 800, 800), [500, 900, -800], None),
        (lateral("z_loc", -1550, -1545), [500, 900, -1550], None),
        ({**lateral("TVDSS", 200, 195), "header": FAR + "EKB.m 1600 :\n"}, [5e5, 6e6, -200], "counts up or down"),
        ({**offsets("X", "Y"), "header": FAR + "EKB.m 30 :\n"}, [500_100, 6_000_200, -970], None),
        (offsets("EAST", "NORTH"), [600, 1100, -970], None),
        (offsets("X", "Y"), [100, 200, -970], None),  # within reach of the header's position
        ({"curves": "TVDSS.M :\nRHOB.G/C3 :\nDT.US/F :\n"}, [500, 900, -1000], "md holds vertical depths"),
        ({"header": FAR + "EKB.  100 FT :\n"}, [5e5, 6e6, -969.52], None),
        ({"header": FAR + "EKB.m 1,250 :\n"}, [5e5, 6e6, 250], None),
        ({"header": FAR + "EREF.m 0 :\nEKB.m 250 :\n"}, [5e5, 6e6, -750], "EREF, EKB disagree"),
        ({"header": FAR + "EPD.m 295 :\nAPD.m 5 :\nEGL.m 295 :\n"}, [5e5, 6e6, -700], None),
        ({"header": "X.ft 500 :\nY.ft 900 :\nEKB.m 30 :\n"}, [500, 900, -970], "X and Y are in ft"),
        ({"header": "LATI.DEG 54 : NORTH\nLONG.DEG 1.5 : LONGITUDE WEST\nEKB.m 30 :\n"}, [-1.5, 54, -970], "WGS 84"),
        ({"rows": [(-9, 2.4, 80), (-8, 2.4, 80)]}, [500, 900, 39], "All depths are negative"),
    ],
)
def test_laterals_offsets_and_odd_headers_land_where_they_are(run, tmp_path, content, position, warning):
    outcome = imported(run, tmp_path, las(**content))
    assert floats(outcome, "x", "y", "z")[0] == pytest.approx(position)
    assert outcome.warned(warning) if warning else not outcome.log.warnings


def test_a_log_in_vertical_depth_takes_no_survey(run, tmp_path):
    surveys = write_table(tmp_path / "surveys.csv", ["hole", "MD", "Inc", "Azi"], [["A-1", 0, 60, 90]])
    outcome = imported(run, tmp_path, las().replace("DEPT", "TVD"), SURVEYS=surveys)
    assert outcome.warned("needs measured depths")
    assert np.isnan(floats(outcome, "x", "z")).all()


def test_impossible_readings_stay_out_of_the_standard_fields(run, tmp_path):
    rows = [(depth, 9.99 if depth == 5 else 0.2, 0 if depth == 7 else 2.3) for depth in range(30)]
    outcome = imported(run, tmp_path, las(rows, curves="DEPT.M :\nPHIE.V/V :\nRHOB.G/C3 :\n"))
    assert np.argwhere(np.isnan(floats(outcome, "porosity", "density", "PHIE"))).tolist() == [[5, 0], [7, 1]]
    assert outcome.warned("Impossible values of PHIE")


def test_picks_in_meters_meet_logs_in_feet(run, tmp_path):
    logs = imported(run, tmp_path, las(), DEPTH_UNIT=1, OUTPUT="feet.gpkg").results["OUTPUT"]
    tops = write_table(tmp_path / "tops.csv", ["well", "top_m", "base_m", "low"], [["A-1", 1000, 1001, 3290]])
    zone = {"INPUT": logs, "FIELD": "density", "Z_FIELD": "z_ft", "WELL_FIELD": "well", "PICKED_IN": "md_ft"}
    outcome = run("zoneaverage", TOPS=tops, TOP="top_m", BASE="base_m", CUTOFF=">2400", **zone)
    assert outcome.column("thickness") == pytest.approx([1 / 0.3048])
    assert outcome.warned("No sample passes the cutoff")
    assert run("zoneaverage", TOPS=tops, TOP="top_m", BASE="low", **zone).warned("only one names it")


def samples(folder):
    """A: even steps and a gap. B: deviated, at 2 m of hole for each meter of depth. C: no tops."""
    rows = [
        ["A", 0, 0, -depth, depth, 0.1 if depth < 105 else 0.3]
        for depth in np.arange(95.5, 120)
        if not 107 < depth < 109
    ]
    rows += [["B", 100 + depth, 0, -depth / 2, depth, depth / 1000] for depth in np.arange(190.0, 260)]
    rows += [["C", 50, 80, -depth, depth, 0.2] for depth in (100, 101)]
    return {
        "INPUT": write_table(folder / "samples.csv", ["well", "x", "y", "z", "md", "por"], rows),
        "Z_FIELD": "z",
        "WELL_FIELD": "well",
    }


WIDE = ["name", "upper", "lower"], [["a", 100, 110.25], ["B", 200, 240]]
LONG = (
    ["API", "Formation", "MD"],
    [["A", "upper", 100], ["A", "lower", 110.25], ["B", "upper", 200], ["B", "lower", 240], ["B", "other", 5]],
)


@pytest.mark.parametrize("tops", [WIDE, LONG])
def test_zone_averages_equal_a_hand_calculation(run, tmp_path, tops):
    zone = {"TOPS": write_table(tmp_path / "tops.csv", *tops), "TOP": "upper", "BASE": "lower", "PICKED_IN": "md"}
    outcome = run("zoneaverage", FIELD="por", CUTOFF=">0.2", **samples(tmp_path), **zone)
    found = floats(outcome, "top", "thickness", "logged", "mean", "ntg", "net", "net_mean")
    assert found[0] == pytest.approx(
        [-100, 10.25, 8.25 / 10.25, (0.5 + 3.25 * 0.3) / 8.25, 3.25 / 8.25, 10.25 * 3.25 / 8.25, 0.3]
    )
    assert found[1, :5] == pytest.approx([-100, 20, 1, 0.22, 39.5 / 40])
    assert [feature.geometry().asPoint().x() for feature in outcome.layer().getFeatures()] == pytest.approx([0, 320])
    assert outcome.warned("have no top or no base: 1 (C)")


def test_zones_between_depths_and_their_mistakes(run, tmp_path):
    common = {"FIELD": "por", **samples(tmp_path)}
    assert run("zoneaverage", TOP="-100", BASE="-104", **common).column("mean") == pytest.approx([0.1, 0.204, 0.2])
    for zone, words in (
        ({"TOP": "100", "BASE": "104"}, "same unit, datum and sign"),
        ({"TOP": "Brent", "BASE": "-104"}, "no number, no field"),
        ({}, "Give one of TOP"),
    ):
        with pytest.raises(QgsProcessingException, match=words):
            run("zoneaverage", **zone, **common)


@pytest.mark.parametrize("method", range(3))
def test_stratigraphic_positions_go_there_and_back_for_points_and_stacks(run, tmp_path, method):
    grid = Grid.covering((-100, -100, 400, 100), 50)
    tops = (-98 - grid.centers()[:, 0] / 100).reshape(4, 10)
    surfaces = {
        "TOP_RASTER": write_raster(tmp_path / "top.tif", tops, -100, 100, 50),
        "BASE_RASTER": write_raster(tmp_path / "base.tif", 0 * tops - 118, -100, 100, 50),
    }
    there = run("stratigraphic", METHOD=method, **samples(tmp_path), **surfaces)
    x, z = (np.array(there.column(name), dtype=float) for name in "xz")
    below, thickness = -98 - x / 100 - z, 20 - x / 100
    expected = np.where((below >= 0) & (z >= -118), (below / thickness, below, thickness - below)[method], np.nan)
    np.testing.assert_allclose(floats(there, "position")[:, 0], expected, atol=1e-5)
    back = run(
        "stratigraphic",
        INPUT=there.results["OUTPUT"],
        Z_FIELD="position",
        TOP="zone_top",
        BASE="zone_base",
        METHOD=method,
        INVERSE=True,
        OUTPUT="back.gpkg",
    )
    np.testing.assert_allclose(floats(back, "true_z")[:, 0], z + 0 * expected, atol=1e-9)

    layers = {"Z_MIN": 0, "Z_MAX": 22 if method else 1, "LAYERS": 11, "TEMPLATE": surfaces["TOP_RASTER"]}
    flat = run("simulate", MODEL_TEXT="1 nugget", REALIZATIONS=2, **layers)
    level = run(
        "truedepth", INPUT=flat.results["OUTPUT"], METHOD=method, Z_MIN=-120, Z_MAX=-95, LAYERS=25, **surfaces
    ).raster()
    mistaken = run("truedepth", INPUT=flat.results["OUTPUT"], METHOD=1, TOP=-770, BASE=802, OUTPUT="mistaken.tif")
    assert mistaken.warned("opposite signs")
    assert mistaken.warned("the rest is NoData")
    source, found = flat.raster().values.reshape(2, 11, 4, 10), level.values.reshape(2, 25, 4, 10)
    for layer, column in np.ndindex(25, 10):
        top, at = tops[0, column], -119.5 + layer
        position = ((top - at) / (top + 118) * 22, top - at, at + 118)[method]
        wanted = source[:, int(position / 2), :, column] if -118 <= at <= top else np.full((2, 4), np.nan)
        np.testing.assert_array_equal(found[:, layer, :, column], wanted)


@pytest.mark.slow
def test_ccg_in_stratigraphic_coordinates_reproduces_its_variograms(run, data, tmp_path):
    folder = data / "ccg_reservoir_3d"
    logs = np.loadtxt(folder / "reservoir_data.dat", skiprows=13)[:, [0, 1, 2, 5, 7]]
    tops = np.loadtxt(folder / "reservoir_surface.dat", skiprows=8)[:, [0, 3, 5]]
    zone = {
        "TOPS": write_table(tmp_path / "tops.csv", ["hole", "top", "base"], tops.tolist()),
        "TOP": "top",
        "BASE": "base",
    }
    source = write_table(tmp_path / "logs.csv", ["hole", "x", "y", "z", "phi"], logs.tolist())
    flat = run("stratigraphic", INPUT=source, Z_FIELD="z", WELL_FIELD="hole", **zone).results["OUTPUT"]
    wells = {"INPUT": flat, "FIELD": "phi", "Z_FIELD": "position", "WELL_FIELD": "hole"}
    stack = run(
        "simulate", CELL_SIZE=25, Z_MIN=0, Z_MAX=1, LAYERS=50, REALIZATIONS=8, OUTPUT_MODEL="model.json", **wells
    ).results
    check = run("checkensemble", STACK=stack["OUTPUT"], REPORT="check.html", **wells)
    assert check.results["VARIOGRAM_ERROR"] < GOOD_VARIOGRAM
    assert "no CRS" in check.page
    assert check.results["HISTOGRAM_ERROR"] < 0.05
    assert len(check.charts) == 5
    for title in ("down the well", *(name for name in check.charts if name.startswith("azimuth"))):
        traces = {trace["name"]: trace for trace in check.charts[title]["traces"]}
        mean, measured = traces["their mean"], traces["wells"]
        near = [index for index, x in enumerate(measured["x"]) if mean["x"][0] <= x <= mean["x"][-1] / 2]
        gaps = np.interp(measured["x"], mean["x"], mean["y"]) - measured["y"]
        assert np.sqrt(np.mean(gaps[near] ** 2)) < 0.1
    hidden = run("crossvalidate", MODEL=stack["OUTPUT_MODEL"], **wells)
    assert hidden.noted("Whole wells were hidden, 230 in all")
    assert 0.77 < hidden.results["COVERAGE_80"] < 0.83
    assert parse_model(stack["OUTPUT_TEXT"]).main_anisotropy.ranges[2] < 0.5

"""Tables of wells in the forms that regulators and modeling programs export."""

import csv
import re

import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from wellgrid import core
from wellgrid.tests.processing.jobs import ON_WELLS, job, rows_of
from wellgrid.tests.processing.support import MODEL, POINTS, POROSITY, write_table


def written(folder, text):
    (folder / "wells.csv").write_text(text, encoding="utf-8")
    return folder / "wells.csv"


@pytest.mark.parametrize(
    ("case", "crs", "x", "y"),
    [
        ("comma_table_with_bar_or_semicolon_in_text", "EPSG:23031", "easting", "northing"),
        ("hemisphere_letter_columns", "EPSG:4230", "longitude", "latitude"),
        ("words_in_remarks_taken_as_header", "EPSG:23031", "posEwUtm", "posNsUtm"),
    ],
)
def test_text_in_the_cells_misleads_neither_delimiter_nor_header(run, cases, case, crs, x, y):
    path = cases / case / "wells.csv"
    expected = [[float(row[x]), float(row[y])] for row in csv.DictReader(path.read_text().splitlines())]
    for fields in ({}, {"X_FIELD": x, "Y_FIELD": y}):
        outcome = run("importwells", INPUT=path, CRS=crs, **fields)
        assert np.array(outcome.points()).tolist() == expected and len(expected) == 8 and not outcome.log.warnings


@pytest.mark.parametrize("delimiter", ",;\t|")
@pytest.mark.parametrize("header", [("x", "y"), ("a", "b")])
@pytest.mark.parametrize("remark", ["oil; gas; 3", "a|1|2|3|4|5", "1,2,3,4,5", "x 40 y 90 east north", "N"])
def test_remarks_of_any_kind_with_any_delimiter(tmp_path, feedback, delimiter, header, remark):
    with open(tmp_path / "wells.txt", "w", newline="") as file:
        rows = [[f"Well {row}", 10.5 * row, 7 + row, remark, "E"] for row in range(5)]
        csv.writer(file, delimiter=delimiter).writerows([["well", *header, "remark", "flank"], *rows])
    table = core.read_table(tmp_path / "wells.txt", feedback=feedback)
    assert table[header[1]].tolist() == [7, 8, 9, 10, 11] and table["remark"] == [remark] * 5
    assert not feedback.warnings


def test_geoeas_names_with_units_and_descriptions(run, cases):
    path = cases / "coordinate_names_not_guessed" / "wells.dat"
    expected, outcome = np.loadtxt(path, skiprows=5), run("importwells", INPUT=path)
    assert np.array(outcome.points()).tolist() == expected[:, :2].tolist() and len(expected) == 16
    assert outcome.column("Por") == expected[:, 2].tolist() and not outcome.log.warnings
    assert run("describe", INPUT=path, FIELD="Por").results["MEAN"] == pytest.approx(expected[:, 2].mean())


def test_geoeas_descriptions_may_hold_numbers_and_keep_their_unit(tmp_path):
    names = "East\tfrom the corner of section 12\nNorth\tfrom the same corner\nPay ft sand with 8 to 30 percent\n"
    wells = core.read_wells(written(tmp_path, f"Field\n3\n{names}1 2 30\n4 5 60\n"), "Pay")
    assert wells.coordinates.tolist() == [[1, 2], [4, 5]] and wells.metadata.field_unit == "ft"


def test_petrel_well_tops(run, cases):
    path = cases / "petrel_header_block" / "tops.txt"
    expected, outcome = (
        np.loadtxt(path, skiprows=11, usecols=range(4)),
        run("importwells", INPUT=path, CRS="EPSG:32631"),
    )
    assert outcome.layer().fields().names() == ["fid", "X", "Y", "Z", "MD", "Surface", "Well"]
    assert np.array(outcome.points()).tolist() == expected[:, :2].tolist() and not outcome.log.warnings
    assert outcome.column("Well") == [f"B {row}" for row in range(8)]
    assert run("describe", INPUT=path, FIELD="Z").results["MEAN"] == pytest.approx(expected[:, 2].mean())


@pytest.mark.parametrize("delimiter", " \t,")
def test_petrel_well_heads_with_typed_attributes_and_feet(tmp_path, feedback, delimiter):
    names = [
        "Name",
        "UWI",
        "Surface X",
        "Surface Y",
        "Latitude",
        "TD (MD)",
        "Bottom hole X",
        "Bottom hole Y",
        "FLOAT,Pay",
    ]
    top = "# Petrel well head\n# Unit in X and Y direction: m\n# Unit in depth: ft\nVERSION 1\nBEGIN HEADER\n"
    rows = "".join(
        delimiter.join([f'"A {row}"', '""', f"{row}0", "5", "58°30'0.0\"N", "9000", "1", "2", pay]) + "\n"
        for row, pay in enumerate(["4.5", "-999", "6"], 1)
    )
    text = top + "\n".join(names) + "\nEND HEADER\n" + rows
    table = core.import_wells(written(tmp_path, text), feedback=feedback)
    assert table.positions.tolist() == [[10, 5], [20, 5], [30, 5]] and table["Name"] == ["A 1", "A 2", "A 3"]
    assert table["TD (MD) (ft)"][0] == 9000 and table["Latitude"][0] == 58.5
    np.testing.assert_array_equal(table["Pay"], [4.5, np.nan, 6])
    with pytest.raises(core.InputError, match="line 5 has no END HEADER"):
        core.read_table(written(tmp_path, text.replace("END HEADER", "")))


SOUTH_WEST = [[-40.26, -22.51], [-40.5, -22.75], [-40.1, -22.2]]
IN_PARTS = ["22,30,36,S,40,15,36,W", "22,45,0,S,40,30,0,W", "22,12,0,S,40,06,0,W"]
DECIMAL = ["22.51,S,40.26,O", "22.75,s,40.5,Oeste", "22.2,Sul,40.1,W"]


@pytest.mark.parametrize(
    ("header", "rows", "expected"),
    [
        ("wlbNsDeg,wlbNsMin,wlbNsSec,wlbNsCode,wlbEwDeg,wlbEwMin,wlbEwSec,wlbEwCode", IN_PARTS, SOUTH_WEST),
        ("LATD,LATM,LATS,NS,LOND,LONM,LONS,EW", IN_PARTS, SOUTH_WEST),
        (
            "Latitud grados,Latitud minutos,Latitud segundos,H1,Longitud grados,minutos,segundos,H2",
            IN_PARTS,
            SOUTH_WEST,
        ),
        ("Lat (°),Lat ('),Lat (″),Lat (N/S),Long (°),Long ('),Long (″),Long (E/W)", IN_PARTS, SOUTH_WEST),
        ("Latitude,,,,Longitude,,,,v\ndeg,min,sec,,deg,min,sec,", IN_PARTS, SOUTH_WEST),
        ("latitude,hemisferio,longitude,lado", DECIMAL, SOUTH_WEST),
        ("lat,lon,N/S,E/W", ["22.51,40.26,S,W", "22.75,40.5,S,W", "22.2,40.1,S,W"], SOUTH_WEST),
        ("Latitud Sur,Longitud Oeste", ["22.51,40.26", "22.75,40.5", "22.2,40.1"], SOUTH_WEST),
        ("lat_deg,lat_min,lon_deg,lon_min", ["-0,30,-1,15", "0,6,-0,45"], [[-1.25, -0.5], [-0.75, 0.1]]),
        ("lat,min,lon,minutes", ["58°,30',2°,15′", "58°,45',2°,6′"], [[2.25, 58.5], [2.1, 58.75]]),
        ("lat,ns,lon,ew", ["0.5,S,0.2,E", "0.1,N,0.3,W"], [[0.2, -0.5], [-0.3, 0.1]]),
        # Yes and no, the sides of a section, a bounding box and the surface: none is part of an angle.
        ("lon,lat,activo", ["3.5,40.1,S", "3.6,40.2,N"], [[3.5, 40.1], [3.6, 40.2]]),
        ("lat,lon,feet,ns,ew", ["38.1,-98.2,330,S,E", "38.2,-98.3,660,N,W"], [[-98.2, 38.1], [-98.3, 38.2]]),
        ("lat,lat_min,lon", ["58.0,57.9,2.5", "58.2,58.1,2.6", "58.3,58.2,2.7"], [[2.5, 58], [2.6, 58.2], [2.7, 58.3]]),
        ("Lat_S,Long_S", ["58.1,2.5", "58.2,2.6"], [[2.5, 58.1], [2.6, 58.2]]),
    ],
)
def test_parts_of_angles_in_columns_of_their_own(tmp_path, feedback, header, rows, expected):
    path = written(tmp_path, f"{header},v\n" + "".join(f"{row},{place}\n" for place, row in enumerate(rows)))
    imported = core.import_wells(path, crs="EPSG:4326", feedback=feedback)
    assert imported.positions == pytest.approx(np.array(expected)) and not feedback.warnings
    for source in (path, core.read_table(path), dict(core.read_table(path))):  # the last two are completed twice
        assert core.read_wells(source, "v", feedback=feedback).coordinates == pytest.approx(np.array(expected))


def test_a_doubtful_column_of_sides_is_told_and_not_applied(tmp_path, feedback):
    table = core.read_table(written(tmp_path, "lat,lon,flank\n58.1,2.5,W\n58.2,2.6,E\n"), feedback=feedback)
    assert table["lon"].tolist() == [2.5, 2.6] and feedback.warned("flank beside lon seems to say west")


def test_parts_of_angles_in_an_open_layer_with_faulty_rows(run, tmp_path):
    rows = [*IN_PARTS, "22,75,0,S,40,1,0,W", "22,1,0,,40,1,0,W", "-22,6,0,N,40,12,0,W"]
    header = "lat_deg,lat_min,lat_sec,lat_dir,lon_deg,lon_min,lon_sec,lon_dir,v\n"
    layer = QgsVectorLayer(str(written(tmp_path, header + "".join(f"{row},{len(row)}\n" for row in rows))))
    outcome = run("normalscore", INPUT=layer, FIELD="v", CRS="EPSG:4326")
    assert np.array(outcome.points())[[0, 1, 2, 5]] == pytest.approx(np.array([*SOUTH_WEST, [-40.2, -22.1]]))
    assert outcome.warned("Left out 2 of 6 rows (#4, #5)") and outcome.warned("lat_dir says north or east: 1")


def test_an_undeclared_marker_in_half_of_the_rows(run, cases):
    common = {"INPUT": cases / "null_marker_variants" / "wells.csv", "FIELD": "perm", "CELL_SIZE": 150}
    outcome = run("krige", **common)
    assert outcome.warned("Left out 8 of 16 rows") and outcome.warned("perm is -999.9999")
    assert 3 < outcome.raster()["estimate"].min() <= outcome.raster()["estimate"].max() < 5
    assert run("krige", MISSING_VALUES="none", **common).raster()["estimate"].min() < -100
    assert sum(isinstance(each, float) for each in run("importwells", INPUT=common["INPUT"]).column("perm")) == 8


def test_an_undeclared_marker_is_no_facies(feedback):
    table = {"x": range(6), "y": [0, 3, 1, 4, 2, 5], "facies": [1, 2, -99.99, 7, 2, 1]}
    wells = core.read_wells(table, "facies", categories=True, feedback=feedback)
    assert list(wells.metadata.categories.names) == ["1", "2", "7"] and len(wells) == 5 and feedback.warned("is -99.99")


def test_zeros_among_temperatures(run, cases):
    common = {"INPUT": cases / "zero_means_not_measured" / "wells.csv", "FIELD": "temperature", "CELL_SIZE": 150}
    outcome = run("krige", **common)
    assert outcome.warned("exactly 0, far below all others: 3") and outcome.warned("MISSING_VALUES=0")
    assert outcome.noted("temperature: 16") and not run("krige", MISSING_VALUES="0", **common).warned("exactly 0")


@pytest.mark.parametrize(
    ("others", "words"),
    [
        (np.linspace(-2400, -2100, 5), "far above"),
        (np.linspace(0.15, 0.27, 30), "far below"),
        (np.linspace(0.5, 30, 30), None),
        (np.linspace(6, 30, 30), None),
        (np.geomspace(0.01, 900, 30), None),
        (np.linspace(-20, 31, 30), None),
        (np.ones(30), None),
    ],
)
def test_only_zeros_that_stand_apart_are_doubted(feedback, others, words):
    values = [*others, 0, 0]
    core.normal_score(core.Wells(POINTS[: len(values)], values), feedback=feedback)
    assert feedback.warned(words) if words else not feedback.warned("exactly 0")


@pytest.mark.slow
@pytest.mark.parametrize("name", [name for name in ON_WELLS if name != "simulatefacies"])
def test_every_algorithm_tells_of_markers_and_zeros(run, tmp_path, name):
    values = np.concatenate([[0, 0, -99.99], POROSITY[3:] + 0.1])
    outcome = run(name, **job(name, tmp_path, rows_of(values=values)))
    assert outcome.warned("por is -99.99") and outcome.warned("exactly 0")


def test_a_name_with_no_value_in_a_table_of_two_columns_is_told(tmp_path, feedback):
    table = core.read_table(written(tmp_path, "well,top\nA,10\nB,\nMinerva,30\n"), feedback=feedback)
    assert table["well"] == ["A", "Minerva"] and feedback.warned("Line 3 was left out")


def test_cokriging_leaves_out_only_the_rows_that_have_neither_field(run, tmp_path, feedback):
    rows = [[*row[:3], row[5]] for row in rows_of()]
    for row in rows[15:]:
        row[2] = ""
    rows[0][3], rows[20][2], rows[30][3], rows[31][0] = "", -999, "", ""
    path = write_table(tmp_path / "wells.csv", ["x", "y", "por", "ai"], rows)
    outcome = run("cokrige", INPUT=path, FIELD="por", SECOND_FIELD="ai", CELL_SIZE=200, MODEL_TEXT=MODEL)
    core.cokrige(path, 200, MODEL, field="por", second="ai", feedback=feedback)
    for log in (outcome.log, feedback):
        notes, warnings = (" ".join(map(str, each)) for each in (log.notes, log.warnings))
        assert "Used for ai alone: 22 of 40 rows" in notes and "Used for por alone: 1 of 40 rows (#1)" in notes
        assert "Used for ai alone: 1 of 40 rows (#21). por is -999" in warnings
        assert set(re.findall(r"Left out \d+ of 40 rows \((.*?)\)", warnings)) == {"#31, #32", "#31", "#32"}

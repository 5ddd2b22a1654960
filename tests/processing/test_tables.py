"""Well tables as they come out of spreadsheets, in any locale."""

import csv
import re
import zipfile

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import QgsProcessingException

from wellgrid.tests.processing.jobs import rows_of

MAPS = {"MODEL_TEXT": "0.3 nugget + 0.7 exponential(5000)", "REALIZATIONS": 10, "CELL_SIZE": 500}


def as_text(rows, delimiter=","):
    return "".join(
        delimiter.join(f'"{cell}"' if delimiter in cell and cell else cell for cell in row) + "\n" for row in rows
    )


def localized(rows, decimal, thousands):
    def written(cell):
        whole, _, fraction = cell.partition(".")
        return f"{int(whole):,}".replace(",", thousands) + (decimal + fraction if fraction else "")

    return [rows[0], *([row[0], *map(written, row[1:])] for row in rows[1:])]


def workbook(path, **sheets):
    """Every cell is text. GDAL writes no header for fields with these names."""
    dataset = ogr.GetDriverByName(path.suffix[1:].upper()).CreateDataSource(str(path))
    for name, rows in sheets.items():
        layer, width = dataset.CreateLayer(name), max(map(len, rows))
        for place in range(width):
            layer.CreateField(ogr.FieldDefn(f"Field{place + 1}"))
        for row in rows:
            feature = ogr.Feature(layer.GetLayerDefn())
            for place, cell in enumerate(row):
                if cell:
                    feature.SetField(place, cell)
            layer.CreateFeature(feature)
    return path


def decorated(rows):
    blank = [""] * len(rows[0])
    units = ["", "m", "m", "ft", "ft", "ft", "ft", "%"]
    titles = [["Sussex wells, House Creek"], ["Year", "1993"], blank]
    return [
        *titles,
        rows[0],
        units,
        *rows[1:9],
        blank,
        *rows[9:],
        blank,
        ["Mean", *rows[1][1:]],
        ["Source: USGS, 1993"],
    ]


def renamed(rows, x, y):
    return [
        [rows[0][0], y, x, *rows[0][3:-1], "  Mean_Por_PCT "],
        *([row[0], row[2], row[1], *row[3:]] for row in rows[1:]),
    ]


def with_nulls(rows):
    return [
        *rows,
        *(
            [f"00{index}", "35000", f"-2{index}000", *[marker] * 5]
            for index, marker in enumerate(["-999", "n/a", "", "-999.25", "#N/A"])
        ),
    ]


FORMS = {
    **{
        f"{name}.csv": (
            lambda rows, name=name: as_text(renamed(rows, "Este", "Norte")).replace("api", "nº").encode(name)
        )
        for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")
    },
    "tabs.txt": lambda rows: as_text(rows, "\t").replace("\n", "\r\n"),
    "old mac.csv": lambda rows: as_text(rows).replace("\n", "\r"),
    "blanks.dat": lambda rows: as_text(rows, " "),
    "aligned.prn": lambda rows: "".join(
        "".join(cell.rjust(16) for cell in [f"W {row[0]}", *row[1:]]) + "\n" for row in rows
    ),
    "commented.txt": lambda rows: "# made in 1993\n# " + as_text(rows, " "),
    "stated.csv": lambda rows: "sep=;\n" + as_text(rows, ";"),
    "decimal commas.csv": lambda rows: as_text(localized(rows, ",", ""), ";"),
    "quoted commas.csv": lambda rows: as_text(localized(rows, ",", "")),
    "blanks and commas.txt": lambda rows: as_text(localized(rows, ",", ""), " "),
    "brazil.csv": lambda rows: as_text(
        renamed(localized(rows, ",", "."), "Coordenada Leste (m)", "Coordenada Norte (m)"), ";"
    ),
    "france.tsv": lambda rows: as_text(localized(rows, ",", "\u202f"), "\t"),
    "thousands.csv": lambda rows: as_text(localized(rows, ".", ",")),
    "titles.csv": lambda rows: as_text(decorated(rows)),
    "titles and commas.csv": lambda rows: as_text(decorated(localized(rows, ",", ".")), ";").encode("utf-16"),
    "northing first.csv": lambda rows: as_text(renamed(rows, "EASTING", " Northing ")),
    "nulls.csv": lambda rows: as_text(with_nulls(rows)),
    "geoeas.dat": lambda rows: "Sussex 1993\n8\n" + "\n".join(rows[0]) + "\n" + as_text(rows[1:], " "),
    "numbers.xlsx": lambda rows: None,
    "numbers.ods": lambda rows: None,
    "titles.xlsx": lambda rows: {"read me": [["Notes", "below"]], "wells": decorated(with_nulls(rows))},
    "titles.ods": lambda rows: {"wells": decorated(localized(rows, ",", ""))},
}
# Every porosity has three decimals, and nothing else in these tells whether 6,333 is six or six thousand.
AMBIGUOUS = ("quoted commas.csv", "blanks and commas.txt", "titles.ods")


@pytest.mark.parametrize("form", FORMS)
def test_the_sussex_wells_give_the_same_maps_in_every_form(run, data, tmp_path, form):
    clean, path = data / "usgs_sussex_house_creek" / "wells.csv", tmp_path / form
    content = FORMS[form](list(csv.reader(clean.read_text().splitlines())))
    if content is None:
        typed = gdal.OpenEx(str(clean), open_options=["AUTODETECT_TYPE=YES"])
        gdal.VectorTranslate(str(path), typed, format=path.suffix[1:].upper())
    elif isinstance(content, dict):
        workbook(path, **content)
    else:
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
    # GDAL reads the clean file here, so the reference does not come through the code under test.
    options = ["X_POSSIBLE_NAMES=x_m", "Y_POSSIBLE_NAMES=y_m", "AUTODETECT_TYPE=YES"]
    gdal.VectorTranslate(str(tmp_path / "clean.gpkg"), gdal.OpenEx(str(clean), open_options=options))
    mark = {"DECIMAL_MARK": 2} if form in AMBIGUOUS else {}
    if mark:
        with pytest.raises(QgsProcessingException, match="“6,333” could hold"):
            run("importwells", INPUT=path)
    maps = [
        run("wellstomaps", INPUT=source, FIELD="mean_por_pct", **MAPS, **mark).raster().values
        for source in (tmp_path / "clean.gpkg", path, run("importwells", INPUT=path, **mark).results["OUTPUT"])
    ]
    assert (maps[1] == maps[0]).all() and (maps[2] == maps[0]).all()


def test_the_teapot_dome_files_give_a_structure_map_with_every_row_counted(run, data):
    headers, tops = (data / "teapot_dome_tops" / name for name in ("TeapotDomeWellHeaders.csv", "teapot.csv"))
    heads = {row["API Number"]: row for row in csv.DictReader(headers.read_text().splitlines())}
    picks = list(csv.DictReader(tops.read_text().splitlines()))
    imported = run("importwells", INPUT=headers, TOPS=tops, CRS="EPSG:32056")
    placed = [(row["API"], row["Formation"].casefold()) for row in picks if row["API"] in heads]
    assert imported.results["COUNT"] == 1317 and imported.warned("599, in 50 wells")
    assert imported.warned(f"highest is kept: {len(placed) - len(set(placed))}.")
    elevations = {}
    for row in sorted(picks, key=lambda row: -float(row["MD"])):
        if row["Formation"] == "F2WC" and row["API"] in heads and heads[row["API"]]["Datum Elevation"]:
            elevations[row["API"]] = float(heads[row["API"]]["Datum Elevation"]) - float(row["MD"])
    found = zip(imported.column("API Number"), imported.column("F2WC_elevation"))
    assert {api: value for api, value in found if isinstance(value, float)} == elevations
    maps = run("krige", INPUT=imported.results["OUTPUT"], FIELD="F2WC_elevation", CELL_SIZE=200)
    assert maps.warned(f"Left out {1317 - len(elevations)} of 1317") and maps.warned("merged")
    x, y = ([float(heads[api][name]) for api in elevations] for name in ("Easting", "Northing"))
    assert np.median(np.abs(maps.raster().at(x, y) - list(elevations.values()))) < 25


def test_identifiers_angles_units_and_gaps(run, tmp_path):
    path = tmp_path / "poços.csv"
    path.write_text(
        "Poço;Nº;Latitude;Longitude;espessura\n"
        ";;;;(ft)\n"
        "007;01;22°30'36\"S;40° 15′ 0″ O;12,5\n"
        "12;02;S 22 30 0;-40:15:36,0;-999\n"
        "13;03;22º45'S;40,5°W;traço\n"
        "14;04;;;3\n"
        "15;05;-22,1;-40,2;4\n"
    )
    outcome = run("importwells", INPUT=path, CRS="EPSG:4674")
    assert outcome.column("Poço") == ["007", "12", "13", "15"] and outcome.column("Nº")[0] == "01"
    assert np.array(outcome.points()) == pytest.approx(
        np.array([(-40.25, -22.51), (-40.26, -22.5), (-40.5, -22.75), (-40.2, -22.1)])
    )
    assert [each for each in outcome.column("espessura (ft)") if isinstance(each, float)] == [12.5, 4]
    assert outcome.warned("no position: 1 of 5 (lines 6)") and outcome.warned("“traço”") and outcome.warned("is -999")


def test_a_row_of_units_reaches_the_volumes(run, tmp_path):
    path = tmp_path / "wells.csv"
    path.write_text(as_text([["x", "y", "h"], ["m", "m", "ft"], *(map(str, row[:3]) for row in rows_of())]))
    stack = run("simulate", INPUT=path, FIELD="h", CRS="EPSG:32631", **MAPS).results["OUTPUT"]
    assert run("volumes", THICKNESS_RASTER=stack).noted("are in feet")


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "is empty"),
        (b"x,y,por\n", "no rows of data"),
        (b"x,y,por\n1,2,0.1\n3,4,0,2\n5,6,0.3\n", "Line 3 has 4 cells"),
        (b"x y z por\n1 2 3 0.1\n3 4 0.2\n5 6 7 0.3\n", "Line 3 has 3 cells"),
        (b'w,x,y,por\nA,1,2,0.1\n"B,3,4,0.2\nC,5,6,0.3\n', "quotation mark on line 3"),
        (b"x\ty\tpor\n1\t2\t1,234\n3\t4\t2,345\n", "DECIMAL_MARK"),
        (b"x;y;por\n1;2;0,5\n3;4;0.25\n", "mixes decimal points and commas"),
        (b"t\n3\nx\ny\npor\n1 2 3\n4 5\n6 7 8\n", "Geo-EAS.*line 7"),
        (b"a,b,por\n1,2,3\n", "X_FIELD"),
        (b"\xd0\xcf\x11\xe0" + bytes(50), "old Excel"),
        (b"PK\x03\x04 cut short", "no whole xlsx"),
        (b"~Version\nVERS. 2.0:\n", "importlas"),
        (bytes(range(256)) * 9, "not text"),
    ],
)
def test_what_cannot_be_read_surely_is_refused_by_both_ways_in(run, tmp_path, content, words):
    (tmp_path / "wells.csv").write_bytes(content)
    for name, more in (("importwells", {}), ("describe", {"FIELD": "por"})):
        with pytest.raises(QgsProcessingException, match=words):
            run(name, INPUT=tmp_path / "wells.csv", **more)


@pytest.mark.parametrize(
    ("name", "count"), [("gslib_examples/cluster.dat", 140), ("ccg_reservoir_3d/reservoir_data.dat", None)]
)
def test_public_geoeas_files(run, data, name, count):
    lines = (data / name).read_text().splitlines()
    table = np.loadtxt(lines[2 + int(re.match(r"\s*\d+", lines[1])[0]) :])
    outcome = run("importwells", INPUT=data / name, MISSING_VALUES="none")
    assert outcome.results["COUNT"] == (count or len(table))
    assert outcome.column(lines[5].strip()) == table[:, 3].tolist()


def test_feet_in_a_row_of_units_and_a_field_called_fid_survive_the_import(run, tmp_path):
    path = tmp_path / "wells.csv"
    path.write_text(
        as_text([["x", "y", "h", "fid"], ["m", "m", "ft", ""], *([*map(str, row[:3]), "A"] for row in rows_of())])
    )
    wells = run("importwells", INPUT=path, CRS="EPSG:32631")
    stack = run("simulate", INPUT=wells.results["OUTPUT"], FIELD="h", **MAPS).results["OUTPUT"]
    assert run("volumes", THICKNESS_RASTER=stack).noted("are in feet") and set(wells.column("fid_1")) == {"A"}


def test_merged_cells_comments_formulas_and_padding_in_ods(run, tmp_path):
    def cell(text, more=""):
        return f"<t:table-cell {more}><p>{text}</p></t:table-cell>"

    def number(value, shown):
        return cell(shown, f'o:value="{value}"')

    merged = cell("no log", 't:number-columns-spanned="3"') + '<t:covered-table-cell t:number-columns-repeated="2"/>'
    rows = [
        "".join(map(cell, ["well", "x", "y", "a", "b", "c"]))
        + cell("<o:annotation><p>from core</p></o:annotation>por"),
        number(7, "007") + number(1, 1) + number(2.25, "2,3") + merged + number(0.2, "20 %"),
        cell("A<s/>1")
        + cell(3, 'o:value="3" t:number-columns-repeated="4"')
        + cell("", 't:formula="of:=A1"')
        + number(0.1, "10 %"),
    ]
    padding = '<t:table-cell t:number-columns-repeated="16000"/>'
    body = "".join(f"<t:table-row>{row}{padding}</t:table-row>" for row in rows)
    body += f'<t:table-row t:number-rows-repeated="1048000">{padding}</t:table-row>'
    with zipfile.ZipFile(tmp_path / "wells.ods", "w") as archive:
        archive.writestr("content.xml", f'<d xmlns:t="t" xmlns:o="o"><t:table t:name="s">{body}</t:table></d>')
    outcome = run("importwells", INPUT=tmp_path / "wells.ods")
    assert [outcome.column(name) for name in ("well", "y", "por")] == [["007", "A 1"], [2.25, 3], [0.2, 0.1]]


def test_a_formatted_last_row_in_xlsx(run, tmp_path):
    with (
        zipfile.ZipFile(workbook(tmp_path / "plain.xlsx", wells=[["x", "y", "v"], ["1", "2", "3"]])) as plain,
        zipfile.ZipFile(tmp_path / "wells.xlsx", "w") as padded,
    ):
        for name in plain.namelist():
            padded.writestr(name, plain.read(name).replace(b"</sheetData>", b'<row r="1048576"/></sheetData>'))
    assert run("importwells", INPUT=tmp_path / "wells.xlsx").column("v") == [3]

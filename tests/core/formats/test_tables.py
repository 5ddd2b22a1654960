import zipfile
from decimal import Decimal

import numpy as np
import pytest
from osgeo import gdal

from wellgrid.core import InputError
from wellgrid.core.data.fields import NumberRules, find_field, guess_coordinate_field, usable_rows
from wellgrid.core.data.numbers import parse_columns, parse_list_of_plain_numbers
from wellgrid.core.data.table import WellTable
from wellgrid.core.formats.tables.columns import numeric_fields
from wellgrid.core.formats.tables.layout import Table
from wellgrid.core.formats.tables.reading import read_cells


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (["1.234", " .5 ", "1E-3", "−2", 7], [1.234, 0.5, 0.001, -2, 7]),
        ([Decimal("0.125"), Decimal("NaN")], [0.125, np.nan]),
        (["1,234", "0,125"], [1.234, 0.125]),
        (["1,234", "12,345.5"], [1234, 12345.5]),
        (["1.234", "12.345,5", "1 000"], [1234, 12345.5, 1000]),
        (["", None, "n/a", "NaN", "1_0", "inf", float("inf")], [np.nan] * 7),
    ],
)
def test_numbers_stored_as_text(cells, expected):
    np.testing.assert_array_equal(parse_columns({"a": cells})["a"].numbers, expected)


def test_what_could_mean_two_things_is_settled_by_evidence_or_by_the_user():
    doubtful = ["1,234", "9,870"]
    with pytest.raises(InputError, match="“1,234” could hold"):
        parse_columns({"a": doubtful})
    with pytest.raises(InputError, match="mixes"):
        parse_columns({"a": ["0.5", "0,5"]})
    with pytest.raises(InputError, match="could hold"):
        parse_columns({"a": ["35.320"], "b": ["0,5"]})
    with pytest.raises(InputError, match="one number or several"):
        parse_list_of_plain_numbers("10,90")
    assert parse_columns({"a": doubtful, "b": ["0,5", "2"]})["a"].numbers[0] == 1.234
    assert parse_columns({"a": doubtful}, ".")["a"].numbers[0] == 1234
    assert parse_list_of_plain_numbers("0,45,90") == parse_list_of_plain_numbers("0 45, 90") == [0, 45, 90]
    assert parse_list_of_plain_numbers("2,5; 50, 90") == [2.5, 50, 90]


def test_rows_without_a_value_are_counted_and_never_zero(feedback):
    cells = [0.1, None, "", "n/a", "dry", -999.25, float(np.float32(1e30)), 0]
    kept, numbers = usable_rows({"por": cells}, "ABCDEFGH", NumberRules([-999.25, 1e30]), feedback)
    assert (kept.tolist(), numbers["por"][kept].tolist()) == ([0, 7], [0.1, 0])
    for words in ("3 of 8 rows (B, C, D)", "“dry”", "(F): por is -999.25", "(G): por is 1e+30"):
        assert feedback.warned(words)


@pytest.mark.parametrize(
    ("x", "y"),
    [("x_m", "y_m"), (" Easting (ft)", "NORTHING"), ("Longitud", "Latitud"), ("UTM_X", "utmY"), ("Xloc", "Yloc")],
)
def test_coordinate_columns_are_guessed(x, y):
    names = ["max", y, "kx", x, "year", "x_section"]
    assert (guess_coordinate_field(names, "X"), guess_coordinate_field(names, "Y")) == (x, y)


@pytest.mark.parametrize("names", [["x", "lon"], ["a", "b"]])
def test_an_unclear_header_is_not_guessed(names):
    with pytest.raises(InputError, match="X_FIELD"):
        guess_coordinate_field(names, "X")


@pytest.mark.parametrize(
    ("x", "y", "others"),
    [
        ("wlbEwUtm", "wlbNsUtm", "wlbNsDeg|wlbEwDeg|wlbNsCode|wlbUtmZone|index"),
        ("wlbEwDesDeg", "wlbNsDecDeg", "wlbNsDeg|wlbNsMin|wlbEwDeg|wlbEwMin"),
        ("SurfaceLongitude", "SurfaceLatitude", "BottomHoleX|BottomHoleY|LateralLength"),
        ("WELLHEAD_X", "WELLHEAD_Y", "BH_X|BH_Y|perm_x|perm_y"),
        ("Bottom hole X", "Bottom hole Y", "X offset|Y offset"),
        ("LONGITUDE_BASE_DD", "LATITUDE_BASE_DD", "LONGITUDE_BASE_4C|LATITUDE_BASE_4C|LATITUDE_FUNDO_DD"),
        ("Coordenada X boca de pozo", "Coordenada Y boca de pozo", "Longitud perforada"),
        ("Longitud", "Latitud", "Longitud (m)"),
        ("Longitude (m)", "Latitude (m)", "depth"),
        ("Y (este)", "X (norte)", "cota"),
        ("UTME", "UTMN", "NS|EW"),
        ("X UTM 31 North", "Y UTM 31 North", "Z"),
        ("X m meters east of the origin", "Y m meters north of the origin", "x_section"),
        ("Easting of the conductor", "Northing of the conductor", "Easting error|Northing error"),
        ("LONGD", "LATD", "LATM|LATS|LONGM|LONGS"),
        ("X", "Y", "Wellhead X|Wellhead Y"),
    ],
)
def test_coordinates_as_regulators_and_programs_spell_them(x, y, others):
    names = [*others.split("|"), y, x]
    assert [guess_coordinate_field(names, axis) for axis in "XY"] == [x, y]


@pytest.mark.parametrize(
    "names", ["perm_x|perm_y", "dx|dy", "NS|EW", "East flank|North Sea", "index|sly", "Lon27|Lat27|Lon83|Lat83"]
)
def test_other_titles_are_no_coordinates(names):
    with pytest.raises(InputError, match="X_FIELD"):
        guess_coordinate_field(names.split("|"), "X")


def test_a_field_answers_to_its_name_without_unit_and_description():
    names = ["Thick ft", "Por", "top md", "top tvd", "perm error", "base (m) zone B"]
    assert find_field(names, "thick") == "Thick ft" and find_field(names, "Por % porosity in percent") == "Por"
    for wanted in ("top", "perm", "Por error", "base (m) zone A", "Thick m of the sand"):
        with pytest.raises(InputError, match="no field named"):
            find_field(names, wanted)


POROSITIES = [0.11, 0.2, 0.17, 0.25, 0.14]


@pytest.mark.parametrize(
    ("others", "suspects", "are_missing"),
    [
        *((POROSITIES, [each], True) for each in (-999.9999, -9999.25, -99.99, -99, 999.25, 99.99, -32768, 1e10)),
        (POROSITIES, [-1e32, 1.70141e38, float(np.float32(-999.99))], True),
        ([0.1, 3, 250, 8000], [-99.9], True),
        ([20, 65, 150, 90], [999.25], True),
        ([-1200, -1500, -2000], [-999.9999] * 3, True),
        ([-2000, -2100, -2400], [-9999.25], True),
        ([0.2], [1e21], True),
        ([-950, -1020, -1100, -980], [-999.9], False),
        ([-1010, -1020, -1015], [-999.9], False),
        ([-1300, -1500, -1800], [-999.99], False),
        ([22, 25, 24, 23], [99.9], False),
        ([0.1, 3, 40, 400], [999], False),
        (POROSITIES, [-1000, 12345.6], False),
    ],
)
def test_undeclared_markers_go_and_real_values_stay(feedback, others, suspects, are_missing):
    cells = [*others, *suspects]
    labels = list(map(str, cells))
    kept, _ = usable_rows({"v": cells}, labels, NumberRules([-999.25]), feedback)
    assert len(kept) == len(others if are_missing else cells)
    assert len(feedback.warnings) == (len(set(suspects)) if are_missing else 0)
    assert len(usable_rows({"v": cells}, labels, NumberRules(), feedback)[0]) == len(cells)


def workbook_with_last_row_at(folder, row, column):
    """Three wells, of which the last is moved to that row, and its value to that column."""
    (folder / "wells.csv").write_text("x,y,v\n1,2,3\n4,5,6\n7,8,9\n", encoding="utf-8")
    gdal.VectorTranslate(str(folder / "plain.xlsx"), str(folder / "wells.csv"), format="XLSX")
    moves = {'r="4"': f'r="{row}"', '"A4"': f'"A{row}"', '"B4"': f'"B{row}"', '"C4"': f'"{column}{row}"'}
    with zipfile.ZipFile(folder / "plain.xlsx") as plain, zipfile.ZipFile(folder / "moved.xlsx", "w") as moved:
        for name in plain.namelist():
            text = plain.read(name).decode()
            for old, new in moves.items():
                text = text.replace(old, new)
            moved.writestr(name, text)
    return folder / "moved.xlsx"


def test_rows_past_a_long_gap_in_xlsx_are_read_as_the_warning_says(tmp_path, feedback):
    table = read_cells(workbook_with_last_row_at(tmp_path, 50_000, "C"), feedback)
    assert (table.columns[2], table.lines) == (["3", "6", "9"], [2, 3, 4])
    assert feedback.warned("Any rows past it are read")


def test_a_cell_far_to_the_right_in_xlsx_is_refused_as_too_many_columns(tmp_path, feedback):
    with pytest.raises(InputError, match="1,000 columns"):
        read_cells(workbook_with_last_row_at(tmp_path, 4, "DAA"), feedback)


def test_api_as_a_unit_makes_no_identifier():
    measured, identifiers = ["GR (API)", "oil_api", "API gravity", "Grados API"], ["API", "API No", "Oil well API"]
    names = measured + identifiers
    assert numeric_fields(Table(names, [], [["35", "41"]] * len(names), [])) == measured


def test_a_sign_of_no_value_is_no_facies():
    table = WellTable({"facies": ["sand", "none", "S/D", "#N/D", "#REF!", "--", "—", "?", "n.d.", "NA", "-999", ""]})
    assert table.categories("facies").names == ("none", "S/D", "sand")

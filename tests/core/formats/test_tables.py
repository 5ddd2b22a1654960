import numpy as np
import pytest

from wellgrid.core import InputError
from wellgrid.core.data.fields import NumberRules, guess_coordinate_field, usable_rows
from wellgrid.core.data.numbers import parse_columns, parse_list_of_plain_numbers


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (["1.234", " .5 ", "1E-3", "−2", 7], [1.234, 0.5, 0.001, -2, 7]),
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

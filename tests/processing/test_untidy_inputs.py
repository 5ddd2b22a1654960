"""Nulls, headers and columns that only their content tells apart, and inputs that Python and QGIS must read alike."""

import numpy as np
import pytest

from wellgrid import core
from wellgrid.core.common.errors import InputError
from wellgrid.core.data.fields import guess_coordinate_field
from wellgrid.core.data.markers import stray_values
from wellgrid.core.formats.tables.reading import read_cells
from wellgrid.tests.processing.support import memory_layer

POROSITY = np.linspace(11.5, 21.5, 15)
RING = [(500, -200), (520, 500), (500, 1200), (480, 500), (500, -200)]


@pytest.fixture
def write(tmp_path):
    def write(text, name="table.txt"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return write


@pytest.mark.parametrize(
    ("others", "added", "strays"),
    [
        (POROSITY, [-1, -1], [-1]),
        (POROSITY / 100, [-9, -9, 0], [-9, 0]),
        (POROSITY, [888, 888, -1, -1], [888, -1]),
        (-2000 - POROSITY, [-1, -1], [-1]),
        (POROSITY, [-1], []),
        (POROSITY / 100, [1, 1, 1], []),
        (POROSITY, [100, 100], []),
        (POROSITY, [0.01, 0.01], []),
        (POROSITY - 11, [-1, -1], []),
        (-2000 - POROSITY, [-2500, -2500], []),
        (np.geomspace(0.1, 2000, 30), [10_000, 10_000], []),
    ],
)
def test_a_repeated_value_is_doubted_unless_it_may_be_real(others, added, strays):
    assert stray_values(np.r_[others, added]) == strays


def test_a_null_of_minus_one_is_named_with_its_remedy(write, feedback):
    rows = "".join(f"{row},{row * row},{value}\n" for row, value in enumerate([-1, -1, *POROSITY]))
    core.read_wells(write("x,y,v\n" + rows), "v", feedback=feedback)
    assert feedback.warned("exactly -1, far below all others: 2") and feedback.warned("MISSING_VALUES=-1;")


@pytest.mark.parametrize("order", ["x y i j z", "i j x y z", "x y z j i", "n i j x y z", "x y i j"])
@pytest.mark.parametrize("spacing", [25, 0.125])
def test_inlines_and_crosslines_are_never_the_value(write, feedback, order, spacing):
    depths = 2000 + np.random.default_rng(1).integers(50, size=(4, 5))
    nodes = [
        {"n": 5 * i + j, "i": 300 + 2 * i, "j": 90 - j, "x": 700 + spacing * j, "y": 900 - spacing * i, "z": z}
        for (i, j), z in np.ndenumerate(depths)
    ]
    path = write("".join(" ".join(str(node[key]) for key in order.split()) + "\n" for node in nodes))
    if "z" not in order:
        with pytest.raises(InputError, match="X, Y and a value"):
            core.import_surface(path)
        return
    found = core.import_surface(path, feedback=feedback)
    assert (found.values[0, 0] == depths).all() and found.grid.cell_width == spacing


@pytest.mark.parametrize("mark", ['\\"', '"', '""'])
@pytest.mark.parametrize("side", ["N", " N", ""])
def test_petrel_heads_with_a_seconds_mark_and_no_ending(run, write, feedback, mark, side):
    rows = "".join(f'"B {n}" "" {n}00 {n * n}0 "61 2\'{n}.5{mark}{side}" "KB" 2{n}\n' for n in range(1, 7))
    path = write(f"BEGIN HEADER\nName\nUWI\nSurface X\nSurface Y\nLatitude\nDatum\nKB\nEND HEADER\n{rows}", "heads")
    assert read_cells(path, feedback).columns[4] == [f"61 2'{n}.5\"{side}" for n in range(1, 7)]
    if mark == '"' and side == "N":
        assert run("krige", INPUT=path, FIELD="KB", CELL_SIZE=100, MODEL_TEXT="1 spherical(500)").noted("KB: 6")


@pytest.mark.parametrize(
    "pair", ["Rechtswert|Hochwert", "Ost|Nord", "Øst|Nord", "X_RD|Y_RD", "Abscisa|Ordenada", "Länge|Breite", "lkX|lkY"]
)
def test_coordinates_in_other_languages_and_systems(pair):
    names = ["perm_x", "perm_y", "Most", *pair.split("|")[::-1]]
    assert [guess_coordinate_field(names, axis) for axis in "XY"] == pair.split("|")


def test_two_unknown_pairs_are_not_guessed():
    with pytest.raises(InputError, match="X_FIELD"):
        guess_coordinate_field(["X_RD", "Y_RD", "X_old", "Y_old"], "X")


@pytest.mark.parametrize("dirty", ["B-1,Tarbert,about 1800", "B-1,Tarbert,eroded", "Smith,Etive,1800?"])
@pytest.mark.parametrize("above", ["Well,Top,MD\n", "Picks of 2020,,\nWell,Top,MD\n,,m\n"])
def test_a_dirty_first_row_is_no_header(write, feedback, above, dirty):
    table = read_cells(write(f"{above}{dirty}\nB-1,Ness,1900\nB-2,Tarbert,1810\nB-2,Ness,absent\n"), feedback)
    assert table.names == ["Well", "Top", "MD"] and table.columns[2] == [dirty.split(",")[2], "1900", "1810", "absent"]


def test_a_surface_given_by_path_reports_once_to_the_caller(write, feedback, recwarn):
    path = write("".join(f"{x} {y} {5 if x + y else -999}\n" for x in (0, 10, 20) for y in (0, 10, 20)))
    core.volumes(thickness=path, feedback=feedback)
    assert sum("-999" in str(each) for each in feedback.warnings) == 1
    assert not [each for each in recwarn if each.category is core.WellGridWarning]


def test_a_raw_ring_parts_the_wells_on_its_sides():
    wells = core.Wells([(100, 400), (200, 600), (800, 400), (900, 600)], [1, 1, 5, 5]).with_faults([RING])
    assert np.abs(wells.faults.lines[0][:, 0] - 500).max() < 5
    assert abs(wells.sides[0, 0] - wells.sides[3, 0]) > 0.99


def test_a_loaded_table_of_vertices_is_taken_as_its_file_is(run):
    layer = memory_layer(
        "None", "", [["", 7, *each] for each in RING], "field=id:integer&field=x:double&field=y:double"
    )
    assert run("volumes", THICKNESS=2, POLYGONS=layer).results["MEAN"] == pytest.approx(2 * 1400 * 20, rel=0.01)


def test_an_empty_column_of_ids_is_told(write, feedback):
    core.import_lines(write("fault,x,y\n,0,0\n,5,9\n,80,0\n,90,9\n"), feedback=feedback)
    assert feedback.warned("all 4 were joined into one line")

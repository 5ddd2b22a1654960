"""Irap polygons, ZMAP+ lines and tables of vertices, and fault polygons as barriers."""

import numpy as np
import pytest
from osgeo import ogr

from wellgrid.core import GridOptions, InputError, Wells, import_lines, krige, simulate, volumes
from wellgrid.core.data.fault_polygons import fault_traces
from wellgrid.core.data.faults import openness
from wellgrid.tests.exported import LEASE, LEASE_AREA, TRACE, irap_ascii, irap_polygons, vertices, zmap_lines

NUMBERED, IDS, NAMES = ["#1", "#2"], ["1", "2"], ["North A", "F 2"]
ORDERED = vertices("", "{id},{at},{x},{y}").splitlines(keepends=True)
FILES = {
    "Irap": (irap_polygons(), NUMBERED),
    "Irap with no last mark": (irap_polygons().rsplit(b"999.000000 999.000000 999", 1)[0], NUMBERED),
    "Irap with no Z": (vertices("", "{x} {y}", "-999 -999\n"), NUMBERED),
    "ZMAP+": (zmap_lines(), IDS),
    "ZMAP+ with full fields": (zmap_lines(6, (LEASE, TRACE[:2])), IDS),
    "RMS": (vertices("X_UTME,Y_UTMN,Z_TVDSS,POLY_ID\n", "{x},{y},{z},{id}"), IDS),
    "names and ids": (vertices("id,Fault name,Northing,Easting\n", "{id},{name},{y},{x}"), NAMES),
    "an id for each vertex": (vertices("id,x,y,polygon\n", "{at},{x},{y},{id}"), IDS),
    "Portuguese": (vertices("Falha;Leste;Norte\n", "{name};{x:.2f};{y:.2f}").replace(b".", b","), NAMES),
    "an unknown title": (vertices("x\ty\tStörung\n", "{x}\t{y}\t{name}"), NAMES),
    "a name only once": (vertices("name,x,y\n", "{at}{name},{x},{y}"), NAMES),
    "no header": (vertices("", "{x} {y} {z} {id}"), IDS),
    "no header, id first": (vertices("", "{id} {x} {y}"), IDS),
    "out of order": (b"line,vertex,x,y\n" + b"".join(ORDERED[at] for at in (3, 7, 0, 5, 1, 6, 4, 2)), IDS),
}
FILES["a name only once"] = (
    b"".join(
        row if row[:1] == b"n" else row[1:] if row[:1] == b"0" else row[row.index(b",") :]
        for row in FILES["a name only once"][0].splitlines(keepends=True)
    ),
    NAMES,
)


@pytest.fixture
def read(tmp_path, feedback):
    def read(content):
        (tmp_path / "lines.dat").write_bytes(content)
        return import_lines(tmp_path / "lines.dat", feedback=feedback)

    return read


def areas(found):
    return {name: ogr.CreateGeometryFromWkb(shape).GetArea() for name, shape in found.polygons.items()}


@pytest.mark.parametrize("name", FILES)
def test_every_form_gives_the_same_lines(read, feedback, name):
    content, names = FILES[name]
    found, trace = read(content), TRACE[:2] if "full fields" in name else TRACE
    assert [list(map(tuple, line.tolist())) for line in found.lines] == [LEASE, trace]
    assert found.names == names and areas(found) == {names[0]: LEASE_AREA} and feedback.warnings == []


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (vertices("", "{x} {y}", "\n"), "empty rows"),
        (b"id,at,x,y\n" + b"".join(ORDERED[at] for at in (0, 5, 1, 6, 2, 7, 3, 4)), "mixed"),
        (irap_polygons() + b"5.0 5.0 5.0\n", "single point: 1"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_what_is_doubtful_is_read_with_a_warning(read, feedback, content, words):
    assert [list(map(tuple, line.tolist())) for line in read(content).lines] == [LEASE, TRACE]
    assert len(feedback.warnings) == 1 and feedback.warned(words)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"x,y,top\n0,0,1\n9,9,2\n9,0,3\n0,8,4\n", "Add a column named id"),
        (irap_polygons().replace(b"720.000000", b"72O.000000"), "Line 8 has “72O.000000”"),
        (vertices("x,y,id\n", "{x},{y},{id}").replace(b"720.0", b"#REF!"), "Line 8 has “#REF!”"),
        (zmap_lines()[:-20], "Line 14 does not have the fields"),
        (irap_ascii(), "importsurface"),
        (b"a,b\nc,d\n", "no columns of X and Y"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_refusals_name_the_file_and_the_cause(read, content, words):
    with pytest.raises(InputError, match=f"lines.dat.*{words}"):
        read(content)


def test_holes_parts_and_unclosed_outlines(read):
    hole, part = [(200, 200), (300, 200), (300, 300), (200, 200)], [(0, 0), (10, 0), (0, 10), (0, 0)]
    found = read(vertices("x,y,name\n", "{x},{y},{name}", lines=([*hole, *LEASE, *part], LEASE[:-1])))
    assert areas(found) == {"North A": LEASE_AREA - 5000 + 50, "F 2": LEASE_AREA}


def test_the_result_feeds_the_workflows(read, feedback):
    found = read(FILES["names and ids"][0])
    result = volumes(thickness=2, polygons=found.polygons, map_unit="meters", feedback=feedback)
    assert result.regions == ["North A", "total"] and result.total.p50 == pytest.approx(2 * LEASE_AREA)
    grid = GridOptions(50, (0, 0, 1000, 1000), boundary=found)
    drawn = simulate(None, grid, "1 spherical(300)", realizations=1, faults=found, feedback=feedback)
    assert np.isfinite(drawn.values).sum() == 8 * 7


def lens(width):
    y = np.linspace(-200, 1200, 40)
    half, middle = width / 2 * np.sin(np.linspace(0, np.pi, 40)), 500 + 60 * np.sin(y / 200)
    return np.vstack([np.c_[middle - half, y], np.c_[middle + half, y][-2:0:-1], [[middle[0], y[0]]]])


RINGS = {
    "lens": lens(60),
    "not closed": lens(60)[:-1],
    "from its side": np.roll(lens(60)[:-1], 20, axis=0)[[*range(78), 0]],
    "no width": lens(0),
    "straight with no width": np.array([[500, -200], [500, 500], [500, 1200], [500, 500], [500, -200.0]]),
    "rectangle": np.array([[450, -200], [550, -200], [550, 1200], [450, 1200], [450, -200.0]]),
    "scissors": np.array([[470, -200], [530, 1200], [470, 1200], [530, -200], [470, -200.0]]),
}


@pytest.mark.parametrize("name", RINGS)
def test_a_fault_polygon_parts_the_wells_on_its_two_sides(read, feedback, name):
    found = read(irap_polygons([RINGS[name].tolist()]))
    points = np.array([(x, y) for x in (100, 350, 650, 900) for y in (100, 500, 900)], dtype=float)
    wells = Wells(points, np.where(points[:, 0] < 500, 1.0, 5.0) + 1e-3 * np.arange(12)).with_faults(found)
    maps = krige(wells, GridOptions(100, (0, 0, 1000, 1000)), "4 spherical(900)", feedback=feedback)["estimate"][0]
    assert len(found.faults) == 1 and np.abs(maps[:, :4] - 1).max() < 0.02 and np.abs(maps[:, 6:] - 5).max() < 0.02


@pytest.mark.parametrize("corners_in_a_quarter_turn", [2, 30])
@pytest.mark.parametrize("start", range(10))
def test_each_branch_of_a_fault_polygon_is_a_barrier(feedback, corners_in_a_quarter_turn, start):
    branched = ogr.CreateGeometryFromWkt("MULTILINESTRING((500 -200, 500 1200), (500 500, 1200 600))")
    trunk = branched.Buffer(15, corners_in_a_quarter_turn)
    ring = np.roll(trunk.GetGeometryRef(0).GetPoints()[:-1], start, axis=0)
    traces = fault_traces([np.vstack([ring, ring[0]])], feedback)
    sides = Wells([[400, 500], [800, 450], [800, 650], [950, 900]], np.arange(4.0)).with_faults(traces).sides
    found = openness(sides[:, None], sides)
    assert len(traces) == 2 and found[2, 3] > 0.9 and found[[0, 0, 1], [1, 2, 2]].max() < 0.02
    assert all(trunk.Distance(ogr.CreateGeometryFromWkt(f"POINT({x} {y})")) < 1 for x, y in np.vstack(traces).tolist())


@pytest.mark.parametrize(
    "line",
    [
        [(400, -900), (300, -100), (300, 700), (700, 700), (700, -100), (600, -900)],
        [(302, -502), (300, -500), (300, 700), (700, 700), (700, -500), (698, -502)],
    ],
    ids=["converging", "hooked"],
)
def test_a_fault_whose_ends_point_at_each_other_outside_the_area_is_a_barrier(line):
    inside, outside = [[500, 100], [500, 500]], [[100, 100], [900, 100], [500, 900]]
    sides = Wells(inside + outside, np.arange(5.0)).with_faults([line]).sides
    is_inside = np.arange(5) < 2
    assert np.abs(openness(sides[:, None], sides) - (is_inside[:, None] == is_inside)).max() < 0.02


def test_a_wide_polygon_stays_a_block(feedback):
    (found,) = fault_traces([np.array(LEASE)], feedback)
    assert found.tolist() == np.array(LEASE).tolist() and "Wide fault polygons" in feedback.notes[0]

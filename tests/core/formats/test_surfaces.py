"""Irap, ZMAP+, CPS-3 and XYZ surfaces, against the plane that they were written from, and against xtgeo."""

import os
import subprocess

import numpy as np
import pytest
from osgeo import gdal
from scipy import ndimage

from wellgrid.core import Grid, InputError, import_lines, import_surface, read_stack, volumes
from wellgrid.core.formats.surfaces.irap import write_irap_ascii, write_irap_binary
from wellgrid.core.formats.text_grids import write_zmap
from wellgrid.tests import exported
from wellgrid.tests.conftest import unavailable
from wellgrid.tests.exported import SOUTH, WEST, cps, depth, irap_ascii, irap_binary, xyz, zmap

PLAN = Grid(WEST - 25, SOUTH + 112.5, 50.0, 25.0, 7, 5)
VALUES = exported.nodes()[2][::-1]
PETREL = "# Petrel Points with attributes\nVERSION 1\nBEGIN HEADER\nX\nY\nZ\nEND HEADER\n"
UNROTATED = {
    "Irap": irap_ascii(),
    "Irap, another null": irap_ascii(null=1e30),
    "Irap from Windows": b"\xef\xbb\xbf" + irap_ascii(null=9999999).replace(b"\n", b"\r\n"),
    "Irap with decimal commas": irap_ascii().replace(b".", b","),
    "Irap binary": irap_binary(),
    "Irap binary, little-endian": irap_binary(order="<", null=9999900, in_a_record=8),
    "ZMAP+": zmap(),
    "ZMAP+ with full fields": zmap(-999.9, "%9.4f", "9, -999.9, , 4, 1"),
    "ZMAP+ with a null as text": zmap(7, "%15.4f", "15, , NULL, 4, 1").replace(b" 7.0000", b"   NULL"),
    "ZMAP+ with signs": zmap(style="%+.4f "),
    "CPS-3": cps(),
    "CPS-3, another null": cps(-1.5),
    "CPS-3 from Fortran": cps().replace(b"E+", b"D+"),
    "XYZ": xyz(),
    "XYZ with nulls": xyz(null=1e30),
    "XYZ under comments": xyz(header="# Type: scattered data\n# Field: 1 x\n# Field: 2 y\n"),
    "XYZ with its header as a comment": xyz(header="# Top\n# Y X Z\n", style="{y} {x} {z}"),
    "XYZ from Petrel": xyz(header=PETREL),
    "XYZ with a header": xyz(header="row,Z_TVDSS,Y_UTMN,X_UTME\n", style="{i},{z},{y},{x}"),
    "XYZ in Spanish": xyz(header="Este;Norte;Tope\n", style="{x:.2f};{y:.2f};{z:.2f}").replace(b".", b","),
}


@pytest.fixture
def read(tmp_path, feedback):
    def read(content, **options):
        (tmp_path / "surface.dat").write_bytes(content)
        return import_surface(tmp_path / "surface.dat", feedback=feedback, **options)

    return read


def misses(found):
    x, y = found.grid.centers().T
    return np.abs(found.values.ravel() - depth(x, y))[np.isfinite(found.values.ravel())]


@pytest.mark.parametrize("name", UNROTATED)
def test_cells_are_centered_on_the_nodes(read, feedback, tmp_path, name):
    found = read(UNROTATED[name])
    assert found.grid == PLAN and feedback.warnings == [] and "resampled" not in str(feedback.notes)
    np.testing.assert_allclose(found.values[0, 0], VALUES, atol=1e-3)
    direct = read_stack(tmp_path / "surface.dat")
    assert direct.grid == PLAN
    np.testing.assert_array_equal(direct.values, found.values)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (xyz(null=-999.25), "holding -999.25: 1"),
        (irap_ascii(null=-9999), "holding -9999: 1"),
        (irap_ascii(null=2e7), "above 9999900"),
        (irap_ascii().replace(b"431300.0", b"431350.0"), "limits span 350"),
        (zmap(-99999, "%15d", "15, -99999, , 1, 1", 10), "last 1 digits"),
        (zmap().replace(b"0.0, 0.0, 0.0", b"30.0, 50, 25"), "rotation"),
        (xyz(style="{x} {y} {z} {j}"), "the value from field_3"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_what_is_doubtful_is_read_with_a_warning(read, feedback, content, words):
    found = read(content)
    assert found.grid == PLAN and len(feedback.warnings) == 1 and feedback.warned(words)
    np.testing.assert_allclose(found.values[0, 0], VALUES, atol=1e-3)


def test_an_elevation_of_minus_999_is_a_value(read, feedback):
    found = read("".join(f"{x} {y} {-990 - x - y}\n" for x in range(9) for y in range(9)).encode())
    assert np.isfinite(found.values).all() and (found.values == -999).any() and feedback.warnings == []


@pytest.mark.parametrize("write", [irap_ascii, irap_binary, xyz])
@pytest.mark.parametrize(("angle", "y_step"), [(0, -25), (90, 25), (180, -25), (-90, -25)])
def test_mirrored_and_quarter_turned_surfaces_keep_their_nodes(read, write, angle, y_step):
    found = read(write(angle, y_step=y_step))
    assert found.grid.cell_count == 35 and len(misses(found)) == 34 and misses(found).max() < 1e-3


@pytest.mark.parametrize("write", [irap_ascii, xyz])
@pytest.mark.parametrize(("angle", "y_step"), [(30, 25), (140, -25), (-1, 50), (52, 400)])
def test_a_rotated_surface_keeps_its_place_and_its_area(read, feedback, write, angle, y_step):
    found = read(write(angle, y_step=y_step, rows=60, columns=70))
    area = len(misses(found)) * found.grid.cell_width * found.grid.cell_height
    assert area == pytest.approx((60 * 70 - 1) * 50 * abs(y_step), rel=0.005)
    # Only the rim, which lies beyond the outer nodes, is not exact.
    assert np.quantile(misses(found), 0.9) < 2e-3 and misses(found).max() < 0.11 * np.hypot(50, y_step) / 2
    assert "resampled once" in str(feedback.notes) and feedback.warnings == []


def test_a_rotation_about_another_point(read, feedback):
    moved = read(irap_ascii(90, pivot=(WEST + 1000, SOUTH))).grid
    assert feedback.warned("other than its origin")
    plain = read(irap_ascii(90, pivot=(0, 0))).grid
    assert (moved.west - plain.west, moved.north - plain.north) == pytest.approx((1000, -1000))


def test_a_cell_size_of_ones_own(read):
    found = read(irap_ascii(rows=60, columns=70), cell_size=80)
    assert found.grid == Grid.covering((WEST - 25, SOUTH - 12.5, WEST + 3475, SOUTH + 1487.5), 80)
    assert np.quantile(misses(found), 0.9) < 1e-3


def test_a_lattice_with_rounded_coordinates_and_many_gaps(read):
    rows = xyz(17, style="{x:.0f},{y:.0f},{z:.3f}", rows=20, columns=900, x_step=12.5, y_step=12.5).splitlines()
    found = read(b"\n".join(rows[: len(rows) // 2]))
    assert found.grid.cell_width == 12.5 and len(misses(found)) == pytest.approx(9000, rel=0.02)
    assert misses(found).max() < 1


SCATTERED = "".join(f"{x:.0f} {y:.0f} 5\n" for x, y in np.random.default_rng(0).uniform(0, 300, (400, 2))).encode()


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (SCATTERED, "krige"),
        (xyz() + b"431020 6200010 2000\n", "krige"),
        (b"0 0 1\n1 1 2\n2 2 3\n3 3 4\n4 4 5\n", "krige"),
        (xyz() + b"431000 6200000 1\n", "several values at X = 431000, Y = 6200000"),
        (xyz() + b"531000 6210000 1\n", "wrong coordinate"),
        (xyz() + b"1431000 7200000 1\n", "limit"),
        (irap_ascii()[:-60], "7 × 5 nodes, but it holds 30"),
        (irap_ascii().replace(b"-996 5", b"-996 2000000000"), "limit is 50,000,000"),
        (irap_ascii().replace(b"-996 5 50.0", b"-996 5 0"), "no grid"),
        (irap_binary()[:-9], "holds 28"),
        (irap_binary()[:50], "header"),
        (zmap().replace(b"2010.0000", b"*********"), "“\\*+” where a number belongs"),
        (zmap().replace(b"5, 7,", b"90000, 90000,"), "limit"),
        (zmap() + b"1.0\n", "holds 36"),
        (cps().replace(b"FSNROW", b"! "), "CPS-3 header"),
        (b"nothing\n", "no Irap"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_refusals_name_the_file_and_the_cause(read, content, words):
    with pytest.raises(InputError, match=f"surface.dat.*{words}"):
        read(content)


@pytest.mark.parametrize("driver", ["AAIGrid", "GSAG", "XYZ", "ZMap", "VRT"])
def test_the_text_that_gdal_writes_stays_where_it_was(read, tmp_path, driver):
    source = read(xyz(y_step=50), crs="EPSG:32631", output=tmp_path / "source.tif")
    gdal.Translate(str(tmp_path / "copy.txt"), str(tmp_path / "source.tif"), format=driver)
    if driver == "ZMap":
        gdal.Open(str(tmp_path / "copy.txt")).SetProjection(source.crs)  # which goes to a file beside it
    found = read_stack(tmp_path / "copy.txt")
    assert found.grid == source.grid and (driver not in ("ZMap", "VRT") or "32631" in found.crs)
    np.testing.assert_allclose(found.values, source.values)


@pytest.mark.parametrize("by_edges", [False, True])
@pytest.mark.parametrize("size", [50, 30.48])
def test_our_own_zmap_comes_back_in_its_place(tmp_path, feedback, by_edges, size):
    grid = Grid(WEST, SOUTH, size, size, 7, 5)
    with open(tmp_path / "own.zmap", "w") as file:
        write_zmap(file, grid, VALUES, "top", by_edges, feedback)
    found = import_surface(tmp_path / "own.zmap", feedback=feedback)
    assert found.grid.extent == pytest.approx(grid.extent, abs=1e-5) and feedback.warnings == []


def test_our_own_zmap_is_doubtful_only_where_nothing_tells(read, feedback):
    content = b"@WELLGRID, GRID, 4\n20, 1.0E+30, , 7, 1\n5, 5, 0, 4000, 0, 4000\n0, 0, 0\n@\n" + b"1.0\n" * 25
    assert read(b"! Limits at the edges\n" + content).grid.cell_width == 800 and feedback.warnings == []
    assert read(content).grid.cell_width == 1000 and feedback.warned("taken to be at the nodes")


def test_a_path_is_a_raster_in_python(tmp_path, feedback):
    (tmp_path / "top.gri").write_bytes(irap_binary())
    found = volumes(top=tmp_path / "top.gri", base=2100, z_direction="depth", map_unit="meters", feedback=feedback)
    assert found.total.p50 == pytest.approx(np.nansum(2100 - VALUES) * 50 * 25)


def test_what_irap_cannot_hold_is_said(tmp_path, feedback):
    with pytest.raises(InputError, match="Use Irap binary"):
        write_irap_ascii(tmp_path / "a", PLAN, VALUES * 1e4)
    write_irap_binary(tmp_path / "a", PLAN, VALUES * 1e4, feedback)
    assert feedback.warnings == []
    write_irap_binary(tmp_path / "a", Grid(WEST, SOUTH + 0.2, 1, 1, 7, 5), VALUES, feedback)
    assert feedback.warned("moves the map by 0.2")


_HAS_XTGEO = "import importlib.util as util; assert util.find_spec('xtgeo')"  # importing it takes seconds
_XTGEO = """
import sys, numpy, xtgeo
found = {}
for kind, path in zip(sys.argv[2::2], sys.argv[3::2]):
    if kind.startswith("lines"):
        table = xtgeo.polygons_from_file(path, fformat=kind.split()[1]).get_dataframe()
        found[path] = table[["X_UTME", "Y_UTMN", "POLY_ID"]].to_numpy(float)
    else:
        surface = xtgeo.surface_from_file(path, fformat=kind)
        found[path] = numpy.stack([*surface.get_xy_values(asmasked=False), surface.values.filled(numpy.nan)])
numpy.savez(sys.argv[1], *found.values())
"""


def xtgeo_reads(files, folder):
    """X, Y and Z at each node of a surface, or the rows of X, Y and id of lines, for each path in `files`."""
    python = os.environ.get("WELLGRID_XTGEO_PYTHON", "")
    if not os.path.exists(python) or subprocess.run([python, "-I", "-c", _HAS_XTGEO]).returncode:
        unavailable("xtgeo is not installed: use scripts/test")
    arguments = [word for path, kind in files.items() for word in (kind, path)]
    subprocess.run([python, "-I", "-c", _XTGEO, folder / "xtgeo.npz", *arguments], check=True)
    with np.load(folder / "xtgeo.npz") as found:
        return {path: found[f"arr_{place}"] for place, path in enumerate(files)}


def assert_same_surface(found, x, y, z):
    """Each cell against the nodes around it, which are placed by xtgeo's coordinates alone."""
    steps = [[x[1, 0] - x[0, 0], y[1, 0] - y[0, 0]], [x[0, 1] - x[0, 0], y[0, 1] - y[0, 0]]]
    places = ((found.grid.centers() - [x[0, 0], y[0, 0]]) @ np.linalg.inv(steps)).T
    values, on_nodes = found.values.ravel(), np.abs(places - np.rint(places)).max() < 1e-6
    expected = ndimage.map_coordinates(z, np.rint(places) if on_nodes else places, order=int(not on_nodes), cval=np.nan)
    known = np.isfinite(expected)
    np.testing.assert_allclose(values[known], expected[known], atol=1e-3)
    assert known.sum() >= (1 if on_nodes else 0.98) * np.isfinite(values).sum()
    area = np.isfinite(values).sum() * found.grid.cell_width * found.grid.cell_height
    assert area == pytest.approx(np.isfinite(z).sum() * abs(np.linalg.det(steps)), rel=1e-3)


def test_xtgeo_agrees_on_every_real_file_and_reads_our_exports(data, tmp_path, feedback):
    kinds, folder = {".gri": "irap_binary", ".fgr": "irap_ascii", ".zmap": "zmap_ascii"}, data / "equinor_surfaces"
    lines = {folder / "outline.pol": "lines xyz", folder / "top_upper_reek_faultpoly.pol": "lines xyz"}
    lines[folder / "top_upper_reek_faultpoly.zmap"] = "lines zmap"
    real = {path: kinds[path.suffix] for path in folder.iterdir() if path.suffix in kinds and path not in lines}
    own = {tmp_path / "own.fgr": "irap_ascii", tmp_path / "own.gri": "irap_binary"}
    for path, write in zip(own, (write_irap_ascii, write_irap_binary)):
        write(path, PLAN, VALUES, feedback)
    theirs = xtgeo_reads({**real, **own, **lines}, tmp_path)
    assert len(real) == 8
    for path in [*real, *own]:
        assert_same_surface(import_surface(path, feedback=feedback), *theirs[path])
    for path in own:
        np.testing.assert_allclose(theirs[path].transpose(0, 2, 1), exported.nodes(), rtol=0, atol=1e-3)
    theirs[folder / "top_upper_reek_faultpoly.csv"] = theirs[folder / "top_upper_reek_faultpoly.pol"]
    for path in [*lines, folder / "top_upper_reek_faultpoly.csv"]:
        found = import_lines(path, feedback=feedback).lines
        rows = np.vstack([np.c_[line, np.full(len(line), number)] for number, line in enumerate(found)])
        np.testing.assert_allclose(rows, theirs[path], rtol=0, atol=1e-5)
    assert feedback.warnings == []

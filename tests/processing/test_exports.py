import json
import os
import subprocess
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from wellgrid.core import Grid
from wellgrid.tests.conftest import unavailable
from wellgrid.tests.processing.support import QUICK, Raster, point_layer, write_raster, write_stack

PLAN = Grid(431_000.0, 6_200_000.0, 50.0, 20.0, columns=5, rows=3)
# By realization, layer, row and column. All differ, and the north-west is the highest.
VALUES = (0.3 - 0.002 * np.arange(120).reshape(2, 4, 3, 5)).astype(np.float32)
VALUES[:, :, 2, 1] = np.nan
_READER = """
import json, sys
from resdata.grid import Grid
from resdata.resfile import ResdataKW
from cwrap import open as copen
grid = Grid.load_from_grdecl(sys.argv[1])
cells = range(grid.get_global_size())
found = {"shape": grid.get_dims()[:3], "active": [bool(grid.active(global_index=cell)) for cell in cells]}
found["centers"] = [grid.get_xyz(global_index=cell) for cell in cells]
found["volumes"] = [grid.cell_volume(global_index=cell) for cell in cells]
for keyword in sys.argv[2:]:
    with copen(sys.argv[1]) as file:
        found[keyword] = list(ResdataKW.read_grdecl(file, keyword))
print(json.dumps(found))
"""


@pytest.fixture
def resdata():
    python = os.environ.get("WELLGRID_RESDATA_PYTHON", "")
    if not os.path.exists(python) or subprocess.run([python, "-I", "-c", "import resdata"]).returncode:
        unavailable("resdata is not installed: use scripts/test")

    def read(outcome, *keywords):
        printed = subprocess.check_output([python, "-I", "-c", _READER, outcome.results["OUTPUT"], *keywords])
        return {name: np.array(values) for name, values in json.loads(printed).items()}

    return read


def cells_at(centers):
    return ((PLAN.north - centers[:, 1]) // 20).astype(int), ((centers[:, 0] - PLAN.west) // 50).astype(int)


def dipping(x, y):
    return 2000 + 0.1 * (x - PLAN.west) + 0.3 * (PLAN.north - y)


@pytest.mark.parametrize("sign", [1, -1])
def test_grdecl_between_a_top_and_a_base(run, resdata, tmp_path, sign):
    top = dipping(*PLAN.centers().T).reshape(3, 5)
    layered = PLAN.layered(0, 1, 4)
    outcome = run(
        "exportgrid",
        INPUT=write_stack(tmp_path / "a.tif", 100 * VALUES, layered, field="Porosity (%)"),
        PROPERTIES=[str(write_stack(tmp_path / "b.tif", 1000 * VALUES, layered, field="perm_md"))],
        TOP_RASTER=write_stack(tmp_path / "top.tif", [sign * top], PLAN),
        BASE_RASTER=write_stack(tmp_path / "base.tif", [sign * (top + 12)], PLAN),
        REALIZATION=2,
    )
    found = resdata(outcome, "PORO", "PERMX")
    below_top = found["centers"][:, 2] - dipping(*found["centers"][:, :2].T)
    assert list(found["shape"]) == [5, 3, 4]
    assert below_top == pytest.approx(np.repeat([1.5, 4.5, 7.5, 10.5], 15), abs=1e-3)
    assert found["volumes"] == pytest.approx(50 * 20 * 3, rel=1e-3)
    expected = VALUES[(1, (below_top // 3).astype(int), *cells_at(found["centers"]))]
    assert (found["active"] == ~np.isnan(expected)).all()
    assert found["PORO"] == pytest.approx(np.nan_to_num(expected))
    assert found["PERMX"] == pytest.approx(1000 * np.nan_to_num(expected))
    assert max(map(len, Path(outcome.results["OUTPUT"]).read_text().splitlines())) <= 132


@pytest.mark.parametrize(
    ("low", "crs", "scale"), [(2000, "EPSG:32631", 1), (-2040, "EPSG:32631", 1), (2000, "EPSG:2276", 0.3048)]
)
def test_grdecl_of_level_layers(run, resdata, tmp_path, low, crs, scale):
    stack = write_stack(tmp_path / "a.tif", VALUES, PLAN.layered(low, low + 40, 4), crs, field="phi")
    outcome = run("exportgrid", INPUT=stack, THICKNESS_UNIT=1)
    found = resdata(outcome, "PORO")
    z = np.sign(low) * found["centers"][:, 2] * scale
    assert np.abs(z) == pytest.approx(np.repeat([2005, 2015, 2025, 2035], 15))
    assert found["PORO"] == pytest.approx(
        np.nan_to_num(VALUES[(0, ((z - low) // 10).astype(int), *cells_at(found["centers"]))])
    )
    whole = Path(outcome.results["OUTPUT"]).read_text()
    assert f"GRIDUNIT\n '{'METRES' if scale == 1 else 'FEET'}'" in whole
    alone = Path(run("exportgrid", INPUT=stack, PROPERTIES_ONLY=True, OUTPUT="p.inc").results["OUTPUT"]).read_text()
    assert "COORD" not in alone and alone.split("PORO")[1] == whole.split("PORO")[1]


@pytest.mark.parametrize("edges", [False, True])
def test_zmap_in_gdal(run, tmp_path, edges):
    stack = write_stack(tmp_path / "a.tif", 1e-6 * VALUES, PLAN.layered(0, 1, 4), field="Cm, año @1")
    outcome = run("exportgrid", INPUT=stack, LAYER=3, REALIZATION=2, ZMAP_EDGES=edges, OUTPUT="a.zmap")
    gdal.SetConfigOption("ZMAP_PIXEL_IS_POINT", None if edges else "TRUE")
    try:
        found = outcome.raster()
    finally:
        gdal.SetConfigOption("ZMAP_PIXEL_IS_POINT", None)
    assert found.transform == pytest.approx((PLAN.west, 50, 0, PLAN.north, 0, -20), rel=1e-12)
    np.testing.assert_allclose(found.values[0], 1e-6 * VALUES[1, 2], rtol=1e-7)


def test_geoeas_in_gslibs_order(run, tmp_path):
    stack = write_stack(tmp_path / "a.tif", VALUES, PLAN.layered(100, 108, 4), field="por")
    path = run("exportgrid", INPUT=stack, COORDINATES=True, OUTPUT="a.gslib").results["OUTPUT"]
    title, *header = Path(path).read_text().splitlines()[:6]
    assert header == ["4", "por", "x", "y", "z"] and "5 431025 50 3 6199950 20 4 101 2" in title
    rows = np.loadtxt(path, skiprows=6)
    for realization, z, y, x in np.ndindex(2, 4, 3, 5):
        expected = [
            np.nan_to_num(VALUES[realization, z, 2 - y, x], nan=-999),
            431_025 + 50 * x,
            6_199_950 + 20 * y,
            101 + 2 * z,
        ]
        assert rows[((realization * 4 + z) * 3 + y) * 5 + x] == pytest.approx(expected, rel=1e-8)


def test_a_statistic_of_finished_maps(run):
    maps = run("wellstomaps", INPUT=point_layer(), **QUICK)
    outcome = run("exportgrid", INPUT=maps.results["OUTPUT"], STATISTIC="q90", FORMAT=1, OUTPUT="q90.dat")
    np.testing.assert_allclose(Raster(outcome.results["OUTPUT"]).values[0], maps.raster()["q90"], rtol=1e-7)
    with pytest.raises(QgsProcessingException, match="median, q10, q90"):
        run("exportgrid", INPUT=maps.results["OUTPUT"], STATISTIC="p90", OUTPUT="a.zmap")


def test_an_elevation_of_minus_999_is_not_lost_in_geoeas(run, tmp_path):
    surface = write_raster(tmp_path / "top.tif", np.array([[-999, -1010], [-990, np.nan]]), 0, 20, 10)
    path = run("exportgrid", INPUT=surface, OUTPUT="top.gslib").results["OUTPUT"]
    assert list(np.loadtxt(path, skiprows=3)) == [-990, -1e30, -999, -1010]


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({}, "Give the thickness"),
        ({"THICKNESS": 10}, "Give the top"),
        ({"THICKNESS": 10, "TOP": 900, "KEYWORDS": "PORO; NTG"}, "keyword"),
        ({"THICKNESS": 10, "TOP": 900, "KEYWORDS": "SATNUM"}, "whole numbers"),
        ({"REALIZATION": 3}, "from 1 to 2"),
        ({"OUTPUT": "a.zmap"}, "Choose the layer"),
        ({"OUTPUT": "a.dat"}, "Choose the format"),
    ],
)
def test_bad_input(run, tmp_path, options, words):
    stack = write_stack(tmp_path / "a.tif", VALUES, PLAN.layered(0, 1, 4))
    with pytest.raises(QgsProcessingException, match=words):
        run("exportgrid", INPUT=stack, **options)
    assert [path.name for path in tmp_path.iterdir()] == ["a.tif"]


@pytest.mark.parametrize(
    ("record", "keyword"),
    [
        ({"field": "mean_por_pct"}, "PORO"),
        ({"field": "PHIE"}, "PORO"),
        ({"field": "Porosidade média"}, "PORO"),
        ({"field": "Perm", "field_unit": "mD"}, "PERMX"),
        ({"field": "k_md"}, "PERMX"),
        ({"field": "perm_z"}, "PERMZ"),
        ({"field": "PERMY"}, "PERMY"),
        ({"field": "net_to_gross"}, "NTG"),
        ({"field": "Sw"}, "SWAT"),
        ({"field": "K", "unit": "GPa"}, None),
        ({"field": "perm", "field_unit": "D"}, None),
        *(({"field": name}, None) for name in ("k", "kh", "Permian_top", "perm_darcy", "perm_мкм²", "log_perm")),
        *(({"field": name}, None) for name in ("pore_pressure_mpa", "por_score", "swirr", "soil")),
    ],
)
def test_a_keyword_is_guessed_only_where_it_is_certain(run, tmp_path, record, keyword):
    options = {"INPUT": write_stack(tmp_path / "a.tif", VALUES[:, 0], PLAN, **record), "PROPERTIES_ONLY": True}
    if keyword is None:
        with pytest.raises(QgsProcessingException, match=f"{record['field']}.* is not certain. Give KEYWORDS"):
            run("exportgrid", **options)
        options["KEYWORDS"] = keyword = "MINE"
    assert f"\n{keyword}\n" in Path(run("exportgrid", **options).results["OUTPUT"]).read_text()


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("top.fgr", {}),
        ("top.gri", {}),
        ("top.txt", {"FORMAT": 3}),
        ("top.zmap", {}),
        ("top.zmap", {"ZMAP_EDGES": True}),
    ],
)
def test_a_map_comes_back_from_each_surface_format_where_it_was(run, tmp_path, name, options):
    grid = Grid(1013, 5021, 30, 70, 4, 3).layered(0, 2, 2)
    values = np.arange(24.0).reshape(grid.shape)
    values[1, 0, 3] = np.nan
    path = run(
        "exportgrid", INPUT=write_stack(tmp_path / "top.tif", [values], grid), LAYER=2, OUTPUT=name, **options
    ).results["OUTPUT"]
    outcome = run("importsurface", INPUT=path)
    np.testing.assert_array_equal(outcome.raster().values[0], values[1])
    assert outcome.raster().transform == pytest.approx((1013, 30, 0, 5021, 0, -70))
    assert not outcome.log.warnings and not outcome.noted("half a cell")  # a ZMAP+ file of ours states its limits

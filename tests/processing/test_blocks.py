"""Blocks hold the rock of the cells that they were averaged from, in volumes and in a flow simulator."""

import re
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from wellgrid import core
from wellgrid.tests.conftest import unavailable
from wellgrid.tests.processing.support import (
    MODEL,
    POINTS,
    POROSITY,
    Raster,
    memory_layer,
    write_raster,
    write_stack,
    write_table,
)

pytestmark = pytest.mark.filterwarnings("ignore::wellgrid.core.WellGridWarning")

UTM, FEET = "EPSG:32631", "EPSG:2277"
PLAN = core.Grid(500_000.0, 6_000_000.0, 50.0, 50.0, columns=21, rows=17)
ROWS, COLUMNS = np.indices((17, 21))
INSIDE = np.hypot(ROWS - 9, COLUMNS - 12) < 9.5
VALUES = np.where(INSIDE, np.random.default_rng(0).uniform(0.1, 0.3, (17, 21)), np.nan)
PORE = np.nansum(VALUES) * 50 * 50
SIMULATED = {"MODEL_TEXT": MODEL, "CELL_SIZE": 50, "EXTENT": "0,1050,0,850", "REALIZATIONS": 4}


def outline(corners):
    return memory_layer("Polygon", UTM, [(f"POLYGON(({', '.join(f'{x} {y}' for x, y in corners)}))", 0)])


def box(west, south, east, north):
    return np.array([(west, south), (east, south), (east, north), (west, north), (west, south)]) + PLAN.extent[:2]


def stack_of(values, grid=PLAN):
    values = np.array([np.broadcast_to(each, grid.shape) for each in values], dtype=np.float32)
    return core.Ensemble(values, grid, run={"field": "porosity"})


def summed(quantity, **inputs):
    return np.array(core.volumes(**inputs).realizations_table[quantity])


@pytest.mark.parametrize("sizes", [[200], [125], [2000], [200, 350], [125, 300, 500]])
def test_blocks_and_blocks_of_blocks_hold_what_their_cells_held(run, tmp_path, sizes):
    path = write_stack(tmp_path / "cells.tif", [VALUES], PLAN)
    for size in sizes:
        path = run("upscale", INPUT=path, BLOCK_SIZE=size, OUTPUT=f"{size}.tif").results["OUTPUT"]
    outcome = run("volumes", POROSITY_RASTER=path, THICKNESS=1)
    assert outcome.results["MEAN"] == pytest.approx(PORE, rel=1e-6)
    assert outcome.noted("as far as cells fill them") and len(outcome.log.warnings) == 1  # of having no range


@pytest.mark.parametrize("name", ["simulate", "wellstomaps", "wellstogeomechanics", "simulatefacies", "within"])
def test_simulated_blocks_end_at_the_grid_the_boundary_and_no_data(run, tmp_path, name):
    rows = [(*point, value, 1 + (value > 0.15)) for point, value in zip(POINTS, POROSITY)]
    wells = {"INPUT": write_table(tmp_path / "wells.csv", ["x", "y", "por", "rock"], rows), "CRS": UTM, **SIMULATED}
    options = {**wells, "FIELD": "por", "BOUNDARY": outline([(0, 0), (1050, 0), (1050, 850), (0, 300), (0, 0)])}
    if name == "simulatefacies":
        options["FIELD"] = "rock"
    elif name == "within":
        facies = run("simulatefacies", **{**options, "FIELD": "rock"}).results["OUTPUT"]
        name, options = "simulate", {**wells, "FIELD": "por", "FACIES": facies, "FACIES_FIELD": "rock"}
    else:
        seismic = np.where(COLUMNS == 0, np.nan, np.sin(ROWS + 2.0 * COLUMNS))
        options.update(SECONDARY=write_raster(tmp_path / "seismic.tif", seismic, 0, 850, 50, UTM), CORRELATION=0.3)
    cells = np.isfinite(run(name, **options, OUTPUT="cells.tif").raster().values[0]).sum()
    blocks = run(name, **options, BLOCK_SIZE=200).results["OUTPUT"]
    found = run("volumes", CUTOFF_RASTER=blocks, CUTOFF_RULE=">0", THICKNESS=1).results["MEAN"]
    assert cells < 0.75 * ROWS.size and found == pytest.approx(cells * 2500)


def test_the_share_passes_through_every_derived_stack(tmp_path):
    core.write_stack(core.upscale(stack_of([VALUES] * 2, PLAN.layered(0, 1, 2)), 200), tmp_path / "a.tif", UTM)
    core.write_stack(core.summarize(core.read_stack(tmp_path / "a.tif")), tmp_path / "maps.tif")
    blocks, table = tmp_path / "a.tif", {"score": [-5, 5], "value": [0, 1]}
    for derived in (
        core.read_stack(tmp_path / "maps.tif"),
        core.compaction(core.geomechanics(blocks, "cm"), 10, 20, output=tmp_path / "b.tif"),
        core.back_transform_raster(blocks, table, output=tmp_path / "c.tif"),
        core.affine_correction(raster=blocks, variance_factor=0.5).values,
        core.true_depth(blocks, 2000, 2010),
    ):
        found = summed("gross_m3", cutoff=derived, cutoff_rule=">-1", thickness=1)
        assert found == pytest.approx(INSIDE.sum() * 2500)


def test_polygons_and_finer_rasters_do_not_cut_a_block_twice():
    cells = stack_of([VALUES * 0 + 0.2])
    blocks, ring = core.upscale(cells, 400), np.array([(20, 30), (1040, 10), (900, 840), (300, 700)]) + PLAN.extent[:2]
    for more in (
        {"thickness": 1, "polygons": {"west": box(0, 0, 330, 850), "east": box(330, 0, 1300, 850)}},
        {"thickness": 1, "polygons": ring},
        {"thickness": stack_of([10 * VALUES])},
        {"thickness": 1, "net_to_gross": core.upscale(cells, 250)},
    ):
        assert summed("pore_m3", porosity=blocks, **more) == pytest.approx(
            summed("pore_m3", porosity=cells, **more), rel=1e-6
        )


def test_no_data_may_differ_between_realizations():
    cells = stack_of([VALUES, np.where(ROWS % 3, VALUES, np.nan)])
    blocks = core.upscale(core.upscale(cells, 200), 300)
    assert summed("pore_m3", porosity=blocks, thickness=1) == pytest.approx(2500 * np.nansum(cells.values, (1, 2, 3)))


def dipping_layers(plan=PLAN):
    """Level layers of 5, with values in a zone 20 thick that dips east."""
    top = 2000 + 5.0 * (COLUMNS // 3)
    z = (grid := plan.layered(2000, 2060, 12)).layer_centers[:, None, None]
    return grid, top, np.where((z > top) & (z < top + 20), VALUES, np.nan)


@pytest.mark.parametrize("layers", [1, 4, 5])
def test_blocks_in_3d_meet_a_contact_and_surfaces_as_their_cells_do(layers):
    grid, top, values = dipping_layers()
    cells = stack_of([values], grid)
    blocks = core.upscale(cells, 200, layers)
    assert summed("pore_m3", porosity=blocks) == pytest.approx(20 * PORE)
    for more in ({"contact": 2025}, {"top": stack_of([top]), "thickness": 20}, {"top": 2010, "base": 2030}):
        expected = summed("gross_m3", porosity=cells, **more)
        assert summed("gross_m3", porosity=blocks, **more) == pytest.approx(expected, rel=0.005)
    stiffness = core.upscale(stack_of([values * 0 + 1e-4], grid), 200, layers)
    assert np.nanmax(np.abs(core.compaction(stiffness, 10).values - 1e-4 * 10 * 20)) < 1e-7


def test_true_depth_keeps_the_gaps_within_blocks():
    values = np.where(np.arange(4)[:, None, None] < COLUMNS % 3, np.nan, VALUES)
    level = core.true_depth(core.upscale(stack_of([values], PLAN.layered(0, 1, 4)), 200, 2), 2000, 2040, layers=8)
    assert summed("gross_m3", porosity=level) == pytest.approx(np.isfinite(values).sum() * 2500 * 10)


def test_a_stack_that_another_tool_has_changed(run, tmp_path):
    cells = write_stack(tmp_path / "cells.tif", [VALUES], PLAN)
    blocks, changed = run("upscale", INPUT=cells, BLOCK_SIZE=200).results["OUTPUT"], str(tmp_path / "changed.tif")

    def after(tool, **options):
        Path(changed).unlink(missing_ok=True)
        tool(changed, blocks, **options)
        return run("volumes", POROSITY_RASTER=changed, THICKNESS=1)

    clipped = after(gdal.Translate, srcWin=(2, 1, 4, 4))
    assert clipped.results["MEAN"] == pytest.approx(np.nansum(VALUES[4:, 8:]) * 2500)
    after(gdal.Translate, srcWin=(0, 0, 3, 3))
    again = core.upscale(changed, 400)
    assert summed("pore_m3", porosity=again, thickness=1) == pytest.approx(np.nansum(VALUES[:12, :12]) * 2500)
    assert after(gdal.Translate, outputSRS="EPSG:32632").results["MEAN"] == pytest.approx(PORE)
    for crs in ("EPSG:32632", "EPSG:4326"):
        warped = after(gdal.Warp, dstSRS=crs, width=300, height=300, dstAlpha=True)
        assert warped.results["MEAN"] == pytest.approx(PORE, rel=0.005)
    moved = after(gdal.Translate, outputBounds=(500_400, 6_000_000, 501_600, 5_999_000))
    assert moved.warned("moved or resampled")
    assert after(gdal.Translate, metadataOptions=["WELLGRID_COVER="]).warned("count whole")
    with pytest.raises(QgsProcessingException, match="damaged"):
        after(gdal.Translate, metadataOptions=['WELLGRID_COVER={"cells": [0, 0, 1, 1, 2, 2, 1], "masks": ["AAAA"]}'])


def test_other_formats_say_that_they_drop_the_share(run, tmp_path):
    cells = write_stack(tmp_path / "cells.tif", [np.full((17, 21), 0.2)], PLAN, field="sw")
    blocks = run("upscale", INPUT=cells, BLOCK_SIZE=200).results["OUTPUT"]
    assert Raster(blocks).names == ["realization 1"]
    for name in ("a.zmap", "a.gslib"):
        assert run("exportgrid", INPUT=blocks, OUTPUT=name).warned("only in part: 10.")
        assert not run("exportgrid", INPUT=cells, OUTPUT=name).log.warnings
    assert "MULTPV" not in Path(run("exportgrid", INPUT=blocks, PROPERTIES_ONLY=True).results["OUTPUT"]).read_text()


_DECK = """RUNSPEC
DIMENS
 {size} /
WATER
{units}
NOSIM
FMTOUT
GRID
INIT
{includes}
PERMX
 {count}*100 /
PERMY
 {count}*100 /
PERMZ
 {count}*100 /
PROPS
PVTW
 200 1 4e-5 0.5 0 /
DENSITY
 50 60 1 /
ROCK
 200 0 /
SOLUTION
PRESSURE
 {count}*200 /
SCHEDULE
END
"""


@pytest.fixture
def flow(tmp_path):
    """Gives the pore volume, in m³, that OPM Flow finds in a deck that includes the exported files."""
    if not shutil.which("flow"):
        unavailable("OPM Flow is not installed: use scripts/test")

    def pore_volume(*paths):
        text = Path(paths[0]).read_text()
        size, in_feet = re.search(r"SPECGRID\n (\d+ \d+ \d+)", text)[1], "'FEET'" in text
        deck = _DECK.format(
            size=size,
            count=np.prod([int(each) for each in size.split()]),
            units="FIELD" if in_feet else "METRIC",
            includes="".join(f"INCLUDE\n '{Path(path).name}' /\n" for path in paths),
        )
        (tmp_path / "CASE.DATA").write_text(deck)
        finished = subprocess.run(["flow", "CASE.DATA"], cwd=tmp_path, capture_output=True, text=True, timeout=120)
        assert finished.returncode == 0, finished.stdout + finished.stderr
        numbers = re.search(r"'PORV +' +\d+ 'REAL'([^']+)", (tmp_path / "CASE.FINIT").read_text())[1]
        return sum(map(float, numbers.split())) * (0.158987294928 if in_feet else 1)

    return pore_volume


@pytest.mark.parametrize("size", [None, 200])
@pytest.mark.parametrize(("crs", "corner", "unit"), [(UTM, (500_000, 6e6), 1), (FEET, (2_300_000, 10.1e6), 2)])
def test_opm_flow_finds_the_pore_volume_of_volumes(run, flow, tmp_path, crs, corner, unit, size):
    plan = core.Grid(*corner, 50, 50, 21, 17)
    stack = write_stack(tmp_path / "cells.tif", [VALUES], plan.layered(0, 1, 4), crs, field="porosity")
    thickness = 20 + 0.5 * COLUMNS + 3 * np.sin(ROWS / 3)
    zone = {"TOP": 2000, "THICKNESS_RASTER": write_stack(tmp_path / "h.tif", [thickness], plan, crs)}
    if size:
        stack = run("upscale", INPUT=stack, BLOCK_SIZE=size, BLOCK_LAYERS=2).results["OUTPUT"]
    expected = run("volumes", POROSITY_RASTER=stack, **zone, THICKNESS_UNIT=unit).results["MEAN"]
    assert expected == pytest.approx(np.nansum(VALUES * thickness) * 2500 * (1, 0.3048**3)[unit - 1], rel=0.005)
    exported = run("exportgrid", INPUT=stack, **zone, THICKNESS_UNIT=unit).results["OUTPUT"]
    assert flow(exported) == pytest.approx(expected, rel=0.005)


def test_opm_flow_on_level_blocks_and_on_properties_alone(run, flow, tmp_path):
    grid, top, values = dipping_layers()
    cells = write_stack(tmp_path / "cells.tif", [values, values / 2], grid, field="porosity")
    blocks = run("upscale", INPUT=cells, BLOCK_SIZE=200, BLOCK_LAYERS=4).results["OUTPUT"]
    whole = run("exportgrid", INPUT=blocks).results["OUTPUT"]
    second = run("exportgrid", INPUT=blocks, REALIZATION=2, PROPERTIES_ONLY=True, OUTPUT="2.inc").results["OUTPUT"]
    assert "MULTPV" in Path(second).read_text() and flow(whole, second) == pytest.approx(10 * PORE, rel=0.005)
    zone = {"TOP_RASTER": write_stack(tmp_path / "top.tif", [top], PLAN), "THICKNESS": 20}
    assert flow(run("exportgrid", INPUT=blocks, **zone).results["OUTPUT"]) == pytest.approx(20 * PORE, rel=0.005)

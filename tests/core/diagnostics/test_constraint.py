import numpy as np
import pytest

from wellgrid.core import Grid, GridOptions, Wells, krige, wells_to_maps
from wellgrid.core.data.ensemble import Window
from wellgrid.core.diagnostics.constraint import Constraint
from wellgrid.tests.support import Recorder

GRID = Grid.covering((-2000, -2000, 2000, 2000), 40)
SQUARE = np.array([(x, y) for x in (-380, 20, 420) for y in (-380, 20, 420)], dtype=float)


def constraint_of(points, faults=(), grid=GRID):
    """As a function of a place and a layer."""
    wells = Wells(points, np.zeros(len(points))).with_faults([np.array(each, float) for each in faults], grid.maps)
    constraint = Constraint(wells, grid)
    maps = np.array([constraint.window(Window(layer, slice(None), slice(None))) for layer in range(grid.layers)])
    assert maps.min() >= 0 and maps.max() == 1
    return lambda x, y, layer=0: maps[layer, (2000 - np.array(y)) // 40, (np.array(x) + 2000) // 40]


def test_it_falls_from_1_at_a_well_to_0_outside_and_stays_up_between_wells():
    at = constraint_of(SQUARE)
    outward = at(np.arange(420, 1200, 40), 20)
    assert outward[0] == 1 and (np.diff(outward[:15]) < 0).all() and (outward[16:] == 0).all()
    assert 0.5 < at(220, 220) < 0.8 and at(220, 220) > at(420 + 280, 20)


def test_a_ring_constrains_its_middle_and_a_line_only_a_strip():
    angles = np.arange(20) * np.pi / 10
    ring = constraint_of(1000 * np.column_stack([np.cos(angles), np.sin(angles)]))
    assert ring(0, 0) > 0.2 and ring(1900, 0) == 0
    line = constraint_of(np.arange(-1500, 1500, 100)[:, None] * np.array([1, 0.37]))
    assert line(50, 20) > 0.7 and line(0, 240) == 0
    assert constraint_of([[0, 0]])(1500, 0) == 0


def test_a_block_with_no_well_is_0_but_influence_passes_a_tip():
    sealed = constraint_of(SQUARE, [[(80, 80), (360, 80), (360, 360), (80, 360), (80, 80)], [(480, -3e3), (480, 3e3)]])
    assert sealed(220, 220) == sealed(500, 20) == 0 and sealed(460, 20) > 0.9 and sealed(-180, -180) > 0.5
    short = constraint_of(SQUARE, [[(480, -200), (480, 240)]])
    assert short(500, 420) > 0.7 and short(500, 20) < 0.5 * constraint_of(SQUARE)(500, 20)


def test_wells_across_a_fault_do_not_surround_a_place():
    points = [*(SQUARE - [1200, 0]), *(SQUARE + np.array([1200, 0]))]
    assert constraint_of(points)(300, 20) > 0.3
    assert constraint_of(points, [[(700, -3e3), (700, 3e3)]])(300, 20) == 0


def test_a_layer_is_constrained_by_the_wells_that_reach_it():
    logs = [(*point, z) for point in SQUARE for z in np.arange(0.5, 10 if point[0] < 0 else 3)]
    at = constraint_of(logs, grid=GRID.layered(0, 16, 16))
    assert at(420, 20, 1) == at(-380, 20, 8) == 1 and at(420, 20, 8) == at(-380, 20, 15) == 0


@pytest.mark.parametrize("model", ["1 nugget", "1 spherical(1e6)"])
def test_the_model_has_no_say_and_the_report_counts_the_same_cells(model):
    wells, grid = Wells(SQUARE, np.arange(9.0)), Grid.covering((-2000, -2000, 2000, 2000), 200)
    result = wells_to_maps(wells, grid, model, realizations=2, feedback=Recorder())
    found = result.constraint()["constraint"]
    assert (found == krige(wells, grid, "1 spherical(500)", feedback=Recorder()).constraint()["constraint"]).all()
    assert 0.7 < result.extrapolated_fraction == np.mean(found < 0.1) < 0.9


def test_blocks_outside_the_boundary_have_no_constraint_and_do_not_count():
    grid = GridOptions(50, boundary=[(-500, -500), (550, -500), (-500, 550)])
    result = wells_to_maps(
        Wells(SQUARE, np.arange(9.0)), grid, "1 spherical(500)", block_size=150, realizations=2, feedback=Recorder()
    )
    is_outside = np.isnan(result.maps["median"])
    assert is_outside.any() and (np.isnan(result.constraint()["constraint"]) == is_outside).all()
    assert result.extrapolated_fraction == 0

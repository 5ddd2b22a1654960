"""The table of traps, and what the user is told of them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...common.arrays import Array
from ...common.feedback import Feedback
from ...common.messages import Message, exact_number, first_few
from ...data.drilled_area import DrilledArea
from ...data.ensemble import Stack
from ...data.grid import Grid
from ...data.table import WellTable
from .matching import Matching


def without_margin(cells: Array, grid: Grid) -> Array:
    """Convert the flat indices of `Passages` to those of the grid."""
    rows, columns = np.divmod(cells, grid.columns + 2)
    return (rows - 1) * grid.columns + columns - 1


def trap_table(matching: Matching, grid: Grid, downward: float, quantiles: Sequence[float]) -> WellTable:
    """Make a row for each trap, with the columns that `ClosureResult.traps` lists. `quantiles` are in percent."""
    closures, traps = matching.closures, matching.traps
    members = [each.members for each in traps]

    def shares(flags: Array) -> Array:
        return np.array([flags[each].mean() for each in members], dtype=float)

    def positions(cells: Sequence[int]) -> Array:
        return (grid.first_center + grid.displacement_of(without_margin(np.array(cells, dtype=np.int64), grid))).T[:2]

    joined = np.array([each.joined for each in traps], dtype=float)
    is_sealed, open_shares = shares(closures.is_sealed) >= 0.5, shares(closures.is_open)
    middles = [each[np.argsort(closures.spill[each], kind="stable")[len(each) // 2]] for each in members]
    spill_points = positions([closures.spill_cell[each] or trap.cell for each, trap in zip(middles, traps)])
    columns = {
        "trap": np.arange(1, len(traps) + 1),
        "chance": (joined + np.array([*map(len, members)])) / matching.realizations,
        "joined": joined / matching.realizations,
        "open": (open_shares >= 0.5).astype(np.int64),
        "open_share": open_shares,
    }
    for name, values in (
        ("crest", downward * closures.crest),
        ("spill", downward * closures.spill),
        ("column", closures.spill - closures.crest),
        ("area", closures.area),
    ):
        for quantile in sorted({50.0, *quantiles}):
            found = [np.percentile(values[each], quantile) for each in members]
            columns[f"{name}_q{exact_number(quantile)}"] = np.array(found, dtype=float)
    columns.update(zip(("x", "y"), positions([each.cell for each in traps])))
    columns.update(zip(("spill_x", "spill_y"), np.where(is_sealed, np.nan, spill_points)))
    return WellTable(columns)


def report_traps(matching: Matching, table: WellTable, closed_volume: float, feedback: Feedback) -> None:
    """Tell the traps' share of the `closed_volume` of all realizations, and warn of those that are open."""
    if closed_volume == 0:
        feedback.warn(
            Message(
                "The top has no closure: from every cell, fluid rises off the map. Check the direction of Z, widen "
                "the map, or give the faults that seal."
            )
        )
        return
    listed = sum(matching.closures.volume[each.members].sum() for each in matching.traps)
    feedback.note(
        Message(
            "Traps listed: {count}, with {share:.0f} % of the closed volume. Closures too small or too rare to list "
            "still count in the maps and the contact.",
            count=len(matching.traps),
            share=100 * listed / closed_volume,
        )
    )
    if numbers := [str(number) for number, is_open in zip(table["trap"], table["open"]) if is_open]:
        feedback.warn(
            Message(
                "These traps are open: {numbers}. They spill over the edge of the map, and may be larger than it "
                "shows. To find where they close, give a wider top, such as one simulated with a larger EXTENT.",
                numbers=first_few(numbers),
            )
        )


def warn_of_spills_outside_wells(table: WellTable, top: Stack, feedback: Feedback) -> None:
    """Warn of traps whose spill point is where a top that no raster guided is only extrapolated."""
    area = DrilledArea.of_run(top.run)
    if area is None or area.is_guided or not np.allclose(area.extent, top.grid.extent, rtol=1e-9):
        return
    corners, points = area.outline @ [1, 1j], table["spill_x"] + 1j * table["spill_y"]
    is_outside = ((points[:, None] - corners) * (np.roll(corners, -1) - corners).conj()).imag < 0
    if len(numbers := table["trap"][is_outside.any(axis=1) | (len(corners) == 0)]):
        feedback.warn(
            Message(
                "These traps spill outside the wells, where the top is extrapolated: {numbers}. Their ranges may miss "
                "the truth. Simulate the top with a seismic surface as its guide (SECONDARY).",
                numbers=first_few(map(str, numbers)),
            )
        )

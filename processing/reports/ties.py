"""The section of a report on well ties."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from ...core.common.messages import readable_number
from ..common.translation import tr
from .map_charts import unit_symbol
from .page import Report

if TYPE_CHECKING:
    from ...core.diagnostics.misties import WellTies

_MOST_ROWS, _MOST_UNFOLDED = 300, 40


def add_ties(report: Report, ties: WellTies, of_blocks: bool, unit: str | None) -> None:
    """Add the size of the misties, their causes in this run, and the table of wells, the largest mistie first."""
    report.heading(tr("Well ties"))
    samples, values = ties.samples, ties.samples.values
    if math.isnan(ties.rms_mistie):
        report.paragraph(tr("No well lies in a cell that has a value."))
        return
    before = (ties.mapped if ties.untied is None else ties.untied) - values
    typical, largest = readable_number(ties.rms_untied, 3), readable_number(np.nanmax(np.abs(before)), 3)
    if ties.untied is None:
        size = tr(
            "The mistie is the median in a well's cell less the well, so above 0 the map's value is too great: for a "
            "depth, too deep. It is typically {typical}, and at most {largest}. TIE_WELLS removes it.",
            typical=typical,
            largest=largest,
        )
    else:
        size = tr(
            "The maps were tied to the wells. Before that the mistie, the median in a well's cell less the well, was "
            "typically {typical}, and at most {largest}.",
            typical=typical,
            largest=largest,
        )
    report.paragraph(size)
    report.paragraph(" ".join(_causes(ties, of_blocks, unit)))
    misties = np.where(np.abs(ties.misties) < 1e-6 * np.abs(values), 0, ties.misties)  # what Float32 rounds off
    columns = {"Z": samples.coordinates[:, 2]} if samples.dimensions == 3 else {}
    columns.update({tr("Measured"): values, tr("Map"): ties.mapped, tr("Mistie"): misties})
    if ties.untied is not None:
        columns[tr("Map before tying")] = ties.untied
    rows = np.argsort(-np.abs(before), kind="stable")[:_MOST_ROWS]
    label = tr("Well by well") if len(rows) == len(samples) else tr("The 300 largest misties")
    report.table(
        [tr("Well"), *columns],
        ([samples.label(row), *(_shown(each[row], each is misties) for each in columns.values())] for row in rows),
        folded=label if len(rows) > _MOST_UNFOLDED else "",
        digits=6 if np.abs(values).max() > 10 * values.std() else 4,
    )


def _shown(value: float, is_mistie: bool) -> float | str:
    return readable_number(value, 3) if is_mistie and not math.isnan(value) else float(value)


def _causes(ties: WellTies, of_blocks: bool, unit: str | None) -> Iterator[str]:
    """Say what makes the misties of this run, with its figures."""
    grid, model = ties.grid, ties.model

    def length(value: float) -> str:
        return f"{readable_number(value, 3)} {unit_symbol(unit or '')}".strip()

    if of_blocks:
        yield tr(
            "Each value is the mean over a block {size} wide, which varies less than a well does.",
            size=length(grid.cell_width),
        )
    else:
        yield tr(
            "A cell is {size} wide and holds the value at its center, typically {offset} from the well. The property "
            "changes over that distance, and less so with smaller cells.",
            size=length(grid.cell_width),
            offset=length(ties.typical_offset),
        )
    if ties.untied is None:
        yield tr(
            "Read between the cells, at the wells' own places, the map is typically off by {typical}.",
            typical=readable_number(ties.rms_interpolated, 3),
        )
    if grid.dimensions == 3:
        yield tr(
            "A layer is {thickness} thick, and has one value for all the samples in it.",
            thickness=readable_number(grid.layer_thickness, 3),
        )
    if model.nugget == 0:
        yield tr("The model has no nugget, so a fine enough map would pass through the wells.")
    else:
        yield tr(
            "The nugget, {share} % of the sill, is the part of a well's value that the rock beside it does not share, "
            "so the map is drawn toward the neighbors however small the cells.",
            share=readable_number(100 * model.nugget / model.sill, 2),
        )
    if count := ties.sharing_count:
        yield tr(
            "Samples that share a cell with a different value, so that it cannot equal both: {count}.", count=count
        )
    if count := ties.faulted_count:
        yield tr("Samples across a fault from their cell's center: {count}.", count=count)
    if count := int(np.isnan(ties.mapped).sum()):
        yield tr("Samples off the grid or in a cell with no value, which have no mistie: {count}.", count=count)

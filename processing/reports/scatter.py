"""Scatter plots of samples."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...core.common.arrays import Array
from ...core.data.wells import Wells
from ..common.translation import tr
from ..inputs.wells import WellInput
from .charts import COLORS, Chart, Line, Points, Trace
from .map_charts import with_unit

if TYPE_CHECKING:
    from ...core.diagnostics.exploration import Relation


def axis_names(source: WellInput) -> list[str]:
    """List the titles of the coordinate axes: X and Y with their unit, and in 3-D the Z field."""
    return [with_unit("X", source.frame.unit), with_unit("Y", source.frame.unit), *filter(None, [source.z_field])]


def scatter_chart(
    title: str, wells: Wells, x: Array, y: Array, x_name: str, y_name: str, relation: Relation | None = None
) -> Chart:
    """Chart `y` against `x` for each sample, with the regression line of `relation` if it is given."""
    traces: list[Trace] = [Points(x, y, label=wells.label)]
    remark = ""
    if relation:
        ends = np.array([x.min(), x.max()])
        traces.append(Line(ends, relation.intercept + relation.slope * ends, color=COLORS[1]))
        remark = tr("The line explains {share:.0f} % of the variance.", share=100 * relation.pearson**2)
    return Chart(title, remark, traces, x_name, y_name)

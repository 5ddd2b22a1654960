"""A study's trend on a grid."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..compute.threads import slices
from ..feedback import Feedback, stop_if_canceled
from ..grid import Grid
from ..messages import Message
from ..study import Study


class GridTrend(NamedTuple):
    """A trend is a map plus a step for each layer, which is far smaller to hold than its terms at every cell."""

    map_terms: Array  # [term, cell of the first layer]
    layer_terms: Array  # [term, layer]
    coefficients: Array
    doubt: Array | None  # a standard deviation at each cell of a layer

    def combined(self, coefficients: Array, deviate: float = 0.0) -> Array:
        """At every cell, as a flat array."""
        on_map = np.einsum("ij,i->j", self.map_terms, coefficients.astype(np.float32))
        if deviate and self.doubt is not None:
            on_map += deviate * self.doubt
        return ((coefficients @ self.layer_terms).astype(np.float32)[:, None] + on_map).ravel()


def trend_on_grid(study: Study, grid: Grid, feedback: Feedback) -> GridTrend | None:
    trend, cells = study.trend, grid.rows * grid.columns
    if trend is None:
        return None
    terms, beyond = np.empty((trend.terms.shape[1], cells), dtype=np.float32), np.zeros(cells, dtype=np.float32)
    for part in slices(cells, 2**17):
        stop_if_canceled(feedback)
        centers = grid.centers(part)
        terms[:, part] = trend.terms_at(centers).T
        if trend.form.degree:
            beyond[part] = trend.distance_outside(centers)
    # Up and down a well, since a raster may have no value under the first cell.
    column = np.tile(study.wells.coordinates[0], (grid.layers, 1))
    column[:, 2:] = (grid.first_center + grid.displacement_of(cells * np.arange(grid.layers)))[:, 2:]
    steps = trend.terms_at(column)

    mapped = np.ones(cells, dtype=bool) if grid.inside is None else grid.inside.ravel()
    if gaps := grid.layers * np.count_nonzero(np.isnan(terms[-1, mapped])):
        feedback.warn(
            Message("Cells left as NoData because the trend raster has no value there: {count:,}.", count=gaps)
        )
    if (share := np.mean(beyond[mapped] > 0)) > 0.2:
        feedback.warn(
            Message(
                "{share:.0f} % of the map lies outside the wells, where the trend is extrapolated and cannot be "
                "tested. A boundary would keep the map to the drilled area.",
                share=100 * share,
            )
        )
    return GridTrend(terms, (steps - steps[0]).T, trend.terms.T @ trend.fitted / len(trend.fitted), trend.doubt(beyond))

"""Realizations of facies."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..common.feedback import DEFAULT_FEEDBACK, Feedback, Portion
from ..common.messages import Message, first_few
from ..common.public import public
from ..data.categories import Categories
from ..data.drilled_area import DrilledArea
from ..data.ensemble import Ensemble
from ..data.table import cell_text
from ..diagnostics.given_model import check_indicator_model
from ..formats.stored import Output
from ..modeling.preparation import embed_line_in_map
from ..simulation.facies import FaciesSimulation
from .arguments import ModelLike, as_model, as_numbers
from .grids import GridLike, as_grid
from .prepared_simulation import SimulatedEnsemble, check_output, drawn, ensemble_settings
from .wells import WellsLike, as_wells


@public
def simulate_facies(
    wells: WellsLike,
    grid: GridLike = None,
    model: ModelLike = None,
    *,
    field: str | None = None,
    proportions: Any = None,
    realizations: int = 100,
    seed: int = 1,
    neighbors: int | None = None,
    radius: float = math.inf,
    paths: int = 1,
    block_size: float | None = None,
    block_layers: int | None = None,
    scheduler: str | None = None,
    output: Output = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> Ensemble:
    """Draw equally likely maps of rock types that honor the wells, by sequential indicator simulation.

    Parameters
    ----------
    wells : Wells, path or table
        Samples whose values are whole numbers, or a table whose column `field` holds names or whole numbers.
    model : Model, ModelRecord, text or path, optional
        One variogram model for every category. It is taken as true. By default each gets several of its own.
    proportions : mapping or sequence of float, optional
        One for each category, by name or in their order. They are taken as true. By default each realization
        draws its own.
    block_size, block_layers
        Give each block of that side and of that many layers its commonest category.
    grid, realizations, seed, neighbors, radius, paths, scheduler, output
        As for `simulate`.

    Returns
    -------
    Ensemble
        Its `values`, (realizations, layers, rows, columns), are the codes of its `categories`.
    """
    wells, blocks = as_wells(wells, field, feedback, categories=True), (block_size, block_layers)
    metadata, record = wells.metadata, as_model(model, wells.metadata, feedback)
    if (categories := metadata.categories) is None:
        texts = [cell_text(value) for value in wells.values.tolist()]
        categories = Categories.of(texts)
        wells = wells.with_values(categories.coded(texts))
    grid = as_grid(grid, wells, None, block_size is None, feedback)
    settings = ensemble_settings(grid, realizations, seed, paths, neighbors, radius, scheduler)
    check_output(output, grid, realizations, blocks, feedback)
    wells, record = embed_line_in_map(wells.mapped_on(grid.maps), record, grid.first_center[1])
    if hasattr(proportions, "keys"):  # by name
        named = dict(zip(categories.coded([str(name) for name in dict(proportions)]), dict(proportions).values()))
        if unknown := [name for name in dict(proportions) if np.isnan(categories.coded([str(name)])[0])]:
            feedback.warn(
                Message("Proportions left out for facies that no well has: {names}.", names=first_few(unknown))
            )
        proportions = [named.get(code, 0) for code in categories.codes]
    if record:
        indicators = (wells.values == code for code in categories.codes)
        check_indicator_model(wells.with_values(max(indicators, key=np.var)), record, feedback)
    shares = as_numbers(proportions, "%")
    simulation = FaciesSimulation(wells, categories, grid, record, shares, settings, Portion(feedback, 0, 0.1), blocks)
    source = {**metadata.describe(), **DrilledArea.of(wells, grid, False).describe()}
    return SimulatedEnsemble(**vars(drawn(simulation, source, metadata.crs, output, Portion(feedback, 0.1, 1))))

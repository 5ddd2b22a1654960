"""Gaussian simulation in several depth slices, and averaged to blocks."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from ..common.feedback import Feedback, Portion
from ..common.messages import Message
from ..compute.backend import Cost
from ..data.batch import Batch
from ..data.grid import Grid
from ..modeling.random_function import RandomFunction
from ..support.upscaling import Upscaler
from .ensemble import Simulation
from .settings import SLICE_STREAMS, EnsembleSettings

_NOTABLE_CORRELATION = 0.15


class SlicedSimulation:
    """A Gaussian simulation of each depth slice of a grid, independently, and optionally averaged to blocks.

    Values on the fine grid are held only for the realizations that are being drawn.

    Parameters
    ----------
    random_function : RandomFunction
    fine : Grid
        The cells to simulate, in one slice or several.
    settings : EnsembleSettings
    blocks : (float or None, int or None)
        A block's side, in the unit of the coordinates, and the layers of blocks in a slice. None keeps the grid's own.
    feedback : Feedback

    Attributes
    ----------
    grid : Grid
        That of the output: the blocks, or else `fine`.
    random_function : RandomFunction
    search : Search
        Both as the first slice uses them.
    """

    def __init__(
        self,
        random_function: RandomFunction,
        fine: Grid,
        settings: EnsembleSettings,
        blocks: tuple[float | None, int | None],
        feedback: Feedback,
    ) -> None:
        self.settings = settings
        whole = None if blocks == (None, None) else Upscaler(fine, *blocks)
        self._upscaler = whole and Upscaler(fine.slices()[0], *blocks)
        if whole:
            feedback.note(whole.description)
        self._parts = [
            Simulation(random_function, grid, replace(settings, stream=index and SLICE_STREAMS + index), feedback)
            for index, grid in enumerate(fine.slices())
        ]
        self.grid = whole.covered_grid([self._parts[0].mapped]) if whole else fine
        self.random_function, self.search = self._parts[0].random_function, self._parts[0].settings.search
        if len(self._parts) > 1:
            gap = min(np.diff(fine.slice_starts)) - fine.layer_thickness * (fine.layers / len(self._parts) - 1)
            correlated = (
                random_function.model.covariance([[0, 0, gap]])[0] > _NOTABLE_CORRELATION * random_function.model.sill
            )
            (feedback.warn if correlated else feedback.note)(
                Message(
                    "The {count} slices are drawn independently of each other.{doubt}",
                    count=len(self._parts),
                    doubt=Message(" The model links them, so a sum over slices varies too little.")
                    if correlated
                    else "",
                )
            )

    @property
    def cost(self) -> Cost:
        """The work of drawing it."""
        return Cost.total(part.cost for part in self._parts)

    def describe(self) -> dict[str, Any]:
        """List the settings that reproduce the ensemble, as JSON values."""
        return {**self._parts[0].describe(), **(self._upscaler.describe() if self._upscaler else {})}

    def batches(self, feedback: Feedback) -> Iterator[Batch]:
        """Draw all the realizations of each slice in turn, on `grid`. A batch's `layer` is where its slice starts."""
        count = len(self._parts)
        for index, part in enumerate(self._parts):
            for batch in part.batches(Portion(feedback, index / count, (index + 1) / count), self._upscaler):
                yield batch._replace(layer=index * self.grid.layers // count)

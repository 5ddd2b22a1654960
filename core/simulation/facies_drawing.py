"""Sequential indicator simulation of categories along one path."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..common.feedback import Feedback
from ..compute.vectors import aligned_zeros
from ..data.batch import Batch, Reduction
from .batches import Work
from .facies_kernels import CHOOSE
from .facies_parameters import FaciesComponent
from .kernels import transpose_into
from .layout import Layout
from .plan import Plan, Planner
from .sequential import stage_bounds
from .settings import PATH_STREAM, EnsembleSettings
from .strata import latin_hypercube, lattice_uniforms


@dataclass(frozen=True)
class FaciesInputs:
    """The inputs of a sequential indicator simulation.

    Attributes
    ----------
    layout : Layout
        The grid and the samples.
    component : FaciesComponent
        The variograms and the proportions.
    codes : sequence of int
        That of each category.
    settings : EnsembleSettings
        The search and the random numbers.
    reduce : Reduction or None
        What upscales each batch.
    """

    layout: Layout
    component: FaciesComponent
    codes: Sequence[int]
    settings: EnsembleSettings
    reduce: Reduction | None

    def planned(self, path: int, feedback: Feedback) -> Work:
        """Solve every category's kriging weights on path number `path`, and return the work that draws along it."""
        models, leader = self.component.models, self.component.leader
        planners = {model: Planner(self.layout, model, self.settings.search, leader) for model in models}
        route = planners[leader].route(self.settings.generator(PATH_STREAM, path), feedback)
        plans = {model: planner.plan(route, feedback) for model, planner in planners.items()}
        weights = np.array([plans[model].weights for model in models])
        return _FaciesWork(self, plans[leader]._replace(weights=weights))


@dataclass(frozen=True)
class _FaciesWork:
    """All that a thread or a worker needs to draw categories. The plan has a row of weights for each."""

    inputs: FaciesInputs
    plan: Plan

    @property
    def nbytes(self) -> int:
        """The memory that the plan takes, in bytes."""
        return self.plan.nbytes

    def __call__(self, realizations: range, feedback: Feedback) -> Batch:
        inputs, layout, cells = self.inputs, self.inputs.layout, self.inputs.layout.grid.cell_count
        codes = np.array(inputs.codes, dtype=np.float32)
        uniforms = latin_hypercube(inputs.settings, realizations, len(codes))
        shares = inputs.component.drawn_shares(uniforms).T.astype(np.float32, "C")
        fields = lattice_uniforms(inputs.settings, realizations, cells, feedback)
        shape = cells + len(layout.wells), len(codes), len(realizations)
        values = aligned_zeros(math.prod(shape), np.float32).reshape(shape)
        transpose_into(fields, values[:cells, 0])
        values[cells:] = (layout.wells.values[:, None] == codes)[..., None] - shares
        for bounds in stage_bounds(self.plan, feedback):
            CHOOSE(*self.plan[:5], shares, bounds, values)
        transpose_into(np.einsum("ikj,k->ij", values[:cells] > 0, codes), fields)
        fields[:, layout.cells[layout.centered]] = layout.wells.values[layout.centered]
        layout.blank_outside(fields)
        return Batch.of(realizations.start, fields, layout.grid, inputs.reduce)

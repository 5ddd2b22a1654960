"""Conditional sequential Gaussian simulation of a field with mean 0, along one path."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..compute.threads import slices
from ..compute.vectors import aligned_zeros
from ..feedback import Feedback, stop_if_canceled
from .kernels import DRAW, transpose_into
from .plan import Plan
from .settings import EnsembleSettings

_NODES_AT_ONCE = 32_768  # between checks for cancellation


@dataclass(frozen=True)
class SequentialDrawer:
    plan: Plan
    settings: EnsembleSettings

    @property
    def nbytes(self) -> int:
        return self.plan.nbytes

    def __call__(self, realizations: range, samples: Array, feedback: Feedback) -> Array:
        def fill(generator: np.random.Generator, row: Array) -> None:
            generator.standard_normal(dtype=np.float32, out=row)

        fields = self.settings.random_rows(realizations, len(self.plan.cells), fill, feedback)
        draw_fields(self.plan, samples, fields, feedback)
        return fields


def draw_fields(plan: Plan, samples: Array, fields: Array, feedback: Feedback) -> None:
    """Turns each row of independent normal deviates into a realization that honors its row of `samples`."""
    cells = fields.shape[1]
    values = aligned_zeros((cells + samples.shape[-1]) * len(fields), np.float32).reshape(-1, len(fields))
    transpose_into(fields, values[:cells])
    values[cells:] = np.atleast_2d(samples).T
    for bounds in stage_bounds(plan, feedback):
        DRAW(*plan[:-1], bounds, values)
    transpose_into(values[:cells], fields)


def stage_bounds(plan: Plan, feedback: Feedback) -> Iterator[Array]:
    """The path in parts, each as the places where its stages begin and end."""
    for part in slices(len(plan.cells), _NODES_AT_ONCE):
        stop_if_canceled(feedback)
        inner = plan.stage_ends[(plan.stage_ends > part.start) & (plan.stage_ends < part.stop)]
        yield np.concatenate([[part.start], inner, [part.stop]])

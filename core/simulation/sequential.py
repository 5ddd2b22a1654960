"""Conditional sequential Gaussian simulation of a field with mean 0, along one path."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..common.arrays import Array
from ..common.feedback import Feedback, stop_if_canceled
from ..compute.threads import slices
from ..compute.vectors import WIDTH, aligned_zeros
from .deviates import fill_with_deviates
from .kernels import BOX, DRAW, ORDER, transpose_into
from .plan import Plan
from .settings import EnsembleSettings

_NODES_AT_ONCE = 32_768  # between checks for cancellation


@dataclass(frozen=True)
class SequentialSimulator:
    """A `FieldSimulator` that draws by sequential Gaussian simulation along one planned path."""

    plan: Plan
    settings: EnsembleSettings
    local: Plan | None = None  # from `in_local_order`

    @property
    def nbytes(self) -> int:
        """The memory that the plans take, in bytes."""
        return self.plan.nbytes + (8 * len(self.plan.cells) if self.local else 0)

    def __call__(self, realizations: range, samples: Array, feedback: Feedback) -> Array:
        """Draw fields, (realizations, cells), that honor `samples`, (realizations, samples)."""
        if self._are_negatives(realizations, samples):
            fields = self(realizations[::2], samples[::2], feedback).repeat(2, axis=0)
            np.negative(fields[1::2], out=fields[1::2])
            return fields
        fields = self.settings.random_rows(realizations, len(self.plan.cells), fill_with_deviates, feedback)
        draw_fields(self.plan, samples, fields, feedback, self.local)
        return fields

    def _are_negatives(self, realizations: range, samples: Array) -> bool:
        """Tell whether all are mirrored pairs with opposite samples. Their fields are then opposite to the last bit."""
        are_pairs = self.settings.mirrored and realizations.step == 1 and realizations.start % 2 == 0
        return are_pairs and np.array_equal(samples[1::2], -samples[::2])


def in_local_order(plan: Plan, shape: tuple[int, int, int]) -> Plan | None:
    """Reorder a plan's nodes so that neighbors stay in the processor's cache. Return None without numba.

    A stage takes one node from every tile, so that on a large grid each neighbor would come from main memory. The
    result gives the same values, but suits the compiled loops alone: its stages no longer hold.
    """
    rule_of_cell, cells, rules = (np.empty_like(each) for each in (plan.rules, plan.cells, plan.rules))
    corners = np.ascontiguousarray(BOX * np.indices([-(-side // BOX) for side in shape]).reshape(3, -1).T)
    arguments = rule_of_cell, plan.starts, plan.jumps, corners, np.array(shape), cells, rules
    if (order := ORDER.compiled(*arguments)) is None:
        return None
    rule_of_cell[plan.cells] = plan.rules
    order(*arguments)
    return plan._replace(cells=cells, rules=rules)


def draw_fields(plan: Plan, samples: Array, fields: Array, feedback: Feedback, local: Plan | None = None) -> None:
    """Turn each row of `fields`, in place, from normal deviates into a realization that honors its row of `samples`."""
    cells, count = fields.shape[1], len(fields)
    # Rows that straddle cache lines take half as long again.
    width = 2 ** (count - 1).bit_length() if count < WIDTH and local else count
    values = aligned_zeros((cells + samples.shape[1]) * width, np.float32).reshape(-1, width)
    transpose_into(fields, values[:cells, :count])
    values[cells:, :count] = samples.T
    loops = DRAW.compiled(*plan[:-1], plan.stage_ends, values)
    draw, nodes = (loops, local or plan) if loops else (DRAW.arrays, plan)
    for bounds in stage_bounds(plan, feedback):
        draw(*nodes[:-1], bounds, values)
    transpose_into(values[:cells, :count], fields)


def stage_bounds(plan: Plan, feedback: Feedback) -> Iterator[Array]:
    """Yield the path in parts, each as the places where its stages begin and end, and stop if canceled."""
    for part in slices(len(plan.cells), _NODES_AT_ONCE):
        stop_if_canceled(feedback)
        inner = plan.stage_ends[(plan.stage_ends > part.start) & (plan.stage_ends < part.stop)]
        yield np.concatenate([[part.start], inner, [part.stop]])

"""Subsidence bowls from realizations of compaction: what is summed, and what is measured on each bowl."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

import numpy as np

from ...common.arrays import Array
from ...common.errors import InputError
from ...common.feedback import Feedback, Portion, cancelable
from ...common.messages import Message, readable_number
from ...data.batch import Batch
from ...data.ensemble import Realizations, Stack
from ...data.fields import words_of
from ...data.round_numbers import round_size
from ...data.thresholds import Threshold, above, below
from ...formats.sampling import blank_markers
from ...formats.stacks import stack_title
from ...support.cover import covered_shares
from ..logs.curves import meters_in, meters_in_name
from .bowl_grid import BowlGrid
from .burial import Burial
from .nucleus import NucleusSum

_COMPACTION = re.compile(r"compact|shorten|acortam|encurtam")
_OTHER_PROPERTY = re.compile(
    r"poros|permea|satur|thick|espes|depth|profund|elev|subsid|compressib|\b(poro?|phi[et]?|sw|ntg|ucs|top|base)\b|^cm\b"
)
_SMALL, _LARGE, _IMPOSSIBLE = 1e-3, 15.0, 200.0  # meters of compaction


def meters_in_compaction(stack: Stack, feedback: Feedback) -> float:
    """Give the meters in a stack's unit. Refuse one that is recorded as something else than compaction."""
    title, unit, field = stack_title(stack), stack.run.get("unit"), stack.run.get("field")
    words = words_of(title)
    is_named = bool(_COMPACTION.search(words))
    is_other = not is_named and _OTHER_PROPERTY.search(words)
    if stack.categories or (unit and not meters_in(str(unit))) or (field and is_other):
        raise InputError(
            "The input holds {field}, not compaction. Choose a stack in meters, which the algorithm compaction makes.",
            field=field or Message("facies"),
        )
    if is_other or (field and not is_named):
        feedback.warn(Message("The input is named {name}, and is taken as compaction. Check that it is.", name=title))
    named = 0.001 if words.endswith(" mm") else meters_in_name(title)
    is_cm = words.endswith(" cm") and not is_named  # more likely the coefficient than centimeters
    meters = (meters_in(str(unit)) if unit else None if is_cm else named) or 1.0
    if meters != 1:
        feedback.warn(
            Message("The unit of the input is {meters:g} m, by its name or record. It is converted.", meters=meters)
        )
    return meters


class CompactionMaps:
    """Realizations of compaction as maps in meters, with 0 for no value. A block counts as far as it is filled.

    Parameters
    ----------
    source : Realizations
        Read in order, each realization is read from it once.
    run : dict
        The record of its run.
    meters : float
        The meters in its unit.

    Attributes
    ----------
    has_rock : ndarray of bool, (rows, columns)
        Where the first realization compacts or, if it does nowhere, has a value.
    """

    def __init__(self, source: Realizations, run: dict[str, Any], meters: float, feedback: Feedback) -> None:
        self._source, self._meters, self._is_foreign, self._feedback = source, meters, not run, feedback
        grid = source.grid
        self._varies = bool(grid.cover and 1 < len(grid.cover.masks) == source.realizations)
        self._shares = covered_shares(grid.cover, grid) if grid.cover else 1.0
        first, has_value = self._read(0)
        if not has_value.any():
            raise InputError("The stack holds no values, only NoData. Check that it is the right file.")
        self._latest, self.has_rock = (0, first), first != 0 if first.any() else has_value
        if grid.layers > 1:
            feedback.warn(
                Message("The input has {layers} layers. Their compaction is summed, at one depth.", layers=grid.layers)
            )
        if (most := np.abs(first).max()) > _LARGE or (most < _SMALL and not run.get("unit")):
            feedback.warn(
                Message(
                    "The input reaches {value}, which is unusual for compaction in meters. Check what it holds, and "
                    "its unit.",
                    value=readable_number(most),
                )
            )

    def __call__(self, index: int) -> Array:
        """Give a realization, counted from 0, as (rows, columns)."""
        if index != self._latest[0]:
            self._latest = index, self._read(index)[0]
        return self._latest[1]

    def _read(self, index: int) -> tuple[Array, Array]:
        values, grid = np.array(self._source.realization(index), dtype=float), self._source.grid
        if self._is_foreign and blank_markers(values) and index == 0:
            self._feedback.warn(
                Message("{name} holds a marker such as -999.25, which is taken as NoData.", name="INPUT")
            )
        known = np.isfinite(values)
        total = self._meters * np.where(known, values, 0).sum(axis=0)
        if abs(extreme := total.flat[np.abs(total).argmax()]) > _IMPOSSIBLE:
            raise InputError(
                "The input reaches {value}, which cannot be compaction in meters. Check what it holds, its unit and "
                "its NoData.",
                value=readable_number(extreme),
            )
        shares = covered_shares(grid.cover, grid, index) if grid.cover and self._varies else self._shares
        return total * shares, known.any(axis=0)


class Bowls:
    """The bowl of each pair of a compaction and a depth, measured as it is computed.

    Parameters
    ----------
    compaction : CompactionMaps
    burial : Burial
    pairs : ndarray of int, (realizations, 2)
        The realization of each.
    layout : BowlGrid
    poisson : float

    Attributes
    ----------
    deepest, uplift, compacted, volume_on_grid : ndarray, (realizations,)
        The greatest fall and rise in meters, and the volumes of the compaction and of the bowl's cells in m³.
    shown : ndarray, (realizations, rows, columns)
        The middle of each bowl, thinned, on `shown_grid`.
    """

    def __init__(
        self, compaction: CompactionMaps, burial: Burial, pairs: Array, layout: BowlGrid, poisson: float
    ) -> None:
        self._compaction, self._burial, self._pairs, self._layout = compaction, burial, pairs, layout
        self._sum = NucleusSum(layout.rows, layout.columns, poisson)
        self.deepest, self.uplift, self.compacted, self.volume_on_grid = np.zeros((4, len(pairs)))
        self._window, self.shown_grid = layout.shown_part(burial.span[1], len(pairs))
        self.shown = np.empty((len(pairs), *self.shown_grid.shape[1:]), np.float32)

    def batches(self, feedback: Feedback) -> Iterator[Batch]:
        """Compute the bowls in turn."""
        count = len(self._pairs)
        for index in cancelable(range(count), feedback):
            yield Batch(index, self._bowl(index, Portion(feedback, index / count, (index + 1) / count))[None, None])

    def _bowl(self, index: int, feedback: Feedback) -> Array:
        own, depth = self._pairs[index].tolist()
        compaction, rows, columns = self._compaction(own), self._layout.rows, self._layout.columns
        bowl = self._sum(compaction, self._burial.of(depth, compaction != 0), feedback)
        self.deepest[index], self.uplift[index] = max(0.0, bowl.max()), max(0.0, -bowl.min())
        self.compacted[index] = compaction.sum() * rows.size * columns.size
        self.volume_on_grid[index] = bowl.sum(dtype=float) * rows.size * columns.size * rows.step**2
        self.shown[index] = bowl[self._window]
        return bowl

    def usual_threshold(self) -> Threshold:
        """Choose a round value near half the extreme of the first bowl, which must have been computed."""
        size = round_size(0.35 * max(self.deepest[0], self.uplift[0]) or _SMALL)
        return below(-size) if self.uplift[0] > self.deepest[0] else above(size)

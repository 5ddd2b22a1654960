"""The size of an ensemble, and where each realization gets its random numbers."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Any, Callable

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import Feedback, stop_if_canceled
from ..data.wells import Wells
from ..kriging.neighborhood import MOST_GLOBAL_SAMPLES, Search

MOST_REALIZATIONS = 65_535
PATH_STREAM, NOISE_STREAM, PARAMETER_STREAM = 0, 1, 2


class SimulationMethod(IntEnum):
    SEQUENTIAL = 0
    CONDITIONING = 1

    @property
    def key(self) -> str:
        return self.name.lower()


@dataclass(frozen=True)
class EnsembleSettings:
    """With `mirrored`, every second realization takes the negated random numbers of the one before it.

    `batch_size`, `scheduler` and `side_by_side` say how the work is done, and never change the result.
    """

    realizations: int = 100
    seed: int = 1
    paths: int = 1
    mirrored: bool = False
    search: Search = field(default_factory=Search)
    batch_size: int | None = None
    method: SimulationMethod = SimulationMethod.SEQUENTIAL
    conditional: bool = True
    stream: int = 0  # fields that must be independent under one seed each take another
    scheduler: str | None = None  # the address of a Dask cluster
    side_by_side: int = 1  # how many ensembles share the memory budget

    def __post_init__(self) -> None:
        if not 1 <= self.realizations <= MOST_REALIZATIONS:
            raise InputError(
                "The number of realizations must be from 1 to {most}, not {value}.",
                most=MOST_REALIZATIONS,
                value=self.realizations,
            )
        if self.seed < 0:
            raise InputError("The seed must be a whole number, 0 or greater, not {value}.", value=self.seed)
        if self.paths < 1 or (self.batch_size is not None and self.batch_size < 1):
            raise InputError("The number of paths and the batch size must be at least 1.")

    def realizations_by_path(self) -> list[range]:
        """Consecutive runs of about equal length. A mirrored pair stays on one path."""
        unit = 2 if self.mirrored else 1
        units = -(-self.realizations // unit)
        paths = min(self.paths, units)
        ends = [min(unit * (units * path // paths), self.realizations) for path in range(paths + 1)]
        return [range(start, end) for start, end in zip(ends, ends[1:])]

    def realizations_by_weight(self, weights: Sequence[float]) -> list[range]:
        """Consecutive runs in proportion to the weights, some perhaps empty. The first never is."""
        unit = 2 if self.mirrored else 1
        units = -(-self.realizations // unit)
        ends = np.minimum(unit * np.ceil(units * np.cumsum(weights) / sum(weights) - 1e-6), self.realizations)
        return [range(int(start), int(end)) for start, end in zip([0, *ends], ends)]

    def is_mirror(self, realization: int) -> bool:
        return self.mirrored and realization % 2 == 1

    def generator(self, stream: int, index: int) -> np.random.Generator:
        """One for each path and realization: results then cannot depend on who draws them, or when."""
        key = (stream, index, self.stream) if self.stream else (stream, index)
        return np.random.Generator(np.random.SFC64(np.random.SeedSequence(self.seed, spawn_key=key)))

    def random_rows(
        self, realizations: range, size: int, fill: Callable[[np.random.Generator, Array], None], feedback: Feedback
    ) -> Array:
        """A Float32 row for each realization, filled from its own generator, or the negative of its twin's."""
        rows = np.empty((len(realizations), size), dtype=np.float32)
        for index, realization in enumerate(realizations):
            stop_if_canceled(feedback)
            mirror = self.is_mirror(realization)
            if not mirror or index == 0:
                fill(self.generator(NOISE_STREAM, realization - 1 if mirror else realization), rows[index])
            if mirror:
                np.negative(rows[max(index - 1, 0)], out=rows[index])
        return rows

    def uses_all_samples(self, wells: Wells) -> bool:
        """Whether one system of all samples is affordable, and no radius forbids it."""
        return len(wells) <= MOST_GLOBAL_SAMPLES and math.isinf(self.search.radius)

    def describe(self) -> dict[str, Any]:
        names = ("realizations", "seed", "paths", "mirrored", "conditional")
        search = self.search.describe()
        return {
            **{name: getattr(self, name) for name in names},
            "neighbors": search["neighbors"],
            "radius": search["radius"],
        }

"""The size of an ensemble, and where each realization gets its random numbers."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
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
# Values of `EnsembleSettings.stream`. Slices and related fields count up from theirs, and a property's facies from 1.
SLICE_STREAMS, FACIES_STREAM, RELATED_STREAMS = 100, 1000, 1000


class SimulationMethod(IntEnum):
    """The Gaussian simulation methods, numbered as in the dialog: sequential, or conditioning by kriging."""

    SEQUENTIAL = 0
    CONDITIONING = 1

    @property
    def key(self) -> str:
        """The method's name in lower case, which is not translated."""
        return self.name.lower()


@dataclass(frozen=True)
class EnsembleSettings:
    """The size of an ensemble, its method and its random numbers.

    `batch_size`, `scheduler` and `side_by_side` say how the work is done, and never change the result.

    Attributes
    ----------
    realizations, seed : int
        The number of realizations, and the seed of all their random numbers.
    paths : int
        How many random paths sequential simulation divides them among.
    mirrored : bool
        Whether every second realization takes the negated random numbers of the one before it.
    search : Search
        The kriging neighborhood.
    batch_size : int or None
        The realizations drawn at once. With None, it follows from the memory budget.
    method : SimulationMethod
        How Gaussian fields are drawn.
    conditional : bool
        Whether realizations honor the samples.
    stream : int
        Fields that must be independent under one seed each take another.
    scheduler : str or None
        The address of a Dask cluster.
    side_by_side : int
        How many ensembles share the memory budget.
    """

    realizations: int = 100
    seed: int = 1
    paths: int = 1
    mirrored: bool = False
    search: Search = field(default_factory=Search)
    batch_size: int | None = None
    method: SimulationMethod = SimulationMethod.SEQUENTIAL
    conditional: bool = True
    stream: int = 0
    scheduler: str | None = None
    side_by_side: int = 1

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
        """Divide the realizations among the paths, in consecutive runs of about equal length.

        A mirrored pair stays on one path.
        """
        unit = 2 if self.mirrored else 1
        units = -(-self.realizations // unit)
        paths = min(self.paths, units)
        ends = [min(unit * (units * path // paths), self.realizations) for path in range(paths + 1)]
        return [range(start, end) for start, end in zip(ends, ends[1:])]

    def paths_of(self, run: range) -> Iterator[tuple[int, range]]:
        """Yield the number of each path that some of these realizations take, and those realizations."""
        for path, on_path in enumerate(self.realizations_by_path()):
            if shared := range(max(on_path.start, run.start), min(on_path.stop, run.stop)):
                yield path, shared

    def realizations_by_weight(self, weights: Sequence[float]) -> list[range]:
        """Divide the realizations into consecutive runs in proportion to the weights.

        Some may be empty, but never the first.
        """
        unit = 2 if self.mirrored else 1
        units = -(-self.realizations // unit)
        ends = np.minimum(unit * np.ceil(units * np.cumsum(weights) / sum(weights) - 1e-6), self.realizations)
        return [range(int(start), int(end)) for start, end in zip([0, *ends], ends)]

    def is_mirror(self, realization: int) -> bool:
        """Tell whether a realization, counted from 0, is the second of a mirrored pair."""
        return self.mirrored and realization % 2 == 1

    def generator(self, stream: int, index: int) -> np.random.Generator:
        """Make the random generator of path or realization number `index`, in one of the `*_STREAM` streams.

        As each has its own, results cannot depend on who draws them, or when.
        """
        key = (stream, index, self.stream) if self.stream else (stream, index)
        return np.random.Generator(np.random.SFC64(np.random.SeedSequence(self.seed, spawn_key=key)))

    def random_rows(
        self, realizations: range, size: int, fill: Callable[[np.random.Generator, Array], None], feedback: Feedback
    ) -> Array:
        """Draw Float32 random numbers, (realizations, size), by calling `fill` with each one's generator and row.

        A mirror's row is the negative of its partner's.
        """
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
        """Tell whether one kriging system of all samples is affordable, and no search radius forbids it."""
        return len(wells) <= MOST_GLOBAL_SAMPLES and math.isinf(self.search.radius)

    def describe(self) -> dict[str, Any]:
        """Return the main settings as JSON values, for the record that is saved with a stack."""
        names = ("realizations", "seed", "paths", "mirrored", "conditional")
        search = self.search.describe()
        return {
            **{name: getattr(self, name) for name in names},
            "neighbors": search["neighbors"],
            "radius": search["radius"],
        }

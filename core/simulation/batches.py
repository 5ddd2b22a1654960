"""Realizations in batches that fit the memory budget, on threads or on a cluster."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Callable, NamedTuple, Protocol

from ..common.feedback import Feedback, Portion, Quiet, stop_if_canceled
from ..compute.memory import memory_budget, require_memory
from ..compute.threads import map_in_order, slices, thread_count
from ..compute.vectors import WIDTH
from ..data.batch import Batch
from .settings import EnsembleSettings

_PLANNING_SHARE = 0.2  # of the progress bar
_WIDEST, _BYTES_IN_A_WIDE_BATCH = 128, 2**27
_WORTH_A_THREAD = 4  # realizations in its batch


class Work(Protocol):
    """A prepared simulation. Call it with a range of realizations to draw them as a `Batch`.

    It is sent to a cluster's workers, so it holds plain data only.
    """

    @property
    def nbytes(self) -> int:
        """The memory that it holds, in bytes."""

    def __call__(self, realizations: range, feedback: Feedback) -> Batch: ...


class Share(NamedTuple):
    """Consecutive realizations that one `Work` draws, such as those of one random path, and how to prepare it."""

    prepare: Callable[[Feedback], Work]
    realizations: range


class Footprint(NamedTuple):
    """The memory that a simulation needs, in bytes."""

    maps: int  # for the whole run
    scratch: int  # for each thread
    drawing: int  # for each realization that is being drawn
    result: int  # for each that waits to be written

    def batch_size(self, room: int, threads: int) -> int:
        """Count the realizations that a batch may hold, for so many threads to stay within `room` bytes.

        Two finished batches count too: one awaits the consumer, which holds another.
        """
        return (room - self.maps - threads * self.scratch) // (threads * self.drawing + 2 * self.result)


def drawn_batches(
    shares: Iterable[Share], footprint: Footprint, settings: EnsembleSettings, feedback: Feedback
) -> Iterator[Batch]:
    """Draw the realizations in batches, on threads or on a Dask cluster, and yield them in order.

    Parameters
    ----------
    shares : iterable of Share
        All the realizations, in order.
    footprint : Footprint
    settings : EnsembleSettings
        With a scheduler, the cluster is used.
    feedback : Feedback

    Yields
    ------
    Batch
    """
    for batch in (_on_a_cluster if settings.scheduler else _on_threads)(shares, footprint, settings, feedback):
        stop_if_canceled(feedback)  # other threads may have finished theirs since
        yield batch
        drawn = (batch.first + len(batch.values)) / settings.realizations
        feedback.progress(_PLANNING_SHARE + (1 - _PLANNING_SHARE) * drawn)


def _split(realizations: range, affordable: int, threads: int, settings: EnsembleSettings) -> list[range]:
    """Split realizations into batches of the size in the settings, or else of one that suits memory and threads."""
    # A power of 2, to which the kernels round a batch up anyway.
    most = 2 ** (max(1, affordable).bit_length() - 1)
    size = settings.batch_size or min(most, -(-settings.realizations // threads))
    return [realizations[part] for part in slices(len(realizations), size)]


def _on_threads(
    shares: Iterable[Share], footprint: Footprint, settings: EnsembleSettings, feedback: Feedback
) -> Iterator[Batch]:
    least = footprint.maps + footprint.scratch + footprint.drawing + 2 * footprint.result
    require_memory(settings.side_by_side * least)
    budget, threads = memory_budget() // settings.side_by_side, thread_count()
    while threads > 1 and footprint.batch_size(budget, threads) < _WORTH_A_THREAD:
        threads -= 1
    # On a small grid, the overhead of each stage of the path outweighs the arithmetic of a narrow batch.
    widest = min(max(_BYTES_IN_A_WIDE_BATCH // footprint.drawing, WIDTH), _WIDEST)

    def tasks() -> Iterator[tuple[Work, range]]:
        for prepare, realizations in shares:
            # Only the first moves the progress bar: the others are prepared while drawing goes on.
            work = prepare(Portion(feedback, 0, _PLANNING_SHARE) if realizations.start == 0 else Quiet(feedback))
            # Unfinished batches keep their work in memory, and the next work takes twice its size to prepare.
            alive = 1 if len(realizations) == settings.realizations else 3 + threads // -(-len(realizations) // widest)
            affordable = min(footprint.batch_size(budget - alive * work.nbytes, threads), widest)
            yield from ((work, part) for part in _split(realizations, affordable, threads, settings))

    return map_in_order(lambda task: task[0](task[1], feedback), tasks(), feedback, threads)


def _on_a_cluster(
    shares: Iterable[Share], footprint: Footprint, settings: EnsembleSettings, feedback: Feedback
) -> Iterator[Batch]:
    from ..compute.cluster import Cluster

    with Cluster(settings.scheduler or "", feedback) as cluster:
        # Dask pauses a worker at 80 % of its memory, and plans take their part.
        affordable = min(
            footprint.batch_size(cluster.memory // 2, 1), memory_budget() // (4 * footprint.result + 1), WIDTH
        )
        groups = ((prepare, _split(part, affordable, cluster.threads, settings)) for prepare, part in shares)
        yield from cluster.map_in_order(groups, 1 + footprint.result * max(1, affordable))

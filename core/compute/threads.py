"""A thread pool. Threads, because processes would start new copies of QGIS on Windows."""

from __future__ import annotations

import contextvars
import functools
import os
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Callable, TypeVar

from ..common.feedback import Feedback, stop_if_canceled

Item = TypeVar("Item")
Result = TypeVar("Result")


def thread_count() -> int:
    """Return the number of threads to use: WELLGRID_THREADS if set, or else the cores that this process may use."""
    asked = os.environ.get("WELLGRID_THREADS", "")
    if asked.isdecimal() and int(asked) > 0:
        return int(asked)
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def slices(count: int, size: int) -> list[slice]:
    """Split `count` items into consecutive slices of at most `size`."""
    return [slice(start, min(start + size, count)) for start in range(0, count, size)]


@functools.cache
def _keep_freed_memory() -> None:
    """Make glibc keep freed memory, by allocating and freeing one large block.

    Until it has seen that, it hands each temporary array back to the system and asks for it again, which makes the
    NumPy kernels up to four times as slow.
    """
    import numpy as np

    np.empty(30_000_000, dtype=np.uint8)


def map_in_order(
    function: Callable[[Item], Result], items: Iterable[Item], feedback: Feedback, threads: int | None = None
) -> Iterator[Result]:
    """Apply a function to items on threads, and yield the results in the items' order.

    It runs only a little ahead of its consumer, which bounds memory.

    Parameters
    ----------
    function : callable
    items : iterable
    feedback : Feedback
        Checked for cancellation before each item.
    threads : int, optional
        By default, `thread_count()`.

    Yields
    ------
    object
        The result of each item.
    """
    threads = threads or thread_count()
    _keep_freed_memory()

    def guarded(item: Item) -> Result:
        stop_if_canceled(feedback)
        return function(item)

    if threads == 1 or (isinstance(items, list) and len(items) == 1):
        yield from map(guarded, items)
        return
    pending: deque[Future[Result]] = deque()
    pool = ThreadPoolExecutor(threads, thread_name_prefix="wellgrid")
    try:
        for item in items:
            pending.append(pool.submit(contextvars.copy_context().run, guarded, item))
            if len(pending) > threads:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    finally:
        pool.shutdown(cancel_futures=True)


def run_all(function: Callable[[Item], object], items: Iterable[Item], feedback: Feedback) -> None:
    """Call a function that writes its results in place on every item, on threads as `map_in_order` does."""
    deque(map_in_order(function, items, feedback), maxlen=0)

"""Work sent to a Dask cluster, and its results in order. Dask is imported only here, and only when it is asked for."""

from __future__ import annotations

import math
import re
import threading
import time
import warnings
from asyncio import CancelledError
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import Future
from contextlib import suppress
from typing import Any, Callable, TypeVar

from ..common.errors import ClusterError, InputError, WellGridError
from ..common.feedback import Feedback, stop_if_canceled
from ..common.libraries import first_line, library
from ..common.messages import Message
from . import worker
from .backend import wants_numba
from .memory import memory_budget

Item = TypeVar("Item")
Result = TypeVar("Result")

_ADDRESS = re.compile(r"((?:tcp|tls)://)?([\w.-]+|\[[0-9a-fA-F:]+\])(?::(\d{1,5}))?/?")
_USUAL_PORT = 8786
_SECONDS_TO_CONNECT = 4
_SECONDS_WITHOUT_WORKERS = 60  # in a run, where a lost one may be restarting
_POLL = 0.2  # seconds


def scheduler_address(text: str) -> str:
    """Check a scheduler's address, and complete it to the form tcp://host:8786."""
    found = _ADDRESS.fullmatch(text.strip())
    if not found or not 0 < int(found[3] or _USUAL_PORT) < 2**16:
        raise InputError("The scheduler must be an address such as tcp://host:8786, not “{text}”.", text=text)
    return f"{found[1] or 'tcp://'}{found[2]}:{found[3] or _USUAL_PORT}"


def _in_background(call: Callable[[], Result]) -> Future[Result]:
    """Start a call on a daemon thread. A pool's threads would keep QGIS from closing while a call hangs."""
    pending: Future[Result] = Future()

    def attempt() -> None:
        try:
            pending.set_result(call())
        except BaseException as error:
            pending.set_exception(error)

    threading.Thread(target=attempt, name="wellgrid", daemon=True).start()
    return pending


class Cluster:
    """A connection to a Dask scheduler whose workers run the same code as this machine.

    As a context manager, it closes the connection on exit.

    Parameters
    ----------
    address : str
        The scheduler's, such as tcp://host:8786.
    feedback : Feedback

    Attributes
    ----------
    workers, threads : int
        The number of workers, and of the threads of them all.
    memory : int
        Bytes for each thread, on the worker where that is least.
    """

    def __init__(self, address: str, feedback: Feedback) -> None:
        self._address, self._feedback, distributed = scheduler_address(address), feedback, library("distributed")
        # Our own check of the versions follows, and says which of them matter.
        warnings.filterwarnings("ignore", category=distributed.versions.VersionMismatchWarning)
        warnings.filterwarnings("ignore", "Large object of size|Sending large graph", module="distributed")
        try:
            self._client = self._call_cancelably(
                lambda: distributed.Client(
                    self._address, timeout=_SECONDS_TO_CONNECT, set_as_default=False, name="wellgrid"
                ),
                _SECONDS_TO_CONNECT + 2,  # a newer Dask's own limit does not cover a port that accepts and says nothing
            )
        except WellGridError:
            raise
        except Exception as error:
            raise ClusterError(
                "No Dask scheduler answers at {address} ({reason}). Check the address, and that the scheduler runs "
                "with the same version of Dask as QGIS, {version}.",
                address=self._address,
                reason=first_line(error),
                version=distributed.__version__,
            ) from None
        try:
            self._check_workers()
        except BaseException:
            self.close()
            raise

    def _call_cancelably(self, call: Callable[[], Result], seconds: float = math.inf) -> Result:
        """Wait for a call while the user can still cancel. Dask's calls block, some for ever."""
        pending, deadline = _in_background(call), time.monotonic() + seconds
        while not pending.done():
            stop_if_canceled(self._feedback)
            if time.monotonic() > deadline:
                raise TimeoutError(f"{seconds:g} s")
            time.sleep(0.005)
        return pending.result()

    def _check_workers(self) -> None:
        """Wait for workers, check their versions, and record their threads and memory."""
        deadline = time.monotonic() + _SECONDS_TO_CONNECT
        try:
            while not self._call_cancelably(self._client.nthreads):
                self._require_workers(deadline)
                time.sleep(_POLL)
            answers = self._call_cancelably(
                lambda: self._client.run(worker.describe_worker, on_error="return", callback_timeout=60)
            )
        except WellGridError:
            raise
        except Exception as error:
            raise self._failure(error) from None
        own = worker.installation()
        for name, answer in answers.items():
            if isinstance(answer, BaseException):
                raise ClusterError(
                    "The worker {name} cannot run WellGrid ({reason}). Install there {wanted}.",
                    name=name,
                    reason=first_line(answer),
                    wanted=own["code"],
                )
            worker.require_same_code(own["code"], answer["code"], name)
            if answer["arithmetic"] != own["arithmetic"]:
                self._feedback.warn(
                    Message(
                        "A worker computes with {theirs}, and this machine with {ours}. The result may differ from a "
                        "local one in its last digits.",
                        theirs=answer["arithmetic"],
                        ours=own["arithmetic"],
                    )
                )
        self._code, self.workers = own["code"], len(answers)
        self.threads = sum(answer["threads"] for answer in answers.values())
        self.memory = min((answer["memory"] // answer["threads"] for answer in answers.values()), default=0)

    def _require_workers(self, deadline: float) -> None:
        """Raise the error for a scheduler with no workers, once the deadline has passed."""
        if time.monotonic() > deadline:
            raise ClusterError(
                "The scheduler at {address} has no workers. Start some with: dask worker {address}",
                address=self._address,
            )

    def _failure(self, error: BaseException) -> ClusterError:
        return ClusterError(
            "The cluster at {address} failed ({reason}). Look in the logs of the scheduler and the workers, or leave "
            "the scheduler empty to run here.",
            address=self._address,
            reason=first_line(error),
        )

    def map_in_order(
        self,
        groups: Iterable[tuple[Callable[[Feedback], Callable[[Item, Feedback], Result]], Sequence[Item]]],
        result_bytes: int,
    ) -> Iterator[Result]:
        """Apply functions to items on the workers, and yield the results in the items' order.

        Nothing is scattered: the scheduler keeps every input, and so can redo whatever a lost worker held.

        Parameters
        ----------
        groups : iterable of (prepare, items)
            `prepare(feedback)` returns the function that is called as `function(item, feedback)` for each item. Both
            steps run on the workers.
        result_bytes : int
            The size of one result, which limits how many may wait on the workers.

        Yields
        ------
        object
            The result of each item.
        """
        # Results wait on the workers until their turn, so the cluster runs only so far ahead.
        ahead = max(2, min(2 * self.threads, self.threads * (self.memory or memory_budget()) // (2 * result_bytes)))
        pending: deque[Any] = deque()
        for prepare, items in groups:
            function = self._submit(worker.Opaque(prepare))
            for item in items:
                pending.append(self._submit(function, worker.Opaque(item)))
                if len(pending) > ahead:
                    yield self._result(pending.popleft())
        while pending:
            yield self._result(pending.popleft())

    def _submit(self, *arguments: Any) -> Any:
        stop_if_canceled(self._feedback)
        try:
            return self._client.submit(worker.call, self._code, wants_numba(), *arguments, pure=False)
        except Exception as error:
            raise self._failure(error) from None

    def _result(self, future: Any) -> Any:
        fetched = _in_background(future.result)
        last_seen = checked = time.monotonic()
        try:
            while not fetched.done():
                stop_if_canceled(self._feedback)
                time.sleep(0.005)
                if time.monotonic() > checked + 1:
                    checked = time.monotonic()
                    last_seen = checked if self._call_cancelably(self._client.nthreads) else last_seen
                    self._require_workers(last_seen + _SECONDS_WITHOUT_WORKERS)
            return fetched.result().content
        except WellGridError:
            raise
        except (Exception, CancelledError) as error:
            raise self._failure(error) from None

    def close(self) -> None:
        """Disconnect. The scheduler then drops our tasks, and those that are running notice."""
        with suppress(Exception):  # it may be gone already
            self._client.close(timeout=1)

    def __enter__(self) -> Cluster:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def check_cluster(address: str, feedback: Feedback) -> Message:
    """Check that a cluster can be used, before any slow work.

    Parameters
    ----------
    address : str
        The scheduler's.
    feedback : Feedback

    Returns
    -------
    Message
        The numbers of its workers and threads.
    """
    with Cluster(address, feedback) as cluster:
        return Message(
            "Realizations are drawn on a cluster. Workers: {workers}. Threads: {threads}.",
            workers=cluster.workers,
            threads=cluster.threads,
        )

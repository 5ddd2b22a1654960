"""The windows' work in the background, of which only the newest request counts."""

from __future__ import annotations

import threading
import time
from collections.abc import Sequence
from typing import Any, Callable, NamedTuple

from numpy.linalg import LinAlgError
from qgis.core import QgsApplication, QgsTask
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..core.common.errors import WellGridError
from ..core.common.feedback import Feedback
from ..core.common.messages import Message
from ..processing.common.translation import tr, translated

_SECONDS_TO_FINISH = 0.25  # for which a task that a drag has overtaken may go on
_SECONDS_TO_STOP = 30


class Outcome(NamedTuple):
    """The result of some work, or None with the problem that stopped it, and its warnings and notes."""

    result: Any
    problem: str
    warnings: list[str]
    notes: Sequence[str] = ()


Work = Callable[[Feedback], Any]


class _TaskFeedback:
    """Collects the notes and warnings of a task, and tells the workflow of its cancellation.

    It is apart from the task, since threads of the work may call it after QGIS has deleted that.
    """

    def __init__(self, set_percent: Callable[[float], None]) -> None:
        self._set_percent, self.is_canceled = set_percent, False
        self.warnings: list[Message] = []
        self.notes: list[Message] = []

    def progress(self, fraction: float) -> None:
        if not self.is_canceled:
            self._set_percent(100 * fraction)

    def canceled(self) -> bool:
        return self.is_canceled

    def note(self, message: Message) -> None:
        self.notes.append(message)

    def warn(self, message: Message) -> None:
        self.warnings.append(message)


class _Task(QgsTask):
    """A QGIS task that does some work, and then calls `ended` on the thread of the window."""

    def __init__(self, title: str, work: Work, ended: Callable[[_Task], None]) -> None:
        # Silent is new in QGIS 3.26.
        flags = QgsTask.Flag.CanCancel | QgsTask.Flag.CancelWithoutPrompt
        super().__init__(title, flags | getattr(QgsTask.Flag, "Silent", QgsTask.Flag.CanCancel))
        self._work, self._ended, self.feedback = work, ended, _TaskFeedback(self.setProgress)
        self.result: Any = None
        self.error: Exception | None = None
        self.made, self.working = time.monotonic(), threading.Lock()

    def run(self) -> bool:
        with self.working:
            try:
                self.result = None if self.feedback.is_canceled else self._work(self.feedback)
            except Exception as error:  # it is shown, or raised again, on the thread of the window
                self.error = error
        return True  # QGIS would announce a failure, which the window explains

    def cancel(self) -> None:
        self.feedback.is_canceled = True
        super().cancel()

    def finished(self, succeeded: bool) -> None:
        self._ended(self)

    def outcome(self) -> Outcome:
        warnings, problem = [translated(each) for each in self.feedback.warnings], ""
        if isinstance(self.error, WellGridError):
            problem = translated(self.error.message)
        elif isinstance(self.error, MemoryError):
            problem = tr("There is not enough memory. Filter the layer to fewer samples.")
        elif isinstance(self.error, LinAlgError):
            problem = tr("The kriging system cannot be solved. Add a nugget, or take a less smooth shape.")
        elif self.error:
            raise self.error
        return Outcome(self.result, problem, warnings, [translated(each) for each in self.feedback.notes])


class Worker(QObject):
    """Runs one kind of work as QGIS tasks, one at a time, and passes on the outcome of any that was not canceled."""

    changed = pyqtSignal()  # it became busy or idle
    progressed = pyqtSignal(float)  # in percent

    def __init__(self, title: str, receive: Callable[[Outcome], None], parent: QObject) -> None:
        super().__init__(parent)
        self._title, self._receive = title, receive
        self._task: _Task | None = None
        self._next: Work | None = None

    @property
    def is_busy(self) -> bool:
        """Whether an outcome is still to come."""
        return self._next is not None or (self._task is not None and not self._task.feedback.is_canceled)

    def start(self, work: Work, lets_finish: bool = False) -> None:
        """Run work in place of any other. With `lets_finish`, a task that has just begun still gives its outcome."""
        self._next = work
        if self._task is None:
            self._start_next()
        elif not lets_finish or time.monotonic() - self._task.made > _SECONDS_TO_FINISH:
            self._task.cancel()
        self.changed.emit()

    def cancel(self) -> None:
        """Stop the work, and drop its outcome."""
        self._next = None
        if self._task is not None:
            self._task.cancel()
        self.changed.emit()

    def wait(self) -> None:
        """Wait for canceled work to stop, and hear no more of it."""
        task, self._task = self._task, None
        if task is not None and task.working.acquire(timeout=_SECONDS_TO_STOP):
            task.working.release()

    def _start_next(self) -> None:
        work, self._next = self._next, None
        if work is not None:
            self._task = _Task(self._title, work, self._ended)
            self._task.progressChanged.connect(self.progressed)
            QgsApplication.taskManager().addTask(self._task)

    def _ended(self, task: _Task) -> None:
        if task is not self._task:
            return
        self._task = None
        self._start_next()
        try:
            if not task.feedback.is_canceled:
                self._receive(task.outcome())
        finally:
            self.changed.emit()

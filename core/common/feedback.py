"""How `core` reports progress, tells what it did, and hears of cancellation."""

from __future__ import annotations

import logging
import warnings
from collections.abc import Iterable, Iterator
from typing import Protocol, TypeVar

from .errors import CanceledError
from .messages import Message

Item = TypeVar("Item")


class Feedback(Protocol):
    def progress(self, fraction: float) -> None: ...

    def canceled(self) -> bool:
        """May be called from any thread."""

    def note(self, message: Message) -> None:
        """A choice made for the user. Reports list these as assumptions."""

    def warn(self, message: Message) -> None:
        """Something skipped, merged or doubtful."""


class WellGridWarning(UserWarning):
    pass


class PythonFeedback:
    """For scripts and notebooks: notes go to `logging`, warnings to `warnings`."""

    def progress(self, fraction: float) -> None:
        pass

    def canceled(self) -> bool:
        return False

    def note(self, message: Message) -> None:
        logging.getLogger("wellgrid").info("%s", message)

    def warn(self, message: Message) -> None:
        warnings.warn(str(message), WellGridWarning, stacklevel=2)


DEFAULT_FEEDBACK: Feedback = PythonFeedback()


class Portion:
    """Feedback for a step that fills the parent's progress bar from `start` to `end`."""

    def __init__(self, parent: Feedback, start: float, end: float) -> None:
        self._parent, self._start, self._end = parent, start, end

    def progress(self, fraction: float) -> None:
        self._parent.progress(self._start + fraction * (self._end - self._start))

    def canceled(self) -> bool:
        return self._parent.canceled()

    def note(self, message: Message) -> None:
        self._parent.note(message)

    def warn(self, message: Message) -> None:
        self._parent.warn(message)


class Quiet(Portion):
    """For a side step: it can be canceled, and shows nothing."""

    def __init__(self, parent: Feedback) -> None:
        super().__init__(parent, 0, 0)

    def progress(self, fraction: float) -> None:
        pass

    def note(self, message: Message) -> None:
        pass

    def warn(self, message: Message) -> None:
        pass


class Named(Portion):
    """Says what each message is about."""

    def __init__(self, parent: Feedback, start: float, end: float, subject: Message | str) -> None:
        super().__init__(parent, start, end)
        self._subject = subject

    def note(self, message: Message) -> None:
        super().note(Message("{subject}: {message}", subject=self._subject, message=message))

    def warn(self, message: Message) -> None:
        super().warn(Message("{subject}: {message}", subject=self._subject, message=message))


def stop_if_canceled(feedback: Feedback) -> None:
    if feedback.canceled():
        raise CanceledError("Canceled. No output was written.")


def cancelable(items: Iterable[Item], feedback: Feedback) -> Iterator[Item]:
    for item in items:
        stop_if_canceled(feedback)
        yield item

"""Progress, notes, warnings and cancellation, passed between `core` and its caller."""

from __future__ import annotations

import logging
import warnings
from collections.abc import Iterable, Iterator
from typing import Protocol, TypeVar

from .errors import CanceledError
from .messages import Message

Item = TypeVar("Item")


class Feedback(Protocol):
    """The interface through which a computation reports to its caller, and learns of cancellation.

    Any object with these four methods can be passed as `feedback`; it need not inherit from this class. By default
    progress is ignored, notes go to the "wellgrid" logger, and warnings are issued as `WellGridWarning`.
    """

    def progress(self, fraction: float) -> None:
        """Receive the progress of the work.

        Parameters
        ----------
        fraction : float
            The share that is done, from 0 to 1.
        """

    def canceled(self) -> bool:
        """Tell whether the work should stop.

        It may be called from any thread.

        Returns
        -------
        bool
            True makes the computation raise `CanceledError`.
        """

    def note(self, message: Message) -> None:
        """Receive a choice that was made for the user. Reports list these as assumptions.

        Parameters
        ----------
        message : Message
            `str(message)` is the English text.
        """

    def warn(self, message: Message) -> None:
        """Receive a warning of something that was skipped, merged or is doubtful.

        Parameters
        ----------
        message : Message
            `str(message)` is the English text.
        """


class WellGridWarning(UserWarning):
    """The category of the Python warnings that WellGrid issues when no `feedback` is given.

    Each tells of something that was skipped, merged or is doubtful, and the work goes on. Pass the class as `category`
    to `warnings.filterwarnings` to silence these warnings, or to turn them into errors.

    Parameters
    ----------
    *args : object
        The English text, as for any `UserWarning`.
    """


class PythonFeedback:
    """The default feedback, for scripts and notebooks: notes go to `logging`, warnings to `warnings`."""

    def progress(self, fraction: float) -> None:
        """Ignore the progress."""

    def canceled(self) -> bool:
        """Return False: this feedback never cancels."""
        return False

    def note(self, message: Message) -> None:
        """Log the note to the "wellgrid" logger, at level INFO."""
        logging.getLogger("wellgrid").info("%s", message)

    def warn(self, message: Message) -> None:
        """Issue the warning as a `WellGridWarning`."""
        warnings.warn(str(message), WellGridWarning, stacklevel=2)


DEFAULT_FEEDBACK: Feedback = PythonFeedback()


class Portion:
    """Feedback for one step of a job, which fills a part of the parent's progress bar.

    Parameters
    ----------
    parent : Feedback
    start, end : float
        The parent's progress, from 0 to 1, when the step begins and when it ends.
    """

    def __init__(self, parent: Feedback, start: float, end: float) -> None:
        self._parent, self._start, self._end = parent, start, end

    def progress(self, fraction: float) -> None:
        """Report the step's progress, scaled to its part of the parent's bar."""
        self._parent.progress(self._start + fraction * (self._end - self._start))

    def canceled(self) -> bool:
        """Tell whether the parent was canceled."""
        return self._parent.canceled()

    def note(self, message: Message) -> None:
        """Pass the note to the parent."""
        self._parent.note(message)

    def warn(self, message: Message) -> None:
        """Pass the warning to the parent."""
        self._parent.warn(message)


class Quiet(Portion):
    """Feedback for a side step, which shows nothing but can be canceled through `parent`."""

    def __init__(self, parent: Feedback) -> None:
        super().__init__(parent, 0, 0)

    def progress(self, fraction: float) -> None:
        """Ignore the progress."""

    def note(self, message: Message) -> None:
        """Drop the note."""

    def warn(self, message: Message) -> None:
        """Drop the warning."""


class Named(Portion):
    """Feedback for one step of a job, which starts each message with what it is about.

    Parameters
    ----------
    parent, start, end
        As for `Portion`.
    subject : Message or str
        The prefix, such as the name of a property.
    """

    def __init__(self, parent: Feedback, start: float, end: float, subject: Message | str) -> None:
        super().__init__(parent, start, end)
        self._subject = subject

    def note(self, message: Message) -> None:
        """Pass the note to the parent, with the prefix."""
        super().note(Message("{subject}: {message}", subject=self._subject, message=message))

    def warn(self, message: Message) -> None:
        """Pass the warning to the parent, with the prefix."""
        super().warn(Message("{subject}: {message}", subject=self._subject, message=message))


def stop_if_canceled(feedback: Feedback) -> None:
    """Raise `CanceledError` if `feedback` says that the user has canceled."""
    if feedback.canceled():
        raise CanceledError("Canceled. No output was written.")


def cancelable(items: Iterable[Item], feedback: Feedback) -> Iterator[Item]:
    """Yield the items, checking `feedback` for cancellation before each."""
    for item in items:
        stop_if_canceled(feedback)
        yield item

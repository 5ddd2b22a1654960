"""One well's log, and the messages about many."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...common.arrays import Array
from ...common.feedback import Feedback, Quiet
from ...common.messages import Message, first_few
from ...formats.las import Curve, Item

BELOW_SEA = ("tvdss", "sstvd", "tvd_ss")


@dataclass
class Log:
    """One well's curves, sorted by depth and in standard units.

    Attributes
    ----------
    name : str
    aliases : dict of str
        What other files may call the well: its "WELL", "UWI", "API" and "file name". Empty where it has none.
    header : dict of Item
    depths : ndarray, (samples,)
        Measured depths, rising, in the output's unit.
    index : str
        The name of their curve, in lower case.
    curves : dict of Curve
        By name in lower case. The standard ones come first.
    meters : float
        The meters in the file's own unit of depth.
    positions : ndarray, (samples, 3)
        X, Y and elevation, NaN where not known. Empty until the log is placed.
    """

    name: str
    aliases: dict[str, str]
    header: dict[str, Item]
    depths: Array
    index: str
    curves: dict[str, Curve]
    meters: float
    positions: Array = field(default_factory=lambda: np.zeros((0, 3)))

    @property
    def identifier(self) -> str:
        """The well's UWI or API number, or empty."""
        return self.aliases["UWI"] or self.aliases["API"]

    @property
    def index_is_vertical(self) -> bool:
        """Whether the depths are true vertical ones, as opposed to measured."""
        return self.index in ("tvd", *BELOW_SEA)


class WellMessages:
    """A collection of what was done to many wells, so that each message is given once."""

    def __init__(self) -> None:
        self._entries: dict[tuple[bool, str], tuple[Message, list[str]]] = {}

    def add(self, well: str, message: Message, warning: bool = False) -> None:
        """Record a note, or a warning, about one well."""
        self._entries.setdefault((warning, str(message)), (message, []))[1].append(well)

    def tell(self, feedback: Feedback) -> None:
        """Give each message once, with the count and the first names of its wells."""
        for (warning, _), (message, wells) in self._entries.items():
            entry = Message(
                "{message} Wells: {count} ({names}).", message=message, count=len(wells), names=first_few(wells, 4)
            )
            (feedback.warn if warning else feedback.note)(entry)


class AboutWell(Quiet):
    """Feedback that adds its notes and warnings to `messages`, as being about `well`."""

    def __init__(self, parent: Feedback, messages: WellMessages, well: str) -> None:
        super().__init__(parent)
        self._messages, self._well = messages, well

    def note(self, message: Message) -> None:
        """Record the note."""
        self._messages.add(self._well, message)

    def warn(self, message: Message) -> None:
        """Record the warning."""
        self._messages.add(self._well, message, warning=True)

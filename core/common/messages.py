"""Messages for the user, kept apart from their values so that they can be translated, and number formats."""

from __future__ import annotations

import string
from collections.abc import Iterable
from typing import Callable


class _SpacedThousands(string.Formatter):
    """A formatter that groups thousands with a space: in Spanish and Portuguese, 1,234 is a little over one."""

    def format_field(self, value: object, format_spec: str) -> str:
        text = format(value, format_spec)
        return text.replace(",", "\u202f") if "," in format_spec else text


class Message:
    """A translatable text for the user: an English template and its values.

    Parameters
    ----------
    template : str
        A `str.format` template. It must be a literal, to be extracted for translation.
    **values : object
        The values of its placeholders. One that is a `Message` is translated too.
    """

    def __init__(self, template: str, /, **values: object) -> None:
        self.template = template
        self.values = values

    def render(self, translate: Callable[[str], str] = str) -> str:
        """Return the text, with the template passed through `translate` and then filled in."""
        values = {
            name: value.render(translate) if isinstance(value, Message) else value
            for name, value in self.values.items()
        }
        template = translate(self.template)
        return (string.Formatter() if template == self.template else _SpacedThousands()).format(template, **values)

    def __str__(self) -> str:
        return self.render()


def first_few(items: Iterable[object], most: int = 6) -> str:
    """Join the first distinct items into a list short enough for a message.

    Parameters
    ----------
    items : iterable
    most : int
        How many to show.

    Returns
    -------
    str
        The items between commas, and an ellipsis if there are more.
    """
    shown: dict[str, None] = {}
    for item in items:
        shown[str(item)] = None
        if len(shown) > most:
            return ", ".join([*list(shown)[:most], "…"])
    return ", ".join(shown)


def exact_number(value: float) -> str:
    """Format a number as the shortest text that reads back as the same number."""
    return repr(float(value) + 0.0).removesuffix(".0")


def significant(value: float, digits: int) -> float:
    """Round a number to `digits` significant digits."""
    return float(f"{value:.{digits}g}")


def whole_number(value: float) -> str:
    """Write a value without decimals, and with its thousands grouped by a narrow space."""
    return f"{value:,.0f}".replace(",", "\u202f")


def readable_number(value: float, digits: int = 4) -> str:
    """Format a number for reading, with no exponent at everyday sizes.

    Parameters
    ----------
    value : float
    digits : int
        Significant digits. Below 1e15, a longer whole part is kept in full.

    Returns
    -------
    str
    """
    return f"{value:.0f}" if 10**digits <= abs(value) < 1e15 else exact_number(significant(value, digits))

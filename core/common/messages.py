"""Words for the user, kept apart from their values so that they can be translated."""

from __future__ import annotations

import string
from collections.abc import Iterable
from typing import Callable


class _SpacedThousands(string.Formatter):
    """In Spanish and Portuguese, 1,234 would be a little over one."""

    def format_field(self, value: object, format_spec: str) -> str:
        text = format(value, format_spec)
        return text.replace(",", "\u202f") if "," in format_spec else text


class Message:
    """An English `str.format` template and its values. The template must be a literal, to be extracted."""

    def __init__(self, template: str, /, **values: object) -> None:
        self.template = template
        self.values = values

    def render(self, translate: Callable[[str], str] = str) -> str:
        values = {
            name: value.render(translate) if isinstance(value, Message) else value
            for name, value in self.values.items()
        }
        template = translate(self.template)
        return (string.Formatter() if template == self.template else _SpacedThousands()).format(template, **values)

    def __str__(self) -> str:
        return self.render()


def first_few(items: Iterable[object], most: int = 6) -> str:
    """A list short enough for a message, with no repeats."""
    shown: dict[str, None] = {}
    for item in items:
        shown[str(item)] = None
        if len(shown) > most:
            return ", ".join([*list(shown)[:most], "…"])
    return ", ".join(shown)


def exact_number(value: float) -> str:
    """The shortest text that reads back as the same number."""
    return repr(float(value) + 0.0).removesuffix(".0")


def significant(value: float, digits: int) -> float:
    return float(f"{value:.{digits}g}")


def readable_number(value: float, digits: int = 4) -> str:
    """Rounded for reading, but never into the whole part, and with no exponent at everyday sizes."""
    return f"{value:.0f}" if 10**digits <= abs(value) < 1e15 else exact_number(significant(value, digits))

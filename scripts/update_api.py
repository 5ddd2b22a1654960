"""Writes docs/reference/api.md from the docstrings of `wellgrid.core`. `scripts/update` runs it."""

from __future__ import annotations

import inspect
import re
import textwrap
from itertools import groupby
from pathlib import Path
from typing import Any

from ..core import api

PATH = Path(__file__).resolve().parent.parent / "docs" / "reference" / "api.md"
_GROUPS = ("Workflows", "Readers and writers", "Inputs and results", "Variogram models", "Errors and feedback")


def _group(name: str) -> int:
    found = getattr(api, name)
    if name.startswith(("read_", "write_")):
        return 1
    if ".variography." in found.__module__:
        return 3
    if ".common." in found.__module__:
        return 4
    return 0 if inspect.isfunction(found) and ".workflows." in found.__module__ else 2


def _signature(found: Any) -> str:
    """Give the parameters without their annotations, which the docstrings put in words."""
    parameters = [each for each in inspect.signature(found).parameters.values() if each.name != "self"]
    plain = inspect.Signature([each.replace(annotation=each.empty) for each in parameters])
    return re.sub(r"=<[^>]*>", "=…", str(plain))


def _markdown(docstring: str) -> list[str]:
    """Turn the sections of a NumPy docstring into lists."""
    summary, *sections = re.split(r"^(\w+)\n-{3,}\n", docstring, flags=re.MULTILINE)
    lines = [summary.strip(), ""]
    for title, body in zip(sections[::2], sections[1::2]):
        lines += [f"**{title}**", ""]
        for head, text in re.findall(r"^(\S.*)((?:\n +.*)*)", body, re.MULTILINE):
            names, _, kind = head.partition(" : ")
            lines.append(
                f"- `{names}`" + (f" ({kind})" if kind else "") + (f": {' '.join(text.split())}" if text else "")
            )
        lines.append("")
    return lines


def _members(found: type) -> list[str]:
    ours = (vars(each) for each in reversed(found.__mro__) if each.__module__.startswith("wellgrid."))
    lines = []
    for name, member in {name: member for members in ours for name, member in members.items()}.items():
        is_property = isinstance(member, property) or type(member).__name__ == "cached_property"
        if not name.startswith("_") and (is_property or inspect.isfunction(member) or isinstance(member, classmethod)):
            call = name if is_property else name + _signature(getattr(found, name))
            first = (inspect.getdoc(getattr(found, name)) or "").split("\n\n")[0]
            lines.append(f"- `{call}`: {' '.join(first.split())}")
    return ["**Methods and properties**", "", *lines, ""] if lines else []


def _entry(name: str) -> list[str]:
    found = getattr(api, name)
    lines = [f"### {name}", ""]
    if inspect.isfunction(found) or name in ("Wells", "Grid", "GridOptions", "Trend", "WellTable", "Rock", "LasFile"):
        lines += ["```python", *textwrap.wrap(name + _signature(found), 110, subsequent_indent="    "), "```", ""]
    return lines + _markdown(inspect.getdoc(found) or "") + (_members(found) if inspect.isclass(found) else [])


def api_reference() -> str:
    """Give the text of the page."""
    lines = [
        "# Python API",
        "",
        "Every name of `wellgrid.core`. `scripts/update` writes this page from the docstrings.",
    ]
    lines += ["[Python](python.md) shows how they go together, and what `feedback` is.", ""]
    groups = {_GROUPS[key]: list(names) for key, names in groupby(sorted(api.__all__, key=_group), _group)}
    lines += [
        f"- {title}: " + ", ".join(f"[{name}](#{name.lower()})" for name in names) for title, names in groups.items()
    ]
    for title, names in groups.items():
        lines += ["", f"## {title}", "", *(line for name in names for line in _entry(name))]
    return re.sub(r"\n{3,}", "\n\n", "\n".join(lines))


if __name__ == "__main__":
    PATH.write_text(api_reference(), encoding="utf-8")

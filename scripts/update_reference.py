"""Writes docs/reference/reference.md from the algorithms themselves. `scripts/update` runs it."""

from __future__ import annotations

from collections import Counter
from pathlib import Path
from typing import Any

from ..processing.parameters.definitions import takes_numbers
from ..processing.provider import ALGORITHMS

PATH = Path(__file__).resolve().parent.parent / "docs" / "reference" / "reference.md"
_SHARED_FROM = 4  # algorithms
_HEADER = ["| Name | Label | Kind | Default | Help |", "|---|---|---|---|---|"]
_KINDS = {
    "source": "layer",
    "sink": "output layer",
    "rasterDestination": "output raster",
    "fileDestination": "output file",
    "folderDestination": "output folder",
    "multilayer": "rasters",
    "string": "text",
}


def _row(parameter: Any) -> str:
    kind, default = _KINDS.get(parameter.type(), parameter.type()), parameter.defaultValue()
    if parameter.type() == "enum":
        kind = "; ".join(f"{index} {option}" for index, option in enumerate(parameter.options()))
    elif takes_numbers(parameter):
        kind = "field of numbers"
    is_optional = parameter.flags() & parameter.Flag.FlagOptional
    shown = ("" if is_optional else "required") if default is None else f"`{str(default).lower()}`"
    cells = f"`{parameter.name()}`", parameter.description(), kind, shown, parameter.help()
    return "| " + " | ".join(_escaped(cell) for cell in cells) + " |"


def _escaped(text: str) -> str:
    return text.replace("|", "\\|").replace("\n", " ")


def reference() -> str:
    """Give the text of the page."""
    algorithms = sorted((each() for each in ALGORITHMS), key=lambda each: each.group())
    rows = {each.ID: {parameter.name(): _row(parameter) for parameter in each.parameters()} for each in algorithms}
    shared: dict[str, str] = {}
    for (name, row), count in Counter(pair for own in rows.values() for pair in own.items()).most_common():
        if count >= _SHARED_FROM:
            shared.setdefault(name, row)
    lines = ["# Reference", "", "Every algorithm of the provider `wellgrid`. `scripts/update` writes this page.", ""]
    for group in dict.fromkeys(each.group() for each in algorithms):
        lines.append(
            f"- **{group}**: " + ", ".join(f"[{each.ID}](#{each.ID})" for each in algorithms if each.group() == group)
        )
    lines += ["", "## Shared parameters", "", *_HEADER, *(shared[name] for name in sorted(shared))]
    for algorithm in algorithms:
        own = rows[algorithm.ID]
        lines += [
            "",
            f"## {algorithm.ID}",
            "",
            f"**{algorithm.displayName()}.** {_escaped(algorithm.shortHelpString())}",
        ]
        lines += ["", *_HEADER, *(row for name, row in own.items() if shared.get(name) != row)]
        if names := [f"`{name}`" for name, row in own.items() if shared.get(name) == row]:
            lines += ["", f"[Shared](#shared-parameters): {', '.join(names)}."]
        if results := [f"`{each.name()}` ({each.description()})" for each in algorithm.outputs()]:
            lines += ["", f"Results: {', '.join(results)}."]
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    PATH.write_text(reference(), encoding="utf-8")

"""Brings the Qt catalogs under i18n/ in line with the source, keeping the translations that they hold."""

from __future__ import annotations

import ast
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
LANGUAGES = ("es", "pt_BR")
_PREAMBLE = """<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-written: a language model made these translations, and no native speaker has reviewed them. -->
"""
# Calls whose first argument is a template. Qt's own extractor knows only `tr`.
MARKERS = {
    "tr",
    "Message",
    "InputError",
    "ModelError",
    "OutputError",
    "CanceledError",
    "ClusterError",
    "WellGridError",
    "FileInUseError",
}


def marked_calls() -> list[tuple[Path, ast.Call]]:
    """List the source's calls of the `MARKERS`, each with its file."""
    return [
        (path, node)
        for folder in ("core", "processing", "plugin")
        for path in sorted((ROOT / folder).rglob("*.py"))
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id in MARKERS
    ]


def templates() -> list[str]:
    """List the English texts that need a translation."""
    return sorted({str(call.args[0].value) for _, call in marked_calls() if isinstance(call.args[0], ast.Constant)})


def catalog_path(language: str) -> Path:
    """Give the path of a language's catalog."""
    return ROOT / "i18n" / f"wellgrid_{language}.ts"


def updated_catalog(language: str) -> str:
    """Give the text of a catalog with an entry for each template. New ones are marked as unfinished."""
    path = catalog_path(language)
    known = {each.findtext("source"): each for each in ElementTree.parse(path).iter("message")} if path.exists() else {}
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "WellGrid"
    for template in templates():
        if template not in known:
            known[template] = ElementTree.Element("message")
            ElementTree.SubElement(known[template], "source").text = template
            ElementTree.SubElement(known[template], "translation", type="unfinished")
        context.append(known[template])
    ElementTree.indent(root)
    return f"{_PREAMBLE}{ElementTree.tostring(root, encoding='unicode')}\n"


if __name__ == "__main__":
    for each_language in LANGUAGES:
        catalog_path(each_language).write_text(updated_catalog(each_language), encoding="utf-8")

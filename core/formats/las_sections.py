"""From the bytes of a LAS file to the sections that make up its log."""

from __future__ import annotations

import re
from contextlib import suppress
from typing import NamedTuple

from ..common.errors import InputError
from ..common.feedback import Feedback, Quiet
from ..common.messages import Message, first_few
from .tables.decoding import decoded

# By the letter that is all of a title before LAS 3.0, where ~Core is no ~Curve and ~Perforations no ~Parameter.
_TITLES = {
    "V": r"v|vers\w*",
    "W": r"w|well(_inf\w*)?",
    "C": r"c|curve\w*|log_def\w*",
    "P": r"p|param\w*|log_param\w*",
    "A": r"a|ascii\w*|log|log_data",
}
_CYRILLIC = ("cp1251", "cp866", "koi8-r")


class LogSections(NamedTuple):
    """The parts of a LAS file that make up its log.

    Attributes
    ----------
    head : str
        The version, well, curve and parameter sections, as LAS 2.0 writes them.
    labels : list of str
        The words on the ~A line, which may name the columns.
    rows : list of (int, str)
        The lines of data, each with its number in the file.
    is_version_3 : bool
    """

    head: str
    labels: list[str]
    rows: list[tuple[int, str]]
    is_version_3: bool


class _Section(NamedTuple):
    name: str  # the title's first word, such as Log_Data[2]
    rest: str  # of the title
    text: str
    line: int  # of the title


def log_sections(content: bytes, feedback: Feedback) -> LogSections:
    """Find the first log in the bytes of a LAS file, and tell of the data that are passed over."""
    text = decoded(content, _cyrillic_code_page(content), Quiet(feedback)).replace("\x1a", "")
    before, *parts = re.split(r"^[ \t]*~[ \t]*([^\s|,;]*)(.*)", text, flags=re.MULTILINE)
    sections, line = [], before.count("\n") + 1
    for name, rest, body in zip(parts[::3], parts[1::3], parts[2::3]):
        sections.append(_Section(name, rest, body, line))
        line += body.count("\n")
    is_version_3 = re.search(r"^[ \t]*VERS[ \t]*\.[ \t]*3", text[:20_000], re.MULTILINE | re.IGNORECASE) is not None
    found = {letter: _titled(sections, letter, is_version_3) for letter in _TITLES}
    if not (found["A"] and found["C"]):
        raise InputError(
            "It has no ~Curve or no ~ASCII section, nor ~Log_Definition and ~Log_Data, so it holds no log."
        )
    data, *further = found.pop("A")
    labels, _, definition = data.rest.partition("|")
    found["C"] = [each for each in sections if each.name.lower() == definition.strip().lower() != ""] or found["C"]
    if further:
        feedback.warn(Message("The file holds {count} logs, and only the first was read.", count=1 + len(further)))
        found["P"] = found["P"][:1]
    if others := [
        f"~{each.name}"
        for each in sections
        if ("|" in each.rest or "_data" in each.name.lower()) and each not in (data, *further)
    ]:
        feedback.note(Message("Sections that hold no log were passed over: {names}.", names=first_few(others)))
    head = "".join(
        f"~{letter}" + "".join(each.text for each in (own if letter == "P" else own[:1])) + "\n"
        for letter, own in found.items()
        if own
    )
    if is_version_3:  # a format such as {A:5} has a colon, which would pass for the one before the description
        head = re.sub(r"\{[^{}\n]*\}|\|[^:\n]*$", "", head, flags=re.MULTILINE)
    words = re.findall(r"[^\s,;\"]+", re.sub(r"\([^()]*\)|\[[^\[\]]*\]", "", labels))
    return LogSections(head, words, list(enumerate(data.text.split("\n"), data.line)), is_version_3)


def _titled(sections: list[_Section], letter: str, is_version_3: bool) -> list[_Section]:
    found = [each for each in sections if re.fullmatch(rf"({_TITLES[letter]})(\[[0-9]+\])?\W*", each.name.lower())]
    return found if found or is_version_3 else [each for each in sections if each.name.upper().startswith(letter)]


def _cyrillic_code_page(content: bytes) -> str | None:
    """Find the code page in which a header has a Russian unit of depth, or else Russian words. None for other text."""
    scores = {}
    head = b"\n".join(content[:20_000].splitlines()[:-1])
    try:
        head.decode()
    except ValueError:
        for name in () if b"\0" in head else _CYRILLIC:
            with suppress(ValueError):
                text = head.decode(name).lower()
                words = "".join(word for word in re.findall("[а-я]{4,}", text) if len(set(word)) > 2)
                units = re.findall(
                    r"^[ \t]*(?:strt|dept|depth|md)[ \t]*\.(?:м|метр\w*|фт|фут\w*)\b", text, re.MULTILINE
                )
                scores[name] = (len(units), len(re.findall("[оеаинтсрвл]", words)))  # the commonest letters
    return max((name for name in scores if any(scores[name])), key=lambda name: scores[name], default=None)

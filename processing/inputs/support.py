"""From the sizes of two supports to the change between them."""

from __future__ import annotations

from ...core.errors import InputError
from ...core.formats.numbers import parse_list_of_plain_numbers
from ...core.support.averages import Triple, matched_supports, three_sides
from ...core.support.change import Change, Method
from ..job import Job


def read_lengths(job: Job, name: str) -> list[float]:
    """250 x 250 x 30 will do too."""
    text = job.text(name).lower().replace("×", "x").replace("x", ";")
    try:
        return parse_list_of_plain_numbers(text)
    except InputError as error:
        raise InputError("{name} cannot be read. {problem}", name=name, problem=error.message) from None


def _read_sides(job: Job, name: str) -> Triple:
    if not job.is_set(name):
        raise InputError("Give {name}: 0 is a point, 250 a square, and 250; 250; 30 a box.", name=name)
    return three_sides(read_lengths(job, name))


def read_change(job: Job, target: str, method: Method = Method.DIRECT) -> Change:
    sides = _read_sides(job, "FROM_SIZE"), _read_sides(job, target)
    supports = matched_supports(*sides, read_lengths(job, "SAMPLE_SPACING"), job.flag("AVERAGE_SAMPLES"))
    return Change(*supports, method, job.flag("KEEP_NUGGET"))

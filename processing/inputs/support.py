"""From the sizes of two supports to the change between them."""

from __future__ import annotations

from ...core.common.errors import InputError
from ...core.common.messages import Message
from ...core.data.numbers import parse_list_of_plain_numbers
from ...core.support.averages import Support, Triple, matched_supports, three_sides
from ...core.support.change import Change, SupportMethod
from ..running.job import Job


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


def _source_sides(job: Job, recorded: Triple | None) -> Triple:
    sides = _read_sides(job, "FROM_SIZE") if job.is_set("FROM_SIZE") else recorded or (0.0, 0.0, 0.0)
    if recorded and not job.is_set("FROM_SIZE"):
        job.note(Message("The model's file gives its support: {size}.", size=Support(recorded).name))
    elif recorded and recorded != sides:
        job.warn(Message("The model was made for {size}, which is not FROM_SIZE.", size=Support(recorded).name))
    return sides


def read_change(job: Job, target: str, recorded: Triple | None, method: SupportMethod = SupportMethod.DIRECT) -> Change:
    """`recorded` is the support that the model's file gives."""
    sides = _source_sides(job, recorded), _read_sides(job, target)
    supports = matched_supports(*sides, read_lengths(job, "SAMPLE_SPACING"), job.flag("AVERAGE_SAMPLES"))
    return Change(*supports, method, job.flag("KEEP_NUGGET"))

"""The thickness at the wells, from their picks of a top and a base, and the wells that have none."""

from __future__ import annotations

import numpy as np
from scipy import spatial

from ...common.arrays import Array
from ...common.errors import InputError
from ...common.feedback import Feedback, Quiet
from ...common.messages import Message, first_few
from ...data.wells import Wells, merge_repeats
from ..logs.curves import meters_in, meters_in_name


def _values_at(samples: Wells, other: Wells) -> Array:
    """Give another field's value at the position of each sample, or NaN where it has none."""
    distances, nearest = spatial.cKDTree(other.coordinates).query(samples.coordinates)
    return np.where(distances <= 1e-9 * (samples.diagonal or 1), other.values[nearest], np.nan)


def thickness_at_wells(top: Wells, base: Wells, downward: float, feedback: Feedback) -> Wells:
    """Subtract the picks of the wells that have both. `downward` is 1 for depths, and −1 for elevations."""
    fields = [each.metadata.field or "" for each in (base, top)]
    units = [meters_in(each.metadata.field_unit) or meters_in_name(name) for each, name in zip((base, top), fields)]
    if len(set(filter(None, units))) > 1:
        raise InputError("The fields {names} are in different units. Bring them to one.", names=first_few(fields))
    top, base = merge_repeats(top, Quiet(feedback)), merge_repeats(base, Quiet(feedback))
    tops = _values_at(base, top)
    has_top = ~np.isnan(tops)
    if not has_top.any():
        raise InputError("No well has both {base} and {top}. Check the two fields.", base=fields[0], top=fields[1])
    if not has_top.all():
        where = first_few(map(base.label, np.flatnonzero(~has_top)))
        feedback.warn(Message("Wells with a base and no top, which give no thickness: {where}.", where=where))
    both = base.subset(np.flatnonzero(has_top))
    thickness = both.with_values(downward * (both.values - tops[has_top]) + 0.0)
    if len(crossed := np.flatnonzero(thickness.values < 0)):
        raise InputError(
            "The base is above the top in {count} of {total} wells ({where}), with Z taken as {kind}. Check the picks, "
            "whether the two are swapped, and the direction of Z (Z_DIRECTION).",
            count=len(crossed),
            total=len(thickness),
            where=first_few(map(thickness.label, crossed)),
            kind=Message("a depth") if downward > 0 else Message("an elevation"),
        )
    unit = base.metadata.field_unit or top.metadata.field_unit
    thickness.metadata = top.metadata._replace(field=" − ".join(fields[:: int(downward)]), field_unit=unit)
    return thickness


def within_reservoir(samples: Wells, thickness: Wells, feedback: Feedback) -> Wells:
    """Leave out a property's samples in wells of no thickness. Their 0 or 1 is a filler, and describes no rock."""
    is_filler = _values_at(samples, thickness) == 0
    if is_filler.all() or not is_filler.any():
        return samples
    feedback.note(
        Message(
            "{field} is not used in the wells that have no thickness: {where}.",
            field=samples.metadata.field,
            where=first_few(map(samples.label, np.flatnonzero(is_filler))),
        )
    )
    return samples.subset(np.flatnonzero(~is_filler))

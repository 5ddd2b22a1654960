"""The polygons that lines enclose."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...common.arrays import Array
from ...common.errors import InputError
from ...common.feedback import Feedback, cancelable
from ...common.libraries import ogr
from ...common.messages import Message
from ..geotiff import checked
from ..polygons import rings_and_area, union
from .vertices import VertexLines


def enclosed_polygons(found: VertexLines, are_outlines: bool, feedback: Feedback) -> dict[int, bytes]:
    """Give the polygon of each line that encloses an area, as well-known binary by the line's index.

    Parameters
    ----------
    found : VertexLines
        A ring that lies within another of the same name is a hole in it.
    are_outlines : bool
        Whether the user gave the lines as polygons. If none is closed, all are then taken as lists of corners.
    """
    is_closed = [bool((line[0] == line[-1]).all()) for line in found.lines]
    takes_all = are_outlines and not any(is_closed)
    with checked(lambda reason: InputError("The polygons are damaged: {reason}. Export them again.", reason=reason)):
        rings = {
            index: shape
            for index, line in enumerate(cancelable(found.lines, feedback))
            if (takes_all or _comes_around(line)) and (shape := _polygon(line)) is not None
        }
        polygons = _with_holes(rings, found.names, feedback)
    if count := sum(not is_closed[index] for index in rings):
        feedback.note(Message("Polygons closed from their last vertex to their first: {count}.", count=count))
    if count := len(rings) - len(polygons):
        feedback.note(Message("Rings taken as holes, for lying within another of their name: {count}.", count=count))
    if count := len(found.lines) - len(rings):
        (feedback.warn if are_outlines else feedback.note)(
            Message("Lines that enclose no area, and so give no polygon: {count}.", count=count)
        )
    return polygons


def _comes_around(line: Array) -> bool:
    """Tell whether a line is closed, or lacks only a side like its others."""
    sides, gap = np.linalg.norm(np.diff(line, axis=0), axis=1), np.linalg.norm(line[0] - line[-1])
    return len(line) > 3 and gap <= max(1.001 * sides.max(), sides.sum() / 3)


def _polygon(line: Array) -> Any:
    """Make a valid polygon of a line, or give None if it has no area."""
    if len(line) < 3:
        return None
    corners = ", ".join(f"{x!r} {y!r}" for x, y in [*line.tolist(), line[0].tolist()])
    valid = bytes(ogr.CreateGeometryFromWkt(f"POLYGON(({corners}))").MakeValid().ExportToWkb())
    return ogr.CreateGeometryFromWkb(union([valid])) if rings_and_area(valid)[1] > 0 else None


def _with_holes(rings: dict[int, Any], names: list[str], feedback: Feedback) -> dict[int, bytes]:
    shapes: dict[int, Any] = {}
    outer: dict[str, list[int]] = {}
    for index in cancelable(sorted(rings, key=lambda index: -rings[index].GetArea()), feedback):
        ring, namesakes = rings[index], outer.setdefault(names[index], [])
        around = next(
            (each for each in namesakes if shapes[each].Contains(ring) and not ring.Contains(shapes[each])), None
        )
        if around is None:
            shapes[index] = ring
            namesakes.append(index)
        else:
            shapes[around] = shapes[around].Difference(ring)
    return {index: bytes(shapes[index].ExportToWkb()) for index in sorted(shapes)}

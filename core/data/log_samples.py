"""Recognizing samples down wells where the Z field or the well name field was not given."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..common.arrays import Array, group_means, row_groups
from ..common.errors import InputError
from ..common.feedback import Feedback
from ..common.messages import Message
from .fields import words_of
from .numbers import parse_columns
from .paths import close_trails, group_by_path, repeat_groups, steep_trails
from .table import WellTable
from .wells import Wells, nearest_distances

_WELL = re.compile(
    r"(well ?(bore)?|(bore|drill)? ?hole|api|uwi|bh|dh) ?(name|id|no|number)?|((nom(bre|e)|id) (del |do )?)?(pozo|poco)"
)
_ANY_NAME = re.compile("name|nombre|nome")
_DEPTH = re.compile(r"(z|md|tvd\w*|dept|(measured |sample )?depth|elev\w*|prof\w*|cota)( \w+)?")
_SURFACE = re.compile(r"\b(z|tvd\w*|depth|elev\w*|prof\w*|cota|top[eo]?|base|twt|time|horizon)\b")
_FEWEST_NAMED = 3  # samples in a log: two may be a well's head and its bottom
_FEWEST_IN_CLUSTER = 10
_FEWEST_UNNAMED = 30  # more than a pad has wells in a row


def name_columns(names: Sequence[str]) -> list[str]:
    """List the columns that may name wells, with those that say so first."""
    return [name for pattern in (_WELL, _ANY_NAME) for name in names if pattern.fullmatch(words_of(name))]


def depth_columns(names: Sequence[str]) -> list[str]:
    """List the columns that may hold a depth or an elevation."""
    return [name for name in names if _DEPTH.fullmatch(words_of(name))]


class _Shapes(NamedTuple):
    """How each group of samples lies on the map. Each is (groups,)."""

    samples: Array
    is_point: Array
    is_line: Array
    is_compact: Array  # small beside the distance between groups, or a line that is short beside the field


def _shapes(plan: Array, groups: Array) -> _Shapes:
    places = row_groups(np.column_stack([groups, plan]))
    owners, points = groups[np.unique(places, return_index=True)[1]], group_means(places, plan)
    samples, positions, centers = np.bincount(groups), np.bincount(owners), group_means(owners, points)
    x, y = (points - centers[owners]).T
    xx, yy, xy = group_means(owners, np.column_stack([x * x, y * y, x * y])).T
    middle, half = (xx + yy) / 2, np.hypot((xx - yy) / 2, xy)
    length, width = np.sqrt(12 * (middle + half)), np.sqrt(12 * np.maximum(middle - half, 0))
    # Each group on a level of its own, so that the nearest point is of the same group.
    steps = nearest_distances(np.column_stack([points, owners * 2.0 * np.ptp(points, axis=0).sum()]))
    is_curve = (positions >= 50) & (np.bincount(owners, np.minimum(steps, length[owners])) <= 2 * length)
    is_stacks = (positions < 10) & (samples >= 3 * positions)  # a few vertical wells are no path
    is_line = (positions >= 3) & ~is_stacks & (is_curve | (width <= 0.2 * length))
    spacing = np.median(nearest_distances(centers)) if len(centers) > 1 else 0.0
    is_short = is_line & (length <= 0.1 * np.linalg.norm(np.ptp(centers, axis=0)))
    return _Shapes(samples, positions == 1, is_line, is_short | (length <= np.where(is_stacks, 0.02, 0.5) * spacing))


def _named_holes(plan: Array, names: Sequence[str] | Array, says_well: bool) -> Array | None:
    """Mark the samples whose name is that of one hole, or give None unless most are in logs.

    The name of a lease or a formation covers scattered points. That of a seismic line covers a long line, as a well's
    may, so a long line counts only if the column `says_well`.
    """
    labels, groups = np.unique(np.asarray(names, dtype=str), return_inverse=True)
    if (np.bincount(groups)[groups] >= _FEWEST_NAMED).mean() < 0.5:
        return None
    shapes = _shapes(plan, groups)
    is_cluster = shapes.is_compact & (shapes.is_line | (shapes.samples >= _FEWEST_IN_CLUSTER))
    is_hole = (shapes.is_point | is_cluster | (shapes.is_line & says_well)) & (labels != "")
    is_log = is_hole & (shapes.samples >= _FEWEST_NAMED)
    return (is_hole | (shapes.samples < _FEWEST_NAMED))[groups] if is_log[groups].mean() >= 0.5 else None


def log_names(table: WellTable, plan: Array) -> tuple[str, Array] | None:
    """Find the column that names the wells of 3-D samples at (rows, 2), with its names, or give None.

    A name that covers more than one hole is blanked, which leaves those samples to be grouped by their paths.
    """
    for column in name_columns(list(table)):
        names = np.array(table.texts(column))
        if (is_hole := _named_holes(plan, names, True)) is not None:
            return column, np.where(is_hole, names, "")
    return None


def wells_of_logs(wells: Wells) -> Array | None:
    """Give the index of each 2-D sample's well, (samples,), if the samples are down wells, and otherwise None."""
    if wells.dimensions != 2 or len(wells) < _FEWEST_NAMED:
        return None
    plan, table, field = wells.coordinates, wells.table or WellTable({}), wells.metadata.field or ""
    columns = [(table.texts(name), bool(_WELL.fullmatch(words_of(name)))) for name in name_columns(list(table))]
    if any(says_well and len(set(names)) > 0.9 * len(names) for names, says_well in columns):
        return None
    # Picks of a surface along horizontal wells, and a log laid out as a transect, are maps as they stand.
    may_be_long = not _SURFACE.search(words_of(field)) and np.ptp(plan, axis=0).min() > 0
    for names, says_well in [*([] if wells.names is None else [(wells.names.tolist(), True)]), *columns]:
        if (is_hole := _named_holes(plan, names, says_well and may_be_long)) is not None:
            named = np.unique(np.where(is_hole, names, ""), return_inverse=True)[1]
            return row_groups(np.column_stack([named, np.where(is_hole, 0, row_groups(plan))]))
    for name in depth_columns(list(table)) if may_be_long else []:
        if (depths := _depths(table, name)) is not None and steep_trails(plan, depths) is not None:
            return group_by_path(np.column_stack([plan, depths]))
    return _unnamed_wells(plan)


def _depths(table: WellTable, name: str) -> Array | None:
    """Read a column with the decimal mark that suits it, or give None if it is not mostly numbers. Gaps are 0.

    The user did not ask for this column, so no doubt about it may stop the run.
    """
    for mark in table.rules.decimal_mark or ".,":
        numbers = parse_columns({name: table.cells(name)}, mark)[name].numbers
        if (is_known := np.abs(numbers) < 1e6).mean() > 0.9:
            return np.where(is_known, numbers, 0)
    return None


def _unnamed_wells(plan: Array) -> Array | None:
    """Group samples by position alone: many at one point, or very many on a trail that is short beside the spacing."""
    if (trails := close_trails(plan)) is not None:
        shapes = _shapes(plan, trails)
        is_log = (shapes.is_point | shapes.is_line) & shapes.is_compact & (shapes.samples >= _FEWEST_UNNAMED)
        if is_log[trails].mean() >= 0.5:
            return trails
    locations = row_groups(plan)
    return locations if (np.bincount(locations)[locations] >= _FEWEST_IN_CLUSTER).mean() >= 0.5 else None


def refuse_logs(wells: Wells) -> None:
    """Raise an `InputError` for 2-D samples down deviated wells, each of which a map would take for a well.

    Those down vertical wells pass, since they are merged to each well's mean.
    """
    index = wells_of_logs(wells)
    if index is not None and repeat_groups(wells.coordinates).max() + 1 > 1.1 * (index.max() + 1):
        raise InputError(
            "These are samples down wells (samples: {samples:,}, wells: {wells:,}), and a 2-D job would take each for "
            "a well. For a map, first average each well over a zone (zoneaverage). For 3-D, give the Z field "
            "(Z_FIELD).",
            samples=len(wells),
            wells=index.max() + 1,
        )


def counted_by_well(wells: Wells, feedback: Feedback) -> Wells:
    """Group 2-D samples that are down wells by their well, with a warning. Other samples stay as they are."""
    if (index := wells_of_logs(wells)) is None:
        return wells
    feedback.warn(
        Message(
            "These are samples down wells (samples: {samples:,}, wells: {wells:,}), and their depths are ignored. "
            "Give the Z field (Z_FIELD), or first average each well over a zone (zoneaverage).",
            samples=len(wells),
            wells=index.max() + 1,
        )
    )
    grouped = wells.subset(np.arange(len(wells)))
    grouped.well_index = index
    return grouped

"""Telling apart different wells that share a name."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import combinations

import numpy as np

from ...common.arrays import Array, row_groups
from ...common.feedback import Feedback
from ...common.messages import Message, first_few
from ...data.wells import Wells
from .joins import well_key
from .log import Log
from .placing import WellLocations, map_units
from .zones import members_of

_SAME_SITE = 300  # meters: the positions in two headers of one well may differ by as much as two geodetic datums
_APART = 50  # map units between the samples of two steep wells


def _warn_of_renamed(names: Sequence[str], feedback: Feedback) -> None:
    if names:
        feedback.warn(
            Message(
                "Different wells that share a name are kept apart: {count} ({names}).",
                count=len(names),
                names=first_few(names),
            )
        )


def namesakes(logs: Sequence[Log]) -> list[list[Log]]:
    """Group the logs that have the name of another."""
    groups = defaultdict(list)
    for log in logs:
        groups[well_key(log.name)].append(log)
    return [group for group in groups.values() if len(group) > 1]


def tell_logs_apart(logs: Sequence[Log], locations: WellLocations, feedback: Feedback) -> None:
    """Rename placed logs of one name and of different wells: each gets its UWI, or its file's name, in brackets."""
    renamed = []
    for group in namesakes(logs):
        wells: list[list[Log]] = []
        for log in sorted(group, key=lambda log: not log.identifier):
            if same := next(
                (well for well in wells if not any(_are_apart(log, each, locations) for each in well)), None
            ):
                same.append(log)
            else:
                wells.append([log])
        marks = [well[0].identifier or well[0].aliases["file name"] for well in wells]
        for number, (well, mark) in enumerate(zip(wells, marks) if len(wells) > 1 else (), 1):
            renamed.append(f"{well[0].name} ({mark if marks.count(mark) == 1 else number})")
            for log in well:
                log.name = renamed[-1]
    _warn_of_renamed(renamed, feedback)


def _are_apart(first: Log, second: Log, locations: WellLocations) -> bool:
    """Tell whether two logs are of different wells: by their identifiers, or as no hole could pass through both."""
    one, other = ({well_key(log.aliases[name]) for name in ("UWI", "API")} - {""} for log in (first, second))
    if one & other:
        return False
    if set(map(len, one)) & set(map(len, other)):
        return True
    depth = max(first.depths[0], second.depths[0])
    here, there = (int(np.abs(log.depths - depth).argmin()) for log in (first, second))
    offset = (first.positions[here, :2] - second.positions[there, :2]) / map_units(locations, first.positions[here, 1])
    return bool(np.hypot(*offset) > abs(first.depths[here] - second.depths[there]) + _SAME_SITE / locations.meters)


def tell_samples_apart(wells: Wells, feedback: Feedback) -> Wells:
    """Number the wells of samples, as in "A-1 (2)", where one name covers steep wells that stand apart."""
    if wells.names is None or wells.dimensions < 3:
        return wells
    names, renamed = np.array(wells.names, dtype=object), []
    for members in members_of(wells):
        for number, part in enumerate(_separate_holes(wells.coordinates[members]), 1):
            renamed.append(f"{wells.label(members[0])} ({number})")
            names[members[part]] = renamed[-1]
    if not renamed:
        return wells
    _warn_of_renamed(renamed, feedback)
    apart = wells.subset(np.arange(len(wells)))
    apart.names = names.astype(str)
    return apart


def _separate_holes(points: Array) -> list[Array]:
    """Split (samples, 3) into holes that pass the same Z far from each other, or give none if they can be one hole."""

    def stretches(values: Array) -> Array:
        known = np.unique(values)
        return np.searchsorted(known[1:][np.diff(known) > _APART], values, side="right")

    groups = row_groups(np.column_stack([stretches(points[:, 0]), stretches(points[:, 1])]))
    if groups.max() == 0 or np.bincount(groups).min() < 2:
        return []
    parts = [np.flatnonzero(groups == group) for group in range(groups.max() + 1)]
    sizes = [np.ptp(points[part], axis=0) for part in parts]
    spans = [(points[part, 2].min(), points[part, 2].max()) for part in parts]
    are_steep = all(np.hypot(east, north) < height for east, north, height in sizes)
    return parts if are_steep and any(a[0] < b[1] and b[0] < a[1] for a, b in combinations(spans, 2)) else []


def aliases_of(names: Sequence[str]) -> dict[str, list[str]]:
    """Give what a table may call wells of these names: one that was told apart has its plain name and its UWI too."""
    parts = [re.fullmatch(r"(.+) \((.+)\)", name) for name in names]
    counts = Counter(part[1] for part in parts if part)
    shared = [part if part and counts[part[1]] > 1 and part[1] not in names else None for part in parts]
    return {
        "well": list(names),
        "UWI": [part[2] if part and len(part[2]) > 5 else "" for part in shared],
        "name": [part[1] if part else "" for part in shared],
    }

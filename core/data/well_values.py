"""The values at a stack's wells, which the record of its run keeps, and whether two fields are correlated there."""

from __future__ import annotations

import hashlib
from typing import Any, NamedTuple

import numpy as np
from scipy import spatial, special

from ..common.arrays import Array, group_means, ranks_of, row_groups
from ..common.messages import significant
from .wells import Wells, nearest_distances

RECORD_KEY = "well_values"
_MOST_WELLS, _FEWEST_WELLS = 200, 6
_SAME_WELL = 0.05  # of the spacing: the mean position of a deviated well moves with the samples that a field has
_WEAKEST, _SIGNIFICANCE = 0.3, 0.01


class WellValues(NamedTuple):
    """The mean of a field in each of up to 200 wells.

    Attributes
    ----------
    field : str
    positions : ndarray, (wells, 2)
    values : ndarray, (wells,)
    """

    field: str
    positions: Array
    values: Array

    @classmethod
    def of(cls, wells: Wells) -> WellValues:
        """Average each well. Of many, choose by a hash of the name or place, so that other fields choose the same."""
        on_map = wells.on_line(0.0)
        positions, means = on_map.positions, group_means(on_map.well_index, wells.values)
        places = row_groups(positions)
        positions, means = group_means(places, positions), group_means(places, means)
        kept = np.arange(len(means))
        if len(kept) > _MOST_WELLS:
            firsts = on_map.first_samples[np.unique(places, return_index=True)[1]]
            names = [""] * len(kept) if wells.names is None or wells.dimensions < 3 else wells.names[firsts]
            keys = (name.encode(errors="replace") or place.tobytes() for name, place in zip(names, positions))
            hashes = [hashlib.blake2b(key, digest_size=8).hexdigest() for key in keys]
            kept = np.sort(np.argsort(hashes, kind="stable")[:_MOST_WELLS])
        return cls(wells.metadata.field or "", positions[kept], means[kept])

    @classmethod
    def of_run(cls, run: dict[str, Any]) -> WellValues | None:
        """Read the values from the record of a run, or give None if it has none that can be read."""
        try:
            saved = run[RECORD_KEY]
            field, table = str(saved["field"]), np.array([saved["x"], saved["y"], saved["values"]], float).T
        except (KeyError, TypeError, ValueError):
            return None
        is_whole = table.ndim == 2 and len(table) > 0 and np.isfinite(table).all()
        return cls(field, table[:, :2], table[:, 2]) if is_whole else None

    def describe(self) -> dict[str, Any]:
        """Give the entry for a stack's record of its run."""
        columns = {"x": self.positions[:, 0], "y": self.positions[:, 1], "values": self.values}
        rounded = {name: [significant(each, 10) for each in column] for name, column in columns.items()}
        return {RECORD_KEY: {"field": self.field, **rounded}}

    def shared_with(self, other: WellValues) -> tuple[Array, Array]:
        """Find the wells that both have, as indices into these and into the other's. They must be in one CRS."""
        distances, nearest = spatial.cKDTree(other.positions).query(self.positions)
        spacing = min(float(np.median(nearest_distances(each.positions))) for each in (self, other))
        is_mutual = spatial.cKDTree(self.positions).query(other.positions[nearest])[1] == np.arange(len(nearest))
        own = np.flatnonzero(is_mutual & (distances <= (_SAME_WELL * spacing if np.isfinite(spacing) else 0)))
        return own, nearest[own]


class WellCorrelation(NamedTuple):
    """The correlation between the normal scores of two fields, and the number of wells that have both."""

    correlation: float
    wells: int


def clear_correlation(first: Wells | WellValues, second: Wells | WellValues) -> WellCorrelation | None:
    """Measure the correlation of two fields at the wells that have both, or give None if it is not clear.

    It is clear if it is 0.3 or more in size, and unrelated values would reach it less than once in a hundred times.
    """
    one, other = (each if isinstance(each, WellValues) else WellValues.of(each) for each in (first, second))
    columns = [each.values[shared] for each, shared in zip((one, other), one.shared_with(other))]
    count = len(columns[0])
    if count < _FEWEST_WELLS or any(np.ptp(each) == 0 for each in columns):
        return None
    correlation = float(np.corrcoef([special.ndtri(ranks_of(each) / (count + 1)) for each in columns])[0, 1])
    chance = special.betainc(count / 2 - 1, 0.5, max(1 - correlation**2, 0))  # Student's test, on both sides
    return WellCorrelation(correlation, count) if abs(correlation) >= _WEAKEST and chance < _SIGNIFICANCE else None

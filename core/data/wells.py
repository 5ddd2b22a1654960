"""Samples of one property, and the measures of their layout."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any, Callable, NamedTuple

import numpy as np
from scipy import spatial

from ..common.arrays import Array, group_means, row_groups
from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback, stop_if_canceled
from ..common.messages import Message, first_few, readable_number
from .categories import Categories
from .fault_polygons import Traces, fault_traces
from .faults import Faults
from .paths import group_by_path, repeat_groups, trimmed_diagonal
from .table import WellTable

LARGEST_VALUE = 1e36  # leaves room below the largest Float32


class WellMetadata(NamedTuple):
    """The names, units and CRS of samples, which results record. What is not known is None or empty.

    Attributes
    ----------
    field, z_field : str or None
        The names of the property and of Z.
    field_unit, z_unit : str
        Their units, where the table states them.
    crs : str
        As WKT.
    distance_unit : str or None
        The unit of X and Y, such as "meters".
    categories : Categories or None
        The categories, if the values are their codes.
    """

    field: str | None = None
    z_field: str | None = None
    field_unit: str = ""
    z_unit: str = ""
    crs: str = ""
    distance_unit: str | None = None
    categories: Categories | None = None

    def describe(self) -> dict[str, Any]:
        """Give the entries for a stack's record of its run."""
        stated = {key: unit for key, unit in (("field_unit", self.field_unit), ("z_unit", self.z_unit)) if unit}
        return {"field": self.field, "z_field": self.z_field, "distance_unit": self.distance_unit, **stated}


class Wells:
    """Samples of one property: one for each well in 2-D, or many down each well in 3-D.

    The parameters are kept as arrays, in attributes of the same names.

    Parameters
    ----------
    coordinates : array_like, (samples, dimensions)
        A row for each sample: (x), (x, y) or (x, y, z), in planar units.
    values : array_like, (samples,)
        In the property's unit, with none missing.
    names : array_like of str, (samples,), optional
        The well that each sample is from.
    errors : array_like, (samples,), optional
        The standard deviations of the measurements, in the property's unit.

    Attributes
    ----------
    metadata : WellMetadata
        What results record of the samples: `field`, `z_field`, `field_unit`, `z_unit`, `crs` as WKT, `distance_unit`,
        and `categories` if the values are their codes. What is not known is None or empty.
    table : WellTable or None
        The columns of the table that the samples were read from, with a row for each sample.
    faults : Faults or None
        The barriers to correlation that `with_faults` sets. `faults.lines` holds their polylines.
    """

    def __init__(self, coordinates: Any, values: Any, names: Any = None, errors: Any = None) -> None:
        if np.ma.is_masked(values) or np.ma.is_masked(coordinates):  # what lies under a mask is no measurement
            coordinates, values = (np.ma.filled(np.ma.asarray(each, float), np.nan) for each in (coordinates, values))
        self.errors: Array | None = None if errors is None else np.array(errors, dtype=float)
        self.faults: Faults | None = None
        self.metadata = WellMetadata()
        self.table: WellTable | None = None
        self.values: Array = np.array(values, dtype=float)
        self.coordinates: Array = np.array(coordinates, dtype=float)
        self.names: Array | None = None if names is None else np.array(names, dtype=str)
        if self.coordinates.ndim == 1:
            self.coordinates = self.coordinates[:, None]
        if self.coordinates.ndim != 2 or not 1 <= self.coordinates.shape[1] <= 3:
            raise InputError("Coordinates need a row for each sample, with 1, 2 or 3 columns.")
        if any(
            part is not None and part.shape != (len(self.coordinates),)
            for part in (self.values, self.names, self.errors)
        ):
            raise InputError("There must be one value, and one name and error if any, for each row of coordinates.")
        if len(self.values) == 0:
            raise InputError("There are no samples. Give at least one.")
        usable = (np.abs(np.column_stack([self.coordinates, self.values])) < LARGEST_VALUE).all(axis=1)
        if not usable.all():
            raise InputError(
                "Samples {rows} have a value or a coordinate that is missing or impossibly large. "
                "Remove them, or declare that number as a missing-value marker.",
                rows=first_few(np.flatnonzero(~usable) + 1),
            )
        if self.errors is not None and not ((self.errors >= 0) & (self.errors < LARGEST_VALUE)).all():
            raise InputError(
                "A measurement error must be a standard deviation, 0 or greater. Check it at {where}.",
                where=first_few(map(self.label, np.flatnonzero(~((self.errors >= 0) & (self.errors < LARGEST_VALUE))))),
            )

    def __repr__(self) -> str:
        return f"<Wells: {len(self)} samples of {self.metadata.field or 'a property'} in {self.dimensions}-D>"

    def __len__(self) -> int:
        return len(self.values)

    @property
    def dimensions(self) -> int:
        """The number of coordinates: 1, 2 or 3."""
        return self.coordinates.shape[1]

    def with_values(self, values: Array) -> Wells:
        """Copy the samples with other values, keeping the faults and the metadata but not the table.

        Parameters
        ----------
        values : ndarray, (samples,)

        Returns
        -------
        Wells
        """
        return self._with_arrays(self.coordinates, values, self.names, self.errors)

    def subset(self, chosen: Array) -> Wells:
        """Select samples by indices or a mask, along with their rows of the table.

        Parameters
        ----------
        chosen : ndarray of int or bool

        Returns
        -------
        Wells
        """
        names, errors = (None if each is None else each[chosen] for each in (self.names, self.errors))
        wells = self._with_arrays(self.coordinates[chosen], self.values[chosen], names, errors)
        wells.table = self.table and self.table.subset(np.arange(len(self))[chosen])
        return wells

    def with_faults(self, lines: Sequence[Array], mapped: Callable[[Array], Array] | None = None) -> Wells:
        """Copy the samples with faults, across which they say nothing of each other.

        Parameters
        ----------
        lines : sequence of ndarray, (vertices, 2)
            Polylines on the map. A narrow ring is a fault polygon, and its barrier is the line along its middle.
        mapped : callable, optional
            Marks which of (points, 2) get an estimate. By default those in the wells' box, with a margin.

        Returns
        -------
        Wells
        """
        wells = self.with_values(self.values)
        wells.table = self.table
        if not (lines := fault_traces(lines, DEFAULT_FEEDBACK)):
            return wells
        locations, (low, high) = np.unique(self.positions, axis=0), self.corners
        margin = 0.05 * (high - low).max()
        hull = None if len(locations) < 3 or self.is_on_a_line else spatial.ConvexHull(locations - low).equations

        def in_area(points: Array) -> Array:
            inside = mapped(points) if mapped else ((points > low - margin) & (points < high + margin)).all(axis=1)
            return inside if hull is None else inside | ((points - low) @ hull[:, :2].T + hull[:, 2] < 0).all(axis=1)

        wells.faults = Faults(lines, float(np.median(nearest_distances(locations))), in_area)
        return wells

    def mapped_on(self, mapped: Callable[[Array], Array]) -> Wells:
        """Set the faults up again for another mapped area, which decides where they have tips.

        Parameters
        ----------
        mapped : callable
            As for `with_faults`.

        Returns
        -------
        Wells
            These same wells if they have no faults.
        """
        return self.with_faults(Traces(self.faults.lines), mapped) if self.faults else self

    def on_line(self, northing: float) -> Wells:
        """Place samples that have one coordinate on a line from west to east. Others stay as they are.

        Parameters
        ----------
        northing : float
            The Y of the line.

        Returns
        -------
        Wells
        """
        if self.dimensions > 1:
            return self
        return self._with_arrays(np.insert(self.coordinates, 1, northing, axis=1), self.values, self.names, self.errors)

    def _with_arrays(self, *arrays: Array | None) -> Wells:
        """Make wells from other arrays, with these faults and metadata."""
        wells = Wells(*arrays)
        wells.faults, wells.metadata = self.faults, self.metadata
        return wells

    def sides_at(self, points: Array) -> Array:
        """Compute each point's side of each fault, from −½ wholly on the right to ½ wholly on the left.

        Parameters
        ----------
        points : ndarray, (points, 2 or 3)

        Returns
        -------
        ndarray, (points, faults)
        """
        return self.faults.sides(points) if self.faults else np.zeros((len(points), 0), dtype=np.float32)

    @cached_property
    def sides(self) -> Array:
        """Each sample's side of each fault, (samples, faults), from −½ to ½."""
        return self.sides_at(self.coordinates)

    def label(self, index: int) -> str:
        """Name a sample for a message: by its well's name, or failing that by its position.

        Parameters
        ----------
        index : int
            The sample, from 0.

        Returns
        -------
        str
        """
        if self.names is not None and self.names[index]:
            return str(self.names[index])
        return f"({', '.join(readable_number(part, 7) for part in self.coordinates[index])})"

    @cached_property
    def well_index(self) -> Array:
        """The index of each sample's well, (samples,).

        In 3-D the samples of a well share a name or, lacking one, a path on the map.
        """
        if self.dimensions < 3:
            return np.arange(len(self))
        if self.names is None:
            return group_by_path(self.coordinates)
        position = group_by_path(self.coordinates) if (self.names == "").any() else 0
        name = np.unique(self.names, return_inverse=True)[1]
        return row_groups(np.column_stack([name, np.where(self.names == "", position, 0)]))

    @cached_property
    def positions(self) -> Array:
        """The mean map position of each well, (wells, 2)."""
        return group_means(self.well_index, self.coordinates[:, :2])

    @property
    def first_samples(self) -> Array:
        """The index of each well's first sample, (wells,), by which to label it."""
        return np.unique(self.well_index, return_index=True)[1]

    @property
    def well_count(self) -> int:
        """The number of wells, which in 3-D may each have many samples."""
        return len(self.positions)

    @cached_property
    def nearest_distances(self) -> Array:
        """The map distance from each well to the nearest other, (wells,). Infinite for a lone well."""
        return nearest_distances(self.positions)

    @cached_property
    def strays(self) -> Array:
        """A mask, (wells,), of the odd well very far from the rest, such as one at (0, 0) or with X and Y swapped."""
        distances = np.linalg.norm(self.positions - np.median(self.positions, axis=0), axis=1)
        far = distances > 20 * trimmed_diagonal(self.positions)
        return far & (self.well_count >= 5 and far.sum() <= max(1, self.well_count // 20))

    @property
    def spacing(self) -> float:
        """The mean distance from a well to the nearest other, strays aside."""
        return float(self.nearest_distances[~self.strays].mean())

    @property
    def corners(self) -> tuple[Array, Array]:
        """The lowest and the highest corner of the samples' bounding box on the map, strays aside."""
        plan = self.coordinates[~self.strays[self.well_index], :2]
        return plan.min(axis=0), plan.max(axis=0)

    @property
    def center(self) -> Array:
        """The center of the samples' bounding box on the map, strays aside."""
        return np.mean(self.corners, axis=0)

    @property
    def diagonal(self) -> float:
        """The length of the diagonal of the samples' bounding box on the map, strays aside."""
        low, high = self.corners
        return float(np.linalg.norm(high - low))

    @property
    def is_on_a_line(self) -> bool:
        """Whether the wells spread too little across their main direction to say anything about it."""
        positions = self.positions[~self.strays]
        spreads = np.linalg.svd(positions - positions.mean(axis=0), compute_uv=False)
        return len(spreads) < 2 or bool(spreads[1] <= 0.1 * spreads[0])

    @property
    def is_constant(self) -> bool:
        """Whether all samples have the same value, to within rounding."""
        return bool(np.ptp(self.values) <= 1e-12 * np.abs(self.values).max())

    def require_variation(self) -> None:
        """Raise an `InputError` if all samples have the same value."""
        if self.is_constant:
            raise InputError(
                "Every well has the same value, {value:g}, so there is no variation to work on. Check the field.",
                value=self.values[0],
            )


def nearest_distances(points: Array) -> Array:
    """Compute the distance from each of (points, dimensions) to the nearest other, (points,)."""
    return spatial.cKDTree(points).query(points, k=2)[0][:, 1]


def without_errors(wells: Wells) -> Wells:
    """Copy the samples as if they were measured exactly."""
    return wells._with_arrays(wells.coordinates, wells.values, wells.names, None)


def merge_repeats(wells: Wells, feedback: Feedback, categorical: bool = False) -> Wells:
    """Average samples closer than a thousandth of the well spacing, which no kriging system can tell apart.

    Parameters
    ----------
    wells : Wells
    categorical : bool
        Whether the values are codes. Categories have no mean, so the commonest is taken.

    Returns
    -------
    Wells
        Sorted by position, so that nothing after it depends on the order of the rows.
    """
    # With no table of other columns, which would only be sent to a cluster.
    wells = wells.with_values(wells.values).subset(np.lexsort((wells.values, *wells.coordinates.T[::-1])))
    stop_if_canceled(feedback)
    groups = repeat_groups(wells.coordinates)
    stop_if_canceled(feedback)
    first, sizes = np.unique(groups, return_index=True, return_counts=True)[1:]
    if len(first) == len(wells):
        return wells
    feedback.warn(
        Message(
            "{samples} samples share a position with another and were merged to {what}, leaving {merged} "
            "in their place: {where}.{hint}",
            hint=Message(
                " If they are at different depths, give the Z field (Z_FIELD), or average them by zone (zoneaverage)."
            )
            if wells.dimensions < 3
            else "",
            what=Message("their commonest category") if categorical else Message("their mean"),
            samples=int(sizes[sizes > 1].sum()),
            merged=int((sizes > 1).sum()),
            where=first_few(wells.label(index) for index in first[sizes > 1]),
        )
    )
    names = None if wells.names is None else wells.names[first]
    values, errors = group_means(groups, wells.values), None
    if categorical:
        codes = np.unique(wells.values)
        values = codes[np.argmax([np.bincount(groups, wells.values == code) for code in codes], axis=0)]
    elif wells.errors is not None:  # the more precise sample counts for more
        variances = np.square(wells.errors)
        precisions = 1 / (variances / (variances.max() or 1) + 1e-30)
        shares = precisions / np.bincount(groups, precisions)[groups]
        values, errors = np.bincount(groups, shares * wells.values), np.sqrt(np.bincount(groups, shares**2 * variances))
    return wells._with_arrays(group_means(groups, wells.coordinates), values, names, errors)

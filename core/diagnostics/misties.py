"""Misties: a map against the wells that it was made from, and why they differ."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..common.arrays import Array, row_groups
from ..data.faults import SEALED, openness
from ..data.grid import Grid
from ..data.table import WellTable
from ..data.well_cells import cell_centers, cells_holding, map_at_samples
from ..data.wells import Wells
from ..variography.models import Model


@dataclass(frozen=True, repr=False)
class WellTies:
    """Each sample against the map's first band, the median or the estimate, in the cell that holds it.

    Attributes
    ----------
    samples : Wells
        As they were given, with the faults.
    grid : Grid
    model : Model
        The most likely variogram.
    mapped : ndarray, (samples,)
        In the property's unit. NaN off the grid, and in a cell with no value.
    untied : ndarray, (samples,), or None
        If the map was tied to the wells, the same before that.
    interpolated : ndarray, (samples,)
        The map at each sample's own place, between the centers of the cells.
    """

    samples: Wells
    grid: Grid
    model: Model
    mapped: Array
    untied: Array | None
    interpolated: Array

    @classmethod
    def of(cls, samples: Wells, grid: Grid, model: Model, band: Array, untied: Array | None) -> WellTies:
        """Read a map at the samples.

        Parameters
        ----------
        samples, grid, model, untied
            As the attributes.
        band : ndarray, (layers, rows, columns)
            The map. It is read one layer at a time.

        Returns
        -------
        WellTies
        """

        def values_in(cells: Array) -> Array:
            (layers, places), found = np.divmod(cells, grid.rows * grid.columns), np.empty(len(cells))
            for layer in np.unique(layers).tolist():
                found[layers == layer] = band[layer].ravel()[places[layers == layer]]
            return found

        mapped, interpolated = map_at_samples(grid, samples, values_in)
        return cls(samples, grid, model, mapped, untied, interpolated)

    @property
    def misties(self) -> Array:
        """The map less the well, (samples,): above 0 where the map's value is too great."""
        return self.mapped - self.samples.values

    @property
    def rms_mistie(self) -> float:
        """The root mean square of the misties, or NaN if no sample is on the map."""
        return _root_mean_square(self.misties)

    @property
    def rms_untied(self) -> float:
        """The same before the map was tied."""
        return self.rms_mistie if self.untied is None else _root_mean_square(self.untied - self.samples.values)

    @cached_property
    def table(self) -> WellTable:
        """A row for each sample: well, value, mapped and mistie, with untied if it was tied, and z and layer in 3-D."""
        samples = self.samples
        columns = {"well": list(map(samples.label, range(len(samples)))), "value": samples.values}
        columns.update(mapped=self.mapped, mistie=self.misties)
        if self.untied is not None:
            columns["untied"] = self.untied
        if samples.dimensions == 3:
            layers = self._cells // (self.grid.rows * self.grid.columns) + 1
            columns.update(z=samples.coordinates[:, 2], layer=np.where(layers > 0, layers, np.nan))
        return WellTable(columns, samples.metadata.crs, samples.coordinates)

    @cached_property
    def _cells(self) -> Array:
        return cells_holding(self.grid, self.samples.coordinates)

    @cached_property
    def _on_map(self) -> Array:
        return np.flatnonzero(np.isfinite(self.mapped))

    @cached_property
    def _offsets(self) -> Array:
        return cell_centers(self.grid, self._cells[self._on_map]) - self.samples.coordinates[self._on_map]

    @property
    def typical_offset(self) -> float:
        """The root mean square distance on the map from a sample to the center of its cell."""
        return _root_mean_square(np.linalg.norm(self._offsets[:, :2], axis=1))

    @property
    def rms_interpolated(self) -> float:
        """The root mean square of the misties that are left when the map is read at the samples' own places."""
        return _root_mean_square(self.interpolated - self.samples.values)

    @property
    def sharing_count(self) -> int:
        """The number of samples whose cell holds another value too."""
        cells = self._cells[self._on_map]
        distinct = np.unique(row_groups(np.column_stack([cells, self.samples.values[self._on_map]])), return_index=True)
        held, counts = np.unique(cells[distinct[1]], return_counts=True)
        return int(np.isin(cells, held[counts > 1]).sum())

    @property
    def faulted_count(self) -> int:
        """The number of samples that a fault parts from the center of their cell."""
        points, sides_at = self.samples.coordinates[self._on_map], self.samples.sides_at
        return int((openness(sides_at(points), sides_at(points + self._offsets)) <= SEALED).sum())

    def __repr__(self) -> str:
        return f"<WellTies: {len(self._on_map)} samples on the map, rms mistie {self.rms_mistie:.4g}>"


def _root_mean_square(values: Array) -> float:
    known = values[np.isfinite(values)]
    return math.sqrt(np.mean(known**2)) if len(known) else math.nan

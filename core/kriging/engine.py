"""The one engine behind every kind of kriging of one variable."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..compute.threads import slices
from ..data.faults import SEALED, openness
from ..data.wells import Wells
from ..variography.models import Model
from .global_system import GlobalSystem, Predictor
from .neighborhood import Neighbors, Search
from .selection import Neighborhood
from .shared import shared_kriging
from .system import Extras, ceiling_of, kriging_weights

_WELLS_FOR_A_THROW = 3


class Prediction(NamedTuple):
    """NaN where the samples in reach cannot fix the mean."""

    estimates: Array
    variances: Array


@dataclass(frozen=True)
class Block:
    """A box around each target, stood in for by the centers of its equal parts. A side of 0 is not divided."""

    sides: tuple[float, ...]
    divisions: int = 4

    def __post_init__(self) -> None:
        if min(self.sides) < 0 or not 0 < max(self.sides) < 1e12 or not 2 <= self.divisions <= 12:
            raise InputError("A block needs a side above 0, none below 0, and 2 to 12 points along each.")

    @property
    def offsets(self) -> Array:
        steps = (np.arange(self.divisions) + 0.5) / self.divisions - 0.5
        along = [side * steps if side else np.zeros(1) for side in self.sides]
        return np.stack(np.meshgrid(*along, indexing="ij"), axis=-1).reshape(-1, len(self.sides))

    def semivariances(self, model: Model, separations: Array) -> Array:
        """From points to the block. The nugget counts in full, since a block averages it away."""
        smooth = Model(0.0, model.structures)
        total = np.asarray(sum(smooth.semivariance(separations - each) for each in self.offsets))
        return model.nugget + total / len(self.offsets)

    def variance(self, model: Model, ceiling: float) -> float:
        return ceiling - float(self.semivariances(model, self.offsets).mean())


class Targets(NamedTuple):
    points: Array
    drift: Array
    sides: Array
    on_sample: Array

    def subset(self, chosen: Array | slice) -> Targets:
        return Targets(*(each[chosen] for each in self))


def throw_terms(wells: Wells, drift: Array) -> Array:
    """The faults that get a step in the mean. A shared mean would let one side inform the other."""
    chosen: list[int] = []
    for fault, sides in enumerate(wells.sides.T):
        terms = np.column_stack([drift, wells.sides[:, [*chosen, fault]]])
        affordable = len(chosen) < max(1, wells.well_count // _WELLS_FOR_A_THROW) and terms.shape[1] <= len(wells)
        straddled = sides.min() < -0.45 < 0.45 < sides.max()
        if drift.shape[1] and affordable and straddled and np.linalg.svd(terms, compute_uv=False)[-1] > 0.3:
            chosen.append(fault)
    return np.array(chosen, dtype=int)


class GlobalKriging:
    """`drift` has a column for each unknown term of the mean, the constant first, or none if the mean is 0."""

    def __init__(
        self, model: Model, wells: Wells, drift: Array, noise: Array | None, block: Block | None, throws: Array
    ) -> None:
        self._model, self._block, self._throws = model, block, throws
        self._system = GlobalSystem.of(model, wells, noise)
        self._predictor = Predictor(self._system, wells.values, np.column_stack([drift, wells.sides[:, throws]]))
        self._offsets = block.offsets if block else np.zeros((1, wells.dimensions))
        self._variance = block.variance(model, self._system.ceiling) if block else self._system.ceiling
        # With a step at each fault, the mean of a block that no well is in would be a wild sum of steps.
        self._drilled = np.unique(wells.sides.round(2), axis=0) if len(throws) else None
        self._at_once = max(64, 2**19 // len(wells))

    def __call__(self, targets: Targets) -> Prediction:
        result = Prediction(*np.empty((2, len(targets.points))))
        for part in slices(len(targets.points), self._at_once):
            points, drift, sides, on_sample = targets.subset(part)
            hits = np.flatnonzero(on_sample >= 0) if self._block is None else np.zeros(0, dtype=int)
            near = self._system.in_range(points, self._offsets)
            near = None if near is None else np.union1d(near, on_sample[hits])
            columns = slice(None) if near is None else near
            covariances = self._system.covariances(points + self._offsets[0], sides, columns)
            for offset in self._offsets[1:]:
                covariances += self._system.covariances(points + offset, sides, columns)
            if self._block:
                covariances /= len(self._offsets)
            covariances[hits, on_sample[hits] if near is None else np.searchsorted(near, on_sample[hits])] += (
                self._model.nugget
            )
            drift = np.column_stack([drift, sides[:, self._throws]])
            result.estimates[part], result.variances[part] = self._predictor(covariances, drift, self._variance, near)
            if self._drilled is not None:
                undrilled = part.start + np.flatnonzero(openness(sides[:, None], self._drilled).max(axis=1) <= SEALED)
                result.estimates[undrilled] = result.variances[undrilled] = np.nan
        return result


class MovingKriging:
    def __init__(
        self, model: Model, wells: Wells, drift: Array, noise: Array | None, block: Block | None, search: Search
    ) -> None:
        self._model, self._wells, self._drift, self._noise, self._block = model, wells, drift, noise, block
        self.neighborhood = Neighborhood(wells, model, search)

    def __call__(self, targets: Targets) -> Prediction:
        wells, terms, found = self._wells, self._drift.shape[1], self.neighborhood.around(targets.points, targets.sides)
        if self._block or terms > 1 or wells.sides.shape[1]:
            return self.from_neighbors(targets, found, wells.values)
        both = shared_kriging(
            self._model, wells.coordinates, wells.values, self._noise, targets.points, found, not terms
        )
        if len(left := np.flatnonzero(~np.isfinite(both).all(axis=0))):
            found = Neighbors(found.indices[left], found.counts[left])
            both[:, left] = self.from_neighbors(targets.subset(left), found, wells.values)
        return Prediction(*both)

    def from_neighbors(self, targets: Targets, found: Neighbors, values: Array) -> Prediction:
        """`values` may have several columns, each kriged with the same weights."""
        wells, model, indices = self._wells, self._model, found.indices
        offsets = wells.coordinates.take(indices, axis=0)
        for axis, own in enumerate(targets.points.T):  # far faster than broadcasting over so short an axis
            offsets[..., axis] -= own[:, None]
        ceiling = ceiling_of(model, offsets)
        extras = Extras(
            self._drift[indices, 1:] - targets.drift[:, None, 1:] if self._drift.shape[1] > 1 else None,
            None if self._noise is None else self._noise[indices],
            np.concatenate([wells.sides[indices], targets.sides[:, None]], axis=1) if wells.sides.shape[1] else None,
        )
        if self._block:
            covariances = ceiling - self._block.semivariances(model, offsets)
            covariances *= openness(wells.sides[indices], targets.sides[:, None])
            extras = extras._replace(covariances=covariances, variance=self._block.variance(model, ceiling))
        known_mean = self._drift.shape[1] == 0
        weights, variances = kriging_weights(
            model, offsets, found.counts, known_mean=known_mean, extras=extras, ceiling=ceiling
        )
        estimates = np.einsum("ij,ij...->i...", weights, values.take(indices, axis=0))
        variances[found.counts == 0] = np.nan
        estimates[np.isnan(variances)] = np.nan
        return Prediction(estimates, variances)

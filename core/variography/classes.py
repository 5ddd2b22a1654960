"""How pairs of samples are classed: by direction and by distance."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.messages import Message, exact_number
from ..data.wells import Wells
from .anisotropy import axes
from .models import Model

MOST_LAGS = 500


class Curves(NamedTuple):
    """An estimator's results by [direction, class], with NaN where a class has none."""

    distances: Array
    gammas: Array
    pairs: Array
    support: Array  # the pairs that the value really rests on


@dataclass(frozen=True)
class Direction:
    """Pairs within `tolerance` degrees of an axis and within `bandwidth` of it. The default takes all pairs.

    `vertical_band` is the largest difference in Z, which keeps a horizontal direction within a layer; distances
    are then measured on the map. Down the well they are differences in Z.
    """

    azimuth: float = 0.0
    tolerance: float = 90.0
    bandwidth: float = math.inf
    vertical_band: float = math.inf
    dip: float = 0.0
    down_the_well: bool = False

    def __post_init__(self) -> None:
        if not abs(self.azimuth) <= 360:
            raise InputError("The azimuth must be from -360 to 360 degrees, not {value:g}.", value=self.azimuth)
        if not 0 < self.tolerance <= 90:
            raise InputError(
                "The angle tolerance must be above 0 and at most 90 degrees, not {value:g}.", value=self.tolerance
            )
        if not (self.bandwidth > 0 and self.vertical_band >= 0):
            raise InputError("A bandwidth must be above 0. Leave it empty for no limit.")

    @property
    def is_omnidirectional(self) -> bool:
        return self.tolerance == 90 and self.bandwidth == math.inf and not self.down_the_well

    @property
    def is_vertical(self) -> bool:
        return self.down_the_well or abs(self.dip) == 90

    @property
    def measure(self) -> str:
        """How it measures distance. Directions that agree in this can share a pass over the pairs."""
        return "well" if self.down_the_well else "space" if self.vertical_band == math.inf else "map"

    @property
    def key(self) -> str:
        """Its name in tables, which scripts read and which is therefore not translated."""
        if self.is_vertical:
            return "downwell" if self.down_the_well else "vertical"
        if not self.is_omnidirectional or self.azimuth:
            return exact_number(self.azimuth)
        return "omnidirectional" if self.measure == "space" else "horizontal"

    @property
    def axis(self) -> Array:
        return np.array([0.0, 0.0, 1.0]) if self.is_vertical else axes(self.azimuth, self.dip)[0]

    def expected(self, model: Model, distances: Array, dimensions: int) -> Array:
        """The model's γ along the axis or, where the direction takes all pairs, its mean around the compass."""
        pooled = self.is_omnidirectional and not self.is_vertical
        units = np.array([axes(azimuth)[0] for azimuth in range(0, 180, 5)] if pooled else [self.axis])
        return model.semivariance(distances[:, None, None] * units[:, :dimensions]).mean(axis=1)

    @property
    def title(self) -> Message:
        if self.down_the_well:
            return Message("down the well")
        if self.is_vertical:
            return Message("vertical")
        if not self.is_omnidirectional or self.azimuth:
            return Message("azimuth {azimuth}°", azimuth=exact_number(self.azimuth))
        return Message("all directions") if self.vertical_band == math.inf else Message("horizontal")


OMNIDIRECTIONAL = Direction()
DOWN_THE_WELL = Direction(down_the_well=True)


@dataclass(frozen=True)
class Lags:
    """Class k is centered on k × `size`, for k up to `count`, after a short class from 0 to half a lag."""

    size: float
    count: int
    tolerance: float | None = None

    def __post_init__(self) -> None:
        if not 0 < self.size < 1e30:
            raise InputError("The lag must be a distance above 0, not {value:g}.", value=self.size)
        if not 1 <= self.count <= MOST_LAGS:
            raise InputError(
                "The number of lags must be from 1 to {most}, not {value}.", most=MOST_LAGS, value=self.count
            )
        if self.tolerance is not None and not 0 < self.tolerance < 1e30:
            raise InputError("The lag tolerance must be a distance above 0, not {value:g}.", value=self.tolerance)

    @property
    def bounds(self) -> tuple[Array, Array]:
        """Each class holds the distances above its first bound, up to and including its second."""
        half_width = 0.5 if self.tolerance is None else self.tolerance / self.size
        centers = np.arange(1, self.count + 1)
        lower = np.concatenate([[0], np.maximum(centers - half_width, 0)])
        return self.size * lower, self.size * np.concatenate([[0.5], centers + half_width])


def lags_reaching(reach: float, spacing: float, most: int) -> Lags:
    """Lags of about `spacing`, made finer or coarser where that would give under 6 or over `most` of them."""
    size = min(max(spacing, reach / most), reach / 6)
    return Lags(size, int(reach / size + 1e-6))


def default_lags(wells: Wells, most: int = 20) -> Lags:
    """They follow the well spacing and stop at half the extent."""
    if wells.well_count < 2 or wells.diagonal == 0:
        raise InputError("A horizontal variogram needs at least 2 wells at different positions.")
    return lags_reaching(wells.diagonal / 2, wells.spacing, most)


def log_spacing(wells: Wells) -> tuple[float, float]:
    """The usual step in Z between a well's samples, and the usual length logged. Both are 0 with no logs."""
    order = np.lexsort((wells.coordinates[:, 2], wells.well_index))
    owners, steps = wells.well_index[order], np.diff(wells.coordinates[order, 2])
    within = (owners[1:] == owners[:-1]) & (steps > 0)
    if not within.any():
        return 0.0, 0.0
    lengths = np.bincount(owners[1:][within], steps[within])
    return float(np.median(steps[within])), float(np.median(lengths[lengths > 0]))


def default_vertical_lags(wells: Wells, most: int = 30, even: bool = False) -> Lags:
    """A whole number of log steps, to half a log's length. LV wants an even number, as its ball reaches half a lag."""
    step, length = log_spacing(wells)
    if not step:
        thickness = float(np.ptp(wells.coordinates[:, 2]))
        if not thickness:
            raise InputError("All samples have the same Z, so there is no vertical variogram. Check the Z field.")
        return Lags(thickness / 20, 10)
    unit = 2 * step if even else step
    size = unit * math.ceil(length / 2 / most / unit - 1e-6)
    return Lags(size, max(int(length / 2 / size + 1e-6), 1))


def layer_band(wells: Wells) -> float:
    """The difference in Z within which two samples count as level with each other."""
    step, thickness = log_spacing(wells)[0], float(np.ptp(wells.coordinates[:, 2]))
    return max(step, thickness / 200) if step else thickness / 20


def no_pairs() -> InputError:
    return InputError(
        "No pair of samples falls in any class. Use a larger lag, more lags or wider tolerances. A variogram takes "
        "about 15 wells."
    )

"""The direction and lag classes into which pairs of samples are sorted."""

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
    """An estimator's results, each of shape (directions, classes), with NaN where a class has none."""

    distances: Array
    gammas: Array
    pairs: Array
    support: Array  # the pairs that the value really rests on


@dataclass(frozen=True)
class Direction:
    """A direction class: the pairs within an angle and a bandwidth of an axis. The default takes all pairs.

    Attributes
    ----------
    azimuth, dip : float
        Of the axis, in degrees: clockwise from grid north, and from the horizontal toward lower Z.
    tolerance : float
        The largest angle between a pair and the axis, in degrees.
    bandwidth : float
        The largest distance from the axis, in the units of the coordinates.
    vertical_band : float
        The largest difference in Z, which keeps a horizontal direction within a layer. Where it is finite, distances
        are measured on the map.
    down_the_well : bool
        Whether only samples of the same well are paired. Distances are then differences in Z.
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
        if not self.bandwidth > 0:
            raise InputError("A bandwidth must be above 0. Leave it empty for no limit.")
        if not self.vertical_band >= 0:
            raise InputError("The Z band must be 0 or more, not {value:g}.", value=self.vertical_band)

    @property
    def is_omnidirectional(self) -> bool:
        """Whether it takes pairs at any angle."""
        return self.tolerance == 90 and self.bandwidth == math.inf and not self.down_the_well

    @property
    def is_vertical(self) -> bool:
        """Whether it runs along Z or down the well."""
        return self.down_the_well or abs(self.dip) == 90

    @property
    def measure(self) -> str:
        """How distance is measured: in "space", on the "map" or down the "well".

        Directions that agree in this can share a pass over the pairs.
        """
        return "well" if self.down_the_well else "space" if self.vertical_band == math.inf else "map"

    @property
    def key(self) -> str:
        """The direction's name in tables, which scripts read and which is therefore not translated."""
        if self.is_vertical:
            return "downwell" if self.down_the_well else "vertical"
        if not self.is_omnidirectional or self.azimuth:
            return exact_number(self.azimuth)
        return "omnidirectional" if self.measure == "space" else "horizontal"

    @property
    def axis(self) -> Array:
        """The unit vector along the direction, in (east, north, Z)."""
        return np.array([0.0, 0.0, 1.0]) if self.is_vertical else axes(self.azimuth, self.dip)[0]

    def expected(self, model: Model, distances: Array, dimensions: int) -> Array:
        """Return a model's γ at `distances` along the axis or, if omnidirectional, its mean over all azimuths."""
        pooled = self.is_omnidirectional and not self.is_vertical
        units = np.array([axes(azimuth)[0] for azimuth in range(0, 180, 5)] if pooled else [self.axis])
        return model.semivariance(distances[:, None, None] * units[:, :dimensions]).mean(axis=1)

    @property
    def title(self) -> Message:
        """The direction's translatable name, for reports."""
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
    """Lag classes: a short one from 0 to half a lag, and then one centered on each multiple of the lag.

    Attributes
    ----------
    size : float
        The lag, in the units of the coordinates.
    count : int
        The number of classes after the short one.
    tolerance : float or None
        The half-width of those classes, as a distance. None is half a lag.
    """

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
        """The lower and upper bounds of the classes, each (count + 1,). A class includes its upper bound only."""
        half_width = 0.5 if self.tolerance is None else self.tolerance / self.size
        centers = np.arange(1, self.count + 1)
        lower = np.concatenate([[0], np.maximum(centers - half_width, 0)])
        return self.size * lower, self.size * np.concatenate([[0.5], centers + half_width])


def lags_reaching(reach: float, spacing: float, most: int) -> Lags:
    """Choose lags of about `spacing` up to `reach`, finer or coarser if that gives under 6 or over `most` of them."""
    size = min(max(spacing, reach / most), reach / 6)
    return Lags(size, int(reach / size + 1e-6))


def default_lags(wells: Wells, most: int = 20) -> Lags:
    """Choose horizontal lags that follow the well spacing and stop at half the extent of the wells.

    Parameters
    ----------
    wells : Wells
        At least 2 wells at different positions.
    most : int
        The largest number of lags.

    Returns
    -------
    Lags
    """
    if wells.well_count < 2 or wells.diagonal == 0:
        raise InputError("A horizontal variogram needs at least 2 wells at different positions.")
    return lags_reaching(wells.diagonal / 2, wells.spacing, most)


def log_spacing(wells: Wells) -> tuple[float, float]:
    """Measure how the wells are sampled along Z.

    Parameters
    ----------
    wells : Wells
        Samples in 3-D.

    Returns
    -------
    step, length : float
        The median step between a well's samples and the median length logged, in the unit of Z. Both are 0 with no
        logs.
    """
    order = np.lexsort((wells.coordinates[:, 2], wells.well_index))
    owners, steps = wells.well_index[order], np.diff(wells.coordinates[order, 2])
    within = (owners[1:] == owners[:-1]) & (steps > 0)
    if not within.any():
        return 0.0, 0.0
    lengths = np.bincount(owners[1:][within], steps[within])
    return float(np.median(steps[within])), float(np.median(lengths[lengths > 0]))


def default_vertical_lags(wells: Wells, most: int = 30, even: bool = False) -> Lags:
    """Choose vertical lags of a whole number of log steps, up to half a log's length.

    Parameters
    ----------
    wells : Wells
        Samples in 3-D. With no logs, 10 lags cover half their span in Z.
    most : int
        The largest number of lags down logs.
    even : bool
        Whether the number of steps must be even. LV needs that, as its ball reaches half a lag.

    Returns
    -------
    Lags
    """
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
    """Choose the difference in Z within which two samples count as level with each other.

    Parameters
    ----------
    wells : Wells
        Samples in 3-D.

    Returns
    -------
    float
        In the unit of Z.
    """
    step, thickness = log_spacing(wells)[0], float(np.ptp(wells.coordinates[:, 2]))
    return max(step, thickness / 200) if step else thickness / 20


def no_pairs() -> InputError:
    """Return the error to raise when no class holds a pair."""
    return InputError(
        "No pair of samples falls in any class. Use a larger lag, more lags or wider tolerances. A variogram takes "
        "about 15 wells."
    )

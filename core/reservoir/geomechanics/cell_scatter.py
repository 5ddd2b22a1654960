"""The choice of the scatter for a stack of porosity: its size at the scale of the cells, and its continuity."""

from __future__ import annotations

import math
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from ...common.arrays import Array
from ...common.errors import InputError, ModelError
from ...common.feedback import Feedback
from ...common.messages import Message, readable_number
from ...data.ensemble import Stack
from ...data.units import METERS_IN
from ...formats.crs import parse_crs
from ...variography.notation import parse_model
from ..logs.units import map_stretch
from .rock import Rock
from .scatter import Scatter
from .scatter_fields import CellScatter, ScatterField
from .static import Static, StaticRatio
from .strength import FittedStrength

_LARGEST = 1.0  # q90 is then 13 times q10
_METERS_IN_A_DEGREE = 111_195.0


class ScatterRequest(NamedTuple):
    """What the user asked of the scatter.

    Attributes
    ----------
    deviation : float or None
        That of the logarithm in each cell. None is the rock's own.
    seed : int
    """

    deviation: float | None
    seed: int

    def checked(self) -> ScatterRequest:
        """Refuse a deviation or a seed that cannot be used, and otherwise give this request."""
        if self.deviation is not None and not 0 <= self.deviation <= _LARGEST:
            raise InputError(
                "SCATTER is the standard deviation of the logarithm, from 0 to {most:g}, not {value:g}. For about "
                "25 %, give 0.25.",
                most=_LARGEST,
                value=self.deviation,
            )
        if self.seed < 0:
            raise InputError("The seed must be 0 or greater.")
        return self

    def applies_to(self, rock: Rock) -> bool:
        """Tell whether there is any scatter to add to this rock."""
        return bool(self.deviation if self.deviation is not None else rock.scatter and rock.scatter.deviation)


def cell_scatter(
    request: ScatterRequest,
    rock: Rock,
    static: Static,
    stack: Stack,
    thickness: float | None,
    name: str,
    feedback: Feedback,
) -> CellScatter:
    """Bring the scatter to the cells of a stack of porosity.

    Parameters
    ----------
    request : ScatterRequest
        One that applies to the rock.
    thickness : float or None
        Of all the stack's layers together, in meters, if it is known.
    name : str
        That of the facies, which has random numbers of its own, or empty.
    """
    grid, measured, (across, down) = stack.grid, rock.scatter, _ranges_of_porosity(stack)
    if measured and measured.step:
        covariance = _of_layers(measured, stack, thickness, request.deviation is None, feedback)
    else:
        covariance = np.exp(-3 * np.abs(grid.layer_centers[:, None] - grid.layer_centers) / down)
        covariance = covariance if measured is None else np.ones_like(covariance)
    kept, measured = math.sqrt(covariance[0, 0]), measured or Scatter(0.0)
    fit = rock.ucs if isinstance(rock.ucs, FittedStrength) and request.deviation is None else None
    ratio = (static == Static.ROCK and rock.static_ratio) or StaticRatio(1.0)
    moduli = kept * measured.deviation if request.deviation is None else request.deviation
    poisson = moduli * measured.poisson_deviation / (measured.deviation or math.inf)
    strength, errors = kept * fit.deviation if fit else moduli, (fit.error if fit else 0.0, ratio.error)
    reach = measured.range / _meters_on_map(stack) if measured.range else across
    is_mirrored, correlations, common = bool(stack.run.get("mirrored")), covariance / kept**2, measured.common / kept**2
    fields = {
        part: ScatterField(grid, stack.realizations, reach, own, share, request.seed, f"{name} {part}", is_mirrored)
        for part, is_needed, own, share in (
            ("moduli", True, correlations, common),
            ("poisson", poisson > 0, correlations, common),
            ("static", ratio.deviation + ratio.error > 0, correlations, common),
            ("error", max(errors) > 0, np.ones_like(correlations), 1.0),
        )
        if is_needed
    }
    feedback.note(
        Message(
            "Scatter is added to each realization. In a cell, the standard deviation of the logarithm is {moduli:.2g} "
            "for M and {strength:.2g} for UCS. Its range on the map is {reach}, {origin}.",
            moduli=moduli,
            strength=strength,
            reach=readable_number(reach, 3),
            origin=Message("from the logs") if measured.range else Message("taken from the porosity"),
        )
    )
    return CellScatter(
        moduli, strength, poisson, kept * ratio.deviation, *errors, measured.correlation, reach, request.seed, fields
    )


def _of_layers(scatter: Scatter, stack: Stack, thickness: float | None, sets_size: bool, feedback: Feedback) -> Array:
    """Compute the covariance between the stack's layers, as a share of one log sample's variance."""
    grid = stack.grid
    if thickness is None and grid.layers == 1:
        if sets_size:
            feedback.warn(
                Message(
                    "The cells' thickness is not known, so the scatter is that of single log samples. That is too "
                    "wide for the average of a zone. Give the thickness."
                )
            )
        return np.ones((1, 1))
    if thickness is None:
        feedback.warn(
            Message(
                "These layers have no true thickness, so the scatter is for the {thickness} m that the calibrated "
                "logs span. Give the thickness.",
                thickness=readable_number(scatter.interval, 3),
            )
        )
    each = (scatter.interval if thickness is None else thickness) / grid.layers
    return scatter.covariance(grid.layer_centers / grid.layer_thickness * each, each)


def _ranges_of_porosity(stack: Stack) -> tuple[float, float]:
    """Give the longest ranges of the porosity's model, on the map and in Z, within the grid. Else a third of it."""
    grid = stack.grid
    sides = np.array([grid.extent.longest_side, np.ptp(grid.layer_centers) + grid.layer_thickness])
    reaches = sides / 3
    with suppress(ModelError):
        if structures := parse_model(str(stack.run.get("model") or "1 nugget")).structures:
            major, minor, vertical = np.array([each.anisotropy.ranges for each in structures]).T
            reaches = np.minimum([np.sqrt(major * minor).max(), vertical.max()], 3 * sides)
    return float(reaches[0]), float(reaches[1])


def _meters_on_map(stack: Stack) -> float:
    """Give the meters on the ground in the map's unit, at its middle. A degree is the geometric mean of its sides."""
    crs, (west, south, east, north) = parse_crs(stack.crs), stack.grid.extent
    if crs.is_geographic:
        return _METERS_IN_A_DEGREE * math.sqrt(max(math.cos(math.radians((south + north) / 2)), 0.01))
    meters = crs.meters or METERS_IN.get(stack.run.get("distance_unit") or "", 1.0)
    return meters / float(map_stretch(crs.wkt, np.array([[west + east, south + north]]) / 2)[0])

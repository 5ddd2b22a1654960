"""What the results of several workflows share."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..common.feedback import DEFAULT_FEEDBACK, Feedback, Quiet
from ..data.grid import Grid
from ..data.maps import Maps
from ..data.wells import Wells
from ..diagnostics.constraint import CONSTRAINT, Constraint
from ..diagnostics.distribution import SampleDistribution
from ..fitting.standard_variograms import StandardVariograms, standard_variograms
from ..formats.stored import Output, collect_maps
from ..modeling.random_function import RandomFunction
from ..variography.record import ModelRecord
from ..variography.request import LagRequest
from .arguments import model_of
from .exploring import Detrended


@dataclass(frozen=True)
class Modeled:
    """A result that rests on a random function.

    Attributes
    ----------
    random_function : RandomFunction
        The merged wells, their declustering weights, the trend, the transforms and the weighted models.
    """

    random_function: RandomFunction = field(repr=False)

    @property
    def model(self) -> ModelRecord:
        """The variogram models, which other workflows and `write_model` take. `model.most_likely` is the first."""
        return model_of(self.random_function.wells, self.random_function.record)

    @property
    def distribution(self) -> SampleDistribution:
        """The distribution of the wells' values, unweighted and declustered."""
        return SampleDistribution(self.random_function.wells.values, self.random_function.weights)

    def variograms(self, feedback: Feedback = DEFAULT_FEEDBACK) -> StandardVariograms | None:
        """Measure the experimental variograms to draw the model over, or give None with under 3 wells."""
        return self._variograms(None, feedback)

    def _variograms(self, lags: LagRequest | None, feedback: Feedback) -> StandardVariograms | None:
        function, model = self.random_function, self.random_function.model
        if function.wells.well_count < 3:
            return None
        azimuths = (
            [0.0, 45, 90, 135]
            if model.is_isotropic
            else [round((model.main_anisotropy.azimuth + turn) % 180, 6) for turn in (0, 90)]
        )
        weights = function.weights if function.distribution.normal_scores else np.ones(len(function.wells))
        return standard_variograms(function.modeled, weights, Quiet(feedback), azimuths, lags)

    @property
    def detrended(self) -> Detrended | None:
        """The wells with their trend, or None if none was taken out."""
        trend = self.random_function.trend
        return Detrended(self.random_function.wells, trend) if trend else None


def constraint_maps(wells: Wells, grid: Grid, maps: Maps, output: Output, feedback: Feedback) -> Maps:
    """Map how far the wells constrain each cell of `maps`, which are on `grid`."""
    constraint = Constraint(wells, grid)
    run = {
        "field": maps.run.get("field"),
        "distance_unit": maps.run.get("distance_unit"),
        "spacing": constraint.spacing,
    }
    return collect_maps([CONSTRAINT], constraint.tiles(feedback), grid, run, maps.crs, output, maps.path)

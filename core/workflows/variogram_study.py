"""The workflows of variography, applied to one property under one transform and one trend."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..common.arrays import Array, fixed_subsample
from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback, Named, Portion, Quiet, stop_if_canceled
from ..common.messages import Message, significant
from ..data.grid import Grid
from ..data.trend import NO_TREND, Trend
from ..data.wells import Wells
from ..diagnostics.cross_validation import CrossValidationScores
from ..diagnostics.given_model import patches_of_wells
from ..modeling.given_model import usable_record
from ..modeling.preparation import merge_and_screen
from ..modeling.residuals import Distribution, ResidualData
from ..stats import transforms
from ..stats.decluster import declustering_weights
from ..variography.classes import DOWN_THE_WELL, Direction, default_vertical_lags, layer_band, log_spacing
from ..variography.cloud import VariogramCloud, variogram_cloud
from ..variography.constructors import Nugget, Spherical
from ..variography.experimental import Estimator, ExperimentalVariogram, experimental_variograms
from ..variography.models import Model
from ..variography.record import ModelRecord, TrendRecord
from ..variography.request import LagRequest
from ..variography.surface import VariogramSurface, variogram_surface
from .arguments import model_of
from .fitting import fit_genetic, fit_variogram
from .kriging import krige
from .validation import cross_validate
from .variograms import variogram

ESTIMATORS = tuple(each.label for each in Estimator)
_MOST_PAIRED, _MOST_SCORED, _MOST_KRIGED = 8000, 5000, 10_000  # samples
_CELLS_ACROSS = 40


class PairRequest(NamedTuple):
    """The pairs to measure, as `variogram` takes them. With no azimuth, all horizontal directions are pooled."""

    estimator: int = 0
    azimuth: float | None = None
    angle_tolerance: float | None = None
    vertical: bool = False
    lag: float | None = None
    lags: int | None = None
    vertical_band: float | None = None


class Trial(NamedTuple):
    """What a model makes of the wells.

    Attributes
    ----------
    scores : CrossValidationScores
    grid : Grid
        Coarse, around the wells.
    estimates : ndarray, (rows, columns)
        The kriged values, or for normal scores the medians, in the property's unit.
    z : float or None
        In 3-D, the level of the estimates: the median Z of the samples.
    """

    scores: CrossValidationScores
    grid: Grid
    estimates: Array
    z: float | None


class VariogramStudy:
    """The samples of a property, with what a model of them describes: values or normal scores, less any trend.

    Every model that it gives is labeled with those, so that its points, its scores and any later run agree.

    Attributes
    ----------
    wells : Wells
        With repeats merged.
    modeled : Wells
        The same samples, with the values that the model describes.
    usual_ranges : tuple of float
        A first guess, for each axis.
    """

    def __init__(
        self, wells: Wells, normal_scores: bool, trend: Trend = NO_TREND, feedback: Feedback = DEFAULT_FEEDBACK
    ) -> None:
        self._given, self.normal_scores, self.trend = wells, normal_scores, trend
        self.wells = wells = merge_and_screen(wells, feedback)
        if len(wells) < 2:
            raise InputError("A variogram needs at least 2 samples at different positions.")
        wells.require_variation()
        weights = declustering_weights(wells, Quiet(feedback)) if normal_scores else np.ones(len(wells))
        self._data = ResidualData(wells, weights, trend, Distribution(normal_scores, ordinary=not normal_scores))
        self._data.require_residuals()
        self.modeled = residuals = self._data.residuals
        if normal_scores:
            self.modeled = wells.with_values(transforms.normal_scores(residuals, weights)[0])
        across = significant(wells.diagonal / 4, 2) or 1.0
        heights = [significant(each / 4, 2) or across for each in np.ptp(wells.coordinates[:, 2:], axis=0)]
        self.usual_ranges = (across, across, *heights)

    def first_guess(self) -> ModelRecord:
        """Give a model to start from, with the variance as its sill and a quarter of the field as its range."""
        sill = 1.0 if self.normal_scores else significant(self.modeled.values.var(), 3)
        model = Nugget(0.1 * sill) + Spherical(0.9 * sill, self.usual_ranges)
        return self.record_of(model.rounded())

    def record_of(self, model: Model) -> ModelRecord:
        """Label a single model, which is taken as true, with what it describes."""
        record = ModelRecord.of(model, normal_scores=self.normal_scores, trend=TrendRecord.of(self.trend))
        return model_of(self.wells, record)

    def as_used(self, record: ModelRecord) -> ModelRecord:
        """Check a record, and rescale it as the workflows would: normal scores fix the sill."""
        return usable_record(record, self._data, Quiet(DEFAULT_FEEDBACK))

    def fitted(self, trend: Trend | None, feedback: Feedback) -> tuple[VariogramStudy, ModelRecord]:
        """Run the automatic fit, which may choose a trend if none is given. The study that it gives has that trend."""
        fit = fit_variogram(self._given, normal_scores=self.normal_scores, trend=trend, feedback=feedback)
        chosen = fit.random_function.trend.form if fit.random_function.trend else NO_TREND
        study = (
            self if chosen == self.trend else VariogramStudy(self._given, self.normal_scores, chosen, Quiet(feedback))
        )
        return study, study.as_used(fit.model)

    def fitted_genetically(self, feedback: Feedback) -> tuple[VariogramStudy, ModelRecord]:
        """Run the genetic fit on the modeled values, with its default settings."""
        model = fit_genetic(self.modeled, feedback=self._of_modeled(feedback)).model.most_likely
        return self, self.as_used(self.record_of(model))

    def measured(self, request: PairRequest, feedback: Feedback) -> tuple[ExperimentalVariogram, VariogramCloud]:
        """Measure the experimental variogram of one direction, and its cloud."""
        estimator = Estimator(request.estimator)
        if estimator.is_average:
            feedback.warn(
                Message(
                    "{name} averages over a window, and rises more slowly than the variogram. Do not match the curve "
                    "to it.",
                    name=estimator.label,
                )
            )
        if request.vertical:
            curve = self._vertical(request, estimator, feedback)
        else:
            result = variogram(
                self._paired(feedback),
                estimator=request.estimator,
                lag=request.lag,
                lags=request.lags,
                azimuths=request.azimuth,
                angle_tolerance=request.angle_tolerance,
                vertical_band=self._band(request),
                feedback=self._of_modeled(feedback),
            )
            (curve,) = result.by_estimator[estimator]
        stop_if_canceled(feedback)
        return curve, variogram_cloud(self.modeled, curve.direction, 1.05 * float(curve.distances.max()))

    def surface(self, request: PairRequest, feedback: Feedback) -> VariogramSurface:
        """Compute the variogram map, as `variogram_map` does."""
        lags = LagRequest(request.lag, request.lags)
        return variogram_surface(self._paired(feedback), lags, self._band(request), feedback)

    def tried(self, record: ModelRecord, feedback: Feedback) -> Trial:
        """Cross-validate a model, and krige a coarse map with it."""
        scored = self.wells
        if len(scored) > _MOST_SCORED:
            scored = self._subset(self.wells, patches_of_wells(self.wells))
            feedback.warn(
                Message(
                    "The score is of {count:,} of the {total:,} samples, in patches of neighboring wells.",
                    count=len(scored),
                    total=len(self.wells),
                )
            )
        portion = Portion(feedback, 0, 0.5)
        scores = cross_validate(scored, record, normal_scores=self.normal_scores, feedback=portion).scores
        low, high = self.wells.corners
        side = float((high - low).max())
        (west, south), (east, north) = (low - side / 20).tolist(), (high + side / 20).tolist()
        grid = Grid.covering((west, south, east, north), 1.1 * side / _CELLS_ACROSS)
        points, z = grid.centers()[:, :2], None
        if self.wells.dimensions == 3:
            z = float(np.median(self.wells.coordinates[:, 2]))
            points = np.insert(points, 2, z, axis=1)
        kriged = self._subset(self.wells, fixed_subsample(len(self.wells), _MOST_KRIGED))
        method, band = ("multi-gaussian", "median") if self.normal_scores else ("ordinary", "estimate")
        estimates = krige(kriged, points, record, method=method, quantiles=(), feedback=Quiet(feedback))[band]
        return Trial(scores, grid, estimates.reshape(grid.rows, grid.columns), z)

    def _vertical(self, request: PairRequest, estimator: Estimator, feedback: Feedback) -> ExperimentalVariogram:
        """Measure down the wells or, with no logs, along Z. `variogram` would count all horizontal pairs too."""
        has_logs = bool(log_spacing(self.wells)[0])
        wells, direction = (
            (self.modeled, DOWN_THE_WELL) if has_logs else (self._paired(feedback), Direction(0, 22.5, dip=90))
        )
        default = default_vertical_lags(wells, even=estimator >= Estimator.LV)
        lags = LagRequest(request.lag, request.lags).resolved(default, default.size * default.count)
        (curve,) = experimental_variograms(wells, lags, [direction], estimator, feedback)
        if len(curve.pairs) == 0:
            raise InputError("No samples lie above one another at these lags. Use a larger lag, or check the Z field.")
        return curve

    def _band(self, request: PairRequest) -> float | None:
        """Choose the Z band. Without one, pairs within a well would be drawn against a horizontal curve."""
        if self.wells.dimensions < 3:
            return None
        return layer_band(self.wells) if request.vertical_band is None else request.vertical_band

    def _paired(self, feedback: Feedback) -> Wells:
        if len(self.wells) > _MOST_PAIRED:
            feedback.warn(
                Message(
                    "The horizontal points and the variogram map are of {count:,} of the {total:,} samples.",
                    count=_MOST_PAIRED,
                    total=len(self.wells),
                )
            )
        return self._subset(self.modeled, fixed_subsample(len(self.wells), _MOST_PAIRED))

    def _subset(self, wells: Wells, chosen: Array) -> Wells:
        if len(chosen) == len(wells):
            return wells
        subset = wells.subset(chosen)
        if wells.dimensions == 3 and wells.names is None:  # a few samples of a path no longer show their well
            subset.names = self.wells.well_index[chosen].astype(str)
        return subset

    def _of_modeled(self, feedback: Feedback) -> Feedback:
        return Named(feedback, 0, 1, Message("Residuals")) if self.trend else feedback

"""Variogram fits."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..common.arrays import Array
from ..common.feedback import DEFAULT_FEEDBACK, Feedback, Quiet
from ..common.public import public
from ..data.table import WellTable
from ..data.trend import Trend
from ..diagnostics.cross_validation import CrossValidationScores, validate_random_function
from ..fitting.constraints import FitConstraints
from ..fitting.genetic.evolution import GeneticSettings
from ..fitting.genetic.fit import GeneticFit, genetic_search
from ..fitting.genetic.genes import GENES, Overrides
from ..fitting.least_squares import Weighting
from ..fitting.standard_variograms import StandardVariograms
from ..kriging.selection import SearchRequest
from ..modeling.variogram_fit import FitMethod, FitRequest, VariogramFit, fit_model
from ..variography.notation import parse_form
from ..variography.record import ModelRecord, TrendRecord
from ..variography.request import LagRequest
from ..variography.variogram_data import prepare_variogram_data
from .arguments import Choice, chosen, model_of
from .results import Modeled
from .stacks import as_trend
from .wells import WellsLike, as_wells

SHAPES = ("spherical", "exponential", "gaussian", "cubic", "matern", "hole")
_WEIGHTINGS: tuple[Weighting, ...] = ("distance", "cressie", "pairs")


@dataclass(frozen=True)
class FitResult(Modeled):
    """A fitted variogram. Pass on its `model`, which with few wells holds several weighted ones.

    Attributes
    ----------
    request : FitRequest
        The method, and what was fixed.
    fit : VariogramFit
        The forms that were tried, with their scores, and the curves of the local variance.
    """

    request: FitRequest = field(repr=False)
    fit: VariogramFit = field(repr=False)

    def variograms(self, feedback: Feedback = DEFAULT_FEEDBACK) -> StandardVariograms | None:
        """Measure the experimental variograms to draw the model over, at the lags that were asked for."""
        return self._variograms(self.request.lags, feedback)

    def validation(self, feedback: Feedback = DEFAULT_FEEDBACK) -> CrossValidationScores:
        """Hide each well in turn, and predict it from the others under the model."""
        function = self.random_function
        return validate_random_function(
            function, SearchRequest().resolved(function.wells, function.model, Quiet(feedback)), feedback
        )

    def __repr__(self) -> str:
        return f"<FitResult: {self.model.most_likely}>"


@public
def fit_variogram(
    wells: WellsLike,
    *,
    field: str | None = None,
    method: Choice = "automatic",
    normal_scores: bool = False,
    trend: Trend | int | None = None,
    shape: Choice | None = None,
    structures: int | None = None,
    anisotropic: bool | None = None,
    nugget: float | None = None,
    sill: float | None = None,
    range: float | None = None,
    minor_range: float | None = None,
    vertical_range: float | None = None,
    azimuth: float | None = None,
    form: str | None = None,
    lag: float | None = None,
    lags: int | None = None,
    weighting: Choice = "distance",
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> FitResult:
    """Fit a variogram model to the wells, with any of its parameters fixed.

    Parameters
    ----------
    wells : Wells, path or table
        The samples. `field` names the property's column of a table; `read_wells` has more options.
    method : "automatic", "least squares", "likelihood" or "local variance"
        The first weighs shapes, nugget, anisotropy and trend by restricted likelihood, and is what other workflows
        use when they are given no model. The others give one model.
    normal_scores : bool
        Fit the declustered normal scores, as a model for simulation should.
    trend : Trend or int, optional
        The trend, or its degree in X and Y. By default the automatic method chooses it along with the model.
    shape : "spherical", "exponential", "gaussian", "cubic", "matern" or "hole", optional
    structures : int, optional
        How many are nested, from 1 to 3.
    anisotropic : bool, optional
        By default the model has a direction only if the wells support one.
    nugget, sill : float, optional
        Fix the nugget or the total sill, in the property's unit squared, or as a share of 1 for normal scores.
    range, minor_range, vertical_range, azimuth : float, optional
        Fix a practical range, in the unit of the coordinates, or the azimuth in degrees clockwise from north.
    form : str, optional
        In place of those, a model with ? for each number to fit, such as "? nugget + ? spherical(800)".
    lag, lags : optional
        As for `variogram`.
    weighting : "distance", "cressie" or "pairs"
        Of the lag classes in least squares: pairs over distance squared, over the model squared, or alone.

    Returns
    -------
    FitResult
    """
    wells = as_wells(wells, field, feedback)
    name, parsed = None if shape is None else SHAPES[chosen(shape, SHAPES)], parse_form(form) if form else None
    request = FitRequest(
        FitMethod(chosen(method, FitMethod.__members__)),
        normal_scores,
        as_trend(trend, wells.metadata.crs, feedback),
        FitConstraints(
            name, structures, anisotropic, nugget, sill, range, minor_range, vertical_range, azimuth, parsed
        ),
        LagRequest(lag, lags),
        _WEIGHTINGS[chosen(weighting, _WEIGHTINGS)],
    )
    fit = fit_model(wells, request, feedback)
    return FitResult(fit.random_function, request, fit)


@dataclass(frozen=True)
class GeneticResult:
    """The outcome of a genetic search.

    Attributes
    ----------
    model : ModelRecord
        That of the shape which predicts hidden wells best.
    fit : GeneticFit
        Each shape's joined model with its RMSE, and the 16 searches.
    center : ndarray, (2,)
        Of the wells, about which to draw each shape's anisotropy ellipse.
    """

    model: ModelRecord
    fit: GeneticFit = field(repr=False)
    center: Array = field(repr=False)

    @property
    def individuals(self) -> WellTable:
        """The best 25 of each search: shape, azimuth, rank, objective and their genes."""
        searches = self.fit.searches
        counts = [len(each.objectives) for each in searches]
        return WellTable(
            {
                "shape": np.repeat([each.shape for each in searches], counts).tolist(),
                "azimuth": np.repeat([each.azimuth for each in searches], counts),
                "rank": np.concatenate([np.arange(1, count + 1) for count in counts]),
                "objective": np.concatenate([each.objectives for each in searches]),
                **dict(zip(GENES, np.vstack([each.genes for each in searches]).T)),
            }
        )

    @property
    def shapes(self) -> WellTable:
        """A row for each shape, the best first: shape, major and minor range, azimuth, rmse, and chosen as 1 or 0."""
        fits = self.fit.shapes
        rows = [
            (*each.model.main_anisotropy.ranges[:2], each.model.main_anisotropy.azimuth, each.rmse) for each in fits
        ]
        numbers = dict(zip(("major", "minor", "azimuth", "rmse"), np.array(rows, dtype=float).reshape(-1, 4).T))
        is_chosen = np.array([each.model == self.fit.model for each in fits], dtype=np.int64)
        return WellTable({"shape": [each.shape for each in fits], **numbers, "chosen": is_chosen})

    @property
    def ellipses(self) -> list[Array]:
        """Each shape's anisotropy ellipse, (points, 2), about the center of the wells."""
        return [self.center + each.model.main_anisotropy.ellipse() for each in self.fit.shapes]


@public
def fit_genetic(
    wells: WellsLike,
    *,
    field: str | None = None,
    normal_scores: bool = False,
    nugget: bool = True,
    bounds: Overrides | None = None,
    population: int = 50,
    generations: int = 50,
    crossover: float = 70.0,
    mutation: float = 10.0,
    tolerance: float = 1e-5,
    seed: int = 1,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> GeneticResult:
    """Fit a variogram by genetic search, for four shapes along four azimuths, after Portilla and others.

    Parameters
    ----------
    wells : Wells, path or table
        2-D samples. `field` names the property's column of a table.
    normal_scores : bool
        Fit the declustered normal scores.
    nugget : bool
        If false, every curve starts at 0, as in the original method.
    bounds : mapping, optional
        (lowest, highest) by gene, with None for a default: "lag", "bandwidth" and "range" in the unit of the
        coordinates, "angle_tolerance" in degrees, "lag_tolerance" in percent, "sill" and "nugget" as variances.
    population, generations : int
        The individuals in each search, and the most generations that it runs for.
    crossover, mutation : float
        The percentages that are crossed with the best, and that have one bit flipped, in a generation.
    tolerance : float
        A search ends at this misfit, as a share of the variance.
    seed : int

    Returns
    -------
    GeneticResult
    """
    overrides = {GENES[chosen(gene, GENES)]: limits for gene, limits in (bounds or {}).items()}
    wells = prepare_variogram_data(as_wells(wells, field, feedback), None, normal_scores, [], feedback).wells
    fit = genetic_search(
        wells,
        overrides,
        nugget,
        GeneticSettings(population, generations, crossover, mutation, tolerance),
        seed,
        feedback,
    )
    record = ModelRecord.of(fit.model, normal_scores=normal_scores, trend=TrendRecord(0, 0, False))
    return GeneticResult(model_of(wells, record), fit, wells.center)

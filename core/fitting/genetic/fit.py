"""Sixteen searches, four shapes along four azimuths, joined into one valid model."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np
from scipy.spatial.distance import pdist

from ...common.arrays import Array, fixed_subsample
from ...common.errors import InputError
from ...common.feedback import Feedback, Quiet, stop_if_canceled
from ...common.messages import Message, first_few, significant
from ...data.wells import Wells
from ...kriging.global_system import GlobalSystem
from ...kriging.stability import stabilize
from ...kriging.validation import leave_one_out
from ...stats.transforms import normal_scores
from ...variography.classes import Direction
from ...variography.constructors import Nugget, single_structure
from ...variography.experimental import RELIABLE_PAIRS, ExperimentalVariogram
from ...variography.form import Form
from ...variography.models import Model
from ..least_squares import Curve, fit_least_squares
from .evolution import GeneticSettings, evolve
from .genes import BITS, GENES, Overrides, decode, gene_bounds
from .objective import PairSet, curve, objective

AZIMUTHS = (0, 45, 90, 135)
SEARCHED_SHAPES = ("spherical", "exponential", "gaussian", "hole")
_FEWEST_WELLS, _MOST_WELLS = 15, 1000
_CLEAR_GAIN = 6.0  # in deviance: pure noise reaches it less than 1 time in 20


@dataclass(frozen=True)
class SingleSearch:
    """The result of one genetic search, for one shape along one azimuth."""

    shape: str
    azimuth: int
    genes: Array  # [individual, gene], the best first
    objectives: Array
    history: Array
    variogram: ExperimentalVariogram  # of the best individual

    def fitted(self, distances: Array) -> Array:
        """Evaluate the best individual's variogram curve at the distances."""
        return curve(self.shape, self.genes[:1], distances)[0]


@dataclass(frozen=True)
class ShapeFit:
    """The model of one shape, joined from its searches along the azimuths.

    Attributes
    ----------
    shape : str
    model : Model
    rmse : float
        Of leave-one-out ordinary kriging, in the unit of the values.
    """

    shape: str
    model: Model
    rmse: float


@dataclass(frozen=True)
class GeneticFit:
    """The result of the genetic fit.

    Attributes
    ----------
    model : Model
        That of the best shape, or a pure nugget if no structure was found.
    shapes : list of ShapeFit
        The best first.
    searches : list of SingleSearch
        One for each azimuth and shape that had enough pairs.
    bounds : ndarray, (genes, 2)
        The lower and the upper bound of each of `GENES`.
    """

    model: Model
    shapes: list[ShapeFit]
    searches: list[SingleSearch]
    bounds: Array

    gene_names: ClassVar = GENES
    searched_shapes: ClassVar = SEARCHED_SHAPES
    azimuths: ClassVar = AZIMUTHS


def genetic_search(
    wells: Wells, overrides: Overrides, nugget: bool, population: GeneticSettings, seed: int, feedback: Feedback
) -> GeneticFit:
    """Fit a variogram model by genetic algorithm, after Portilla and others.

    Four shapes are searched along four azimuths. Each shape's curves are joined into one valid model, and the shapes
    are ranked by cross-validation.

    Parameters
    ----------
    wells : Wells
        In 2-D, with no repeated positions.
    overrides : mapping
        A lower and an upper bound by the name of a gene. None keeps the default.
    nugget : bool
        Whether to fit a nugget.
    population : GeneticSettings
    seed : int
    feedback : Feedback

    Returns
    -------
    GeneticFit
    """
    wells = _usable(wells, feedback)
    variance, diameter = float(wells.values.var(ddof=1)), float(pdist(wells.positions[~wells.strays]).max())
    bounds = gene_bounds(wells.spacing, diameter, variance, overrides, nugget)
    searches = []
    for turn, azimuth in enumerate(AZIMUTHS):
        pairs = PairSet(wells, azimuth, bounds, diameter / 2)
        for place, shape in enumerate(SEARCHED_SHAPES):
            generator = np.random.default_rng([seed, turn, place])
            if found := _search(shape, azimuth, pairs, bounds, variance, population, generator, feedback):
                searches.append(found)
            feedback.progress(0.9 * (turn + (place + 1) / len(SEARCHED_SHAPES)) / len(AZIMUTHS))
    if not searches:
        raise InputError(
            "No direction has enough pairs of wells in 4 classes. Lower the bounds of the lag, or raise those of the "
            "tolerances."
        )
    if missing := sorted(set(AZIMUTHS) - {search.azimuth for search in searches}):
        feedback.warn(Message("Azimuths left out for having too few pairs: {names}.", names=first_few(missing)))
    anisotropic = len(missing) <= 1 and not wells.is_on_a_line
    if not anisotropic:
        feedback.warn(
            Message("The wells cover too few directions to show anisotropy, so the model is the same in all.")
        )

    shapes = []
    for shape in SEARCHED_SHAPES:
        stop_if_canceled(feedback)
        if own := [search for search in searches if search.shape == shape]:
            model = stabilize(_joined(own, bounds, anisotropic), [wells.coordinates], Quiet(feedback)).rounded()
            errors = leave_one_out(wells, model).estimates - wells.values
            shapes.append(ShapeFit(shape, model, math.sqrt(np.mean(errors**2))))
    shapes.sort(key=lambda each: significant(each.rmse / math.sqrt(variance), 6))

    # A search this free finds a curve in anything, so structure is judged by the likelihood of the samples.
    scores = normal_scores(wells, np.ones(len(wells)))[0]
    deviance = min(GlobalSystem(each.model.with_sill(1), wells.coordinates).deviance(scores) for each in shapes)
    if scores @ scores - deviance < _CLEAR_GAIN:
        feedback.warn(
            Message(
                "No spatial structure was found: the fitted curves could come from pure noise. The model is a pure "
                "nugget. The report shows the curves, should geology support one of them."
            )
        )
        return GeneticFit(Nugget(significant(variance, 4)), shapes, searches, bounds)
    if shapes[0].model.horizontal_range >= 0.99 * bounds[GENES.index("range"), 1]:
        feedback.warn(
            Message("The longest range stopped at its upper bound. Raise that bound, or look for a trend along it.")
        )
    return GeneticFit(shapes[0].model, shapes, searches, bounds)


def _usable(wells: Wells, feedback: Feedback) -> Wells:
    """Check that the wells suit the search, and thin them if they are too many."""
    if wells.dimensions != 2:
        raise InputError("The genetic search works on the map, with one value for each well. Leave the Z field empty.")
    if len(wells) < _FEWEST_WELLS:
        raise InputError(
            "The genetic search needs at least {fewest} wells at different positions, and there are {count}.",
            fewest=_FEWEST_WELLS,
            count=len(wells),
        )
    if len(wells) > _MOST_WELLS:
        feedback.warn(Message("The search uses {used} of the {count} wells.", used=_MOST_WELLS, count=len(wells)))
    wells = wells.subset(fixed_subsample(len(wells), _MOST_WELLS))
    wells.require_variation()
    return wells


def _search(
    shape: str,
    azimuth: int,
    pairs: PairSet,
    bounds: Array,
    variance: float,
    population: GeneticSettings,
    generator: np.random.Generator,
    feedback: Feedback,
) -> SingleSearch | None:
    """Search for one shape along one azimuth. None if no individual has enough classes."""

    def score(individuals: Array) -> Array:
        return objective(shape, decode(individuals, bounds), pairs, variance)

    outcome = evolve(score, BITS * len(GENES), population, generator, feedback)
    if len(outcome.individuals) == 0:
        return None
    genes = decode(outcome.individuals, bounds)
    classes = pairs.classes(genes[:1])
    distances, gammas, counts = (each[0][classes.pairs[0] > 0] for each in classes)
    direction = Direction(azimuth, genes[0, GENES.index("angle_tolerance")], genes[0, GENES.index("bandwidth")])
    variogram = ExperimentalVariogram(direction, distances, gammas, counts.astype(np.int64), counts >= RELIABLE_PAIRS)
    return SingleSearch(shape, azimuth, genes, outcome.objectives, outcome.history, variogram)


def _joined(searches: list[SingleSearch], bounds: Array, anisotropic: bool) -> Model:
    """Fit a model with one sill and one nugget to the directional curves, since four sills are no valid model."""
    curves = [Curve.of(replace(each.variogram, gammas=each.fitted(each.variogram.distances))) for each in searches]
    sills, ranges, nuggets = (bounds[GENES.index(gene)] for gene in ("sill", "range", "nugget"))
    shape = searches[0].shape
    fit = fit_least_squares(curves, Form.of([shape], anisotropic, None if nuggets[1] else 0.0), longest_range=ranges[1])
    part = fit.structures[0]
    major, minor = (significant(length, 3) for length in np.clip(part.anisotropy.ranges[:2], *ranges))
    azimuth = round(part.anisotropy.azimuth) % 180 if minor != major else 0
    sill = significant(np.clip(part.sill, *sills), 4)
    nugget = significant(np.clip(fit.nugget if fit.nugget > 1e-4 * sill else 0.0, *nuggets), 4)
    return Nugget(nugget) + single_structure(shape, sill, (major, minor), azimuth)

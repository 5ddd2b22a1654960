"""Whether the probabilities of `simulatefacies` hold: its realizations against true maps of facies."""

from __future__ import annotations

import functools
from collections.abc import Sequence
from typing import Callable, NamedTuple

import numpy as np
from scipy import special

from ..core import Grid, Model, Nugget, Wells, parse_model, simulate_facies
from ..core.common.arrays import Array
from ..core.kriging.global_system import GlobalSystem
from ..core.variography.constructors import single_structure
from .data_sets import data_folder
from .measuring import QUIET, in_processes, row

FIELDS = 200  # in each group
SIDE = 2400
GRID = Grid.covering((0, 0, SIDE, SIDE), 100)
CENTERS = GRID.centers()
_FEWEST_IN_A_CLASS = 0.02  # of the stated chances: a smaller class rests on a few fields


def _gaussian(model: Model, generator: np.random.Generator) -> Array:
    return GlobalSystem(model, CENTERS).correlate(generator.standard_normal(len(CENTERS)))


def _varied_gaussian(generator: np.random.Generator) -> Array:
    """Ranges of 15 to 70 % of the side, a nugget of up to 20 %, and in half the fields a ratio of up to 3 : 1."""
    shape = str(generator.choice(["spherical", "exponential", "gaussian", "matern"]))
    nugget, major = generator.uniform(0.001, 0.2), SIDE * generator.uniform(0.15, 0.7)
    ranges = major, major / (generator.uniform(1, 3) if generator.random() < 0.5 else 1)
    structure = single_structure(shape, 1 - nugget, ranges, generator.uniform(0, 180), 0, 1.5 * (shape == "matern"))
    return _gaussian(Nugget(nugget) + structure, generator)


def _along_and_across(azimuth: float) -> Array:
    sine, cosine = np.sin(azimuth), np.cos(azimuth)
    return np.array([[sine, cosine], [cosine, -sine]]) @ (CENTERS - SIDE / 2).T


def one_model(generator: np.random.Generator) -> Array:
    """One Gaussian model, cut for an expected share of 0.2 to 0.8."""
    scores = _gaussian(parse_model("0.02 nugget + 0.98 spherical(960)"), generator)
    return scores < special.ndtri(generator.uniform(0.2, 0.8))


def varied_models(generator: np.random.Generator) -> Array:
    return _varied_gaussian(generator) < special.ndtri(generator.uniform(0.2, 0.8))


def rare_facies(generator: np.random.Generator) -> Array:
    return _varied_gaussian(generator) < special.ndtri(generator.uniform(0.03, 0.15))


def small_bodies(generator: np.random.Generator) -> Array:
    """Ranges of 5 to 15 % of the side, which is under the spacing of the wells."""
    scores = _gaussian(single_structure("spherical", 1, SIDE * generator.uniform(0.05, 0.15)), generator)
    return scores < special.ndtri(generator.uniform(0.2, 0.8))


def three_facies(generator: np.random.Generator) -> Array:
    """In half the fields three belts of one Gaussian field, and in the others one facies that cuts across two."""
    first, second, third = 0.15 + 0.55 * generator.dirichlet(np.ones(3))
    scores = _varied_gaussian(generator)
    if generator.random() < 0.5:
        return np.digitize(scores, special.ndtri([first, first + second]))
    rest = 1 + (_varied_gaussian(generator) < special.ndtri(third / (second + third)))
    return np.where(scores < special.ndtri(first), 0, rest)


def ellipses(generator: np.random.Generator) -> Array:
    """Bodies of about 20 to 50 % of the side in length, added until they cover 20 to 70 % of the map."""
    length, ratio = SIDE * generator.uniform(0.2, 0.5), generator.uniform(1, 3)
    azimuth, share, sand = generator.uniform(0, np.pi), generator.uniform(0.2, 0.7), np.zeros(len(CENTERS), dtype=bool)
    while sand.mean() < share:
        along, across = _along_and_across(generator.normal(azimuth, 0.2)) - generator.uniform(-SIDE, SIDE, (2, 1))
        sand |= np.hypot(along, ratio * across) < length * generator.uniform(0.7, 1.3) / 2
    return sand


def channels(generator: np.random.Generator) -> Array:
    """Sinuous channels of 8 to 20 % of the side in width, added until they cover 20 to 60 % of the map."""
    width, azimuth = SIDE * generator.uniform(0.08, 0.2), generator.uniform(0, np.pi)
    share, sand = generator.uniform(0.2, 0.6), np.zeros(len(CENTERS), dtype=bool)
    while sand.mean() < share:
        along, across = _along_and_across(generator.normal(azimuth, 0.2))
        phase = 2 * np.pi * (along / (width * generator.uniform(6, 12)) + generator.random())
        sand |= np.abs(across - generator.uniform(-SIDE, SIDE) - 0.7 * width * np.sin(phase)) < width / 2
    return sand


@functools.cache
def _pyrcz_truth() -> Array:
    return np.loadtxt(
        data_folder() / "pyrcz_geodatasets/spatial_nonlinear_MV_facies_v13_truth_facies.csv", delimiter=","
    )


def pyrcz(generator: np.random.Generator) -> Array:
    """Every second to fourth cell of a window on the true facies of Pyrcz's field v13."""
    step = generator.integers(2, 5)
    top, left = generator.integers(0, 100 - (GRID.rows - 1) * step, 2)
    return _pyrcz_truth()[top::step, left::step][: GRID.rows, : GRID.columns].ravel()


TRUTHS: dict[str, Callable[[np.random.Generator], Array]] = {
    "one Gaussian model": one_model,
    "varied Gaussian models": varied_models,
    "ellipses": ellipses,
    "three facies": three_facies,
    "channels": channels,
    "Pyrcz v13": pyrcz,
    "a rare facies": rare_facies,
    "small bodies": small_bodies,
}


def drilled_field(truth: str, count: int, seed: int) -> tuple[Array, Array]:
    """The facies of each cell, and random cells with wells. A field whose wells meet one facies only is drawn again."""
    generator = np.random.default_rng([list(TRUTHS).index(truth), count, seed])
    while True:
        facies, drilled = TRUTHS[truth](generator).astype(int), generator.choice(len(CENTERS), count, replace=False)
        if np.ptp(facies[drilled]):
            return facies, drilled


class Outcome(NamedTuple):
    """One field's result. The first two are by [facies, cell with no well], and the others by facies."""

    stated: Array
    happened: Array
    below: Array  # whether the true share is under q10
    above: Array


def outcome(case: tuple[str, int, int]) -> Outcome:
    facies, drilled = drilled_field(*case)
    wells, codes = Wells(CENTERS[drilled], facies[drilled]), np.unique(facies)
    values = simulate_facies(wells, GRID, seed=case[2], feedback=QUIET).values
    drawn, true = values.reshape(len(values), 1, -1) == codes[:, None], facies == codes[:, None]
    low, high = np.quantile(drawn.mean(axis=2), [0.1, 0.9], axis=0)
    stated, happened = (np.delete(each, drilled, axis=1) for each in (drawn.mean(axis=0), true))
    return Outcome(stated, happened, true.mean(axis=1) < low, true.mean(axis=1) > high)


def class_errors(outcomes: Sequence[Outcome]) -> tuple[Array, Array]:
    """How much more often than stated the chances in each tenth came true, and the standard error over the fields."""
    excesses, counts = np.zeros((2, len(outcomes), 10))
    for index, each in enumerate(outcomes):
        tenths = np.minimum(10 * each.stated.ravel(), 9).astype(int)
        excesses[index] = np.bincount(tenths, (each.happened - each.stated).ravel(), 10)
        counts[index] = np.bincount(tenths, minlength=10)
    filled = counts.sum(axis=0) >= _FEWEST_IN_A_CLASS * counts.sum()
    excesses, counts = excesses[:, filled], counts[:, filled]
    errors = excesses.sum(axis=0) / counts.sum(axis=0)
    return errors, np.linalg.norm(excesses - errors * counts, axis=0) / counts.sum(axis=0)


def scores(outcomes: Sequence[Outcome]) -> list[str]:
    errors, standard_errors = class_errors(outcomes)
    worst = np.argmax(np.abs(errors))
    inside = np.array([100 * np.mean(~each.below & ~each.above) for each in outcomes])
    stated, true = 100 * np.mean([(each.stated[1], each.happened[1]) for each in outcomes], axis=(0, 2))
    return [
        f"{abs(errors[worst]):.3f} ± {standard_errors[worst]:.3f}",
        f"{inside.mean():.1f} ± {inside.std() / np.sqrt(len(inside)):.1f}",
        f"{np.mean([np.mean(np.square(each.stated - each.happened)) for each in outcomes]):.4f}",
        f"{stated:.0f} ({true:.0f})",
    ]


def main() -> None:
    row(
        "Wells",
        "Truth",
        "Largest error of a probability",
        "Share between q10 and q90, %",
        "Brier score",
        "Facies 1: stated (true), %",
    )
    row(*["---"] * 6)
    for count in (15, 30, 50):
        for truth in TRUTHS:
            outcomes = in_processes(outcome, [(truth, count, seed) for seed in range(FIELDS)])
            row(count, truth, *scores(outcomes))

"""Whether the wells that `nextwell` chooses beat others, whether they gain what it predicts, and how long it takes."""

from __future__ import annotations

import functools
import os
import tempfile
import time
import warnings
from typing import NamedTuple
from unittest import mock

import numpy as np
from scipy import special

from ..core import Grid, MapsResult, Nugget, WellGridWarning, Wells, next_well, wells_to_maps
from ..core.common.arrays import Array
from ..core.variography.constructors import single_structure
from ..core.workflows.arguments import ModelLike
from . import fields
from .measuring import in_processes, on_one_thread, row, write_wells
from .plugin import run_algorithm

FIELDS, WELLS, NEW, SIDE = 200, 20, 5, 2400
GRID = Grid.covering((0, 0, SIDE, SIDE), SIDE / 20)
CUTOFF = 0.3  # the score above which a cell passes
CHOICES = "none", "`nextwell`, for the total", "`nextwell`, for the threshold", "at random", "at the largest `stddev`"
GIVEN, KEPT, REFITTED = DESIGNS = (
    "With the true variogram given, and a Gaussian thickness",
    "With the variogram fitted to the old wells, and kept",
    "With the variogram fitted again after drilling",
)
_REDUCTIONS = (
    "the error of the total, % of it",
    "wrongly classed cells, % of them",
    "the error of the total, points of %",
    "wrongly classed cells",
)
_SKEW = 0.45


class Errors(NamedTuple):
    """Of one map. The expected ones are means over all true fields that agree with its wells, and have less noise."""

    squared: float  # of the total, as a share of the mean field's
    wrong_cells: float
    expected_squared: float
    expected_wrong_cells: float


class Field:
    """A true thickness, with a range of 30 to 70 % of the side, a nugget of up to 20 % and a ratio of up to 2 : 1."""

    def __init__(self, seed: int, is_skewed: bool) -> None:
        self.generator = generator = np.random.default_rng([18, 5, seed])
        shape = str(generator.choice(["spherical", "exponential"]))
        nugget, major, ratio, azimuth = generator.uniform([0, 0.3 * SIDE, 1, 0], [0.2, 0.7 * SIDE, 2, 180])
        self.model = Nugget(nugget) + single_structure(shape, 1 - nugget, (major, major / ratio), azimuth)
        self.is_skewed, self._covariances = is_skewed, self.model.covariance(GRID.centers()[:, None] - GRID.centers())
        self.scores = np.linalg.cholesky(self._covariances) @ generator.standard_normal(GRID.cell_count)
        self.truth, self.threshold = self.thickness(self.scores), float(self.thickness(np.array(CUTOFF)))
        self.usual_total = GRID.cell_count * (15 * np.exp(_SKEW**2 / 2) if self.is_skewed else 20)

    def thickness(self, scores: Array) -> Array:
        return 15 * np.exp(_SKEW * scores) if self.is_skewed else 20 + 6 * scores

    def wells(self, cells: Array) -> Wells:
        return Wells(GRID.centers()[cells], self.truth[cells])

    def errors(self, cells: Array, result: MapsResult) -> Errors:
        total, passes = result.maps["mean"].sum(dtype=float), result.maps["median"].ravel() > self.threshold
        weights = np.linalg.solve(self._covariances[np.ix_(cells, cells)], self._covariances[cells])
        means, covariances = self.scores[cells] @ weights, self._covariances - self._covariances[:, cells] @ weights
        variances = np.maximum(np.diag(covariances), 1e-20)
        expected = self.thickness(means + self.is_skewed * _SKEW * variances / 2)
        spread = expected @ np.expm1(_SKEW**2 * covariances) @ expected if self.is_skewed else 36 * covariances.sum()
        chances = special.ndtr((means - CUTOFF) / np.sqrt(variances))
        return Errors(
            ((total - self.truth.sum()) / self.usual_total) ** 2,
            np.count_nonzero(passes != (self.scores > CUTOFF)),
            ((total - expected.sum()) ** 2 + spread) / self.usual_total**2,
            np.abs(passes - chances).sum(),
        )


def _at_largest_deviations(old: Array, result: MapsResult) -> Array:
    """Take the cell of the largest stddev five times, each time shrinking it as the most likely model says."""
    covariances = result.model.most_likely.covariance(GRID.centers()[:, None] - GRID.centers())
    covariances += 1e3 * covariances[0, 0]  # for the unknown mean

    def variances(cells: list[int]) -> Array:
        known = covariances[cells]
        return np.diag(covariances) - (known * np.linalg.solve(known[:, cells], known)).sum(axis=0)

    cells = old.tolist()
    scales = np.square(result.maps["stddev"].ravel()) / np.maximum(variances(cells), 1e-9)
    for _ in range(NEW):
        cells.append(int(np.argmax(scales * variances(cells))))
    return np.array(cells[len(old) :])


def outcome(case: tuple[str, int]) -> tuple[list[Errors], Array]:
    """The errors under each of CHOICES, and the squared error and the wrong cells predicted before and after."""
    warnings.simplefilter("ignore", WellGridWarning)
    design, seed = case
    field = Field(seed, is_skewed=design != GIVEN and seed % 2 == 1)

    def mapped(cells: Array, model: ModelLike) -> tuple[Errors, MapsResult]:
        result = wells_to_maps(field.wells(cells), GRID, model, quantiles=(), normal_scores=design != GIVEN)
        return field.errors(cells, result), result

    old, random = np.split(field.generator.choice(GRID.cell_count, WELLS + NEW, replace=False), [WELLS])
    errors, before = mapped(old, field.model.with_sill(36) if design == GIVEN else None)
    plan = functools.partial(next_well, field.wells(old), GRID, before.model, count=NEW, normal_scores=design != GIVEN)
    total, passing = plan(), plan(goal="thresholds", thresholds=field.threshold)
    chosen = [np.round(GRID.locate(each.points)).astype(int) @ [0, GRID.columns, 1] for each in (total, passing)]
    model = None if design == REFITTED else before.model
    after = [mapped(np.r_[old, new], model)[0] for new in (*chosen, random, _at_largest_deviations(old, before))]
    cell = GRID.cell_width * GRID.cell_height
    predicted = [(total.outlook[[0, -1]] / cell / field.usual_total) ** 2, passing.outlook[[0, -1]] / cell]
    return [errors, *after], np.array(predicted)


def _reductions(errors: Array, predicted: Array) -> Array:
    """From means over fields: the predicted, counted and expected falls, a row for each of _REDUCTIONS."""
    found = np.array(
        [[predicted[goal], errors[[0, goal + 1], goal], errors[[0, goal + 1], goal + 2]] for goal in (0, 1)]
    )
    found[0] = 100 * np.sqrt(found[0])
    falls = found[..., 0] - found[..., 1]
    return np.vstack([100 * falls / found[..., 0], falls])


def print_tables(errors: Array, predicted: Array) -> None:
    row("Five more wells", "Error of the total, %", "Expected", "Wrongly classed cells", "Expected")
    row(*["---"] * 5)
    for name, (squared, wrong, expected_squared, expected_wrong) in zip(CHOICES, errors.mean(axis=0)):
        figures = (f"{100 * np.sqrt(each):.2f}" for each in (squared, expected_squared))
        row(name, *figures, f"{wrong:.1f}", f"{expected_wrong:.1f}")
    print()
    row("Reduction in", "Predicted", "Real", "Expected")
    row(*["---"] * 4)
    resamples = np.random.default_rng(0).integers(len(errors), size=(500, len(errors)))
    spreads = np.std(
        [_reductions(errors[each].mean(axis=0), predicted[each].mean(axis=0)) for each in resamples], axis=0
    )
    falls = _reductions(errors.mean(axis=0), predicted.mean(axis=0))
    for name, fall, spread in zip(_REDUCTIONS, falls, spreads):
        row(name, *(f"{each:.2f} ± {error:.2f}" for each, error in zip(fall, spread)))


def print_times() -> None:
    """Time the default jobs in QGIS, with their reports, on 80 wells."""
    row("Job", "Processor time, s")
    row("---", "---")
    with tempfile.TemporaryDirectory() as folder, mock.patch.dict(os.environ, WELLGRID_NUMBA="0"):
        files = {"OUTPUT": os.path.join(folder, "map.tif"), "REPORT": os.path.join(folder, "report.html")}
        usual = {"INPUT": write_wells(folder, fields.random_field(80, False, 0).wells), "FIELD": "z", **files}
        points = {"OUTPUT_POINTS": os.path.join(folder, "points.gpkg")}
        for name, own in [("wellstomaps", {}), *(("nextwell", {"GOAL": goal, **points}) for goal in range(3))]:
            times = []
            for _ in range(3):
                start = time.process_time()
                run_algorithm(name, **usual, **own)
                times.append(time.process_time() - start)
            row(f"`{name}`" + (f", `GOAL={own['GOAL']}`" if own else ""), f"{min(times):.1f}")


def main() -> None:
    for design in DESIGNS:
        print(f"{design}:\n")
        print_tables(*map(np.array, zip(*in_processes(outcome, [(design, seed) for seed in range(FIELDS)]))))
        print()
    on_one_thread(print_times)

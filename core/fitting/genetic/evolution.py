"""The genetic algorithm: crossover with the best individual, mutation and selection."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np

from ...common.arrays import Array
from ...common.errors import InputError
from ...common.feedback import Feedback, stop_if_canceled

BEST_KEPT = 25


@dataclass(frozen=True)
class GeneticSettings:
    """The settings of a genetic search. The defaults are those of Portilla and others.

    Attributes
    ----------
    size, generations : int
        The number of individuals, and the most generations.
    crossover, mutation : float
        The percentages of the individuals that get each, in every generation.
    tolerance : float
        The search stops at an objective this low.
    """

    size: int = 50
    generations: int = 50
    crossover: float = 70.0
    mutation: float = 10.0
    tolerance: float = 1e-5

    def __post_init__(self) -> None:
        if not (4 <= self.size <= 2000 and 1 <= self.generations <= 10_000):
            raise InputError("Use 4 to 2,000 individuals, and 1 to 10,000 generations.")
        if not (0 <= self.crossover <= 100 and 0 <= self.mutation <= 100 and self.tolerance >= 0):
            raise InputError("Crossover and mutation are percentages from 0 to 100, and the tolerance is 0 or more.")


class Outcome(NamedTuple):
    """The best individuals of one search, by [individual, bit], with their objectives and the search's history."""

    individuals: Array  # the best distinct ones ever seen, the best first
    objectives: Array
    history: Array  # the best objective at the start and after each generation


def evolve(
    objective: Callable[[Array], Array],
    bits: int,
    settings: GeneticSettings,
    generator: np.random.Generator,
    feedback: Feedback,
) -> Outcome:
    """Minimize an objective over strings of bits, by the genetic algorithm of Portilla and others.

    `objective` takes booleans by [individual, bit], and returns a value for each individual. A child of the best
    replaces its other parent only if it is better, or all would soon be copies of the best.
    """
    individuals = generator.random((settings.size, bits)) < 0.5
    scores = objective(individuals)
    seen = {each.tobytes(): score for each, score in zip(individuals, scores)}
    history = [scores.min()]
    while len(history) <= settings.generations and history[-1] > settings.tolerance:
        stop_if_canceled(feedback)
        best = int(scores.argmin())
        others = np.delete(np.arange(settings.size), best)
        crossed, mutated = (
            generator.permutation(others)[: round(settings.size * share / 100)]
            for share in (settings.crossover, settings.mutation)
        )
        offspring = individuals.copy()
        head = np.arange(bits) < generator.integers(1, bits, (len(crossed), 1))
        from_best = head ^ (generator.random((len(crossed), 1)) < 0.5)
        offspring[crossed] = np.where(from_best, individuals[best], individuals[crossed])
        if settings.mutation:  # a copy of the best has nothing to add, so it mutates too
            mutated = np.union1d(mutated, crossed[(offspring[crossed] == individuals[best]).all(axis=1)])
        offspring[mutated, generator.integers(bits, size=len(mutated))] ^= True

        keys = [each.tobytes() for each in offspring]
        if new := [row for row, key in enumerate(keys) if key not in seen]:
            seen.update(zip((keys[row] for row in new), objective(offspring[new])))
        found = np.array([seen[key] for key in keys])
        replaced = found < scores
        individuals[replaced], scores[replaced] = offspring[replaced], found[replaced]
        history.append(scores.min())
    ranked = sorted((key for key in seen if np.isfinite(seen[key])), key=seen.__getitem__)[:BEST_KEPT]
    fittest = np.frombuffer(b"".join(ranked), dtype=bool).reshape(-1, bits)
    return Outcome(fittest, np.array([seen[key] for key in ranked]), np.array(history))

"""Which realization of each of several stacks goes with which of the others."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...common.arrays import Array
from ...common.feedback import Feedback
from ...common.messages import Message, first_few
from ...data.ensemble import Stack

_STEP = 2  # so that a mirrored realization is not paired with the one that it mirrors


def paired_realizations(stacks: Mapping[str, Stack], as_they_are: bool, feedback: Feedback) -> dict[str, Array]:
    """Choose which realization of each stack goes with which of the others.

    Two simulations with one seed drew the same numbers for the same realization, so they are paired out of step.

    Parameters
    ----------
    stacks : mapping of Stack
    as_they_are : bool
        Whether to keep such simulations in step, with a warning.

    Returns
    -------
    dict of ndarray of int, (realizations,)
        For each stack, the realizations to take in turn.
    """
    ensembles = {name: stack for name, stack in stacks.items() if stack.realizations > 1}
    count = min((stack.realizations for stack in ensembles.values()), default=1)
    if any(stack.realizations > count for stack in ensembles.values()):
        feedback.warn(
            Message(
                "The stacks hold different numbers of realizations ({counts}), so {count} of each are used.",
                counts=first_few(f"{name} {stack.realizations}" for name, stack in ensembles.items()),
                count=count,
            )
        )
    # Spread over the stack, whose realizations come model by model.
    picks = {name: np.arange(count) * stack.realizations // count for name, stack in stacks.items()}
    for names in _sharing_numbers(ensembles):
        origins = _origins({name: ensembles[name].run for name in names})
        if max(origins.values()) == 0:
            continue
        if as_they_are or "facies" in ensembles[names[0]].run or count <= _STEP * max(origins.values()):
            feedback.warn(
                Message(
                    "{names} were simulated with one seed, so they share their random numbers. That fakes a "
                    "correlation, and the range of their product is too wide. Give each its own seed.",
                    names=first_few(names),
                )
            )
            continue
        _shift_apart({name: picks[name] for name in names}, origins)
        feedback.note(
            Message(
                "{names} were simulated with one seed. Their realizations are paired out of step, so that they share "
                "no random numbers.",
                names=first_few(names),
            )
        )
    return picks


def _shift_apart(picks: dict[str, Array], origins: dict[str, int]) -> None:
    """Roll each simulation's picks, in place, until they match those of no earlier one, or as seldom as can be."""
    taken: list[Array] = []
    for origin in sorted(set(origins.values())):
        own = [picks[name] for name in picks if origins[name] == origin]
        shifts = range(0, min(len(own[0]), 64), _STEP)
        collisions = [sum((np.roll(own[0], -shift) // 2 == other // 2).sum() for other in taken) for shift in shifts]
        for each in own:
            each[:] = np.roll(each, -shifts[int(np.argmin(collisions))])
        taken.append(own[0])


def _sharing_numbers(ensembles: Mapping[str, Stack]) -> list[list[str]]:
    """Group the stacks that drew the same random numbers.

    Facies, properties within them and plain properties each draw from streams of their own.
    """
    groups: dict[tuple[str, bool], list[str]] = {}
    for name, stack in ensembles.items():
        if "seed" in stack.run and not stack.categories:
            groups.setdefault((str(stack.run["seed"]), "facies" in stack.run), []).append(name)
    return list(groups.values())


def _origins(runs: dict[str, dict[str, Any]]) -> dict[str, int]:
    """Number the simulations. A stack that was computed from another has its number, and stays in step with it."""

    def is_from(run: dict[str, Any], other: dict[str, Any]) -> bool:
        renamed = "rock" in run or "rock" in other
        keys = ["model", "models", "facies", "samples", "mean", *(() if renamed else ("field", "data_median"))]
        return all(run.get(key) == other.get(key) for key in keys)

    firsts: list[dict[str, Any]] = []
    numbers = {}
    for name in sorted(runs, key=lambda name: "rock" in runs[name]):
        if not any(is_from(runs[name], first) for first in firsts):
            firsts.append(runs[name])
        numbers[name] = next(place for place, first in enumerate(firsts) if is_from(runs[name], first))
    return numbers

"""How far mirrored pairs under several models move the quantiles, against the exact maps."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..core import Wells, wells_to_maps
from ..core.common.arrays import Array
from .data_sets import data_sets
from .fields import random_field
from .measuring import QUIET, in_processes, row

_WELLS, _DRAWS, _REALIZATIONS = 12, 6, 10_000
_PERCENTS = {"q10": 10, "median": 50, "q90": 90}
_EXACT = np.arange(2, 100, 2)  # percent


def _cases() -> Iterator[tuple[str, list[Wells]]]:
    for name, skewed in (("Gaussian", False), ("skewed", True)):
        yield name, [random_field(_WELLS, skewed, seed).wells for seed in range(_DRAWS)]
    top = dict(data_sets())["Teapot, F2WC"]
    drawn = (np.random.default_rng(seed).choice(len(top), _WELLS, replace=False) for seed in range(_DRAWS))
    yield "Teapot, F2WC", [Wells(top.coordinates[each], top.values[each]) for each in drawn]


def _errors(wells: Wells) -> Array:
    """Give the exact chance of a value under each simulated quantile, less its own, as (quantiles, cells)."""
    size = float(np.ptp(wells.coordinates, axis=0).max() / 14)
    exact = wells_to_maps(wells, size, quantiles=_EXACT.tolist(), feedback=QUIET).maps
    simulated = wells_to_maps(wells, size, realizations=_REALIZATIONS, feedback=QUIET).maps
    curves = np.column_stack([exact["median" if percent == 50 else f"q{percent}"].ravel() for percent in _EXACT])
    chances = [
        [np.interp(value, curve, _EXACT) - percent for value, curve in zip(simulated[name].ravel(), curves)]
        for name, percent in _PERCENTS.items()
    ]
    # A quantile that lies on a limit has no one chance.
    return np.abs(chances)[:, (np.diff(curves, axis=1) > 0).all(axis=1)] / 100


def main() -> None:
    row("Field", *(f"{name}: mean (largest)" for name in _PERCENTS))
    row(*["---"] * 4)
    for name, draws in _cases():
        errors = np.hstack(in_processes(_errors, draws))
        row(name, *(f"{each.mean():.3f} ({each.max():.2f})" for each in errors))

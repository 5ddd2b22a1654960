"""Seeded synthetic fields whose variogram, histogram and layout the fit is not told."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import special, stats

from ..core import Grid, Model, Nugget, Wells
from ..core.common.arrays import Array
from ..core.kriging.global_system import GlobalSystem
from ..core.variography.constructors import single_structure

SIDE = 10_000
GRID = Grid.covering((0, 0, SIDE, SIDE), SIDE / 20)
EXTENT = f"0,{SIDE},0,{SIDE}"


class Field(NamedTuple):
    wells: Wells
    truth: Array  # at the centers of GRID


def gaussian_wells(model: Model, count: int, seed: int) -> Wells:
    generator = np.random.default_rng(seed)
    coordinates = generator.uniform(0, SIDE, (count, 2))
    return Wells(coordinates, GlobalSystem(model, coordinates).correlate(generator.standard_normal(count)))


def random_field(count: int, skewed: bool, seed: int) -> Field:
    """Ranges of 15 to 70 % of the side, a nugget of up to 30 %, and in half the fields a ratio of up to 3 : 1."""
    generator = np.random.default_rng([count, skewed, seed])
    shape = str(generator.choice(["spherical", "exponential", "gaussian", "matern"], p=[0.4, 0.35, 0.1, 0.15]))
    nugget, major = generator.uniform(0.001, 0.3), SIDE * generator.uniform(0.15, 0.7)
    ranges = major, major / (generator.uniform(1, 3) if generator.random() < 0.5 else 1)
    structure = single_structure(shape, 1 - nugget, ranges, generator.uniform(0, 180), 0, 1.5 * (shape == "matern"))
    points = np.vstack([generator.uniform(0, SIDE, (count, 2)), GRID.centers()])
    scores = GlobalSystem(Nugget(nugget) + structure, points).correlate(generator.standard_normal(len(points)))
    values = 0.18 + 0.035 * scores
    if skewed and seed % 2:
        values = 50 * np.exp(generator.uniform(0.4, 1.5) * scores)
    elif skewed:  # a gamma distribution, which none of the fit's histograms is
        values = 0.03 * stats.gamma.ppf(special.ndtr(scores), generator.uniform(0.8, 4))
    return Field(Wells(points[:count], values[:count]), values[count:])

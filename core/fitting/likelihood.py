"""Polishes a fit by the likelihood of the samples, which uses each pair's exact direction and distance."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from scipy import optimize, special

from ..arrays import Array
from ..feedback import Feedback, stop_if_canceled
from ..kriging.system import GlobalSystem
from ..variogram.anisotropy import Anisotropy
from ..variogram.models import Model
from ..wells import Wells

_LONGEST_STEP = 2.3  # a range may change tenfold


def gain_over_noise(model: Model, scores: Wells) -> float:
    """In deviance, for values with mean 0 and variance 1."""
    return float(scores.values @ scores.values) - GlobalSystem(model, scores.coordinates).deviance(scores.values)


def refine_by_likelihood(start: Model, scores: Wells, anisotropic: bool, feedback: Feedback) -> Model:
    """Moves the nugget and the horizontal ranges, which the structures change together. The sill stays 1."""
    main = start.main_anisotropy
    stretch, angle = math.log(main.ranges[0] / main.ranges[1]), math.radians(2 * main.azimuth)

    def model_at(point: Array) -> Model:
        # Stretch and azimuth as one vector, which passes smoothly through isotropy.
        north, east = point[2:] if anisotropic else (0.0, 0.0)
        half, azimuth = min(math.hypot(north, east), _LONGEST_STEP) / 2, math.degrees(math.atan2(east, north)) / 2 % 180
        nugget = 0.001 + 0.998 * float(special.expit(point[0]))
        factor = math.exp(np.clip(point[1], -_LONGEST_STEP, _LONGEST_STEP))
        structures = []
        for part in start.structures:
            major, minor, vertical = part.anisotropy.ranges
            size = factor * math.sqrt(major * minor)
            anisotropy = Anisotropy((size * math.exp(half), size / math.exp(half), vertical), azimuth)
            structures.append(replace(part, sill=part.sill * (1 - nugget) / (1 - start.nugget), anisotropy=anisotropy))
        return Model(nugget, tuple(structures))

    def loss(point: Array) -> float:
        stop_if_canceled(feedback)
        return -round(gain_over_noise(model_at(point), scores), 6)

    nugget = special.logit(np.clip(start.nugget, 0.02, 0.95))
    first = np.array([nugget, 0, stretch * math.cos(angle), stretch * math.sin(angle)][: 4 if anisotropic else 2])
    simplex = np.vstack([first, first + 0.4 * np.eye(len(first))])
    options = {"initial_simplex": simplex, "xatol": 0.03, "fatol": 0.03, "maxfev": 120}
    return model_at(optimize.minimize(loss, first, method="Nelder-Mead", options=options).x)

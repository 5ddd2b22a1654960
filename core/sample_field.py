"""A synthetic oil field to try everything on. Nothing in it was measured."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .arrays import Array
from .kriging.system import GlobalSystem
from .variogram.anisotropy import axes
from .variogram.models import Model, Nugget, Spherical

CRS = "EPSG:32631"  # UTM zone 31 north: the field lies in the open North Sea
_CENTER = np.array([452_000.0, 6_310_000.0])
_AZIMUTH = 40.0
_HALF_AXES = np.array([5200.0, 3300.0])
_EXPLORATION_WELLS, _INFILL_WELLS = 52, 18
POROSITY_MODEL = Nugget(0.03) + Spherical(0.97, (5200, 2300), azimuth=_AZIMUTH)
_THICKNESS_MODEL = Nugget(0.02) + Spherical(0.98, (7000, 4000), azimuth=_AZIMUTH)


@dataclass(frozen=True)
class SampleField:
    names: list[str]
    coordinates: Array
    properties: dict[str, Array]
    boundary: Array  # a closed ring


def make_sample_field(seed: int) -> SampleField:
    """An elongated sand body, drilled evenly at first and then again around its best wells, as fields are."""
    generator = np.random.default_rng(seed)
    phases = generator.uniform(0, 2 * np.pi, 3)

    def place(radii: Array, angles: Array) -> Array:
        lobes = 1 + sum(0.16 / order * np.cos(order * angles + phase) for order, phase in zip((2, 3, 5), phases))
        local = (radii * lobes)[:, None] * np.column_stack([np.cos(angles), np.sin(angles)]) * _HALF_AXES
        return np.round(_CENTER + local @ axes(_AZIMUTH)[:2, :2], 1)

    candidates = place(0.96 * np.sqrt(generator.random(500)), generator.uniform(0, 2 * np.pi, 500))
    scores = _gaussian_field(POROSITY_MODEL, candidates, generator)
    drilled = [0]
    while len(drilled) < _EXPLORATION_WELLS + _INFILL_WELLS:
        distances = np.linalg.norm(candidates[:, None] - candidates[drilled], axis=2)
        gaps = distances.min(axis=1)
        if len(drilled) < _EXPLORATION_WELLS:
            appeal = gaps * generator.uniform(0.5, 1, len(gaps))
        else:
            appeal = np.where(gaps > 220, scores[drilled][distances.argmin(axis=1)] - gaps / 300, -np.inf)
        drilled.append(int(np.argmax(appeal)))

    coordinates, quality = candidates[drilled], scores[drilled]
    porosity = 0.35 / (1 + np.exp(0.45 - 0.5 * quality))
    properties = {
        "porosity": np.round(porosity, 4),
        "permeability_md": np.round(10 ** (20 * porosity - 1.5 + generator.normal(0, 0.25, len(drilled))), 3),
        "thickness_m": np.round(24 * np.exp(0.25 * _gaussian_field(_THICKNESS_MODEL, coordinates, generator)), 1),
    }
    ring = place(np.ones(120), np.linspace(0, 2 * np.pi, 120, endpoint=False))
    names = [f"SYNTHETIC-{number:02d}" for number in range(1, len(drilled) + 1)]
    return SampleField(names, coordinates, properties, np.vstack([ring, ring[:1]]))


def _gaussian_field(model: Model, coordinates: Array, generator: np.random.Generator) -> Array:
    return GlobalSystem(model, coordinates).correlate(generator.standard_normal(len(coordinates)))

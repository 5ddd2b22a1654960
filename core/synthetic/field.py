"""A synthetic oil field to try everything on. Nothing in it was measured."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..common.arrays import Array
from ..data.wells import Wells
from ..kriging.global_system import GlobalSystem
from ..variography.anisotropy import axes
from ..variography.constructors import Nugget, Spherical
from ..variography.models import Model

CRS = "EPSG:32631"  # UTM zone 31 north: the field lies in the open North Sea
_CENTER = np.array([452_000.0, 6_310_000.0])
_AZIMUTH = 40.0
_HALF_AXES = np.array([5200.0, 3300.0])
_EXPLORATION_WELLS, _INFILL_WELLS = 52, 18
POROSITY_MODEL = Nugget(0.03) + Spherical(0.97, (5200, 2300), azimuth=_AZIMUTH)
_THICKNESS_MODEL = Nugget(0.02) + Spherical(0.98, (7000, 4000), azimuth=_AZIMUTH)
_FACIES = ("shale", "silt", "sand")
# Along and across the field, in its half-axes. The first dies out inside it, and the second crosses it.
_FAULTS = (
    [(0.38, -1.3), (0.3, -0.5), (0.2, -0.1), (0.16, 0.3)],
    [(-0.62, -1.2), (-0.45, -0.3), (-0.42, 0.4), (-0.3, 1.3)],
)
_THROWS = np.array([2.5, -2.0])  # in thickness, as standard deviations: they moved while the sand was laid down


@dataclass(frozen=True)
class SampleField:
    """The wells, the outline and the faults of the synthetic field.

    Attributes
    ----------
    names, facies : list of str
        Those of each well.
    coordinates : ndarray, (wells, 2)
        In meters, in `CRS`.
    properties : dict of ndarray, (wells,)
        "porosity" as a fraction, "permeability_md" and "thickness_m".
    boundary : ndarray, (vertices, 2)
        A closed ring.
    faults : list of ndarray, (vertices, 2)
    seed : int
    quality : ndarray, (wells,)
        The normal scores behind the porosity.
    """

    names: list[str]
    coordinates: Array
    properties: dict[str, Array]
    facies: list[str]
    boundary: Array
    faults: list[Array]
    seed: int
    quality: Array


def make_sample_field(seed: int) -> SampleField:
    """Make an elongated sand body, drilled evenly at first and then again around its best wells, as fields are."""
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
            priority = gaps * generator.uniform(0.5, 1, len(gaps))
        else:
            priority = np.where(gaps > 220, scores[drilled][distances.argmin(axis=1)] - gaps / 300, -np.inf)
        drilled.append(int(np.argmax(priority)))

    coordinates, quality = candidates[drilled], scores[drilled]
    porosity = 0.35 / (1 + np.exp(0.45 - 0.5 * quality))
    faults = [np.round(_CENTER + np.array(line) * _HALF_AXES @ axes(_AZIMUTH)[:2, :2], 1) for line in _FAULTS]
    sides = Wells(coordinates, quality).with_faults(faults).sides
    thickness = _gaussian_field(_THICKNESS_MODEL, coordinates, generator, sides) + sides @ _THROWS
    properties = {
        "porosity": np.round(porosity, 4),
        "permeability_md": np.round(10 ** (20 * porosity - 1.5 + generator.normal(0, 0.25, len(drilled))), 3),
        "thickness_m": np.round(24 * np.exp(0.2 * thickness), 1),
    }
    facies = [_FACIES[kind] for kind in np.digitize(quality + generator.normal(0, 0.25, len(drilled)), [-0.5, 0.4])]
    ring = place(np.ones(120), np.linspace(0, 2 * np.pi, 120, endpoint=False))
    names = [f"SYNTHETIC-{number:02d}" for number in range(1, len(drilled) + 1)]
    return SampleField(names, coordinates, properties, facies, np.vstack([ring, ring[:1]]), faults, seed, quality)


def _gaussian_field(
    model: Model, coordinates: Array, generator: np.random.Generator, sides: Array | None = None
) -> Array:
    return GlobalSystem(model, coordinates, sides).correlate(generator.standard_normal(len(coordinates)))

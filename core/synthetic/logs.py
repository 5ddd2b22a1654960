"""Synthetic logs of a tight carbonate below the sample field. Nothing in them was measured."""

from __future__ import annotations

from pathlib import Path
from typing import Callable

import numpy as np

from ..formats.las import Curve, Item, LasFile, write_las
from ..kriging.global_system import GlobalSystem
from ..reservoir.geomechanics.calibration import modulus
from ..reservoir.geomechanics.rock import Modulus, Rock
from ..variography.constructors import Exponential, Gaussian, Nugget, Spherical
from .field import SampleField

ROCK = Rock(Modulus(96.0, 1.0, 4.6), Modulus(56.0, 1.0, 4.0), Modulus(30.0, 1.0, 5.5))
_MODEL = (
    Nugget(0.05) + Exponential(0.45, (3000, 1800, 0.15), azimuth=40) + Spherical(0.5, (7000, 5000, 1.5), azimuth=40)
)
_THICKNESS = Nugget(0.1) + Gaussian(25, 9000)
_WELLS, _STEP, _SHOULDER = 16, 0.5, 6.0
_MATRIX = 2.71


def write_sample_logs(field: SampleField, path_for: Callable[[str], Path]) -> None:
    """Write LAS files of vertical wells through a dome, and tops.csv with its top and base in measured depth.

    Each well is logged from the shale above the dome to that below.

    Parameters
    ----------
    field : SampleField
        Its first 16 wells are logged.
    path_for : callable
        Gives the path at which to write a file of that name.
    """
    generator = np.random.default_rng([field.seed, 1])
    heads = field.coordinates[:_WELLS]
    tops = np.round(2400 + 3e-6 * np.square(heads - heads.mean(axis=0)).sum(axis=1) + generator.normal(0, 3, _WELLS), 1)
    bases = tops + np.round(40 + GlobalSystem(_THICKNESS, heads).correlate(generator.standard_normal(_WELLS)), 1)
    depths = [np.arange(np.floor(top - _SHOULDER), base + _SHOULDER, _STEP) for top, base in zip(tops, bases)]
    places = [(along - top) / (base - top) for along, top, base in zip(depths, tops, bases)]
    points = np.vstack([np.column_stack([np.tile(head, (len(own), 1)), own]) for head, own in zip(heads, places)])
    scores = GlobalSystem(_MODEL, points).correlate(generator.standard_normal(len(points)))
    rows = ["well,top,base"]
    for index, own in enumerate(np.split(scores, np.cumsum([len(each) for each in depths])[:-1])):
        is_shale, name = (places[index] < 0) | (places[index] > 1), field.names[index]
        porosity = np.where(is_shale, 0.02, 0.06 * np.exp(0.5 * own))
        noise = generator.standard_normal((4, len(own)))
        density = _MATRIX - (_MATRIX - 1) * porosity + 0.004 * noise[0]
        stiffness = (ROCK.m(porosity) * np.exp(0.03 * noise[1]), ROCK.g(porosity) * np.exp(0.03 * noise[2]))
        sonic, shear = (np.sqrt(modulus(density, np.ones(1)) / each) for each in stiffness)
        header = {"WELL": Item(name, ""), "COMP": Item("synthetic", ""), "EKB": Item("25", "m")}
        header.update(X=Item(f"{heads[index, 0]:.1f}", "m"), Y=Item(f"{heads[index, 1]:.1f}", "m"))
        curves = [
            Curve("DEPT", "m", depths[index]),
            Curve("GR", "gAPI", np.where(is_shale, 110, 25) + 4 * noise[3]),
            Curve("RHOB", "g/cm3", density),
            Curve("DT", "us/ft", sonic),
            Curve("DTS", "us/ft", shear),
        ]
        log = LasFile(header, curves, note="Synthetic. None of these values was measured.")
        write_las(log, path_for(f"{name}.las"), decimals=4)
        rows.append(f"{name},{tops[index]:.1f},{bases[index]:.1f}")
    path_for("tops.csv").write_text("\n".join(rows) + "\n", encoding="utf-8")

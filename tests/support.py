"""Slow and obvious references, and seeded data."""

import csv
from pathlib import Path

import numpy as np

from wellgrid.core import Wells

ROOT = Path(__file__).resolve().parent.parent
FIXTURES = ROOT / "tests" / "fixtures"


class Recorder:
    def __init__(self, cancel_at=2.0):
        self.notes, self.warnings, self.fractions, self.cancel_at = [], [], [0.0], cancel_at

    def progress(self, fraction):
        self.fractions.append(fraction)

    def canceled(self):
        return self.fractions[-1] >= self.cancel_at

    def note(self, message):
        self.notes.append(str(message))

    def warn(self, message):
        self.warnings.append(str(message))

    def warned(self, words):
        return any(words in warning for warning in self.warnings)


def gaussian_wells(model, count, seed=0, size=(1000, 1000)):
    generator = np.random.default_rng(seed)
    points = generator.uniform(0, size, (count, len(size)))
    return Wells(points, np.linalg.cholesky(covariances(model, points, points)) @ generator.standard_normal(count))


def covariances(model, first, second):
    return model.covariance(first[:, None] - second)


def simple_kriging(model, wells, targets, mean=0.0):
    cross = covariances(model, wells.coordinates, targets)
    weights = np.linalg.solve(covariances(model, wells.coordinates, wells.coordinates), cross)
    return mean + (wells.values - mean) @ weights, np.maximum(model.sill - (weights * cross).sum(axis=0), 0)


def csv_wells(path, *columns):
    with open(path, newline="", encoding="utf-8") as file:
        table = np.array([[float(row[name]) for name in columns] for row in csv.DictReader(file)])
    return Wells(table[:, :-1], table[:, -1])


def gslib_cluster(data):
    table = np.loadtxt(data / "gslib_examples" / "cluster.dat", skiprows=7)
    return Wells(table[:, :2], table[:, 2])


def universal_kriging(model, wells, targets, drift, target_drift):
    system = np.block(
        [[covariances(model, wells.coordinates, wells.coordinates), drift], [drift.T, np.zeros((drift.shape[1],) * 2)]]
    )
    sides = np.vstack([covariances(model, wells.coordinates, targets), target_drift.T])
    solution = np.linalg.solve(system, sides)
    return wells.values @ solution[: len(wells)], np.maximum(model.sill - (solution * sides).sum(axis=0), 0)

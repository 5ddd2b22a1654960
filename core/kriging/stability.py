"""A guard for kriging systems against models too smooth for the spacing of their points."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array, fixed_subsample
from ..common.feedback import Feedback
from ..common.messages import Message, significant
from ..variography.constructors import Nugget
from ..variography.models import Model
from .neighborhood import SampleIndex, search_metric

# The smallest eigenvalue allowed, as a share of the sill. A smooth model overshoots wildly long before its
# system is singular to the machine, so its floor is far higher.
_SMOOTH_FLOOR = 1e-4
_ROUGH_FLOOR = 1e-8


def stabilize(model: Model, point_sets: list[Array], feedback: Feedback) -> Model:
    """Add a small nugget to a model, with a warning, if its kriging systems would be nearly singular.

    It is decided once for the whole job: a choice made system by system leaves seams in maps.

    Parameters
    ----------
    model : Model
    point_sets : list of ndarray, (points, dimensions)
        Systems are tried among the points of each set.
    feedback : Feedback

    Returns
    -------
    Model
        The same one, if it needs no more nugget.
    """
    smooth = any(structure.is_smooth for structure in model.structures)
    floor = significant((_SMOOTH_FLOOR if smooth else _ROUGH_FLOOR) * model.sill, 3)
    if model.nugget >= floor or all(_smallest_eigenvalue(model, points) >= floor for points in point_sets):
        return model
    feedback.warn(
        Message(
            "The kriging system was nearly singular, because the model has almost no nugget for points this "
            "close. It was regularized by adding a nugget of {share:g} % of the sill.",
            share=significant(100 * floor / model.sill, 2),
        )
    )
    return model + Nugget(floor)


def _smallest_eigenvalue(model: Model, points: Array) -> float:
    """Find the smallest eigenvalue of systems around the closest pairs and around points throughout the set."""
    if len(points) < 2:
        return np.inf
    index = SampleIndex(points, search_metric(model, points.shape[1]))
    closest = model.semivariance(points - points[index.nearest(points, 2).indices[:, 1]])
    centers = np.union1d(np.argsort(closest)[:50], fixed_subsample(len(points), 50))
    clusters = points[index.nearest(points[centers], 24).indices]
    matrices = -model.semivariance(clusters[:, :, None] - clusters[:, None])
    # Removing the mean serves models with no sill as well. It adds one eigenvalue of 0, which is skipped.
    matrices -= matrices.mean(axis=1, keepdims=True)
    matrices -= matrices.mean(axis=2, keepdims=True)
    return float(np.linalg.eigvalsh(matrices)[:, 1].min())

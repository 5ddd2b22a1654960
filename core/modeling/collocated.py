"""A secondary raster added to a random function whose models describe the whole property."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..common.feedback import Feedback
from ..common.messages import Message
from ..data.secondary import SecondaryScores
from ..fitting.likelihood import Likelihood
from ..fitting.unknowns import Candidates
from .random_function import MixtureComponent, RandomFunction
from .residuals import ResidualData

_CLOSE = 0.95  # a correlation


def with_secondary(
    function: RandomFunction, data: ResidualData, secondary: SecondaryScores, correlation: float, feedback: Feedback
) -> RandomFunction:
    """Add a raster's scores as the last term of the drift, with the share correlation² of each sill.

    The wells' level already holds the raster's part at the wells. Only the raster's departure from that is added, so
    that wells sited on its highs do not raise the whole map.
    """
    if function.distribution.normal_scores and abs(correlation) >= _CLOSE:
        feedback.warn(
            Message(
                "With a correlation or a model given, the raster guides only within the wells' histogram. For one this "
                "close, such as a seismic depth surface, leave both empty: the map then follows it beyond the wells."
            )
        )
    if not data.knows_mean:
        secondary = secondary.centered(data.weights)
    scores = secondary.at_wells[:, 0]
    estimates_level = function.record.automatic and function.free_terms > 0

    def guided(component: MixtureComponent) -> MixtureComponent:
        # Under a long range, the scores vary less over the field than the sill says.
        deviation = 1.0 if function.distribution.normal_scores else math.sqrt(min(component.model.sill, 1.0))
        slope, levels = correlation * deviation, component.coefficients
        if estimates_level:  # there kriging weighs the wells, in place of declustering
            own = data.likelihood_of_scores
            likelihood = Likelihood(own.innovations, [own.histograms[0]._replace(scores=scores)], function.drift)
            scored = likelihood(Candidates.of(component.model, data.scale), True, feedback)
            levels = levels - slope * scored.coefficients[0, :, 0]
        return replace(
            component,
            model=component.model.with_sill(component.model.sill * (1 - correlation**2)),
            coefficients=np.append(levels, slope),
            spread=math.sqrt(1 - correlation**2) * np.pad(component.spread, (0, 1)),
        )

    components, drift = tuple(map(guided, function.components)), np.column_stack([function.drift, scores])
    return replace(function, components=components, drift=drift, secondary=secondary)

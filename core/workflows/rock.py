"""Rock properties from porosity."""

from __future__ import annotations

from contextlib import ExitStack
from dataclasses import replace

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback, Named
from ..common.messages import Message
from ..common.public import public
from ..data.ensemble import Ensemble, Stack
from ..data.maps import MOST_LIKELY
from ..formats.stored import Output
from ..reservoir.geomechanics.properties import POSSIBLE_SOLIDS, FaciesProperty, RockProperty
from ..reservoir.geomechanics.quantities import sample_of_values
from ..reservoir.geomechanics.rock import Property, Rock, porosity_factor
from ..stats.distributions import DistributionsLike, parse_distributions
from .arguments import Choice, chosen
from .compaction import as_load, load_amounts
from .rock_facies import FaciesStrength, facies_rocks
from .rock_options import RockLike, RockOptions, as_rock, is_percent, with_strength
from .stacks import StackLike, derived_ensemble, opened_stack, stack_to_derive_from


@public
def geomechanics(
    porosity: StackLike,
    property: Choice = "ucs",
    *,
    rock: RockLike = None,
    porosity_unit: str | None = None,
    strength: Choice = "rock",
    static: Choice = "dynamic",
    scatter: float | None = None,
    thickness: float | None = None,
    thickness_unit: str | None = None,
    facies: StackLike | None = None,
    facies_strength: FaciesStrength = None,
    distributions: DistributionsLike = None,
    seed: int = 1,
    output: Output = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> Ensemble:
    """Turn each realization of porosity into a rock property, with the scatter of real rock about its relation.

    The relations are not linear, so summarize afterward.

    Parameters
    ----------
    porosity : Ensemble, Maps or path
        Of finished maps, only the median or the estimate is used.
    property : "ucs", "m", "k", "g", "e", "poisson", "cm", "biot" or "cp"
        Strength in MPa, a modulus in GPa, Poisson's ratio, the compaction coefficient in 1/MPa, Biot's coefficient, or
        pore compressibility in 1/MPa.
    rock : Rock or path, optional
        From `calibrate_rock`. By default the constants of Gutiérrez-García, for one tight reservoir in Mexico.
    porosity_unit : "fraction" or "percent", optional
        By default values above 1 are taken as percent.
    strength : "rock", "sandstone", "carbonate" or "shale"
        The relation for UCS: the rock's own, or a published one.
    static : "dynamic", "general", "sand", "shale" or "rock"
        The moduli: dynamic, static by one of Lacy's three relations, or static by the rock's own ratio.
    scatter : float, optional
        The standard deviation of the logarithm in each cell, or 0 for none. By default the rock's, if it has one.
    thickness, thickness_unit : optional
        Of all the layers together, as for `compaction`, where they have none of their own. It scales the scatter.
    facies : Ensemble, Maps or path, optional
        On the same grid. Each facies takes its own rock, where `rock` has one of that name.
    facies_strength : text or mapping, optional
        The `strength` of some facies, by name or code, such as "1=sandstone; 2=shale".
    distributions : text or mapping, optional
        For SOLID_M, SOLID_K and SOLID_G, such as "SOLID_K=normal(37, 3)". Each realization draws one value.
    seed : int
        Of the scatter and those draws. With one seed, the properties of a realization belong together.
    output : path, optional
        A GeoTIFF to stream the result to, in place of holding it in memory.

    Returns
    -------
    Ensemble
        Of the same shape.
    """
    options = RockOptions.of(static, scatter, seed, parse_distributions(distributions, POSSIBLE_SOLIDS, feedback))
    rock, wanted = options.centered(as_rock(rock)), Property(chosen(property, Property.__members__))
    if facies is None and facies_strength:
        raise InputError("FACIES_STRENGTH needs the facies. Give their stack as FACIES.")
    with stack_to_derive_from(porosity, ("median", "estimate"), feedback) as stack, ExitStack() as files:
        if stack.run.get("unit"):
            raise InputError(
                "The input holds {field}, not porosity. Choose a porosity stack.", field=stack.run.get("field")
            )
        sample = sample_of_values(stack)
        factor = porosity_factor(sample, is_percent(porosity_unit), feedback, stack.run)
        options = _for_one_map(options, rock, stack, feedback) if stack.realizations == 1 else options
        ratios, height = options.solid_ratios(stack.realizations), None
        if any(each.scatter and options.scatter.applies_to(each) for each in (rock, *dict(rock.facies).values())):
            load = as_load(load_amounts(None, thickness, None), thickness_unit, stack.crs, stack.run, feedback)
            height = load.spanned(stack.grid)

        def of_rock(own: Rock, porosities: Array, name: str = "") -> RockProperty:
            plain = RockProperty(stack, own, wanted, factor, options.static, None, ratios)
            told = Named(feedback, 0, 0, name) if name else feedback
            options.check(own, [wanted], porosities, told)
            return replace(plain, scatter=options.scatter_in(stack, own, height, told, name))

        derived: RockProperty | FaciesProperty
        if facies is None:
            if rock.facies:
                feedback.note(Message("No facies were given, so every cell takes the rock of all the samples."))
            typical = float(np.median(sample)) if stack.data_median is None else stack.data_median
            derived = of_rock(with_strength(rock, strength, factor * typical), factor * sample)
        else:
            kinds = files.enter_context(opened_stack(facies, [MOST_LIKELY]))
            found = facies_rocks(kinds, stack, factor, rock, strength, facies_strength, feedback)
            derived = FaciesProperty(kinds, {code: of_rock(own, values, name) for name, code, own, values in found})
        run = {**derived.describe(stack.run), **options.describe()}
        return derived_ensemble(stack, derived.realization, stack.grid, run, output, feedback)


def _for_one_map(options: RockOptions, rock: Rock, stack: Stack, feedback: Feedback) -> RockOptions:
    """Keep random draws off a single map, where they would pass for geology, unless SCATTER asks for them."""
    if options.solids:
        raise InputError("DISTRIBUTIONS needs realizations to draw for, and the input is one map. Simulate porosity.")
    if options.scatter.deviation:
        feedback.warn(Message("The input is one map, so the result holds one random draw of the scatter."))
        return options
    if options.scatter.applies_to(rock):
        feedback.warn(Message("The input is one map, so the rock's scatter is left out. Give the realizations for it."))
    return replace(options, scatter=options.scatter._replace(deviation=0.0))

"""Where each layer of a grid lies in depth: from its own Z, or from a top, a base and a thickness."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from typing import Callable

import numpy as np

from ...common.arrays import Array, fixed_subsample
from ...common.errors import InputError
from ...common.feedback import Feedback
from ...common.messages import Message, first_few, readable_number
from ...data.natural_zero import ELEVATION
from ..geomechanics.quantities import has_own_thickness
from ..logs.curves import meters_in_name
from ..logs.units import unit_name
from ..logs.zones import Zone
from .aligned import SURFACES, AlignedInputs

_PARTS = ("TOP", "BASE", "THICKNESS")
_FEW_CELLS = 0.05
_DEPTH = "depth|tvd|prof"


def vertical_meters(inputs: AlignedInputs, chosen: float | None, map_meters: float, feedback: Feedback) -> float:
    """Find the unit of thickness and Z. On a map in feet either unit is likely, so none is guessed.

    Parameters
    ----------
    inputs : AlignedInputs
        Their fields' names may end in a unit.
    chosen : float or None
        The meters in the unit that the user chose.
    map_meters : float
        The meters in the map's unit.

    Returns
    -------
    float
        The meters in the vertical unit.
    """
    parts = [name for name in (*_PARTS, "CONTACT") if name in inputs]
    names = [inputs.z_field if has_own_thickness(inputs.grid) else "", *map(inputs.title_of, parts)]
    named = {name: meters for name in names if (meters := meters_in_name(name))}
    if len(set(named.values())) > 1:
        raise InputError("The fields {names} are in different units. Bring them to one.", names=first_few(named))
    if chosen is None and not named and abs(map_meters - 1) > 1e-6:
        raise InputError("The map is not in meters, so choose the unit of thickness and Z (THICKNESS_UNIT).")
    meters = chosen or next(iter(named.values()), 1.0)
    if named and meters not in named.values():
        feedback.warn(Message("The name {name} suggests another unit than the one chosen.", name=first_few(named)))
    unnamed = [name for name in parts if not meters_in_name(inputs.title_of(name))]
    if chosen is None and unnamed and not math.isclose(meters, map_meters, rel_tol=1e-4):
        raise InputError(
            "The name {name} tells its unit, and nothing tells that of {others}. They must all be in one unit: choose "
            "it (THICKNESS_UNIT).",
            name=first_few(named),
            others=first_few(unnamed),
        )
    feedback.note(Message("Thickness and Z are in {unit}.", unit=unit_name(meters)))
    return meters


class Geometry:
    """The depths of a grid's layers, from their own Z or from the inputs TOP, BASE and THICKNESS.

    Level layers keep their own Z, and are cut by the top and the base. Others share the thickness equally.

    Parameters
    ----------
    inputs : AlignedInputs
    downward : float or None
        1 if Z is a depth, -1 if an elevation, and None to tell from the inputs. The attribute holds the outcome.
    needs_depths : bool
        Whether it matters how deep the rock lies. Otherwise only the thickness of the layers counts.
    """

    def __init__(self, inputs: AlignedInputs, downward: float | None, needs_depths: bool, feedback: Feedback) -> None:
        self._inputs, grid = inputs, inputs.grid
        given = [name for name in _PARTS if name in inputs]
        has_surface = "TOP" in inputs or "BASE" in inputs
        self._is_level = _is_level(inputs)
        if len(given) == 3:
            raise InputError("Give two of the top, the base and the thickness. The third follows from them.")
        if not self._is_level:
            grid.require_one_slice()
            if "THICKNESS" not in inputs and len(given) < 2:
                raise InputError("Give the thickness, or the top and the base, each as a number or a raster.")
            if needs_depths and not has_surface:
                raise InputError("This needs to know how deep the rock lies. Give the top, as a number or a raster.")
        self._warn_of_layers(feedback)
        if has_own_thickness(grid) and given:
            feedback.note(
                Message("The layers keep their Z, and the top and the base cut them.")
                if self._is_level
                else Message("With no top or base, the layers are stretched or squeezed to fill the thickness.")
            )
        is_signed = needs_depths or ("BASE" in inputs and "TOP" in inputs) or (self._is_level and has_surface)
        self.downward = downward or (_direction(inputs, feedback) if is_signed else 1.0)
        if is_signed:
            feedback.note(Message("Z is a depth.") if self.downward > 0 else Message("Z is an elevation."))
        self._check(feedback)

    def depths(self, realization: int, moved: Callable[[Array], Array] = np.asarray) -> tuple[Array, Array]:
        """Compute the depth of each layer's top and base, positive down, in the unit of Z.

        Parameters
        ----------
        realization : int
            From 0.
        moved : callable, optional
            Takes a map from the cell centers to other places, such as corners.

        Returns
        -------
        upper, lower : ndarray
            They broadcast to (layers, rows, columns), or to those other places.
        """
        return self._layers_between(*self._zone(self._inputs.at(realization, _PARTS), moved), 1)

    def _layers_between(self, top: Array, base: Array, parts: int) -> tuple[Array, Array]:
        """Compute the depths as `depths` does, with each layer divided into equal parts."""
        grid = self._inputs.grid
        if self._is_level:
            thickness = grid.layer_thickness / parts
            within = thickness * (np.arange(parts) - (parts - 1) / 2)
            centers = self.downward * np.add.outer(grid.layer_centers, within).reshape(-1, 1, 1)
            ends = centers - thickness / 2, centers + thickness / 2
            upper, lower = (np.minimum(np.maximum(end, top), base) for end in ends)
            return upper, lower
        levels = top + (base - top) * np.linspace(0, 1, grid.layers * parts + 1)[:, None, None]
        return levels[..., :-1, :, :], levels[..., 1:, :, :]

    def thickness(self, realization: int, upright: Array | None) -> Array:
        """Compute the thickness of rock in each layer, above any contact, in the unit of Z.

        Parameters
        ----------
        realization : int
            From 0.
        upright : ndarray, (layers, parts, rows, columns), or None
            For blocks, the share of each part of each layer that is filled.

        Returns
        -------
        ndarray
            It broadcasts to (layers, rows, columns).
        """
        return self.thickness_of(self._inputs.at(realization, SURFACES), upright)

    def thickness_of(self, values: Mapping[str, Array], upright: Array | None) -> Array:
        """Compute `thickness` from the inputs' values, which may have a first axis of realizations."""
        contact, (top, base) = values.get("CONTACT"), self._zone(values)

        def between(top: Array, base: Array, parts: int) -> Array:
            upper, lower = self._layers_between(top, base, parts)
            return np.maximum((lower if contact is None else np.minimum(lower, self.downward * contact)) - upper, 0)

        whole = between(top, base, 1)
        if upright is None:
            return whole
        if self._is_level:  # surfaces most likely emptied the cells, and must not cut them from the block again
            top, base = (
                each if each.shape[-2:] == (1, 1) else np.full((1, 1, 1), far)
                for each, far in ((top, -np.inf), (base, np.inf))
            )
        parts = between(top, base, upright.shape[1])
        parts = parts.reshape(*parts.shape[:-3], *upright.shape[:2], *parts.shape[-2:])
        return np.minimum(whole, (upright * parts).sum(axis=-3))

    def is_cut_by_contact(self, values: Mapping[str, Array], known: Array) -> bool:
        """Tell whether any rock in the `known` cells lies below a contact, for values as `thickness_of` takes."""
        if "CONTACT" not in values:
            return False
        lower = self._layers_between(*self._zone(values), 1)[1]
        contact = (self.downward * values["CONTACT"]).reshape(-1, *values["CONTACT"].shape[-3:])
        if lower.ndim == 3:  # one comparison serves all the draws
            contact = contact.min(axis=0)
        return bool((known & (lower > contact)).any())

    def _surfaces(
        self, values: Mapping[str, Array], moved: Callable[[Array], Array] = np.asarray
    ) -> tuple[Array, Array]:
        top, base, thickness = (
            moved(values[name].astype(float)) * sign if name in values else None
            for name, sign in zip(_PARTS, (self.downward, self.downward, 1))
        )
        if thickness is not None:
            if base is not None:
                return base - thickness, base
            top = np.zeros((1, 1, 1)) if top is None else top
            return top, top + thickness
        infinite = np.full((1, 1, 1), np.inf)
        return -infinite if top is None else top, infinite if base is None else base

    def _zone(self, values: Mapping[str, Array], moved: Callable[[Array], Array] = np.asarray) -> tuple[Array, Array]:
        top, base = self._surfaces(values, moved)
        return top, np.maximum(base, top)

    def _warn_of_layers(self, feedback: Feedback) -> None:
        grid = self._inputs.grid
        if grid.z_min is not None and not has_own_thickness(grid) and grid.layers * grid.layer_thickness < 0.9:
            feedback.warn(
                Message(
                    "The layers span {span} of the zone, and are stretched over all of it. Simulate from Z 0 to 1.",
                    span=readable_number(grid.layers * grid.layer_thickness, 2),
                )
            )

    def _check_order(self, cases: list[dict[str, Array]], feedback: Feedback) -> None:
        """Refuse a base that is above its top as a rule, and warn of draws that put it there."""
        inputs, names = self._inputs, ("TOP", "BASE")
        gaps = self.downward * np.array([case["BASE"] - case["TOP"] for case in cases])
        below, above = np.count_nonzero(gaps > 0), np.count_nonzero(gaps < 0)
        # A level plane may cut off all but the tip of a surface.
        if above and below <= (_FEW_CELLS * above if all(name in inputs.stacks for name in names) else 0):
            raise InputError(
                "The base is above the top in {share:.0f} % of the cells, with Z as {direction}. Check whether the two "
                "are swapped, and the direction of Z (Z_DIRECTION).",
                share=100 * above / np.count_nonzero(~np.isnan(gaps)),
                direction=Message("a depth") if self.downward > 0 else Message("an elevation"),
            )
        if any(name in inputs.draws for name in names) and not any(name in inputs.stacks for name in names):
            top, base = self._surfaces(inputs.at(slice(0, None), names))
            if share := float(np.mean(base < top)):
                feedback.warn(
                    Message(
                        "The base is drawn above the top in {share:.2g} % of the realizations, which then hold no "
                        "rock. Give the top and the thickness.",
                        share=100 * share,
                    )
                )

    def _check(self, feedback: Feedback) -> None:
        inputs = self._inputs
        # Several realizations, since any one of them may cross.
        cases = [{name: inputs.typical(name) for name in _PARTS if name in inputs}]
        if inputs.has_ensembles:
            cases += [inputs.at(int(index), _PARTS) for index in fixed_subsample(inputs.realizations, 4)]
        if "TOP" in inputs and "BASE" in inputs:
            self._check_order(cases, feedback)
        top, base = self._surfaces(cases[0])
        upper, lower = self._layers_between(*self._zone(cases[0]), 1)
        if not any(np.less(*self._layers_between(*self._zone(case), 1)).any() for case in cases):
            if self._is_level and (base > top).any():
                raise InputError(
                    "No layer lies between the top and the base. If the stack's Z is a stratigraphic position, "
                    "bring it to true depth first (truedepth). Otherwise check the signs and units."
                )
            raise InputError("The thickness is nowhere above 0. Check it, or the top, the base and the direction of Z.")
        if crossed := np.count_nonzero(base < top):
            feedback.warn(Message("Cells with a negative thickness, taken as 0: {count:,}.", count=crossed))
        if self._is_level and np.isfinite(base - top).any() and (base > top).any():
            share = np.nansum(lower - upper) / np.nansum(np.maximum(base - top, 0))
            if share < 0.98:
                feedback.warn(
                    Message(
                        "The layers hold {share:.0f} % of the rock between the top and the base.", share=100 * share
                    )
                )


def _direction(inputs: AlignedInputs, feedback: Feedback) -> float:
    """Infer the direction of Z: 1 for a depth, or -1 for an elevation."""
    if "TOP" in inputs and "BASE" in inputs:
        zone = Zone(inputs.typical("TOP"), inputs.typical("BASE"))
        zone.warn_of_opposite_signs(feedback)
        # Depths are positive, so a negative "depth" is an elevation.
        if all(re.search(_DEPTH, inputs.title_of(name).casefold()) for name in ("TOP", "BASE")) and (
            np.nanmin(zone.base) > 0
        ):
            return 1.0
        if zone.downward < 0 and np.nanmin(zone.base) > 0:
            feedback.warn(
                Message("The top's Z is the greater, so both are taken as elevations. If not, they are swapped.")
            )
        return zone.downward
    filled = inputs.stacks["CONTACT"].run.get("closure") if "CONTACT" in inputs.stacks else None
    if isinstance(filled, dict):  # spill levels hold rock only in the direction that they were filled in
        return -1.0 if filled.get("z_direction") == "elevation" else 1.0
    surface = next((name for name in ("TOP", "BASE") if name in inputs), None)
    values = inputs.sample(surface) if surface else inputs.grid.layer_centers
    return surface_direction(inputs.field_of(surface) if surface else inputs.z_field, values, feedback)


def surface_direction(field: str, values: Array, feedback: Feedback) -> float:
    """Infer the direction of Z from one surface's name and values: 1 for a depth, or -1 for an elevation."""
    name = field.casefold()
    if ELEVATION.search(name) or np.median(values) < 0:
        return -1.0
    if not re.search(_DEPTH, name):
        feedback.warn(Message("Z is taken as a depth. If it is an elevation, say so (Z_DIRECTION)."))
    return 1.0


def _is_level(inputs: AlignedInputs) -> bool:
    return has_own_thickness(inputs.grid) and [name for name in _PARTS if name in inputs] != ["THICKNESS"]


def is_upside_down(inputs: AlignedInputs, downward: float | None, feedback: Feedback) -> bool:
    """Tell whether layer 1 is the deepest. `downward` is as for `Geometry`."""
    return _is_level(inputs) and (downward or _direction(inputs, feedback)) < 0

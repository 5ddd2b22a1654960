"""How much of a volume lies outside the wells, and whether the wells and the map close its trap."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from typing import Any

import numpy as np
from scipy import ndimage

from ...common.arrays import Array
from ...common.feedback import Feedback
from ...common.messages import Message, first_few
from ...data.drilled_area import DrilledArea
from ...data.ensemble import Stack
from ...data.grid import Grid
from ...formats.crs import reprojected
from .aligned import AlignedInputs
from .areas import Polygon, shared_areas
from .blocks import Filling
from .quantities import VolumeQuantity

_LARGE_SHARE = 0.6  # 20 wells at random leave about 0.4 of their own map outside
_LARGE_SHARE_OF_OPEN_TRAP = 0.2  # wells are drilled on the highs, so the flanks are lower than they suggest
_LIKELY = 0.7  # far from the wells the chance of rock above the contact may near 0.5 from doubt alone
_CHANCE_ON_CLOSED_OUTLINE = 1 / 3  # at most, on average: outer wells barely below the contact close nothing


class Extrapolation:
    """The part of the inputs' map that lies outside their wells.

    Parameters
    ----------
    inputs : AlignedInputs
    detail : Grid
        The grid that polygons are laid on, as `Filling.detail`.
    """

    def __init__(self, inputs: AlignedInputs, detail: Grid) -> None:
        self._inputs, self._detail = inputs, detail
        # A number or a plain raster is taken as certain, so it needs no wells.
        self._areas = {
            name: _placed_area(stack, inputs.crs)
            for name, stack in inputs.stacks.items()
            if stack.realizations > 1 or stack.statistic or DrilledArea.of_run(stack.run)
        }

    def sources(self, names: Iterable[str]) -> tuple[str, ...]:
        """Select the inputs that were mapped from wells. Where none of `names` was, all others stand in."""
        return tuple(name for name in names if name in self._areas) or tuple(self._areas)

    def outside(self, sources: Sequence[str], grid: Grid | None = None) -> Array | None:
        """Compute each cell's share outside the wells of any source, flat, or give None if that is not known.

        The cells are those of `grid`, by default the detail.
        """
        grid, areas = grid or self._detail, [area for name in sources if (area := self._areas[name])]
        if not areas or len(areas) < len(sources):
            return None
        inside = np.min([_covered(grid, [[area.outline]] if len(area.outline) else []) for area in areas], axis=0)
        return np.where(inside > 1 - 1e-9, 0, 1 - inside).ravel()

    def report(
        self,
        share: float,
        sources: Sequence[str],
        chances: Array | None,
        polygons: Sequence[Polygon],
        feedback: Feedback,
    ) -> None:
        """Warn of a large share outside the wells, and of a trap that the map does not close.

        Parameters
        ----------
        share : float
            Of the headline volume, or NaN.
        sources : sequence of str
            The inputs that it was measured for.
        chances : ndarray, (rows, columns), or None
            With a contact, the share of the realizations in which each cell adds rock to the total.
        polygons : sequence of Polygon
            Those of the total, if any.
        """
        if lacking := [name for name, area in self._areas.items() if area is None]:
            feedback.note(
                Message(
                    "The share outside the wells is unknown for {names}, for want of a record of where they are. "
                    "Stacks from release 0.1.0, from other programs or with no wells have none.",
                    names=first_few(lacking),
                )
            )
        is_bounded = any(area.is_bounded for area in self._areas.values() if area)
        surface = "TOP" if "TOP" in self._inputs else "BASE"  # the one that gives the top its shape
        structure = [surface] if surface in self._areas else []
        is_large, unguided = share >= _LARGE_SHARE, self._unguided(sources)
        if chances is not None:
            likely = chances >= _LIKELY
            if (likely & _open_edge(self._inputs, polygons)).any():
                _warn_of_edge(
                    self._widening(structure), self._unguided(structure), is_bounded, bool(polygons), feedback
                )
            if structure and likely.any() and self._surround(sources, chances):
                _note_surrounded(share, feedback)
                return
            if self._unguided(structure) and likely.any() and not self._surround(structure, chances):
                is_large, unguided = share >= _LARGE_SHARE_OF_OPEN_TRAP, structure
        if is_large:
            has_surface = surface in self._inputs.stacks and not self._unguided(structure)
            # Of fields that are simulated together, only the top can take a raster.
            to_guide = [name for name in unguided if name == surface or "together" not in self._inputs.stacks[name].run]
            _warn_of_share(share, unguided, [] if has_surface else to_guide, is_bounded or bool(polygons), feedback)

    def _widening(self, structure: Sequence[str]) -> Message:
        """Say how to get a wider map. `structure` names the top or the base, if it was mapped from wells."""
        if not self._areas:
            return Message("Give rasters that reach farther.")
        if not structure or self._unguided(structure):
            return Message("Simulate a wider map, with a larger EXTENT.")
        return Message(
            "Simulate a wider map, with a larger EXTENT or with the seismic surface as TEMPLATE (“Copy the grid of”). "
            "It cannot reach past that surface."
        )

    def _surround(self, sources: Sequence[str], chances: Array) -> bool:
        """Tell whether the sources' wells are known to surround the trap, and to find it closed along their outline."""
        if (shares := self.outside(sources, self._inputs.grid)) is None:
            return False
        outside = shares.reshape(chances.shape) > 0.5
        along = chances[outside & ndimage.binary_dilation(~outside)]
        return bool((chances[outside] < _LIKELY).all() and along.sum() <= _CHANCE_ON_CLOSED_OUTLINE * along.size)

    def _unguided(self, names: Iterable[str]) -> list[str]:
        """Select the inputs that no raster guided. Stacks with no drilled area still record a secondary raster."""
        return [
            name
            for name in names
            if not (area.is_guided if (area := self._areas[name]) else self._inputs.stacks[name].run.get("secondary"))
        ]


class OutsideSums:
    """Each quantity's sum outside the wells, in each region and over the realizations."""

    def __init__(self, extrapolation: Extrapolation, filling: Filling, on_detail: Any) -> None:
        self._outside, self._filling, self._on_detail = cache(extrapolation.outside), filling, on_detail
        self._areas = lru_cache(maxsize=8)(self._areas_outside)
        self._sums: dict[VolumeQuantity, Array] = {}

    def _areas_outside(self, sources: tuple[str, ...], realization: int) -> Any:
        return self._filling.areas(self._on_detail, realization, self._outside(sources))

    def add(self, quantity: VolumeQuantity, sources: tuple[str, ...], realization: int, amounts: Array) -> None:
        """Add one realization's `amounts` for each square unit, (cells,), outside the wells of the `sources`."""
        if self._outside(sources) is not None:
            areas = self._areas(sources, realization if self._filling.varies else 0)
            self._sums[quantity] = self._sums.get(quantity, 0) + areas @ amounts

    def shares(self, totals: dict[VolumeQuantity, Array]) -> dict[VolumeQuantity, Array]:
        """Divide the sums by those of `totals`, (realizations, regions), to give `Volumes.outside`."""
        found = {}
        for quantity, values in totals.items():
            whole = values.sum(axis=0)
            found[quantity] = np.clip(self._sums.get(quantity, np.nan) / np.where(whole > 0, whole, np.nan), 0, 1)
            if quantity.name == "tonnage":
                found[VolumeQuantity("grade", "", quantity.cutoff)] = found[quantity]
        return found


def _placed_area(stack: Stack, crs: str) -> DrilledArea | None:
    """Read a stack's drilled area with its outline as a closed ring in `crs`, or give None if it cannot be placed."""
    if (area := DrilledArea.of_run(stack.run)) is None:
        return None
    (west, south, east, north), now = area.extent, stack.grid.extent
    # Where the map starts as it did, any other CRS was assigned to it, and nothing has moved.
    made_in = stack.crs if (west, north) == (now.west, now.north) else area.crs or stack.crs
    corners = reprojected(np.array([[west, south], [east, south], [east, north], [west, north]]), made_in, stack.crs)
    if not ((corners.min(axis=0) < now[2:]) & (corners.max(axis=0) > now[:2])).all():
        return None
    if len(area.outline) == 0:
        return area
    # With points along the sides, which another CRS may bend.
    ring, places = np.vstack([area.outline, area.outline[:1]]), np.arange(8 * len(area.outline) + 1) / 8
    points = np.column_stack([np.interp(places, np.arange(len(ring)), axis) for axis in ring.T])
    points = reprojected(reprojected(points, made_in, stack.crs), stack.crs, crs)
    return area._replace(outline=points) if np.isfinite(points).all() else None


def _covered(grid: Grid, polygons: Sequence[Polygon]) -> Array:
    """Compute the share of each cell that polygons cover, (rows, columns)."""
    areas = shared_areas(grid, polygons).toarray().reshape(grid.rows, grid.columns)
    return areas / (grid.cell_width * grid.cell_height)


def _open_edge(inputs: AlignedInputs, polygons: Sequence[Polygon]) -> Array:
    """Mark the outermost cells with values, (rows, columns), where no polygon ends the volume before the map does."""
    grid = inputs.grid
    beyond = ~np.pad(ndimage.binary_fill_holes(inputs.known(0).any(axis=0)), 1)
    if polygons:
        corner = grid.west - grid.cell_width, grid.north + grid.cell_height
        wider = Grid(*corner, grid.cell_width, grid.cell_height, grid.columns + 2, grid.rows + 2)
        beyond &= _covered(wider, polygons) > 0.5
    return ndimage.binary_dilation(beyond)[1:-1, 1:-1]


def _warn_of_share(
    share: float, unguided: Sequence[str], to_guide: Sequence[str], is_limited: bool, feedback: Feedback
) -> None:
    """Warn of a large share, and name the remedies that are left: a raster for those `to_guide`, and polygons."""
    if not unguided:
        advice = Message("It is only as good as the raster that guided them.")
    elif not to_guide:
        advice = Message("Nothing but the wells tells of {names}.", names=first_few(unguided))
    else:
        advice = Message(
            "Simulate {names} with a seismic surface or attribute as the guide (SECONDARY).", names=first_few(to_guide)
        )
    (feedback.note if is_limited and not unguided else feedback.warn)(
        Message(
            "{share:.0f} % of the volume lies outside the wells, where the maps are extrapolated and P90 to P10 may "
            "miss the truth. {advice}{limit}",
            share=100 * share,
            advice=advice,
            limit="" if is_limited else Message(" An outline in POLYGONS keeps the volume near the wells."),
        )
    )


def _note_surrounded(share: float, feedback: Feedback) -> None:
    if share >= _LARGE_SHARE_OF_OPEN_TRAP:
        feedback.note(
            Message(
                "The wells surround the trap. The {share:.0f} % of the volume outside them is in highs that only some "
                "realizations have. Polygons around the trap alone leave those out.",
                share=100 * share,
            )
        )


def _warn_of_edge(
    widening: Message, unguided: Sequence[str], is_bounded: bool, has_polygons: bool, feedback: Feedback
) -> None:
    if is_bounded:
        feedback.note(Message("The trap reaches the map's boundary, which is taken to close it."))
        return
    feedback.warn(
        Message(
            "The trap reaches the edge of the map, so the volume depends on where the map ends. {widening} "
            "{remedy}{guide}",
            widening=widening,
            remedy=Message("Or end the polygons within the map.")
            if has_polygons
            else Message("Or close the trap with an outline in POLYGONS."),
            guide=Message(
                " Simulating {names} with a seismic surface as the guide (SECONDARY) would show where the trap closes.",
                names=first_few(unguided),
            )
            if unguided
            else "",
        )
    )

"""Export of stacks to a flow simulator, as GRDECL."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

import numpy as np
from scipy import ndimage

from ...common.arrays import Array
from ...common.errors import InputError
from ...common.feedback import Feedback, Quiet
from ...common.messages import Message, first_few
from ...data.units import FOOT
from ...formats import text_grids
from .aligned import AlignedInputs
from .blocks import Filling
from .export import opened_for_numbers, property_names
from .fractions import fraction_factor
from .geometry import Geometry
from .keywords import FRACTIONS, IN_GRID

_UNITS = {1.0: "METRES", FOOT: "FEET"}


def export_grdecl(
    path: Path,
    inputs: AlignedInputs,
    realization: int,
    keywords: Mapping[str, str],
    geometry: Geometry,
    multipliers: Array | None,
    meters: tuple[float, float],
    flipped: bool,
    feedback: Feedback,
) -> None:
    """Write one realization as a GRDECL corner-point grid, with its active cells and its properties.

    Parameters
    ----------
    path : Path
    inputs : AlignedInputs
    realization : int
        From 0.
    keywords : mapping of str
        That of each property to write, by its name.
    geometry : Geometry
    multipliers : ndarray or None
        From `pore_multipliers`.
    meters : tuple of float
        The meters in the map's unit and in the vertical one. Depths are written in the map's.
    flipped : bool
        Whether the first layer is the deepest, so that the layers are written in reverse.
    """
    grid, map_meters = inputs.grid, round(meters[0], 4)  # the survey foot is a foot here
    if map_meters not in _UNITS:
        raise InputError("A GRDECL grid is in meters or feet. Make the stack in such a CRS.")
    if outside_grid_section := [each for each in keywords.values() if each not in IN_GRID]:
        feedback.warn(
            Message(
                "A simulator does not take {names} in its GRID section. For a deck, export those apart, with "
                "PROPERTIES_ONLY.",
                names=first_few(outside_grid_section),
            )
        )
    upper, lower = (
        np.broadcast_to(depths * (meters[1] / map_meters), (grid.layers, grid.rows + 1, grid.columns + 1))
        for depths in geometry.depths(realization, at_corners)
    )
    active = inputs.known(realization) & (_mean_of_corners(lower - upper) > 0)
    active &= multipliers is None or multipliers > 0
    arrays = {"ACTNUM": active.astype(np.int64), **_properties(inputs, realization, keywords, active, feedback)}
    _add_multipliers(arrays, multipliers, active, feedback)
    order = slice(None, None, -1 if flipped else 1)
    with opened_for_numbers(path, grid.cell_count * (len(arrays) + 8)) as file:
        text_grids.write_grdecl_heading(file, grid)
        text_grids.write_corner_points(file, grid, upper[order], lower[order], _UNITS[map_meters], feedback)
        text_grids.write_keywords(file, {keyword: values[order] for keyword, values in arrays.items()}, feedback)
    feedback.note(Message("The grid is in {unit}, and so are its depths.", unit=_UNITS[map_meters]))


def export_properties(
    path: Path,
    inputs: AlignedInputs,
    realization: int,
    keywords: Mapping[str, str],
    multipliers: Array | None,
    flipped: bool,
    feedback: Feedback,
) -> None:
    """Write one realization as GRDECL with no geometry, in the order of cells that `export_grdecl` has.

    Parameters
    ----------
    path, inputs, realization, keywords, multipliers, flipped
        As for `export_grdecl`.
    """
    arrays = _properties(inputs, realization, keywords, inputs.known(realization), feedback)
    if any(each in IN_GRID for each in keywords.values()):  # or the file is for a section that takes no MULTPV
        _add_multipliers(arrays, multipliers, inputs.known(realization), feedback)
    with opened_for_numbers(path, inputs.grid.cell_count * len(arrays)) as file:
        text_grids.write_grdecl_heading(file, inputs.grid)
        text_grids.write_keywords(
            file, {key: values[:: -1 if flipped else 1] for key, values in arrays.items()}, feedback
        )


def pore_multipliers(
    inputs: AlignedInputs, summed: AlignedInputs, realization: int, geometry: Geometry | None, feedback: Feedback
) -> Array:
    """Compute the rock that volumes count in each exported cell, as a share of the cell, where some input has blocks.

    Parameters
    ----------
    inputs, summed : AlignedInputs
        The same inputs, on the exported grid and on the one that volumes are summed on.
    realization : int
        From 0.
    geometry : Geometry or None
        That of `inputs`. With None, the cells are taken to be of an even thickness.

    Returns
    -------
    ndarray, (layers, rows, columns)
    """
    filling = Filling(summed)
    upright, cells = filling.upright(realization), np.ones(1)
    rock = cells if upright is None else upright.mean(axis=1)
    if geometry:
        rock = Geometry(summed, geometry.downward, False, Quiet(feedback)).thickness(realization, upright)
        upper, lower = geometry.depths(realization, at_corners)
        corners = (inputs.grid.layers, inputs.grid.rows + 1, inputs.grid.columns + 1)
        cells = _mean_of_corners(np.broadcast_to(lower - upper, corners))
    held = filling.mean_thickness(np.where(summed.known(realization), rock, 0), inputs.grid, realization)
    if (lost := held[~(inputs.known(realization) & (cells > 0))].sum()) > 0.001 * held.sum():
        feedback.warn(
            Message(
                "{percent:.1f} % of the rock lies in blocks that are left inactive. Smaller blocks would keep more.",
                percent=100 * lost / held.sum(),
            )
        )
    return np.round(held / np.where(cells > 0, cells, np.inf), 7)


def _add_multipliers(arrays: dict[str, Array], multipliers: Array | None, active: Array, feedback: Feedback) -> None:
    if multipliers is not None and (count := np.count_nonzero(active & (np.abs(multipliers - 1) > 1e-6))):
        arrays["MULTPV"] = np.where(active, multipliers * arrays.get("MULTPV", 1), 1)
        feedback.note(Message("Cells whose pore volume MULTPV brings to what the blocks hold: {count:,}.", count=count))


def _properties(
    inputs: AlignedInputs, realization: int, keywords: Mapping[str, str], active: Array, feedback: Feedback
) -> dict[str, Array]:
    if not active.any():
        raise InputError("No cell has every property and some thickness. Check the extents and CRSs.")
    names = property_names(inputs)
    if lost := np.count_nonzero(~np.isnan(inputs.get(names[0], realization)) & ~inputs.known(realization)):
        feedback.warn(Message("Cells left inactive for lacking another input: {count:,}.", count=lost))
    feedback.note(
        Message(
            "Cells: {columns} × {rows} × {layers}, of which {count:,} are active. The others hold 0.",
            columns=inputs.grid.columns,
            rows=inputs.grid.rows,
            layers=inputs.grid.layers,
            count=np.count_nonzero(active),
        )
    )
    return {
        keyword: np.where(active, _for_simulator(inputs, name, keyword, realization, feedback), 0)
        for name, keyword in keywords.items()
    }


def _for_simulator(inputs: AlignedInputs, name: str, keyword: str, realization: int, feedback: Feedback) -> Array:
    """Convert a property to what its keyword takes: whole numbers, fractions, or permeabilities of 0 or more."""
    values = np.nan_to_num(inputs.get(name, realization))
    if inputs.stacks[name].categories or keyword.endswith("NUM"):
        if (values != np.rint(values)).any():
            raise InputError("{keyword} takes whole numbers. Choose a stack of facies or regions.", keyword=keyword)
        if keyword.endswith("NUM") and (inputs.get(name, realization) < 1).any():
            feedback.warn(
                Message("Simulators number regions from 1, and {keyword} holds a lower one.", keyword=keyword)
            )
        return values.astype(np.int64)
    if keyword in FRACTIONS:
        values = values * fraction_factor(keyword, inputs.sample(name), feedback, inputs.stacks[name].run)
    highest = 1 if keyword in FRACTIONS else np.inf
    if keyword in FRACTIONS or keyword.startswith("PERM"):
        if count := np.count_nonzero((values < 0) | (values > highest)):
            feedback.warn(
                Message("Impossible values of {keyword}, cut to its limits: {count:,}.", keyword=keyword, count=count)
            )
        return np.clip(values, 0, highest)
    return values


def at_corners(values: Array) -> Array:
    """Interpolate a surface from cell centers to corners, (1, rows + 1, columns + 1). A constant is unchanged.

    Each corner takes the mean of its four cells, so that neighbors meet. A plane stays a plane right to the edge.
    """
    if values.size == 1:
        return values
    nearest = ndimage.distance_transform_edt(np.isnan(values), return_distances=False, return_indices=True)
    return _mean_of_corners(np.pad(values[tuple(nearest)], [(0, 0), (1, 1), (1, 1)], "reflect", reflect_type="odd"))


def _mean_of_corners(values: Array) -> Array:
    return (values[:, 1:, 1:] + values[:, 1:, :-1] + values[:, :-1, 1:] + values[:, :-1, :-1]) / 4

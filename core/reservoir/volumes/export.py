"""Export of stacks as Geo-EAS, ZMAP+ or Irap, and the choice of properties and realizations for any format."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TextIO

import numpy as np

from ...common.arrays import Array
from ...common.errors import InputError
from ...common.feedback import Feedback
from ...common.messages import Message
from ...formats import text_grids
from ...formats.staging import require_room
from ...formats.surfaces.irap import write_irap_ascii, write_irap_binary
from .aligned import SURFACES, AlignedInputs


def property_names(inputs: AlignedInputs) -> list[str]:
    """List the stacks that are not part of the geometry."""
    return [name for name in inputs.stacks if name not in SURFACES]


def titles_of(inputs: AlignedInputs, with_units: bool = False) -> list[str]:
    """Name each property by its field and any statistic, which leads if it is a probability or a deviation."""
    titles = []
    for name in property_names(inputs):
        statistic, field = inputs.stacks[name].statistic or "", inputs.field_of(name) or name
        run = inputs.stacks[name].run
        if with_units and (unit := run.get("unit") or run.get("field_unit")):
            field = f"{field} ({unit})"
        words = (statistic, field) if statistic.startswith(("P(", "stddev")) else (field, statistic)
        titles.append(" ".join(filter(None, words)))
    return titles


def chosen_realizations(
    inputs: AlignedInputs, number: int | None, takes_all: bool, feedback: Feedback
) -> Sequence[int]:
    """Choose the realizations to export.

    Parameters
    ----------
    inputs : AlignedInputs
    number : int or None
        The one asked for, from 1. None is the first, or all where the format takes all.
    takes_all : bool
        Whether the format holds many realizations.

    Returns
    -------
    sequence of int
        Indices from 0.
    """
    if number is None and takes_all:
        return range(inputs.realizations)
    index = 0 if number is None else number - 1
    if not 0 <= index < inputs.realizations:
        raise InputError(
            "The realization must be from 1 to {count}, not {value}.", count=inputs.realizations, value=number
        )
    for name in filter(inputs.varies, inputs.stacks):
        feedback.note(Message("{name}: realization {number}.", name=name, number=inputs.picks[name][index] + 1))
    return [index]


def opened_for_numbers(path: Path, numbers: int) -> TextIO:
    """Open a text file to write, if the disk has room for so many numbers."""
    require_room(path, 12 * numbers)
    return path.open("w", encoding="ascii", newline="\n")


def warn_of_whole_blocks(inputs: AlignedInputs, feedback: Feedback) -> None:
    """Warn of partly filled blocks, for a format that has no place for their share."""
    if count := max(np.count_nonzero(inputs.own_shares(name) < 1 - 1e-6) for name in inputs.stacks):
        feedback.warn(
            Message(
                "Blocks that cells fill only in part: {count:,}. Only GRDECL holds their share, so a volume from this "
                "file would be too large.",
                count=count,
            )
        )


def export_geoeas(
    path: Path,
    inputs: AlignedInputs,
    realizations: Sequence[int],
    titles: Sequence[str],
    with_coordinates: bool,
    feedback: Feedback,
) -> None:
    """Write realizations one after another as a Geo-EAS file, with a column for each property.

    Parameters
    ----------
    path : Path
    inputs : AlignedInputs
    realizations : sequence of int
        From 0.
    titles : sequence of str
        The name of each property's column.
    with_coordinates : bool
        Whether to add columns for the cell centers.
    """
    names, grid = property_names(inputs), inputs.grid
    null = text_grids.geoeas_null(min(inputs.sample(name).min() for name in names))

    def tables() -> Iterator[list[Array]]:
        for place, realization in enumerate(realizations):
            yield [inputs.get(name, realization) for name in names]
            feedback.progress((place + 1) / len(realizations))

    with opened_for_numbers(
        path, grid.cell_count * len(realizations) * (len(names) + (3 if with_coordinates else 0))
    ) as file:
        text_grids.write_geoeas(file, grid, titles, tables(), null, with_coordinates, feedback)
    feedback.note(Message("Realizations written: {count}. NoData is {null:g}.", count=len(realizations), null=null))


def export_zmap(
    path: Path, inputs: AlignedInputs, realization: int, layer: int | None, by_edges: bool, feedback: Feedback
) -> None:
    """Write one layer of one realization of a single property as ZMAP+.

    Parameters
    ----------
    path : Path
    inputs : AlignedInputs
    realization : int
        From 0.
    layer : int or None
        From 1. None will do only for a grid of one layer.
    by_edges : bool
        Whether the file's limits are the outer cells' edges, as opposed to their centers.
    """
    values, grid = _one_map(inputs, realization, layer, "ZMAP+"), inputs.grid
    with opened_for_numbers(path, 2 * grid.rows * grid.columns) as file:
        text_grids.write_zmap(file, grid, values, titles_of(inputs)[0], by_edges, feedback)
    if not by_edges:
        feedback.note(
            Message(
                "The file's limits are the outer cells' centers, as ZMAP+ defines them. QGIS and GDAL take them as "
                "edges, unless ZMAP_PIXEL_IS_POINT is TRUE. For those, choose the limits at the edges."
            )
        )


def export_irap(
    path: Path, inputs: AlignedInputs, realization: int, layer: int | None, binary: bool, feedback: Feedback
) -> None:
    """Write one layer, from 1, of one realization, from 0, as an Irap surface with a node at each cell's center."""
    values = _one_map(inputs, realization, layer, "Irap")
    require_room(path, (4 if binary else 16) * values.size)
    (write_irap_binary if binary else write_irap_ascii)(path, inputs.grid, values, feedback)


def _one_map(inputs: AlignedInputs, realization: int, layer: int | None, kind: str) -> Array:
    (name, *others), layers = property_names(inputs), inputs.grid.layers
    if others:
        raise InputError("Each {kind} file holds one map. Export each property by itself.", kind=kind)
    if not (layers == 1 if layer is None else 1 <= layer <= layers):
        raise InputError(
            "Each {kind} file holds one map. Choose the layer, from 1 to {count}.", kind=kind, count=layers
        )
    return inputs.get(name, realization)[(layer or 1) - 1]

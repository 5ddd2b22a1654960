"""Grids as the text that other programs read: ZMAP+, Geo-EAS and Eclipse's GRDECL."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from typing import TextIO

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import Feedback, stop_if_canceled
from ..common.version import VERSION
from ..compute.threads import slices
from ..data.grid import Grid

_LINES_AT_ONCE = 20_000
_ZMAP_NULL = 1e30


def plain_text(text: str) -> str:
    """Reduce text to one line of ASCII with no @ or comma, which is all that these formats allow."""
    return " ".join(
        re.sub(r"[^ -~]|[@,]", " ", unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()).split()
    )


def _write_numbers(file: TextIO, values: Array, style: str, in_a_line: int, feedback: Feedback) -> None:
    flat = values.ravel()
    for part in slices(len(flat), in_a_line * _LINES_AT_ONCE):
        stop_if_canceled(feedback)
        lines, rest = divmod(part.stop - part.start, in_a_line)
        template = (style * in_a_line + "\n") * lines + (style * rest + "\n" if rest else "")
        file.write(template % tuple(flat[part].tolist()))


def write_zmap(file: TextIO, grid: Grid, values: Array, title: str, by_edges: bool, feedback: Feedback) -> None:
    """Write one map as ZMAP+: column by column from the west, each from the north.

    Parameters
    ----------
    values : ndarray, (rows, columns)
        NaN for no value.
    by_edges : bool
        Whether the header's limits are the outer cells' edges, as opposed to their centers, the nodes.
    """
    if min(grid.rows, grid.columns) < 2:
        raise InputError("ZMAP+ needs at least 2 rows and 2 columns. Use Geo-EAS, or smaller cells.")
    inset = np.array([grid.cell_width, grid.cell_height] * 2) * [1, 1, -1, -1] * (0.0 if by_edges else 0.5)
    west, south, east, north = (f"{limit:.7f}" for limit in grid.extent + inset)
    file.write(
        f"! {plain_text(title)[:76]}\n"
        f"! Limits at the {'edges' if by_edges else 'nodes'}\n"
        "@WELLGRID, GRID, 4\n"
        f"20, {_ZMAP_NULL:.1E}, , 7, 1\n"
        f"{grid.rows}, {grid.columns}, {west}, {east}, {south}, {north}\n"
        "0.0, 0.0, 0.0\n"
        "@\n"
    )
    # Always with a point: without one, the last 7 digits would be read as decimals.
    for column in np.nan_to_num(values.astype(float), nan=_ZMAP_NULL).T:
        _write_numbers(file, column, "%20.8E", 4, feedback)


def geoeas_null(lowest: float) -> float:
    """Choose the number that marks no value, well below the `lowest` real one."""
    return -999.0 if lowest > -900 else -1e30


def write_geoeas(
    file: TextIO,
    grid: Grid,
    names: Sequence[str],
    tables: Iterable[Sequence[Array]],
    null: float,
    with_coordinates: bool,
    feedback: Feedback,
) -> None:
    """Write grids as Geo-EAS, in GSLIB's order: X fastest, then Y from the south, then Z from the lowest.

    Parameters
    ----------
    names : sequence of str
        The name of each property.
    tables : iterable of sequence of ndarray
        For each realization in turn, an array for each property that broadcasts to (layers, rows, columns).
    null : float
        What to write for NaN.
    with_coordinates : bool
        Whether to add columns for the cell centers.
    """
    grid.require_one_slice()
    x, _, z = [*grid.first_center, 0.5][:3]
    axes = (grid.columns, x, grid.cell_width), (grid.rows, grid.extent.south + grid.cell_height / 2, grid.cell_height)
    layout = " ".join(f"{number:.12g}" for axis in (*axes, (grid.layers, z, grid.layer_thickness)) for number in axis)
    names = [*map(plain_text, names), *("xyz"[: grid.dimensions] if with_coordinates else "")]
    file.write(
        f"nx xmn xsiz ny ymn ysiz nz zmn zsiz: {layout} null: {null:g}\n{len(names)}\n" + "\n".join(names) + "\n"
    )
    places = list(grid.centers().T.reshape(-1, *grid.shape)) if with_coordinates else []
    for table in tables:
        columns = [np.broadcast_to(each, grid.shape)[:, ::-1].astype(float) for each in (*table, *places)]
        style = " %.9g" * len(table) + " %.12g" * len(places)
        rows = np.nan_to_num(np.stack(columns, axis=-1).reshape(-1, len(columns)), nan=null)
        for part in slices(len(rows), _LINES_AT_ONCE):
            stop_if_canceled(feedback)
            file.write(f"{style[1:]}\n" * len(rows[part]) % tuple(rows[part].ravel().tolist()))


def write_grdecl_heading(file: TextIO, grid: Grid) -> None:
    """Write the comment that opens a GRDECL file, with the version and the grid's size."""
    cells = f"{grid.columns} x {grid.rows} x {grid.layers}"
    file.write(f"-- Written by WellGrid {VERSION}: {cells} cells. I runs east, J south and K down.\n\n")


def write_corner_points(file: TextIO, grid: Grid, upper: Array, lower: Array, unit: str, feedback: Feedback) -> None:
    """Write a corner-point geometry as GRDECL, with vertical pillars. I runs east, J south and K down.

    Parameters
    ----------
    upper, lower : ndarray, (layers, rows + 1, columns + 1)
        The depth of each layer's top and base at each pillar.
    unit : {"METRES", "FEET"}
        The unit of both the map and the depths.
    """
    file.write(
        f"MAPUNITS\n '{unit}' /\n\nGRIDUNIT\n '{unit}' /\n\n"
        f"SPECGRID\n {grid.columns} {grid.rows} {grid.layers} 1 F /\n\nCOORD\n"
    )
    y, x = np.meshgrid(
        grid.north - grid.cell_height * np.arange(grid.rows + 1),
        grid.west + grid.cell_width * np.arange(grid.columns + 1),
        indexing="ij",
    )
    # The pillars all reach past the rock, since one of no length has no direction.
    pillars = np.broadcast_arrays(x, y, np.floor(upper.min()) - 1, x, y, np.ceil(lower.max()) + 1)
    _write_numbers(file, np.stack(pillars, axis=-1), " %.12g", 6, feedback)
    file.write("/\n\nZCORN\n")
    rows, columns = (np.arange(1, 2 * count + 1) // 2 for count in (grid.rows, grid.columns))
    for layer, faces in enumerate(zip(upper, lower)):
        for face in faces:
            _write_numbers(file, face[rows][:, columns], " %.9g", 8, feedback)
        feedback.progress(0.8 * (layer + 1) / grid.layers)
    file.write("/\n\n")


def write_keywords(file: TextIO, arrays: Mapping[str, Array], feedback: Feedback) -> None:
    """Write each array, (K, J, I), under its GRDECL keyword. Lines stay under Eclipse's 132 characters."""
    for keyword, values in arrays.items():
        file.write(f"{keyword}\n")
        style, in_a_line = (" %.9g", 7) if values.dtype.kind == "f" else (" %d", 10)
        _write_numbers(file, values, style, in_a_line, feedback)
        file.write("/\n\n")

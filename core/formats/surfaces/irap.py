"""Irap classic surfaces, ASCII and binary. Their values run along X first, from the origin."""

from __future__ import annotations

import math
import struct
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ...common.arrays import Array
from ...common.errors import InputError
from ...common.feedback import DEFAULT_FEEDBACK, Feedback, cancelable, stop_if_canceled
from ...common.messages import Message
from ...compute.threads import slices
from ...data.grid import Grid
from ..recognition import IRAP_BYTE_ORDERS, without_comments
from .lattice import Lattice, check_span
from .values import IRAP_UNDEFINED, blanked, damaged_header, node_counts, number_in, numbers_in, require_count

_FORMAT_NUMBER = -996
_ASCII_HEADER_WORDS = 19
_BINARY_HEADER = "3i6f3i3f10i"  # three Fortran records, each between two copies of its length in bytes
_BINARY_UNDEFINED = 1e30
_IN_A_LINE = 6


def read_irap_ascii(text: str, feedback: Feedback) -> Lattice:
    """Parse an Irap classic ASCII surface."""
    *words, body = without_comments(text).split(None, _ASCII_HEADER_WORDS)
    if len(words) < _ASCII_HEADER_WORDS:
        raise damaged_header("Irap")
    _, rows, x_step, y_step, x, last_x, y, last_y, columns, *turn = map(number_in, words[:12])
    shape, values = node_counts(rows, columns), numbers_in(body, feedback)
    require_count(len(values), *shape)
    values = blanked(values.reshape(shape), feedback)
    if count := int((too_high := values > IRAP_UNDEFINED).sum()):
        feedback.warn(Message("Nodes above 9999900, which in Irap ASCII means no value: {count:,}.", count=count))
        values[too_high] = np.nan
    return _lattice(values, (x, last_x, y, last_y, x_step, y_step), turn, feedback)


def read_irap_binary(content: bytes, feedback: Feedback) -> Lattice:
    """Parse an Irap binary surface, in either byte order."""
    order = IRAP_BYTE_ORDERS[content[:8]]
    place, length = struct.calcsize(order + _BINARY_HEADER), struct.Struct(order + "I")
    header = struct.unpack_from(order + _BINARY_HEADER, content) if len(content) >= place else ()
    if not header or [header[each] for each in (9, 10, 15, 16, 24)] != [32, 16, 16, 28, 28]:
        raise damaged_header("Irap")
    shape, records = node_counts(header[2], header[11]), bytearray()
    while place + 8 <= len(content):
        stop_if_canceled(feedback)
        end = place + 4 + length.unpack_from(content, place)[0]
        if end == place + 4 or end % 4 or content[end : end + 4] != content[place : place + 4]:
            break
        records += content[place + 4 : end]
        place = end + 4
    require_count(len(records) // 4, *shape)
    values = blanked(np.frombuffer(records, order + "f4").reshape(shape), feedback)
    return _lattice(values, header[3:9], header[12:15], feedback)


def _lattice(values: Array, limits: Sequence[float], turn: Sequence[float], feedback: Feedback) -> Lattice:
    """Place (rows, columns). `turn` is the angle, counterclockwise in degrees, and the point that it is about."""
    (x, last_x, y, last_y, x_step, y_step), (angle, *pivot) = limits, turn
    if not all(abs(each) < 1e30 for each in (*limits, *turn)):
        raise damaged_header("Irap")
    cosine, sine = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    axes, origin = np.array([[cosine, sine], [-sine, cosine]]), np.array([x, y])
    if angle % 360 == 0:  # of a rotated surface, programs write the upper limits in different ways
        check_span(x, last_x, x_step, values.shape[1], feedback)
        check_span(y, last_y, y_step, values.shape[0], feedback)
    elif any(pivot) and math.dist(pivot, origin) > 0.1 * abs(x_step):  # some leave the point as zeros
        origin = pivot + (origin - pivot) @ axes
        feedback.warn(
            Message(
                "The header rotates the surface about a point other than its origin, which some programs ignore. "
                "Check the surface against a well."
            )
        )
    return Lattice(values, origin, np.array([y_step * axes[1], x_step * axes[0]]))


def _node_limits(grid: Grid) -> tuple[float, float, float, float]:
    """Give the X of the first and the last node, and then their Y."""
    (west, south, east, north), x, y = grid.extent, grid.cell_width / 2, grid.cell_height / 2
    return west + x, east - x, south + y, north - y


def write_irap_ascii(path: str | Path, grid: Grid, values: Array, feedback: Feedback = DEFAULT_FEEDBACK) -> None:
    """Write (rows, columns), from the north and with NaN for no value, as Irap ASCII with a node at each center."""
    if (values >= IRAP_UNDEFINED).any():
        raise InputError(
            "The map reaches {value:g}, and Irap ASCII takes 9999900 or more as no value. Use Irap binary.",
            value=np.nanmax(values),
        )
    x, last_x, y, last_y = (f"{limit:.15g}" for limit in _node_limits(grid))
    flat = np.where(np.isnan(values), IRAP_UNDEFINED, values)[::-1].ravel()
    with open(path, "w", encoding="ascii", newline="\n") as file:
        file.write(f"{_FORMAT_NUMBER} {grid.rows} {grid.cell_width:.15g} {grid.cell_height:.15g}\n")
        file.write(f"{x} {last_x} {y} {last_y}\n{grid.columns} 0 {x} {y}\n0 0 0 0 0 0 0\n")
        for part in cancelable(slices(len(flat), 10_000 * _IN_A_LINE), feedback):
            words = [f"{value:.9g}" for value in flat[part].tolist()]
            file.writelines(" ".join(words[line]) + "\n" for line in slices(len(words), _IN_A_LINE))


def write_irap_binary(path: str | Path, grid: Grid, values: Array, feedback: Feedback = DEFAULT_FEEDBACK) -> None:
    """Write (rows, columns), from the north and with NaN for no value, as Irap binary with a node at each center."""
    x, _, y, _ = limits = _node_limits(grid)
    shift = math.dist((x, y), np.array([x, y], dtype=np.float32).tolist())
    if shift > 0.02 * min(grid.cell_width, grid.cell_height):
        feedback.warn(
            Message(
                "Irap binary holds its origin in single precision, which moves the map by {shift:.2g}. Irap ASCII "
                "does not.",
                shift=shift,
            )
        )
    first = (32, _FORMAT_NUMBER, grid.rows, *limits, grid.cell_width, grid.cell_height, 32)
    length = struct.pack(">i", 4 * grid.columns)
    with open(path, "wb") as file:
        file.write(struct.pack(">" + _BINARY_HEADER, *first, 16, grid.columns, 0, x, y, 16, 28, *[0] * 7, 28))
        for row in cancelable(values[::-1], feedback):
            file.write(length + np.where(np.isnan(row), _BINARY_UNDEFINED, row).astype(">f4").tobytes() + length)

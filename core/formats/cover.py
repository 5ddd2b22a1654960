"""The cells that fill a stack's blocks, as a metadata item, and in another CRS."""

from __future__ import annotations

import base64
import json
import math

import numpy as np

from ..data.grid import Cover, Grid
from ..data.lattice import at_every_cell, lattice_of
from .crs import reprojected
from .sampling import Stencil


def cover_as_text(cover: Cover, blocks: Grid, crs: str) -> str:
    """Write a cover as JSON, with its own place on the map, which a tool that clips or warps the stack leaves true."""
    return json.dumps(
        {
            "cells": [*cover.cells.plan, cover.cells.layers],
            "blocks": blocks.plan,
            "crs": crs,
            "masks": [base64.b64encode(mask).decode() for mask in cover.masks],
        }
    )


def cover_from_text(text: str, grid: Grid, crs: str) -> Cover:
    """Read the cover of a raster that now has that grid and CRS."""
    saved = json.loads(text)
    cover = Cover(Grid(*saved["cells"]), tuple(base64.b64decode(mask) for mask in saved["masks"]))
    cover.filled()  # to find any damage now
    # On the grid that it was written on, another CRS was assigned, and nothing has moved.
    return cover if tuple(saved["blocks"]) == grid.plan else reprojected_cover(cover, str(saved["crs"]), crs)


def reprojected_cover(cover: Cover, source: str, target: str) -> Cover:
    """Take a cover from one CRS to another, both as WKT. It stays as it is if either is not known."""
    cells = cover.cells
    west, south, east, north = cells.extent
    lattice = np.stack(np.meshgrid(np.linspace(west, east, 9), np.linspace(south, north, 9)), axis=-1).reshape(-1, 2)
    moved = reprojected(lattice, source, target)
    if np.allclose(moved, lattice, rtol=0, atol=1e-3 * cells.cell_width):
        return cover
    (west, south), (east, north) = moved.min(axis=0), moved.max(axis=0)
    # Finer than the cells, since the two grids do not line up.
    count = min(max(4 * cells.rows * cells.columns, 250_000), 20_000_000 / cells.layers)
    plan = Grid.covering((west, south, east, north), math.sqrt((east - west) * (north - south) / count))
    axes = reprojected(lattice_of(plan), target, source).T
    stencil = Stencil(cells, np.column_stack([at_every_cell(each, plan).ravel() for each in axes]))
    masks = (stencil.nearest(cover.filled(index)) == 1 for index in range(len(cover.masks)))
    return Cover.of(plan, (mask.reshape(-1, plan.rows, plan.columns) for mask in masks))

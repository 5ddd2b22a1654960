"""Surfaces, faults and outlines from the files that mapping and modeling programs export."""

from __future__ import annotations

import os
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback
from ..common.public import public, unusable
from ..data.ensemble import Ensemble
from ..data.fault_polygons import fault_traces
from ..formats.crs import parse_crs, require_degrees_in_range
from ..formats.geotiff import Band, RasterWriter
from ..formats.lines.outlines import enclosed_polygons
from ..formats.lines.reading import read_lines
from ..formats.polygons import union
from ..formats.stacks import check_stack_fits
from ..formats.staging import staged
from ..formats.stored import Output, require_tiff_name
from ..formats.surfaces.reading import read_surface


@public
def import_surface(
    path: str | os.PathLike[str],
    *,
    crs: str | None = None,
    cell_size: float | None = None,
    output: Output = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> Ensemble:
    """Read an Irap, ZMAP+, CPS-3 or XYZ surface as a north-up raster. It needs GDAL.

    Every argument that takes a raster also takes the path of such a file.

    Parameters
    ----------
    path : path
        Its content tells the format. XYZ points must lie on a lattice, which may be rotated or have gaps.
    crs : str, optional
        Of the file's coordinates, such as "EPSG:32631". These formats state none.
    cell_size : float, optional
        In the unit of the coordinates. By default the cells are centered on the nodes, and a rotated surface is
        resampled bilinearly at the spacing of its nodes.
    output : path, optional
        A GeoTIFF to write as well.

    Returns
    -------
    Ensemble
        Of one realization: `values[0, 0]` is (rows, columns), from the north and with NaN for no value.
    """
    source, given = _as_path(path), parse_crs(crs)
    grid, values, own_crs = read_surface(source, feedback, cell_size)
    require_degrees_in_range(given, grid.first_center + grid.displacement_of(np.array([0, grid.cell_count - 1])))
    wkt = given.wkt or own_crs
    if output is not None:
        require_tiff_name(output)
        check_stack_fits(Path(output), grid, 1)
        with staged(output, source) as file, RasterWriter(file, grid, wkt, [Band("surface", {})], {}) as writer:
            writer.write(0, values)
    return Ensemble(values[None, None], grid, crs=wkt)


@dataclass(frozen=True, eq=False)
class Lines:
    """Faults or outlines. `faults`, `with_faults` and `boundary` take it as it is, and `volumes` its `polygons`.

    They do not reproject it. As a sequence it gives its `faults`.

    Attributes
    ----------
    lines : list of ndarray, (vertices, 2)
        As they are in the file.
    names : list of str
        Each line's name or id, or else its number, such as "#1".
    attributes : dict of list of str
        The file's other columns that have one value for each line.
    shapes : dict of bytes
        The polygon of each line that encloses an area, as well-known binary by the line's index.
    crs : str
        As WKT, or empty.
    """

    lines: list[Array] = field(repr=False)
    names: list[str]
    attributes: dict[str, list[str]] = field(repr=False)
    shapes: dict[int, bytes] = field(repr=False)
    crs: str = field(repr=False)

    @cached_property
    def faults(self) -> list[Array]:
        """The lines as barriers, each (vertices, 2), with a narrow fault polygon as the lines along its middle."""
        return fault_traces(self.lines, DEFAULT_FEEDBACK)

    @property
    def polygons(self) -> dict[str, bytes]:
        """The polygons as well-known binary by name, with those of one name joined."""
        if not self.shapes:
            raise InputError("None of the lines is closed. End each outline with its first vertex.")
        parts: dict[str, list[bytes]] = {}
        for index, shape in self.shapes.items():
            parts.setdefault(self.names[index], []).append(shape)
        return {name: union(each) for name, each in parts.items()}

    @property
    def wkb(self) -> bytes:
        """All the polygons as one shape, in well-known binary."""
        return union([*self.polygons.values()])

    def __len__(self) -> int:
        return len(self.faults)

    def __getitem__(self, index: int) -> Array:
        return self.faults[index]

    def __iter__(self) -> Iterator[Array]:
        return iter(self.faults)


@public
def import_lines(
    path: str | os.PathLike[str], *, crs: str | None = None, feedback: Feedback = DEFAULT_FEEDBACK
) -> Lines:
    """Read faults or outlines from Irap polygons, ZMAP+ lines, or a table of vertices with an id. It needs GDAL.

    Parameters
    ----------
    path : path
        Its content tells the format. A table may be text or a spreadsheet.
    crs : str, optional
        Of the file's coordinates, such as "EPSG:32631". These formats state none.

    Returns
    -------
    Lines
    """
    given, found = parse_crs(crs), read_lines(_as_path(path), feedback)
    require_degrees_in_range(given, np.vstack(found.lines))
    return Lines(*found, enclosed_polygons(found, False, feedback), given.wkt)


def _as_path(path: object) -> Path:
    if not isinstance(path, (str, os.PathLike)):
        raise unusable("path", path)
    return Path(path)

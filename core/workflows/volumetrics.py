"""Volumes in place."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from contextlib import ExitStack
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback
from ..common.libraries import library
from ..common.messages import Message
from ..common.public import public
from ..data.ensemble import Stack
from ..data.grid import Grid
from ..data.table import WellTable
from ..formats.crs import parse_crs
from ..formats.polygons import as_wkb, extent_of_shape, rings_and_area, union
from ..formats.scale import scale_on
from ..reservoir.volumes.aligned import AlignedInputs, stacks_among
from ..reservoir.volumes.geometry import Geometry
from ..reservoir.volumes.in_place import TOTAL, Cutoffs, Region, compute_volumes
from ..reservoir.volumes.quantities import Range, VolumeQuantity, Volumes
from .amounts import Amount, downward_sign, meters_in_units, opened_amounts
from .arguments import Numbers, ThresholdsLike, as_numbers, as_thresholds


def finest_stack(stacks: Iterable[Stack]) -> Stack | None:
    """Find the stack with the smallest cells, of those in a CRS with true areas if there are any."""

    def coarseness(stack: Stack) -> tuple[bool, float]:
        scale = scale_on(stack.crs, stack.grid)
        unit_area = np.nanmean(scale.areas) if scale.stretches_areas else (parse_crs(stack.crs).meters or 1) ** 2
        return scale.stretches_areas, stack.grid.cell_width * stack.grid.cell_height * float(unit_area)

    return min(stacks, key=coarseness, default=None)


def _regions(shapes: Mapping[str, bytes], feedback: Feedback) -> list[Region]:
    """Make a region of each shape, and last one of them all, with overlaps counted once."""
    if not shapes:
        return []
    named = {f"{name} (polygon)" if name == TOTAL else name: shape for name, shape in shapes.items()}
    regions = [
        Region(name, *rings_and_area(shape)) for name, shape in {**named, TOTAL: union([*shapes.values()])}.items()
    ]
    if sum(each.area for each in regions[:-1]) > 1.001 * regions[-1].area:
        feedback.warn(Message("Some polygons overlap. The total counts that rock once, so it is less than their sum."))
    return regions


def _grid_over(shape: bytes, crs: str) -> Grid:
    """Make a grid to sum constants on: one cell, or enough of them to follow the scale of a CRS that is not true."""
    box = extent_of_shape(shape)
    fine = Grid.covering(box, box.longest_side / 64)
    return fine if scale_on(crs, fine).stretches_areas else Grid.covering(box, box.longest_side)


class InputSummary(NamedTuple):
    """One input of a volume: its parameter's name, its field, its realizations (None for a number) and its mean."""

    name: str
    field: str
    realizations: int | None
    mean: float


@dataclass(frozen=True)
class VolumesResult(Volumes):
    """Volumes of each realization and polygon.

    Attributes
    ----------
    regions : list of str
        The polygons' names, and last "total".
    values : dict
        By quantity, an array of (realizations, regions) in m², m³ or tonnes.
    outside : dict
        By quantity, the share of it that lies outside the wells in each region, from 0 to 1, or NaN if unknown.
        `outside_wells` is that of the headline total.
    inputs : list of InputSummary
    """

    inputs: list[InputSummary] = field(repr=False)

    @property
    def total(self) -> Range:
        """`p90` (the low case), `p50`, `p10` and `mean` of the last volume in the chain in m³, or of the tonnage."""
        return Range.of(self.values[self.main][:, -1])

    @property
    def ranges(self) -> dict[VolumeQuantity, list[Range]]:
        """For each quantity, in cubic meters and in barrels, its range in each region."""
        return {quantity: [Range.of(each) for each in values.T] for quantity, values in self.in_all_units().items()}

    @property
    def table(self) -> WellTable:
        """A row for each region and quantity.

        Its columns are polygon, quantity, cutoff, unit, P90_q10, P50_q50, P10_q90, mean and outside_wells.
        """
        ranges = self.ranges
        rows = [
            (region, quantity, each[place], self.outside_of(quantity)[place])
            for place, region in enumerate(self.regions)
            for quantity, each in ranges.items()
        ]
        regions, quantities, cases, shares = zip(*rows)
        return WellTable(
            {
                "polygon": list(regions),
                "quantity": [each.name for each in quantities],
                "cutoff": np.array([each.cutoff for each in quantities], dtype=float),
                "unit": [each.unit for each in quantities],
                **dict(zip(("P90_q10", "P50_q50", "P10_q90", "mean"), np.transpose(cases))),
                "outside_wells": np.array(shares),
            }
        )

    @property
    def realizations_table(self) -> WellTable:
        """A row for each region and realization, with a column for each quantity."""
        count = len(self.values[self.main])
        keys = {
            "polygon": np.repeat(self.regions, count).tolist(),
            "realization": np.tile(np.arange(1, count + 1), len(self.regions)),
        }
        return WellTable(
            {**keys, **{quantity.label: values.T.ravel() for quantity, values in self.in_all_units().items()}}
        )

    def to_xarray(self) -> Any:
        """Give an `xarray.Dataset` with a variable for each quantity, over realization and polygon."""
        variables = {
            quantity.label: (("realization", "polygon"), values) for quantity, values in self.in_all_units().items()
        }
        axes = {"realization": np.arange(1, len(self.values[self.main]) + 1), "polygon": self.regions}
        return library("xarray").Dataset(variables, axes)

    def __repr__(self) -> str:
        return f"<VolumesResult: {self.main.label}, {self.total}>"


@public
def volumes(
    *,
    thickness: Amount = None,
    top: Amount = None,
    base: Amount = None,
    porosity: Amount = None,
    net_to_gross: Amount = None,
    water_saturation: Amount = None,
    formation_volume_factor: Amount = None,
    contact: Amount = None,
    polygons: Any = None,
    porosity_cutoff: float | None = None,
    saturation_cutoff: float | None = None,
    cutoff: Amount = None,
    cutoff_rule: ThresholdsLike = None,
    grade: Amount = None,
    density: Amount = None,
    grade_cutoffs: Numbers = None,
    thickness_unit: str | None = None,
    map_unit: str | None = None,
    z_direction: str | None = None,
    keep_pairs: bool = False,
    grid: Grid | None = None,
    crs: str | None = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> VolumesResult:
    """Sum gross, net, pore and hydrocarbon volume for each realization and polygon, as far as the inputs allow.

    Each amount is a number, an `Ensemble`, `Maps` or the path of a raster, on any grid.

    Parameters
    ----------
    thickness, top, base : optional
        The gross vertical thickness, or two of the three. A 3-D stack in true depth needs none.
    porosity, net_to_gross, water_saturation : optional
        As fractions, or in percent.
    formation_volume_factor : optional
        Reservoir over surface volume, such as 1.25 for oil.
    contact : optional
        A Z like the top's. Only rock above it counts.
    polygons : polygons or a mapping of them by name, optional
        As a boundary of `GridOptions`. Cells count by their area inside. They need GDAL.
    porosity_cutoff, saturation_cutoff : float, optional
        The lowest porosity and the highest water saturation of net rock.
    cutoff, cutoff_rule : optional
        Another raster, such as permeability or facies, and thresholds of which net rock meets one, such as ">=10".
    grade, density, grade_cutoffs : optional
        For tonnage and grade above each cutoff. Density is in t/m³.
    thickness_unit, map_unit : "meters" or "feet", optional
        Of thickness and Z, and of X and Y with no CRS. By default they are detected.
    z_direction : "depth" or "elevation", optional
    keep_pairs : bool
        If false, stacks that were simulated with one seed are paired out of step, to keep them independent.
    grid, crs : optional
        The grid to sum on, and its CRS, which is that of the polygons. By default those of the finest raster.

    Returns
    -------
    VolumesResult
        `total.p90`, `total.p50` and `total.p10` are in m³. `outside_wells` is the share of that volume which lies
        outside the convex hull of the wells, or NaN if a stack has no record of them.
    """
    cutoffs = Cutoffs(porosity_cutoff, saturation_cutoff, as_thresholds(cutoff_rule), as_numbers(grade_cutoffs))
    amounts = {"POROSITY": porosity, "THICKNESS": thickness, "TOP": top, "BASE": base, "NET_TO_GROSS": net_to_gross}
    amounts.update(WATER_SATURATION=water_saturation, FORMATION_VOLUME_FACTOR=formation_volume_factor)
    amounts.update(CONTACT=contact, CUTOFF=cutoff, GRADE=grade, DENSITY=density)
    named = polygons if isinstance(polygons, Mapping) else {} if polygons is None else {"#1": polygons}
    shapes = {str(name): as_wkb(each) for name, each in named.items()}
    with ExitStack() as files:
        given = opened_amounts(amounts, files, feedback)
        finest = finest_stack(stacks_among(given).values())
        system = parse_crs(finest.crs if finest and crs is None else crs)
        if not (grid or finest or shapes):
            raise InputError("With constants alone there is no area. Give polygons, or a raster.")
        if grid is None:
            grid = finest.grid if finest else _grid_over(union([*shapes.values()]), system.wkt)
        inputs = AlignedInputs(given, grid, system.wkt, keep_pairs, feedback)
        geometry = Geometry(inputs, downward_sign(z_direction), "CONTACT" in inputs, feedback)
        meters = meters_in_units(system, map_unit, thickness_unit, inputs, feedback)
        found = compute_volumes(inputs, geometry, _regions(shapes, feedback), cutoffs, meters, feedback)
        counts = {name: stack.realizations for name, stack in inputs.stacks.items()}
        used = [
            InputSummary(name, inputs.field_of(name), counts.get(name), float(inputs.sample(name).mean(dtype=float)))
            for name in given
        ]
    return VolumesResult(found.regions, found.values, found.outside, used)

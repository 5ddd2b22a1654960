"""Volumes in place."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from contextlib import ExitStack
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback, Portion
from ..common.libraries import library
from ..common.messages import Message
from ..common.public import public, unusable
from ..data.ensemble import Stack
from ..data.grid import Grid
from ..data.maps import Maps
from ..data.table import WellTable
from ..formats.crs import parse_crs
from ..formats.polygons import as_wkb, extent_of_shape, rings_and_area, union
from ..formats.scale import scale_on
from ..formats.stored import Output, require_tiff_name
from ..reservoir.volumes.aligned import AlignedInputs, stacks_among
from ..reservoir.volumes.chain import POSSIBLE, Chain, Cutoffs
from ..reservoir.volumes.geometry import Geometry
from ..reservoir.volumes.in_place import TOTAL, Region, compute_volumes
from ..reservoir.volumes.quantities import Range, VolumeQuantity, Volumes
from ..reservoir.volumes.relations import check_relations
from ..reservoir.volumes.tornado import Swing
from ..stats.distributions import DistributionsLike
from ..stats.summary import DEFAULT_QUANTILES
from .amounts import Amount, downward_sign, drawn_amounts, meters_in_units, opened_amounts
from .arguments import Numbers, ThresholdsLike, as_numbers, as_statistics, as_thresholds
from .column_maps import column_maps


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
    fluid_in_place : VolumeQuantity or None
        With a volume factor, the quantity of `ranges` that is oil in stock-tank barrels or gas in standard cubic feet.
    inputs : list of InputSummary
        Those that are numbers or rasters.
    distributions : dict of str
        The inputs that were drawn, by name, each as it is written.
    draws : dict of ndarray, (realizations,)
        Their values, in the unit that they were given in.
    tornado : list of Swing
        Widest first, the `low` (q10) and `high` (q90) of the headline total when only its `inputs` vary. Stacks that
        were simulated together have a swing together, besides their own.
    maps : Maps or None
        If they were asked for, the summary of the hydrocarbon column, in the unit of thickness.
    """

    inputs: list[InputSummary] = field(repr=False)
    distributions: dict[str, str] = field(repr=False)
    draws: dict[str, Array] = field(repr=False)
    tornado: list[Swing] = field(repr=False)
    maps: Maps | None = field(repr=False)

    @property
    def total(self) -> Range:
        """`p90` (the low case), `p50`, `p10` and `mean` of the last volume in the chain in m³, or of the tonnage."""
        return Range.of(self.values[self.main][:, -1])

    @property
    def ranges(self) -> dict[VolumeQuantity, list[Range]]:
        """For each quantity, in each of its units, its range in each region."""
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
        """A row for each region and realization, with a column for each quantity and for each drawn input."""
        count = len(self.values[self.main])
        keys = {
            "polygon": np.repeat(self.regions, count).tolist(),
            "realization": np.tile(np.arange(1, count + 1), len(self.regions)),
        }
        amounts = {quantity.label: values.T.ravel() for quantity, values in self.in_all_units().items()}
        draws = {label: np.tile(values, len(self.regions)) for label, values in self._labeled_draws().items()}
        return WellTable({**keys, **amounts, **draws})

    def _labeled_draws(self) -> dict[str, Array]:
        """Name the draws as their inputs are, but for the grade: that is a quantity, and GeoPackage ignores case."""
        return {"DRAWN_GRADE" if name == "GRADE" else name: values for name, values in self.draws.items()}

    def to_xarray(self) -> Any:
        """Give an `xarray.Dataset` with a variable for each quantity and draw, over realization and polygon."""
        variables = {
            quantity.label: (("realization", "polygon"), values) for quantity, values in self.in_all_units().items()
        }
        axes = {"realization": np.arange(1, len(self.values[self.main]) + 1), "polygon": self.regions}
        draws = {label: ("realization", values) for label, values in self._labeled_draws().items()}
        return library("xarray").Dataset({**variables, **draws}, axes)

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
    distributions: DistributionsLike = None,
    seed: int = 1,
    maps: bool = False,
    quantiles: Numbers = DEFAULT_QUANTILES,
    output_maps: Output = None,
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
        The `Grid` to sum on, and its CRS, which is that of the polygons. By default those of the finest raster.
    distributions : str or mapping, optional
        Numbers to draw for each realization, cutoffs too, such as "CONTACT=uniform(1690, 1710)" or
        `{"contact": "uniform(1690, 1710)"}`. There are also triangular(low, mode, high), normal(mean, standard
        deviation) and lognormal(q10, q90). With no ensemble, up to 10,000 are drawn.
    seed : int
        Of those draws.
    maps : bool
        Whether to summarize the hydrocarbon column too: net thickness × porosity × (1 − Sw) above the contact, or as
        much of that as is given. Polygons do not cut it.
    quantiles : sequence of float
        Of those maps, in percent.
    output_maps : path, optional
        A GeoTIFF to stream those maps to. It implies `maps`.

    Returns
    -------
    VolumesResult
        `total.p90`, `total.p50` and `total.p10` are in m³. `outside_wells` is the share of that volume which lies
        outside the convex hull of the wells, or NaN if a stack has no record of them.
    """
    if not (grid is None or isinstance(grid, Grid)):
        raise unusable("grid", grid)
    cutoffs = Cutoffs(porosity_cutoff, saturation_cutoff, as_thresholds(cutoff_rule), as_numbers(grade_cutoffs))
    amounts = {"POROSITY": porosity, "THICKNESS": thickness, "TOP": top, "BASE": base, "NET_TO_GROSS": net_to_gross}
    amounts.update(WATER_SATURATION=water_saturation, FORMATION_VOLUME_FACTOR=formation_volume_factor)
    amounts.update(CONTACT=contact, CUTOFF=cutoff, GRADE=grade, DENSITY=density)
    numbers = {"POROSITY_CUTOFF": porosity_cutoff, "SATURATION_CUTOFF": saturation_cutoff}
    drawn = drawn_amounts(distributions, POSSIBLE, {**amounts, **numbers}, feedback)
    amounts = {name: each for name, each in amounts.items() if name not in drawn}
    statistics, summed_by = as_statistics(quantiles, ">0"), 0.4 if maps or output_maps else 1
    if output_maps:
        require_tiff_name(output_maps)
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
        inputs = AlignedInputs(given, grid, system.wkt, keep_pairs, feedback, drawn, seed)
        geometry = Geometry(inputs, downward_sign(z_direction), "CONTACT" in inputs, feedback)
        map_meters, meters = meters_in_units(system, map_unit, thickness_unit, inputs, feedback)
        check_relations(inputs, geometry.downward, feedback)
        regions, chain = _regions(shapes, feedback), Chain(inputs, geometry, cutoffs, meters, feedback)
        found, swings = compute_volumes(chain, regions, map_meters, Portion(feedback, 0, summed_by))
        columns = None
        if maps or output_maps:
            totals = found.values[chain.column][:, -1]
            columns = column_maps(chain, totals, statistics, output_maps, Portion(feedback, summed_by, 1))
        counts = {name: stack.realizations for name, stack in inputs.stacks.items()}
        used = [
            InputSummary(name, inputs.field_of(name), counts.get(name), float(inputs.sample(name).mean(dtype=float)))
            for name in given
        ]
    written = {name: str(each) for name, each in drawn.items()}
    return VolumesResult(
        **vars(found), inputs=used, distributions=written, draws=inputs.draws, tornado=swings, maps=columns
    )

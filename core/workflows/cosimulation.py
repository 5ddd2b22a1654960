"""Realizations of several related properties."""

from __future__ import annotations

import hashlib
import itertools
import math
import os
import re
from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from typing import Any, Callable, Optional, Union, cast

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback, Named, Portion
from ..common.messages import Message
from ..common.public import arguments_of, public
from ..data.ensemble import Ensemble
from ..data.fields import find_field
from ..data.natural_zero import natural_maximum
from ..data.numbers import parse_number
from ..data.wells import Wells
from ..diagnostics.cross_plots import CrossPlot, cross_plot, sampled_cells
from ..formats.stacks import check_stack_fits, refuse_foreign_file, warn_of_large_stack
from ..formats.staging import Staging
from ..formats.stored import Output, stored_bands
from ..modeling.related import FieldSamples, RelatedField, related_fields
from ..modeling.tail_extrapolation import LimitSetting
from ..reservoir.logs.zones import samples_for_layers
from ..simulation.related import RelatedSimulation, imputation_generator
from ..stats.transforms import possible_values
from .grids import GridLike, as_grid
from .prepared_simulation import SimulatedEnsemble, SimulationInputs, SimulationRequest, drawn
from .simulation import simulate
from .stacks import RasterLike, opened_stack
from .wells import WellsLike, as_related_wells

Limits = Union[str, Mapping[str, tuple[Optional[float], Optional[float]]], None]
_NOT_IN_A_FILE_NAME = re.compile(r'[<>:"/\\|?*\x00-\x1f]|^[. ]|[. ]$')
_DEVICE = re.compile(r"con|prn|aux|nul|com\d|lpt\d", re.IGNORECASE)  # which Windows keeps for itself


class RelatedEnsembles(dict[str, SimulatedEnsemble]):
    """A dictionary of ensembles by field, in step: realization 7 of one goes with realization 7 of another."""

    def __init__(self, ensembles: Mapping[str, SimulatedEnsemble], fields: Sequence[RelatedField]) -> None:
        super().__init__(ensembles)
        self._fields = {field.name: field for field in fields}

    def cross_plots(self, feedback: Feedback = DEFAULT_FEEDBACK) -> list[CrossPlot]:
        """Compare each pair of fields at the wells and in the realizations."""
        cells, found = {}, []
        for name, ensemble in self.items():
            with opened_stack(ensemble) as stack:
                cells[name] = sampled_cells(stack, feedback)
        for names in itertools.combinations(self, 2):
            one, other = (self._fields[name] for name in names)
            rows = [each.rows[: len(each.measured.wells)] for each in (one, other)]
            _, own, theirs = np.intersect1d(rows[0], rows[1], return_indices=True)
            at_wells = np.array([one.measured.wells.values[own], other.measured.wells.values[theirs]])
            plot = cross_plot(names, at_wells, *(cells[name] for name in names))
            found.append(plot._replace(wells=one.measured.wells.subset(own) if len(own) else None))
        return found


@public
def cosimulate(
    wells: WellsLike | Mapping[str, Wells],
    grid: GridLike = None,
    *,
    fields: Sequence[str] | str = (),
    limits: Limits = None,
    realizations: int = 100,
    seed: int = 1,
    neighbors: int | None = None,
    radius: float = math.inf,
    paths: int = 1,
    mirrored: bool = False,
    faults: Sequence[Array] = (),
    z_margin: float | None = None,
    average_to_layers: bool = False,
    scheduler: str | None = None,
    output: Output | Callable[[str], Path] = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> RelatedEnsembles:
    """Draw realizations of several properties together, each with its own histogram and variogram.

    They keep the wells' correlations, which each realization draws anew within what the wells allow.

    Parameters
    ----------
    wells : path, table, or mapping of Wells by name
        A row may lack some of the fields. For 3-D, give a mapping from `read_wells`, or `Wells` with their table.
    grid : Grid, GridOptions or float, optional
        A number is a cell size. By default it is a grid around all the wells.
    fields : sequence of str
        The columns of a table to simulate, at least two.
    limits : text or mapping, optional
        The possible values by field, such as "sw=0.1..1; top=1500.." or `{"sw": (0.1, 1)}`. By default amounts are not
        negative, and fractions do not pass 1 nor percentages 100.
    realizations, seed, neighbors, radius, paths, mirrored, faults, z_margin, average_to_layers, scheduler
        As for `simulate`.
    output : path, optional
        A folder to stream each stack to, as NAME.tif, in place of holding them in memory.

    Returns
    -------
    RelatedEnsembles
        By field, each with `values` of (realizations, layers, rows, columns).
    """
    samples = as_related_wells(wells, fields, feedback)
    if len(samples) < 2:
        raise InputError("Choose at least two different fields. For one, use simulate.")
    options: dict[str, Any] = {
        "realizations": realizations,
        "seed": seed,
        "paths": paths,
        "mirrored": mirrored,
        "scheduler": scheduler,
    }
    options.update(
        neighbors=neighbors, radius=radius, faults=faults, z_margin=z_margin, average_to_layers=average_to_layers
    )
    related = RelatedInputs(samples, grid, _limits(limits, samples, feedback), options, feedback)
    counts = sorted(map(len, samples.values()))
    if counts[-1] == counts[-2]:
        feedback.note(Message("Of fields with equally many samples, list first the one whose trend matters most."))
    if output is None or callable(output):
        return related.simulate(
            output and {name: output(file) for name, file in _file_names(samples).items()}, feedback
        )
    finals = {name: Path(os.path.abspath(output), file) for name, file in _file_names(samples).items()}
    with Staging() as staging:  # so that a run that stops leaves no mix of two runs
        drafts = {name: staging.stage(refuse_foreign_file(final)) for name, final in finals.items()}
        found = related.simulate(drafts, feedback)
    for name, final in finals.items():
        found[name] = replace(found[name], values=stored_bands(final, realizations, related.grid), path=final)
    return found


class RelatedInputs:
    """Several fields of one set of wells on one grid, checked before any slow work.

    Parameters
    ----------
    samples : mapping of Wells
        By name.
    grid : GridLike
    limits : mapping
        The lowest and highest possible value of some of them, either of which may be None.
    options : mapping
        Keywords of `simulate`.
    feedback : Feedback
    guides : mapping of raster, optional
        The secondary raster of one of the fields.
    limit_setting : LimitSetting
        Where the user can change the limits, for advice.
    """

    def __init__(
        self,
        samples: Mapping[str, Wells],
        grid: GridLike,
        limits: Mapping[str, tuple[float | None, float | None]],
        options: Mapping[str, Any],
        feedback: Feedback,
        guides: Mapping[str, RasterLike | None] | None = None,
        limit_setting: LimitSetting = LimitSetting.BY_FIELD,
    ) -> None:
        self._limit_setting = limit_setting
        self.grid = as_grid(grid, _all_positions(samples), None, True, feedback)
        self._inputs: dict[str, SimulationInputs] = {}
        self.grid.require_one_slice()
        for name, wells in samples.items():
            minimum, maximum = limits.get(name, (None, None))
            try:
                possible_values(wells, minimum, maximum)
            except InputError as error:
                raise InputError("{field}: {problem}", field=name, problem=error.message) from None
            own = {**options, "minimum": minimum, "maximum": maximum, "secondary": (guides or {}).get(name)}
            told = Named(feedback, 0, 0, name) if self._inputs else feedback
            request = SimulationRequest(**arguments_of(simulate, wells, self.grid, **own, feedback=told))
            self._inputs[name] = SimulationInputs(request)
        self.settings = next(iter(self._inputs.values())).settings

    def simulate(
        self, outputs: Mapping[str, Output] | None, feedback: Feedback, apart: Sequence[str] = ()
    ) -> RelatedEnsembles:
        """Model and draw every field, into memory or into its file. Those named in `apart` are related to no other."""
        grid, count, found = self.grid, self.settings.realizations, {}
        if outputs:
            check_stack_fits(Path(next(iter(outputs.values())) or ""), grid, count, len(outputs))
            warn_of_large_stack(grid, count * len(outputs), feedback)
        samples = [self._samples(name, Named(feedback, 0, 0, name), name in apart) for name in self._inputs]
        fields = related_fields(samples, count, imputation_generator(self.settings), Portion(feedback, 0, 0.25))
        together, drawing = {"id": self._digest(samples), "fields": list(self._inputs)}, Portion(feedback, 0.25, 1)
        with ExitStack() as files:
            stacks: list[Any] = []
            for index, field in enumerate(fields):
                inputs, told = (
                    self._inputs[field.name],
                    Named(drawing, index / len(fields), (index + 1) / len(fields), field.name),
                )
                simulation = RelatedSimulation(fields, stacks, grid, self.settings, Portion(drawing, 0, 0))
                if not simulation.mapped[grid.mapped].all():  # a gap in the first field's raster is one in all
                    grid = replace(grid, inside=simulation.mapped[0])
                source = {**inputs.describe(field.measured.wells), "field": field.name, "together": together}
                ensemble: Ensemble = drawn(
                    simulation, source, inputs.metadata.crs, (outputs or {}).get(field.name), told
                )
                stacks.append(files.enter_context(opened_stack(ensemble)))
                found[field.name] = SimulatedEnsemble(
                    **vars(ensemble), random_function=field.measured, search=simulation.settings.search
                )
        return RelatedEnsembles({name: found[name] for name in self._inputs}, fields)

    def _samples(self, name: str, feedback: Feedback, is_apart: bool) -> FieldSamples:
        inputs, request = self._inputs[name], self._inputs[name].request
        wells = samples_for_layers(
            cast(Wells, inputs.wells), self.grid, request.z_margin, request.average_to_layers, feedback
        )
        return FieldSamples(name, wells, inputs.distribution, inputs.secondary, is_apart, self._limit_setting)

    def _digest(self, samples: Sequence[FieldSamples]) -> str:
        """Name this run by what its realizations depend on, so that only its own stacks count as in step."""
        digest = hashlib.sha256(repr((self.settings.describe(), self.grid.plan, self.grid.layer_centers)).encode())
        for name, wells, distribution, secondary, *_ in samples:
            digest.update(repr((name, distribution, secondary is None, len(wells.faults or ()))).encode())
            digest.update(wells.coordinates.tobytes() + wells.values.tobytes())
        return digest.hexdigest()[:16]


def _all_positions(samples: Mapping[str, Wells]) -> Wells:
    """Gather the samples of every field, for a grid to be fitted to."""
    first, *others = samples.values()
    if any((each.dimensions, each.metadata.crs) != (first.dimensions, first.metadata.crs) for each in others):
        raise InputError("The fields must share one CRS, and have a Z all or none. Read them from one table.")
    positions = np.unique(np.vstack([each.coordinates for each in samples.values()]), axis=0)
    wells = Wells(positions, np.zeros(len(positions)))
    wells.metadata = first.metadata
    return wells


def _file_names(samples: Mapping[str, Wells]) -> dict[str, str]:
    """Name each field's file after it, as far as every system allows, and never alike in all but case."""
    found: dict[str, str] = {}
    for name in samples:
        stem = _NOT_IN_A_FILE_NAME.sub("_", name)[:100] + ("_" if _DEVICE.fullmatch(name) else "")
        while f"{stem}.tif".casefold() in map(str.casefold, found.values()):
            stem += "_"
        found[name] = f"{stem}.tif"
    return found


def _limits(
    given: Limits, samples: Mapping[str, Wells], feedback: Feedback
) -> dict[str, tuple[float | None, float | None]]:
    """Complete the limits that were given with the highest value of each fraction or percentage."""
    limits = _as_limits(given, list(samples))
    for name, wells in samples.items():
        minimum, maximum = limits.get(name, (None, None))
        if maximum is None and (most := natural_maximum(wells)) is not None:
            feedback.note(Message("{field} is taken as a share of the rock, at most {most:g}.", field=name, most=most))
            limits[name] = minimum, most
    return limits


def _as_limits(limits: Limits, names: list[str]) -> dict[str, tuple[float | None, float | None]]:
    if not isinstance(limits, str):
        return {find_field(names, name): ends for name, ends in (limits or {}).items()}
    found = {}
    for item in filter(str.strip, limits.split(";")):
        name, _, ends = item.rpartition("=")
        if not name.strip() or ends.count("..") != 1:
            raise InputError(
                "“{text}” is not a field's limits. Write them as in sw=0..1; top=1500..", text=item.strip()
            )
        low, high = (parse_number(each) if each.strip() else None for each in ends.split(".."))
        found[find_field(names, name.strip())] = low, high
    return found

"""The two ways from wells to summary maps, exactly and from realizations, and the choice between them."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from enum import IntEnum
from functools import partial
from typing import Any, Callable, NamedTuple, cast

from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback, Portion, Quiet, cancelable
from ..common.messages import Message
from ..common.public import arguments_of
from ..compute.memory import memory_budget
from ..data.batch import Batch
from ..data.ensemble import Ensemble
from ..data.grid import Grid
from ..data.maps import Maps
from ..data.thresholds import warn_of_other_unit
from ..data.wells import Wells
from ..diagnostics.cross_validation import CrossValidationScores, validate_as_simulated
from ..estimation.estimates import check_grid, estimated_tiles
from ..estimation.exact_maps import ExactMaps
from ..estimation.ties import Ties
from ..formats.stacks import warn_of_large_stack
from ..formats.stored import Output, collect_maps, collect_realizations, scratch_stack
from ..kriging.neighborhood import Search
from ..kriging.selection import SearchRequest
from ..modeling.random_function import RandomFunction
from ..simulation.settings import SimulationMethod
from ..simulation.ties import TiedRealizations
from ..simulation.trend_grid import GridTrend
from ..stats.summary import Statistics
from .arguments import Choice, ModelLike, chosen
from .ensembles import summarize
from .grids import GridLike
from .prepared_simulation import PreparedSimulation, SimulatedEnsemble, SimulationInputs, SimulationRequest, stored_grid
from .simulation import simulate
from .stacks import derived_ensemble, opened_stack


class MapMethod(IntEnum):
    """The ways to make summary maps, numbered as the choices of the parameter METHOD."""

    AUTOMATIC = 0
    EXACT = 1
    REALIZATIONS = 2


class MapOptions(NamedTuple):
    """The arguments of `wells_to_maps` that `simulate` does not take.

    `needs_realizations` tells, from the grid, why the caller needs realizations besides the maps, or gives None.
    """

    statistics: Statistics
    method: Choice
    tie_wells: bool
    output: Output
    output_realizations: Output
    needs_realizations: Callable[[Grid], Message | None] | None = None


class Mapped(NamedTuple):
    """Summary maps of a property, with what they were made from.

    Attributes
    ----------
    samples : Wells
        As they were read, but placed and faulted as those of the random function.
    exact : ExactMaps or None
        None if the maps are of the realizations.
    realizations : Ensemble or None
        Any that were drawn. They may be in a file that lasts only as long as `mapped_property` is open.
    draw : callable or None
        Gives the realizations afterward, unless they are not to be kept.
    """

    random_function: RandomFunction
    samples: Wells
    maps: Maps
    validation: CrossValidationScores | None
    ties: Ties | None
    exact: ExactMaps | None
    realizations: Ensemble | None
    draw: Callable[[], Ensemble] | None


@contextmanager
def mapped_property(
    wells: Wells, grid: GridLike, model: ModelLike, settings: MapOptions, options: dict[str, Any], feedback: Feedback
) -> Iterator[Mapped]:
    """Model the wells, and make their summary maps. `options` are keywords of `simulate`."""
    statistics, method, tie_wells, output, kept, needs_realizations = settings
    warn_of_other_unit(statistics.thresholds, wells.values, feedback)
    if options.get("facies") is not None:
        raise InputError("Within facies, simulate the realizations first, and then summarize them.")
    if isinstance(method, SimulationMethod) or str(method).upper() in SimulationMethod.__members__:
        method, options = MapMethod.REALIZATIONS, {**options, "method": method}
    method = MapMethod(chosen(method, MapMethod.__members__))
    request = SimulationRequest(**arguments_of(simulate, wells, grid, model, **options, output=kept, feedback=feedback))
    inputs = SimulationInputs(request)
    need = needs_realizations(inputs.grid) if needs_realizations else None
    is_exact = _is_exact(method, request, need, feedback)
    prepared, is_given = inputs.prepared(), inputs.record is not None
    function, search = prepared.random_function, None
    samples = wells.with_values(wells.values).on_line(prepared.grid.first_center[1])
    samples.faults = function.wells.faults
    tied_to, draws = samples if tie_wells else None, bool(kept or need or not is_exact)
    drawn_by = 0.1 if not draws else 0.6 if is_exact else 0.7
    with ExitStack() as files:
        exact, held, ties, draw = None, None, None, None if output else partial(_drawn_later, prepared, tied_to)
        if draws:
            drawing = _realizations(prepared, tied_to, kept, output, Portion(feedback, 0.1, drawn_by))
            held, stored, ties = files.enter_context(drawing)
            draw = partial(replace, stored) if stored else None
        if is_exact:
            asked = SearchRequest(request.neighbors, request.radius)
            exact, maps = _exact(prepared, statistics, asked, tied_to, output, Portion(feedback, drawn_by, 0.95))
            search, ties = exact.search, exact.ties
        elif held:
            function, search = cast(RandomFunction, held.random_function), held.search
            maps = summarize(
                held, statistics.quantiles, statistics.thresholds, Portion(feedback, drawn_by, 0.95), output=output
            )
        validation = validate_as_simulated(function, search or Search(), is_given, Portion(feedback, 0.95, 1))
        yield Mapped(function, samples, maps, validation, ties, exact, held, draw)


def _is_exact(method: MapMethod, request: SimulationRequest, need: Message | None, feedback: Feedback) -> bool:
    """Choose between exact maps and realizations, and note the choice with its reason."""
    barred = None
    if request.block_size is not None or request.block_layers is not None:
        barred = Message("the mean of a block needs them")
    elif not request.conditional:
        barred = Message("they are unconditional")
    if method == MapMethod.EXACT and barred:
        raise InputError(
            "These maps need realizations, because {reason}. Set METHOD to automatic, or leave that out.", reason=barred
        )
    is_asked = method == MapMethod.REALIZATIONS or request.realizations or request.output or request.scheduler
    if method != MapMethod.EXACT and (
        reason := barred or need or (Message("you asked for them") if is_asked else None)
    ):
        feedback.note(Message("The maps are summarized from realizations, because {reason}.", reason=reason))
        return False
    feedback.note(
        Message("The maps are exact: they come from the kriged distribution at each cell, with no sampling noise.")
    )
    if reason := need or (Message("you asked for them") if request.output else None):
        feedback.note(Message("Realizations are drawn as well, because {reason}.", reason=reason))
    return True


def _exact(
    prepared: PreparedSimulation,
    statistics: Statistics,
    search: SearchRequest,
    tied_to: Wells | None,
    output: Output,
    feedback: Feedback,
) -> tuple[ExactMaps, Maps]:
    function, grid = prepared.random_function, prepared.grid
    check_grid(function.wells, grid, Quiet(feedback))
    exact = ExactMaps(function, statistics, search, feedback)
    # A raster's gaps are counted and named here, as in a simulation, and not as cells that kriging could not reach.
    valued = replace(grid, inside=GridTrend(function, grid.slices()[0], feedback).mapped[0])
    if tied_to:
        exact.tie(tied_to, grid, feedback)
    run = {**prepared.source, **exact.describe(), **exact.statistics.describe()}
    return exact, collect_maps(exact.names, estimated_tiles(exact, valued, feedback), grid, run, prepared.crs, output)


def fits_in_memory(grid: Grid, bands: int) -> bool:
    """Tell whether so many Float32 values for each cell fit in half the memory budget. The work takes the rest."""
    return 4 * bands * grid.cell_count <= memory_budget() // 2


@contextmanager
def _realizations(
    prepared: PreparedSimulation, tied_to: Wells | None, kept: Output, output: Output, feedback: Feedback
) -> Iterator[tuple[SimulatedEnsemble, SimulatedEnsemble | None, Ties | None]]:
    """Draw realizations, and hold them in memory where they fit. Yield them, any that are kept, and their ties."""
    grid, count = stored_grid(prepared.grid, prepared.blocks), prepared.settings.realizations
    copies = 2 if tied_to else 1
    with ExitStack() as files:
        untied, last = None, None
        if (kept or output) and not fits_in_memory(grid, copies * count):
            last = kept or files.enter_context(scratch_stack(output))
            untied = files.enter_context(scratch_stack(last)) if tied_to else last
            if untied != kept:
                feedback.note(Message("The realizations exceed the memory budget, so they pass through a file."))
                warn_of_large_stack(grid, count, feedback)
        held, ties = prepared.draw(untied, Portion(feedback, 0, 1 / copies)), None
        if tied_to:
            held, ties = _tied(held, tied_to, last, Portion(feedback, 0.5, 1))
        stored = held if kept or not output else None
        if kept and not last:
            batches = (Batch(index, held.values[index : index + 1]) for index in cancelable(range(count), feedback))
            stored = replace(held, **vars(collect_realizations(batches, count, held.grid, held.run, held.crs, kept)))
        yield held, stored, ties


def _drawn_later(prepared: PreparedSimulation, tied_to: Wells | None) -> Ensemble:
    with _realizations(prepared, tied_to, None, None, DEFAULT_FEEDBACK) as (held, _, _):
        return held


def _tied(
    ensemble: SimulatedEnsemble, samples: Wells, output: Output, feedback: Feedback
) -> tuple[SimulatedEnsemble, Ties]:
    """Tie the realizations to the samples, so that all that is made from them agrees."""
    with opened_stack(ensemble) as stack:
        function = cast(RandomFunction, ensemble.random_function)
        tied = TiedRealizations(stack, samples, function, Portion(feedback, 0, 0.5))
        tied.ties.report("averaged_from" in ensemble.run, feedback)
        run = {**ensemble.run, **tied.ties.describe()}
        derived = derived_ensemble(stack, tied, ensemble.grid, run, output, Portion(feedback, 0.5, 1))
    return replace(ensemble, values=derived.values, run=run, path=derived.path), tied.ties

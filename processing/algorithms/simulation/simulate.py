"""Gaussian simulation of a property."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputString

from ....core.common.errors import InputError
from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import shared
from ...parameters.definitions import (
    Parameter,
    advanced,
    choice,
    flag,
    integer,
    name_field,
    optional,
    raster,
    raster_output,
)
from ...running.job import Job
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ....core.data.wells import Wells
    from ....core.workflows.stacks import RasterFile
    from ...inputs.frame import Frame


class Simulate(Algorithm):
    """The algorithm `wellgrid:simulate`, which runs the workflow `simulate`."""

    ID = "simulate"
    GROUP = "simulation"
    TITLE = Message("Simulate realizations")
    TAGS = Message(
        "sequential, gaussian, sgs, fft, cosimulation, unconditional, conditional, stochastic, ensemble, geostatistics"
    )
    HELP = Message(
        "Draws equally likely maps that honor the wells, their histogram and their variogram, by Gaussian simulation "
        "in 2-D or 3-D. With no model given, the automatic fit is used. A secondary raster, faults and facies can "
        "guide it. With no wells, it draws unconditional fields from a model.\n"
        "The output has a band for each realization. Summarize it to get medians and probabilities."
    )

    def parameters(self) -> list[Parameter]:
        methods = [tr("Sequential Gaussian"), tr("Conditioning by kriging")]
        method = tr(
            "Both draw from the same distribution. The second makes a field by FFT, which reproduces the model best."
        )
        facies = tr("The property is then modeled within each facies, on the grid of this stack.")
        return [
            *(optional(each) if each.name() in ("INPUT", "FIELD") else each for each in shared.wells()),
            *shared.grid(),
            integer("REALIZATIONS", tr("Realizations"), tr("How many maps to draw."), 100),
            *shared.secondary(),
            *shared.model(),
            *advanced(
                choice("METHOD", tr("Method"), method, methods),
                flag(
                    "UNCONDITIONAL",
                    tr("Unconditional"),
                    tr("The wells give the histogram and the model, and are not honored."),
                ),
                raster("FACIES", tr("Facies realizations"), facies),
                name_field(
                    "FACIES_FIELD", tr("Facies of the samples"), tr("The field that the facies were simulated from.")
                ),
            ),
            *shared.trend(),
            *shared.distribution(),
            *shared.ensemble(mirrored=False),
            *shared.search(),
            *shared.logs_and_blocks(),
            raster_output("OUTPUT", tr("Realizations"), tr("A stack with a band for each realization.")),
            shared.model_output(),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [QgsProcessingOutputString("OUTPUT_TEXT", tr("Variogram model as text"))]

    def execute(self, job: Job) -> None:
        from ....core.workflows.simulation import simulate
        from ...inputs.arguments import read_raster, read_simulation
        from ...outputs.results import write_model_outputs
        from ...styles.stacks import style_stack

        if job.is_set("INPUT") != job.is_set("FIELD") or job.is_set("FACIES") != job.is_set("FACIES_FIELD"):
            raise InputError("INPUT goes with FIELD, and FACIES with FACIES_FIELD. Give both of a pair, or neither.")
        path, facies = job.raster_output("OUTPUT"), read_raster(job, "FACIES")
        wells, frame, more = (
            _read_wells_and_facies(job, facies) if job.is_set("INPUT") or facies else _read_without_wells(job)
        )
        model_path = job.file_output("OUTPUT_MODEL") if not facies else None
        arguments = {**read_simulation(job, frame), **job.keywords("METHOD"), **more}
        ensemble = simulate(wells, **arguments, conditional=not job.flag("UNCONDITIONAL"), output=path)
        if ensemble.model:
            write_model_outputs(job, ensemble.model, model_path)
        elif job.is_set("OUTPUT_MODEL"):
            job.warn(Message("Each facies has its own model, so no model file was written. The log lists them."))
        style_stack(job, "OUTPUT", job.text("FIELD") or tr("unconditional"))


def _read_wells_and_facies(job: Job, facies: RasterFile | None) -> tuple[Wells | None, Frame, dict[str, Any]]:
    from ....core.workflows.stacks import categories_in
    from ...inputs.wells import read_wells

    if facies is None:
        source = read_wells(job)
        return source.wells, source.frame, {}
    if (categories := categories_in(facies)) is None:
        raise InputError("Give a stack that simulatefacies wrote as FACIES, and the samples' facies as FACIES_FIELD.")
    source = read_wells(job, required=["FACIES_FIELD"], categories={"FACIES_FIELD": categories}, onto="FACIES")
    return source.wells, source.frame, {"facies": facies, **job.keywords("FACIES_FIELD")}


def _read_without_wells(job: Job) -> tuple[Wells | None, Frame, dict[str, Any]]:
    from ...inputs.arguments import read_trend
    from ...inputs.faults import read_faults
    from ...inputs.frame import Frame, crs_of, given_crs

    if read_trend(job) or any(map(job.is_set, ("SLICES", "SECONDARY", "MINIMUM", "MAXIMUM"))):
        raise InputError(
            "A trend, a secondary raster, limits and slices need wells. Give the wells, or leave those out."
        )
    candidates = (
        given_crs(job),
        job.raster("TEMPLATE").crs() if job.is_set("TEMPLATE") else None,
        crs_of(job.source("BOUNDARY")) if job.is_set("BOUNDARY") else None,
        job.algorithm.parameterAsExtentCrs(job.parameters, "EXTENT", job.context),
    )
    crs = next((each for each in candidates if each and each.isValid()), given_crs(job))
    if crs.isGeographic():
        raise InputError("With no wells, the grid needs a projected CRS. Give one as CRS.")
    frame = Frame(job, crs, crs)
    return None, frame, {"crs": frame.wkt, "faults": read_faults(job, frame)}

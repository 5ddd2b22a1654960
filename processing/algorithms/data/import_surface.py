"""The import of a surface from a mapping or modeling program."""

from __future__ import annotations

from pathlib import Path

from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import shared
from ...parameters.definitions import Parameter, number, raster_output
from ...parameters.units import in_input_units
from ...running.job import Job
from ..algorithm import Algorithm


class ImportSurface(Algorithm):
    """The algorithm `wellgrid:importsurface`, which runs the workflow `import_surface`."""

    ID = "importsurface"
    GROUP = "data"
    TITLE = Message("Import a surface")
    TAGS = Message("irap, zmap, cps-3, xyz, petrel, rms, kingdom, horizon, grid, load, open")
    HELP = Message(
        "Makes a raster from an Irap classic (ASCII or binary), ZMAP+ or CPS-3 surface, or from XYZ points on a "
        "lattice. A rotated surface is resampled to north up. Every raster input also takes these files directly."
    )

    def parameters(self) -> list[Parameter]:
        explanation = tr("Irap, ZMAP+, CPS-3 or XYZ. The content tells which, whatever the file's name.")
        return [
            *shared.exported_file(tr("Surface file"), explanation),
            number(
                "CELL_SIZE",
                in_input_units(tr("Cell size")),
                tr("In the file's units. Empty: a cell on each node, or cells of the nodes' spacing if it is rotated."),
            ),
            raster_output("OUTPUT", tr("Surface"), tr("North up, with the values as they are in the file.")),
        ]

    def execute(self, job: Job) -> None:
        from ....core.workflows.surfaces import import_surface
        from ...inputs.frame import crs_wkt, given_crs
        from ...styles.stacks import style_stack, surface_style

        path, crs = Path(job.file("INPUT")), crs_wkt(given_crs(job))
        import_surface(path, crs=crs, **job.keywords("CELL_SIZE"), output=job.raster_output("OUTPUT"), feedback=job)
        style_stack(job, "OUTPUT", path.stem, first=surface_style(job.staged["OUTPUT"], path.stem))

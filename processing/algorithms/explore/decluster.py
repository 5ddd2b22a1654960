from __future__ import annotations

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsWkbTypes,
)

from ....core.common.messages import Message
from ...common.compatibility import make_field
from ...common.translation import tr
from ...parameters import shared
from ...parameters.definitions import (
    POINTS,
    POLYGONS,
    Parameter,
    advanced,
    choice,
    integer,
    number,
    report_output,
    vector_output,
)
from ...running.job import Job
from ..algorithm import Algorithm


class Decluster(Algorithm):
    ID = "decluster"
    GROUP = "explore"
    TITLE = Message("Decluster")
    TAGS = Message("weights, cell, voronoi, thiessen, polygons, sampling bias")
    HELP = Message(
        "Wells crowd in the best rock, so their plain average is too good. This adds a field, weight, that is small "
        "for crowded wells and averages 1.\nBy cells, each occupied square weighs the same, and the size that moves "
        "the mean most is taken. By polygons, a well weighs as much as the area that is nearest to it."
    )

    def parameters(self) -> list[Parameter]:
        methods = [tr("Cells"), tr("Voronoi polygons")]
        return [
            *shared.wells(),
            choice("METHOD", tr("Method"), tr("Polygons suit a field whose boundary is well known."), methods),
            number("CELL_SIZE", tr("Cell size"), tr("In the layer's units. Empty: chosen from the curve of the mean.")),
            shared.boundary(tr("For polygons: where they stop. Empty: just beyond the outermost wells.")),
            *advanced(
                number("SMALLEST_SIZE", tr("Smallest size to try"), tr("In the layer's units. Empty: near 0.")),
                number("LARGEST_SIZE", tr("Largest size to try"), tr("Empty: 1.5 times the spacing of sparse wells.")),
                integer("SIZES", tr("Sizes to try"), tr("How many, evenly spaced. Empty: 10 to 20.")),
                integer("OFFSETS", tr("Origin offsets"), tr("The weights are averaged over so many shifted grids."), 5),
            ),
            vector_output("OUTPUT", tr("Declustered wells"), tr("The wells with the field weight."), POINTS),
            vector_output("OUTPUT_POLYGONS", tr("Polygons"), tr("The Voronoi polygons."), POLYGONS, by_default=False),
            report_output(tr("The curve of the mean, the weights and their effect on the histogram.")),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        labels = {"MEAN": tr("Declustered mean"), "RAW_MEAN": tr("Mean"), "CHOSEN_SIZE": tr("Cell size")}
        return [QgsProcessingOutputNumber(name, label) for name, label in labels.items()]

    def execute(self, job: Job) -> None:
        from ....core.stats.decluster import CellDeclustering, cell_sizes_between, decluster_by_cells
        from ....core.stats.describe import describe_values
        from ....core.stats.polygons import PolygonDeclustering, decluster_by_polygons
        from ....core.stats.screening import screen_positions
        from ...inputs.grid import read_boundary
        from ...inputs.wells import read_wells
        from ...outputs.vectors import geometry_from_wkb, write_features, write_wells

        source, report_path = read_wells(job), job.file_output("REPORT")
        wells, boundary = source.wells, read_boundary(job, source.frame)
        screen_positions(wells, job)
        found: CellDeclustering | PolygonDeclustering
        if job.choice("METHOD") == 0:
            if boundary or job.is_set("OUTPUT_POLYGONS"):
                job.warn(
                    Message("The boundary and the polygon output belong to the Voronoi method. They were ignored.")
                )
            limits = job.number("SMALLEST_SIZE"), job.number("LARGEST_SIZE"), job.optional_integer("SIZES")
            sizes = cell_sizes_between(wells, *limits)
            found = decluster_by_cells(wells, sizes, job.integer("OFFSETS"), job, job.number("CELL_SIZE"))
        else:
            found = decluster_by_polygons(wells, bytes(boundary.asWkb()) if boundary else None, job)
            rows = [(geometry_from_wkb(shape), [wells.label(sample), area]) for shape, sample, area in found.polygons]
            columns = [make_field("well", str), make_field("area", float)]
            write_features(job, "OUTPUT_POLYGONS", columns, QgsWkbTypes.Type.MultiPolygon, source.frame.crs, rows)
        write_wells(job, source, {"weight": found.weights})
        size = found.cell_size if isinstance(found, CellDeclustering) else None
        mean = describe_values(wells.values, found.weights).mean
        job.set_numbers({"MEAN": mean, "RAW_MEAN": wells.values.mean(), "CHOSEN_SIZE": size})
        if report_path:
            from ...reports.declustering import declustering_report

            declustering_report(job, source, found).write(report_path)

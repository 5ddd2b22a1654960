from __future__ import annotations

from qgis.core import QgsGeometry, QgsPointXY, QgsProcessingOutputDefinition, QgsProcessingOutputString, QgsWkbTypes

from ....core.common.messages import Message
from ...common.compatibility import make_field
from ...common.translation import tr
from ...parameters import shared
from ...parameters.definitions import (
    POLYGONS,
    TABLES,
    Parameter,
    advanced,
    flag,
    integer,
    number,
    report_output,
    vector_output,
)
from ...running.job import Job
from ..algorithm import Algorithm


def _bounds() -> list[Parameter]:
    genes = {
        "LAG": (tr("Lag"), tr("In the layer's units. Empty: 0.94 to 1.4 times the well spacing.")),
        "ANGLE_TOLERANCE": (tr("Angle tolerance"), tr("In degrees. Empty: 15 to 35.")),
        "LAG_TOLERANCE": (tr("Lag tolerance"), tr("In percent of the lag. Empty: 35 to 60.")),
        "BANDWIDTH": (tr("Bandwidth"), tr("In the layer's units. Empty: the well spacing to a third of the field.")),
        "SILL": (tr("Sill"), tr("In the property's unit, squared. Empty: 0.001 to 1.5 times the variance.")),
        "RANGE": (tr("Range"), tr("In the layer's units. Empty: the well spacing to half the field.")),
        "NUGGET": (tr("Nugget"), tr("In the property's unit, squared. Empty: 0 to the variance.")),
    }
    return [
        number(f"{name}_{end}", label, explanation)
        for name, (gene, explanation) in genes.items()
        for end, label in (("MIN", tr("{gene}: lowest", gene=gene)), ("MAX", tr("{gene}: highest", gene=gene)))
    ]


class FitGenetic(Algorithm):
    ID = "fitgenetic"
    GROUP = "variograms"
    TITLE = Message("Fit a variogram by genetic search")
    TAGS = Message("genetic algorithm, automatic, model, anisotropy, ellipse")
    HELP = Message(
        "Searches for the lag, tolerances, bandwidth, sill, range and nugget that fit best, for four shapes along four "
        "azimuths, after Portilla and others. Each shape's results are joined into one anisotropic model, and the "
        "one that predicts hidden wells best is the output."
    )

    def parameters(self) -> list[Parameter]:
        return [
            *shared.wells(),
            shared.normal_scores(),
            flag("NUGGET", tr("Allow a nugget"), tr("Off: every curve starts at 0, as in the original method."), True),
            *advanced(
                shared.seed(),
                integer("POPULATION", tr("Individuals"), tr("In each of the 16 searches."), 50),
                integer("GENERATIONS", tr("Generations"), tr("The most that a search runs for."), 50),
                number("CROSSOVER", tr("Crossover"), tr("The percentage crossed with the best in a generation."), 70),
                number("MUTATION", tr("Mutation"), tr("The percentage that has one bit flipped in a generation."), 10),
                number(
                    "TOLERANCE", tr("Stop at"), tr("A search ends at this misfit, as a share of the variance."), 1e-5
                ),
                *_bounds(),
            ),
            vector_output(
                "OUTPUT", tr("Best individuals"), tr("The best 25 of each search, with their genes."), TABLES
            ),
            vector_output("OUTPUT_ELLIPSES", tr("Anisotropy ellipses"), tr("The ranges of each shape."), POLYGONS),
            shared.model_output(),
            report_output(tr("The ellipses, the fitted curves and the convergence.")),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [QgsProcessingOutputString("OUTPUT_TEXT", tr("Variogram model as text"))]

    def execute(self, job: Job) -> None:
        from ....core.fitting.genetic.evolution import Population
        from ....core.fitting.genetic.fit import genetic_search
        from ....core.fitting.genetic.genes import GENES
        from ....core.variography.record import ModelRecord, TrendRecord
        from ....core.variography.variogram_data import prepare_variogram_data
        from ...inputs.wells import read_wells
        from ...outputs.models import write_model_outputs
        from ...outputs.vectors import write_features, write_table

        source, report_path, model_path = read_wells(job), job.file_output("REPORT"), job.file_output("OUTPUT_MODEL")
        as_scores = job.flag("NORMAL_SCORES")
        wells = prepare_variogram_data(source.wells, None, as_scores, [], job).wells
        overrides = {gene: (job.number(f"{gene.upper()}_MIN"), job.number(f"{gene.upper()}_MAX")) for gene in GENES}
        rates = (job.number(name) or 0.0 for name in ("CROSSOVER", "MUTATION", "TOLERANCE"))
        population = Population(job.integer("POPULATION"), job.integer("GENERATIONS"), *rates)
        fit = genetic_search(wells, overrides, job.flag("NUGGET"), population, job.integer("SEED"), job)

        job.log(Message("The variogram model was fitted to the wells: {model}", model=str(fit.model)))
        record = ModelRecord.of(fit.model, normal_scores=as_scores, trend=TrendRecord(0, 0, False))
        write_model_outputs(job, source, record, model_path)
        individuals = (
            [search.shape, search.azimuth, rank, score, *genes]
            for search in fit.searches
            for rank, (score, genes) in enumerate(zip(search.objectives, search.genes), 1)
        )
        columns = {"shape": str, "azimuth": int, "rank": int, "objective": float, **dict.fromkeys(GENES, float)}
        write_table(job, "OUTPUT", columns, individuals)

        ellipses = []
        for each in fit.shapes:
            anisotropy = each.model.main_anisotropy
            ring = QgsGeometry.fromPolygonXY([[QgsPointXY(*point) for point in wells.center + anisotropy.ellipse()]])
            attributes = [
                each.shape,
                *anisotropy.ranges[:2],
                anisotropy.azimuth,
                each.rmse,
                int(each.model == fit.model),
            ]
            ellipses.append((ring, attributes))
        kinds = {"shape": str, "major": float, "minor": float, "azimuth": float, "rmse": float, "chosen": int}
        fields = [make_field(*each) for each in kinds.items()]
        write_features(job, "OUTPUT_ELLIPSES", fields, QgsWkbTypes.Type.Polygon, source.frame.crs, ellipses)
        if report_path:
            from ...reports.genetic import genetic_report

            genetic_report(job, source, fit).write(report_path)

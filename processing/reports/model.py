"""The report section on a random function's variogram: what was chosen, how sure that is, and its curves."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.common.messages import readable_number, significant
from ...core.workflows.results import Modeled
from ..common.translation import tr
from ..running.job import Job
from .map_charts import unit_symbol
from .page import Report
from .variogram_charts import variogram_chart

if TYPE_CHECKING:
    from ...core.fitting.uncertainty import FitUncertainty, Interval
    from ...core.modeling.random_function import RandomFunction


def add_model(report: Report, job: Job, result: Modeled, unit: str | None) -> None:
    """Add the variogram model to a report: its uncertainty, its text, its curves and any other plausible models."""
    random_function = result.random_function
    model, others = random_function.model, random_function.record.models[1:]
    report.heading(
        tr("Variogram of the normal scores") if random_function.distribution.normal_scores else tr("Variogram")
    )
    if random_function.trend:
        report.paragraph(tr("It describes the residuals from the trend."))
    if random_function.record.secondary:
        report.paragraph(tr("It describes what the secondary raster leaves unexplained."))
    if random_function.wells.faults:
        report.paragraph(tr("The model holds between faults. The points below include pairs across them."))
    if random_function.uncertainty:
        report.verdict(*_in_words(random_function.uncertainty, random_function, unit))
    report.code(str(model))
    if model.is_bounded:
        report.paragraph(
            tr(
                "The nugget, {share:.0f} % of the sill, is what changes over distances too short for the wells to "
                "see. Beyond the range, a well says nothing about a cell.",
                share=100 * model.nugget / model.sill,
            )
        )
    if random_function.record.automatic and model.horizontal_range > random_function.wells.diagonal / 2:
        report.paragraph(
            tr(
                "With so long a range, the curve can end above the points. It is fitted to predict each well from its "
                "neighbors, and its height is the doubt far from the wells, which may not have met the extremes."
            )
        )
    if measured := result.variograms(job):
        groups = [
            (tr("All directions"), [measured.horizontal], [each.model for each in others]),
            (tr("By direction"), measured.directional, []),
            (tr("Vertical"), measured.vertical, [each.model for each in others]),
        ]
        dimensions = random_function.wells.dimensions
        report.charts(
            *(variogram_chart(title, each, model, dimensions, unit, rest) for title, each, rest in groups if each)
        )
    if others:
        total = sum(each.weight for each in random_function.record.models)
        rows = ([_chance(weight / total), str(each)] for weight, each in random_function.record.models)
        report.table([tr("Weight"), tr("Model")], rows, folded=tr("All {count} models", count=len(others) + 1))


def _chance(probability: float) -> str:
    if probability > 0.99:
        return tr("over 99 %")
    return tr("under 1 %") if probability < 0.01 else f"{100 * probability:.0f} %"


def _rounded_ends(interval: Interval) -> list[str]:
    """Format the ends of an interval to two significant digits."""
    return [readable_number(significant(value, 2)) for value in interval]


def _in_words(uncertainty: FitUncertainty, random_function: RandomFunction, unit: str | None) -> list[str]:
    model, chance = uncertainty.model, _chance(uncertainty.structure)
    if not model.structures:
        lines = [
            tr("No spatial structure was found. The chance that near wells are more alike is {chance}.", chance=chance)
        ]
    elif not uncertainty.has_structure:
        lines = [tr("Near wells may be more alike than far ones, but the chance is only {chance}.", chance=chance)]
    else:
        lines = [tr("Near wells are more alike than far ones: the chance of that is {chance}.", chance=chance)]
    if model.structures:
        lines += [
            *_range_in_words(uncertainty, unit),
            *_direction_in_words(uncertainty),
            *_shapes_in_words(uncertainty),
        ]
    if uncertainty.model_count > 1:
        lines.append(
            tr(
                "No one model fits beyond doubt, so {count} are used together. The one below is the most likely.",
                count=uncertainty.model_count,
            )
        )
    if random_function.record.automatic:
        lines.append(
            tr("The uncertainty of the mean, the sill and the histogram is included.")
            if random_function.distribution.normal_scores
            else tr("The uncertainty of the mean and the sill is included.")
        )
    return lines


def _range_in_words(uncertainty: FitUncertainty, unit: str | None) -> list[str]:
    (low, high), (least, most) = _rounded_ends(uncertainty.major_range), uncertainty.nugget_share
    upper = f"{high} {unit_symbol(unit)}" if unit else high
    parts = [tr("The main range is probably between {low} and {high}.", low=low, high=upper)] if low != high else []
    if most - least > 0.005:
        least, most = 100 * least, 100 * most
        parts.append(
            tr("The nugget is probably between {least:.0f} and {most:.0f} % of the sill.", least=least, most=most)
        )
    if uncertainty.vertical_range:
        low, high = _rounded_ends(uncertainty.vertical_range)
        if low != high:
            parts.append(tr("The main vertical range is probably between {low} and {high}.", low=low, high=high))
    return [" ".join([*parts, tr("Here “probably” means odds of 4 to 1.")])] if parts else []


def _direction_in_words(uncertainty: FitUncertainty) -> list[str]:
    model, lines = uncertainty.model, []
    if uncertainty.azimuth_margin:
        main = model.main_anisotropy
        lines.append(
            tr(
                "Continuity is greatest along azimuth {azimuth:.0f}°, give or take {margin:.0f}°, and is about "
                "{ratio:.1f} times that across it.",
                azimuth=main.azimuth,
                margin=max(uncertainty.azimuth_margin, 1),
                ratio=main.ranges[0] / main.ranges[1],
            )
        )
    elif (uncertainty.anisotropy or 0) > 0.5:
        lines.append(tr("There may be a direction of greater continuity, but the wells do not show which."))
    elif uncertainty.anisotropy is not None:
        lines.append(tr("No direction of greater continuity stands out."))
    if uncertainty.anisotropy is not None:
        lines[-1] += " " + tr(
            "The chance that there is such a direction is {chance}.", chance=_chance(uncertainty.anisotropy)
        )
    return lines


def _shapes_in_words(uncertainty: FitUncertainty) -> list[str]:
    if len(uncertainty.shapes) == 1:
        return []
    shown = [
        f"{' + '.join(shapes)} {_chance(chance)}" for shapes, chance in uncertainty.shapes.items() if chance >= 0.03
    ]
    return [tr("The chance of each shape: {shapes}.", shapes=", ".join(shown))]

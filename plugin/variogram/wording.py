"""What the window says of its model, its score and its plots."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.common.messages import readable_number
from ...core.workflows.variogram_study import Trial, VariogramStudy
from ...processing.common.translation import tr, translated
from ...processing.reports.map_charts import with_unit
from .session import Origin, Session

if TYPE_CHECKING:
    from ...core.variography.classes import Direction
    from ...core.variography.cloud import VariogramCloud


def distance_title(study: VariogramStudy, direction: Direction) -> str:
    """Title the axis of distance."""
    if direction.is_vertical:
        return tr("Difference in Z")
    return f"{with_unit(tr('Distance'), study.wells.metadata.distance_unit)}, {translated(direction.title)}"


def semivariance_title(study: VariogramStudy) -> str:
    """Title the axis of semivariance, which is of values, residuals or normal scores."""
    if study.normal_scores:
        return tr("Semivariance of scores")
    return tr("Semivariance of residuals") if study.trend else tr("Semivariance")


def placeholder(session: Session, name: str) -> str:
    """Say why a plot has nothing to show."""
    if problem := session.outcomes[name].problem or session.outcomes["read"].problem:
        return problem
    if session.workers["read"].is_busy or session.workers[name].is_busy:
        return tr("Working…")
    return tr("Canceled.") if session.study else tr("Choose the wells and a property.")


def model_description(session: Session) -> str:
    """Say what the model describes, where it came from, and whether it is taken as true."""
    if (study := session.study) is None or (record := session.record) is None:
        return ""
    subject = study.wells.metadata.field
    if study.trend:
        subject = tr("{field} less a trend ({form})", field=subject, form=study.trend.title)
    if study.normal_scores:
        subject = tr("the normal scores of {subject}", subject=subject)
    source = {
        Origin.GUESS: tr("It is a first guess, not a fit, and is taken as true."),
        Origin.AUTOMATIC: tr("It is the automatic fit."),
        Origin.GENETIC: tr("It is the genetic fit, and is taken as true."),
        Origin.EDITED: tr("It was edited, and is taken as true: maps will not allow for doubt about it."),
    }[session.origin]
    if len(record.models) > 1:
        source = tr(
            "It is the likeliest of {count} fitted models. All are kept until you edit.", count=len(record.models)
        )
    return f"{tr('The model describes {subject}.', subject=subject)} {source}"


def score_text(trial: Trial | None) -> str:
    """Give the cross-validation scores, each beside what to compare it with."""
    if trial is None:
        return ""
    scores = trial.scores
    return tr(
        "Cross-validation: RMSE {rmse}, against {baseline} for the plain average. Standardized error {ratio:.2f} "
        "(ideal: 1). Between q10 and q90: {share:.0f} % (ideal: 80).",
        rmse=readable_number(scores.rmse),
        baseline=readable_number(scores.baseline_rmse),
        ratio=scores.rms_standardized,
        share=100 * scores.coverage(),
    )


def preview_title(trial: Trial | None) -> str:
    """Title the preview, with its level in 3-D."""
    if trial is None or trial.z is None:
        return tr("Kriged preview")
    return tr("Kriged preview at Z = {z}", z=readable_number(trial.z))


def cloud_text(study: VariogramStudy | None, cloud: VariogramCloud | None, selected: int | None) -> str:
    """Name the selected pair with its measured values, or else say how to select one."""
    if study is None or cloud is None:
        return ""
    if selected is not None:
        wells = study.wells
        return " ↔ ".join(
            f"{wells.label(each)}: {readable_number(wells.values[each])}" for each in cloud.pairs[selected]
        )
    advice = tr("Click a pair to see its wells on the map.")
    if cloud.is_thinned:
        return f"{advice} {tr('Thinned to {count:,} pairs.', count=len(cloud.gammas))}"
    return advice

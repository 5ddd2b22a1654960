"""The check of realizations against their wells."""

from __future__ import annotations

from ..common.feedback import DEFAULT_FEEDBACK, Feedback
from ..common.messages import Message
from ..common.public import public
from ..diagnostics.ensemble_checks import EnsembleCheck, compare_with_wells
from .arguments import ModelLike, as_model
from .stacks import StackLike, opened_stack
from .wells import WellsLike, as_wells, in_crs


@public
def check_ensemble(
    stack: StackLike,
    wells: WellsLike,
    model: ModelLike = None,
    *,
    field: str | None = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> EnsembleCheck:
    """Measure how well realizations reproduce the wells' histogram, the variogram and the wells themselves.

    Parameters
    ----------
    stack : Ensemble or path
    wells : Wells, path or table
        The samples. `field` names the property's column of a table; `read_wells` has more options.
    model : Model, ModelRecord, text or path, optional
        By default the one that the stack records.

    Returns
    -------
    EnsembleCheck
        With `histogram_error`, `variogram_error` and `mismatch()`, and the curves behind them.
    """
    with opened_stack(stack) as opened:
        wells = in_crs(as_wells(wells, field, feedback, opened.categories or False), opened.crs)
        made, used = opened.run.get("field"), wells.metadata.field
        if made and used and str(made).casefold() != used.casefold():
            feedback.warn(Message("The stack was simulated from {made}, not {used}.", made=made, used=used))
        return compare_with_wells(opened, opened.run, wells, as_model(model, wells.metadata, feedback), feedback)

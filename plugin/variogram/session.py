"""The state of the window: the samples, the one model, and what was computed from them."""

from __future__ import annotations

import math
from enum import Enum, auto
from functools import partial
from typing import TYPE_CHECKING, Any, Callable

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.common.errors import WellGridError
from ...core.data.trend import NO_TREND, Trend
from ...core.workflows.model_edits import ModelEditor
from ...core.workflows.variogram_study import PairRequest, VariogramStudy
from ...processing.common.translation import tr, translated
from ...processing.running.settings import apply_settings
from ..tasks import Outcome, Work, Worker
from ..widgets import single_shot_timer
from .reading import LayerSnapshot

if TYPE_CHECKING:
    from ...core.variography.models import Model
    from ...core.variography.record import ModelRecord

Edit = Callable[[ModelEditor], "Model"]
NOTHING = Outcome(None, "", [])
_MILLISECONDS_BETWEEN_TRIALS = 200  # during a drag, whose painting waits for Python's global lock while one runs


class Origin(Enum):
    """Where the model came from."""

    GUESS = auto()
    AUTOMATIC = auto()
    GENETIC = auto()
    EDITED = auto()


class Session(QObject):
    """The samples and the model that every part of the window shows, with the tasks that keep the rest up to date.

    Attributes
    ----------
    study : VariogramStudy or None
    record : ModelRecord or None
        What is drawn, scored, saved and handed on. It always describes the values of `study`.
    outcomes : dict
        The last outcome of each of the `workers`, and under "edit" what was said of the last edit.
    """

    model_changed = pyqtSignal()
    outcome_changed = pyqtSignal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.study: VariogramStudy | None = None
        self.record: ModelRecord | None = None
        self.origin, self.structure_index, self.is_dragging = Origin.GUESS, 0, False
        self._trend: Trend | None = None
        self._kept: tuple[ModelRecord, Origin] | None = None
        self._fitting, self._pairs, self._mapped = Origin.AUTOMATIC, PairRequest(), PairRequest()
        titles = {
            "read": tr("Reading the wells"),
            "fit": tr("Fitting a variogram"),
            "points": tr("Experimental variogram"),
            "map": tr("Variogram map"),
            "trial": tr("Cross-validation"),
        }
        self.workers = {name: Worker(title, partial(self._receive, name), self) for name, title in titles.items()}
        self.outcomes = dict.fromkeys(("edit", *titles), NOTHING)
        self._next_trial = single_shot_timer(self, _MILLISECONDS_BETWEEN_TRIALS, self._try_model)

    @property
    def is_trying(self) -> bool:
        """Whether the score and the preview of the present model are still to come."""
        return self._next_trial.isActive() or self.workers["trial"].is_busy

    @property
    def is_busy(self) -> bool:
        """Whether any outcome is still to come."""
        return self.is_trying or any(worker.is_busy for worker in self.workers.values())

    @property
    def editor(self) -> ModelEditor | None:
        """The most likely model, with the structure that the boxes and the handles change."""
        if self.study is None or self.record is None:
            return None
        return ModelEditor(self.record.most_likely, self.structure_index, self.study.usual_ranges)

    def clear(self, keeps_model: bool = False) -> None:
        """Drop the samples and all that came from them. A model that cannot be fitted again may be kept for `read`."""
        if not keeps_model:
            self._kept = None
        elif self.record and self.origin in (Origin.EDITED, Origin.GENETIC):
            self._kept = self.record, self.origin
        self.study = self.record = None
        self.is_dragging = False
        self._next_trial.stop()
        for worker in self.workers.values():
            worker.cancel()
        for name in self.outcomes:
            self._show(name, NOTHING)
        self.model_changed.emit()

    def read(self, layer: LayerSnapshot, parameters: dict[str, Any], normal_scores: bool, trend: Trend | None) -> None:
        """Read the samples, and then fit them unless a model was kept. With no trend given, the fit may choose one."""
        apply_settings()
        self._trend, made = trend, self._kept and self._kept[0].trend
        form = Trend(made.degree, made.z_degree) if made else trend or NO_TREND
        self.workers["read"].start(
            lambda feedback: VariogramStudy(layer.wells(parameters, feedback), normal_scores, form, feedback)
        )

    def measure(self, pairs: PairRequest, mapped: PairRequest) -> None:
        """Choose the pairs behind the points, and those behind the variogram map."""
        changed = {"points": pairs != self._pairs, "map": mapped != self._mapped}
        self._pairs, self._mapped = pairs, mapped
        self._measure(*filter(changed.get, changed))

    def fit(self, origin: Origin) -> None:
        """Start the automatic or the genetic fit."""
        if self.study:
            self._fitting, is_genetic = origin, origin == Origin.GENETIC
            work: Work = partial(self.study.fitted, self._trend)
            self.workers["fit"].start(self.study.fitted_genetically if is_genetic else work)

    def choose_structure(self, index: int) -> None:
        """Choose which of the nested structures is edited."""
        self.structure_index = index
        self.model_changed.emit()

    def edit(self, change: Edit, dragged_from: ModelEditor | None = None) -> None:
        """Change the model, and cancel any fit. A step of a drag changes the model that the drag began with."""
        if (editor := self.editor) is None or self.study is None:
            return
        try:
            model = change(dragged_from or editor)
            if model == editor.model:  # which keeps the weighted models of a fit
                self.say()
                return
            record = self.study.record_of(model)
            used = record if dragged_from else self.study.as_used(record)
        except WellGridError as error:
            self.say(problem=translated(error.message))
            return
        self.is_dragging = dragged_from is not None
        self.workers["fit"].cancel()
        self._show("fit", NOTHING)
        self._adopt(used, Origin.EDITED, model.sill)

    def end_drag(self) -> None:
        """Settle on the dragged model, as the algorithms would use it."""
        if self.is_dragging and self.study and self.record:
            self.is_dragging = False
            try:
                self._adopt(self.study.as_used(self.record), Origin.EDITED, self.record.most_likely.sill)
            except WellGridError as error:
                self.say(problem=translated(error.message))

    def say(self, problem: str = "", remark: str = "") -> None:
        """Tell what came of the user's last action, in place of what was told of the one before."""
        self._show("edit", Outcome(None, problem, [remark] if remark else []))

    def _adopt(self, record: ModelRecord, origin: Origin, asked_sill: float | None = None) -> None:
        is_new, model = record != self.record, record.most_likely
        self.record, self.origin = record, origin
        if origin != Origin.EDITED or self.structure_index >= len(model.structures):
            sills = [part.sill for part in model.structures] or [0]
            self.structure_index = sills.index(max(sills))
        remark = ""
        if asked_sill and not math.isclose(asked_sill, model.sill, rel_tol=2e-3):
            remark = tr("Normal scores have a variance of 1, so the sill was rescaled. To set it, switch them off.")
        self.say(remark=remark)
        if not self.is_dragging and (is_new or self._next_trial.isActive()):
            self._try_model()
        elif is_new and not self._next_trial.isActive():
            self._next_trial.start()
        self.model_changed.emit()

    def _try_model(self) -> None:
        self._next_trial.stop()
        if self.study and self.record:
            self.workers["trial"].start(partial(self.study.tried, self.record), lets_finish=self.is_dragging)

    def _measure(self, *names: str) -> None:
        if study := self.study:
            works: dict[str, Work] = {
                "points": partial(study.measured, self._pairs),
                "map": partial(study.surface, self._mapped),
            }
            for name in names:
                self.workers[name].start(works[name])

    def _use(self, study: VariogramStudy, record: ModelRecord, origin: Origin) -> None:
        if study is not self.study:
            self.study, self.record = study, None
            for name in ("points", "map", "trial"):  # they were of other values
                self._show(name, NOTHING)
            self._measure("points", "map")
        self._adopt(record, origin)

    def _receive(self, name: str, outcome: Outcome) -> None:
        if name == "read" and (study := outcome.result):
            kept, self._kept = self._kept, None
            if kept and kept[0].distance_unit == study.wells.metadata.distance_unit:
                self._use(study, study.as_used(kept[0]), kept[1])
            else:
                self._use(study, study.first_guess(), Origin.GUESS)
                self.fit(Origin.AUTOMATIC)
        elif name == "fit" and outcome.result:
            self._use(outcome.result[0], outcome.result[1], self._fitting)
        self._show(name, outcome)

    def _show(self, name: str, outcome: Outcome) -> None:
        last = self.outcomes[name]
        if outcome.result is not None or last.result is not None or outcome != last:
            self.outcomes[name] = outcome
            self.outcome_changed.emit(name)

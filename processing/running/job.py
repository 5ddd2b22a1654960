"""One run of an algorithm: its parameter values, its outputs and its feedback."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsRasterLayer,
)

from ...core.common.errors import InputError
from ...core.common.messages import Message
from ...core.formats.staging import Staging
from ..common.compatibility import plain
from ..common.translation import translated
from .table_files import OpenedTable, opened_table, table_file


class Job:
    """Also the `Feedback` that `core` reports to. It keeps the notes and warnings for the report."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        staging: Staging,
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        self._feedback, self._staging = feedback, staging
        self.notes: list[str] = []
        self.warnings: list[str] = []
        self.results: dict[str, Any] = {}
        self.staged: dict[str, Path] = {}  # where each output that is a file is being written
        self.tables: dict[str, OpenedTable] = {}

    def progress(self, fraction: float) -> None:
        self._feedback.setProgress(max(100 * fraction, self._feedback.progress()))

    def canceled(self) -> bool:
        return self._feedback.isCanceled()

    def log(self, message: Message) -> None:
        self._feedback.pushInfo(translated(message))

    def note(self, message: Message) -> None:
        text = translated(message)
        if text not in self.notes:
            self.notes.append(text)
            self._feedback.pushInfo(text)

    def warn(self, message: Message) -> None:
        text = translated(message)
        if text not in self.warnings:
            self.warnings.append(text)
            self._feedback.pushWarning(text)

    def is_set(self, name: str) -> bool:
        """QGIS reads an unset number as 0, so only the raw value can tell."""
        definition = self.algorithm.parameterDefinition(name)
        if definition is None:
            return False
        value = plain(self.parameters.get(name))
        if hasattr(value, "valueAsString"):  # an expression, in a model
            value = plain(value.value(self.context.expressionContext())[0])
        if value is None:
            value = plain(definition.defaultValue())
        return value is not None and not (isinstance(value, str) and not value.strip())

    def text(self, name: str) -> str:
        return self.algorithm.parameterAsString(self.parameters, name, self.context) if self.is_set(name) else ""

    def optional_text(self, name: str) -> str | None:
        """Read text without its outer spaces, or None where there is none."""
        return self.text(name).strip() or None

    def keywords(self, *names: str) -> dict[str, Any]:
        """Read numbers, flags, choices and text as keywords named like the parameters. Unset ones are left out."""
        found = {}
        for name in filter(self.is_set, names):
            definition = self.algorithm.parameterDefinition(name)
            readers: dict[str, Callable[[str], Any]] = {
                "number": self.number,
                "boolean": self.flag,
                "enum": self.choice,
            }
            is_whole = definition.type() == "number" and definition.dataType() == definition.Type.Integer
            found[name.lower()] = self.integer(name) if is_whole else readers.get(definition.type(), self.text)(name)
        return found

    def number(self, name: str) -> float | None:
        if not self.is_set(name):
            return None
        value = self.algorithm.parameterAsDouble(self.parameters, name, self.context)
        if not (value == 0 or 1e-30 < abs(value) < 1e30):
            raise InputError(
                "{name} must be a finite number, of a size between 1e-30 and 1e30. Leave it empty for the default.",
                name=name,
            )
        return value

    def optional_integer(self, name: str) -> int | None:
        return self.integer(name) if self.is_set(name) else None

    def integer(self, name: str) -> int:
        return self.algorithm.parameterAsInt(self.parameters, name, self.context)

    def choice(self, name: str) -> int:
        return self.algorithm.parameterAsEnum(self.parameters, name, self.context)

    def choices(self, name: str) -> list[int]:
        return self.algorithm.parameterAsEnums(self.parameters, name, self.context) if self.is_set(name) else []

    def flag(self, name: str) -> bool:
        return self.is_set(name) and self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def source(self, name: str) -> QgsProcessingFeatureSource:
        if file := table_file(self.algorithm.parameterDefinition(name), self.parameters.get(name)):
            if name not in self.tables:
                self._staging.protect(file.path)
                is_chosen = self.is_set("DECIMAL_MARK") and self.choice("DECIMAL_MARK") > 0
                self.tables[name] = opened_table(file, not is_chosen, self.context, self)
            return self.tables[name].source
        source = self.algorithm.parameterAsSource(self.parameters, name, self.context)
        if source is None:
            raise self._cannot_open(name)
        if layer := self.algorithm.parameterAsVectorLayer(self.parameters, name, self.context):
            self._staging.protect(layer.source().split("|")[0])
        return source

    def file(self, name: str) -> str:
        path = self.algorithm.parameterAsFile(self.parameters, name, self.context)
        self._staging.protect(path)
        return path

    def raster(self, name: str) -> QgsRasterLayer:
        layer = self.algorithm.parameterAsRasterLayer(self.parameters, name, self.context)
        if layer is None:
            raise self._cannot_open(name)
        self._staging.protect(layer.source())
        return layer

    def rasters(self, name: str) -> list[QgsRasterLayer]:
        layers = self.algorithm.parameterAsLayerList(self.parameters, name, self.context) if self.is_set(name) else []
        given = self.parameters.get(name)
        if (isinstance(given, list) and len(layers) < len(given)) or not all(
            isinstance(each, QgsRasterLayer) for each in layers
        ):
            raise self._cannot_open(name)
        for layer in layers:
            self._staging.protect(layer.source())
        return layers

    def _cannot_open(self, name: str) -> InputError:
        return InputError(
            "{name} could not be opened: {value}. Check the path, and that QGIS can open it as a layer.",
            name=name,
            value=self.parameters.get(name),
        )

    def set_numbers(self, numbers: dict[str, Any]) -> None:
        """As results that QGIS accepts: plain numbers, with None for what is not known."""
        for name, value in numbers.items():
            known = value is not None and math.isfinite(value)
            self.results[name] = (value if isinstance(value, int) else float(value)) if known else None

    def stage(self, name: str, final: str) -> Path:
        """Where to write the output `name`, which will appear as `final` if the whole run succeeds."""
        self.results[name] = final
        self.staged[name] = self._staging.stage(final)
        return self.staged[name]

    def withdraw(self, name: str) -> None:
        """For a staged output that will not be written: QGIS must not load an earlier file in its place."""
        final, queued = self.results.pop(name, None), self.context.layersToLoadOnCompletion()
        self.context.setLayersToLoadOnCompletion({path: each for path, each in queued.items() if path != final})

    def file_output(self, name: str) -> Path | None:
        if not self.is_set(name):
            return None
        return self.stage(name, self.algorithm.parameterAsFileOutput(self.parameters, name, self.context))

    def raster_output(self, name: str) -> Path:
        from ...core.formats.stored import require_tiff_name

        final = self.algorithm.parameterAsOutputLayer(self.parameters, name, self.context)
        require_tiff_name(final)
        return self.stage(name, final)

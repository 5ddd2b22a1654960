"""One run of an algorithm: its parameter values, its outputs and its feedback."""

from __future__ import annotations

import math
import os
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsRasterLayer,
)

from ...core.common.errors import InputError, OutputError
from ...core.common.messages import Message, first_few
from ...core.formats.quiet import quiet_gdal
from ...core.formats.sidecars import read_with, replaced_with
from ...core.formats.staging import Staging
from ...core.formats.style_files import has_foreign_style
from ..common.compatibility import plain
from ..common.translation import translated
from ..parameters.definitions import subject_of
from .destinations import evaluated
from .guard import protect_inputs
from .layers import InputLayers
from .report_names import report_file_name


class Job:
    """One run of an algorithm, which reads its parameters by name, stages its outputs and collects its results.

    It is also the `Feedback` that `core` reports to, and keeps the notes and warnings for the report. No output may
    replace a file that one of its inputs names.
    """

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
        self.defer = staging.defer
        self._in_folders: dict[str, list[str]] = {}
        self._layers = InputLayers(algorithm, parameters, context, self)
        self.tables = self._layers.tables
        protect_inputs(algorithm, parameters, context, staging)

    def progress(self, fraction: float) -> None:
        """Advance the progress bar to a fraction from 0 to 1. It never moves back."""
        self._feedback.setProgress(max(100 * fraction, self._feedback.progress()))

    def canceled(self) -> bool:
        """Tell whether the user has canceled the run."""
        return self._feedback.isCanceled()

    def log(self, message: Message) -> None:
        """Write a message to the log only."""
        self._feedback.pushInfo(translated(message))

    def note(self, message: Message) -> None:
        """Log an assumption once, and keep it for the report."""
        text = translated(message)
        if text not in self.notes:
            self.notes.append(text)
            self._feedback.pushInfo(text)

    def warn(self, message: Message) -> None:
        """Log a warning once, and keep it for the report."""
        text = translated(message)
        if text not in self.warnings:
            self.warnings.append(text)
            self._feedback.pushWarning(text)

    def is_set(self, name: str) -> bool:
        """Tell whether a parameter has a value or a default. QGIS reads an unset number as 0, so test the raw value."""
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
        """Read text, which is empty if the parameter is unset."""
        return self.algorithm.parameterAsString(self.parameters, name, self.context) if self.is_set(name) else ""

    def optional_text(self, name: str) -> str | None:
        """Read text without its outer spaces, or None where there is none."""
        return self.text(name).strip() or None

    def field_names(self, name: str) -> list[str]:
        """Read the names of several fields of INPUT: a list, or text with semicolons or commas between them."""
        value, known = evaluated(self.parameters.get(name), self.context), self.source("INPUT").fields().names()
        found = []
        for text in map(str, value if isinstance(value, (list, tuple)) else [value or ""]):
            found += [text] if text in known else text.split(";" if ";" in text else ",")
        if not (found := [each for each in found if each.strip()]):
            raise InputError("Choose {parameter} from: {names}.", parameter=name, names=first_few(known, 30))
        return found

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
        """Read a number, or None if it is unset. It must be 0, or of a size between 1e-30 and 1e30."""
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
        """Read a whole number, or None if it is unset."""
        return self.integer(name) if self.is_set(name) else None

    def integer(self, name: str) -> int:
        """Read a whole number that is required or has a default."""
        return self.algorithm.parameterAsInt(self.parameters, name, self.context)

    def choice(self, name: str) -> int:
        """Read the index of the chosen option."""
        return self.algorithm.parameterAsEnum(self.parameters, name, self.context)

    def choices(self, name: str) -> list[int]:
        """Read the indices of the chosen options, of which there may be none."""
        return self.algorithm.parameterAsEnums(self.parameters, name, self.context) if self.is_set(name) else []

    def flag(self, name: str) -> bool:
        """Read a check box, which is false if the algorithm has no such parameter."""
        return self.is_set(name) and self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def source(self, name: str) -> QgsProcessingFeatureSource:
        """Open a layer or a table."""
        is_chosen = self.is_set("DECIMAL_MARK") and self.choice("DECIMAL_MARK") > 0
        return self._layers.source(name, detects_mark=not is_chosen)

    def file(self, name: str) -> str:
        """Read the path of an input file."""
        return self.algorithm.parameterAsFile(self.parameters, name, self.context)

    def raster(self, name: str) -> QgsRasterLayer:
        """Open a raster."""
        with quiet_gdal():
            return self._layers.raster(name)

    def rasters(self, name: str) -> list[QgsRasterLayer]:
        """Open several rasters, of which there may be none."""
        with quiet_gdal():
            return self._layers.rasters(name) if self.is_set(name) else []

    def set_numbers(self, numbers: dict[str, Any]) -> None:
        """Set numeric results in the form that QGIS accepts: plain numbers, with None for what is not known."""
        for name, value in numbers.items():
            known = value is not None and math.isfinite(value)
            self.results[name] = (value if isinstance(value, int) else float(value)) if known else None

    def stage(self, name: str, final: str, table: str | None = None) -> Path:
        """Give the path to write the output `name` to. It will appear as `final` if the whole run succeeds.

        With `table`, it will appear as that table of the package `final`.
        """
        kind = self.algorithm.parameterDefinition(name).type()
        if kind == "folderDestination":
            self._check_folder(name, final)
        self.results[name] = f"{final}|layername={table}" if table else final
        self.staged[name] = self._staging.stage(final, table)
        if kind in ("sink", "rasterDestination"):
            self._warn_of_kept(Path(os.path.realpath(final)))
        return self.staged[name]

    def stack_in_folder(self, final: Path) -> Path:
        """Stage a stack of realizations in a folder output. It may replace only another such stack."""
        from ...core.formats.stacks import refuse_foreign_file

        self._staging.refuse_input(final)
        return self._staging.stage(refuse_foreign_file(final))

    def _check_folder(self, name: str, final: str) -> None:
        """Let a folder output replace all the files of an earlier run, or none: nobody was asked about their names."""
        (paths := self._in_folders.setdefault(name, [])).append(final)
        if 0 < len(there := list(filter(os.path.exists, paths))) < len(paths):
            raise OutputError(
                "{path} would be replaced, and may be your own. Choose an empty folder for {name}.",
                path=there[0],
                name=name,
            )

    def _warn_of_kept(self, path: Path) -> None:
        kept = [path.with_suffix(".qml")] if has_foreign_style(path) else []
        for each in kept + sorted(set(read_with(path)) - set(replaced_with(path))):
            self.warn(
                Message(
                    "{name} was kept, since it is your own or belongs to another file. QGIS may apply it to {output} "
                    "too. If that is wrong, give the output another name.",
                    name=each.name,
                    output=path.name,
                )
            )

    def name_layer(self, name: str) -> None:
        """Name an output's layer by what it holds. QGIS would name it by its label, which says that it saves."""
        definition = self.algorithm.parameterDefinition(name)
        if self.context.willLoadLayerOnCompletion(self.results[name]):
            details = self.context.layerToLoadOnCompletionDetails(self.results[name])
            if details.name in ("", definition.description()):
                details.name = subject_of(definition)

    def withdraw(self, name: str) -> None:
        """Drop a staged output that will not be written, so that QGIS does not load an earlier file in its place."""
        final, queued = self.results.pop(name, None), self.context.layersToLoadOnCompletion()
        self.context.setLayersToLoadOnCompletion({path: each for path, each in queued.items() if path != final})

    def file_output(self, name: str) -> Path | None:
        """Stage a file output and give the path to write to, or None if it was not asked for."""
        if not self.is_set(name):
            return None
        final = self.algorithm.parameterAsFileOutput(self.parameters, name, self.context)
        if name == "REPORT" and evaluated(self.parameters.get(name), self.context) == QgsProcessing.TEMPORARY_OUTPUT:
            final = Path(final).with_name(report_file_name(self.algorithm, self.parameters, self.context)).as_posix()
        return self.stage(name, final)

    def raster_output(self, name: str) -> Path:
        """Stage a raster output, which must be named as a GeoTIFF, and give the path to write to."""
        from ...core.formats.stored import require_tiff_name

        final = self.algorithm.parameterAsOutputLayer(self.parameters, name, self.context)
        require_tiff_name(final)
        path = self.stage(name, final)
        self.name_layer(name)
        return path

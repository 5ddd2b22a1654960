"""The files behind a run's inputs, which no output may replace."""

from __future__ import annotations

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVirtualLayerDefinition,
)
from qgis.PyQt.QtCore import QUrl

from ...core.common.errors import OutputError
from ...core.formats.sources import Source, sources_behind
from ...core.formats.staging import Staging
from ..common.compatibility import plain
from .destinations import Destination, database_table, destination_of, evaluated, is_file_name

_WITHOUT_FILES = ("number", "boolean", "enum", "field", "string")


def protect_inputs(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext, staging: Staging
) -> None:
    """Declare the files of every input to the staging, and refuse an output that names one before any work is done."""
    given = [(each, parameters.get(each.name())) for each in algorithm.parameterDefinitions()]
    for definition, value in given:
        if not definition.isDestination() and definition.type() not in _WITHOUT_FILES:
            staging.protect(_of_value(value, context))
        if definition.type() == "file" and os.path.isdir(folder := str(evaluated(value, context))):
            staging.protect(Source(each) for each in Path(folder).rglob("*.[lL][aA][sS]"))
    for definition, value in given:
        if definition.isDestination() and (text := str(evaluated(value, context) or "")):
            destination = destination_of(value, context) if definition.type() == "sink" else Destination(text)
            if destination is None:
                continue
            if not (destination.is_in_place or is_file_name(destination.path)):
                raise OutputError(
                    "{name} must be the path of a file, and cannot be {path}.", name=definition.name(), path=text
                )
            for path in (text, destination.path):  # as it was typed, and with the ending that QGIS adds
                staging.refuse_input(path, destination.table)


def _of_value(value: Any, context: QgsProcessingContext) -> Iterator[Source]:
    """Find a value's sources without opening it, so that files which only we can read are found too."""
    value = evaluated(value, context)
    if isinstance(value, (list, tuple)):
        for each in value:
            yield from _of_value(each, context)
    elif isinstance(value, QgsMapLayer):
        yield from _of_layer(value, context)
    elif isinstance(value, str) and value:
        if layer := QgsProcessingUtils.mapLayerFromString(value, context, False):
            yield from _of_layer(layer, context)
        is_prefixed, provider, uri = QgsProcessingUtils.decodeProviderKeyAndUri(value)
        if is_prefixed and provider in QgsProviderRegistry.instance().providerList():
            yield from _of_uri(provider, uri, context)
        else:
            yield from _of_uri("delimitedtext" if value.startswith("file:") else "ogr", value, context)
            yield from sources_behind(value, "")  # as GDAL itself would read it


def _of_layer(layer: QgsMapLayer, context: QgsProcessingContext) -> Iterator[Source]:
    """Find the sources of a layer, and of those that it is joined to or that its query names."""
    layers = [layer]
    for each in layers:
        yield from _of_uri(each.providerType(), each.source(), context)
        if isinstance(each, QgsVectorLayer):
            used = [join.joinLayer() for join in each.vectorJoins()]
            used += [
                QgsProcessingUtils.mapLayerFromString(one.layerId(), context, False) for one in each.dependencies()
            ]
            layers += [other for other in used if other is not None and other not in layers]


def _of_uri(provider: str, uri: str, context: QgsProcessingContext) -> Iterator[Source]:
    if provider == "virtual":
        query = QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(uri.encode()))
        yield from sources_behind(query.filePath())
        for each in query.sourceLayers():
            if each.isReferenced():
                yield from _of_value(each.reference(), context)
            else:
                yield from _of_uri(each.provider(), each.source(), context)
        return
    parts = {key: plain(each) for key, each in QgsProviderRegistry.instance().decodeUri(provider, uri).items()}
    if not parts.get("path"):
        if (table := database_table(uri)).table:
            yield table
        return
    name = f"{parts.get('vsiPrefix') or ''}{parts['path']}{parts.get('vsiSuffix') or ''}"
    is_query = str(parts.get("subset")).lstrip().lower().startswith("select")  # which may read any table
    first = "" if provider == "gdal" else 0
    yield from sources_behind(name, None if is_query else parts.get("layerName") or parts.get("layerId") or first)

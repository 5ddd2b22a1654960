"""Where the value of an output parameter points."""

from __future__ import annotations

import os
import re
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsVectorFileWriter,
)

from ...core.common.errors import OutputError
from ...core.formats.packages import is_package
from ...core.formats.sources import Source
from ..common.compatibility import plain

_PROVIDER = re.compile(r"(\w{3,}):(?://)?(.*)", re.DOTALL)  # a drive has one letter


class Destination(NamedTuple):
    """The place of a vector output.

    Attributes
    ----------
    path : str
        A file, or what identifies a database.
    table : str or None
        The table in a package or a database. None stands for the whole file.
    is_in_place : bool
        Whether QGIS must write it where it is: in a database, which may be a folder, or after a layer's own features.
    """

    path: str
    table: str | None = None
    is_in_place: bool = False


def evaluated(value: Any, context: QgsProcessingContext) -> Any:
    """Take a layer, a text or a list out of the definitions and expressions that QGIS wraps it in."""
    for part in ("sink", "source"):
        if isinstance(inner := getattr(value, part, None), QgsProperty):
            value = inner
    return plain(value.value(context.expressionContext())[0] if isinstance(value, QgsProperty) else value)


def is_file_name(text: str) -> bool:
    """Tell whether a text is a plain path, and not a layer in a file, an archive or a database."""
    return not ("|" in text or _PROVIDER.fullmatch(text) or re.match(r"/vsi(?:mem|zip|gzip|tar|curl|s3)/", text))


def database_table(uri: str) -> Source:
    """Identify the table in a connection string, whoever logs in."""
    parts = QgsDataSourceUri(uri)
    if is_package(parts.database()):
        return Source(parts.database(), parts.table())
    schema = "" if parts.schema() == "public" else parts.schema()
    return Source(f"{parts.service() or parts.host()}:{parts.database()}", f"{schema}.{parts.table()}".lstrip("."))


def destination_of(value: Any, context: QgsProcessingContext) -> Destination | None:
    """Find where QGIS would write a vector output, or None for a layer in memory."""
    text = str(evaluated(value, context) or "")
    if text in ("", QgsProcessing.TEMPORARY_OUTPUT) or text.startswith("memory:"):
        return None
    definition = value if isinstance(value, QgsProcessingOutputLayerDefinition) else None
    appends = bool(definition and definition.useRemapping())
    table = definition.createOptions.get("layerName") if definition else None
    if prefixed := _PROVIDER.fullmatch(text):
        provider, text = prefixed.groups()
        if provider != "ogr":
            path, table = database_table(text)
            return Destination(str(path), table, True)
        if (uri := QgsDataSourceUri(text)).database():
            text, table = uri.database(), uri.table() or table
    path, *options = text.split("|")
    table = next((each.partition("=")[2] for each in options if each.startswith("layername=")), table)
    if not QgsVectorFileWriter.driverForExtension(Path(path).suffix[1:]):
        path += ".gpkg"
    if is_package(path):
        return Destination(path, table or None, appends)
    if table and path.lower().endswith((".xlsx", ".ods")) and os.path.exists(path):
        raise OutputError(
            "A sheet cannot be added to {path}, and its own would be lost. Give the output another name.", path=path
        )
    return Destination(path, None, appends or bool(prefixed and os.path.isdir(path)))

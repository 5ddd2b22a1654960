"""A raster input that is an Irap, ZMAP+, CPS-3 or XYZ file, read by `core` and offered as a layer."""

from __future__ import annotations

from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsProcessingContext, QgsProcessingUtils, QgsRasterLayer

from ...core.common.feedback import Feedback
from ...core.formats.recognition import surface_format


class SurfaceFile(NamedTuple):
    """The path of a surface, and the layer that the user has made of it, if any."""

    path: str
    layer: QgsRasterLayer | None


def surface_file(value: Any, context: QgsProcessingContext) -> SurfaceFile | None:
    """Recognize a raster's path, layer or layer name as a surface that `core` should read."""
    if isinstance(value, str):
        # The project also holds the layers that GDAL failed to open.
        by_id = context.project().mapLayer(value) if context.project() else None
        hint = QgsProcessingUtils.LayerHint.Raster
        value = by_id or QgsProcessingUtils.mapLayerFromString(value, context, False, hint) or value
    layer = value if isinstance(value, QgsRasterLayer) else None
    path = value if layer is None else layer.source()
    return SurfaceFile(path, layer) if isinstance(path, str) and surface_format(path) else None


def opened_surface(file: SurfaceFile, feedback: Feedback) -> QgsRasterLayer:
    """Convert a surface to a temporary GeoTIFF, with the CRS and the NoData that the user has set on its layer."""
    from ...core.workflows.surfaces import import_surface

    name = Path(file.path).stem
    path = QgsProcessingUtils.generateTempFilename(f"{name}.tif")
    import_surface(file.path, output=path, feedback=feedback)
    options = QgsRasterLayer.LayerOptions(False)
    options.skipCrsValidation = True  # or QGIS would ask the user for one
    layer = QgsRasterLayer(path, name, "gdal", options)
    if file.layer is not None and file.layer.crs().isValid():
        layer.setCrs(file.layer.crs())
    if file.layer is not None and file.layer.isValid():
        layer.dataProvider().setUserNoDataValue(1, file.layer.dataProvider().userNoDataValues(1))
    return layer

"""GeoPackages and other SQLite files, which hold several tables."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from ..common.errors import OutputError
from ..common.libraries import gdal, ogr
from .quiet import quiet_gdal


def is_package(path: str | Path) -> bool:
    """Tell by its ending whether a file is a GeoPackage or another SQLite database."""
    return Path(path).suffix.lower() in (".gpkg", ".sqlite", ".db")


def tables_in(path: str | Path) -> list[str]:
    """List a package's layers in GDAL's order, and then its rasters and projects. An unreadable file has none."""
    tables = []
    with quiet_gdal(), suppress(RuntimeError):
        if dataset := gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_RASTER):
            tables += [dataset.GetLayer(index).GetName() for index in range(dataset.GetLayerCount())]
            query = "SELECT name FROM sqlite_master WHERE name = 'qgis_projects'"
            if dataset.GetDriver().ShortName == "GPKG":
                query += " UNION SELECT table_name FROM gpkg_contents"
            if (rows := dataset.ExecuteSQL(query)) is not None:
                tables += [row.GetField(0) for row in rows]
                dataset.ReleaseResultSet(rows)
    return list(dict.fromkeys(tables))


def put_tables(package: Path, files: Mapping[str, Path]) -> None:
    """Copy the one layer of each file into a package, as the table of its key, in place of any of that name.

    It is one transaction, so a failure changes nothing. Swapping in a copy of the package would not do: QGIS may have
    its other layers open, and would go on writing to the old file.
    """
    from .geotiff import checked  # and so NumPy, which the plugin loads without

    def error(reason: str) -> OutputError:
        return OutputError(
            "A table could not be written into {path}: {reason}. Check that the disk has room, and that no layer of "
            "that file is being edited.",
            path=package,
            reason=reason,
        )

    dataset = None
    try:
        with checked(error):
            dataset = gdal.OpenEx(str(package), gdal.OF_VECTOR | gdal.OF_UPDATE | gdal.OF_VERBOSE_ERROR)
        with checked(error):
            dataset.StartTransaction()
        for table, file in files.items():
            with checked(error) as failures:
                _copy(gdal.OpenEx(str(file), gdal.OF_VECTOR), dataset, table, failures)
        with checked(error):
            dataset.CommitTransaction()
    finally:
        with quiet_gdal():
            dataset = None  # closing it rolls back what was not committed


def _copy(source: Any, dataset: Any, table: str, failures: list[str]) -> None:
    layer = source.GetLayer(0)
    copy = dataset.CreateLayer(table, layer.GetSpatialRef(), layer.GetGeomType(), ["OVERWRITE=YES"])
    if failures:
        return
    copy.CreateFields(layer.schema)
    for feature in layer:
        if failures:  # after which SQLite may have left the transaction
            return
        row = ogr.Feature(copy.GetLayerDefn())
        row.SetFrom(feature)
        copy.CreateFeature(row)
    copy.SyncToDisk()

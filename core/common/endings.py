"""The endings of file names, which dialogs need before any reader is loaded."""

from __future__ import annotations

EXPORT_FORMATS = {
    "GRDECL": (".grdecl", ".inc"),
    "ZMAP+": (".zmap", ".zmp"),
    "Geo-EAS": (".gslib", ".eas", ".out"),
    "Irap ASCII": (".fgr", ".irap"),
    "Irap binary": (".gri", ".irapbin"),
}


TABLE_ENDINGS = (
    "csv",
    "tsv",
    "txt",
    "dat",
    "prn",
    "psv",
    "xyz",
    "asc",
    "xlsx",
    "xlsm",
    "ods",
    "gslib",
    "eas",
    "geoeas",
    "out",
    "las",
)

"""The import of optional libraries, which QGIS may lack or have in a broken state."""

from __future__ import annotations

import importlib
import sys
from pathlib import Path
from typing import Any

from .errors import WellGridError

_BUNDLED = Path(__file__).parents[2] / "bundled"  # in the zip only


def first_line(error: BaseException) -> str:
    """Return an exception's type and the first line of its text, in at most 300 characters."""
    return f"{type(error).__name__}: {error}".splitlines()[0][:300]


def library(name: str) -> Any:
    """Import an optional library, from the plugin's bundled copy if none is installed.

    Parameters
    ----------
    name : str
        The module's full name.

    Returns
    -------
    module

    Raises
    ------
    WellGridError
        If it cannot be loaded. The message says how to install it.
    """
    # Last on the path, so that a copy which the user installed goes first.
    if (_BUNDLED / name).is_dir() and str(_BUNDLED) not in sys.path:
        sys.path.append(str(_BUNDLED))
    try:
        return importlib.import_module(name)
    except Exception as error:  # one that does not match its NumPy can raise anything
        if name.startswith("osgeo"):
            raise WellGridError(
                "This needs GDAL's Python bindings, which could not be loaded ({reason}). Install the package gdal "
                "from conda-forge, or python3-gdal on Linux.",
                reason=first_line(error),
            ) from None
        raise WellGridError(
            "This needs the Python package {name}, which could not be loaded ({reason}). Install it for the Python "
            "that "
            "QGIS uses: on Windows, type “python -m pip install {name}” in the OSGeo4W Shell; on Linux, use the "
            "system's package python3-{name}.",
            name=name.split(".")[0],
            reason=first_line(error),
        ) from None


class _OnFirstUse:
    """A module that is imported when it is first used, so that work on arrays alone needs no GDAL."""

    def __init__(self, name: str) -> None:
        self._name = name

    def __getattr__(self, attribute: str) -> Any:
        if attribute.startswith("_"):  # such as copy and help look for
            raise AttributeError(attribute)
        return getattr(sys.modules.get(self._name) or library(self._name), attribute)


gdal, ogr, osr = (_OnFirstUse(f"osgeo.{name}") for name in ("gdal", "ogr", "osr"))

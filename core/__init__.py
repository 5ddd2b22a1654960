"""Reservoir geostatistics from Python, with no QGIS: a function for each algorithm of the plugin.

>>> from wellgrid.core import wells_to_maps
>>> result = wells_to_maps("wells.csv", field="porosity", thresholds=">0.12")
>>> result.maps["P(>0.12)"]  # (layers, rows, columns)
"""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .api import *  # noqa: F403
else:

    def __getattr__(name: str) -> Any:
        # On first use, so that loading the plugin does not import SciPy.
        if name == "__all__" or not name.startswith("_"):
            api = importlib.import_module(".api", __name__)
            if name == "__all__" or name in api.__all__:
                return getattr(api, name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return [*__getattr__("__all__"), *(name for name in globals() if name.startswith("__"))]

"""Runs the plugin's algorithms in real QGIS, many times over."""

from __future__ import annotations

import functools
import multiprocessing
import os
import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path
from typing import Any, Callable, TypeVar
from unittest import mock

import numpy as np
from osgeo import gdal

from ..core import Wells
from ..core.arrays import Array
from ..core.compute.threads import thread_count

Item = TypeVar("Item")
Result = TypeVar("Result")


def in_processes(function: Callable[[Item], Result], items: Iterable[Item]) -> list[Result]:
    """Small jobs fill the cores better as processes of one thread each."""
    processes = thread_count()
    with mock.patch.dict(os.environ, WELLGRID_THREADS="1", OPENBLAS_NUM_THREADS="1"):
        pool = multiprocessing.get_context("spawn").Pool(processes)
    with pool:
        return pool.map(function, items, chunksize=2)


@functools.cache
def _application() -> tuple[Any, Any]:
    from qgis.core import QgsApplication

    from .. import classFactory

    application = QgsApplication([], False)
    application.initQgis()
    sys.path.append(str(Path(application.pkgDataPath(), "python", "plugins")))
    plugin: Any = classFactory(None)
    plugin.initProcessing()
    return application, plugin


def run_on_wells(name: str, wells: Wells, **parameters: Any) -> Array:
    """The bands of OUTPUT."""
    from qgis.core import QgsProcessingContext, QgsProcessingFeedback

    algorithm = _application()[0].processingRegistry().createAlgorithmById(f"wellgrid:{name}")
    with tempfile.TemporaryDirectory() as folder:
        table, output = os.path.join(folder, "wells.csv"), os.path.join(folder, "output.tif")
        np.savetxt(
            table, np.column_stack([wells.coordinates, wells.values]), "%.17g", ",", header="x,y,value", comments=""
        )
        parameters.update(INPUT=table, FIELD="value", OUTPUT=output)
        algorithm.run(parameters, QgsProcessingContext(), QgsProcessingFeedback(False), {}, False)
        return gdal.Open(output).ReadAsArray()

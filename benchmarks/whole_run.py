"""The reference simulation as a user starts it, from a table to a file, and what the plugin adds to QGIS's start."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

from .measuring import row, seconds, write_wells
from .simulation import MODEL, gstat_reference, reference_wells

_LOADING = """
import sys, time
from qgis.core import QgsApplication
application = QgsApplication([], False)
application.initQgis()
sys.path.append(application.pkgDataPath() + "/python/plugins")
import processing
start = time.perf_counter()
import wellgrid
plugin = wellgrid.classFactory(None)
plugin.initProcessing()
print(time.perf_counter() - start, flush=True)
plugin.unload()
"""


def main() -> None:
    peer = gstat_reference()["whole"]
    row("Whole run", "Seconds", "Times as fast as Rscript")
    row(*["---"] * 3)
    row("Rscript with gstat", f"{peer:.1f}", 1)
    with tempfile.TemporaryDirectory() as folder:
        command = [shutil.which("qgis_process.bin") or "qgis_process", "run", "wellgrid:simulate", "--"]
        command += [f"INPUT={write_wells(folder, reference_wells())}", "FIELD=z", f"MODEL_TEXT={MODEL}", "TRANSFORM=1"]
        command += ["MEAN=0", "EXTENT=0,10000,0,10000", "CELL_SIZE=20", f"OUTPUT={folder}/stack.tif"]

        def run(**settings: str) -> None:
            environment = {**os.environ, "PATH": f"/usr/bin:{os.environ['PATH']}", **settings}
            subprocess.run(command, env=environment, check=True, capture_output=True)

        for name, time in (
            ("qgis_process, with compiled code cached", seconds(run)),
            ("qgis_process, NumPy", seconds(lambda: run(WELLGRID_NUMBA="0"))),
            ("the first run, with none cached", seconds(lambda: run(NUMBA_CACHE_DIR=f"{folder}/cache"), 0)),
        ):
            row(name, f"{time:.1f}", f"{peer / time:.1f}")
        row(f"(it compiles {len(list(Path(folder).rglob('*.nbc')))} kernels)", "", "")
    loading = [float(subprocess.check_output([sys.executable, "-c", _LOADING])) for _ in range(5)]
    row("loading the plugin", f"{np.median(loading):.3f}", "")

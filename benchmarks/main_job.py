"""The job that users run first, as a whole process: `wellstomaps` with its defaults and its report."""

from __future__ import annotations

import io
import os
import shutil
import subprocess
import tarfile
import tempfile
import time
from pathlib import Path
from typing import Callable

import numpy as np

from .fields import gaussian_wells
from .measuring import row, write_wells
from .simulation import MODEL

_CHECKOUT = Path(__file__).resolve().parents[1]
_RELEASE = "1e1ba5a"  # 0.1.0


class _Profile:
    """A QGIS profile with a copy of the plugin: this checkout's, or that of a commit."""

    def __init__(self, folder: Path, commit: str | None = None) -> None:
        self._folder, self._plugin = folder, folder / "profiles" / "default" / "python" / "plugins" / "wellgrid"
        if commit:
            archive = subprocess.check_output(["git", "archive", commit], cwd=_CHECKOUT)
            with tarfile.open(fileobj=io.BytesIO(archive)) as files:
                files.extractall(self._plugin)
        else:
            shutil.copytree(_CHECKOUT, self._plugin, ignore=shutil.ignore_patterns(".*", "__pycache__", "output"))
        self.seconds("plugins", "enable", "wellgrid")

    def seconds(self, *arguments: str, numba: str = "1") -> float:
        """Time one `qgis_process` with these arguments."""
        own = {"QGIS_CUSTOM_CONFIG_PATH": str(self._folder), "WELLGRID_NUMBA": numba}
        kept = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "NUMBA"))}
        environment = {**kept, "PATH": f"/usr/bin:{os.environ['PATH']}", **own}
        return _seconds([shutil.which("qgis_process.bin") or "qgis_process", *arguments], environment)

    def first_seconds(self, *arguments: str) -> float:
        """Time it as just after the plugin is installed, when Python has compiled only what loading it takes."""
        for cache in list(self._plugin.rglob("__pycache__")):
            shutil.rmtree(cache)
        self.seconds("plugins")
        return self.seconds(*arguments)


def _seconds(command: list[str], environment: dict[str, str] | None = None) -> float:
    start = time.perf_counter()
    subprocess.run(command, env=environment, check=True, capture_output=True)
    return time.perf_counter() - start


def _medians(runs: list[Callable[[], float]], rounds: int) -> list[float]:
    """Time the runs in turn, so that a slow spell of the machine falls on all alike."""
    return np.median([[run() for run in runs] for _ in range(rounds)], axis=0).tolist()


def _job(folder: str, count: int) -> tuple[str, list[str]]:
    """Write a table of skewed porosities, and give its path and the arguments that map it."""
    scores = gaussian_wells(MODEL, count, 1)
    table = write_wells(folder, scores.with_values(0.15 * np.exp(0.25 * scores.values)))
    outputs = [f"OUTPUT={folder}/maps.tif", f"REPORT={folder}/report.html"]
    return table, ["run", "wellgrid:wellstomaps", "--", f"INPUT={table}", "FIELD=z", *outputs]


def _default_job(ours: _Profile, folder: str, count: int, rounds: int) -> None:
    table, job = _job(folder, count)
    empty = ["run", "native:createconstantrasterlayer", "--", "EXTENT=0,1,0,1", "PIXEL_SIZE=1", "TARGET_CRS=EPSG:32631"]
    *times, nothing = _medians(
        [
            lambda: ours.first_seconds(*job),
            lambda: ours.seconds(*job),
            lambda: ours.seconds(*job, numba="0"),
            lambda: ours.seconds(*empty, f"OUTPUT={folder}/cell.tif"),
        ],
        rounds,
    )
    peer = _seconds(["Rscript", str(Path(__file__).with_name("main_job.R")), table])
    size = Path(folder, "report.html").stat().st_size / 1e6
    cells = (f"{each:.1f} ({each / nothing:.1f} ×)" for each in times)
    row(f"{count:,} wells", *cells, f"{nothing:.2f}", f"{peer:.1f}", f"{size:.2f}")


def _simulated_job(ours: _Profile, released: _Profile, folder: str) -> None:
    job = [*_job(folder, 80)[1], "REALIZATIONS=1000"]

    def compare(name: str, run: Callable[[_Profile], float], rounds: int = 3) -> None:
        now, before = _medians([lambda: run(ours), lambda: run(released)], rounds)
        row(name, f"{now:.1f}", f"{before:.1f}", f"{before / now:.1f}")

    compare("without numba", lambda profile: profile.seconds(*job, numba="0"))
    compare("with numba, the first run", lambda profile: profile.first_seconds(*job), 1)
    compare("with numba, later", lambda profile: profile.seconds(*job))
    ours.seconds(*job, numba="always")
    compare("with numba, once a larger job has compiled it", lambda profile: profile.seconds(*job))


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        ours = _Profile(Path(folder, "ours"))
        row("Seconds", "First run", "Later", "Without numba", "An empty run", "Rscript with gstat", "Report, MB")
        row(*["---"] * 7)
        for count, rounds in ((20, 5), (80, 7), (1000, 1)):
            _default_job(ours, folder, count, rounds)
        print()
        row("1,000 realizations on 80 wells", "Seconds", "Release 0.1.0", "Times as fast")
        row(*["---"] * 4)
        _simulated_job(ours, _Profile(Path(folder, "released"), _RELEASE), folder)

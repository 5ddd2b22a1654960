"""Cancels, kills, full disks, broken libraries and other runs, in every algorithm."""

import math
import os
import random
import resource
import signal
import subprocess
import sys
import time
from functools import partial
from pathlib import Path

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
)

from wellgrid.core import write_model
from wellgrid.processing.outputs import next_wells, results, vectors
from wellgrid.processing.outputs.next_wells import write_next_wells
from wellgrid.processing.outputs.results import write_map
from wellgrid.processing.outputs.vectors import write_table as write_rows
from wellgrid.processing.running.job import Job
from wellgrid.tests.processing.jobs import DEFINITIONS, GRID, IfTaken, assert_same, having, job, numbers
from wellgrid.tests.processing.support import Log, Outcome, write_stack
from wellgrid.tests.support import ROOT


def contents(folder):
    return {path: path.is_file() and path.read_bytes() for path in (folder / "out").rglob("*")}


def with_earlier_files(parameters):
    for key, path in parameters.items():
        if key.startswith(("OUTPUT", "REPORT")) and not path.endswith(".d"):
            Path(path).parent.mkdir(exist_ok=True)
            Path(path).write_text("earlier")
    return {key: value for key, value in parameters.items() if not str(value).endswith(".d")}


@pytest.mark.parametrize("name", DEFINITIONS)
@pytest.mark.usefixtures("two_threads")
def test_a_cancel_at_any_moment_leaves_the_earlier_files_and_nothing_else(run, name, tmp_path, monkeypatch):
    parameters, asked, last = job(name, tmp_path), [], [10**9]
    monkeypatch.setattr(Job, "canceled", lambda _: asked.append(1) or len(asked) > last[0])
    run(name, **parameters)
    parameters, total = with_earlier_files(parameters), len(asked)
    before = contents(tmp_path)
    for share in (0, 0.5, 0.9) if name != "sampledata" else (0,):
        asked[:], last[0] = [], int(share * total)
        with pytest.raises(QgsProcessingException, match="Canceled"):
            run(name, **parameters)
        assert contents(tmp_path) == before


OUTPUTS = [(name, key) for name, own in DEFINITIONS.items() for key, each in own.items() if each.isDestination()]

WELL_CHECKS = ("OUTPUT_WELLS", "OUTPUT_CONTOURS", "OUTPUT_CONSTRAINT")


def job_for_one_output(name, key, folder):
    """Other outputs are left out or held in memory. A raster that can be neither stays, and is made the smaller."""
    own, changes = DEFINITIONS[name], {}
    if key == "OUTPUT_POINTS" or (name, key) == ("krige", "OUTPUT_MODEL"):
        changes = {"TARGETS": str(folder / "wells.csv")}
    elif key == "OUTPUT_POLYGONS":
        changes = {"METHOD": IfTaken(1), key: str(folder / "out" / "polygons.gpkg")}
    elif key == "OUTPUT_RASTER":
        stack = job("upscale", folder)["INPUT"]
        changes = {"INPUT": None, "FIELD": None, "RASTER": stack, key: str(folder / "out" / "corrected.tif")}
    elif key == "OUTPUT_REALIZATIONS" and "REALIZATIONS" in own:
        changes = {"REALIZATIONS": 20}
    elif key == "OUTPUT_CONTACT":
        changes = {"INPUT": str(write_stack(folder / "tops.tif", range(2000, 2020), GRID))}
    elif key != "OUTPUT" and (thresholds := key.replace("OUTPUT", "THRESHOLDS")) != key and thresholds in own:
        changes = {thresholds: "1; 2; 3; 4; 5; 6"}
    if key in ("OUTPUT_CP", "OUTPUT_SUBSIDENCE"):
        changes.update({key: str(folder / "asked.tif"), "DEPTH": 80 if key == "OUTPUT_SUBSIDENCE" else None})
    if name in ("cosimulate", "wellstovolumes"):  # the slowest by far
        changes["CELL_SIZE"] = 100
    parameters = with_earlier_files(everything := job(name, folder, **changes))
    for other in [each for each in parameters if own[each].isDestination() and each != key]:
        is_required = not own[other].flags() & own[other].Flag.FlagOptional
        if own[other].type() == "sink" and (is_required or other == "OUTPUT_POINTS"):
            parameters[other] = "memory:"
        elif not is_required:
            parameters[other] = None
    return {**parameters, key: everything[key]}


@pytest.mark.parametrize(("name", "key"), OUTPUTS)
def test_a_full_disk_gives_an_error_or_whole_files(run, name, key, tmp_path, monkeypatch):
    """With each output alone, so that one's failure cannot hide another's."""
    parameters = job_for_one_output(name, key, tmp_path)
    raster = parameters.get("OUTPUT") if key != "OUTPUT" and parameters.get("OUTPUT") != "memory:" else None
    written = None
    # The disk fills early in the file, and late. Beside a raster it fills at the end, to leave room for that.
    for limit in [math.inf] if raster else [100, 5000]:
        if limit > 100:
            parameters[key] = parameters[key].replace(".gpkg", ".csv")
        if parameters[key] != written:
            path, written = Path(run(name, **parameters).results[key]), parameters[key]
        size = max(each.stat().st_size for each in (path.iterdir() if path.is_dir() else [path]))
        room = min(limit, max(size - 20, size // 2))
        before, limits = contents(tmp_path), resource.getrlimit(resource.RLIMIT_FSIZE)
        fill_disk = partial(resource.setrlimit, resource.RLIMIT_FSIZE, (room, limits[1]))
        if raster and key == "OUTPUT_MODEL":  # which is smaller than any raster, and is written after it
            monkeypatch.setattr(results, "write_model", lambda *given, fill=fill_disk: (fill(), write_model(*given)))
        elif raster and key in WELL_CHECKS:  # likewise
            monkeypatch.setattr(results, "write_map", lambda *given, fill=fill_disk: (fill(), write_map(*given)))
        elif key == "OUTPUT_TRAPS":  # likewise
            monkeypatch.setattr(vectors, "write_table", lambda *given, fill=fill_disk: (fill(), write_rows(*given)))
        elif (name, key) == ("nextwell", "OUTPUT_POINTS"):  # likewise
            monkeypatch.setattr(
                next_wells, "write_next_wells", lambda *given, fill=fill_disk: (fill(), write_next_wells(*given))
            )
        else:
            fill_disk()
        try:
            with pytest.raises(QgsProcessingException, match="disk") as caught:
                run(name, **parameters)
        finally:
            resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        assert contents(tmp_path) == before
        # A raster's error would not name the other output.
        is_later_raster = key == "OUTPUT_CONSTRAINT"  # the disk filled only once the first was written
        assert not raster or is_later_raster or os.path.getsize(raster) < room or str(path) in str(caught.value)


@pytest.mark.usefixtures("two_threads")
def test_a_kill_leaves_the_earlier_file(tmp_path):
    parameters = with_earlier_files(job("simulate", tmp_path, CELL_SIZE=4, REALIZATIONS=5000))
    command = [ROOT / "scripts" / "run", "simulate", *(f"{key}={value}" for key, value in parameters.items())]
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    with subprocess.Popen(command, env=environment, stdout=subprocess.DEVNULL, start_new_session=True) as process:
        while not [path for path in (tmp_path / "out").glob(".*/OUTPUT.tif") if path.stat().st_size > 1e6]:
            assert process.poll() is None
            time.sleep(0.02)
        os.killpg(process.pid, signal.SIGKILL)
    assert {path.read_text() for path in (tmp_path / "out").iterdir() if path.is_file()} == {"earlier"}


@pytest.mark.slow
def test_algorithms_in_task_threads_do_not_disturb_each_other(run, registry, tmp_path):
    expected, running = {}, {}
    for name in DEFINITIONS:
        (tmp_path / name).mkdir()
        parameters = job(name, tmp_path / name)
        expected[name] = parameters, numbers(run(name, **parameters))
    manager, finished = QgsApplication.taskManager(), {}
    for name, (parameters, _) in expected.items():
        context, log = QgsProcessingContext(), Log()
        task = QgsProcessingAlgRunnerTask(registry.algorithmById(f"wellgrid:{name}"), parameters, context, log)
        task.executed.connect(lambda succeeded, results, name=name: finished.update({name: succeeded and results}))
        running[name] = task, log, context
        manager.addTask(task)
    deadline = time.monotonic() + 300
    while len(finished) < len(expected) and time.monotonic() < deadline:
        QgsApplication.processEvents()
        time.sleep(0.01)
    for name, (_, alone) in expected.items():
        assert finished[name], (name, running[name][1].textLog())
        assert_same(numbers(Outcome(finished[name], *running[name][1:])), alone)


_BROKEN = """
import sys
from qgis.core import *
application = QgsApplication([], False)
application.initQgis()
import wellgrid
plugin = wellgrid.classFactory(None)
plugin.initProcessing()
for name, parameters in {jobs}:
    log = QgsProcessingFeedback()
    algorithm = application.processingRegistry().createAlgorithmById("wellgrid:" + name)
    succeeded = algorithm.run(parameters, QgsProcessingContext(), log)[1]
    print("@", name, succeeded, repr(log.textLog()), flush=True)
"""


@pytest.mark.parametrize(
    ("broken", "error", "failing"),
    [
        pytest.param(
            ["numba", "lasio", "distributed", "jinja2"], "AttributeError", ["importlas"], marks=pytest.mark.slow
        ),
        (["numba", "lasio", "distributed", "jinja2"], "ModuleNotFoundError", ["importlas"]),
        (["scipy"], "ModuleNotFoundError", None),
        (["scipy"], "ValueError", None),
    ],
)
def test_a_missing_or_broken_library_costs_only_its_own_feature(tmp_path, broken, error, failing):
    jobs = []
    for name in DEFINITIONS:
        (tmp_path / name).mkdir()
        jobs.append((name, job(name, tmp_path / name)))
    (tmp_path / "broken").mkdir()
    for package in broken:
        (tmp_path / "broken" / f"{package}.py").write_text(f"raise {error}('out of order')")
    environment = {**os.environ, "PYTHONPATH": f"{tmp_path / 'broken'}:{os.environ['PYTHONPATH']}"}
    script = _BROKEN.format(jobs=jobs)
    printed = subprocess.run(
        [sys.executable, "-c", script], env=environment, cwd=tmp_path, capture_output=True, text=True
    ).stdout
    logs = {line.split()[1]: line for line in printed.splitlines() if line.startswith("@")}
    assert logs.keys() == DEFINITIONS.keys() and "Traceback" not in printed
    failed = [name for name, line in logs.items() if line.split()[2] == "False"]
    assert failed == failing or (failing is None and "wellstomaps" in failed)
    assert all(
        f"package {'lasio' if failing else 'scipy'}" in logs[name] and "Install" in logs[name] for name in failed
    )
    assert not failing or all("Jinja2" in logs[name] for name in having("REPORT"))


ODD_VALUES = {
    "number": [0, -1, 1, 1e-12, 1e12, 1e300],
    "string": ["0", "-1", "1e300", "1e-300", ";", "a", "1; 1; 1; 1; 1", "{0}", "9" * 20_000],
    "field": ["x", "well", "z", "por", "absent"],
    "extent": ["0,0,0,0", "5,1,5,1", "0,1e300,0,1", "1e9,1.000001e9,0,1000", "0,1,0,1 [EPSG:4326]"],
    "boolean": [True, False],
}


def odd_jobs(name, folder):
    """Each parameter in turn with a value that makes no sense, or a file of the wrong kind."""
    usual = job(name, folder)
    (folder / "empty.json").touch()
    files = [str(folder / each) for each in ("wells.csv", "empty.json", "absent", "")]
    for key, definition in DEFINITIONS[name].items():
        kind = definition.type()
        values = range(len(definition.options())) if kind == "enum" else ODD_VALUES.get(kind, files)
        if key != "SCHEDULER" and not definition.isDestination():
            yield from ((key, {**usual, key: value}) for value in values)


def traceback_of(registry, name, parameters):
    algorithm, log = registry.createAlgorithmById(f"wellgrid:{name}"), Log()
    if algorithm.checkParameterValues(parameters, QgsProcessingContext())[0]:
        algorithm.run(parameters, QgsProcessingContext(), log)
    return log.textLog() if "Traceback" in log.textLog() else None


@pytest.mark.parametrize("name", DEFINITIONS)
def test_no_odd_value_ends_in_a_traceback(registry, name, tmp_path):
    """A seeded few. WELLGRID_ODD_VALUES=1000 tries them all."""
    jobs = list(odd_jobs(name, tmp_path))
    for key, parameters in random.Random(0).sample(jobs, min(len(jobs), int(os.environ.get("WELLGRID_ODD_VALUES", 8)))):
        assert traceback_of(registry, name, parameters) is None, (key, parameters[key])

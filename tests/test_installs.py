"""The three ways to install, each away from the checkout and through to the main job."""

import ast
import configparser
import os
import shutil
import subprocess
import sys
import zipfile

import pytest

from wellgrid.core.common.version import VERSION
from wellgrid.tests.support import ROOT

EXAMPLE = (ROOT / "docs" / "reference" / "python.md").read_text().split("```python\n")[1].split("```")[0]
APART = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "QGIS"))}


def output_of(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, **{"env": APART, **options})
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def git_url(tmp_path_factory):
    """Of the files as they are now, committed or not."""
    folder = tmp_path_factory.mktemp("origin") / "any name"
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".git", "__pycache__", "output", ".*_cache"))
    for arguments in (
        ["init"],
        ["add", "."],
        ["-c", "user.name=test", "-c", "user.email=test@example.org", "commit", "-m", "All"],
    ):
        output_of("git", *arguments, cwd=folder)
    return folder.as_uri()


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    output_of(ROOT / "scripts" / "package", folder)
    return zipfile.ZipFile(folder / f"wellgrid-{VERSION}.zip")


class Profile:
    def __init__(self, folder):
        self.folder, self.plugins = folder, folder / "profiles" / "default" / "python" / "plugins"
        self.plugins.mkdir(parents=True)

    def process(self, *arguments, **settings):
        environment = {**APART, "PATH": "/usr/bin:/bin", "QGIS_CUSTOM_CONFIG_PATH": str(self.folder), **settings}
        return output_of(
            shutil.which("qgis_process.bin") or "qgis_process", *arguments, env=environment, cwd=self.folder
        )

    def main_job(self, **settings):
        self.process("plugins", "enable", "wellgrid")
        self.process("run", "wellgrid:sampledata", "--", "OUTPUT=wells.gpkg", f"OUTPUT_LOGS={self.folder}/logs")
        parameters = (
            "INPUT=wells.gpkg",
            "FIELD=porosity",
            "CELL_SIZE=200",
            "REALIZATIONS=40",
            "OUTPUT=maps.tif",
            "REPORT=report.html",
        )
        printed = self.process("run", "wellgrid:wellstomaps", "--", *parameters, WELLGRID_NUMBA="0", **settings)
        assert "P(>" in output_of("gdalinfo", self.folder / "maps.tif")
        return printed


def test_the_zip_meets_the_rules_of_the_plugin_repository(archive):
    names, metadata = archive.namelist(), configparser.ConfigParser()
    metadata.read_string(archive.read("wellgrid/metadata.txt").decode())
    assert os.path.getsize(archive.filename) < 25e6 and {name.split("/")[0] for name in names} == {"wellgrid"}
    assert {"name", "qgisminimumversion", "description", "about", "version", "author", "email"} <= set(
        metadata["general"]
    )
    needed = (
        "LICENSE",
        "bundled/lasio/LICENSE",
        "i18n/wellgrid_es.qm",
        "i18n/wellgrid_pt_BR.qm",
        metadata["general"]["icon"],
    )
    assert {f"wellgrid/{name}" for name in needed} <= set(names)
    assert not [name for name in names if "/." in name or "/tests/" in name or name.endswith((".pyc", ".so", ".nbi"))]
    for name in (name for name in names if name.endswith(".py") and "/bundled/" not in name):
        for node in ast.walk(ast.parse(archive.read(name))):
            assert not isinstance(node, ast.Assert) and getattr(node, "id", None) not in ("eval", "exec", "pickle"), (
                name
            )


def test_the_zip_in_a_fresh_profile_reads_logs_and_speaks_spanish(archive, tmp_path):
    profile = Profile(tmp_path)
    archive.extractall(profile.plugins)
    assert "Muestras" in profile.main_job(LANG="es_MX.UTF-8", LC_ALL="es_MX.UTF-8")
    profile.process("run", "wellgrid:importlas", "--", "FOLDER=logs", "OUTPUT=samples.csv")
    assert len((tmp_path / "samples.csv").read_text().splitlines()) > 1000


@pytest.mark.slow
def test_a_clone_in_the_plugins_folder(git_url, tmp_path):
    profile = Profile(tmp_path)
    output_of("git", "clone", git_url, profile.plugins / "wellgrid")
    assert "Samples read from porosity: 70" in profile.main_job()


@pytest.mark.slow
def test_pip_from_a_wheel_and_from_git_needs_no_qgis(git_url, tmp_path):
    output_of(sys.executable, "-m", "venv", tmp_path / "venv")
    python, options = tmp_path / "venv" / "bin" / "python", {"cwd": tmp_path}
    output_of(python, "-m", "pip", "wheel", "--no-deps", ROOT, **options)
    (wheel,) = tmp_path.glob(f"wellgrid-{VERSION}-py3-none-any.whl")
    for source in (wheel, f"git+{git_url}"):
        output_of(python, "-m", "pip", "install", "--no-compile", source, **options)
        check = (
            "import importlib.util as u, wellgrid.core.compute.worker; print(u.find_spec('qgis'), wellgrid.__file__)"
        )
        printed = output_of(python, "-c", f"{EXAMPLE}\n{check}", **options)
        assert "[[" in printed and f"None {tmp_path}/venv/" in printed
        output_of(python, "-m", "pip", "uninstall", "--yes", "wellgrid", **options)

import ast
import configparser
import enum
import os
import string
import subprocess
import sys
from xml.etree import ElementTree

import pytest

from wellgrid.core.common.messages import Message
from wellgrid.core.common.version import VERSION
from wellgrid.scripts import update_translations as catalogs
from wellgrid.tests.support import ROOT


def imports(path):
    package = ["wellgrid", *path.relative_to(ROOT).parts[:-1]]
    for node in ast.walk(ast.parse(path.read_text())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) - node.level + 1] if node.level else []
            yield from (".".join([*base, *filter(None, [node.module]), alias.name]) for alias in node.names)


@pytest.mark.parametrize(
    ("folder", "forbidden"),
    [
        ("core", ("qgis", "PyQt", "processing", "wellgrid.processing", "wellgrid.plugin")),
        ("processing", ("wellgrid.plugin", "PyQt", "scipy", "numba")),
        ("plugin", ("PyQt", "scipy", "numba")),
    ],
)
def test_imports_point_one_way(folder, forbidden):
    found = [(path.name, name) for path in (ROOT / folder).rglob("*.py") for name in imports(path)]
    assert found
    assert [each for each in found if each[1].startswith((*forbidden, "pandas", "matplotlib", "multiprocessing"))] == []


def modules_after(code):
    script = f"import sys\n{code}\nprint(*{{name.split('.')[0] for name in sys.modules}})"
    return set(subprocess.check_output([sys.executable, "-c", script], text=True, cwd=ROOT.parent).split())


def test_the_python_api_needs_neither_qgis_nor_gdal():
    assert not modules_after("from wellgrid.core import *; simulate") & {"qgis", "PyQt5", "osgeo", "numba"}


def test_loading_the_plugin_imports_nothing_heavy():
    loaded = modules_after(
        "import qgis.core as q, wellgrid; app = q.QgsApplication([], False)\n"
        "plugin = wellgrid.classFactory(None); plugin.initProcessing()\n"
        "assert app.processingRegistry().algorithmById('wellgrid:wellstomaps'); plugin.unload()\n"
        "assert not app.processingRegistry().providerById('wellgrid')"
    )
    assert "wellgrid" in loaded
    assert not loaded & {"scipy", "numba", "plotly", "jinja2"}


def test_metadata():
    parser = configparser.ConfigParser()
    parser.read(ROOT / "metadata.txt")
    assert parser["general"]["version"] == VERSION
    assert parser["general"]["hasProcessingProvider"] == "yes"
    assert (ROOT / parser["general"]["icon"]).is_file()


def test_every_message_is_a_literal_whose_placeholders_are_filled():
    for path, call in catalogs.marked_calls():
        if path.name in ("errors.py", "translation.py"):  # they pass a template on
            continue
        assert isinstance(call.args[0], ast.Constant), (path, call.lineno)
        placeholders = {name for _, name, _, _ in string.Formatter().parse(call.args[0].value) if name}
        assert placeholders == {keyword.arg for keyword in call.keywords}, (path, call.lineno)


@pytest.mark.parametrize("language", catalogs.LANGUAGES)
def test_catalogs_are_current(language):
    written = catalogs.catalog_path(language).read_text(encoding="utf-8")
    assert (written == catalogs.updated_catalog(language)) is True, "run scripts/update"


@pytest.mark.slow
def test_the_run_script_makes_maps_on_real_wells_and_leaves_the_profile_alone(data, tmp_path):
    wells = data / "usgs_sussex_house_creek" / "wells.csv"
    arguments = [f"INPUT={wells}", "FIELD=mean_por_pct", "THRESHOLDS=>10", "OUTPUT=maps.tif", "REPORT=report.html"]
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("XDG", "PYTHON", "QGIS"))}
    environment.update(HOME=str(tmp_path), NUMBA_CACHE_DIR=str(tmp_path / "compiled"))
    printed = subprocess.check_output(
        [ROOT / "scripts" / "run", "wellstomaps", *arguments], cwd=tmp_path, env=environment, text=True
    )
    assert ("Computing with numba" in printed) == (os.environ.get("WELLGRID_NUMBA") != "0")
    assert printed.count("Compiling for this machine") == ("Computing with numba" in printed)
    assert not [
        path
        for path in (tmp_path / "compiled").rglob("*.nbc")
        if path.name.startswith(("facies", "integral", "shared"))
    ]
    assert {"maps.tif", "maps.qml", "report.html"} <= {path.name for path in tmp_path.iterdir()}
    assert not list(tmp_path.glob(".local/share/QGIS/**/*.ini"))


@pytest.mark.parametrize("language", catalogs.LANGUAGES)
def test_every_message_is_translated_with_the_same_placeholders(language):
    def placeholders(text):
        return sorted((name, style) for _, name, style, _ in string.Formatter().parse(text) if name is not None)

    for message in ElementTree.parse(catalogs.catalog_path(language)).iter("message"):
        source, translation = message.findtext("source"), message.find("translation")
        assert translation.text and not translation.get("type"), source
        assert placeholders(translation.text) == placeholders(source), source


def test_enums_are_scoped_as_qt_6_needs():
    import qgis.core
    from qgis.PyQt import QtCore, QtGui, QtWidgets

    classes, scoped = {**vars(QtCore), **vars(QtGui), **vars(QtWidgets), **vars(qgis.core)}, 0
    for path in [*(ROOT / "processing").rglob("*.py"), *(ROOT / "plugin").rglob("*.py")]:
        for node in ast.walk(ast.parse(path.read_text())):
            if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name) and node.value.id in classes:
                member = getattr(classes[node.value.id], node.attr, None)
                scoped += isinstance(member, type)
                is_unscoped = isinstance(member, (int, enum.Enum)) and type(member) is not int
                assert not is_unscoped or path.name == "compatibility.py", (path, node.lineno)
    assert scoped > 10


def test_a_translation_groups_thousands_with_a_space():
    message = Message("{count:,} of {names}", count=1234, names="a, b")
    assert str(message) == "1,234 of a, b"
    assert message.render(lambda text: text.replace(" of ", " de ")) == "1\u202f234 de a, b"

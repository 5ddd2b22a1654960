import ast
import configparser
import enum
import graphlib
import os
import string
import subprocess
import sys
from xml.etree import ElementTree

import pytest

from wellgrid import core
from wellgrid.core.common.messages import Message
from wellgrid.core.common.version import VERSION
from wellgrid.scripts import update_translations as catalogs
from wellgrid.tests.support import ROOT

SOURCE = ("core", "processing", "plugin")


def imports(path, typing=True):
    """Those inside functions too. Without `typing`, not those under TYPE_CHECKING."""
    package = ["wellgrid", *path.relative_to(ROOT).parts[:-1]]
    body = [
        each
        for each in ast.parse(path.read_text()).body
        if typing or not ast.unparse(each).startswith("if TYPE_CHECKING")
    ]
    for node in (node for each in body for node in ast.walk(each)):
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


# Lowest first. Each part imports only from those before it.
LAYERS = {
    "core": "common compute data stats variography formats support kriging fitting modeling estimation simulation "
    "reservoir synthetic diagnostics workflows api",
    "core/reservoir": "logs geomechanics volumes traps",
    "processing": "common parameters running inputs styles dialogs outputs reports algorithms provider",
}


def module_name(path):
    return ".".join(["wellgrid", *path.relative_to(ROOT).with_suffix("").parts])


@pytest.mark.parametrize("folder", LAYERS)
def test_packages_form_strict_layers_with_no_loose_module(folder):
    order, prefix = LAYERS[folder].split(), f"wellgrid.{folder.replace('/', '.')}."
    paths = [path for path in (ROOT / folder).rglob("*.py") if path != ROOT / folder / "__init__.py"]
    layers = {path: module_name(path).removeprefix(prefix).split(".")[0] for path in paths}
    assert set(layers.values()) == set(order)
    assert {path.stem for path in paths if path.parent == ROOT / folder} <= {"api", "provider"}
    upward = [
        (module_name(path), name)
        for path, layer in layers.items()
        for name in imports(path)
        if name.startswith(prefix) and name.removeprefix(prefix).split(".")[0] not in order[: order.index(layer) + 1]
    ]
    assert upward == []


def test_no_modules_import_each_other_in_a_circle():
    paths = {module_name(path): path for folder in SOURCE for path in (ROOT / folder).rglob("*.py")}
    graph = {
        module: {each for name in imports(path) for each in (name, name.rpartition(".")[0]) if each in paths}
        for module, path in paths.items()
    }
    assert len(list(graphlib.TopologicalSorter(graph).static_order())) == len(paths) > 200


def test_processing_takes_its_science_from_the_workflows():
    """Besides those it has plain data, files and settings. Other types may annotate, and never run."""
    allowed = tuple(f"wellgrid.core.{name}." for name in ("common", "compute", "data", "formats", "workflows"))
    paths = [*(ROOT / "processing").rglob("*.py"), *(ROOT / "plugin").rglob("*.py")]
    found = {(path.name, name) for path in paths for name in imports(path, typing=False) if ".core." in name}
    assert len(found) > 100
    assert {each for each in found if each[1].startswith("wellgrid") and not each[1].startswith(allowed)} == set()


def test_each_algorithm_calls_the_public_function_of_its_name_on_one_screen():
    functions = {name.replace("_", ""): name for name in core.__all__ if name.islower()}
    classes = [
        node
        for path in (ROOT / "processing" / "algorithms").glob("*/*.py")
        for node in ast.parse(path.read_text()).body
        if isinstance(node, ast.ClassDef)
    ]
    assert len(classes) >= 34
    for node in classes:
        name = next(
            each.value.value for each in node.body if isinstance(each, ast.Assign) and each.targets[0].id == "ID"
        )
        execute = next(each for each in node.body if getattr(each, "name", "") == "execute")
        called = {getattr(each.func, "id", None) for each in ast.walk(execute) if isinstance(each, ast.Call)}
        assert functions[name] in called and getattr(core, functions[name]).__module__.startswith(
            "wellgrid.core.workflows."
        )
        assert execute.end_lineno - execute.lineno < 45, name


def test_every_public_name_has_a_docstring():
    def undocumented(body):
        for node in body:
            if isinstance(node, (ast.ClassDef, ast.FunctionDef)) and not node.name.startswith("_"):
                yield from [] if ast.get_docstring(node) else [node.name]
                yield from undocumented(node.body) if isinstance(node, ast.ClassDef) and not _implements(node) else []

    def _implements(node):  # its methods are documented where they are declared
        return any(getattr(base, "id", "").startswith(("Algorithm", "Qgs")) for base in node.bases)

    paths = [path for folder in SOURCE for path in (ROOT / folder).rglob("*.py")]
    assert [(path.name, name) for path in paths for name in undocumented(ast.parse(path.read_text()).body)] == []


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
    assert not loaded & {"scipy", "numba", "jinja2"}


def test_metadata():
    parser = configparser.ConfigParser()
    parser.read(ROOT / "metadata.txt")
    assert parser["general"]["version"] == VERSION
    assert f"wellgrid-{VERSION}.zip" in (ROOT / "README.md").read_text(encoding="utf-8")
    assert f"## {VERSION}\n" in (ROOT / "docs" / "changelog.md").read_text(encoding="utf-8")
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
    assert "Compiling" not in printed and not list(tmp_path.rglob("*.nb[ci]"))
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

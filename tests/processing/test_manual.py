"""What the manual says can be done."""

import re
import shlex
from xml.etree import ElementTree

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingContext, QgsProcessingModelAlgorithm

from wellgrid.core import Wells, parse_model
from wellgrid.scripts import update_api, update_reference
from wellgrid.tests.processing.jobs import HEADER, rows_of
from wellgrid.tests.processing.support import Log, write_table
from wellgrid.tests.support import ROOT

PAGES = {
    path.relative_to(ROOT).as_posix(): path.read_text(encoding="utf-8")
    for path in [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
}
LONG_PAGES = (
    "README.md",
    "docs/guide/facies.md",
    "docs/guide/geology.md",
    "docs/guide/tables.md",
    "docs/guide/volumes.md",
    "docs/start/tutorial_logs.md",
    "docs/start/tutorial_volumes.md",
)


def commands(page):
    """Each as an algorithm's id or a model's file, and its parameters."""
    start = r"^    (?:qgis_process run (?:wellgrid:(\w+)|(\w+\.model3)) --|scripts/run (\w+)) (.*)"
    found = re.findall(start, page.replace("\\\n", " "), re.MULTILINE)
    return [("".join(names), dict(each.split("=", 1) for each in shlex.split(rest))) for *names, rest in found]


def test_every_command_is_found_and_needs_no_clone():
    assert sum(len(commands(page)) for page in PAGES.values()) >= 30
    for name, page in PAGES.items():
        written = re.findall(r"^ *(?:qgis_process|scripts/run)\b.*=", page, re.MULTILINE)
        assert len(commands(page)) == len(written), name
        assert "scripts/run" not in page or name == "README.md" or name.startswith("docs/development/"), name


def test_the_reference_is_current():
    assert (PAGES["docs/reference/reference.md"] == update_reference.reference()) is True, "run scripts/update"
    assert (PAGES["docs/reference/api.md"] == update_api.api_reference()) is True, "run scripts/update"


def links(name):
    """The file and the anchor of each link on a page, but for links to the web."""
    page = ROOT / name
    found = re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", PAGES[name])
    return [((page.parent / (path or page.name)).resolve(), anchor) for path, anchor in found]


def anchors(path):
    titles = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
    return [re.sub(r"[^\w-]", "", each.lower().replace(" ", "-")) for each in titles]


def test_every_link_leads_somewhere():
    for name in PAGES:
        for target, anchor in links(name):
            assert target.exists(), (name, target)
            assert not anchor or anchor in anchors(target), (name, target, anchor)


def test_the_index_lists_every_page():
    listed = {target for target, _ in links("docs/README.md")}
    assert [name for name in PAGES if (ROOT / name).resolve() not in listed] == ["docs/README.md"]
    assert (ROOT / "docs" / "README.md").resolve() in dict(links("README.md"))


@pytest.mark.parametrize(
    "name",
    [
        pytest.param(name, marks=[pytest.mark.slow] if name in LONG_PAGES else [])
        for name, page in PAGES.items()
        if commands(page)
    ],
)
def test_every_command_runs(registry, data, tmp_path, monkeypatch, name):
    steps = commands(PAGES[name])
    if "#the-sample-files" in PAGES[name]:
        steps.insert(0, commands(PAGES["docs/guide/automating.md"])[0])
    # The user's own files, and the public ones.
    write_table(tmp_path / "wells.csv", ["porosity" if each == "por" else each for each in HEADER], rows_of())
    gdal.VectorTranslate(str(tmp_path / "wells.xlsx"), str(tmp_path / "wells.csv"), format="XLSX")
    for path in (*(data / "teapot_dome_tops").glob("*.csv"), data / "force2020_troll_area"):
        (tmp_path / path.name).symlink_to(path)
    monkeypatch.chdir(tmp_path)
    for first, parameters in steps:
        algorithm = (
            QgsProcessingModelAlgorithm()
            if first.endswith(".model3")
            else registry.createAlgorithmById(f"wellgrid:{first}")
        )
        assert not first.endswith(".model3") or algorithm.fromFile(str(ROOT / "models" / first))
        assert (
            all(map(algorithm.parameterDefinition, parameters))
            and algorithm.checkParameterValues(parameters, QgsProcessingContext())[0]
        )
        if "SCHEDULER" in parameters:  # the address is made up; test_cluster.py runs a real cluster
            continue
        log = Log()
        assert algorithm.run(parameters, QgsProcessingContext(), log)[1], log.textLog()
        assert all(
            (tmp_path / value).exists()
            for key, value in parameters.items()
            if algorithm.parameterDefinition(key).isDestination()
        )


@pytest.mark.parametrize(("column", "language"), [(1, "es"), (2, "pt_BR")])
def test_the_glossary_has_the_terms_of_the_interface(column, language):
    catalog = ElementTree.parse(ROOT / "i18n" / f"wellgrid_{language}.ts").iter("message")
    texts = [(each.findtext("source").lower(), each.findtext("translation").lower()) for each in catalog]
    rows = re.findall(r"^\| ([a-z].*) \|$", PAGES["docs/start/concepts.md"].split("## Glossary")[1], re.MULTILINE)
    assert len(rows) >= 40
    for terms in (row.split(" | ") for row in rows):
        assert any(terms[0] in source and terms[column] in translation for source, translation in texts), terms


def test_the_conversions_from_gstat_give_its_curves(gstat):
    pairs = re.findall(r"\| `(vgm.*?)` \| `(.*?)` \|", PAGES["docs/start/conventions.md"])
    listed = ", ".join(model for model, _ in pairs)
    code = f"""result <- sapply(list({listed}), function(m)
        variogramLine(m, dist_vector = c(50, 200, 500), dir = c(0.6, 0.8, 0))$gamma)"""
    level = gstat(code, Wells([[0, 0], [1, 1]], [0, 1]))
    sloping = gstat(code.replace("0.6, 0.8, 0)", "0.6, 0.64, -0.48)"), Wells([[0, 0], [1, 1]], [0, 1]))
    assert len(pairs) == 8
    for place, (source, text) in enumerate(pairs):
        found, direction = (sloping, [0.6, 0.64, -0.48]) if "dip" in text else (level, [0.6, 0.8, 0])
        assert parse_model(text).semivariance(np.outer([50, 200, 500], direction)) == pytest.approx(
            found[:, place], rel=1e-4
        ), source

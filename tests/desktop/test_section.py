"""The section tool, in the real QGIS desktop."""

import re

import pytest

from wellgrid.tests.desktop.launch import in_desktop


def test_from_clicks_on_the_map_to_a_section(tmp_path):
    seen = in_desktop("wellgrid.tests.desktop.section", tmp_path)
    assert seen["while drawing"] >= 2 and seen["after escape"] == 0
    assert seen["ends"] == pytest.approx([2010, 2080], abs=1) and seen["length"] == pytest.approx(900, abs=15)
    assert [each.split()[0] for each in seen["labels"]] == ["A-1", "Bend"]
    assert seen["downward"] and seen["exaggeration"].startswith("Vertical exaggeration ×")
    vertices, *others = seen["dialog"]
    assert vertices.count(";") == 2 and vertices.endswith("[EPSG:32631]") and others == [1, True, False]
    assert seen["tabs"] == ["por: median", "por: q10", "por: q90"]
    assert seen["colors"] == ["#440154", "#fde725"]  # the low porosity lies above the high one
    assert re.search(r"nearest is 3\d\d meters from the line: raise Largest offset \(MAX_OFFSET\)", seen["far"])
    assert "crosses no cell" in seen["missed"]
    assert "not finished" in seen["canceled"]
    assert seen["after removal"] == ["top_depth", pytest.approx(3, abs=0.01)]
    assert seen["after clearing"] == [None, 0] and seen["busy at unload"]

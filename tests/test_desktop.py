"""The menu, the layers and the toolbar, in the real QGIS desktop."""

import json
import os
import subprocess

from wellgrid.tests.support import ROOT

SETTINGS = """[PythonPlugins]
wellgrid=true
processing=true
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[app]
news-feed\\items\\httpsfeedqgisorg\\disabled=true
"""


def test_from_the_menu_to_a_probability_map(tmp_path):
    profile = tmp_path / "profiles" / "default"
    (profile / "python" / "plugins").mkdir(parents=True)
    (profile / "python" / "plugins" / "wellgrid").symlink_to(ROOT)
    (profile / "QGIS").mkdir()
    (profile / "QGIS" / "QGIS3.ini").write_text(SETTINGS)
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "QGIS"))}
    environment.update(PATH="/usr/bin:/bin", WELLGRID_NUMBA="0", QT_QPA_PLATFORM="xcb")  # offscreen, it crashes
    options = "--nologo", "--noversioncheck", "--lang", "en", "--profiles-path", tmp_path
    subprocess.run(
        ["xvfb-run", "--auto-servernum", "qgis", *options, "--code", ROOT / "tests" / "desktop.py"],
        env=environment,
        cwd=tmp_path,
        timeout=240,
        check=True,
    )
    seen = json.loads((tmp_path / "seen.json").read_text())
    assert "error" not in seen, seen["error"]
    assert seen["models"] == ["WellGrid"] * 3 and seen["unloaded"]
    assert seen["layers"] == [
        ["Synthetic wells", True],
        ["Synthetic faults", True],
        ["porosity: P(>0.15)", False],
        ["porosity: median", True],
        ["Synthetic boundary", True],
        ["synthetic: impedance", False],
    ]
    low, median, probability = seen["bands"]
    assert (low[:2], median[:2]) == (["porosity: q10", 2], ["porosity: median", 1]) and low[2] < 0.3
    assert probability == ["porosity: P(>0.15)", 6, 1]

"""A second run onto a loaded map in the real QGIS desktop, with the locks of Windows imitated."""

import pytest

from wellgrid.tests.desktop.launch import in_desktop


@pytest.mark.slow
def test_a_map_is_replaced_while_it_is_drawn(tmp_path):
    seen = in_desktop("wellgrid.tests.desktop.rerunning", tmp_path)
    first, *others = seen["means"]
    assert others == pytest.approx([first + 0.1, first + 0.2], abs=1e-3)
    assert seen["lowest"] == ["por: median", "cover"]
    assert "maps.tif" in seen["refused"]
    assert len(seen["valid"]) >= 4 and all(seen["valid"]) and not seen["is frozen"]

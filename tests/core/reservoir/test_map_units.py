"""Lengths on the ground, laid on maps whose unit is unusual or is stretched."""

from dataclasses import replace

import numpy as np
import pytest

import wellgrid.core as wg
from wellgrid.core import Ensemble, Grid, Rock
from wellgrid.core.data.table import WellTable
from wellgrid.core.formats.crs import parse_crs
from wellgrid.core.reservoir.geomechanics.scatter import Scatter
from wellgrid.core.reservoir.logs.top_fields import add_tops
from wellgrid.core.reservoir.logs.tops import Tops
from wellgrid.core.reservoir.logs.units import TableUnits
from wellgrid.tests.core.reservoir.test_scatter import logs

pytestmark = pytest.mark.filterwarnings("ignore::wellgrid.core.WellGridWarning")
# At 60° north, where Web Mercator doubles lengths and UTM is taken as it is.
PLACES = [
    ("EPSG:3857", 334_000.0, 8_400_000.0, pytest.approx(2000, rel=0.005)),
    ("EPSG:32631", 500_000.0, 6_651_000.0, 1000),
]


@pytest.mark.parametrize(("crs", "x", "y", "kilometer"), PLACES)
def test_the_range_of_the_scatter_is_one_on_the_ground(crs, x, y, kilometer):
    porosity = Ensemble(np.full((2, 1, 4, 4), 0.05, np.float32), Grid(x, y, 100, 100, 4, 4), crs=parse_crs(crs).wkt)
    rock = replace(Rock(), scatter=Scatter(0.2, range=1000.0))
    assert wg.geomechanics(porosity, "m", rock=rock).run["scatter"]["reach"] == kilometer


@pytest.mark.parametrize(("crs", "x", "y", "kilometer"), PLACES)
def test_the_offsets_of_tops_are_lengths_on_the_ground(crs, x, y, kilometer, feedback):
    heads = np.array([[x, y], [x + 5000, y]])
    wells = WellTable({"well": ["A", "B"], "x": heads[:, 0], "y": heads[:, 1]}, positions=heads.copy())
    picks = {"formation": ["Brent"] * 2, "md_m": ["2500", "2400"], "dx_m": ["1000", "0"], "dy_m": ["0", "1000"]}
    tops = Tops(WellTable({"well": ["A", "B"], **picks}), {"well": ["A", "B"]}, feedback)
    add_tops(wells, ("x", "y"), parse_crs(crs), tops, [], None, feedback)
    assert np.diag(wells.positions - heads).tolist() == [kilometer] * 2


@pytest.mark.parametrize(("crs", "meters"), [("EPSG:30200", 0.201166), ("EPSG:29871", 20.1168), ("EPSG:2277", 0.3048)])
def test_paths_are_laid_out_in_links_and_chains_too(crs, meters, feedback):
    assert TableUnits(parse_crs(crs), 1.0, feedback).of_map([], None) == pytest.approx(meters, rel=1e-5)


def test_a_thickness_in_centimeters_is_not_said_to_be_in_meters(feedback):
    thickness = Ensemble(np.full((1, 1, 2, 2), 50, np.float32), Grid(0, 0, 10, 10, 2, 2), run={"field": "seam_cm"})
    wg.volumes(thickness=thickness, map_unit="meters", feedback=feedback)
    assert "Thickness and Z are in 0.01 m." in feedback.notes


@pytest.mark.parametrize(("crs", "x", "y", "kilometer"), PLACES)
def test_a_surveyed_path_has_its_length_on_the_ground(crs, x, y, kilometer, tmp_path):
    header = "~V\nVERS. 2.0 :\nWRAP. NO :\n~W\nWELL. A :\n~C\nDEPT.M :\nGR.GAPI :\n~A\n"
    (tmp_path / "a.las").write_text(header + "1000 50\n2000 60\n", encoding="ascii")
    heads = {"well": ["A"], "x": [x], "y": [y]}
    surveys = {"well": ["A"] * 2, "md_m": [0, 2000], "inclination": [30, 30], "azimuth": [90, 90]}
    samples = wg.import_las(tmp_path / "a.las", crs=crs, well_heads=heads, surveys=surveys)
    assert round(samples["x"][-1] - x, 6) == kilometer


def test_the_calibrated_range_is_one_on_the_ground():
    table, ranges = logs(12, 20), []
    for (crs, x, y, _), stretch in zip(PLACES, (2, 1)):
        positions = [x, y] + stretch * np.column_stack([table["x"], table["y"]])
        placed = WellTable({**table, "x": positions[:, 0], "y": positions[:, 1]}, crs=crs, positions=positions)
        ranges.append(wg.calibrate_rock(placed).rock.scatter.range)
    assert ranges[0] == pytest.approx(ranges[1], rel=0.01)

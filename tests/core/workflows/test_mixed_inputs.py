"""Arguments that do not go together as they are: other fields, other CRSs, and what would be passed over."""

import numpy as np
import pytest

from wellgrid import core
from wellgrid.core import Grid, GridOptions, InputError, WellTable
from wellgrid.core.formats.crs import parse_crs
from wellgrid.core.workflows.rock_calibration import _depths
from wellgrid.tests.support import Recorder

pytestmark = pytest.mark.filterwarnings("ignore::wellgrid.core.WellGridWarning")
X, Y, NOISE = np.random.default_rng(0).uniform(0, 1000, (3, 24))
POROSITY = 0.15 + 0.04 * np.sin(X / 300) + NOISE / 1e5
COLUMNS = {"x": X, "y": Y, "por": POROSITY, "sw": 0.5 - POROSITY + NOISE / 2e5, "error": np.full(24, 0.03)}
GRID, MODEL = Grid.covering((0, 0, 1000, 1000), 250), "0.001 spherical(600)"


def test_another_field_does_not_take_the_errors_of_the_first():
    wells = core.read_wells(COLUMNS, "por", error_field="error")
    found = core.krige(wells, wells.coordinates, MODEL, field="sw")
    assert found["estimate"] == pytest.approx(COLUMNS["sw"])


# The wells of porosity center on UTM zone 31, and those of saturation on zone 32.
LONGITUDES = 5.9 + X / 5000
ASTRIDE = WellTable(
    {
        "lon": LONGITUDES,
        "lat": 52 + Y / 8000,
        "por": np.where(LONGITUDES < 6.04, POROSITY, np.nan),
        "sw": np.where(LONGITUDES > 5.96, COLUMNS["sw"], np.nan),
    },
    parse_crs("EPSG:4326").wkt,
)
WIDE = "0.001 spherical(9000)"


def test_fields_in_degrees_are_worked_in_one_utm_zone():
    first, second = (core.read_wells(ASTRIDE, name) for name in ("por", "sw"))
    assert first.metadata.crs != second.metadata.crs
    of_table = core.cokrige(ASTRIDE, 4000, WIDE, field="por", second="sw")
    assert of_table.correlation < -0.5
    assert core.cokrige(first, 4000, WIDE, second=second)["estimate"] == pytest.approx(of_table["estimate"])
    both = core.cosimulate(ASTRIDE, 4000, fields=["por", "sw"], realizations=2)
    assert both["sw"].crs == first.metadata.crs
    feedback = Recorder()
    core.check_ensemble(both["sw"], second, feedback=feedback)
    assert not feedback.warned("No well lies within the grid")


def test_targets_are_brought_to_the_crs_of_the_wells():
    first, second = (core.read_wells(ASTRIDE, name) for name in ("por", "sw"))
    for targets, known in ((second, second.table["por"]), (ASTRIDE, ASTRIDE["por"])):
        found = core.krige(first, points=targets, targets=4000, model=WIDE).at_points["estimate"]
        assert found[~np.isnan(known)] == pytest.approx(known[~np.isnan(known)], abs=1e-5)
    feedback = Recorder()
    core.krige(first, [[6.0, 52.05]], WIDE, feedback=feedback)
    assert feedback.warned("The targets look like degrees")


@pytest.mark.parametrize(
    "targets", [{"x": [100], "y": [200]}, WellTable({"well": ["A"]}, positions=np.array([[100.0, 200.0]]))]
)
def test_planned_wells_may_be_any_table(targets):
    assert core.next_well(COLUMNS, GRID, MODEL, field="por", targets=targets).points.tolist() == [[100, 200]]


@pytest.mark.parametrize(("name", "unit"), [("depth_shift", "ft"), ("DEPTH_REF", "F"), ("depth_ft", "ft")])
def test_a_stated_unit_counts_even_where_its_letters_are_in_the_name(name, unit):
    table = WellTable({name: np.array([0.0, 100.0])}, units={name: unit})
    assert _depths(table, name, Recorder()) == pytest.approx([0, 30.48])


def test_what_is_passed_over_is_named():
    feedback, rocks = Recorder(), {**COLUMNS, "rock": np.where(X < 500, "sand", "shale")}
    shares = {"sand": 0.4, "shale": 0.6, "coal": 0.2}
    options = {"realizations": 2, "feedback": feedback}
    facies = core.simulate_facies(rocks, GRID, MODEL, field="rock", proportions=shares, **options)
    assert feedback.warned("no well has: coal")
    core.simulate(None, None, MODEL, facies=facies, **options)
    assert feedback.warned("within facies needs wells") and not feedback.warned("slices need wells")
    core.simulate(None, GridOptions(250, GRID.extent, slices=[0, 10], slice_thickness=2), MODEL, **options)
    assert feedback.warned("slices need wells")
    core.krige(COLUMNS, [[1, 2]], MODEL, field="por", points=[[3, 4]], feedback=feedback)
    assert feedback.warned("other points were ignored")


def test_unusable_arguments_are_named():
    with pytest.raises(InputError, match="grid cannot be of type int"):
        core.volumes(thickness=10, grid=50)
    with pytest.raises(InputError, match="each of the 24 samples"):
        core.describe(COLUMNS, field="por", second=np.ones(3))


def test_an_output_of_none_does_not_ask_for_subsidence():
    found = core.wells_to_geomechanics(
        COLUMNS, GRID, MODEL, field="por", properties=["ucs"], property_outputs={"subsidence": None}
    )
    assert list(found.maps) == ["ucs"]


def test_cokriging_says_that_it_ignores_errors_of_measurement():
    feedback, second = Recorder(), core.read_wells(COLUMNS, "sw")
    noisy, exact = core.read_wells(COLUMNS, "por", error_field="error"), core.read_wells(COLUMNS, "por")
    found = core.cokrige(noisy, GRID, MODEL, second=second, feedback=feedback)
    assert feedback.warned("cannot use errors of measurement")
    np.testing.assert_array_equal(found["estimate"], core.cokrige(exact, GRID, MODEL, second=second)["estimate"])

import numpy as np
import pytest

from wellgrid.core import InputError, Wells, krige, read_wells, variogram
from wellgrid.core.data.log_samples import wells_of_logs

RANDOM = np.random.default_rng(0)
HEADS = RANDOM.uniform(0, 5000, (11, 2))


def logs(samples, reach, heads=HEADS, without=(), shuffled=False):
    angles, along = np.linspace(0, 6, len(heads)), np.linspace(0, 1, samples)
    points = heads[:, None] + reach * np.column_stack([np.cos(angles), np.sin(angles)])[:, None] * along[:, None]
    generator = np.random.default_rng(1)
    columns = {
        "well": np.repeat([f"W-{index}" for index in range(len(heads))], samples),
        **dict(zip("xy", points.reshape(-1, 2).T)),
        "depth": np.tile(2000 + max(reach, 60) * along, len(heads)),
        "por": generator.uniform(0.1, 0.3, samples * len(heads)),
    }
    order = generator.permutation(len(columns["x"])) if shuffled else slice(None)
    return {name: column[order] for name, column in columns.items() if name not in without}


@pytest.mark.parametrize(
    "table",
    [
        logs(4, 100),
        logs(40, 30, without=["well", "depth"], shuffled=True),
        logs(12, 150, without=["well"], shuffled=True),
        logs(100, 1500, HEADS / 500, without=["depth"]),
    ],
    ids=["named", "positions alone", "depths alone", "platform"],
)
def test_deviated_logs_with_no_z_are_refused(table, feedback):
    for workflow in (krige, variogram):
        with pytest.raises(InputError, match=r"wells: 11\).*zoneaverage.*Z_FIELD"):
            workflow(table, field="por", feedback=feedback)


def test_arrays_of_deviated_logs_are_refused(feedback):
    table = logs(10, 200)
    with pytest.raises(InputError, match="zoneaverage"):
        krige(Wells(np.column_stack([table["x"], table["y"]]), table["por"], table["well"]), feedback=feedback)


def test_vertical_logs_give_the_map_of_their_means(feedback):
    table, model = logs(20, 0), "0.001 spherical(2000)"
    means = Wells(HEADS, table["por"].reshape(11, 20).mean(axis=1))
    found, expected = (krige(each, HEADS + 99, model, feedback=feedback) for each in (read_wells(table, "por"), means))
    assert found["estimate"] == pytest.approx(expected["estimate"])
    assert feedback.warned("zoneaverage") and feedback.warned("Z_FIELD")


def _points(x, y, **more):
    x, y = (each.ravel() for each in np.broadcast_arrays(x, y))
    return {"x": x, "y": y, "depth": 2000 + 90 * np.sin(x / 900), "por": RANDOM.random(len(x)), **more}


@pytest.mark.parametrize(
    "table",
    [
        _points(25.0 * np.arange(40), 25.0 * np.arange(40)[:, None], depth=np.tile(20.0 * np.arange(40), 40)),
        _points(12.5 * np.arange(300), 700.0 * np.arange(6)[:, None], name=np.repeat([*"abcdef"], 300)),
        _points(np.arange(400.0), 0.0, well=["A"] * 400),
        _points(HEADS[:, :1] + 2.5 * np.arange(12), HEADS[:, 1:], depth=RANDOM.normal(2000, 50, 132)),
        _points(HEADS[:, :1] + 2.5 * np.arange(40), HEADS[:, 1:], well=np.arange(440)),
        _points(*RANDOM.uniform(0, 5000, (2, 200)), well=np.repeat([*"abcd"], 50)),
        _points(*np.vstack([HEADS, HEADS[:3]]).T, well=[*"abcdefghijkaab"]),
    ],
    ids=["steep grid", "seismic lines", "transect", "platforms", "named slots", "leases", "repeats"],
)
def test_other_close_or_repeated_points_are_no_logs(table, feedback):
    assert wells_of_logs(read_wells(table, "por", feedback=feedback)) is None


def test_picks_of_a_top_along_horizontal_wells_are_a_map(feedback):
    table = logs(20, 1500, without=["depth"])
    table["top"] = table.pop("por")
    assert wells_of_logs(read_wells(table, "top", feedback=feedback)) is None


@pytest.mark.parametrize(
    "table",
    [
        logs(100, 1500, HEADS / 500),
        logs(12, 150, without=["well"]),
        {**logs(20, 0), "well": np.repeat([*"abcdefghijj"], 20)},
        {**logs(20, 0), "well": np.arange(220)},
        {**logs(20, 0), "well": ["one lease"] * 220},
    ],
    ids=["platform", "no names", "a shared name", "row numbers", "a lease"],
)
def test_wells_are_counted_in_3d_with_no_well_field(table, feedback):
    wells = read_wells(table, "por", z_field="depth", feedback=feedback)
    assert wells.well_count == 11
    assert (np.ptp(wells.well_index.reshape(11, -1), axis=1) == 0).all()

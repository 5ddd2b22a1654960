"""What a notebook user passes, and what comes back."""

import copy
import pydoc

import numpy as np
import pytest

from wellgrid import core
from wellgrid.core import Grid, GridOptions, InputError, Wells, above, at_most, krige, parse_model, simulate, summarize
from wellgrid.tests.support import Recorder, gaussian_wells

pytestmark = pytest.mark.filterwarnings("ignore::wellgrid.core.WellGridWarning")
TEXT = "0.05 nugget + 0.95 spherical(600)"
MODEL, GRID = parse_model(TEXT), Grid.covering((0, 0, 1000, 800), 100)
WELLS = gaussian_wells(MODEL, 30)
WELLS = WELLS.with_values(0.15 + 0.03 * WELLS.values)
COLUMNS = {
    "Well": [f"W{index}" for index in range(30)],
    "X": WELLS.coordinates[:, 0],
    "Y": WELLS.coordinates[:, 1],
    "por": WELLS.values,
}


def assert_same(found, expected):
    assert list(found) == list(expected)
    for name in expected:
        np.testing.assert_array_equal(np.asarray(found[name]), np.asarray(expected[name]))


def test_dir_and_help_show_every_name():
    assert set(core.__all__) <= set(dir(core)) and "annotations" not in dir(core)
    page = pydoc.render_doc(core, renderer=pydoc.plaintext)
    assert all(f"{name}(" in page for name in ("wells_to_maps", "fit_genetic", "cross_validate", "volumes", "read_las"))
    assert all(callable(getattr(core, name)) for name in core.__all__)  # no package hides a function of its name


def test_a_model_may_be_text_or_a_file(tmp_path):
    core.write_model(core.ModelRecord.of(MODEL), tmp_path / "model.json")
    for model in (TEXT, tmp_path / "model.json", str(tmp_path / "model.json")):
        assert_same(krige(WELLS, GRID, model), krige(WELLS, GRID, MODEL))
        assert (
            simulate(WELLS, GRID, model, realizations=2).values == simulate(WELLS, GRID, MODEL, realizations=2).values
        ).all()
    core.write_model(TEXT, tmp_path / "typed.json")
    assert core.read_model(tmp_path / "typed.json").most_likely == MODEL


@pytest.mark.parametrize(
    "thresholds", [[0.12], 0.12, ">0.12", [">0.12"], above(0.12), np.array([0.12]), (np.float64(0.12),)]
)
def test_thresholds_may_be_numbers_or_text(thresholds):
    ensemble = simulate(WELLS, GRID, MODEL, realizations=40)
    assert summarize(ensemble, thresholds=thresholds)["P(>0.12)"] == pytest.approx(
        (ensemble.values > 0.12).mean(axis=0)
    )
    assert list(summarize(ensemble, 25, [">0.1; <0.2", at_most(0.3)]))[1:] == [
        "q25",
        "mean",
        "stddev",
        "P(>0.1)",
        "P(<0.2)",
        "P(<=0.3)",
    ]


def test_wells_may_be_a_path_a_mapping_or_a_data_frame(tmp_path):
    import pandas

    core.write_table(COLUMNS, tmp_path / "wells.csv")
    frame = pandas.DataFrame(COLUMNS, index=range(60, 0, -2))
    for table in (COLUMNS, frame, frame.to_records(index=False), tmp_path / "wells.csv", str(tmp_path / "wells.csv")):
        for field in ("por", "POR", None):
            assert_same(krige(table, GRID, MODEL, field=field), krige(WELLS, GRID, MODEL))


def test_gaps_and_markers_in_a_data_frame_are_left_out_and_counted(feedback):
    import pandas

    frame = pandas.DataFrame({**COLUMNS, "por": pandas.array([None, -999.25, *WELLS.values[2:]], dtype="Float64")})
    wells = core.read_wells(frame, feedback=feedback)
    assert (wells.values == WELLS.values[2:]).all() and list(wells.names) == COLUMNS["Well"][2:]
    assert feedback.warned("(W0 #1): por has no value") and feedback.warned("(W1 #2): por is -999.25")


def test_wells_in_degrees_are_projected_and_their_maps_carry_the_crs(tmp_path):
    table = {"lon": [3.0, 3.0, 3.01], "lat": [57.0, 57.01, 57.0], "por": [0.1, 0.2, 0.15]}
    wells = core.read_wells(table, crs="EPSG:4326")
    # On its central meridian, UTM has an easting of 500 km and a scale of 0.9996.
    assert wells.coordinates[0, 0] == pytest.approx(500_000) and np.diff(wells.coordinates[:2, 1]) == pytest.approx(
        1113.2, abs=0.2
    )
    core.write_stack(krige(wells, 200, MODEL), tmp_path / "map.tif")
    assert "UTM zone 31N" in core.read_stack(tmp_path / "map.tif").crs


def test_wells_may_be_a_geopackage(tmp_path):
    from osgeo import gdal

    core.write_table(COLUMNS, tmp_path / "wells.csv")
    source = gdal.OpenEx(
        str(tmp_path / "wells.csv"), open_options=["X_POSSIBLE_NAMES=X", "Y_POSSIBLE_NAMES=Y", "KEEP_GEOM_COLUMNS=NO"]
    )
    gdal.VectorTranslate(str(tmp_path / "wells.gpkg"), source, dstSRS="EPSG:2263", reproject=False)
    maps = krige(tmp_path / "wells.gpkg", GRID, MODEL, field="por")
    assert_same(maps, krige(WELLS, GRID, MODEL))
    assert maps.model.distance_unit == "feet"


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: krige({**COLUMNS, "sw": WELLS.values}, GRID, MODEL), "Choose field from: por, sw"),
        (lambda: krige(COLUMNS, GRID, MODEL, field="phi"), "no field named phi"),
        (lambda: krige("absent.csv", GRID, MODEL), "no such file"),
        (lambda: krige([1, 2, 3], GRID, MODEL), "cannot be of type list"),
        (lambda: krige(WELLS, GRID, 3), "model cannot be of type int"),
        (lambda: krige(WELLS, GRID, "1 spherikal(5)"), "spherikal"),
        (lambda: krige(WELLS, GRID, MODEL, method="ordinery"), "not one of the choices: ordinary, simple"),
        (lambda: simulate(WELLS, "fine", MODEL), "grid cannot be of type str"),
        (lambda: simulate(WELLS, GridOptions(boundary=[(0, 0), (1, 1)]), MODEL), "at least 3"),
        (lambda: summarize(krige(WELLS, GRID, MODEL)), "finished maps"),
        (lambda: summarize(np.zeros((3, 4, 5))), "cannot be of type ndarray"),
        (lambda: krige(WELLS, TEXT), "targets cannot be of type str"),
        (lambda: krige(WELLS, GRID, core.cross_validate(WELLS, MODEL)), "Did you mean its attribute model"),
        (lambda: core.fit_variogram(WELLS, nugget=True), "nugget cannot be of type bool"),
        (lambda: core.decluster(WELLS, sizes=[500, 1000]), "sizes cannot be of type list"),
        (lambda: core.cross_validate(WELLS, MODEL).scores.coverage(80), "from 0 to 1"),
        (lambda: Wells(WELLS.coordinates, np.ma.masked_less(WELLS.values, 0.15)), "missing"),
        (lambda: core.zone_average(WELLS, 1, 2), "Z field"),
        (lambda: core.describe(WELLS, second=[1.0, 2.0]), "a number for each of the 30 samples"),
        (lambda: core.write_stack(krige(WELLS, [[1, 2]], MODEL), "points.tif"), "no grid"),
    ],
)
def test_a_wrong_argument_gets_our_own_message(call, words):
    with pytest.raises(InputError, match=words):
        call()


def test_a_boundary_may_be_a_ring():
    maps = krige(WELLS, GridOptions(100, boundary=[(0, 0), (400, 0), (0, 400)]), MODEL)
    assert (np.isnan(maps["estimate"][0]) == np.triu(np.ones((4, 4), dtype=bool), 1)).all()


@pytest.mark.parametrize("grid", [GRID, GRID.layered(0, 10, 2).sliced([0, 50])])
def test_streamed_written_and_read_stacks_equal_those_in_memory(tmp_path, grid):
    wells = Wells(np.column_stack([WELLS.coordinates, np.arange(30)])[:, : grid.dimensions], WELLS.values)
    held = simulate(wells, grid, MODEL, realizations=5)
    streamed = simulate(wells, grid, MODEL, realizations=5, output=tmp_path / "new" / "streamed.tif")
    core.write_stack(held, tmp_path / "written.tif")
    for path in (streamed.path, tmp_path / "written.tif"):
        again = core.read_stack(path)
        assert (again.values == held.values).all() and (again.grid, again.data_median) == (grid, held.data_median)
    for index in (3, (slice(1, 4), 0, 2), (..., 1), ([0, 2],), (-1, slice(None), slice(0, 2), 5)):
        np.testing.assert_array_equal(streamed.values[index], held.values[index])
    core.write_stack(summarize(held), tmp_path / "maps.tif")
    for maps in (
        summarize(streamed),
        summarize(streamed.path, output=tmp_path / "other.tif"),
        core.read_stack(tmp_path / "maps.tif"),
    ):
        assert_same(maps, summarize(held))


def test_an_output_replaces_neither_its_input_nor_an_earlier_file_on_a_cancel(tmp_path):
    path = simulate(WELLS, GRID, MODEL, realizations=3, output=tmp_path / "stack.tif").path
    before = path.read_bytes()
    with pytest.raises(core.OutputError, match="input of this run"):
        summarize(path, output=path)
    with pytest.raises(core.CanceledError):
        core.wells_to_maps(WELLS, GRID, MODEL, realizations=40, output=path, feedback=Recorder(cancel_at=0.5))
    assert path.read_bytes() == before and list(tmp_path.iterdir()) == [path]


def test_results_as_xarray_lie_on_the_cell_centers():
    ensemble = simulate(COLUMNS, GRID, MODEL, realizations=4)
    labeled = ensemble.to_xarray()
    assert labeled.name == "por" and labeled.dims == ("realization", "y", "x")
    assert labeled.sel(realization=2, x=150, y=750) == ensemble.values[1, 0, 0, 1]
    at_point = krige(WELLS, [[950, 50]], MODEL).to_xarray()
    assert float(krige(WELLS, GRID, MODEL).to_xarray()["estimate"].sel(x=950, y=50)) == pytest.approx(
        float(at_point["estimate"][0])
    )
    assert list(simulate(None, GRID.layered(10, 30, 2), MODEL, realizations=1).to_xarray().z) == [15, 25]
    assert core.cross_validate(WELLS, MODEL).to_xarray()["observed"].values == pytest.approx(WELLS.values)


def test_results_survive_a_copy():
    maps = copy.deepcopy(krige(COLUMNS, GRID, MODEL))
    assert isinstance(maps, dict) and maps.grid == GRID and maps.model.field == "por"
    assert_same(maps, krige(WELLS, GRID, MODEL))


def test_tables_and_logs_come_back_as_they_were_written(tmp_path):
    core.write_table(
        {"name": ["a, b", "=1+1"], "x": [1, 2], "y": [3, 4], "k": np.array([1e-7 / 3, np.nan])}, tmp_path / "table.csv"
    )
    table = core.read_table(tmp_path / "table.csv")
    assert table["name"] == ["a, b", "'=1+1"] and table["k"][0] == 1e-7 / 3 and np.isnan(table["k"][1])

    core.sample_data().write_logs(tmp_path / "logs")
    log = core.read_las(tmp_path / "logs" / "SYNTHETIC-01.las")
    log.curves[1].values[:2] = np.nan, 1.5e-6
    core.write_las(log, tmp_path / "again.las")
    again = core.read_las(tmp_path / "again.las")
    assert again.header["X"] == log.header["X"] and [each[:2] for each in again.curves] == [
        each[:2] for each in log.curves
    ]
    np.testing.assert_array_equal([each.values for each in again.curves], [each.values for each in log.curves])


def test_numpy_numbers_none_and_a_home_folder_are_taken(tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    given = {"seed": np.int64(2), "realizations": np.int32(3), "radius": None, "feedback": None}
    found = simulate(WELLS, GRID, MODEL, **given, output="~/stack.tif")
    assert found.path == tmp_path / "stack.tif"
    assert (found.values == simulate(WELLS, GRID, MODEL, seed=2, realizations=3).values).all()
    layered = simulate(
        None, GridOptions(500, GRID.extent, z_min=0, z_max=np.int64(8), layers=np.int64(4)), MODEL, mean=0.2
    )
    assert core.volumes(cutoff=layered, cutoff_rule=">-99").total.mean == pytest.approx(8e6)


def test_labels_of_pandas_count_and_not_their_order():
    import pandas

    frame = pandas.DataFrame(COLUMNS)
    assert krige(WELLS, frame[["Y", "X"]], MODEL)["estimate"] == pytest.approx(WELLS.values)
    assert list(core.read_wells(frame.set_index("Well")).names) == COLUMNS["Well"]
    frame["por"] = np.where(WELLS.values > 0.15, "sand", "shale")
    facies = core.simulate_facies(
        frame, GRID, MODEL, field="por", proportions=pandas.Series({"shale": 0.9, "sand": 0.1})
    )
    assert facies.run["proportions"] == [0.1, 0.9]


def test_a_streamed_result_acts_as_an_array_until_its_file_is_replaced(tmp_path):
    result = core.wells_to_maps(WELLS, GRID, MODEL, realizations=40, output=tmp_path / "maps.tif")
    maps, held = result.maps, core.read_stack(tmp_path / "maps.tif")
    assert (maps["q90"] - maps["q10"]).mean() == (held["q90"] - held["q10"]).mean() and maps["mean"].max() > 0.15
    with pytest.raises(InputError, match="not kept"):
        core.volumes(thickness=10, porosity=result.ensemble)
    krige(WELLS, maps, MODEL, output=tmp_path / "maps.tif")
    for use in (lambda: maps["median"][0], lambda: core.volumes(thickness=10, porosity=maps)):
        with pytest.raises(InputError, match="has changed"):
            use()


def test_a_zone_in_feet_stays_in_feet(feedback):
    z = np.tile(np.arange(0.5, 20), 2)
    logs = core.read_wells(
        {"x": np.repeat([0, 500], 20), "y": 0 * z, "depth_ft": z, "por": z / 100}, z_field="depth_ft"
    )
    averages = core.zone_average(logs, 4, 14, feedback=feedback)
    thickness = krige(averages, GRID, MODEL, field="thickness")
    assert feedback.warned("in feet") and core.volumes(thickness=thickness).total.mean == pytest.approx(800_000 * 3.048)


@pytest.mark.parametrize("field", ["Por", "Por total porosity"])
def test_a_described_column_of_geo_eas_answers_to_its_name_and_to_its_whole_line(tmp_path, field):
    (tmp_path / "wells.dat").write_text(
        "Field\n3\nX   east of it\nY   north of it\nPor   total porosity\n1 2 3\n2 5 4\n4 1 6\n"
    )
    assert list(core.read_wells(tmp_path / "wells.dat", field).values) == [3, 4, 6]

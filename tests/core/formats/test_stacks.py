import resource
import signal

import numpy as np
import pytest
from osgeo import gdal

from wellgrid.core import Grid, InputError, OutputError, summarize
from wellgrid.core.data.batch import Batch
from wellgrid.core.formats.geotiff import RasterReader
from wellgrid.core.formats.stacks import RealizationStack, write_realizations
from wellgrid.core.formats.staging import Staging
from wellgrid.tests.support import FIXTURES

FORMAT_1 = FIXTURES / "realizations_format_1.tif"


def test_a_realization_stack_of_format_1_opens_whole():
    with RasterReader(FORMAT_1) as raster:
        stack = RealizationStack(raster)
        assert stack.grid == Grid(500, 900, 10, 10, 4, 3, 2, 100, 5)
        assert (stack.realizations, stack.data_median, stack.run["seed"]) == (3, 30, 1)
        assert "32631" in raster.crs
        expected = np.arange(72.0).reshape(3, 2, 3, 4)[:, 1]
        expected[:, 0, 0] = np.nan
        np.testing.assert_array_equal(stack.read(1, slice(0, 3), slice(0, 4)), expected)


def test_a_summary_stack_of_format_1_opens_whole(feedback):
    with RasterReader(FORMAT_1) as source, RasterReader(FIXTURES / "summary_format_1.tif") as raster:
        maps = summarize(RealizationStack(source), feedback=feedback)
        names = [f"{name}, layer {layer}" for name in maps for layer in (1, 2)]
        assert [raster.band(index).name for index in range(raster.band_count)] == names
        np.testing.assert_array_equal(
            raster.read(range(12), slice(0, 3), slice(0, 4)), np.concatenate([*maps.values()])
        )
        with pytest.raises(InputError, match="not realizations"):
            RealizationStack(raster)


@pytest.mark.parametrize(
    ("options", "problem"),
    [
        ("-mo WELLGRID_FORMAT=2", "Update WellGrid"),
        ("-b 1 -b 3", "no longer follow"),
        ("-mo WELLGRID_RUN={", "damaged"),
    ],
)
def test_altered_stacks_are_refused(tmp_path, options, problem):
    gdal.Translate(str(tmp_path / "stack.tif"), str(FORMAT_1), options=options)
    with RasterReader(tmp_path / "stack.tif") as raster, pytest.raises(InputError, match=problem):
        RealizationStack(raster)


def test_a_foreign_raster_is_read_north_up_with_its_scale_and_no_data(tmp_path):
    dataset = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "other.tif"), 2, 2, 1, gdal.GDT_Int16)
    dataset.SetGeoTransform((0, 5, 0, 100, 0, 5))
    band = dataset.GetRasterBand(1)
    band.WriteArray(np.array([[10, -1], [30, 40]]))
    band.SetNoDataValue(-1)
    band.SetScale(0.5)
    del band, dataset
    with RasterReader(tmp_path / "other.tif") as raster:
        assert raster.grid.extent == (0, 100, 10, 110)
        np.testing.assert_array_equal(raster.read([0], slice(0, 2), slice(0, 2))[0], [[15, 20], [5, np.nan]])


# With exceptions on, GDAL raises again from the destructor of the dataset that failed.
@pytest.mark.filterwarnings("ignore::pytest.PytestUnraisableExceptionWarning")
@pytest.mark.parametrize("exceptions", [False, True])
def test_a_full_disk_leaves_the_earlier_file_and_nothing_else(tmp_path, exceptions):
    target, grid = tmp_path / "stack.tif", Grid(0, 0, 1, 1, 200, 200)
    target.write_text("earlier")
    limits, setting = resource.getrlimit(resource.RLIMIT_FSIZE), gdal.GetUseExceptions()
    handler = signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    (gdal.UseExceptions if exceptions else gdal.DontUseExceptions)()
    resource.setrlimit(resource.RLIMIT_FSIZE, (1_000_000, limits[1]))
    try:
        with pytest.raises(OutputError, match="disk has room"), Staging() as staging:
            write_realizations(
                staging.stage(target), [Batch(0, np.ones((9, 1, 200, 200), np.float32))], 9, grid, "", {}
            )
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)
        (gdal.UseExceptions if setting else gdal.DontUseExceptions)()
    assert (target.read_text(), list(tmp_path.iterdir())) == ("earlier", [target])


def test_an_output_appears_at_the_end_without_the_old_statistics(tmp_path):
    (tmp_path / "a.tif.aux.xml").write_text("stale")
    with Staging() as staging:
        staging.stage(tmp_path / "a.tif").write_text("new")
        assert not (tmp_path / "a.tif").exists()
    assert [path.name for path in tmp_path.iterdir()] == ["a.tif"]

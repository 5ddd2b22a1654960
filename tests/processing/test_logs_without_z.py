import numpy as np
import pytest
from qgis.core import QgsProcessingException

from wellgrid.tests.core.data.test_log_samples import logs
from wellgrid.tests.processing.support import write_table


@pytest.fixture(params=["well", "depth"])
def table(request, tmp_path):
    """Deviated logs with only one of the two columns that show what they are."""
    columns = logs(12, 150, without=[request.param])
    return write_table(tmp_path / "logs.csv", list(columns), zip(*map(np.ndarray.tolist, columns.values())))


@pytest.mark.parametrize("name", ["wellstomaps", "simulate", "krige", "crossvalidate", "variogram"])
def test_maps_and_variograms_refuse_deviated_logs(run, table, name):
    with pytest.raises(QgsProcessingException, match=r"wells: 11\).*zoneaverage"):
        run(name, INPUT=table, FIELD="por")


def test_statistics_run_and_count_the_wells(run, table):
    outcome = run("describe", INPUT=table, FIELD="por", REPORT="report.html")
    assert outcome.warned("zoneaverage") and "Wells: 11." in outcome.page
    assert len(run("normalscore", INPUT=table, FIELD="por").column("por")) == 132
    voronoi = run("decluster", INPUT=table, FIELD="por", METHOD=1, OUTPUT_POLYGONS="cells.gpkg", REPORT="cells.html")
    assert len(voronoi.column("area", "OUTPUT_POLYGONS")) == 11
    assert run("detrend", INPUT=table, FIELD="por", REPORT="trend.html").warned("zoneaverage")

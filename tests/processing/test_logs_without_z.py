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

"""Pore compressibility reaches a simulator as ROCKNUM regions with their ROCK table."""

import re
import shutil
import subprocess

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from wellgrid import core
from wellgrid.tests.conftest import unavailable
from wellgrid.tests.processing.support import write_raster, write_stack

PLAN = core.Grid(431_000.0, 6_200_000.0, 50.0, 50.0, columns=4, rows=3)
CP = {"field": "Cp", "unit": "1/MPa"}
VALUES = 1e-3 * np.exp(0.6 * np.random.default_rng(1).standard_normal((2, 2, 3, 4)))
VALUES[:, :, 2, 1] = np.nan
MPA_IN = {"METRIC": 0.1, "FIELD": 6894.757e-6}
_DECK = """RUNSPEC
DIMENS
 4 3 2 /
OIL
WATER
{units}
TABDIMS
 12* {regions} /
WELLDIMS
 1 1 1 1 /
FMTOUT
UNIFOUT
GRID
INCLUDE
 'grid.inc' /
PERMX
 24*100 /
PERMY
 24*100 /
PERMZ
 24*100 /
PROPS
PVTW
 {initial} 1 1e-6 0.5 0 /
PVDO
 1 1.01 1
 9000 1 1 /
DENSITY
 50 60 1 /
SWOF
 0 0 1 0
 1 1 0 0 /
INCLUDE
 'grid_ROCK.inc' /
REGIONS
INCLUDE
 'grid_ROCKNUM.inc' /
SOLUTION
PRESSURE
 24*{initial} /
SWAT
 24*1 /
SUMMARY
BRPV
{cells}/
BPR
{cells}/
SCHEDULE
WELSPECS
 P G 1 1 1* WATER /
/
COMPDAT
 P 1 1 1 1 OPEN 2* 0.2 /
/
WCONPROD
 P OPEN BHP 5* {final} /
/
TSTEP
 10 /
END
"""


def table_in(path):
    """The reference pressures and the compressibilities."""
    rows = re.findall(r"^ (\S+) (\S+) /$", path.read_text().split("\nROCK\n")[1], re.MULTILINE)
    return np.array(rows, dtype=float).T


def regions_in(path):
    return np.array(path.read_text().split("\nROCKNUM\n")[1].split("/")[0].split(), dtype=int)


@pytest.mark.parametrize(
    ("units", "crs", "low", "volume"),
    [("METRIC", "EPSG:32631", 2000, 25_000), ("FIELD", "EPSG:2276", -2020, 25_000 * 0.3048**3 / 0.158987295)],
)
def test_opm_flow_depletes_each_cell_by_its_own_compressibility(run, tmp_path, units, crs, low, volume):
    if not shutil.which("flow"):
        unavailable("OPM Flow is not installed: use scripts/test")
    grid = PLAN.layered(low, low + 20, 2)
    outcome = run(
        "exportgrid",
        INPUT=write_stack(tmp_path / "phi.tif", [0.2], grid, crs, field="porosity"),
        PROPERTIES=[str(write_stack(tmp_path / "cp.tif", VALUES, grid, crs, **CP))],
        REALIZATION=2,
        REFERENCE_PRESSURE=25,
        THICKNESS_UNIT=1 if units == "METRIC" else 2,
        OUTPUT="grid.inc",
    )
    assert not outcome.warned("GRID section")
    expected = VALUES[1, :: np.sign(low)]
    deck = _DECK.format(
        units=units,
        regions=re.search(r"must be (\d+)", (tmp_path / "grid_ROCK.inc").read_text())[1],
        initial=25 / MPA_IN[units],
        final=10 / MPA_IN[units],
        cells="".join(f" {i + 1} {j + 1} {k + 1} /\n" for k, j, i in np.argwhere(~np.isnan(expected))),
    )
    (tmp_path / "CASE.DATA").write_text(deck)
    command = ["flow", "CASE.DATA", "--threads-per-process=1"]
    finished = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=120)
    assert finished.returncode == 0, finished.stdout + finished.stderr
    last = np.array((tmp_path / "CASE.FUNSMRY").read_text().split("'REAL'")[-1].split(), dtype=float)
    pressures, pore_volumes = last[2:].reshape(2, -1)  # after the two times, and in the order of the alphabet
    change = pressures * MPA_IN[units] - 25
    assert change == pytest.approx(-15, abs=0.2)
    assert np.log(pore_volumes / (0.2 * volume)) / change == pytest.approx(expected[~np.isnan(expected)], rel=0.006)


@pytest.mark.filterwarnings("ignore:Cells whose pore compressibility")
@pytest.mark.parametrize(("spread", "tolerance", "most"), [(0.03, 0.005, 50), (0.2, 0.02, 50), (3, 0.05, 100)])
def test_realizations_share_a_table_that_keeps_its_stated_error(tmp_path, spread, tolerance, most):
    values = 3e-4 * np.exp(spread * np.random.default_rng(2).standard_normal((3, 1, 40, 50)))
    values[:, 0, 0, 0] = np.nan
    if spread == 3:
        values[1, 0, 1, :2] = np.inf, 0
    stack = core.Ensemble(values.astype(np.float32), core.Grid(0, 0, 10, 10, 50, 40), run=CP)
    for index, own in enumerate(values.reshape(3, -1)):
        path = tmp_path / f"{index}.inc"
        core.export_grid(stack, path, realization=index + 1, properties_only=True, reference_pressure=20)
        assert (tmp_path / f"{index}_ROCK.inc").read_text() == (tmp_path / "0_ROCK.inc").read_text()
        (pressures, table), regions = table_in(tmp_path / "0_ROCK.inc"), regions_in(path)
        assert set(pressures) == {200} and regions.min() >= 1 and regions.max() <= len(table) <= most
        found = 10 * table[regions - 1]
        assert np.abs(found[1:] / np.clip(own[1:], 1e-6, 0.02) - 1).max() <= tolerance
        assert found[0] == pytest.approx(np.nanmedian(values), rel=tolerance)
    assert len(list(tmp_path.iterdir())) == 6


def test_defaults_on_finished_maps_warn_of_the_pressure_and_of_cut_values(run, tmp_path):
    values = np.full(PLAN.shape, 1e-3)
    values[0, 0, 0] = 7
    stack = write_stack(tmp_path / "cp.tif", [values, values], PLAN, **CP)
    outcome = run("exportgrid", INPUT=run("summarize", INPUT=stack).results["OUTPUT"], TOP=2000, THICKNESS=10)
    assert outcome.warned("about 1 % to the pore volume") and outcome.warned("per MPa: 1.")
    assert table_in(tmp_path / "exportgrid_ROCK.grdecl") == pytest.approx(np.array([[1.01325] * 2, [1e-4, 2e-3]]))
    assert list(regions_in(tmp_path / "exportgrid_ROCKNUM.grdecl")) == [2] + [1] * 11
    assert "ROCK" not in (tmp_path / "exportgrid.grdecl").read_text()
    summary = tmp_path / "summarize.tif"
    with pytest.raises(QgsProcessingException, match=r"stddev Cp .* is not that"):
        run("exportgrid", INPUT=summary, STATISTIC="stddev", KEYWORDS="ROCKNUM", PROPERTIES_ONLY=True)


def test_a_foreign_raster_is_compressibility_or_regions(run, tmp_path):
    options = {"KEYWORDS": "ROCKNUM", "PROPERTIES_ONLY": True, "OUTPUT": "a.inc"}
    raster = write_raster(tmp_path / "a.tif", np.array([[5e-4, 2e-4], [-999.25, 5e-4]]), 0, 20, 10)
    outcome = run("exportgrid", INPUT=raster, DECK_UNITS=1, REFERENCE_PRESSURE=20, **options)
    assert outcome.warned("taken as pore compressibility") and list(regions_in(tmp_path / "a.inc")) == [2, 1, 2, 2]
    expected = np.array([[2900.755] * 2, [1.378951e-6, 3.447379e-6]])
    assert table_in(tmp_path / "a_ROCK.inc") == pytest.approx(expected, rel=1e-5)
    run("exportgrid", INPUT=write_raster(tmp_path / "b.tif", np.array([[7.0, 2], [1, 7]]), 0, 20, 10), **options)
    assert list(regions_in(tmp_path / "a.inc")) == [7, 2, 1, 7] and not (tmp_path / "a_ROCK.inc").exists()


@pytest.mark.parametrize(
    ("record", "factor", "options", "words"),
    [
        ({**CP, "field": "Cm"}, 1, {}, "not certain"),
        ({**CP, "field": "Cm"}, 1, {"KEYWORDS": "ROCKNUM"}, "Cm over porosity"),
        ({"field": "Cm"}, 1, {"KEYWORDS": "ROCK"}, "Cm over porosity"),
        ({"field": "Cp", "field_unit": "1/bar"}, 1, {"KEYWORDS": "ROCKNUM"}, "in 1/MPa, and Cp"),
        ({"field": "cr"}, 0.007, {"KEYWORDS": "ROCKNUM"}, "1/psi by 145"),
        (CP, 1, {"REFERENCE_PRESSURE": -3}, "above 0"),
    ],
)
def test_bad_input(run, tmp_path, record, factor, options, words):
    stack = write_stack(tmp_path / "a.tif", factor * VALUES[:, 0], PLAN, **record)
    with pytest.raises(QgsProcessingException, match=words):
        run("exportgrid", INPUT=stack, TOP=2000, THICKNESS=10, **options)
    assert [path.name for path in tmp_path.iterdir()] == ["a.tif"]


def test_side_files_replace_only_those_of_an_earlier_export(run, tmp_path):
    stack = write_stack(tmp_path / "a.tif", VALUES[:, 0], PLAN, **CP)
    options = {"INPUT": stack, "TOP": 2000, "THICKNESS": 10}
    run("exportgrid", REFERENCE_PRESSURE=20, OUTPUT="a.inc", **options)
    assert run("exportgrid", REFERENCE_PRESSURE=300, OUTPUT="a.inc", **options).warned("1 MPa is 10 bar")
    assert set(table_in(tmp_path / "a_ROCK.inc")[0]) == {3000}
    (own := tmp_path / "b_ROCK.inc").write_text("mine")
    with pytest.raises(QgsProcessingException, match=r"b_ROCK\.inc"):
        run("exportgrid", OUTPUT="b.inc", **options)
    with pytest.raises(core.OutputError, match=r"b_ROCK\.inc"):
        core.export_grid(stack, tmp_path / "b.inc", top=2000, thickness=10, z_direction="depth", reference_pressure=20)
    assert own.read_text() == "mine" and list(tmp_path.glob("b*")) == [own]

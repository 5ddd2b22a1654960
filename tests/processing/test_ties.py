import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsRasterLayer

from wellgrid.tests.processing.support import POINTS, POROSITY, QUICK, point_layer, write_table

CHECKS = {"OUTPUT_WELLS": "ties.gpkg", "OUTPUT_CONSTRAINT": "constraint.tif"}
GRID = {"FIELD": "por", "CELL_SIZE": 12.5, "EXTENT": "-400,1400,0,1000"}
OWN = {
    "wellstomaps": {**QUICK, **GRID},
    "wellstogeomechanics": {**QUICK, **GRID},
    "krige": {**GRID, "MODEL_TEXT": "0.00005 nugget + 0.00085 spherical(600)"},
}


@pytest.fixture
def wells(tmp_path):
    rows = [(f"W{index}", *point, value, "x") for index, (point, value) in enumerate(zip(POINTS.tolist(), POROSITY))]
    rows.insert(3, ("dry", 5, 5, "", "x"))
    return write_table(tmp_path / "wells.csv", ["well", "x", "y", "por", "value"], rows)


@pytest.mark.parametrize("name", OWN)
@pytest.mark.parametrize("tied", [None, True])
def test_the_table_holds_what_band_1_shows_at_the_wells(run, wells, name, tied):
    outcome = run(name, INPUT=wells, CRS="EPSG:32631", TIE_WELLS=tied, **OWN[name], **CHECKS)
    value, mapped, mistie = (np.array(outcome.column(each, "OUTPUT_WELLS")) for each in ("value", "mapped", "mistie"))
    assert outcome.column("well", "OUTPUT_WELLS") == [f"W{index}" for index in range(40)]
    assert set(outcome.column("value_2", "OUTPUT_WELLS")) == {"x"}
    assert (value == POROSITY).all() and (mapped == outcome.raster().at(*POINTS.T)).all()
    assert (mistie == mapped - value).all() and (np.abs(mistie).max() < 1e-7) == bool(tied)
    assert outcome.layer("OUTPUT_WELLS").crs().authid() == "EPSG:32631"
    constraint = outcome.raster("OUTPUT_CONSTRAINT")
    assert constraint.transform == outcome.raster().transform and constraint.names == ["constraint"]
    assert (constraint.at(*POINTS.T) == 1).all() and constraint.values[0, :, 0].max() == 0
    renderer = (layer := QgsRasterLayer(outcome.results["OUTPUT_CONSTRAINT"])).renderer()
    assert layer.isValid() and (renderer.classificationMin(), renderer.classificationMax()) == (0, 1)


def test_the_rock_and_the_kept_realizations_follow_the_tied_porosity(run, wells, tmp_path):
    outputs = {"OUTPUT_REALIZATIONS": "all.tif", "OUTPUT_UCS": "ucs.tif"}
    parameters = {**OWN["wellstogeomechanics"], "REALIZATIONS": 41}
    outcome = run("wellstogeomechanics", INPUT=wells, TIE_WELLS=True, **parameters, **outputs)
    assert sorted(each.name for each in tmp_path.glob("**/*.tif")) == ["all.tif", "ucs.tif", "wellstogeomechanics.tif"]
    assert (np.median(outcome.raster("OUTPUT_REALIZATIONS").values, axis=0) == outcome.raster()["median"]).all()
    of_median = run("geomechanics", INPUT=outcome.results["OUTPUT"], PROPERTY=0).raster().values[0]
    np.testing.assert_allclose(outcome.raster("OUTPUT_UCS")["median"], of_median, rtol=1e-5)


def test_the_report_explains_the_misties_and_judges_the_siting(run, wells):
    outcome = run("wellstomaps", INPUT=wells, REPORT="report.html", **OWN["wellstomaps"], **CHECKS)
    misties = np.array(outcome.column("mistie", "OUTPUT_WELLS"))
    offset = np.sqrt(np.square(POINTS % 12.5 - 6.25).sum(axis=1).mean())
    assert f"typically {np.sqrt(np.mean(misties**2)):.3g}, and at most {np.abs(misties).max():.3g}" in outcome.page
    assert "The nugget, 5 % of the sill" in outcome.page and f"typically {offset:.3g} from the well" in outcome.page
    share = f"{100 * np.mean(outcome.raster('OUTPUT_CONSTRAINT').values < 0.1):.0f} % of the map is extrapolated"
    assert outcome.warned("% of the map is extrapolated") and "cannot test the rest" in outcome.page
    assert abs(int(outcome.page.split(share[2:])[0][-2:]) - int(share[:2])) <= 1  # the verdict counts 5,000 cells
    assert "Constraint by the wells" in outcome.charts


def test_wells_in_degrees_keep_their_crs_and_need_no_map_file(run):
    layer = point_layer(POINTS / 1e5 + [3, 50], crs="EPSG:4326")
    outcome = run(
        "krige",
        INPUT=layer,
        FIELD="por",
        CELL_SIZE=5,
        MODEL_TEXT=OWN["krige"]["MODEL_TEXT"],
        OUTPUT=None,
        TIE_WELLS=True,
        **CHECKS,
    )
    ties = outcome.layer("OUTPUT_WELLS")
    assert ties.crs().authid() == "EPSG:4326" and next(ties.getFeatures()).geometry().asPoint().x() < 3.01
    assert np.abs(outcome.column("mistie", "OUTPUT_WELLS")).max() < 1e-7


def test_sussex_thickness_is_held_at_zero(run, data):
    wells = {"INPUT": data / "usgs_sussex_house_creek" / "wells.csv", "FIELD": "thickness_ft", "CELL_SIZE": 400}
    outcome = run("krige", METHOD=2, MINIMUM=0, **wells)
    estimate = outcome.raster()["estimate"]
    assert estimate.min() == 0 and outcome.warned(f"MAXIMUM: {(estimate == 0).sum()} of {estimate.size:,}")
    with pytest.raises(QgsProcessingException, match="outside the possible values"):
        run("krige", MAXIMUM=10, **wells)

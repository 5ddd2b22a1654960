"""A notebook user gets the numbers that a QGIS user gets, from the same files."""

import numpy as np
import pytest

from wellgrid import core
from wellgrid.tests.processing.jobs import DEFINITIONS, job, numbers
from wellgrid.tests.processing.support import MODEL

pytestmark = pytest.mark.filterwarnings("ignore::wellgrid.core.WellGridWarning")
POR, DRAWN = {"field": "por"}, {"field": "por", "realizations": 6}
ZONE, LINE = {"top": 1990, "base": 2050}, [(100, 100), (500, 600), (900, 700)]


def logs(path):
    return core.read_wells(path, "por", z_field="z", well_field="well")


# For each algorithm, an output of its small job, and the call that gives the same from that job's INPUT.
CALLS = {
    "wellstomaps": ("OUTPUT", lambda path: core.wells_to_maps(path, 50, MODEL, **DRAWN).maps),
    "wellstogeomechanics": (
        "OUTPUT_COMPACTION",
        lambda path: core.wells_to_geomechanics(path, 50, MODEL, pressure_drop=10, thickness=20, **DRAWN).maps[
            "compaction"
        ],
    ),
    "sampledata": (("OUTPUT", "porosity"), lambda _: core.sample_data().wells["porosity"]),
    "importwells": ("COUNT", lambda path: core.import_wells(path).row_count),
    "importlas": (("OUTPUT", "porosity"), lambda path: core.import_las(path)["porosity"]),
    "zoneaverage": (("OUTPUT", "mean"), lambda path: core.zone_average(logs(path), **ZONE)["mean"]),
    "stratigraphic": (("OUTPUT", "position"), lambda path: core.stratigraphic(logs(path), **ZONE)["position"]),
    "truedepth": ("OUTPUT", lambda path: core.true_depth(path, 2000, 2020).values),
    "describe": ("DECLUSTERED_MEAN", lambda path: core.describe(path, **POR).declustered.mean),
    "decluster": (("OUTPUT", "weight"), lambda path: core.decluster(path, **POR).weights),
    "normalscore": (("OUTPUT", "score"), lambda path: core.normal_score(path, **POR).scores),
    "backtransform": (
        ("OUTPUT", "value"),
        lambda path: core.back_transform(core.read_table(path)["por"], {"score": [-3, 3], "value": [0, 0.3]}),
    ),
    "backtransformraster": (
        "OUTPUT",
        lambda path: core.back_transform_raster(path, {"score": [-3, 3], "value": [0, 0.3]}).values,
    ),
    "detrend": (("OUTPUT", "residual"), lambda path: core.detrend(path, **POR).trend.residuals),
    "variogram": (("OUTPUT", "gamma"), lambda path: core.variogram(path, **POR).table["gamma"]),
    "variogrammap": ("OUTPUT", lambda path: core.variogram_map(path, **POR).maps),
    "fitvariogram": ("OUTPUT_TEXT", lambda path: str(core.fit_variogram(path, **POR).model.most_likely)),
    "fitgenetic": ("OUTPUT_TEXT", lambda path: str(core.fit_genetic(path, generations=3, **POR).model.most_likely)),
    "crossvalidate": ("RMSE", lambda path: core.cross_validate(path, MODEL, **POR).scores.rmse),
    "krige": ("OUTPUT", lambda path: core.krige(path, 50, MODEL, **POR)),
    "cokrige": ("OUTPUT", lambda path: core.cokrige(path, 50, MODEL, second="second", **POR)),
    "indicatorkrige": ("OUTPUT", lambda path: core.indicator_krige(path, 50, MODEL, **POR)),
    "simulate": ("OUTPUT", lambda path: core.simulate(path, 50, MODEL, **DRAWN).values),
    "cosimulate": (
        "OUTPUT",
        lambda path: [each.values for each in core.cosimulate(path, 50, fields="por;second", realizations=6).values()],
    ),
    "wellstovolumes": (
        "P90",
        lambda path: (
            core.wells_to_volumes(path, 50, thickness_field="dt", porosity_field="por", realizations=6).total.p90
        ),
    ),
    "simulatefacies": (
        "OUTPUT",
        lambda path: core.simulate_facies(path, 50, MODEL, field="facies", realizations=6).values,
    ),
    "summarize": ("OUTPUT", lambda path: core.summarize(core.read_stack(path))),
    "checkensemble": (
        "HISTOGRAM_ERROR",
        lambda path: core.check_ensemble(path.replace("wells.csv", "stack.tif"), path, MODEL, **POR).histogram_error,
    ),
    "upscale": ("OUTPUT", lambda path: core.upscale(path, 100).values),
    "calibraterock": ("SOLID_M", lambda path: core.calibrate_rock(path, **POR).rock.m.solid),
    "geomechanics": ("OUTPUT", lambda path: core.geomechanics(path).values),
    "compaction": ("OUTPUT", lambda path: core.compaction(path, 10, 20).values),
    "subsidence": ("OUTPUT", lambda path: core.subsidence(path, 80).ensemble.values),
    "changesupport": ("SILL", lambda _: core.change_support(MODEL, 100).sill),
    "affinecorrection": (("OUTPUT", "corrected"), lambda path: core.affine_correction(path, 50, MODEL, **POR).values),
    "volumes": ("P90", lambda path: core.volumes(porosity=path, thickness=20).total.p90),
    "closure": ("OUTPUT", lambda path: core.closure(path).maps),
    "nextwell": ("OUTPUT", lambda path: core.next_well(path, 50, MODEL, **POR).maps),
    "contours": (("OUTPUT", "level"), lambda path: core.contours(path).levels),
    "section": (
        ("OUTPUT", "median"),
        lambda path: core.section([path.replace("wells.csv", "stack.tif")], LINE).table["median"],
    ),
    "importsurface": ("OUTPUT", lambda path: core.import_surface(path).values),
    "importlines": ("COUNT", lambda path: len(core.import_lines(path).lines)),
}


def test_every_algorithm_is_compared():
    assert {*CALLS, "exportgrid"} == set(DEFINITIONS)


@pytest.mark.parametrize("name", CALLS)
def test_python_and_qgis_agree_on_their_defaults(run, name, tmp_path):
    (output, call), parameters = (
        CALLS[name],
        {key: value for key, value in job(name, tmp_path).items() if key != "REPORT"},
    )
    found, outcome = call(parameters.get("INPUT") or parameters.get("POROSITY_RASTER")), run(name, **parameters)
    if isinstance(found, str):
        assert found == outcome.results[output]
    else:
        found = np.array(list(found.values()) if isinstance(found, dict) else found)
        np.testing.assert_allclose(found.ravel(), numbers(outcome)[output].ravel(), rtol=1e-7)


def test_python_and_qgis_export_the_same_file(run, tmp_path):
    parameters = job("exportgrid", tmp_path)
    path = core.export_grid(core.read_stack(parameters["INPUT"]), tmp_path / "own.grdecl", top=2000, thickness=20).path
    with open(run("exportgrid", **parameters).results["OUTPUT"]) as file:
        assert path.read_text() == file.read()

"""Chains in the graphical modeler, and temporary outputs."""

import os
import re
import subprocess

import numpy as np
import pytest
from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingUtils,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source

from wellgrid.tests.processing.jobs import DEFINITIONS, job
from wellgrid.tests.processing.support import Log, Raster
from wellgrid.tests.support import ROOT


@pytest.fixture
def field(run, tmp_path):
    return run(
        "sampledata", OUTPUT="wells.gpkg", OUTPUT_BOUNDARY="boundary.gpkg", OUTPUT_LOGS=tmp_path / "logs"
    ).results


def under_qgis_process(name, output, path, **parameters):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(ROOT / "models" / name)) and model.validate() == (True, [])
    # qgis_process does not pass a model's defaults on, so only the dialog may have any.
    assert all(each.defaultValue() is None for each in model.parameterDefinitions() if not each.isDestination())
    key = next(each.name() for each in model.destinationParameterDefinitions() if each.description() == output)
    arguments = [f"{name}={value}" for name, value in {**parameters, "CELL_SIZE": 200, key: path}.items()]
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    subprocess.run([ROOT / "scripts" / "run", ROOT / "models" / name, *arguments], env=environment, check=True)
    return path


def test_the_model_of_fit_and_kriging_equals_its_steps(run, field, tmp_path):
    found = under_qgis_process(
        "genetic_kriging.model3", "Map", tmp_path / "map.tif", WELLS=field["OUTPUT"], FIELD="porosity"
    )
    wells = {"INPUT": field["OUTPUT"], "FIELD": "porosity"}
    fitted = run("fitgenetic", **wells, OUTPUT_MODEL="fit.json").results["OUTPUT_MODEL"]
    assert (Raster(found).values == run("krige", **wells, MODEL=fitted, CELL_SIZE=200).raster().values).all()


@pytest.mark.slow
def test_the_model_of_volumes_is_near_the_product_of_the_means(run, field, tmp_path):
    inputs = {"WELLS": field["OUTPUT"], "BOUNDARY": field["OUTPUT_BOUNDARY"], "THICKNESS": "thickness_m"}
    inputs.update(POROSITY="porosity", WATER_SATURATION=0.3, VOLUME_FACTOR=1.25)
    table = under_qgis_process("ensemble_volumes.model3", "Volumes", tmp_path / "volumes.csv", **inputs).read_text()
    mean = float(re.search(r"total,in_place,.*m3.*,([\d.e+]+)\n", table)[1])
    thickness, porosity = (
        run("describe", INPUT=field["OUTPUT"], FIELD=each).results["DECLUSTERED_MEAN"]
        for each in ("thickness_m", "porosity")
    )
    assert mean == pytest.approx(
        run("volumes", POLYGONS=field["OUTPUT_BOUNDARY"], THICKNESS=thickness, POROSITY=porosity).results["MEAN"]
        * 0.7
        / 1.25,
        rel=0.1,
    )


@pytest.mark.slow
def test_the_model_of_compaction_gives_millimeters(field, tmp_path):
    logs = {"LOGS": field["OUTPUT_LOGS"], "TOPS": tmp_path / "logs" / "tops.csv", "CRS": "EPSG:32631"}
    logs.update(MATRIX_DENSITY=2.71, TOP="top", BASE="base", PRESSURE_DROP=15)
    maps = Raster(under_qgis_process("logs_compaction.model3", "Compaction", tmp_path / "compaction.tif", **logs))
    # 15 MPa on 40 m of rock with a modulus near 70 GPa.
    assert np.median(maps["median"]) == pytest.approx(15 * 40 / 70_000, rel=0.3) and (maps["q90"] >= maps["q10"]).all()


def test_numbers_and_text_connect(run, tmp_path):
    model, wells = QgsProcessingModelAlgorithm("chain"), job("krige", tmp_path)["INPUT"]
    common = {"INPUT": wells, "FIELD": "por"}
    links = {
        "MEAN": Source.fromChildOutput("describe", "MEAN"),
        "MODEL_TEXT": Source.fromChildOutput("fitvariogram", "OUTPUT_TEXT"),
    }
    for name, values in (
        ("describe", common),
        ("fitvariogram", common),
        ("krige", {**common, "METHOD": 1, "CELL_SIZE": 50, **links}),
    ):
        child = QgsProcessingModelChildAlgorithm(f"wellgrid:{name}")
        child.setChildId(name)
        for key, value in values.items():
            child.addParameterSources(key, [value if isinstance(value, Source) else Source.fromStaticValue(value)])
        if name == "krige":
            output = QgsProcessingModelOutput("Map", "Map")
            output.setChildId(name)
            output.setChildOutputName("OUTPUT")
            child.setModelOutputs({"Map": output})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    key, log = model.destinationParameterDefinitions()[0].name(), Log()
    assert model.run({key: str(tmp_path / "map.tif")}, QgsProcessingContext(), log)[1], log.textLog()
    steps = {
        "MEAN": run("describe", **common).results["MEAN"],
        "MODEL_TEXT": run("fitvariogram", **common).results["OUTPUT_TEXT"],
    }
    assert (
        Raster(tmp_path / "map.tif").values == run("krige", **common, **steps, METHOD=1, CELL_SIZE=50).raster().values
    ).all()


@pytest.mark.parametrize("name", DEFINITIONS)
def test_every_output_may_be_temporary(run, name, tmp_path):
    parameters = job(name, tmp_path)
    outputs = [key for key in parameters if DEFINITIONS[name][key].isDestination()]
    outcome = run(name, **{**parameters, **dict.fromkeys(outputs, QgsProcessing.TEMPORARY_OUTPUT)})
    for key in outputs:
        found = outcome.results[key]
        assert os.path.exists(found) or QgsProcessingUtils.mapLayerFromString(found, outcome.context).featureCount() > 0

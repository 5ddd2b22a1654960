"""What each release offered still stands, and the files that it saved still work."""

import inspect
import json
import shutil

import numpy as np
import pytest
from qgis.core import QgsProcessingContext, QgsProcessingModelAlgorithm

from wellgrid import core
from wellgrid.tests.processing.support import Log, Raster

RELEASES = ["0.1.0"]
BY_POSITION = ("POSITIONAL_ONLY", "POSITIONAL_OR_KEYWORD")


@pytest.fixture(params=RELEASES)
def released(request, data, tmp_path):
    """A copy, because GDAL writes statistics beside the rasters that QGIS opens."""
    return shutil.copytree(
        data.parent / "released" / request.param, tmp_path / "released", copy_function=shutil.copyfile
    )


@pytest.fixture
def interface(released):
    return json.loads((released / "interface.json").read_text(encoding="utf-8"))


def is_optional(parameter):
    return bool(parameter.flags() & parameter.Flag.FlagOptional)


def test_every_algorithm_keeps_its_parameters_choices_and_outputs(registry, interface):
    assert len(interface["algorithms"]) >= 34
    for name, then in interface["algorithms"].items():
        algorithm = registry.createAlgorithmById(f"wellgrid:{name}")
        now = {each.name(): each for each in algorithm.parameterDefinitions()}
        for key, old in then["parameters"].items():
            parameter = now.pop(key)
            assert (parameter.type(), parameter.defaultValue()) == (old["type"], old["default"]), (name, key)
            assert is_optional(parameter) or not old["optional"], (name, key)
            if "choices" in old:
                assert parameter.options()[: len(old["choices"])] == old["choices"], (name, key)
        # QGIS 3.22 calls a saved model invalid if a step lacks a required parameter, even one with a default.
        assert [key for key, each in now.items() if not is_optional(each)] == [], name
        assert set(then["outputs"]) <= {each.name() for each in algorithm.outputDefinitions()}, name


def test_every_python_name_takes_the_calls_that_it_took(interface):
    assert len(interface["python"]) > 100
    for name, then in interface["python"].items():
        owner, _, member = name.partition(".")
        assert owner in core.__all__
        found = getattr(getattr(core, owner), member) if member else getattr(core, owner)
        if not then or name == "Feedback":  # an attribute, or a protocol, whose signature depends on the Python
            continue
        now = inspect.signature(found).parameters
        positional = [key for key, kind, _ in then if kind in BY_POSITION]
        assert [key for key, each in now.items() if each.kind.name in BY_POSITION][: len(positional)] == positional, (
            name
        )
        for key, kind, _ in then:
            assert now[key].kind.name == kind or now[key].kind.name == "POSITIONAL_OR_KEYWORD", (name, key)
        required = {key for key, each in now.items() if each.default is each.empty and "VAR" not in each.kind.name}
        assert required <= {key for key, _, is_required in then if is_required}, name


@pytest.mark.parametrize("name", ["automatic_model.json", "genetic_model.json"])
def test_saved_variogram_models_open_whole_and_krige(run, released, tmp_path, name):
    core.write_model(core.read_model(released / name), tmp_path / name)
    saved, again = (json.loads(path.read_text()) for path in (released / name, tmp_path / name))
    assert {key: again[key] for key in saved if key != "format"} == {
        key: saved[key] for key in saved if key != "format"
    }
    outcome = run(
        "krige",
        INPUT=released / "wells.csv",
        FIELD="porosity",
        MODEL=str(released / name),
        CELL_SIZE=500,
        METHOD=4 if saved["values"] == "normal scores" else 0,
    )
    assert outcome.results["OUTPUT_TEXT"] == str(core.read_model(released / name).most_likely)
    assert 0.05 < outcome.raster().values[0].min() < outcome.raster().values[0].max() < 0.3


def test_saved_stacks_are_summarized_as_numpy_does(run, released):
    flat = Raster(released / "realizations.tif").values
    maps = run("summarize", INPUT=released / "realizations.tif").raster()
    np.testing.assert_allclose(maps["median"], np.median(flat, axis=0), rtol=1e-6)

    layered = Raster(released / "layered.tif")
    maps = run("summarize", INPUT=released / "layered.tif").raster()
    second = [values for name, values in zip(layered.names, layered.values) if name.endswith(", layer 2")]
    np.testing.assert_allclose(maps["mean, layer 2"], np.mean(second, axis=0), rtol=1e-5)

    facies = Raster(released / "facies.tif")
    names = json.loads(facies.dataset.GetMetadataItem("WELLGRID_RUN"))["categories"]
    maps = run("summarize", INPUT=released / "facies.tif").raster()
    for code, name in names.items():
        np.testing.assert_allclose(maps[f"P(={name})"], np.mean(facies.values == int(code), axis=0), rtol=1e-6)


def test_a_saved_summary_and_rock_file_give_moduli(run, released):
    modulus = json.loads((released / "rock.json").read_text())["M"]
    found = run("geomechanics", INPUT=released / "summary.tif", ROCK=released / "rock.json", PROPERTY=1).raster()
    expected = (
        modulus["solid"] * modulus["factor"] * np.exp(-modulus["decay"] * Raster(released / "summary.tif")["median"])
    )
    np.testing.assert_allclose(found.values[0], expected, rtol=1e-5)


@pytest.mark.parametrize("name", ["genetic_kriging", "ensemble_volumes", "logs_compaction"])
def test_saved_modeler_files_run(run, released, tmp_path, name):
    field = run(
        "sampledata", OUTPUT="wells.gpkg", OUTPUT_BOUNDARY="boundary.gpkg", OUTPUT_LOGS=tmp_path / "logs"
    ).results
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(released / f"{name}.model3")) and model.validate() == (True, [])
    known = {"WELLS": field["OUTPUT"], "BOUNDARY": field["OUTPUT_BOUNDARY"], "LOGS": field["OUTPUT_LOGS"]}
    known.update(
        FIELD="porosity", POROSITY="porosity", THICKNESS="thickness_m", WATER_SATURATION=0.3, VOLUME_FACTOR=1.25
    )
    known.update(
        TOPS=str(tmp_path / "logs" / "tops.csv"), CRS="EPSG:32631", MATRIX_DENSITY=2.71, TOP="top", BASE="base"
    )
    known.update(PRESSURE_DROP=15, CELL_SIZE=1500)
    outputs = {
        each.name(): tmp_path / f"result_{place}.{each.defaultFileExtension()}"
        for place, each in enumerate(model.destinationParameterDefinitions())
    }
    parameters = {key: value for key, value in known.items() if model.parameterDefinition(key)}
    log = Log()
    assert model.run({**parameters, **{key: str(path) for key, path in outputs.items()}}, QgsProcessingContext(), log)[
        1
    ], log.textLog()
    assert outputs and all(path.stat().st_size for path in outputs.values())
    assert all(np.isfinite(Raster(path).values).any() for path in outputs.values() if path.suffix == ".tif")

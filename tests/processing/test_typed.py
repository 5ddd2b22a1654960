"""Values as qgis_process passes them: all text."""

import numpy as np
import pytest
from qgis.core import QgsProcessingContext, QgsProcessingException

from wellgrid.tests.processing.support import Log, write_raster


@pytest.fixture
def thickness(tmp_path):
    return write_raster(tmp_path / "h.tif", np.full((1, 2), 10.0), 0, 100, 100, "EPSG:32631")


def test_decimal_commas_and_names_of_choices_are_read(run, thickness):
    outcome = run(
        "volumes", THICKNESS_RASTER=thickness, POROSITY=" 0,2", WATER_SATURATION="0,25", THICKNESS_UNIT="feet"
    )
    assert outcome.results["P50"] == pytest.approx(2e5 * 0.3048 * 0.2 * 0.75)


@pytest.mark.parametrize("text", ["30%", "1,234", "por.tif", "none of it"])
def test_no_algorithm_takes_unreadable_text_for_a_number_a_choice_or_a_flag(registry, text):
    for algorithm in registry.providerById("wellgrid").algorithms():
        for each in algorithm.parameterDefinitions():
            if each.type() in ("number", "enum", "boolean"):
                accepted, problem = algorithm.checkParameterValues({each.name(): text}, QgsProcessingContext())
                assert not accepted and problem.startswith(f"{each.name()} cannot be read")
                with pytest.raises(QgsProcessingException, match=f"{each.name()} cannot be read"):
                    algorithm.create().run({each.name(): text}, QgsProcessingContext(), Log(), {}, False)


def test_a_misspelled_name_is_told_and_letter_case_is_not_one(registry, thickness):
    log, parameters = (
        Log(),
        {"THICKNESS_RASTER": str(thickness), "porosity": 0.2, "NET_GROSS": 0.5, "OUTPUT": "memory:"},
    )
    results = registry.createAlgorithmById("wellgrid:volumes").run(parameters, QgsProcessingContext(), log, {}, False)[
        0
    ]
    assert results["P50"] == pytest.approx(4e4)
    assert "There is no parameter NET_GROSS, so it was ignored. The nearest is NET_TO_GROSS." in log.warnings

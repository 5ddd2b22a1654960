import pytest

from wellgrid.core import ModelError, ModelRecord, parse_model, read_model, write_model
from wellgrid.core.variography.record import TrendRecord, WeightedModel
from wellgrid.tests.core.variography.test_notation import random_models
from wellgrid.tests.support import FIXTURES

FORMAT_1 = FIXTURES / "model_format_1.json"


def test_files_round_trip_without_loss(tmp_path):
    models = tuple(WeightedModel(index + 0.5, model) for index, model in enumerate(random_models(50)))
    record = ModelRecord(models, "φ efectiva", "feet", False, TrendRecord(2, 1, True))
    write_model(record, tmp_path / "model.json")
    assert read_model(tmp_path / "model.json") == record


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_format_1_opens_whole(tmp_path, encoding):
    (tmp_path / "model.json").write_text(FORMAT_1.read_text(), encoding=encoding)
    likely = parse_model(
        "0.2 nugget + 0.5 matern(1600, 800, 30, azimuth=135, smoothness=1.5) + 0.3 spherical(inf, inf, 9)"
    )
    models = (WeightedModel(0.25, parse_model("1 exponential(900, dip=5)")), WeightedModel(0.75, likely))
    record = read_model(tmp_path / "model.json")
    assert record == ModelRecord(models, "porosity", "meters", True, TrendRecord(2, 1, False))
    assert record.most_likely == likely


@pytest.mark.parametrize(
    ("old", "new", "problem"),
    [
        ('"format": 1', '"format": 2', "Update WellGrid"),
        ('"format": 1,', '"format": 1', "line 3"),
        ("azimuth", "azimut", "unknown entry, “azimut”"),
        ('"sill": 0.5', '"sill": "0,5"', "“sill”"),
        ('"sill": 0.5', '"sill": NaN', "sill must be"),
        ("matern", "wave", "“shape”"),
        ("normal scores", "logs", "“values”"),
        ("0.75", "-1", "“weight”"),
    ],
)
def test_damage_is_named(tmp_path, old, new, problem):
    (tmp_path / "model.json").write_text(FORMAT_1.read_text().replace(old, new))
    with pytest.raises(ModelError, match=problem):
        read_model(tmp_path / "model.json")


def test_another_unit_or_field_is_converted_with_a_warning(feedback):
    record = ModelRecord.of(parse_model("1 spherical(1000, 500, 20)"), "porosity", "feet")
    assert str(record.adapted_to("thickness", "meters", feedback).most_likely) == "1 spherical(304.8, 152.4, 20)"
    assert feedback.warned("from feet to meters")
    assert feedback.warned("made for porosity")
    with pytest.raises(ModelError, match="cannot be converted"):
        record.adapted_to("porosity", "chains", feedback)

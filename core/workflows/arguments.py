"""What users pass to a workflow, converted to the objects that the computations take."""

from __future__ import annotations

import os
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Union

from ..common.errors import InputError
from ..common.feedback import Feedback
from ..common.public import unusable
from ..data.fields import words_of
from ..data.numbers import parse_list_of_plain_numbers
from ..data.thresholds import Threshold, above, parse_thresholds
from ..data.units import FOOT
from ..data.wells import WellMetadata, Wells
from ..formats.model_file import read_model
from ..reservoir.logs.curves import meters_in
from ..stats.summary import Statistics
from ..variography.models import Model
from ..variography.notation import parse_model
from ..variography.record import ModelRecord

ModelLike = Union[Model, ModelRecord, str, "os.PathLike[str]", None]
ThresholdsLike = Union[Threshold, str, float, Iterable[Union[Threshold, str, float]], None]
Numbers = Union[str, float, Iterable[float], None]
Choice = Union[str, int]


def chosen(value: Choice, names: Iterable[str]) -> int:
    """Give the index of a choice that is made by index, or by name in any case and with any separators."""
    names = list(names)
    keys = [words_of(name).replace(" ", "") for name in names]
    if isinstance(value, str) and (key := words_of(value).replace(" ", "")) in keys:
        return keys.index(key)
    if not isinstance(value, str) and value in range(len(names)):
        return value
    listed = ", ".join(name.lower().replace("_", " ") for name in names)
    raise InputError("“{text}” is not one of the choices: {names}.", text=value, names=listed)


def meters_in_choice(unit: str | None) -> float | None:
    """Give the meters in "meters" or "feet", or None for a unit that is left to be detected."""
    return None if unit is None else meters_in(unit) or (1.0, FOOT)[chosen(unit, ("meters", "feet"))]


def as_numbers(value: Numbers, sign: str = "") -> list[float]:
    """Convert a number, several, or text such as "10; 90" to a list. Text may carry the unit's `sign`."""
    if isinstance(value, str):
        return parse_list_of_plain_numbers(value.replace(sign, ""))
    return [] if value is None else [float(each) for each in (value if isinstance(value, Iterable) else [value])]


def as_thresholds(value: ThresholdsLike) -> list[Threshold]:
    """Convert text, numbers or thresholds, alone or in a sequence, to a list. A bare number means above."""
    if isinstance(value, str):
        return parse_thresholds(value)
    if isinstance(value, Iterable):
        return [threshold for each in value for threshold in as_thresholds(each)]
    return [] if value is None else [value if isinstance(value, Threshold) else above(float(value))]


def as_statistics(quantiles: Numbers, thresholds: ThresholdsLike) -> Statistics:
    """Convert the quantiles, in percent, and the thresholds of a summary."""
    return Statistics(as_numbers(quantiles, "%"), as_thresholds(thresholds))


def as_model(model: ModelLike, metadata: WellMetadata | None, feedback: Feedback) -> ModelRecord | None:
    """Convert a model, its text or its file to a record, in the distance unit of the wells' `metadata`."""
    if isinstance(model, os.PathLike) or (
        isinstance(model, str) and (model.lower().endswith(".json") or os.path.isfile(model))
    ):
        model = read_model(Path(model))
    elif isinstance(model, (str, Model)):
        return ModelRecord.of(parse_model(model) if isinstance(model, str) else model)
    elif model is not None and not isinstance(model, ModelRecord):
        raise unusable("model", model)
    elif model and not model.field:  # made by hand, so it knows of no unit
        return model
    if model and metadata and metadata.field is not None:
        return model.adapted_to(metadata.field or model.field or "", metadata.distance_unit, feedback)
    return model


def model_of(wells: Wells, record: ModelRecord) -> ModelRecord:
    """Label a model with the field and the distance unit of the wells that it describes."""
    return replace(record, field=wells.metadata.field, distance_unit=wells.metadata.distance_unit)

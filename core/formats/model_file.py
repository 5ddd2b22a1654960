"""The JSON file of variogram models."""

from __future__ import annotations

import json
import math
from pathlib import Path
from typing import Any

from ..common.errors import ModelError
from ..common.public import public, unusable
from ..variography.constructors import Nugget, single_structure
from ..variography.models import SHAPES, Model, Structure
from ..variography.notation import parse_model
from ..variography.record import ModelRecord, TrendRecord, WeightedModel
from .staging import staged

FORMAT = 1
_LARGEST_FILE = 5_000_000
_VALUES = {"raw": False, "normal scores": True, None: None}


@public
def write_model(record: ModelRecord | Model | str, path: str | Path) -> None:
    """Write variogram models as a JSON file that the algorithms take.

    Parameters
    ----------
    record : ModelRecord, Model or text
        A result's `model` keeps every weighted model, and says what they describe.
    path : str or Path
    """
    if not isinstance(record, (ModelRecord, Model, str)):
        raise unusable("model", record)
    if isinstance(record, (str, Model)):
        record = ModelRecord.of(parse_model(record) if isinstance(record, str) else record)
    document = {
        "format": FORMAT,
        "field": record.field,
        "distance_unit": record.distance_unit,
        "values": next(name for name, scores in _VALUES.items() if scores is record.normal_scores),
        "trend": record.trend and record.trend._asdict(),
        "automatic": record.automatic,
        "secondary": record.secondary,
        "support": record.support,
        "models": [
            {"weight": weight, "nugget": model.nugget, "structures": [_entry(part) for part in model.structures]}
            for weight, model in record.models
        ],
    }
    with staged(path) as temporary:
        temporary.write_text(json.dumps(document, indent=2, ensure_ascii=False) + "\n", encoding="utf-8")


def _entry(structure: Structure) -> dict[str, Any]:
    entry = {
        "shape": structure.shape,
        "sill": structure.sill,
        "ranges": [length if math.isfinite(length) else "inf" for length in structure.anisotropy.ranges],
        "azimuth": structure.anisotropy.azimuth,
        "dip": structure.anisotropy.dip,
    }
    if name := SHAPES[structure.shape].parameter:
        entry[name] = structure.parameter
    return entry


@public
def read_model(path: str | Path) -> ModelRecord:
    """Read variogram models from a JSON file that `write_model` or an algorithm wrote.

    Parameters
    ----------
    path : str or Path

    Returns
    -------
    ModelRecord
        The weighted models, and what they describe. A file that cannot be used raises a `ModelError`.
    """
    try:
        return _record(_document(path))
    except ModelError as error:
        raise ModelError("The model file {path} cannot be used. {problem}", path=path, problem=error.message) from None


def _document(path: str | Path) -> Any:
    try:
        with open(path, "rb") as file:
            content = file.read(_LARGEST_FILE + 1)
        if len(content) > _LARGEST_FILE:
            raise ModelError("It is far too large to be a variogram model.")
        return json.loads(content, parse_int=float)  # from bytes, it detects UTF-8, UTF-16 and their marks
    except OSError as error:
        raise ModelError("It could not be opened: {reason}.", reason=error.strerror) from None
    except json.JSONDecodeError as error:
        raise ModelError(
            "It is not valid JSON at line {line}, column {column}. A typed model goes in the model text instead.",
            line=error.lineno,
            column=error.colno,
        ) from None
    except (ValueError, RecursionError):
        raise ModelError("It is not JSON text. If you edited it, save it as UTF-8.") from None


def _record(document: Any) -> ModelRecord:
    version = _get(document, "format", float)
    if version != FORMAT:
        raise ModelError(
            "It has format {found:g}, and this version reads format {known}. Update WellGrid.",
            found=version,
            known=FORMAT,
        )
    _allow_only(
        document, ["format", "field", "distance_unit", "values", "trend", "automatic", "secondary", "support", "models"]
    )
    models = tuple(_weighted_model(entry) for entry in _get(document, "models", list))
    field, unit, values = (
        None if document.get(key) is None else _get(document, key, str) for key in ("field", "distance_unit", "values")
    )
    if not models or values not in _VALUES:
        raise _bad_entry("values" if models else "models")
    automatic, secondary = (key in document and _get(document, key, bool) for key in ("automatic", "secondary"))
    trend = _trend(document.get("trend"))
    return ModelRecord(models, field, unit, _VALUES[values], trend, automatic, secondary, _support(document))


def _support(document: Any) -> tuple[float, float, float] | None:
    if document.get("support") is None:
        return None
    sides = _get(document, "support", list)
    if len(sides) != 3 or not all(isinstance(side, float) and 0 <= side < math.inf for side in sides):
        raise _bad_entry("support")
    return sides[0], sides[1], sides[2]


def _trend(entry: Any) -> TrendRecord | None:
    if entry is None:
        return None
    degrees = _get(entry, "degree", float), _get(entry, "z_degree", float)
    _allow_only(entry, ["degree", "z_degree", "raster"])
    if not set(degrees) <= {0, 1, 2, 3}:
        raise _bad_entry("trend")
    return TrendRecord(int(degrees[0]), int(degrees[1]), _get(entry, "raster", bool))


def _weighted_model(entry: Any) -> WeightedModel:
    model = sum((_structure(part) for part in _get(entry, "structures", list)), Nugget(_get(entry, "nugget", float)))
    weight = _get(entry, "weight", float)
    _allow_only(entry, ["weight", "nugget", "structures"])
    if not 0 < weight < math.inf:
        raise _bad_entry("weight")
    return WeightedModel(weight, model)


def _structure(entry: Any) -> Model:
    shape = _get(entry, "shape", str)
    if shape not in SHAPES:
        raise _bad_entry("shape")
    name = SHAPES[shape].parameter
    _allow_only(entry, ["shape", "sill", "ranges", "azimuth", "dip", name])
    ranges = [math.inf if length == "inf" else length for length in _get(entry, "ranges", list)]
    if not all(isinstance(length, float) for length in ranges):
        raise _bad_entry("ranges")
    azimuth, dip = (_get(entry, key, float) if key in entry else 0.0 for key in ("azimuth", "dip"))
    parameter = _get(entry, name, float) if name else 0.0
    return single_structure(shape, _get(entry, "sill", float), ranges, azimuth, dip, parameter)


def _get(entry: Any, key: str, kind: type) -> Any:
    if not isinstance(entry, dict) or not isinstance(entry.get(key), kind):
        raise _bad_entry(key)
    return entry[key]


def _allow_only(entry: dict[str, Any], keys: list[str | None]) -> None:
    """Refuse unknown keys: a misspelled azimuth must not pass as no azimuth."""
    for key in entry:
        if key not in keys:
            raise ModelError("It has an unknown entry, “{key}”. Correct its spelling or remove it.", key=key[:40])


def _bad_entry(key: str) -> ModelError:
    return ModelError("Its entry “{key}” is missing or not valid. Compare it with a file that WellGrid wrote.", key=key)

"""Parameter values that arrive as text. QGIS would read a number that it cannot parse as 0, and “no” as true."""

from __future__ import annotations

import difflib
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingParameterNumber

from ...core.common.errors import InputError
from ...core.common.messages import Message
from .definitions import Parameter

_YES = ("true", "yes", "y", "on", "1", "sí", "si", "sim")
_NO = ("false", "no", "n", "off", "0", "não", "nao")


def typed_values(algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any]) -> dict[str, Any]:
    """Parse the numbers, flags and choices that came as text, and spell each name as its definition does."""
    values = dict(parameters)
    for name, value in parameters.items():
        definition = algorithm.parameterDefinition(name)
        if definition is None:
            continue
        del values[name]  # QGIS finds a definition in any letter case, but not its value
        try:
            values[definition.name()] = _typed(definition, value) if isinstance(value, str) else value
        except InputError as error:
            raise InputError("{name} cannot be read. {problem}", name=name, problem=error.message) from None
    return values


def unknown_names(algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any]) -> list[Message]:
    """Make a warning for each name that is no parameter of the algorithm, with the nearest one that is."""
    known = [each.name() for each in algorithm.parameterDefinitions()]
    return [
        Message(
            "There is no parameter {name}, so it was ignored. The nearest is {nearest}.",
            name=name,
            nearest=difflib.get_close_matches(name.upper(), known, 1, 0)[0],
        )
        for name in parameters
        if name not in known
    ]


def _typed(definition: Parameter, text: str) -> Any:
    kind, word = definition.type(), text.strip().casefold()
    if kind not in ("number", "boolean", "enum"):
        return text
    if not word:
        return definition.defaultValue()
    if kind == "number":
        return _number(definition, text)
    if kind == "boolean":
        if word not in _YES + _NO:
            raise InputError("Write true or false, not “{text}”.", text=text[:40])
        return word in _YES
    options = [each.casefold() for each in definition.options()]
    items = word.replace(";", ",").split(",") if definition.allowMultiple() else [word]
    names = {**{name: index for index, name in enumerate(options)}, **{str(each): each for each in range(len(options))}}
    if not all(item.strip() in names for item in items):
        listed = "; ".join(f"{index} {name}" for index, name in enumerate(definition.options()))
        raise InputError("“{text}” is not one of the choices: {names}.", text=text[:40], names=listed)
    chosen = [names[item.strip()] for item in items]
    return chosen if definition.allowMultiple() else chosen[0]


def _number(definition: Parameter, text: str) -> float:
    from ...core.data.numbers import parse_number

    if text.strip().endswith("%"):
        raise InputError("Write “{text}” without the percent sign, in the unit that the help gives.", text=text[:40])
    if text.strip().lower().endswith((".tif", ".tiff")):
        raise InputError("It takes a number. A raster goes in the parameter that ends in _RASTER, if there is one.")
    value = parse_number(text)
    if definition.dataType() != QgsProcessingParameterNumber.Type.Integer:
        return value
    if not (value.is_integer() and definition.minimum() <= value <= definition.maximum()):
        raise InputError(
            "It must be a whole number from {low:.0f} to {high:.0f}, not {text}.",
            low=definition.minimum(),
            high=definition.maximum(),
            text=text[:40],
        )
    return int(value)

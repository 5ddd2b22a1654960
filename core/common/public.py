"""What every public function does with its arguments before it looks at them."""

from __future__ import annotations

import functools
import inspect
import os
from pathlib import Path
from typing import Any, Callable, TypeVar, cast

import numpy as np

from .errors import InputError
from .inputs import reading

Function = TypeVar("Function", bound=Callable[..., Any])
_SCALARS = {"float": (int, float), "int": (int,), "bool": (bool, int)}


def public(function: Function) -> Function:
    """Make a function take arguments as a notebook passes them.

    NumPy's numbers become Python's, a path may start with ~, and None is the default where it means nothing else.
    A parameter that is annotated as one number or a flag refuses anything else, before any slow work.
    No output may replace a file that another argument names.
    """
    signature = inspect.signature(function)
    is_writer = function.__name__.startswith("write_")

    @functools.wraps(function)
    def checked_call(*arguments: Any, **keywords: Any) -> Any:
        bound = _bound(signature, arguments, keywords)
        inputs = (value for name, value in bound.arguments.items() if _is_read(name, value, is_writer))
        with reading(inputs, bound.arguments.get("feedback")):
            return function(*bound.args, **bound.kwargs)

    return cast(Function, checked_call)


def arguments_of(function: Callable[..., Any], *arguments: Any, **keywords: Any) -> dict[str, Any]:
    """Give the arguments that a public function would see in such a call, with its defaults, by name."""
    bound = _bound(inspect.signature(function), arguments, keywords)
    bound.apply_defaults()
    return dict(bound.arguments)


def _bound(
    signature: inspect.Signature, arguments: tuple[Any, ...], keywords: dict[str, Any]
) -> inspect.BoundArguments:
    bound = signature.bind(*arguments, **keywords)
    for name, value in bound.arguments.items():
        bound.arguments[name] = _checked(signature.parameters[name], plain_value(value))
    return bound


def _is_read(name: str, value: Any, is_writer: bool) -> bool:
    if name in ("grid", "targets"):  # where an earlier result only lends its grid
        return isinstance(value, (str, os.PathLike))
    return not ("output" in name or (is_writer and name == "path"))


def plain_value(value: Any) -> Any:
    """Convert a NumPy scalar to a Python one, which JSON can hold, and expand the ~ of a path."""
    if isinstance(value, np.generic):
        return value.item()
    if isinstance(value, (str, Path)) and str(value).startswith(("~/", "~\\")):
        return type(value)(os.path.expanduser(value))
    return value


def _checked(parameter: inspect.Parameter, value: Any) -> Any:
    kinds = set(str(parameter.annotation).split(" | "))
    if value is None:
        return value if "None" in kinds or parameter.default is parameter.empty else parameter.default
    if len(kinds := kinds - {"None"}) == 1 and (kind := kinds.pop()) in _SCALARS:
        value = int(value) if kind == "int" and isinstance(value, float) and value.is_integer() else value
        if type(value) not in _SCALARS[kind]:
            raise unusable(parameter.name, value)
    return value


def unusable(name: str, value: object) -> InputError:
    """Make the error for an argument of a type that it cannot have."""
    kind = type(value).__name__
    if part := next((each for each in (name, "maps", "ensemble", "scores") if hasattr(value, each)), None):
        return InputError(
            "{name} cannot be of type {kind}. Did you mean its attribute {part}?", name=name, kind=kind, part=part
        )
    return InputError("{name} cannot be of type {kind}. The function's help says what it takes.", name=name, kind=kind)

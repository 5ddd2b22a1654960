"""The parser for model text.

model    = term {"+" term}
term     = number ["*"] ("nugget" | shape "(" argument {"," argument} ")")
argument = number | "inf" | name "=" number

In the form of a model to be fitted, "?" may stand for any number.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from ..common.errors import ModelError
from ..common.messages import Message
from .constructors import Nugget, single_structure
from .form import Form, Term
from .models import SHAPES, Model

LONGEST_TEXT = 10_000
_TOKEN = re.compile(
    r"(?P<number>[-−]?(?:(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?|(?:inf|Inf|INF)\b))"
    r"|(?P<name>[^\W\d]+)|(?P<symbol>\S)"
)


class _Token(NamedTuple):
    kind: str
    text: str
    position: int


def parse_model(text: str) -> Model:
    """Read a variogram model from its text.

    Parameters
    ----------
    text : str
        Terms joined by `+`, such as `0.2 nugget + 0.8 spherical(1600, 800, azimuth=135)`. A term is its own sill and a
        shape: nugget, spherical, exponential, gaussian, cubic, matern, hole or power. All but the nugget take 1 to 3
        practical ranges (major, minor, vertical; `inf` is zonal), and then `azimuth=` and `dip=` in degrees if wanted.
        matern needs `smoothness=`, and power `exponent=`.

    Returns
    -------
    Model
        The sum of the terms.

    Raises
    ------
    ModelError
        If the text is not a valid model. The message marks the place of the mistake.
    """
    return _Parser(text, gaps=False).model()


def parse_form(text: str) -> Form:
    """Read the form of a model to be fitted from its text.

    Parameters
    ----------
    text : str
        As for `parse_model`, with `?` for each free number: `? nugget + ? spherical(?, ?, azimuth=135)`. An azimuth or
        vertical range left out is free.

    Returns
    -------
    Form
    """
    return _Parser(text, gaps=True).form()


class _Parsed(NamedTuple):
    first: _Token
    shape: str
    sill: float | None
    ranges: list[float | None]
    options: dict[str, float | None]


class _Parser:
    """A recursive-descent parser. With `gaps`, "?" may stand for a number."""

    def __init__(self, text: str, gaps: bool) -> None:
        if len(text) > LONGEST_TEXT:
            raise ModelError("The model text is longer than {most} characters. Shorten it.", most=LONGEST_TEXT)
        if text.lstrip().startswith("LV"):
            raise ModelError("This curve describes the local variance, and is no variogram. Use the fitted model.")
        self._gaps = gaps
        self._text = text
        self._tokens = [
            _Token(str(match.lastgroup), match.group().lower().replace("−", "-"), match.start())
            for match in _TOKEN.finditer(text)
        ]
        self._tokens.append(_Token("end", "", len(text.rstrip())))
        self._index = 0

    @property
    def _next(self) -> _Token:
        return self._tokens[self._index]

    def model(self) -> Model:
        """Read the whole text as a model."""
        model = Model()
        for first, shape, sill, ranges, options in self._terms():
            with self._pointing_at(first):
                if shape == "nugget":
                    model += Nugget(sill or 0)
                    continue
                angles_and_parameter = (
                    options.get(name or "") or 0 for name in ("azimuth", "dip", SHAPES[shape].parameter)
                )
                model += single_structure(shape, sill or 0, list(filter(None, ranges)), *angles_and_parameter)
        if model.sill == 0:
            raise self._error(self._tokens[0], Message("The total sill is 0. Give a term a sill above 0."))
        return model

    def form(self) -> Form:
        """Read the whole text as a form to be fitted."""
        nuggets: list[float | None] = []
        terms = []
        for first, shape, sill, ranges, options in self._terms():
            with self._pointing_at(first):
                if shape == "nugget" and nuggets:
                    raise ModelError("There are two nuggets. Remove one.")
                if options.get("dip", 0) != 0:
                    raise ModelError("A fit takes no dip. Give Z relative to the layering instead.")
                if shape == "nugget":
                    nuggets.append(sill)
                    continue
                major, minor, vertical = [*ranges, None, None][:3]
                parameter = options.get(SHAPES[shape].parameter or "")
                is_isotropic = (len(ranges) == 1 or (major is not None and major == minor)) and "azimuth" not in options
                minor = None if is_isotropic else minor
                terms.append(Term(shape, sill, major, minor, vertical, options.get("azimuth"), parameter, is_isotropic))
        if not 1 <= len(terms) <= 4:
            raise self._error(
                self._tokens[0], Message("A form takes 1 to 4 structures, as in ? nugget + ? spherical(?).")
            )
        return Form(tuple(terms), nuggets[0] if nuggets else 0.0)

    def _terms(self) -> Iterator[_Parsed]:
        yield self._term()
        while self._accept("+"):
            yield self._term()
        if self._next.kind != "end":
            raise self._error(self._next, Message("Expected + or the end of the model."))

    def _term(self) -> _Parsed:
        first = self._next
        sill = self._number(Message("Expected a sill, as in 0.8 spherical(1500)."))
        if self._next.text == ",":
            raise self._error(self._next, Message("Write decimals with a point: commas separate ranges."))
        self._accept("*")
        name = self._next
        shape = name.text.replace("é", "e")
        if shape != "nugget" and shape not in SHAPES:
            raise self._error(name, Message("Expected a shape: {shapes}.", shapes=", ".join(["nugget", *SHAPES])))
        self._index += 1
        if shape == "nugget":
            if self._next.text == "(":
                raise self._error(self._next, Message("A nugget has no range. Remove the parentheses."))
            return _Parsed(first, shape, sill, [], {})
        parameter = SHAPES[shape].parameter
        ranges, options = self._arguments(["azimuth", "dip", *filter(None, [parameter])])
        if parameter and parameter not in options:
            raise self._error(name, Message("{shape} needs {name}= after its ranges.", shape=shape, name=parameter))
        return _Parsed(first, shape, sill, ranges, options)

    def _arguments(self, allowed: list[str]) -> tuple[list[float | None], dict[str, float | None]]:
        if not self._accept("("):
            raise self._error(self._next, Message("Expected ( and a range, as in spherical(1500)."))
        ranges = [self._range()]
        options: dict[str, float | None] = {}
        while self._accept(","):
            token = self._next
            if token.kind != "name" and not options:
                if len(ranges) == 3:
                    raise self._error(token, Message("There are 3 ranges at most. Name an angle, as in azimuth=45."))
                ranges.append(self._range())
                continue
            if token.text in options:
                raise self._error(token, Message("{name} is given twice.", name=token.text))
            if token.text not in allowed:
                raise self._error(token, Message("Expected one of {names}.", names=", ".join(allowed)))
            self._index += 1
            if not self._accept("="):
                raise self._error(self._next, Message("Expected = and a number."))
            options[token.text] = self._number(Message("Expected a number."))
        if not self._accept(")"):
            raise self._error(self._next, Message("Expected a comma or )."))
        return ranges, options

    def _range(self) -> float | None:
        token = self._next
        # 1,500 or 12,5 would otherwise pass in silence as two ranges.
        if re.match(r"[0-9]{1,2},[0-9]{3}\b|[0-9]+,0[0-9]|[0-9]+,[0-9]\b(?!\.)", self._text[token.position :]):
            raise self._error(
                token,
                Message("This could be one number or two. Put a space after a comma that separates ranges."),
            )
        length = self._number(Message("Expected a range: a distance, or inf."))
        if length is not None and length <= 0:
            raise self._error(token, Message("A range must be greater than 0."))
        return length

    def _number(self, otherwise: Message) -> float | None:
        token = self._next
        if self._gaps and self._accept("?"):
            return None
        if token.kind != "number":
            raise self._error(token, otherwise)
        self._index += 1
        return float(token.text)

    def _accept(self, symbol: str) -> bool:
        """Move past the next token if it is `symbol`, and tell whether it was."""
        found = self._next.text == symbol
        if found:
            self._index += 1
        return found

    @contextmanager
    def _pointing_at(self, token: _Token) -> Iterator[None]:
        """Raise any `ModelError` again with the token's place in the text."""
        try:
            yield
        except ModelError as error:
            raise self._error(token, error.message) from None

    def _error(self, token: _Token, problem: Message) -> ModelError:
        # A mark inside the text, since a caret on the next line drifts in the log's proportional font.
        before, after = self._text[: token.position], self._text[token.position :]
        return ModelError(
            "The model text has a mistake at character {position}, marked ▶ in “{excerpt}”. {problem}",
            position=token.position + 1,
            excerpt=f"{'…' if len(before) > 50 else ''}{before[-50:]}▶{after[:30]}{'…' if len(after) > 30 else ''}",
            problem=problem,
        )

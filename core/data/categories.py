"""Rock types and other categories, and the numbers that stand for them in rasters."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.messages import first_few
from .numbers import means_nothing

MOST_CATEGORIES = 20
_POSSIBLE_NAMES = ("none", "nd", "s/d")  # no value among numbers, but a category may be called so


def category_name(text: str) -> str:
    """Normalize a category's name, so that 3, 3.0 and “3.” are one category."""
    text = " ".join(text.split())
    return str(int(whole.group(1))) if (whole := re.fullmatch(r"([-+]?[0-9]{1,7})(?:[.,]0*)?", text)) else text


def means_missing(text: str, markers: Sequence[float]) -> bool:
    """Tell whether a cell has no category: it is blank, one of the `markers`, or a sign such as NA or #REF!."""
    try:
        return not text.strip() or float(text.replace(",", ".")) in markers or text.strip().casefold() == "nan"
    except ValueError:
        return means_nothing(text) and text.strip().casefold() not in _POSSIBLE_NAMES


@dataclass(frozen=True)
class Categories:
    """The names of facies or other categories, with the codes that stand for them in rasters.

    Attributes
    ----------
    names : tuple of str
    codes : tuple of int
        The code of each name.
    """

    names: tuple[str, ...]
    codes: tuple[int, ...]

    @classmethod
    def of(cls, texts: Sequence[str]) -> Categories:
        """Find the categories among `texts`, and give each a code.

        Whole numbers are their own codes. Other names are numbered from 1 in alphabetical order, whatever their letter
        case.

        Parameters
        ----------
        texts : sequence of str
            The category of each sample. More than 20 different ones are refused.

        Returns
        -------
        Categories
        """
        spellings: dict[str, str] = {}
        for name in sorted({category_name(text) for text in texts}):
            spellings.setdefault(name.casefold(), name)
        names = [spellings[key] for key in sorted(spellings)]
        if len(names) > MOST_CATEGORIES:
            raise InputError(
                "The field has {count} different values ({names}), and the limit is {most} categories. "
                "Choose a field of rock types, or group them.",
                count=len(names),
                names=first_few(names),
                most=MOST_CATEGORIES,
            )
        if all(re.fullmatch(r"-?[0-9]{1,7}", name) for name in names):
            names.sort(key=int)
            return cls(tuple(names), tuple(map(int, names)))
        return cls(tuple(names), tuple(range(1, len(names) + 1)))

    @classmethod
    def of_run(cls, run: dict[str, Any]) -> Categories | None:
        """Give the categories in a stack's record of its run, or None if it holds a continuous property.

        Parameters
        ----------
        run : dict
            As `Ensemble.run`.

        Returns
        -------
        Categories or None
        """
        named = sorted((int(code), str(name)) for code, name in dict(run.get("categories", {})).items())
        return cls(tuple(name for _, name in named), tuple(code for code, _ in named)) if named else None

    def coded(self, texts: Sequence[str]) -> Array:
        """Convert names to their codes, with NaN for a name that is not among these categories.

        Parameters
        ----------
        texts : sequence of str
            In any letter case.

        Returns
        -------
        ndarray of float, (texts,)
        """
        codes = {name.casefold(): code for name, code in zip(self.names, self.codes)}
        return np.array([codes.get(category_name(text).casefold(), np.nan) for text in texts], dtype=float)

    def __len__(self) -> int:
        return len(self.codes)

    def __str__(self) -> str:
        return ", ".join(name if name == str(code) else f"{code} {name}" for name, code in zip(self.names, self.codes))

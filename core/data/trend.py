"""The form of a trend, before it is fitted."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from ..common.errors import InputError
from ..common.messages import Message


@dataclass(frozen=True)
class Trend:
    """The form of a trend: a polynomial in the coordinates, and optionally a linear term in a raster.

    Attributes
    ----------
    degree : int
        The degree in X and Y, from 0 to 3.
    z_degree : int
        The degree in Z, from 0 to 3.
    covariate : path, Maps or callable, optional
        The raster of an external drift, of which the first band is used. A function takes (points, 2) on the map and
        gives (points,), with NaN where it has no value.
    """

    degree: int = 0
    z_degree: int = 0
    covariate: Any = field(default=None, compare=False)

    def __post_init__(self) -> None:
        if self.degree not in range(4) or self.z_degree not in range(4):
            raise InputError("The degree of a trend must be 0, 1, 2 or 3.")

    def __bool__(self) -> bool:
        return bool(self.degree or self.z_degree or self.covariate)

    @property
    def title(self) -> Message:
        """The trend in words, for logs and reports."""
        parts = [Message("degree {degree} in X and Y", degree=self.degree)] if self.degree > 0 else []
        parts += [Message("degree {degree} in Z", degree=self.z_degree)] if self.z_degree > 0 else []
        parts += [Message("linear in the raster")] if self.covariate is not None else []
        title = parts[0] if parts else Message("none")
        for part in parts[1:]:
            title = Message("{first}, {second}", first=title, second=part)
        return title


NO_TREND = Trend()

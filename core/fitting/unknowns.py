"""The free parameters of a form as a vector with no units, whose prior is the standard normal.

Every fit searches this space, so none depends on the unit of the values or of the coordinates.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import spatial, special

from ..common.arrays import Array, in_three_dimensions
from ..common.errors import ModelError
from ..common.messages import significant
from ..data.wells import Wells
from ..variography.anisotropy import Anisotropy
from ..variography.form import Form, Term
from ..variography.models import SHAPES, Model, Structure

# The prior: the middle and the standard deviation of a logarithm.
_NUGGET = (-2.0, 1.35)  # over the sill of a structure
_RANGE = (math.log(0.4), 0.9)  # over the extent of the wells
# Wells are drilled close together where the rock is thought continuous, so crowded ones move the prior to these.
_CROWDED_NUGGET, _CROWDED_RANGE = -3.0, (math.log(0.6), 0.65)
_REGIONAL_RANGE = (math.log(2.5), 0.5)
_VERTICAL = (-0.7, 1.5)  # over the thickness, and against the horizontal range over the extent
_NESTED_APART = 1.6  # between the first range and the last
_STRETCH = 0.7  # of each component of the logarithm of major over minor
_SMOOTHNESS = (0.0, 0.6)
_NEIGHBORS, _UNEVENNESS = 3, (0.42, 0.58)  # the spread of the log distance to so many. At random it is about 0.35
_FEWEST_TO_CROWD = 15  # wells. Fewer are often uneven by chance, and have too few close pairs to overrule the prior
_LONGEST = math.log(8)  # over the extent: beyond it, only the slope of a variogram can be told
_MOST_STRETCH = math.log(20)
_DIGITS = 4  # significant ones, of a fitted number
# With less nugget than this share, kriging systems would have to be regularized.
_SMOOTH_FLOOR, _ROUGH_FLOOR = 1.1e-4, 1e-6


def quantized(numbers: Array, bits: int) -> Array:
    """Round numbers near 1 to `bits` binary places, or a search would magnify the rounding of a change of unit."""
    return np.round(numbers * 2.0**bits + 0.3) / 2.0**bits


def even_deviates(count: int, dimensions: int) -> Array:
    """Make standard normal points that fill space evenly, from multiples of the generalized golden ratio."""
    ratio = 2.0
    for _ in range(40):
        ratio = (1 + ratio) ** (1 / (dimensions + 1))
    return special.ndtri((0.5 + np.arange(1, count + 1)[:, None] * ratio ** -np.arange(1.0, dimensions + 1)) % 1)


def crowding_of(wells: Wells) -> float:
    """Measure how unevenly wells are spaced, from 0 as most random ones are to 1 as offsets of a few good ones are."""
    if wells.well_count < _FEWEST_TO_CROWD:
        return 0.0
    distances = spatial.cKDTree(wells.positions).query(wells.positions, _NEIGHBORS + 1)[0][:, 1:].mean(axis=1)
    unevenness = np.log(np.maximum(distances, 1e-3 * distances.mean() or 1)).std()
    return round(float(np.interp(unevenness, _UNEVENNESS, (0, 1))), 2)


def pair_products(separations: Array) -> Array:
    """Compute x², xy, y² and z² of separations, (4, pairs). Any squared distance with no dip is a mix of these."""
    east, north, up = separations.T
    return np.array([east * east, east * north, north * north, up * up])


class Scale(NamedTuple):
    """The units that fits work in, so that none depends on those of the data.

    Attributes
    ----------
    length, height : float
        The horizontal and the vertical unit, in that of the coordinates. `height` is 0 where there is no vertical range
        to fit.
    variance : float
        The unit of sills, in the squared unit of the values.
    crowding : float
        How far the prior moves to that of crowded wells, from 0 to 1.
    """

    length: float
    height: float
    variance: float
    crowding: float = 0.0

    @classmethod
    def of(cls, wells: Wells) -> Scale:
        """Take the units from the wells' diagonal, their vertical extent and their variance."""
        height = float(np.ptp(wells.coordinates[:, 2])) if wells.dimensions == 3 else 0.0
        return cls(wells.diagonal or height, height, float(wells.values.var()))

    def reduced(self, vectors: Array) -> Array:
        """Convert vectors, (..., dimensions), to these units, as (..., 3)."""
        return quantized(in_three_dimensions(vectors) / [self.length, self.length, self.height or self.length], 26)


@dataclass(frozen=True)
class Candidates:
    """Many variogram models of one form, as arrays in the units of a `Scale`.

    Attributes
    ----------
    shapes : tuple of str
        That of each structure.
    nuggets : ndarray, (models,)
    sills, azimuths, parameters : ndarray, (models, structures)
        Azimuths are in degrees.
    ranges : ndarray, (models, structures, 3)
        Major, minor and vertical.
    """

    shapes: tuple[str, ...]
    nuggets: Array
    sills: Array
    ranges: Array
    azimuths: Array
    parameters: Array

    @classmethod
    def of(cls, model: Model, scale: Scale) -> Candidates:
        """Convert one model, which may have no dip and no power structure."""
        parts = model.structures
        if not model.is_bounded or any(part.anisotropy.dip for part in parts):
            raise ModelError("An automatic model has no dip or power structure. Set “automatic” to false in its file.")
        ranges = np.reshape([part.anisotropy.ranges for part in parts], (1, len(parts), 3))
        return cls(
            tuple(part.shape for part in parts),
            np.array([model.nugget]) / scale.variance,
            np.array([[part.sill for part in parts]]) / scale.variance,
            ranges / [scale.length, scale.length, scale.height or scale.length],
            np.array([[part.anisotropy.azimuth for part in parts]]),
            np.array([[part.parameter for part in parts]]),
        )

    def __len__(self) -> int:
        return len(self.nuggets)

    def __getitem__(self, part: slice) -> Candidates:
        arrays = (self.nuggets, self.sills, self.ranges, self.azimuths, self.parameters)
        return Candidates(self.shapes, *(array[part] for array in arrays))

    def semivariances(self, products: Array) -> Array:
        """Evaluate γ without the nugget, by [model, pair], from the pairs' `pair_products`."""
        total = np.zeros((len(self), products.shape[1]))
        for place, shape in enumerate(self.shapes):
            angles = np.radians(self.azimuths[:, place])
            sine, cosine = np.sin(angles), np.cos(angles)
            major, minor, vertical = self.ranges[:, place].T ** -2.0
            factors = [
                major * sine**2 + minor * cosine**2,
                2 * (major - minor) * sine * cosine,
                major * cosine**2 + minor * sine**2,
                vertical,
            ]
            distances = np.sqrt(np.abs(np.einsum("ki,kj->ij", np.array(factors), products)))
            function, has_parameter = SHAPES[shape]
            if has_parameter:
                gammas = np.array([function(*each) for each in zip(distances, self.parameters[:, place])])
            else:
                gammas = function(distances)
            total += self.sills[:, place, None] * gammas
        return total

    def model(self, index: int) -> Model:
        """Return one candidate as a `Model`, still in the units of the scale."""
        columns = (array[index].tolist() for array in (self.sills, self.ranges, self.azimuths, self.parameters))
        structures = (
            Structure(shape, sill, Anisotropy(tuple(ranges), azimuth), parameter)
            for shape, sill, ranges, azimuth, parameter in zip(self.shapes, *columns)
        )
        return Model(float(self.nuggets[index]), tuple(structures))


class Unknowns:
    """The free parameters of a form, and the map from a point in their space to a model.

    A point has a coordinate for each of `names`. It has no units, and its prior is the standard normal.

    Parameters
    ----------
    form : Form
    scale : Scale
    profiled : bool
        If so, a form whose scale is free has a total sill of 1 here, and the caller finds the factor.
    """

    def __init__(self, form: Form, scale: Scale, profiled: bool = False) -> None:
        self.form, self.scale = form, scale
        self.is_profiled = profiled and form.has_free_scale
        self._free = [place for place, sill in enumerate(form.sills) if sill is None]
        # The last free sill is the one that the others are measured against.
        names = [f"sill {place}" for place in self._free[:-1]]
        names += ["scale"] if self._free and form.sill is None and not self.is_profiled else []
        for place, term in enumerate(form.terms):
            names += [f"range {place}"] if _held_range(term) is None else []
            names += [f"vertical {place}"] if term.vertical is None and scale.height else []
            names += [f"parameter {place}"] if term.has_free_parameter else []
            if not term.is_isotropic:
                stretches = None in (term.major, term.minor) and math.inf not in (term.major, term.minor)
                names += ["north", "east"] if term.azimuth is None else ["stretch"] if stretches else []
        self.names = list(dict.fromkeys(names))  # nested structures share their azimuth and their ratio

    def __len__(self) -> int:
        return len(self.names)

    @property
    def ridge(self) -> Array:
        """The step that makes ranges and sills e times as large, and so leaves the start of the variogram as it is."""
        steps = {"range": 1 / _RANGE[1], "vertical": 1 / _VERTICAL[1], "sill 0": -1 / _NUGGET[1], "scale": 0.5}
        return np.array([steps.get(name, steps.get(name.split()[0], 0.0)) for name in self.names])

    def candidates(self, points: Array) -> Candidates:
        """Convert points, (models, unknowns), to models in the units of the scale."""
        values = dict(zip(self.names, points.T))
        count, terms = len(points), self.form.terms
        sills = self._sills(values, count)
        ranges, azimuths, parameters = np.ones((count, len(terms), 3)), *np.zeros((2, count, len(terms)))
        for place, term in enumerate(terms):
            middle = _RANGE[0] + _NESTED_APART * (place / (len(terms) - 1) - 0.5 if len(terms) > 1 else 0)
            shift, narrowing = self.scale.crowding * np.subtract(_CROWDED_RANGE, _RANGE)
            center, spread = _REGIONAL_RANGE if term.is_regional else (middle + shift, _RANGE[1] + narrowing)
            size = _capped(center + spread * values.get(f"range {place}", np.zeros(count)))
            stretch, azimuths[:, place] = _stretch_and_azimuth(term, values)
            major, minor = size * np.exp(stretch / 2), size / np.exp(stretch / 2)
            if (held := _held_range(term)) is not None:
                held /= self.scale.length
                major, minor = (
                    (held, held / np.exp(stretch)) if term.major is not None else (held * np.exp(stretch), held)
                )
            ranges[:, place, 0] = major if term.major is None else term.major / self.scale.length
            ranges[:, place, 1] = minor if term.minor is None else term.minor / self.scale.length
            if term.is_isotropic:
                ranges[:, place, 1] = ranges[:, place, 0]
            if self.scale.height and term.vertical is None:
                ranges[:, place, 2] = _capped(middle + _VERTICAL[0] + _VERTICAL[1] * values[f"vertical {place}"])
            elif self.scale.height and term.vertical:
                ranges[:, place, 2] = term.vertical / self.scale.height
            else:
                ranges[:, place, 2] = np.minimum(ranges[:, place, 1], 1e6)
            if term.has_free_parameter:
                smoothness = np.exp(_SMOOTHNESS[0] + _SMOOTHNESS[1] * values[f"parameter {place}"])
                parameters[:, place] = np.clip(smoothness, 0.1, 5)
            else:
                parameters[:, place] = term.parameter or 0.0
        return Candidates(self.form.shapes, sills[:, 0], sills[:, 1:], ranges, azimuths, parameters)

    def _sills(self, values: dict[str, Array], count: int) -> Array:
        """Compute the nugget and the sills by [model, term], from the unknowns by name."""
        form, variance = self.form, self.scale.variance
        sills = np.tile([(sill or 0.0) / variance for sill in form.sills], (count, 1))
        if not self._free:
            return sills
        logarithms = np.zeros((count, len(self._free)))
        for column, place in enumerate(self._free[:-1]):
            value = values[f"sill {place}"]
            # A smooth surface has next to no nugget, so that tail of the prior is long.
            tail = np.logaddexp(0, -2 * (value + 0.7))
            middle = _NUGGET[0] + self.scale.crowding * (_CROWDED_NUGGET - _NUGGET[0])
            logarithms[:, column] = 1.5 * value if place else middle + _NUGGET[1] * value - tail
        shares = special.softmax(logarithms, axis=1)
        if form.nugget is None:
            smooth = any(term.shape not in ("spherical", "exponential") for term in form.terms)
            floor = _SMOOTH_FLOOR if smooth else _ROUGH_FLOOR
            shares *= 1 - floor
            shares[:, 0] += floor
        if "scale" in values:
            shares *= np.exp(np.clip(2 * values["scale"], -30, 30))[:, None]
        sills[:, self._free] = shares * (1 if form.sill is None else (form.sill - form.fixed_sill) / variance)
        return sills

    def in_units(self, point: Array, factor: float = 1.0) -> Model:
        """Convert a point to a model for users: short to write, and with what was fixed exactly as given.

        Parameters
        ----------
        point : ndarray, (unknowns,)
        factor : float
            Multiplies the free sills, where those were profiled.

        Returns
        -------
        Model
            In the units of the data.
        """
        found, form, scale = self.candidates(point[None]), self.form, self.scale

        def settled(fixed: float | None, value: float) -> float:
            return significant(value, _DIGITS) if fixed is None else fixed

        sills = [
            settled(fixed, value * factor * scale.variance)
            for fixed, value in zip(form.sills, [found.nuggets[0], *found.sills[0]])
        ]
        if form.nugget is None and sills[0] < 10 * _ROUGH_FLOOR * sum(sills):
            sills[0] = 0.0
        if form.sill is not None:
            largest = max(self._free, key=sills.__getitem__)
            sills[largest] = significant(sills[largest] + form.sill - math.fsum(sills), 12)
        structures = []
        for place, term in enumerate(form.terms):
            major, minor, vertical = found.ranges[0, place]
            major = settled(term.major, major * scale.length)
            minor = major if term.is_isotropic else settled(term.minor, minor * scale.length)
            vertical = settled(term.vertical, vertical * scale.height if scale.height else minor)
            azimuth = round(found.azimuths[0, place], 1) % 180 if term.azimuth is None else term.azimuth
            anisotropy = Anisotropy((major, minor, vertical), float(azimuth))
            parameter = settled(term.parameter, found.parameters[0, place])
            structures.append(Structure(term.shape, sills[place + 1], anisotropy, parameter))
        return Model(sills[0], tuple(structures))


def _held_range(term: Term) -> float | None:
    """Return the fixed horizontal range that sets the term's size, if there is one."""
    if term.is_isotropic or (term.major is not None and term.minor is not None):
        return term.major
    return next((length for length in (term.major, term.minor) if length is not None and length < math.inf), None)


def _stretch_and_azimuth(term: Term, values: dict[str, Array]) -> tuple[Array | float, Array | float]:
    """Compute the logarithm of the major range over the minor, and the azimuth in degrees."""
    if term.is_isotropic:
        return 0.0, 0.0
    if term.azimuth is not None:
        return _MOST_STRETCH * np.tanh((0.5 + _STRETCH * values.get("stretch", 0.0)) / _MOST_STRETCH), term.azimuth
    # One vector holds both, which passes smoothly through isotropy and has no seam at 180°.
    north, east = values["north"], values["east"]
    stretch = _MOST_STRETCH * np.tanh(_STRETCH * np.hypot(north, east) / _MOST_STRETCH)
    return stretch, np.degrees(np.arctan2(east, north)) / 2 % 180


def _capped(logarithm: Array) -> Array:
    """Turn a logarithm into a range that levels off smoothly at the longest allowed."""
    return np.exp(np.maximum(_LONGEST - np.logaddexp(0, 3 * (_LONGEST - logarithm)) / 3, -16))

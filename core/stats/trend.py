"""Trends: polynomials in X, Y and Z, and regression on a raster, fitted by least squares."""

from __future__ import annotations

import numpy as np
from scipy import spatial

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.messages import first_few, readable_number
from ..data.trend import Trend
from ..data.wells import Wells

_STEP = 1e-6
_FADE = 0.07  # of the wells' diagonal: a curved trend levels off over this distance beyond them


class FittedTrend:
    """A trend fitted to the wells by ordinary least squares. Call it with coordinates to evaluate it.

    Outside the wells' convex hull a curve is an accident of the fit, so it leaves on its tangent and levels off. A
    plane goes on.

    Parameters
    ----------
    wells : Wells
        The samples. Wells on a line get no slope across it.
    form : Trend
        The degrees of the polynomials, and any raster to regress on.

    Attributes
    ----------
    form : Trend
        As given.
    terms : ndarray, (samples, terms)
        The trend's basis at the samples: orthogonal, each with a mean square of 1, and the first is 1.
    fitted, residuals : ndarray, (samples,)
        The trend at the samples, and their values less that, in the property's unit.
    explained : float
        The share of the variance that the trend explains, from 0 to 1.

    Raises
    ------
    InputError
        If the wells cannot fix the coefficients, a trend in Z has no Z, or the raster has no value at a sample.
    """

    def __init__(self, wells: Wells, form: Trend) -> None:
        if form.z_degree and wells.dimensions < 3:
            raise InputError("A trend in Z needs depths. Give the Z field.")
        self.form = form
        self._origin = np.array([float(readable_number(mean, 7)) for mean in wells.coordinates.mean(axis=0)])
        plan = wells.coordinates[:, :2] - self._origin[:2]
        # Wells on a line say nothing of the slope across it.
        self._along = np.linalg.svd(plan, full_matrices=False)[2][0] if wells.is_on_a_line else None
        local = self._local(wells.coordinates)
        self._low, self._high = local.min(axis=0), local.max(axis=0)
        self._hull = spatial.ConvexHull(plan) if self._along is None else None
        self._fade = _FADE * wells.diagonal or 1.0  # one vertical well has no extent
        self._powers = [
            (total - y, y, 0) for total in range(form.degree + 1) for y in range(total + 1 if self._hull else 1)
        ]
        self._powers += [(0, 0, power) for power in range(1, form.z_degree + 1)]

        design = self._design(wells.coordinates)
        if gaps := np.flatnonzero(np.isnan(design[:, -1])).tolist():
            raise InputError(
                "The trend raster has no value at {count} samples: {where}. Use a raster that covers all the "
                "wells, or leave those out, and check its CRS.",
                count=len(gaps),
                where=first_few(map(wells.label, gaps)),
            )
        self._center = np.append(0, design[:, 1:].mean(axis=0))
        centered = design - self._center
        self._norms = np.maximum(np.linalg.norm(design, axis=0), 1e-300)
        basis, triangle = np.linalg.qr(centered / self._norms)
        if len(wells) <= design.shape[1] or np.abs(np.diag(triangle)).min() < 1e-9:
            raise InputError(
                "These wells cannot fix the {count} coefficients of this trend: they are under {least} wells, or lie "
                "too regularly, or the raster is the same at all of them. Choose a simpler trend.",
                count=design.shape[1],
                least=design.shape[1] + 1,
            )
        self._slopes = np.linalg.solve(triangle, basis.T @ wells.values) / self._norms
        signs = np.sign(np.diag(triangle)) * np.sqrt(len(wells))
        self._to_terms = np.linalg.inv(triangle) / self._norms[:, None] * signs
        self.terms: Array = basis * signs
        self.fitted: Array = centered @ self._slopes
        self.residuals: Array = wells.values - self.fitted
        self.explained = float(1 - self.residuals.var() / wells.values.var()) if not wells.is_constant else 0.0
        steps = _STEP * self._fade * np.eye(3)[:2]
        rises = [self._tangent(local, step) @ self._slopes[: len(self._powers)] for step in steps]
        self._usual_rise = float(np.sqrt(np.mean(np.square(rises).sum(axis=0))))  # over the fading distance

    def __call__(self, coordinates: Array) -> Array:
        """Evaluate the trend.

        Parameters
        ----------
        coordinates : ndarray, (points, dimensions)
            In the wells' coordinates.

        Returns
        -------
        ndarray, (points,)
            In the property's unit, with NaN where the raster has no value.
        """
        return np.einsum("ij,j->i", self._design(coordinates) - self._center, self._slopes)

    def terms_at(self, coordinates: Array) -> Array:
        """Evaluate the trend's basis at any points.

        Parameters
        ----------
        coordinates : ndarray, (points, dimensions)
            In the wells' coordinates.

        Returns
        -------
        ndarray, (points, terms)
            The same columns as `terms`.
        """
        return np.einsum("ij,jk->ik", self._design(coordinates) - self._center, self._to_terms)

    def distance_outside(self, coordinates: Array) -> Array:
        """Measure how far points lie outside the wells' convex hull, on the map.

        Parameters
        ----------
        coordinates : ndarray, (points, dimensions)
            In the wells' coordinates.

        Returns
        -------
        ndarray, (points,)
            Distances, which are 0 inside. For wells on a line, only the distance along it counts.
        """
        local = self._local(coordinates)
        return np.linalg.norm((local - self._nearest_inside(local))[:, :2], axis=1)

    def extrapolation_deviations(self, distances: Array) -> Array | None:
        """Estimate the standard deviation of a curved trend outside the wells, where it could turn either way.

        Parameters
        ----------
        distances : ndarray, (points,)
            From `distance_outside`.

        Returns
        -------
        ndarray, (points,), or None
            In the property's unit. None unless the degree in X and Y is 2 or more.
        """
        return self._usual_rise * _faded(distances / self._fade / 2) * 2 if self.form.degree > 1 else None

    @property
    def formula(self) -> str:
        """The fitted equation as text, followed by the definitions of its centered coordinates."""
        coefficients = self._slopes.copy()
        coefficients[0] -= self._center @ self._slopes
        letters = "xyz" if self._hull else "syz"
        names = [
            " ".join(letter + ("", "", "²", "³")[power] for letter, power in zip(letters, powers) if power)
            for powers in self._powers
        ] + ["raster"]
        terms = [f"{'−' if value < 0 else '+'} {abs(value):.7g} {name}" for value, name in zip(coefficients, names)]
        shifts = [
            f"{axis} = {axis.upper()} {'+' if at < 0 else '−'} {readable_number(abs(at), 7)}"
            for axis, at in zip("xyz", self._origin)
        ]
        lines = (shifts[:2] if self.form.degree else []) + (shifts[2:] if self.form.z_degree else [])
        if self._along is not None and self.form.degree:
            lines.append("s = " + " ".join(f"{share:+.7g} {axis}" for share, axis in zip(self._along, "xy")))
        return "; ".join([" ".join(" ".join(terms).split()).removeprefix("+ "), *lines])

    def _local(self, coordinates: Array) -> Array:
        """Center coordinates on the wells, as (points, 3). For wells on a line, X becomes the distance along it."""
        local = np.zeros((len(coordinates), 3))
        local[:, : len(self._origin)] = coordinates - self._origin
        if self._along is not None:
            local[:, 0], local[:, 1] = local[:, : len(self._along)] @ self._along, 0
        return local

    def _polynomials(self, local: Array) -> Array:
        x, y, z = local.T
        return np.column_stack([x**first * y**second * z**third for first, second, third in self._powers])

    def _tangent(self, local: Array, step: Array) -> Array:
        """Return the change of each term along the tangent, over 1 / _STEP of these small steps."""
        return (self._polynomials(local + step) - self._polynomials(local - step)) / (2 * _STEP)

    def _design(self, coordinates: Array) -> Array:
        """Build the design matrix, (points, terms), in which a curve levels off outside the wells."""
        local = self._local(coordinates)
        if max(self.form.degree, self.form.z_degree) > 1:
            inside = self._nearest_inside(local)
            beyond = local - inside
            if self.form.degree > 1:
                reach = np.maximum(np.linalg.norm(beyond[:, :2], axis=1, keepdims=True) / self._fade, 1e-12)
                beyond[:, :2] *= _faded(reach) / reach
            design = self._polynomials(inside) + self._tangent(inside, _STEP * beyond)
        else:
            design = self._polynomials(local)
        return np.column_stack([design, self.form.covariate(coordinates[:, :2])]) if self.form.covariate else design

    def _nearest_inside(self, local: Array) -> Array:
        """Move each point to the nearest one within the wells' hull and their span in Z."""
        inside = np.clip(local, self._low, self._high)
        if self._hull is None:
            return inside
        inside[:, :2] = local[:, :2]
        beyond = np.zeros(len(local), dtype=bool)
        for east, north, offset in self._hull.equations:
            beyond |= east * local[:, 0] + north * local[:, 1] + offset > 1e-9 * np.ptp(self._hull.points)
        points = local[beyond, :2]
        nearest, shortest = points.copy(), np.full(len(points), np.inf)
        for start, end in self._hull.points[self._hull.simplices]:
            edge = end - start
            on_edge = start + np.clip(((points - start) * edge).sum(axis=1) / (edge @ edge), 0, 1)[:, None] * edge
            squares = np.square(points - on_edge).sum(axis=1)
            closer = squares < shortest
            nearest[closer], shortest[closer] = on_edge[closer], squares[closer]
        inside[beyond, :2] = nearest
        return inside


def _faded(distances: Array) -> Array:
    """Return 1 − exp(−distance), which rises like the distance at first and levels off at 1."""
    return -np.expm1(-distances)


def refit_changes(trend: FittedTrend, groups: Array) -> Array:
    """Compute how the trend's coefficients change when each group of samples is left out of the fit.

    Parameters
    ----------
    trend : FittedTrend
        The fit to all samples.
    groups : ndarray of int, (samples,)
        Each sample's group, numbered from 0.

    Returns
    -------
    ndarray, (samples, terms)
        For each sample, the change in the coefficients of `trend.terms` without its group.
    """
    terms, (count, size) = trend.terms, trend.terms.shape
    own_products, own_moments = np.zeros((groups.max() + 1, size, size)), np.zeros((groups.max() + 1, size))
    np.add.at(own_products, groups, terms[:, :, None] * terms[:, None])
    np.add.at(own_moments, groups, terms * trend.residuals[:, None])
    return -np.linalg.solve((1 + 1e-12) * count * np.eye(size) - own_products, own_moments[..., None])[groups, :, 0]

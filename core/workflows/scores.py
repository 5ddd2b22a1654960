"""Normal scores, and the way back to values."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback
from ..common.public import public, unusable
from ..data.ensemble import Ensemble
from ..data.fields import NumberRules, usable_rows
from ..data.maps import Maps
from ..data.wells import Wells
from ..diagnostics.distribution import SampleDistribution
from ..diagnostics.normality import BivariateCheck, check_bivariate_normality
from ..formats.rasters import convert_bands
from ..formats.stacks import held_statistics
from ..formats.staging import staged
from ..formats.stored import Output, stored_stack
from ..stats import transforms
from ..stats.decluster import checked_weights, declustering_weights
from ..stats.screening import screen_values
from ..stats.transforms import NormalScoreTable, normal_scores, possible_values
from .stacks import StackLike, derived_ensemble, file_of, opened_stack, read_stack, write_stack
from .tables import TableLike, as_table
from .wells import WellsLike, as_samples, column_of


@dataclass(frozen=True)
class NormalScores:
    """The normal scores of samples.

    Attributes
    ----------
    wells : Wells
    scores, weights : ndarray, (samples,)
    table : NormalScoreTable
        `scores` against `values`, tails included, which `back_transform` takes.
    """

    wells: Wells = field(repr=False)
    scores: Array
    weights: Array = field(repr=False)
    table: NormalScoreTable = field(repr=False)

    def bivariate_check(self, feedback: Feedback = DEFAULT_FEEDBACK) -> BivariateCheck | None:
        """Test whether pairs of scores are Gaussian too, as simulation assumes. None where there are too few pairs."""
        return check_bivariate_normality(self.wells, feedback)

    @property
    def distribution(self) -> SampleDistribution:
        """The distribution of the values, unweighted and under the weights."""
        return SampleDistribution(self.wells.values, self.weights)


@public
def normal_score(
    wells: WellsLike,
    *,
    field: str | None = None,
    weights: str | Array | None = None,
    decluster: bool = True,
    minimum: float | None = None,
    maximum: float | None = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> NormalScores:
    """Rank the values on a standard normal distribution. Ties are broken by their surroundings (Verly 1984).

    Parameters
    ----------
    wells : Wells, path or table
        The samples. `field` names the property's column of a table; `read_wells` has more options.
    weights : str or array of (samples,), optional
        Declustering weights of your own, or their column.
    decluster : bool
        With no weights, whether to decluster by cells.
    minimum, maximum : float, optional
        The possible values, which bound the table's tails. By default the lowest is 0 if no sample is negative.

    Returns
    -------
    NormalScores
    """
    wells = as_samples(wells, field, feedback)
    screen_values(wells, feedback)
    if weights is not None:
        used = checked_weights(wells, column_of(wells, weights, feedback))
    else:
        used = declustering_weights(wells, feedback) if decluster else np.ones(len(wells))
    scores, table = normal_scores(wells, used, *possible_values(wells, minimum, maximum))
    return NormalScores(wells, scores, used, table)


def _as_score_table(table: NormalScoreTable | TableLike, feedback: Feedback) -> NormalScoreTable:
    if isinstance(table, NormalScoreTable):
        return table
    rows = as_table(table, feedback)
    names = rows.find("score"), rows.find("value")
    kept, numbers = usable_rows({name: rows.cells(name) for name in names}, rows.labels, NumberRules(), feedback)
    return NormalScoreTable.from_rows(*(numbers[name][kept] for name in names))


@public
def back_transform(
    scores: Array | Sequence[float], table: NormalScoreTable | TableLike, *, feedback: Feedback = DEFAULT_FEEDBACK
) -> Array:
    """Read normal scores back through their table. A median or a quantile comes back as one, and a mean does not.

    Parameters
    ----------
    scores : array of any shape
        NaN stays NaN.
    table : NormalScoreTable, path or table
        From `normal_score`, or with the columns score and value.

    Returns
    -------
    ndarray
        Of the same shape, in the property's unit.
    """
    if isinstance(scores, NormalScores):
        raise unusable("scores", scores)
    transform, given = _as_score_table(table, feedback), np.asarray(scores, dtype=float)
    transform.check_scores(given, feedback)
    return transforms.back_transform(transform, given)


@public
def back_transform_raster(
    raster: StackLike,
    table: NormalScoreTable | TableLike,
    *,
    output: Output = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> Ensemble | Maps:
    """Read every band of a raster of normal scores back through their table.

    Parameters
    ----------
    raster : Ensemble, Maps or path
        Realizations, medians or quantiles. A mean, a standard deviation or a probability is refused.
    table : NormalScoreTable, path or table
        From `normal_score`, or with the columns score and value.
    output : path, optional
        A GeoTIFF to stream the result to, in place of holding it in memory.

    Returns
    -------
    Ensemble or Maps
        The same bands, in the property's unit.
    """
    transform, file = _as_score_table(table, feedback), file_of(raster)

    def converted(index: int, scores: Array) -> Array:
        if index == 0:
            transform.check_scores(scores, feedback)
        return transforms.back_transform(transform, scores).astype(np.float32)

    if file and output is not None:  # band by band, with their names and metadata
        with file.opened() as reader, staged(output, Path(file.path)) as path:
            _require_quantiles(
                held_statistics(reader) or (reader.band(index).name for index in range(reader.band_count))
            )
            convert_bands(reader, file.crs or reader.crs, path, converted, feedback)
        return stored_stack(Path(output))
    source = read_stack(file.path) if file else raster
    if isinstance(source, Maps):
        _require_quantiles(source)
        bands = {name: converted(index, values) for index, (name, values) in enumerate(source.items())}
        maps = Maps(bands, source.grid, crs=source.crs)
        if output is not None:
            write_stack(maps, output)
        return maps
    with opened_stack(source) as stack:
        return derived_ensemble(
            stack, lambda index: converted(index, stack.realization(index)), stack.grid, {}, output, feedback
        )


def _require_quantiles(names: Iterable[str]) -> None:
    if refused := [name for name in names if re.match(r"mean|stddev|P\(", name)]:
        raise InputError(
            "Bands such as {name} do not come back through a table. Transform the realizations, then summarize.",
            name=refused[0],
        )

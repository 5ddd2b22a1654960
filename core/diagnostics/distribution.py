"""The distribution of sample values, with and without declustering weights."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..common.arrays import Array
from ..stats.describe import Description, cumulative_distribution, describe_values, histogram, normal_quantiles


@dataclass(frozen=True)
class SampleDistribution:
    """The distribution of `values`, (samples,), as measured and under `weights`, (samples,), which average 1."""

    values: Array = field(repr=False)
    weights: Array = field(repr=False)

    @property
    def raw(self) -> Description:
        """The mean, quantiles and moments with every sample weighing the same."""
        return describe_values(self.values)

    @property
    def declustered(self) -> Description:
        """The mean, quantiles and moments under the weights."""
        return describe_values(self.values, self.weights)

    def histogram(self, weighted: bool = False) -> tuple[Array, Array]:
        """Give edges at round numbers, (bins + 1,), and each bin's share, (bins,)."""
        return histogram(self.values, self.weights if weighted else None)

    def cumulative(self, weighted: bool = False) -> tuple[Array, Array]:
        """Give the values in order, and the probability at the middle of each one's share."""
        return cumulative_distribution(self.values, self.weights if weighted else None)

    def normal_quantiles(self) -> tuple[Array, Array]:
        """Give the values in order, and the standard normal's quantiles: a straight line for Gaussian data."""
        return normal_quantiles(self.values)

"""The wells that are planned so far, and the update of the covariance that they bring."""

from __future__ import annotations

import numpy as np
from scipy import linalg

from ...common.arrays import Array
from .blocks import Blocks
from .covariance import ConditionalCovariance, Sites


class Campaign:
    """Planned wells, in order. A well at x lowers the covariance C by C(·, x) C(x, ·) / C(x, x), whatever it finds.

    A well's innovation is the part of its score that the wells before it do not predict, with a variance of 1.

    Attributes
    ----------
    sites : Sites
    root : ndarray, (wells, wells)
        The covariance of each planned well with each innovation: the Cholesky factor of their covariances.
    of_blocks : ndarray, (wells, blocks)
        The correlation of each innovation with each block.
    """

    def __init__(self, covariance: ConditionalCovariance, blocks: Blocks) -> None:
        self._covariance, self._blocks = covariance, blocks
        self.sites, self.root = blocks.sites.subset(slice(0)), np.zeros((0, 0))
        self.of_blocks = np.zeros((0, len(blocks.areas)), dtype=np.float32)

    def explained(self, sites: Sites) -> tuple[Array, Array]:
        """Compute the covariances of sites with the innovations, (sites, wells), and the deviations that are left."""
        known = np.zeros((len(sites.points), 0))
        if len(self.root):
            known = linalg.solve_triangular(self.root, self._covariance.between(self.sites, sites), lower=True).T
        left = np.maximum(sites.variances - np.square(known).sum(axis=1), self._covariance.least_variance)
        return known, np.sqrt(left)

    def correlations(self, sites: Sites) -> Array:
        """Compute the correlation of each block with the innovation of a next well at each site, (sites, blocks)."""
        (known, deviations), found = self.explained(sites), self._blocks.covariances(sites)
        if len(self.root):
            found -= known.astype(np.float32) @ self.of_blocks
        found /= deviations.astype(np.float32)[:, None]
        return found

    def add(self, site: Sites) -> None:
        """Plan a well at one site."""
        known, deviations = self.explained(site)
        self.of_blocks = np.vstack([self.of_blocks, self.correlations(site)])
        self.root = np.block([[self.root, np.zeros((len(self.root), 1))], [known, deviations[:, None]]])
        self.sites = Sites(*map(np.concatenate, zip(self.sites, site)))

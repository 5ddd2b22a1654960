"""Distributions: declustering and transforms."""

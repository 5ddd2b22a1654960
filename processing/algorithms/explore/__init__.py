"""Algorithms for statistics, declustering, normal scores and trends."""

"""Algorithms for change of support."""

"""Algorithms for volumes in place and the export of grids."""

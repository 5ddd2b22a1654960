"""Volumes in place, and grids for simulators."""

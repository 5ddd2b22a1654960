"""Measures of spatial continuity."""

"""Geomechanics."""

"""Variogram models, their notation, and estimates from data."""

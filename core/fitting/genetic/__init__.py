"""Variogram fitting by genetic algorithm, after Portilla and others."""

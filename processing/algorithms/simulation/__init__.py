"""Ensembles and their summaries."""

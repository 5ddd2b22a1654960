"""Checks of data and results: exploration, normality, cross-validation and ensembles."""

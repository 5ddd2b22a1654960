"""Algorithms that compute, fit and cross-validate variograms."""

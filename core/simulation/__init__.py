"""Gaussian and facies simulation on a grid."""

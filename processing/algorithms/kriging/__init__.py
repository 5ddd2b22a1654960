"""Algorithms for kriging, cokriging and indicator kriging."""

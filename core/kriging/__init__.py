"""Neighborhoods, the kriging system and cross-validation."""

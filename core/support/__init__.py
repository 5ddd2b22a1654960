"""Averages over blocks."""

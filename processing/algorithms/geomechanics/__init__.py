"""Algorithms for rock properties and compaction."""

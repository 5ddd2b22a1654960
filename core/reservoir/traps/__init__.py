"""Structural traps: filled to their spill points, and matched across realizations."""

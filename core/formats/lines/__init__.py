"""Faults and outlines as lists of vertices: Irap polygons, ZMAP+ lines and tables."""

"""Wells, grids, faults, thresholds and the other plain data that computations take and give."""

"""Speed and memory, measured beside gstat in one run."""

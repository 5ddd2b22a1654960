"""How the work is run: numba or NumPy, and threads."""

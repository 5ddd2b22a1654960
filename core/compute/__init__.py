"""How the work is run: numba or NumPy, threads, memory and clusters."""

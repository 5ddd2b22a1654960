"""A folder for each toolbox group, and a file for each algorithm.

Algorithms import their science inside `execute`, so that loading the plugin imports neither SciPy nor numba.
"""

"""Parameters and layers, read as the arguments of workflows."""

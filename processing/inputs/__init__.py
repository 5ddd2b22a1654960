"""From parameters and layers to the objects of `core`."""

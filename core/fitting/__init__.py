"""From data to a variogram model."""

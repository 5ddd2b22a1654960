"""Statistics, weights, transforms and trends."""

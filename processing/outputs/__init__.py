"""From results to styled layers."""

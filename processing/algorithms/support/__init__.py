"""Change of support."""

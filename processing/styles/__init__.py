"""Color ramps and layer styles."""

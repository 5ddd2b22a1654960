"""Algorithms that import wells and logs, and work on zones."""

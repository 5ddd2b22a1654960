"""The one-step jobs."""

"""Errors, messages, feedback and array helpers, which every layer uses."""

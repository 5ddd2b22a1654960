"""Logs and zones."""

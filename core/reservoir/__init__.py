"""Logs, well paths, zones and rock mechanics."""

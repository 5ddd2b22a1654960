"""Volumes and exports."""

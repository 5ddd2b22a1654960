"""The synthetic sample field and its logs."""

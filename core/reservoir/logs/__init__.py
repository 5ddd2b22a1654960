"""Well logs: their curves, paths, tops and zones."""

"""Start-up and unload."""

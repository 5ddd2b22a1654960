"""The plugin's start-up and unloading, its menu and its toolbar."""

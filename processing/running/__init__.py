"""One run of an algorithm: its values, files, settings and feedback."""

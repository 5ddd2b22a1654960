"""The results of workflows, written to layers, files and numbers."""

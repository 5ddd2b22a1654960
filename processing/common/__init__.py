"""Translation, and what differs between versions of QGIS."""

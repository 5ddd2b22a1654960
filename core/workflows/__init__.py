"""One public function for each algorithm, which QGIS and Python users share."""

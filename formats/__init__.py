"""Survey files, saved grids and models, and the output fields. No QGIS, no Qt."""

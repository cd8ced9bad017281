"""Survey files, and saved grids and models. No QGIS, no Qt."""

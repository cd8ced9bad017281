"""Results to HTML and charts. No QGIS, no Qt."""

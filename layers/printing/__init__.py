"""The parts of a report that need QGIS or Qt: its title block, and its PDF."""

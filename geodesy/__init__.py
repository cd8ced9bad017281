"""The mathematics: arrays in, frozen dataclasses out. No QGIS, no Qt."""

"""Saved site grids."""

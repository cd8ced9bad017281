"""Transformations fitted to common points, site grids, and checks of their results."""

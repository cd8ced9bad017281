"""The topocentric frame, transformations fitted to common points, site grids, and their checks."""

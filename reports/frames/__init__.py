"""Reports on site grids, transformations and comparisons."""

"""Frames and grids."""

"""Saved ζ models, and rasters in and out."""

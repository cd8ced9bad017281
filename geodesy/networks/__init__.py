"""Adjustment of baseline and levelling networks."""

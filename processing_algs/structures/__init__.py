"""Lean and movement of structures."""

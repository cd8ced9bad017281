"""Lean and movement of structures, from repeated surveys."""

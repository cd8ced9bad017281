"""Staged writing: a run changes nothing until all its outputs are ready, and can put back what it replaced."""

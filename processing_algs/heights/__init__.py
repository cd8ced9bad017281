"""GPS levelling."""

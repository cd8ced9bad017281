"""Point lists and receiver logs to coordinates."""

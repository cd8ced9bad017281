"""Reports on lean and movement."""

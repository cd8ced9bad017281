"""Reports on adjustments."""

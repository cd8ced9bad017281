"""Reports from RTK logs to the field sheet."""

"""Scripts for developers. They are not in the ZIP."""

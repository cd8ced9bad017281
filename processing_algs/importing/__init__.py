"""Survey files to layers."""

"""The algorithms: a folder a toolbox group, a file an algorithm."""

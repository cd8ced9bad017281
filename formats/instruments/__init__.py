"""Total stations' and digital levels' own files: a module for each format."""

"""`make bench`: the plugin beside other tools, on synthetic data."""

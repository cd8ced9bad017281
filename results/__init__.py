"""The words that results are told in."""

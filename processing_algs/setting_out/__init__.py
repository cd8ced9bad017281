"""From RTK logs on a swaying floor to marks on it."""

"""The checks of each topic: from the numbers and flags of the mathematics, to outcomes and sentences."""

"""A typed number with its unit, as a value in the unit that was asked for."""

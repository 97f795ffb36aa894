"""A typed formula or equation: its symbols, its grammar and its value."""

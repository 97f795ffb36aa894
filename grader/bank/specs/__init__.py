"""What authors write, and loading it."""

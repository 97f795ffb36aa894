"""The mistakes that a student could make in a problem, derived from its steps."""

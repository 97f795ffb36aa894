"""A problem bank and auto-grader for fluid flow and heat exchange."""

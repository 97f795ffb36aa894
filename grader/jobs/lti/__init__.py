"""Letting a course system's users in to an assignment, and posting their marks."""

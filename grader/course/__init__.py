"""Assignments, rosters, manifests, submissions and class results."""

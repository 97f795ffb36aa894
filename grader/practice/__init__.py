"""Practising alone: progress, paper sets, and checking a file. Marking is the same as for homework."""

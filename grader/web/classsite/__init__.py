"""The class site."""

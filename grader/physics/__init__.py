"""Relations of fluid flow and heat exchange, on SI floats. One module a subject."""

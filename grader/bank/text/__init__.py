"""A problem's text, its maths and its worked solution."""

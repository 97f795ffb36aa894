"""Typed answer to value to verdict. Pure: no input or output."""

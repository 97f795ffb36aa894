"""From the bytes that were handed in to attempts: first the format, then the sender."""

"""What was handed in and decided, and how that is kept."""

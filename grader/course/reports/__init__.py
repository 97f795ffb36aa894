"""What is made of the class's standing: the gradebook, statistics, flags, totals and the items to review."""

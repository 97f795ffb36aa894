"""What was set and issued: the assignment, its frozen specs and each student's sheet."""

"""From the sheets and the record to each student's standing. All of it is pure."""

"""Reading and writing files safely. Knows nothing of problems or marks."""

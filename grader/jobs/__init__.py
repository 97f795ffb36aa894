"""The long work on a class: generating, grading and regrading, spread over processes."""

"""The review desk: what marking could not settle, one item at a time, in the instructor's own browser."""

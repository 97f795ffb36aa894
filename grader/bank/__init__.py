"""Problem specs: loading them, drawing variants and running their solvers."""

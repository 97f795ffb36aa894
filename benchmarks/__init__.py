"""The figures in docs/performance.md. scripts/bench runs them."""

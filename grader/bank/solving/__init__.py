"""Drawing variants and running their steps."""

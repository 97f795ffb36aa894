"""What course systems' files and services look like."""

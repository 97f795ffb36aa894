"""Mail for each student: the letters, their drafts, the server, and the log of what went."""

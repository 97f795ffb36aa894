"""LTI 1.3: launches from a course system, and marks sent back. Most of it needs the extra `lti`."""

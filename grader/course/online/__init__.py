"""The class site's rules and links, and the accounts that course systems launch."""

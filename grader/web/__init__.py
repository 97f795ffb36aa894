"""Practice in a browser. It has no accounts, writes nothing, and knows no assignment."""

"""What the class site does, apart from speaking HTTP."""

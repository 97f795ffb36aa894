"""Problems, solutions and practice in a terminal. Commands import these late."""

"""The voyage sum in plain formulas. Tests hold it equal to the one in the core."""

"""Functions about the functions."""

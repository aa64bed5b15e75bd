"""Laytime and demurrage."""

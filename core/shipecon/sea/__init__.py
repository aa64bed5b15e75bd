"""Ports, and the sea routes between them."""

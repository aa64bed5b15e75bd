"""Ports, and the sea routes between them. Nothing here is public Python: use the SEA_ worksheet functions."""

__all__: list[str] = []

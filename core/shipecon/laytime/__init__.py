"""Laytime, demurrage and despatch, from a charter party's terms and a statement of facts."""

__all__: list[str] = []

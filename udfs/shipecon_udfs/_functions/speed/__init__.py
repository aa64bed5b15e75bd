"""How fast to steam."""

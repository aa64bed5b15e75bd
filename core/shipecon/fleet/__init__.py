"""Which ship for which cargo."""

__all__: list[str] = []

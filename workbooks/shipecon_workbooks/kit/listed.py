"""An input that holds the name of a ship, a port or a commodity."""

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass
from typing import Any

from shipecon.internal.common import collecting
from shipecon_udfs.internal.parameters import Text
from shipecon_udfs.internal.reading import LONGEST_CELL


@dataclass(frozen=True)
class Listed(Text):
    """A name from a list that the user can add to, so the sheet itself must say when it does not know one."""

    find: Callable[[str], str | None]  # the sheet's own spelling of a name, if it has that ship, port or cargo
    _: KW_ONLY
    own: frozenset[str] = frozenset()  # the user's own names, in lower case, which come first
    labels_row: bool = True  # it helps to tell one voyage of a list from another

    def convert(self, cell: Any) -> str:
        name = super().convert(cell)
        found = None if name.casefold() in self.own or len(name) > LONGEST_CELL else self.find(name)
        return found if found and found.casefold() != name.casefold() else name

    def knows(self, name: str) -> bool:
        with collecting():
            return name.casefold() in self.own or self.find(name) is not None

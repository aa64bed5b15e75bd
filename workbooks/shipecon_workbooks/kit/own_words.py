"""Puts a function's message into the sheet's words, since a user of the sheet never sees a setting's name."""

from collections.abc import Callable, Mapping

from shipecon_udfs.internal.wording import literal
from shipecon_workbooks.xlsx.areas import Area

_IN_ONE_CELL = 15  # Excel nests 64 functions at most, and far fewer can be read


def quoted_labels(labels: Mapping[str, str]) -> dict[str, str]:
    """For the names that are no plain word. The longest comes first, because one name may hold another."""
    return {name: f'"{labels[name].strip()}"' for name in sorted(labels, key=len, reverse=True) if "_" in name}


def substituted(message: object, words: Mapping[str, str]) -> str:
    """A formula, without its equals sign, that makes each change in turn."""
    for old, new in words.items():
        message = f"SUBSTITUTE({message},{literal(old)},{literal(new)})"
    return str(message)


def reworded(message: Area, words: Mapping[str, str], put: Callable[[str], Area]) -> Area:
    """The same for many words, in steps. `put` gives each step's formula a cell."""
    changes = list(words.items())
    for first in range(0, len(changes), _IN_ONE_CELL):
        message = put("=" + substituted(message, dict(changes[first : first + _IN_ONE_CELL])))
    return message

"""Values in the engine's own terms: an error is a dict, a range a list of rows, and an empty cell None."""

import re
from collections.abc import Callable, Iterable
from typing import Any

# Text that a spreadsheet takes for a number and the engine does not, such as 1,234.5, $12 and (5).
_FIGURE = r"\$? ?([0-9]{1,3}(,[0-9]{3})+|[0-9]+|(?=\.[0-9]))(\.[0-9]*)? ?%?"
_WRITTEN_NUMBER = re.compile(rf"(?=.*[$,(])\s*([-+]?{_FIGURE}|\$-{_FIGURE}|\({_FIGURE}\))\s*")
_LOGICALS = {"true": True, "false": False}


class Unknown(Exception):
    """With these values we cannot be sure what a spreadsheet gives. The message says why."""


def error(kind: str) -> dict[str, str]:
    return {"type": "Error", "kind": kind}


def first_error(values: Iterable[Any]) -> Any:
    return next((value for value in values if isinstance(value, dict)), None)


def as_rows(value: Any) -> list[list[Any]]:
    return value if isinstance(value, list) else [[value]]


def flat(value: Any) -> list[Any]:
    return [cell for row in as_rows(value) for cell in row]


def element(rows: list[list[Any]], row: int, column: int) -> Any:
    """A cell of an array that is stretched as in Excel: a single row or column repeats, and the rest is #N/A."""
    row, column = (0 if len(rows) == 1 else row), (0 if len(rows[0]) == 1 else column)
    return rows[row][column] if row < len(rows) and column < len(rows[0]) else error("Na")


def every(change: Callable[[Any], Any], value: Any) -> Any:
    return [list(map(change, row)) for row in value] if isinstance(value, list) else change(value)


def lifted(function: Callable[..., Any], pattern: str, *arguments: Any) -> Any:
    """A function of single values, over arrays.

    The pattern has "v" for an argument to take cell by cell, "r" for one to take whole, and "-" for one left out.
    """
    given = [None if letter == "-" else argument for letter, argument in zip(pattern, arguments, strict=True)]
    arrays = {at: argument for at, argument in enumerate(given) if pattern[at] == "v" and isinstance(argument, list)}
    if not arrays:
        return function(*given)

    def at_place(row: int, column: int) -> Any:
        for at, rows in arrays.items():
            given[at] = element(rows, row, column)
        return as_rows(function(*given))[0][0]

    height, width = max(map(len, arrays.values())), max(len(rows[0]) for rows in arrays.values())
    if height * width > 2**20:
        raise Unknown("it makes an array of over 1,048,576 cells")
    return [[at_place(row, column) for column in range(width)] for row in range(height)]


def is_number(value: Any) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def rounded(value: Any) -> Any:
    """To the 15 digits that a spreadsheet goes by."""
    return float(f"{value:.15g}") if type(value) is float and not value.is_integer() else value


def needs_reading(text: str) -> bool:
    """Whether `as_number` or `as_logical` would change it."""
    return len(text) < 40 and (text.lower() in _LOGICALS or _WRITTEN_NUMBER.fullmatch(text) is not None)


def as_number(value: Any) -> Any:
    if not (isinstance(value, str) and _WRITTEN_NUMBER.fullmatch(value)):
        return value
    size = float(re.sub("[^0-9.]", "", value)) / (100 if "%" in value else 1)
    return -size if "-" in value or "(" in value else size


def as_logical(value: Any) -> Any:
    return _LOGICALS.get(value.lower(), value) if isinstance(value, str) else value

"""Checks of the arguments with which the engine would differ from Excel. Each raises `Unknown`, or gives TRUE."""

import re
from collections.abc import Callable
from typing import Any

from shipecon_workbooks.calculation.lookups import text_rank
from shipecon_workbooks.calculation.values import Unknown, flat, is_number

UNSURE_CRITERION = r"[<>]=?|[=<>]*#(N/A|DIV/0!|VALUE!|NAME\?|NUM!|NULL!)"


def _refusing(reason: str, is_sound: Callable[..., Any]) -> Callable[..., bool]:
    def guard(*arguments: Any) -> bool:
        if not is_sound(*arguments):
            raise Unknown(reason)
        return True

    return guard


def _cells(*arguments: Any) -> list[Any]:
    return [cell for argument in arguments for cell in flat(argument)]


def _texts(value: Any) -> set[str]:
    return {cell for cell in flat(value) if isinstance(cell, str)}


def _rises(bins: Any) -> bool:
    cells = flat(bins)
    while cells and cells[-1] is None:
        cells.pop()
    return all(map(is_number, cells)) and cells == sorted(set(cells))


def _sorts_alike(value: Any) -> bool:
    texts = {text.lower() for text in _texts(value)}
    return sorted(texts) == sorted(texts, key=text_rank)


def _is_criterion(*criteria: Any) -> bool:
    return not any(isinstance(cell, str) and re.fullmatch(UNSURE_CRITERION, cell) for cell in _cells(*criteria))


GUARDS = {
    "LINE": _refusing(
        "it fits a line to cells that are not all numbers", lambda *cells: all(map(is_number, _cells(*cells)))
    ),
    "PAYMENTS": _refusing(
        "it has text among its payments or dates",
        lambda *cells: not any(isinstance(cell, str | bool) for cell in _cells(*cells)),
    ),
    "HOLIDAYS": _refusing(
        "it has text or an error among its holidays",
        lambda days: all(day is None or is_number(day) for day in flat(days)),
    ),
    "BINS": _refusing("its bins are not rising numbers", _rises),
    "ORDER": _refusing("it sorts text whose order depends on its signs or accents", _sorts_alike),
    "CASE": _refusing(
        "it has texts that differ only in their capitals",
        lambda value: len(_texts(value)) == len({text.lower() for text in _texts(value)}),
    ),
    "CRITERION": _refusing("it has an error, or a sign with nothing after it, as a criterion", _is_criterion),
}
# Each function's guard, and the arguments that it looks at.
GUARDED = {
    "LINEST": ("LINE", slice(2)),
    "TREND": ("LINE", slice(3)),
    "XIRR": ("PAYMENTS", slice(2)),
    "XNPV": ("PAYMENTS", slice(1, 3)),
    "NETWORKDAYS": ("HOLIDAYS", slice(2, 3)),
    "WORKDAY": ("HOLIDAYS", slice(2, 3)),
    "FREQUENCY": ("BINS", slice(1, 2)),
    "SORT": ("ORDER", slice(1)),
    "UNIQUE": ("CASE", slice(1)),
}

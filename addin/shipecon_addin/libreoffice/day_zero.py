"""Finds the day from which the calling workbook counts its dates. Calc does not say which workbook is calling."""

from collections.abc import Callable
from typing import Any

from shipecon_udfs.internal.calls import VALUE, Refusal


def day_zero(ask_basic: Callable[..., Any], function_name: str) -> float:
    of_each_book: list[float] = ask_basic("day_zeros")
    if not of_each_book:  # opening.bas has the workbook calculated again as soon as it can be seen
        raise Refusal(VALUE, "This workbook was still opening, so its dates could not be read. Press Ctrl+Shift+F9.")
    possible = set(of_each_book)
    if len(possible) > 1:
        possible = {of_each_book[int(line.split(" ", 1)[0])] for line in ask_basic("formulas", function_name)}
    if len(possible) != 1:
        raise Refusal(
            VALUE,
            "The open workbooks count dates from different days, such as 1900 and 1904, and LibreOffice does not "
            "say which is asking. Close the others, and press Ctrl+Shift+F9.",
        )
    return possible.pop()

"""The desk's own time of year, which gives a date its missing year and shows up a wrong one."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from statistics import median_high

from shipecon.internal.common import caution
from shipecon_udfs import _typed as typed
from shipecon_udfs._cells import VALUE, Refusal, shown
from shipecon_udfs._day_zero import to_workbook
from shipecon_udfs._functions.fleet.headed import Row
from shipecon_udfs._functions.fleet.laycan import is_loose, read_laycan
from shipecon_udfs._parameters import Date
from shipecon_udfs._ranges import read_value

_DATE = Date("", "", "")
_HALF_A_YEAR = 183  # days. A spreadsheet gives "10 Jan", typed in December, the year that is ending


def middle_date(ships: Sequence[Row], cargoes: Sequence[Row]) -> float | None:
    """Of all that are typed with a year. Not the first, which one wrong year would move."""
    found = [min(days) for row in (*ships, *cargoes) if not row.fault and (days := list(_with_a_year(row)))]
    return median_high(found) if found else None


def _with_a_year(row: Row) -> Iterator[float]:
    for name in row.cells.keys() & {"open_date", "laydays", "cancelling", "laycan"}:
        with suppress(Refusal):
            if isinstance(cell := row.cells[name], str) and is_loose(cell):
                yield typed.date_serial(read_laycan(cell, None)[0])
            else:
                yield read_value(_DATE, cell)


def settle_open_date(row: Row, middle: float | None) -> None:
    """It may be written as 10 Jan, or as 10-12 Jan."""
    if not (isinstance(text := row.cells.get("open_date"), str) and is_loose(text)):
        return
    try:
        first, last = read_laycan(text, None if middle is None else typed.serial_date(middle))
    except Refusal:
        raise Refusal(VALUE, f"open_date is {shown(text)}. Write it with its year, as 10 Jan 2027.") from None
    caution(first != last, "Her open dates are a spread, so the last day is taken.")
    row.cells["open_date"] = to_workbook(typed.date_serial(last))


def doubt_the_year(name: str, day: float, middle: float | None) -> None:
    if middle is not None and _HALF_A_YEAR < abs(day - middle) < float("inf"):
        caution(
            True,
            "{name} is {day}, and the other dates are around {middle}. Check the year.",
            name=name,
            day=f"{typed.serial_date(day):%d %b %Y}".lstrip("0"),
            middle=f"{typed.serial_date(middle):%b %Y}",
        )

"""A period's start and end in one cell, as in 0900-1200."""

import re
from typing import Any

from shipecon_udfs import _typed as typed
from shipecon_udfs._cells import VALUE, Refusal, is_blank, shown
from shipecon_udfs._functions.laytime import times

# Both ends are written alike, which tells 09.00-12.00 from a date and a time such as 05.11-0900.
_PERIOD = re.compile(
    r"(?:(?P<date>.*\S)\s+)?(?P<start>[0-9]{1,2}(?P<mark>[:.h]?)[0-9]{2})\s*(?:hrs?|lt)?\s*(?:[-—/]|to)\s*"
    r"(?P<end>[0-9]{1,2}(?P=mark)[0-9]{2})(?:\s*(?:hrs?|hours|lt)\.?)*"
)


def with_period_split(row: dict[str, Any], dates: times.Dates) -> dict[str, Any]:
    """The row of facts, with such a cell's two times in their own columns."""
    for name in ("from", "from_time", "to", "to_time"):
        cell = row[name]
        found = _PERIOD.fullmatch(typed.tidy(cell[:80]).lower()) if isinstance(cell, str) else None
        if found is None or (found["date"] and _ends_in_its_year(found["date"], found["start"], dates)):
            continue
        start, end = (found[part] for part in ("start", "end"))
        if not (times.is_clock(start) and times.is_clock(end)):
            continue
        rest = row | {name: None}
        others = [rest["from_time"], rest["to_time"], rest["from"] if found["date"] else None]
        if not all(map(is_blank, others)):
            raise Refusal(VALUE, f"{shown(cell)} has a start and an end, and the row has another time. Keep one.")
        return rest | {"from": found["date"] or rest["from"], "from_time": start, "to_time": end}
    return row


def _ends_in_its_year(date: str, number: str, dates: times.Dates) -> bool:
    """14 Mar 2027 - 2200 is one moment."""
    return dates.may_be_year(number) and not typed.dates_by_order(date)

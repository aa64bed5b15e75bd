"""The dates from which the ECAs count."""

from bisect import bisect_right
from datetime import date

from shipecon.errors import ImpossibleError

# The first days of the 0.10% sulphur limit under MARPOL Annex VI: the Baltic, North Sea, North America and US
# Caribbean; the Mediterranean; the Norwegian Sea and Canadian Arctic; the North-East Atlantic. An area enters into
# force a year before its fuel rule does, and these are the fuel rule's dates.
ECA_DATES = (date(2015, 1, 1), date(2025, 5, 1), date(2027, 3, 1), date(2028, 9, 1))


def eca_period(day: date) -> int:
    """The place in ECA_DATES of the latest one that has come by this day."""
    if day < ECA_DATES[0]:
        raise ImpossibleError(
            f"The date is {day.day} {day:%B %Y}, before the 0.10% sulphur limit began on 1 January 2015. "
            "Give the date of the voyage."
        )
    return bisect_right(ECA_DATES, day) - 1

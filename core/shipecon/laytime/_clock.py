"""Times as whole minutes of the port's own clock, so that no float's last digit can move a day."""

import math
from fractions import Fraction

from shipecon._dates import DAY, HOUR, WEEK, WEEKDAYS, day_text, serial_date

A_MONDAY = 2 * DAY  # minutes count from a spreadsheet's day zero, a Saturday

Span = tuple[int, int]


def exact(number: float) -> Fraction:
    """The fraction that a float stands for: a third, or 3.75%."""
    return Fraction(number).limit_denominator(10**6)


def rounded(value: Fraction, parts: int = 1) -> Fraction:
    """To the nearest 1 / parts. A half goes up, as on an invoice."""
    return Fraction(math.floor(value * parts + Fraction(1, 2)), parts)


def clock_text(minutes: int) -> str:
    return f"{minutes // HOUR:02}:{minutes % HOUR:02}"


def week_text(minutes: int) -> str:
    """Minutes from Monday 00:00, as Fri 17:00."""
    return f"{WEEKDAYS[minutes % WEEK // DAY]} {clock_text(minutes % DAY)}"


def moment_text(minutes: int) -> str:
    return f"{day_text(serial_date(minutes // DAY))} {clock_text(minutes % DAY)}"

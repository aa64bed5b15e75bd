"""Times as whole minutes of the port's own clock, so that no float's last digit can move a day."""

import datetime as dt
import math
from fractions import Fraction

HOUR, DAY, WEEK = 60, 1_440, 10_080
WEEKDAYS = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")
A_MONDAY = 2 * DAY  # minutes count from a spreadsheet's day zero, a Saturday
_DAY_ZERO = dt.datetime(1899, 12, 30)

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


def day_text(minutes: int) -> str:
    day = _DAY_ZERO + dt.timedelta(minutes=minutes)
    return f"{day.day} {day:%b %Y}"


def year_of(minutes: int) -> int:
    return (_DAY_ZERO + dt.timedelta(minutes=minutes)).year


def moment_text(minutes: int) -> str:
    return f"{day_text(minutes)} {clock_text(minutes % DAY)}"

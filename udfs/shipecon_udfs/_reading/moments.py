"""A moment in a statement of facts, from a cell of any kind or from a date's cell and a time's, in whole minutes."""

import datetime as dt
import math
import re
from dataclasses import dataclass
from typing import Any

from shipecon.internal.common import caution
from shipecon.internal.dates import DAY, HOUR, date_serial, day_text, serial_date
from shipecon.internal.laytime import clock_text
from shipecon_udfs._cells import NUM, VALUE, Refusal, is_blank, shown
from shipecon_udfs._day_zero import from_workbook
from shipecon_udfs._reading.clock import time_of_day, without_local
from shipecon_udfs._reading.dates import ORDER_NAMES, DateHints, read_when
from shipecon_udfs._reading.days import FIRST_YEAR, LAST_YEAR

Written = str | float | dt.date | dt.time  # a cell, before the order of day and month is known

DATE_ORDERS = {name: order for order, name in ORDER_NAMES.items()}
A_TIME = "a time such as 0830, 8.30 or 08:30"
A_MOMENT = "a date and time such as 14 Mar 2027 0830"
_LEAST_SERIAL = 10_000  # above any time written as a number, and below any date


def hints(order: str | None, near: int | None = None) -> DateHints:
    """`order` is a key of DATE_ORDERS, and `near` the middle of the stay, which lends its year.

    A short year comes first only where the user says so. The wrong order would make a stay of years, which is refused.
    """
    return DateHints(
        (DATE_ORDERS[order],) if order else ("dmy", "mdy"),
        None if near is None else serial_date(near // DAY).date(),
        expects_time=True,
        how_to_settle="Write the month as a word, or set date_order to day first or month first.",
    )


def day_of(minutes: int) -> str:
    return day_text(serial_date(minutes // DAY))


_NO_HINTS = hints(None)


@dataclass(frozen=True)
class Moment:
    """A day's midnight and a time of day, in minutes. Either may be missing."""

    day: int | None = None
    time: int | None = None
    timed: bool = True  # False for a serial number at midnight, which may be a date alone

    @property
    def is_bare_date(self) -> bool:
        return self.day is not None and (self.time is None or not self.timed)

    @property
    def minutes(self) -> int:
        return (self.day or 0) + (self.time or 0)


def is_time_alone(cell: Any) -> bool:
    if isinstance(cell, str):
        text = without_local(cell)
        return time_of_day(text) is not None or bool(re.fullmatch(r"[0-9]{1,4}(\.[0-9]+)?", text))
    return isinstance(cell, dt.time | dt.timedelta) or (isinstance(cell, int | float) and 0 <= cell < _LEAST_SERIAL)


def read_pair(name: str, date: Written | None, time: Written | None, dates: DateHints) -> Moment:
    """A date's cell and a time's cell as one reading."""
    first = Moment() if is_blank(date) else read(name, date, dates)
    if is_blank(time):
        return first
    second = read(f"{name} time", time, dates, ends=name == "to")
    if second.day is not None and first.day not in (None, second.day):
        raise Refusal(VALUE, f"{name} has two dates, {day_of(first.minutes)} and {day_of(second.day)}. Keep one.")
    if first.time and first.time != second.time:
        raise Refusal(VALUE, f"{name} has two times, {clock_text(first.time)} and {shown(time)}. Keep one.")
    return Moment(second.day if first.day is None else first.day, second.time)


def read_moment(name: str, date: Written | None, time: Written | None, dates: DateHints, *, apart: bool) -> int:
    """A moment that needs its date and its time. Where times may stand `apart`, a date at midnight may lack one."""
    found = read_pair(name, date, time, dates)
    if found.day is None:
        raise Refusal(VALUE, f"{name} has no date. Give {A_MOMENT}.")
    warn_if_untimed(name, Moment(found.day) if apart and found.is_bare_date else found)
    return found.minutes


def warn_if_untimed(name: str, found: Moment) -> None:
    caution(found.time is None, "{name} has no time, so 00:00 is taken. Add the time.", name=name)


def read(name: str, cell: Any, dates: DateHints = _NO_HINTS, *, ends: bool = False) -> Moment:
    if isinstance(cell, dt.time):
        return Moment(time=cell.hour * HOUR + cell.minute + (cell.second >= 30))
    if isinstance(cell, dt.date):
        return _from_serial(name, cell, date_serial(cell))
    if not isinstance(cell, str):
        return _from_number(name, cell, ends or name == "to")
    text = without_local(cell)
    if (time := time_of_day(text)) is not None:
        return Moment(time=time)
    if re.fullmatch(r"[0-9]{1,2}|[0-9]{1,2}\.[0-9]+|[0-9]{5}(\.[0-9]+)?", text):
        return _from_number(name, float(text), ends=False)
    if joined := re.fullmatch("([0-9]{5}) (?:[-/,@] |at )?(.+)", text):  # a date's cell and a time's, joined by &
        return Moment(read(name, joined[1]).day, read(name, joined[2]).time)
    when = read_when(name, cell, dates, wanted=A_TIME if name.endswith(" time") else A_MOMENT)
    if (when.is_spread or when.onwards) and name != "laydays":
        raise Refusal(VALUE, f"{name} is {shown(cell)}, which is {when.written()}. Give one day.")
    caution(
        when.in_utc, "{name} is in UTC, but is taken as the port's local time. Give local times throughout.", name=name
    )
    return Moment(round(date_serial(when.first)) * DAY, when.time)


def _from_serial(name: str, cell: Any, serial: float) -> Moment:
    if not date_serial(dt.date(FIRST_YEAR, 1, 1)) <= serial <= date_serial(dt.date(LAST_YEAR, 12, 31)):
        raise Refusal(NUM, f"{name} is {shown(cell)}. Give a date from {FIRST_YEAR} to {LAST_YEAR}.")
    day, time = divmod(math.floor(serial * DAY + 0.5), DAY)
    return Moment(day * DAY, time, timed=time > 0)


def _from_number(name: str, number: float, ends: bool) -> Moment:
    """A spreadsheet makes 830 of 0830, 8.3 of 8.30, a part of a day of 08:30, and 1 of 24:00."""
    if number >= _LEAST_SERIAL:
        return _from_serial(name, number, from_workbook(number))
    two_places = abs(number * 100 - round(number * 100)) < 1e-9
    dotted = time_of_day(f"{number:.2f}") if two_places else None
    if number <= 1:
        time = math.floor(number * DAY + 0.5)
        if dotted is not None and abs(number * DAY - time) > 1e-6:
            return Moment(time=dotted)
        # Quarter days are far likelier than 00:25 and 00:50, and 24:00 than 0001 at a period's end.
        caution(
            dotted is not None and number not in (0, 0.25, 0.5) and not (ends and number == 1),
            "{name} is the number {number:g}, taken as {time}. If that is wrong, write the time with a colon.",
            name=name,
            number=number,
            time=clock_text(time),
        )
        return Moment(time=time)
    plain = time_of_day(f"{number:04.0f}") if number == int(number) else None
    times = [time for time in (dotted, plain) if time is not None]
    if len(times) == 2:
        first, second = map(clock_text, times)
        raise Refusal(VALUE, f"{name} is {number:g}, which could be {first} or {second}. Write it with a colon.")
    if not times:
        raise Refusal(VALUE, f"{name} is {shown(number)}, which is no time of day. Give {A_TIME}.")
    return Moment(time=times[0])

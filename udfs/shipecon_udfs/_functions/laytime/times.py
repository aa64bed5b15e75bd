"""Dates and times as port agents write them, read into whole minutes."""

import datetime as dt
import math
import re
from dataclasses import dataclass
from typing import Any

from shipecon.internal.common import caution
from shipecon.internal.laytime import A_MONDAY, DAY, HOUR, WEEK, WEEKDAYS, clock_text, day_text, week_text, year_of
from shipecon_udfs import _typed as typed
from shipecon_udfs._cells import NUM, VALUE, Refusal, is_blank, shown
from shipecon_udfs._day_zero import from_workbook
from shipecon_udfs._parameters import Date

Written = str | float | dt.date | dt.time  # a cell, before the order of day and month is known

DATE_ORDERS = {"day first": "dmy", "month first": "mdy", "year first": "ymd"}
A_TIME = "a time such as 0830, 8.30 or 08:30"
A_MOMENT = "a date and time such as 14 Mar 2027 0830"
_LEAST_SERIAL = 10_000  # above any time written as a number, and below any date
_LOCAL = re.compile(r"(?<![a-z])(\s*\(?(l\.?t|l/t|local( time)?|hrs?|hours|h)\.?\)?)+$")
_ZONE = re.compile(r"(?<![a-z])(utc|gmt|z)\b|:[0-9]{2}(\.[0-9]+)? ?[+-][0-9]{2}:[0-9]{2}$")
_CLOCK = re.compile(
    r"(?P<hour>[0-9]{1,2})(([:.,h]?)(?P<minute>[0-9]{2})(:(?P<second>[0-9]{2}(\.[0-9]+)?))?)? ?((?P<half>[ap])\.?m\.?)?"
)
_WORDS = {"noon": 12 * HOUR, "midday": 12 * HOUR}
_WEEKDAY = re.compile(r"(?<![a-z])\(?(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?\)?,?")
# 17.11 needs its last point, or it is a time.
_NO_YEAR = re.compile(
    r"[0-9]{1,2}/[0-9]{1,2}|[0-9]{1,2}\.[0-9]{1,2}\.|[0-9]{1,2}(st|nd|rd|th)?[ /.-]*[a-z]{3,9}\.?,?"
    r"|[a-z]{3,9}[ /.-]*[0-9]{1,2}(st|nd|rd|th)?,?"
)
_BEFORE_TIME = re.compile(r"\s*(?:[-/,@]|\bat\b)?\s+|(?<=[0-9])t(?=[0-9])|@|/(?=[0-9]{4}$)")


@dataclass(frozen=True)
class Dates:
    """What settles a date that its own text leaves open."""

    order: str | None = None  # a key of DATE_ORDERS
    near: int | None = None  # the middle of the stay, which lends its year

    def years(self) -> range:
        return range(0) if self.near is None else range(year_of(self.near) - 1, year_of(self.near) + 2)

    def may_be_year(self, text: str) -> bool:
        return text in map(str, self.years())


_NO_HINTS = Dates()


@dataclass(frozen=True)
class Reading:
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
        text = _tidy(cell)
        return _clock(text) is not None or bool(re.fullmatch(r"[0-9]{1,4}(\.[0-9]+)?", text))
    return isinstance(cell, dt.time | dt.timedelta) or (isinstance(cell, int | float) and 0 <= cell < _LEAST_SERIAL)


def is_clock(text: str) -> bool:
    return _clock(text) is not None


def in_week(text: str) -> int | None:
    """Minutes from Monday 00:00 for the likes of Fri 17:00 or 1700 hrs Friday."""
    text = _tidy(text)
    weekday, time = _WEEKDAY.search(text), _clock(_tidy(_WEEKDAY.sub("", text, count=1)))
    return None if weekday is None or time is None else (WEEKDAYS.index(weekday[1].title()) * DAY + time) % WEEK


def read_pair(name: str, date: Written | None, time: Written | None, dates: Dates) -> Reading:
    """A date's cell and a time's cell as one reading."""
    first = Reading() if is_blank(date) else read(name, date, dates)
    if is_blank(time):
        return first
    second = read(f"{name} time", time, dates, ends=name == "to")
    if second.day is not None and first.day not in (None, second.day):
        raise Refusal(VALUE, f"{name} has two dates, {day_text(first.minutes)} and {day_text(second.day)}. Keep one.")
    if first.time and first.time != second.time:
        raise Refusal(VALUE, f"{name} has two times, {clock_text(first.time)} and {shown(time)}. Keep one.")
    return Reading(second.day if first.day is None else first.day, second.time)


def read_moment(name: str, date: Written | None, time: Written | None, dates: Dates, *, apart: bool) -> int:
    """A moment that needs its date and its time. Where times may stand `apart`, a date at midnight may lack one."""
    found = read_pair(name, date, time, dates)
    if found.day is None:
        raise Refusal(VALUE, f"{name} has no date. Give {A_MOMENT}.")
    warn_if_untimed(name, Reading(found.day) if apart and found.is_bare_date else found)
    return found.minutes


def warn_if_untimed(name: str, found: Reading) -> None:
    caution(found.time is None, "{name} has no time, so 00:00 is taken. Add the time.", name=name)


def read(name: str, cell: Any, dates: Dates = _NO_HINTS, *, ends: bool = False) -> Reading:
    if isinstance(cell, dt.time):
        return Reading(time=cell.hour * HOUR + cell.minute + (cell.second >= 30))
    if isinstance(cell, dt.date):
        return _from_serial(name, cell, typed.date_serial(cell))
    if not isinstance(cell, str):
        return _from_number(name, cell, ends or name == "to")
    text = _tidy(cell)
    if _ZONE.search(text):
        raise Refusal(VALUE, f"{name} is {shown(cell)}. Give the port's local time, with no zone.")
    if (time := _clock(text)) is not None:
        return Reading(time=time)
    if re.fullmatch(r"[0-9]{1,2}|[0-9]{1,2}\.[0-9]+|[0-9]{5}(\.[0-9]+)?", text):
        return _from_number(name, float(text), ends=False)
    return _from_text(name, cell, text, dates)


def _tidy(text: str) -> str:
    return _LOCAL.sub("", " ".join(typed.tidy(text[:80]).lower().split()))


def _clock(text: str) -> int | None:
    found = _CLOCK.fullmatch(text)
    if found is None or not (found["minute"] or found["half"]):
        return _WORDS.get(text)
    hour, minute, second = int(found["hour"]), int(found["minute"] or 0), float(found["second"] or 0)
    if found["half"]:
        if not 1 <= hour <= 12:
            return None
        hour = hour % 12 + 12 * (found["half"] == "p")
    time = hour * HOUR + minute + (second >= 30)
    return time if max(minute, second) < 60 and time <= DAY else None


def _from_serial(name: str, cell: Any, serial: float) -> Reading:
    if not Date.FIRST <= serial <= Date.LAST:
        raise Refusal(NUM, f"{name} is {shown(cell)}. Give a date from 1950 to 2199.")
    day, time = divmod(math.floor(serial * DAY + 0.5), DAY)
    return Reading(day * DAY, time, timed=time > 0)


def _from_number(name: str, number: float, ends: bool) -> Reading:
    """A spreadsheet makes 830 of 0830, 8.3 of 8.30, a part of a day of 08:30, and 1 of 24:00."""
    if number >= _LEAST_SERIAL:
        return _from_serial(name, number, from_workbook(number))
    two_places = abs(number * 100 - round(number * 100)) < 1e-9
    dotted = _clock(f"{number:.2f}") if two_places else None
    if number <= 1:
        time = math.floor(number * DAY + 0.5)
        if dotted is not None and abs(number * DAY - time) > 1e-6:
            return Reading(time=dotted)
        # Quarter days are far likelier than 00:25 and 00:50, and 24:00 than 0001 at a period's end.
        caution(
            dotted is not None and number not in (0, 0.25, 0.5) and not (ends and number == 1),
            "{name} is the number {number:g}, taken as {time}. If that is wrong, write the time with a colon.",
            name=name,
            number=number,
            time=clock_text(time),
        )
        return Reading(time=time)
    plain = _clock(f"{number:04.0f}") if number == int(number) else None
    times = [time for time in (dotted, plain) if time is not None]
    if len(times) == 2:
        first, second = map(clock_text, times)
        raise Refusal(VALUE, f"{name} is {number:g}, which could be {first} or {second}. Write it with a colon.")
    if not times:
        raise Refusal(VALUE, f"{name} is {shown(number)}, which is no time of day. Give {A_TIME}.")
    return Reading(time=times[0])


def _from_text(name: str, cell: str, text: str, dates: Dates) -> Reading:
    weekday = _WEEKDAY.search(text)
    text = _tidy(_WEEKDAY.sub(" ", text, count=1))
    splits: list[tuple[str, int | None]] = [(text, None)]
    for gap in _BEFORE_TIME.finditer(text):
        before, after = text[: gap.start()], text[gap.end() :]
        if re.fullmatch("[0-9]{5}", before) and re.fullmatch(r"[0-9]+(\.[0-9]+)?", after):  # two numbers joined by &
            return Reading(read(name, before).day, read(name, after).time)
        either_way = ((before, _clock(after)), (after, _clock(_tidy(before))))
        splits += [(date, time) for date, time in either_way if time is not None]
    # In 17/11 2000 the last is the time, unless it is about the year of the stay.
    date, _, last = text.rpartition(" ")
    if dates.near is not None and _NO_YEAR.fullmatch(date) and is_clock(last) and not dates.may_be_year(last):
        del splits[0]
    for date, time in splits:
        if (day := _day(name, cell, date, dates)) is not None:
            if weekday and week_text(day - A_MONDAY)[:3].lower() != weekday[1]:
                raise Refusal(VALUE, f"{name} is {shown(cell)}, but {day_text(day)} is not that weekday. Check it.")
            return Reading(day, time)
    wanted = A_TIME if name.endswith(" time") else A_MOMENT + ", with its year" * (dates.near is None)
    raise Refusal(VALUE, f"{name} is {shown(cell)}, which cannot be read. Give {wanted}.")


def _days(text: str) -> dict[str, int]:
    by_order = typed.dates_by_order(text) if ":" not in text else {}
    return {key: round(typed.date_serial(date)) * DAY for key, date in by_order.items()}


def _nearest_days(text: str, years: range, near: int) -> dict[str, int]:
    """A day and month in the year that brings them nearest, so that a stay may run over New Year."""
    found = [(key, day) for year in years for key, day in _days(f"{text} {year}").items() if key != "ymd"]
    days = dict(sorted(found, key=lambda pair: -abs(pair[1] - near)))
    return days | ({"ymd": days["mdy"]} if "mdy" in days else {})


def _day(name: str, cell: str, text: str, dates: Dates) -> int | None:
    if re.fullmatch("[0-9]{5}", text):
        return _from_serial(name, cell, from_workbook(float(text))).day
    order, days = dates.order, _days(text)
    if dates.near is not None and _NO_YEAR.fullmatch(text):
        days = _nearest_days(text, dates.years(), dates.near)
    # 14 Mar 0830 has no year, and is not a day of the year 830.
    days = {key: day for key, day in days.items() if Date.FIRST <= day / DAY <= Date.LAST}
    if order and days and DATE_ORDERS[order] not in days:
        raise Refusal(VALUE, f"{name} is {shown(cell)}, but date_order is {order}. Write the month as a word.")
    # A short year comes first only where the user says so, or 14/03/27 would always be in doubt.
    found = sorted({days[key] for key in ([DATE_ORDERS[order]] if order else ["dmy", "mdy"]) if key in days})
    if len(found) > 1:
        raise Refusal(
            VALUE,
            f"{name} is {shown(cell)}, which could be {day_text(found[0])} or {day_text(found[1])}. Write the month "
            "as a word, or set date_order to day first or month first.",
        )
    return found[0] if found else None

"""Dates as a desk and its agents write them: one day, a day and a time, or a spread of days."""

import datetime as dt
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from statistics import median_high

from shipecon.internal.dates import DAY, WEEKDAYS, date_serial, day_text
from shipecon_udfs._cells import VALUE, Refusal, shown
from shipecon_udfs._reading import clock
from shipecon_udfs._reading.days import ORDERS, Days, every_reading

HALF_A_YEAR = 183  # days
PROMPT_DAYS = 5  # after the as-of date, for which a laycan of spot or prompt runs
ORDER_NAMES = {"dmy": "day first", "mdy": "month first", "ymd": "year first"}

_STALE_BEFORE = 2020  # as a day-first date of an earlier year, 27/03/15 may well be 15 March 2027
_UTC = r" ?\(?(?:(?<![a-z])(?:utc|gmt|z)|(?<=:[0-9]{2}) ?\+00:?00)\)?(?![a-z])"
_OFFSET = r"(utc|gmt) ?[+-] ?[0-9]|:[0-9]{2}(\.[0-9]+)? ?(\+|-(?=[01][0-9]:[03]0$)(?<=:[0-9]{2}:[0-9]{2}-))[0-9]"
_ONWARDS = r"[ /-]*(?:(?:and |& )?(?:onw(?:ards?|ds?)?|or later)\.?|\+)$"
_PROMPT = r"(?:spot|ppt|prompt)(?:[ /-]+(?:spot|ppt|prompt))?(?: ?(?:[-/~]|to) ?(?P<until>.+))?"
_WHOLE_DAYS = r"(?<![0-9])(00:?01|23:?59|24:?00)(?![0-9])( ?(hrs?|lt)\b)*|\(00:?01 ?[-/] ?(23:?59|24:?00)\)"
_BEFORE_TIME = r" ?(?:[-/,@]|\bat\b)? |(?<=[0-9])t(?=[0-9])|@|[/_-](?=[0-9]{4}$|[0-9]{1,2}:)|(?<=^[0-9]{4})/"


@dataclass(frozen=True)
class DateHints:
    """What settles a date that its own text leaves open."""

    orders: tuple[str, ...] = ORDERS
    near: dt.date | None = None  # lends its year
    as_of: dt.date | None = None  # the day on which spot and prompt begin
    expects_time: bool = False  # so 17 Nov 2000 is eight in the evening, unless that is about the year of `near`
    how_to_settle: str = "Write the month's name, as in 15 Mar 2027."

    def may_be_year(self, text: str) -> bool:
        return self.near is not None and text.isdecimal() and abs(int(text) - self.near.year) <= 1


NO_HINTS = DateHints()


@dataclass(frozen=True)
class When(Days):
    time: int | None = None  # minutes from midnight, of a single day
    onwards: bool = False  # it has no last day
    prompt: bool = False
    in_utc: bool = False

    @property
    def is_spread(self) -> bool:
        return self.first != self.last

    @property
    def start(self) -> float:
        return date_serial(self.first) + (self.time or 0) / DAY

    @property
    def end(self) -> float:
        return date_serial(self.last) + (self.time or 0) / DAY

    def written(self, *, with_year: bool = True) -> str:
        days = (day_text(day)[: None if with_year else -5] for day in dict.fromkeys((self.first, self.last)))
        return " to ".join(days) + " onwards, with no last day" * self.onwards


def read_when(name: str, text: str, hints: DateHints = NO_HINTS, *, wanted: str = "") -> When:
    """The one meaning of the text. Raises a Refusal that names `name` if it has none, or two."""

    def refusal(reason: str) -> Refusal:
        return Refusal(VALUE, f"{name} is {shown(text)}{reason}")

    plain = clock.without_local(text)
    if re.search(_OFFSET, plain) and not re.search(_UTC + "$", plain):
        raise refusal(". Give the port's local time, with no zone.")
    if re.fullmatch(_PROMPT, re.sub(_ONWARDS, "", plain)) and hints.as_of is None:
        raise refusal(", which needs the day from which it counts. Write the date, or give a list its as-of date.")
    every = readings(text, hints)
    found = _likely([when for when in every if when.order in ("", *hints.orders)], hints)
    if not every:
        raise refusal(f", which cannot be read. Give {wanted or 'a date such as 15 Mar 2027'}.")
    if not found:
        order = ORDER_NAMES[hints.orders[0]]
        raise refusal(f", which is no date if date_order is {order} ({hints.orders[0]}). Write the month's name.")
    if len(found) > 1:
        either = " or ".join(when.written(with_year=bool(when.year_digits or hints.near)) for when in found[:3])
        by_order = len({when.order for when in found}) > 1
        raise refusal(f", which could be {either}. {hints.how_to_settle if by_order else 'Write the year in full.'}")
    (when,) = found
    if not when.year_digits and hints.near is None:
        raise refusal(f", which has no year. Write it with its year, as in {when.written(with_year=False)} 2027.")
    weekdays = re.findall(clock.WEEKDAY, plain)
    for weekday, day in zip(weekdays, (when.first, when.last), strict=False):
        if WEEKDAYS[day.weekday()].lower() != weekday and (len(weekdays) > 1 or not when.is_spread):
            raise refusal(f", but {day_text(day)} is not that weekday. Check it.")
    return when


@lru_cache(4_096)
def readings(text: str, hints: DateHints = NO_HINTS) -> tuple[When, ...]:
    """All that the text can mean, in any order of day and month."""
    text, in_utc = re.subn(_UTC, " ", re.sub(clock.WEEKDAY, " ", clock.without_local(text)))
    text, onwards = re.subn(_ONWARDS, "", clock.without_local(text))
    if prompt := re.fullmatch(_PROMPT, text):
        found = list(_prompt(prompt["until"], hints.as_of)) if hints.as_of else []
    else:
        found = next(filter(None, (_on(day, time, hints) for day, time in _splits(text, hints))), [])
    open_ended = text.startswith("from ") and not any(when.is_spread or when.time is not None for when in found)
    return tuple(replace(when, onwards=bool(onwards or open_ended), in_utc=bool(in_utc)) for when in found)


def is_serial(text: str) -> bool:
    """A date that has lost its format."""
    return re.fullmatch(r"[0-9]{5}(\.[0-9]+)?", text.strip()) is not None


def is_date(text: str) -> bool:
    """Whether a spreadsheet may take it for one."""
    return any(not when.by_rule for when in readings(text))


def day_with_year(text: str, hints: DateHints = NO_HINTS) -> dt.date | None:
    """The first day of a text that leaves no doubt about its year."""
    found = _likely([when for when in readings(text) if when.order in ("", *hints.orders)], NO_HINTS)
    sure = found and all(when.year_digits and when.first.year == found[0].first.year for when in found)
    return found[0].first if sure else None


def middle_day(days: Iterable[dt.date | None]) -> dt.date | None:
    """The day that lends its year to the rest. It is not the first, which one wrong year would move."""
    known = [day for day in days if day]
    return median_high(known) if known else None


def _prompt(until: str | None, as_of: dt.date) -> Iterator[When]:
    if until is None:
        yield When(as_of, as_of + dt.timedelta(PROMPT_DAYS), by_rule=True, prompt=True)
    for days in every_reading(until, as_of) if until else ():
        if days.last >= as_of:
            yield When(as_of, days.last, days.order, by_rule=True)


def _splits(text: str, hints: DateHints) -> Iterator[tuple[str, int | None]]:
    """The text as a day and a time, in each way that it can be cut, likeliest first."""
    before, _, last = text.rpartition(" ")
    ends_in_time = hints.expects_time and hints.near and clock.time_of_day(last) is not None
    if not (ends_in_time and not hints.may_be_year(last) and every_reading(before, hints.near)):
        yield text, None
    for gap in re.finditer(_BEFORE_TIME, text):
        left, right = text[: gap.start()], text[gap.end() :]
        for day, written in ((left, right), (right, left)):
            if (time := clock.time_of_day(written)) is not None:
                yield day, time
    if len(re.findall(_WHOLE_DAYS, text)) > 1 or "(" in text:  # a laycan from 0001 to 2359
        yield re.sub(_WHOLE_DAYS, " ", text), None


def _on(day: str, time: int | None, hints: DateHints) -> list[When]:
    found = every_reading(day, hints.near)
    return [
        When(days.first, days.last, days.order, days.year_digits, days.by_rule, time)
        for days in found
        if time is None or days.first == days.last
    ]


def _likely(found: list[When], hints: DateHints) -> list[When]:
    """Without the readings that nobody means, and each of the rest once."""

    def is_near(when: When) -> bool:
        return hints.near is not None and abs((when.first - hints.near).days) <= 2 * HALF_A_YEAR

    def is_year_first(when: When) -> bool:
        return when.order == "ymd" and when.year_digits == 2

    usual = [when for when in found if not is_year_first(when)]
    if any(map(is_near, usual)):  # beside dates of 2027, Jan-14-23 is a spread and not a day of 2023
        found = [when for when in usual if is_near(when) or when.year_digits != 2]
    elif usual and not any(map(is_near, found)):
        latest = max(when.first.year for when in usual)
        found = usual + [when for when in found if is_year_first(when) and latest < _STALE_BEFORE <= when.first.year]
    return sorted({(when.first, when.last): when for when in found}.values(), key=lambda when: (when.first, when.last))

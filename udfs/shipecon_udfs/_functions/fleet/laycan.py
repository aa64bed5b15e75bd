"""A laycan in one cell, as a broker writes it."""

import datetime as dt
import re
from collections.abc import Iterator, Sequence

from shipecon_udfs import _typed as typed
from shipecon_udfs._cells import VALUE, Refusal, shown

_LONGEST = dt.timedelta(days=92)
_A_LEAP_YEAR = dt.datetime(2028, 7, 1)
_WORD = re.compile(r"[0-9]+(?:st|nd|rd|th)?|[a-z]+")
Dates = tuple[dt.datetime, dt.datetime]


def read_laycan(text: str, near: dt.datetime | None, orders: Sequence[str] = typed.DATE_ORDERS) -> Dates:
    """Laydays and cancelling. With no year, the laycan is the one nearest to `near`.

    >>> [f"{day:%d %b %y}" for day in read_laycan("28 Dec/5 Jan", dt.datetime(2027, 1, 2))]
    ['28 Dec 26', '05 Jan 27']
    """
    found = sorted(set(_readings(text, near, orders)))
    if len(found) > 1:
        either = " or ".join(f"{first:%d %b %Y} to {last:%d %b %Y}" for first, last in found[:2])
        raise Refusal(VALUE, f"laycan is {shown(text)}, which could be {either}. Write the month's name.")
    if not found:
        raise Refusal(VALUE, f"laycan is {shown(text)}, which cannot be read. Write it as 10-20 Jan 2027.")
    return found[0]


def is_loose(text: str) -> bool:
    """Whether it is a spread of days, or a day with no year, and so not one whole date."""
    return not typed.read_dates(text) and _any_reading(text) is not None


def is_spread(text: str) -> bool:
    return not typed.read_dates(text) and len(set(_any_reading(text) or ())) == 2


def _any_reading(text: str) -> Dates | None:
    return next(_readings(text, _A_LEAP_YEAR, typed.DATE_ORDERS), None)


def _readings(text: str, near: dt.datetime | None, orders: Sequence[str]) -> Iterator[Dates]:
    plain = re.sub(r"\b(to|till|until)\b|[~—]", "-", typed.tidy(text[:80]).lower())
    return _with_month_names(plain, near) if re.search("[a-z]{3}", plain) else _in_figures(plain, orders)


def _is_laycan(first: dt.datetime, last: dt.datetime) -> bool:
    return dt.timedelta(0) <= last - first <= _LONGEST


def _with_month_names(text: str, near: dt.datetime | None) -> Iterator[Dates]:
    words = [re.sub(r"(?<=[0-9])[a-z]+", "", word) for word in _WORD.findall(text)]
    shape = "".join("m" if word.isalpha() else "y" if len(word) == 4 else "d" for word in words)
    # Two figures after a whole date are its year.
    shape = {"ddmd": "ddmy", "dmdmd": "dmdmy", "dmddmd": "dmydmy"}.get(shape, shape)
    if not re.fullmatch("ddmy?|mddy?|dmy?dmy?|mdy?mdy?|dmy?|mdy?", shape):
        return
    days, months, years = ([word for word, kind in zip(words, shape, strict=True) if kind == one] for one in "dmy")
    if not years and near is None:
        return
    around = [str(near.year + step) for step in (-1, 0, 1)] if near else []
    found = []
    for year in years[-1:] or around:
        for last in typed.read_dates(f"{days[-1]} {months[-1]} {year}"):
            # One year at the end is the cancelling date's, and the laydays may be in the year before.
            starts = years[:1] if len(years) == 2 else [str(last.year), str(last.year - 1)]
            firsts = (first for start in starts for first in typed.read_dates(f"{days[0]} {months[0]} {start}"))
            found += [(first, last) for first in firsts if _is_laycan(first, last)]
    yield from sorted(found, key=lambda dates: abs(dates[1] - (near or dates[1])))[:1]


def _in_figures(text: str, orders: Sequence[str]) -> Iterator[Dates]:
    """Two whole dates, or a day and a whole date as in 10-20/01/2027."""
    numbers = re.findall("[0-9]+", text)
    for order in orders:
        if len(numbers) == 6:
            ends = numbers[:3], numbers[3:]
        elif len(numbers) == 4 and order == "dmy" and len(numbers[0]) < 4:
            ends = [numbers[0], *numbers[2:]], numbers[1:]
        elif len(numbers) == 4 and order == "mdy" and len(numbers[0]) < 4:
            ends = [*numbers[:2], numbers[3]], [numbers[0], *numbers[2:]]
        elif len(numbers) == 4 and len(numbers[0]) == 4:
            ends = numbers[:3], [*numbers[:2], numbers[3]]
        else:
            continue
        first, last = (typed.dates_by_order("/".join(end)).get(order) for end in ends)
        if first and last and _is_laycan(first, last):
            yield first, last

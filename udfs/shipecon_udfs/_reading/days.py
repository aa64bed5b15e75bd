"""Every day, or spread of days, that a text can mean. `dates` chooses among them, and reads the time of day."""

import calendar
import datetime as dt
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache

ORDERS = ("dmy", "mdy", "ymd")
LONGEST_SPREAD, LONGEST_OVER_MONTH_END = 92, 16  # days. 28-3 Jul begins in June, but 20-10 Jan is a mistake
FIRST_YEAR, LAST_YEAR = 1950, 2199
_A_LEAP_YEAR = 2028  # stands for a year that is not known yet

_MONTHS = "january february march april may june july august september october november december"
_MONTH_NUMBERS = {name[:end]: number for number, name in enumerate(_MONTHS.split(), 1) for end in range(3, 10)}
# First and last day of each part of a month. 31 is the month's last, whichever that is.
_PARTS = {"beg": (1, 10), "mid": (11, 20), "end": (21, 31), "fh": (1, 15), "sh": (16, 31), "": (1, 31)}
_REWORDED = {
    r"([0-9]{1,2}) ?[月월]": lambda found: f" {_MONTHS.split()[int(found[1]) - 1]} " if 0 < int(found[1]) < 13 else "?",
    "[年년日일]": " ",
    r"\b(1st|first) half\b|\b(1h|h1)\b": "fh",
    r"\b(2nd|second) half\b|\b(2h|h2)\b": "sh",
    r"\b(beginning|begin|begn|early|ely)\b|上旬|초순?": " beg ",
    r"\bmiddle\b|中旬|중순": " mid ",
    r"\blate\b|下旬|하순|말": " end ",
    r"(?<=[0-9])(st|nd|rd|th)(?![a-z])": " ",
    r"\b(of|the|on|from|in|full|all|any|dates?|laycan|l/c|open|eta|abt|about|o/a|around|iagw|agw|wp|wog)\b:?|[()]": " ",
    r"\b(to|till?|until|upto|thru|through)\b": "~",
    r"^ *([0-9]{4})([0-9]{2})([0-9]{2}) *$": r"\1-\2-\3",
}

# A form's letters are d for a day, m for a month's name, n for its number, y for a year, c for a year of four figures
# and t for one of two. Capitals are those of the last day. _ is any gap, and > one that can join two days.
_WITH_NAMES = (
    *("d_m(_y)?", "m_d", "m_d_c", "m_d[ '.]t", "m([-/])d\\1t", "c_m_d", "m", "m_c", "m't", "c_m"),
    *("d_D_M(_Y)?", "m_d>D(_Y)?", "c_m_d>(M_)?D", "d_m(_y)?_D_M(_Y)?", "m_d(_y)?_M_D(_Y)?"),
    *("c_m_d_C_M_D", "m>M(_Y)?", "d_m>M(_Y)?", "d_m>M_D(_Y)?", "m_d>D_M(_Y)?"),
)
_YEAR_FIRST = ("c_n_d", "c_n_d_C_N_D", "c_n_d>(N_)?D")
_SPREADS_IN_FIGURES = {
    "dmy": ("d[/.]n[-~]D[/.]N(_Y)?", "d[.-]n[/~]D[.-]N(_Y)?", "d_n_y_D_N_Y", "d[-~]D[/.]N"),
    "mdy": ("n[/.]d[-~]N[/.]D(_Y)?", "n[.-]d[/~]N[.-]D(_Y)?", "n_d_y_N_D_Y", "n/d[-~]D"),
    "ymd": ("t_n_d_T_N_D", "n/d[-~]N/D", "n/d[-~]D"),
}
_DAYS_IN_FIGURES = {
    "dmy": ("d_n_c", "d([-/. ])n\\1t", "d[/.]n[- ']t", "d/n"),
    "mdy": ("n_d_c", "n([-/. ])d\\1t", "n[/.]d[ ']t", "n/d"),
    "ymd": ("t([-/. ])n\\1d", "n/d"),
}
# Only where no form above fits, since 01/02-14/02 is two days and not 2 to 14 January 2002.
_LAST_RESORT = {"dmy": ("d_D_N_Y",), "mdy": ("n_d_D_Y",), "ymd": ()}
_DAY, _NAME = "[0-9]{1,2}|beg|mid|end|fh|sh", "[a-z]{3,9}"
_LETTERS = {"d": _DAY, "m": _NAME, "n": "[0-9]{1,2}", "y": "[0-9]{4}|[0-9]{2}", "c": "[0-9]{4}", "t": "[0-9]{2}"}
_GROUPS = {"n": "m", "c": "y", "t": "y"}


@dataclass(frozen=True)
class Days:
    first: dt.date
    last: dt.date
    order: str = ""  # of ORDERS, where the reading depends on it
    year_digits: int = 4  # 0 where the year is not written
    by_rule: bool = False  # its days are not all written, as in end Feb


def every_reading(text: str, near: dt.date | None) -> list[Days]:
    """`text` is plain. A day with no year takes the one that brings it nearest to `near`."""
    shape = _normalised(text)
    if re.search("[a-z]", shape):
        return list(_matches(shape, {"": _WITH_NAMES}, near))
    if re.match("[0-9]{4}", shape):
        return list(_matches(shape, {"": _YEAR_FIRST}, near))
    found = [*_matches(shape, _SPREADS_IN_FIGURES, near), *_matches(shape, _DAYS_IN_FIGURES, near)]
    return found or list(_matches(shape, _LAST_RESORT, near))


def _normalised(text: str) -> str:
    """Words and figures with one sign between each two."""
    for pattern, instead in _REWORDED.items():
        text = re.sub(pattern, instead, text)  # type: ignore[call-overload]
    text = re.sub(r"^ *([0-9]{1,2})\.([0-9]{1,2})\. *$", r"\1/\2", text)  # without its last point, 17.11 is a time
    pieces = re.split(r"([0-9]+|[^0-9 ,./'~-]+)", text)
    words, gaps = pieces[1::2], pieces[2:-1:2]
    if pieces[0].strip() or pieces[-1].strip(" .,"):  # a sign with nothing on its other side
        return ""
    signs = [next((sign for sign in "~-/'." if sign in gap), " ") for gap in gaps]
    return "".join(word + sign for word, sign in zip(words, [*signs, ""], strict=False))


@cache
def _pattern(form: str) -> re.Pattern[str]:
    def written(found: re.Match[str]) -> str:
        letter = found[0].lower()
        group = _GROUPS.get(letter, letter)
        return f"(?P<{group if found[0].islower() else group.upper()}>{_LETTERS[letter]})"

    form = form.replace("_", "[-/~'. ]").replace(">", "[-/~]").replace("([", "(?P<G>[", "\\1" in form)
    return re.compile(re.sub("(?i)[dmnyct]", written, form).replace("\\1", "(?P=G)"))


def _matches(shape: str, forms: dict[str, tuple[str, ...]], near: dt.date | None) -> Iterator[Days]:
    for order, listed in forms.items():
        for form in listed:
            if found := _pattern(form).fullmatch(shape):
                parts = {name: part for name, part in found.groupdict().items() if part}
                if order == "mdy" and _over_month_end(parts):  # or 10-20.02.2027 would run from 20 October
                    continue
                fitting = list(_in_each_year(parts, order, near))
                yield from sorted(fitting, key=lambda days: abs(days.last - (near or days.last)))[:1]


def _in_each_year(parts: dict[str, str], order: str, near: dt.date | None) -> Iterator[Days]:
    digits = len(parts.get("y") or parts.get("Y", ""))
    first, last = (_year(parts.get(name)) for name in "yY")
    if first or last:  # one year serves both days, unless New Year lies between them
        years = [(start, end) for start in _or(first, last, -1) for end in _or(last, first, 1)]
    else:
        ends = range(near.year - 1, near.year + 2) if near else [_A_LEAP_YEAR]
        years = [(start, end) for end in ends for start in (end, end - 1)]
    for start, end in years:
        with suppress(ValueError, KeyError):
            yield Days(*_ends(parts, start, end), order, digits, by_rule=_is_by_rule(parts))


def _or(own: int, other: int, step: int) -> tuple[int, ...]:
    return (own,) if own else (other, other + step)


def _year(written: str | None) -> int:
    year = int(written or -1)
    return 0 if year < 0 else year or 1 if len(written or "") == 4 else year + (2000 if year < 50 else 1900)


def _over_month_end(parts: dict[str, str]) -> bool:
    """Whether one month is named for two days, of which the first comes later in a month."""
    both = {"d", "D"} <= parts.keys() and not {"m", "M"} <= parts.keys()
    return both and _span(parts["d"])[0] > _span(parts["D"])[1]


def _is_by_rule(parts: dict[str, str]) -> bool:
    return not parts.get("d", "").isdigit() or not parts.get("D", "0").isdigit() or _over_month_end(parts)


def _span(day: str) -> tuple[int, int]:
    return (int(day), int(day)) if day.isdigit() else _PARTS[day]


def _ends(parts: dict[str, str], first_year: int, last_year: int) -> tuple[dt.date, dt.date]:
    """Raises ValueError or KeyError if there are no such days."""
    written = parts.get("m") or parts["M"], parts.get("M") or parts["m"]
    first_month, last_month = (int(month) if month.isdigit() else _MONTH_NUMBERS[month] for month in written)
    if not (first_year >= FIRST_YEAR and last_year <= LAST_YEAR and 0 < min(first_month, last_month) < 13):
        raise ValueError("no such month")
    start, end = parts.get("d", ""), parts.get("D", "" if "M" in parts else parts.get("d", ""))
    longest = LONGEST_SPREAD
    if _over_month_end(parts):
        longest = LONGEST_OVER_MONTH_END if start.isdigit() and end.isdigit() else LONGEST_SPREAD
        if "m" in parts:
            last_month = first_month % 12 + 1
        else:
            first_month = (last_month - 2) % 12 + 1
    last_day = _span(end)[1] if end.isdigit() else min(_span(end)[1], calendar.monthrange(last_year, last_month)[1])
    first, last = dt.date(first_year, first_month, _span(start)[0]), dt.date(last_year, last_month, last_day)
    if not 0 <= (last - first).days <= longest:
        raise ValueError("no spread")
    return first, last

"""A desk's shorthand, written out into the inputs that it stands for: 55,000/10%, 8000 SHEX bends, 14-16 Jan.

An input's name says what it may hold, and its companions have the same prefix, as leg_1_rate has leg_1_terms.
"""

import datetime as dt
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from shipecon.internal.common import note, warn
from shipecon.internal.dates import serial_date
from shipecon.internal.laytime import week_text
from shipecon_udfs._cells import VALUE, Refusal, error_in, is_blank, shown
from shipecon_udfs._parameters import Date, LaytimeTerms, Number, Parameter, too_long
from shipecon_udfs._reading import compounds
from shipecon_udfs._reading.dates import NO_HINTS, DateHints, When, day_with_year, is_serial, middle_day, read_when
from shipecon_udfs._reading.terms import Terms, read_terms
from shipecon_udfs._reading.text import LONGEST_CELL, plain

LAYCAN = "laycan"
Parts = dict[str, Any]


def is_calendar_date(parameter: Parameter) -> bool:
    """Laytime's own kinds of date are read later, with the times beside them."""
    return type(parameter) is Date


def takes_shorthand(parameter: Parameter) -> bool:
    name = parameter.name
    return (
        is_calendar_date(parameter)
        or isinstance(parameter, LaytimeTerms)
        or name in (LAYCAN, "quantity", "tolerance", "port_costs", "commission", "laden_speed", "ballast_speed")
        or (name.endswith("rate") and parameter.unit == "t/day")
        or name.endswith("allowed_days")
    )


def day_in(parameter: Parameter, cell: Any, hints: DateHints = NO_HINTS) -> dt.date | None:
    """The day in a cell that is sure of its year, and so can lend it."""
    if isinstance(cell, str) and not is_serial(cell):
        return day_with_year(cell, hints)
    with suppress(Refusal):
        return serial_date(parameter.convert(cell)).date() if isinstance(parameter, Date) else None
    return None


@dataclass(frozen=True)
class Shorthand:
    inputs: Mapping[str, Parameter]
    hints: DateHints = NO_HINTS
    ends: tuple[str, str] = ("load_", "discharge_")  # the prefixes of the inputs for the two ports

    def written_out(self, cells: Mapping[str, Any]) -> Parts:
        """For cells that stand in no list, so that only they can lend each other a year."""
        if not (texts := [name for name, cell in cells.items() if self.may_hold(name, cell)]):
            return dict(cells)
        dates = (name for name in cells if is_calendar_date(self.inputs[name]) and not is_blank(cells[name]))
        near = self.hints.near or middle_day(day_in(self.inputs[name], cells[name]) for name in dates)
        shorthand, written = replace(self, hints=replace(self.hints, near=near)), dict(cells)
        for name in texts:
            written |= shorthand.parts(name, written)
        return written

    def may_hold(self, name: str, cell: Any) -> bool:
        is_text = isinstance(cell, str) and not is_blank(cell) and not error_in(cell)
        return is_text and takes_shorthand(self.inputs[name])

    def parts(self, name: str, cells: Mapping[str, Any]) -> Parts:
        """What the text under this name gives each input, itself included. A figure stays text, for its input to read.

        Raises a Refusal if a part has no input, or if another of the cells says otherwise.
        """
        text = cells[name]
        if not isinstance(text, str):  # another cell's part has taken its place
            return {}
        if len(text) > LONGEST_CELL:
            raise too_long(name, text)
        parts = self._split(name, text, cells)
        for other in [other for other in parts if other != name]:
            if other not in self.inputs:
                if parts.pop(other) not in (0, "SHINC", None):
                    what = other.replace("_", " ")
                    raise Refusal(VALUE, f"{name} is {shown(text)}, but {what} cannot be used here. Leave that out.")
            elif not is_blank(own := cells.get(other)):
                if parts[other] is not None and not self._agree(other, own, parts[other]):
                    raise Refusal(VALUE, f"{name} is {shown(text)}, but {other} is {_quoted(own)}. Keep one of them.")
                del parts[other]
        return parts

    def _agree(self, name: str, own: Any, part: Any) -> bool:
        parameter = self.inputs[name]
        with suppress(Refusal):
            own = self._split(name, own, {}).get(name) if self.may_hold(name, own) else own
            first, second = parameter.convert(own), parameter.convert(part)
            return bool(abs(first - second) < 1e-9 if isinstance(first, float) else first == second)
        return False

    def _split(self, name: str, text: str, cells: Mapping[str, Any]) -> Parts:
        parameter = self.inputs[name]
        if name == LAYCAN or (name == "laydays" and not is_serial(text)):
            return self._laycan(name, text, cells)
        if isinstance(parameter, Date):
            return {name: parameter.from_text(text, self.hints)}
        if isinstance(parameter, LaytimeTerms):
            terms = read_terms(text)
            return dict(self._terms(name.removesuffix("terms"), terms)) if terms and terms.name else {}
        if name in ("quantity", "tolerance"):
            return _quantity(name, text)
        if name.endswith(("rate", "allowed_days")):
            return self._rates(name, text)
        if isinstance(parameter, Number) and parameter.readings(text):
            return {}
        if name == "port_costs" and (costs := compounds.two_costs(text)):
            names = [f"{end}port_cost" if f"{end}port_cost" in self.inputs else f"{end}cost" for end in self.ends]
            return {name: None, **dict(zip(names, costs, strict=True))}
        if name == "commission" and (total := compounds.commissions(text)):
            return {name: total}
        if name.endswith("_speed") and (both := compounds.speed_and_consumption(text)):
            return {name: both[0], name.replace("speed", "consumption"): both[1]}
        return {}

    def _laycan(self, name: str, text: str, cells: Mapping[str, Any]) -> Parts:
        when = read_when(name, text, self.hints, wanted="a spread such as 10-20 Jan 2027" * (name == LAYCAN))
        first, last = serial_date(when.start), None if when.onwards else serial_date(when.end)
        if name != LAYCAN and not (when.is_spread or when.onwards):
            return {name: first}
        if name != LAYCAN and when.by_rule and not is_blank(cells.get("cancelling")):
            return {name: self.inputs[name].from_text(text, self.hints)}  # type: ignore[attr-defined]
        _refuse_if_no_single_day(text, when)
        if when.by_rule or when.onwards or not when.is_spread:
            note(f"{name} {shown(text)} is taken as {when.written()}.")
        return {name: None, "laydays": first, "cancelling": last}

    def _rates(self, name: str, text: str) -> Parts:
        figure = "rate" if name.endswith("rate") else "allowed_days"
        prefix, found = name.removesuffix(figure), compounds.rates(text)
        if not found or (len(found) == 2 and prefix != self.ends[0]):
            return {}
        both = len(found) == 2 or (found[0][1].both_ends and prefix in self.ends)
        parts: Parts = {}
        for end, (value, terms) in zip(self.ends if both else [prefix], found * 2, strict=False):
            parts |= {end + figure: value, **dict(self._terms(end, replace(terms, both_ends=False)))}
        if len(found) == 2 and found[1][1].name and not found[0][1].name:
            parts |= dict(self._terms(self.ends[0], found[1][1]))
            note(f"In {name} {shown(text)}, the terms are taken to hold at both ports.")
        return parts

    def _terms(self, prefix: str, terms: Terms) -> Iterator[tuple[str, Any]]:
        for end in self.ends if terms.both_ends and prefix in self.ends else [prefix]:
            if terms.name:
                yield f"{end}terms", terms.name
            if terms.turn_hours is not None:
                yield f"{end}turn_hours", terms.turn_hours
            if terms.weekend and f"{end}weekend_from" in self.inputs:
                yield from zip((f"{end}weekend_from", f"{end}weekend_to"), map(week_text, terms.weekend), strict=True)
            elif terms.weekend:
                note(f"An estimate takes {terms.name} at its usual factor, whatever the hours of the weekend.")


def _quoted(cell: Any) -> str:
    is_date = isinstance(cell, dt.date) or (isinstance(cell, int | float) and Date.FIRST < cell < Date.LAST)
    return "given too" if is_date else shown(float(cell) if isinstance(cell, int) else cell)


def _refuse_if_no_single_day(text: str, when: When) -> None:
    """As a laycan, Feb 27 may be the whole of February 2027, and 10/20 two days of a month that is not named."""
    if when.is_spread or when.onwards or when.year_digits:
        return
    days = re.fullmatch("([0-9]+)/([0-9]+)", plain(text))
    if days and int(days[1]) < int(days[2]):
        other = f"days {days[1]} to {days[2]} of a month that is not named"
    elif re.match("[a-z]", plain(text)) and 0 <= when.first.day - when.first.year % 100 <= 1:
        other = f"all of {when.first:%B} 20{when.first.day}"
    else:
        return
    raise Refusal(VALUE, f"laycan is {shown(text)}, which could be {when.written()} or {other}. Write both its days.")


def _quantity(name: str, text: str) -> Parts:
    found = compounds.quantity(text) if name == "quantity" else compounds.tolerance(text)
    if found is None:
        return {}
    if found.charterers_option:
        warn(
            f"{name} {shown(text)} is in the charterer's option, but she is taken to load the most that it allows. "
            "For the least, type that as the quantity with no tolerance."
        )
    if found.is_range:
        note(f"quantity {shown(text)} is taken as {found.tonnes:,.0f} t, {found.tolerance:.1%} more or less.")
    return {"quantity": found.tonnes, "tolerance": found.tolerance} if name == "quantity" else {name: found.tolerance}

"""A list's columns. Where one cell could mean two things, its heading or the rest of the list may settle it."""

import datetime as dt
import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from shipecon.internal.dates import date_text, day_text, serial_date
from shipecon_udfs._cells import VALUE, Faults, Refusal, is_blank
from shipecon_udfs._lists import matching
from shipecon_udfs._lists.headings import NOT_USED, Headings
from shipecon_udfs._lists.listing import Clock, Listing, Percentage, WrappedClock
from shipecon_udfs._parameters import FRACTION, MINUTES_IN, Number, Parameter, Text
from shipecon_udfs._reading import clock, compounds, dates, figures, units
from shipecon_udfs._reading.dates import DateHints
from shipecon_udfs._reading.days import ORDERS
from shipecon_udfs._reading.terms import read_terms
from shipecon_udfs._shorthand import LAYCAN, day_in, is_calendar_date

_MARK_BY_DELIMITER = {",": ".", ";": ","}
_MONTHS = 12


@dataclass
class Column:
    """A column of the list. One without a parameter matches no input."""

    index: int
    heading: str
    parameter: Parameter | None = None
    holds_clock: bool = False
    in_percent: bool = False  # by its heading
    maybe_fractions: bool = False  # no figure in it reaches 1
    terms: str = ""  # that its heading gives each rate
    decimal_mark: str = ""
    date_orders: tuple[str, ...] = ORDERS
    may_be_swapped: bool = False  # the day and month of its date cells

    @property
    def is_numeric(self) -> bool:
        return isinstance(self.parameter, Number) or (self.parameter is not None and self.parameter.takes_anything)

    @property
    def is_dated(self) -> bool:
        return self.parameter is not None and (is_calendar_date(self.parameter) or self.parameter.name == LAYCAN)

    def settled(self, cell: Any, hints: DateHints) -> Any:
        """The cell, written so that it means the same without the list around it."""
        assert self.parameter is not None
        if self.is_dated:
            return self._date(self.parameter.name, cell, replace(hints, orders=self.date_orders))
        if not self.is_numeric:
            is_label = isinstance(self.parameter, Text) and isinstance(cell, dt.datetime)
            return date_text(cell) if is_label else str(cell) if isinstance(cell, Clock) else cell
        minutes = clock.elapsed(cell) if isinstance(cell, str) and ":" in cell else None  # as a CSV file holds it
        if minutes is not None or isinstance(cell, Clock):
            return self._duration(self.parameter, cell if minutes is None else Clock(minutes / 1_440))
        if isinstance(cell, str) and self.decimal_mark:
            cell = figures.with_decimal_mark(cell, self.decimal_mark)
        if self.terms and len(compounds.rates(text := f"{cell:.15g}" if isinstance(cell, float) else str(cell))) < 2:
            return f"{text} {self.terms}" if compounds.rates(f"{text} {self.terms}") else cell
        return self._percentage(self.parameter, cell) if self.parameter.unit == FRACTION else cell

    def _date(self, name: str, cell: Any, hints: DateHints) -> Any:
        if name == LAYCAN and not isinstance(cell, str):
            made = "a spreadsheet makes one of 1-10 or Feb 27" * isinstance(cell, dt.date | int | float)
            raise Refusal(VALUE, f"laycan is no text, but a date or a number: {made}. Write it as 10-20 Jan 2027.")
        if not isinstance(cell, str) or not any(when.order for when in dates.readings(cell, hints)):
            return cell
        when = dates.read_when(name, cell, hints)
        if when.is_spread or when.onwards:
            return f"{day_text(when.first)} to {day_text(when.last)}" + " onwards" * when.onwards
        return cell if name == LAYCAN and not when.year_digits else date_text(serial_date(when.start))

    def _duration(self, parameter: Parameter, time: Clock) -> float:
        if self.holds_clock:
            return float(time)
        if isinstance(time, WrappedClock):
            raise Refusal(
                VALUE,
                f"{parameter.name} is in a cell that shows {Clock(time % 1)} but holds {time:g}, which could be "
                f"{time:g} or {time} hours. Format the column as numbers, and check them.",
            )
        if parameter.unit not in MINUTES_IN:
            raise Refusal(VALUE, f"{parameter.name} is the time {time}. Give a plain number, in a cell formatted so.")
        return round(time * 1_440 / MINUTES_IN[parameter.unit], 9)

    def _percentage(self, parameter: Parameter, cell: Any) -> Any:
        figure = _bare_figure(cell)
        if figure and self.in_percent and self.maybe_fractions:
            raise Refusal(
                VALUE,
                f"{parameter.name} is {figure:g} under a heading in %, which could be {figure:g}% or "
                f"{figure * 100:g}%. Write it with its % sign.",
            )
        if figure is None or not (self.in_percent or self.is_percent(figure)):
            return cell
        return f"{cell}%" if isinstance(cell, str) and cell[-1].isdecimal() else Percentage(figure / 100)

    def is_percent(self, figure: float) -> bool:
        """No commission reaches 100%, so 3.75 can only be in per cent."""
        parameter = self.parameter
        if not isinstance(parameter, Number) or not parameter.help or self.maybe_fractions:
            return False
        return bool(not parameter.allows(figure) and parameter.allows(figure / 100))


def read_columns(
    listing: Listing, headings: Headings, *, fixed: Collection[str] = (), decimal_mark: str = "", date_order: str = ""
) -> list[Column]:
    """Also adds to the listing's remarks and warnings, and takes out a row of units below the headings.

    `fixed` are the inputs that were given apart from the list. Raises one Refusal for all that is wrong.
    """
    faults, form = Faults(), headings.form
    readings = matching.match(listing, headings, fixed, faults)
    columns = [
        Column(index, reading.name, form.inputs[reading.name], form.holds_clock(reading.name))
        if reading.name
        else Column(index, "")
        for index, reading in enumerate(readings)
        if listing.headings[index] or not listing.is_empty(index)
    ]
    below = _row_of_units(listing, [column for column in columns if column.is_numeric])
    for column in [column for column in columns if column.is_numeric]:
        column.terms = "bends" * readings[column.index].both_ports
        _weigh_fractions(column, listing)
        for unit in filter(None, (readings[column.index].unit, below.get(column.index))):
            with faults.noting():
                _take_unit(column, unit, listing)
    faults.raise_all()
    given = {column.heading for column in columns if column.parameter}
    given = given.union(fixed, *(form.stand_for.get(name, ()) for name in given))
    for column in columns:
        if column.parameter is None:
            title = listing.headings[column.index].removesuffix(NOT_USED) or f"column {_letters(column.index)}"
            column.heading = title + NOT_USED
            matching.report_unused(listing, column.index, title, headings, given)
        elif not column.in_percent and any(map(column.is_percent, _bare_figures(listing, column))):
            listing.remarks.append(f"The figures for {column.heading} are read as percentages.")
    _settle_decimals(listing, [column for column in columns if column.is_numeric], decimal_mark)
    dated = [column for column in columns if column.is_dated]
    stated = [date_order or "".join(dict.fromkeys(re.findall("[dmy]", readings[c.index].unit.lower()))) for c in dated]
    _settle_dates(listing, dated, stated)
    return columns


def days_in(listing: Listing, columns: Sequence[Column]) -> Iterable[dt.date | None]:
    """Each row's first day that has its year."""
    for row in listing.rows:
        days = (
            day_in(column.parameter, cell, DateHints(column.date_orders))
            for column in columns
            if column.parameter and column.is_dated and not is_blank(cell := row.cells[column.index])
        )
        yield None if row.fault else min(filter(None, days), default=None)


def _letters(index: int) -> str:
    return (_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def _row_of_units(listing: Listing, numeric: list[Column]) -> dict[int, str]:
    first = listing.rows[0].cells
    cells = {column.index: first[column.index] for column in numeric if not is_blank(first[column.index])}
    words = all(isinstance(cell, str) and not re.search("[1-9]", cell.replace("m3", "")) for cell in cells.values())
    if not (words and any(units.is_unit(cell) and not re.match(r"#|n/a|0", cell.lower()) for cell in cells.values())):
        return {}
    del listing.rows[0]
    return {index: units.bare_unit(cell).strip("-") for index, cell in cells.items()}


def _take_unit(column: Column, unit: str, listing: Listing) -> None:
    """We convert nothing, so a unit must be the input's own."""
    parameter, heading = column.parameter, listing.headings[column.index]
    if parameter is None:
        return
    if parameter.unit == FRACTION and units.scale("", unit.lower(), FRACTION):
        column.in_percent = True
    elif not parameter.help and parameter.unit != FRACTION:  # a user's own cell, of which we know only the name
        listing.remarks.append(
            f'The column "{heading}" is taken as it stands. Check that {parameter.name} is in {unit}.'
        )
    elif parameter.name.endswith("rate") and parameter.unit == "t/day" and read_terms(unit):
        column.terms = f"{unit} {column.terms}".strip()
    elif not units.is_same_unit(unit, parameter.unit):
        if not units.is_unit(unit):  # as in "Hire (last done)", which may be another figure altogether
            column.parameter = None
            return
        own = {FRACTION: "a percentage", "": "a plain number"}.get(parameter.unit, f"in {parameter.unit}")
        raise Refusal(
            VALUE,
            f'The column "{heading}" is in {unit}, but {parameter.name} is {own}. '
            "Convert the column, or correct its heading.",
        )


def _bare_figure(cell: Any) -> float | None:
    """The number in a cell that does not itself say whether it is a percentage."""
    number = figures.read_number(cell) if isinstance(cell, str) else None
    if number and units.scale(number.currency, number.suffix, FRACTION) == 0:
        return min(number.readings, key=abs)
    return float(cell) if type(cell) in (float, int) and abs(cell) < 1e300 else None


def _bare_figures(listing: Listing, column: Column) -> list[float]:
    if column.parameter is None or column.parameter.unit != FRACTION:
        return []
    return [figure for cell in _cells(listing, column) if (figure := _bare_figure(cell))]


def _weigh_fractions(column: Column, listing: Listing) -> None:
    column.maybe_fractions = max(map(abs, _bare_figures(listing, column)), default=0) < 1


def _cells(listing: Listing, column: Column) -> list[Any]:
    cells = (row.cells[column.index] for row in listing.rows if not row.fault)
    return [cell for cell in cells if cell is not None and not is_blank(cell)]


def _texts(listing: Listing, column: Column) -> set[str]:
    return {cell for row in listing.rows if not row.fault and isinstance(cell := row.cells[column.index], str)}


def _common(marks: Iterable[str]) -> str:
    suited = set(marks)
    return "".join(mark for mark in ".," if all(mark in some for some in suited))


def _settle_decimals(listing: Listing, numeric: list[Column], stated: str) -> None:
    """The column's own numbers count first, then the list's, its delimiter, and last the inputs' limits."""
    texts = [[text for text in _texts(listing, column) if "." in text or "," in text] for column in numeric]
    own = [_common(map(figures.decimal_marks, some)) for some in texts]
    in_list = _common(own)
    if in_list == ".,":
        by_limits = (_within_limits(column, text) for column, some in zip(numeric, texts, strict=True) for text in some)
        in_list = _MARK_BY_DELIMITER.get(listing.delimiter) or _common(by_limits).replace(".,", "")
    for column, marks in zip(numeric, own, strict=True):
        column.decimal_mark = stated or (in_list if marks == ".," else marks)


def _within_limits(column: Column, text: str) -> str:
    """A deadweight of 82,000 shows that the comma marks thousands."""
    parameter = column.parameter
    if not isinstance(parameter, Number):
        return ".,"
    readings = {mark: parameter.readings(figures.with_decimal_mark(text, mark)) for mark in ".,"}
    return "".join(mark for mark, values in readings.items() if any(map(parameter.allows, values))) or ".,"


def _settle_dates(listing: Listing, dated: list[Column], stated: list[str]) -> None:
    """The column's own dates count first, and then the list's."""
    texts = [_texts(listing, column) for column in dated]
    in_list = _date_orders(set().union(*texts))
    for column, own, order in zip(dated, map(_date_orders, texts), stated, strict=True):
        column.date_orders = (order,) if order in ORDERS else tuple(o for o in own if o in in_list) or own or ORDERS
    # A spreadsheet that takes the month first makes dates of 04/01 and 07/01, and leaves 14/01 as text.
    in_figures = [when for some in texts for text in some for when in dates.readings(text) if when.order in ORDERS[:2]]
    left_as_text = any(not when.is_spread and when.year_digits and when.first.day > _MONTHS for when in in_figures)
    if left_as_text:
        cells = [(column, cell) for column in dated for cell in _cells(listing, column) if not isinstance(cell, str)]
        days = [day_in(column.parameter, cell) for column, cell in cells if column.parameter]
        for column in dated:
            column.may_be_swapped = any(days) and all(day.day <= _MONTHS for day in days if day)


def _date_orders(texts: Iterable[str]) -> tuple[str, ...]:
    """Those that suit every date that depends on one."""
    every = [found for text in texts if (found := [when for when in dates.readings(text) if when.order])]
    suited = tuple(order for order in ORDERS if all(any(when.order == order for when in found) for found in every))

    def spread(order: str) -> int:
        days = [when.first for found in every for when in found if when.order == order and when.year_digits]
        return (max(days) - min(days)).days if days else 0

    # Day first, 27/01/20 and 27/01/25 lie five years apart. Year first, they lie five days apart.
    if "ymd" in suited and len(suited) > 1 and spread("ymd") <= dates.HALF_A_YEAR < spread(suited[0]) / 2:
        return ("ymd",)
    return suited

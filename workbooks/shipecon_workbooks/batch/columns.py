"""Reads a list's columns. Where one cell could mean two things, the rest of the list may settle it."""

import datetime as dt
import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from shipecon_udfs.internal import typed
from shipecon_udfs.internal.calls import Cell, error_in, is_blank, shown
from shipecon_udfs.internal.parameters import FRACTION, Choice, Date, Flag, Number, Parameter, Text
from shipecon_workbooks.batch import matching
from shipecon_workbooks.batch.headings import NOT_USED, Headings, bare_unit, is_unit
from shipecon_workbooks.batch.listing import Clock, Listing, Percentage, Row, WrappedClock
from shipecon_workbooks.calculation.inputs import read_input
from shipecon_workbooks.errors import WorkbookError
from shipecon_workbooks.xlsx.areas import column_letters

_PERCENT = ("%", "pct", "percent", "per cent")
_MARK_BY_DELIMITER = {",": ".", ";": ","}
_IN_A_DAY = {"hours": 24, "days": 1}


@dataclass
class Column:
    """A column of the list. One without a parameter matches no input, and is only copied."""

    index: int
    heading: str
    parameter: Parameter | None = None
    needs_value: bool = False
    holds_clock: bool = False
    in_percent: bool = False
    maybe_fractions: bool = False  # its heading says per cent, but no figure in it reaches 1
    decimal_mark: str = ""
    date_orders: tuple[str, ...] = typed.DATE_ORDERS
    _read_before: dict[str, Cell] = field(default_factory=dict)

    @property
    def is_numeric(self) -> bool:
        return self.parameter is not None and not isinstance(self.parameter, Text | Choice | Flag | Date)

    def read(self, cell: Any) -> Cell:
        if not isinstance(cell, str):
            return self._read(cell)
        if cell not in self._read_before:
            self._read_before[cell] = self._read(cell)
        return self._read_before[cell]

    def _read(self, cell: Any) -> Cell:
        assert self.parameter is not None
        name = self.parameter.name
        if error := error_in(cell):
            raise WorkbookError(f"{name} is {error.code} in the list. {error.message}".rstrip())
        if is_blank(cell):
            if self.needs_value:
                raise WorkbookError(f"{name} is blank. Give a number, or 0 if that is meant.")
        elif isinstance(self.parameter, Date) and isinstance(cell, str):
            dates = typed.dates_by_order(cell)
            meant = sorted({dates[order] for order in self.date_orders if order in dates})
            if len(meant) > 1:
                either = " or ".join(f"{date:%d %B %Y}" for date in meant)
                raise WorkbookError(f"{name} is {shown(cell)}, which could be {either}. Give --dates dmy, mdy or ymd.")
            if dates and not meant:
                raise WorkbookError(f"{name} is {shown(cell)}, which is no date in the order {self.date_orders[0]}.")
            cell = meant[0] if meant else cell
        elif self.is_numeric and (clock := _clock(cell)) is not None:
            cell = self._duration(self.parameter, clock)
        elif isinstance(cell, Clock):
            cell = str(cell)
        elif self.is_numeric:
            cell = self._number(name, cell)
        elif isinstance(cell, dt.datetime) and not isinstance(self.parameter, Date):
            cell = typed.date_text(cell)
        return read_input(self.parameter, cell)

    def _duration(self, parameter: Parameter, clock: Clock) -> float:
        if self.holds_clock:
            return float(clock)
        if isinstance(clock, WrappedClock):
            raise WorkbookError(
                f"{parameter.name} is in a cell that shows {Clock(clock % 1)} but holds {clock:g}, which could be "
                f"{clock:g} or {clock} hours. Format the column as numbers, and check them."
            )
        if parameter.unit not in _IN_A_DAY:
            raise WorkbookError(f"{parameter.name} is the time {clock}. Give a plain number, in a cell formatted so.")
        return round(clock * _IN_A_DAY[parameter.unit], 9)

    def _number(self, name: str, cell: Any) -> Any:
        if self.in_percent and (figure := _plain_figure(cell)) is not None:
            if self.maybe_fractions and figure:
                raise WorkbookError(
                    f"{name} is {figure:g} under a heading in %, which could be {figure:g}% or {figure * 100:g}%. "
                    "Write it with its % sign."
                )
            if not isinstance(cell, str):
                return Percentage(figure / 100)
            cell += "%"
        number = typed.read_number(cell) if isinstance(cell, str) else None
        if number is None or len(number.readings) == 1:
            return cell
        if self.decimal_mark:
            return typed.settled(cell, self.decimal_mark)
        readings = [reading / 100 if number.suffix == "%" else reading for reading in number.readings]
        if not isinstance(self.parameter, Number) or all(map(self.parameter.allows, readings)):
            either = " or ".join(f"{reading:g}" for reading in number.readings)
            raise WorkbookError(f"{name} is {shown(cell)}, which could be {either}. Give --decimal point or comma.")
        return cell


def read_row(columns: Sequence[Column], row: Row) -> tuple[dict[str, Cell], list[Any], list[str]]:
    """The row's inputs by name, its cells as they should be written out, and a sentence for each fault."""
    values: dict[str, Cell] = {}
    cells, faults = [], [row.fault] if row.fault else []
    for column in columns:
        cell = row.cells[column.index]
        if column.parameter and not row.fault:
            try:
                cell = values[column.parameter.name] = column.read(cell)
            except WorkbookError as refusal:
                faults.append(str(refusal))
            else:
                if isinstance(column.parameter, Date) and isinstance(cell, float):
                    cell = typed.serial_date(cell)
        cells.append(str(cell) if isinstance(cell, Clock) else cell)
    return values, cells, faults


def read_columns(
    listing: Listing, headings: Headings, *, fixed: Collection[str] = (), decimal_mark: str = "", date_order: str = ""
) -> list[Column]:
    """Also adds to the listing's remarks and warnings, and takes out a row of units below the headings.

    `fixed` are the inputs that were given apart from the list.
    """
    named, form = matching.match(listing, headings, fixed), headings.form
    columns: list[Column] = []
    for index, (heading, name) in enumerate(zip(listing.headings, (one.name for one in named), strict=True)):
        if name:
            columns.append(Column(index, name, form.parameter(name), form.needs_value(name), form.holds_clock(name)))
        elif heading or not listing.is_empty(index):
            title = heading.removesuffix(NOT_USED) or f"column {column_letters(index + 1)}"
            columns.append(Column(index, title + NOT_USED))
    numeric = [column for column in columns if column.is_numeric]
    units = _row_of_units(listing, numeric)
    for column in numeric:
        for unit in filter(None, (named[column.index].unit, units.get(column.index))):
            _take_unit(column, unit, listing)

    # The column's own numbers count first, then the others in the list, and last its delimiter.
    in_file = _decimal_mark(cell for column in numeric for cell in _texts(listing, column))
    in_file = in_file if in_file != ".," else _MARK_BY_DELIMITER.get(listing.delimiter, "")
    for column in numeric:
        own = _decimal_mark(_texts(listing, column))
        column.decimal_mark = decimal_mark or (in_file if own == ".," else own)
    for column in columns:
        if isinstance(column.parameter, Date):
            told = date_order or "".join(dict.fromkeys(re.findall("[dmy]", named[column.index].unit.lower())))
            column.date_orders = (told,) if told in typed.DATE_ORDERS else _date_orders(_texts(listing, column))
    return columns


def _clock(cell: Any) -> Clock | None:
    """Saved as CSV, a cell that shows 12:00 becomes that text."""
    if isinstance(cell, str) and (found := re.fullmatch(r" *([0-9]{1,4}):([0-5][0-9])(?::([0-5][0-9]))? *", cell)):
        return Clock((int(found[1]) * 3_600 + int(found[2]) * 60 + int(found[3] or 0)) / 86_400)
    return cell if isinstance(cell, Clock) else None


def _row_of_units(listing: Listing, numeric: list[Column]) -> dict[int, str]:
    first = listing.rows[0].cells
    cells = {column.index: first[column.index] for column in numeric if not is_blank(first[column.index])}
    words = all(isinstance(cell, str) and not re.search("[1-9]", cell.replace("m3", "")) for cell in cells.values())
    if not (words and any(is_unit(cell) and not re.match("#|n/a", cell.lower()) for cell in cells.values())):
        return {}
    del listing.rows[0]
    return {index: bare_unit(cell).strip("-") for index, cell in cells.items()}


def _take_unit(column: Column, unit: str, listing: Listing) -> None:
    """We convert nothing, so a unit must be the input's own."""
    parameter, heading = column.parameter, listing.headings[column.index]
    assert parameter is not None
    if unit.lower() in _PERCENT and parameter.unit == FRACTION:
        figures = [abs(_plain_figure(row.cells[column.index]) or 0) for row in listing.rows]
        column.in_percent, column.maybe_fractions = True, max(figures, default=0) < 1
    elif not parameter.help and parameter.unit != FRACTION:  # a user's own cell, of which we know only the name
        listing.remarks.append(
            f'The column "{heading}" is taken as it stands. Check that {parameter.name} is in {unit}.'
        )
    elif not (isinstance(parameter, Number) and parameter.is_in(unit)):
        own = (
            "a percentage"
            if parameter.unit == FRACTION
            else f"in {parameter.unit}"
            if parameter.unit
            else "a plain number"
        )
        raise WorkbookError(
            f'The column "{heading}" is in {unit}, but {parameter.name} is {own}. '
            "Convert the column, or correct its heading."
        )


def _plain_figure(cell: Any) -> float | None:
    """The number in a cell that does not itself say whether it is a percentage."""
    number = typed.read_number(cell) if isinstance(cell, str) else None
    if number and not number.suffix:
        return min(number.readings, key=abs)
    return cell if isinstance(cell, float) and not isinstance(cell, Percentage) else None


def _texts(listing: Listing, column: Column) -> set[str]:
    return {cell for row in listing.rows if not row.fault and isinstance(cell := row.cells[column.index], str)}


def _decimal_mark(texts: Iterable[str]) -> str:
    """The marks that suit all the numbers: both, one, or none if they disagree."""
    numbers = [number for text in texts if re.search("[.,]", text) and (number := typed.read_number(text))]
    return "".join(mark for mark in ".," if all(mark in number.decimal_marks for number in numbers))


def _date_orders(texts: Iterable[str]) -> tuple[str, ...]:
    readable = list(filter(None, map(typed.dates_by_order, texts)))
    suited = tuple(order for order in typed.DATE_ORDERS if all(order in dates for dates in readable))
    return suited or typed.DATE_ORDERS

"""Reads a list's columns. Where one cell could mean two things, the rest of the list may settle it."""

import datetime as dt
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from shipecon_udfs.internal import typed
from shipecon_udfs.internal.calls import Cell, error_in, is_blank, shown
from shipecon_udfs.internal.parameters import FRACTION, Choice, Date, Flag, Number, Parameter, Text
from shipecon_workbooks.batch.headings import Headings, bare_unit, is_unit
from shipecon_workbooks.batch.listing import Listing, Percentage
from shipecon_workbooks.calculation.calculator import Calculator
from shipecon_workbooks.calculation.inputs import read_input
from shipecon_workbooks.errors import WorkbookError
from shipecon_workbooks.xlsx.areas import column_letters

_PERCENT = ("%", "pct", "percent", "per cent")
_MARK_BY_DELIMITER = {",": ".", ";": ","}
_NOT_USED = " (not used)"


@dataclass
class Column:
    """A column of the list. One without a parameter matches no input, and is only copied."""

    index: int
    heading: str
    parameter: Parameter | None = None
    needs_value: bool = False
    in_percent: bool = False
    maybe_fractions: bool = False  # its heading says per cent, but no figure in it reaches 1
    decimal_mark: str = ""
    date_orders: tuple[str, ...] = typed.DATE_ORDERS

    @property
    def is_numeric(self) -> bool:
        return self.parameter is not None and not isinstance(self.parameter, Text | Choice | Flag | Date)

    def read(self, cell: Any) -> Cell:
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
        elif self.is_numeric:
            cell = self._number(name, cell)
        elif isinstance(cell, dt.datetime) and not isinstance(self.parameter, Date):
            cell = typed.date_text(cell)
        return read_input(self.parameter, cell)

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


def read_columns(
    listing: Listing, headings: Headings, calculator: Calculator, *, decimal_mark: str = "", date_order: str = ""
) -> list[Column]:
    """Also adds to the listing's remarks, and takes out a row of units below the headings."""
    named = [headings.read(heading) for heading in listing.headings]
    if not any(name for name, _ in named):
        raise WorkbookError(
            f"No heading in the list names an input. Its first row has {shown(', '.join(listing.headings))}; "
            f"`shipecon calc {calculator.document.label} --inputs` lists the names."
        )
    columns: list[Column] = []
    for index, (heading, (name, _)) in enumerate(zip(listing.headings, named, strict=True)):
        if twin := next((one for one in columns if one.parameter and one.parameter.name == name), None):
            both = f'"{listing.headings[twin.index]}" and "{heading}"'
            raise WorkbookError(f"The columns {both} both give {name}. Remove or rename one.")
        if name:
            columns.append(Column(index, name, calculator.parameter(name), calculator.takes_blank_for_zero(name)))
        elif heading or not all(is_blank(row.cells[index]) for row in listing.rows):
            columns.append(_unused(index, heading, listing, headings, calculator))
    numeric = [column for column in columns if column.is_numeric]
    units = _row_of_units(listing, numeric)
    for column in numeric:
        for unit in filter(None, (named[column.index][1], units.get(column.index))):
            _take_unit(column, unit, listing)

    # The column's own numbers count first, then the others in the list, and last its delimiter.
    in_file = _decimal_mark(cell for column in numeric for cell in _texts(listing, column))
    in_file = in_file if in_file != ".," else _MARK_BY_DELIMITER.get(listing.delimiter, "")
    for column in numeric:
        own = _decimal_mark(_texts(listing, column))
        column.decimal_mark = decimal_mark or (in_file if own == ".," else own)
    for column in columns:
        if isinstance(column.parameter, Date):
            told = date_order or "".join(dict.fromkeys(re.findall("[dmy]", named[column.index][1].lower())))
            column.date_orders = (told,) if told in typed.DATE_ORDERS else _date_orders(_texts(listing, column))
    return columns


def _unused(index: int, heading: str, listing: Listing, headings: Headings, calculator: Calculator) -> Column:
    heading = heading.removesuffix(_NOT_USED)
    near = typed.nearest(heading, calculator.input_areas) if heading else ""
    what = "is a result, not an input" if headings.is_result(heading) else "matches no input"
    hint = f" Did you mean {near}?" if near and not headings.is_result(heading) else ""
    title = f'"{heading}"' if heading else f"{column_letters(index + 1)}, which has no heading,"
    listing.remarks.append(f"The column {title} {what}, so it is copied but not used.{hint}")
    return Column(index, (heading or f"column {column_letters(index + 1)}") + _NOT_USED)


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

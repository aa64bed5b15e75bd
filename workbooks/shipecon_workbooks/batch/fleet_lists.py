"""Reads a desk's own list of ships or of cargoes into the columns of the fleet workbook."""

import datetime as dt
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from shipecon_udfs.internal import fleet as declared
from shipecon_udfs.internal import typed
from shipecon_udfs.internal.calls import Cell, CellError, Refusal, is_blank
from shipecon_udfs.internal.parameters import FRACTION, Parameter
from shipecon_workbooks.batch import desk_words
from shipecon_workbooks.batch.columns import Column, read_columns, read_row
from shipecon_workbooks.batch.form import Form
from shipecon_workbooks.batch.headings import NOT_USED, Headings
from shipecon_workbooks.batch.listing import Listing, Percentage, Row, read_listing

_COMMISSIONS = ("address_commission", "brokerage")  # which a list may give apart
# What the desk's words for the voyage estimate's inputs mean in each list.
_SAME_AS = {
    "ships": {"ship_name": "name"},
    "cargoes": {"cargo_name": "commodity"},
}
# In a list of open ships, or of cargoes, these have one meaning.
_SURE = {
    "ships": {
        "open_date": "etd, date, dates, open dates, sailing date, etr",
        "summer_draft": "draft, draught",
        "hire": "rate",
    },
    "cargoes": {
        "name": "cargo name, order, ref, reference",
        "commission": "comm, comms, commissions, total comm, ttl comm, total commission",
        "laycan": "lay/can, l/c",
        "port_costs": "da, das, pda, port cost, port charges",
        "max_draft": "draft, draught",
        "demurrage_rate": "dem, demurrage",
    },
}


@dataclass(frozen=True)
class FleetList:
    rows: list[dict[str, Cell]]  # by column. One that could not be read says why in leave_out
    numbers: list[int]  # of those rows in the user's file
    remarks: list[str]


def read_list(
    path: Path, which: str, *, sheet: str | None, encoding: str | None, decimal_mark: str, date_order: str
) -> FleetList:
    """`which` is "ships" or "cargoes"."""
    headings = Headings(_form(which))
    listing = read_listing(path, headings.score, encoding=encoding, sheet=sheet)
    _settle_headings(listing, which)
    columns = read_columns(listing, headings, decimal_mark=decimal_mark, date_order=date_order)
    for column in columns:
        _take_as_per_cent(column, listing)
    rows = [_row(row, columns, date_order) for row in listing.rows]
    given = [column.heading for column in columns if column.heading in _COMMISSIONS]
    if len(given) == 1:
        listing.warnings.append(f"{given[0]} is taken as the whole commission. Add a column for the rest.")
    remarks = [f"{path.name}: {remark}" for remark in (*listing.remarks, *listing.warnings)]
    return FleetList(rows, [row.number for row in listing.rows], remarks)


def columns_of(which: str) -> dict[str, Parameter]:
    """None is required here, since the workbook says what a row lacks."""
    kind = declared.SHIPS if which == "ships" else declared.CARGOES
    return {one.name: one.but(default=None) for one in kind.columns}


def _form(which: str) -> Form:
    inputs = columns_of(which)
    if which == "cargoes":
        inputs |= {name: inputs["commission"].but(name=name) for name in _COMMISSIONS}
    labels = {
        word: name
        for word, meaning in desk_words.DESK_WORDS.items()
        for theirs, name in _SAME_AS[which].items()
        if meaning.sure and theirs in meaning.inputs
    }
    labels |= {word: name for name, words in _SURE[which].items() for word in words.split(", ")}
    listed = f'Head the columns as on the {which.title()} sheet of fleet.xlsx, such as "{list(inputs)[4]}".'
    return Form(inputs, inputs.__getitem__, labels=labels, where_listed=listed)


def _settle_headings(listing: Listing, which: str) -> None:
    """A few words mean one thing or another, and what stands under them tells which."""
    keys = list(map(desk_words.key, listing.headings))
    for at, word in enumerate(keys):
        cells = [row.cells[at] for row in listing.rows if not row.fault and not is_blank(row.cells[at])]
        figures = 2 * sum(map(_is_figure, cells)) > len(cells)
        if which == "ships" and word in ("open", "position"):
            meant = "open_date" if figures else "open_port"
        elif which == "ships" and word in ("class", "type", "size", "vesseltype", "vesselclass") and cells:
            meant = "deadweight" if figures else "standard_ship" if all(map(_is_standard_ship, cells)) else ""
        elif which == "cargoes" and word == "comm" and cells and not figures:
            meant = "commodity"
        elif which == "cargoes" and word == "cargo":
            meant = "quantity" if figures else "commodity" if "name" in keys else "name"
        else:
            continue
        if meant and desk_words.key(meant) not in keys:
            listing.remarks.append(f'The column "{listing.headings[at]}" is read as {meant}, going by what it holds.')
            listing.headings[at] = meant


def _is_figure(cell: Any) -> bool:
    """A number or a date."""
    return not isinstance(cell, str) or bool(re.match(r"\s*[0-9]", cell) or typed.read_dates(cell))


def _is_standard_ship(cell: Any) -> bool:
    with suppress(Refusal):
        return bool(columns_of("ships")["standard_ship"].convert(cell))
    return False


def _take_as_per_cent(column: Column, listing: Listing) -> None:
    """No commission or tolerance reaches 100%, so a column of figures such as 3.75 can only be in per cent."""
    if column.parameter is None or column.parameter.unit != FRACTION or column.in_percent:
        return
    figures = []
    for cell in (row.cells[column.index] for row in listing.rows if not row.fault):
        if isinstance(cell, str) and (number := typed.read_number(cell)) and not number.suffix:
            figures.append(min(number.readings))
        elif isinstance(cell, float) and not isinstance(cell, Percentage):
            figures.append(cell)
    if any(figures) and all(figure >= 1 for figure in figures if figure):
        column.in_percent = True
        listing.remarks.append(f"The figures for {column.heading} are read as percentages.")


def _row(row: Row, columns: Sequence[Column], date_order: str) -> dict[str, Cell]:
    places = {column.heading: column.index for column in columns if column.parameter}
    apart = declared.written_out({name: row.cells[at] for name, at in places.items() if not is_blank(row.cells[at])})
    for name, at in places.items():
        row.cells[at] = apart.get(name)
    if isinstance(opens := apart.get("open_date"), str) and declared.is_loose(opens):
        row.cells[places["open_date"]] = None  # its year comes from both lists, so the workbook reads it
    values, _, faults = read_row(columns, row)
    # What could not be read stays as it was typed, for the user to mend in the workbook.
    cells = {name: _as_typed(cell) for name, cell in apart.items()}
    cells |= {name: value for name, value in values.items() if value is not None}
    if isinstance(tolerance := cells.get("tolerance"), str) and not faults:  # it came with the quantity
        with suppress(Refusal):
            cells["tolerance"] = columns_of("cargoes")["tolerance"].convert(tolerance)
    parts = [cells.pop(name) for name in _COMMISSIONS if name in cells]
    if parts and not faults:
        cells.setdefault("commission", sum(part for part in parts if isinstance(part, float)))
    if date_order and isinstance(laycan := cells.get("laycan"), str) and not {"laydays", "cancelling"} & cells.keys():
        with suppress(Refusal):
            dates = declared.read_laycan(laycan, None, [date_order])
            cells |= dict(zip(("laycan", "laydays", "cancelling"), (None, *map(typed.date_serial, dates)), strict=True))
    copied = [
        f"{column.heading.removesuffix(NOT_USED)}: {_as_typed(cell, text=True)}"
        for column in columns
        if column.parameter is None and not is_blank(cell := row.cells[column.index])
    ]
    cells["remarks"] = "; ".join(filter(None, (str(cells.get("remarks", "")), *copied))) or None
    if faults:
        cells["leave_out"] = " ".join(faults)
    return cells


def _as_typed(cell: Any, *, text: bool = False) -> Cell:
    if isinstance(cell, dt.datetime):
        return typed.date_text(cell)
    if isinstance(cell, CellError):
        return cell.code
    if isinstance(cell, float):
        return f"{cell:.15g}" if text else float(cell)
    return str(cell)

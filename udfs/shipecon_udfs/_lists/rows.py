"""Reads a list's rows. A row's faults are all found, and they spoil no other row."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from shipecon.internal.common import Finding, Findings, collecting, warn
from shipecon.internal.dates import day_text
from shipecon_udfs._cells import VALUE, CellError, Refusal, is_blank, pass_on_error
from shipecon_udfs._lists.columns import Column
from shipecon_udfs._lists.form import ListForm
from shipecon_udfs._lists.listing import Row
from shipecon_udfs._reading.dates import DateHints
from shipecon_udfs._shorthand import Shorthand, day_in, takes_shorthand

_Work = Callable[[str, Any], Any]  # of an input's name and what it is given


@dataclass
class ReadRow:
    cells: dict[str, Any] = field(default_factory=dict)  # as typed, with what the list has settled written in
    values: dict[str, Any] = field(default_factory=dict)  # by input, shorthand written out. A blank is None
    faults: dict[str, CellError] = field(default_factory=dict)  # by input
    said: dict[str, list[Finding]] = field(default_factory=dict)  # by input
    source: dict[str, str] = field(default_factory=dict)  # the column that a part of shorthand came from

    def sentences(self, *, notes: bool) -> list[str]:
        return [found.first() for findings in self.said.values() for found in findings if found.is_note == notes]


class RowReader:
    def __init__(self, form: ListForm, columns: Sequence[Column], hints: DateHints) -> None:
        self.form, self.hints, self._shorthand = form, hints, Shorthand(form.inputs, hints, form.ends)
        self._columns = {column.heading: column for column in columns if column.parameter}
        self._in_shorthand = [
            name
            for name, column in self._columns.items()
            if (takes_shorthand(form.inputs[name]) if form.ours else column.is_dated)
        ]
        self._may_be_blank = {
            name for name in self._columns if not (form.inputs[name].required or form.needs_value(name))
        }
        self._read_before: dict[tuple[_Work, str, str], tuple[Any, list[Finding]]] = {}  # a list repeats itself

    def read(self, row: Row) -> ReadRow:
        read = ReadRow()
        if row.fault:
            read.faults[""] = CellError(VALUE, row.fault)
            return read
        with collecting(carry_on=False) as findings:
            step = partial(self._step, read, findings)
            for name, column in self._columns.items():
                cell = row.cells[column.index]
                read.cells[name] = cell if is_blank(cell) else step(self._settle, name, cell)
            cells = dict(read.cells)
            for name in self._in_shorthand:
                if self._shorthand.may_hold(name, cells[name]) and name not in read.source:
                    parts = step(self._shorthand.parts, name, cells) or {}
                    cells |= parts
                    read.source |= {part: name for part in parts if part != name}
            values = {
                name: None if cell is None and name in self._may_be_blank else step(self._convert, name, cell)
                for name, cell in cells.items()
                if name not in read.faults
            }
        read.values = {name: value for name, value in values.items() if name not in read.faults}
        return read

    def _step(self, read: ReadRow, findings: Findings, work: _Work, name: str, given: Any) -> Any:
        """Notes in `read` what the work says. Gives None if it is refused."""
        is_text = type(given) is str
        if not (outcome := self._read_before.get((work, name, given)) if is_text else None):
            try:
                found = work(name, given)
            except Refusal as refusal:
                found = refusal
            outcome, findings.warnings = (found, findings.warnings), []
            if is_text:
                self._read_before[work, name, given] = outcome
        found, said = outcome
        if said:
            read.said[name] = read.said.get(name, []) + said
        if isinstance(found, Refusal):
            read.faults[name] = found.error
            return None
        return found

    def _settle(self, name: str, cell: Any) -> Any:
        pass_on_error(cell, name)
        column = self._columns[name]
        day = day_in(self.form.inputs[name], cell) if column.may_be_swapped and not isinstance(cell, str) else None
        if day and day.day != day.month:
            warn(
                f"{name} is the date {day_text(day)}, but other dates in the list are text. The spreadsheet "
                f"may have swapped the day and month of {day_text(day.replace(month=day.day, day=day.month))}. "
                "Write the dates with the month's name."
            )
        return column.settled(cell, self.hints)

    def _convert(self, name: str, cell: Any) -> Any:
        parameter = self.form.inputs[name]
        if not is_blank(cell):
            return parameter.convert(cell)
        if self.form.needs_value(name):
            raise Refusal(VALUE, f"{name} is blank. Give a number, or 0 if that is meant.")
        parameter.when_blank()
        return None

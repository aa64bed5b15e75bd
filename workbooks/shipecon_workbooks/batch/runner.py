"""Calculates each row of a list."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from shipecon_udfs.internal import typed
from shipecon_udfs.internal.calls import NOTHING_TO_SAY, Cell, CellError
from shipecon_udfs.internal.parameters import Date
from shipecon_workbooks.batch.columns import Column
from shipecon_workbooks.batch.listing import Row
from shipecon_workbooks.calculation.calculator import Calculator
from shipecon_workbooks.errors import WorkbookError

_CHECKS = "checks"  # a template's own verdict
_MOST_SENTENCES = 5


@dataclass(frozen=True)
class Line:
    """A row with its results."""

    number: int
    inputs: list[Any]
    message: str
    results: list[Any]
    failed: bool

    @property
    def cells(self) -> list[Any]:
        return [*self.inputs, self.message, *self.results]


class Runner:
    def __init__(self, calculator: Calculator, columns: list[Column], results: Sequence[str] = ()) -> None:
        self._calculator, self._columns = calculator, columns
        self._single = {name: area for name, area in calculator.result_areas.items() if area.size == 1}
        if not self._single:
            raise WorkbookError(f"{calculator.document.label} has no named result. Give the cell a defined name.")
        self._results = list(dict.fromkeys(map(self._result_name, results))) or list(self._single)

    def _result_name(self, wanted: str) -> str:
        for name in self._single:
            if typed.key(name) == typed.key(wanted):
                return name
        raise WorkbookError(f'There is no single result "{wanted}". {typed.suggestion(wanted, self._single)}')

    @property
    def headings(self) -> list[str]:
        return [*(column.heading for column in self._columns), "message", *self._results]

    @property
    def formats(self) -> list[str]:
        """The workbook's own number format for each heading."""
        areas = self._calculator.input_areas | self._single
        return [self._calculator.document.full_format(areas[name]) if name in areas else "" for name in self.headings]

    def run(self, row: Row) -> Line:
        """A row sets the input of every column or of none, so nothing is left over from the row before."""
        inputs, faults = [], [row.fault] if row.fault else []
        values: dict[str, Cell] = {}
        for column in self._columns:
            cell = row.cells[column.index]
            if column.parameter and not row.fault:
                try:
                    cell = values[column.parameter.name] = column.read(cell)
                except WorkbookError as refusal:
                    faults.append(str(refusal))
                else:
                    if isinstance(column.parameter, Date) and isinstance(cell, float):
                        cell = typed.serial_date(cell)
            inputs.append(cell)
        if faults:
            return Line(row.number, inputs, " ".join(faults), [None] * len(self._results), failed=True)
        for name, value in values.items():
            self._calculator.put(name, value)
        failures = self._calculator.failures()
        results = [self._calculator.shown(self._single[name]) for name in self._results]
        errors = [name for name, value in zip(self._results, results, strict=True) if isinstance(value, CellError)]
        sentences = [*failures, *self._verdict(bool(errors))] or [f"{name} is an error." for name in errors]
        message = " ".join(sentences[:_MOST_SENTENCES]) or NOTHING_TO_SAY
        return Line(row.number, inputs, message, results, failed=bool(failures or errors or self._calculator.waits()))

    def _verdict(self, has_errors: bool) -> list[str]:
        """A template's checks leave out what its charts' far ends draw from our functions."""
        checks = self._calculator.value(self._single[_CHECKS]) if _CHECKS in self._single else None
        if not isinstance(checks, str) or (checks == NOTHING_TO_SAY and has_errors):
            return self._calculator.engine.sentences
        return [] if checks == NOTHING_TO_SAY else [checks]

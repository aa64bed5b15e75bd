"""Calculates each row of a list."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from shipecon_udfs.internal import typed
from shipecon_udfs.internal.calls import NOTHING_TO_SAY, Cell, CellError
from shipecon_udfs.internal.parameters import Date, Text
from shipecon_workbooks.batch import result_order
from shipecon_workbooks.batch.columns import Column, read_row
from shipecon_workbooks.batch.form import Form
from shipecon_workbooks.batch.listing import Listing, Row
from shipecon_workbooks.calculation.calculator import Calculator
from shipecon_workbooks.calculation.shortcut.rerun import Answer, Rerun
from shipecon_workbooks.errors import WorkbookError
from shipecon_workbooks.xlsx import identity

_CHECKS = "checks"  # a template's own verdict
_MOST_SENTENCES = 5
_MOST_LABELS = 4  # that say in the summary which row is which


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


def form_of(calculator: Calculator) -> Form:
    areas = calculator.input_areas
    return Form(
        areas,
        calculator.parameter,
        calculator.result_areas,
        calculator.labels,
        ours=bool(calculator.template_name),
        value=lambda name: calculator.cells(areas[name])[0],
        needs_value=calculator.takes_blank_for_zero,
        holds_clock=lambda name: calculator.document.is_clock(areas[name]),
        where_listed=f"`shipecon calc {calculator.document.label} --inputs` lists the names.",
    )


class Runner:
    def __init__(
        self, calculator: Calculator, listing: Listing, columns: list[Column], results: Sequence[str] = ()
    ) -> None:
        self._calculator, self._listing, self._columns = calculator, listing, columns
        self._single = {name: area for name, area in calculator.result_areas.items() if area.size == 1}
        if not self._single:
            raise WorkbookError(f"{calculator.document.label} has no named result. Give the cell a defined name.")
        template = calculator.template_name
        picked = list(dict.fromkeys(map(self._result_name, results)))
        self._results = picked or result_order.in_order(template, self._single)
        self._headlines = [] if picked else result_order.headlines(template, self._single)
        self._inputs = [column.parameter.name for column in columns if column.parameter]
        self._wanted = {name: self._single[name] for name in (*self._results, _CHECKS) if name in self._single}
        if identity.WAITING in calculator.document.names:
            self._wanted[identity.WAITING] = calculator.document.names[identity.WAITING]
        self._only_labels = all(isinstance(column.parameter, Text | Date | None) for column in columns)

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

    @property
    def summary(self) -> list[int]:
        """The columns that a person wants first: which row it is, the headline results and the message."""
        labels = [at for at, column in enumerate(self._columns) if isinstance(column.parameter, Text)]
        message = len(self._columns)
        results = [message + 1 + self._results.index(name) for name in self._headlines]
        return [*sorted({0, *labels})[:_MOST_LABELS], *results, message] if results else []

    def run(self) -> Iterator[Line]:
        wanted, rows = list(self._wanted.values()), self._listing.rows
        own_figures = self._own_figures()
        rerun = Rerun(self._calculator, self._inputs, wanted, len(rows), listen=_CHECKS not in self._single)
        return (self._line(row, rerun, own_figures) for row in rows)

    def _own_figures(self) -> dict[str, float]:
        """The workbook's results before any row, if the list may well leave them as they are."""
        results = self._calculator.results() if self._only_labels else {}
        return {name: value for name in self._results if isinstance(value := results.get(name), float)}

    def _line(self, row: Row, rerun: Rerun, own_figures: dict[str, float]) -> Line:
        """A row sets the input of every column or of none, so nothing is left over from the row before."""
        values, inputs, faults = read_row(self._columns, row)
        if faults:
            return Line(row.number, inputs, " ".join(faults), [None] * len(self._results), failed=True)
        answer = rerun.run(values)
        cells = dict(zip(self._wanted, answer.cells, strict=True))
        results = [self._calculator.document.shown(self._single[name], cells[name]) for name in self._results]
        errors = [name for name in self._results if isinstance(cells[name], CellError)]
        sentences = [*answer.failures, *_verdict(cells.get(_CHECKS), answer, bool(errors))]
        sentences = (sentences or [f"{name} is an error." for name in errors])[:_MOST_SENTENCES]
        if own_figures and all(_is_same(cells[name], figure) for name, figure in own_figures.items()):
            read, book = " and ".join(self._inputs), self._calculator.document.label
            sentences.insert(0, f"Only {read} came from the list, so these are the results that {book} had already.")
        message = " ".join([*sentences, *self._listing.warnings]) or NOTHING_TO_SAY
        return Line(
            row.number, inputs, message, results, bool(answer.failures or errors or cells.get(identity.WAITING))
        )


def _is_same(cell: Cell, figure: float) -> bool:
    return isinstance(cell, float) and math.isclose(cell, figure, rel_tol=1e-12, abs_tol=1e-9)


def _verdict(checks: Cell, answer: Answer, has_errors: bool) -> list[str]:
    """A template's checks leave out what its charts' far ends draw from our functions."""
    if not isinstance(checks, str) or (checks == NOTHING_TO_SAY and has_errors):
        return answer.sentences()
    return [] if checks == NOTHING_TO_SAY else [checks]

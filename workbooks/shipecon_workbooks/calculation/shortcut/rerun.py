"""Calculates for one set of inputs after another, by a program where one can be trusted and else by the engine."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from graphlib import CycleError
from typing import Any

from shipecon_udfs.internal.calls import Cell
from shipecon_workbooks.calculation.calculator import Calculator
from shipecon_workbooks.calculation.shortcut.asking import TooHard
from shipecon_workbooks.calculation.shortcut.code import kind_of
from shipecon_workbooks.calculation.shortcut.program import Program, Where
from shipecon_workbooks.xlsx.areas import Area

WORTH_A_PROGRAM = 20  # rows still to run: making one takes about as long as the engine does for these
WORTH_A_QUICKER_ONE = 200
ROWS_TO_LEARN_FROM = 30  # at first. It doubles each time, as it takes more rows to show what a varied list keeps steady


@dataclass(frozen=True)
class Answer:
    cells: list[Cell]
    failures: list[str]
    sentences: Callable[[], list[str]]  # to be called before the next row, and only if needed: it may take a while


class Rerun:
    """Every row gives the same inputs. `listen` is for a caller who will want the sentences of most rows.

    The first program serves any row. Most cells that a list could move stay the same in row after row: the legs that
    no voyage has, the checks that all pass. Once that shows, a quicker program takes them as given.
    """

    def __init__(
        self, calculator: Calculator, inputs: Sequence[str], wanted: Sequence[Area], rows: int, *, listen: bool
    ) -> None:
        self._calculator, self._inputs, self._wanted, self._listen = calculator, inputs, wanted, listen
        self._rows_left = rows
        self._general: Program | None = None
        self._quicker: Program | None = None
        self._steady: dict[Where, Any] | None = None  # the same in every row that the general program has run
        self._kinds: dict[Where, type | None] = {}  # and of the same kind
        self._rows_learnt, self._rows_to_learn = 0, ROWS_TO_LEARN_FROM
        self._may_write = not calculator.document.day_offset  # programs count dates from 1900

    def run(self, values: Mapping[str, Cell]) -> Answer:
        self._rows_left -= 1
        stored = [self._calculator.as_stored(name, values[name]) for name in self._inputs]
        for program in (self._quicker, self._general):
            if program and (cells := program.run(stored)) is not None:
                if program is self._general and self._rows_left >= WORTH_A_QUICKER_ONE:
                    self._learn(program, stored, cells)
                return Answer(cells, [], partial(self._sentences, program, values))
        engine, failures = self._calculator.engine, self._by_engine(values)
        cells = [engine.get(area.sheet, area.first) for area in self._wanted]
        if self._may_write and not failures and self._rows_left >= WORTH_A_PROGRAM:
            self._may_write = False
            inputs = [self._calculator.input_areas[name] for name in self._inputs]
            self._general = _checked(partial(Program, engine, inputs, self._wanted, listen=self._listen), stored, cells)
        return Answer(cells, failures, lambda: engine.sentences)

    def _by_engine(self, values: Mapping[str, Cell]) -> list[str]:
        for name in self._inputs:
            self._calculator.put(name, values[name])
        return self._calculator.failures()

    def _sentences(self, program: Program, values: Mapping[str, Cell]) -> list[str]:
        sentences = program.sentences
        if sentences is None:
            self._by_engine(values)
            return self._calculator.engine.sentences
        return sentences

    def _learn(self, general: Program, stored: Sequence[Cell], cells: Sequence[Cell]) -> None:
        now = general.cells()
        before = now if self._steady is None else self._steady
        self._steady = {at: value for at, value in before.items() if now[at] == value and type(now[at]) is type(value)}
        for at in now.keys() - self._steady.keys() if self._kinds else now:  # a steady cell has kept its kind
            kind = kind_of(now[at])
            self._kinds[at] = kind if self._kinds.get(at, kind) is kind else None
        self._rows_learnt += 1
        if self._rows_learnt >= self._rows_to_learn:
            self._rows_learnt, self._rows_to_learn = 0, 2 * self._rows_to_learn
            self._quicker = _checked(partial(general.assuming, self._steady, self._kinds), stored, cells)


def _checked(write: Callable[[], Program], stored: Sequence[Cell], expected: Sequence[Cell]) -> Program | None:
    try:
        program = write()
    except (TooHard, CycleError, RecursionError):  # a reference that moves, a circle, or a formula too deep for Python
        return None
    return program if program.gives(stored, expected) else None

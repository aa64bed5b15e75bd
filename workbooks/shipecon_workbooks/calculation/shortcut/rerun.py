"""Calculates for one set of inputs after another, by a program where one can be trusted and else by the engine."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from shipecon_udfs.internal.calls import Cell
from shipecon_workbooks.calculation.calculator import Calculator
from shipecon_workbooks.calculation.shortcut.program import Program
from shipecon_workbooks.xlsx.areas import Area

WORTH_A_PROGRAM = 20  # rows still to run: making one takes about as long as the engine does for these
_MOST_PROGRAMS = 3


@dataclass(frozen=True)
class Answer:
    cells: list[Cell]
    failures: list[str]
    sentences: Callable[[], list[str]]  # to be called before the next row, and only if needed: it may take a while


class Rerun:
    """Every row gives the same inputs. `listen` is for a caller who will want the sentences of most rows."""

    def __init__(
        self, calculator: Calculator, inputs: Sequence[str], wanted: Sequence[Area], rows: int, *, listen: bool
    ) -> None:
        self._calculator, self._inputs, self._wanted, self._listen = calculator, inputs, wanted, listen
        self._rows_left = rows
        self.programs: list[Program] = []
        self._may_write = not calculator.document.day_offset  # programs count dates from 1900

    def run(self, values: Mapping[str, Cell]) -> Answer:
        self._rows_left -= 1
        stored = [self._calculator.as_stored(name, values[name]) for name in self._inputs]
        for program in self.programs:
            if (cells := program.run(stored)) is not None:
                return Answer(cells, [], partial(self._sentences, program, values))
        engine, failures = self._calculator.engine, self._by_engine(values)
        if self._may_write and not failures and self._rows_left >= WORTH_A_PROGRAM:
            self._write_program(stored)
        return Answer([engine.get(one.sheet, one.first) for one in self._wanted], failures, lambda: engine.sentences)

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

    def _write_program(self, stored: Sequence[Cell]) -> None:
        """Each but the last assumes that the switches stay as they are in the row that it is made from."""
        engine, inputs = self._calculator.engine, [self._calculator.input_areas[name] for name in self._inputs]
        assume, self._may_write = len(self.programs) < _MOST_PROGRAMS - 1, False
        try:
            program = Program(engine, inputs, self._wanted, assume=assume, listen=self._listen)
        except Exception:  # a circle, a reference that moves, a formula too deep for Python: the engine has them all
            return
        if program.agrees(engine, stored):
            self.programs.append(program)
            self._may_write = program.assumes

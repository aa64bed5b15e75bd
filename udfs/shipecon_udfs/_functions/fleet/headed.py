"""A list with a heading row and its columns in any order, in which a bad row spoils only itself."""

import difflib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from shipecon.internal.common import ShipEconError, collecting
from shipecon_udfs import _typed as typed
from shipecon_udfs._cells import NA, NUM, VALUE, CellError, Grid, Refusal, is_blank, pass_on_error, shown
from shipecon_udfs._faults import error_from
from shipecon_udfs._parameters import Parameter
from shipecon_udfs._ranges import Table, read_value

_SLIP = 0.8  # a heading this like a column that is missing is taken for its misspelling


@dataclass
class Row:
    """One that is not blank."""

    place: int  # under the headings, from 0
    cells: dict[str, Any]  # as typed, without the blanks
    name: str = ""
    values: dict[str, Any] = field(default_factory=dict)
    doubts: list[str] = field(default_factory=list)
    fault: CellError | None = None
    resting: bool = False  # the user has left it out, so nothing is wrong
    index: int = -1  # among the rows that are used

    @contextmanager
    def listening(self) -> Iterator[None]:
        """What goes wrong inside is this row's alone."""
        with collecting(carry_on=False) as findings:
            try:
                yield
            except (Refusal, ShipEconError) as fault:
                self.fault = self.fault or error_from(fault)
        self.doubts += [finding.first() for finding in findings.warnings]

    def read(self, columns: tuple[Parameter, ...]) -> None:
        for column in columns:
            if column.required or column.name in self.cells:
                self.values[column.name] = read_value(column, self.cells.get(column.name))

    @property
    def message(self) -> str:
        return self.fault.message if self.fault else " ".join(self.doubts)


@dataclass(frozen=True)
class Listed:
    rows: list[Row]
    height: int  # with the blank rows, whose places a result keeps
    unused: list[str]  # headings


@dataclass(frozen=True)
class Headed(Table):
    """Its cells are left unread, so that the model can say first how the workbook counts its dates."""

    def wanted(self) -> str:
        needed = ", ".join(column.name for column in self.columns if column.required)
        return f"a row of headings, with {needed} among them, and the list below it"

    def convert_range(self, grid: Grid) -> Any:
        if grid.height - 1 > self.longest:
            raise Refusal(NUM, f"{self.name} has {grid.height - 1:,} rows. Select at most {self.longest:,}.")
        headings, *lines = grid.rows()
        names, unused = self._columns(headings)
        unused += [
            f"column {at + 1}, which has no heading"
            for at, heading in enumerate(headings)
            if is_blank(heading) and not all(is_blank(line[at]) for line in lines)
        ]
        cells = ({name: line[at] for name, at in names.items() if not is_blank(line[at])} for line in lines)
        rows = [Row(place, given) for place, given in enumerate(cells) if given]
        if not rows:
            raise Refusal(VALUE, f"{self.name} has no rows below its headings. Give {self.wanted()}.")
        return Listed(rows, len(lines), unused)

    def _columns(self, headings: Any) -> tuple[dict[str, int], list[str]]:
        known, names, unused = {typed.key(one.name): one.name for one in self.columns}, {}, []
        for at, heading in enumerate(headings):
            pass_on_error(heading, f"A heading of {self.name}")
            name = known.get(typed.key(heading)) if isinstance(heading, str) else None
            if name in names:
                raise Refusal(VALUE, f"{self.name} has two columns headed {name}. Remove one.")
            if name:
                names[name] = at
            elif not is_blank(heading):
                unused.append(heading)
        missing = [key for key, name in known.items() if name not in names]
        for heading in (one for one in unused if isinstance(one, str)):
            if near := difflib.get_close_matches(typed.key(heading[:80]), missing, n=1, cutoff=_SLIP):
                raise Refusal(NA, f"{shown(heading)} is not a column of {self.name}. Did you mean {known[near[0]]}?")
        for column in self.columns:
            if column.required and column.name not in names:
                raise Refusal(VALUE, f"{self.name} has no column headed {column.name}. Give {self.wanted()}.")
        return names, list(map(shown, unused))

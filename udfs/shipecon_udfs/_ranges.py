"""Arguments that take a whole range as one value."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from shipecon_udfs._cells import NA, NUM, VALUE, Faults, Grid, Refusal, is_blank, pass_on_error, shown
from shipecon_udfs._parameters import Choice, Number, Parameter
from shipecon_udfs._reading.text import key, suggestion
from shipecon_udfs._shorthand import Shorthand


def read_value(parameter: Parameter, cell: Any) -> Any:
    """Read one cell of a range, with its warning if it is unusual."""
    value = parameter.read_cell(cell)
    if isinstance(parameter, Number):
        parameter.warn_if_unusual(value)
    return value


@dataclass(frozen=True)
class Whole(Parameter):
    """Any value or range, handed on unread."""

    def lifts_over(self, grid: Grid) -> bool:
        return False

    def read(self, grid: Grid) -> Any:
        if len(grid.cells) == 1:
            pass_on_error(grid.cells[0], self.name)
        return self.when_blank() if grid.is_blank() else self.convert_range(grid)

    def convert_range(self, grid: Grid) -> Any:
        return grid.rows()


@dataclass(frozen=True)
class Pairs(Whole):
    """Rows of name and value, read into a dict of the values that are given."""

    fields: tuple[Parameter, ...]

    @cached_property
    def _by_name(self) -> dict[str, Parameter]:
        return {spelt: field for field in self.fields for spelt in (field.name, key(field.name))}

    def wanted(self) -> str:
        return f'two columns of name and value, such as {{"{self.fields[0].name}", ...}}'

    def convert_range(self, grid: Grid) -> dict[str, Any]:
        faults, values = Faults(), {}
        for name, cell in self.cells(grid).items():
            with faults.noting():
                values[name] = read_value(self._by_name[name], cell)
        faults.raise_all()
        return values

    def cells(self, grid: Grid) -> dict[str, Any]:
        """Those that are not blank, as they are typed."""
        if grid.width != 2:
            raise Refusal(
                VALUE,
                f"{self.name} is {grid.width} column{'s' * (grid.width > 1)} wide. Give {self.wanted()}.",
            )
        seen, values = set(), {}
        for name, cell in grid.rows():
            pass_on_error(name, f"A name in {self.name}")
            if is_blank(name):
                if is_blank(cell):
                    continue
                raise Refusal(VALUE, f"{self.name} has the value {shown(cell)} with no name to its left.")
            field = self._by_name.get(str(name)) or self._by_name.get(key(str(name)))
            if field is None:
                nearest = suggestion(str(name), (field.name for field in self.fields))
                raise Refusal(NA, f"{shown(name)} is not a name that {self.name} knows. {nearest}")
            if field.name in seen:
                raise Refusal(VALUE, f"{self.name} names {field.name} twice. Remove one of the rows.")
            seen.add(field.name)
            if not is_blank(cell):
                values[field.name] = cell
        return values


BASIS = "basis"


@dataclass(frozen=True)
class Basis(Number):
    """The year whose figures stand for the settings that are not given: `low` or `high`."""

    def allows(self, value: Any) -> Any:
        return (value == self.low) | (value == self.high)

    def wanted(self) -> str:
        return f"{self.low:g} or {self.high:g}"

    def _meant(self, value: float) -> str:
        return ""


@dataclass(frozen=True)
class SettingsOrYear(Pairs):
    """The settings of a function that has a basis, for which its year alone may stand."""

    def wanted(self) -> str:
        return f"{super().wanted()}, or the year of a basis alone"

    def cells(self, grid: Grid) -> dict[str, Any]:
        match grid.cells:
            case [str() as year] if year.strip().isdigit():
                grid = Grid([BASIS, year], 1, 2)
            case [int() | float() as year] if year > 1_900:
                grid = Grid([BASIS, year], 1, 2)
        return super().cells(grid)


@dataclass(frozen=True)
class NameOrPairs(Pairs):
    """The name of something on record, which lifts, or rows of name and value that describe another."""

    names: Choice

    def wanted(self) -> str:
        return f"{self.names.wanted()}, or two columns of name and value"

    def lifts_over(self, grid: Grid) -> bool:
        if grid.width != 2:
            return True
        fields = {key(field.name) for field in self.fields}
        return not any(
            isinstance(name, str) and (key(name) in fields or isinstance(value, int | float))
            for name, value in grid.rows()
        )

    def convert(self, cell: Any) -> str:
        if not isinstance(cell, str):
            raise self.unreadable(cell)
        return self.names.convert(cell)

    def convert_range(self, grid: Grid) -> Any:
        return self.convert(grid.cells[0]) if len(grid.cells) == 1 else super().convert_range(grid)


@dataclass(frozen=True)
class Series(Whole):
    """A row or column of numbers, read into an array. Blanks at its end are dropped; one inside is an error."""

    item: Number
    longest: int = 10_000

    def wanted(self) -> str:
        return f"a row or column, each cell {self.item.wanted()}"

    def convert_range(self, grid: Grid) -> Any:
        if min(grid.shape) > 1:
            raise Refusal(VALUE, f"{self.name} is {grid.height} by {grid.width}. Give one row or column.")
        length = max(index for index, cell in enumerate(grid.cells, 1) if not is_blank(cell))
        if length > self.longest:
            raise Refusal(NUM, f"{self.name} has {length:,} values. Give at most {self.longest:,}.")
        faults, values = Faults(), []
        for at, cell in enumerate(grid.cells[:length], 1):
            with faults.noting(f"{self.name}, value {at}"):
                values.append(read_value(self.item, cell))
        faults.raise_all()
        return np.array(values)


@dataclass(frozen=True)
class Table(Whole):
    """Rows with fixed columns, read into a list of dicts.

    Blank rows are skipped, and optional columns at the right may be left off. Each dict also has "row", its
    position in the range from 1.
    """

    columns: tuple[Parameter, ...]
    longest: int = 1_000

    def wanted(self) -> str:
        return "rows of " + ", ".join(c.name if c.required else f"[{c.name}]" for c in self.columns)

    def convert_range(self, grid: Grid) -> list[dict[str, Any]]:
        needed = max((at for at, column in enumerate(self.columns, 1) if column.required), default=1)
        if not needed <= grid.width <= len(self.columns):
            raise Refusal(VALUE, f"{self.name} is {grid.width} wide. Give {self.wanted()}.")
        filled = [(at, row) for at, row in enumerate(grid.rows(), 1) if not all(map(is_blank, row))]
        if len(filled) > self.longest:
            raise Refusal(NUM, f"{self.name} has {len(filled):,} rows. Give at most {self.longest:,}.")
        faults = Faults()
        rows = [self._read_row(at, row, faults) for at, row in filled]
        faults.raise_all()
        return rows

    @cached_property
    def _shorthand(self) -> Shorthand:
        return Shorthand({column.name: column for column in self.columns})

    def _read_row(self, at: int, row: Sequence[Any], faults: Faults) -> dict[str, Any]:
        cells, values = dict(zip(self._shorthand.inputs, row, strict=False)), {"row": at}
        with faults.noting(where := f"{self.name}, row {at}"):
            cells = self._shorthand.written_out(cells)
            for column in self.columns:
                try:
                    values[column.name] = read_value(column, cells.get(column.name))
                except Refusal as refusal:
                    faults.add(refusal.error, where)
        return values

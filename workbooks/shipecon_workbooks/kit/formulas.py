"""Formulas that name other cells by key, wherever and whenever those are laid out.

In a formula, `{key}` is a single cell, or a row's cell in the formula's own column. A row also has `{key.before}`,
`{key.after}`, `{key.all}`, `{key.total}` and `{key[3]}`. `{n}` is the column's number, from 1.
In an f-string, take keys from `keys`.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from shipecon_workbooks.kit import style, validation
from shipecon_workbooks.kit.keys import Key
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.kit.style import Style
from shipecon_workbooks.xlsx.areas import Area, Position, address

_BEFORE, _FIRST = 3, 4  # columns: label, unit, a single value or what comes before the first case, then the cases
_KEY = re.compile(r"\{(\w+)")
_WORD = re.compile(r'"[^"]*"|\b[a-z][a-z0-9_]*')  # a defined name, unless it is inside quotes
_UNIT = replace(style.NOTE, indent=0)


def _from(sheet: str, area: Area) -> str:
    return str(area).partition("!")[2] if area.sheet == sheet else str(area)


@dataclass(frozen=True)
class _Reference:
    """A key as one formula sees it."""

    area: Area
    sheet: str
    column: int

    def _at(self, column: int) -> str:
        at = self.area.first[0], column
        return address(at) if self.area.sheet == self.sheet else str(Area(self.area.sheet, at, at))

    def __format__(self, _: str) -> str:
        return self.all if self.area.shape == (1, 1) else self._at(self.column)

    def __getitem__(self, case: int) -> str:
        at = self.area.first[0], self.area.first[1] + case - 1
        return _from(self.sheet, Area(self.area.sheet, at, at))

    @property
    def all(self) -> str:
        return _from(self.sheet, self.area)

    @property
    def before(self) -> str:
        return self._at(self.column - 1)

    @property
    def after(self) -> str:
        return self._at(self.column + 1)

    @property
    def total(self) -> str:
        return self[self.area.shape[1] + 1]


class Formulas:
    def __init__(self) -> None:
        self.areas: dict[str, Area] = {}
        self._read: dict[str, Area] = {}  # the inputs that may be typed as text, and where each stands as a figure
        self._workings: list[tuple[Page, Position, Any, str]] = []
        self._pending: list[tuple[Page, Area, str]] = []

    def key(self, key: str | Key, area: Area) -> None:
        key = key.name if isinstance(key, Key) else key
        if key in self.areas:
            raise ValueError(f"{key} is the key of two cells")
        if key:
            self.areas[key] = area

    def put(
        self,
        page: Page,
        cells: str,
        value: Any,
        number_format: str = style.GENERAL,
        look: Style = style.WORKING,
        *,
        key: str | Key = "",
        name: str | None = None,
    ) -> Area:
        area = page.put(cells, value, look, number_format, name=name)
        self.key(key, area)
        if isinstance(value, str) and value.startswith("="):
            self._pending.append((page, area, value))
        return area

    def put_later(self, page: Page, at: Position, value: Any, number_format: str) -> None:
        """A formula of the workings waits for `finish`, since a command that wants only the inputs needs none."""
        if isinstance(value, str) and value.startswith("="):
            self._workings.append((page, at, value, number_format))
        else:
            self.put(page, address(at), value, number_format)

    def resolved(self, text: str, sheet: str = "", column: int = 0) -> str:
        keys = {key: _Reference(self.areas[key], sheet, column) for key in _KEY.findall(text) if key in self.areas}
        text = text.format_map(keys | {"n": column - _FIRST + 1})
        return _WORD.sub(lambda word: _from(sheet, self._read[word[0]]) if word[0] in self._read else word[0], text)

    def read_through(self, page: Page, name: str, area: Area) -> None:
        """From here on, a formula that names this input reads that cell, and so does its check."""
        self._read[name] = area
        typed = page.template.area_of(name)
        page.template.checks.read_through(typed, area)
        validation.allow_text(page.template.workbook[typed.sheet], address(typed.first))

    def finish(self) -> None:
        for page, at, value, number_format in self._workings:
            self.put(page, address(at), value, number_format)
        for page, area, text in self._pending:
            page.sheet.cell(*area.first).value = self.resolved(text, page.name, area.first[1])


def gated(formula: str) -> str:
    """#N/A while the inputs are unsound, so that a blank or a clash never shows as a figure."""
    return f"=IF({{sound}},{formula.removeprefix('=')},NA())"


class Rows:
    """A sheet of workings: a row for each quantity, and a column for each leg, year or trial."""

    def __init__(self, formulas: Formulas, page: Page, row: int = 4) -> None:
        self.formulas, self.page, self.row, self._cases = formulas, page, row, 0

    def section(self, title: str, heads: Sequence[Any] = (), *, before: str = "", total: bool = False) -> None:
        self.row += 1
        self._cases = len(heads)
        self.page.heading(f"A{self.row}:{self._cell(len(self.page.widths))}", title)
        for column, head in enumerate([before, *heads, *(["Total"] if total else [])], _BEFORE):
            self.formulas.put(self.page, self._cell(column), head or None, look=replace(style.HEADING, align="right"))
        self.row += 1

    def key_heads(self, key: str) -> None:
        """Let formulas look things up in the headings of the section just begun."""
        self.formulas.key(key, Area(self.page.name, (self.row - 1, _FIRST), (self.row - 1, _FIRST + self._cases - 1)))

    def single(
        self,
        key: str | Key,
        label: str,
        formula: Any,
        unit: str = "",
        number_format: str = style.TWO,
        *,
        name: str | None = None,
    ) -> None:
        look = style.TOTAL if name else style.WORKING
        self.formulas.put(self.page, self._cell(_BEFORE), formula, number_format, look, key=key, name=name)
        self._describe(label, unit)

    def each(
        self,
        key: str | Key,
        label: str,
        formula: str | Sequence[Any],
        unit: str = "",
        number_format: str = style.TWO,
        *,
        before: Any = None,
        total: bool = False,
    ) -> None:
        """One formula for every case, or one each."""
        last = _FIRST + self._cases - 1
        self.formulas.key(key, Area(self.page.name, (self.row, _FIRST), (self.row, last)))
        for column, value in enumerate([formula] * self._cases if isinstance(formula, str) else formula, _FIRST):
            self.formulas.put_later(self.page, (self.row, column), value, number_format)
        if before is not None:
            self.formulas.put(self.page, self._cell(_BEFORE), before, number_format)
        if total:
            row = key if isinstance(key, Key) else Key(key)
            self.formulas.put(self.page, self._cell(last + 1), f"=SUM({row.all})", number_format, style.TOTAL)
        self._describe(label, unit)

    def _cell(self, column: int) -> str:
        return address((self.row, column))

    def _describe(self, label: str, unit: str) -> None:
        self.formulas.put(self.page, f"A{self.row}", label, look=style.LABEL)
        self.page.put(f"B{self.row}", unit or None, _UNIT)
        self.row += 1

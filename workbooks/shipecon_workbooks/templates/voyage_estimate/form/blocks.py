"""Lines of label, value and unit, and tables with a row for each leg, for the sheets that the user types in."""

from collections.abc import Sequence
from dataclasses import replace

from openpyxl.styles import Alignment

from shipecon_udfs.internal.parameters import FRACTION, REQUIRED, Choice, Date, Text
from shipecon_workbooks.kit import style
from shipecon_workbooks.kit.formulas import Formulas
from shipecon_workbooks.kit.keys import at
from shipecon_workbooks.kit.page import Page
from shipecon_workbooks.templates.voyage_estimate import example
from shipecon_workbooks.templates.voyage_estimate.inputs import INPUTS, LEG_INPUTS, LEGS
from shipecon_workbooks.xlsx.areas import Area, address

_LABEL = replace(style.LABEL, align="left", indent=1)


def words(column: str) -> str:
    return " ".join(word.upper() if word in ("eca", "eu") else word for word in column.split("_"))


def in_a_sentence(label: str) -> str:
    label = label.replace("In port, ", "Port fuel when ")
    return label if label[1].isupper() or label.startswith(("FuelEU", "Norway")) else label[0].lower() + label[1:]


def put_input(page: Page, cells: str, name: str, label: str, number_format: str | None = None) -> None:
    parameter, first = INPUTS[name], cells.partition(":")[0]
    if parameter.default not in (None, 0):  # a blank must not stand for a default that the sheet does not show
        parameter = parameter.but(default=REQUIRED)
    page.input(first, parameter, example.INPUTS.get(name), number_format, label=label)
    if first != cells:
        page.sheet.merge_cells(cells)
        page.sheet[first].alignment = Alignment("center", "center")


class Block:
    """`columns` are those of the label, the value, the unit, and the block's last."""

    def __init__(self, formulas: Formulas, page: Page, columns: str, row: int, title: str) -> None:
        self.formulas, self.page, self.row = formulas, page, row
        self._label, self._value, self._unit, self._last = list(columns)
        self.heading(title)

    def heading(self, title: str) -> None:
        self.page.heading(f"{self._label}{self.row}:{self._last}{self.row}", title)
        self.row += 1

    def input(self, label: str, name: str, number_format: str | None = None, grey: str = "") -> None:
        """`grey` is a formula that takes the place of the unit."""
        parameter = INPUTS[name]
        is_wide = isinstance(parameter, Text | Choice | Date)
        cells = f"{self._value}{self.row}" + (f":{self._last}{self.row}" if is_wide else "")
        put_input(self.page, cells, name, label, number_format)
        unit = "" if is_wide or parameter.unit == FRACTION else parameter.unit
        if not is_wide and not grey and name in example.CONVENTIONS and parameter.unit == FRACTION:
            grey = f'=IF({name}={example.CONVENTIONS[name]},"the usual figure","")'
        if grey:
            self._note(grey, style.GENERAL)
        self.describe(label, "" if grey else unit)

    def looked_up(self, label: str, name: str, number_format: str) -> None:
        """An input that is looked up while it is blank. That figure then shows in grey, with the unit."""
        unit, used, row = INPUTS[name].unit, at("used", name), self.row
        self.input(label, name, number_format, f'=IF(AND({name}="",{used}>0),{used},"{unit}")')
        self.page.sheet[f"{self._unit}{row}"].number_format = f'{number_format}" {unit}"'

    def _note(self, formula: str, number_format: str) -> None:
        cells = f"{self._unit}{self.row}:{self._last}{self.row}"
        self.formulas.put(self.page, cells, formula, number_format, style.NOTE)
        self.page.live(cells)

    def result(
        self, label: str, formula: str, unit: str | None, number_format: str, name: str | None, look: style.Style
    ) -> str:
        """With no unit, the value takes its room too. Gives the value's cell."""
        cell = f"{self._value}{self.row}"
        cells = cell if unit is not None else f"{cell}:{self._last}{self.row}"
        self.formulas.put(self.page, cells, formula, number_format, look, name=name)
        self.describe(label, unit or "", bold=look.bold)
        return cell

    def describe(self, label: str, unit: str, *, bold: bool = False) -> None:
        for column, text, look in ((self._label, label, replace(_LABEL, bold=bold)), (self._unit, unit, style.NOTE)):
            if text:
                self.formulas.put(self.page, f"{column}{self.row}", text, look=look)
                self.page.live(f"{column}{self.row}")
        self.row += 1


def leg_table(
    formulas: Formulas, page: Page, key: str, start_row: int, left: int, columns: Sequence[tuple[str, str, str]]
) -> None:
    """Inputs under their headings: the start's row, then the legs. A column is a name, heading and number format."""
    page.column_heads(address((start_row - 1, left)), [head for _, head, _ in columns])
    for leg in range(1, LEGS + 1):
        row = start_row + leg
        page.put(f"A{row}", leg, replace(style.SUBTITLE, align="center"))
        for column, (what, _, number_format) in enumerate(columns, left):
            name, label = f"leg_{leg}_{what}", f"Leg {leg} {words(what)}"
            named = LEG_INPUTS[what].but(name=name, default=None)
            page.input(address((row, column)), named, example.INPUTS.get(name), number_format, label=label)
        formulas.key(at(key, leg), Area(page.name, (row, left), (row, left + len(columns) - 1)))
    for column, (what, *_) in enumerate(columns, left):
        formulas.key(at("column", what), Area(page.name, (start_row + 1, column), (start_row + LEGS, column)))

"""Reads a value typed for a named input as strictly as the sheet's own validation would."""

import re
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from shipecon_udfs.internal.calls import VALUE, Cell, Faults, Refusal, is_blank
from shipecon_udfs.internal.parameters import FRACTION, Choice, Date, Flag, Number, Parameter, Text
from shipecon_udfs.internal.reading import read_number
from shipecon_workbooks.errors import WorkbookError
from shipecon_workbooks.xlsx.areas import Area
from shipecon_workbooks.xlsx.document import Document


@contextmanager
def as_workbook_error() -> Iterator[None]:
    try:
        yield
    except Refusal as refusal:
        raise WorkbookError(refusal.error.message) from None


def assigned(assignments: Iterable[str], input_name: Callable[[str], str]) -> dict[str, Any]:
    """The text for each input, from the NAME=VALUE texts of --set."""
    cells = {}
    for assignment in assignments:
        typed, equals, value = assignment.partition("=")
        if not equals:
            raise WorkbookError(f'--set takes NAME=VALUE, such as fuel_price=510, not "{assignment}".')
        if (name := input_name(typed)) in cells:
            raise WorkbookError(f"{name} is set twice.")
        cells[name] = value
    return cells


def read_inputs(parameters: Mapping[str, Parameter], cells: Mapping[str, Any]) -> dict[str, Cell]:
    """Each value as its input's cell should hold it. Raises one error for all that cannot be read."""
    faults, values = Faults(), {}
    for name, cell in cells.items():
        with faults.noting():
            if is_blank(cell):
                parameters[name].when_blank()
            values[name] = None if is_blank(cell) else as_held(parameters[name], parameters[name].convert(cell))
    with as_workbook_error():
        faults.raise_all()
    return values


def read_input(parameter: Parameter, value: Any) -> Cell:
    return read_inputs({"": parameter}, {"": value})[""]


def as_held(parameter: Parameter, value: Any) -> Cell:
    """A value that has been read, as a sheet's cell holds it."""
    cell: Cell = ("Yes" if value else "No") if isinstance(parameter, Flag) and value is not None else value
    return cell


def infer_parameter(document: Document, name: str, current: Cell) -> Parameter:
    """What a user's own named cell takes, going by its validation, its format and what it holds."""
    area = document.names[name]
    kind, operator, limits = _validation(document, area)
    unit = FRACTION if "%" in document.number_format(area) else ""
    if kind == "list" and re.fullmatch('"[^"]*"', limits[0]):
        choices = tuple(choice.strip() for choice in limits[0].strip('"').split(","))
        if not any(map(read_number, choices)):
            return Choice(name, "", "", choices, default=None)
    if kind == "date" or document.is_date(area):
        return Date(name, "", "", default=None)
    if kind in ("decimal", "whole") and operator == "between" and all(map(_is_number, limits)):
        return Number(name, unit, "", float(limits[0]), float(limits[1]), whole=kind == "whole", default=None)
    if document.number_format(area) == "@" or (isinstance(current, str) and not read_number(current)):
        return Text(name, "", "", default=None)
    return _Anything(name, unit, "", isinstance(current, float), default=None)


class _Unlimited(Number):
    def wanted(self) -> str:
        return "a number"


@dataclass(frozen=True)
class _Anything(Parameter):
    """A cell with no rule: a number if it reads as one, else text, unless it holds a number now."""

    holds_number: bool
    takes_anything = True

    def convert(self, cell: Any) -> Any:
        number = read_number(cell) if isinstance(cell, str) else None
        if (
            isinstance(cell, str)
            and not self.holds_number
            and (
                number is None
                or re.search(r"[a-df-z]{2}|~", cell.lower().replace("usd", ""))
                or number.suffix not in ("", "%")
            )
        ):
            return {"TRUE": True, "FALSE": False}.get(cell.strip().upper(), cell)
        unit = FRACTION if number and number.suffix == "%" else "$"
        value = _Unlimited(self.name, unit, "", -sys.float_info.max, sys.float_info.max).convert(cell)
        # Typed into such a cell, 12 would be 12%; stored in it, 1,200%.
        if self.unit == FRACTION and unit != FRACTION and type(cell) in (str, float) and abs(value) > 1:
            raise Refusal(VALUE, f"{self.name} is {value:g} in a cell for a percentage. Write it with its % sign.")
        return value


def _validation(document: Document, area: Area) -> tuple[str, str, list[str]]:
    for rule in document.sheets[area.sheet].root.iterfind("{*}dataValidations/{*}dataValidation"):
        covered = (cells for cells in rule.get("sqref", "").split() if Area.parse(f"S!{cells}"))
        if any(area.first in Area.on(area.sheet, cells) for cells in covered):
            limits = [rule.findtext(f"{{*}}formula{n}") or "" for n in (1, 2)]
            return rule.get("type", ""), rule.get("operator", "between"), limits
    return "", "", ["", ""]


def _is_number(text: str) -> bool:
    return re.fullmatch(r"-?[0-9]+\.?[0-9]*([eE][+-]?[0-9]+)?", text) is not None

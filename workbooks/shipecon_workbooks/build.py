"""Turns a template's source into the file that ships, with its calculated values stored."""

from shipecon_workbooks import library
from shipecon_workbooks.calculation.calculator import Calculator
from shipecon_workbooks.errors import WorkbookError


def build(name: str, *, blank: bool = False) -> bytes:
    calculator = Calculator(library.lay_out(name).saved(blank=blank), name)
    if failures := calculator.failures():
        raise WorkbookError(" ".join(failures))
    return calculator.saved()

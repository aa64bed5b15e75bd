"""The blank fleet workbook, filled with a desk's two lists and calculated."""

from collections.abc import Iterable, Mapping
from typing import Any

from shipecon.internal.fleet import MOST_PAIRS, MOST_SHIPS
from shipecon_udfs.internal import fleet as declared
from shipecon_udfs.internal import typed
from shipecon_udfs.internal.calls import Cell
from shipecon_workbooks.batch.fleet_lists import FleetList, columns_of
from shipecon_workbooks.calculation.calculator import Calculator
from shipecon_workbooks.calculation.inputs import read_input
from shipecon_workbooks.errors import WorkbookError
from shipecon_workbooks.templates import fleet
from shipecon_workbooks.xlsx import package
from shipecon_workbooks.xlsx.document import Document


def filled(lists: Mapping[str, FleetList], assignments: Iterable[str]) -> Calculator:
    """An assignment is NAME=VALUE, for an input of the workbook or for the blanks in a column of a list."""
    ships, cargoes = len(lists["ships"].rows), len(lists["cargoes"].rows)
    if ships > MOST_SHIPS or cargoes > declared.CARGOES.longest or ships * cargoes > MOST_PAIRS:
        raise WorkbookError(
            f"There are {ships:,} ships and {cargoes:,} cargoes. The limits are {MOST_SHIPS} ships, "
            f"{declared.CARGOES.longest:,} cargoes and {MOST_PAIRS:,} pairs, so split the lists by size or by ocean."
        )
    template = fleet.lay_out(max(ships, fleet.SHIP_ROWS), max(cargoes, fleet.CARGO_ROWS))
    known = columns_of("ships") | columns_of("cargoes") | template.parameters
    given = _read(assignments, known)
    document = Document(template.saved(blank=True), template.name)
    for name in given.keys() & template.parameters.keys():
        area = template.area_of(name)
        document.sheets[area.sheet].store(area.first, given.pop(name))
    for which, listed in lists.items():
        area = template.area_of(which)
        for row, cells in enumerate(listed.rows, area.first[0] + 1):
            for column, name in enumerate(columns_of(which), area.first[1]):
                if (value := given.get(name) if cells.get(name) is None else cells[name]) is not None:
                    document.sheets[area.sheet].store((row, column), value)
    return Calculator(package.pack(document.current_parts(recalculate_on_opening=False)), template.name)


def _read(assignments: Iterable[str], known: Mapping[str, Any]) -> dict[str, Cell]:
    names, given = {typed.key(name): name for name in known}, {}
    for assignment in assignments:
        typed_name, equals, value = assignment.partition("=")
        if not equals:
            raise WorkbookError(f'--set takes NAME=VALUE, such as fuel_price=510, not "{assignment}".')
        if (name := names.get(typed.key(typed_name))) is None:
            raise WorkbookError(f'There is no input or column "{typed_name}". {typed.suggestion(typed_name, known)}')
        if name in given:
            raise WorkbookError(f"{name} is set twice.")
        given[name] = read_input(known[name], value)
    return given


def table(calculator: Calculator, name: str, rows: int) -> list[dict[str, Any]]:
    """The first rows of one of the workbook's tables, with its dates as dates."""
    found = calculator.value(calculator.result_areas[name])
    assert isinstance(found, list)
    headings, *lines = found
    return [
        {
            str(heading): typed.serial_date(cell) if heading in declared.DATES and isinstance(cell, float) else cell
            for heading, cell in zip(headings, line, strict=True)
        }
        for line in lines[:rows]
    ]

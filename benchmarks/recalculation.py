"""Each template in LibreOffice, after the edits that reach furthest. Times here are the clock's."""

import importlib
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

from _timing import Row, at_most

from shipecon_udfs._catalogue import catalogue
from shipecon_workbooks import library
from shipecon_workbooks.calculation.calculator import Calculator
from shipecon_workbooks.calculation.dependents import Dependents
from shipecon_workbooks.calculation.formula_text import prepare
from shipecon_workbooks.calculation.references import References
from shipecon_workbooks.calculation.translation import Translation
from shipecon_workbooks.xlsx.areas import address
from shipecon_workbooks.xlsx.sheet import Formula

_EDITS = 3


def measure() -> list[Row]:
    sys.path.append(str(Path(__file__).resolve().parent.parent / "tests"))
    host = importlib.import_module("hosts.libreoffice")
    if host.uno_python() is None:
        return [("Recalculation, not measured", 0, "needs LibreOffice and python3-uno", False)]
    with tempfile.TemporaryDirectory() as folder:
        office = host.LibreOffice(Path(folder))
        try:
            return [row for name in library.names() if (row := _worst_edit(office, name))]
        finally:
            office.stop()


def _worst_edit(office: Any, name: str) -> Row | None:
    calculator = Calculator(library.read_book(name), name)
    formulas = [formula for sheet in calculator.document.sheets.values() for formula in sheet.formulas.values()]
    calling = {number for number, formula in enumerate(formulas) if prepare(formula.text, catalogue()).calls_ours}
    watched = [f"{formulas[at].area.sheet}!{address(formulas[at].area.first)}" for at in sorted(calling)]
    watched += [result for result, area in calculator.result_areas.items() if area.size == 1]

    def edit(cell: str, value: float) -> None:
        office.set(cell, value)
        for where in watched:  # LibreOffice calculates only what someone looks at
            office.get(where)

    edits = _widest_reaching(calculator, formulas, calling)
    if not edits:
        return None
    office.open(library.built_file(name))
    most_calls, longest = 0, 0.0
    for cell, value in edits:
        before, started = len(office.calls()), time.perf_counter()
        edit(cell, value - 1 if value.is_integer() and value > 1 else value * 0.99)
        longest = max(longest, time.perf_counter() - started)
        most_calls = max(most_calls, len(office.calls()) - before)
        edit(cell, value)
    return at_most(f"{name} in LibreOffice, add-in calls for one edit ({longest:.2f} s)", most_calls, 40)


def _widest_reaching(calculator: Calculator, formulas: list[Formula], calling: set[int]) -> list[tuple[str, float]]:
    """The numbers among the inputs on which most add-in calls depend, and then most formulas."""
    references = References(calculator.document)
    reads = {number: Translation(formula, number, references).reads for number, formula in enumerate(formulas)}
    dependents = Dependents([*(formula.area for formula in formulas), *calculator.input_areas.values()], reads)
    ranked = []
    for number, (name, area) in enumerate(calculator.input_areas.items(), len(formulas)):
        if isinstance(value := calculator.value(area), float) and value:
            followers = dependents.of([number]).keys()
            ranked.append((len(followers & calling), len(followers), name, value))
    return [(name, value) for *_, name, value in sorted(ranked)[-_EDITS:]]

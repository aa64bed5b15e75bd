"""Every recorded release still works. These guard against change; other tests say that the numbers are right."""

import json
from pathlib import Path

import openpyxl
import pytest
from openpyxl.utils.datetime import to_excel

from promises import interface
from shipecon_workbooks.calculation.calculator import Calculator

RELEASED = Path(__file__).with_name("released")
# Results that a later release may rightly change, by template. A corrected result goes here, with its reason.
MAY_CHANGE = {"self-check": {"installed_version"}}


def near(stored):
    return pytest.approx(stored, rel=1e-6, abs=1e-6) if isinstance(stored, int | float) else stored or ""


def label(path):
    return f"{path.parent.name}/{path.stem}"


@pytest.mark.parametrize("record", sorted(RELEASED.glob("*/interface.json")), ids=label)
def test_no_name_has_gone_or_moved(record):
    promised, now = json.loads(record.read_text()), interface()
    for key, names in promised["ordered"].items():
        assert now["ordered"].get(key, [])[: len(names)] == names, key
    for key, names in promised["unordered"].items():
        assert set(names) <= set(now["unordered"].get(key, [])), key


@pytest.mark.parametrize("book", sorted(RELEASED.glob("*/*.xlsx")), ids=label)
def test_a_released_workbook_calculates_to_the_values_it_was_saved_with(book):
    calculator, saved = Calculator(book.read_bytes(), book.name), openpyxl.load_workbook(book, data_only=True)
    results = calculator.results()
    assert (results["checks"], calculator.failures()) == ("OK", [])
    for name, area in calculator.result_areas.items():
        if name not in MAY_CHANGE.get(book.stem, ()):
            cells = (saved[area.sheet].cell(*at) for at in area)
            stored = [to_excel(cell.value) if cell.is_date and cell.value else cell.value for cell in cells]
            assert calculator.cells(area) == list(map(near, stored)), name

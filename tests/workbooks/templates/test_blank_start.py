"""What holds for every blank workbook."""

import re

import openpyxl
import pytest
from openpyxl.utils.datetime import to_excel

from shipecon_udfs._catalogue import catalogue
from shipecon_workbooks import library
from shipecon_workbooks.calculation.formula_text import prepare
from shipecon_workbooks.xlsx.document import Document

pytestmark = pytest.mark.parametrize("name", library.blank_names())


def shipped(name):
    return library.built_file(name, blank=True).read_bytes()


def test_the_shipped_blank_has_the_formulas_and_inputs_of_its_source(name):
    built, stored = (Document(data, name) for data in (library.lay_out(name).saved(blank=True), shipped(name)))
    assert stored.names == built.names
    for title, sheet in built.sheets.items():
        assert stored.sheets[title].formulas == sheet.formulas, "run python tools/generate.py"
        for formula in sheet.formulas.values():
            if formula.kind == "array" and prepare(formula.text, catalogue()).calls_ours:
                assert len(formula.text) < 255, formula


def test_it_says_what_to_type_next_and_shows_no_error(shipecon, name):
    status, output, _ = shipecon("calc", name, "--blank")
    assert status == 1
    assert re.search(r"^checks: Next: \w", output, re.MULTILINE)
    for sheet in openpyxl.load_workbook(library.built_file(name, blank=True), data_only=True):
        assert not [cell for row in sheet.iter_rows() for cell in row if cell.data_type == "e"]


def test_given_the_examples_inputs_it_gives_the_examples_results(libreoffice, name):
    example = openpyxl.load_workbook(library.built_file(name), data_only=True)
    libreoffice.open(library.built_file(name, blank=True), recalculate=False)
    assert libreoffice.get("checks").startswith("Next: ")
    template = library.lay_out(name)
    for area, start in template.entries.items():
        cell = example[area.sheet].cell(*area.first)
        if cell.value != start:
            value = to_excel(cell.value) if cell.is_date and cell.value is not None else cell.value
            libreoffice.set(f"{area.sheet}!{cell.coordinate}", value)
    document = Document(library.built_file(name).read_bytes(), name)
    for result, area in document.names.items():
        if area.size == 1 and document.is_calculated(area):
            cell = example[area.sheet].cell(*area.first)
            value = to_excel(cell.value) if cell.is_date and cell.value else cell.value
            value = pytest.approx(value, rel=1e-6, abs=1e-6) if type(value) in (int, float) else value or ""
            assert libreoffice.get(result) == value, result

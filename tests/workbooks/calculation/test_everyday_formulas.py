"""A formula of a user's own gives what a spreadsheet gives, or is reported as not calculated."""

import datetime as dt
import re
from pathlib import Path

import openpyxl
import pytest
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.table import Table

from shipecon_udfs import CellError
from shipecon_workbooks.calculation.calculator import Calculator
from shipecon_workbooks.calculation.engine import NOT_CALCULATED
from shipecon_workbooks.calculation.signatures import SIGNATURES
from shipecon_workbooks.xlsx.areas import address

_TEXT = Path(__file__).with_name("everyday_formulas.txt").read_text(encoding="utf-8")
AS_LIBREOFFICE, BY_HAND, REPORTED = (
    [line for line in section.splitlines() if line and not line.startswith(";")]
    for section in re.split(r"^\[[A-Za-z ]+]$", _TEXT, flags=re.MULTILINE)[1:]
)
FLEET = [
    ["Ship", "Cargo", "Grade", "Date"],
    ["Alpha", 10, "ore", dt.date(2027, 1, 15), 5, "=1/0", dt.time(6, 30)],
    ["Beta", 20, "coal", dt.date(2027, 1, 31), "7", 3, dt.timedelta(hours=30)],
    ["Gamma", 30, "ore", dt.date(2027, 2, 28), True],
    ["Delta", 40, "grain", dt.date(2027, 3, 6), "x"],
    ["Eta", 50, "coal", dt.date(2028, 2, 29), '=""'],
    ["Zeta"],
]
SECOND_SHEET = {"A1": "=local", "B2": 100, "B3": 7, "D1": 1, "D2": 2, "D3": "=SUBTOTAL(9,D1:D2)", "D4": 4, "F6": 2}
SECOND_SHEET |= {"P1": -20, "P2": 5, "P3": 5, "P6": 7} | {f"Q{year}": 46_000 + 365 * year for year in range(1, 7)}
NAMES = {
    "rate": "S!$B$2",
    "cargoes": "S!$B$2:$B$6",
    "local": "S!$B$3",
    "twice": "rate*2",
    "growing": "OFFSET(S!$B$2,0,0,COUNT(S!$B:$B),1)",
    "constant": "0.25",
    "broken": "#REF!",
    "drifting": "S!B1",
    "circular": "circular+1",
}


def calculated(path, formulas, from_1904=False):
    """The calculator, and each formula's cell."""
    workbook = openpyxl.Workbook()
    if from_1904:
        workbook.epoch = openpyxl.utils.datetime.CALENDAR_MAC_1904
    first, second = workbook.active, workbook.create_sheet("T")
    first.title = "S"
    for row in FLEET:
        first.append(row)
    first.add_table(Table(displayName="Fleet", ref="A1:D7"))
    for where, value in SECOND_SHEET.items():
        second[where] = value
    second["Z99"], second.row_dimensions[6].hidden = 1, True
    second.defined_names["local"] = DefinedName("local", attr_text="T!$B$3")
    for name, text in NAMES.items():
        workbook.defined_names[name] = DefinedName(name, attr_text=text)
    cells = {}
    for index, formula in enumerate(formulas):
        at = cells[formula] = (
            (4, 12 + sum(row == 4 for row, _ in cells.values())) if formula.startswith("@") else (20 + index, 10)
        )
        array = ArrayFormula(address(at), f"={formula[1:-1]}")
        first[address(at)] = array if formula.startswith("{") else f"={formula.removeprefix('@')}"
    workbook.save(path)
    calculator = Calculator(path.read_bytes(), path.name)
    calculator.results()
    return calculator, cells


@pytest.mark.parametrize("from_1904", [False, True])
def test_formulas_give_what_libreoffice_gives(libreoffice, tmp_path, from_1904):
    calculator, cells = calculated(tmp_path / "everyday.xlsx", AS_LIBREOFFICE, from_1904)
    assert calculator.failures() == []
    libreoffice.open(tmp_path / "everyday.xlsx")
    sheet = libreoffice.get(f"A1:{address(calculator.document.sheets['S'].last_cell)}")
    theirs = {formula: sheet[row - 1][column - 1] for formula, (row, column) in cells.items()}
    ours = {formula: calculator.engine.get("S", at) for formula, at in cells.items()}
    assert {formula: float(value) if isinstance(value, bool) else value for formula, value in ours.items()} == {
        formula: pytest.approx(value, rel=1e-9, abs=0) if isinstance(value, float) else value
        for formula, value in theirs.items()
    }


def test_formulas_that_libreoffice_cannot_judge_give_what_is_worked_out_by_hand(tmp_path):
    expected = dict(line.split("  =>  ") for line in BY_HAND)
    calculator, cells = calculated(tmp_path / "everyday.xlsx", expected)
    values = {formula: calculator.engine.get("S", at) for formula, at in cells.items()}
    assert {
        formula: value.code if isinstance(value, CellError) else str(value).removesuffix(".0")
        for formula, value in values.items()
    } == expected


def test_the_rest_are_reported_even_inside_iferror(tmp_path):
    guarded = [re.sub(r"^([@{]?)(.*?)(}?)$", r"\1IFERROR(\2,0)\3", formula) for formula in REPORTED]
    calculator, cells = calculated(tmp_path / "everyday.xlsx", guarded)
    reported = {sentence.split()[0] for sentence in calculator.failures()}
    for formula, at in cells.items():
        assert (calculator.engine.get("S", at), f"S!{address(at)}" in reported) == (NOT_CALCULATED, True), formula


def test_a_date_as_text_in_a_criterion_holds_only_where_dates_count_from_1900(tmp_path):
    formula = 'SUMIFS(B2:B7,D2:D7,">2027-02-01")'
    for from_1904, expected in ((False, 120), (True, NOT_CALCULATED)):
        calculator, cells = calculated(tmp_path / "everyday.xlsx", [formula], from_1904)
        assert calculator.engine.get("S", cells[formula]) == expected


def test_every_function_that_we_calculate_is_tested_here_and_listed_in_the_manual():
    tested = re.findall(r"([A-Z][A-Z0-9.]*)\(", " ".join(AS_LIBREOFFICE + BY_HAND))
    manual = (Path(__file__).parents[3] / "docs" / "commands.md").read_text(encoding="utf-8")
    assert set(SIGNATURES) - set(tested) == set()
    assert set(SIGNATURES) - set(re.findall("[A-Z][A-Z0-9.]*[A-Z0-9]|[NT]", manual)) == set()

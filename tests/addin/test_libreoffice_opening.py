"""A chart makes LibreOffice calculate while the file is still being read, when the add-in cannot see the workbook."""

import openpyxl
import pytest
from openpyxl.chart import BarChart, Reference
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from books import write_book
from shipecon_workbooks.calculation.calculator import Calculator

# By hand: from Monday 06:00, three days' laytime end on Thursday and four on Friday, and she completes on Saturday.
# Read in the other date system the first day is a Tuesday or a Sunday, and the excepted Sunday falls elsewhere.
LAYTIME = {
    "A1": "=DATE(2027,1,4)+0.25",
    "B1:B2": '=LAYTIME_DEMURRAGE(A1,A1+5,{3;4},20000,"SHEX")',
    "C1": "=SUM(B1:B2)",
}


def charted(path, cells, from_1904=False, stored=True):
    workbook = openpyxl.load_workbook(write_book(path, cells | {"D1:D1": "=COUNT(B1:C2)"}))
    if from_1904:
        workbook.epoch = CALENDAR_MAC_1904
    chart = BarChart()
    chart.add_data(Reference(workbook.active, 2, 1, 4, 2))
    workbook.active.add_chart(chart, "G1")
    workbook.save(path)
    if stored:
        path.write_bytes(Calculator(path.read_bytes(), path.name).saved())
    return path


@pytest.mark.parametrize("from_1904", [False, True])
def test_a_table_call_with_dates_is_right_on_opening(libreoffice, tmp_path, from_1904):
    libreoffice.open(charted(tmp_path / "laytime.xlsx", LAYTIME, from_1904), recalculate=False)
    assert libreoffice.get("B1:C2") == [[40_000, 60_000], [20_000, ""]]


def test_it_does_not_take_the_date_system_of_a_workbook_that_is_open_already(libreoffice, tmp_path):
    cells = {"B1:B1": "=INDEX(LAYTIME_SUMMARY(A3:D4,20000),3,14)-DATE(2027,1,4)"}
    cells |= dict(zip(("A3", "B3", "C3", "D3"), ("name", "notice", "completed", "allowed_days"), strict=True))
    cells |= {"A4": "Santos", "B4": "2027-01-04 06:00", "C4": "2027-01-09 06:00", "D4": 3}
    with libreoffice.beside(write_book(tmp_path / "usual.xlsx", {"A1": 1})):
        libreoffice.open(charted(tmp_path / "mac.xlsx", cells, from_1904=True), recalculate=False)
        assert libreoffice.get("B1") == 0.25


def test_a_skipped_argument_is_not_left_as_a_zero_and_why_finds_its_cell(libreoffice, tmp_path):
    skipped = {"B1:B2": "=ECON_SPEED({36000;4500},600,30,14,,,E1:F1)", "E1": "exponent", "F1": 3}
    libreoffice.open(charted(tmp_path / "skips.xlsx", skipped), recalculate=False)
    assert libreoffice.get("B1:B2") == [[pytest.approx(14)], [pytest.approx(7)]]
    asking = {"B1": "=ECON_SPEED(-1,600,30,14)", "C1": "=SHIPECON_WHY(B1)"}
    libreoffice.open(charted(tmp_path / "why.xlsx", asking, stored=False), recalculate=False)
    assert "daily_cost" in libreoffice.get("C1")


def test_a_real_zero_does_not_have_the_workbook_calculated_twice(libreoffice, tmp_path):
    book = charted(tmp_path / "zero.xlsx", {"B1:B2": "=VOYAGE_TCE({50000;60000},20,0,400000,30)"})
    before = len(libreoffice.calls())
    assert libreoffice.open(book, recalculate=False).get("B1") == 20_000
    assert [name for _, name in libreoffice.calls()[before:]].count("VOYAGE_TCE") == 1

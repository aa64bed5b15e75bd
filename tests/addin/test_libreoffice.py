"""In a real LibreOffice Calc."""

import os
import re
import signal
import time

import numpy as np
import openpyxl
import pytest

from books import write_book
from hosts.libreoffice import LibreOffice
from shipecon_addin.libreoffice import basic
from shipecon_udfs import CAPITAL_RECOVERY, SHIPECON_WHY, CellError
from shipecon_udfs._catalogue import catalogue

SKIPPED = '=ECON_SPEED(15000,600,30,14,3000,,{"max_speed",9})'


def test_errors_are_real_and_spoil_only_their_own_cell(libreoffice, tmp_path):
    cells = {"A1": 4_500, "A2": "many", "A4": -1, "A5": "=1/0", "B1:B4": "=ECON_SPEED(A1:A4,600,30,14)"}
    cells |= {"C1": '=PIVOT_XI("none")', "C2": "=ECON_SPEED(A5,600,30,14)", "C3": '=IFERROR(PIVOT_XI("none"),"caught")'}
    cells |= {"C4": "=CAPITAL_RECOVERY(0.1,10,1)"}
    libreoffice.open(write_book(tmp_path / "errors.xlsx", cells))
    value, number = [CellError("#VALUE!")], [CellError("#NUM!")]
    assert libreoffice.get("B1:B4") == [[pytest.approx(7)], value, value, number]
    assert libreoffice.get("C1:C4") == [[CellError("#N/A")], [CellError("#DIV/0!")], ["caught"], value]


def test_a_range_crosses_with_every_digit_and_letter(libreoffice, tmp_path):
    rates = np.random.default_rng(1).uniform(0, 0.3, 40).tolist()
    names = ["'quoted", "#", "*", "1.5", "a\x1eb", "배"]
    cells = {"B1:B40": "=CAPITAL_RECOVERY(A1:A40,20)", "D1:D6": '=SHIPECON_WHY("PIVOT_XI",C1:C6)'}
    libreoffice.open(write_book(tmp_path / "ranges.xlsx", cells | {"E1:E6": "=PIVOT_XI(C1:C6)"}))
    for column, values in (("A", rates), ("C", names)):
        for row, value in enumerate(values, 1):
            libreoffice.set(f"{column}{row}", value)
    assert libreoffice.get("B1:B40") == CAPITAL_RECOVERY([[rate] for rate in rates], 20)
    assert libreoffice.get("D1:D6") == SHIPECON_WHY("PIVOT_XI", [[name] for name in names])
    assert libreoffice.get("E1:E6") == [[CellError("#N/A")]] * 6


def test_no_wrapper_lets_calc_take_keys_while_it_calculates():
    firsts = re.findall(r"Function ([A-Z_]+)\(.*\)\n(.*)", "\n".join(basic.modules().values()))
    assert dict(firsts) == dict.fromkeys(catalogue(), "    EnableReschedule(False)")


def test_a_file_saves_with_the_same_formulas(libreoffice, tmp_path):
    cells = {"A1": "=SHIP_RFR(124200,12.8,5000)", "A2": SKIPPED, "B1:C1": '=PIVOT_XI("M211",{0,1})'}
    saved = libreoffice.open(write_book(tmp_path / "in.xlsx", cells)).save(tmp_path / "out.xlsx")
    sheet = openpyxl.load_workbook(saved).active
    assert [sheet["A1"].value, sheet["A2"].value, sheet["B1"].value.text] == list(cells.values())
    assert openpyxl.load_workbook(saved, data_only=True).active["A1"].value == pytest.approx(18.02, abs=0.005)


def test_a_typed_formula_calculates_and_follows_its_input(libreoffice, tmp_path):
    libreoffice.open(write_book(tmp_path / "typed.xlsx", {"A1": 36_000}))
    libreoffice.type("B1", "=econ_speed(A1;600;30;14)")
    assert libreoffice.get("B1") == pytest.approx(14)
    libreoffice.set("A1", 4_500)
    assert libreoffice.get("B1") == pytest.approx(7)


def test_a_long_chain_of_calls_is_right(libreoffice, tmp_path):
    # Each call gives back its at_speed, so each row is the one below plus 0.01.
    cells = {f"A{row}": f"=ECON_SPEED(36000,600,30,A{row + 1})+0.01" for row in range(1, 501)} | {"A501": 10}
    assert libreoffice.open(write_book(tmp_path / "chain.xlsx", cells), recalculate=False).get("A1") == pytest.approx(
        15
    )


@pytest.mark.parametrize(
    ("days", "with_skip", "with_days"),
    [(20, 9, 9), (None, 9, 9), (0, CellError("#VALUE!"), CellError("#VALUE!")), ("=10+10", CellError("#VALUE!"), 9)],
)
def test_a_skipped_argument_is_blank_unless_a_zero_could_be_meant(libreoffice, tmp_path, days, with_skip, with_days):
    cells = {"A1": SKIPPED, "A2": SKIPPED.replace(",,", ",B1,"), "B1": days}
    libreoffice.open(write_book(tmp_path / "skips.xlsx", cells), recalculate=False)
    assert libreoffice.get("A1:A2") == [[with_skip], [with_days]]


def test_a_zero_is_a_zero_where_nothing_is_skipped(libreoffice, tmp_path):
    cells = {"A1": '=SHIP_RFR(124200,12.8,5000,B1,{"life",18})', "B1": 0, "A2": SKIPPED}
    assert libreoffice.open(write_book(tmp_path / "zero.xlsx", cells)).get("A1:A2") == [[CellError("#NUM!")], [9]]


def test_text_crosses_both_ways_unchanged(libreoffice, tmp_path):
    cells = {"B1": '=SHIPECON_WHY("PIVOT_XI",C1)', "C1": " =1+1 浦項 포항 🚢"}
    assert '"=1+1 浦項 포항 🚢" is not known' in libreoffice.open(write_book(tmp_path / "text.xlsx", cells)).get("B1")


def test_a_dead_worker_comes_back_by_itself(libreoffice, tmp_path):
    libreoffice.open(write_book(tmp_path / "dead.xlsx", {"A1": 36_000, "B1": "=ECON_SPEED(A1,600,30,14)"}))
    first_worker, _ = libreoffice.calls()[-1]
    os.kill(first_worker, signal.SIGKILL)
    libreoffice.set("A1", 4_500)
    assert libreoffice.get("B1") == pytest.approx(7)
    assert libreoffice.calls()[-1][0] != first_worker


def test_without_its_python_cells_show_errors_until_it_is_back(needs_libreoffice, tmp_path):
    office = LibreOffice(tmp_path)
    try:
        (office.profile.folder / "user/shipecon/python.txt").write_text((tmp_path / "gone").as_uri())
        cells = {f"A{row}": "=ECON_SPEED(36000,600,30,14)" for row in range(1, 201)} | {"B1": '=SHIPECON_WHY("X")'}
        office.open(write_book(tmp_path / "book.xlsx", cells))
        assert office.get("A1:A200") == [[CellError("#VALUE!")]] * 200
        assert "did not answer" in office.get("B1")
        office.profile.add()
        time.sleep(5.1)  # the add-in's rest after a failure
        office.recalculate()
        assert office.get("A200") == pytest.approx(14)
    finally:
        office.stop()


def test_install_and_uninstall_leave_the_users_macros_alone(needs_libreoffice, shipecon, tmp_path):
    standard = tmp_path / "user/basic/Standard"
    for _ in range(2):
        status, output, _ = shipecon("install", "--libreoffice-profile", tmp_path)
        assert (status, "LibreOffice Calc: installed" in output) == (0, True)
    assert (standard / "script.xlb").read_text().count('"Shipecon"') == 1
    own_macros = (standard / "Module1.xba").read_bytes()
    assert shipecon("uninstall", "--libreoffice-profile", tmp_path)[0] == 0
    listing = (standard / "script.xlb").read_text()
    assert "Module1" in listing and "Shipecon" not in listing
    assert (standard / "Module1.xba").read_bytes() == own_macros
    assert not list(tmp_path.rglob("[Ss]hipecon*"))


def test_the_doctor_tells_a_missing_add_in_from_a_working_one(libreoffice, shipecon, tmp_path):
    status, report, _ = shipecon("doctor", "--libreoffice-profile", tmp_path)
    assert (status, "PROBLEM  LibreOffice has no shipecon add-in" in report) == (1, True)
    status, report, _ = shipecon("doctor", "--libreoffice-profile", libreoffice.profile.folder)
    assert (status, "A test formula calculated" in report) == (0, True)

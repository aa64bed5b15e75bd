"""The add-in's worksheet functions, in the VBA interpreter and through xlwings' call path. Not in Excel."""

import datetime as dt

import pytest

from hosts.vba import AddIn, Server
from shipecon_udfs import CellError
from shipecon_udfs._catalogue import catalogue

VALUE, NUM, NA = map(CellError, ("#VALUE!", "#NUM!", "#N/A"))
SEVEN, FOURTEEN = pytest.approx(7), pytest.approx(14)
BUSY = -2147417843  # an outgoing call cannot be made during an input-synchronous one
CALL = ("ECON_SPEED", 36_000, 600, 30, 14)


@pytest.fixture
def add_in(xlam, xlwings_path):
    return AddIn(xlam, xlwings_path)


def test_every_function_gives_its_examples(add_in):
    for name, function in catalogue().items():
        for example in function.examples:
            result = add_in.call(name, *example.arguments)
            if example.at:
                result = (result if isinstance(result[0], list) else [result])[example.at[0] - 1][example.at[1] - 1]
            is_text = isinstance(example.expected, str)
            assert result == (example.expected if is_text else pytest.approx(example.expected, abs=example.tolerance))
    assert add_in.call("SHIPECON_VERSION")[0].isdigit()
    assert add_in.windows.starts == 1


def test_ranges_blanks_and_errors_cross_both_ways(add_in):
    add_in.do('Range("A1") = 4500: Range("A2") = "many": Range("A4").Formula = "=1/0": Range("B1") = 36000')
    assert add_in.evaluate('ECON_SPEED(Range("A1"), 600, 30, 14, Range("Z9"), , Range("Y1:Z3"))') == SEVEN
    assert add_in.evaluate('ECON_SPEED(Range("A1:B1"), 600, 30, 14)') == [SEVEN, FOURTEEN]
    column = [[SEVEN], [VALUE], [VALUE], [CellError("#DIV/0!")]]
    assert add_in.evaluate('ECON_SPEED(Range("A1:A4"), 600, 30, 14)') == column
    assert add_in.evaluate("ECON_SPEED(Array(-1, CVErr(2045), 4500), 600, 30, 14)") == [
        NUM,
        CellError("#SPILL!"),
        SEVEN,
    ]
    assert add_in.evaluate('PIVOT_XI("none")') == NA
    assert add_in.evaluate("ECON_SPEED(4500, , 30, 14)") == VALUE


def test_a_range_of_two_areas_is_refused(add_in):
    add_in.do('Range("A1") = 4500: Range("C1") = 36000')
    assert add_in.evaluate('ECON_SPEED(Range("A1,C1"), 600, 30, 14)') == VALUE


def test_a_dead_python_is_restarted_within_the_call(add_in):
    add_in.call(*CALL)
    add_in.windows.server.alive = False
    assert (add_in.call(*CALL), add_in.windows.starts) == (FOURTEEN, 2)


@pytest.mark.parametrize("code", [0x800706BA, 0x800706BE, 0x80010108])
def test_so_is_one_that_com_reports_gone(add_in, code):
    add_in.call(*CALL)
    add_in.windows.server.refusals = [code - 2**32]
    assert (add_in.call(*CALL), add_in.windows.starts) == (FOURTEEN, 2)


@pytest.mark.parametrize("code", [BUSY, -2147467259])  # the second is an exception in Python
def test_a_passing_refusal_costs_one_cell_at_most_and_not_python(add_in, code):
    add_in.call(*CALL)
    add_in.windows.server.refusals = [code] * 3
    assert [add_in.call(*CALL) for _ in range(3)] == [VALUE, FOURTEEN, FOURTEEN]
    assert "Ctrl+Alt+F9" in add_in.click("status") and "Ctrl+Alt+F9" not in add_in.click("status")
    assert add_in.windows.starts == 1


def test_a_passing_refusal_while_starting_brings_no_rest(add_in):
    add_in.windows.trouble = f"Could not activate Python COM server, hr = {BUSY}"
    assert add_in.call(*CALL) == VALUE
    add_in.windows.trouble = None
    assert add_in.call(*CALL) == FOURTEEN


def test_a_python_that_starts_but_never_answers_is_tried_once(add_in, xlwings_path):
    broken = Server(xlwings_path)
    broken.refusals = [-2147467259] * 100  # as when a guard stops numpy's DLLs
    add_in.windows.new_python = lambda: broken
    assert ([add_in.call(*CALL) for _ in range(20)], add_in.windows.starts) == ([VALUE] * 20, 1)


def test_status_gives_up_a_python_that_fails_in_a_way_we_do_not_know(add_in):
    add_in.call(*CALL)
    add_in.windows.server.refusals = [440] * 100
    assert add_in.call(*CALL) == VALUE
    assert "is running" in add_in.click("status") and add_in.windows.starts == 2


def test_a_thousand_formulas_try_a_broken_python_once(add_in):
    add_in.excel.freeze_clock(dt.datetime(2027, 1, 1, 23, 59, 30))
    add_in.windows.trouble = "Python process exited."
    assert [add_in.call(*CALL) for _ in range(1_000)] == [VALUE] * 1_000
    assert add_in.windows.starts == 1
    add_in.windows.trouble = None
    add_in.excel.freeze_clock(dt.datetime(2027, 1, 2, 0, 0, 31))
    assert add_in.call(*CALL) == FOURTEEN


def test_status_says_why_python_is_down_and_tries_again_at_once(add_in):
    add_in.windows.trouble = "xlwings64.dll is missing or blocked."
    assert "missing or blocked" in add_in.click("status")
    add_in.windows.trouble = None
    report = add_in.click("status")
    assert "gives 18.02" in report and "Ctrl+Alt+F9" in report and "another version" not in report

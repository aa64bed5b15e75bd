"""Repair, as far as the VBA interpreter's model of Excel goes."""

import openpyxl
import pytest
from pyopenvba.apps.excel._model import Application, Range, Workbook, Worksheet
from pyopenvba.exceptions import VBARuntimeError

from books import write_book
from hosts.vba import AddIn, as_vba

THEIRS = r"'C:\Users\O''Neil 김\AppData\Roaming\Microsoft\Excel\XLSTART\SHIPECON.xlam'!"
REPLACE_OPTIONS = ("What", "Replacement", "LookAt", "MatchCase", "SearchFormat", "ReplaceFormat")
LONG = "+0" * 130


@pytest.fixture(scope="module")
def reader(xlam, xlwings_path):
    return AddIn(xlam, xlwings_path)


@pytest.mark.parametrize(
    ("formula", "bare", "ours"),
    [
        (f"={THEIRS}SHIP_RFR(A1,2)*2", "=SHIP_RFR(A1,2)*2", True),
        (
            f"=@{THEIRS}SHIP_RFR(1,shipecon.xlam!econ_speed('My sheet'!A1))",
            "=@SHIP_RFR(1,econ_speed('My sheet'!A1))",
            True,
        ),
        ("='https://desk.example/a b/shipecon.xlam'!PIVOT_XI(S!A1)", "=PIVOT_XI(S!A1)", True),
        ("=1+\n_xludf.SHIP_RFR(#REF!)", "=1+\nSHIP_RFR(#REF!)", True),
        ("=IFERROR(SHIP_RFR(1),0)", None, True),
        (f'="{THEIRS}SHIP_RFR(""1"")"', None, False),
        (r"='C:\notshipecon.xlam'!SHIP_RFR(1)+other.xlam!SHIP_RFR(1)", None, False),
        (f"={THEIRS}THEIR_OWN(1)+MY_SHIP_RFR(1)+SHIP_RFR2(1)+'SHIP_RFR(x)'!A1+SHIP_RFR", None, False),
    ],
)
def test_only_our_own_calls_are_rewritten(reader, formula, bare, ours):
    literal = formula.replace('"', '""').replace("\n", '" & vbLf & "')
    script = f'Dim ours As String, prefix As String\nText = BareFormula("{literal}", ours, prefix)'
    assert reader.do(f"{script}\nResult = Array(Text, Len(ours) > 0)") == [bare or formula, ours]


def colleagues_book(path, password=None):
    cells = {
        "A1": f"={THEIRS}ECON_SPEED(36000,600,30,14)",
        "A2": "=SHIP_RFR(124200,12.8,5000)",
        "A3": "=SUM(1,2)",
        "C1:D2": f"={THEIRS}ECON_SPEED(F1:G2,600,30,14)",
    }
    workbook = openpyxl.load_workbook(write_book(path, cells))
    sheet = workbook.active
    sheet["A4"] = f"={THEIRS}SHIP_RFR(1)"
    sheet["A4"].data_type = "s"
    sheet.protection.sheet, sheet.protection.formatColumns, sheet.protection.sort = True, False, False
    if password:
        sheet.protection.password = password
    workbook.save(path)
    return path


class Idle(list):
    """Stands in for OnTime."""

    refuses = False

    def ask(self, _, when, macro):
        if self.refuses:
            raise VBARuntimeError(1004, "Method 'OnTime' of object '_Application' failed")
        self.append(macro.partition("!")[2])

    def run(self, add_in):
        while self:
            add_in.do(self.pop())


@pytest.fixture
def idle(stand_in):
    work = Idle()
    stand_in(Application, "OnTime", work.ask)
    stand_in(Application, "MacroOptions", lambda *_: None, "Macro", "Description", "Category", "ArgumentDescriptions")
    return work


@pytest.fixture
def mailed(xlam, xlwings_path, tmp_path, stand_in):
    """The add-in with a colleague's workbook open, which Excel lists as linked to their copy."""
    stand_in(Workbook, "LinkSources", lambda *_: as_vba([THEIRS.strip("'!")]))
    stand_in(Workbook, "ChangeLink", lambda *_: None)
    return AddIn(xlam, xlwings_path, colleagues_book(tmp_path / "theirs.xlsx"))


def is_repaired(add_in):
    return add_in.evaluate('Range("A1").Formula') == "=ECON_SPEED(36000,600,30,14)"


def test_a_workbook_that_leaves_protected_view_is_repaired_when_excel_next_allows(mailed, idle):
    mailed.do("ShipeconIdleWork")  # Excel has been open for a while, so the help is done
    idle.refuses = True
    mailed.do("WorkbookArrived ActiveWorkbook\nWorkbookShown")
    idle.refuses = False
    assert (idle, is_repaired(mailed)) == ([], False)
    mailed.do("WorkbookShown")
    idle.run(mailed)
    assert is_repaired(mailed)
    mailed.do("WorkbookShown")
    assert idle == []  # nothing waits, so a click runs no macro


@pytest.mark.parametrize("refusals", [2, 3])
def test_a_repair_that_excel_refuses_is_tried_again_and_never_dropped_in_silence(
    mailed, idle, monkeypatch, stand_in, refusals
):
    def refuse(_):
        raise VBARuntimeError(1004, "Application-defined or object-defined error")

    usual = Worksheet._vba_members["usedrange"]
    stand_in(Worksheet, "UsedRange", refuse)
    mailed.do("WorkbookArrived ActiveWorkbook")
    for _ in range(refusals):
        idle.run(mailed)
        mailed.do("WorkbookShown")
    monkeypatch.setitem(Worksheet._vba_members, "usedrange", usual)
    idle.run(mailed)
    warned = ["Choose Repair formulas" in dialog[1] for dialog in mailed.excel.dialogs]
    assert (is_repaired(mailed), warned) == ((True, []) if refusals == 2 else (False, [True]))


def test_a_colleagues_protected_workbook_is_repaired_on_arrival(mailed, idle):
    add_in = mailed
    add_in.do("WorkbookArrived ActiveWorkbook")
    idle.run(add_in)
    assert add_in.excel.dialogs == []
    assert add_in.evaluate('Range("A1:A4").Formula') == [
        ["=ECON_SPEED(36000,600,30,14)"],
        ["=SHIP_RFR(124200,12.8,5000)"],
        ["=SUM(1,2)"],
        [f"={THEIRS}SHIP_RFR(1)"],
    ]
    assert add_in.evaluate('Range("A4").HasFormula') is False
    array = add_in.evaluate('Array(Range("D2").CurrentArray.Address, Range("C1").FormulaArray)')
    assert array == ["$C$1:$D$2", "=ECON_SPEED(F1:G2,600,30,14)"]
    rights = "s.ProtectContents, p.AllowFormattingColumns, p.AllowSorting, p.AllowFormattingRows, p.AllowDeletingRows"
    state = add_in.do(f"Set s = ActiveSheet: Set p = s.Protection\nResult = Array({rights})")
    assert state == [True, True, True, False, False]
    assert add_in.evaluate("Application.Calculation = xlCalculationAutomatic And Application.EnableEvents") is True
    assert add_in.windows.starts == 0


def test_a_sheet_with_a_password_is_left_and_named(xlam, xlwings_path, tmp_path):
    add_in = AddIn(xlam, xlwings_path, colleagues_book(tmp_path / "theirs.xlsx", password="secret"))
    assert add_in.click("repair").endswith("on the shipecon tab:\nS")
    assert "xlam'!" in add_in.evaluate('Range("A1").Formula')
    assert add_in.evaluate("ActiveSheet.ProtectContents") is True


@pytest.mark.parametrize(("prefix", "replaced"), [(THEIRS, (THEIRS, "")), ("", ("ECON_SPEED(", "ECON_SPEED("))])
def test_an_array_formula_too_long_to_assign_goes_to_replace(xlam, xlwings_path, tmp_path, stand_in, prefix, replaced):
    asked = []  # the interpreter cannot replace inside an array, so only the request can be seen
    stand_in(Range, "Replace", lambda cells, *words: asked.append(words[:2]), *REPLACE_OPTIONS)
    book = write_book(tmp_path / "long.xlsx", {"A1:A2": f"={prefix}ECON_SPEED(F1:F2,600,30,14){LONG}"})
    report = AddIn(xlam, xlwings_path, book).click("repair")
    assert asked == [replaced]
    assert ("could not be repaired" in report) == bool(prefix)  # the path is still there, and that is noticed


def test_someone_elses_workbook_is_not_even_read(xlam, xlwings_path, tmp_path, idle, stand_in):
    add_in = AddIn(xlam, xlwings_path, write_book(tmp_path / "other.xlsx", {"A1": "=MY_FUNCTION(1)", "B2": "=A1"}))
    assert add_in.evaluate('Array(RepairWorkbook(ActiveWorkbook, False, ""), ActiveWorkbook.Saved)') == [0, True]
    read = []
    stand_in(Worksheet, "UsedRange", read.append)
    add_in.do("WorkbookArrived ActiveWorkbook")
    idle.run(add_in)
    assert (read, add_in.excel.dialogs, add_in.windows.starts) == ([], [], 0)


def test_the_probe_does_not_take_another_cells_call_for_its_own(xlam, xlwings_path, tmp_path, stand_in):
    add_in = AddIn(xlam, xlwings_path, write_book(tmp_path / "hidden.xlsx", {"A1": "=IFERROR(SHIP_RFR(1),0)"}))
    automatic = "Application.Calculation = xlCalculationAutomatic"
    # Left automatic, Excel goes on to a volatile cell elsewhere that is bound.
    stand_in(Range, "Calculate", lambda _: add_in.do(f"If {automatic} Then NoteCall"))
    stand_in(Range, "Value2", lambda _: 0.0)
    assert add_in.evaluate('RepairWorkbook(ActiveWorkbook, False, "")') == 1
    assert add_in.evaluate(automatic) is True


def test_only_links_to_a_copy_of_our_add_in_are_changed(xlam, xlwings_path, stand_in):
    changed, links = [], [r"C:\Users\kim\XLSTART\shipecon.xlam", r"C:\rates.xlsx"]
    stand_in(Workbook, "LinkSources", lambda *_: as_vba(links))
    stand_in(Workbook, "ChangeLink", lambda _, old, *rest: changed.append(old))
    AddIn(xlam, xlwings_path).click("repair")
    assert changed == links[:1]


def test_a_healthy_sheet_with_a_password_raises_no_alarm_on_arrival(xlam, xlwings_path, tmp_path):
    cells = {"B1": '=IF(A1="",0,SHIP_RFR(A1,12,5000))'}
    workbook = openpyxl.load_workbook(write_book(tmp_path / "idle.xlsx", cells, {"shipecon_template": "C1"}))
    workbook.active.protection.password = "secret"
    workbook.save(tmp_path / "idle.xlsx")
    add_in = AddIn(xlam, xlwings_path, tmp_path / "idle.xlsx")
    add_in.do("WorkbookMade ActiveWorkbook")
    assert add_in.excel.dialogs == []

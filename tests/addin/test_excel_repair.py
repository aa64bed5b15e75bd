"""Repair, as far as the VBA interpreter's model of Excel goes."""

import openpyxl
import pytest
from pyopenvba.apps.excel._model import Application, Range, Workbook

from books import write_book
from hosts.vba import AddIn, as_vba
from shipecon_udfs._catalogue import catalogue
from shipecon_workbooks import library
from shipecon_workbooks.calculation.formula_text import prepare
from shipecon_workbooks.xlsx.document import Document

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


def test_a_colleagues_protected_workbook_is_repaired_on_arrival(xlam, xlwings_path, tmp_path, stand_in):
    idle_work = []
    stand_in(Application, "OnTime", lambda _, when, macro: idle_work.append(macro.partition("!")[2]))
    stand_in(Application, "MacroOptions", lambda *_: None, "Macro", "Description", "Category", "ArgumentDescriptions")
    add_in = AddIn(xlam, xlwings_path, colleagues_book(tmp_path / "theirs.xlsx"))
    add_in.do("WorkbookArrived ActiveWorkbook")
    add_in.do(*idle_work)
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


def test_someone_elses_workbook_is_not_touched(xlam, xlwings_path, tmp_path):
    add_in = AddIn(xlam, xlwings_path, write_book(tmp_path / "other.xlsx", {"A1": "=MY_FUNCTION(1)", "B2": "=A1"}))
    assert add_in.evaluate('Array(RepairWorkbook(ActiveWorkbook, False, ""), ActiveWorkbook.Saved)') == [0, True]
    assert add_in.windows.starts == 0


def test_only_links_to_a_copy_of_our_add_in_are_changed(xlam, xlwings_path, stand_in):
    changed, links = [], [r"C:\Users\kim\XLSTART\shipecon.xlam", r"C:\rates.xlsx"]
    stand_in(Workbook, "LinkSources", lambda *_: as_vba(links))
    stand_in(Workbook, "ChangeLink", lambda _, old, *rest: changed.append(old))
    AddIn(xlam, xlwings_path).click("repair")
    assert changed == links[:1]


def test_a_templates_formulas_are_entered_again_as_they_were(xlam, xlwings_path):
    path = library.built_file("self-check")
    sheets = Document(path.read_bytes(), "").sheets.values()
    ours = [one for sheet in sheets for one in sheet.formulas.values() if prepare(one.text, catalogue()).calls_ours]
    add_in = AddIn(xlam, xlwings_path, path)
    formulas = "Worksheets(1).UsedRange.Formula"
    before = add_in.evaluate(formulas)
    assert add_in.evaluate('RepairWorkbook(ActiveWorkbook, False, "")') == len(ours)
    assert add_in.evaluate(f"Array({formulas}, ActiveWorkbook.Saved, Worksheets(1).ProtectContents)") == [
        before,
        True,
        True,
    ]


def test_a_healthy_sheet_with_a_password_raises_no_alarm_on_arrival(xlam, xlwings_path, tmp_path):
    workbook = openpyxl.load_workbook(write_book(tmp_path / "idle.xlsx", {"B1": '=IF(A1="",0,SHIP_RFR(A1,12,5000))'}))
    workbook.active.protection.password = "secret"
    workbook.save(tmp_path / "idle.xlsx")
    add_in = AddIn(xlam, xlwings_path, tmp_path / "idle.xlsx")
    add_in.do("RepairOnArrival ActiveWorkbook")
    assert add_in.excel.dialogs == []

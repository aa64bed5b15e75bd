"""Kinds of fault that files saved by Excel showed. Single formulas are in everyday_formulas.txt."""

import random
import re
import subprocess
import sys

import openpyxl
import pytest
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.table import Table

from books import write_book
from shipecon_workbooks.calculation import lookups
from shipecon_workbooks.calculation.calculator import Calculator
from shipecon_workbooks.calculation.signatures import SIGNATURES

CALLS = """ABS(2) ACOS(0.5) ADDRESS(2,3,4) ASIN(0.5) ATAN(2) ATAN2(1,2) CEILING(2.2,2) CEILING.MATH(2.2,2,1) CHAR(65)
    CHOOSE(2,B9,C9) CONVERT(2,D9,D9) COS(1) DATE(2027,3,15) DATEDIF(46000,46100,E9) DAY(46000) DAYS(46100,46000)
    DAYS360(46000,46100) DDB(1000,100,9,2,2) DEGREES(1) DOLLAR(12.34,1) EDATE(46000,2) EOMONTH(46000,2) EVEN(3) EXP(1)
    FIND(E9,E9,1) FIXED(12.34,1) FLOOR(5,2) FLOOR.MATH(5,2,1) FORECAST(4,A9:C9,A9:C9) FV(0.1,5,100,10,1)
    HLOOKUP(A9,A9:C9,1) HOUR(0.3) INDEX(A9:C9,1,2) IPMT(0.1,2,5,100) IRR(A9:C9,0.1) ISEVEN(2) ISODD(2) ISOWEEKNUM(46000)
    LARGE(A9:C9,2) LEFT(A9,1.5) LN(2) LOG(8,2) LOG10(2) MATCH(B9,A9:C9,1) MID(A9,1.5,1.5) MINUTE(0.3) MOD(7,3)
    MONTH(46000) MROUND(17,5) NETWORKDAYS(46000,46100) NORM.DIST(1,0,2,TRUE) NORM.INV(0.9,1,2) NORMSINV(0.9)
    NPER(0.08,200,-1000,10,1) NPV(0.1,A9:C9) ODD(2) OFFSET(A9,0,1) PERCENTILE(A9:C9,0.3) PERCENTILE.INC(A9:C9,0.3)
    PMT(0.08,10,1000,10,1) POWER(2,3) PPMT(0.1,2,5,100) PV(0.1,5,100) QUARTILE(A9:C9,1) QUOTIENT(7,2) RADIANS(90)
    RANK(3,A9:C9,1) RANK.EQ(3,A9:C9,1) RATE(10,-150,1000) REPLACE(A9,1,1,E9) REPT(A9,2) RIGHT(A9,1.5) ROUND(2.55,1)
    ROUNDDOWN(2.55,1) ROUNDUP(2.55,1) SEARCH(E9,E9,1) SECOND(0.301) SEQUENCE(1,1,5) SIGN(2) SIN(1) SLN(1000,100,9)
    SMALL(A9:C9,2) SQRT(2) SUBSTITUTE(E9,E9,D9,1) SUBTOTAL(9,A9:C9) TAN(1) TEXTAFTER(E9,E9,1) TEXTBEFORE(E9,E9,1)
    TIME(6,30,5) TRUNC(2.55,1) VLOOKUP(A9,A9:C9,2) WEEKDAY(46000,2) WEEKNUM(46000,2) WORKDAY(46000,10)
    XIRR(A9:C9,F9:H9,0.1) XLOOKUP(B9,A9:C9,A9:C9,A9,1,1) XMATCH(B9,A9:C9,1,1) XNPV(0.1,A9:C9,F9:H9) YEAR(46000)
    YEARFRAC(46000,46100,1)""".split()  # noqa: SIM905


def test_a_number_stored_as_text_counts_as_the_number_in_every_argument_that_takes_one(tmp_path):
    assert {call.partition("(")[0] for call in CALLS} == {name for name, takes in SIGNATURES.items() if "n" in takes}
    cells = dict(zip((f"{item}9" for item in "ABCDEFGH"), (-4, 3, 5, "m", "d", 46_000, 46_300, 46_700), strict=True))
    figure = r"(?<=[(,])-?[0-9.]+"
    for row, call in enumerate(CALLS, 10):
        texts = [f"{float(item):,g}" for item in re.findall(figure, call)]  # 46000 is "46,000"
        stored = {f"{column}{row}": text for column, text in zip("EFGHI", texts, strict=False)}
        in_turn = iter(stored)
        by_cell = re.sub(figure, lambda _, in_turn=in_turn: next(in_turn), call)
        quoted = re.sub(figure, r'"\g<0>"', call)
        cells |= stored | {f"A{row}": f"={call}", f"B{row}": f"={quoted}", f"C{row}": f"={by_cell}"}
    calculator = Calculator(write_book(tmp_path / "a.xlsx", cells).read_bytes(), "a")
    assert calculator.failures() == []
    for row, call in enumerate(CALLS, 10):
        plain, *as_text = (calculator.engine.get("S", (row, column)) for column in (1, 2, 3))
        assert (isinstance(plain, float | str | bool), as_text) == (True, [plain, plain]), call


def test_a_banded_lookup_finds_the_last_key_not_above_whatever_else_stands_among_the_keys():
    chance = random.Random(7)
    for _ in range(500):
        keys = sorted(float(chance.randrange(20)) for _ in range(chance.randrange(1, 12)))
        for _ in range(chance.randrange(4)):
            keys.insert(chance.randrange(len(keys) + 1), chance.choice(["heading", None, True, {"kind": "Na"}]))
        wanted = float(chance.randrange(22))
        places = [at for at, key in enumerate(keys, 1) if type(key) is float and key <= wanted]
        found = lookups.match(wanted, [keys])
        assert found == places[-1] if places else found["kind"] == "Na"


def test_a_tables_heading_may_have_a_line_break(shipecon, tmp_path):
    workbook = openpyxl.Workbook()
    sheet = workbook.active
    for row in (["Port", "Port\ncost", None, "=SUM(Calls[Port\ncost])"], ["A", 1_000], ["B", 2_000]):
        sheet.append(row)
    sheet.add_table(Table(displayName="Calls", ref="A1:B3"))
    sheet.tables["Calls"]._initialise_columns()
    for column, name in zip(sheet.tables["Calls"].tableColumns, ("Port", "Port\ncost"), strict=True):
        column.name = name
    workbook.defined_names["total"] = DefinedName("total", attr_text="Sheet!$D$1")
    workbook.save(tmp_path / "a.xlsx")
    assert (
        b"Port_x000a_cost" in Calculator((tmp_path / "a.xlsx").read_bytes(), "a").document.parts["xl/tables/table1.xml"]
    )
    assert shipecon("calc", tmp_path / "a.xlsx")[:2] == (0, "total: 3000\n")


@pytest.mark.skipif(sys.platform != "linux", reason="the cap on memory is Linux's")
def test_eval_and_the_sheets_far_corners_fit_in_a_gigabyte(tmp_path):
    corner = write_book(tmp_path / "a.xlsx", {"XFD1048576": "=1+1"}, {"far": "XFD1048576"})
    edges = write_book(tmp_path / "b.xlsx", {"XFD1": 1, "A1048576": "=XFD1+2"}, {"far": "A1048576"})
    script = (
        "import resource, sys; resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30));"
        "from shipecon_addin.cli import main; main(['eval', '=1+1']); [main(['calc', one]) for one in sys.argv[1:]]"
    )
    done = subprocess.run([sys.executable, "-c", script, corner, edges], capture_output=True, text=True)
    assert done.stdout == "2\nfar: 2\nfar: 3\n", done.stderr

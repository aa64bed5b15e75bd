"""`shipecon batch`."""

import csv
import datetime as dt
import io
import json

import openpyxl
import pytest

from books import write_book
from shipecon_workbooks import library
from shipecon_workbooks.batch import list_files
from shipecon_workbooks.calculation.calculator import Calculator

ALPHA = "voyage-profit-index"
PROFIT = 35_364.67  # Yang's Table 6.1: 91,740 t at $6.67, so a dollar more earns $91,740
CLEAN = """ship_name,voyage_date,cargo,freight,interest,load_port_cost
Alpha,2027-03-15,91740,6.67,0.12,35000
Beta,2027-04-02,91740,7.67,0.12,36000
"""


def own_book(folder):
    cells = {"A1": 36_000, "A2": "x", "B1": "=ECON_SPEED(A1,600,30,14)", "B2": '=A2&""'}
    return write_book(folder / "own.xlsx", cells, {"hire": "A1", "note": "A2", "best": "B1", "echo": "B2"})


@pytest.fixture(autouse=True)
def lay_out_once(monkeypatch, laid_out={}):  # noqa: B006 (it takes longer than all else in a run)
    lay_out = library.lay_out
    monkeypatch.setattr(library, "lay_out", lambda name: laid_out.get(name) or laid_out.setdefault(name, lay_out(name)))


@pytest.fixture
def batch(shipecon, tmp_path):
    """Runs a list given as text, bytes or a path, and gives the exit status, the rows and the messages."""

    def run(rows, *options, book=ALPHA):
        if isinstance(rows, str | bytes):
            (tmp_path / "list.csv").write_bytes(rows.encode() if isinstance(rows, str) else rows)
            rows = tmp_path / "list.csv"
        status, output, messages = shipecon("batch", book, rows, *options)
        return status, list(csv.DictReader(io.StringIO(output))), messages

    return run


def column(rows, name):
    return [row[name] for row in rows]


def assert_as_clean(status, rows, messages):
    assert status == 0, messages
    assert (column(rows, "ship_name"), column(rows, "voyage_date")) == (["Alpha", "Beta"], ["2027-03-15", "2027-04-02"])
    assert list(map(float, column(rows, "voyage_profit"))) == pytest.approx([PROFIT, PROFIT + 91_740 - 1_000], abs=0.1)


@pytest.mark.parametrize(
    "rows",
    [
        CLEAN,
        *(CLEAN.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32")),
        CLEAN.replace(",", "\t").replace("\n", "\r"),
        "sep=|\n" + CLEAN.replace(",", "|"),
        "Cargo\nVoyages for March, 2027\n\n" + CLEAN.replace("\n", "\n,,,,,\n \n"),
        CLEAN.replace("\n", ",\n").replace(",\n", "\n", 1),
        "Ship Name;Voyage date;CARGO (mt);Freight [USD per tonne];Interest, %;load port cost $\n"
        "Alpha;15.03.2027;91.740;6,67;12;35.000\nBeta;02.04.2027;91 740;7,67;12,0;36.000\n",
        "ship_name,voyage_date,cargo_t,freight,interest,load_port_cost\n,,t,$/t,%,USD\n"
        ' Alpha ,3/15/27,"91,740",$6.67,12%,"35,000"\nBeta,4/2/27,９１７４０,\'7.67,12,"$36,000"\n',
    ],
    ids=range(11),
)
def test_lists_as_desks_save_them_give_the_clean_result(batch, rows):
    assert_as_clean(*batch(rows))


def test_a_list_in_a_workbook_gives_the_clean_result(batch, tmp_path):
    workbook = openpyxl.Workbook()
    workbook.epoch = openpyxl.utils.datetime.CALENDAR_MAC_1904
    workbook.active["A1"] = "Read me"
    sheet = workbook.create_sheet("March")
    sheet.append([None, "Voyages"])
    sheet.append([None, "Ship name", "Voyage date", "Cargo", "Freight", "Interest (%)", "Load port cost"])
    sheet.append([None, "Alpha", dt.date(2027, 3, 15), 91_740, 6.67, 0.12, 35_000])
    sheet.append([None, "Beta", "2 April 2027", None, "7.67", 12, "36000"])
    sheet["F3"].number_format = "0%"
    sheet.merge_cells("D3:D4")
    workbook.save(tmp_path / "list.xlsx")
    assert_as_clean(*batch(tmp_path / "list.xlsx"))
    sheet["E4"] = "=E3+1"
    workbook.copy_worksheet(sheet).title = "April"
    workbook.save(tmp_path / "list.xlsx")
    _, rows, _ = batch(tmp_path / "list.xlsx", "--sheet", "april")
    assert "formula in E4 has no result" in rows[1]["message"]
    assert "For April, give --sheet" in batch(tmp_path / "list.xlsx")[2]


@pytest.mark.parametrize(
    ("name", "page"),
    [("São João", "cp1252"), ("O’Neil", "cp1252"), ("한진 부산", "cp949"), ("日本丸", "cp932"), ("さくら", "cp932")],
)
def test_a_code_page_is_worked_out_and_named(batch, name, page):
    _, rows, messages = batch(f"ship_name\n{name}\n".encode(page))
    assert (rows[0]["ship_name"], f"({page})" in messages) == (name, True)


def test_a_code_page_in_doubt_must_be_given(batch):
    rows = "ship_name\nМосква\n".encode("cp1251")
    assert "give --encoding" in batch(rows)[2]
    assert batch(rows, "--encoding", "cp1251")[1][0]["ship_name"] == "Москва"


@pytest.mark.parametrize(
    ("rows", "options", "expected"),
    [
        ("crew|load_port_cost\n30|1.234", (), "1234"),  # as in a function, since no port costs a dollar
        ("crew|load_port_cost\n30|1.234", ("--decimal", "comma"), "1234"),
        ("crew|cargo\n30|91.740", (), "91740"),
        ("crew;load_port_cost\n30;1.234", (), "1234"),
        ("ship_name,freight\nTotal,14.34", (), "row of totals"),
        ("crew;load_port_cost\n30;1.234\n30;2.5", (), "1.234"),
        ("speed;load_port_cost\n12,5;1.234", (), "1234"),
        ("crew,load_port_cost\n30,1.234", (), "1.234"),
        ("speed\n12,5", (), "12.5"),
        ("interest (%)\n0.12", (), "could be 0.12% or 12%"),
        ("interest (%)\n0.5\n8", (), "0.005"),
        ("voyage_date\n01/02/2027", (), "2 Jan 2027 or 1 Feb 2027"),
        ("voyage_date\n01/02/2027", ("--dates", "mdy"), "2027-01-02"),
        ("voyage_date\n01/02/2027\n13/02/2027", (), "2027-02-01"),
        ("voyage_date\n01/02/2027\n13/02/2027\n02/13/2027", (), "could be"),
        ("voyage_date (dd/mm/yyyy)\n01/02/2027", (), "2027-02-01"),
        ("voyage_date\n13/02/2027", ("--dates", "mdy"), "no date if date_order is month first"),
        ("voyage_date\n27/03/15", (), "27 Mar 2015 or 15 Mar 2027"),
    ],
)
def test_what_could_be_read_two_ways_is_settled_by_evidence_or_refused(batch, rows, options, expected):
    row = batch(rows, *options)[1][0]
    read = list(row.values())[list(row).index("message") - 1]
    assert read == expected if row["voyage_profit"] else expected in row["message"]


def test_other_spellings_of_a_date(batch):
    spellings = (
        "15-Mar-27|15MAR2027|Monday, March 15th, 2027|20270315|2027年3月15日|2027. 3. 15.|46461|2027-03-15T00:00:00Z"
    )
    rows = batch(
        "voyage_date|crew\n" + "".join(f"{item}|30\n" for item in spellings.split("|")) + "3/15/2027 6:30 PM|30"
    )[1]
    assert column(rows, "voyage_date") == ["2027-03-15"] * 8 + ["2027-03-15 18:30"]


def test_a_bad_row_carries_its_message_and_leaves_nothing_to_the_next(batch):
    status, rows, messages = batch(
        "ship_name,freight,speed\nAlpha,7.67,14.5\nBad,9,fast\nBlank,,14.5\nShifted,7,67,14.5\n,6.67,14.5\n"
    )
    assert [bool(profit) for profit in column(rows, "voyage_profit")] == [True, False, False, False, True]
    for row, words in zip(
        rows, ("Rounding is on", 'speed is "fast"', "freight is blank", "4 cells under 3", "OK"), strict=True
    ):
        assert words in row["message"]
    assert (status, rows[4]["ship_name"], float(rows[4]["voyage_profit"])) == (1, "", pytest.approx(PROFIT, abs=0.1))
    assert "Row 3: speed" in messages and "1 OK, 1 with a warning, 3 with an error" in messages


def test_each_row_has_its_own_errors_and_warnings(batch, tmp_path):
    _, rows, _ = batch("hire,note\n-1,a\n36000,b\n100,c\n100,d\n,e\n4500,", book=own_book(tmp_path))
    for row, words in zip(rows, ("is -1", "OK", "usual", "usual", "hire is blank", "OK"), strict=True):
        assert words in row["message"]
    assert (column(rows, "echo"), rows[0]["best"], rows[5]["best"]) == (["a", "b", "c", "d", "", ""], "#NUM!", "7")


@pytest.mark.parametrize("name", ["voyage-estimate", "pivot-point"])  # one of plain formulas, one of add-in tables
def test_a_template_gives_the_same_results_whatever_it_calculated_before(name):
    calculator = Calculator(library.read_book(name), name)
    first = calculator.results()
    numbers = {
        name: value for name, area in calculator.input_areas.items() if type(value := calculator.value(area)) is float
    }
    for factor in (0, 1):  # zeros make errors, which must not linger
        for item, value in numbers.items():
            calculator.put(item, value * factor)
        assert (calculator.results() == first) == (factor == 1 or not numbers)
        assert calculator.failures() == []


def test_a_column_that_matches_no_input_is_reported_and_copied(batch):
    _, rows, messages = batch("sped,freight,cargo type,voyage_profit,\n12,6.67,ore,1,x")
    assert list(rows[0].items())[:5] == [
        ("sped (not used)", "12"),
        ("freight", "6.67"),
        ("cargo type (not used)", "ore"),
        ("voyage_profit (not used)", "1"),
        ("column E (not used)", "x"),
    ]
    assert "Did you mean speed?" in messages and '"voyage_profit" is a result' in messages


@pytest.mark.parametrize(
    ("rows", "options", "words"),
    [
        ("Distance (km)\n6630", (), "is in km, but distance is in nm"),
        ("distance km\n6630", (), "is in km"),
        ("speed,distance\nkn,km\n12,6630", (), "is in km"),
        ("Ship price ($000)\n50850", (), "is in $000"),
        ("Freight (EUR/t)\n6", (), "is in EUR/t"),
        ("speed,Speed (kn)\n12,13", (), "both give speed"),
        ("a,b\n1,2", (), "No heading"),
        ("", (), "is empty"),
        ("speed\n", (), "no rows"),
        ('ship_name,speed,crew\n"Alpha,12,30\nBeta,13,30\n', (), "line 2 that is not closed"),
        (b"\x89PNG\x00\x01 and some more bytes", (), "code page is in doubt"),
        (b"\xd0\xcf\x11\xe0", (), "old .xls"),
        ("speed\n12", ("--set", "speed=13"), "both a column"),
        ("speed\n12", ("--results", "profit_idx"), "Did you mean profit_index?"),
        ("speed\n12", ("-o", "out.ods"), "must end in .csv or .xlsx"),
        ("speed\n1\n2\n3\n4", (), "limit of 3 rows"),
    ],
)
def test_a_list_that_cannot_be_run_gets_one_sentence(batch, monkeypatch, rows, options, words):
    monkeypatch.setattr(list_files, "MAX_ROWS", 3)
    status, written, messages = batch(rows, *options)
    assert (status, written, words in messages, messages.count("\n")) == (2, [], True, 1), messages


def test_set_applies_to_every_row_and_results_picks_the_columns(batch):
    rows = batch("speed\n14.5", "--set", "freight=7.67", "--results", "Voyage Profit")[1]
    assert list(rows[0]) == ["speed", "message", "voyage_profit"]
    assert float(rows[0]["voyage_profit"]) == pytest.approx(PROFIT + 91_740, abs=0.1)


@pytest.mark.parametrize("ending", [".csv", ".xlsx"])
def test_text_stays_text_in_what_we_write_and_reads_back(batch, libreoffice, tmp_path, ending):
    out = tmp_path / f"out{ending}"
    assert batch("ship_name,=2+2,freight\n=1+1,@SUM(1),6.67\n부산호,#N/A,6.67", "-o", out)[0] == 0
    if ending == ".xlsx":
        assert libreoffice.open(out).get("A1:B3") == [
            ["ship_name", "=2+2 (not used)"],
            ["=1+1", "@SUM(1)"],
            ["부산호", "#N/A"],
        ]
    else:
        assert out.read_bytes().startswith(b"\xef\xbb\xbfship_name,'=2+2")
    assert column(batch(out)[1], "ship_name") == ["'=1+1", "부산호"]


def test_the_output_replaces_a_file_only_when_asked_and_never_the_list(batch, tmp_path):
    (out := tmp_path / "out.csv").write_text("mine")
    assert ("exists already" in batch(CLEAN, "-o", out)[2], out.read_text()) == (True, "mine")
    assert (batch(CLEAN, "-o", out, "--overwrite")[0], "Alpha" in out.read_text()) == (0, True)
    assert "one of the files to read" in batch(CLEAN, "-o", tmp_path / "list.csv", "--overwrite")[2]


@pytest.mark.parametrize("example", library.example_lists(), ids=lambda path: path.name)
def test_the_shipped_list_runs_and_its_last_row_is_what_calc_gives(batch, shipecon, example):
    book = example.stem.removesuffix("-list")
    status, rows, messages = batch(example, book=book)
    assert (status, set(column(rows, "message")), "not used" in messages) == (0, {"OK"}, False), messages
    last = list(csv.DictReader(io.StringIO(example.read_text(encoding="utf-8"))))[-1]
    alone = json.loads(
        shipecon("calc", book, "--json", "--set", *(f"{name}={value}" for name, value in last.items()))[1]
    )
    numbers = {name: value for name, value in alone.items() if isinstance(value, float)}
    assert {name: float(rows[-1][name]) for name in numbers} == pytest.approx(numbers, rel=1e-12)


def test_the_sheets_own_labels_serve_as_headings_and_inherited_inputs_are_listed(shipecon, tmp_path):
    rows = tmp_path / "labels.csv"
    rows.write_text("Contract maximum (t),Draft limit\n66000,\n")
    status, output, messages = shipecon("batch", "voyage-estimate", rows, "--results", "cargo")
    heads, cells = (line.split(",") for line in output.splitlines())
    assert (status, heads[:2], float(cells[-1])) == (0, ["max_cargo", "max_draft"], 66_000)
    assert "start_in_eu=Yes" in messages

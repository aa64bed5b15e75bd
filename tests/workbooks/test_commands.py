"""`shipecon eval`, `calc` and `templates`."""

import json

import openpyxl
import pytest

from books import write_book
from shipecon_workbooks import library
from shipecon_workbooks.xlsx import package

ALPHA = "voyage-profit-index"


@pytest.mark.parametrize(
    ("formula", "output"),
    [
        ("=ECON_SPEED(36000,600,30,14)", "14\n"),
        ("econ_speed(36000, 600, 30, 14, , , )*2", "28\n"),
        ("=ECON_SPEED({4500;36000},{600,4800},30,14)", "7\t3.5\n14\t7\n"),
        ('=IFERROR(PIVOT_XI("a,,b("),"caught")', "caught\n"),
        ('=SUMPRODUCT(--ISNUMBER({1,"a",2}))', "2\n"),
    ],
)
def test_eval_prints_the_result(shipecon, formula, output):
    assert shipecon("eval", formula)[:2] == (0, output)


@pytest.mark.parametrize(
    ("formula", "status", "words"),
    [
        ("=SHIP_RFR(180.803,12,5000)", 1, "Did you mean 180,803?"),
        ("=SHIP_RFR(124200,12.8,5000,0)", 1, "fuel_price is 0"),
        ("=SHIP_RFR(200000,12,5000)", 0, "outside the 15,000"),
        ("=IFERROR(SHIP_RRF(1),0)", 2, "did you mean SHIP_RFR?"),
        ("=SHIP_RFR(1,2", 2, "check its brackets"),
    ],
)
def test_eval_explains_errors_and_warnings(shipecon, formula, status, words):
    found, _, messages = shipecon("eval", formula)
    assert (found, words in messages) == (status, True), messages


def test_calc_prints_one_result_a_line(shipecon):
    status, output, _ = shipecon("calc", ALPHA, "--set", "Freight=$7.67", "--set", "port days=7,5")
    lines = dict(line.split(": ", 1) for line in output.splitlines())
    assert (status, float(lines["voyage_profit"])) == (0, pytest.approx(35_364.67 + 91_740, abs=0.1))


@pytest.mark.parametrize(
    ("assignment", "words"),
    [
        ("sped=12", "Did you mean speed?"),
        ("profit_index=30", "is a result"),
        ("interest=12", "Did you mean 12%"),
        ("speed=fast", "cannot be read"),
        ("speed=", "speed is blank"),
        ("speed", "NAME=VALUE"),
        ("rounding=sometimes", "yes or no"),
    ],
)
def test_calc_refuses_a_bad_input_and_writes_nothing(shipecon, tmp_path, assignment, words):
    status, output, messages = shipecon("calc", ALPHA, "--set", assignment, "-o", tmp_path / "out.xlsx")
    assert (status, output, words in messages) == (2, "", True), messages
    assert not list(tmp_path.iterdir())


def test_the_copy_has_new_inputs_results_and_chart_points_and_no_other_change(shipecon, tmp_path):
    copy = tmp_path / "out.xlsx"
    assert shipecon("calc", ALPHA, "--set", "load_port_cost=45,000", "ship_name==1+1", "-o", copy)[0] == 0
    before, after = (package.unpack(path.read_bytes(), "") for path in (library.built_file(ALPHA), copy))
    assert list(before) == list(after)
    assert all(before[part] == after[part] for part in before if "/worksheets/" not in part and "/charts/" not in part)
    assert b">66100<" in after["xl/charts/chart1.xml"]
    inputs = json.loads(shipecon("calc", copy, "--inputs", "--json")[1])
    assert (inputs["load_port_cost"], inputs["ship_name"], inputs["voyage_date"]) == (45_000, "=1+1", "1980-08-09")
    sheet = openpyxl.load_workbook(copy, data_only=True)["Voyage"]
    assert (sheet["D5"].value, sheet["J6"].value) == ("=1+1", pytest.approx(25_364.67, abs=0.1))


def test_a_file_is_replaced_only_when_asked(shipecon, tmp_path):
    mine = tmp_path / "mine.xlsx"
    mine.write_text("mine")
    status, _, messages = shipecon("calc", ALPHA, "-o", mine)
    assert (status, "exists already" in messages, mine.read_text()) == (2, True, "mine")
    assert shipecon("calc", ALPHA, "-o", mine, "--overwrite")[0] == 0
    assert [path.name for path in tmp_path.iterdir()] == ["mine.xlsx"]
    assert mine.read_bytes().startswith(b"PK")


def test_an_array_formula_keeps_to_its_own_cells_as_in_libreoffice(libreoffice, shipecon, tmp_path):
    table = "=ECON_SPEED({4500;36000},{600,4800},30,14)"
    cells = {"A1:C3": table, "E1:E1": table, "E3": table, "G1": "=SUM(E1:F4)"}
    book = write_book(tmp_path / "arrays.xlsx", cells, {"padded": "A1:C3", "total": "G1"})
    status, output, _ = shipecon("calc", book, "--json")
    assert (status, json.loads(output)["padded"][1]) == (1, [pytest.approx(14), pytest.approx(7), "#N/A"])
    assert [json.loads(output)["total"], libreoffice.open(book).get("total")] == pytest.approx([14, 14])


def test_a_users_own_named_cell_can_be_set(shipecon, tmp_path):
    book = write_book(tmp_path / "own.xlsx", {"A1": 1, "B1": "=ECON_SPEED(A1,600,30,14)"}, {"hire": "A1", "best": "B1"})
    assert shipecon("calc", book, "--set", "hire=$36000")[:2] == (0, "best: 14\n")
    assert "could be 36000 or 36" in shipecon("calc", book, "--set", "hire=36,000")[2]


def test_a_formula_that_cannot_be_calculated_is_reported(shipecon, tmp_path):
    book = write_book(tmp_path / "own.xlsx", {"A1": "=IFERROR(BLOOMBERG(1),5)", "A2": "=A2+1"}, {"price": "A1"})
    status, output, messages = shipecon("calc", book)
    assert (status, output) == (1, "price: #NAME?\n")
    assert "S!A1 was not calculated: the function BLOOMBERG" in messages
    assert "S!A2 was not calculated: it refers to itself" in messages


def test_an_unknown_book_suggests_a_template(shipecon):
    assert "Did you mean voyage-profit-index?" in shipecon("calc", "voyage-profit-idx")[2]


def test_templates_never_replace_a_users_file(shipecon, tmp_path):
    folder = tmp_path / "new" / "desk"
    assert shipecon("templates", folder)[0] == 0
    assert sorted(path.stem for path in folder.glob("*.xlsx")) == sorted(library.names())
    assert sorted(path.name for path in folder.glob("*.csv")) == [path.name for path in library.example_lists()]
    (folder / f"{ALPHA}.xlsx").write_text("mine")
    status, output, _ = shipecon("templates", folder)
    assert (status, "kept your" in output, (folder / f"{ALPHA}.xlsx").read_text()) == (0, True, "mine")


def test_blank_goes_only_with_a_template_that_has_one(shipecon, tmp_path):
    assert shipecon("templates", tmp_path, "--blank")[0] == 0
    copied = tmp_path / f"{ALPHA}.xlsx"
    assert copied.read_bytes() == library.built_file(ALPHA, blank=True).read_bytes()
    assert "is a file" in shipecon("calc", copied, "--blank")[2]
    assert "has no inputs" in shipecon("calc", "self-check", "--blank")[2]


def test_a_note_names_its_cell_and_a_templates_side_tables_stay_quiet(shipecon, tmp_path):
    book = write_book(tmp_path / "own.xlsx", {"B2": "=SHIP_RFR(200000,12,5000)"}, {"rate": "B2"})
    assert "SHIP_RFR in S!B2: deadweight 200,000 t is outside" in shipecon("calc", book)[2]
    assert "as_printed" not in shipecon("calc", "ship-design")[2]  # that is the paper's ship, not the user's
    assert "as_printed" in shipecon("calc", "ship-design", "--notes")[2]

"""Lists as desks head and format them. No row is OK with a figure that is not the list's."""

import csv
import datetime as dt
import functools
import io
from pathlib import Path

import openpyxl
import pytest

from books import write_book
from shipecon_udfs._cells import Refusal
from shipecon_udfs._lists import desk_words
from shipecon_udfs.internal import lists
from shipecon_udfs.internal.parameters import Number, Text
from shipecon_workbooks import library
from shipecon_workbooks.batch import result_order
from shipecon_workbooks.batch.opening import ListOptions, date_hints, open_list
from shipecon_workbooks.batch.workbook_form import form_of
from shipecon_workbooks.calculation.calculator import Calculator
from shipecon_workbooks.xlsx.document import Document

ALPHA = "voyage-profit-index"
_lay_out = functools.cache(library.lay_out)


@pytest.fixture(autouse=True)
def lay_out_once(monkeypatch):
    monkeypatch.setattr(library, "lay_out", _lay_out)


@pytest.fixture
def batch(shipecon, tmp_path):
    def run(rows, *options, book=ALPHA):
        if isinstance(rows, str):
            (tmp_path / "list.csv").write_text(rows, encoding="utf-8")
            rows = tmp_path / "list.csv"
        status, output, messages = shipecon("batch", book, rows, *options)
        return status, list(csv.DictReader(io.StringIO(output))), messages

    return run


@pytest.fixture(scope="module")
def estimate():
    return Calculator(library.read_book("voyage-estimate"), "voyage-estimate")


def read(calculator, *headings, fixed=()):
    """The input that each column gives, and the list with what is said of it."""
    listing = lists.Listing(list(headings), [lists.Row(2, ["1"] * len(headings))])
    columns = lists.read_columns(listing, lists.Headings(form_of(calculator)), fixed=fixed)
    return [column.parameter and column.parameter.name for column in columns], listing


def test_desk_headings_are_understood_and_that_is_said(estimate):
    meant = {
        "Vessel": "ship_name",
        "DWT": "deadweight",
        "Freight rate (USD/mt)": "freight",
        "VLSFO price": "fuel_price",
        "Qty, mt": "quantity",
        "POL": "leg_1_port",
        "POD": "leg_2_port",
        "Commodity": "cargo_name",
        "hire_rate": "hire",
        "Ballast distance": "leg_1_distance",
        "Laden dist.": "leg_2_distance",
        "L/R": "leg_1_rate",
        "Add. comm %": "address_commission",
    }
    names, listing = read(estimate, *meant)
    assert (names, listing.warnings) == (list(meant.values()), [])
    assert '"DWT" as deadweight' in listing.remarks[0]


@pytest.mark.parametrize(
    ("headings", "hint"),
    [
        (["Terms"], "leg_1_terms or leg_2_terms"),
        (["ETD"], "start_date"),
        (["Speed (kn)"], "laden_speed or ballast_speed"),
        (["Bunkers"], "fuel_price"),  # not the step of the table, whose label it is
        (["Cargo"], "cargo_name or quantity"),
        (["HSFO price"], "fuel_price"),  # the example burns VLSFO
        (["VLSFO price", "fuel_type"], "fuel_price"),
        (["POD", "leg_2_activity"], "leg_2_port"),
        (["DWT", "SDWT"], "deadweight"),
        (["frieght"], "freight"),
    ],
)
def test_a_heading_in_doubt_is_not_used_and_every_row_is_told(estimate, headings, hint):
    names, listing = read(estimate, "hire", *headings)
    assert names[1] is None
    assert f"head it {hint}," in listing.warnings[0]
    assert f"Did you mean {hint}?" in listing.remarks[0]


@pytest.mark.parametrize(
    "headings", [["Charterer"], ["Remarks"], ["Comm (not used)"], ["DWT", "deadweight"], ["message", "cargo"]]
)
def test_a_column_that_changes_nothing_draws_no_warning(estimate, headings):
    names, listing = read(estimate, "hire", *headings)
    assert (names[1], listing.warnings, "Did you mean" in " ".join(listing.remarks)) == (None, [], False)


def test_set_comes_before_a_desks_word(estimate):
    assert read(estimate, "hire", "DWT", fixed=["deadweight"])[0] == ["hire", None]


def test_each_heading_gets_its_hint_when_none_matches(estimate):
    with pytest.raises(Refusal, match=r'"Terms" may be leg_1_terms or leg_2_terms; "ETD" may be start_date'):
        read(estimate, "Terms", "Charterer", "ETD")


def test_the_warning_is_in_each_rows_message(batch):
    status, rows, _ = batch("Vessel,Frt,Comm\nAlpha,6.67,1%\n")
    assert (status, rows[0]["freight"], rows[0]["message"].split(":")[0]) == (0, "6.67", '"Comm" was not used')


def test_a_desks_word_is_only_offered_for_a_users_own_name(batch, tmp_path):
    book = write_book(tmp_path / "a.xlsx", {"A1": 1, "B1": "=A1"}, {"deadweight": "A1", "same": "B1"})
    assert '"DWT" may be deadweight' in batch("DWT\n82000", book=book)[2]


def test_no_desk_word_has_two_meanings():
    words = [desk_words.key(word) for listed in desk_words._TABLE for word in listed.split(", ")]
    assert len(words) == len(set(words))


def test_a_list_that_gives_only_names_is_not_ok(batch):
    _, rows, _ = batch("ship_name,tonnage lifted\nOne,50000\nTwo,60000\n")
    assert all(row["message"].startswith("Only ship_name came from the list") for row in rows) and len(rows) == 2


def test_a_list_can_be_read_with_no_workbook_behind_it(tmp_path):
    parameters = {"name": Text("name", "", "Her name"), "quantity": Number("quantity", "t", "Cargo", 1, 1e6)}
    (tmp_path / "a.csv").write_text("Cargoes\nName;Qty (mt)\nOre;170.000\n")
    (row,) = read_file(lists.ListForm(parameters), tmp_path / "a.csv")
    assert (row.values, row.faults) == ({"name": "Ore", "quantity": 170_000}, {})


def read_file(form, path):
    opened = open_list(path, None, lists.Headings(form), ListOptions())
    return list(
        map(lists.RowReader(form, opened.columns, date_hints([opened], ListOptions())).read, opened.listing.rows)
    )


def clock_list(path, heading, cells):
    workbook = openpyxl.Workbook()
    workbook.active.append([heading])
    for row, (value, number_format) in enumerate(cells, 2):
        workbook.active.cell(row, 1, value).number_format = number_format
    workbook.save(path)
    return path


def read_clocks(calculator, path):
    rows = read_file(form_of(calculator), path)
    return [next(iter([fault.message for fault in row.faults.values()] or row.values.values())) for row in rows]


def test_a_duration_shown_as_a_clock_is_read_as_it_is_shown(estimate, tmp_path):
    cells = [
        (12, "General"),
        (0.5, "h:mm"),
        (dt.time(6, 30), "h:mm:ss"),
        (1, "[h]:mm:ss"),
        (1.5, "[hh]:mm"),
        (0.25, "hh:mm AM/PM"),
    ]
    cells += [(1.5, 'd "d" h:mm'), (0.5, "[h]"), ("12:30", "@"), (12, '0 "h:mm"'), (12, "h:mm")]
    *hours, refusal = read_clocks(estimate, clock_list(tmp_path / "a.xlsx", "leg_1_turn_hours", cells))
    assert hours == [12, 12, 6.5, 24, 36, 6, 36, 12, 12.5, 12]
    assert "shows 0:00 but holds 12" in refusal


@pytest.mark.parametrize(
    ("heading", "expected"),
    [("leg_1_extra_days", 0.5), ("ship_name", "12:00"), ("freight", "freight is the time 12:00. Give a plain number")],
)
def test_a_clock_under_another_heading(estimate, tmp_path, heading, expected):
    (read,) = read_clocks(estimate, clock_list(tmp_path / "a.xlsx", heading, [(0.5, "h:mm")]))
    assert read == expected or read.startswith(expected)


def test_a_clock_goes_into_a_users_own_cell_only_if_that_is_one_too(tmp_path):
    book = write_book(tmp_path / "b.xlsx", {"A1": dt.time(6), "A2": 6, "B1": "=A1"}, {"turn": "A1", "wait": "A2"})
    own = Calculator(book.read_bytes(), "b")
    assert read_clocks(own, clock_list(tmp_path / "a.xlsx", "turn", [(0.5, "h:mm")])) == [0.5]
    assert "is the time 12:00" in read_clocks(own, clock_list(tmp_path / "a.xlsx", "wait", [(0.5, "h:mm")]))[0]


@pytest.mark.parametrize("title", ["Note", "Vessel"])
def test_headings_that_stand_too_low_are_named_as_the_cause(batch, title):
    status, _, messages = batch(f"{title}\n" + "A remark\n" * 55 + "\nspeed;freight\n14;7\n")
    assert (status, "headings in row 58" in messages) == (2, True)


@pytest.mark.parametrize(("name", "program"), [("~$voyages.xlsx", "Excel"), (".~lock.voyages.xlsx#", "LibreOffice")])
def test_a_lock_file_is_named_as_the_cause(batch, shipecon, tmp_path, name, program):
    (tmp_path / name).write_bytes(b"\x05Owner" + b" " * 159)
    for messages in (batch(tmp_path / name)[2], shipecon("calc", tmp_path / name)[2]):
        assert f"lock file that {program} keeps" in messages and "Give voyages.xlsx itself" in messages


def test_a_workbook_opens_at_a_summary_and_keeps_the_whole_table_first(batch, tmp_path):
    out = tmp_path / "out.xlsx"
    printed = batch("freight,ship_name,speed\n7.67,Alpha,14.5\n")[1][0]
    assert batch(tmp_path / "list.csv", "-o", out)[0] == 0
    workbook = openpyxl.load_workbook(out)
    assert (workbook.sheetnames, workbook.active.title) == (["Results", "Summary"], "Summary")
    assert next(workbook["Results"].values) == tuple(printed)
    summary = dict(zip(*workbook["Summary"].values, strict=True))
    assert list(summary)[:4] == ["freight", "ship_name", "profit_index", "voyage_profit"]
    assert (summary["voyage_profit"], summary["message"]) == (
        pytest.approx(float(printed["voyage_profit"])),
        printed["message"],
    )
    assert "--sheet" not in batch(out)[2]


@pytest.mark.parametrize("name", result_order._RELEASED)
def test_the_released_results_keep_their_columns(name):
    def single_results(data):
        document = Document(data, name)
        return [name for name, area in document.names.items() if area.size == 1 and document.is_calculated(area)]

    released = single_results((Path(__file__).parents[2] / "released" / "0.1.0" / f"{name}.xlsx").read_bytes())
    now = single_results(library.read_book(name))
    assert result_order.in_order(name, now[::-1])[: len(released)] == released
    assert set(result_order._HEADLINES[name].split()) <= set(now)

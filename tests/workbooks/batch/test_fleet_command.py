"""`shipecon fleet`, with lists as desks write them."""

import csv
import datetime as dt
import io

import openpyxl
import pytest

from fleets import DAY, listed, records
from shipecon_udfs import FLEET_PLAN
from shipecon_workbooks.batch.fleet_lists import read_lists
from shipecon_workbooks.batch.opening import ListOptions

SHIPS = """Open tonnage, 4 January

Vessel,DWT,Open,ETD,Hire,Owner
=Ocean Pearl,"82,000",Singapore,13/01/2027,"15,000",Acme
Pacific Star,"181,000",Qingdao,04/01/2027,22000,
Lost,"82,000",Atlantis,05/01/2027,15000,
Odd,lots,Busan,05/01/2027,15000,
"""
CARGOES = """Cargo;Qty;POL;POD;Laycan;Frt;Comm;DA
Soya;66.000/10%;Santos;Qingdao;10-20 Feb;42,5;5;130000
Iron ore;170.000 10% MOLOO;Port Hedland;Qingdao;15/25 Jan 2027;11,25;3,75;280000
Coal;75000;Newcastle, AU;Kaohsiung;20-10 Jan;16;5;140000
"""
SET = "--set", "fuel_price=500", "eca_fuel_price=700", "load_rate=20000", "discharge_rate=15000"


@pytest.fixture
def lists(tmp_path):
    for name, text in (("ships.csv", SHIPS), ("cargoes.csv", CARGOES)):
        (tmp_path / name).write_text(text, encoding="utf-8")
    return tmp_path / "ships.csv", tmp_path / "cargoes.csv"


def test_a_desks_lists_give_the_plan_and_a_bad_row_stops_no_other(shipecon, lists, tmp_path):
    status, _, said = shipecon("fleet", *lists, "-o", tmp_path / "plan.xlsx", *SET)
    ships = [
        ["name", "deadweight", "open_port", "open_date", "hire"],
        ["=Ocean Pearl", 82_000, "Singapore", DAY + 9, 15_000],
        ["Pacific Star", 181_000, "Qingdao", DAY, 22_000],
    ]
    names = ("name", "quantity", "load_port", "laydays", "cancelling", "freight", "commission", "port_costs")
    common = {"tolerance": 0.1, "discharge_port": "Qingdao", "load_rate": 20_000, "discharge_rate": 15_000}
    cargoes = [
        ("Soya", 66_000, "Santos", DAY + 37, DAY + 47, 42.5, 0.05, 130_000),
        ("Iron ore", 170_000, "Port Hedland", DAY + 11, DAY + 21, 11.25, 0.0375, 280_000),
    ]
    settings = {"fuel_price": 500, "eca_fuel_price": 700, "weather_margin": 0.05, "hire_commission": 0.0375}
    plan = records(
        FLEET_PLAN(ships, listed(*(dict(zip(names, row, strict=True)) | common for row in cargoes)), settings)
    )
    book = openpyxl.load_workbook(tmp_path / "plan.xlsx", data_only=True)
    shown = [[cell.value for cell in row] for row in book["Plan"]["A10:C13"]]
    assert shown[:2] == [[row["ship"], row["cargo"], pytest.approx(row["profit"])] for row in plan]
    assert [row[1] for row in shown] == ["Soya", "Iron ore", "(row not used)", "(row not used)"]
    assert status == 1 and "2 of 4 ships have a cargo" in said
    for sentence in (
        'ships.csv, row 6: open_port "Atlantis" is not a port on record',
        'ships.csv, row 7: deadweight is "lots"',
        'cargoes.csv, row 4: laycan is "20-10 Jan"',
        "The figures for commission are read as percentages",
    ):
        assert sentence in said
    first, *_, odd = ([cell.value for cell in row] for row in book["Ships"]["A7:AK10"])
    assert "Owner: Acme" in first and "lots" in odd and odd[0] == "Not used"
    assert book["Ships"]["B7"].data_type == "s"


def test_long_lists_in_one_workbook_get_the_rows_that_they_need(shipecon, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Vessel", "Type", "Open port", "Open", "Hire"])
    for number in range(32):
        book.active.append([f"S{number}", "Kmax", "Santos", dt.date(2027, 1, 4), 20_000 - number])
    orders = book.create_sheet("Orders")
    orders.append(["Ref", "Comm", "Qty", "POL", "POD", "Laycan", "Freight", "Add comm", "Bkg", "DA"])
    orders.append(["A1", "Wheat", 66_000, "Santos", "Qingdao", "1-10 Jan", 45, "3.75%", "1.25%", 130_000])
    book.save(both := tmp_path / "desk.xlsx")
    status, output, _ = shipecon("fleet", both, both, *SET)
    plan = list(csv.DictReader(io.StringIO(output)))
    assert status == 0 and [row["cargo"] for row in plan] == [""] * 31 + ["A1"]
    assert (plan[-1]["load_arrival"], plan[0]["checks"]) == ("2027-01-04", "OK")
    assert cargo_rows(both)[0]["commission"] == pytest.approx(0.05)


def cargo_rows(path, **options):
    return read_lists({"cargoes": (path, None)}, ListOptions(**options), {})["cargoes"].rows


def test_a_laycan_in_figures_follows_the_order_given(tmp_path):
    (path := tmp_path / "cargoes.csv").write_text("POL,POD,Laycan\nSantos,Qingdao,01/02/2027 - 03/02/2027\n")
    (row,) = cargo_rows(path, date_order="dmy")
    assert (row["laydays"], row["cancelling"], row.get("laycan")) == (DAY + 28, DAY + 30, None)


def test_shorthand_gives_the_plan_of_the_same_lists_written_out(shipecon, lists):
    plans = []
    for ship, cargo in (
        ("82k,Santos,2-4 Jan,13.5k", "66k/10%,10-20 Jan 2027,8000 SSHEX,80k/50000"),
        ("82000,Santos,2027-01-04,13500", "66000/10%,10-20 Jan 2027,8000,130000"),
    ):
        lists[0].write_text(f"Vessel,DWT,Open,Dates,Hire\nAsh,{ship}\n")
        lists[1].write_text(f"POL,POD,Frt,Qty,Laydays,Load rate,DA\nSantos,Qingdao,45,{cargo}\n")
        status, output, _ = shipecon("fleet", *lists, *SET, *["load_terms=SSHEX"] * len(plans))
        plans += csv.DictReader(io.StringIO(output))
        assert status == 0
    assert plans[0]["profit"] == plans[1]["profit"] != "0"
    assert len(plans[0]["checks"]) > 255 and "SHIPECON_WHY" not in plans[0]["checks"]


def test_with_no_prices_it_says_what_is_missing(shipecon, lists):
    status, output, said = shipecon("fleet", *lists)
    assert (status, output) == (1, "") and "There is no plan yet. Next: type Fuel price" in said


def test_nothing_is_written_over_or_taken_on_trust(shipecon, lists, tmp_path):
    (taken := tmp_path / "plan.xlsx").write_text("mine")
    for arguments, sentence in (
        (("-o", taken), "exists already"),
        (("-o", lists[0], "--overwrite"), "is one of the files to read"),
        (("--set", "fuel_prize=500"), "Did you mean fuel_price?"),
    ):
        status, _, said = shipecon("fleet", *lists, *arguments)
        assert status == 2 and sentence in said
    assert (taken.read_text(), lists[0].read_text(encoding="utf-8")) == ("mine", SHIPS)

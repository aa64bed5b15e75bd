"""One table of typed forms through every door. Each gives what it gives for the plain figures, or refuses."""

import csv
import datetime as dt
import io

import pytest

from fleets import PRICES, listed, records
from shipecon.internal.dates import date_serial
from shipecon_udfs import FLEET_MATRIX, LAYTIME_SUMMARY, VOYAGE_ESTIMATE, CellError
from shipecon_workbooks.batch.fleet_lists import read_lists
from shipecon_workbooks.batch.opening import ListOptions
from shipecon_workbooks.errors import WorkbookError
from voyages import Sheet

REFUSED = None


def march(day):
    return float(date_serial(dt.date(2027, 3, day)))


USUAL = {"standard_ship": "Handysize 38", "open_port": "Singapore", "open_date": march(1), "hire": 11_000.0}
USUAL |= {"quantity": 30_000.0, "load_port": "Kwinana", "discharge_port": "Qingdao", "freight": 25.0}
USUAL |= {"load_rate": 5_000.0, "discharge_rate": 7_000.0, "load_port_cost": 50_000.0, "discharge_port_cost": 40_000.0}
USUAL |= {"commodity": "Iron ore", "laydays": march(16)}  # she waits for them, so her dates move her profit
ON_THE_SHEET = {"commodity": "cargo_name", "open_port": "start_port", "open_date": "start_date"} | {
    f"{work}_{name}": f"leg_{leg}_{name.removeprefix('port_')}"
    for leg, work in enumerate(("load", "discharge"), 1)
    for name in ("port", "rate", "terms", "turn_hours", "port_cost")
}
BUNKERS = {"fuel_price": 500.0, "eca_fuel_price": 700.0}

# The input, what it means, the forms that plain formulas read too, and those that need Python.
TABLE = [
    ("quantity", 32_000, ["32k", "32,000 mts", "32'000", "32 000", "abt  32,000  mt", "32.000"], ["min/max 32,000"]),
    ("quantity", 32_000, [], ["32,000 M/M", "３２，０００"]),
    (
        "quantity",
        {"quantity": 28_000, "tolerance": 0.1},
        ["28,000/10%", "28,000/10", "28k 10% moloo"],
        ["25,200-30,800"],
    ),
    ("quantity", {"quantity": 28_000, "tolerance": 0.05}, ["28000 mt +/- 5%"], ["28,000 5% chopt"]),
    ("quantity", REFUSED, ["1.250k", "32,000 cbm", "32,00,0", "lots", "9" * 201], []),
    ("hire", 13_500, ["$13.5k", "13,500 pdpr", "USD 13,500/day"], ["13500 usd daily"]),
    ("hire", REFUSED, ["EUR 13,500", "13,500 pmt", "13/14k"], []),
    ("freight", 31.5, ["31.50 fiost", "$31.50 pmt", "31,50"], ["usd 31.5/mt fios bss 1/1"]),
    ("freight", REFUSED, ["31k", "31/32", "low 30s"], []),
    ("load_port_cost", 210_000, ["USD 210K", "$210,000"], ["US$ 0.21 mio"]),
    ("load_port_cost", 0, ["Nil"], []),
    ("load_rate", 6_000, ["6,000 mt day", "6,000 MT PWWD SHINC", "6000c", "6k shinc"], []),
    ("load_rate", {"load_rate": 3_000, "load_terms": "SHEX"}, ["3000x", "3,000 SHEX"], []),
    ("load_rate", {"load_rate": 3_000, "load_terms": "SHEX EIU"}, ["3000 SHEXEIU"], []),
    ("load_rate", {"load_rate": 3_000, "load_terms": "SSHEX EIU"}, ["3000 sshex-eiu", "3000 SASHEX EIU"], []),
    ("load_rate", {"load_rate": 3_000, "load_terms": "TFHEX"}, ["3,000 pwwd TFHEX"], []),
    ("load_rate", {"load_rate": 3_000, "load_terms": "FSHEX"}, ["3000 FSHEX"], []),
    ("load_rate", REFUSED, ["CQD", "scale", "3000 SHEX SHINC", "3000 per hatch"], []),
    ("load_terms", "SSHEX", ["sashex", "WWD SSHEX", "pwwd sshex"], []),
    ("open_date", march(4), ["4 Mar 2027", "2027-03-04", "4th of March 2027", "04-Mar-27", "March 4, 2027"], []),
    ("open_date", march(4), ["2-4 Mar 2027", "Mar 2-4, 2027"], ["Thu 4 Mar 2027", "2027年3月4日"]),
    ("open_date", march(4) + 8.25 / 24, ["4 Mar 2027 0815", "2027-03-04 08:15 UTC", "4 Mar 2027 0815 LT"], []),
    ("open_date", march(4) + 8.25 / 24, ["2027-03-04-0815"], ["0815 HRS ON 4 MAR 2027"]),
    ("open_date", march(5), ["4 Mar 2027 24:00"], []),
    ("open_date", REFUSED, ["30 Feb 2027", "Mon 4 Mar 2027", "spot", "4 Mar 2027 2460", "soon"], []),
    ("laydays", {"laydays": march(14), "cancelling": march(23)}, ["14-23 Mar 2027", "14/23 Mar", "Mar 14-23"], []),
    ("laydays", {"laydays": march(14), "cancelling": march(23)}, [], ["14th of Mar - 23rd of Mar", "14-23/3"]),
    ("laydays", {"laydays": march(21), "cancelling": march(31)}, [], ["end Mar", "late March 2027"]),
    ("laydays", march(18), [], ["18 Mar onw"]),
    ("laydays", REFUSED, ["23-14 Mar", "30-31 Feb 2027"], []),
    ("standard_ship", "Supramax 63", ["Ultramax", "supra", "SUPRAMAX-63"], []),
    ("standard_ship", REFUSED, ["Dinghy"], []),
    ("load_port", "Santos", ["Santos, BR", "santos brazil", "Ｓａｎｔｏｓ", "BRSSZ", "Santos.", "ECSA"], []),
    ("load_port", REFUSED, ["Atlantisx", "Santos, China"], []),
]
CASES = [
    (name, text, meant if meant is REFUSED or isinstance(meant, dict) else {name: meant}, text in by_formulas)
    for name, meant, by_formulas, others in TABLE
    for text in (*by_formulas, *others)
]


def profits(door, cases):
    """For each case as it is typed, and then as it is meant. A door gives None for what it refuses."""
    rows = [USUAL | {name: text} for name, text, *_ in cases] + [USUAL | (meant or {}) for *_, meant, _ in cases]
    distinct = {repr(row): row for row in (*rows, USUAL)}
    by_row = dict(zip(distinct, door(list(distinct.values())), strict=True))
    found, usual = [by_row[repr(row)] for row in rows], by_row[repr(USUAL)]
    return found[: len(cases)], found[len(cases) :], usual


def assert_reads(door, cases):
    typed, meant, usual = profits(door, cases)
    assert isinstance(usual, float)
    assert [case[1] for case, figure in zip(cases, meant, strict=True) if case[2] and figure in (None, usual)] == []
    expected = [
        REFUSED if case[2] is REFUSED else pytest.approx(figure) for case, figure in zip(cases, meant, strict=True)
    ]
    texts = [text for _, text, *_ in cases]
    assert dict(zip(texts, typed, strict=True)) == dict(zip(texts, expected, strict=True))


def figure(cell):
    return cell if isinstance(cell, float) else None


def as_lists(row):
    ship = {name: row[name] for name in ("standard_ship", "open_port", "open_date", "hire")}
    return listed(ship), listed({name: cell for name, cell in row.items() if name not in ship})


def write(path, table):
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(
            [f"{cell:.15g}" if isinstance(cell, float) else cell for cell in row] for row in table
        )
    return path


def fleet_profit(ships, cargoes):
    matrix = FLEET_MATRIX(ships, cargoes, "profit", PRICES)
    return None if isinstance(matrix, CellError) else figure(matrix[1][1])


def test_the_fleet_functions():
    assert_reads(lambda rows: [fleet_profit(*as_lists(row)) for row in rows], CASES)


def test_the_fleet_command(tmp_path):
    def profit(row):
        tables = zip(("ships", "cargoes"), as_lists(row), strict=True)
        lists = read_lists(
            {name: (write(tmp_path / f"{name}.csv", table), None) for name, table in tables}, ListOptions(), {}
        )
        return fleet_profit(*(listed(*found.rows) for found in lists.values()))

    assert_reads(lambda rows: list(map(profit, rows)), [case for case in CASES if case[1] != "32.000"])


def on_the_sheet(row):
    return {ON_THE_SHEET.get(name, name): cell for name, cell in row.items()}


def test_batch(shipecon, tmp_path):
    def door(rows):
        path = write(tmp_path / "list.csv", listed(*(on_the_sheet(row) | BUNKERS for row in rows)))
        _, output, _ = shipecon("batch", "voyage-estimate", "--blank", path, "--results", "profit")
        found = [row["profit"] for row in csv.DictReader(io.StringIO(output))]
        return [float(cell) if cell[-1:].isdigit() else None for cell in found]

    # Among a list's other figures, 32.000 is 32.
    assert_reads(door, [case for case in CASES if case[1] != "32.000"])


@pytest.fixture(scope="module")
def sheet():
    return Sheet(blank=True)


def test_the_estimates_own_formulas(sheet):
    def door(rows):
        return [figure(sheet(**on_the_sheet(row), **BUNKERS)["profit"]) for row in rows]

    assert_reads(door, [case for case in CASES if case[3]])
    # What they cannot read, they refuse.
    others = [case for case in CASES if not case[3]]
    typed, meant, _ = profits(door, others)
    assert [
        case[1] for case, *figures in zip(others, typed, meant, strict=True) if figures[0] not in (None, figures[1])
    ] == []


def test_set_on_the_command_line(sheet):
    calculator = sheet.calculator

    def profit(row):
        try:
            calculator.set_all(
                f"{name}={'' if cell is None else cell}" for name, cell in on_the_sheet(empty | row | BUNKERS).items()
            )
        except WorkbookError:
            return None
        return figure(calculator.results()["profit"])

    empty = dict.fromkeys(("tolerance", "laydays", "cancelling", "load_terms"))
    assert_reads(lambda rows: list(map(profit, rows)), CASES)


def test_the_voyage_functions():
    def profit(row):
        columns = ("activity", "distance", *[None] * 3, "rate", "terms", None, None, "port_cost")
        rotation = [
            [({"activity": work, "distance": 2_500}).get(name, row.get(f"{work}_{name}")) for name in columns]
            for work in ("load", "discharge")
        ]
        settings = {name: row.get(name) for name in ("quantity", "tolerance", "hire", "laydays", "cancelling")}
        ship = row["standard_ship"]
        found = VOYAGE_ESTIMATE(rotation, row["open_date"], 38_000, row["freight"], 500, 12, 12, ship, ship, settings)
        return None if isinstance(found, CellError) else dict(found)["profit"]

    assert_reads(lambda rows: list(map(profit, rows)), [case for case in CASES if case[0] != "load_port"])


def test_laytime():
    def net(row):
        port = {"name": "Load", "notice": row["open_date"], "completed": march(20), "cargo": row["quantity"]}
        port |= {"rate": row["load_rate"], "terms": row.get("load_terms")}
        found = LAYTIME_SUMMARY(listed(port), row["hire"], None, {"despatch_rate": 1_000})
        return None if isinstance(found, CellError) else records(found)[0]["used"] + records(found)[0]["demurrage"]

    # Laytime runs on the weight that was loaded and from one moment, so it takes no tolerance and no spread.
    cases = [case for case in CASES if case[0] in ("quantity", "hire", "load_rate", "open_date")]
    cases = [case for case in cases if "tolerance" not in (case[2] or ()) and "2-4" not in case[1]]
    assert_reads(lambda rows: list(map(net, rows)), cases)

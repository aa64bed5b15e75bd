"""Lists as brokers send them. Each gives the plan, or the voyage, of the same list written out plainly."""

import csv
import datetime as dt
import io

import openpyxl
import pytest

from fleets import PRICES, listed, records
from shipecon_udfs import FLEET_PLAN
from shipecon_workbooks.batch.fleet_lists import read_lists
from shipecon_workbooks.batch.opening import ListOptions

SET = ("--set", *(f"{name}={price}" for name, price in PRICES.items()))
OF_THE_BLANK = {"weather_margin": 0.05, "hire_commission": 0.0375}  # the blank workbooks start with these
SHIPS = [
    ["name", "standard_ship", "deadweight", "open_port", "open_date", "hire", "laden_speed", "laden_consumption"],
    ["Larch", "Kamsarmax 82", 81_000, "Gibraltar", dt.datetime(2027, 2, 5), 14_200, 11.5, 22.5],
    ["Rowan", "Supramax 63", 61_000, "Antwerp", dt.datetime(2027, 2, 8), 12_750, 12, 21],
]
CARGOES = [
    ["name", "quantity", "load_port", "discharge_port", "laydays", "cancelling", "freight", "commission", "load_rate"],
    ["Coal", 72_000, "Norfolk", "Hamburg", dt.datetime(2027, 2, 15), dt.datetime(2027, 2, 24), 18.5, 0.0375, 24_000],
    ["Bauxite", 56_000, "Kamsar", "Dunkirk", dt.datetime(2027, 2, 16), dt.datetime(2027, 2, 26), 19, 0.025, 18_000],
]
CARGOES = [
    [*row, *more]
    for row, more in zip(CARGOES, (("discharge_rate", "port_costs"), *[(15_000, 150_000)] * 2), strict=True)
]


def changed(table, **columns):
    """Each column that is named gets a new heading and cells, or goes."""
    kept = [columns.get(column[0], column) for column in zip(*table, strict=True)]
    return [list(row) for row in zip(*filter(None, kept), strict=True)]


def headed(table, headings):
    return [[headings.get(heading, heading) for heading in table[0]], *table[1:]]


def saved(path, table):
    if path.suffix == ".csv":
        with path.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(table)
    else:
        book = openpyxl.Workbook()
        for row in table:
            book.active.append(row)
        book.save(path)
    return path


def plan(ships, cargoes, **conventions):
    return [
        (row["ship"], row["cargo"], row["profit"]) for row in records(FLEET_PLAN(ships, cargoes, PRICES | conventions))
    ]


def as_the_command_reads(tmp_path, ships, cargoes, kind):
    tables = {"ships": ships, "cargoes": cargoes}
    lists = read_lists(
        {name: (saved(tmp_path / f"{name}.{kind}", rows), None) for name, rows in tables.items()}, ListOptions(), {}
    )
    return [listed(*found.rows) for found in lists.values()]


def laycans(*texts):
    return changed(CARGOES, laydays=("Laycan", *texts), cancelling=None)


MY_SHIPS = {
    "standard_ship": "Like",
    "deadweight": "Deadweight, t",
    "laden_speed": "Laden, kn",
    "laden_consumption": "Laden, t/day",
}
TWO_ROWS = [
    ["Vessel", "Type", "DWT", "Open", None, "Hire", "Laden", None],
    [None] * 3 + ["Port", "Date", None, "Speed", "Cons"],
]
LOOK_ALIKES = {
    "the month before the days": (SHIPS, laycans("Feb 15-24", "Feb 16/26")),
    "laycans in figures": (SHIPS, laycans("15/02-24/02", "16-26/2")),
    "a desk's headings": (
        headed(SHIPS, {"name": "Vessel", "deadweight": "DWT", "open_port": "current_port"}),
        headed(CARGOES, {"quantity": "Qty", "load_port": "POL", "discharge_port": "POD", "freight": "Frt (USD pmt)"}),
    ),
    "two commissions": (
        SHIPS,
        [
            [*row, part]
            for row, part in zip(
                changed(CARGOES, commission=("charterer_commission", 2.5, 1.25)),
                ("broker_commission", 1.25, 1.25),
                strict=True,
            )
        ],
    ),
    "the headings of My ships": (headed(SHIPS, MY_SHIPS), CARGOES),
    "two rows of headings": (TWO_ROWS + SHIPS[1:], CARGOES),
    "a laycan over two columns": (SHIPS, headed(CARGOES, {"laydays": "Laycan", "cancelling": None})),
    "thousands as text": (
        changed(SHIPS, hire=("Hire", "14,200", "12,750"), deadweight=("DWT", "81,000", 61_000)),
        CARGOES,
    ),
    "sections and totals": (
        SHIPS,
        [CARGOES[0], ["ATLANTIC"] + [None] * 10, *CARGOES[1:], ["Total", 128_000] + [None] * 9],
    ),
}


@pytest.mark.parametrize("door", ["functions", "csv", "xlsx"])
@pytest.mark.parametrize("case", LOOK_ALIKES)
def test_a_list_gives_the_plan_of_its_plain_form(tmp_path, case, door):
    lists = LOOK_ALIKES[case] if door == "functions" else as_the_command_reads(tmp_path, *LOOK_ALIKES[case], door)
    expected = plan(SHIPS, CARGOES)
    assert all(cargo for _, cargo, _ in expected)
    assert [row for row in plan(*lists) if row[0]] == expected


@pytest.fixture
def command(shipecon, tmp_path):
    def run(ships, cargoes, *options):
        return shipecon("fleet", saved(tmp_path / "s.csv", ships), saved(tmp_path / "c.csv", cargoes), *options, *SET)

    return run


NO_YEARS = changed(SHIPS, open_date=("Open", "5 Feb", "8 Feb")), laycans("Feb 15-24", "Feb 16-26")


def test_a_laycan_lends_no_year_and_every_fault_is_told_in_one_run(command):
    status, output, said = command(changed(NO_YEARS[0], hire=("Hire", "high", 12_750)), NO_YEARS[1])
    assert (status, output, said.count("has no year"), '"high"' in said) == (1, "", 4, True)
    assert "prices" not in said


def test_the_as_of_date_lends_its_year_and_totals_are_no_fault(command):
    status, output, _ = command(NO_YEARS[0], [*NO_YEARS[1], ["Total", 128_000]], "--as-of", "2027-01-28")
    profits = [float(row["profit"]) for row in csv.DictReader(io.StringIO(output))]
    assert (status, profits) == (0, pytest.approx([row[2] for row in plan(SHIPS, CARGOES, **OF_THE_BLANK)]))


def test_an_open_spread_that_ends_after_the_cancelling_date_is_late():
    at_the_port = changed(SHIPS[:2], open_port=("open_port", "Norfolk"))
    for text, cargo in (("Feb 22-24", "Coal"), ("Feb 24-27", ""), ("24-27 Feb", "")):
        assert plan(changed(at_the_port, open_date=("Open", text)), CARGOES[:2])[0][1] == cargo


def test_dates_that_a_spreadsheet_may_have_swapped_draw_a_warning(tmp_path):
    ships = changed(SHIPS, open_date=("Open date", dt.datetime(2027, 5, 2), "13/02/2027"))
    for lists in ((ships, CARGOES), as_the_command_reads(tmp_path, ships, CARGOES, "xlsx")):
        assert "swapped the day and month of 5 Feb 2027" in records(FLEET_PLAN(*lists, PRICES))[0]["message"]


def test_batch_reads_the_fleets_columns(shipecon, tmp_path):
    """By deadweight alone, with a laycan, one commission and both ports' costs in a cell each."""
    usual = {"Commodity": "Coal", "Open port": "Gibraltar", "POL": "Norfolk", "POD": "Hamburg", "Frt": 18.5}
    usual |= {"Disch rate": 15_000, "DWT": "81k", "Fuel price": PRICES["fuel_price"]}
    short = {"Open": "Feb 3/5", "Hire": "$14.2k", "Qty": "72k", "Laycan": "15-24 Feb 2027", "Comm": 3.75}
    short |= {"Load rate": "24,000 SHINC", "DA": "80/70k"}
    path = saved(tmp_path / "list.csv", listed(usual | short))
    prices = [f"{name}={PRICES[name]}" for name in ("fuel_price", "eca_fuel_price", "allowance_price", "euro_rate")]
    status, output, _ = shipecon("batch", "voyage-estimate", "--blank", path, "--set", *prices)
    (row,) = csv.DictReader(io.StringIO(output))
    assert (status, row["start_date"], row["cancelling"], row["leg_1_cost"]) == (0, "2027-02-05", "2027-02-24", "80000")
    ship = changed(SHIPS[:2], laden_speed=None, laden_consumption=None)
    conventions = PRICES | OF_THE_BLANK
    assert float(row["profit"]) == pytest.approx(records(FLEET_PLAN(ship, CARGOES[:2], conventions))[0]["profit"])

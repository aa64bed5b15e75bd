"""The fleet workbook, and any pair of it against the voyage estimate."""

from random import Random

import openpyxl
import pytest

from fleets import CARGO, DAY, PRICES, SHIP, listed, records
from shipecon.speed import STANDARD_SHIPS
from shipecon_udfs import FLEET_MATRIX, FLEET_PAIRS, FLEET_PLAN
from shipecon_udfs._functions.fleet.columns import CARGOES, SHIPS
from shipecon_workbooks import library
from shipecon_workbooks.templates.fleet import example, lists
from shipecon_workbooks.xlsx.areas import address
from voyages import Sheet

CONVENTIONS = {"weather_margin": 0.05, "hire_commission": 0.0375, "address_commission": 0.0375, "brokerage": 0.0125}
PORTS = ("Qingdao", "Santos", "Rotterdam", "New Orleans", "Richards Bay", "Immingham", "Narvik", "Vancouver")
PORTS += ("Constanta", "Gdansk", "Paradip", "Alexandria", "Newcastle")
SAME_NAME = ("tce", "profit", "break_even_freight", "hire_payable", "cargo", "voyage_days", "net_revenue")
SAME_NAME += ("bunker_cost", "canal_costs", "ets_cost", "fueleu_cost", "ukets_cost", "eca_fuel_burnt", "voyage_costs")


@pytest.fixture(scope="module")
def estimate():
    return Sheet(blank=True)


def random_pair(random):
    start, load, discharge = random.sample(PORTS, 3)
    # Around the days on which an ECA begins, and a New Year.
    opens = DAY + random.choice((-640, -40, 25, 575)) + random.randint(0, 30)
    kind = random.choice(list(STANDARD_SHIPS))
    ship = SHIP | {"standard_ship": kind, "open_port": start, "open_date": opens, "scrubber": random.random() < 0.15}
    cargo = CARGO | {"load_port": load, "discharge_port": discharge, "commission": None}
    cargo |= {"commodity": random.choice(("Wheat", "Iron ore", "Coal")), "laydays": opens + random.randint(0, 30)}
    cargo |= {"quantity": round(STANDARD_SHIPS[kind].deadweight * random.uniform(0.6, 0.85)), "tolerance": 0.2}
    cargo |= {f"{work}_terms": random.choice(("SHINC", "SHEX", "SSHEX")) for work in ("load", "discharge")}
    cargo |= {"load_waiting": 2, "discharge_waiting": 1.5, "turn_hours": 12, "demurrage_rate": 18_000}
    cargo |= {"max_draft": round(STANDARD_SHIPS[kind].summer_draft * random.uniform(0.8, 1.1), 1)}
    return ship, cargo | {"cancelling": opens + 90, "freight_tax": 0.01, "other_costs": 7_000}


@pytest.mark.parametrize("seed", range(16))
def test_any_pair_equals_the_voyage_estimate(estimate, seed):
    ship, cargo = random_pair(Random(seed))
    if seed % 4 == 3:  # her last cargo port is not where she opens
        ship |= {"open_port": "Skaw", "start_zone": "EU"} if seed % 8 == 3 else {"start_zone": "none"}
    if seed % 4 == 1:  # her own figures
        ship |= {"laden_speed": 12.2, "ballast_speed": 12.8, "constants": 450, "port_idle_fuel": 2.2}
    settings = PRICES | CONVENTIONS | {"hsfo_price": 410, "cve": 1_500, "hold_cleaning": 5_000}

    def lines():
        # Among other ships and cargoes, so that each must keep its own figures.
        table = FLEET_PAIRS(
            listed(SHIP | {"name": "Elm"}, ship), listed(cargo, CARGO | {"name": "Corn"}), [["Ash", "Soya"]], settings
        )
        return dict(table)

    if seed % 4 == 2:  # she must hurry
        cargo |= {
            "laydays": None,
            "cancelling": ship["open_date"] + (lines()["load_arrival"] - ship["open_date"]) * 0.96,
        }
    pair = lines()
    typed = {name: value for name, value in (settings | cargo | ship).items() if name in estimate.example}
    typed |= {"start_port": ship["open_port"], "start_date": ship["open_date"], "cargo_name": cargo["commodity"]}
    typed |= {"scrubber": "Yes" if ship["scrubber"] else "No", "fuel_price": 410 if ship["scrubber"] else 500}
    typed |= {"ballast_speed": pair["ballast_speed"]} if seed % 4 == 2 else {}
    for leg, (condition, work) in enumerate((("ballast", "load"), ("laden", "discharge")), 1):
        dues = sum(
            PRICES[f"{canal.lower()}_dues"] for canal in ("Suez", "Panama") if canal in pair[f"{condition}_route"]
        )
        given = {column: cargo[f"{work}_{column}"] for column in ("port", "rate", "terms")}
        given |= {"extra_days": cargo[f"{work}_waiting"], "turn_hours": 12, "cost": 65_000, "canal_dues": dues or None}
        typed |= {f"leg_{leg}_{column}": value for column, value in given.items()}
    found = estimate(**typed)
    assert {name: pair[name] for name in SAME_NAME} == pytest.approx({name: found[name] for name in SAME_NAME})
    assert "cancelling" not in found["checks"]


def cell_of(kind, row, column):
    at = lists.FIRST_COLUMN + [column.name for column in kind.columns].index(column)
    return f"{kind.name.title()}!{address((lists.HEADINGS + row, at))}"


def test_shorthand_may_be_typed_as_well_as_pasted():
    book = openpyxl.load_workbook(library.built_file("fleet", blank=True))

    def stops(kind, column):
        sheet, cell = cell_of(kind, 1, column).split("!")
        return next(rule.showErrorMessage for rule in book[sheet].data_validations.dataValidation if cell in rule.sqref)

    assert not any(stops(SHIPS, column) for column in ("standard_ship", "open_date", "hire", "market"))
    assert not any(stops(CARGOES, column) for column in ("quantity", "laydays", "load_rate", "port_costs"))
    assert not stops(CARGOES, "freight") and not stops(CARGOES, "commission")  # 31.50 fiost, 3.75% ttl


def test_freshly_opened_it_shows_the_plan_and_an_edit_makes_at_most_ten_calls(libreoffice):
    settings = example.PRICES | CONVENTIONS
    libreoffice.open(library.built_file("fleet"), recalculate=False)
    ships = [dict(ship) for ship in example.SHIPS]
    for edit in (None, "Kamsar bauxite"):
        calls = len(libreoffice.calls())
        if edit:
            libreoffice.set(cell_of(SHIPS, 3, "pin"), edit)
            ships[2]["pin"] = edit
        given = listed(*ships), listed(*example.CARGOES)
        plan = records(FLEET_PLAN(*given, settings))
        assert [row[1] for row in libreoffice.get("Plan!A10:B16")] == [row["cargo"] or "(left out)" for row in plan]
        assert libreoffice.get("total_profit") == pytest.approx(sum(row["profit"] for row in plan))
        shown = [row[:9] for row in libreoffice.get("matrix")[:8]]
        assert shown == [pytest.approx(row) for row in FLEET_MATRIX(*given, "profit", settings | {"in_words": True})]
        for name in ("plan", "by_cargo", "switch_over", "risk", "pairs"):
            libreoffice.get(name)
        assert libreoffice.get("checks") == "OK"
    assert plan[2]["cargo"] == edit and len(libreoffice.calls()) - calls <= 10
    libreoffice.set(cell_of(SHIPS, 1, "name"), "Pacific Star")
    assert libreoffice.get("checks").startswith("This is the example")


def test_from_the_blank_start_with_a_capesize(libreoffice):
    libreoffice.open(library.built_file("fleet", blank=True), recalculate=False)
    ship = {"name": "=1+1", "standard_ship": "Capesize 182", "open_port": "Qingdao", "open_date": DAY, "hire": 22_000}
    cargo = {"commodity": "Iron ore", "quantity": "170,000/10%", "load_port": "Tubarao", "discharge_port": "Rotterdam"}
    cargo |= {"laycan": "5-15 Feb", "freight": 21, "load_rate": 60_000, "discharge_rate": 30_000}
    for kind, row, prompt in ((SHIPS, ship, "a ship"), (CARGOES, cargo, "a cargo")):
        assert libreoffice.get("checks").startswith(f"Next: type or paste {prompt}")
        for column, value in row.items():
            libreoffice.set(cell_of(kind, 1, column), value)
    for name, asked in (
        ("fuel_price", "Next: type Fuel price"),
        ("eca_fuel_price", "Next: type ECA fuel price"),
        ("allowance_price", "allowance_price is needed"),
        ("euro_rate", "euro_rate is needed"),
    ):
        assert libreoffice.get("checks").startswith(asked)
        assert libreoffice.get("Plan!A10:D10") == [[""] * 4]
        libreoffice.set(name, PRICES[name])
    assert "No port costs are counted" in libreoffice.get("checks")
    assert libreoffice.get("Cargoes!A7") == "Warning"
    libreoffice.set(cell_of(CARGOES, 1, "port_costs"), 350_000)
    (plan,) = records(FLEET_PLAN(listed(ship), listed(cargo | {"port_costs": 350_000}), PRICES | CONVENTIONS))
    assert libreoffice.get("checks") == "OK"
    shown = ["=1+1", "Iron ore Tubarao-Rotterdam", plan["profit"], plan["tce"]]
    assert libreoffice.get("Plan!A10:D10") == [pytest.approx(shown)]

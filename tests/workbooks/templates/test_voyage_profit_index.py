import json

import openpyxl
import pytest

from books import typed_into
from shipecon_udfs import CAPITAL_RECOVERY, CHARTER_BASE, HIRE_BASE, VOYAGE_INDEX, VOYAGE_TCE, CellError
from shipecon_udfs._catalogue import catalogue
from shipecon_workbooks import library
from shipecon_workbooks.kit.template import NOTHING_TO_PRINT
from shipecon_workbooks.xlsx import package

NAME = "voyage-profit-index"
TABLE_6_1 = {
    "sea_days": 21,
    "voyages_per_year": 12,
    "freight_revenue": 611_905.80,
    "crew_cost": 343_800,
    "yearly_ship_cost": 2_740_439.60,
    "voyage_ship_cost": 228_369.97,
    "fuel_cost": 284_731.96,
    "handling_cost": 7_339.20,
    "port_costs": 56_100,
    "voyage_expenses": 348_171.16,
    "voyage_profit": 35_364.67,
}
# Round figures, so that the voyage can be worked by hand below.
OWN_VOYAGE = {"rounding": "No", "speed": 12.5, "distance": 3_075, "port_days": 4.5, "cargo": 70_000, "freight": 20}
OWN_VOYAGE |= {"deadweight": 82_000, "ship_price": 30_000_000, "interest": 0, "life": 20, "insurance_rate": 0.01}
OWN_VOYAGE |= {"overhead_rate": 0.04, "crew": 20, "crew_wage": 25_000, "sea_fuel_oil": 30, "sea_diesel": 0}
OWN_VOYAGE |= {"port_fuel_oil": 0, "port_diesel": 4, "fuel_oil_price": 500, "diesel_price": 750, "handling_rate": 0.1}
OWN_VOYAGE |= {"brokerage_rate": 0.05, "load_port_cost": 40_000, "discharge_port_cost": 62_000}


def results(shipecon, *arguments):
    return json.loads(shipecon("calc", *arguments, "--json")[1])


def test_alpha_reproduces_line_for_line(shipecon):
    alpha = results(shipecon, NAME)
    assert {name: alpha[name] for name in TABLE_6_1} == pytest.approx(TABLE_6_1, abs=0.10)
    assert (alpha["capital_rate"], round(alpha["profit_index"], 2)) == (0.2013, 24.40)


def test_it_needs_no_add_in():
    parts = package.unpack(library.built_file(NAME).read_bytes(), NAME)
    assert not [part for part in parts if "vba" in part.lower() or "external" in part]
    assert not [name for name in catalogue() for xml in parts.values() if f"{name}(".encode() in xml]


def test_a_new_voyage_gives_its_hand_figures_by_every_route(libreoffice, xlwings_path, shipecon, tmp_path):
    # 20.5 + 4.5 = 25 days, 14 voyages. A year costs 1.5 + 0.3 + 1.2 + 0.5 = $3.5m, so 250,000 a voyage.
    # Expenses: fuel 307,500 + 13,500, handling 7,000, brokerage 70,000, ports 102,000 = 500,000.
    expected = {
        "voyage_profit": 650_000,
        "profit_index": 650_000 / 25 / 300,
        "charter_base_per_day": 36_000,
        "hire_base_per_day": 10_000,
        "charter_base_per_dwt": 36_000 * 30 / 82_000,
        "hire_base_per_dwt": 10_000 * 30 / 82_000,
    }
    book = typed_into(NAME, tmp_path / "own.xlsx", OWN_VOYAGE)
    libreoffice.open(book, recalculate=False)
    from_file = results(shipecon, book)
    from_flags = results(shipecon, NAME, "--set", *(f"{name}={value}" for name, value in OWN_VOYAGE.items()))
    for name, value in expected.items():
        assert [libreoffice.get(name), from_file[name], from_flags[name]] == pytest.approx([value] * 3), name
    assert xlwings_path.call("VOYAGE_INDEX", 650_000, 25, 30e6) == pytest.approx(expected["profit_index"])


def test_without_rounding_the_sheet_equals_the_functions(shipecon):
    exact = results(shipecon, NAME, "--set", "rounding=no")
    days, revenue, expenses = exact["voyage_days"], exact["freight_revenue"], exact["voyage_expenses"]
    assert days == pytest.approx(7_160 / 348 + 7.5)
    assert exact["capital_rate"] == pytest.approx(CAPITAL_RECOVERY(0.12, 8))
    assert exact["profit_index"] == pytest.approx(VOYAGE_INDEX(exact["voyage_profit"], days, 5_085_168))
    assert exact["hire_base_per_dwt"] == pytest.approx(HIRE_BASE(exact["yearly_ship_cost"], 95_926))
    assert exact["charter_base_per_dwt"] == pytest.approx(CHARTER_BASE(revenue, expenses, 95_926, days))
    assert results(shipecon, NAME)["profit_index_unrounded"] == pytest.approx(exact["profit_index"])


@pytest.mark.parametrize(
    ("name", "pasted", "words"),
    [
        ("fuel_oil_price", None, "Fuel oil price"),
        ("interest", 12, "Interest"),
        ("freight", "6,67", "Freight rate"),
        ("deadweight", 95.926, "Deadweight"),
        ("rounding", "maybe", "Yes or No"),
    ],
)
def test_a_bad_value_pasted_past_the_validation_gives_no_number(libreoffice, shipecon, tmp_path, name, pasted, words):
    book = typed_into(NAME, tmp_path / "bad.xlsx", {name: pasted})
    assert shipecon("calc", book)[0] == 1
    libreoffice.open(book)
    assert isinstance(libreoffice.get("profit_index"), CellError)
    assert isinstance(libreoffice.get("charter_base_per_dwt"), CellError)
    assert words in libreoffice.get("checks")


def test_the_ranking_sorts_by_index_keeps_ties_and_flags_a_half_row(libreoffice, shipecon, tmp_path):
    twin = ("Twin", 27_000, 3e6, 1.4e6, 350, 28, 310_000, 160_000)  # of the Handysize: 38,000 / 28 / 30
    rows = {f"Compare!{column}12": value for column, value in zip("ABCDEFGH", twin, strict=True)}
    book = typed_into(NAME, tmp_path / "ranked.xlsx", rows | {"Compare!B14": 50_000})
    for ranking in (libreoffice.open(book).get("ranking"), results(shipecon, book)["ranking"]):
        names, indexes, ranks, _, ranks_by_base = zip(*ranking[:5], strict=True)
        assert [name.split()[-1] for name in names] == ["Handysize", "Twin", "ALPHA", "Panamax", "Capesize"]
        assert indexes == pytest.approx([45.238, 45.238, 24.402, 8.333, -2.381], abs=0.001)
        assert (ranks, ranks_by_base) == ((1, 1, 3, 4, 5), (2, 2, 5, 1, 4))
        assert ranking[5] == [""] * 5
    assert "lacks a figure" in libreoffice.get("checks")


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (["distance=11100"], "Rounding is on"),
        (["rounding=No", "ship_price=65000000"], "of 1980"),
        (["rounding=No"], "OK"),
    ],
)
def test_the_papers_conventions_do_not_pass_unseen_into_another_voyage(shipecon, changes, words):
    assert words in results(shipecon, NAME, "--set", *changes)["checks"]


# In the order that the blank workbook asks. By hand: 22,200 nm at 300 a day is 74 days, and 13.5 in port make 87.5,
# so 4 voyages a year. Freight is 4,230,000, less 5% brokerage, 1,644,750 of fuel and 250,000 in port: 2,123,750.
# A year costs 62m / 20 + 365 x 6,000 = 5,290,000, so a voyage 1,322,500.
CAPESIZE = {"deadweight": 182_000, "life": 20, "speed": 12.5, "distance": 11_100, "port_days": 13.5}
CAPESIZE |= {"cargo": 180_000, "freight": 23.5, "ship_price": 62e6, "interest": 0, "opex_per_day": 6_000}
CAPESIZE |= {"sea_fuel_oil": 43.5, "fuel_oil_price": 500, "port_fuel_oil": 70.5 / 13.5, "brokerage_rate": 0.05}
CAPESIZE |= {"load_port_cost": 130_000, "discharge_port_cost": 120_000}
HER_RESULTS = {"voyage_profit": 801_250, "tce": 2_123_750 / 87.5, "hire_base_per_day": 5_290_000 / 350}


def settings(inputs):
    return ["--set", *(f"{name}={value}" for name, value in inputs.items())]


def test_the_blank_starts_unrounded_and_asks_for_a_running_cost_a_day(libreoffice):
    libreoffice.open(library.built_file(NAME, blank=True), recalculate=False)
    assert (libreoffice.get("rounding"), libreoffice.get("weather_margin")) == ("No", 0.05)
    template = library.lay_out(NAME)
    for name, value in CAPESIZE.items():
        assert libreoffice.get("checks").startswith("Next: ")
        assert template.labels[name] in libreoffice.get("checks")
        libreoffice.set(name, value)
    assert libreoffice.get("checks") == "OK"
    # The margin is 3.7 more days at sea, each burning $21,750.
    assert libreoffice.get("tce") == pytest.approx((2_123_750 - 3.7 * 21_750) / 91.2)
    assert libreoffice.get("profit_index_unrounded") == pytest.approx(libreoffice.get("profit_index"))
    libreoffice.set("weather_margin", None)
    assert {name: libreoffice.get(name) for name in HER_RESULTS} == pytest.approx(HER_RESULTS)
    assert libreoffice.get("tce") == pytest.approx(VOYAGE_TCE(180_000, 23.5, 0.05, 1_894_750, 87.5))
    assert libreoffice.get("Compare!L6") == pytest.approx(HER_RESULTS["tce"])
    libreoffice.set("port_diesel", 1)
    assert "Diesel price" in libreoffice.get("checks")


def test_a_running_cost_replaces_the_examples_overhead_insurance_and_crew(shipecon):
    own = CAPESIZE | {"rounding": "No", "sea_diesel": 0, "port_diesel": 0, "handling_rate": 0}
    capesize = results(shipecon, NAME, *settings(own))
    assert {name: capesize[name] for name in HER_RESULTS} == pytest.approx(HER_RESULTS)
    assert (capesize["overhead_cost"], capesize["checks"]) == (0, "OK")


def test_a_capesize_on_the_examples_overhead_is_told_of_that_before_the_rounding(shipecon):
    capesize = results(shipecon, NAME, *settings(CAPESIZE | {"opex_per_day": ""}))
    # By hand: the example's diesel and handling cost 38,906.86, and a year 3.1m + 27% of 62m + 343,800.
    assert capesize["voyage_profit"] == pytest.approx(2_123_750 - 38_906.86 - 20_183_800 / 4)
    assert capesize["checks"].startswith("Still the example's figures of 1980: insurance, overhead, crew, wage,")
    assert capesize["checks"].index("Running cost a day") < capesize["checks"].index("Rounding is on")


def test_another_trade_is_warned_of_the_examples_trade_but_not_of_its_ship(shipecon):
    checks = results(shipecon, NAME, "--set", "rounding=No", "distance=5000")["checks"]
    assert "freight" in checks and "load port charges" in checks and "overhead" not in checks
    assert results(shipecon, NAME, "--set", "rounding=No", "distance=5000", "warn_of_example=No")["checks"] == "OK"


@pytest.mark.parametrize(("name", "words"), [("overhead_rate", "Running cost a day"), ("diesel_price", "Diesel price")])
def test_a_cleared_figure_that_is_needed_is_not_taken_for_zero(shipecon, name, words):
    alpha = results(shipecon, NAME, "--set", f"{name}=")
    assert words in alpha["checks"] and not isinstance(alpha["voyage_profit"], float | int)


def test_a_loss_is_red_and_workings_do_not_print():
    book, template = openpyxl.load_workbook(library.built_file(NAME)), library.lay_out(NAME)
    red = [item.sqref for item in book["Voyage"].conditional_formatting if "<0" in item.rules[0].formula[0]]
    for name in ("profit_index", "voyage_profit", "tce"):
        cell = book["Voyage"].cell(*template.area_of(name).first)
        assert any(cell.coordinate in cells for cells in red), name
    assert book["Workings"].print_area.endswith(NOTHING_TO_PRINT)

"""Ordinary mistakes draw a warning, from the sheet and the function alike, and ordinary voyages draw none."""

import re

import pytest

from shipecon_udfs._parameters import Number
from shipecon_workbooks import library
from voyages import MEANT, NAME, Sheet, by_function, one_point, why

CAPESIZE = {"standard_ship": "Capesize 182"}
ORE = CAPESIZE | {"max_cargo": 187_000, "stowage_factor": 0.4, "cargo_name": "Iron ore"}
OWN_SIZE = {"deadweight": 76_000, "max_cargo": None, "stowage_factor": None, "cargo_name": None}
OWN_HULL = {"summer_draft": 14.0, "tpc": 67.0}
LUMP_SUM = {"freight": 0, "lump_sum": 2_000_000}
FIXED_DAYS = {"leg_2_rate": None, "leg_2_terms": None}
ONE_ROW = one_point((13, 23), (12.5, 25)) | {"freight": 15, "laydays": None, "cancelling": None}
SMALL_LINES = "ballast_bonus demurrage despatch hold_cleaning other_costs lump_sum"


@pytest.fixture(scope="module")
def sheet():
    return Sheet()


@pytest.mark.parametrize(
    ("changes", "pattern"),
    [
        # 180,200 t less 490 cm at 123 t/cm; and 199,500 m3 at 1.35.
        (ORE, "(Draft limit|max_draft) holds her cargo to 119,930 t, where she could lift 180,200 t"),
        (CAPESIZE, "(Contract maximum|max_cargo) holds her cargo to 72,600 t, where she could lift 147,778 t"),
        (CAPESIZE | {"max_cargo": None}, "holds her cargo to 119,930 t"),
        ({"max_cargo": 7_260}, "holds her cargo to 7,260 t"),
        ({"stowage_factor": 4}, "(Stowage |stowage_)factor.* outside the usual"),
        ({"leg_2_rate": None}, "[Ll]eg 2.* no rate.* 143,704 t/day"),
        ({"leg_1_rate": None}, "[Ll]eg 1.* no rate.* 35,926 t/day"),
        (FIXED_DAYS, "[Ll]eg 2.* no rate"),
        ({"lump_sum": 2_000_000}, "is added to the freight rate"),
        *(({name: 450}, f"(?i){name.replace('_', '.')}.* outside the usual") for name in SMALL_LINES.split()),
        ({"cve": 1.5}, "(cve|CVE).* outside the usual"),
        ({"leg_1_cost": 65, "leg_2_cost": 95}, "cost.* outside the usual"),
        ({"leg_2_distance": 5.68, "leg_2_eca_distance": None}, "distance.* outside the usual"),
        ({"leg_2_eca_distance": 0.67}, "(eca_|ECA )distance.* outside the usual"),
        ({"fuel_price": 52}, "fuel.price.* outside the usual"),
        ({"eca_fuel_price": 74}, "(eca_|ECA )fuel.price.* outside the usual"),
        ({"target_tce": 16}, "target.(tce|TCE).* outside the usual"),
        ({"hire": 1_500}, "very low for a ship of her size"),
        ({"gross_tonnage": 4_400}, "tonnage.* does not fit"),
        (one_point((13, 29), (13, 24)), "more in ballast than laden"),
        ({"deadweight": 180_000}, "deadweight is far from"),
    ],
)
def test_a_mistake_draws_a_warning(sheet, changes, pattern):
    found = sheet(**changes)
    assert re.search(pattern, found["checks"]) and re.search(pattern, why(sheet.inputs))
    assert isinstance(found["tce"], float)


def test_a_laycan_that_the_spreadsheet_took_for_a_day_of_another_year(sheet):
    assert "Laydays are in 2023" in sheet(laydays=44_971, cancelling=None)["checks"]  # typed as Feb 14-23


def test_the_status_names_every_warning_at_once(sheet):
    said = sheet(hire=1_500, max_cargo=7_260, fuel_price=52, leg_1_cost=65)["checks"]
    for words in ("Hire is very low", "holds her cargo to 7,260 t", "Main fuel price is outside", "cost is outside"):
        assert words in said


def test_a_missing_input_is_named_without_what_follows_from_it(sheet):
    assert sheet(fuel_price=None)["checks"] == "Please type the main fuel's price, in $/t (Estimate, C11)."


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (OWN_SIZE, "summer draft or TPC"),
        (OWN_SIZE | {"summer_draft": 14.0}, "summer draft or TPC"),
        (OWN_SIZE | {"max_draft": None, "load_line": "winter"}, "summer draft or TPC"),
        (OWN_SIZE | OWN_HULL | {"stowage_factor": 1.5}, "grain capacity"),
    ],
)
def test_a_borrowed_figure_that_sets_the_cargo_is_named(sheet, changes, words):
    assert f"set by the standard ship's {words}" in sheet(**changes)["checks"]


@pytest.mark.parametrize(
    "changes",
    [
        {},
        ORE | {"max_draft": 17.5, "bunkers_on_board": 2_500},
        {"max_cargo": 60_000},
        {"stowage_factor": 1.9, "max_cargo": 50_000, "cargo_name": "Met coke"},  # a light cargo that nearly fills her
        FIXED_DAYS | {"leg_2_extra_days": 2},  # a tanker's pace
        {"leg_2_rate": None, "leg_2_extra_days": 6},
        LUMP_SUM,
        {"lump_sum": 60_000},  # for a second discharge port
        {"ballast_bonus": 450_000, "demurrage": 18_000, "despatch": 900, "other_costs": 600},
        {"gross_tonnage": 44_000, "hire": 5_500},
        {"start_port": "Santos", "start_in_eu": None, "leg_1_distance": 0, "leg_1_eca_distance": None},
        OWN_SIZE | OWN_HULL,
        OWN_SIZE | {"max_draft": None},
        {"deadweight": 82_500},
        ONE_ROW,
    ],
)
def test_an_ordinary_voyage_draws_none(sheet, changes):
    assert (sheet(**MEANT | changes)["checks"], why(sheet.inputs)) == ("OK", "OK")


def test_the_list_for_the_blank_workbook_draws_none(shipecon):
    status, _, messages = shipecon("batch", NAME, "--blank", library.example_lists(blank=True)[0], "--results", "tce")
    assert (status, "Rows: 5 OK, 0 with a warning" in messages) == (0, True), messages


def test_money_and_miles_are_read_with_a_thousands_comma():
    for name, rule in library.lay_out(NAME).parameters.items():
        if isinstance(rule, Number) and rule.unit in ("$", "$/day", "$/30 d", "nm", "t"):
            typed = 1_500 if name == "cve" or rule.unit in ("nm", "t") else 18_000
            assert rule.convert(f"{typed:,}") == typed, name


def test_a_lump_sum_has_its_own_break_even_and_table(sheet):
    by_rate, found = sheet(), sheet(**LUMP_SUM)
    inputs, table = sheet.inputs, found["tce_by_price"]
    assert by_function(inputs | {"lump_sum": found["break_even_lump_sum"]})["profit"] == pytest.approx(0, abs=1e-4)
    assert found["break_even_freight"] == pytest.approx(by_rate["break_even_freight"])
    # Half a dollar on 71,852 t is 36,000 to the nearest thousand.
    assert [row[0] for row in table[1:]] == list(range(1_892_000, 2_108_001, 36_000))
    lower = {"lump_sum": 1_892_000, "fuel_price": 370, "eca_fuel_price": 590}
    assert table[1][1] == pytest.approx(by_function(inputs | lower)["tce"])


def test_best_speeds_far_below_one_row_say_so(sheet):
    assert "Least speed" in sheet(**ONE_ROW)["best_speed_note"]
    for changes in ({}, ONE_ROW | {"min_speed": 8}, ONE_ROW | {"freight": 30}):
        assert sheet(**changes)["best_speed_note"] == ""

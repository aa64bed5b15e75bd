import json

import numpy as np
import pytest

from shipecon_udfs import CellError
from shipecon_workbooks import library

NAME = "economic-speed"
# 30 t/day at 14 kn on a cube law, over one laden leg that takes 10 days at that speed.
CUBE = {"standard_ship": None, "laden_speed_1": 14, "laden_consumption_1": 30, "fuel_price": 600, "freight": None}
CUBE |= {"generator_cost": None, "weather_margin": None, "leg_1_distance": None, "leg_1_condition": None}
CUBE |= {"leg_2_distance": 3_360, "sizing_days": 20, "sizing_fuel": 75, "power": 8_000, "warn_of_example": "No"}
# Inputs besides those, and results by hand.
CASES = [
    (
        {},
        {"least_cost_laden_speed": 10.4566, "best_tce": "", "checks": "OK"}
        | {"greatest_range": 3_360, "least_fuel": 75, "least_power": 1_000, "least_days": "none"},
    ),
    ({"max_days": 10}, {"least_cost_laden_speed": 14, "day_worth": 21_000, "saving": 0, "N8": "deadline"}),
    ({"max_power": 1_000, "min_speed": 5}, {"least_cost_laden_speed": 7, "N8": "power limit", "least_days": 20}),
    ({"leg_2_fuel_on_board": 75}, {"least_cost_laden_speed": 7, "N8": "fuel on board", "least_cost": 345_000}),
    ({"leg_2_value_loss_per_day": 21_000}, {"least_cost_laden_speed": 14, "N8": "nothing"}),
    # In ballast she needs half the power at any speed, so 500 of 8,000 gives half of 14 kn.
    (
        {"leg_2_condition": "ballast", "ballast_speed_1": 14, "ballast_consumption_1": 15, "max_power": 500},
        {"least_cost_ballast_speed": 7, "least_power": 500, "least_days": 20},
    ),
    ({"daily_cost": 4_500}, {"least_cost_laden_speed": 7, "saving": 225_000 - 135_000}),
    (
        {"daily_cost": 0, "leg_2_distance": 48, "leg_2_max_days": 0.25},
        {"least_cost_laden_speed": 8, "N8": "days allowed"},
    ),
    # Half in scope: (3.1631 x 75 + 62.21) x 1.15 / 2 = 172.18 more a tonne.
    ({"leg_2_eu_scope": 0.5}, {"least_cost_laden_speed": 14 * (15_000 / 60 / 772.18) ** (1 / 3)}),
    ({"leg_2_eu_scope": 1, "ets_paid_by": "charterer", "fueleu_paid_by": "charterer"}, {"M8": 10.4566}),
    # To Norway from abroad: 3.1631 x 75 x 1.15 / 2 = 136.41, and no FuelEU.
    (
        {"leg_2_eu_scope": 0.5, "leg_2_fueleu_scope": 0},
        {"least_cost_laden_speed": 14 * (15_000 / 60 / 736.41) ** (1 / 3)},
    ),
    # Between UK ports: 3.1631 x 58 x 1.3 = 238.50.
    (
        {"leg_2_uk_scope": 1, "uk_allowance_price": 58, "pound_rate": 1.3},
        {"least_cost_laden_speed": 14 * (15_000 / 60 / 838.50) ** (1 / 3)},
    ),
    (
        {"freight": 10.8, "cargo": 50_000, "commission": None, "port_costs": 0, "port_days": 0, "max_speed": 15},
        {"best_laden_speed": 14, "best_tce": 36_000, "voyage_days": 10, "least_cost_laden_speed": 10.4566},
    ),
]


@pytest.fixture
def book(libreoffice):
    return libreoffice.open(library.built_file(NAME), recalculate=False)


def calc(shipecon, inputs):
    settings = [f"{name}={'' if value is None else value}" for name, value in inputs.items()]
    return json.loads(shipecon("calc", NAME, "--json", "--set", *settings)[1])


def near(value):
    return value if isinstance(value, str) else pytest.approx(value, rel=1e-5, abs=1e-5)


def test_asanos_cases_by_hand_in_libreoffice(book):
    for name, value in CUBE.items():
        book.set(name, value)
    assert book.get("speed_by_price")[4][4] == near(10.4566)
    for inputs, expected in CASES:
        before = {name: book.get(name) for name in inputs}
        for name, value in inputs.items():
            book.set(name, value)
        assert {name: book.get(name) for name in expected} == {name: near(value) for name, value in expected.items()}
        for name, value in before.items():
            book.set(name, None if value == "" else value)


@pytest.mark.parametrize("case", [0, 7])
def test_the_command_gives_the_same(shipecon, case):
    inputs, expected = CASES[case]
    found = calc(shipecon, CUBE | inputs)
    assert all(found[name] == near(value) for name, value in expected.items() if name.islower())


def test_the_example_matches_brute_force_and_the_charts_peak_at_the_answers(book):
    speeds = np.linspace(11, 14, 1_201)
    tables = {2_400: [14, 17, 21, 25], 6_200: [16.5, 20, 24, 29]}
    days = [miles * 1.05 / 24 / speeds for miles in tables]
    burns = [np.exp(np.interp(np.log(speeds), np.log([11, 12, 13, 14]), np.log(rows))) for rows in tables.values()]
    at_sea = np.add.outer(*days)
    costs = np.add.outer(*(time * (100 + 520 * burn) for time, burn in zip(days, burns, strict=True)))
    assert book.get("least_cost") == pytest.approx((costs + 15_000 * at_sea).min(), abs=0.02)
    assert book.get("best_tce") == pytest.approx(((1_104_000 - costs) / (at_sea + 12)).max(), abs=0.01)
    across, *_, cost, tce = zip(*book.get("Leg!A32:F62"), strict=True)
    for (x, y), curve, best in zip(book.get("Leg!B28:C29"), (cost, tce), (np.argmin, np.argmax), strict=True):
        assert (x, y) == (pytest.approx(across[best(curve)], abs=0.05), pytest.approx(curve[best(curve)], abs=1))


def test_faults_show_a_sentence_and_no_speed_and_an_edit_is_cheap(book):
    calls = len(book.calls())
    book.set("fuel_price", 600)
    book.get("checks")
    assert 0 < len(book.calls()) - calls <= 40
    for name, value, words in (
        ("max_days", 20, "Two limits clash: max_days"),
        ("leg_2_fuel_on_board", 100, "Leg 2: Two limits clash"),
        ("leg_4_max_days", 5, "row 4: distance is blank"),
        ("laden_speed_1", 12, "consumption is blank"),
        ("leg_1_eu_scope", 50, "Leg 1 eu scope"),
        ("fuel_type", "coal", "one of VLSFO"),
        ("daily_cost", None, "Hire or daily cost"),
        ("standard_ship", None, "choose a standard ship"),
        ("port_days", None, "type Days in port"),
    ):
        before = book.get(name)
        book.set(name, value)
        assert words in book.get("checks") and isinstance(book.get("best_laden_speed"), CellError), name
        book.set(name, before or None)
    assert book.get("checks") == "OK"


def test_mistakes_draw_a_warning_and_leave_the_figures(book):
    book.set("leg_2_distance", 5_000)
    assert book.get("checks").startswith("Still as in the example: hire, fuel price, leg 1, cargo, freight, port costs")
    book.set("warn_of_example", "No")
    for name, value, words in (
        ("cargo", 170_000, "170,000 t does not suit the Supramax 63, of 63,500 t"),
        ("standard_ship", "Capesize 182", "55,000 t does not suit the Capesize 182"),
        ("standard_ship", "Kamsarmax 82", "OK"),
        ("port_costs", 150, "port_costs is outside the usual"),
        ("fuel_price", 52, "outside the usual"),
    ):
        before = book.get(name)
        book.set(name, value)
        assert words in book.get("checks") and book.get("best_tce") > 0, name
        book.set(name, before)
    for name, value in {"cargo": 170_000, "laden_speed_1": 14, "laden_consumption_1": 52, "min_speed": 11}.items():
        book.set(name, value)
    assert "Set Greatest speed" in book.get("checks")
    book.set("max_speed", 14)
    assert book.get("checks") == "OK"  # the laden table is now her own


def test_it_shows_the_table_in_use_and_says_when_a_speed_is_at_its_end(book):
    assert "one beyond it may pay" in book.get("Speed!E19") and book.get("Speed!A31") == "11 kn on 16.5 t/day"
    book.set("freight", None)
    assert book.get("Speed!E19") == ""


def test_given_days_follow_the_leg_until_typed_and_are_named_when_too_few(book):
    book.set("leg_2_distance", 11_300)
    book.set("warn_of_example", "No")
    assert (book.get("checks"), book.get("Speed!M44")) == ("OK", "")
    assert book.get("least_fuel") == near(book.get("least_cost_plan")[3][4])
    book.set("sizing_days", 22)
    assert book.get("Speed!M44").startswith("For these figures only, two limits clash: Given days needs")

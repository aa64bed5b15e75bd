"""The plan against a search of every assignment, and each switch-over point from both sides."""

from itertools import product
from random import Random

import numpy as np
import pytest

from fleets import CARGO, DAY, PRICES, SHIP, listed, one_pair, random_desk, records
from shipecon_udfs import (
    FLEET_CARGOES,
    FLEET_MATRIX,
    FLEET_PLAN,
    FLEET_RISK,
    FLEET_SWITCH_OVER,
    SHIPECON_WHY,
    CellError,
)


def plan_of(ships, cargoes, **settings):
    return records(FLEET_PLAN(listed(*ships), listed(*cargoes), PRICES | settings))


def cargoes_in(ships, cargoes, **settings):
    return [row["cargo"] for row in plan_of(ships, cargoes, **settings)]


def every_plan(ships, cargoes, profits):
    """Committed cargoes carried, profit and the plan, best first."""
    found = []
    for plan in product([None, *range(len(cargoes))], repeat=len(ships)):
        pairs = [(ship, cargo) for ship, cargo in enumerate(plan) if cargo is not None]
        names = ["" if cargo is None else cargoes[cargo]["name"] for cargo in plan]
        if len({cargo for _, cargo in pairs}) < len(pairs) or any(type(profits[s][c]) is CellError for s, c in pairs):
            continue
        if all(ship.get("pin", name) == name != ship.get("bar") for ship, name in zip(ships, names, strict=True)):
            found.append((sum(cargoes[c]["committed"] for _, c in pairs), sum(profits[s][c] for s, c in pairs), names))
    return sorted(found, reverse=True)


@pytest.mark.parametrize("seed", range(40))
def test_the_best_and_next_best_plans_are_those_of_a_full_search(seed):
    random = Random(seed)
    ships, cargoes = random_desk(random, random.randint(1, 4), random.randint(1, 5))
    settings = {"market_rate": 14_000} if seed % 4 == 0 else {}
    profits = [row[1:] for row in FLEET_MATRIX(listed(*ships), listed(*cargoes), "profit", PRICES | settings)[1:]]
    if seed % 3 == 0 and type(profits[0][0]) is float:
        ships[0]["pin"] = "C0"
    if seed % 2 and len(ships) > 1:
        ships[1]["bar"] = random.choice(cargoes)["name"]
    (carried, most, best), *others = every_plan(ships, cargoes, profits)
    plan = plan_of(ships, cargoes, **settings)
    assert [row["cargo"] for row in plan] == best
    assert sum(row["profit"] for row in plan) == pytest.approx(most)
    assert (
        SHIPECON_WHY("FLEET_PLAN", listed(*ships), listed(*cargoes), PRICES | settings).count("NOT carried")
        == sum(item["committed"] for item in cargoes) - carried
    )
    if others and others[0][0] == carried:
        assert [row["next_best_cargo"] for row in plan] == others[0][2]
        assert sum(row["next_best_cost"] for row in plan) == pytest.approx(most - others[0][1])
    else:
        assert {row["next_best_cost"] for row in plan} == {""}


def test_a_loss_is_left_unless_the_cargo_is_committed_and_then_the_cheaper_ship_takes_it():
    ships = [SHIP | {"hire": 30_000}, SHIP | {"name": "Tramp", "hire": 25_000, "market": "yes"}]
    assert cargoes_in(ships, [CARGO]) == ["", ""]
    ours, hired = plan_of(ships, [CARGO | {"committed": "yes"}])
    assert (ours["cargo"], ours["profit"], hired["cargo"]) == ("", 0, "Soya")
    assert hired["profit"] < 0 and hired["note"] == "Committed. Hired in."


def test_a_market_rate_values_our_days_alike_and_a_market_ship_keeps_her_hire():
    tce, days = one_pair("tce"), one_pair("voyage_days")
    for ship, cost in (({"hire": 40_000}, 12_000), ({"hire": None, "market": 1}, 12_000), ({"market": 1}, 15_000)):
        assert one_pair("profit", ship, market_rate=12_000) == pytest.approx((tce - cost) * days)


@pytest.mark.parametrize(
    ("changes", "why"),
    [
        ({"laydays": DAY, "cancelling": DAY + 5}, "The nearest is Ash. She misses the cancelling date by"),
        ({"quantity": 150_000}, "the contract's least is 135,000 t"),
        ({"freight": None}, "It has no freight yet"),
        ({"load_port": "Santoss"}, 'Did you mean "Santos, BR"'),
        ({"freight": 30}, "has another committed cargo: Ash has Soya"),
    ],
)
def test_a_committed_cargo_that_cannot_be_carried_is_named_with_its_reason(changes, why):
    cargoes = [CARGO | {"committed": True}, CARGO | {"name": "Corn", "committed": True} | changes]
    arguments = listed(SHIP), listed(*cargoes), PRICES
    (row,) = records(FLEET_PLAN(*arguments))
    assert row["cargo"] == "Soya"
    for said in (row["checks"], SHIPECON_WHY("FLEET_PLAN", *arguments)):
        assert said.startswith("Corn is committed and is NOT carried.") and why in said
    assert why in records(FLEET_CARGOES(*arguments))[1]["note"]


@pytest.mark.parametrize(
    ("ship", "said"),
    [
        ({"pin": "Soy"}, 'Her pin "Soy" names no cargo, so it is not kept. Did you mean Soya?'),
        ({"bar": "Soya, Oats"}, 'Her bar "Oats" names no cargo'),
        ({"pin": "soya", "bar": "SOYA"}, "Her pin to Soya is not kept. The pair is barred."),
        ({"pin": "Soya", "open_date": DAY + 30}, "Her pin to Soya is not kept. She misses"),
    ],
)
def test_a_pin_or_bar_that_is_not_kept_is_said(ship, said):
    assert said in plan_of([SHIP | ship], [CARGO])[0]["checks"]


def test_a_long_warning_fits_an_excel_array_and_says_where_the_rest_is():
    checks = plan_of([SHIP], [CARGO, *(CARGO | {"name": name, "committed": True} for name in "ABCDEF")])[0]["checks"]
    assert len(checks) == 255 and checks.endswith("SHIPECON_WHY gives the rest.")


def test_of_two_ships_pinned_to_one_cargo_the_first_has_it():
    first, second = plan_of([SHIP | {"pin": "Soya", "hire": 40_000}, SHIP | {"name": "Elm", "pin": "Soya"}], [CARGO])
    assert (first["cargo"], second["cargo"]) == ("Soya", "")
    assert "A ship above her is pinned to it" in second["message"]


@pytest.mark.parametrize("seed", range(1, 7))
def test_a_market_ship_enters_the_plan_just_under_the_hire_that_her_note_gives(seed):
    (*ships, tramp), cargoes = random_desk(Random(seed), 4, 3)
    cargoes = [cargo | {"committed": False, "cancelling": DAY + 70, "freight": 45} for cargo in cargoes]
    note = plan_of([*ships, tramp | {"hire": None}], cargoes, hire_commission=0.05)[-1]["note"]
    bid = float(note.split("under ")[1].split()[0].replace(",", ""))
    under, over = (cargoes_in([*ships, tramp | {"hire": bid + by}], cargoes, hire_commission=0.05) for by in (-1, 1))
    assert under[-1] and note.endswith(f"with {under[-1]}.") and not over[-1]


@pytest.mark.parametrize("seed", range(12))
def test_each_switch_over_point_is_confirmed_on_both_sides(seed):
    ships, cargoes = random_desk(Random(seed), 4, 5)
    ships[0]["open_date"] = DAY - 40  # over a New Year, where the carbon charges bend the line
    place, port = (("China", "Qingdao"), ("Rotterdam", "Rotterdam"))[seed % 2]
    today = cargoes_in(ships, cargoes)
    up, down, delay = records(FLEET_SWITCH_OVER(listed(*ships), listed(*cargoes), PRICES | {"delay_at": place}))

    def at_price(price):
        return cargoes_in(ships, cargoes, fuel_price=price, eca_fuel_price=price + 200)

    def delayed(days):
        works = ("load", "discharge")
        return cargoes_in(
            ships, [c | {f"{w}_waiting": days * (c[f"{w}_port"] == port) for w in works} for c in cargoes]
        )

    for row, plan_at, now, far in ((up, at_price, 500, 3_000), (down, at_price, 500, 50), (delay, delayed, 0, 60)):
        point, step = row["switch_over"], np.sign(far - now) * 0.002
        if point == "":
            assert plan_at(far) == today == plan_at((now + far) / 2)
            continue
        assert plan_at(point - step) == today == plan_at((now + point) / 2)
        for ship, old, new in zip(ships, today, beyond := plan_at(point + step), strict=True):
            told = f"{ship['name']} takes {new}" if new else f"{ship['name']} is left out"
            assert (told in row["what_changes"]) == (old != new)
        assert beyond != today


def test_sister_ships_changing_places_is_no_switch():
    ships, cargoes = [SHIP, SHIP | {"name": "Elm"}], [CARGO | {"committed": True}]
    rows = records(FLEET_SWITCH_OVER(listed(*ships), listed(*cargoes), PRICES | {"delay_at": "Santos"}))
    assert [row["switch_over"] for row in rows] == ["", "", ""]
    assert rows[2]["what_changes"] == "The plan holds through 60 days at Santos, BR."


@pytest.mark.parametrize(("place", "said"), [("Chinna", "not a port on record"), ("Japan", "No cargo loads or")])
def test_a_delay_that_touches_nothing_does_not_pass_for_a_safe_plan(place, said):
    delay = records(FLEET_SWITCH_OVER(listed(SHIP), listed(CARGO), PRICES | {"delay_at": place}))[2]
    assert delay["switch_over"] == "" and said in delay["what_changes"]


def risk_of(cargo, **settings):
    return records(FLEET_RISK(listed(SHIP), listed(CARGO | {"committed": True} | cargo), PRICES | settings))[0]


def test_the_chance_of_a_loss_on_freight_alone_is_the_triangles_area():
    even = one_pair("break_even_freight")
    found = risk_of({"freight": even + 1, "freight_low": even - 2, "freight_high": even + 2})
    assert found["chance_of_loss"] == pytest.approx(2**2 / (4 * 3), abs=0.001)
    a_dollar = one_pair("cargo") * 0.95
    assert (found["worst"], found["best"]) == pytest.approx((-2 * a_dollar, 2 * a_dollar))
    assert found["low"] == pytest.approx((1.2**0.5 - 2) * a_dollar, rel=0.005)


def test_all_three_together_agree_with_random_draws():
    typed = {"freight": one_pair("break_even_freight") + 2, "load_waiting": 3, "discharge_waiting": 1}
    ranges = {"freight_low": typed["freight"] - 3, "freight_high": typed["freight"] + 1}
    ranges |= {"waiting_low": 0, "waiting_high": 12}
    found = risk_of(typed | ranges, fuel_price_low=440, fuel_price_high=620)
    assert found == risk_of(typed | ranges, fuel_price_low=440, fuel_price_high=620)
    # By hand: a day's wait costs her hire, 3 t of fuel and 0.1 t of gas oil.
    draw = np.random.default_rng(1).triangular
    freight, fuel, days = (draw(*corners, 400_000) for corners in ((-3, 0, 1), (-60, 0, 120), (-4, 0, 8)))
    tonnes = sum(one_pair(name, cargo=typed) for name in ("main_fuel_burnt", "eca_fuel_burnt")) + 3.1 * days
    profit = found["profit"] + freight * one_pair("cargo") * 0.95 - fuel * tonnes - days * (15_000 + 1_500 + 70)
    assert found["chance_of_loss"] == pytest.approx(np.mean(profit < 0), abs=0.005)
    assert [found["low"], found["high"]] == pytest.approx(np.quantile(profit, (0.1, 0.9)), abs=2_000)
    worst = {"freight": ranges["freight_low"], "load_waiting": 9, "discharge_waiting": 3}
    assert found["worst"] == pytest.approx(one_pair("profit", cargo=worst, fuel_price=620, eca_fuel_price=820))


def test_with_no_range_there_is_no_chance_to_give():
    assert (risk_of({})["chance_of_loss"], risk_of({})["worst"]) == ("no range given", "")
    assert FLEET_RISK(listed(SHIP), listed(CARGO), PRICES | {"fuel_price_high": 450}).code == "#NUM!"

"""Ships against cargoes from their names, in the core alone."""

import datetime as dt
from dataclasses import fields, replace

import numpy as np
import pytest
from pytest import approx

from shipecon.errors import UnknownNameError
from shipecon.internal import sea, voyage
from shipecon.internal.common import collecting
from shipecon.internal.dates import date_serial
from shipecon.internal.fleet import Board
from shipecon.internal.voyage import CargoEntry, Conventions, Money, ShipEntry
from shipecon.speed import STANDARD_SHIPS

DAY = date_serial(dt.date(2027, 1, 4))
PRICES = {"fuel_price": 500, "eca_fuel_price": 700, "hsfo_price": 400, "allowance_price": 80, "euro_rate": 1.1}
PRICES |= {"uk_allowance_price": 58, "pound_rate": 1.3, "suez_dues": 250_000, "panama_dues": 200_000}
SHIP = {"standard_ship": "Kmax", "open_port": "Singapore", "open_date": DAY, "hire": 15_000}
CARGO = {"commodity": "Soya beans", "load_port": "Santos", "discharge_port": "Qingdao", "quantity": 66_000}
CARGO |= {"freight": 42, "commission": 0.05, "load_rate": 8_000, "discharge_rate": 6_000, "port_costs": 130_000}


def board(ship=None, cargo=None, **conventions):
    shared = Conventions(**PRICES | conventions)
    with collecting(carry_on=False):
        hers = voyage.look_up_ship(ShipEntry(**SHIP | (ship or {})), shared)
        return Board([hers], [voyage.look_up_cargo(CargoEntry(**CARGO | (cargo or {})), shared)], shared)


def figures(*entries, **conventions):
    return {name: values[0, 0] for name, values in board(*entries, **conventions).figures.items()}


def route(start, end):
    return sea.route(sea.find_port(start), sea.find_port(end))


def test_a_pair_by_hand():
    out, home = route("Singapore", "Santos").miles / 12.5 / 24, route("Santos", "Qingdao").miles / 11.5 / 24
    days = out + home + 8.25 + 11
    bunkers = (out * 23 + home * 22 + 19.25 * 3.5) * 500 + days * 0.1 * 700
    found = figures()
    assert (found["voyage_days"], found["bunker_cost"]) == approx((days, bunkers))
    assert found["profit"] == approx(66_000 * 42 * 0.95 - bunkers - 130_000 - days * 15_000)


@pytest.mark.parametrize(
    ("ship", "cargo", "conventions"),
    [({"extra_costs": 9_000}, {}, {}), ({}, {"other_costs": 9_000}, {}), ({}, {}, {"hold_cleaning": 9_000})],
)
def test_a_sundry_cost_comes_off_the_profit(ship, cargo, conventions):
    assert figures(ship, cargo, **conventions)["profit"] == approx(figures()["profit"] - 9_000)


NOT_IN_A_FLEET = {"ballast_bonus", "demurrage", "despatch", "bunkers"}  # it has extra_costs, a rate and its prices


@pytest.mark.parametrize("name", sorted({field.name for field in fields(Money)} - NOT_IN_A_FLEET))
def test_every_term_of_the_voyage_sum_has_an_input_that_reaches_it(name):
    """A new cost in Money fails here until a ship, a cargo or the conventions can give it."""
    places = [at for at, kind in enumerate((ShipEntry, CargoEntry, Conventions)) if name in kind.__dataclass_fields__]
    assert places
    usual = [{}, {"commission": np.nan, "load_waiting": 2}, {}]
    changed = [given | {name: 0.02} if at == places[0] else given for at, given in enumerate(usual)]
    before, after = (board(ship, cargo, **shared).estimate.lines for ship, cargo, shared in (usual, changed))
    assert any(np.any(line != getattr(before, label)) for label, line in vars(after).items())


def test_she_speeds_up_just_enough_to_make_the_cancelling_date_after_her_canal_days():
    ship, miles = {"open_port": "Jeddah"}, route("Jeddah", "Constanta").miles
    cargo = {"load_port": "Constanta", "cancelling": DAY + miles / 13.5 / 24 + 1.5}
    found = figures(ship, cargo, canal_days=1.5)
    assert (found["ballast_speed"], found["laycan_margin"]) == approx((13.5, 0))
    too_late = board(ship, cargo, canal_days=2)
    assert (too_late.figures["ballast_speed"][0, 0], too_late.possible[0, 0]) == (14, False)


def test_a_passage_takes_the_ecas_of_the_day_on_which_it_begins():
    """The Norwegian Sea joins on 1 March 2027."""
    way, joins = route("Narvik", "Santos"), date_serial(dt.date(2027, 3, 1))
    assert way.eca_by_period[1] < way.eca_by_period[2]
    for opens, period in ((joins - 1, 1), (joins, 2)):
        assert figures({"open_port": "Narvik", "open_date": opens})["eca_miles"] == way.eca_by_period[period]


def test_a_ship_with_a_scrubber_burns_hfo_whatever_the_others_burn():
    to_europe = {"discharge_port": "Hamburg"}
    usual, among_lng = (figures({"scrubber": True}, to_europe, fuel_type=fuel) for fuel in ("HFO", "LNG diesel"))
    assert among_lng["fueleu_cost"] == usual["fueleu_cost"] > 0
    assert (among_lng["profit"], among_lng["eca_miles"]) == (usual["profit"], 0)


def test_a_pair_without_a_price_has_no_profit_and_the_price_is_named():
    found = board(cargo={"discharge_port": "Hamburg"}, euro_rate=np.nan)
    assert np.isnan(found.figures["profit"]).all() and "euro_rate" in found.missing_prices()


def test_an_unknown_name_or_figure_raises():
    for ship, cargo in (({"standard_ship": "Dinghy"}, {}), ({"open_port": "Atlantisx"}, {}), ({}, {"avoid": "Moat"})):
        with pytest.raises(UnknownNameError):
            board(ship, cargo)
    with pytest.raises(TypeError, match="insurance"):
        board({"insurance": 1})


def test_a_new_standard_ship_is_one_record_and_moves_no_result(monkeypatch):
    by_deadweight = {"standard_ship": "", "deadweight": 76_000}
    before = figures(by_deadweight)["profit"], figures()["profit"]
    kamsarmax = STANDARD_SHIPS["Kamsarmax 82"]
    record = {field.name: getattr(kamsarmax, field.name) for field in fields(kamsarmax)[:-2]} | {"deadweight": 74_000}
    monkeypatch.setitem(STANDARD_SHIPS, "Panamax 74", replace(type(kamsarmax)(**record), nicknames=("Kmax", "Pmax")))
    assert (figures(by_deadweight)["profit"], figures()["profit"]) == before
    assert figures({"standard_ship": "pmax"})["deadweight"] == 74_000

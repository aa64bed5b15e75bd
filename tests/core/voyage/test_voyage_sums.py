"""The days, fuel and money of a voyage, worked by hand."""

from dataclasses import fields

import pytest
from pytest import approx

from plain_voyage import START, carbon, lines, money, sailed
from shipecon.internal.voyage import Bunkers, Money, Trip, trip_account


def test_the_plain_voyage():
    found = lines(sailed({"cost": 40_000}, {"cost": 60_000}), hire=15_000, hire_commission=0.04)
    assert (found.sea_days, found.port_days, found.main_fuel_burnt) == approx((20, 10, 600))
    assert found.tce == approx((1_000_000 - 300_000 - 100_000) / 30)
    assert found.profit == approx(600_000 - 30 * 14_400)
    assert found.break_even_freight == approx((400_000 + 30 * 14_400) / 50_000)
    assert found.hire_payable == approx(20_000 / 0.96)


def test_commission_is_on_all_revenue_and_freight_tax_on_freight_alone():
    found = lines(
        sailed({"extra_days": 2}),
        **{"lump_sum": 100_000, "ballast_bonus": 200_000, "demurrage": 30_000, "demurrage_rate": 10_000},
        **{"despatch": 7_000, "address_commission": 0.0375, "brokerage": 0.0125, "freight_tax": 0.02},
    )
    assert (found.gross_freight, found.demurrage_earned) == approx((1_100_000, 50_000))
    assert found.net_revenue == approx(1_350_000 * 0.95 - 22_000 - 7_000)


def test_the_break_even_freight_leaves_no_profit():
    terms = {"hire": 12_000, "brokerage": 0.05, "freight_tax": 0.03, "ballast_bonus": 90_000, "lump_sum": 10_000}
    assert lines(freight=lines(**terms).break_even_freight, **terms).profit == approx(0, abs=1e-6)


@pytest.mark.parametrize(
    ("on_board", "stem", "cost"),
    [
        (200, 300, 200 * 400 + 300 * 650 + 100 * 500),  # the last 100 t are at the voyage's price
        (500, 300, 500 * 400 + 100 * 650),  # 200 t of the stem are left
        (700, 300, 600 * 400),
    ],
)
def test_bunkers_are_burnt_lot_after_lot(on_board, stem, cost):
    bunkers = Bunkers(fuel_price=500, eca_fuel_price=700, fuel_on_board=on_board, fuel_on_board_price=400)
    assert lines(sailed({"stem": stem, "stem_price": 650}), bunkers=bunkers).bunker_cost == approx(cost)


def test_eca_miles_and_port_days_burn_their_own_fuels():
    legs = sailed(discharge={"eca_distance": 672, "in_eca": True}, port_working_fuel=4, sea_gas_oil=0.1)
    found = lines(legs)
    assert (found.main_fuel_burnt, found.eca_fuel_burnt) == approx((18 * 30 + 5 * 4, 2 * 30 + 5 * 4 + 20 * 0.1))
    assert found.bunker_cost == approx(560 * 500 + 82 * 700)


def test_weather_canal_laydays_terms_and_turn_time_each_add_their_days():
    load = {"canal_days": 1, "canal_dues": 90_000, "terms": "SHEX", "turn_hours": 12}
    out, home = legs = sailed(load, weather_margin=0.1, laydays=START + 15, port_idle_fuel=2)
    assert (out.sea.end, out.days_to_laydays, out.port.days) == approx((START + 12, 3, 5 * 1.2 + 0.5))
    assert home.port.end == approx(START + 15 + 6.5 + 11 + 5)
    found = lines(legs)
    assert (found.canal_costs, found.main_fuel_burnt) == approx((90_000, 22 * 30 + (1 + 3 + 1.5) * 2))


def trip(delivery, **terms):
    legs, deal = (
        sailed({"cost": 40_000}),
        Trip(trip_hire=20_000, trip_bonus=0, trip_commission=0.05, trip_delivery=delivery),
    )
    return trip_account(legs, lines(legs, **terms), money(**terms), carbon(), deal)


def test_on_a_trip_the_owner_pays_only_until_delivery():
    assert trip("DOP", hold_cleaning=6_000).trip_tce == approx(19_000 - 6_000 / 30)
    assert trip("APS", cve=1_500).trip_tce == approx((20 * 19_000 - 300 * 500 - 500) / 30)


# What a trip's owner neither earns nor pays, or has under another name.
NOT_OF_A_TRIP = {"freight", "lump_sum", "ballast_bonus", "demurrage", "despatch", "demurrage_rate", "freight_tax"}
NOT_OF_A_TRIP |= {"address_commission", "brokerage", "bunkers", "tc_commission", "target_tce", "hire_commission"}


@pytest.mark.parametrize("name", sorted({field.name for field in fields(Money)} - NOT_OF_A_TRIP))
def test_every_cost_of_the_voyage_reaches_the_trip(name):
    assert lines(**{name: 900}).profit < lines().profit
    assert trip("APS", **{name: 900}).trip_profit < trip("APS").trip_profit

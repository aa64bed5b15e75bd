"""What a voyage pays for carbon, worked by hand from the legal texts' factors. Each passage burns 300 t of HFO."""

import datetime as dt

import pytest
from pytest import approx

from plain_voyage import carbon, lines, sailed
from shipecon.emissions import attained_cii, cii_rating, fueleu_balance, required_cii
from shipecon.internal.dates import date_serial
from shipecon.internal.emissions import passage_scope

A_TONNE = 3.114 + 0.00005 * 28 + 0.00018 * 265  # of HFO, in allowances from 2026
INTENSITY = 13.5 + (3.114 + 0.00005 * 25 + 0.00018 * 298) / 0.0405
PENALTY_A_TONNE = (INTENSITY - 91.16 * 0.98) * 40_500 / (INTENSITY * 41_000) * 2_400  # euros
BRITAIN, ULSTER, NORWAY, ISLANDS = "Great Britain", "Northern Ireland", "Norway or Iceland", "EU outermost"


def laden_passage(start, end, charges=None, **steaming):
    return lines(sailed({"zone": start, "distance": 0}, {"zone": end}, **steaming), charges)


@pytest.mark.parametrize(
    ("start", "end", "ets", "fueleu", "uk"),
    [
        ("EU", "EU", 1, 1, 0),
        ("EU", "none", 0.5, 0.5, 0),
        ("EU", NORWAY, 1, 0.5, 0),
        (NORWAY, "none", 0.5, 0, 0),
        ("EU", ISLANDS, 1, 0.5, 0),
        (BRITAIN, "EU", 0.5, 0.5, 0),
        (BRITAIN, BRITAIN, 0, 0, 1),
        (ULSTER, ULSTER, 0, 0, 1),
        (BRITAIN, ULSTER, 0, 0, 0.5),
        (BRITAIN, "none", 0, 0, 0),
    ],
)
def test_each_charge_counts_its_share_of_a_passage_either_way(start, end, ets, fueleu, uk):
    for ends in ((start, end), (end, start)):
        scope, found = passage_scope(*ends), laden_passage(*ends)
        assert (scope.ets, scope.fueleu, scope.uk) == (ets, fueleu, uk)
        assert found.ets_cost == approx(300 * ets * A_TONNE * 80 * 1.25)
        assert found.fueleu_cost == approx(300 * fueleu * PENALTY_A_TONNE * 1.25)
        assert found.ukets_cost == approx(300 * uk * A_TONNE * 50 * 2)


@pytest.mark.parametrize(("tonnage", "trades", "fueleu"), [(4_999, 0, 0), (5_000, 1, 0), (5_001, 1, 1)])
def test_emissions_trading_begins_at_5000_gt_and_fueleu_above_it(tonnage, trades, fueleu):
    found = laden_passage("EU", "EU", carbon(gross_tonnage=tonnage))
    assert found.ets_cost == approx(trades * 300 * A_TONNE * 100)
    assert found.fueleu_cost == approx(fueleu * 300 * PENALTY_A_TONNE * 1.25)
    assert laden_passage(BRITAIN, BRITAIN, carbon(gross_tonnage=tonnage)).ukets_cost == approx(
        trades * 30_000 * A_TONNE
    )


def test_a_passage_over_new_year_is_split_by_time():
    found = laden_passage("EU", "EU", start_date=date_serial(dt.date(2026, 1, 1)) - 5 - 4)
    assert found.ets_cost == approx((120 * 3.114 * 0.7 + 180 * A_TONNE) * 100)


def test_the_uk_counts_from_july_2026():
    found = laden_passage(BRITAIN, BRITAIN, start_date=date_serial(dt.date(2026, 7, 1)) - 5 - 7)
    assert found.ukets_cost == approx(90 * A_TONNE * 100)


def test_the_berth_counts_in_full_and_a_wait_with_its_passage():
    legs = sailed(discharge={"zone": "EU", "extra_days": 4}, port_idle_fuel=2, port_working_fuel=3)
    assert lines(legs).ets_cost == approx(((300 + 4 * 2) / 2 + 5 * 3) * A_TONNE * 100)


def test_what_the_charterer_pays_is_not_the_owners_cost():
    found = laden_passage("EU", "EU", carbon(ets_paid_by="charterer"))
    assert (found.ets_cost, found.fueleu_cost) == approx((0, 300 * PENALTY_A_TONNE * 1.25))


def test_a_surplus_earns_nothing_and_earlier_deficits_raise_the_penalty():
    assert laden_passage("EU", "EU", carbon(fuel_type="LNG diesel")).fueleu_cost == 0
    assert fueleu_balance([(100, "HFO")], 2027, 2).penalty == approx(100 * PENALTY_A_TONNE * 1.2)


def test_cii():
    required = 4_745 * 82_000**-0.622 * 0.89
    assert required_cii(82_000, 2026) == approx(required)
    assert attained_cii(82_000, 10_000, 2_870) == approx(3.5)
    assert "".join(cii_rating(share * required, required) for share in (0.85, 0.9, 1.05, 1.1, 1.2)) == "ABCDE"

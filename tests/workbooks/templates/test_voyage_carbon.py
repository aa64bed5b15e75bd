"""Carbon by zone, on the sheet and in the function.

The Capesize burns 29 t/day in ballast and 36 laden at 12 kn, and 3 in port. An EU allowance is EUR 80, at $1.10.
"""

import datetime as dt

import pytest

from shipecon.internal.dates import date_serial
from shipecon_udfs import CARBON_SCOPE, FUELEU_SUMMARY, SHIPECON_WHY, UK_ETS_COST
from voyages import BARE, Sheet, by_function, leg, legs, one_point

NORWAY, BRITAIN, ULSTER = "Norway or Iceland", "Great Britain", "Northern Ireland"
HFO_2025, HFO, MGO = 3.114 * 0.7, 3.1631, 3.2551  # allowances for a tonne
PENALTY = 62.21  # euros for a tonne of HFO
CAPESIZE = BARE | one_point((12, 29), (12, 36)) | {"deadweight": 182_000, "port_idle_fuel": 3, "port_working_fuel": 3}
CAPESIZE |= {"allowance_price": 80, "euro_rate": 1.1, "uk_allowance_price": 58, "pound_rate": 1.3}


def on(*day):
    return date_serial(dt.date(*day))


def load(miles, zone=None, **more):
    return leg("load", miles, **{"rate": 60_000, "zone": zone} | more)


def discharge(miles, zone=None, **more):
    return leg("discharge", miles, **{"rate": 30_000, "zone": zone} | more)


@pytest.fixture(scope="module")
def charges():
    sheet = Sheet()

    def both_ways(*rotation, **inputs):
        found = sheet(**CAPESIZE | {"start_date": on(2027, 2, 1)} | legs(*rotation) | inputs)
        figures = [found[f"{charge}_cost"] for charge in ("ets", "fueleu", "ukets")]
        by_call = by_function(sheet.inputs)
        assert [by_call[f"{charge}_cost"] for charge in ("ets", "fueleu", "ukets")] == pytest.approx(figures)
        both_ways.said = found["checks"]
        return figures

    return both_ways


def test_norway_is_in_the_ets_and_outside_fueleu_until_it_joins(charges):
    rotation, june = (load(1_100, NORWAY), discharge(1_100, "EU")), {"start_date": on(2025, 6, 1), "start_zone": "EU"}
    at_sea, narvik, rotterdam = 1_100 / 288 * (29 + 36), 9.1, 18.2
    ets, fueleu, _ = charges(*rotation, **june)
    assert ets == pytest.approx((at_sea + narvik + rotterdam) * HFO_2025 * 88)
    assert fueleu == pytest.approx((at_sea / 2 + rotterdam) * PENALTY * 1.1, rel=1e-4)
    joined = charges(*rotation, **june, fueleu_eea_date=on(2025, 1, 1))
    assert joined[:2] == [pytest.approx(ets), pytest.approx((at_sea + narvik + rotterdam) * PENALTY * 1.1, rel=1e-4)]
    assert charges(load(1_100, NORWAY), discharge(14_500), start_date=on(2025, 6, 1))[1] == 0


def test_a_passage_to_the_canaries_counts_half_for_fueleu_alone(charges):
    ets, fueleu, _ = charges(load(0, "EU"), discharge(2_880, "EU outermost"), start_zone="EU")
    assert ets == pytest.approx((360 + 27.3) * HFO * 88)
    assert fueleu == pytest.approx((180 + 27.3) * PENALTY * 1.1, rel=1e-4)


def test_a_last_row_with_no_cargo_is_no_port_of_call(charges):
    rotation = load(0), discharge(2_880), leg("bunker", 1_800, extra_days=1, in_eu="Yes")
    assert charges(*rotation) == [0, 0, 0]
    assert "depends on her next cargo port" in charges.said
    assert charges(*rotation, next_zone="none") == [0, 0, 0] and charges.said == "OK"
    assert charges(*rotation, next_zone="EU")[0] == pytest.approx((1_800 / 288 * 29 + 3) / 2 * HFO * 88)


def test_days_waiting_off_a_port_go_with_the_passage(charges):
    def total(*rotation, **inputs):
        return sum(charges(*rotation, **inputs))

    half_of_30_tonnes = 15 * (HFO * 80 + PENALTY) * 1.1
    prompt = total(load(0), discharge(2_880, "EU"))
    assert total(load(0), discharge(2_880, "EU", extra_days=10)) - prompt == pytest.approx(half_of_30_tonnes, abs=0.1)
    rotation = load(2_880, "EU"), discharge(0, "EU")
    early = total(*rotation, laydays=on(2027, 2, 21)) - total(*rotation)
    assert early == pytest.approx(half_of_30_tonnes, abs=0.1)


def test_uk_ets_counts_port_time_and_passages_within_the_uk(charges):
    ten_days = {"rate": None, "extra_days": 10, "in_eca": "Yes"}
    ets, fueleu, uk = charges(load(0), discharge(2_880, BRITAIN, **ten_days))
    assert (ets, fueleu, uk) == (0, 0, pytest.approx(30 * MGO * 58 * 1.3))
    in_port, at_sea = 27.3 * HFO * 58 * 1.3, 36 * HFO * 58 * 1.3
    assert charges(load(0, BRITAIN), discharge(288, BRITAIN))[2] == pytest.approx(in_port + at_sea)
    assert charges(load(0, BRITAIN), discharge(288, ULSTER))[2] == pytest.approx(in_port + at_sea / 2)
    # Four of her ten days in port come after 1 July 2026.
    june = {"start_date": on(2026, 6, 24)}
    rotation = load(0, rate=None, extra_days=1), discharge(0.0, BRITAIN, **ten_days), leg("other", 288)
    assert charges(*rotation, **june)[2] == pytest.approx(12 * MGO * 58 * 1.3)


def test_fueleu_applies_above_5000_gt_and_the_ets_from_it(charges):
    ets, fueleu, _ = charges(load(0), discharge(2_880, "EU"), gross_tonnage=5_000)
    assert ets > 0 and fueleu == 0


def test_the_cleanest_fuel_may_fill_the_scope_first(charges):
    # 1,000 t of HFO and 300 t of MGO, half in scope: 300 t of MGO and then 341.85 t of HFO have the same energy.
    burnt = [[1_000, "HFO", 0.5], [300, "MGO", 0.5]]
    plain, cleanest = (FUELEU_SUMMARY(burnt, 2026, None, switch)[0][1] for switch in (False, True))
    assert cleanest == pytest.approx(FUELEU_SUMMARY([[341.8519, "HFO"], [300, "MGO"]], 2026)[0][1], abs=0.01)
    assert [plain, cleanest] == pytest.approx([37_046, 33_129], abs=0.5)
    rotation = load(0), discharge(10_400, "EU", eca_distance=2_400)
    inputs = {"start_date": on(2026, 2, 1), "port_idle_fuel": 0, "port_working_fuel": 0, "euro_rate": 1}
    assert charges(*rotation, **inputs)[1] == pytest.approx(plain)
    assert charges(*rotation, **inputs, cleanest_first="Yes")[1] == pytest.approx(cleanest)


@pytest.mark.parametrize(
    ("ends", "scopes"),
    [
        (("EU", "EU"), [1, 1, 0]),
        (("EU", "none"), [0.5, 0.5, 0]),
        (("EU", NORWAY), [1, 0.5, 0]),
        ((NORWAY, "in port"), [1, 0, 0]),
        (("EU outermost", "EU outermost"), [1, 0.5, 0]),
        ((BRITAIN, "EU"), [0.5, 0.5, 0]),
        ((BRITAIN, "in port"), [0, 0, 1]),
        ((ULSTER, ULSTER), [0, 0, 1]),
    ],
)
def test_each_scope(ends, scopes):
    assert [CARBON_SCOPE(charge, *ends, "2026-12-01") for charge in ("EU ETS", "FuelEU", "UK ETS")] == scopes


def test_scopes_and_uk_costs_keep_to_their_dates():
    assert CARBON_SCOPE("FuelEU", "EU", NORWAY, [["2026-12-31", "2027-01-01"]], "2027-01-01") == [[0.5, 1]]
    assert CARBON_SCOPE("UK ETS", BRITAIN, "in port", [["2026-06-30", "2026-07-01"]]) == [[0, 1]]
    assert UK_ETS_COST(30, "MGO", "2026-06-30", 1, 58) == 0
    assert "nothing is due" in SHIPECON_WHY("UK_ETS_COST", 30, "MGO", "2026-06-30", 1, 58)

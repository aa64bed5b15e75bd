"""The deals that a desk does, by hand, on the sheet and in the function.

The voyage takes 10 days and 200 t in ballast, 10 days and 300 t laden, and 5 days in each port. It carries 50,000 t
at $20 on fuel at $500, and so earns $750,000 in 30 days.
"""

import pytest

from shipecon_udfs import FLEET_PLAN, VOYAGE_ESTIMATE, VOYAGE_INTAKE, VOYAGE_PORT_DAYS
from voyages import BARE, Sheet, by_function, leg, legs, one_point, why

LOAD, DISCHARGE = leg("load", 3_360, rate=10_000), leg("discharge", 3_360, rate=10_000)
VOYAGE = BARE | one_point((14, 20), (14, 30)) | legs(LOAD, DISCHARGE)
VOYAGE |= {"deadweight": 50_000, "freight": 20, "fuel_price": 500, "hire": 20_000}


@pytest.fixture(scope="module")
def sheet():
    return Sheet()


@pytest.fixture
def estimate(sheet):
    def check(changes, **expected):
        found = sheet(**VOYAGE | changes)
        for results in (found, by_function(sheet.inputs)):
            assert {name: results[name] for name in expected} == pytest.approx(expected, abs=1e-6)
        return found["checks"], why(sheet.inputs)

    return check


def test_the_hire_payable_leaves_no_profit(estimate):
    estimate({"hire_commission": 0.0375}, tce=25_000, hire_payable=25_000 / 0.9625, gross_tce=25_000 / 0.95)
    estimate({"hire_commission": 0.0375, "hire": 25_000 / 0.9625}, profit=0)


def test_with_a_target_the_freight_is_not_called_break_even(sheet):
    for target, label in ((None, "Break-even freight"), (30_000, "Freight for target TCE")):
        sheet(**VOYAGE, target_tce=target)
        assert sheet.calculator.engine.get("Estimate", (7, 11)) == label


def test_a_trip_from_the_start_costs_the_owner_no_fuel(estimate):
    trip = {"trip_hire": 24_000, "trip_commission": 0.05}
    estimate(trip, trip_days=30, trip_tce=22_800, trip_profit=2_800 * 30, equal_trip_hire=25_000 / 0.95, tce=25_000)


def test_a_trip_from_the_load_port_has_its_bonus_against_the_ballast_leg(estimate):
    trip = {"trip_hire": 24_000, "trip_bonus": 400_000, "trip_commission": 0.05, "trip_delivery": "APS"}
    estimate(trip, trip_days=20, trip_tce=(880_000 * 0.95 - 100_000) / 30, equal_trip_hire=(850_000 / 0.95 - 4e5) / 20)
    # Two days early for laydays are the owner's, at 3 t a day; three days' wait for the berth are on hire.
    early = {"laydays": 46_391 + 12, "start_date": 46_391, "port_idle_fuel": 3, "leg_1_extra_days": 3}
    estimate(trip | early, trip_days=23, trip_tce=((23 * 24_000 + 4e5) * 0.95 - 103_000) / 35)


def test_a_trip_alone_needs_no_freight_and_no_fuel_price(sheet):
    found = sheet(**VOYAGE | {"freight": None, "fuel_price": 0, "eca_fuel_price": None, "trip_hire": 24_000})
    assert (found["checks"], found["trip_tce"], found["voyage_days"]) == ("OK", pytest.approx(22_800), 30)
    assert found["tce"] == found["profit"] == found["bunker_cost"] == found["break_even_fuel_price"] == ""
    assert "type Trip hire" in sheet(**VOYAGE | {"fuel_price": 0})["checks"]


def test_waiting_days_earn_the_demurrage_rate(estimate):
    waits = {"leg_1_extra_days": 4, "leg_2_extra_days": 2, "address_commission": 0.05}
    said = estimate(waits | {"demurrage_rate": 25_000}, demurrage_earned=150_000, tce=(1_150_000 * 0.95 - 250_000) / 36)
    assert said == ("OK", "OK")
    assert all("added once" in item for item in estimate(waits | {"demurrage": 25_000}, demurrage_earned=25_000))
    # Neither a wait for laydays nor a stay of fixed length is demurrage.
    others = {"demurrage_rate": 25_000, "laydays": 46_391 + 14, "leg_2_rate": None, "leg_2_extra_days": 5}
    estimate(others, demurrage_earned=0, voyage_days=34)


def test_three_part_cargoes_earn_their_own_freights(estimate):
    second, third = (leg("discharge", 0, rate=10_000, tonnes=t, freight=f) for t, f in ((15_000, 24), (5_000, 30)))
    # 30,000 t at the voyage's freight must make up 850,000 less the others' 510,000.
    said = estimate(legs(LOAD, DISCHARGE, second, third), gross_freight=1_110_000, break_even_freight=340_000 / 30_000)
    assert said == ("OK", "OK")


def test_she_loads_the_most_that_the_tolerance_allows(estimate):
    assert estimate({"quantity": 40_000, "tolerance": 0.1}, cargo=44_000) == ("OK", "OK")
    assert estimate({"quantity": 50_000, "tolerance": 0.1}, cargo=50_000) == ("OK", "OK")
    estimate({"quantity": 40_000, "tolerance": 0.1, "max_cargo": 42_000}, cargo=42_000)
    said = estimate({"quantity": 60_000, "tolerance": 0.1}, cargo=50_000)
    assert all("the contract's least is 54,000 t" in sentence for sentence in said)
    assert VOYAGE_INTAKE(50_000, 1_000, [["quantity", 40_000], ["tolerance", 0.1]]) == pytest.approx(44_000)


def test_fuel_on_board_is_burnt_first_and_then_each_stem(estimate):
    plan = {"fuel_on_board": 250, "fuel_on_board_price": 400, "leg_1_stem": 600, "leg_1_stem_price": 560}
    assert estimate(plan, bunker_cost=250 * 400 + 250 * 560) == ("OK", "OK")
    said = estimate(plan | {"leg_1_stem": 100}, bunker_cost=250 * 400 + 100 * 560 + 150 * 500)
    assert all("150 t short of main fuel" in sentence for sentence in said)
    said = estimate(plan | {"fuel_on_board": 120}, bunker_cost=120 * 400 + 380 * 560)
    assert all("80 t short of main fuel" in sentence for sentence in said)  # the stem comes too late


def test_the_what_ifs_price_a_tonne_more_at_the_last_stem(sheet):
    plan = {"fuel_on_board": 100, "fuel_on_board_price": 400, "leg_1_stem": 900, "leg_1_stem_price": 560}
    found = sheet(**VOYAGE | plan)
    table = found["tce_by_speed"]
    slower = by_function(sheet.inputs | {"ballast_speed": table[5][0], "laden_speed": table[0][6]})
    assert table[5][6] == pytest.approx(slower["tce"])
    assert found["break_even_fuel_price"] == "none"  # no tonne is left to the market


def test_she_cannot_burn_more_than_she_has_or_takes(estimate):
    assert all("200 t more than she has or takes" in item for item in estimate({"bunkers_on_board": 300}, cargo=49_700))
    assert estimate({"bunkers_on_board": 300, "leg_1_stem": 250}, cargo=49_700) == ("OK", "OK")
    call = legs(LOAD, leg("bunker", 100, extra_days=0.5), DISCHARGE)
    assert estimate(call | {"bunkers_on_board": 300}, cargo=49_700) == ("OK", "OK")


def test_a_canal_on_the_way_adds_its_dues_and_days_before_she_arrives(estimate):
    canal = {"leg_1_canal_dues": 200_000, "leg_1_canal_days": 2, "port_idle_fuel": 3, "cancelling": 46_391 + 11.5}
    said = estimate(canal, canal_costs=200_000, sea_days=20, port_days=12, main_fuel_burnt=506)
    assert all("misses the cancelling date by 0.5 days" in sentence for sentence in said)


@pytest.mark.parametrize(
    ("terms", "factor"), [("SSHINC", 1), ("FHINC", 1), ("FHEX", 1.2727), ("SSHEX EIU", 1.4), ("SHEX UU", 1.2727)]
)
def test_the_trades_terms(estimate, terms, factor):
    estimate({"leg_1_terms": terms}, port_days=5 + 5 * factor)
    assert VOYAGE_PORT_DAYS(50_000, 10_000, terms.lower()) == pytest.approx(5 * factor)


@pytest.mark.parametrize(("fuel", "co2"), [("ULSFO", 3.151), ("HSFO", 3.114), ("LSMGO", 3.206)])
def test_the_trades_fuels(estimate, fuel, co2):
    estimate({"fuel_type": fuel}, co2_emitted=500 * co2)


def test_every_sum_of_money_on_the_sheet_reaches_the_function_the_what_ifs_the_trip_and_the_fleet(sheet):
    """A cost that is added to the sheet alone, or to its voyage alone, fails here."""
    voyage = VOYAGE | {"trip_hire": 20_000, "trip_delivery": "APS"}
    before, costs = sheet(**voyage), set()
    fleet = {parameter.name for parameter in (*FLEET_PLAN.settings, *FLEET_PLAN.arguments[1].columns)}
    for name, parameter in sheet.calculator.parameters.items():
        if not parameter.unit.startswith("$") or name.startswith("leg_") or not parameter.allows(900):
            continue
        after = sheet(**voyage | {name: 900})
        if not isinstance(after["tce"], float) or after["tce"] == before["tce"]:
            continue
        assert after["tce"] == pytest.approx(by_function(sheet.inputs)["tce"]), name
        assert after["tce_by_price"][4][4] == pytest.approx(after["tce"]), name
        assert after["best_tce"] != before["best_tce"], name
        if after["voyage_costs"] != before["voyage_costs"]:
            costs.add(name)
            assert after["trip_tce"] < before["trip_tce"], name
            assert name in fleet and name in {
                parameter.name for parameter in VOYAGE_ESTIMATE.arguments + VOYAGE_ESTIMATE.settings
            }
    assert costs >= {"hold_cleaning", "cve", "other_costs", "fuel_price"}

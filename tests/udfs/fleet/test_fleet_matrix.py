"""One pair at a time: its sum, why it cannot be done, and how its rows are read."""

import pytest

from fleets import CARGO, DAY, PRICES, SHIP, listed, one_pair, records
from shipecon.internal import sea
from shipecon_udfs import FLEET_CARGOES, FLEET_MATRIX, FLEET_PAIRS, FLEET_PLAN, FLEET_RISK, SHIPECON_WHY, CellError
from shipecon_udfs._day_zero import DAYS_TO_1904
from shipecon_udfs._faults import OWN_FAULT
from shipecon_udfs._functions.fleet.columns import CARGOES, SHIPS
from shipecon_udfs._parameters import Date, Number

OWN = {"standard_ship": None, "deadweight": 75_000, "laden_speed": 12, "laden_consumption": 25}
OWN |= {"ballast_speed": 13, "ballast_consumption": 24}


def miles(start, end):
    return sea.route(sea.find_port(start), sea.find_port(end)).miles


def said(ship=None, cargo=None, **settings):
    return SHIPECON_WHY("FLEET_PLAN", listed(SHIP | (ship or {})), listed(CARGO | (cargo or {})), PRICES | settings)


def test_a_ship_of_ones_own_by_hand():
    out, home = miles("Singapore", "Santos") / 24 / 13, miles("Santos", "Qingdao") / 24 / 12
    days = out + home + 2 * 72_600 / 8_000
    earned = 72_600 * 42 * 0.95 - (out * 24 + home * 25) * 500 - 130_000
    assert one_pair("tce", OWN) == pytest.approx(earned / days)
    assert one_pair("profit", OWN) == pytest.approx(earned - 15_000 * days)
    assert one_pair("laycan_margin", OWN) == pytest.approx(41 - out)


def test_she_speeds_up_within_her_table_and_waits_if_early():
    distance = miles("Singapore", "Santos")

    def needing(knots):
        return {"cancelling": DAY + distance / 24 / knots}

    assert one_pair("ballast_speed", cargo=needing(12)) == 12.5
    assert one_pair("ballast_speed", cargo=needing(13.1)) == pytest.approx(13.1)
    assert one_pair("laycan_margin", cargo=needing(13.1)) == 0
    assert "speeds up to 13.10 kn" in one_pair("why", cargo=needing(13.1))
    late = one_pair("tce", cargo=needing(14.45))
    assert late.code == "#N/A" and "at 14 kn, her fastest. She would need 14.5 kn." in late.message
    assert one_pair("laycan_margin", cargo=needing(14.45)) == pytest.approx(distance / 24 * (1 / 14.45 - 1 / 14))
    assert one_pair("tce", OWN, needing(13.1)).code == "#N/A"  # one speed is all that is known of her
    assert one_pair("ballast_speed", OWN | {"full_ballast_speed": 14}, needing(13.5)) == pytest.approx(13.5)
    assert one_pair("days_to_laydays", cargo={"laydays": DAY + 38}) == pytest.approx(38 - distance / 24 / 12.5)


@pytest.mark.parametrize(
    ("ship", "cargo", "brief", "why"),
    [
        ({"standard_ship": "Handy"}, {}, "too small", "the contract's least is 59,400 t"),
        ({}, {"max_draft": 10}, "too deep", "Her draft lets her lift 49,468 t"),
        (OWN, {"max_draft": 13}, "no draft", "needs a summer_draft and a tpc"),
        ({}, {"discharge_port": "Dammam", "avoid": "Hormuz"}, "no route", "Hormuz is to be avoided"),
        ({}, {"discharge_port": "Duluth"}, "no route", "Seaway takes a draft of 7.9 m"),
        ({"bar": "Soya"}, {}, "barred", "The pair is barred"),
        ({}, {"laydays": DAY + 800, "cancelling": DAY + 810}, "no estimate", "third calendar year"),
    ],
)
def test_a_pair_that_cannot_be_done_says_why(ship, cargo, brief, why):
    error = one_pair("tce", ship, cargo)
    assert error.code == "#N/A" and error.message.startswith("Ash with Soya: ") and why in error.message
    assert one_pair("tce", ship, cargo, in_words=True) == brief
    assert one_pair("laycan_margin", ship, cargo) > 0


def test_the_freight_to_quote_and_the_hire_to_bid_leave_no_profit():
    quote = one_pair("break_even_freight", cargo={"freight": None})
    assert one_pair("profit", cargo={"freight": quote}) == pytest.approx(0, abs=1e-6)
    assert one_pair("tce", cargo={"freight": None}, in_words=True) == f"quote {quote:.2f}"
    tramp = {"hire": None, "market": "Yes"}
    bid = one_pair("hire_payable", tramp, hire_commission=0.0375)
    assert one_pair("profit", {"hire": bid}, hire_commission=0.0375) == pytest.approx(0, abs=1e-6)
    assert one_pair("profit", tramp, hire_commission=0.0375, in_words=True) == f"bid {bid:,.0f}"
    assert one_pair("break_even_freight", tramp).code == one_pair("profit", cargo={"freight": 0}).code == "#N/A"


@pytest.mark.parametrize(
    ("ship", "cargo", "missing"),
    [
        ({}, {}, "fuel_price"),
        ({}, {}, "eca_fuel_price"),
        ({"scrubber": True}, {}, "hsfo_price"),
        ({"open_port": "Rotterdam"}, {}, "allowance_price"),
        ({}, {"discharge_port": "Hamburg"}, "euro_rate"),
        ({}, {"discharge_port": "Liverpool"}, "uk_allowance_price"),
    ],
)
def test_a_missing_price_is_never_taken_for_nil(ship, cargo, missing):
    assert one_pair("tce", ship, cargo, **{missing: None}).code == "#VALUE!"
    assert one_pair("voyage_days", ship, cargo, **{missing: None}) > 0
    assert said(ship, cargo, **{missing: None}).startswith(f"{missing} is needed, since Ash with Soya")


def test_a_price_that_no_pair_counts_is_not_asked_for():
    no_carbon = dict.fromkeys(("allowance_price", "euro_rate", "uk_allowance_price", "pound_rate"))
    assert said(**no_carbon) == "OK"
    charterer = {"ets_paid_by": "charterer", "fueleu_paid_by": "charterer"}
    assert said(cargo={"discharge_port": "Hamburg"}, **no_carbon, **charterer) == "OK"


@pytest.mark.parametrize(
    ("ship", "cargo", "settings", "warning"),
    [
        ({}, {"load_port": "Odesa"}, {"suez_dues": None}, "1 pair goes by Suez with no dues counted"),
        ({}, {"port_costs": None}, {}, "No port costs are counted"),
        ({}, {"port_costs": None, "load_port_cost": 60_000}, {}, "Only one port's cost"),
        ({}, {"commission": None}, {}, "No commission is counted"),
        ({}, {"commodity": "Widgets"}, {}, 'The commodity "Widgets" is not listed'),
        ({}, {"cancelling": None}, {}, "any ship is in time"),
        ({}, {"freight_high": 40}, {}, "not between freight_low and freight_high"),
        ({}, {"colour": "red"}, {}, 'Not used, in cargoes: "colour"'),
        ({"hire": None}, {}, {}, "She has no hire, so she is not in the plan"),
        ({"hire": 1_500}, {}, {}, "very low for a ship of her size"),
        ({"standard_ship": None, "deadweight": 81_000}, {}, {}, "filled from the Kamsarmax 82, going by deadweight"),
        ({"deadweight": 180_000}, {}, {}, "far from that of the Kamsarmax 82"),
        ({"deadweight": 81_000}, {}, {}, "The standard ship's grain capacity sets some of her cargoes"),
        ({"laden_speed": 9}, {}, {}, "outside the speed table"),
        (OWN, {}, {}, "blank port fuel, constants and bunkers count as nil"),
        (OWN, {"load_port": "New Orleans"}, {}, "With no summer_draft, she is taken to fit"),
    ],
)
def test_nothing_counts_unseen(ship, cargo, settings, warning):
    assert warning in said(ship, cargo, **settings)


def test_the_route_follows_her_draft_and_what_is_avoided():
    gulf = {"load_port": "New Orleans", "quantity": None, "tolerance": None, "cancelling": DAY + 90}
    assert "Panama" in one_pair("laden_route", cargo=gulf)
    assert "Panama" not in one_pair("laden_route", {"standard_ship": "Cape"}, gulf)
    assert "Cape of Good Hope" in one_pair("laden_route", cargo=gulf, avoid="Panama, Red Sea")
    assert one_pair("canal_costs", {"open_port": "Houston", "panama_dues": 1e5}, gulf) == 1e5


@pytest.mark.parametrize(
    ("bad", "why"),
    [
        ({"open_port": "Singapur City"}, "is not a port on record"),
        ({"open_date": "03/04/2027"}, "could be 4 Mar 2027 or 3 Apr 2027"),
        ({"hire": CellError("#REF!")}, "hire is #REF!"),
        ({"standard_ship": None}, "Her size is not given"),
        ({"standard_ship": None, "deadweight": 9_000}, "No standard ship is near"),
        ({"laden_consumption": 30}, "needs laden_speed too"),
        ({"name": "ash"}, "one ship cannot be fixed twice"),
        ({"leave_out": "on subs"}, "on subs"),
    ],
)
def test_a_bad_row_carries_its_message_and_the_rest_still_run(bad, why):
    arguments = listed(SHIP, {}, SHIP | {"name": "Elm"} | bad), listed(CARGO)
    _, good, blank, spoilt = FLEET_MATRIX(*arguments, "tce", PRICES)
    assert (good, blank) == (["Ash", one_pair("tce")], ["", ""])
    assert why in spoilt[1].message
    plan = records(FLEET_PLAN(*arguments, PRICES))
    assert plan[0]["cargo"] == "Soya" and why in plan[2]["message"] and why in plan[0]["checks"]


def test_headings_go_in_any_order_and_spelling_but_a_slip_is_refused():
    loose = {name.replace("_", " ").upper(): value for name, value in reversed(CARGO.items())}
    assert FLEET_MATRIX(listed(SHIP), listed(loose), "TCE", PRICES)[1][1] == one_pair("tce")
    slip = {name.replace("commission", "comission"): value for name, value in CARGO.items()}
    assert "Did you mean commission?" in FLEET_MATRIX(listed(SHIP), listed(slip), "tce", PRICES).message
    assert "no column headed open_port" in FLEET_PLAN(listed({"name": "Ash"}), listed(CARGO), PRICES).message


def test_a_desks_shorthand_gives_the_same_pair():
    short = {"quantity": "66,000/10% MOLOO", "tolerance": None, "laydays": None, "cancelling": None}
    assert one_pair("tce", cargo=short | {"laycan": "24 Jan/13 Feb"}) == one_pair("tce")
    unnamed = listed(CARGO | {"name": None}, CARGO | {"name": None}, CARGO | {"name": "Corn", "commodity": None})
    rows = records(FLEET_CARGOES(listed(SHIP), unnamed, PRICES))
    assert [row["cargo"] for row in rows] == ["Soya beans Santos-Qingdao", "Soya beans Santos-Qingdao (2)", "Corn"]
    assert rows[2]["stowage_factor"] == 1.36


def test_a_workbook_that_counts_from_1904_gets_the_same_voyage():
    ship, cargo = (
        {"open_date": DAY - DAYS_TO_1904},
        {name: CARGO[name] - DAYS_TO_1904 for name in ("laydays", "cancelling")},
    )
    assert one_pair("end_date", ship, cargo, date_system="from 1904") == one_pair("end_date") - DAYS_TO_1904


def test_pairs_side_by_side_add_up_and_say_why_one_has_no_figures():
    ships = listed(SHIP, SHIP | {"name": "Elm", "open_date": DAY + 30})
    table = FLEET_PAIRS(ships, listed(CARGO), [["ash", None], ["Elm", "Soya"], [None, None], ["Ashe", "Soya"]], PRICES)
    planned, late, blank, unknown = records(list(zip(*table, strict=True)))
    days = ("sea_days", "canal_days", "days_to_laydays", "waiting_days", "berth_days")
    assert sum(map(planned.get, days)) == pytest.approx(planned["voyage_days"])
    assert planned["net_revenue"] - planned["voyage_costs"] - planned["hire_cost"] == pytest.approx(one_pair("profit"))
    assert late["tce"] == "" and late["laycan_margin"] < 0 and late["why"].startswith("She misses")
    assert set(blank.values()) == {""} and unknown["why"] == 'No ship is named "Ashe". Did you mean Ash?'


def test_too_many_pairs_are_refused_with_the_limit():
    ships = listed(*(SHIP | {"name": f"S{at}"} for at in range(51)))
    assert "at most 200 ships and 50,000 pairs" in FLEET_PLAN(ships, listed(*[CARGO] * 1_000), PRICES).message


def test_no_value_in_any_column_is_a_fault_of_ours():
    for kind in (SHIPS, CARGOES):
        for column in kind.columns:
            ends = (column.low, column.high) if isinstance(column, Number) else ("{0}", 1e308)
            for value in (*((Date.FIRST, Date.LAST) if isinstance(column, Date) else ends), CellError("#REF!")):
                ship, cargo = ({column.name: value} if kind is item else {} for item in (SHIPS, CARGOES))
                lists = listed(SHIP | ship, SHIP | {"name": "Elm"}), listed(CARGO | cargo, CARGO | {"name": "Corn"})
                for function in (FLEET_PLAN, FLEET_RISK)[: 1 + (kind is CARGOES and type(value) is not CellError)]:
                    outcome = function.evaluate([*lists, PRICES])
                    assert OWN_FAULT not in " ".join(outcome.sentences()), (column.name, value)
                    assert not [cell for row in outcome.result for cell in row if type(cell) is CellError]

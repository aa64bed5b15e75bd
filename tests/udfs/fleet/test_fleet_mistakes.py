"""A desk's shorthand, and the slips that would change a plan unseen."""

from random import Random

import pytest

from fleets import CARGO, DAY, PRICES, SHIP, listed, one_pair, random_desk, records
from shipecon_udfs import FLEET_CARGOES, FLEET_MATRIX, FLEET_PLAN, CellError


def plan_of(ships, cargoes, **settings):
    return records(FLEET_PLAN(listed(*ships), listed(*cargoes), PRICES | settings))


@pytest.mark.parametrize(
    ("short", "plain"),
    [
        ({"quantity": "60k/5%", "tolerance": None}, {"quantity": 60_000, "tolerance": 0.05}),
        ({"quantity": "62,5K"}, {"quantity": 62_500}),
        ({"load_rate": "10,000 sshex"}, {"load_rate": 10_000, "load_terms": "SSHEX"}),
        ({"load_rate": "9000 TFHEX"}, {"load_rate": 9_000, "load_terms": "TFHEX"}),
        ({"discharge_rate": "6k mt/SHEX EIU"}, {"discharge_rate": 6_000, "discharge_terms": "SHEX"}),
        ({"port_costs": "80k / $70,000"}, {"port_costs": 150_000}),
        ({"laydays": "20-28 Feb", "cancelling": None}, {"laydays": DAY + 47, "cancelling": DAY + 55}),
    ],
)
def test_shorthand_counts_as_what_it_stands_for(short, plain):
    assert one_pair("profit", cargo=short) == one_pair("profit", cargo=plain) != one_pair("profit")


@pytest.mark.parametrize(
    "cargo",
    [
        {"port_costs": "80/70"},
        {"port_costs": "80k/70k/5k"},
        {"quantity": "1.250k"},
        {"freight": "42k"},
        {"load_rate": "8000 SHEX", "load_terms": "SHINC"},
        {"laydays": "20-28 Feb"},
    ],
)
def test_shorthand_that_could_mean_two_things_is_refused(cargo):
    assert isinstance(FLEET_MATRIX(listed(SHIP), listed(CARGO | cargo, CARGO), "profit", PRICES)[1][1], CellError)


@pytest.mark.parametrize(("system", "zero"), [("from 1900", 0), ("from 1904", 1_462)])
@pytest.mark.parametrize(("text", "days"), [("6 Jan", 2), ("29 Dec", -6), ("4-6 Jan", 2), ("4/6 Jan 2027", 2)])
def test_an_open_date_takes_the_nearest_year_and_the_last_day_of_a_spread(text, days, system, zero):
    cargo = CARGO | {"laydays": None, "cancelling": None, "laycan": "24 Jan/13 Feb 2027"}
    (row,) = plan_of([SHIP | {"open_date": text, "hire": "13.5k"}], [cargo], date_system=system)
    assert row["open_date"] == DAY + days - zero
    assert ("last day is taken" in row["checks"]) == text.startswith("4")


def test_with_no_year_anywhere_one_is_asked_for():
    cargo = CARGO | {"laydays": None, "cancelling": None, "laycan": "1-10 Feb"}
    assert "with its year" in FLEET_PLAN(listed(SHIP | {"open_date": "6 Jan"}), listed(cargo), PRICES).message


def test_a_wrong_year_is_named_and_moves_no_other_date():
    cargo = CARGO | {"laydays": None, "cancelling": None, "laycan": "24 Jan/13 Feb"}
    right, wrong = plan_of([SHIP, SHIP | {"name": "Elm", "open_date": DAY - 365}], [cargo])
    assert right["profit"] == one_pair("profit")
    assert wrong["message"] == "open_date is 4 Jan 2026, and the other dates are around Jan 2027. Check the year."


@pytest.mark.parametrize(
    ("slip", "said"),
    [
        ({"laydays": DAY + 20 - 365}, "laydays is 24 Jan 2026"),
        ({"cancelling": DAY + 40 + 365}, "cancelling is 13 Feb 2028"),
        ({"laydays": None}, "There are no laydays"),
    ],
)
def test_a_slip_in_a_laycan_is_named(slip, said):
    assert said in plan_of([SHIP], [CARGO | slip])[0]["checks"]


@pytest.mark.parametrize("point", ["Skaw", "Passero", "Ushant", "Finisterre"])
def test_a_ship_open_at_sea_off_europe_is_asked_for_her_zone(point):
    ship = SHIP | {"open_port": point}
    assert "Give her start_zone" in plan_of([ship], [CARGO])[0]["checks"]
    assert plan_of([ship | {"start_zone": "none"}], [CARGO])[0]["checks"] == "OK"
    assert plan_of([ship], [CARGO], ets_paid_by="charterer", fueleu_paid_by="charterer")[0]["checks"] == "OK"
    assert one_pair("ets_cost", ship) == 0 < one_pair("ets_cost", ship | {"start_zone": "EU"})


def test_every_missing_price_is_named_at_once():
    cargo = CARGO | {"load_port": "Rouen", "discharge_port": "Immingham"}
    said = FLEET_PLAN(listed(SHIP), listed(cargo), {"fuel_price": 500, "eca_fuel_price": 700}).message
    assert said.startswith("allowance_price is") and said.endswith("euro_rate, uk_allowance_price, pound_rate.")


@pytest.mark.parametrize("seed", range(12))
def test_a_cargo_enters_the_plan_at_the_freight_quoted_and_not_a_cent_under(seed):
    ships, cargoes = random_desk(Random(seed), 3, 4)
    cargoes[0] |= {"freight": None, "committed": False, "cancelling": DAY + 70, "freight_tax": 0.02}
    if seed % 3 == 0:
        ships[0]["pin"] = "C1"

    def first(freight):
        rows = listed(cargoes[0] | {"freight": freight}, *cargoes[1:])
        return records(FLEET_CARGOES(listed(*ships), rows, PRICES | {"target_tce": 30_000}))[0]

    if "adds to the plan" not in (note := first(None)["note"]):
        assert first(900)["ship"] == ""
        return
    quote = float(note.split(" from ")[1].split()[0])
    assert first(quote - 0.01)["ship"] == "" and note.endswith(f"with {first(quote)['ship']}.")

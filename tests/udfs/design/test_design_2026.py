"""The DESIGN_ functions on today's figures. Each test says which ships were calibrated on, and so prove nothing."""

import numpy as np
import pytest

import shipecon_udfs as cells
from shipecon.design import Assumptions2026
from shipecon.design._optimum import least_rfr_design
from shipecon.speed import STANDARD_SHIPS
from shipecon_udfs import DESIGN_OPTIMUM, DESIGN_STUDY, SHIPECON_WHY, CellError
from shipecon_udfs._catalogue import catalogue

TODAY = {"basis": 2026}
KAMSARMAX = ("deadweight", 82_500, 13.5, 5_000, None, None, None, None, None)


def sized(result, deadweight, speed):
    return DESIGN_STUDY(result, "deadweight", deadweight, speed, 5_000, fuel_price=535, settings=2026)


def figures(rows):
    return {name: value for name, value, _ in rows}


@pytest.mark.parametrize("name", ["Handysize 38", "Supramax 63", "Capesize 182", "Kamsarmax 82"])
def test_fuel_is_within_a_tenth_of_the_baltic_ships(name):
    """The Kamsarmax was left out of the calibration."""
    ship = STANDARD_SHIPS[name]
    for speed, tonnes in ship.laden:
        assert sized("consumption", ship.deadweight, speed) == pytest.approx(tonnes, rel=0.1)


@pytest.mark.parametrize(
    ("deadweight", "price", "opex"),
    [(38_200, 30.3, 6_000), (63_500, 35, 6_300), (82_500, 37, 6_700), (182_000, 75, 7_500), (208_000, 78, 7_700)],
)
def test_price_and_running_cost_are_within_a_tenth_of_the_market(deadweight, price, opex):
    """The prices of the Ultramax and the Newcastlemax were left out of the calibration."""
    assert sized("ship_price", deadweight, 14) == pytest.approx(price * 1e6, rel=0.1)
    total, fuel, ports = (sized(f"{name}_cost", deadweight, 14) for name in ("operating", "fuel", "port_dues"))
    assert (total - fuel - ports) / 365 == pytest.approx(opex, rel=0.1)
    net = cells.SHIP_RFR(deadweight, 12, 5_000, 535, TODAY | {"commission": 0})
    assert sized("rfr", deadweight, 12) == pytest.approx(net, rel=0.1)


def test_the_parts_give_the_figures_of_the_whole():
    ship = figures(cells.DESIGN_SHIP(*KAMSARMAX, 535, 2026))
    length, beam, depth, draft, block = hull = [
        ship[n] for n in ("length", "beam", "depth", "draft", "block_coefficient")
    ]
    power, price = ship["power"], ship["ship_price"]
    running = (length, beam, depth, 82_500, ship["cargo"], 13.5, power, 5_000, price, 535)
    parts = {
        "consumption": cells.DESIGN_POWER(length, beam, draft, block, 13.5, "consumption", 2026),
        "light_ship": cells.DESIGN_WEIGHT(*hull, power, None, 2026),
        "capital_charge": cells.DESIGN_PRESENT_WORTH(price, settings=2026) * cells.CAPITAL_RECOVERY(0.08, 25),
        "operating_cost": cells.DESIGN_OPERATING_COST(*running, None, 2026),
        "rfr": cells.DESIGN_APPRAISE(*hull, 13.5, 5_000, 535, None, 2026),
    }
    assert parts == pytest.approx({name: ship[name] for name in parts})
    by_steel = cells.DESIGN_PRICE(ship["steel_weight"], ship["outfit_weight"], power, None, 2026)
    assert by_steel == pytest.approx(price, rel=0.01)
    assert cells.DESIGN_APPRAISE(*hull, 13.5, 5_000, 535, "bunkers", TODAY | {"consumption": 30}) == pytest.approx(
        1.1 * 30 * ship["sea_days"]
    )


@pytest.mark.parametrize(
    "name", [name for name, function in catalogue().items() if name[:7] == "DESIGN_" and function.settings]
)
def test_every_function_takes_a_year_alone(name):
    function = catalogue()[name]
    given = dict(
        zip((parameter.name for parameter in function.parameters), function.examples[0].arguments, strict=False)
    )
    if any(parameter.name == "fuel_price" for parameter in function.parameters):
        assert "fuel_price is blank" in function(**given | {"fuel_price": None, "settings": 2026}).message
        given["fuel_price"] = 535
    if "container_freight" in given:
        given["container_freight"] = 1_500
    assert not isinstance(function(**given | {"settings": 2026}), CellError)


@pytest.mark.parametrize("seed", range(5))
def test_the_search_finds_the_best_of_many_starts(seed):
    random = np.random.default_rng(seed)
    distance, draft, fuel = random.uniform((1_000, 11, 400), (11_000, 18, 900)).tolist()
    assumptions = Assumptions2026.for_optimiser().but(fuel_price=fuel)
    design = least_rfr_design(distance, {"max_draft": draft}, assumptions)
    starts = [np.log([length, 6, 2.8, 1.5, 0.85, 0.42]) for length in (160, 190, 220, 250, 290, 330)]
    found = figures(DESIGN_OPTIMUM("bulk", distance, draft, fuel_price=fuel, settings=2026))["rfr"]
    assert found <= np.exp(design.best(starts, "slsqp").objective) * 1.001


@pytest.mark.parametrize(("distance", "draft", "year"), [(2_000, 12, 2026), (9_000, 14.5, 2026), (6_000, 16, 1980)])
def test_cases_started_from_the_best_ship_are_those_searched_afresh(distance, draft, year):
    trade = "bulk", distance, draft, None, None, None, 300
    near = cells.DESIGN_SENSITIVITY(*trade, None, year, True)[1:]
    afresh = cells.DESIGN_SENSITIVITY(*trade, None, year)[1:]
    assert [row[11] for row in near] == pytest.approx([row[11] for row in afresh], rel=1e-4)


def test_a_search_that_is_remembered_still_warns():
    slow = "DESIGN_OPTIMUM", "bulk", 5_000, 16, None, None, None, 290, {"max_speed": 11}
    assert ["floor" in SHIPECON_WHY(*slow) for _ in range(2)] == [True, True]


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (("DESIGN_SHIP", *KAMSARMAX, 550), "Still as in 1980: engine, crew wages, port dues, cargo rates, building"),
        (("DESIGN_SHIP", *KAMSARMAX, 550, {"price_factor": 1.3, "crew_cost": 1.2e6}), "1980: engine, port dues"),
        (("DESIGN_OPTIMUM", "bulk", 5_000, 13, None, None, None, 550), "This mixes decades"),
        (("DESIGN_SHIP", *KAMSARMAX, 550, TODAY | {"steel_price": 460, "interest": 0.14}), "1980: interest, steel"),
        (("DESIGN_SHIP", *KAMSARMAX, 2026), "If you meant the basis"),
        (("DESIGN_SHIP", *KAMSARMAX, 550, TODAY | {"ship_type": "tanker"}), "calibrated on bulk carriers"),
        (("DESIGN_SHIP", "deadweight", 15_000, *KAMSARMAX[2:], 550, 2026), "outside the 25,000 to 210,000 t"),
        (("DESIGN_SERVICE", 1e5, 9_000, 1_500, None, None, None, 550, 2026), "1978: container_rate, container_fee"),
        (("DESIGN_SHIP", *KAMSARMAX, 550, 2026), "OK"),
        (("DESIGN_SHIP", *KAMSARMAX, 300), "OK"),
    ],
)
def test_warnings(call, words):
    assert words in SHIPECON_WHY(*call)

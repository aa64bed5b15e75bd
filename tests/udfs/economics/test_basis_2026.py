"""The SHIP_ functions on today's figures."""

import numpy as np
import pytest

import shipecon_udfs as cells
from shipecon._basis_2026 import BY_SIZE, DEADWEIGHTS, by_size
from shipecon.economics import Assumptions2026, Study, evaluate, optimum
from shipecon_udfs import SHIP_BREAKDOWN, SHIP_OPTIMUM, SHIP_RFR, SHIPECON_WHY, VOYAGE_ESTIMATE

pytestmark = pytest.mark.filterwarnings("ignore::shipecon.errors.ValidityWarning")

TODAY = {"basis": 2026}
CAPE = (182_000, 12, 11_000)


def lines(*arguments):
    return {name: value for name, value, _ in SHIP_BREAKDOWN(*arguments)}


# Full voyage estimates of Tubarao and Port Hedland to Qingdao, made before the basis: 170,000 t, 5% each of commission
# and weather, and the hire that repays a new Capesize.
@pytest.mark.parametrize(
    ("distance", "fuel_price", "full"),
    [(11_000, 535, 25.81), (11_000, 842, 30.84), (3_500, 535, 11.01), (3_500, 842, 12.66)],
)
def test_the_basis_alone_is_within_a_tenth_on_the_ore_trades(distance, fuel_price, full):
    assert SHIP_RFR(182_000, 12, distance, fuel_price, 2026) == pytest.approx(full, rel=0.1)
    assert SHIPECON_WHY("SHIP_RFR", 182_000, 12, distance, fuel_price, 2026) == "OK"


@pytest.mark.parametrize("fuel_price", [535, 842])
@pytest.mark.parametrize(
    ("ship", "distance", "cargo", "rates", "ports"),
    [
        ((182_000, 75e6, 7_500, 36, 0.81), 11_000, 170_000, (60_000, 30_000), 175_000),
        ((182_000, 75e6, 7_500, 36, 0.81), 3_500, 170_000, (80_000, 30_000), 260_000),
        ((82_000, 37e6, 6_700, 24.5, 0.84), 11_400, 66_000, (5_900, 5_300), 160_000),
    ],
    ids=["Tubarao", "Port Hedland", "Santos"],
)
def test_with_the_trades_own_figures_it_is_the_voyage_estimate(ship, distance, cargo, rates, ports, fuel_price):
    deadweight, price, opex, laden, ballast_ratio = ship
    hire = (price * 0.08 / (1 - 1.08**-25) + 365 * opex) / 355
    rotation = [
        [activity, distance, 0, None, None, rate, None, 0, waiting, ports / 2]
        for activity, rate, waiting in zip(("load", "discharge"), rates, (2, 3), strict=True)
    ]
    terms = {"max_cargo": cargo, "address_commission": 0.05, "weather_margin": 0.05, "hire": hire}
    terms |= {"port_idle_fuel": 3, "port_working_fuel": 3}
    curves = [[12, laden]], [[12, laden * ballast_ratio]]
    estimate = VOYAGE_ESTIMATE(rotation, "2027-01-04", deadweight, 20, fuel_price, 12, 12, *curves, terms)
    full = next(row[1] for row in estimate if row[0] == "break_even_freight")

    trade = TODAY | {"max_cargo": cargo, "load_rate": rates[0], "discharge_rate": rates[1], "port_costs": ports}
    assert SHIP_RFR(deadweight, 12, distance, fuel_price, trade) == pytest.approx(full, rel=0.03)
    # The estimate has no scrap. With her own figures and none, the two are one sum.
    own = {"ship_price": price, "opex_per_day": opex, "consumption": laden, "at_speed": 12, "scrap_value": 0}
    own |= {"ballast_fuel_ratio": ballast_ratio}
    assert SHIP_RFR(deadweight, 12, distance, fuel_price, trade | own) == pytest.approx(full, rel=1e-9)


def test_scrap_commission_and_profit_by_hand():
    ship, unscrapped = lines(*CAPE, 30, 535, 2026), lines(*CAPE, 30, 535, TODAY | {"scrap_value": 0})
    # 25,000 t at 450 $/t, saved up over 25 years at 8%: the sinking fund factor is 0.013679.
    assert unscrapped["capital_cost"] - ship["capital_cost"] == pytest.approx(11.25e6 * 0.013679, rel=1e-4)
    net = 0.95 * 30 * ship["cargo"] - ship["voyage_costs"]
    assert ship["tce"] == pytest.approx(net / ship["voyage_days"])
    assert ship["profit_rate"] == pytest.approx((355 * ship["tce"] - ship["yearly_cost"]) / 75e6)
    assert cells.SHIP_PROFIT_RATE(*CAPE, ship["rfr"], 535, 2026) == pytest.approx(0, abs=1e-12)


@pytest.mark.parametrize("name", BY_SIZE)
def test_each_figure_passes_through_the_five_ships_and_stays_between_them(name):
    assert by_size(name, DEADWEIGHTS) == pytest.approx(BY_SIZE[name], rel=1e-12)
    for at in range(len(DEADWEIGHTS) - 1):
        between, ends = by_size(name, np.linspace(*DEADWEIGHTS[at : at + 2])[1:-1]), BY_SIZE[name][at : at + 2]
        assert min(ends) <= between.min() and between.max() <= max(ends)


def test_her_own_figure_is_scaled_as_the_basis_goes():
    own = TODAY | {"ship_price": 74e6, "own_deadweight": 82_500}  # twice a Kamsarmax's
    assert lines(63_500, 12, 5_000, 20, 535, own)["ship_price"] == pytest.approx(70e6)


@pytest.mark.parametrize("seed", range(12))
def test_the_search_is_as_good_as_a_fine_grid(seed):
    draw = np.random.default_rng(seed).uniform
    given = {"fuel_price": draw(350, 1_000)}
    given |= {"max_cargo": draw(3e4, 1.8e5)} if seed % 2 else {}
    given |= {"load_rate": draw(1e3, 6e3), "discharge_rate": draw(1e3, 6e3)} if seed % 3 else {}
    distance, freight, assumptions = draw(500, 11_000), draw(20, 60), Assumptions2026(**given)
    grid = evaluate(np.linspace(25e3, 210e3, 741)[:, None], np.linspace(9, 15, 61), distance, assumptions)
    assert optimum(Study("cost", distance, freight, assumptions)).rfr <= grid.rfr.min() * (1 + 1e-5)
    assert (
        optimum(Study("profit", distance, freight, assumptions)).profit_rate >= grid.profit_rate(freight).max() - 1e-5
    )


def test_a_year_alone_stands_for_the_settings_of_every_function():
    for year in (2026, 2026.0, " 2026 ", [[2026]], [["Basis", "2026"]]):
        assert SHIP_RFR(*CAPE, 535, year) == SHIP_RFR(*CAPE, 535, TODAY)
    assert SHIP_RFR(*CAPE, 535, 1981) == SHIP_RFR(*CAPE, 535)
    assert cells.SHIP_BOOK_VALUE(1e6, 26, None, None, 2026) == pytest.approx(1e5)
    best = dict(SHIP_OPTIMUM("cost", 5_000, 15, 535, 2026))
    assert (best["deadweight"], best["limit"]) == (210_000, "largest size of the basis")
    # The fuel price that is varied need not be given twice.
    assert cells.SHIP_SWEEP("cost", "fuel_price", [535], 5_000, 15, None, 2026)[1][4] == pytest.approx(best["rfr"])
    grid = cells.SHIP_TWO_WAY("cost", "rfr", "fuel_price", [535], "life", [25], 5_000, 15, None, 2026)
    assert grid[1][1] == pytest.approx(best["rfr"])


def test_figures_that_follow_her_size_are_ranked():
    fixed = TODAY | {"deadweight": 182_000, "speed": 12}
    rows = {row[0]: row for row in cells.SHIP_SENSITIVITY("cost", 11_000, None, 535, fixed)}
    for name, raised in {"ship_price": 82.5e6, "opex_per_day": 8_250, "discharge_rate": 33_000}.items():
        assert (rows[name][3], rows[name][6]) == pytest.approx((raised, SHIP_RFR(*CAPE, 535, TODAY | {name: raised})))
    assert not {"crew_cost", "wharfage", "price_factor"} & rows.keys()


@pytest.mark.parametrize(
    ("arguments", "code", "words"),
    [
        ((*CAPE, None, 2026), "#VALUE!", "fuel_price is blank"),
        ((*CAPE, 535, 2025), "#NUM!", "Give 1981 or 2026"),
        ((*CAPE, 535, TODAY | {"commission": 5}), "#NUM!", "Did you mean 5%"),
    ],
)
def test_what_the_basis_cannot_supply_is_refused(arguments, code, words):
    error = SHIP_RFR(*arguments)
    assert (error.code, words in error.message) == (code, True), error


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (("SHIP_RFR", 182_000, 12, 3_500, 550), "Still as in 1981: ship_price, opex_per_day, port_costs"),
        (
            ("SHIP_RFR", *CAPE, 490, {"ship_price": 75e6, "opex_per_day": 6_500}),
            "Still as in 1981: port_costs, consumption, load_rate, discharge_rate, interest",
        ),
        (("SHIP_RFR", *CAPE, None, {"ship_price": 75e6}), "Still as in 1981: fuel_price, opex_per_day"),
        (("SHIP_OPTIMUM", "cost", 5_000, None, 550), "This mixes decades"),
        (("SHIP_RFR", *CAPE, 535, TODAY | {"load_rate": 8_000, "life": 18}), "still as in 1981: load_rate, life"),
        (("SHIP_BREAKDOWN", 182_000, 12, 11_100, 490), "looks like a fuel price"),
        (("SHIP_PROFIT_RATE", *CAPE, 535, 250, 2026), "looks like a fuel price"),
        (("SHIP_OPTIMUM", "cost", 5_000, 490), "looks like a fuel price"),
        (("SHIP_OPTIMUM", "cost", 5_000, None, 550, 2026), "Give load_rate and discharge_rate"),
        (("SHIP_RFR", *CAPE, 60, 2026), "If it is the freight"),
        (("SHIP_RFR", *CAPE, 2026), "If you meant the basis"),
        (("SHIP_RFR", 400_000, 12, 11_000, 535, 2026), "outside the 25,000 to 210,000 t"),
        (("SHIP_RFR", 182_000, 17, 11_000, 535, 2026), "outside the 9 to 15 kn"),
        (("SHIP_RFR", *CAPE, 535, TODAY | {"crew_cost": 1e6}), "crew_cost has no effect"),
        (("SHIP_RFR", *CAPE, 535, TODAY | {"ship_price": 9e6}), "scrap_value is more than her price"),
    ],
)
def test_a_mix_of_decades_or_a_figure_out_of_place_warns(call, words):
    assert words in SHIPECON_WHY(*call)


def test_one_decade_draws_no_warning():
    assert SHIPECON_WHY("SHIP_PROFIT_RATE", 124_200, 12.8, 5_000, 45, 400) == "OK"
    assert SHIPECON_WHY("SHIP_RFR", 82_000, 12, 11_400, 535, TODAY | {"load_rate": 8_000}) == "OK"
    (old,), (new,) = SHIPECON_WHY("SHIP_RFR", 82_000, 12, 5_000, [[315], [550]])
    assert (old, new[:18]) == ("OK", "This mixes decades")


def test_several_inputs_in_one_sweep_and_the_shorter_tables():
    rows = cells.SHIP_SWEEP("profit", ["life", "freight", "life"], [15, 40, 20], 5_000, 35)
    lives, freights = (cells.SHIP_SWEEP("profit", *item, 5_000, 35) for item in (("life", [15, 20]), ("freight", [40])))
    assert rows[1:] == [pytest.approx(row) for row in (lives[1], freights[1], lives[2])]
    today = cells.SHIP_SWEEP("cost", ["load_rate", "life", "age"], [9_000, 20, "x"], 5_000, 15, 535, 2026)
    alone = [
        dict(SHIP_OPTIMUM("cost", 5_000, 15, 535, TODAY | item))["rfr"] for item in ({"load_rate": 9e3}, {"life": 20})
    ]
    assert ([row[4] for row in today[1:3]], today[3][4].code) == (pytest.approx(alone), "#VALUE!")
    assert "one for each" in cells.SHIP_SWEEP("profit", ["life", "age"], [15, 16, 17], 5_000, 35).message

    trade = "profit", 5_000, 35, None, None
    assert cells.SHIP_SENSITIVITY(*trade, None, 3) == cells.SHIP_SENSITIVITY(*trade)[:4]
    whole, compact = cells.SHIP_CONTOURS(*trade, None, 9)[1:], cells.SHIP_CONTOURS(*trade, None, 9, True)
    unpacked = [[*compact[top], *point] for top in range(0, len(compact), 10) for point in compact[top + 1 : top + 10]]
    drawn = [sorted(row for row in table if isinstance(row[2], float)) for table in (whole, unpacked)]
    assert drawn[0] == drawn[1] and len(unpacked) < len(whole)


def test_the_inferred_port_charges_give_yangs_sizes():
    inferred = {"wharfage": 0.132, "cargo_dues": 1}
    rows = cells.SHIP_SWEEP("profit", "fuel_price", [250, 300, 350, 400], 5_000, 35, None, inferred)[1:]
    assert [row[1] for row in rows] == pytest.approx([115_700, 122_500, 128_300, 136_500], rel=0.01)  # Table 5.5
    assert dict(SHIP_OPTIMUM("cost", 1_000, None, None, inferred))["deadweight"] == pytest.approx(51_000, rel=0.01)

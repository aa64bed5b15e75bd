from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import minimize_scalar

from shipecon.economics import Assumptions, Study, evaluate, optimum, tables
from shipecon.errors import ImpossibleError, IncompleteError, UnknownNameError, ValidityWarning

pytestmark = pytest.mark.filterwarnings("ignore::shipecon.errors.ValidityWarning")

PROFIT, COST = Study("profit", 5_000, 35), Study("cost", 5_000, 35)
LARGEST = 250_000 * (0.7397 + 1.7439e-6 * 250_000 - 6.4761e-12 * 250_000**2)
OWN = {"ship_price": 73e6, "opex_per_day": 6_000, "consumption": 48, "at_speed": 12.5, "port_costs": 200_000}
OWN |= {"fuel_price": 500, "load_rate": 100_000, "discharge_rate": 25_000}

# Yang, Tables 5.1, 5.2, 5.3 and 5.5: input, value, deadweight, speed and profit rate in per cent.
PRINTED = [
    ("freight", 15, 136_500, 10.0, -3.2),
    ("freight", 25, 136_500, 11.6, 10.3),
    ("freight", 35, 124_200, 12.8, 24.3),
    ("freight", 45, 113_100, 13.8, 38.7),
    ("distance", 1_000, 58_100, 13.8, 62.3),
    ("distance", 3_000, 74_200, 13.8, 36.0),
    ("distance", 7_000, 192_300, 12.4, 17.9),
    ("load_rate", 1_000, 59_000, 11.2, 3.6),
    ("load_rate", 4_000, 94_200, 12.6, 18.4),
    ("load_rate", 7_000, 114_100, 12.8, 23.3),
    ("load_rate", 10_000, 133_200, 13.0, 25.8),
    ("fuel_price", 250, 115_700, 13.6, 25.7),
    ("fuel_price", 300, 122_500, 13.0, 24.6),
    ("fuel_price", 350, 128_300, 12.6, 23.7),
    ("fuel_price", 400, 136_500, 12.0, 22.8),
]


def merit(study, deadweight, speed):
    ship = evaluate(deadweight, speed, study.distance, study.assumptions)
    return -ship.rfr if study.objective == "cost" else ship.profit_rate(study.freight)


def test_the_printed_optima_reproduce():
    misses = []
    for name, value, deadweight, speed, per_cent in PRINTED:
        study = PROFIT.but(**{name: value})
        best, shortest_route = optimum(study), (name, value) == ("distance", 1_000)
        misses.append(abs(100 * best.profit_rate - per_cent))
        assert best.speed == pytest.approx(speed, abs=0.6)
        assert best.deadweight == pytest.approx(37_000 if shortest_route else deadweight, rel=0.11)
        # The optimum is flat: the printed ship is all but as good as ours.
        printed_ship = 100 * merit(study, deadweight, speed)
        assert printed_ship == pytest.approx(60.3 if shortest_route else 100 * best.profit_rate, abs=0.07)
    assert (sum(miss <= 0.35 for miss in misses), max(misses) <= 1) == (13, True)


def test_table_5_6_reproduces():
    rates = optimum(PROFIT.but(interest=[0.06, 0.10, 0.14, 0.18])).profit_rate
    assert 100 * rates == pytest.approx([28.8, 25.9, 22.6, 19.1], abs=0.35)


def test_table_5_4_reproduces_only_with_the_price_factor_applied_twice():
    factors = np.array([0.8, 1.0, 1.2, 1.4])
    per_cent = 100 * optimum(PROFIT.but(price_factor=factors)).profit_rate
    charge = 100 * (0.12 / (1 - 1.12**-18) + 0.004)
    assert per_cent == pytest.approx(38.5 / factors - charge, abs=0.35)
    assert per_cent - (factors - 1) * charge == pytest.approx([36.7, 24.3, 15.0, 7.6], abs=0.2)


@pytest.mark.parametrize(
    ("name", "value", "rfr"),
    [("distance", 1_000, 9.9), ("distance", 7_000, 20.2), ("load_rate", 1_000, 30.0), ("load_rate", 10_000, 16.8)],
)
def test_the_least_costs_of_section_4_1_reproduce(name, value, rfr):
    assert optimum(COST.but(**{name: value})).rfr == pytest.approx(rfr, rel=0.03)


def test_the_best_profit_ship_is_faster_and_smaller_than_the_least_cost_ship():
    earner, saver = optimum(PROFIT), optimum(COST)
    assert earner.speed > saver.speed + 1 and earner.deadweight < saver.deadweight - 10_000


# Yang, section 7: size, speed and result as the input rises, for greatest profit rate and then for least cost.
@pytest.mark.parametrize(
    ("name", "values", "for_profit", "for_cost"),
    [
        ("freight", [15, 25, 35, 45], "-++", "000"),
        ("distance", [1_000, 3_000, 5_000, 7_000], "+--", "+-+"),
        ("load_rate", [1_000, 4_000, 7_000, 10_000], "+++", "+--"),
        ("fuel_price", [250, 300, 350, 400], "+--", "+-+"),
        ("price_factor", [0.8, 1, 1.2, 1.4], "00-", "-++"),
        ("interest", [0.06, 0.1, 0.14, 0.18], "00-", "-++"),
        ("life", [12, 15, 18, 22], "00+", "+--"),
    ],
)
def test_the_table_of_directions_holds(name, values, for_profit, for_cost):
    for study, result, expected in ((PROFIT, "profit_rate", for_profit), (COST, "rfr", for_cost)):
        table = tables.sweep(study, name, values)[["deadweight", "speed", result]].to_numpy()
        for step in np.diff(table, axis=0) / np.abs(table[1:]):
            assert "".join("0" if abs(change) < 1e-7 else "+" if change > 0 else "-" for change in step) == expected


def test_age_hardly_moves_the_least_cost_ship():  # Yang, section 4.1
    new, old = optimum(COST), optimum(COST.but(age=18))
    assert (old.deadweight, old.speed, old.rfr) == pytest.approx((new.deadweight, new.speed, new.rfr), rel=0.03)


@pytest.mark.parametrize("seed", range(60))
def test_the_optimum_is_never_worse_than_a_fine_grid(seed):
    random = np.random.default_rng(seed)
    ends = {"distance": (300, 12e3), "freight": (5, 90), "fuel_price": (100, 1_200), "price_factor": (0.5, 4)}
    ends |= {"load_rate": (1e3, 8e4), "discharge_rate": (1e3, 4e4), "interest": (0.01, 0.2), "life": (10, 30)}
    ends |= {"age": (1, 10), "machinery_price_curve": (1e-5, 1e-2)}
    study = (COST, PROFIT)[seed % 2].but(**{name: np.exp(random.uniform(*np.log(pair))) for name, pair in ends.items()})
    sizes, speeds = [15_000, LARGEST], [6, 20]
    if seed % 3 == 1:
        sizes, speeds = np.sort(random.uniform(*sizes, 2)), np.sort(random.uniform(*speeds, 2))
        study = study.but(min_deadweight=sizes[0], max_deadweight=sizes[1], min_speed=speeds[0], max_speed=speeds[1])
    elif seed % 3 == 2:
        size = random.uniform(1e5, 3e5)
        study, sizes = (
            study.but(**OWN | {"load_rate": study.assumptions.load_rate}, own_deadweight=size),
            [size / 2, 2 * size],
        )
    best = optimum(study)
    assert sizes[0] <= best.deadweight <= sizes[1] + 1e-6 and speeds[0] <= best.speed <= speeds[1]
    grid = merit(study, np.linspace(*sizes, 250)[:, None], np.linspace(*speeds, 250))
    assert merit(study, best.deadweight, best.speed) >= grid.max() - 1e-11


def test_of_two_local_optima_the_better_wins_right_up_to_the_switch():
    # On these routes there is one optimum inside the range and another on its upper edge.
    study = PROFIT.but(load_rate=20_000, discharge_rate=8_000, distance=np.linspace(2_250, 2_450, 201))
    best, inner, edge = (
        optimum(study.but(**item)) for item in ({}, {"max_deadweight": 155e3}, {"deadweight": LARGEST})
    )
    assert set(best.limit) == {"none", "largest fitted size"}
    assert best.profit_rate == pytest.approx(np.maximum(inner.profit_rate, edge.profit_rate), rel=1e-12)


def test_a_fixed_size_or_speed_agrees_with_a_scalar_search():
    speed = minimize_scalar(lambda knots: -merit(PROFIT, 60_000, knots), (10, 13, 17), tol=1e-10).x
    size = minimize_scalar(lambda tonnes: -merit(COST, tonnes, 14), (6e4, 1.3e5, 1.9e5), tol=1e-10).x
    by_size, by_speed = optimum(PROFIT.but(deadweight=60_000)), optimum(COST.but(speed=14))
    assert (by_size.deadweight, by_speed.speed, by_size.limit, by_speed.limit) == (60_000, 14, "none", "none")
    between = optimum(PROFIT.but(min_deadweight=60_000, max_deadweight=60_000))
    assert (between.deadweight, between.speed, between.limit) == (60_000, by_size.speed, "none")
    assert (by_size.speed, by_speed.deadweight) == pytest.approx((speed, size), rel=1e-5)


@pytest.mark.parametrize(
    ("inputs", "limit", "words"),
    [
        ({"max_deadweight": 82_000}, "max_deadweight", "82,000 t, lies on max_deadweight"),
        ({"min_deadweight": 130_000, "max_speed": 12}, "min_deadweight; max_speed", "12.00 kn, lies on max_speed"),
        ({"min_speed": 15}, "min_speed", "15.00 kn, lies on min_speed"),
        ({"distance": 9_000, "max_deadweight": 400_000}, "largest fitted size", "192,730 t, lies at the edge"),
        ({"distance": 100, "load_rate": 1_000, "load_waiting_days": 0}, "smallest fitted size", "15,000 t, lies at"),
        ({"distance": 7_000}, "larger than the sample ships", "larger than any ship behind"),
        ({"fuel_price": 2_000, "deadweight": 100_000}, "speed outside the power fit", "in which the power fit holds"),
        (OWN | {"own_deadweight": 210_000, "max_speed": 19, "freight": 12}, "twice own size", "420,000 t, is as far"),
        (OWN | {"deadweight": 210_000}, "above at_speed", "engine may not give it"),
        ({"freight": 3, "min_speed": 10}, "loss before capital; min_speed", "only favours a dear ship"),
        ({"freight": 15}, "none", "no size or speed allowed repays the capital"),
    ],
)
def test_it_says_what_holds_the_optimum(inputs, limit, words):
    with pytest.warns(ValidityWarning, match=words):
        assert optimum(PROFIT.but(**inputs)).limit == limit


@pytest.mark.parametrize("figure", [{"ship_price": 3e7}, {"opex_per_day": 6e3}, {"port_costs": 9e4}, OWN])
@pytest.mark.parametrize("sizes", [None, [60_000, 90_000]])
def test_one_ships_figures_are_never_taken_for_every_size(figure, sizes):
    with pytest.raises(IncompleteError, match=r"Set deadweight.*or set own_deadweight"):
        optimum(COST.but(**figure, deadweight=sizes))


def test_own_figures_scale_by_the_stated_powers():
    scaled = evaluate(420_000, 12, 5_000, Assumptions(**OWN, own_deadweight=210_000))
    by_hand = {
        "ship_price": 73e6 * 2**0.5,
        "opex_per_day": 6e3 * 2**0.2,
        "consumption": 48 * 2**0.64,
        "port_costs": 4e5,
    }
    assert scaled.rfr == pytest.approx(evaluate(420_000, 12, 5_000, Assumptions(**OWN | by_hand)).rfr, rel=1e-12)


def test_the_default_powers_are_those_of_the_papers_ships():
    built, ships = tables.newbuildings(), tables.sample_ships()
    sample = evaluate(ships.deadweight, ships.speed, 5_000)
    for sizes, dollars, exponent in (
        (built.deadweight, built.ship_price, Assumptions.price_size_exponent),
        (ships.deadweight, sample.yearly_cost - sample.capital_cost, Assumptions.opex_size_exponent),
    ):
        assert np.polyfit(np.log(sizes), np.log(dollars), 1)[0] == pytest.approx(exponent, abs=0.01)


def test_a_ship_beyond_the_fits_has_the_best_speed_of_the_cube_law():
    # Least cost is where a day's main fuel costs half of the day itself, but for the cargo that bunkers displace.
    best = optimum(COST.but(**OWN, deadweight=210_000, interest=0, life=20, distance=300))
    day = (73e6 / 20 + 6_000 * 365) / 350 + 2 * 400
    assert best.speed == pytest.approx(12.5 * (day / 2 / (48 * 0.862 * 500)) ** (1 / 3), rel=0.005)
    assert best.power == pytest.approx(48 * (best.speed / 12.5) ** 3 / (160e-6 * 24) / 0.85)


@pytest.mark.parametrize(
    ("inputs", "error", "words"),
    [
        ({"freight": None}, IncompleteError, "freight is blank"),
        ({"objective": "speed"}, UnknownNameError, "cost or profit"),
        ({"min_speed": 14, "max_speed": 12}, ImpossibleError, "min_speed 14 kn is above max_speed 12 kn"),
        ({"deadweight": 9e4, "max_deadweight": 8e4}, ImpossibleError, "deadweight 90,000 t is above max_deadweight"),
        ({"min_deadweight": 200_000}, ImpossibleError, "leave none of the 15,000 to 192,730 t"),
        ({"deadweight": 210_000}, ImpossibleError, "beyond the 1981 fits"),
        ({"ship_price": 2e8, "own_deadweight": 400_000}, ImpossibleError, "Give her own opex_per_day"),
        ({"deadweight": 1_000, "distance": 50_000}, ImpossibleError, "fuel and stores take all"),
        ({"life": 0}, ImpossibleError, "life is 0"),
    ],
)
def test_a_study_with_no_answer_says_why(inputs, error, words):
    with pytest.raises(error, match=words):
        optimum(PROFIT.but(**inputs))


@pytest.mark.parametrize("idle", [{"crew_cost": 9e5}, {"sea_margin": 0.3}, {"wharfage": 1}, {"port_size_exponent": 0}])
def test_an_assumption_that_own_figures_leave_idle_draws_a_warning(idle):
    with pytest.warns(ValidityWarning, match=f"{next(iter(idle))} has no effect"):
        evaluate(210_000, 12, 5_000, replace(Assumptions(**OWN), **idle))

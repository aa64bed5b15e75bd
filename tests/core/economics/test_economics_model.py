import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import brentq

from shipecon.economics import Assumptions, evaluate
from shipecon.errors import ImpossibleError, IncompleteError, ValidityWarning

OWN_SHIP = Assumptions(
    ship_price=73_000_000,
    opex_per_day=6_000,
    consumption=48,
    at_speed=12.5,
    port_costs=200_000,
    fuel_price=500,
    generator_fuel_price=750,
    load_rate=100_000,
    discharge_rate=25_000,
    interest=0,
    life=20,
)


def longhand(deadweight, speed, distance, fuel_price, interest, life, age, load_rate):
    """Yang's equations one by one, for a single ship, sharing nothing with the package."""
    tons = brentq(lambda t: t * (0.7397 + 1.7439e-6 * t - 6.4761e-12 * t**2) - deadweight, 0, 304_000, xtol=1e-9)
    ratio = speed / math.sqrt((100**2.159 * 0.596 * tons) ** (1 / 3.159))
    ayre = (1364.69 * ratio**3 - 3562.74 * ratio**2 + 2582.9 * ratio - 103.06) * 0.9591 - 16
    service = 1.2 * 0.95 * tons**0.64 * speed**3 / (0.75 * ayre)
    power, sea = service / 0.85, 2 * distance / (24 * speed)
    fuel = 160e-6 * service * 24 * sea / 2 * 1.724
    cargo = deadweight - 1.1 * fuel - 2 * (sea + deadweight / load_rate + deadweight / 3000 + 4) - 300
    berth = cargo / load_rate + cargo / 3000
    days = sea + berth + 4
    price = 4_021_037 + 209.6694 * tons - 3.9807e-4 * tons**2 + 5_633_050 + 42.7581 * power + 7.24e-5 * power**2
    book = price * 10 ** (-(age - 1) / life)
    wear = age - 4 if age >= 5 else 1 / (6 - age)
    year = price * interest / (1 - (1 + interest) ** -life) + 0.004 * book + 40_000 + 50_000 + 314_900
    year += 7881.4 * (deadweight / 100) ** 0.036 * wear**0.529 + 15269 * (power / 1000) ** 0.078 * wear**0.683
    year += 84.985 * tons ** (2 / 3) + 120 * power ** (2 / 3)
    port = 0.33 * 0.0476 * tons * berth + 0.5 * cargo + 0.06 * deadweight + 3000
    port += 357.35 + 0.01414 * tons - 0.5149e-7 * tons**2 + 0.2195e-12 * tons**3
    rfr = (year * days / 350 + fuel * fuel_price + 2 * days * 400 + port) / cargo
    return rfr, (35 - rfr) * cargo * 350 / days / book


@given(
    *(st.floats(*ends) for ends in ((15e3, 192e3), (10, 17), (500, 12e3), (100, 900), (0.02, 0.2))),
    *(st.integers(*ends) for ends in ((15, 30), (1, 15), (1_000, 50_000))),
)
def test_the_model_equals_the_equations_worked_longhand(deadweight, speed, distance, fuel, interest, life, age, rate):
    assumptions = Assumptions(fuel_price=fuel, interest=interest, life=life, age=age, load_rate=rate)
    ship = evaluate(deadweight, speed, distance, assumptions)
    expected = longhand(deadweight, speed, distance, fuel, interest, life, age, rate)
    assert (ship.rfr, ship.profit_rate(35)) == pytest.approx(expected, rel=1e-9, abs=1e-9)


@pytest.mark.parametrize(
    ("freight", "deadweight", "speed", "printed"),
    [(15, 136_500, 10.0, -3.2), (25, 136_500, 11.6, 10.3), (35, 124_200, 12.8, 24.3), (45, 113_100, 13.8, 38.7)],
)
def test_the_ships_of_table_5_1_earn_their_printed_rates(freight, deadweight, speed, printed):
    assert 100 * evaluate(deadweight, speed, 5_000).profit_rate(freight) == pytest.approx(printed, abs=0.35)


def test_a_ship_with_her_own_figures_is_free_of_the_fits():
    # By hand: 20 days at sea burn 48 x 10 x 1.724 = 827.52 t. Cargo is 210,000 - 910.272 - 2 x 34.5 - 300
    # = 208,720.728 t, worked in 10.4360364 days, so the voyage takes 34.4360364 days. A year costs
    # 3,650,000 + 2,190,000, which is 574,589.87 for this voyage; fuel is 413,760 + 51,654.05.
    rfr = evaluate(210_000, 12.5, 3_000, OWN_SHIP).rfr
    assert rfr == pytest.approx((574_589.87 + 465_414.05 + 200_000) / 208_720.728, rel=1e-7)


def test_a_ship_too_large_for_the_fits_is_told_which_figure_is_missing():
    with pytest.raises(ImpossibleError, match=r"210,000 t is beyond.*own port_costs as"):
        evaluate(210_000, 12.5, 3_000, replace(OWN_SHIP, port_costs=None))


@pytest.mark.parametrize(("deadweight", "speed", "word"), [(14e3, 12, "deadw"), (2e5, 12, "deadw"), (1e5, 7, "speed")])
def test_outside_the_fits_there_is_a_number_and_a_warning(deadweight, speed, word):
    with pytest.warns(ValidityWarning, match=word):
        assert np.isfinite(evaluate(deadweight, speed, 5_000).rfr)


def test_a_ship_that_cannot_carry_her_own_fuel_is_impossible():
    with pytest.raises(ImpossibleError, match="fuel and stores take all"):
        evaluate(15_000, 20, 50_000, Assumptions(specific_consumption=400))


def test_consumption_needs_its_speed():
    with pytest.raises(IncompleteError, match="at_speed"):
        evaluate(80_000, 12, 5_000, Assumptions(consumption=30))

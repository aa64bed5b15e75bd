"""Speed tables, several legs and greatest earnings, against searches that share no code with them."""

import numpy as np
import pytest

from shipecon.errors import ImpossibleError
from shipecon.speed import (
    STANDARD_SHIPS,
    FuelCurve,
    Passage,
    greatest_range,
    greatest_tce_plan,
    least_cost_plan,
    least_cost_speed,
    least_days,
    least_fuel,
    least_power,
)

pytestmark = pytest.mark.filterwarnings("ignore::shipecon.errors.ValidityWarning")
SEEDS = pytest.mark.parametrize("seed", range(25))


def random_table(draw):
    """Exponents in no order, so that the table bends both ways."""
    steps = draw(1.04, 1.12, 4)
    return np.c_[draw(9, 11) * np.cumprod([1, *steps]), draw(12, 25) * np.cumprod([1, *steps ** draw(1.5, 4, 4)])]


def burn(table, speeds):
    return np.exp(np.interp(np.log(speeds), *np.log(table).T))


def sweep(table, count):
    return np.union1d(np.linspace(table[0, 0], table[-1, 0], count), table[:, 0])


@pytest.mark.parametrize("ship", STANDARD_SHIPS.values(), ids=STANDARD_SHIPS)
def test_a_curve_passes_through_its_rows_in_any_order(ship):
    for rows in (ship.laden, ship.ballast):
        speeds, burns = np.transpose(rows)
        assert FuelCurve.through(rows[::-1]).consumption(speeds) == pytest.approx(burns)


@pytest.mark.parametrize(("rows", "words"), [([(12, 20), (12, 25)], "twice"), ([(10, 20), (12, 22)], "no more fuel")])
def test_a_table_that_cannot_be_is_refused(rows, words):
    with pytest.raises(ImpossibleError, match=words):
        FuelCurve.through(rows)


@SEEDS
def test_one_passage_on_a_table_matches_brute_force(seed):
    draw = np.random.default_rng(seed).uniform
    table, daily, price = random_table(draw), draw(5e3, 5e4), draw(300, 800)
    speeds = sweep(table, 100_001)
    days, burns = 5_000 / 24 / speeds, burn(table, speeds)
    limits = {"max_days": days[0] * draw(0.85, 1.2), "fuel_on_board": (days * burns)[-1] * draw(0.8, 1.3)}
    limits |= {"power": 9_000, "max_power": draw(7e3, 11e3)}
    allowed = (days <= limits["max_days"]) & (days * burns <= limits["fuel_on_board"])
    allowed &= 9_000 * burns / burns[-1] <= limits["max_power"]
    curve = FuelCurve.through(table)
    found = least_cost_speed(daily, price, curve, distance=5_000, **limits)
    best = speeds[np.where(allowed, days * (daily + price * burns), np.inf).argmin()]
    assert found.speed == pytest.approx(best, abs=1e-3)

    # The same limits, read backwards.
    in_time, tank = days <= limits["max_days"], limits["fuel_on_board"]
    assert least_fuel(curve, 5_000, limits["max_days"]) == pytest.approx((days * burns)[in_time].min(), rel=1e-4)
    power = least_power(curve, 5_000, limits["max_days"], 9_000)
    assert power == pytest.approx(9_000 * burns[in_time].min() / burns[-1], rel=1e-4)
    assert least_days(curve, 5_000, fuel_on_board=tank) == pytest.approx(days[days * burns <= tank].min(), rel=1e-4)
    furthest = (24 * speeds * np.minimum(limits["max_days"], tank / burns)).max()
    assert greatest_range(curve, tank, limits["max_days"]) == pytest.approx(furthest, rel=1e-4)


def three_legs(draw):
    """The legs, their tables, and the days and cost without hire of every mix of their speeds."""
    legs, tables, days, costs = [], [], 0, 0
    for axis in range(3):
        table, miles, price, extra = random_table(draw), draw(500, 6e3), draw(300, 800), draw(0, 4e3)
        top = table[-1, 0] * draw(0.9, 1.1)
        own = {"distance": miles, "fuel_price": price, "extra_daily_cost": extra, "max_speed": top}
        legs.append(Passage(name="Leg", curve=FuelCurve.through(table), **own))
        tables.append(table)
        speeds = np.minimum(sweep(table, 90), top).reshape([-1 if item == axis else 1 for item in range(3)])
        days = days + miles / 24 / speeds
        costs = costs + miles / 24 / speeds * (extra + price * burn(table, speeds))
    return legs, tables, days, costs


@SEEDS
def test_legs_under_one_deadline_match_brute_force(seed):
    draw = np.random.default_rng(seed).uniform
    legs, tables, days, costs = three_legs(draw)
    hire, deadline = draw(0, 2e4), draw(days.min(), days.max())
    plan = least_cost_plan(legs, hire, deadline)
    searched = (costs + hire * days)[days <= deadline].min()
    assert plan.days.sum() <= deadline * (1 + 1e-9)
    assert plan.costs.sum() <= searched + 0.02
    for leg, table, speed, cost in zip(legs, tables, plan.speeds, plan.costs, strict=True):
        daily = hire + leg.extra_daily_cost + leg.fuel_price * burn(table, speed)
        assert table[0, 0] <= speed <= min(leg.max_speed, table[-1, 0])
        assert cost == pytest.approx(leg.distance / 24 / speed * daily)
    saved = (plan.costs.sum() - least_cost_plan(legs, hire, deadline + 0.01).costs.sum()) / 0.01
    assert plan.day_worth == pytest.approx(saved, rel=0.03, abs=3)


@SEEDS
def test_greatest_earnings_match_brute_force(seed):
    draw = np.random.default_rng(seed).uniform
    legs, _, days, costs = three_legs(draw)
    earnings, port_days = costs.mean() * draw(0.5, 6), draw(0, 20)
    deadline = draw(days.min(), days.max()) if seed % 2 else None
    searched = ((earnings - costs) / (days + port_days))[days <= (deadline or np.inf)].max()
    found = greatest_tce_plan(legs, earnings, port_days, deadline).tce(earnings, port_days)
    assert searched - 0.01 <= found <= searched + 15


def passage(**own):
    return Passage(
        **{"name": "Leg 1", "distance": 3_360, "curve": FuelCurve.power_law(30, 14), "fuel_price": 600} | own
    )


def test_out_and_home_follow_asano():
    out, home = passage(), passage(extra_daily_cost=31_500)
    assert least_cost_plan([out, home], 4_500).speeds == pytest.approx([7, 14])  # eqs. 28 and 29
    tight = least_cost_plan([out, home], 4_500, 22)
    assert 600 * tight.fuel / tight.days == pytest.approx((np.array([4_500, 36_000]) + tight.day_worth) / 2)  # 35, 36
    assert (tight.days.sum(), tight.binding) == (pytest.approx(22), ["deadline"] * 2)


def test_a_leg_with_its_own_time_limit_says_what_a_day_is_worth():
    plan = least_cost_plan([passage(max_days=10), passage(max_speed=9)], 15_000)
    assert (plan.binding, list(plan.leg_day_worth)) == (["max_days", "max_speed"], pytest.approx([21_000, 0]))


def test_a_deadline_met_only_at_full_speed_is_met():
    assert least_cost_plan([passage(max_speed=14)] * 3, 1_000, 30).speeds == pytest.approx([14] * 3)


def test_fifty_legs_at_a_bend_end_no_worse_than_one_speed():
    curve = FuelCurve.through(STANDARD_SHIPS["Capesize 182"].laden)
    legs = [passage(curve=curve, distance=1_000 + 7 * leg) for leg in range(50)]
    days = sum(leg.distance for leg in legs) / 24 / 13
    assert least_cost_plan(legs, 0, days).costs.sum() < days * 44 * 600


@pytest.mark.parametrize(
    ("solve", "words"),
    [
        (lambda: least_cost_plan([passage(max_speed=14)], 1, 9), "max_days is 9, but within max_speed"),
        (lambda: least_cost_plan([passage(max_days=10, fuel_on_board=100)], 1), "Leg 1: .* max_days .* fuel_on_board"),
        (lambda: least_cost_plan([passage()], 0), "slower is always cheaper"),
        (lambda: greatest_tce_plan([passage()], -1e5, 5), "loses money at any speed"),
    ],
)
def test_no_answer_says_why(solve, words):
    with pytest.raises(ImpossibleError, match=words):
        solve()

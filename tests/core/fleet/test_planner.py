"""The plan, against a search of every plan."""

import itertools

import numpy as np
import pytest

from shipecon.internal.fleet import LEFT_OUT, Planner, total


def every_plan(profit):
    ships, cargoes = profit.shape
    for plan in itertools.product(range(LEFT_OUT, cargoes), repeat=ships):
        taken = [cargo for cargo in plan if cargo != LEFT_OUT]
        earned = sum(profit[ship, cargo] for ship, cargo in enumerate(plan) if cargo != LEFT_OUT)
        if len(set(taken)) == len(taken) and not np.isnan(earned):
            yield plan, earned


@pytest.mark.parametrize("seed", range(25))
def test_it_carries_the_most_committed_cargoes_and_then_earns_the_most(seed):
    random = np.random.default_rng(seed)
    profit = random.normal(50_000, 100_000, random.integers(1, 5, 2))
    profit[random.random(profit.shape) < 0.3] = np.nan
    committed = (random.random(profit.shape[1]) < 0.3).tolist()
    pins = dict(np.argwhere(~np.isnan(profit))[: seed % 2].tolist())
    ranked = sorted(
        (sum(committed[cargo] for cargo in plan if cargo != LEFT_OUT), earned, plan)
        for plan, earned in every_plan(profit)
        if all(plan[ship] == cargo for ship, cargo in pins.items())
    )
    planner = Planner(committed, pins)
    assert planner.best(profit) == ranked[-1][2]
    runners_up = [plan for carried, _, plan in ranked[:-1] if carried == ranked[-1][0]]
    assert planner.next_best(profit, ranked[-1][2]) == (runners_up[-1] if runners_up else None)


def test_what_each_cargo_and_ship_is_worth_to_the_plan():
    profit, planner = np.array([[100.0, 80], [70, 10]]), Planner([False, False], {})
    plan = planner.best(profit)
    assert (plan, total(profit, plan)) == ((1, 0), 150)
    assert planner.worth_of_cargoes(profit, plan).tolist() == [70, 50]
    assert planner.worth_of_ships(profit, plan).tolist() == [80, 50]

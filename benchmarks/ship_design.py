"""The speed of the design models, as ratios of processor time in one run, and the two solvers compared."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from _timing import Row, at_least, at_most, best_in_turn, seconds
from scipy.optimize import differential_evolution

from shipecon._checks import collecting
from shipecon.design import Assumptions, optimise
from shipecon.design._optimum import least_rfr_design
from shipecon_udfs import DESIGN_STUDY

# Ship type, distance, fuel price and limits: Kim and Han's two ships, a Panamax, and a coastal tanker.
TRADES = [
    ("bulk", 3_000, 90, {"max_draft": 13.0}),
    ("tanker", 6_500, 90, {"max_draft": 15.24}),
    ("bulk", 9_000, 300, {"max_draft": 12.04, "max_beam": 32.3, "max_length": 225.0}),
    ("tanker", 800, 200, {"max_draft": 8.5, "min_speed": 13.0}),
]
AS_GOOD = 1.0001  # dimensions are given to the millimetre


def _study_over_one_design() -> float:
    def ten_times(speed: Any, length_beam: Any) -> float:  # one design may be shorter than the clock's tick
        return seconds(
            lambda: [DESIGN_STUDY("rfr", "deadweight", 60_000, speed, 5_000, length_beam) for _ in range(10)]
        )

    proportions, speeds = np.linspace(5, 8, 40)[:, None].tolist(), np.linspace(11, 17, 25).tolist()
    study, single = best_in_turn(3, lambda: ten_times(speeds, proportions), lambda: ten_times(15, 6))
    return study / single


def _evolved(distance: float, limits: dict[str, float], assumptions: Assumptions) -> float:
    """The RFR by differential evolution at its quickest here: each generation is one array, with no polish, and it
    stops at the tolerance by which the answers are judged."""
    problem = least_rfr_design(distance, limits, assumptions).problem

    def penalised(points: Any) -> Any:
        values = problem.at(points.T)
        return values[0] + 50 * np.maximum(values[1:], 0).sum(axis=0)

    options = {"vectorized": True, "updating": "deferred", "polish": False, "seed": 0, "tol": 0, "atol": AS_GOOD - 1}
    return float(np.exp(differential_evolution(penalised, [(0, 1)] * len(problem.low), **options).fun))


def _by_each_method(kind: str, distance: float, fuel: float, limits: dict[str, float]) -> list[list[float]]:
    """The times, and then the RFR, by SLSQP, by Hooke-Jeeves and by differential evolution."""
    assumptions = Assumptions.for_optimiser(kind).but(fuel_price=fuel)
    methods: list[Callable[[], float]] = [
        lambda: float(optimise(distance, limits, assumptions, "slsqp").ship.rfr),
        lambda: float(optimise(distance, limits, assumptions, "hooke_jeeves").ship.rfr),
        lambda: _evolved(distance, limits, assumptions),
    ]
    rates = [method() for method in methods]
    return [best_in_turn(2, *(partial(seconds, method) for method in methods)), rates]


def measure() -> list[Row]:
    with collecting():  # the warnings about unusual proportions are beside the point
        times, rates = np.stack([_by_each_method(*trade) for trade in TRADES], axis=1)
    rows = [at_most("Ship design: a 1,000-design study, in single designs", _study_over_one_design(), 30)]
    worst = f"worst of {len(TRADES)} trades"
    for column, rival, least in ((2, "differential evolution", 5), (1, "Hooke-Jeeves", 1)):
        faster, dearer = float((times[:, column] / times[:, 0]).min()), float((rates[:, 0] / rates[:, column]).max())
        rows += [
            at_least(f"Ship design: time of {rival} over that of SLSQP, {worst}", faster, least),
            at_most(f"Ship design: RFR by SLSQP over that by {rival}, {worst}", dearer, AS_GOOD),
        ]
    return rows

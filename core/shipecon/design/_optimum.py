"""The bulk carrier or tanker of least required freight rate. Source: Kim and Han (1978)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from shipecon._arrays import FloatArray
from shipecon._checks import require, require_positive
from shipecon.design._assumptions import Assumptions
from shipecon.design._limits import Design, Figures, hull_and_speed, limited_figures, warn_of_speed_floor
from shipecon.design._ship import Ship, evaluate


@dataclass(frozen=True)
class Optimum:
    ship: Ship
    binding: tuple[str, ...]  # the limits that she is up against
    hollows: tuple[FloatArray, ...] = field(default=(), repr=False)


def least_rfr_design(distance: float, limits: Mapping[str, float], assumptions: Assumptions) -> Design:
    def model(points: FloatArray) -> tuple[FloatArray, Figures]:
        ship = evaluate(*hull_and_speed(points), distance, assumptions)
        # The logarithm's slopes do not depend on the size of the prices.
        return np.where(ship.cargo > 0, np.log(ship.rfr), np.nan), limited_figures(ship, ship.stability)

    return Design(model, limits, assumptions)


def optimise(distance: float, limits: Mapping[str, float], assumptions: Assumptions, solver: str = "slsqp") -> Optimum:
    """Choose length, beam, depth, draft, block coefficient and speed for `distance` nautical miles, one way.

    `limits` adds to or replaces the paper's, by names such as max_draft and min_speed. `solver` is slsqp or
    hooke_jeeves. Limits that cannot be met together raise an error that names them.
    """
    return optimise_from((), distance, limits, assumptions, solver)


def optimise_from(
    hollows: Sequence[FloatArray], distance: float, limits: Mapping[str, float], assumptions: Assumptions, solver: str
) -> Optimum:
    """The same, in a few steps, from the `hollows` of an optimum at slightly other prices."""
    require_positive(distance=distance, **limits)
    require(assumptions.ship_type != "container", "ship_type is container. Give bulk or tanker, or plan a service.")
    design = least_rfr_design(distance, limits, assumptions)
    best = design.best(hollows or design.starts(), solver)
    warn_of_speed_floor(best.binding, limits, assumptions)
    return Optimum(
        evaluate(*hull_and_speed(best.point, rounded=True), distance, assumptions), best.binding, best.hollows
    )

"""The container service of greatest yield.

The question and the voyage are Kim and Han's (1978). They print no cost model, so each ship is priced and run like
the bulk carrier, and the boxes themselves cost only their handling.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from math import ceil, floor

import numpy as np

from shipecon._arrays import ArrayLike, FloatArray, floats
from shipecon._checks import caution, require, require_positive
from shipecon.design._assumptions import Assumptions
from shipecon.design._capital import present_worth
from shipecon.design._hull import Hull, container_slots
from shipecon.design._limits import Best, Design, Figures, hull_and_speed, limited_figures, warn_of_speed_floor
from shipecon.design._operating import Schedule, bunkers, operating_cost, sea_days
from shipecon.design._search import FEASIBLE
from shipecon.design._ship import Newbuilding, build
from shipecon.design._stability import Stability, stability
from shipecon.errors import ImpossibleError
from shipecon.finance import capital_recovery_factor

_YEAR = 365  # days
_INTERVALS = (0.05, 120)  # days
_TIER, _HATCH = 2.6, 1.5  # m high


class NoYieldError(ImpossibleError):
    """The freight does not cover the running costs."""


@dataclass(frozen=True, kw_only=True)
class Trade:
    """Boxes between two ports, as many each way."""

    containers: float  # TEU a year, both ways together
    distance: float  # nm, one way
    container_freight: float  # $/TEU
    container_rate: float = 800  # TEU/day on or off, as at Busan in 1978
    container_fee: float = 200  # $/TEU, for both ports
    container_weight: float = 12  # t/TEU, gross


@dataclass(frozen=True)
class Service(Newbuilding):
    """One of the sister ships, and the figures of the whole fleet."""

    stability: Stability
    slots: FloatArray  # TEU
    load_factor: FloatArray
    burden: FloatArray  # t of boxes, fuel and stores
    ships: FloatArray
    interval: FloatArray  # days between sailings
    schedule: Schedule
    fleet_price: FloatArray  # $
    revenue: float  # $/year
    operating_cost: FloatArray  # $/year, with the handling
    handling_cost: float  # $/year
    recovery: FloatArray  # a year's surplus, over the present worth of the fleet's price


@dataclass(frozen=True)
class BestService:
    ship: Service
    rate_of_return: float
    binding: tuple[str, ...]
    hollows: tuple[FloatArray, ...] = field(default=(), repr=False)


def evaluate_service(
    hull: Hull, speed: ArrayLike, interval: ArrayLike, trade: Trade, assumptions: Assumptions
) -> Service:
    """The service that sails every `interval` days. Its number of ships need not be whole."""
    new, interval = build(hull, speed, assumptions), floats(interval)
    boxes = trade.containers / 2 * interval / _YEAR
    at_sea = sea_days(new.form.speed, trade.distance, assumptions)
    in_port = 4 * boxes / trade.container_rate + 2 * (assumptions.waiting_days or 0)
    year = Schedule(at_sea, in_port, assumptions.operating_days / (at_sea + in_port))
    ships = _YEAR / interval / year.voyages
    below, on_deck = container_slots(hull, assumptions)
    cargo, power, price = boxes * trade.container_weight, new.power.service, new.building_cost.ship_price
    burden = cargo + bunkers(power, at_sea, assumptions) + assumptions.constants
    each = operating_cost(new.cubic_number, new.weights.deadweight, 0, power, price, year, assumptions)
    handling = trade.containers * trade.container_fee
    cost = ships * each.total + handling
    revenue = trade.containers * trade.container_freight
    kg = _centre_of_gravity(new, cargo, on_deck / (below + on_deck), assumptions)
    return Service(
        **vars(new),
        stability=stability(hull, new.form, assumptions, kg),
        slots=below + on_deck,
        load_factor=boxes / (below + on_deck),
        burden=burden,
        ships=ships,
        interval=interval,
        schedule=year,
        fleet_price=ships * price,
        revenue=revenue,
        operating_cost=cost,
        handling_cost=handling,
        recovery=(revenue - cost) / (ships * price * present_worth(assumptions)),
    )


def _centre_of_gravity(
    ship: Newbuilding, cargo: FloatArray, on_deck: FloatArray, assumptions: Assumptions
) -> FloatArray:
    """The light ship's groups lie as in Kupras (1976). Boxes fill hold and deck alike, and the rest of the
    deadweight, which is fuel and ballast, lies at the top of the double bottom."""
    hull, weights, depth = ship.hull, ship.weights, ship.hull.depth
    floor_ = 0.032 * hull.beam + 0.19 * np.sqrt(hull.draft)
    steel = 0.01 * depth * (46.6 + 0.135 * (0.81 - hull.block_coefficient) * hull.length_depth**2)
    outfit = depth + np.minimum(np.maximum(0.01 * hull.length, 1.25), 2.5)
    boxes = on_deck * (depth + _HATCH + assumptions.deck_tiers * _TIER / 2) + (1 - on_deck) * (depth + floor_) / 2
    moment = (weights.steel + weights.other) * steel + weights.outfit * outfit + cargo * boxes
    moment += weights.machinery * (floor_ + 0.35 * (depth - floor_)) + (weights.deadweight - cargo) * floor_
    return floats(moment / hull.displacement)


def service_design(trade: Trade, limits: Mapping[str, float], assumptions: Assumptions) -> Design:
    def model(points: FloatArray) -> tuple[FloatArray, Figures]:
        service = evaluate_service(*hull_and_speed(points), np.exp(points[-1]), trade, assumptions)
        figures = limited_figures(service, service.stability) | {
            "ships": service.ships,
            "interval": service.interval,
            "load_factor": service.load_factor,
            "cargo_weight": (service.burden + service.weights.light_ship) / service.hull.displacement,
        }
        # Yield rises with recovery. But a dearer fleet would flatter a loss, so a loss is judged by its size.
        merit = np.where(service.recovery > 0, service.recovery, 1 - service.operating_cost / service.revenue)
        return -np.arcsinh(5 * merit), figures

    needs = {"cargo_weight": "the weight of boxes and fuel"}
    return Design(model, {"min_ships": 1, **limits}, assumptions, needs, {"interval": _INTERVALS})


def optimise_service(
    trade: Trade, limits: Mapping[str, float], assumptions: Assumptions, solver: str = "slsqp"
) -> BestService:
    """Choose the ship, her speed, the number of ships and the sailing interval. `limits` is as for `optimise`."""
    return optimise_service_from((), trade, limits, assumptions, solver)


def optimise_service_from(
    hollows: Sequence[FloatArray], trade: Trade, limits: Mapping[str, float], assumptions: Assumptions, solver: str
) -> BestService:
    """The same, in fewer steps, from the `hollows` of a service at slightly other prices."""
    require_positive(containers=trade.containers, distance=trade.distance, **limits)
    require(assumptions.ship_type == "container", "ship_type must be container for a container service.")
    design = service_design(trade, limits, assumptions)
    loose = design.best(hollows or design.starts(0.7 * design.limits["max_interval"]), solver)
    ships, best = _whole_fleet(design, loose, trade, assumptions, solver)
    warn_of_speed_floor(best.binding, limits, assumptions)

    hull, speed = hull_and_speed(best.point, rounded=True)
    fixed_days = sea_days(speed, trade.distance, assumptions) + 2 * (assumptions.waiting_days or 0)
    interval = fixed_days * _YEAR / (ships * assumptions.operating_days - 2 * trade.containers / trade.container_rate)
    service = replace(evaluate_service(hull, speed, interval, trade, assumptions), ships=floats(ships))
    if not service.recovery > 0:
        raise NoYieldError(
            f"container_freight is {trade.container_freight:g} $/TEU, and the cheapest service costs "
            f"{service.operating_cost / trade.containers:,.0f} $/TEU to run, so there is no yield. Raise the freight."
        )
    rate = _rate_of_return(float(service.recovery), float(assumptions.life))
    caution(rate < 0, "The yield is {rate:.1%}: at this freight the fleet never earns back its price.", rate=rate)
    # The fleet's size was held for the last search, which is a limit only where the user set it.
    binding = [name for name in best.binding if not name.endswith("_ships")]
    binding += [name for name in loose.binding if name.endswith("_ships")]
    return BestService(service, rate, tuple(binding), loose.hollows)


def _whole_fleet(design: Design, loose: Best, trade: Trade, assumptions: Assumptions, solver: str) -> tuple[int, Best]:
    """The better of the whole numbers of ships on each side of the best fraction."""
    wanted = float(design.figures(loose.point)["ships"])
    if abs(wanted / round(wanted) - 1) <= 2 * FEASIBLE:
        return round(wanted), loose
    found, failure = [], None
    for ships in (floor(wanted), ceil(wanted)):
        held = service_design(trade, design.limits | {"min_ships": ships, "max_ships": ships}, assumptions)
        try:
            found.append((ships, held.best([loose.point], solver)))
        except ImpossibleError as error:
            failure = error
    if not found:
        raise ImpossibleError(f"The trade needs {wanted:.1f} ships, and no whole number will do. {failure}")
    return min(found, key=lambda pair: pair[1].objective)


def _rate_of_return(recovery: float, life: float) -> float:
    from scipy.optimize import brentq

    def excess(rate: float) -> float:
        return float(capital_recovery_factor(rate, life)) - recovery

    lowest = -0.9999
    return lowest if excess(lowest) >= 0 else float(brentq(excess, lowest, recovery + 1, xtol=1e-12))

"""A year's voyages and what they cost. Source: Park and Choi's listing, in dollars of 1980."""

from dataclasses import dataclass

import numpy as np

from shipecon._arrays import ArrayLike, FloatArray, floats
from shipecon._basis_2026 import by_size
from shipecon._checks import require_positive
from shipecon.design._assumptions import Assumptions, Values, given_or, is_today
from shipecon.design._hull import KNOT
from shipecon.design._power import daily_fuel
from shipecon.errors import IncompleteError

_CUBIC_FEET = 35.31  # in a cubic metre


@dataclass(frozen=True)
class Schedule:
    """A round voyage, and how many fit in a year."""

    sea_days: FloatArray
    port_days: FloatArray
    voyages: FloatArray
    load_rate: Values | None = None  # t/day, of a bulk cargo
    discharge_rate: Values | None = None


def sea_days(speed: FloatArray, distance: ArrayLike, assumptions: Assumptions) -> FloatArray:
    """Laden out and in ballast back, at one power. `distance` is one way."""
    legs = 1 + 1 / assumptions.ballast_speed_ratio
    return (1 + assumptions.weather_margin) * floats(distance) * legs / (24 * speed)


def bunkers(power: FloatArray, days: FloatArray, assumptions: Assumptions) -> FloatArray:
    """Tonnes of fuel taken for so many days at sea."""
    return (1 + assumptions.fuel_reserve) * days * daily_fuel(power, assumptions)


def schedule(
    cargo: ArrayLike,
    speed: ArrayLike,
    distance: ArrayLike,
    assumptions: Assumptions,
    deadweight: ArrayLike | None = None,
) -> Schedule:
    """Where no rate or waiting is given, port time is the listing's, which shortens as the ship gets faster. On the
    2026 basis the rates follow her deadweight."""
    require_positive(cargo=cargo, speed=speed, distance=distance)
    cargo, speed = floats(cargo), floats(speed) * (KNOT if assumptions.as_printed else 1)
    delay = 3 / speed**0.6
    load_rate = discharge_rate = 24 * (0.0226 * cargo + 20) / delay
    if is_today(assumptions):
        size = cargo if deadweight is None else deadweight
        load_rate, discharge_rate = (by_size(name, size) for name in ("load_rate", "discharge_rate"))
    rates = given_or(assumptions.load_rate, load_rate), given_or(assumptions.discharge_rate, discharge_rate)
    in_port = cargo / rates[0] + cargo / rates[1] + 2 * given_or(assumptions.waiting_days, delay / 2)
    at_sea = sea_days(speed, distance, assumptions)
    return Schedule(at_sea, in_port, assumptions.operating_days / (at_sea + in_port), *rates)


@dataclass(frozen=True)
class OperatingCost:
    """Dollars a year, without capital."""

    crew: Values
    hull_insurance: FloatArray
    machinery_insurance: FloatArray
    war_insurance: FloatArray
    p_and_i: FloatArray
    hull_maintenance: FloatArray
    machinery_maintenance: FloatArray
    overhead: FloatArray
    fuel: FloatArray
    generator_fuel: FloatArray
    lubricant: FloatArray
    port_dues: FloatArray
    handling: FloatArray

    @property
    def total(self) -> FloatArray:
        return floats(sum(vars(self).values()))


def operating_cost(
    cubic_number: ArrayLike,
    deadweight: ArrayLike,
    cargo: ArrayLike,
    power: ArrayLike,
    ship_price: ArrayLike,
    year: Schedule,
    assumptions: Assumptions,
) -> OperatingCost:
    """`cubic_number` is length by beam by depth in m³, `cargo` is tonnes a voyage, and `power` the service hp."""
    if assumptions.fuel_price is None:
        raise IncompleteError(f"Basis {assumptions.basis} has no fuel price. Give fuel_price in $/t.")
    deadweight, power, price = floats(deadweight), floats(power), floats(ship_price)
    hull = (_CUBIC_FEET * floats(cubic_number)) ** 0.685
    machinery = 6.6 * power + 9.5 * (1.1 * power) ** 0.6
    fuel = year.voyages * year.sea_days * daily_fuel(power, assumptions) * assumptions.fuel_price
    fuel = fuel + year.voyages * year.port_days * assumptions.auxiliary_consumption * assumptions.fuel_price
    if assumptions.deadweight_dues is None:
        dues = year.voyages * by_size("port_costs", np.maximum(deadweight, 1))
    else:
        dues = assumptions.deadweight_dues * year.voyages * deadweight
    insurance, maintenance = assumptions.insurance_factor, assumptions.maintenance_factor
    return OperatingCost(
        crew=assumptions.crew_cost * assumptions.labour_factor,
        hull_insurance=insurance * 6.2 * hull,
        machinery_insurance=insurance * (machinery + 0.1 * power),
        war_insurance=insurance * 0.00015 * price,
        p_and_i=insurance * price / 950,
        hull_maintenance=maintenance * 10.2 * hull,
        machinery_maintenance=maintenance * (machinery + 20_000),
        overhead=assumptions.overhead * deadweight,
        fuel=fuel,
        generator_fuel=fuel * assumptions.generator_fuel_ratio * assumptions.generator_price_ratio,
        lubricant=fuel * assumptions.lubricant_ratio * assumptions.lubricant_price_ratio,
        port_dues=dues,
        handling=assumptions.handling_fee * year.voyages * floats(cargo),
    )

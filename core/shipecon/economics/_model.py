"""A bulk carrier that shuttles between two ports, laden out and in ballast back.

Cargo handling is in neither the freight nor the cost, and no draft limit applies.
"""

from dataclasses import dataclass

import numpy as np

from shipecon import _basis_2026
from shipecon._arrays import ArrayLike, FloatArray, floats
from shipecon._capital import book_share, recovery
from shipecon._checks import caution, require
from shipecon.economics import _fits as fits
from shipecon.economics import _own as own
from shipecon.economics import _validity as validity
from shipecon.economics._assumptions import Assumptions

DAYS_IN_YEAR = 365


@dataclass(frozen=True, kw_only=True)
class Economics:
    """One ship's round voyage and year. Fields are arrays that broadcast against each other."""

    displacement: FloatArray  # t; from the fits alone, so NaN for a ship larger than they can describe
    speed_length_ratio: FloatArray  # kn over the root of her length in feet; NaN likewise
    service_power: FloatArray  # hp; from her own consumption, where that is given
    power: FloatArray  # hp to install for this speed
    consumption: FloatArray  # t/day, main engine, laden

    sea_days: FloatArray
    berth_days: FloatArray
    voyage_days: FloatArray
    voyages_per_year: FloatArray
    main_fuel: FloatArray  # t a voyage
    generator_fuel: FloatArray  # t a voyage
    cargo: FloatArray  # t
    port_fuel: ArrayLike = 0  # t a voyage, of the main fuel

    ship_price: FloatArray  # $
    book_value: FloatArray  # $
    capital_cost: FloatArray  # $ a year
    running_costs: dict[str, FloatArray]  # $ a year, by line
    yearly_cost: FloatArray  # capital and running costs, $
    main_fuel_cost: FloatArray  # $ a voyage
    generator_fuel_cost: FloatArray  # $ a voyage
    fuel_cost: FloatArray  # $ a voyage, at sea and in port
    port_fuel_cost: ArrayLike = 0  # $ a voyage
    port_lines: dict[str, FloatArray]  # $ a voyage, by line
    port_costs: FloatArray  # $ a voyage
    rfr: FloatArray  # required freight rate, $/t, before commission
    commission: ArrayLike = 0  # of the freight

    def profit_rate(self, freight: ArrayLike) -> FloatArray:
        """Yearly profit, after the capital charge, over book value, at a freight in $/t."""
        margin = (floats(freight) - self.rfr) * (1 - floats(self.commission))
        return margin * self.cargo * self.voyages_per_year / self.book_value


def evaluate(
    deadweight: ArrayLike, speed: ArrayLike, distance: ArrayLike, assumptions: Assumptions | None = None
) -> Economics:
    """Work out the voyage, the year and the required freight rate of a ship.

    Args:
        deadweight: t.
        speed: kn, laden and in ballast.
        distance: nautical miles, one way.
        assumptions: by default Yang's reference case, in dollars of 1981. `Assumptions2026` is for today.

    Source: Yang (1982), section 3.1.

    >>> round(float(evaluate(124_200, 12.8, 5_000).rfr), 2)
    18.02
    """
    given = assumptions or Assumptions()
    deadweight, speed, distance = floats(deadweight), floats(speed), floats(distance)
    validity.check_inputs(deadweight, speed, distance, given)

    with np.errstate(all="ignore"):  # the checks below say more than numpy could
        ship = calculate(deadweight, speed, distance, given)
    validity.check_size(deadweight, given)
    validity.check_speed(speed, ship.power, ship.speed_length_ratio, given)
    caution(
        own.figure("scrap_value", deadweight, given) > ship.ship_price,
        "scrap_value is more than her price of {price:,.0f} $. Check both.",
        price=ship.ship_price,
    )
    require(
        ship.cargo > 0,
        "At speed {speed:g} kn over distance {distance:,.0f} nm, fuel and stores take all of deadweight "
        "{deadweight:,.0f} t. Choose a larger ship, a lower speed or a shorter route.",
        speed=speed,
        distance=distance,
        deadweight=deadweight,
    )
    return ship


def calculate(deadweight: FloatArray, speed: FloatArray, distance: FloatArray, given: Assumptions) -> Economics:
    """The arithmetic of `evaluate` alone. Where cargo or power is not above zero, the result means nothing."""
    displacement = fits.displacement(deadweight)
    speed_length = fits.speed_length_ratio(displacement, speed)
    service_power, consumption = _propulsion(deadweight, displacement, speed, speed_length, given)
    power = service_power / floats(given.service_power_ratio)

    sea_days = distance * (1 + floats(given.weather_margin)) / (12 * speed)
    main_fuel = consumption * (sea_days * ((1 + own.figure("ballast_fuel_ratio", deadweight, given)) / 2))
    load_rate, discharge_rate = (own.figure(name, deadweight, given) for name in ("load_rate", "discharge_rate"))
    berth_days_per_tonne = 1 / load_rate + 1 / discharge_rate
    waiting_days = floats(given.load_waiting_days) + floats(given.discharge_waiting_days)
    fixed_days = sea_days + waiting_days
    # The paper bunkers the generators for a stay long enough to work the whole deadweight.
    bunkers = (1 + floats(given.fuel_reserve)) * main_fuel
    bunkers = bunkers + floats(given.generator_consumption) * (fixed_days + deadweight * berth_days_per_tonne)
    port_bunkers = floats(given.port_consumption) * (waiting_days + deadweight * berth_days_per_tonne)
    cargo = (deadweight - port_bunkers) - bunkers - floats(given.constants)
    if given.max_cargo is not None:
        cargo = np.minimum(cargo, floats(given.max_cargo))
    berth_days = cargo * berth_days_per_tonne
    voyage_days = fixed_days + berth_days
    voyages_per_year = floats(given.operating_days) / voyage_days
    generator_fuel = floats(given.generator_consumption) * voyage_days
    port_fuel = floats(given.port_consumption) * (waiting_days + berth_days)

    ship_price = _ship_price(deadweight, displacement, power, given)
    value = ship_price * book_share(floats(given.age), floats(given.life), floats(given.end_value_ratio))
    interest, life = floats(given.interest), floats(given.life)
    scrap_worth = own.figure("scrap_value", deadweight, given) / (1 + interest) ** life
    capital_cost = (ship_price - scrap_worth) * recovery(interest, life)
    running_costs = _running_costs(deadweight, displacement, power, value, given)
    yearly_cost = sum(running_costs.values(), capital_cost)
    main_fuel_cost = main_fuel * floats(given.fuel_price)
    generator_fuel_cost = generator_fuel * generator_fuel_price(given)
    port_fuel_cost = port_fuel * floats(given.fuel_price)
    fuel_cost = main_fuel_cost + generator_fuel_cost + port_fuel_cost
    port_lines = _port_lines(deadweight, displacement, cargo, berth_days, given)
    first_line, *other_lines = port_lines.values()
    port_costs = sum(other_lines, first_line)
    return Economics(
        displacement=displacement,
        speed_length_ratio=speed_length,
        service_power=service_power,
        power=power,
        consumption=consumption,
        sea_days=sea_days,
        berth_days=berth_days,
        voyage_days=voyage_days,
        voyages_per_year=voyages_per_year,
        main_fuel=main_fuel,
        generator_fuel=generator_fuel,
        cargo=cargo,
        port_fuel=port_fuel,
        ship_price=ship_price,
        book_value=value,
        capital_cost=capital_cost,
        running_costs=running_costs,
        yearly_cost=yearly_cost,
        main_fuel_cost=main_fuel_cost,
        generator_fuel_cost=generator_fuel_cost,
        fuel_cost=fuel_cost,
        port_fuel_cost=port_fuel_cost,
        port_lines=port_lines,
        port_costs=port_costs,
        rfr=(yearly_cost / voyages_per_year + fuel_cost + port_costs) / cargo / (1 - floats(given.commission)),
        commission=given.commission,
    )


def generator_fuel_price(given: Assumptions) -> FloatArray:
    if given.generator_fuel_price is None:
        return _basis_2026.GAS_OIL_RATIO * floats(given.fuel_price)
    return floats(given.generator_fuel_price)


def _propulsion(
    deadweight: FloatArray, displacement: FloatArray, speed: FloatArray, speed_length: FloatArray, given: Assumptions
) -> tuple[FloatArray, FloatArray]:
    """Service power and laden consumption: whichever is known gives the other."""
    tonnes_per_hp_day = floats(given.specific_consumption) * (24 / 1e6)
    if not own.is_fitted("consumption", given):
        at_speed = _basis_2026.AT_SPEED if given.at_speed is None else given.at_speed
        at_this_speed = (speed / floats(at_speed)) ** own.figure("exponent", deadweight, given)
        consumption = own.figure("consumption", deadweight, given) * at_this_speed
        return consumption / tonnes_per_hp_day, consumption
    margins = (1 + floats(given.sea_margin)) * (1 - floats(given.bulb_saving))
    effective_power = fits.effective_power(displacement, speed, speed_length)
    service_power = effective_power * (margins / floats(given.propulsive_efficiency))
    return service_power, service_power * tonnes_per_hp_day


def _ship_price(deadweight: FloatArray, displacement: FloatArray, power: FloatArray, given: Assumptions) -> FloatArray:
    # The factor applies once, as in the paper's eq. 3.2.8; its Table 5.4 applies it twice.
    if not own.is_fitted("ship_price", given):
        return floats(given.price_factor) * own.figure("ship_price", deadweight, given)
    machinery = fits.machinery_price(power, floats(given.machinery_price_curve))
    return floats(given.price_factor) * (fits.hull_price(displacement) + machinery)


def _running_costs(
    deadweight: FloatArray,
    displacement: FloatArray,
    power: FloatArray,
    book_value: FloatArray,
    given: Assumptions,
) -> dict[str, FloatArray]:
    if not own.is_fitted("opex_per_day", given):
        return {"opex": own.figure("opex_per_day", deadweight, given) * DAYS_IN_YEAR}
    return {
        "insurance": floats(given.insurance_rate) * book_value,
        "p_and_i": floats(given.p_and_i_cost),
        "office": floats(given.office_cost),
        "crew": floats(given.crew_cost),
        "repairs": fits.repair_cost(deadweight, power, floats(given.age)),
        "stores": fits.stores_cost(displacement, power),
    }


def _port_lines(
    deadweight: FloatArray,
    displacement: FloatArray,
    cargo: FloatArray,
    berth_days: FloatArray,
    given: Assumptions,
) -> dict[str, FloatArray]:
    if not own.is_fitted("port_costs", given):
        return {"own_port_costs": own.figure("port_costs", deadweight, given)}
    return {
        "pilotage": fits.pilotage(displacement),
        "port_sundries": floats(given.port_sundries),
        "deadweight_dues": floats(given.deadweight_dues) * deadweight,
        "cargo_dues": floats(given.cargo_dues) * cargo,
        "wharfage": floats(given.wharfage) / 10 * fits.gross_tonnage(displacement) * berth_days,
    }

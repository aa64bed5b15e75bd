"""A whole ship of given dimensions: what she weighs, carries and costs."""

from dataclasses import dataclass, replace

import numpy as np

from shipecon._arrays import ArrayLike, FloatArray, floats
from shipecon._checks import caution, require, require_positive
from shipecon.design._assumptions import Assumptions
from shipecon.design._capital import BuildingCost, building_cost, capital_charge
from shipecon.design._freeboard import Freeboard, freeboard
from shipecon.design._hull import STOWAGE_UNIT, Form, Hull, hold_volume, hull_form, hull_volume, stowage_factor
from shipecon.design._operating import OperatingCost, Schedule, bunkers, operating_cost, schedule, sea_days
from shipecon.design._power import Power, power
from shipecon.design._stability import Stability, stability
from shipecon.design._weights import Weights, weights

FREEBOARD_TOLERANCE = 0.002  # m, as in Park and Choi


@dataclass(frozen=True)
class Newbuilding:
    """The ship as the yard delivers her, whatever her trade."""

    hull: Hull
    form: Form
    power: Power
    weights: Weights
    freeboard: Freeboard
    building_cost: BuildingCost

    @property
    def cubic_number(self) -> FloatArray:
        return self.hull.length * self.hull.beam * self.hull.depth


def build(hull: Hull, speed: ArrayLike, assumptions: Assumptions) -> Newbuilding:
    load_line = freeboard(hull.length, hull.depth, hull.draft, hull.block_coefficient, assumptions)
    caution(
        load_line.spare < -FREEBOARD_TOLERANCE,
        "She is {short:.2f} m short of her load-line freeboard, so she may not load to this draft and her RFR is too "
        "low. Give her less draft for her depth, or another freeboard_type.",
        short=-load_line.spare,
    )
    form = hull_form(hull.length, hull.beam, hull.draft, hull.block_coefficient, speed, assumptions)
    engine = power(form, assumptions)
    masses = weights(hull, engine.service, assumptions)
    cost = building_cost(masses.steel, masses.outfit, engine.service, assumptions, masses.deadweight)
    return Newbuilding(hull, form, engine, masses, load_line, cost)


@dataclass(frozen=True)
class Ship(Newbuilding):
    """A bulk carrier or tanker in her trade."""

    stability: Stability
    hull_volume: FloatArray  # m³
    hold_volume: FloatArray  # m³
    stowage_factor: FloatArray  # ft³/long ton of the cargo that fills her and brings her to her marks
    bunkers: FloatArray  # t
    cargo: FloatArray  # t a voyage
    schedule: Schedule
    capital_charge: FloatArray  # $/year
    operating_cost: OperatingCost

    @property
    def yearly_cost(self) -> FloatArray:
        return self.capital_charge + self.operating_cost.total

    @property
    def yearly_cargo(self) -> FloatArray:
        return self.cargo * self.schedule.voyages

    @property
    def rfr(self) -> FloatArray:
        """Required freight rate, $/t."""
        return self.yearly_cost / self.yearly_cargo


def _burning(consumption: FloatArray, new: Newbuilding, assumptions: Assumptions) -> tuple[Newbuilding, Assumptions]:
    """The ship with her own consumption. Her power, and so her weights and upkeep, stay as estimated."""
    ratio = consumption / new.power.consumption
    caution(
        (ratio < 0.5) | (ratio > 2),
        "consumption {own:g} t/day is far from the {estimate:.1f} estimated for her at this speed. Check both.",
        own=consumption,
        estimate=new.power.consumption,
    )
    ship = replace(new, power=replace(new.power, consumption=consumption))
    rates = {name: getattr(assumptions, name) * ratio for name in ("specific_consumption", "auxiliary_consumption")}
    return ship, assumptions.but(**rates)


def evaluate(
    hull: Hull,
    speed: ArrayLike,
    distance: ArrayLike,
    assumptions: Assumptions,
    *,
    ship_price: ArrayLike | None = None,
    consumption: ArrayLike | None = None,
    nominal_size: ArrayLike | None = None,
) -> Ship:
    """The ship at `speed` knots, laden for `distance` nautical miles and back in ballast.

    Her own `ship_price` ($) and `consumption` (t/day of the main engine, at this speed) replace the estimates.
    Under `as_printed`, the `nominal_size` that the owner asked for is taken for her cargo and her deadweight.
    """
    require_positive(ship_price=ship_price, consumption=consumption)
    new = build(hull, speed, assumptions)
    if ship_price is not None:
        new = replace(new, building_cost=new.building_cost.scaled_to(floats(ship_price)))
    if consumption is not None:
        new, assumptions = _burning(floats(consumption), new, assumptions)
    upright = stability(hull, new.form, assumptions)
    require(upright.gm > 0, "GM is {gm:.2f} m, so she would capsize. Give her more beam.", gm=upright.gm)
    service, deadweight, holds = new.power.service, new.weights.deadweight, hold_volume(hull, assumptions)
    fuel = bunkers(service, sea_days(new.form.speed, distance, assumptions), assumptions)
    cargo = deadweight - fuel - assumptions.constants
    require(
        cargo > 0,
        "Fuel and stores take all of her {deadweight:,.0f} t of deadweight. Give a larger or slower ship, or a "
        "shorter distance.",
        deadweight=deadweight,
    )
    stowage = stowage_factor(holds, cargo)
    if assumptions.cargo_stowage is not None:
        cargo = np.minimum(cargo, STOWAGE_UNIT * holds / assumptions.cargo_stowage)
    if assumptions.as_printed and nominal_size is not None:
        cargo = deadweight = floats(nominal_size)
    year, price = schedule(cargo, speed, distance, assumptions, deadweight), new.building_cost.ship_price
    return Ship(
        **vars(new),
        stability=upright,
        hull_volume=hull_volume(hull),
        hold_volume=holds,
        stowage_factor=stowage,
        bunkers=fuel,
        cargo=cargo,
        schedule=year,
        capital_charge=capital_charge(price, assumptions),
        operating_cost=operating_cost(new.cubic_number, deadweight, cargo, service, price, year, assumptions),
    )

"""From resistance to the engine, in metric horsepower."""

from dataclasses import dataclass

import numpy as np

from shipecon._arrays import FloatArray
from shipecon._checks import require
from shipecon.design._assumptions import Assumptions, Values, given_or
from shipecon.design._hull import Form
from shipecon.design._resistance import Resistance, resistance

HORSEPOWER = 0.73549875  # kW


@dataclass(frozen=True)
class Power:
    resistance: Resistance
    effective: FloatArray  # to tow her in calm water
    efficiency: Values  # effective over delivered power
    sea_margin: Values
    service: FloatArray  # at the engine, with the sea margin
    installed: FloatArray
    consumption: FloatArray  # t/day at sea


def power(form: Form, assumptions: Assumptions) -> Power:
    """Efficiency by Emerson or by Lamb, and the sea margin by Cameron, unless they are given."""
    drag, block = resistance(form, assumptions), form.block_coefficient
    if assumptions.efficiency_method == "lamb":
        estimate = 3.6 * block * (1 - 0.9 * block) - form.speed_length / (4.8 * block)
    else:
        estimate = 0.84 - assumptions.propeller_rpm * np.sqrt(form.length) / 10_000
    efficiency = given_or(assumptions.propulsive_efficiency, estimate)
    require(
        efficiency >= 0.3,
        "efficiency_method {method} gives an efficiency of only {value:.2f} for this ship. Check propeller_rpm and "
        "the speed, or set propulsive_efficiency.",
        method=assumptions.efficiency_method,
        value=efficiency,
    )
    margin = given_or(assumptions.sea_margin, 0.075 + 0.1667 * form.speed_length)
    effective = drag.total * drag.body.speed / HORSEPOWER
    service = assumptions.power_factor * effective * (1 + margin) / (assumptions.shaft_efficiency * efficiency)
    installed = service / assumptions.service_power_ratio
    return Power(drag, effective, efficiency, margin, service, installed, daily_fuel(service, assumptions))


def daily_fuel(power: FloatArray, assumptions: Assumptions) -> FloatArray:
    return 24 * power * assumptions.specific_consumption / 1e6 + assumptions.auxiliary_consumption

"""The speed models, with the constants that functions and sheets share."""

from shipecon.speed import (
    STANDARD_SHIPS,
    FuelCurve,
    Passage,
    SpeedPlan,
    economic_speed,
    greatest_range,
    greatest_tce_plan,
    least_cost_plan,
    least_cost_speed,
    least_days,
    least_fuel,
    least_power,
)
from shipecon.speed._curve import CUBE
from shipecon.speed._limits import BALLAST_EXCESS, FAR_BELOW, warn_if_swapped, warn_outside_table
from shipecon.speed._standard_ships import LIKENESS, ship_names

"""Asano's economic speed."""

from typing import Any

from shipecon.internal import speed
from shipecon.internal.common import FloatArray
from shipecon_udfs import _vocabulary as common
from shipecon_udfs._catalogue import worksheet_function
from shipecon_udfs._function import Example
from shipecon_udfs._parameters import Number

CATEGORY = "Speed"

# Today's prices, so that one with a dropped digit draws a warning.
FUEL_PRICE = common.FUEL_PRICE.but(usual=(150, 3_000))
MAX_DAYS = Number("max_days", "days", "Time allowed at sea", 0.01, 730, default=None)
ARGUMENTS = [
    common.DAILY_COST.but(help="All that runs with the clock: hire or running cost, and generator fuel"),
    FUEL_PRICE,
    common.CONSUMPTION,
    common.AT_SPEED,
    common.DISTANCE.but(help="Length of the passage; only max_days and fuel_on_board need it", default=None),
    MAX_DAYS,
]
POWER = Number("power", "kW or hp", "Engine power at at_speed", 1, 200_000, usual=(100, 120_000), default=None)
SETTINGS = [
    common.EXPONENT.but(default=3),
    common.SPEED.but(name="min_speed", help="Least speed", low=0, usual=None, default=None),
    common.SPEED.but(name="max_speed", help="Greatest speed", default=None),
    Number("fuel_on_board", "t", "Fuel that the main engine may burn", 0.01, 50_000, default=None),
    POWER,
    POWER.but(name="max_power", help="The most that the engine gives, in the unit of power"),
    common.DAILY_COST.but(name="value_loss_per_day", help="What the cargo loses by a day at sea", default=0),
]


@worksheet_function(
    "ECON_SPEED",
    category=CATEGORY,
    summary="Economic speed: the knots at which a passage costs least, within limits of time, power and fuel.",
    arguments=ARGUMENTS,
    settings=SETTINGS,
    details="This is the speed of least cost, not that of greatest daily earnings. With a cube law it is where "
    "fuel costs half of `daily_cost`, whatever the distance. Limits that clash give #NUM!, and the message names "
    "both. Source: Asano (1981).",
    examples=[
        Example((15_000, 600, 30, 14), 10.4566, 0.00005, "By hand: 14 x (15,000 / 36,000)^(1/3)"),
        Example((15_000, 600, 30, 14, 3_000, 10), 12.5, 1e-9, "By hand: 3,000 nm in 240 hours"),
        Example(
            (15_000, 600, 30, 14, None, None, [["power", 8_000], ["max_power", 1_000]]),
            7,
            1e-9,
            "By hand: an eighth of the power gives half the speed",
        ),
    ],
)
def econ_speed(settings: dict[str, Any], **arguments: Any) -> FloatArray:
    return speed.economic_speed(**arguments, **settings).speed


@worksheet_function(
    "ECON_SPEED_LIMIT",
    category=CATEGORY,
    summary="Which limit holds the speed that ECON_SPEED gives for the same arguments: its name, or none.",
    arguments=ARGUMENTS,
    settings=SETTINGS,
    examples=[Example((15_000, 600, 30, 14, 3_000, 10), "max_days", 0, "By hand: 12.5 kn is above the free 10.46")],
)
def econ_speed_limit(settings: dict[str, Any], **arguments: Any) -> Any:
    return speed.economic_speed(**arguments, **settings).binding

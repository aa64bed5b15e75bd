"""The worked example: a Kamsarmax's round voyage to Brazil. Its figures are invented, and are a released promise."""

import datetime as dt
from typing import Any

from shipecon.internal import voyage

# The blank workbook has these too.
CONVENTIONS: dict[str, Any] = {
    "hire_commission": 0.0375,
    "address_commission": 0.0375,
    "brokerage": 0.0125,
    "tc_commission": 0.05,
    "trip_commission": 0.05,
    "trip_delivery": voyage.DELIVERIES[0],
    "weather_margin": 0.05,
    "ship_type": "bulk carrier",
    "water_density": voyage.SEA_WATER,
    "load_line": "summer",
    "fuel_type": "VLSFO",
    "eca_fuel_type": "MGO",
    "scrubber": False,
    "shex_factor": voyage.TERMS_FACTORS["SHEX"],
    "turn_in_terms": True,
    "ets_paid_by": "owner",
    "fueleu_paid_by": "owner",
    "ukets_paid_by": "owner",
    "cleanest_first": False,
    "leg_1_activity": "load",
    "leg_2_activity": "discharge",
}
# Lists and scripts written for the example leave a cell blank to mean nil, so it does not look blanks up.
SWITCHES = {"look_up": False, "warn_of_example": True}
# Changing one of these makes it another voyage.
SUBJECT: dict[str, Any] = {
    "standard_ship": "Kamsarmax 82",
    "deadweight": None,
    "cargo_name": "Soya beans",
    "start_port": "Rotterdam",
    "leg_1_port": "Santos",
    "leg_2_port": "Hamburg",
}
_LEG_COLUMNS = ("distance", "eca_distance", "rate", "terms", "turn_hours", "extra_days", "cost", "in_eu", "in_eca")
_LEGS = [
    (5_430, 420, 8_000, "SSHEX", 12, 2, 65_000, False, False),
    (5_680, 670, 15_000, "SHINC", 12, 0.5, 95_000, True, True),
]
FIGURES: dict[str, Any] = {
    "hire": 15_000,
    "ballast_speed": 13,
    "laden_speed": 12.5,
    "fuel_price": 520,
    "eca_fuel_price": 740,
    "allowance_price": 75,
    "euro_rate": 1.15,
    "freight": 27.5,
    "max_draft": 13.3,
    "laydays": dt.date(2027, 1, 20),
    "cancelling": dt.date(2027, 1, 29),
    "start_date": dt.date(2027, 1, 4),
    "start_in_eu": True,
    "max_cargo": 72_600,
    "stowage_factor": 1.35,
    "constants": 400,
    "bunkers_on_board": 1_200,
    "fresh_water": 200,
    "port_idle_fuel": 3,
    "port_working_fuel": 3.5,
    "sea_gas_oil": 0.1,
    "port_gas_oil": 0.1,
    "ship_price": 32_000_000,
    "hold_cleaning": 5_000,
    "cve": 1_500,
} | {
    f"leg_{leg}_{column}": value
    for leg, row in enumerate(_LEGS, 1)
    for column, value in zip(_LEG_COLUMNS, row, strict=True)
}
INPUTS = CONVENTIONS | SWITCHES | SUBJECT | FIGURES | {"ship_name": "Example"}

"""The speed parameters that templates share with the functions."""

from shipecon_udfs._functions.speed.curves import CONDITIONS, SETTING, STANDARD_SHIP
from shipecon_udfs._functions.speed.least_cost import FUEL_PRICE, MAX_DAYS
from shipecon_udfs._functions.speed.plans import LEGS, PORT_DAYS, WEATHER_MARGIN, speed_plan

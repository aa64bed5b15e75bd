"""UK emissions trading for ships. Source: SI 2026/392, which adds Schedule 2A to the Order of 2020."""

import datetime as dt

from shipecon._arrays import ArrayLike, FloatArray, floats
from shipecon._checks import require_not_negative
from shipecon._dates import date_serial
from shipecon.emissions._eu import ETS_POTENTIALS
from shipecon.emissions._fuels import eu_fuel

UK_ETS_FROM = date_serial(dt.date(2026, 7, 1))


def uk_allowances(fuel: ArrayLike, fuel_type: str, scope: ArrayLike = 1) -> FloatArray:
    """Allowances for tonnes burnt once the scheme had begun. It has no phase-in, and the EU's factors.

    >>> round(float(uk_allowances(30, "MGO")), 3)
    97.653
    """
    require_not_negative(fuel=fuel, scope=scope)
    return floats(fuel) * floats(scope) * eu_fuel(fuel_type).co2_equivalent(*ETS_POTENTIALS)

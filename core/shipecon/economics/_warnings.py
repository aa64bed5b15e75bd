"""Warnings of figures that are sound alone but not together: two decades mixed, or one in another's place."""

import numpy as np

from shipecon._arrays import ArrayLike, FloatArray, floats
from shipecon._checks import caution
from shipecon.economics import _fits as fits
from shipecon.economics._assumptions import Assumptions, Assumptions2026
from shipecon.economics._own import given_figures

_DEAREST_1981_FUEL = 400  # $/t, the last of Yang's Table 5.5
_CHEAPEST_FUEL = {1981: 100, 2026: 200}  # $/t; below this it is more likely a freight
_MACHINERY_PRICE, _MACHINERY_SPREAD = 6.7e6, 1e6  # $, by the fit, from 2,000 to 45,000 hp
_DEAR_FREIGHT = 150  # $/t

# Two of the first together are no coincidence. The others are as likely to be the user's own.
_TELLING = ["fuel_price", "generator_fuel_price", "load_rate", "discharge_rate", "interest", "life"]
_TELLING += ["ballast_fuel_ratio"]
_OTHERS = ["exponent", "generator_consumption", "load_waiting_days", "discharge_waiting_days", "operating_days"]
_OTHERS += ["constants", "commission", "weather_margin", "port_consumption", "scrap_value"]


def _as_in_1981(name: str, given: Assumptions) -> bool:
    value, then = getattr(given, name), getattr(Assumptions, name)
    return value is then or (value is not None and then is not None and bool((floats(value) == then).all()))


def warn_of_mixed_decades(deadweight: FloatArray, given: Assumptions) -> None:
    if isinstance(given, Assumptions2026):
        telling = [name for name in _TELLING if _as_in_1981(name, given)]
        if len(telling) > 1:
            left = ", ".join([*telling, *(name for name in _OTHERS if _as_in_1981(name, given))])
            caution(True, f"The basis is 2026, but these are still as in 1981: {left}. Clear or change them.")
        return
    repriced = bool(set(given_figures(given)) - {"ship_price"}) or not _as_in_1981("crew_cost", given)
    of_today = repriced | (floats(given.fuel_price) > _DEAREST_1981_FUEL)
    if given.ship_price is not None:  # the price that the fits give her is no sign of today
        then = fits.hull_price(fits.displacement(deadweight)) + _MACHINERY_PRICE
        of_today = of_today | ~(np.abs(floats(given.ship_price) - then) < _MACHINERY_SPREAD)
    if not of_today.any():
        return
    # Each figure, with the settings of which any one brings it up to date.
    updates = {
        "ship_price": ("ship_price", "price_factor"),
        "opex_per_day": ("opex_per_day", "crew_cost"),
        "port_costs": ("port_costs", "wharfage", "cargo_dues", "deadweight_dues", "port_sundries"),
        "consumption": ("consumption", "specific_consumption"),
    } | {name: (name,) for name in ("load_rate", "discharge_rate", "interest", "generator_fuel_price")}
    if not floats(given.generator_consumption).any():
        del updates["generator_fuel_price"]
    dated = [name for name, settings in updates.items() if all(_as_in_1981(parameter, given) for parameter in settings)]
    old_fuel = floats(given.fuel_price) == Assumptions.fuel_price
    for where, names in ((old_fuel, ["fuel_price", *dated]), (~old_fuel, dated)):
        caution(
            of_today & where & bool(names),
            f"This mixes decades. Still as in 1981: {', '.join(names)}. For a ship of today set basis to 2026, or give "
            "your own figure for each.",
        )


def warn_of_fuel_price(given: Assumptions) -> None:
    caution(
        floats(given.fuel_price) < _CHEAPEST_FUEL[given.basis],
        f"fuel_price {{price:g}} $/t is very low for {given.basis}. If it is the freight, check the order of the "
        "arguments.",
        price=given.fuel_price,
    )


def warn_of_freight(freight: ArrayLike | None, rfr: FloatArray) -> None:
    if freight is not None:
        caution(
            floats(freight) > np.maximum(_DEAR_FREIGHT, 3 * rfr),
            "freight {freight:g} $/t is far above the {rfr:,.2f} that she needs, and looks like a fuel price. Give the "
            "freight first, and then the fuel price.",
            freight=freight,
            rfr=rfr,
        )

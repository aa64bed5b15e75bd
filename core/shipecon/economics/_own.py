"""A ship's main figures: her own where they are given, and otherwise those of the basis."""

from shipecon import _basis_2026
from shipecon._arrays import FloatArray, floats
from shipecon._checks import caution
from shipecon.economics._assumptions import Assumptions, Assumptions2026

SIZE_EXPONENTS = {
    "ship_price": "price_size_exponent",
    "opex_per_day": "opex_size_exponent",
    "consumption": "consumption_size_exponent",
    "port_costs": "port_size_exponent",
}
SCALING_REACH = 2  # her figures are trusted from half to twice her deadweight

_REPLACES = {
    "ship_price": ("machinery_price_curve",),
    "opex_per_day": ("insurance_rate", "p_and_i_cost", "office_cost", "crew_cost"),
    "consumption": ("sea_margin", "bulb_saving", "propulsive_efficiency"),
    "port_costs": ("wharfage", "cargo_dues", "deadweight_dues", "port_sundries"),
}


def given_figures(given: Assumptions) -> list[str]:
    return [name for name in SIZE_EXPONENTS if getattr(given, name) is not None]


def fitted_figures(given: Assumptions) -> list[str]:
    """Those that come from the fits of 1981."""
    return [name for name in SIZE_EXPONENTS if is_fitted(name, given)]


def is_fitted(name: str, given: Assumptions) -> bool:
    return getattr(given, name) is None and not isinstance(given, Assumptions2026)


def looked_up(given: Assumptions) -> list[str]:
    """Those that come from the ships of 2026, by size."""
    return [name for name in _basis_2026.BY_SIZE if getattr(given, name) is None and isinstance(given, Assumptions2026)]


def rests_on_2026_ships(given: Assumptions) -> bool:
    return any(name in SIZE_EXPONENTS for name in looked_up(given))


def figure(name: str, deadweight: FloatArray, given: Assumptions) -> FloatArray:
    """One of her figures that no fit gives, for a ship of this deadweight."""
    value = getattr(given, name)
    if value is None and isinstance(given, Assumptions2026):
        return _basis_2026.by_size(name, deadweight) * floats(given.factors.get(name, 1))
    if given.own_deadweight is None or name not in (*SIZE_EXPONENTS, "scrap_value"):
        return floats(value)
    power = getattr(given, SIZE_EXPONENTS[name]) if name in SIZE_EXPONENTS else None
    if power is None:
        return floats(value) * (_basis_2026.by_size(name, deadweight) / _basis_2026.by_size(name, given.own_deadweight))
    return floats(value) * (deadweight / floats(given.own_deadweight)) ** floats(power)


def idle_inputs(given: Assumptions) -> dict[str, str]:
    """The assumptions that can have no effect, each with the reason."""
    own = given_figures(given)
    idle: dict[str, str] = {}
    for mine, replaced in _REPLACES.items():
        if not is_fitted(mine, given):
            reason = f"{mine} replaces it" if mine in own else f"basis {given.basis} has {mine} in its place"
            idle |= dict.fromkeys(replaced, reason)
    for mine, exponent in SIZE_EXPONENTS.items():
        if mine not in own or given.own_deadweight is None:
            idle[exponent] = f"it needs {mine} and own_deadweight"
    if is_fitted("consumption", given):
        idle["exponent"] = "it needs consumption and at_speed"
    if not own and (given.scrap_value is None or not floats(given.scrap_value).any()):
        idle["own_deadweight"] = "the ship has no figures of her own to scale"
    return idle


def warn_of_idle_inputs(given: Assumptions) -> None:
    for name, reason in idle_inputs(given).items():
        # A size exponent has a default in 1981 alone, and a table of defaults may carry it to another basis.
        value, default = getattr(given, name), getattr(Assumptions, name)
        if value is not default and value is not None:
            caution(default is None or floats(value) != default, f"{name} has no effect, because {reason}.")

"""From a design function's settings to the assumptions of their basis, with a warning where decades are mixed."""

from typing import Any

from shipecon.internal.basis import SIZES, YEAR
from shipecon.internal.common import ArrayLike, caution, floats
from shipecon.internal.design import BASES, Assumptions
from shipecon_udfs._functions.economics.basis import basis_setting, sorted_by_basis

PAPERS_YEAR = Assumptions.basis
BASIS = basis_setting(PAPERS_YEAR)

_DEAREST_1980_FUEL = 300  # $/t, the last of Park and Choi's Fig. 8
# What dates, each with the settings of which any one brings it up to date.
_RUNNING = {
    "fuel price": ("fuel_price",),
    "engine": ("specific_consumption", "consumption"),
    "crew wages": ("crew_cost", "labour_factor"),
    "port dues": ("deadweight_dues",),
    "cargo rates": ("load_rate", "discharge_rate"),
}
_WHOLE_SHIP = _RUNNING | {
    "building prices": ("price_factor", "ship_price", "steel_price"),
    "interest": ("interest",),
}


def assumed(settings: dict[str, Any], **arguments: Any) -> Assumptions:
    year, given = sorted_by_basis(settings, PAPERS_YEAR, **arguments)
    caution(
        given.get("as_printed", False),
        "as_printed is on, so this copies errors of the program OPTBULK. Do not rely on it.",
    )
    return BASES[year](**given)


def warn_of_dated_costs(now: Assumptions, then: Assumptions, *, whole_ship: bool = True, **own: Any) -> None:
    """`then` has the paper's figures for the same function, and `own` the ship's own figures, which may be None."""

    def changed(name: str) -> bool:
        if not hasattr(then, name):
            return own.get(name) is not None
        value, old = getattr(now, name), getattr(then, name)
        return value is not old and (value is None or old is None or bool((floats(value) != old).any()))

    if now.basis == YEAR:
        telling = ("fuel_price", "interest", "steel_price", "crew_cost", "specific_consumption", "propeller_rpm")
        others = ("yard_wage", "outfit_price", "electrical_price", "deadweight_dues", "discount_rate", "overhead")
        left = [name for name in (*telling, *others) if not changed(name)]
        caution(
            len(left) > 1,
            f"The basis is {YEAR}, but these are still as in {PAPERS_YEAR}: {', '.join(left)}. Clear or change them.",
        )
        caution(
            whole_ship and now.ship_type != "bulk" and not (changed("price_factor") or changed("ship_price")),
            f"Basis {YEAR} is calibrated on bulk carriers, and another type may cost far more to build and run. Set "
            "price_factor to match a yard's quote, and check crew_cost.",
        )
        return
    figures = dict(_WHOLE_SHIP if whole_ship else _RUNNING)
    if now.ship_type == "container":  # her boxes have their own rate, and her yield is the result
        del figures["cargo rates"], figures["interest"]
    dated = [words for words, names in figures.items() if not any(map(changed, names))]
    caution(
        ((floats(now.fuel_price) > _DEAREST_1980_FUEL) | changed("ship_price")) & bool(dated),
        f"This mixes decades. Still as in {PAPERS_YEAR}: {', '.join(dated)}. For a ship of today set basis to {YEAR}, "
        "or give your own figure for each.",
    )


def warn_of_size(assumptions: Assumptions, deadweight: ArrayLike) -> None:
    if assumptions.basis == YEAR and assumptions.ship_type == "bulk":
        caution(
            (floats(deadweight) < SIZES[0] - 100) | (floats(deadweight) > SIZES[1] + 100),  # a search rounds her hull
            f"Her {{size:,.0f}} t of deadweight is outside the {SIZES[0]:,} to {SIZES[1]:,} t of basis {YEAR}, so her "
            "price and ports are rough.",
            size=deadweight,
        )

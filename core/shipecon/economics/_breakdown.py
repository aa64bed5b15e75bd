"""One ship's voyage and year, line by line."""

from shipecon._arrays import ArrayLike, floats
from shipecon.economics import _own as own
from shipecon.economics._assumptions import Assumptions
from shipecon.economics._model import DAYS_IN_YEAR, evaluate
from shipecon.economics._warnings import warn_of_freight
from shipecon.errors import IncompleteError
from shipecon.voyage import profit_rate_index

# The lines in order, with their units. New ones go at the end.
UNITS = {
    "deadweight": "t",
    "speed": "kn",
    "power": "hp",
    "service_power": "hp",
    "consumption": "t/day",
    "sea_days": "days",
    "berth_days": "days",
    "waiting_days": "days",
    "voyage_days": "days",
    "voyages_per_year": "a year",
    "main_fuel": "t/voyage",
    "generator_fuel": "t/voyage",
    "cargo": "t/voyage",
    "yearly_cargo": "t/year",
    "ship_price": "$",
    "book_value": "$",
    **dict.fromkeys(("capital_cost", "insurance", "p_and_i", "office", "crew", "repairs", "stores"), "$/year"),
    **dict.fromkeys(("own_opex", "yearly_cost"), "$/year"),
    **dict.fromkeys(("main_fuel_cost", "generator_fuel_cost", "wharfage", "cargo_dues", "deadweight_dues"), "$/voyage"),
    **dict.fromkeys(("pilotage", "port_sundries", "own_port_costs", "voyage_costs", "voyage_ship_cost"), "$/voyage"),
    "rfr": "$/t",
    "revenue": "$/voyage",
    "voyage_profit": "$/voyage",
    "tce": "$/day",
    "yearly_profit": "$/year",
    "profit_rate": "fraction",
    "profit_index": "$/day per $100,000",
    "port_days": "days",
    "port_fuel": "t/voyage",
    "port_fuel_cost": "$/voyage",
    "commission_cost": "$/voyage",
    "port_costs": "$/voyage",
    "opex_per_day": "$/day",
    "scrap_value": "$",
    "load_rate": "t/day",
    "discharge_rate": "t/day",
    "exponent": "of speed",
    "ballast_fuel_ratio": "fraction",
}
_BY_SIZE = ("scrap_value", "load_rate", "discharge_rate", "exponent", "ballast_fuel_ratio")
_NEED_FREIGHT = ("revenue", "commission_cost", "voyage_profit", "tce", "yearly_profit", "profit_rate", "profit_index")


def breakdown(
    deadweight: float, speed: float, distance: float, freight: float | None, assumptions: Assumptions | None
) -> dict[str, float | None]:
    """The lines of `UNITS`. A cost that is not charged is zero, and a line that lacks its freight is None."""
    given = assumptions or Assumptions()
    ship = evaluate(deadweight, speed, distance, given)
    if floats(ship.rfr).ndim or (freight is not None and floats(freight).ndim):
        raise IncompleteError("A breakdown is of one ship. Give one value for each input, or use evaluate.")
    warn_of_freight(freight, ship.rfr)
    voyage_costs = ship.fuel_cost + ship.port_costs
    voyage_ship_cost = ship.yearly_cost / ship.voyages_per_year
    lines: dict[str, ArrayLike] = {
        **vars(ship),
        **ship.running_costs,
        **ship.port_lines,
        "deadweight": deadweight,
        "speed": speed,
        "waiting_days": ship.voyage_days - ship.sea_days - ship.berth_days,
        "port_days": ship.voyage_days - ship.sea_days,
        "yearly_cargo": ship.cargo * ship.voyages_per_year,
        "own_opex": ship.running_costs.get("opex", 0),
        "voyage_costs": voyage_costs,
        "voyage_ship_cost": voyage_ship_cost,
        "opex_per_day": (ship.yearly_cost - ship.capital_cost) / DAYS_IN_YEAR,
        **{name: own.figure(name, floats(deadweight), given) for name in _BY_SIZE},
    }
    if own.is_fitted("consumption", given):
        lines["exponent"] = 0  # the fit has none
    if freight is not None:
        revenue = freight * ship.cargo
        commission = revenue * floats(given.commission)
        profit = revenue - commission - voyage_costs - voyage_ship_cost
        lines |= {
            "revenue": revenue,
            "commission_cost": commission,
            "voyage_profit": profit,
            "tce": (revenue - commission - voyage_costs) / ship.voyage_days,
            "yearly_profit": profit * ship.voyages_per_year,
            "profit_rate": ship.profit_rate(freight),
            "profit_index": profit_rate_index(profit, ship.voyage_days, ship.book_value),
        }
    return {
        name: None if freight is None and name in _NEED_FREIGHT else float(floats(lines.get(name, 0))) for name in UNITS
    }

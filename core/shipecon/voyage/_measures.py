"""Three yardsticks for a voyage. Source: Yang (1982), section 6.1."""

from shipecon._arrays import ArrayLike, FloatArray, floats
from shipecon._checks import require_positive
from shipecon.voyage._warnings import warn_if_in_thousands

DAYS_IN_HIRE_MONTH = 30
INDEX_CAPITAL = 100_000


def profit_rate_index(profit: ArrayLike, voyage_days: ArrayLike, ship_price: ArrayLike) -> FloatArray:
    """Dollars of profit a day for each $100,000 of ship, so that ships of any price compare.

    Args:
        profit: freight less voyage expenses and the voyage's share of ship cost, $.
        voyage_days: at sea and in port.
        ship_price: $.

    >>> round(float(profit_rate_index(35_364.67, 28.5, 5_085_168)), 2)
    24.4
    """
    require_positive(voyage_days=voyage_days, ship_price=ship_price)
    return floats(profit) / (floats(voyage_days) * floats(ship_price)) * INDEX_CAPITAL


def hire_base(yearly_ship_cost: ArrayLike, deadweight: ArrayLike, operating_days: ArrayLike) -> FloatArray:
    """What the ship costs, in $ per deadweight tonne per 30 days in service.

    Args:
        yearly_ship_cost: capital and running costs, $ a year.
        deadweight: t.
        operating_days: days in service a year.
    """
    require_positive(deadweight=deadweight, operating_days=operating_days)
    return floats(yearly_ship_cost) / (floats(deadweight) * floats(operating_days)) * DAYS_IN_HIRE_MONTH


def charter_base(
    revenue: ArrayLike, voyage_costs: ArrayLike, deadweight: ArrayLike, voyage_days: ArrayLike
) -> FloatArray:
    """What the voyage earns before ship cost, in $ per deadweight tonne per 30 days.

    Args:
        revenue: the whole freight, $.
        voyage_costs: fuel, ports, cargo handling and commissions, $.
        deadweight: t.
        voyage_days: at sea and in port.
    """
    require_positive(deadweight=deadweight, voyage_days=voyage_days)
    warn_if_in_thousands(voyage_days, revenue=revenue, voyage_costs=voyage_costs)
    earnings = floats(revenue) - floats(voyage_costs)
    return earnings / (floats(deadweight) * floats(voyage_days)) * DAYS_IN_HIRE_MONTH

"""Time charter equivalent, and the freight that earns a given one."""

from shipecon._arrays import ArrayLike, FloatArray, floats
from shipecon._checks import require, require_positive
from shipecon.voyage._warnings import warn_if_in_thousands


def tce(
    cargo: ArrayLike, freight: ArrayLike, commission: ArrayLike, voyage_costs: ArrayLike, voyage_days: ArrayLike
) -> FloatArray:
    """Net time charter equivalent in $/day. Hire and running costs are no part of `voyage_costs`.

    >>> int(tce(63_050, 16, 0.05, 303_625, 63.5))
    10310
    """
    require_positive(voyage_days=voyage_days)
    warn_if_in_thousands(voyage_days, voyage_costs=voyage_costs)
    return (floats(cargo) * floats(freight) * _kept(commission) - floats(voyage_costs)) / floats(voyage_days)


def gross_tce(net_tce: ArrayLike, commission: ArrayLike) -> FloatArray:
    """The hire that leaves `net_tce` after commission on hire."""
    return floats(net_tce) / _kept(commission)


def breakeven_freight(
    cargo: ArrayLike, commission: ArrayLike, voyage_costs: ArrayLike, voyage_days: ArrayLike, target_tce: ArrayLike
) -> FloatArray:
    """The $/t at which one voyage earns `target_tce`, net."""
    require_positive(cargo=cargo, voyage_days=voyage_days)
    warn_if_in_thousands(voyage_days, voyage_costs=voyage_costs)
    return (floats(voyage_costs) + floats(target_tce) * floats(voyage_days)) / (floats(cargo) * _kept(commission))


def _kept(commission: ArrayLike) -> FloatArray:
    require(floats(commission) < 1, "commission is {share:.0%}, which leaves nothing.", share=commission)
    return 1 - floats(commission)

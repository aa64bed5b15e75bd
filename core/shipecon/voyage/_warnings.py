"""Warnings for figures that are each allowed, but together look like a mistake. The workbook has the same limits."""

import numpy as np

from shipecon._arrays import ArrayLike, Figure, floats
from shipecon._checks import caution

# She is short of full when under both: a light cargo fills the holds at little weight.
FULL_BY_WEIGHT, FULL_BY_VOLUME = 0.7, 0.9
BRISK_RATE = 20_000  # t/day; up to this, fixed days in port draw no warning
LUMP_SUM_SHARE = 0.2  # of the gross freight; a smaller one beside a rate pays for an extra port or the like
TONNAGE_RATIOS = (0.25, 5)  # gross tonnage over deadweight: about 0.55 for bulkers and tankers
LOW_HIRE, LOW_HIRE_A_TONNE = 3_000, 0.05  # $/day, and $/day for a tonne of deadweight; low is under both
LONG_WAIT, LOW_DEMURRAGE = 3, 0.6  # days, and the share of their hire under which a sum looks like a daily rate
_LEAST_A_DAY = 500  # $; a coaster's voyage costs are several times this


def warn_if_in_thousands(voyage_days: ArrayLike, **sums: ArrayLike) -> None:
    for name, dollars in sums.items():
        daily = floats(dollars) / floats(voyage_days)
        caution(
            (daily > 0) & (daily < _LEAST_A_DAY),
            f"{name} {{dollars:,.10g}} is only ${{daily:,.0f}} for each day of the voyage. Give dollars, not "
            "thousands.",
            dollars=dollars,
            daily=daily,
        )


def warn_if_rate_is_missing(number: int, parcel: Figure, days: Figure, deadweight: Figure, *, has_terms: bool) -> None:
    """For a cargo port with no rate. Terms there suggest that the rate was forgotten, so it warns sooner."""
    caution(
        parcel / days > np.maximum(BRISK_RATE, 0 if has_terms else deadweight),
        "Leg {number} has no rate, so its extra days work the cargo at {rate:,.0f} t/day. Give a rate; for fixed "
        "days, give them all and leave the terms blank.",
        number=number,
        rate=parcel / days,
    )


def warn_if_freight_is_twice(lump_sum: Figure, at_the_rate: Figure) -> None:
    caution(
        (at_the_rate > 0) & (lump_sum > LUMP_SUM_SHARE * (lump_sum + at_the_rate)),
        "lump_sum is added to the freight rate, so both are earned. For a lump sum alone, set freight to 0.",
    )


def warn_if_out_of_scale(deadweight: float, gross_tonnage: float | None, hire: float) -> None:
    if gross_tonnage:
        caution(
            not TONNAGE_RATIOS[0] <= gross_tonnage / deadweight <= TONNAGE_RATIOS[1],
            "gross_tonnage {tonnage:,.0f} does not fit a deadweight of {deadweight:,.0f} t, and it decides whether "
            "EU charges are due. Check it.",
            tonnage=gross_tonnage,
            deadweight=deadweight,
        )
    caution(
        0 < hire < min(LOW_HIRE, LOW_HIRE_A_TONNE * deadweight),
        "hire {hire:,.10g} is very low for a ship of her size. Check it for a dropped digit.",
        hire=hire,
    )


def warn_if_demurrage_is_a_rate(demurrage: float, rate: float, days: Figure, hire: float) -> None:
    caution(
        (rate == 0) & (days >= LONG_WAIT) & (0 < demurrage < LOW_DEMURRAGE * hire * days),
        "demurrage is a sum, added once, though she waits {days:.1f} days. For dollars a day, give demurrage_rate.",
        days=days,
    )

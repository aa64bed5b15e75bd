"""Mistakes in the amounts typed into a lifetime measure. Any one unit is sound, so each is judged by the others."""

from functools import reduce

import numpy as np

from shipecon.internal.common import ArrayLike, FloatArray, caution, floats, require

_SUSPECT = 100  # times smaller than the largest amount
# Each amount's usual share of the investment, and how many times smaller than the largest only a mistake can make it.
# Earnings and a target may truly be near zero.
_AMOUNTS = {
    "investment": (1, 1_000),
    "flows": (0.1, 10_000),
    "costs": (0.1, 1_000),
    "residual_value": (0.3, 1_000),
    "target_npv": (0.1, 10_000),
}
_ONE_UNIT = "Give every amount in one unit, such as dollars or millions."


def check_amounts(series: str, years: FloatArray, investment: ArrayLike, **others: ArrayLike) -> None:
    """`series` is "flows" or "costs", and `years` holds them."""
    sizes = np.sort(np.abs(years[years != 0]))
    typical = sizes[sizes.size // 2] if sizes.size else 0
    _check_units({"investment": investment, series: typical, **others}, series)
    caution(
        (sizes < typical / _AMOUNTS["flows"][1]).any() or (sizes > typical * _AMOUNTS["flows"][1]).any(),
        f"The years of {series} run from {{least:,.10g}} to {{most:,.10g}} in size. {_ONE_UNIT}",
        least=sizes.min(initial=np.inf),
        most=sizes.max(initial=0),
    )
    paid = years[0] if series == "costs" else -years[0]
    caution(
        (paid > 0) & np.isclose(paid, floats(investment), rtol=0.01, atol=0),
        f"The first of the {series} matches the investment, which is then counted twice. Start {series} with year 1.",
    )
    caution(
        years.size == 1,
        f"{series} has one value, so her life is taken as one year. Give a value for each year of her life.",
    )


def _check_units(amounts: dict[str, ArrayLike], series: str) -> None:
    sizes = {name: np.abs(floats(amount)) for name, amount in amounts.items()}
    words = {name: f"a typical year of {name}" if name == series else name for name in sizes}
    largest = reduce(np.maximum, sizes.values())
    which = np.select([size == largest for size in sizes.values()], list(words.values()), "")
    ship = reduce(np.maximum, (size / _AMOUNTS[name][0] for name, size in sizes.items()))
    for name, size in sizes.items():
        share, most_times = _AMOUNTS[name]
        amount = floats(amounts[name])
        meant = amount * np.where(size * 1e3**1.5 < ship * share, 1e6, 1e3)  # whichever comes nearer its usual share
        values = {"amount": amount, "which": which, "largest": largest, "meant": meant}
        sentence = f"{words[name]} is {{amount:,.10g}}, but {{which}} is {{largest:,.10g}}."
        possible = (size == 0) | (size * most_times >= largest)
        require(possible, f"{sentence} Did you mean {{meant:,.13g}}? {_ONE_UNIT}", **values)
        caution(possible & (size > 0) & (size * _SUSPECT < largest), f"{sentence} {_ONE_UNIT}", **values)

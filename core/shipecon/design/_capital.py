"""What the ship costs to build, and what the yard's credit makes that worth. Source: Park and Choi's listing."""

from dataclasses import dataclass

import numpy as np

from shipecon._arrays import ArrayLike, FloatArray, floats
from shipecon._basis_2026 import through
from shipecon._checks import require, require_not_negative, require_positive
from shipecon.design._assumptions import Assumptions, is_today
from shipecon.finance import capital_recovery_factor

_INSTALMENTS = 4  # of the down payment, half a year apart, the last on delivery

# The market does not price by weight alone. On the 2026 basis, this is the price of a Handysize, a Kamsarmax and a
# Capesize over their cost by the formulas, with the deadweight and the steel of each as we size her.
_MARKET = (1.15, 0.91, 1.14)
_MARKET_DEADWEIGHTS, _MARKET_STEEL = (38_200, 82_500, 182_000), (5_600, 10_800, 21_300)


@dataclass(frozen=True)
class BuildingCost:
    """In dollars of the basis, times `price_factor`."""

    steel: FloatArray
    outfit: FloatArray
    machinery: FloatArray
    electrical: FloatArray
    profit: FloatArray
    yard_price: FloatArray
    owner_supply: FloatArray
    ship_price: FloatArray

    def scaled_to(self, ship_price: FloatArray) -> "BuildingCost":
        """A quoted price, shared among the lines as the estimate is."""
        return BuildingCost(*(line / self.ship_price * ship_price for line in vars(self).values()))


def building_cost(
    steel_weight: ArrayLike,
    outfit_weight: ArrayLike,
    power: ArrayLike,
    assumptions: Assumptions,
    deadweight: ArrayLike | None = None,
) -> BuildingCost:
    """Weights are in tonnes, and `power` is the service power in hp. Without a deadweight, her steel tells her size."""
    require_positive(steel_weight=steel_weight, outfit_weight=outfit_weight, power=power)
    steel, outfit, power = floats(steel_weight), floats(outfit_weight), floats(power)
    level = assumptions.price_factor
    if is_today(assumptions):
        sizes, size = (_MARKET_STEEL, steel) if deadweight is None else (_MARKET_DEADWEIGHTS, np.maximum(deadweight, 1))
        level = level * through(sizes, _MARKET, size)
    hourly = assumptions.yard_wage * assumptions.labour_factor * (1 + assumptions.yard_overhead)
    hours = 1.3 * assumptions.steel_hours * (steel / 1_000) ** 0.85  # with 30% for sundry work
    steel, outfit, machinery, electrical = (
        floats(level * cost)
        for cost in (
            hourly * hours + assumptions.steel_price * (steel + assumptions.accommodation_weight),
            hourly * 270 * outfit**0.9 + assumptions.outfit_price * outfit,
            assumptions.machinery_price_factor * (620_000 * (power / 1_000) ** 0.75 + 28.1 * power),
            assumptions.electrical_price,
        )
    )
    cost = steel + outfit + machinery + electrical
    yard_price = cost * (1 + assumptions.yard_profit)
    supply = yard_price * assumptions.owner_supply
    return BuildingCost(
        steel, outfit, machinery, electrical, yard_price - cost, yard_price, supply, yard_price + supply
    )


def present_worth(assumptions: Assumptions) -> FloatArray:
    """What the payments are worth on delivery, less the scrap, as a share of the price.

    After delivery the owner pays half-yearly: interest alone for `grace_years`, and then equal parts of the loan
    with the interest on what is left.
    """
    if assumptions.present_worth is not None:
        return floats(assumptions.present_worth)
    require_not_negative(grace_years=assumptions.grace_years)
    require_positive(repayment_years=assumptions.repayment_years)
    grace, repayments = 2 * floats(assumptions.grace_years), 2 * floats(assumptions.repayment_years)
    for name, halves in (("grace_years", grace), ("repayment_years", repayments)):
        require(halves == np.round(halves), f"{name} is {{years:g}}. Give whole or half years.", years=halves / 2)
    growth, rate = 1 + floats(assumptions.discount_rate) / 2, assumptions.credit_rate / 2
    loan = 1 - assumptions.down_payment
    worth = floats(sum(assumptions.down_payment / _INSTALMENTS * growth**early for early in range(_INSTALMENTS)))
    for period in range(1, int(np.max(grace + repayments)) + 1):
        before, after = (np.clip((grace + repayments - at) / repayments, 0, 1) for at in (period - 1, period))
        worth = worth + loan * (before - after + rate * before) / growth**period
    if assumptions.as_printed:
        # The listing stops at the first instalment, and then discounts further where it should carry forward.
        worth = worth / (growth * (1 + rate)) ** (_INSTALMENTS - 1)
    require(
        worth > assumptions.scrap_worth,
        "scrap_worth is {scrap:.0%}, more than the payments are worth. Lower it or the discount_rate.",
        scrap=assumptions.scrap_worth,
    )
    return worth - assumptions.scrap_worth


def capital_charge(ship_price: ArrayLike, assumptions: Assumptions) -> FloatArray:
    """Dollars a year that repay the present worth of the price, with `interest`, over her `life`."""
    recovery = capital_recovery_factor(assumptions.interest, assumptions.life)
    return floats(ship_price) * present_worth(assumptions) * recovery

"""Light ship and deadweight, in tonnes."""

from dataclasses import dataclass

from shipecon._arrays import ArrayLike, FloatArray, floats
from shipecon._checks import caution, require_positive
from shipecon.design._assumptions import Assumptions, given_or, is_today
from shipecon.design._hull import Hull
from shipecon.design._power import HORSEPOWER

# Watson and Gilfillan (1977): the coefficient, and the equipment numerals of the ships that gave it.
_STEEL = {"bulk": (0.031, 3_000, 15_000), "tanker": (0.032, 1_500, 40_000), "container": (0.036, 6_000, 13_000)}
# t/m² at a length, and its power of length, through the figures of Schneekluth and Bertram (1998).
# The curve runs on past their longest ship: a corner in it would be a false optimum.
_OUTFIT = {"bulk": (0.235, 140, -0.5), "tanker": (0.28, 150, -0.72), "container": (0.36, 1, 0)}
# On the 2026 basis: high-tensile steel saves a tenth, and a Newcastlemax is among the ships that it was checked on.
_HIGH_TENSILE, _NEWCASTLEMAX_NUMERAL = 0.9, 23_000


@dataclass(frozen=True)
class Weights:
    steel: FloatArray  # without `accommodation_weight`
    outfit: FloatArray
    machinery: FloatArray
    other: FloatArray  # `accommodation_weight`, the margin and `extra_weight`
    light_ship: FloatArray
    deadweight: FloatArray


def weights(hull: Hull, power: ArrayLike, assumptions: Assumptions) -> Weights:
    """`power` is the service power in hp. The engine is a slow diesel."""
    require_positive(power=power)
    length, draft = hull.length, hull.draft
    coefficient, low, high = _STEEL[assumptions.ship_type]
    if is_today(assumptions):
        coefficient *= _HIGH_TENSILE
        high = _NEWCASTLEMAX_NUMERAL if assumptions.ship_type == "bulk" else high
    numeral = length * (hull.beam + draft + 0.85 * (hull.depth - draft)) + assumptions.erection_area
    caution(
        (numeral < low) | (numeral > high),
        "A ship of {length:.0f} m is outside the sizes behind the steel weight formula (equipment numeral "
        "{numeral:,.0f}, against {low:,} to {high:,}), so weight and price are less sure.",
        length=length,
        numeral=numeral,
        low=low,
        high=high,
    )
    steel = given_or(assumptions.steel_coefficient, coefficient) * numeral**1.36 * (0.65 + 0.5 * hull.block_at(0.8))
    per_area, at_length, exponent = _OUTFIT[assumptions.ship_type]
    outfit = assumptions.outfit_factor * per_area * (length / at_length) ** exponent * length * hull.beam
    installed = floats(power) / assumptions.service_power_ratio * HORSEPOWER
    machinery = assumptions.machinery_factor * 0.72 * installed**0.78
    groups = steel + outfit + machinery
    light = (groups + assumptions.accommodation_weight) * (1 + assumptions.weight_margin) + assumptions.extra_weight
    return Weights(steel, outfit, machinery, light - groups, light, hull.displacement - light)

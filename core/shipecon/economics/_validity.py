"""What the model refuses, and where its figures stop holding."""

from shipecon import _basis_2026
from shipecon._arrays import BoolArray, FloatArray, floats
from shipecon._capital import check_age, check_interest
from shipecon._checks import caution, require, require_not_negative, require_positive
from shipecon.economics import _fits as fits
from shipecon.economics import _own as own
from shipecon.economics import _warnings as warnings
from shipecon.economics._assumptions import Assumptions
from shipecon.errors import IncompleteError

_POSITIVE = (
    *("load_rate", "discharge_rate", "operating_days", "life", "price_factor", "end_value_ratio"),
    *("propulsive_efficiency", "service_power_ratio", "specific_consumption"),
    *("ship_price", "consumption", "at_speed", "own_deadweight", "max_cargo"),
)
_NOT_NEGATIVE = ("commission", "weather_margin", "port_consumption", "scrap_value")


def outside_power_fit(speed_length: FloatArray) -> BoolArray:
    slowest, fastest = fits.SPEED_LENGTH_RANGE
    return (speed_length < slowest) | (speed_length > fastest)


def check_inputs(deadweight: FloatArray, speed: FloatArray, distance: FloatArray, given: Assumptions) -> None:
    if (given.consumption is None) != (given.at_speed is None):
        raise IncompleteError("consumption and at_speed go together: give both settings, or neither.")
    warnings.warn_of_mixed_decades(deadweight, given)
    warnings.warn_of_fuel_price(given)
    own.warn_of_idle_inputs(given)
    # A default is sound, and checking each would cost a single ship as much as her arithmetic.
    changed = {name: value for name, value in vars(given).items() if value is not getattr(Assumptions, name, value)}
    require_positive(deadweight=deadweight, speed=speed, distance=distance)
    require_positive(**{name: changed[name] for name in _POSITIVE if name in changed})
    require_not_negative(**{name: changed[name] for name in _NOT_NEGATIVE if name in changed})
    require(floats(given.commission) < 1, "commission is {share:.0%}. Give less than 100%.", share=given.commission)
    check_interest(given.interest)
    check_age(given.age)
    if not own.is_fitted("ship_price", given):
        caution(
            floats(given.age) > 1,
            "At age {age:g} the price is taken as that when she was new, and the profit rate is on a written-down "
            "value. For a second-hand ship give the price you pay, age 1, and the years left as life.",
            age=given.age,
        )
    caution(
        floats(given.age) > floats(given.life),
        "age {age:g} is past life {life:g}, yet the capital is still charged. Lengthen life.",
        age=given.age,
        life=given.life,
    )


def check_size(deadweight: FloatArray, given: Assumptions) -> None:
    """Hold the ship to the range of the fits, as far as her own figures have not replaced them."""
    if given.own_deadweight is not None and own.given_figures(given):
        ratio = deadweight / floats(given.own_deadweight)
        caution(
            (ratio < 1 / own.SCALING_REACH) | (ratio > own.SCALING_REACH),
            "deadweight {deadweight:,.0f} t is outside half to twice own_deadweight {own:,.0f} t, so figures "
            "scaled from hers are rough. Give those of a ship nearer this size.",
            deadweight=deadweight,
            own=given.own_deadweight,
        )
    if own.rests_on_2026_ships(given):
        low, high = _basis_2026.SIZES
        caution(
            (deadweight < low) | (deadweight > high),
            f"deadweight {{deadweight:,.0f}} t is outside the {low:,} to {high:,} t of the 2026 basis. Give the ship's "
            f"own {', '.join(name for name in own.SIZE_EXPONENTS if name in own.looked_up(given))} as settings.",
            deadweight=deadweight,
        )
    fitted = own.fitted_figures(given)
    if not fitted:
        return
    cure = f"Give the ship's own {', '.join(fitted)} as settings."
    require(
        deadweight <= fits.PEAK_DEADWEIGHT,
        f"deadweight {{deadweight:,.0f}} t is beyond the 1981 fits, which end at {fits.PEAK_DEADWEIGHT:,.0f} t. {cure}",
        deadweight=deadweight,
    )
    caution(
        (deadweight < fits.SMALLEST_DEADWEIGHT) | (deadweight > fits.LARGEST_DEADWEIGHT),
        f"deadweight {{deadweight:,.0f}} t is outside the {fits.SMALLEST_DEADWEIGHT:,} to "
        f"{fits.LARGEST_DEADWEIGHT:,.0f} t in which the 1981 fits hold. {cure}",
        deadweight=deadweight,
    )


def check_speed(speed: FloatArray, power: FloatArray, speed_length: FloatArray, given: Assumptions) -> None:
    if given.consumption is not None:
        return
    if not own.is_fitted("consumption", given):
        low, high = _basis_2026.SPEEDS
        caution(
            (speed < low) | (speed > high),
            f"speed {{speed:.4g}} kn is outside the {low:g} to {high:g} kn of the 2026 basis. Give the ship's own "
            "consumption and at_speed as settings.",
            speed=speed,
        )
        return
    require(
        power > 0,
        "speed {speed:g} kn is too far from any real ship's for the power fit. Try 9 to 17 kn.",
        speed=speed,
    )
    outside = outside_power_fit(speed_length)
    if not outside.any():
        return
    slowest, fastest = (speed * (end / speed_length) for end in fits.SPEED_LENGTH_RANGE)
    caution(
        outside,
        "speed {speed:.4g} kn is outside the {slowest:.2f} to {fastest:.1f} kn in which the power fit holds for this "
        "size. Give the ship's own consumption and at_speed as settings.",
        speed=speed,
        slowest=slowest,
        fastest=fastest,
    )

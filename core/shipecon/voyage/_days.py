"""Days at sea and in port."""

import numpy as np
from numpy.typing import NDArray

from shipecon._arrays import ArrayLike, Figure, FloatArray, floats
from shipecon._checks import require_not_negative, require_positive

# Hours in a week over the hours that count. SHEX has no standard; this one counts 132 hours.
_PLAIN = {"SHINC": 1.0, "SHEX": 1.2727, "SSHEX": 1.4}
# Each of the trade's terms, and the plain one that it is estimated as. An estimate takes no work in excepted time,
# so "even if used" and "unless used" are alike.
TERMS = {terms: terms for terms in _PLAIN} | {"SSHINC": "SHINC", "FHINC": "SHINC", "FHEX": "SHEX", "TFHEX": "SSHEX"}
TERMS |= {f"{terms} {used}": TERMS[terms] for terms in ("SHEX", "SSHEX", "FHEX") for used in ("EIU", "UU")}
TERMS |= {f"{terms} {used}".strip(): "SSHEX" for terms in ("TFHEX", "FSHEX") for used in ("", "EIU", "UU")}
TERMS_FACTORS = {terms: _PLAIN[plain] for terms, plain in TERMS.items()}

Terms = str | NDArray[np.str_]  # one, or one for each case


def terms_factor(terms: Terms, shex_factor: Figure) -> Figure:
    if not isinstance(terms, str):
        return sum(floats(terms == name) * terms_factor(name, shex_factor) for name in set(terms.ravel().tolist()))
    return shex_factor if TERMS[terms] == "SHEX" else TERMS_FACTORS[terms]


def sea_days(distance: ArrayLike, speed: ArrayLike, weather_margin: ArrayLike = 0) -> FloatArray:
    """Days for a distance. The margin lengthens the time, which is not the same as cutting the speed."""
    require_positive(speed=speed)
    require_not_negative(distance=distance, weather_margin=weather_margin)
    return floats(distance) * (1 + floats(weather_margin)) / (24 * floats(speed))


def port_days(
    cargo: ArrayLike, rate: ArrayLike, factor: ArrayLike = 1, turn_hours: ArrayLike = 0, *, turn_in_terms: bool = True
) -> FloatArray:
    """Days to load or discharge at `rate` t/day. `factor` stretches them for the days that do not count."""
    require_positive(rate=rate, factor=factor)
    require_not_negative(cargo=cargo, turn_hours=turn_hours)
    turn = floats(turn_hours) / 24 * (floats(factor) if turn_in_terms else 1)
    return floats(cargo) / floats(rate) * floats(factor) + turn

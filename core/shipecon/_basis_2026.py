"""The five bulk carriers of the 2026 basis, which economics and design share. Once released, no figure may change.

docs/basis-2026.md gives the source of each, and how sure it is.
"""

from functools import cache

import numpy as np

from shipecon._arrays import ArrayLike, FloatArray, floats

YEAR = 2026
CLASSES = ("Handysize", "Ultramax", "Kamsarmax", "Capesize", "Newcastlemax")
DEADWEIGHTS = (38_200, 63_500, 82_500, 182_000, 208_000)
SIZES = (25_000, 210_000)  # t; the deadweights for which they stand
AT_SPEED = 12  # kn, of the consumption
SPEEDS = (9.0, 15.0)  # kn; the Baltic's tables run from 11 to 14
SCRAP_PRICE = 450  # $/t of light ship
LIGHT_SHIPS = (8_500, 11_000, 13_500, 25_000, 29_000)  # t
GAS_OIL_RATIO = 1.4  # of its price to the main fuel's

BY_SIZE: dict[str, tuple[float, ...]] = {
    "ship_price": (30.3e6, 35e6, 37e6, 75e6, 78e6),
    "opex_per_day": (6_000, 6_300, 6_700, 7_500, 7_700),
    "consumption": (18, 20, 24.5, 36, 38.3),
    "exponent": (2.4, 2.3, 2.5, 2.4, 2.4),
    "ballast_fuel_ratio": (0.94, 0.85, 0.84, 0.81, 0.81),
    "load_rate": (8_000, 12_000, 15_000, 70_000, 70_000),
    "discharge_rate": (6_000, 10_000, 12_000, 30_000, 30_000),
    "port_costs": (90_000, 125_000, 160_000, 220_000, 240_000),
    "scrap_value": tuple(SCRAP_PRICE * tonnes for tonnes in LIGHT_SHIPS),
}
# Past the end ships a figure goes as deadweight to this power. The others stay level.
_BEYOND = {"ship_price": 0.5, "opex_per_day": 0.15, "consumption": 0.46, "port_costs": 0.6, "scrap_value": 0.75}


def by_size(name: str, deadweight: ArrayLike) -> FloatArray:
    """One of `BY_SIZE` for a ship of this deadweight.

    >>> round(float(by_size("opex_per_day", 82_500)))
    6700
    """
    return through(DEADWEIGHTS, BY_SIZE[name], deadweight, _BEYOND.get(name, 0))


def through(sizes: tuple[float, ...], values: tuple[float, ...], size: ArrayLike, beyond: float = 0) -> FloatArray:
    """A smooth curve through the points that never overshoots them: a corner would be a false optimum.

    It is a monotone cubic on logarithms (Fritsch and Butland, 1984). scipy has one, but would slow the first cell.
    """
    knots, starts, scales, terms = _cubics(sizes, values, beyond)
    at = np.log(floats(size))
    piece = np.searchsorted(knots, at, side="right")
    past, (first, second, third) = at - starts[piece], terms[:, piece]
    return floats(scales[piece] * np.exp(past * (first + past * (second + past * third))))


@cache
def _cubics(sizes: tuple[float, ...], values: tuple[float, ...], beyond: float) -> tuple[FloatArray, ...]:
    """The knots, and then each piece's start, value there and terms. The first and last pieces are straight."""
    knots = np.log(floats(sizes))
    widths = np.diff(knots)
    chords = np.diff(np.log(floats(values))) / widths
    agree = chords[:-1] * chords[1:] > 0
    inner = 2 * chords[:-1] * chords[1:] / np.where(agree, chords[:-1] + chords[1:], np.inf)
    slopes = np.r_[beyond, inner, beyond]
    second = (3 * chords - 2 * slopes[:-1] - slopes[1:]) / widths
    third = (slopes[:-1] + slopes[1:] - 2 * chords) / widths**2
    terms = floats([np.r_[beyond, slopes], np.r_[0, second, 0], np.r_[0, third, 0]])
    return knots, np.r_[knots[0], knots], floats([values[0], *values]), terms

"""The best size and speed, and what holds them where they are."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from shipecon import _basis_2026
from shipecon._arrays import ArrayLike, FloatArray, floats
from shipecon._checks import caution
from shipecon.economics import _fits as fits
from shipecon.economics import _own as own
from shipecon.economics import _search, _study, _warnings
from shipecon.economics._model import Economics, evaluate
from shipecon.economics._study import Span, Study
from shipecon.economics._validity import outside_power_fit

RESULTS = ("deadweight", "speed", "power", "rfr", "profit_rate", "limit")
NO_LIMIT = "none"

_CASES_AT_ONCE = 200  # keeps the grids within a few megabytes each
# Of at_speed. An engine at 85% has 5% of speed in hand, and at 60% of the speed it gives a fifth of the power.
_SURE_SPEEDS = (0.6, 1.05)


@dataclass(frozen=True, kw_only=True)
class Optimum:
    """The best ship of a study, or an array of them."""

    deadweight: FloatArray  # t
    speed: FloatArray  # kn
    power: FloatArray  # hp to install
    rfr: FloatArray  # $/t
    profit_rate: FloatArray  # NaN without a freight
    limit: NDArray[np.object_]  # the bounds and edges that she lies on or past, or "none"
    ship: Economics


def optimum(study: Study) -> Optimum:
    """Find the size and speed of least cost or of greatest profit rate, over the whole range that is allowed.

    It warns when the answer lies on a bound, or on or past the edge of the figures.

    Source: Yang (1982), section 3.2.

    >>> best = optimum(Study("profit", 5_000, 35))
    >>> round(float(best.speed)), round(float(best.profit_rate), 2)
    (13, 0.24)
    """
    _study.check(study)
    sizes, speeds = _study.sizes(study), _study.speeds(study)
    with np.errstate(all="ignore"):
        deadweight, speed = _find(study, sizes, speeds)
    ship = evaluate(deadweight, speed, study.distance, study.assumptions)
    limit = np.full(deadweight.shape, NO_LIMIT, dtype=object)
    of_size = (*_size_limits(study, deadweight), *_losses(study, ship))
    for (low, high), limits in ((sizes, of_size), (speeds, _speed_limits(study, speed, speeds, ship))):
        for lies_there, name, sentence in limits:
            applies = lies_there & (low < high)  # what is fixed, or between equal bounds, was never a choice
            if applies.any():
                where = np.broadcast_to(applies, limit.shape)
                limit[where] = [name if so_far == NO_LIMIT else f"{so_far}; {name}" for so_far in limit[where]]
                caution(np.logical_and(applies, bool(sentence)), sentence, deadweight=deadweight, speed=speed)
    if {"load_rate", "discharge_rate"} & set(own.looked_up(study.assumptions)):
        caution(
            sizes[0] < sizes[1],
            "The cargo rates follow her size, so a larger ship wins by faster ports that this trade may not have. Give "
            "load_rate and discharge_rate.",
        )
    _warnings.warn_of_freight(study.freight, ship.rfr)
    freight = np.nan if study.freight is None else study.freight
    profit_rate = ship.profit_rate(freight)
    if study.objective == "profit":
        caution(
            profit_rate < 0,
            "At freight {freight:g} $/t no size or speed allowed repays the capital. This ship loses least for her "
            "value and needs {rfr:,.2f} $/t; the least-cost one may need less.",
            freight=freight,
            rfr=ship.rfr,
        )
    return Optimum(  # [()] makes a single case plain numbers and text
        deadweight=deadweight[()],
        speed=speed[()],
        power=ship.power,
        rfr=ship.rfr,
        profit_rate=profit_rate,
        limit=limit[()],
        ship=ship,
    )


def _find(study: Study, sizes: Span, speeds: Span) -> tuple[FloatArray, FloatArray]:
    arrays = _study.arrays_in(study)
    shape = np.broadcast_shapes(*(array.shape for array in arrays.values())) if arrays else ()
    count = int(np.prod(shape)) if arrays else 1

    def by_case(value: FloatArray) -> FloatArray:
        return np.full(shape, value).reshape(count, 1, 1, 1)

    arrays = {name: by_case(array) for name, array in arrays.items()}
    ends = [by_case(end) for end in (*sizes, *speeds)]
    found = np.empty((2, count))
    for start in range(0, count, _CASES_AT_ONCE):
        some = slice(start, start + _CASES_AT_ONCE)
        cases = study.but(**{name: array[some] for name, array in arrays.items()}) if arrays else study
        found[:, some] = _search_within(cases, *(end[some] for end in ends))
    return _between(sizes, found[0].reshape(shape)), _between(speeds, found[1].reshape(shape))


def _search_within(
    study: Study, smallest: FloatArray, largest: FloatArray, slowest: FloatArray, fastest: FloatArray
) -> tuple[FloatArray, FloatArray]:
    size_range, speed_range = largest - smallest, fastest - slowest
    # A limit on the cargo puts a crease in the surface, along which Newton's method stalls.
    least = _search.least if study.assumptions.max_cargo is None else _search.least_with_creases
    return least(lambda x, y: _study.shortfall(study, smallest + size_range * x, slowest + speed_range * y))


def _between(span: Span, share: FloatArray) -> FloatArray:
    return np.where(share == 1, span[1], span[0] + (span[1] - span[0]) * share)


# Each limit is where it applies, its short name, and its sentence unless the model has given one.
_Limits = Iterator[tuple[Any, str, str]]


def _size_limits(study: Study, deadweight: FloatArray) -> _Limits:
    given, size = study.assumptions, "The best size, {deadweight:,.0f} t,"
    for name, beyond in (("min_deadweight", "smaller"), ("max_deadweight", "larger")):
        bound: ArrayLike | None = getattr(study, name)
        if bound is not None:
            yield deadweight == bound, name, f"{size} lies on {name}. A {beyond} ship may do better."
    if own.fitted_figures(given):
        sentence = f"{size} lies at the edge of the 1981 fits, so it is no true optimum."
        largest = deadweight == fits.LARGEST_DEADWEIGHT
        yield deadweight == fits.SMALLEST_DEADWEIGHT, "smallest fitted size", f"{sentence} A smaller may do better."
        yield largest, "largest fitted size", f"{sentence} Give max_deadweight, or a real ship's own figures."
        yield (
            (deadweight > fits.LARGEST_SAMPLE_DEADWEIGHT) & ~largest,
            "larger than the sample ships",
            f"{size} is larger than any ship behind the 1981 fits, which favour such sizes. Treat it as rough.",
        )
    if own.rests_on_2026_ships(given):
        sentence = f"{size} is the end of the 2026 basis."
        smallest, greatest = _basis_2026.SIZES
        yield deadweight == smallest, "smallest size of the basis", f"{sentence} A smaller ship may do better."
        yield (
            deadweight == greatest,
            "largest size of the basis",
            f"{sentence} Give the ports' limit as max_deadweight.",
        )
    if given.own_deadweight is not None and own.given_figures(given):
        sentence = f"{size} is as far as your ship's figures are scaled, so it is no true optimum."
        ratio = deadweight / floats(given.own_deadweight)
        yield ratio == 1 / own.SCALING_REACH, "half own size", f"{sentence} Try the figures of a smaller ship."
        yield ratio == own.SCALING_REACH, "twice own size", f"{sentence} Give the ports' limit as max_deadweight."


def _speed_limits(study: Study, speed: FloatArray, speeds: Span, ship: Economics) -> _Limits:
    given, best = study.assumptions, "The best speed, {speed:.2f} kn,"
    yield speed == speeds[0], "min_speed", f"{best} lies on min_speed. A slower ship may do better."
    yield speed == speeds[1], "max_speed", f"{best} lies on max_speed. A faster ship may do better."
    if given.at_speed is None:
        if own.is_fitted("consumption", given):
            yield outside_power_fit(ship.speed_length_ratio), "speed outside the power fit", ""
        return
    ratio = speed / floats(given.at_speed)
    if study.min_speed is None:
        sentence = f"{best} is far below at_speed, and her engine may not run so slowly. Give min_speed."
        yield ratio < _SURE_SPEEDS[0], "far below at_speed", sentence
    if study.max_speed is None:
        sentence = f"{best} is above at_speed, and her engine may not give it. Give max_speed."
        yield ratio > _SURE_SPEEDS[1], "above at_speed", sentence


def _losses(study: Study, ship: Economics) -> _Limits:
    if study.objective == "profit" and study.freight is not None:
        yield (
            ship.profit_rate(study.freight) * ship.book_value + ship.capital_cost < 0,
            "loss before capital",
            "No ship covers even her running costs, so the best rate only favours a dear ship, over which the loss "
            "is spread. Choose by cost instead.",
        )

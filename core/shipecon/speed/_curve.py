"""Consumption against speed: one power law, or a table joined by a power law between each two rows."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from shipecon._arrays import ArrayLike, FloatArray, floats
from shipecon._checks import require, require_positive

CUBE = 3


def _across_pieces(value: ArrayLike) -> FloatArray:
    return floats(value)[..., np.newaxis]


@dataclass(frozen=True)
class FuelCurve:
    """Main-engine fuel a day at any speed. Make one with `power_law` or `through`.

    The last axis of each array runs over the pieces, slowest first. The end pieces carry on beyond the table.
    """

    _starts: FloatArray  # kn at which each piece takes over
    _speeds: FloatArray  # a point on each piece
    _burns: FloatArray
    _exponents: FloatArray
    full_speed: FloatArray  # the fastest speed for which a consumption was given
    table_ends: tuple[float, float] | None = None

    @classmethod
    def power_law(cls, consumption: ArrayLike, at_speed: ArrayLike, exponent: ArrayLike = CUBE) -> Self:
        """`consumption` t/day at `at_speed` kn, rising as speed to the power `exponent`."""
        require_positive(consumption=consumption, at_speed=at_speed)
        require(floats(exponent) > 1, "exponent is {exponent:g}, and must be above 1.", exponent=exponent)
        speed, burn, power = map(_across_pieces, (at_speed, consumption, exponent))
        return cls(np.zeros(1), speed, burn, power, floats(at_speed))

    @classmethod
    def through(cls, rows: ArrayLike, exponent: ArrayLike = CUBE) -> Self:
        """The curve through rows of knots and t/day, in any order. Only a single row uses `exponent`.

        >>> round(float(FuelCurve.through([(10, 10), (20, 40)]).consumption(15)), 9)
        22.5
        """
        table = floats(rows).reshape(-1, 2)
        speeds, burns = table[table[:, 0].argsort()].T
        if len(speeds) == 1:
            return cls.power_law(burns[0], speeds[0], exponent)
        require_positive(speed=speeds, consumption=burns)
        require(np.diff(speeds) > 0, "The speed table has {speed:g} kn twice. Remove one row.", speed=speeds[1:])
        exponents = np.diff(np.log(burns)) / np.diff(np.log(speeds))
        require(
            exponents > 1 + 1e-9,
            "The speed table burns no more fuel a mile at {fast:g} kn than at {slow:g} kn. Check those two rows, "
            "and leave generator fuel out.",
            fast=speeds[1:],
            slow=speeds[:-1],
        )
        ends = float(speeds[0]), float(speeds[-1])
        return cls(np.r_[0, speeds[1:-1]], speeds[:-1], burns[:-1], exponents, floats(ends[1]), ends)

    @classmethod
    def _stacked(cls, curves: "list[FuelCurve]") -> Self:
        """Several curves as one whose first axis runs over them. Short ones repeat their last piece."""
        places = np.arange(max(curve._starts.size for curve in curves))
        starts, speeds, burns, exponents = (
            np.array([piece.take(places, mode="clip") for piece in pieces])
            for pieces in zip(*((c._starts, c._speeds, c._burns, c._exponents) for c in curves), strict=True)
        )
        return cls(starts, speeds, burns, exponents, floats([curve.full_speed for curve in curves]))

    def consumption(self, speed: ArrayLike) -> FloatArray:
        """t/day at a speed in knots."""
        speed = _across_pieces(speed)
        return _last_reached(self._burn(speed), speed >= self._starts)

    def _exponent_below(self, speed: ArrayLike) -> FloatArray:
        return _last_reached(self._exponents, _across_pieces(speed) > self._starts * (1 + 1e-12))

    def _speed_at_consumption(self, consumption: ArrayLike) -> FloatArray:
        speeds = self._speeds * (_across_pieces(consumption) / self._burns) ** (1 / self._exponents)
        return _last_reached(speeds, speeds >= self._starts)

    def _speed_at_fuel_a_mile(self, fuel: ArrayLike) -> FloatArray:
        ratio = _across_pieces(fuel) * 24 * self._speeds / self._burns
        with np.errstate(over="ignore"):  # a nearly straight piece reaches that fuel at no speed
            speeds = self._speeds * ratio ** (1 / (self._exponents - 1))
        return _last_reached(speeds, speeds >= self._starts)

    def _cheapest(self, time_in_fuel: ArrayLike, lowest: ArrayLike, highest: ArrayLike) -> FloatArray:
        """The speed at which a mile costs least, when a day is worth `time_in_fuel` tonnes.

        Cost is convex within a piece but not across pieces, so each offers its best and the least wins.
        """
        time, lowest, highest = map(_across_pieces, (time_in_fuel, lowest, highest))
        free = self._speeds * (np.maximum(time, 0) / ((self._exponents - 1) * self._burns)) ** (1 / self._exponents)
        ends = np.concatenate([self._starts[..., 1:], np.full_like(self._starts[..., :1], np.inf)], axis=-1)
        speeds = np.clip(np.clip(free, self._starts, ends), lowest, highest)
        with np.errstate(divide="ignore", invalid="ignore"):
            costs = np.where((speeds >= self._starts) & (speeds <= ends), (self._burn(speeds) + time) / speeds, np.inf)
        return np.take_along_axis(speeds, costs.argmin(axis=-1)[..., np.newaxis], axis=-1)[..., 0]

    def _burn(self, speeds: FloatArray) -> FloatArray:
        return self._burns * (speeds / self._speeds) ** self._exponents


def _last_reached(values: FloatArray, reached: ArrayLike) -> FloatArray:
    """The value of the last piece that is reached. Pieces are reached in order."""
    values, reached = np.broadcast_arrays(values, reached)
    index = np.maximum(reached.sum(axis=-1, keepdims=True) - 1, 0)
    return floats(np.take_along_axis(values, index, axis=-1)[..., 0])

"""Least cost over several legs under one deadline. Source: Asano (1981), eqs. 30 to 37."""

import heapq
from dataclasses import dataclass

import numpy as np

from shipecon._arrays import FloatArray
from shipecon.speed._curve import FuelCurve

_MOST_BRANCHES = 40
_HALVINGS = 48
CLOSE_ENOUGH = 0.01  # $


@dataclass(frozen=True)
class Solution:
    speeds: FloatArray
    cost: float
    bound: float  # no speeds cost less than this


@dataclass(frozen=True)
class Problem:
    """Each array has an element for each leg."""

    curves: FuelCurve
    miles: FloatArray
    daily_costs: FloatArray
    fuel_prices: FloatArray
    max_days: float

    def days(self, speeds: FloatArray) -> FloatArray:
        return self.miles / (24 * speeds)

    def costs(self, speeds: FloatArray) -> FloatArray:
        return self.days(speeds) * (self.daily_costs + self.fuel_prices * self.curves.consumption(speeds))

    def solve(self, lowest: FloatArray, highest: FloatArray) -> Solution:
        """One multiplier is exact for convex curves. Where a table bends the wrong way a leg's speed jumps as the
        multiplier rises, so that leg is tried on each side of the bend: a branch and bound."""
        best = first = self._relaxed(lowest, highest)
        waiting = [(first[0].bound, 0, first[1], lowest, highest)]
        for count in range(1, _MOST_BRANCHES):
            if not waiting or waiting[0][0] >= best[0].cost - CLOSE_ENOUGH:
                break
            _, _, split, low, high = heapq.heappop(waiting)
            halves = ((low, np.fmin(high, split)), (np.fmax(low, split), high))
            for side, half in enumerate(halves):
                if self.days(half[1]).sum() <= self.max_days:
                    found = self._relaxed(*half)
                    best = min(best, found, key=lambda plan: plan[0].cost)
                    if found[0].bound < found[0].cost - CLOSE_ENOUGH:
                        heapq.heappush(waiting, (found[0].bound, 2 * count + side, found[1], *half))
        answer = best[0]
        bound = min([answer.cost, *(entry[0] for entry in waiting)])
        return Solution(answer.speeds, answer.cost, bound)

    def _relaxed(self, lowest: FloatArray, highest: FloatArray) -> tuple[Solution, FloatArray]:
        """Speeds that are in time, and where to split: a speed for one leg and NaN for the others."""

        def speeds(worth: float) -> FloatArray:
            return self.curves._cheapest((self.daily_costs + worth) / self.fuel_prices, lowest, highest)

        def late(worth: float) -> bool:
            return bool(self.days(speeds(worth)).sum() > self.max_days)

        too_low, enough = 0.0, 0.0
        if late(0):
            enough = 1_000.0
            while late(enough):
                too_low, enough = enough, 4 * enough
            for _ in range(_HALVINGS):
                middle = (too_low + enough) / 2
                too_low, enough = (middle, enough) if late(middle) else (too_low, middle)
        slow, fast = speeds(too_low), speeds(enough)
        days, split = self.days(fast), np.full(len(fast), np.nan)
        spare = self.max_days - days.sum() if enough else 0.0
        # Hand the days to spare, leg by leg, to those whose speed jumps.
        jumps = np.where(fast - slow > 1e-6, self.days(slow) - days, 0)
        given = np.clip(spare - (jumps.cumsum() - jumps), 0, jumps)
        chosen = np.where(given > 0, self.miles / (24 * (days + given)), fast)
        leg = int(np.minimum(given, jumps - given).argmax())
        bends = self.curves._starts[leg]
        bends = bends[(bends > slow[leg]) & (bends < fast[leg])]
        cost = bound = float(self.costs(chosen).sum())
        if bends.size:
            split[leg] = bends[np.abs(bends - chosen[leg]).argmin()]
            bound = float(self.costs(fast).sum() - enough * spare)
        return Solution(chosen, cost, bound), split

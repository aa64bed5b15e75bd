"""One next cargo for each ship, for the greatest total profit: an assignment problem."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from shipecon._arrays import FloatArray

LEFT_OUT = -1
Plan = tuple[int, ...]  # each ship's cargo, or LEFT_OUT


@dataclass(frozen=True)
class Planner:
    """Profits have ships down and cargoes across, and are NaN where a pair cannot be planned.

    Pins come first, then as many committed cargoes as can be carried, and then profit. A ship left out counts nil.
    """

    committed: Sequence[bool]
    pins: Mapping[int, int]  # ship to cargo. Each pair has a profit, and no cargo stands twice

    def best(self, profit: FloatArray) -> Plan:
        plan = self._solve(self._worth(profit))
        assert plan is not None
        return plan

    def next_best(self, profit: FloatArray, plan: Plan) -> Plan | None:
        """Any other plan gives some ship something else, so it is the best of those that deny one ship her choice."""
        worth, others = self._worth(profit), []
        for ship, cargo in enumerate(plan):
            place = ship, len(self.committed) + ship if cargo == LEFT_OUT else cargo
            kept, worth[place] = worth[place], -np.inf
            other = self._solve(worth)
            worth[place] = kept
            if other is not None and len(self.not_carried(other)) == len(self.not_carried(plan)):
                others.append(other)
        return max(others, key=lambda other: total(profit, other), default=None)

    def worth_of_cargoes(self, profit: FloatArray, plan: Plan) -> FloatArray:
        """What the plan would lose if one more ship took each cargo off its hands. A pinned cargo is not on offer."""
        worth = np.zeros(len(self.committed))
        for ship, cargo in fixtures(plan):
            without = np.where(np.arange(len(worth)) == cargo, np.nan, profit)
            worth[cargo] = np.nan if ship in self.pins else total(profit, plan) - total(without, self.best(without))
        return worth

    def worth_of_ships(self, profit: FloatArray, plan: Plan) -> FloatArray:
        """What the plan would lose without each ship. One that a pin or a committed cargo needs is not on offer."""
        worth = np.zeros(len(plan))
        for ship, _ in fixtures(plan):
            without = np.where(np.arange(len(plan))[:, None] == ship, np.nan, profit)
            other = self.best(without)
            needed = ship in self.pins or len(self.not_carried(other)) > len(self.not_carried(plan))
            worth[ship] = np.nan if needed else total(profit, plan) - total(without, other)
        return worth

    def not_carried(self, plan: Plan) -> list[int]:
        return sorted(set(np.flatnonzero(self.committed).tolist()) - set(plan))

    def _worth(self, profit: FloatArray) -> FloatArray:
        """After the cargoes, each ship has a column of her own for being left out."""
        known = np.nan_to_num(profit)
        outweighs_all = 2 * np.abs(known).max(axis=1).sum() + 1
        pairs = np.where(np.isnan(profit), -np.inf, known + outweighs_all * np.array(self.committed))
        worth = np.hstack([pairs, np.where(np.eye(len(profit)), 0, -np.inf)])
        for ship, cargo in self.pins.items():
            worth[ship] = -np.inf
            worth[ship, cargo] = 0
        return worth

    def _solve(self, worth: FloatArray) -> Plan | None:
        from scipy.optimize import linear_sum_assignment

        try:
            _, columns = linear_sum_assignment(worth, maximize=True)
        except ValueError:  # some ship has no choice left
            return None
        return tuple(column if column < len(self.committed) else LEFT_OUT for column in columns.tolist())


def fixtures(plan: Plan) -> list[tuple[int, int]]:
    return [(ship, cargo) for ship, cargo in enumerate(plan) if cargo != LEFT_OUT]


def total(profit: FloatArray, plan: Plan) -> float:
    return float(sum(profit[pair] for pair in fixtures(plan)))

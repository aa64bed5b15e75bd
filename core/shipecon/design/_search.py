"""Two ways to find the least of a function under constraints, and a way to tell why there is none."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from shipecon._arrays import FloatArray, floats
from shipecon._checks import unchecked
from shipecon.errors import UnknownNameError

FEASIBLE = 1e-5  # the most by which a constraint, written as a ratio, may be broken
_UNFIT = 1e3  # stands for the objective and constraints of a point that has none


@dataclass(frozen=True)
class Problem:
    """`model` takes a column for each point. It gives a row of objectives, and then a row for each constraint,
    which holds where it is zero or less."""

    model: Callable[[FloatArray], FloatArray]
    low: FloatArray
    high: FloatArray

    def scaled(self, point: FloatArray) -> FloatArray:
        return np.clip((point - self.low) / (self.high - self.low), 0, 1)

    def unscaled(self, scaled: FloatArray) -> FloatArray:
        return self.low + np.clip(scaled, 0, 1) * (self.high - self.low)

    def at(self, scaled: FloatArray) -> FloatArray:
        """The model at points on a scale from 0 to 1, a row for each."""
        with unchecked():  # a search tries impossible ships on its way
            values = self.model((self.low + scaled * (self.high - self.low)).T)
        return np.where(np.isfinite(values), values, _UNFIT)


@dataclass(frozen=True)
class Solution:
    point: FloatArray
    objective: float
    constraints: FloatArray

    @property
    def feasible(self) -> bool:
        return bool(self.objective != _UNFIT and self.constraints.max(initial=0) <= FEASIBLE)


def minimise(problem: Problem, starts: Sequence[FloatArray], solver: str) -> Solution:
    """The best feasible end of a search from each start; failing that, an end that is not feasible."""
    return ends_of(problem, starts, solver)[0]


def ends_of(problem: Problem, starts: Sequence[FloatArray], solver: str) -> list[Solution]:
    """The end of a search from each start, best first."""
    if solver not in SOLVERS:
        raise UnknownNameError(f"solver is {solver!r}. Give one of {', '.join(SOLVERS)}.")
    ends = [_solution(problem, SOLVERS[solver](problem, problem.scaled(start))) for start in starts]
    return sorted(ends, key=lambda end: (not end.feasible, end.objective))


def _solution(problem: Problem, scaled: FloatArray) -> Solution:
    values = problem.at(np.clip(scaled, 0, 1)[None])[:, 0]
    return Solution(problem.unscaled(scaled), float(values[0]), values[1:])


class _Slopes:
    """The model and its central differences from one call on an array, kept for the point last asked about."""

    STEP = 1e-6

    def __init__(self, problem: Problem) -> None:
        size = len(problem.low)
        self._problem, self._key = problem, b""
        self._offsets = self.STEP * np.vstack([np.zeros(size), np.eye(size), -np.eye(size)])

    def __call__(self, scaled: FloatArray) -> tuple[FloatArray, FloatArray]:
        if scaled.tobytes() != self._key:
            self._key, values = scaled.tobytes(), self._problem.at(scaled + self._offsets)
            ahead, behind = values[:, 1 : 1 + len(scaled)], values[:, 1 + len(scaled) :]
            self._found = values[:, 0].copy(), (ahead - behind) / (2 * self.STEP)
        return self._found


def _slsqp(problem: Problem, start: FloatArray) -> FloatArray:
    """Sequential quadratic programming, by scipy."""
    from scipy.optimize import minimize

    slopes = _Slopes(problem)
    scale = max(abs(slopes(start)[0][0]), 1)
    # The slack keeps a least and a most that are equal from looking incompatible.
    holds = {"type": "ineq", "fun": lambda x: 1e-9 - slopes(x)[0][1:], "jac": lambda x: -slopes(x)[1][1:]}
    found = minimize(
        lambda x: slopes(x)[0][0] / scale,
        start,
        jac=lambda x: slopes(x)[1][0] / scale,
        method="SLSQP",
        bounds=[(0, 1)] * len(start),
        constraints=holds,
        options={"ftol": 1e-11, "maxiter": 80},
    )
    return floats(found.x)


def _hooke_jeeves(problem: Problem, start: FloatArray) -> FloatArray:
    """Kim and Han's method: a pattern search on the objective plus an exterior penalty that grows tenfold."""
    scale = max(abs(problem.at(start[None])[0, 0]), 1)
    point = start
    for round_ in range(7):

        def penalised(points: FloatArray, weight: float = 10.0**round_) -> FloatArray:
            inside = np.clip(points, 0, 1)
            values = problem.at(inside)
            broken = (np.maximum(values[1:], 0) ** 2).sum(axis=0) + ((points - inside) ** 2).sum(axis=1)
            return floats(values[0] / scale + weight * broken)

        point = _pattern_search(penalised, point, 0.01 if round_ else 0.1, 10 ** -min(4 + round_ / 2, 7))
    return point


_Merit = Callable[[FloatArray], FloatArray]
_MOST_EXPLORATIONS = 400  # in one round, so that no search can hang


def _pattern_search(merit: _Merit, base: FloatArray, step: float, finest: float) -> FloatArray:
    best, centre = float(merit(base[None])[0]), base
    for _ in range(_MOST_EXPLORATIONS):
        point, value = _explore(merit, centre, step)
        # A move of less than half a step is rounding, and would be repeated for ever.
        if value < best and np.abs(point - base).max() > step / 2:
            centre, base, best = 2 * point - base, point, value
        elif centre is not base:
            centre = base
        elif (step := step / 2) < finest:
            break
    return base


_AT_ONCE = 4
_MOVES = {size: floats(list(product((0, 1, -1), repeat=size))) for size in range(1, _AT_ONCE + 1)}


def _explore(merit: _Merit, point: FloatArray, step: float) -> tuple[FloatArray, float]:
    """Step each variable in turn, up or else down, keeping each gain.

    An array costs little more than one point, so every outcome for a few variables is worked out beforehand.
    """
    for first in range(0, len(point), _AT_ONCE):
        size = min(_AT_ONCE, len(point) - first)
        points = np.tile(point, (3**size, 1))
        points[:, first : first + size] += step * _MOVES[size]
        values, at = merit(points), 0
        for stride in (3**place for place in reversed(range(size))):
            at = next((to for to in (at + stride, at + 2 * stride) if values[to] < values[at]), at)
        point = points[at]
    return point, float(values[at])


SOLVERS = {"slsqp": _slsqp, "hooke_jeeves": _hooke_jeeves}


def least_broken(problem: Problem, starts: Sequence[FloatArray], among: Sequence[int]) -> Solution:
    """The point that comes nearest to meeting the constraints with these indexes, which alone it reports."""
    from scipy.optimize import minimize

    slopes, rows = _Slopes(problem), np.array(among, dtype=int) + 1

    def broken(scaled: FloatArray) -> tuple[float, FloatArray]:
        values, gradients = slopes(scaled)
        excess = np.maximum(values[rows], 0)
        return float(excess @ excess), 2 * excess @ gradients[rows]

    ends = []
    for start in starts:
        bounds, options = [(0, 1)] * len(start), {"ftol": 1e-14, "maxiter": 80}
        found = minimize(broken, problem.scaled(start), jac=True, method="SLSQP", bounds=bounds, options=options)
        end = _solution(problem, found.x)
        ends.append(Solution(end.point, 0, end.constraints[rows - 1]))
        if ends[-1].feasible:
            break
    return min(ends, key=lambda end: float(end.constraints.max(initial=0)))


def clashing(problem: Problem, nearest: Solution, starts: Sequence[FloatArray]) -> list[int]:
    """Indexes of constraints that cannot be met together, but can without any one of them.

    `nearest` is the point that comes nearest to meeting all: what it breaks is the place to begin.
    """
    clash = [int(index) for index in np.flatnonzero(nearest.constraints > FEASIBLE / 100)]
    if least_broken(problem, [nearest.point], clash).feasible:
        clash = list(range(len(nearest.constraints)))
    for index in list(clash):
        others = [other for other in clash if other != index]
        if not least_broken(problem, [nearest.point, starts[0]], others).feasible:
            clash = others
    return clash

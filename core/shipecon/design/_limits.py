"""The limits on a design, and the search for the best design within them. Source: Kim and Han (1978)."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from shipecon._arrays import FloatArray, floats
from shipecon._checks import caution, collecting
from shipecon.design._assumptions import Assumptions, is_today
from shipecon.design._freeboard import freeboard_type, shortest_length
from shipecon.design._freeboard_table import LONGEST
from shipecon.design._hull import FOOT, Hull
from shipecon.design._search import Problem, clashing, ends_of, least_broken, minimise
from shipecon.design._ship import Newbuilding
from shipecon.design._stability import Stability
from shipecon.errors import ImpossibleError, UnknownNameError

SPEED_FLOOR = 0.45  # knots over the root of the length in feet
_FULL_SHIPS = {
    "min_speed_length": SPEED_FLOOR,
    "max_speed_length": 0.9,
    "min_length_beam": 6.25,
    "max_length_beam": 7.75,
    "min_beam_draft": 2.5,
    "max_beam_draft": 3.5,
    "max_length_depth": 14,
    "min_block_coefficient": 0.64,
    "max_block_coefficient": 0.8,
    "min_gm_ratio": 0.05,
    "min_roll_period": 10,  # the paper prints "at most", but short periods are the hazard
}
# The paper's own container ship breaks its limit on length over beam, so her proportions are Holtrop's.
_CONTAINER_SHIPS = {
    "min_length_beam": 6,
    "max_length_beam": 9,
    "min_beam_draft": 3,
    "max_beam_draft": 4,
    "min_draft_depth": 0.5,  # the paper's ship; the volume formula would flatter a deeper hull
    "min_block_coefficient": 0.57,
    "max_block_coefficient": 0.63,
    "min_gm_ratio": 0.02,
    "max_load_factor": 0.75,
    "max_interval": 14,
}
DEFAULT_LIMITS: Mapping[str, Mapping[str, float]] = {
    "bulk": _FULL_SHIPS,
    "tanker": _FULL_SHIPS | {"min_gm_ratio": 0.06},
    "container": _FULL_SHIPS | _CONTAINER_SHIPS,
}
# Today's ships are slower, fuller and stubbier than the paper allows. These keep within Holtrop's models.
_SLOWER = {"min_speed_length": 0.3}
_FULLER = _SLOWER | {"min_length_beam": 5.5, "min_beam_draft": 2.4, "max_beam_draft": 3.2}
_FULLER |= {"max_length_beam": 6.95, "max_block_coefficient": 0.86}
LIMITS_2026: Mapping[str, Mapping[str, float]] = {"bulk": _FULLER, "tanker": _FULLER, "container": _SLOWER}

# What the search varies, and how far. On logarithms of these, most limits are straight lines.
RANGES = {
    "length": (40, LONGEST),
    "length_beam": (4, 10),
    "beam_draft": (1.8, 5),
    "depth_draft": (1.05, 3),
    "block_coefficient": (0.5, 0.87),
    "speed_length": (0.2, 1.15),
}
_BINDS = 2e-4  # of a limit
_APART = 0.01  # ends nearer than this, in every ratio, are one ship

Figures = dict[str, FloatArray]


def limited_figures(ship: Newbuilding, stability: Stability) -> Figures:
    """What a limit may bear on, by its name after min_ or max_."""
    hull = ship.hull
    shape = ("length", "beam", "draft", "length_beam", "beam_draft", "length_depth", "draft_depth", "block_coefficient")
    return {name: getattr(hull, name) for name in shape} | {
        "deadweight": ship.weights.deadweight,
        "speed": ship.form.speed,
        "speed_length": ship.form.speed_length,
        "gm_ratio": stability.gm / hull.beam,
        "roll_period": stability.roll_period,
        "freeboard": 1 - ship.freeboard.spare / hull.depth,
    }


def warn_of_speed_floor(binding: Sequence[str], own_limits: Mapping[str, float], assumptions: Assumptions) -> None:
    """The paper's floor suited the fuel of 1978. It bars slow steaming, and turns a cap on speed into one on length."""
    caution(
        "min_speed_length" in binding and "min_speed_length" not in own_limits and not is_today(assumptions),
        f"The 1978 floor of {SPEED_FLOOR} knots / root of feet binds, so a slower or longer ship may do much better. "
        "Lower min_speed_length, say to 0.3.",
    )


def hull_and_speed(point: FloatArray, *, rounded: bool = False) -> tuple[Hull, FloatArray]:
    """The ship at a point of the search. Rounded, her figures are as a drawing would give them."""
    length, length_beam, beam_draft, depth_draft, block, speed_length = np.exp(point[: len(RANGES)])
    beam, draft = length / length_beam, length / length_beam / beam_draft
    depth, speed = draft * depth_draft, speed_length * np.sqrt(length / FOOT)
    if rounded:
        length, beam, depth, draft, speed = np.round((length, beam, depth, draft, speed), 3)
        block = np.round(block, 4)
    return Hull(length, beam, depth, draft, block), speed


@dataclass(frozen=True)
class Best:
    point: FloatArray
    objective: float
    binding: tuple[str, ...]
    hollows: tuple[FloatArray, ...]  # where the searches ended, from which one at slightly other prices may start


class Design:
    """A model of an objective to lower and of figures to keep within limits, as a problem for the solvers.

    `needs` names the figures that must not exceed 1 whatever the limits are, each with the words for it.
    """

    def __init__(
        self,
        model: Callable[[FloatArray], tuple[FloatArray, Figures]],
        limits: Mapping[str, float],
        assumptions: Assumptions,
        needs: Mapping[str, str] | None = None,
        more_ranges: Mapping[str, tuple[float, float]] | None = None,
    ) -> None:
        self._model = model
        modern = LIMITS_2026[assumptions.ship_type] if is_today(assumptions) else {}
        self.limits = {**DEFAULT_LIMITS[assumptions.ship_type], **modern, **limits}
        self._needs = {"freeboard": f"the type {freeboard_type(assumptions)} freeboard", **(needs or {})}
        self._names = [*self.limits, *self._needs]
        self._bounds = floats(list(self.limits.values()))[:, None]
        self._sides = floats([1 if name.startswith("max_") else -1 for name in self.limits])[:, None]
        # GM alone may be negative, and so has no logarithm.
        self._is_gm = np.array([name.endswith("_gm_ratio") for name in self.limits])[:, None]
        shortest = max(shortest_length(assumptions), RANGES["length"][0])
        self._ranges = {**RANGES, "length": (shortest, LONGEST), **(more_ranges or {})}
        self.problem = Problem(self._rows, *np.log(floats(list(self._ranges.values()))).T)

    def figures(self, point: FloatArray) -> Figures:
        with collecting():
            return self._model(point)[1]

    def _rows(self, points: FloatArray) -> FloatArray:
        objective, figures = self._model(points)
        if unknown := [name for name in self.limits if name[:4] not in ("min_", "max_") or name[4:] not in figures]:
            raise UnknownNameError(f"{unknown[0]} is not a limit. Put min_ or max_ before one of {', '.join(figures)}.")
        ratios = floats([figures[name[4:]] for name in self.limits]) / self._bounds
        excess = np.where(self._is_gm, ratios - 1, np.log(np.maximum(ratios, 1e-9))) * self._sides
        return np.vstack([objective, excess, *(np.log(figures[name]) for name in self._needs)])

    def starts(self, *more: float) -> list[FloatArray]:
        """A large full ship and a smaller fine one, since the best of each kind may lie in a hollow of its own."""
        limits = self.limits
        length_beam, beam_draft, speed_length = (
            (limits[f"min_{name}"] + limits[f"max_{name}"]) / 2
            for name in ("length_beam", "beam_draft", "speed_length")
        )
        beam = min(limits.get("max_beam", np.inf), limits.get("max_draft", np.inf) * beam_draft)
        length = min(limits.get("max_length", np.inf), beam * length_beam, 280)
        return [
            np.log([share * length, length_beam, beam_draft, 1.6, limits[block], pace * speed_length, *more])
            for share, block, pace in ((1, "max_block_coefficient", 0.8), (0.7, "min_block_coefficient", 1))
        ]

    def best(self, starts: Sequence[FloatArray], solver: str) -> Best:
        """The optimum, or an error that names the limits that clash."""
        ends = ends_of(self.problem, starts, solver)
        found = ends[0]
        if not found.feasible:
            nearest = least_broken(self.problem, starts, range(len(self._names)))
            if not nearest.feasible:
                raise ImpossibleError(self._clash(clashing(self.problem, nearest, starts), nearest.point))
            found = minimise(self.problem, [nearest.point], solver)
        if not found.feasible:
            raise ImpossibleError(
                f"solver {solver} found no ship that carries cargo within these limits. Loosen them, shorten the "
                "distance, or try the other solver."
            )
        binding = [name for name, excess in zip(self._names, found.constraints, strict=True) if excess > -_BINDS]
        for (name, extremes), value in zip(self._ranges.items(), np.exp(found.point), strict=True):
            binding += [f"end of the {name} range ({end:g})" for end in extremes if abs(value / end - 1) < _BINDS]
        others = [end.point for end in ends if end.feasible and np.abs(end.point - found.point).max() > _APART]
        return Best(found.point, found.objective, tuple(binding), (found.point, *others))

    def _clash(self, indexes: Sequence[int], nearest: FloatArray) -> str:
        names = [self._names[index] for index in indexes]
        listed = ", ".join(self._needs.get(name) or f"{name} {self.limits[name]:,.10g}" for name in names)
        shortest, longest = self._ranges["length"]
        sentence = f"No ship of {shortest:g} to {longest:g} m meets these limits together: {listed}. Loosen one."
        too_small = shortest > RANGES["length"][0] and np.exp(nearest[0]) < shortest + 1
        return sentence + (" A shorter ship needs freeboard_type B." if too_small else "")

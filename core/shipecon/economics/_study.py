"""The question that the search answers: what to make best, on which trade, among which ships."""

from dataclasses import KW_ONLY, dataclass, field, fields, replace
from typing import Any, Self

import numpy as np

from shipecon import _basis_2026
from shipecon._arrays import ArrayLike, FloatArray, floats
from shipecon._checks import require, require_positive
from shipecon.economics import _fits as fits
from shipecon.economics import _own as own
from shipecon.economics._assumptions import Assumptions
from shipecon.economics._model import calculate
from shipecon.errors import IncompleteError, UnknownNameError

OBJECTIVES = ("cost", "profit")
LIMITS = ("deadweight", "speed", "min_deadweight", "max_deadweight", "min_speed", "max_speed")
USUAL_SPEEDS = (6.0, 20.0)  # kn; the power fit ends just above 20 for the smallest ship

FACTOR = " factor"  # after the name of a figure that follows her size, the input that multiplies it

_ASSUMPTIONS = frozenset(field.name for field in fields(Assumptions))
_OTHER_INPUTS = ("distance", "freight", *LIMITS)

Span = tuple[FloatArray, FloatArray]


@dataclass(frozen=True)
class Study:
    """A search for the best ship. Any number may be an array, for many searches at once.

    Attributes:
        objective: "cost" for the least required freight rate, or "profit" for the greatest profit rate.
        distance: nautical miles, one way.
        freight: $/t. The least-cost ship does not need it.
        assumptions: by default Yang's reference case, in dollars of 1981.
        deadweight, speed: fix the size (t) or the speed (kn).
        min_deadweight, max_deadweight: narrow the sizes for which there are figures.
        min_speed, max_speed: in place of 6 and 20 kn, or of 9 and 15 on the 2026 basis.
    """

    objective: str
    distance: ArrayLike
    freight: ArrayLike | None = None
    assumptions: Assumptions = field(default_factory=Assumptions)
    _: KW_ONLY
    deadweight: ArrayLike | None = None
    speed: ArrayLike | None = None
    min_deadweight: ArrayLike | None = None
    max_deadweight: ArrayLike | None = None
    min_speed: ArrayLike | None = None
    max_speed: ArrayLike | None = None

    def but(self, **inputs: Any) -> Self:
        """The same study with other inputs, whether its own or its assumptions."""
        factors = {name.removesuffix(FACTOR): inputs.pop(name) for name in list(inputs) if name.endswith(FACTOR)}
        if unknown := inputs.keys() - _ASSUMPTIONS - {"objective", *_OTHER_INPUTS}:
            raise UnknownNameError(f"{min(unknown)} is not an input. Use a field of Study or of Assumptions.")
        assumed = {name: inputs.pop(name) for name in _ASSUMPTIONS & inputs.keys()}
        if factors:
            assumed["factors"] = {**getattr(self.assumptions, "factors", {}), **factors}
        return replace(self, assumptions=replace(self.assumptions, **assumed), **inputs)


def inputs_of(study: Study) -> dict[str, ArrayLike]:
    """Every number that is given, by name."""
    every = {name: getattr(study, name) for name in _OTHER_INPUTS} | vars(study.assumptions)
    every |= {name + FACTOR: factor for name, factor in every.pop("factors", {}).items()}
    return {name: value for name, value in every.items() if value is not None}


def arrays_in(study: Study) -> dict[str, FloatArray]:
    plain = int | float
    return {name: floats(v) for name, v in inputs_of(study).items() if not isinstance(v, plain) and np.ndim(v)}


def require_one_case(study: Study) -> None:
    if arrays := arrays_in(study):
        raise IncompleteError(f"{min(arrays)} is an array, but this table is of one case. Give one value.")


def check(study: Study) -> None:
    if study.objective not in OBJECTIVES:
        raise UnknownNameError(f'objective "{study.objective}" is not known. Use cost or profit.')
    if study.objective == "profit" and study.freight is None:
        raise IncompleteError('freight is blank, and the objective "profit" needs it. Give the freight in $/t.')
    require_positive(**{name: getattr(study, name) for name in LIMITS})


def shortfall(study: Study, deadweight: FloatArray, speed: FloatArray) -> FloatArray:
    """What the search makes least: the RFR, or minus the profit rate. Infinite for a ship that cannot be."""
    ship = calculate(deadweight, speed, floats(study.distance), study.assumptions)
    value = ship.rfr if study.objective == "cost" or study.freight is None else -ship.profit_rate(study.freight)
    return np.where((ship.cargo > 0) & np.isfinite(value) & (ship.power > 0), value, np.inf)


def known_sizes(given: Assumptions) -> Span:
    """The deadweights for which there are figures, whether fitted or scaled from her own."""
    low, high = floats(0), floats(np.inf)
    if own.fitted_figures(given):
        low, high = floats(fits.SMALLEST_DEADWEIGHT), floats(fits.LARGEST_DEADWEIGHT)
    if own.rests_on_2026_ships(given):
        low, high = floats(_basis_2026.SIZES[0]), floats(_basis_2026.SIZES[1])
    if given.own_deadweight is not None and own.given_figures(given):
        size = floats(given.own_deadweight)
        low, high = np.maximum(low, size / own.SCALING_REACH), np.minimum(high, size * own.SCALING_REACH)
    return low, high


def sizes(study: Study) -> Span:
    """The least and the greatest deadweight to search."""
    given = study.assumptions
    several = study.deadweight is None or np.ptp(floats(study.deadweight)) > 0
    figures = own.given_figures(given)
    if given.scrap_value is not None and floats(given.scrap_value).any():
        figures.append("scrap_value")
    if several and given.own_deadweight is None and figures:
        raise IncompleteError(
            f"Your {', '.join(figures)} cannot hold for ships of every size. Set deadweight to one size to find her "
            "best speed, or set own_deadweight to her size to scale her figures to other sizes."
        )
    asked = _asked(study, "deadweight", "t", 0, np.inf)
    if study.deadweight is not None:
        return asked
    known = known_sizes(given)
    if given.own_deadweight is not None:
        require(
            known[0] <= known[1],
            f"own_deadweight {{size:,.0f}} t is too far from the sizes of the {given.basis} basis. Give her own "
            f"{', '.join(name for name in own.SIZE_EXPONENTS if name not in figures)} as well.",
            size=given.own_deadweight,
        )
    low, high = np.maximum(asked[0], known[0]), np.minimum(asked[1], known[1])
    require(
        low <= high,
        "min_deadweight and max_deadweight leave none of the {low:,.0f} to {high:,.0f} t for which there are figures. "
        "Widen them, or give the own figures of a ship of the size you want.",
        low=known[0],
        high=known[1],
    )
    return low, high


def speeds(study: Study) -> Span:
    """The least and the greatest speed to search."""
    usual = USUAL_SPEEDS if study.assumptions.basis == Assumptions.basis else _basis_2026.SPEEDS
    return _asked(study, "speed", "kn", *(usual if study.speed is None else (0, np.inf)))


def _asked(study: Study, name: str, unit: str, usual_low: float, usual_high: float) -> Span:
    fixed, least, most = (getattr(study, prefix + name) for prefix in ("", "min_", "max_"))
    low, high = floats(usual_low if least is None else least), floats(usual_high if most is None else most)
    clash = f"{{}} {{{{low:,.10g}}}} {unit} is above {{}} {{{{high:,.10g}}}} {unit}. Change one of them."
    require(low <= high, clash.format(f"min_{name}", f"max_{name}"), low=low, high=high)
    if fixed is None:
        return low, high
    fixed = floats(fixed)
    require(low <= fixed, clash.format(f"min_{name}", name), low=low, high=fixed)
    require(fixed <= high, clash.format(name, f"max_{name}"), low=fixed, high=high)
    return fixed, fixed

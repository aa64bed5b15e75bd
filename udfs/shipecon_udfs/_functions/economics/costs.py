"""Yearly costs, which the trade quotes by the day and so are easily given in the wrong unit."""

from dataclasses import KW_ONLY, dataclass
from typing import Any

from shipecon.internal.economics import DAYS_IN_YEAR
from shipecon_udfs._parameters import Number


@dataclass(frozen=True)
class _YearlyCost(Number):
    """Zero leaves the cost out. Any other figure below `least` is no ship's year."""

    _: KW_ONLY
    least: float

    def allows(self, value: Any) -> Any:
        return super().allows(value) & ((value == 0) | (value >= self.least))

    def wanted(self) -> str:
        return f"0, or a number from {self.written(self.least)} to {self.written(self.high)} {self.unit}"

    def _meant(self, value: float) -> str:
        if self.is_usual(value * DAYS_IN_YEAR):
            return f" If that is for a day, did you mean {value * DAYS_IN_YEAR:,.0f}?"
        return super()._meant(value)


def _yearly(name: str, what: str, least: float, most: float, usual: tuple[float, float]) -> Number:
    return _YearlyCost(name, "$/year", f"{what}, for a whole year", 0, most, least=least, usual=usual)


CREW_COST = _yearly("crew_cost", "Crew", 30_000, 5e7, (200_000, 6e6))
P_AND_I_COST = _yearly("p_and_i_cost", "Protection and indemnity cover", 2_000, 1e7, (20_000, 1e6))
OFFICE_COST = _yearly("office_cost", "Shore management", 4_000, 2e7, (30_000, 2e6))

"""Arguments and settings that take one cell each, and how each kind reads that cell."""

import datetime as dt
import math
import numbers
import re
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field, replace
from decimal import Decimal
from typing import Any, Self

from shipecon.internal.common import caution
from shipecon_udfs import _typed as typed
from shipecon_udfs._cells import NA, NUM, VALUE, Grid, Refusal, is_blank, pass_on_error, shown
from shipecon_udfs._day_zero import from_workbook

REQUIRED: Any = type("Required", (), {"__repr__": lambda self: "REQUIRED"})()
FRACTION = "fraction"

# Other ways to write a unit after a number.
_UNIT_WORDS = {
    "t": "mt tonne tonnes tons dwt",
    "m": "metre metres meter meters",
    "hours": "h hr hrs hour",
    "kn": "kt kts knot knots",
    "nm": "mile miles nmi nauticalmiles",
    "days": "d day",
    "degrees": "deg degree °",
    "years": "y yr yrs year",
    "t/day": "t/d mt/day mt/d tpd",
    "$": "usd us$ dollars",
    "$/t": "$ usd /t /mt pmt usd/t usd/mt $/mt",
    "$/day": "$ usd /day /d pd usd/day",
}


def _plain_unit(unit: str) -> str:
    """One spelling for each side of the stroke: USD per tonne is $/t."""
    sides = re.sub(r"\bper\b", "/", typed.tidy(unit).lower()).replace(" ", "").split("/")
    simple = {word: plain for plain, words in _UNIT_WORDS.items() if "/" not in plain for word in words.split()}
    # Tonnes of deadweight are tonnes, but a price by deadweight is not one by cargo.
    return "/".join(side if at and side == "dwt" else simple.get(side, side) for at, side in enumerate(sides))


@dataclass(frozen=True)
class Parameter:
    """An argument or a setting. A default of None means that the model does without it."""

    name: str
    unit: str
    help: str
    _: KW_ONLY
    default: Any = REQUIRED

    def but(self, **changes: Any) -> Self:
        """The same parameter with another name, help or default."""
        return replace(self, **changes)

    @property
    def required(self) -> bool:
        return self.default is REQUIRED

    def lifts_over(self, grid: Grid) -> bool:
        """Whether each cell of this range stands for a call of its own."""
        return True

    def read(self, grid: Grid) -> Any:
        """The value of a whole argument."""
        if len(grid.cells) > 1:
            raise Refusal(VALUE, f"{self.name} is a range of {len(grid.cells):,} cells, but takes one value here.")
        return self.read_cell(grid.cells[0])

    def read_cell(self, cell: Any) -> Any:
        pass_on_error(cell, self.name)
        return self.when_blank() if is_blank(cell) else self.convert(cell)

    def when_blank(self) -> Any:
        if self.required:
            raise Refusal(VALUE, f"{self.name} is blank. Give {self.wanted()}.")
        return self.default

    def convert(self, cell: Any) -> Any:
        """The value of a cell that is neither blank nor an error."""
        return cell

    def wanted(self) -> str:
        """What to give, for messages and help."""
        return "a value"

    def unreadable(self, cell: Any) -> Refusal:
        return Refusal(VALUE, f"{self.name} is {shown(cell)}, which cannot be read. Give {self.wanted()}.")


@dataclass(frozen=True)
class Number(Parameter):
    """A number from `low` to `high`. Outside `usual` it draws a warning, unless it is zero."""

    low: float
    high: float
    _: KW_ONLY
    usual: tuple[float, float] | None = None
    whole: bool = False

    def wanted(self) -> str:
        kind = "a whole number" if self.whole else "a number"
        return f"{kind} from {self.written(self.low)} to {self.written(self.high)}{self._unit_after()}"

    def written(self, value: float) -> str:
        if self.unit == FRACTION:
            return f"{value * 100:,.10g}%"
        return f"{value:.10g}" if self.unit == "year" else f"{value:,.13g}"

    def allows(self, value: Any) -> Any:
        inside = (value >= self.low) & (value <= self.high)
        return inside & (value == value // 1) if self.whole else inside

    def is_in(self, unit: str) -> bool:
        """Whether this is the parameter's unit, however it is spelt."""
        return _plain_unit(unit) in map(_plain_unit, (self.unit, *_UNIT_WORDS.get(self.unit, "").split()))

    def is_usual(self, value: Any) -> Any:
        low, high = self.usual or (self.low, self.high)
        return (value >= low) & (value <= high)

    def warn_if_unusual(self, value: Any) -> None:
        if self.usual is not None and value is not None:
            low, high = map(self.written, self.usual)
            percent = self.unit == FRACTION
            caution(
                (self.is_usual(value) | (value == 0)) == 0,
                f"{{name}} {{value:,.10g}}{'%' * percent} is outside the usual {low} to {high}{{unit}}. "
                "Check the figure and its unit.",
                name=self.name,
                value=value * 100 if percent else value,
                unit=self._unit_after(),
            )

    def convert(self, cell: Any) -> float:
        if isinstance(cell, str):
            value = self._from_text(cell)
        elif isinstance(cell, numbers.Real | Decimal) and not isinstance(cell, bool):
            try:
                value = float(cell)
            except (OverflowError, ValueError):
                value = math.inf
        elif isinstance(cell, dt.date):
            raise Refusal(VALUE, f"{self.name} is the date {cell:%Y-%m-%d}. Give {self.wanted()}.")
        else:
            raise self.unreadable(cell)
        if not (math.isfinite(value) and self.allows(value)):
            raise Refusal(NUM, f"{self.name} is {shown(value)}.{self._meant(value)} Give {self.wanted()}.")
        return value

    def _from_text(self, text: str) -> float:
        number = typed.read_number(text)
        if number is None or number.currency not in self.unit:
            raise self.unreadable(text)
        readings, suffix = number.readings, number.suffix.replace(" ", "").lower()
        if suffix == "%" and self.unit == FRACTION:
            readings = tuple(reading / 100 for reading in readings)
        elif suffix and not self.is_in(suffix):
            raise self.unreadable(text)
        allowed = [reading for reading in readings if self.allows(reading)]
        plausible = [reading for reading in allowed if self.is_usual(reading)] or allowed or readings[:1]
        if len(plausible) > 1:
            first, second = (self.written(reading).replace(",", "") for reading in plausible)
            raise Refusal(
                VALUE,
                f"{self.name} is the text {shown(text)}, which could be {first} or {second}. Enter it as a number.",
            )
        return plausible[0]

    def _meant(self, value: float) -> str:
        """A guess at the slip: a percentage without its sign, or a figure in thousands or millions."""
        for factor in (0.01,) if self.unit == FRACTION else (1e3, 1e6, 1e-3):
            guess = float(f"{value * factor:.12g}")
            if guess and self.allows(guess) and self.is_usual(guess):
                as_fraction = f" ({guess:g})" if self.unit == FRACTION else ""
                return f" Did you mean {self.written(guess)}{as_fraction}?"
        return ""

    def _unit_after(self) -> str:
        return f" {self.unit}" if self.unit not in ("", FRACTION, "year") else ""


@dataclass(frozen=True)
class Choice(Parameter):
    """One of a few names. `aliases` maps other spellings to them."""

    choices: tuple[str, ...]
    _: KW_ONLY
    aliases: Mapping[str, str] = field(default_factory=dict)

    def wanted(self) -> str:
        return "one of " + ", ".join(self.choices)

    def convert(self, cell: Any) -> str:
        if not isinstance(cell, str):
            raise self.unreadable(cell)
        wanted = typed.key(cell)
        for spelling, choice in (*zip(self.choices, self.choices, strict=True), *self.aliases.items()):
            if typed.key(spelling) == wanted:
                return choice
        raise Refusal(NA, f"{self.name} {shown(cell)} is not known. {typed.suggestion(cell, self.choices)}")


@dataclass(frozen=True)
class Flag(Parameter):
    """Yes or no. 1 and 0 count, because LibreOffice hands TRUE and FALSE over as numbers."""

    def wanted(self) -> str:
        return "TRUE or FALSE, yes or no"

    def convert(self, cell: Any) -> bool:
        if not isinstance(cell, str | numbers.Real):
            raise self.unreadable(cell)
        word = typed.key(cell) if isinstance(cell, str) else cell
        if word in (1, "1", "true", "yes", "y", "on"):
            return True
        if word in (0, "0", "false", "no", "n", "off"):
            return False
        raise self.unreadable(cell)


@dataclass(frozen=True)
class Text(Parameter):
    """A label of the user's own."""

    def wanted(self) -> str:
        return "some text"

    def convert(self, cell: Any) -> str:
        return f"{cell:.15g}" if isinstance(cell, float) else str(cell).strip()


@dataclass(frozen=True)
class Date(Parameter):
    """A date, with or without a time, read as the usual serial number, whichever day the workbook counts from."""

    FIRST, LAST = typed.date_serial(dt.date(1950, 1, 1)), typed.date_serial(dt.date(2199, 12, 31))

    def wanted(self) -> str:
        return "a date from 1950 to 2199, such as 2027-03-15"

    def convert(self, cell: Any) -> float:
        value = cell
        if isinstance(cell, str) and (dates := typed.read_dates(cell)):
            if len(dates) > 1:
                first, second = (f"{date:%d %B %Y}" for date in dates[:2])
                raise Refusal(
                    VALUE,
                    f"{self.name} is the text {shown(cell)}, which could be {first} or {second}. "
                    "Write it year first, as in 2027-03-15.",
                )
            value = dates[0]
        elif isinstance(cell, str) and re.fullmatch(r"[0-9]{5}(\.[0-9]+)?", cell.strip()):
            value = float(cell)  # a date that lost its format
        if isinstance(value, bool) or not isinstance(value, dt.date | int | float):
            raise self.unreadable(cell)
        serial = typed.date_serial(value) if isinstance(value, dt.date) else from_workbook(value)
        if not self.FIRST <= serial <= self.LAST:
            raise Refusal(NUM, f"{self.name} is {shown(cell)}. Give {self.wanted()}.")
        return float(serial)

"""Arguments and settings that take one cell each, and how each kind reads that cell."""

import datetime as dt
import math
import numbers
import re
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field, replace
from decimal import Decimal
from typing import Any, ClassVar, Literal, Self

from shipecon.internal.common import caution, folded, note, warn
from shipecon.internal.dates import DAY, HOUR, date_serial, day_text, serial_date
from shipecon_udfs._cells import NA, NUM, VALUE, Grid, Refusal, is_blank, pass_on_error, shown
from shipecon_udfs._day_zero import from_workbook
from shipecon_udfs._reading import clock, units
from shipecon_udfs._reading.dates import NO_HINTS, DateHints, is_serial, read_when
from shipecon_udfs._reading.days import FIRST_YEAR, LAST_YEAR
from shipecon_udfs._reading.figures import read_number
from shipecon_udfs._reading.terms import NO_RATE, read_terms
from shipecon_udfs._reading.text import LONGEST_CELL, key, plain, suggestion
from shipecon_udfs._reading.units import FRACTION as FRACTION

REQUIRED: Any = type("Required", (), {"__repr__": lambda self: "REQUIRED"})()
MINUTES_IN = {"hours": HOUR, "days": DAY}


def too_long(name: str, text: str) -> Refusal:
    return Refusal(VALUE, f"{name} has {len(text):,} characters, and at most {LONGEST_CELL} are read. Shorten it.")


@dataclass(frozen=True)
class Parameter:
    """An argument or a setting. A default of None means that the model does without it."""

    name: str
    unit: str
    help: str
    _: KW_ONLY
    default: Any = REQUIRED
    takes_anything: ClassVar[bool] = False  # numbers among it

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
        if isinstance(cell, str) and len(cell) > LONGEST_CELL:
            return too_long(self.name, cell)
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

    def readings(self, text: str) -> list[float]:
        """Each value that the text can mean in this unit, the greatest first."""
        if self.unit in MINUTES_IN and (minutes := clock.duration(text)) is not None:
            return [minutes / MINUTES_IN[self.unit]]
        if (number := read_number(text)) is None:
            return [0.0] * (plain(text).strip(".") in ("nil", "zero"))
        power = units.scale(number.currency, number.suffix, self.unit)
        if power is None or (power > 0 and len(number.readings) > 1):  # 1.250k
            return []
        return [
            reading / 100 if power < 0 else round(reading * 10**power, 6) if power else reading
            for reading in number.readings
        ]

    def _from_text(self, text: str) -> float:
        if not (readings := self.readings(text)):
            if self.unit == "t/day" and re.search(NO_RATE, plain(text)):
                cure = "Give the tonnes a day that you expect."
                raise Refusal(VALUE, f"{self.name} is {shown(text)}, which states no rate. {cure}")
            raise self.unreadable(text)
        allowed = [reading for reading in readings if self.allows(reading)]
        plausible = [reading for reading in allowed if self.is_usual(reading)] or allowed or readings[:1]
        if len(plausible) > 1:
            first, second = (self.written(reading).replace(",", "") for reading in plausible)
            raise Refusal(
                VALUE,
                f"{self.name} is the text {shown(text)}, which could be {first} or {second}. Write it as one of those.",
            )
        return plausible[0]

    def _meant(self, value: float) -> str:
        """A guess at the mistake: a percentage without its sign, or a figure in thousands or millions."""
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
        if not isinstance(cell, str) or len(cell) > LONGEST_CELL:
            raise self.unreadable(cell)
        if choice := self.find(cell):
            return choice
        raise Refusal(NA, f"{self.name} {shown(cell)} is not known. {suggestion(cell, self.choices)}")

    def find(self, text: str) -> str | None:
        wanted = key(text)
        spellings = (*zip(self.choices, self.choices, strict=True), *self.aliases.items())
        return next((choice for spelling, choice in spellings if key(spelling) == wanted), None)


@dataclass(frozen=True)
class NameOnRecord(Choice):
    """A ship or a commodity. The keys of `aliases` are folded, so accents and punctuation do not count either."""

    def convert(self, cell: Any) -> Any:
        is_blank_as_printed = self.default is None and isinstance(cell, str) and plain(cell) == "none"
        return None if is_blank_as_printed else super().convert(cell)

    def find(self, text: str) -> str | None:
        return self.aliases.get(folded(text))


@dataclass(frozen=True)
class LaytimeTerms(Choice):
    """SHINC, SHEX and their kin. `aliases` maps those that are not among the choices."""

    def find(self, text: str) -> str | None:
        terms = read_terms(text)
        if terms is None or terms.turn_hours is not None or terms.weekend:  # there is no input here to take those
            return None
        name = self.aliases.get(terms.name, terms.name)
        return name if name in self.choices else None


@dataclass(frozen=True)
class Flag(Parameter):
    """Yes or no. 1 and 0 count, because LibreOffice hands TRUE and FALSE over as numbers."""

    def wanted(self) -> str:
        return "TRUE or FALSE, yes or no"

    def convert(self, cell: Any) -> bool:
        if not isinstance(cell, str | numbers.Real):
            raise self.unreadable(cell)
        word = key(cell) if isinstance(cell, str) else cell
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
class PortName(Text):
    def wanted(self) -> str:
        return 'a port\'s name or UN/LOCODE, such as "Santos", "Vancouver, CA" or "NLRTM"'

    def convert(self, cell: Any) -> str:
        if not isinstance(cell, str):
            raise self.unreadable(cell)
        return cell.strip()


@dataclass(frozen=True)
class Date(Parameter):
    """A date, with or without a time, read as the usual serial number, whichever day the workbook counts from."""

    _: KW_ONLY
    # Which day of a spread it takes: the "first", the "last", or for a ship that is "open" the last with a warning.
    of_spread: Literal["first", "last", "open", None] = None

    FIRST, LAST = date_serial(dt.date(FIRST_YEAR, 1, 1)), date_serial(dt.date(LAST_YEAR, 12, 31))

    def wanted(self) -> str:
        return f"a date from {FIRST_YEAR} to {LAST_YEAR}, such as 2027-03-15"

    def convert(self, cell: Any) -> float:
        value = self.from_text(cell) if isinstance(cell, str) else cell
        if isinstance(value, bool) or not isinstance(value, dt.date | int | float):
            raise self.unreadable(cell)
        serial = date_serial(value) if isinstance(value, dt.date) else from_workbook(value)
        if not self.FIRST <= serial <= self.LAST:
            raise Refusal(NUM, f"{self.name} is {shown(cell)}. Give {self.wanted()}.")
        return float(serial)

    def from_text(self, text: str, hints: DateHints = NO_HINTS) -> dt.datetime | float:
        if len(text) > LONGEST_CELL:
            raise too_long(self.name, text)
        if is_serial(text):
            return float(text)
        when = read_when(self.name, text, hints, wanted=self.wanted())
        if (when.is_spread and not self.of_spread) or (when.onwards and self.of_spread in ("last", None)):
            raise Refusal(VALUE, f"{self.name} is {shown(text)}, which is {when.written()}. Give one day.")
        takes_last = self.of_spread == "last" or (self.of_spread == "open" and not (when.prompt or when.onwards))
        day = serial_date(when.end if takes_last else when.start)
        if self.of_spread == "open" and takes_last and when.is_spread:
            warn(f"Her open dates are a spread, {when.written()}, so the last day is taken.")
        elif when.is_spread or when.onwards:
            note(f"{self.name} {shown(text)} is taken as {day_text(day)}.")
        return day

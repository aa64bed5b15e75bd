"""The kinds of argument and setting that hold a time."""

import datetime as dt
import math
import numbers
import re
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from shipecon.internal.dates import DAY, HOUR, WEEKDAYS
from shipecon.internal.laytime import clock_text, week_text
from shipecon_udfs._cells import NUM, VALUE, Grid, Refusal, pass_on_error, shown
from shipecon_udfs._parameters import Date, Parameter
from shipecon_udfs._reading.clock import time_of_week
from shipecon_udfs._reading.moments import A_MOMENT, A_TIME, is_time_alone, read
from shipecon_udfs._reading.text import LONGEST_CELL


@dataclass(frozen=True)
class Stamp(Date):
    """A cell with a date, a time or both. It is read later, with its neighbours and the settings."""

    def wanted(self) -> str:
        return A_TIME if self.name.endswith("_time") else A_MOMENT

    def convert(self, cell: Any) -> Any:
        if isinstance(cell, str) and len(cell) > LONGEST_CELL:
            raise self.unreadable(cell)
        if isinstance(cell, str | dt.date | dt.time):
            return cell
        if isinstance(cell, dt.timedelta):  # how a file's 24:00 is loaded
            return cell / dt.timedelta(days=1)
        if isinstance(cell, bool) or not isinstance(cell, numbers.Real | Decimal):
            raise self.unreadable(cell)
        try:
            number = float(cell)
        except (OverflowError, ValueError):
            number = math.inf
        if not 0 <= number < math.inf:
            raise Refusal(NUM, f"{self.name} is {shown(number)}. Give {self.wanted()}.")
        return number


@dataclass(frozen=True)
class Moment(Stamp):
    """An argument that takes one cell, or a date with its time in the next. The model gets the two."""

    def lifts_over(self, grid: Grid) -> bool:
        return not (grid.width == 2 and any(map(is_time_alone, grid.cells[1::2])))

    def read(self, grid: Grid) -> Any:
        if self.lifts_over(grid):
            return super().read(grid)
        if grid.height > 1:
            raise Refusal(VALUE, f'{self.name} is a column of dates and one of times. Join them: A2:A9&" "&B2:B9.')
        pass_on_error(grid.cells[0], self.name)
        return self.read_cell(grid.cells[0])[0], super().convert(grid.cells[1])

    def convert(self, cell: Any) -> Any:
        return super().convert(cell), None


@dataclass(frozen=True)
class Hour(Parameter):
    """A clause's time of day, kept as 13:00. Here a bare 13 can only be the hour."""

    def wanted(self) -> str:
        return "a time such as 13:00"

    def convert(self, cell: Any) -> str:
        written = Stamp(self.name, "", "").convert(cell)
        if re.fullmatch(r"[0-9]{1,2}(\.0)?", str(written).strip()):
            written = f"{int(float(written))}:00"
        if not is_time_alone(written):
            raise self.unreadable(cell)
        return clock_text(read(self.name, written).minutes)


@dataclass(frozen=True)
class WeekHour(Parameter):
    """A weekday and a time, kept as Fri 17:00."""

    def wanted(self) -> str:
        return "a weekday and time such as Fri 17:00"

    def convert(self, cell: Any) -> str:
        minutes = time_of_week(cell) if isinstance(cell, str) else None
        if minutes is None:
            raise self.unreadable(cell)
        return week_text(minutes)


def clause_minutes(text: str) -> int:
    """What `Hour` or `WeekHour` kept, from midnight or from Monday's."""
    *weekday, time = text.split()
    return sum(WEEKDAYS.index(day) * DAY for day in weekday) + int(time[:2]) * HOUR + int(time[3:])

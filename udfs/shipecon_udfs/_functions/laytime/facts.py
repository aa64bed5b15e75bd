"""A statement of facts: its columns, and the ways in which they are set out."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import Any

from shipecon.internal.common import caution, collecting
from shipecon.internal.dates import DAY
from shipecon.internal.laytime import HOLIDAY, SHIPS_FAULT, STOPPAGE, WORKED
from shipecon_udfs._cells import NUM, VALUE, Grid, Refusal, is_blank
from shipecon_udfs._functions.laytime.time_cells import Stamp
from shipecon_udfs._parameters import FRACTION, Choice, Number, Parameter, Text
from shipecon_udfs._ranges import Table
from shipecon_udfs._reading import moments
from shipecon_udfs._reading.figures import read_number

NOTE = "note"
_ANY_DAY = 46_000 * DAY  # lends a year where only the time matters

FROM = Stamp("from", "", "When it began. A date with no year takes that of the stay", default=None)
TO = Stamp("to", "", "When it ended. A time alone is on the same day", default=None)
FROM_TIME = Stamp("from_time", "", "The time, if from has only the date, or both times as 0900-1200", default=None)
TO_TIME = Stamp("to_time", "", "The time, if to has only the date or is blank", default=None)
COUNTS = Number(
    "counts", FRACTION, "The share that counts. Blank is none of a stoppage, all of time worked", 0, 1, default=None
)
REMARK = Text("remark", "", "What happened, such as Rain", default="")
# No choice has an apostrophe: LibreOffice curls one as it is typed, and a cell's list then refuses it.
_FAULTS = [f"{whose}{mark} fault" for whose in ("ship", "vessel", "owner") for mark in ("", "s", "'s", "‘s", "s'")]
KIND = Choice(
    "kind",
    "",
    "Blank is a stoppage, which stops laytime but not demurrage. Ship fault stops both. Worked is for unless used. "
    "A note changes nothing",
    (STOPPAGE, SHIPS_FAULT, HOLIDAY, WORKED, NOTE),
    aliases=dict.fromkeys((*_FAULTS, "ship", "always"), SHIPS_FAULT) | {"used": WORKED},
    default=None,
)
PORT = Text("port", "", "The port's name or number. Blank is the port of the row above", default="")
_DETAILS = (COUNTS, REMARK, KIND)


@dataclass(frozen=True)
class Rows:
    """A range whose rows are not yet read, since their times and their numbers depend on the settings."""

    table: str = ""
    columns: Sequence[Parameter] = ()
    cells: Sequence[Sequence[Any]] = ()


@dataclass(frozen=True)
class Facts(Table):
    def convert_range(self, grid: Grid) -> Any:
        columns = self._layout(grid)
        if not 2 <= grid.width <= len(columns):
            raise Refusal(VALUE, f"{self.name} is {grid.width} wide. Give {self.wanted()}.")
        rows = grid.rows()
        filled = sum(not all(map(is_blank, row)) for row in rows)
        if filled > self.longest:
            raise Refusal(NUM, f"{self.name} has {filled:,} rows. Give at most {self.longest:,}.")
        return Rows(self.name, columns, rows)

    def read(self, grid: Grid) -> Any:
        # An empty range still has its height, which a table of results follows.
        return Rows(self.name, cells=grid.rows()) if grid.is_blank() else super().read(grid)

    def wanted(self) -> str:
        return "rows of " + ", ".join(
            column.name if column.name in ("port", "from", "to") else f"[{column.name}]" for column in self.columns
        )

    def _layout(self, grid: Grid) -> Sequence[Parameter]:
        return self.columns


@dataclass(frozen=True)
class Stoppages(Facts):
    """Rows of from and to, or the two other ways in which agents set them out."""

    def _layout(self, grid: Grid) -> Sequence[Parameter]:
        when = self._time_columns(grid)
        last = [cell for cell in grid.cells[grid.width - 1 :: grid.width] if not is_blank(cell)]
        only_remarks = grid.width == len(when) + 1 and all(
            isinstance(cell, str) and not read_number(cell) for cell in last
        )
        return (*when, REMARK) if only_remarks else (*when, *_DETAILS)

    def _time_columns(self, grid: Grid) -> Sequence[Parameter]:
        rows = [row for row in grid.rows() if grid.width > 2 and not is_blank(row[1])]
        if not rows or not all(moments.is_time_alone(row[1]) and not _has_time(row[0]) for row in rows):
            return FROM, TO
        if all(moments.is_time_alone(row[2]) for row in rows):
            return FROM, FROM_TIME, TO_TIME
        return FROM, FROM_TIME, TO, TO_TIME


def _has_time(cell: Any) -> bool:
    for order in moments.DATE_ORDERS:
        with suppress(Refusal), collecting():
            found = moments.read("from", FROM.read_cell(cell) or "", moments.hints(order, _ANY_DAY))
            return found.time is not None and found.timed
    return False


STOPPAGES = Stoppages(
    "stoppages",
    "",
    "Rows of from and to, then if needed the share that counts, a remark and the kind",
    (FROM, TO, *_DETAILS),
    200,
    default=None,
)
FACTS = Facts(
    "facts",
    "",
    "The statement of facts, with no heading row: port, from, from_time, to, to_time, counts, remark, kind",
    (PORT, FROM, FROM_TIME, TO, TO_TIME, *_DETAILS),
    200,
    default=None,
)


@contextmanager
def naming(where: str) -> Iterator[None]:
    """Put the place before each refusal and warning from inside."""
    with collecting(carry_on=False) as findings:
        try:
            yield
        except Refusal as refusal:
            raise Refusal(refusal.error.code, f"{where}: {refusal.error.message}") from None
    for finding in findings.warnings:
        caution(True, "{where}: {sentence}", where=where, sentence=finding.first())

"""A statement of facts: its columns, and how its rows are read."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import Any

from shipecon.internal import laytime
from shipecon.internal.common import caution, collecting
from shipecon.internal.laytime import DAY, HOLIDAY, SHIPS_FAULT, STOPPAGE, WORKED, Fact, day_text, moment_text
from shipecon_udfs._cells import NUM, VALUE, Grid, Refusal, is_blank
from shipecon_udfs._functions.laytime import times
from shipecon_udfs._functions.laytime.time_cells import Stamp
from shipecon_udfs._parameters import FRACTION, Choice, Number, Parameter, Text
from shipecon_udfs._ranges import Table, read_value
from shipecon_udfs._typed import read_number

NOTE = "note"
_LONGEST_HOLIDAY = 20  # days

FROM = Stamp("from", "", "When it began", default=None)
TO = Stamp("to", "", "When it ended. A time alone is on the same day", default=None)
FROM_TIME = Stamp("from_time", "", "The time, if from has only the date", default=None)
TO_TIME = Stamp("to_time", "", "The time, if to has only the date or is blank", default=None)
COUNTS = Number(
    "counts", FRACTION, "The share that counts. Blank is none of a stoppage, all of time worked", 0, 1, default=None
)
REMARK = Text("remark", "", "What happened, such as Rain", default="")
KIND = Choice(
    "kind",
    "",
    "Blank is a stoppage, which stops laytime but not demurrage. Ship's fault stops both. Worked is for unless used. "
    "A note changes nothing",
    (STOPPAGE, SHIPS_FAULT, HOLIDAY, WORKED, NOTE),
    aliases=dict.fromkeys(("ships fault", "ship", "vessel's fault", "owner's fault", "always"), SHIPS_FAULT)
    | {"used": WORKED},
    default=None,
)
PORT = Text("port", "", "The port's name or number. Blank is the port of the row above", default="")
_DETAILS = (COUNTS, REMARK, KIND)
_WORK = re.compile(r"\b(load(ing|ed)?|discharg(ing|ed|e)|disch|work(ing|ed)|cargo op\w*)\b", re.IGNORECASE)
_NO_WORK = re.compile(r"\b(no|not|stop|suspend|interrupt|wait|await|delay|rain|break|broke|idle|shift)", re.IGNORECASE)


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
            one.name if one.name in ("port", "from", "to") else f"[{one.name}]" for one in self.columns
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
        if not rows or not all(times.is_time_alone(row[1]) and not _has_time(row[0]) for row in rows):
            return FROM, TO
        if all(times.is_time_alone(row[2]) for row in rows):
            return FROM, FROM_TIME, TO_TIME
        return FROM, FROM_TIME, TO, TO_TIME


def _has_time(cell: Any) -> bool:
    for order in times.DATE_ORDERS:
        with suppress(Refusal), collecting():
            found = times.read("from", FROM.read_cell(cell) or "", order)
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


def read_facts(rows: Rows, order: str | None, first_row: int = 1) -> Iterator[tuple[int, str, Fact | None]]:
    """Each filled row's number, its port as written, and its fact. A note has none."""
    above: Fact | None = None
    for number, cells in enumerate(rows.cells, first_row):
        if all(map(is_blank, cells)):
            continue
        with naming(f"{rows.table}, row {number}"):
            row = {one.name: one.default for one in FACTS.columns}
            row |= {one.name: read_value(one, cell) for one, cell in zip(rows.columns, cells, strict=False)}
            fact = None
            if row["kind"] == NOTE:
                above = _note(row, order, above)
            elif any(not is_blank(value) for name, value in row.items() if name != "port"):
                above = fact = _fact(row, number, order, above)
        yield number, row["port"], fact


def _note(row: dict[str, Any], order: str | None, above: Fact | None) -> Fact | None:
    """A note may say anything. It matters only for the date that it lends to the row below."""
    with suppress(Refusal), collecting():
        start = _start(row, order, above)
        end = times.read_pair("to", row["to"], row["to_time"], order)
        ends = (start.day or 0) + end.minutes if end.day is None else end.minutes
        if end == times.Reading() or ends >= start.minutes:
            return Fact(start.minutes, max(ends, start.minutes))
    return None


def _start(row: dict[str, Any], order: str | None, above: Fact | None) -> times.Reading:
    start = times.read_pair("from", row["from"], row["from_time"], order)
    if start.day is not None:
        return start
    # Agents write a day's date once. It is lent only where no midnight can lie between the rows.
    if above and start.time is not None and above.start // DAY == above.end // DAY and start.time >= above.start % DAY:
        return times.Reading(above.start - above.start % DAY, start.time)
    raise Refusal(VALUE, f"from has no date. Give {times.A_MOMENT}.")


def _fact(row: dict[str, Any], number: int, order: str | None, above: Fact | None) -> Fact:
    kind, counts, remark = row["kind"] or STOPPAGE, row["counts"], row["remark"]
    start, end = _start(row, order, above), times.read_pair("to", row["to"], row["to_time"], order)
    if kind == HOLIDAY and counts:
        raise Refusal(VALUE, "a holiday has no share that counts. Clear the share, or make the row a stoppage.")
    ends = _holiday_end(start, end) if kind == HOLIDAY else None
    if ends is None:
        ends = _end(start, end)
    if kind == HOLIDAY and ends - start.minutes > _LONGEST_HOLIDAY * DAY:
        raise Refusal(
            NUM, f"the holiday lasts until {moment_text(ends)}, over {_LONGEST_HOLIDAY} days. Check its dates."
        )
    caution(
        row["kind"] is None and counts is None and bool(_WORK.search(remark)) and not _NO_WORK.search(remark),
        '"{remark}" reads like cargo work, but is taken off as a stoppage. Choose its kind.',
        remark=remark[:40],
    )
    share = laytime.exact(float(kind == WORKED) if counts is None else counts)
    return Fact(start.minutes, ends, kind, share, remark, number)


def _holiday_end(start: times.Reading, end: times.Reading) -> int | None:
    """A holiday given by its dates alone lasts through the last of them."""
    if not start.is_bare_date:
        return None
    if end == times.Reading():
        return start.minutes + DAY
    if not end.is_bare_date or end.minutes < start.minutes:
        return None
    caution(
        end.time is not None and end.minutes > start.minutes,
        "the holiday is taken to last through {day}. If it ends as that day begins, write its time as 0000.",
        day=day_text(end.minutes),
    )
    return end.minutes + DAY


def _end(start: times.Reading, end: times.Reading) -> int:
    if end == times.Reading():
        raise Refusal(VALUE, "to is blank. Give the end or, if the row only records an event, the kind note.")
    if end.day is None and start.time is None:
        raise Refusal(VALUE, "from has no time. Give the time at which it began.")
    ends = end.minutes + ((start.day or 0) if end.day is None else 0)
    if ends < start.minutes:
        cure = "If it ran past midnight, give the end its date." if end.day is None else "Check both."
        raise Refusal(NUM, f"it ends {moment_text(ends)}, before its start, {moment_text(start.minutes)}. {cure}")
    # A date cell at midnight is a whole moment only if its end is written the same way.
    times.warn_if_untimed("from", times.Reading(start.day) if start.is_bare_date and end.day is None else start)
    times.warn_if_untimed("to", end)
    caution(ends == start.minutes, "it ends as it starts, so it takes no time. Check its times.")
    return ends

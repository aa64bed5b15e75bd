"""A voyage's laytime as three tables: the summary, the time sheet, and what each stoppage is worth."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from shipecon.internal import laytime
from shipecon.internal.common import caution
from shipecon.internal.dates import DAY
from shipecon.internal.laytime import Charter, Fact, LaytimeAccount, PortCall
from shipecon_udfs._catalogue import worksheet_function
from shipecon_udfs._cells import NUM, Faults, Refusal
from shipecon_udfs._day_zero import counting_as_stated, to_workbook
from shipecon_udfs._function import Example
from shipecon_udfs._functions.laytime import terms
from shipecon_udfs._functions.laytime.entries import Entry, facts_at, read_facts
from shipecon_udfs._functions.laytime.facts import FACTS, Rows, naming
from shipecon_udfs._functions.laytime.one_port import CATEGORY
from shipecon_udfs._parameters import Number
from shipecon_udfs._vocabulary import DATE_SYSTEM

ARGUMENTS = [terms.PORTS, terms.DEMURRAGE_RATE, FACTS]
SETTINGS = [
    *terms.POOLING,
    *terms.CLAUSES,
    *terms.MONEY,
    terms.DATE_ORDER,
    DATE_SYSTEM,
    Number("first_row", "", "The sheet row on which facts starts, for messages", 1, 1_048_576, whole=True, default=1),
    Number(
        "lines", "", "Pads the time sheet to this many lines, for a fixed range", 1, 5_000, whole=True, default=None
    ),
]
_TIMES = ("allowed", "used", "on_demurrage", "saved")
_MONEY = ("net", "demurrage", "commission", "despatch")
SUMMARY_COLUMNS = (
    *("port", *_MONEY, *_TIMES, "waiting", "excepted", "stopped"),
    *("notice", "laytime_starts", "laytime_ends", "completed", "terms"),
)
SHEET_COLUMNS = ("port", "from", "to", "reason", "counts", "counted", "used", "left", "on_demurrage", "worth")
STOPPAGE_COLUMNS = ("port", "from", "to", "length", "worth", "note")

_PORTS = [
    ["name", "notice", "completed", "allowed_days"],
    ["Santos", "2027-03-01 06:00", "2027-03-04 06:00", 4],
    ["Qingdao", "2027-04-10 12:00", "2027-04-15 12:00", 3],
]
_EXAMPLE = (_PORTS, 20_000, [["Qingdao", "2027-04-11", "0600", "", "1800", 0, "Rain"]])


@dataclass(frozen=True)
class _Given:
    charter: Charter
    ports: dict[int, PortCall]  # by their place in the range, from 1, and as yet without their facts
    allowed: list[Fraction]
    entries: list[Entry]


@dataclass(frozen=True)
class _Voyage:
    charter: Charter
    accounts: dict[int, LaytimeAccount]  # by the port's place in the range, from 1


def _in_date_system(table: Callable[..., list[list[Any]]]) -> Callable[..., list[list[Any]]]:
    """A workbook that says how it counts its dates spares LibreOffice a second calculation on opening."""

    def model(**arguments: Any) -> list[list[Any]]:
        with counting_as_stated(arguments["settings"]["date_system"]):
            return table(**arguments)

    return model


def _read(ports: list[dict[str, Any]], demurrage_rate: float, facts: Rows, settings: dict[str, Any]) -> _Given:
    charter = terms.charter_from(demurrage_rate, settings)
    terms.warn_if_rates_swapped(demurrage_rate, settings)
    names = {place: given.get("name", f"Port {place}") for place, given in enumerate(ports, 1) if given}
    read, allowed, faults = {}, [], Faults()
    for place, name in names.items():
        with faults.noting(), naming(name):
            read[place] = terms.port_from(name, settings | ports[place - 1])
        with faults.noting(), naming(name):
            allowed.append(terms.allowed_from(ports[place - 1]))
    faults.raise_all()
    for port in read.values():
        laytime.check_port(port)
    entries = list(read_facts(facts, read, settings["date_order"], int(settings["first_row"])))
    return _Given(charter, read, allowed, entries)


def _settled(given: _Given) -> _Voyage:
    stays = [laytime.Stay.at(replace(port, facts=facts_at(at, given.entries))) for at, port in given.ports.items()]
    laytime.check_order(stays, reversible=given.charter.reversible)
    accounts = laytime.settle(stays, given.allowed, given.charter)
    for account in accounts:
        laytime.warn_of_idle_facts(account, FACTS.name)
    return _Voyage(given.charter, dict(zip(given.ports, accounts, strict=True)))


def _date(minutes: Fraction | int | None) -> float | str:
    """To the minute, since a cell's format would cut the seconds off rather than round them."""
    return "" if minutes is None else to_workbook(int(minutes + Fraction(1, 2)) / DAY)


def _days(minutes: Fraction | int) -> float:
    return float(minutes / DAY)


@worksheet_function(
    "LAYTIME_SUMMARY",
    category=CATEGORY,
    summary="Laytime at several ports, reversible or not: headings, the total, then a row for each port. Money is in "
    "dollars and time in days.",
    arguments=ARGUMENTS,
    settings=SETTINGS,
    table=True,
    details=f"The columns are {', '.join(SUMMARY_COLUMNS)}. `net` is due to the owners, or if negative to the "
    "charterers. `waiting` (before laytime starts), `excepted` (weekends and holidays) and `stopped` did not count; "
    "with `used` and `on_demurrage` they make up the stay. A clause given as a setting holds at each port that "
    "leaves it blank.",
    examples=[
        Example(_EXAMPLE, 20_000, 0.005, "By hand: 1.5 days at $20,000, less 1 at $10,000", at=(2, 2)),
        Example((*_EXAMPLE, [["reversible", "yes"]]), 10_000, 0.005, "By hand: 7.5 days less 7", at=(2, 2)),
    ],
)
@_in_date_system
def laytime_summary(**arguments: Any) -> list[list[Any]]:
    def sums(account: LaytimeAccount) -> list[Fraction]:
        time = (*(getattr(account, name) for name in _TIMES), *laytime.not_counted(account).values())
        return [*(getattr(account, name) for name in _MONEY), *(part / DAY for part in time)]

    accounts = _settled(_read(**arguments)).accounts
    totals = [float(sum(column)) for column in zip(*map(sums, accounts.values()), strict=True)]
    rows: list[list[Any]] = [list(SUMMARY_COLUMNS), ["Total", *totals]]
    for place in range(1, len(arguments["ports"]) + 1):
        rows.append([])
        if account := accounts.get(place):
            port = account.stay.port
            dates = map(_date, (port.notice, account.stay.start, account.ran_out, port.completed))
            rows[-1] = [port.name, *map(float, sums(account)), *dates, port.terms_text()]
    return _padded(rows)


@worksheet_function(
    "LAYTIME_TIME_SHEET",
    category=CATEGORY,
    summary="The time sheet: headings, then each period, why it counts or not, and the days used and left.",
    arguments=ARGUMENTS,
    settings=SETTINGS,
    table=True,
    details=f"The columns are {', '.join(SHEET_COLUMNS)}. `used`, `left` and `on_demurrage` are running totals, "
    "which go on from port to port if laytime is reversible. `worth` is that of LAYTIME_STOPPAGES, on a stoppage's "
    "first line. Where tables do not spill, set `lines` to the range's height less one: a longer time sheet is then "
    "an error, and is never cut short without a word.",
    examples=[Example(_EXAMPLE, 2.25, 1e-9, "By hand: 3 days, less 18 hours before the rain", at=(4, 8))],
)
@_in_date_system
def laytime_time_sheet(**arguments: Any) -> list[list[Any]]:
    voyage = _settled(_read(**arguments))
    worth = laytime.worth(list(voyage.accounts.values()), voyage.charter)
    rows: list[list[Any]] = []
    used = over = Fraction(0)
    for account in voyage.accounts.values():
        if not voyage.charter.reversible:
            used = over = Fraction(0)
        for line in account.lines:
            used, over = (used, over + line.counted) if line.on_demurrage else (used + line.counted, over)
            fact = line.ruling.fact
            rows.append(
                [
                    account.stay.port.name,
                    *map(_date, (line.start, line.end)),
                    laytime.reason(account, line),
                    float(line.ruling.share),
                    *map(_days, (line.counted, used, line.left, over)),
                    float(worth.pop(fact)) if fact and fact in worth else "",
                ]
            )
    room = int(arguments["settings"]["lines"] or len(rows))
    if len(rows) > room:
        raise Refusal(
            NUM,
            f"The time sheet has {len(rows):,} lines, and there is room for {room:,}. "
            "Join rows of facts that follow each other, or make more room.",
        )
    return _padded([list(SHEET_COLUMNS), *rows, *[[]] * (room - len(rows))])


@worksheet_function(
    "LAYTIME_STOPPAGES",
    category=CATEGORY,
    summary="What each stoppage is worth: headings, then for each row of facts its times as read, its days, and the "
    "dollars more that the owners would be due without it.",
    arguments=ARGUMENTS,
    settings=SETTINGS,
    table=True,
    details=f"The columns are {', '.join(STOPPAGE_COLUMNS)}. Each worth is the whole calculation done again without "
    "that one row. So it includes a weekend that would then fall on demurrage, it is nothing where another row "
    "covers the same hours, and the worths do not add up. Time worked has a negative worth. `note` names the rows "
    "that a row overlaps, or says why it cannot be read. The other rows are then still shown, but every worth is #N/A.",
    examples=[Example(_EXAMPLE, 10_000, 0.005, "By hand: half a day at $20,000", at=(2, 5))],
)
@_in_date_system
def laytime_stoppages(**arguments: Any) -> list[list[Any]]:
    given, first_row = _read(**arguments), int(arguments["settings"]["first_row"])
    worth: dict[Fact, Fraction] = {}
    if not any(entry.refusal for entry in given.entries):
        worth = laytime.worth(list(_settled(given).accounts.values()), given.charter)
    readable = [entry for entry in given.entries if not entry.refusal]
    ports = {place: replace(port, facts=facts_at(place, readable)) for place, port in given.ports.items()}
    rows: list[list[Any]] = [[] for _ in arguments["facts"].cells]
    for entry in given.entries:
        if entry.refusal:
            message = entry.refusal.error.message
            caution(True, "{message}", message=message)
            rows[entry.number - first_row] = [*[None] * 5, message.partition(": ")[2]]
        elif (fact := entry.fact) and entry.place:
            port = ports[entry.place]
            read = [port.name, _date(fact.start), _date(fact.end), _days(fact.end - fact.start)]
            rows[entry.number - first_row] = [*read, float(worth[fact]) if worth else None, _overlap_note(port, fact)]
    return _padded([list(STOPPAGE_COLUMNS), *rows])


def _overlap_note(port: PortCall, fact: Fact) -> str:
    """By their remarks, since a printed sheet has no row numbers."""
    others = dict.fromkeys(other.remark or f"a {other.kind}" for other in laytime.overlaps(port, fact))
    return f"Overlaps {', '.join(others)}: taken off once" if others else ""


def _padded(rows: list[list[Any]]) -> list[list[Any]]:
    return [[*row, *[""] * (len(rows[0]) - len(row))] for row in rows]

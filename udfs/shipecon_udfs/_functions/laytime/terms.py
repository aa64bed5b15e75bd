"""The charter party's terms and each port's times: their parameters, and how they become the model's."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any

from shipecon.internal import laytime
from shipecon.internal.common import ArrayLike, caution, floats
from shipecon.internal.dates import DAY, HOUR
from shipecon.internal.laytime import Charter, PortCall, exact
from shipecon_udfs._cells import NA, NUM, VALUE, CellError, Faults, Grid, Refusal, shown
from shipecon_udfs._functions.laytime.facts import naming
from shipecon_udfs._functions.laytime.time_cells import Hour, Stamp, WeekHour, clause_minutes
from shipecon_udfs._lists.desk_words import IN_PORTS
from shipecon_udfs._lists.form import ListForm
from shipecon_udfs._lists.headings import NOT_USED, Headings
from shipecon_udfs._lists.ranges import HeadedList
from shipecon_udfs._lists.rows import RowReader
from shipecon_udfs._parameters import FRACTION, Choice, Flag, LaytimeTerms, Number, Parameter, Text
from shipecon_udfs._reading import moments
from shipecon_udfs._reading.dates import NO_HINTS
from shipecon_udfs._reading.text import suggestion

WORKING_TIME, ALL_TIME = "working time saved", "all time saved"

_EXCEPTING = [name for name, weekend in laytime.WEEKENDS.items() if weekend]
_TERMS = ("SHINC", *(f"{name}{used}" for name in _EXCEPTING for used in ("", " EIU", " UU")))
TERMS = LaytimeTerms(
    "terms",
    "",
    "Which days count. UU is unless used; EIU, or neither, is even if used",
    _TERMS,
    aliases=dict.fromkeys(("SSHINC", "FHINC"), "SHINC"),
    default="SHINC",
)
ALLOWED_DAYS = Number("allowed_days", "days", "Laytime allowed", 0, 365, usual=(0.1, 45))
DEMURRAGE_RATE = Number("demurrage_rate", "$/day", "Demurrage a day, pro rata", 0, 1e6, usual=(500, 300_000))
_RATE = DEMURRAGE_RATE.but(default=None)
_AFTER = Number("after", "days", "", 0.01, 365, default=None)

# A port's own clauses. As settings they hold at every port that does not state its own.
CLAUSES: list[Parameter] = [
    Number(
        "turn_hours", "hours", "Clock hours from the notice to the start of laytime", 0, 240, usual=(1, 96), default=0
    ),
    Hour("notice_by", "", "The noon rule: a notice by this hour starts time that afternoon", default=None),
    Hour("afternoon_start", "", "Noon rule: when time starts after a notice in time", default="13:00"),
    Hour(
        "morning_start", "", "Noon rule: when time starts on the next working day after a later notice", default="08:00"
    ),
    Flag("sooner_commenced", "", "Whether laytime starts when cargo work begins, if that is sooner", default=False),
    WeekHour("weekend_from", "", "When the excepted time starts each week, if the charter party says", default=None),
    WeekHour("weekend_to", "", "When it ends, such as Mon 08:00", default=None),
]
COMMENCED = Stamp("commenced", "", "When cargo work began", default=None)
LAYDAYS = Stamp("laydays", "", "Laytime does not start before this", default=None)
MONEY: list[Parameter] = [
    _RATE.but(
        name="despatch_rate", help="Despatch a day. Blank is half the demurrage rate, 0 is none", usual=(250, 300_000)
    ),
    Choice(
        "despatch_on",
        "",
        "Working time saved is allowed less used. All time saved also has the weekends and holidays that it spans",
        (WORKING_TIME, ALL_TIME),
        aliases={"WTS": WORKING_TIME, "laytime saved": WORKING_TIME, "LTS": WORKING_TIME, "ATS": ALL_TIME},
        default=WORKING_TIME,
    ),
    Number("commission", FRACTION, "Taken off demurrage", 0, 0.25, usual=(0.005, 0.1), default=0),
    _AFTER.but(name="second_rate_after", help="Days on demurrage after which second_rate applies"),
    _RATE.but(name="second_rate", help="Demurrage a day in the second tier"),
    _AFTER.but(name="third_rate_after", help="Days on demurrage, from its start, after which third_rate applies"),
    _RATE.but(name="third_rate", help="Demurrage a day in the third tier"),
    Flag(
        "round_to_minute", "", "Whether time allowed, on demurrage and saved are rounded to the minute", default=False
    ),
]
DATE_ORDER = Choice(
    "date_order",
    "",
    "How to read text such as 03/04/27. If blank, a date in doubt is refused",
    tuple(moments.DATE_ORDERS),
    aliases={short: name for name, short in moments.DATE_ORDERS.items()},
    default=None,
)
POOLING: list[Parameter] = [
    Flag("reversible", "", "Whether the ports share their laytime, in the order listed", default=False),
    Flag(
        "turn_time_on_demurrage",
        "",
        "Reversible laytime: whether time counts from the notice where she arrives already on demurrage",
        default=False,
    ),
]


@dataclass(frozen=True)
class Ports(HeadedList):
    """A heading row, then a row for each port. Each is read into a dict of what is given, empty if nothing is."""

    def wanted(self) -> str:
        return "a heading row, then a row for each port. It needs notice, completed, and allowed_days or cargo and rate"

    def convert_range(self, grid: Grid) -> list[dict[str, Any]]:
        headings, faults = self._headings, Faults()
        listing, columns = self.listing(super().convert_range(grid), headings)
        for column in (column for column in columns if column.parameter is None):
            heading, names = listing.headings[column.index], headings.form.inputs
            unknown = f"{shown(heading)} is not a heading that {self.name} knows. Its first row is headings."
            where = column.heading.removesuffix(NOT_USED)
            stray = f"{self.name} has something in {where}, which has no heading. Give it one."
            faults.add(CellError(NA, f"{unknown} {suggestion(heading, names)}") if heading else CellError(VALUE, stray))
        reader = RowReader(headings.form, columns, NO_HINTS)
        found: list[dict[str, Any]] = [{} for _ in range(grid.height - 1)]
        for row in listing.rows:
            read, where = reader.read(row), f"Port {row.number + 1}"
            found[row.number] = {name: value for name, value in read.values.items() if value is not None}
            for fault in read.faults.values():
                faults.add(fault, where)
            with naming(where):
                for name, value in found[row.number].items():
                    if isinstance(parameter := headings.form.inputs[name], Number):
                        parameter.warn_if_unusual(value)
        faults.raise_all()
        return found

    @cached_property
    def _headings(self) -> Headings:
        """Nothing is required here: a port that lacks something is told so later, by its name."""
        return Headings(
            ListForm({column.name: column.but(default=None) for column in self.columns}, own_words=IN_PORTS)
        )


def _with_time(stamp: Stamp) -> tuple[Stamp, Stamp]:
    return stamp, Stamp(f"{stamp.name}_time", "", f"The time, if {stamp.name} has only the date", default=None)


PORTS = Ports(
    "ports",
    "",
    "A heading row, then a row for each port in voyage order: name, notice, completed, allowed_days, terms and more",
    (
        Text("name", "", "The port's name", default=None),
        *_with_time(Stamp("notice", "", "When the notice of readiness took effect")),
        *_with_time(Stamp("completed", "", "When cargo work was completed")),
        ALLOWED_DAYS.but(help="Laytime allowed, if it is not cargo over rate", default=None),
        Number("cargo", "t", "Cargo loaded or discharged here", 1, 600_000, usual=(500, 450_000), default=None),
        Number(
            "rate", "t/day", "Agreed rate of loading or discharging", 10, 500_000, usual=(200, 200_000), default=None
        ),
        TERMS,
        *_with_time(COMMENCED),
        LAYDAYS,
        *(clause.but(default=None) for clause in CLAUSES),
    ),
    50,
)


def port_from(name: str, given: dict[str, Any]) -> PortCall:
    """From a row of ports over the settings, or from the quick function's arguments."""
    dates = moments.hints(given["date_order"])

    def moment(key: str) -> int:
        return moments.read_moment(key, given.get(key), given.get(f"{key}_time"), dates, apart=bool(name))

    def clause(key: str) -> int | None:
        return None if given[key] is None else clause_minutes(given[key])

    laydays = None
    if given.get("laydays") is not None:
        first = moments.read("laydays", given["laydays"], dates)
        if first.day is None:
            raise Refusal(VALUE, f"laydays is {shown(given['laydays'])}. Give a date.")
        laydays = first.minutes
    terms, _, used = given.get("terms", TERMS.default).partition(" ")
    began = any(given.get(key) is not None for key in ("commenced", "commenced_time"))
    return PortCall(
        name=name,
        notice=moment("notice"),
        completed=moment("completed"),
        terms=terms,
        unless_used=used == "UU",
        weekend_from=clause("weekend_from"),
        weekend_to=clause("weekend_to"),
        turn=round(given["turn_hours"] * HOUR),
        notice_by=clause("notice_by"),
        afternoon_start=clause_minutes(given["afternoon_start"]),
        morning_start=clause_minutes(given["morning_start"]),
        commenced=moment("commenced") if began else None,
        sooner_commenced=given["sooner_commenced"],
        laydays=laydays,
    )


def allowed_from(given: dict[str, Any]) -> Fraction:
    if "allowed_days" in given:
        if "rate" in given:
            raise Refusal(VALUE, "it has both allowed_days and a rate. Clear one.")
        return laytime.allowance(given["allowed_days"])
    if not {"cargo", "rate"} <= set(given):
        raise Refusal(VALUE, "no laytime is allowed. Give allowed_days, or both cargo and rate.")
    days = given["cargo"] / given["rate"]
    if days > ALLOWED_DAYS.high:
        raise Refusal(NUM, f"cargo over rate is {days:,.0f} days. Give the rate in tonnes a day.")
    ALLOWED_DAYS.but(name="cargo over rate").warn_if_unusual(round(days, 2))
    return laytime.allowance(days)


def warn_if_rates_swapped(demurrage_rate: ArrayLike, settings: dict[str, Any]) -> None:
    caution(
        floats(demurrage_rate) < (settings["despatch_rate"] or 0),
        "despatch_rate is above the demurrage rate. Check that they are not swapped.",
    )


def charter_from(demurrage_rate: float, settings: dict[str, Any]) -> Charter:
    tiers: list[tuple[Fraction, Fraction]] = []
    for name in ("second_rate", "third_rate"):
        after, rate = settings[f"{name}_after"], settings[name]
        if (after is None) != (rate is None):
            raise Refusal(VALUE, f"{name} and {name}_after go together. Give both or neither.")
        if after is not None:
            if name == "third_rate" and (not tiers or exact(after) * DAY <= tiers[0][0]):
                raise Refusal(
                    NUM,
                    f"third_rate_after is {after:g} days. It counts from the start of demurrage, so give a second "
                    "tier, and more days here than in second_rate_after.",
                )
            tiers.append((exact(after) * DAY, exact(rate)))
    return Charter(
        demurrage_rate=exact(demurrage_rate),
        tiers=tuple(tiers),
        despatch_rate=None if settings["despatch_rate"] is None else exact(settings["despatch_rate"]),
        all_time_saved=settings["despatch_on"] == ALL_TIME,
        commission=exact(settings["commission"]),
        reversible=settings.get("reversible", False),
        turn_time_on_demurrage=settings.get("turn_time_on_demurrage", False),
        round_to_minute=settings["round_to_minute"],
    )

"""What a laytime calculation is given: the charter party's terms, and the facts at each port.

Moments are minutes from day zero, times of day minutes from midnight, and lengths of time minutes.
"""

from dataclasses import dataclass
from fractions import Fraction

from shipecon._dates import DAY, HOUR
from shipecon.laytime._clock import Span, week_text

# What each term excepts when the charter party states no hours, from Monday 00:00.
WEEKENDS: dict[str, Span | None] = {
    "SHINC": None,
    "SHEX": (6 * DAY, 0),
    "SSHEX": (5 * DAY, 0),
    "FHEX": (4 * DAY, 5 * DAY),
    "TFHEX": (3 * DAY, 5 * DAY),
    "FSHEX": (4 * DAY, 6 * DAY),
}
STOPPAGE, SHIPS_FAULT, HOLIDAY, WORKED = "stoppage", "ship fault", "holiday", "worked"


@dataclass(frozen=True, eq=False)
class Fact:
    """A row of the statement of facts. Two rows that say the same are still two rows."""

    start: int
    end: int
    kind: str = STOPPAGE
    share: Fraction = Fraction(0)  # of its time that counts
    remark: str = ""
    row: int = 0


@dataclass(frozen=True, kw_only=True)
class PortCall:
    name: str
    notice: int
    completed: int
    terms: str = "SHINC"  # a key of WEEKENDS
    unless_used: bool = False
    weekend_from: int | None = None
    weekend_to: int | None = None
    turn: int = 0
    notice_by: int | None = None  # the noon rule's hour
    afternoon_start: int = 13 * HOUR
    morning_start: int = 8 * HOUR
    commenced: int | None = None
    sooner_commenced: bool = False  # whether cargo work starts laytime early
    laydays: int | None = None
    facts: tuple[Fact, ...] = ()

    @property
    def weekend(self) -> Span | None:
        usual = WEEKENDS[self.terms]
        if usual is None:
            return None
        return (
            usual[0] if self.weekend_from is None else self.weekend_from,
            usual[1] if self.weekend_to is None else self.weekend_to,
        )

    def terms_text(self) -> str:
        if self.weekend is None:
            return self.terms
        used = "unless used" if self.unless_used else "even if used"
        return f"{self.terms} {used}, {' to '.join(map(week_text, self.weekend))}"


@dataclass(frozen=True, kw_only=True)
class Charter:
    """The terms that hold at every port. Rates are dollars a day."""

    demurrage_rate: Fraction
    tiers: tuple[tuple[Fraction, Fraction], ...] = ()  # time on demurrage after which a rate applies, and that rate
    despatch_rate: Fraction | None = None  # None is half the demurrage rate
    all_time_saved: bool = False
    commission: Fraction = Fraction(0)
    reversible: bool = False
    turn_time_on_demurrage: bool = False
    round_to_minute: bool = False

"""Runs the time allowed down through each stay, and prices what is over or left.

Time and money are exact fractions until each port's sum is rounded to the cent.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction

from shipecon._dates import DAY
from shipecon.laytime._clock import exact, rounded
from shipecon.laytime._stay import NONE, WAITING, Period, Ruling, laytime_start, periods, would_run_out
from shipecon.laytime._terms import Charter, Fact, PortCall


@dataclass(frozen=True)
class Stay:
    """A port, cut into periods. It does not depend on the time allowed or on any rate."""

    port: PortCall
    start: int
    start_reason: str
    periods: tuple[Period, ...]

    @classmethod
    def at(cls, port: PortCall) -> "Stay":
        start, reason = laytime_start(port)
        return cls(port, start, reason, tuple(periods(port, start)))


@dataclass(frozen=True)
class Line:
    """A line of the time sheet."""

    start: Fraction | int
    end: Fraction | int
    ruling: Ruling
    on_demurrage: bool
    left: Fraction  # laytime, at its end

    @property
    def counted(self) -> Fraction:
        return (self.end - self.start) * self.ruling.share


@dataclass
class LaytimeAccount:
    """One port's result. Under reversible laytime only the last port has time saved."""

    stay: Stay
    allowed: Fraction
    lines: list[Line] = field(default_factory=list)
    ran_out: Fraction | None = None
    used: Fraction = NONE
    on_demurrage: Fraction = NONE
    saved: Fraction = NONE
    demurrage: Fraction = NONE
    commission: Fraction = NONE
    despatch: Fraction = NONE

    @property
    def net(self) -> Fraction:
        """Due to the owners; negative if due to the charterers."""
        return self.demurrage - self.commission - self.despatch


def allowance(days: float) -> Fraction:
    """Days as minutes, to the nearest second."""
    return rounded(exact(days) * DAY, 60)


def settle(stays: Sequence[Stay], allowed: Sequence[Fraction], charter: Charter) -> list[LaytimeAccount]:
    """An account for each stay, given in voyage order with the minutes allowed at each."""
    accounts = [LaytimeAccount(stay, _as_agreed(time, charter)) for stay, time in zip(stays, allowed, strict=True)]
    for pool in [accounts] if charter.reversible else [[account] for account in accounts]:
        _settle_pool(pool, charter)
    return accounts


def worth(accounts: Sequence[LaytimeAccount], charter: Charter) -> dict[Fact, Fraction]:
    """How much more the owners would be due if each fact, and it alone, were struck out."""
    stays, allowed = [account.stay for account in accounts], [account.allowed for account in accounts]
    found = {}
    for at, stay in enumerate(stays):
        pool = slice(None) if charter.reversible else slice(at, at + 1)
        net = sum(account.net for account in accounts[pool])
        for fact in stay.port.facts:
            without = Stay.at(replace(stay.port, facts=tuple(other for other in stay.port.facts if other is not fact)))
            others = settle([*stays[:at], without, *stays[at + 1 :]][pool], allowed[pool], charter)
            found[fact] = sum((account.net for account in others), NONE) - net
    return found


def _as_agreed(time: Fraction, charter: Charter) -> Fraction:
    return rounded(time) if charter.round_to_minute else time


def _settle_pool(pool: list[LaytimeAccount], charter: Charter) -> None:
    left = sum((account.allowed for account in pool), NONE)
    over = billed = commission = NONE  # so far, since tiers and cents run on from port to port
    for account in pool:
        left = _count(account, left, waiting_counts=charter.turn_time_on_demurrage and not left)
        account.on_demurrage = _as_agreed(account.on_demurrage, charter)
        over += account.on_demurrage
        account.demurrage = rounded(_demurrage(over, charter), 100) - billed
        billed += account.demurrage
        account.commission = rounded(billed * charter.commission, 100) - commission
        commission += account.commission
    if left:
        last, port = pool[-1], pool[-1].stay.port
        saved = would_run_out(port, last.stay.start, left) - port.completed if charter.all_time_saved else left
        rate = charter.demurrage_rate / 2 if charter.despatch_rate is None else charter.despatch_rate
        last.saved = _as_agreed(saved, charter)
        last.despatch = rounded(last.saved * rate / DAY, 100)


def _count(account: LaytimeAccount, left: Fraction, *, waiting_counts: bool) -> Fraction:
    """Write the port's lines, and give the laytime left after it."""
    for period in account.stay.periods:
        start: Fraction | int = period.start
        ruling = period.on_laytime
        if left or (ruling.cause == WAITING and not waiting_counts):
            used = (period.end - start) * ruling.share
            end: Fraction | int = period.end
            if left and used >= left:
                used, end = left, start + left / ruling.share
                account.ran_out = Fraction(end)
            left -= used
            account.used += used
            _add(account.lines, Line(start, end, ruling, False, left))
            start = end
        if start < period.end:
            line = Line(start, period.end, period.on_demurrage, True, NONE)
            account.on_demurrage += line.counted
            _add(account.lines, line)
    return left


def _add(lines: list[Line], line: Line) -> None:
    if lines and (lines[-1].ruling, lines[-1].on_demurrage) == (line.ruling, line.on_demurrage):
        line = replace(line, start=lines.pop().start)
    lines.append(line)


def _demurrage(time: Fraction, charter: Charter) -> Fraction:
    amount = NONE
    for after, rate in reversed(((NONE, charter.demurrage_rate), *charter.tiers)):
        if time > after:
            amount, time = amount + (time - after) * rate / DAY, after
    return amount

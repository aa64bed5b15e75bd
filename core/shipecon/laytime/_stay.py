"""One port's stay: when laytime starts, and how much of each period counts before and after it runs out."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import count, pairwise

from shipecon._dates import DAY, HOUR, WEEK
from shipecon.laytime._clock import A_MONDAY, clock_text
from shipecon.laytime._terms import HOLIDAY, SHIPS_FAULT, STOPPAGE, WORKED, Fact, PortCall

WAITING, COUNTING, WEEKEND = "waiting", "counting", "weekend"
NONE, ALL = Fraction(0), Fraction(1)


@dataclass(frozen=True)
class Ruling:
    """The share of a period that counts, and why. The cause is WAITING, COUNTING, WEEKEND or a fact's kind."""

    share: Fraction
    cause: str
    fact: Fact | None = None


@dataclass(frozen=True)
class Period:
    start: int
    end: int
    on_laytime: Ruling
    on_demurrage: Ruling


def laytime_start(port: PortCall) -> tuple[int, str]:
    """The moment, and the reason for it in a statement's words."""
    if port.notice_by is None:
        start, why = port.notice + port.turn, f"Turn time, {port.turn / HOUR:g} hours"
    else:
        today, hour = port.notice - port.notice % DAY, clock_text(port.notice_by)
        working = _is_working_day(port, today)
        if working and port.notice <= today + port.notice_by:
            start, why = today + port.afternoon_start, f"Notice by {hour}: time starts that afternoon"
        else:
            day = next(day for day in count(today + DAY, DAY) if _is_working_day(port, day))
            when = f"after {hour}" if working else "on a day off"
            start, why = day + port.morning_start, f"Notice {when}: time starts next working morning"
    if port.sooner_commenced and port.commenced is not None and port.commenced < start:
        start, why = port.commenced, "Notice time, until cargo work began"
    if port.laydays is not None and port.laydays > start:
        start, why = port.laydays, "Waiting for laydays"
    return start, why


def _is_working_day(port: PortCall, midnight: int) -> bool:
    """Whether any of it is left to count from the morning's start on."""
    rest = _calendar(port, midnight + port.morning_start, midnight + DAY)
    return any(period.on_laytime.share for period in rest)


def periods(port: PortCall, start: int) -> Iterator[Period]:
    """The whole stay, from the notice to completion, for laytime that starts at `start`."""
    for period in _periods(port, port.notice, min(start, port.completed)):
        yield replace(period, on_laytime=Ruling(NONE, WAITING))
    yield from _periods(port, start, port.completed)


def would_run_out(port: PortCall, start: int, left: Fraction) -> Fraction:
    """When the laytime left would have run out had she stayed, with no more work and no more stoppages."""
    first = max(start, port.completed)
    ahead = (period for week in count(first, WEEK) for period in _calendar(port, week, week + WEEK))
    while True:
        period = next(ahead)
        if period.on_laytime.share:
            if left <= period.end - period.start:
                return period.start + left
            left -= period.end - period.start


def _calendar(port: PortCall, start: int, end: int) -> Iterator[Period]:
    """The periods as weekends and holidays alone make them."""
    return _periods(replace(port, facts=tuple(fact for fact in port.facts if fact.kind == HOLIDAY)), start, end)


def _weekends(port: PortCall, start: int, end: int) -> Iterator[Fact]:
    if port.weekend:
        opens, closes = port.weekend
        latest = start - (start - A_MONDAY - opens) % WEEK
        for first in range(latest, end, WEEK):
            yield Fact(first, first + (closes - opens) % WEEK, WEEKEND)


def _periods(port: PortCall, start: int, end: int) -> Iterator[Period]:
    """Cut at every moment at which something begins or ends, so that each period has one ruling."""
    if end <= start:
        return
    facts = [fact for fact in (*_weekends(port, start, end), *port.facts) if fact.start < end and fact.end > start]
    edges = {start, end, *(edge for fact in facts for edge in (fact.start, fact.end) if start < edge < end)}
    coming = sorted(facts, key=lambda fact: fact.start)[::-1]
    running: list[Fact] = []
    for first, last in pairwise(sorted(edges)):
        while coming and coming[-1].start <= first:
            running.append(coming.pop())
        running = [fact for fact in running if fact.end > first]
        yield Period(first, last, _on_laytime(port, running), _on_demurrage(running))


def _on_laytime(port: PortCall, running: list[Fact]) -> Ruling:
    """Overlaps are taken off once: the lowest share rules."""
    rulings = []
    days_off = [fact for fact in running if fact.kind in (WEEKEND, HOLIDAY)] if port.weekend else []
    if days_off:
        worked = [fact for fact in running if fact.kind == WORKED and port.unless_used]
        if worked:
            most = max(worked, key=lambda fact: fact.share)
            rulings.append(Ruling(most.share, WORKED, most))
        elif any(fact.kind == WEEKEND for fact in days_off):
            rulings.append(Ruling(NONE, WEEKEND))
        else:
            rulings.append(Ruling(NONE, HOLIDAY, days_off[0]))
    rulings += [Ruling(fact.share, fact.kind, fact) for fact in running if fact.kind in (STOPPAGE, SHIPS_FAULT)]
    return min(rulings, key=lambda ruling: ruling.share, default=Ruling(ALL, COUNTING))


def _on_demurrage(running: list[Fact]) -> Ruling:
    """Once on demurrage, always on demurrage. Other stoppages are still named, to show that they were seen."""
    rulings = [Ruling(fact.share, SHIPS_FAULT, fact) for fact in running if fact.kind == SHIPS_FAULT]
    rulings += [Ruling(ALL, STOPPAGE, fact) for fact in running if fact.kind == STOPPAGE]
    return min(rulings, key=lambda ruling: ruling.share, default=Ruling(ALL, COUNTING))

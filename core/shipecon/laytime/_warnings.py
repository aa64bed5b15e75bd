"""Refuses terms and times that contradict each other, and warns of those that look like a mistake."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from shipecon._checks import warn
from shipecon._dates import DAY, HOUR, WEEK
from shipecon.errors import ImpossibleError, IncompleteError
from shipecon.laytime._account import LaytimeAccount, Stay
from shipecon.laytime._clock import clock_text, moment_text, week_text
from shipecon.laytime._stay import WEEKEND
from shipecon.laytime._terms import HOLIDAY, WEEKENDS, WORKED, Fact, PortCall

LONGEST_STAY, LONG_STAY, LONGEST_WEEKEND = 360, 60, 4  # days
_MOST_ROWS_NAMED = 8
_USUAL_STARTS = PortCall.afternoon_start, PortCall.morning_start


def check_port(port: PortCall) -> None:
    _check_times(port)
    _check_start(port)
    _check_weekend(port)


def _at(port: PortCall) -> str:
    return f"{port.name}: " if port.name else ""


def _check_times(port: PortCall) -> None:
    notice, completed = moment_text(port.notice), moment_text(port.completed)
    if port.completed < port.notice:
        raise ImpossibleError(f"{_at(port)}completed is {completed}, before the notice of {notice}. Check both dates.")
    days = (port.completed - port.notice) / DAY
    long = f"{_at(port)}the stay is {days:,.0f} days, from {notice} to {completed}. Check the days, months and years."
    if days > LONGEST_STAY:
        raise ImpossibleError(long)
    if days > LONG_STAY:
        warn(long)
    if port.commenced is not None:
        commenced = f"{_at(port)}commenced is {moment_text(port.commenced)}"
        if not port.notice - LONG_STAY * DAY <= port.commenced <= port.completed:
            raise ImpossibleError(f"{commenced}, outside the stay from {notice} to {completed}. Check its date.")
        if port.commenced < port.notice:
            warn(f"{commenced}, before the notice of {notice}. Check both.")
    if port.laydays is not None and port.laydays > port.completed:
        raise ImpossibleError(
            f"{_at(port)}laydays is {moment_text(port.laydays)}, after completion on {completed}. Check its date."
        )


def _check_start(port: PortCall) -> None:
    if port.sooner_commenced and port.commenced is None:
        raise IncompleteError(f"{_at(port)}sooner_commenced needs commenced, the time when cargo work began.")
    if port.notice_by is not None and port.turn:
        raise ImpossibleError(
            f"{_at(port)}turn_hours is {port.turn / HOUR:g} and notice_by is {clock_text(port.notice_by)}. "
            "Give turn time or the noon rule, not both."
        )
    if port.notice_by is not None and port.afternoon_start < port.notice_by:
        raise ImpossibleError(
            f"{_at(port)}afternoon_start is {clock_text(port.afternoon_start)}, before notice_by at "
            f"{clock_text(port.notice_by)}. Give the hour at which time starts after such a notice."
        )
    if port.notice_by is None and (port.afternoon_start, port.morning_start) != _USUAL_STARTS:
        warn(f"{_at(port)}afternoon_start and morning_start change nothing without notice_by. Give it, or clear them.")
    if port.morning_start >= DAY:
        raise ImpossibleError(f"{_at(port)}morning_start is 24:00. Give an hour of the morning, such as 08:00.")


def _check_weekend(port: PortCall) -> None:
    usual = WEEKENDS[port.terms]
    if port.weekend is None or usual is None:
        if port.weekend_from is not None or port.weekend_to is not None:
            raise ImpossibleError(
                f"{_at(port)}the terms are SHINC, which has no weekend. Clear weekend_from and weekend_to, or "
                "choose SHEX, SSHEX or FHEX."
            )
        return
    opens, closes = port.weekend
    said, length = (
        f"{_at(port)}the weekend runs from {week_text(opens)} to {week_text(closes)}",
        (closes - opens) % WEEK,
    )
    if not 0 < length <= LONGEST_WEEKEND * DAY:
        raise ImpossibleError(f"{said}. Give one of up to {LONGEST_WEEKEND} days, with its start in weekend_from.")
    if (port.weekend_from is None) != (port.weekend_to is None):
        blank = "weekend_to" if port.weekend_to is None else "weekend_from"
        warn(f"{said}, because {blank} is blank. Give both ends.")
    rest_day_noon = usual[1] - 12 * HOUR
    if (rest_day_noon - opens) % WEEK >= length:
        warn(f"{said}, which does not suit {port.terms}. Check the terms.")


def check_order(stays: Sequence[Stay], *, reversible: bool) -> None:
    in_order = stays if reversible else sorted(stays, key=lambda stay: stay.start)
    for earlier, later in pairwise(in_order):
        starts = f"{_at(later.port)}laytime starts {moment_text(later.start)}"
        if later.start < earlier.start:
            raise ImpossibleError(
                f"{starts}, before it does at {earlier.port.name}. For reversible laytime, list the ports in "
                "voyage order."
            )
        if later.start < earlier.port.completed:
            warn(f"{starts}, before {earlier.port.name} is completed, so time counts at both. Check the dates.")


def warn_of_idle_facts(account: LaytimeAccount, table: str) -> None:
    """Rows that were typed to count and cannot, and excepted time of which the facts say nothing."""
    port = account.stay.port
    first = min(port.notice, port.notice if port.commenced is None else port.commenced)
    holidays = [fact for fact in port.facts if fact.kind == HOLIDAY]
    # A holiday soon after completion may still lengthen all time saved.
    horizon = port.completed + max(int(account.saved), WEEK)
    outside = [
        fact for fact in port.facts if fact.kind != HOLIDAY and (fact.start < first or fact.end > port.completed)
    ]
    outside += [fact for fact in holidays if fact.end <= first or fact.start >= horizon]
    if outside:
        warn(
            f"{_rows(table, outside)}: outside the stay{f' at {port.name}' * bool(port.name)}, which runs from "
            f"{moment_text(first)} to {moment_text(port.completed)}. Only time inside it is taken. Check the dates."
        )
    if holidays and port.weekend is None:
        warn(f"{_rows(table, holidays)}: holidays count under SHINC. If one is excepted, make it a stoppage.")
    worked = [fact for fact in port.facts if fact.kind == WORKED]
    if port.unless_used and not worked and any(line.ruling.cause in (WEEKEND, HOLIDAY) for line in account.lines):
        warn(
            f'{_at(port)}the terms say unless used, but no row of {table} has the kind "worked", so no excepted '
            "time counts. List the hours worked in it or, if there were none, any hours worked on another day."
        )


def _rows(table: str, facts: Iterable[Fact]) -> str:
    rows = sorted(fact.row for fact in facts)
    more = f" and {len(rows) - _MOST_ROWS_NAMED} more" * (len(rows) > _MOST_ROWS_NAMED)
    return f"{table}, row{'s' * (len(rows) > 1)} {', '.join(map(str, rows[:_MOST_ROWS_NAMED]))}{more}"

"""The time sheet's reasons, and the heads under which a stay's time is summed."""

from fractions import Fraction

from shipecon.laytime._account import LaytimeAccount, Line
from shipecon.laytime._stay import COUNTING, NONE, WAITING, WEEKEND
from shipecon.laytime._terms import HOLIDAY, SHIPS_FAULT, STOPPAGE, WORKED, Fact, PortCall

_DAYS_OFF = {"SHEX": "Sunday", "FHEX": "Friday"}


def overlaps(port: PortCall, fact: Fact) -> list[Fact]:
    """The other rows that take off some of the same hours."""
    taking_off = [fact for fact in port.facts if fact.kind != WORKED] if fact.kind != WORKED else []
    return [
        other for other in taking_off if other is not fact and max(other.start, fact.start) < min(other.end, fact.end)
    ]


def reason(account: LaytimeAccount, line: Line) -> str:
    """Why a line counts or does not, and any other row that covers some of its hours."""
    others = overlaps(account.stay.port, line.ruling.fact) if line.ruling.fact else []
    names = dict.fromkeys(
        fact.remark or fact.kind for fact in others if fact.start < line.end and fact.end > line.start
    )
    return _cause(account, line) + (f"; overlaps {', '.join(names)}" if names else "")


def _cause(account: LaytimeAccount, line: Line) -> str:
    cause, fact, port = line.ruling.cause, line.ruling.fact, account.stay.port
    remark = fact.remark if fact else ""
    if cause == WAITING:
        return account.stay.start_reason
    if cause == COUNTING:
        return "On demurrage" if line.on_demurrage else "Laytime"
    if cause == WEEKEND:
        stated = port.weekend_from is not None or port.weekend_to is not None
        return f"{'Weekend' if stated else _DAYS_OFF.get(port.terms, 'Weekend')}, excepted"
    if cause == HOLIDAY:
        return f"{remark or 'Holiday'}, excepted"
    if cause == WORKED:
        return "Used in excepted time" + (f": {remark}" if remark else "")
    if cause == SHIPS_FAULT:
        return f"{remark} (ship's fault)" if remark else "Ship's fault"
    return f"{remark or 'Stoppage'}{' (counts on demurrage)' * line.on_demurrage}"


def not_counted(account: LaytimeAccount) -> dict[str, Fraction]:
    """The time that did not count, by cause. With laytime used and time on demurrage it makes up the stay."""
    heads = {WAITING: "waiting", STOPPAGE: "stopped", SHIPS_FAULT: "stopped"}
    found = dict.fromkeys(("waiting", "excepted", "stopped"), NONE)
    for line in account.lines:
        found[heads.get(line.ruling.cause, "excepted")] += line.end - line.start - line.counted
    return found

"""Cells that hold more than one figure: a quantity with its tolerance, a rate with its terms, two port costs."""

import re
from dataclasses import dataclass, replace

from shipecon_udfs._reading import units
from shipecon_udfs._reading.clock import duration
from shipecon_udfs._reading.figures import ABOUT, EXACTLY, read_number
from shipecon_udfs._reading.terms import LETTERS, Terms, read_terms
from shipecon_udfs._reading.text import plain

_PER_CENT = r"(?:%|pct\b|per ?cent\b)"
_OWNERS = r"moloo|molo|mol|mool|oo|o\.o|owners?'?s? opt(?:ion)?|more or less|m/l|in|tol(?:erance)?"
_CHARTERERS = r"molco|molchopt|molchop|chopt|chop|chopts|co|ch(?:arterer|rtr|trs?)?'?s?'? opt(?:ion)?"
_TOLERANCE = (
    rf"(?P<sign>\+ ?/? ?-|±)? ?(?P<share>[0-9]{{1,2}}(?:[.,][0-9]{{1,2}})?)(?![0-9]) ?(?P<percent>{_PER_CENT})?"
    rf"(?P<option>(?:[ .]*(?:{_OWNERS}|\+/?-|(?P<theirs>{_CHARTERERS}))(?![a-z])){{0,4}})[ .)]*"
)
_WIDEST_BARE_TOLERANCE = 20  # per cent. In 50/55 the second figure is no tolerance
_LEAST_COST = 1_000  # dollars. 80/70 is probably in thousands


@dataclass(frozen=True)
class Quantity:
    tonnes: float | str
    tolerance: float
    charterers_option: bool = False
    is_range: bool = False


def tolerance(text: str) -> Quantity | None:
    """As 10% MOLOO, +/-5% or 5 pct chopt. A bare figure is left to be read as any other."""
    found = re.fullmatch(_TOLERANCE, plain(text))
    if found is None or not (found["sign"] or found["percent"] or found["option"]):
        return None
    return Quantity(0, float(found["share"].replace(",", ".")) / 100, bool(found["theirs"]))


def quantity(text: str) -> Quantity | None:
    """As 55,000/10%, 60,000/10, min/max 9,500 or 50-55,000. None for a figure alone."""
    text = plain(text)
    if _size(text, "t") is not None:
        return Quantity(text, 0) if re.search(EXACTLY, text) else None
    for gap in re.finditer(r" ?[/(,] ?| |(?=[+±])", text):
        tonnes, rest = text[: gap.start()], text[gap.end() :]
        bare = "/" in gap[0] and rest.isdecimal() and int(rest) <= _WIDEST_BARE_TOLERANCE
        if (found := tolerance(rest + "%" * bare)) and _size(tonnes, "t") and not re.search(EXACTLY, tonnes):
            return replace(found, tonnes=tonnes)
    ends = re.fullmatch(r"(?:min\.? ?)?(.+?) ?(?:[-/]? ?max\.?|[-/~]|(?:up ?)?to\b) ?(.+?)(?: moloo| oo)?", text)
    least, most = _pair(ends[1], ends[2], "t") if ends else (0, 0)
    return Quantity((least + most) / 2, (most - least) / (most + least), is_range=True) if 0 < least < most else None


def two_costs(text: str) -> tuple[float, float] | None:
    """As USD 60K / USD 85K, 80/70k or 45k bends."""
    text, at_each = re.subn(r" (bends|both ends|each( end| port)?)$", "", plain(text))
    halves = [half.strip() for half in re.split(r"(?<!\bl)/(?!s)|\+|&| and ", text)] * (1 + at_each)
    if len(halves) != 2 or any(_size(half, "$") is None for half in halves):
        return None
    costs = _pair(halves[0], halves[1], "$")
    return costs if all(cost == 0 or cost >= _LEAST_COST for cost in costs) else None


def commissions(text: str) -> float | None:
    """As 3.75% + 1.25%, added up."""
    parts = [read_number(part) for part in plain(text).split("+")]
    if len(parts) < 2 or not all(part and units.is_same_unit(part.suffix, units.FRACTION) for part in parts):
        return None
    figures = [part.readings[-1] for part in parts if part]
    return sum(figures) / 100 if re.search(_PER_CENT, plain(text)) or max(figures) >= 1 else None


def speed_and_consumption(text: str) -> tuple[str, str] | None:
    """As 12.5 kn on 23 mt."""
    halves = re.split(r" ?(?:\bon\b|@|/(?= ?(?:[0-9]|abt))) ?", plain(text))
    return (halves[0], halves[1]) if len(halves) == 2 and _size(halves[0], "kn") and _size(halves[1], "t/day") else None


def rates(text: str) -> list[tuple[str, Terms]]:
    """A rate or time allowed with its terms, or two ports' as in 8000 SSHEX/12000. Empty for a figure alone."""
    text = plain(text)
    if (found := _rate(text)) is not None:
        return [found] if found[1] != Terms() or found[0] != text else []
    halves = re.split(rf" ?/ ?(?=(?:{ABOUT} ?)?[0-9])", text)
    both = [found for half in halves if (found := _rate(half))]
    if len(halves) != 2 or len(both) != 2:
        return []
    return [(_like(both[0][0], both[1][0], "t/day"), both[0][1]), both[1]]


def _rate(text: str) -> tuple[str, Terms] | None:
    text = re.sub(r"(?<=[0-9k]) ?([cx])(?![a-z])", lambda found: f" {LETTERS[found[1]]}", text)
    for cut in [*(found.end() for found in re.finditer(r"[0-9](?![0-9])|[a-z](?![a-z])|(?<=[0-9])k", text)), len(text)]:
        figure, rest = text[:cut], text[cut:]
        if (_size(figure, "t/day") or duration(figure)) and (terms := read_terms(rest) if rest else Terms()):
            return figure, terms
    return None


def _size(text: str, unit: str) -> float | None:
    """A figure in bulk, so a lone comma or point before three digits marks thousands."""
    number = read_number(text)
    if number is None:
        return 0 if text.strip() == "nil" else None
    power = units.scale(number.currency, number.suffix, unit)
    if power is None or number.readings[0] < 0 or (power and len(number.readings) > 1):
        return None
    return round(number.readings[0] * 10.0**power, 6)


def _pair(first: str, second: str, unit: str) -> tuple[float, float]:
    return _size(_like(first, second, unit), unit) or 0, _size(second, unit) or 0


def _like(first: str, second: str, unit: str) -> str:
    """In 80/70k and 50-55,000 the first figure is in thousands too."""
    short, full = _size(first, unit) or 0, _size(second, unit) or 0
    in_thousands = re.search(r"[0-9] ?k|[.,' ][0-9]{3}|000", second) and 0 < short < 1_000 <= full
    return f"{short * 1_000:.0f}" if in_thousands and full / 4 <= short * 1_000 <= full * 4 else first

"""Laytime terms as charter parties write them: PWWD SSHEX EIU, Fri 1700 to Mon 0800, 12 hrs turn time."""

import re
from dataclasses import dataclass

from shipecon_udfs._reading import clock
from shipecon_udfs._reading.text import plain

# Each of the trade's spellings, and the name under which we know it.
DAYS_COUNTED = {
    **{name.lower(): name for name in ("SHINC", "SSHINC", "FHINC", "SHEX", "SSHEX", "FHEX", "TFHEX")},
    **dict.fromkeys(("satshinc", "sashinc", "satpmshinc"), "SSHINC"),
    **dict.fromkeys(("satshex", "sashex"), "SSHEX"),
    **dict.fromkeys(("fshinc", "tfhinc"), "FHINC"),
    **dict.fromkeys(("fshex", "fsathex", "fhsex"), "FSHEX"),
    **dict.fromkeys(("thfhex", "thurfhex"), "TFHEX"),
}
LETTERS = {"c": "SHINC", "x": "SHEX"}  # straight after a rate, as in 4000c
IF_USED = {"evenifused": "EIU", "eiu": "EIU", "unlessused": "UU", "uu": "UU"}
WEATHER_DAYS = ("perweatherworkingday", "weatherworkingdays", "weatherworkingday", "pwwd", "wwdays", "wwd", "wp")
BOTH_ENDS = ("bothends", "bends", "bend")
NO_RATE = r"\b(cqd|c\.q\.d|customary|scale|fac|cop)\b"

_HOURS = r"(?P<hours>[0-9]{1,3}(?:\.[0-9]{1,2})?) ?(?:h|hrs?|hours?)?\.?"
_TURN = r"(?:tt|t/t|turn ?time|turn)"
_WEEK_HOUR = r"(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.? ?(?:[0-9][0-9:.]{0,4}(?: ?(?:hrs?|[ap]m))?|noon)"
_WEEKEND = rf"(?:from )?({_WEEK_HOUR}) ?(?:[-/]|to|till|until) ?({_WEEK_HOUR})"


@dataclass(frozen=True)
class Terms:
    name: str = ""  # such as "SSHEX UU". Empty where the text says nothing of the days that count
    turn_hours: float | None = None
    weekend: tuple[int, int] | None = None  # minutes from Monday 00:00
    both_ends: bool = False


def read_terms(text: str) -> Terms | None:
    """None unless every word is understood."""
    text, turn_hours, weekend = plain(text), None, None
    if not text:
        return None
    if found := re.search(_WEEKEND, text):
        opens, closes = map(clock.time_of_week, found.groups())
        if opens is None or closes is None:
            return None
        text, weekend = text.replace(found[0], " "), (opens, closes)
    if found := re.search(rf"(?<![0-9.]){_HOURS} ?{_TURN}\b", text) or re.search(rf"\b{_TURN}:? ?{_HOURS}", text):
        text, turn_hours = text.replace(found[0], " "), float(found["hours"])
    text = re.sub(r"\b(plus|and|with|per|of 24 (consecutive )?h(ou)?rs)\b(?! weather)|[ _.,;+&/()-]", "", text)
    said: dict[str, str] = {}
    for word in re.findall(f"{'|'.join(sorted(_KINDS, key=len, reverse=True))}|.", text):
        if word not in _KINDS or _KINDS[word] in said:
            return None
        said[_KINDS[word]] = word
    days, used = DAYS_COUNTED.get(said.get("days", ""), ""), IF_USED.get(said.get("used", ""), "")
    if (used or weekend) and not days.endswith("EX"):
        return None
    return Terms(f"{days} {used}".strip(), turn_hours, weekend, "ends" in said)


_KINDS = {
    word: kind
    for kind, words in (("days", DAYS_COUNTED), ("used", IF_USED), ("weather", WEATHER_DAYS), ("ends", BOTH_ENDS))
    for word in words
}

"""The ways to write a unit, after a figure or in a heading. Only hours and days are ever converted."""

import re
from functools import lru_cache

from shipecon_udfs._reading.text import plain

FRACTION = "fraction"

_SPELLINGS = {
    "t": "mt mts wmt mton mtons tonne tonnes ton tons ts dwt dwat sdwt mtdw tdw 톤 トン 吨",
    "m": "metre metres meter meters mtr mtrs",
    "m3": "cbm cum",
    "hours": "h hr hrs hour",
    "kn": "kt kts knot knots",
    "nm": "mile miles nmi",
    "day": "d days",
    "degrees": "deg degree °",
    "year": "y yr yrs years",
    "$": "usd us$ u$d dollar dollars",
    "eur": "€ euro euros",
    "gbp": "£",
    "%": "pct percent",
    "gt": "grt",
    "t/day": "tpd mtpd",
    "/t": "pmt",
    "/day": "pd pdpr daily",
}
_SPELT = {word: unit for unit, words in _SPELLINGS.items() for word in words.split()}
_PHRASES = {
    "metric (?=t)|nautical (?=mile)|(running|consecutive) (?=h|d)|pro ?rata": "",
    "per ?cent": "%",
    r"\b(per|a)\b|\bp(?=[ /](d|mt|day)\b)/?": "/",
    r"\bm/t\b": "mt",
}
# Parts of a unit that may stand for the whole, as in a consumption of "38 mt".
_SHORT = {
    "t/day": ("t", "/day"),
    **{f"{money}/t": (money, "/t") for money in ("$", "eur", "gbp")},
    "$/day": ("$", "/day"),
    "$/year": ("$", "/year"),
    "$/30day": ("$",),
    FRACTION: ("%",),
}
# The trade's words that may follow a figure in this unit, and that do not change it.
_REMARKS = {
    "t": r"min ?[/-]? ?max|m/m|ssw",
    "t/day": "p?wwd|shinc|vlsfo|[hl]sfo|[ih]fo(?: ?380)?|(?:ls)?mgo|mdo",
    "$/t": r"fio(?:st|s|t)?|(?:bss |basis )?1/1|vlsfo|[hl]sfo|(?:ls)?mgo",
    "$/day": r"inclot|diot|d?hd|gross",
    "$": r"l/?s|lump ?sum|lsum|g?bb|ilohc|all in|ttl|total",
    "m": "ssw|sw",
    FRACTION: r"ttl|total|(?:add?r?(?:ess)? ?)?comm?(?:s|ission)?|addr?|brok(?:erage)?|bkg|moloo",
}
_IN_BULK = ("t", "m3", "gt", "t/day", "$", "$/day", "$/year", "$/30day")  # these may be given in thousands

# What is taken for a unit where it follows a heading without brackets. "Cargo type" is not the input cargo.
_ANY_UNIT = (
    r"(.*[$€£¥₩%/].*|'?000s?|(usd|eur|gbp|jpy|krw|cny|sgd|mts?|t|kg|lbs?|lt|tons?|tonnes?|dwt|bbl|cbm|m3|nm|nmi|km|mi"
    r"|miles?|m|metres?|meters?|ft|feet|kn|kts?|knots?|kmh|kph|mph|d|days?|h|hrs?|hours?|weeks?|months?|y|yrs?|years?"
    r"|kw|hp|gt|pct|percent|pmt|m?tpd|pd|pdpr|k|thousands?|mn|millions?)( .*)?)"
)


def is_unit(text: object) -> bool:
    """Whether it looks like a unit, ours or another."""
    return isinstance(text, str) and re.fullmatch(_ANY_UNIT, plain(bare_unit(text))) is not None


def bare_unit(text: str) -> str:
    return re.sub(r"^in ", "", re.sub(r"[][()_]", " ", text).strip(" ,:"), flags=re.IGNORECASE)


@lru_cache(1_024)
def _canonical(unit: str) -> str:
    """USD per tonne and USD pmt are $/t, and mt day is t/day."""
    text = plain(unit)
    for phrase, short in _PHRASES.items():
        text = re.sub(phrase, short, text)
    written = ""
    for word in re.findall(r"us\$|u\$d|[/$%€£]|[^ /$%€£.()]+", text):
        # Tonnes of deadweight are tonnes, but a price by deadweight is not one by cargo.
        word = word if word == "dwt" and written.endswith("/") else _SPELT.get(word, word)
        if not (word == "t" == written):  # mt dwt
            written += "/" * (word == "day" and written in ("t", "$")) + word
    return written.replace("//", "/")


def is_same_unit(typed: str, unit: str) -> bool:
    """Whether what is typed, which may be nothing, suits a figure in this unit."""
    own = _canonical(unit)
    if _canonical(typed) == own:
        return True
    rest = re.sub(rf"(?<![a-z])({_REMARKS[own]})(?![a-z])", " ", plain(typed)) if own in _REMARKS else typed
    return _canonical(rest) in ("", own, *_SHORT.get(own, ()))


def scale(currency: str, suffix: str, unit: str) -> int | None:
    """The power of ten that the words around a figure give it, or None if they are not of this unit."""
    if currency and not _canonical(unit).startswith(currency.lower()):
        return None
    if is_same_unit(suffix, unit):
        return -2 * (unit == FRACTION and re.match("%|pct|per ?cent", suffix) is not None) if suffix else 0
    if _canonical(unit) not in _IN_BULK:
        return None
    millions = r"(million|mill|mio|mln|mil|mn)\b" + r"|m\b" * bool(currency)  # 35m alone may be metres
    for word, power in (("k", 3), (millions, 6)):
        if (found := re.match(word, suffix)) and is_same_unit(suffix[found.end() :], unit):
            return power
    return None

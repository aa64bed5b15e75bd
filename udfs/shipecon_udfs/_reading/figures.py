"""Figures as people type them: 1.250,50, abt 81,200, USD 210K, 2.5 pct, Nil."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from shipecon_udfs._reading.text import plain, tidy

ABOUT = r"(?:abt|about|approx|appx|circa|ca|arnd|ard|around|est|~)\.?"
EXACTLY = r"(?:min ?[/-]? ?max|m/m)"
DIGITS = r"[.,]?[0-9](?:[0-9.,' ]*[0-9])?"
_FIGURE = (
    rf"(?:{ABOUT} ?|{EXACTLY} ?)?(?P<sign>[+-]?) ?(?P<currency>us ?\$|usd ?\$?|u\$d|eur|gbp|[$€£])? ?"
    rf"(?P<inner_sign>[+-]?)(?P<digits>{DIGITS}\.?)(?P<exponent>e[+-]?[0-9]{{1,3}})?"
    r"(?:(?<=[0-9])[.,/]-|(?<=\.)-)? ?(?P<suffix>.*)"
)
_PLAIN = re.compile(r"[0-9]{1,15}(\.([0-9]{1,2}|[0-9]{4,15}))?")  # most cells of a CSV file
_CURRENCIES = {"eur": "EUR", "€": "EUR", "gbp": "GBP", "£": "GBP", "": ""}


@dataclass(frozen=True)
class TypedNumber:
    by_mark: dict[str, float]  # its value for each decimal mark with which it makes sense
    currency: str  # "$", "EUR", "GBP" or nothing
    suffix: str  # what follows the digits: "%", "k", a unit or nothing

    @property
    def readings(self) -> list[float]:
        """Two where a lone comma or point may or may not mark thousands."""
        return sorted(set(self.by_mark.values()), reverse=True)


def read_number(text: str) -> TypedNumber | None:
    if _PLAIN.fullmatch(text):
        return TypedNumber(dict.fromkeys("." if "." in text else ".,", float(text)), "", "")
    text = plain(text)
    if text.startswith("(") and text.endswith(")"):  # an accountant's minus
        text = "-" + text[1:-1]
    found = re.fullmatch(_FIGURE, text)
    if found is None or (found["sign"] and found["inner_sign"]):
        return None
    sign, exponent = found["sign"] or found["inner_sign"], found["exponent"] or ""
    by_mark = {mark: float(sign + digits + exponent) for mark, digits in _plain_digits(found["digits"])}
    return TypedNumber(by_mark, _CURRENCIES.get(found["currency"] or "", "$"), found["suffix"]) if by_mark else None


def _plain_digits(digits: str) -> Iterator[tuple[str, str]]:
    """Each decimal mark with which the digits make sense, and the digits so read."""
    for mark, others in ((".", ",' "), (",", ".' ")):
        whole, _, decimals = digits.partition(mark)
        grouped = rf"[1-9][0-9]{{0,2}}([{others}])[0-9]{{3}}(\1[0-9]{{3}})*"
        in_lakhs = "[1-9][0-9]?(,[0-9]{2})+,[0-9]{3}"  # 1,50,000, as it is written in India
        if re.fullmatch(f"{grouped}|{in_lakhs}|[0-9]*", whole) and re.fullmatch("[0-9]*", decimals):
            yield mark, re.sub("[^0-9]", "", whole) + "." + decimals


def decimal_marks(text: str) -> str:
    """Those that suit every figure in the text: both, one, or none if they disagree."""
    suited = [dict(_plain_digits(digits)) for digits in re.findall("[0-9][0-9.,]*[0-9]", plain(text))]
    return "".join(mark for mark in ".," if all(mark in marks for marks in suited if marks))


def with_decimal_mark(text: str, mark: str) -> str:
    """With the likes of 1,234 written so that it has only the reading that the mark gives it."""
    ambiguous = "(?<![0-9.,])(?<![0-9]['\\s])([1-9][0-9]{0,2})([.,])([0-9]{3})(?![0-9]|[.,][0-9]| ?[kK](?![a-zA-Z]))"
    settled, count = re.subn(
        ambiguous, lambda found: f"{found[0]}0" if found[2] == mark else found[1] + found[3], tidy(text)
    )
    return settled if count and not re.search("[²³¹]", text) else text

"""TEXT, for a short list of formats that are known to be right. Any other is reported."""

import datetime as dt
import re
from decimal import ROUND_HALF_UP, Context, Decimal
from typing import Any

from shipecon.internal.dates import DAY_ZERO
from shipecon_udfs.internal.reading import is_date, read_number
from shipecon_workbooks.calculation.values import Unknown, as_number, error, first_error

_PIECE = re.compile(
    r"""(?P<words>"[^"]*"|\\.|[-+$€£() :/]|\.(?![0#])|,(?![0#]))
      | (?P<code>general|am/pm|\[(h+|m+|s+)]|y+|m+|d+|h+|s+|[%@;]|[0#][0#,.]*|\.[0#]+) | .""",
    re.VERBOSE | re.IGNORECASE | re.DOTALL,
)
_DIGITS = re.compile(r"(?P<whole>#*0*|#+,(?=[0#]{3}(?![0#]))#*0*)(?P<point>\.(?P<decimals>0*#*))?(?P<thousands>,*)")
_MONTHS = "January February March April May June July August September October November December"
_DAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday"
_SECONDS = {"h": 3_600, "m": 60, "s": 1}
_EXACT = Context(prec=400, rounding=ROUND_HALF_UP)

_Piece = tuple[str, str]  # a code in lower case, or "" and words to copy


class _Unlisted(Exception):
    pass


def text(day_offset: int, value: Any, code: Any) -> Any:
    if failed := first_error((value, code)):
        return failed
    if isinstance(code, bool):
        return error("Value")
    code = code if isinstance(code, str) else "" if code is None else f"{code:.15g}"
    try:
        sections = _sections(code)
        value = _read(value)
        return _words(value, sections) if isinstance(value, str) else _figure(value, sections[:3], day_offset)
    except _Unlisted:
        raise Unknown(f"the format {code} is not known here for such a value") from None


def _sections(code: str) -> list[list[_Piece]]:
    sections: list[list[_Piece]] = [[]]
    for piece in _PIECE.finditer(code):
        if piece[0] == ";":
            sections.append([])
        elif piece["code"]:
            sections[-1].append((piece[0].lower(), ""))
        elif piece["words"]:
            sections[-1].append(("", piece[0][1:-1] if piece[0][0] == '"' else piece[0][-1]))
        else:
            raise _Unlisted
    if len(sections) > 4:
        raise _Unlisted
    return sections


def _read(value: Any) -> float | str:
    if isinstance(value, bool):
        return str(value).upper()
    value = as_number(value)
    if not isinstance(value, str):
        return float(value or 0)
    if re.fullmatch(r" *[-+]?([0-9]+\.?[0-9]*|\.[0-9]+) *", value):
        return float(value)
    if read_number(value) or is_date(value):  # a spreadsheet may take it for a date, a time or a percentage
        raise _Unlisted
    return value


def _words(value: str, sections: list[list[_Piece]]) -> str:
    last = sections[-1]
    if len(sections) < 4 and ("@", "") not in last:
        return value
    if any(code not in ("", "@") for code, _ in last):
        raise _Unlisted
    return "".join(value if code else words for code, words in last)


def _figure(value: float, sections: list[list[_Piece]], day_offset: int) -> str:
    if any(("@", "") in section for section in sections):
        if sections != [[("@", "")]]:
            raise _Unlisted
        return _general(value)
    at = 1 if value < 0 and len(sections) > 1 else 2 if value == 0 and len(sections) > 2 else 0
    pieces = sections[at]
    codes = [code for code, _ in pieces if code]
    if codes == ["general"] and len(pieces) == 1:
        return _general(abs(value) if at else value)
    if any(code[0] in "ymdhsa[" for code in codes):
        if value < 0:
            raise _Unlisted
        return _moment(value, pieces, day_offset)
    patterns = [code for code in codes if code != "%"]
    if len(patterns) > 1 or codes.count("%") > 1 or any(words in (".", ",", "/") for _, words in pieces):
        raise _Unlisted
    digits = _digits(abs(value), patterns[0], percent="%" in codes) if patterns else ""
    nothing_left = value and not re.search("[1-9]", digits)
    if nothing_left and (len(sections) > 1 if patterns else value < 0 and not at):
        raise _Unlisted  # spreadsheets differ on the sign and the section
    sign = "-" if value < 0 and not at and not nothing_left else ""
    return sign + "".join(words if not code else "%" if code == "%" else digits for code, words in pieces)


def _general(value: float) -> str:
    """Past eleven characters a spreadsheet rounds, or turns to an exponent."""
    written = f"{abs(value):.15g}"
    if len(written) > 11 or "e" in written:
        raise _Unlisted
    return "-" * (value < 0) + written


def _digits(size: float, pattern: str, *, percent: bool) -> str:
    form = _DIGITS.fullmatch(pattern)
    if form is None or ("," in form["whole"] and form["whole"].count("0") > 1):
        raise _Unlisted
    places = form["decimals"] or ""
    exact = Decimal(f"{size:.15g}").scaleb(2 * percent - 3 * len(form["thousands"]))
    exact = exact.quantize(Decimal(1).scaleb(-len(places)), context=_EXACT)
    whole, _, decimals = format(exact, ",f" if "," in form["whole"] else "f").partition(".")
    whole = whole.lstrip("0").rjust(form["whole"].count("0"), "0")
    return whole + ("." + decimals.rstrip("0").ljust(places.count("0"), "0") if form["point"] else "")


def _moment(value: float, pieces: list[_Piece], day_offset: int) -> str:
    codes = [code for code, _ in pieces if code]
    if value + day_offset >= 2_958_465 or len(set(codes) & {"[h]", "[hh]", "[m]", "[mm]", "[s]", "[ss]"}) > 1:
        raise _Unlisted
    seconds = int(value * 86_400 + 0.5)
    moment = DAY_ZERO + dt.timedelta(days=day_offset, seconds=seconds)
    elapsed = next((code[1] for code in codes if code[0] == "["), "")
    written = []
    for before, code, after in zip(["", *codes], codes, [*codes[1:], ""], strict=False):
        letter, length = code.strip("[")[0], len(code.strip("[]"))
        minutes = letter == "m" and length < 3 and ("h" in before or "s" in after)
        if code[0] == "[" and length < 3:
            written.append(f"{seconds // _SECONDS[letter]:0{length}}")
        elif code == "am/pm":
            written.append("AM" if moment.hour < 12 else "PM")
        elif (minutes or letter in "hs") and length < 3 and letter != elapsed:
            hour = (moment.hour - 1) % 12 + 1 if "am/pm" in codes else moment.hour
            written.append(f"{dict(h=hour, m=moment.minute, s=moment.second)[letter]:0{length}}")  # noqa: C408
        elif letter in "ymd" and length < 5 and not elapsed and "s" not in before and value + day_offset >= 61:
            if seconds // 86_400 != int(value) and not any(code[0] in "hs" for code in codes):
                raise _Unlisted  # the last half second of a day
            written.append(_part_of_date(moment, letter, length))
        else:
            raise _Unlisted
    in_turn = iter(written)
    return "".join(next(in_turn) if code else words for code, words in pieces)


def _part_of_date(date: dt.date, letter: str, length: int) -> str:
    if letter == "y":
        return str(date.year)[2 if length < 3 else 0 :]
    if length < 3:
        return f"{date.month if letter == 'm' else date.day:0{length}}"
    name = _MONTHS.split()[date.month - 1] if letter == "m" else _DAYS.split()[date.weekday()]
    return name[:3] if length == 3 else name

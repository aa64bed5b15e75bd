"""Times of day and lengths of time, in minutes."""

import re

from shipecon.internal.dates import DAY, HOUR, WEEK, WEEKDAYS
from shipecon_udfs._reading.text import plain

WEEKDAY = r"(?<![a-z])\(?(mon|tue|wed|thu|fri|sat|sun)(?:day|s|sday|nesday|rs?|rsday|urday)?(?![a-z])\.?\)?,?"
_LOCAL = r"(?<![a-z])(?: ?\(?(?:l\.?t|l/t|local(?: time)?|hrs?|hours|h)\.?\)?){1,3}$"
_CLOCK = (
    r"(?P<hour>[0-9]{1,2})([:.,h]?(?P<minute>[0-9]{2})(:(?P<second>[0-9]{2}(\.[0-9]+)?))?)? ?((?P<half>[ap])\.?m\.?)?"
)
_WORDS = {"noon": 12 * HOUR, "midday": 12 * HOUR}
# Both ends are written alike, which tells 09.00-12.00 from a date and a time such as 05.11-0900.
_PERIOD = (
    r"(?:(?P<date>.*\S) )?(?P<start>[0-9]{1,2}(?P<mark>[:.h]?)[0-9]{2}) ?(?:hrs?|lt)? ?(?:[-/]|to) ?"
    r"(?P<end>[0-9]{1,2}(?P=mark)[0-9]{2})"
)
_PART = r"([0-9]+(?:[.,][0-9]{1,2})?) ?(?:running |consecutive )?"
_DURATION = rf"(?:{_PART}d(?:ays?)?,? ?)?(?:{_PART}h(?:rs?|ours?)?,? ?)?(?:{_PART}m(?:ins?|inutes?)?)?\.?"


def without_local(text: str) -> str:
    """Plain, and without a closing LT or hrs."""
    return re.sub(_LOCAL, "", plain(text))


def time_of_day(text: str) -> int | None:
    """As 0830, 8.30, 08h30 or 8:30 am. 24:00 is the end of the day."""
    text = without_local(text)
    found = re.fullmatch(_CLOCK, text)
    if found is None or not (found["minute"] or found["half"]):
        return _WORDS.get(text)
    hour, minute, second = int(found["hour"]), int(found["minute"] or 0), float(found["second"] or 0)
    if found["half"]:
        if hour > 12:
            return None
        hour = hour % 12 + 12 * (found["half"] == "p")
    time = hour * HOUR + minute + (second >= 30)
    return time if max(minute, second) < 60 and time <= DAY else None


def time_of_week(text: str) -> int | None:
    """From Monday 00:00, for the likes of Fri 17:00 or 1700 hrs Friday."""
    text = plain(text)
    weekday, time = re.search(WEEKDAY, text), time_of_day(re.sub(WEEKDAY, "", text, count=1))
    return None if weekday is None or time is None else (WEEKDAYS.index(weekday[1].title()) * DAY + time) % WEEK


def period(text: str) -> tuple[str, str, str] | None:
    """The date, which may be empty, and the two times of the likes of 15/03 0900-1200."""
    found = re.fullmatch(_PERIOD, without_local(text))
    if found is None or time_of_day(found["start"]) is None or time_of_day(found["end"]) is None:
        return None
    return found["date"] or "", found["start"], found["end"]


def elapsed(text: str) -> float | None:
    """As a spreadsheet shows a length of time: 12:00, or 36:30:00."""
    found = re.fullmatch("([0-9]{1,4}):([0-5][0-9])(?::([0-5][0-9]))?", without_local(text))
    return int(found[1]) * HOUR + int(found[2]) + int(found[3] or 0) / 60 if found else None


def duration(text: str) -> float | None:
    """As 72 hrs, 5d 18h or 12:00. A lone 5 m could be months or metres."""
    found = re.fullmatch(_DURATION, plain(text))
    if found is None or not (found[1] or found[2] or "min" in found[0]):
        return elapsed(text)
    parts = zip(found.groups("0"), (DAY, HOUR, 1), strict=True)
    return sum(float(figure.replace(",", ".")) * minutes for figure, minutes in parts)

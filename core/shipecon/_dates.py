"""Dates as a spreadsheet counts them, and as we print them."""

import datetime as dt

DAY_ZERO = dt.datetime(1899, 12, 30)
HOUR, DAY, WEEK = 60, 1_440, 10_080  # minutes
WEEKDAYS = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")


def date_serial(date: dt.date) -> float:
    """The number that a spreadsheet holds for a date."""
    moment = date if isinstance(date, dt.datetime) else dt.datetime.combine(date, dt.time())
    return (moment.replace(tzinfo=None) - DAY_ZERO) / dt.timedelta(days=1)


def serial_date(serial: float) -> dt.datetime:
    return DAY_ZERO + dt.timedelta(seconds=round(serial * 86_400))


def date_text(moment: dt.datetime) -> str:
    """For a file: 2027-03-15, or 2027-03-15 06:30."""
    return f"{moment:%Y-%m-%d %H:%M}".removesuffix(" 00:00")


def day_text(day: dt.date) -> str:
    """For a sentence: 5 Mar 2027."""
    return f"{day.day} {day:%b %Y}"

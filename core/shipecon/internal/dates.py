"""Dates as a spreadsheet counts them."""

from shipecon._dates import DAY, DAY_ZERO, HOUR, WEEK, WEEKDAYS, date_serial, date_text, day_text, serial_date

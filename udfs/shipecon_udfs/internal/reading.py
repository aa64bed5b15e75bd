"""Figures, dates, terms and names as people type them."""

from shipecon_udfs._reading.dates import DateHints, is_date, middle_day
from shipecon_udfs._reading.figures import read_number
from shipecon_udfs._reading.terms import DAYS_COUNTED, IF_USED, LETTERS, WEATHER_DAYS
from shipecon_udfs._reading.text import LONGEST_CELL, key, nearest, suggestion
from shipecon_udfs._shorthand import LAYCAN, Shorthand, day_in, takes_shorthand

"""The laytime model."""

from shipecon.laytime._account import Account, Line, Stay, allowance, settle, worth
from shipecon.laytime._clock import (
    A_MONDAY,
    DAY,
    HOUR,
    WEEK,
    WEEKDAYS,
    clock_text,
    day_text,
    exact,
    moment_text,
    week_text,
    year_of,
)
from shipecon.laytime._slips import check_order, check_port, warn_of_idle_facts
from shipecon.laytime._terms import HOLIDAY, SHIPS_FAULT, STOPPAGE, WEEKENDS, WORKED, Charter, Fact, Port
from shipecon.laytime._wording import not_counted, overlaps, reason

"""The laytime model."""

from shipecon.laytime._account import LaytimeAccount, Line, Stay, allowance, settle, worth
from shipecon.laytime._clock import clock_text, exact, moment_text, week_text
from shipecon.laytime._terms import HOLIDAY, SHIPS_FAULT, STOPPAGE, WEEKENDS, WORKED, Charter, Fact, PortCall
from shipecon.laytime._warnings import check_order, check_port, warn_of_idle_facts
from shipecon.laytime._wording import not_counted, overlaps, reason

"""The laytime parameters and table columns that the template shares with the functions."""

from shipecon_udfs._functions.laytime.facts import FACTS
from shipecon_udfs._functions.laytime.statement import SETTINGS, SHEET_COLUMNS, STOPPAGE_COLUMNS, SUMMARY_COLUMNS
from shipecon_udfs._functions.laytime.terms import DEMURRAGE_RATE, PORTS

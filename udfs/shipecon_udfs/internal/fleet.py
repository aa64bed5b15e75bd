"""The fleet's columns, settings and tables, which its template and command share with the functions."""

from shipecon_udfs._functions.fleet.columns import CARGOES, SETTINGS, SHIPS
from shipecon_udfs._functions.fleet.desk import NOT_CARRIED
from shipecon_udfs._functions.fleet.laycan import is_loose, read_laycan
from shipecon_udfs._functions.fleet.matrix import DATES, LINES
from shipecon_udfs._functions.fleet.names import RESTING
from shipecon_udfs._functions.fleet.plan import CARGO_COLUMNS, NOT_USED, PLAN_COLUMNS
from shipecon_udfs._functions.fleet.safety import RISK_COLUMNS, SWITCH_COLUMNS, SWITCH_ROWS
from shipecon_udfs._functions.fleet.shorthand import IN_SHORTHAND, written_out

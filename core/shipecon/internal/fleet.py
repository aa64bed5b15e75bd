"""Ships against cargoes: the board, the plan, and how safe it is."""

from shipecon.fleet._board import MOST_PAIRS, MOST_SHIPS, Board, Pair, Reason
from shipecon.fleet._plan import LEFT_OUT, Plan, Planner, fixtures, total
from shipecon.fleet._safety import LONGEST_DELAY, Spread, Switch, bunker_switch, delay_switch, place_named, spreads

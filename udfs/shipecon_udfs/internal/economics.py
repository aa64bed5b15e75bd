"""The economics parameters that templates share with the functions."""

from shipecon_udfs._functions.economics.rates import BASIS, SETTINGS
from shipecon_udfs._functions.economics.study import CHANGE, PIECES
from shipecon_udfs._functions.economics.sweeps import INPUTS

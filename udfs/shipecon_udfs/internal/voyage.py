"""The voyage parameters that templates share with the functions."""

from shipecon_udfs._functions.voyage.inputs import ARGUMENTS, ROTATION, SETTINGS
from shipecon_udfs._functions.voyage.sums import CARGO, COMMISSION

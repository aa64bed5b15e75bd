"""The port and route parameters that templates share with the functions."""

from shipecon_udfs._functions.sea.ports import PORT
from shipecon_udfs._functions.sea.routes import AVOID, BEAM, DRAFT, LENGTH, VIA

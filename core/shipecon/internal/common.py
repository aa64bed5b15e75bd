"""Arrays, checks and errors."""

from shipecon._arrays import ArrayLike, FloatArray, floats
from shipecon._checks import Finding, caution, collecting, require
from shipecon.errors import ImpossibleError, IncompleteError, ShipEconError, UnknownNameError

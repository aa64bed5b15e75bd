"""The pivot parameters that templates share with the functions."""

from shipecon_udfs._functions.pivot.hull import (
    BEAM,
    BLOCK_COEFFICIENT,
    DERIVATIVES,
    DIMENSIONS,
    DRAFT,
    LENGTH,
    RUDDER_AREA_RATIO,
    TRIM,
)
from shipecon_udfs._functions.pivot.turn import RUDDER_ANGLE, SPEED, TIME

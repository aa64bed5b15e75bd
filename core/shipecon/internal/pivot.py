"""The pivot models, with the constants that functions and sheets share."""

from shipecon.pivot import (
    MEASURED_HULLS,
    Derivatives,
    MeasuredHull,
    course_stability,
    estimate_derivatives,
    pivot_point,
    turn_history,
    turning_diameter,
)
from shipecon.pivot._derivatives import usual_inertias
from shipecon.pivot._estimate import CAVEAT, FITTED, LARGE_TRIM, USUAL_RUDDER_AREA_RATIO, warn_of_estimate
from shipecon.pivot._forces import Assumptions
from shipecon.pivot._hard_turn import (
    ERRORS,
    FULL_HELM,
    IMO_LIMITS,
    KNOT,
    MOST_DRIFT,
    SCALE_EFFECT,
    HardTurn,
    hard_turn,
)
from shipecon.pivot._history import EARLY_DRIFT, EARLY_LENGTHS, LONGEST_TURN
from shipecon.pivot._turn import BOW, SMALL_ANGLE

"""The pivot point, and the steady turn."""

import numpy as np

from shipecon._arrays import ArrayLike, BoolArray, FloatArray, floats
from shipecon._checks import caution, require, require_not_negative, require_positive
from shipecon.pivot._derivatives import Derivatives
from shipecon.pivot._hard_turn import steady_diameter
from shipecon.pivot._measured import called
from shipecon.pivot._motion import equations, long_run_state, scaled_state
from shipecon.pivot._stability import course_stability

BOW = 0.5  # lengths forward of the centre of gravity, which is taken to be amidships
SMALL_ANGLE = 10  # degrees of rudder or drift up to which forces are taken to be linear


def pivot_point(hull: Derivatives, time: ArrayLike | None = None) -> FloatArray:
    """The point of the centreline with no sideways speed, in lengths forward of the centre of gravity.

    Args:
        hull: its derivatives.
        time: ship lengths travelled since the rudder was put over. None gives the long-run limit, which
            for an unstable hull is that of its growing motion, since it never turns steadily.

    Source: Choi Myung-sik, section 2. Linear, so for small rudder angles in deep water.

    >>> from shipecon.pivot import MEASURED_HULLS
    >>> round(float(pivot_point(MEASURED_HULLS["M211"].derivatives, 0)), 3)
    0.128
    """
    require_not_negative(time=time)
    matrix, push = equations(hull)
    if time is not None:
        require(np.isfinite(floats(time)), "time is not finite. Leave it out for the long-run limit.")
        sway, yaw = scaled_state(matrix, push, floats(time))
    else:
        limit = long_run_state(matrix, push)
        sway, yaw = limit if limit.any() else push  # a push along the fast motion keeps its proportion
    caution(
        course_stability(hull).stability_index >= 0,
        "On these figures {hull} is not stable on course, so her turn tightens without end. "
        "Trust the pivot point for the first few ship lengths only.",
        hull=called(hull),
    )
    require(yaw != 0, "The hull is not turning then, so she has no pivot point. Check the derivatives.")
    point = floats(-sway / yaw)
    caution(
        (point < 0) | (point > 1),
        "The pivot point is not within one length forward of the centre of gravity, as a ship's is. "
        "Check the hull, and that any derivatives share one normalisation.",
    )
    return point


def turning_diameter(hull: Derivatives, rudder_angle: ArrayLike) -> FloatArray:
    """Diameter of the steady turn, in ship lengths. From measured derivatives, only a stable hull has one.

    Args:
        hull: its derivatives.
        rudder_angle: degrees, to either side.

    Source: Choi Myung-sik, eq. 2-2 and 2-8. That diameter is in proportion to her margin of stability, which an
    estimate cannot tell. So an estimated hull is turned by the MMG model, which needs her laden and on an even keel.

    >>> from shipecon.pivot import MEASURED_HULLS
    >>> round(float(turning_diameter(MEASURED_HULLS["M211"].derivatives, 10)), 1)
    13.0
    """
    if hull.estimated:
        return steady_diameter(hull, rudder_angle)
    rudder = rudder_radians(hull, rudder_angle)
    stability = course_stability(hull)
    require(
        stability.stability_index < 0,
        "There is no steady turn: on these figures {hull} is not stable on course (stability index {index:+.3f}), "
        "so her turn tightens without end. Take the diameter from her sea trials.",
        hull=called(hull),
        index=stability.stability_index,
    )
    steady = long_run_state(*equations(hull)) * hull.sway_inertia * hull.yaw_inertia / stability.criterion
    sway, yaw = steady[0] * rudder, steady[1] * rudder
    require(yaw != 0, "The hull ends by not turning, so she has no turning circle. Check the derivatives.")
    require(
        is_possible(sway, yaw),
        "At rudder_angle {angle:g} this linear model turns her more tightly than any ship turns. "
        "Give a smaller angle, or take the diameter from her sea trials.",
        angle=rudder_angle,
    )
    warn_of_rough_motion(hull, sway)
    return floats(2 / np.abs(yaw))


def rudder_radians(hull: Derivatives, rudder_angle: ArrayLike) -> FloatArray:
    require_positive(rudder_angle=rudder_angle)
    caution(
        floats(rudder_angle) > SMALL_ANGLE,
        f"rudder_angle {{angle:g}} on {{hull}} is above the {SMALL_ANGLE} degrees that this linear model suits. "
        "In a hard turn the real pivot point lies further aft.",
        angle=rudder_angle,
        hull=called(hull),
    )
    return np.radians(floats(rudder_angle))


def is_possible(sway: FloatArray, yaw: FloatArray) -> BoolArray:
    """Whether she moves sideways at less than her speed, on a circle wider than her length."""
    return (np.abs(sway) < 1) & (np.abs(yaw) < 2)


def warn_of_rough_motion(hull: Derivatives, sway: ArrayLike) -> None:
    """The size of a turn is less sure than its pivot point, which is a ratio."""
    caution(
        np.abs(sway) > np.sin(np.radians(SMALL_ANGLE)),
        f"The drift angle of {{hull}} passes {SMALL_ANGLE} degrees, beyond which this linear model turns her "
        "too tightly.",
        hull=called(hull),
    )

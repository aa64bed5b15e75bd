"""A turn, moment by moment, in a ship's own units."""

from dataclasses import dataclass, replace

import numpy as np

from shipecon._arrays import ArrayLike, BoolArray, FloatArray, floats
from shipecon._checks import caution, require, require_positive
from shipecon.pivot._derivatives import Derivatives
from shipecon.pivot._hard_turn import KNOT, MOST_DRIFT, motion_at, why_unsuitable
from shipecon.pivot._motion import equations, state
from shipecon.pivot._turn import BOW, SMALL_ANGLE, is_possible, pivot_point, rudder_radians, warn_of_rough_motion

LONGEST_TURN = 100  # ship lengths; the track is summed over a fixed number of steps
# All that is shown of a linear estimate, which turns her ever further ahead of the truth.
EARLY_LENGTHS, EARLY_DRIFT = 5, 15

_STEPS = np.linspace(0, 1, 2001) ** 2  # closest at the start, where the motion changes fastest


@dataclass(frozen=True)
class TurnHistory:
    """One value for each time. Angles and transfer are positive towards the side she turns to.

    From `drift_angle` on, values are NaN once the motion is no longer credible.
    """

    seconds: FloatArray
    ship_lengths: FloatArray
    pivot_point: FloatArray  # lengths forward of the centre of gravity
    pivot_from_bow: FloatArray  # metres aft of the forward perpendicular; negative ahead of it
    drift_angle: FloatArray  # degrees by which the bow points inside the track
    rate_of_turn: FloatArray  # degrees a minute
    heading: FloatArray  # degrees turned
    advance: FloatArray  # metres that the centre of gravity has made along the first course
    transfer: FloatArray  # and across it


def turn_history(
    hull: Derivatives, time: ArrayLike, *, length: float, speed: float, rudder_angle: float
) -> TurnHistory:
    """The motion after the rudder is put over from a straight course.

    Args:
        hull: its derivatives.
        time: since then, in ship lengths at the approach speed, in any order.
        length: metres between perpendiculars.
        speed: knots on the approach.
        rudder_angle: degrees, to either side.

    Source: Choi Myung-sik, section 2, in which the rudder goes over in one step and she keeps her speed. A laden
    ship estimated from her dimensions has his pivot point, but the motion of the MMG model.
    """
    require_positive(length=length, speed=speed)
    time = np.atleast_1d(floats(time))
    point = pivot_point(hull, time)
    require(
        time <= LONGEST_TURN,
        f"A time is {{time:,.6g}} ship lengths. Follow the turn for at most {LONGEST_TURN}.",
        time=time,
    )
    if hull._dimensions and not why_unsuitable(hull):
        motion = motion_at(replace(hull._dimensions, length=length), time, speed, rudder_angle)
        caution(
            rudder_angle > SMALL_ANGLE,
            f"The pivot point is for up to {SMALL_ANGLE} degrees of rudder. In a hard turn it lies further aft.",
        )
    else:
        motion = _linear_motion(hull, time, rudder_angle)
    drift, yaw, heading, advance, transfer = motion

    seconds_a_length = length / (speed * KNOT)
    return TurnHistory(
        seconds=time * seconds_a_length,
        ship_lengths=time,
        pivot_point=point,
        pivot_from_bow=(BOW - point) * length,
        drift_angle=np.degrees(drift),
        rate_of_turn=np.degrees(yaw) * 60 / seconds_a_length,
        heading=np.degrees(heading),
        advance=advance * length,
        transfer=transfer * length,
    )


def _linear_motion(hull: Derivatives, time: FloatArray, rudder_angle: float) -> FloatArray:
    """Drift, yaw, heading, advance and transfer, in radians and ship lengths."""
    matrix, push = equations(hull)
    push = push * rudder_radians(hull, rudder_angle)
    most_sway = np.sin(np.radians(EARLY_DRIFT if hull.estimated else MOST_DRIFT))

    def is_credible(at: FloatArray) -> BoolArray:
        sway, yaw = state(matrix, push, at)
        return np.asarray(is_possible(sway, yaw) & (np.abs(sway) <= most_sway))

    # An oscillating hull may pass through an impossible motion and come back, but her track is lost by then.
    steps = _STEPS * time.max(initial=0)
    sound = is_credible(time) & (time < steps[~is_credible(steps)].min(initial=np.inf))
    if hull.estimated:
        sound &= time.round(9) <= EARLY_LENGTHS
    sway, yaw = np.where(sound, state(matrix, push, time), np.nan)
    warn_of_rough_motion(hull, sway)
    caution(
        hull.estimated,
        f"Do not rely on the size of this turn. Only its first {EARLY_LENGTHS} lengths are given, by a linear "
        "estimate that turned measured hulls up to three times too fast. The better model needs the dimensions of a "
        "laden ship on an even keel.",
    )
    course = np.full((3, *time.shape), np.nan)
    course[:, sound] = _heading_and_track(matrix, push, time[sound])
    return np.array([np.arcsin(0 - sway), yaw, *course])


def _heading_and_track(matrix: FloatArray, push: FloatArray, time: FloatArray) -> FloatArray:
    """Heading in radians, then advance and transfer in ship lengths."""
    from scipy.interpolate import CubicSpline

    end = time.max(initial=0)
    if end == 0:
        return np.zeros((3, time.size))

    def integral(rate: FloatArray, until: FloatArray) -> FloatArray:
        return floats(CubicSpline(_STEPS, rate).antiderivative()(until) * end)

    sway, yaw = state(matrix, push, _STEPS * end)
    direction = integral(yaw, _STEPS) + np.arcsin(np.clip(sway, -1, 1))
    return np.array([integral(rate, time / end) for rate in (yaw, np.cos(direction), np.sin(direction))])

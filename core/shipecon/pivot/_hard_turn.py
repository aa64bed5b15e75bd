"""The size of a turn at any rudder angle, from a ship's dimensions."""

from dataclasses import dataclass
from math import atan2, degrees, hypot
from typing import Any

import numpy as np

from shipecon._arrays import ArrayLike, BoolArray, FloatArray, floats
from shipecon._checks import caution, require, require_positive
from shipecon.errors import ImpossibleError
from shipecon.pivot._derivatives import Derivatives
from shipecon.pivot._dimensions import Dimensions
from shipecon.pivot._forces import Assumptions, Forces

KNOT = 1852 / 3600  # metres a second
FULL_HELM = 35  # degrees
IMO_LIMITS = {"advance": 4.5, "tactical_diameter": 5.0}  # ship lengths: resolution MSC.137(76), 5.3.1
ERRORS = {"advance": 0.10, "tactical_diameter": 0.15}  # at full helm, against model tests
SCALE_EFFECT = 0.18  # by how much a ship's turn may be wider than her model's
MOST_DRIFT = 30  # degrees; the models tested drift about 20 at full helm
EVEN_KEEL = 0.1  # of the draft: the most trim that is passed over
HARD_TURN_CAVEAT = (
    "The turn is estimated from dimensions, for a laden ship in deep water. At full helm allow "
    f"{ERRORS['advance']:.0%} on advance, {ERRORS['tactical_diameter']:.0%} on tactical diameter and 35% on steady "
    f"diameter. It was checked on models only, and a ship may turn {SCALE_EFFECT:.0%} wider. Not for navigation."
)

_USUAL = Assumptions()
_LIGHT_HELM = 20  # degrees
_LONGEST = 5_000  # ship lengths at the approach speed
_FROM_TRIALS = "Take the turn from her sea trials."


@dataclass(frozen=True)
class HardTurn:
    """Distances are those of amidships, in ship lengths, from where the helm order is given."""

    advance: float  # along the first course, once she has turned 90 degrees
    tactical_diameter: float  # across it, once she has turned 180
    transfer: float  # across it, at 90
    steady_diameter: float
    speed_ratio: float  # in the steady turn, over the approach speed
    drift_angle: float  # degrees, in the steady turn
    pivot_point: float  # forward of amidships, in the steady turn
    seconds_to_90: float
    seconds_to_180: float
    seconds_to_360: float


def hard_turn(
    hull: Derivatives, speed: float, rudder_angle: float = FULL_HELM, assumed: Assumptions = _USUAL
) -> HardTurn:
    """The turning circle of a laden ship, in deep and calm water.

    Args:
        hull: from `estimate_derivatives`, so that her dimensions are known.
        speed: knots on the approach. It sets the clock, and so how far she runs while the rudder moves.
        rudder_angle: degrees, to either side.
        assumed: what her dimensions do not say.
    """
    require_positive(speed=speed, rudder_angle=rudder_angle)
    ship = _require_suitable(hull, assumed)
    surge, sway, yaw = map(float, _steady_motion(ship, rudder_angle, assumed))
    run = _run(ship, speed, rudder_angle, assumed, _LONGEST, headings=(90, 180, 360))
    require(all(map(len, run.t_events[1:])), f"The model does not bring her round a full circle. {_FROM_TRIALS}")
    (*_, advance, transfer), (*_, tactical_diameter) = (found[0] for found in run.y_events[1:3])
    quarter, half, whole = (float(found[0]) * ship.length / (speed * KNOT) for found in run.t_events[1:])
    speed_ratio = hypot(surge, sway)
    return HardTurn(
        advance=float(advance),
        tactical_diameter=float(tactical_diameter),
        transfer=float(transfer),
        steady_diameter=2 * speed_ratio / yaw,
        speed_ratio=speed_ratio,
        drift_angle=degrees(atan2(-sway, surge)),
        pivot_point=-sway / yaw,
        seconds_to_90=quarter,
        seconds_to_180=half,
        seconds_to_360=whole,
    )


def steady_diameter(hull: Derivatives, rudder_angle: ArrayLike) -> FloatArray:
    """In ship lengths. It does not depend on her speed."""
    require_positive(rudder_angle=rudder_angle)
    surge, sway, yaw = _steady_motion(_require_suitable(hull, _USUAL), rudder_angle, _USUAL)
    return floats(2 * np.hypot(surge, sway) / yaw)


def motion_at(ship: Dimensions, time: FloatArray, speed: float, rudder_angle: float) -> FloatArray:
    """Drift, yaw, heading, advance and transfer, in radians and ship lengths; NaN once the model has lost her."""
    require_positive(rudder_angle=rudder_angle)
    _warn(ship, rudder_angle)
    run = _run(ship, speed, rudder_angle, _USUAL, max(time.max(initial=0), 1))
    surge, sway, *rest = run.sol(np.append(time.ravel(), 0))[:, :-1].reshape(6, *time.shape)
    drift = np.arctan2(0 - sway, surge)
    lost_at = run.t[np.arctan2(-run.y[1], run.y[0]) > np.radians(MOST_DRIFT)].min(initial=run.t[-1])
    return np.where((time <= lost_at) & (drift <= np.radians(MOST_DRIFT)), [drift, *rest], np.nan)


def why_unsuitable(hull: Derivatives, assumed: Assumptions = _USUAL) -> str:
    """Why this model cannot turn her, or nothing if it can."""
    ship = hull._dimensions
    if ship is None:
        return "The size of this turn needs her dimensions. Give hull as length, beam, draft and block_coefficient."
    if abs(ship.trim) > EVEN_KEEL * ship.draft:
        return (
            f"Her trim of {ship.trim:g} m is over {EVEN_KEEL:.0%} of her draft, and the size of a turn can be "
            f"estimated only for a laden ship on an even keel. {_FROM_TRIALS}"
        )
    forces = Forces(ship, assumed)
    if not (forces.has_inertia and _is_credible(_settled(forces, floats(np.radians(FULL_HELM))))):
        return (
            f"At full helm the model gives this hull no steady turn with under {MOST_DRIFT} degrees of drift, which "
            f"is not credible. That happens in ballast, and with a very full and shallow hull. {_FROM_TRIALS}"
        )
    return ""


def _require_suitable(hull: Derivatives, assumed: Assumptions) -> Dimensions:
    if reason := why_unsuitable(hull, assumed):
        raise ImpossibleError(reason)
    assert hull._dimensions is not None
    return hull._dimensions


def _warn(ship: Dimensions, rudder_angle: ArrayLike) -> None:
    caution(True, HARD_TURN_CAVEAT)
    caution(ship.trim != 0, "Her trim of {trim:g} m is left out of the size of the turn.", trim=ship.trim)
    caution(
        floats(rudder_angle) < _LIGHT_HELM,
        f"With under {_LIGHT_HELM} degrees of rudder, a full hull's diameter can be out by a factor of two.",
    )
    caution(floats(rudder_angle) > FULL_HELM, f"Past {FULL_HELM} degrees a rudder may stall, which is left out.")


def _steady_motion(ship: Dimensions, rudder_angle: ArrayLike, assumed: Assumptions) -> FloatArray:
    motion = _settled(Forces(ship, assumed), np.radians(floats(rudder_angle)))
    require(
        _is_credible(motion),
        f"At rudder_angle {{angle:g}} the model gives her no steady turn with under {MOST_DRIFT} degrees of drift, "
        f"which is not credible. {_FROM_TRIALS}",
        angle=rudder_angle,
    )
    _warn(ship, rudder_angle)
    return motion


def _is_credible(motion: FloatArray) -> BoolArray:
    surge, sway, yaw = motion
    return np.asarray((yaw > 0) & (sway < 0) & (-sway < surge * np.tan(np.radians(MOST_DRIFT))))


def _settled(forces: Forces, rudder: FloatArray) -> FloatArray:
    """Surge, sway and yaw in the steady turn, for all rudder angles at once; NaN where there is none.

    Implicit time steps that grow until they are Newton's. They start in a turn, because a hull that is unstable
    on course can also circle against a small rudder angle, and a plain root finder may land on that.
    """
    motion, nudge = np.multiply.outer([0.6, -0.15, 0.35], np.ones(rudder.size)), 1e-7
    nudges = nudge * np.eye(3, 4, 1)[:, :, None]
    with np.errstate(all="ignore"):
        for step in 0.3 * 1.4 ** np.arange(45):
            rates = forces.accelerations(motion[:, None] + nudges, rudder.ravel())
            slopes = np.nan_to_num((rates[:, 1:] - rates[:, :1]) / nudge).transpose(2, 0, 1)
            motion += np.linalg.solve(np.eye(3) / step - slopes, rates[:, :1].transpose(2, 0, 1))[..., 0].T
        steady = np.abs(forces.accelerations(motion, rudder.ravel())).max(axis=0) < 1e-9
    return np.where(steady, motion, np.nan).reshape(3, *rudder.shape)


def _run(
    ship: Dimensions,
    speed: float,
    rudder_angle: float,
    assumed: Assumptions,
    end: float,
    headings: tuple[int, ...] = (),
) -> Any:
    """scipy's solution for surge, sway, yaw, heading, advance and transfer. It ends early at the last heading."""
    from scipy.integrate import solve_ivp

    forces, degrees_a_length = Forces(ship, assumed), assumed.rudder_rate * ship.length / (speed * KNOT)

    def rates(time: float, state: FloatArray) -> list[float]:
        surge, sway, yaw, heading = state[:4]
        rudder, cos, sin = np.radians(min(rudder_angle, degrees_a_length * time)), np.cos(heading), np.sin(heading)
        return [*forces.accelerations(state[:3], rudder), yaw, surge * cos - sway * sin, surge * sin + sway * cos]

    # Once she has all but stopped or slides sideways, the steps would shrink without end.
    events: list[Any] = [lambda _, state: state[0] - max(0.03, abs(state[1]) / 2)]
    events += [lambda _, state, heading=heading: state[3] - np.radians(heading) for heading in headings]
    events[0].terminal = events[-1].terminal = True
    start = [1.0, 0, 0, 0, 0, 0]
    return solve_ivp(rates, (0, end), start, events=events, dense_output=not headings, rtol=1e-7, atol=1e-9)

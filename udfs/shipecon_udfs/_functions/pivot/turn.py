"""Choi's pivot point, and the turn in which it lies."""

from dataclasses import asdict
from math import isnan
from typing import Any

import numpy as np

from shipecon.internal import pivot
from shipecon.internal.common import ArrayLike, FloatArray
from shipecon.internal.pivot import EARLY_DRIFT, EARLY_LENGTHS, KNOT, LONGEST_TURN, MOST_DRIFT
from shipecon_udfs import _vocabulary as common
from shipecon_udfs._catalogue import worksheet_function
from shipecon_udfs._cells import NUM, CellError, Refusal
from shipecon_udfs._function import Example
from shipecon_udfs._functions.pivot.hull import DERIVATIVES, HULL, LENGTH, Hull, basis_of, derivatives_of, length_of
from shipecon_udfs._parameters import Choice, Number
from shipecon_udfs._ranges import Series

CATEGORY = "Manoeuvring"

TIME = Number("time", "ship lengths", "Distance run since the rudder was put over", 0, 1e9)
SPEED = common.SPEED.but(help="Speed through the water as the rudder is put over", usual=None)
RUDDER_ANGLE = Number("rudder_angle", "degrees", "Rudder angle, to either side", 0.01, 45, usual=(1, 45))

_TANKER = [["length", 320], ["beam", 58], ["draft", 20.8], ["block_coefficient", 0.81]]
_DEFAULT_STEP = {"ship_lengths": 0.5, "seconds": 15.0}
_DEFAULT_ROWS = 21
_TOO_TIGHT = CellError(
    NUM,
    "By the later times the model's turn is not credible, so only the pivot point is given. Give earlier times or a "
    "smaller rudder_angle.",
)


@worksheet_function(
    "PIVOT_XI",
    category=CATEGORY,
    summary="Pivot point in a turn, in ship lengths forward of the centre of gravity (0.5 is about the bow). "
    "From dimensions it is an estimate, good to about 0.04 and unvalidated in ballast. "
    "For small rudder angles in deep water; not for navigation.",
    arguments=[HULL, TIME.but(help=f"{TIME.help}; blank gives the long-run limit", default=None)],
    details="The linear equations of sway and yaw, solved exactly. The result depends neither on the rudder angle "
    "nor on how the derivatives are normalised. An unstable hull never turns steadily; its limit is that of its "
    "growing motion. `hull` takes dimensions or derivatives, never both; what is marked required is so within "
    "its own set. [Pivot point](../pivot-point.md) has the method and the estimate's error. "
    "Source: Choi Myung-sik, with hulls measured at the Davidson Laboratory.",
    examples=[
        Example(("M211", 0), 0.128, 0.0005, "Choi, hull M211 as the rudder goes over"),
        Example(("T80",), 0.53, 0.01, "Choi, the unstable tanker's final value"),
        Example((_TANKER, 0), 0.125, 1e-12, "By hand: every estimate starts at 2 x (m / 8) / (2 m)"),
    ],
)
def pivot_xi(hull: Hull, time: ArrayLike | None) -> FloatArray:
    return pivot.pivot_point(derivatives_of(hull), time)


@worksheet_function(
    "PIVOT_DERIVATIVES",
    category=CATEGORY,
    summary="A hull's manoeuvring derivatives, measured or estimated from her dimensions. 10 rows of name and "
    "value: Yv, Nv, Yr, Nr, m, nz, my, Yd, Nd, and basis (measured, estimate or given).",
    arguments=[HULL],
    table=True,
    details="The table can itself be given as `hull`, so copy it as values to change one derivative. Estimates "
    "and the M hulls are normalised by length x draft, and T80 by length squared.",
    examples=[
        Example(("M211",), -0.305, 0, "Choi, Table 3-2, Yv", at=(1, 2)),
        Example((_TANKER,), 0.293625, 1e-9, "By hand: m = 2 x 0.81 x 58 / 320", at=(5, 2)),
    ],
)
def pivot_derivatives(hull: Hull) -> list[list[Any]]:
    values = asdict(derivatives_of(hull))
    return [*([parameter.name, values[field]] for field, parameter in DERIVATIVES.items()), ["basis", basis_of(hull)]]


@worksheet_function(
    "PIVOT_STABILITY",
    category=CATEGORY,
    summary="Whether a hull is stable on course. 6 rows of name and value: verdict, stability_index (below zero "
    "is stable), fast_root, oscillation, criterion and basis.",
    arguments=[HULL],
    table=True,
    details="`verdict` is stable, neutral or unstable, or marginal where an estimate is too near zero to tell. A "
    "disturbance changes as exp(root x ship lengths run). `stability_index` and `fast_root` are the real parts of "
    "the two roots, and `oscillation` is their imaginary part. `criterion` is Yv Nr + Nv (m - Yr), which is above "
    "zero for a stable hull. Source: Choi Myung-sik, eq. 2-11.",
    examples=[
        Example(("T80",), "unstable", 0, "By hand: 0.0165 x 0.0031 is less than 0.006 x 0.00975", at=(1, 2)),
        Example(("M211",), 0.013655, 1e-9, "By hand: 0.305 x 0.07 - 0.095 x 0.081", at=(5, 2)),
    ],
)
def pivot_stability(hull: Hull) -> list[tuple[str, Any]]:
    return [*asdict(pivot.course_stability(derivatives_of(hull))).items(), ("basis", basis_of(hull))]


@worksheet_function(
    "PIVOT_DIAMETER",
    category=CATEGORY,
    summary="Diameter of the steady turn, in ship lengths; #NUM! for derivatives that are not stable on course. From "
    "dimensions it is PIVOT_HARD_TURN's, for a laden ship. From derivatives it suits small rudder angles. Deep "
    "water; not for navigation.",
    arguments=[HULL, RUDDER_ANGLE],
    details="Multiply by the ship's length for metres. It is not the tactical diameter of a sea trial, which "
    "PIVOT_HARD_TURN gives. Estimated derivatives without her dimensions give #NUM!, and so does a ship in "
    "ballast. Source: Choi Myung-sik, eq. 2-8, and the MMG model.",
    examples=[
        Example(("M211", 10), 12.964, 0.0005, "By hand: 2 x 0.013655 / (0.01207 x 0.174533)"),
        Example((_TANKER, 10), 6.167, 0.0005, "A separate integration of the MMG model"),
    ],
)
def pivot_diameter(hull: Hull, rudder_angle: ArrayLike) -> FloatArray:
    return pivot.turning_diameter(derivatives_of(hull), rudder_angle)


@worksheet_function(
    "PIVOT_TURN",
    category=CATEGORY,
    summary="History of a turn. Headings, then a row for each time, in 9 columns: seconds, ship_lengths, "
    "pivot_point, pivot_from_bow, drift_angle, rate_of_turn, heading, advance, transfer. Deep water; not for "
    "navigation.",
    arguments=[
        HULL,
        SPEED,
        RUDDER_ANGLE,
        LENGTH.but(help=f"{LENGTH.help}; needed unless hull gives it", default=None),
        Series(
            "times",
            "",
            f"Times since the rudder was put over, up to {LONGEST_TURN} ship lengths; blank gives {_DEFAULT_ROWS} "
            "from zero, every {ship_lengths:g} lengths or {seconds:g} seconds".format(**_DEFAULT_STEP),
            Number("time", "", "", 0, 1e6),
            1_000,
            default=None,
        ),
        Choice(
            "time_unit",
            "",
            "The unit of times: ship_lengths or seconds",
            tuple(_DEFAULT_STEP),
            aliases={"lengths": "ship_lengths", "s": "seconds", "sec": "seconds"},
            default="ship_lengths",
        ),
    ],
    table=True,
    details="`pivot_point` is that of PIVOT_XI. `pivot_from_bow` is in metres aft of the forward perpendicular, "
    "and negative ahead of it. Angles are in degrees and `rate_of_turn` in degrees a minute. `advance` and "
    "`transfer` are the track of the centre of gravity, in metres along and across the first course. `ship_lengths` is "
    "the time, counted at the approach speed. For a laden ship given by her dimensions, the last five columns are "
    f"those of PIVOT_HARD_TURN's model, and otherwise Choi's. They are #NUM! past {MOST_DRIFT} degrees of drift. For "
    f"any other estimate, as in ballast, they end at {EARLY_LENGTHS} lengths or {EARLY_DRIFT} degrees of drift.",
    examples=[
        Example(("M211", 12, 10, 200, [[9.5]]), 0.45, 0.005, "Choi, hull M211 after 9.5 lengths", at=(2, 3)),
        Example(("M211", 12, 10, 185.2), 15, 1e-9, "By hand: 0.05 nm at 12 knots", at=(3, 1)),
    ],
)
def pivot_turn(
    hull: Hull, speed: float, rudder_angle: float, length: float | None, times: FloatArray | None, time_unit: str
) -> list[list[Any]]:
    derivatives, length = derivatives_of(hull), length_of(hull, length)
    if times is None:
        times = np.arange(_DEFAULT_ROWS, dtype=np.float64) * _DEFAULT_STEP[time_unit]
    run = times * speed * KNOT / length if time_unit == "seconds" else times
    if run.max() > LONGEST_TURN:
        cure = "Give earlier times." if time_unit == "seconds" else 'If they are seconds, give time_unit "seconds".'
        raise Refusal(NUM, f"times reach {run.max():,.6g} ship lengths, and the most is {LONGEST_TURN}. {cure}")
    columns = asdict(pivot.turn_history(derivatives, run, length=length, speed=speed, rudder_angle=rudder_angle))
    columns[time_unit] = times  # exactly as given, so that they can be looked up
    rows = zip(*columns.values(), strict=True)
    return [list(columns), *([_TOO_TIGHT if isnan(value) else value for value in row] for row in rows)]

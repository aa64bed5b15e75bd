"""The turning circle of a sea trial, from a ship's dimensions."""

from dataclasses import asdict
from typing import Any

from shipecon.internal import pivot
from shipecon.internal.common import caution, collecting
from shipecon.internal.pivot import CAVEAT, FULL_HELM, IMO_LIMITS, Assumptions
from shipecon_udfs._catalogue import worksheet_function
from shipecon_udfs._function import Example
from shipecon_udfs._functions.pivot.hull import HULL, Hull, derivatives_of
from shipecon_udfs._functions.pivot.turn import CATEGORY, RUDDER_ANGLE, SPEED
from shipecon_udfs._parameters import FRACTION, Number

_SETTINGS = [
    Number("rudder_rate", "degrees/s", "How fast the steering gear moves the rudder", 0.5, 20),
    Number("rudder_aspect_ratio", "", "Rudder span over chord", 0.8, 3),
    Number(
        "resistance_coefficient",
        "",
        "Resistance over half the density x length x draft x speed squared. A ship has about half a model's",
        0.005,
        0.05,
    ),
    Number("thrust_deduction", FRACTION, "Share of the propeller's thrust that is lost on the hull", 0, 0.4),
]
_KVLCC2 = [["length", 320], ["beam", 58], ["draft", 20.8], ["block_coefficient", 0.81]]
_TESTED = "Free-running KVLCC2 model, mean of both sides (Yasukawa and Yoshimura 2015)"


@worksheet_function(
    "PIVOT_HARD_TURN",
    category=CATEGORY,
    summary="Turning circle of a laden ship, from her dimensions. 12 rows of name and value, led by advance (good "
    "to 10%) and tactical_diameter (15%) in ship lengths, and ending with IMO's limits. Deep, calm water; not for "
    "navigation.",
    arguments=[
        HULL.but(
            help="Two columns of name and value: length, beam, draft, block_coefficient, [trim], [rudder_area_ratio]"
        ),
        SPEED,
        RUDDER_ANGLE.but(default=FULL_HELM),
    ],
    settings=[parameter.but(default=getattr(Assumptions, parameter.name)) for parameter in _SETTINGS],
    table=True,
    details="`advance` and `transfer` are the distances along and across the first course once she has turned 90 "
    "degrees, and `tactical_diameter` the distance across at 180. `steady_diameter`, `speed_ratio`, `drift_angle` "
    "(degrees) and `pivot_point` (forward of amidships) are those of the steady turn. Then come `seconds_to_90`, "
    "`seconds_to_180` and `seconds_to_360`, and `advance_limit` and `tactical_diameter_limit`, which IMO's resolution "
    "MSC.137(76) sets for full helm. Distances are in ship lengths. PIVOT_TURN gives the track. A ship in ballast "
    "gives #NUM!. [The hard turn](../hard-turn.md) has the method, its sources and its errors.",
    examples=[
        Example((_KVLCC2, 15.5), 3.18, 0.318, f"{_TESTED}: advance", at=(1, 2)),
        Example(
            (_KVLCC2, 15.5), 2.766, 0.0005, "A separate integration of the MMG model: tactical diameter", at=(2, 2)
        ),
    ],
)
def pivot_hard_turn(hull: Hull, speed: float, rudder_angle: float, settings: dict[str, Any]) -> list[tuple[str, float]]:
    with collecting(carry_on=False) as findings:
        derivatives = derivatives_of(hull)
    for finding in findings.warnings:  # but for the pivot point's caveat, which is about small rudder angles
        caution(finding.template != CAVEAT, finding.template, **finding.values)
    turn = pivot.hard_turn(derivatives, speed, rudder_angle, Assumptions(**settings))
    return [*asdict(turn).items(), *((f"{name}_limit", limit) for name, limit in IMO_LIMITS.items())]

"""The `hull` argument of the pivot functions: a measured hull's name, derivatives or dimensions."""

from typing import Any

from shipecon.internal import pivot
from shipecon.internal.common import caution
from shipecon.internal.pivot import USUAL_RUDDER_AREA_RATIO, usual_inertias, warn_of_estimate
from shipecon_udfs._cells import VALUE, Refusal
from shipecon_udfs._parameters import FRACTION, Choice, Number, Parameter
from shipecon_udfs._ranges import NameOrPairs

Hull = str | dict[str, Any]

LENGTH = Number("length", "m", "Length between perpendiculars", 1, 500, usual=(20, 460))
# The beam may be as great as the length, so that swapping the two gets a message that names both.
BEAM = Number("beam", "m", "Moulded beam", 0.1, 500)
DRAFT = Number("draft", "m", "Mean draft", 0.05, 40)
BLOCK_COEFFICIENT = Number("block_coefficient", "", "Block coefficient at that draft", 0.3, 1)
TRIM = Number("trim", "m", "Trim by the stern; negative by the head", -15, 15, default=0)
RUDDER_AREA_RATIO = Number(
    "rudder_area_ratio",
    FRACTION,
    "Rudder area over length x draft, so larger in ballast",
    0.002,
    0.2,
    usual=(0.008, 0.06),
    default=USUAL_RUDDER_AREA_RATIO,
)
DIMENSIONS = (LENGTH, BEAM, DRAFT, BLOCK_COEFFICIENT, TRIM, RUDDER_AREA_RATIO)

# Users type the symbols of the literature. The ranges are wide because any normalisation will do.
DERIVATIVES = {
    "force_per_sway": Number("Yv", "", "Side force per sway speed; negative", -1e5, 1e5),
    "moment_per_sway": Number("Nv", "", "Yaw moment per sway speed", -1e5, 1e5),
    "force_per_yaw": Number("Yr", "", "Side force per rate of turn", -1e5, 1e5),
    "moment_per_yaw": Number("Nr", "", "Yaw moment per rate of turn; negative", -1e5, 1e5),
    "mass": Number("m", "", "Mass", 1e-9, 1e5),
    "yaw_inertia": Number("nz", "", "Yaw inertia with added inertia; m / 8 if blank", 1e-9, 1e5, default=None),
    "sway_inertia": Number("my", "", "Mass with added mass in sway; 2 m if blank", 1e-9, 1e5, default=None),
    "force_per_rudder": Number("Yd", "", "Side force per radian of rudder", -1e5, 1e5),
    "moment_per_rudder": Number("Nd", "", "Yaw moment per radian of rudder", -1e5, 1e5),
}
_BASIS = Choice(
    "basis",
    "",
    "Where the derivatives come from; estimate keeps an estimate's warnings",
    ("measured", "estimate", "given"),
    default="given",
)

HULL = NameOrPairs(
    "hull",
    "",
    'A measured hull such as "M211", or two columns of name and value: either length, beam, draft, '
    "block_coefficient, [trim], [rudder_area_ratio] for an estimate, or Yv, Nv, Yr, Nr, m, [nz], [my], Yd, Nd",
    (*DIMENSIONS, *DERIVATIVES.values(), _BASIS),
    Choice("hull", "", "A measured hull", tuple(pivot.MEASURED_HULLS)),
)


def derivatives_of(hull: Hull) -> pivot.Derivatives:
    if isinstance(hull, str):
        return pivot.MEASURED_HULLS[hull].derivatives
    dimensions = [parameter.name for parameter in DIMENSIONS if parameter.name in hull]
    others = [name for name in hull if name not in dimensions]
    if dimensions and others:
        raise Refusal(
            VALUE,
            f"hull mixes dimensions ({', '.join(dimensions)}) with derivatives ({', '.join(others)}). "
            "Give one set or the other.",
        )
    if not others:
        _require_all(hull, *DIMENSIONS)
        return pivot.estimate_derivatives(**hull)
    _require_all(hull, *DERIVATIVES.values())
    if estimated := basis_of(hull) == "estimate":
        warn_of_estimate()
    caution(
        "my" not in hull or "nz" not in hull,
        "hull lacks my or nz, so my = 2 m or nz = m / 8 is assumed. Give both if they were measured.",
    )
    given = {field: hull[parameter.name] for field, parameter in DERIVATIVES.items() if parameter.name in hull}
    values: dict[str, Any] = {**usual_inertias(hull["m"]), **given}
    return pivot.Derivatives(**values, estimated=estimated)


def basis_of(hull: Hull) -> str:
    if isinstance(hull, str):
        return "measured"
    return "estimate" if LENGTH.name in hull else str(hull.get(_BASIS.name, _BASIS.default))


def length_of(hull: Hull, length: float | None) -> float:
    """The ship's length, from her dimensions or from an argument of its own."""
    own: float | None = None if isinstance(hull, str) else hull.get(LENGTH.name)
    if own is not None and length not in (None, own):
        raise Refusal(VALUE, f"length is {length:g} m, but hull gives {own:g} m. Leave length blank.")
    if (found := own or length) is None:
        raise Refusal(VALUE, "length is blank, and this hull has no dimensions. Give the ship's length in metres.")
    return found


def _require_all(hull: dict[str, Any], *fields: Parameter) -> None:
    if missing := [field.name for field in fields if field.required and field.name not in hull]:
        raise Refusal(VALUE, f"hull lacks {', '.join(missing)}. Add a row of name and value for each.")

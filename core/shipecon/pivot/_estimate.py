"""Derivatives for a ship known only by her dimensions."""

from math import pi

from shipecon._checks import caution, require, require_positive
from shipecon.pivot._derivatives import Derivatives, usual_inertias
from shipecon.pivot._dimensions import Dimensions

CAVEAT = (
    "This is an estimate from dimensions. On 16 measured hulls the long-run pivot point was out by 0.04 of the "
    "length (RMS; worst 0.08). For small rudder angles in deep water. Ballast and trim are unvalidated. "
    "Not for navigation."
)
USUAL_RUDDER_AREA_RATIO = 0.017  # at the design draft
# The span of the hulls to which Kijima's formulas were fitted.
FITTED = {"block_coefficient": (0.52, 0.84), "length / beam": (4.5, 6.9), "beam / draft": (2.4, 4.1)}
LARGE_TRIM = 0.5  # of the mean draft


def estimate_derivatives(
    *,
    length: float,
    beam: float,
    draft: float,
    block_coefficient: float,
    trim: float = 0,
    rudder_area_ratio: float = USUAL_RUDDER_AREA_RATIO,
) -> Derivatives:
    """Estimate a hull's derivatives, normalised by length x draft. Always warns that it is an estimate.

    Args:
        length: metres between perpendiculars.
        beam: metres.
        draft: mean, in metres.
        block_coefficient: at that draft.
        trim: metres by the stern; negative by the head.
        rudder_area_ratio: rudder area over length x draft.

    Sources: Kijima et al. (1990) for the bare hull, Inoue et al. (1981) for trim, Clarke et al. (1983) for the
    rudder and Choi Myung-sik for inertia. The combination is our own.
    """
    require_positive(
        length=length, beam=beam, draft=draft, block_coefficient=block_coefficient, rudder_area_ratio=rudder_area_ratio
    )
    _require_a_ship(length, beam, draft, block_coefficient, trim)
    warn_of_estimate()
    _warn_outside_the_fit(length, beam, draft, block_coefficient, trim)

    aspect, fullness, trim_ratio = 2 * draft / length, block_coefficient * beam / length, trim / draft
    lift = pi * aspect / 2 + 1.4 * fullness
    lever = aspect / lift  # of the side force, on an even keel
    rudder = 3 * rudder_area_ratio
    fin = 0.3 * rudder  # the rudder amidships still acts as a fin, half a length aft
    hull = Derivatives(
        force_per_sway=-lift * (1 + 2 * trim_ratio / 3) - fin,
        moment_per_sway=-aspect * (1 - 0.27 * trim_ratio / lever) + fin / 2,
        force_per_yaw=0.5 * fullness * (1 + 0.8 * trim_ratio) + fin / 2,
        moment_per_yaw=(aspect**2 - 0.54 * aspect) * (1 + 0.3 * trim_ratio) - fin / 4,
        mass=2 * fullness,
        **usual_inertias(2 * fullness),
        force_per_rudder=rudder,
        moment_per_rudder=-rudder / 2,
        estimated=True,
    )
    sizes = {"length": length, "beam": beam, "draft": draft, "trim": trim}
    ship = Dimensions(**sizes, block_coefficient=block_coefficient, rudder_area_ratio=rudder_area_ratio)
    object.__setattr__(hull, "_dimensions", ship)
    return hull


def warn_of_estimate() -> None:
    caution(True, CAVEAT)


def _require_a_ship(length: float, beam: float, draft: float, block_coefficient: float, trim: float) -> None:
    sizes = {"length": length, "beam": beam, "draft": draft, "trim": trim, "block": block_coefficient}
    for holds, sentence in (
        (beam < length, "beam is {beam:g} m and length is {length:g} m, but the beam must be less than the length."),
        (draft <= beam, "draft is {draft:g} m and beam is {beam:g} m, but the draft may not exceed the beam."),
        # A little deeper, and the formula for yaw damping changes sign.
        (draft <= length / 4, "draft is {draft:g} m, and may be at most a quarter of the length of {length:g} m."),
        (abs(trim) <= draft, "trim is {trim:g} m, and may be no more than the mean draft of {draft:g} m."),
        (block_coefficient <= 1, "block_coefficient is {block:g}, and may be at most 1."),
    ):
        require(holds, f"{sentence} Check the figures and their units.", **sizes)


def _warn_outside_the_fit(length: float, beam: float, draft: float, block_coefficient: float, trim: float) -> None:
    values = (block_coefficient, length / beam, beam / draft)
    for (name, (low, high)), value in zip(FITTED.items(), values, strict=True):
        caution(
            not low <= round(value, 3) <= high,
            f"Her {name} of {{value:g}} is outside the {low} to {high} of the hulls behind the estimate.",
            value=round(value, 3),
        )
    caution(
        abs(trim) > LARGE_TRIM * draft,
        f"Her trim of {{trim:g}} m is over {LARGE_TRIM:.0%} of the draft, too much for the estimate to be trusted.",
        trim=trim,
    )

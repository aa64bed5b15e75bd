"""The eleven models of Choi's study, as measured at the Davidson Laboratory."""

from collections.abc import Mapping
from dataclasses import dataclass, fields
from types import MappingProxyType

from shipecon.pivot._derivatives import Derivatives


@dataclass(frozen=True)
class MeasuredHull:
    block_coefficient: float
    length_beam_ratio: float
    length_draft_ratio: float
    rudder_area_ratio: float  # over length x draft
    derivatives: Derivatives


# The fields of MeasuredHull, then those of Derivatives. T80 is normalised by length squared, the others by
# length x draft.
_TABLE = {
    "M111": (0.60, 7.5, 18.75, 0.016, -0.270, -0.108, 0.088, -0.067, 0.160, 0.020, 0.320, 0.046, -0.022),
    "M211": (0.60, 7.0, 18.75, 0.016, -0.305, -0.095, 0.090, -0.070, 0.171, 0.021, 0.342, 0.050, -0.024),
    "M212": (0.60, 7.0, 18.75, 0.025, -0.311, -0.081, 0.096, -0.076, 0.171, 0.021, 0.342, 0.060, -0.031),
    "M213": (0.60, 7.0, 18.75, 0.012, -0.293, -0.100, 0.082, -0.073, 0.171, 0.021, 0.342, 0.037, -0.018),
    "M311": (0.60, 6.0, 18.75, 0.016, -0.308, -0.089, 0.089, -0.075, 0.200, 0.025, 0.400, 0.038, -0.019),
    "M411": (0.60, 8.0, 18.75, 0.016, -0.283, -0.091, 0.088, -0.066, 0.150, 0.019, 0.300, 0.038, -0.019),
    "M511": (0.60, 7.0, 23.00, 0.016, -0.260, -0.075, 0.094, -0.057, 0.171, 0.021, 0.342, 0.031, -0.015),
    "M611": (0.60, 7.0, 14.50, 0.016, -0.349, -0.133, 0.099, -0.081, 0.171, 0.021, 0.342, 0.045, -0.023),
    "M711": (0.70, 7.0, 18.75, 0.016, -0.324, -0.104, 0.083, -0.068, 0.200, 0.025, 0.400, 0.052, -0.025),
    "M811": (0.80, 7.0, 18.75, 0.016, -0.354, -0.086, 0.085, -0.060, 0.229, 0.029, 0.458, 0.065, -0.035),
    "T80": (
        0.83,
        6.4,
        16.60,
        0.017,
        -0.01650,
        -0.00600,
        0.00395,
        -0.00310,
        0.01370,
        0.00152,
        0.02460,
        0.00305,
        -0.0014,
    ),
}


def _hull(row: tuple[float, ...]) -> MeasuredHull:
    names = (field.name for field in fields(Derivatives) if field.name != "estimated")
    derivatives = Derivatives(**dict(zip(names, row[4:], strict=True)), estimated=False)
    return MeasuredHull(row[0], row[1], row[2], row[3], derivatives)


MEASURED_HULLS: Mapping[str, MeasuredHull] = MappingProxyType({name: _hull(row) for name, row in _TABLE.items()})


def called(hull: Derivatives) -> str:
    """How a message names the hull, so that one about a measured hull is not taken for the user's ship."""
    return next(
        (f"hull {name}" for name, measured in MEASURED_HULLS.items() if measured.derivatives is hull), "this hull"
    )

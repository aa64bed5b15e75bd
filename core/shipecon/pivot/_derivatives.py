"""A hull, as the linear equations of manoeuvring see it."""

from dataclasses import astuple, dataclass
from typing import ClassVar, TypedDict

import numpy as np

from shipecon._checks import require, require_positive
from shipecon.pivot._dimensions import Dimensions


@dataclass(frozen=True, kw_only=True)
class Derivatives:
    """Dimensionless coefficients of sway and yaw, all in one normalisation (any will do).

    sway_inertia d(sway)/dt = force_per_sway sway + (force_per_yaw - mass) yaw + force_per_rudder rudder
    yaw_inertia d(yaw)/dt = moment_per_sway sway + moment_per_yaw yaw + moment_per_rudder rudder
    """

    force_per_sway: float
    moment_per_sway: float
    force_per_yaw: float
    moment_per_yaw: float
    mass: float
    yaw_inertia: float  # added inertia included
    sway_inertia: float  # added mass included
    force_per_rudder: float
    moment_per_rudder: float
    estimated: bool = False  # from the ship's dimensions, so that results carry an estimate's warnings
    # An estimate sets its own. It is no field, so that a copy with a derivative changed does not inherit it.
    _dimensions: ClassVar[Dimensions | None] = None

    def __post_init__(self) -> None:
        require(np.isfinite(astuple(self)).all(), "A derivative is not a finite number. Check the derivatives.")
        require_positive(m=self.mass, my=self.sway_inertia, nz=self.yaw_inertia)
        for symbol, damping in (("Yv", self.force_per_sway), ("Nr", self.moment_per_yaw)):
            require(
                damping < 0,
                f"{symbol} is {{damping:g}}, and must be negative: water resists the motion. "
                "Derivatives by drift angle have the opposite sign to those by sway speed.",
                damping=damping,
            )
        require(
            np.sign(self.force_per_rudder) * np.sign(self.moment_per_rudder) < 0,
            "Yd is {force:g} and Nd is {moment:g}, but a stern rudder gives them opposite signs.",
            force=self.force_per_rudder,
            moment=self.moment_per_rudder,
        )


class Inertias(TypedDict):
    sway_inertia: float
    yaw_inertia: float


def usual_inertias(mass: float) -> Inertias:
    """The inertias that Choi takes where they were not measured (eq. 3-1)."""
    return {"sway_inertia": 2 * mass, "yaw_inertia": mass / 8}

"""Surge, sway and yaw of a laden single-screw ship, from her dimensions: the MMG model.

Speeds are over the approach speed, lengths over her length, and forces over half the water's density x length x
draft x approach speed squared. Sway, yaw and rudder are positive towards the side she turns to.

Sources: Kijima et al. (1990) for sway, yaw and wake; Yoshimura and Masumoto (2011) for surge and for how rudder
and hull interact; Clarke et al. (1983) for added mass; Fujii and Tsuda (1961) for rudder lift; the KVLCC2 model of
Yasukawa and Yoshimura (2015) for resistance and thrust. All were taken from other authors' transcriptions.
"""

from dataclasses import dataclass
from math import pi, sqrt

import numpy as np

from shipecon._arrays import ArrayLike, FloatArray
from shipecon.pivot._dimensions import Dimensions

_THRUST = (0.2931, -0.2753, -0.1385)  # the thrust coefficient, by rising powers of the advance ratio
_IN_SLIPSTREAM = 0.7  # propeller diameter over rudder span
_RUDDER_DRAG_DEDUCTION = 0.39


@dataclass(frozen=True, kw_only=True)
class Assumptions:
    """What her dimensions do not say."""

    rudder_rate: float = 2.32  # degrees a second: SOLAS's 65 degrees in 28 seconds
    rudder_aspect_ratio: float = 1.8
    resistance_coefficient: float = 0.022  # of a model; a ship's is less
    thrust_deduction: float = 0.2


class Forces:
    def __init__(self, ship: Dimensions, assumed: Assumptions) -> None:
        block, slenderness, shallowness = ship.block_coefficient, ship.beam / ship.length, ship.beam / ship.draft
        self._aspect, self._fullness = 2 * ship.draft / ship.length, block * slenderness
        self._fine_depth, self._full_depth = (1 - block) / shallowness, block / shallowness
        self._mass = mass = 2 * self._fullness
        added = pi * ship.draft / ship.length
        self._surge_inertia = 1.05 * mass
        self._sway_inertia = mass + added * (1 + 0.16 * block * shallowness - 5.1 * slenderness**2)
        self._yaw_inertia = mass / 16 + added * (1 / 12 + 0.017 * block * shallowness - 0.33 * slenderness)

        self._resistance, self._wake = assumed.resistance_coefficient, 0.5 * block - 0.05
        self._rudder_wake = 2.26 - 1.82 * (1 - self._wake)
        span = assumed.rudder_aspect_ratio
        self._rudder_lift = ship.rudder_area_ratio * 6.13 * span / (span + 2.25)
        self._disc = 2 * (1 - assumed.thrust_deduction) * _IN_SLIPSTREAM**2 * span * ship.rudder_area_ratio
        # Revolutions x diameter stay at what holds her speed on a straight course, which is a quadratic's root.
        linear = _THRUST[1] * (1 - self._wake)
        constant = _THRUST[2] * (1 - self._wake) ** 2 - self._resistance / self._disc
        self._revolutions = (sqrt(linear**2 - 4 * _THRUST[0] * constant) - linear) / (2 * _THRUST[0])

    @property
    def has_inertia(self) -> bool:
        """The formulas for added mass turn negative on a hull far beamier than any ship's."""
        return self._sway_inertia > 0 and self._yaw_inertia > 0

    def accelerations(self, motion: FloatArray, rudder: ArrayLike) -> FloatArray:
        """Of surge, sway and yaw, which are the first axis of `motion`. The rudder angle is in radians."""
        surge, sway, yaw = motion
        speed, drift = np.hypot(surge, sway), np.arctan2(-sway, surge)
        ahead, aside, turning = (speed**2 * force for force in self._hull(sway / speed, yaw / speed))
        thrust, lift = self._stern(surge, speed, drift, yaw / speed, rudder)
        on_hull = 3.6 * self._fullness  # the side force that the rudder induces on the hull, over its own
        ahead += (self._mass + 1.91 * self._fullness - 0.08) * sway * yaw
        ahead += thrust - (1 - _RUDDER_DRAG_DEDUCTION) * lift * np.sin(rudder)
        aside -= self._surge_inertia * surge * yaw + (1 + on_hull) * lift * np.cos(rudder)
        turning += (0.5 + 0.4 * on_hull) * lift * np.cos(rudder)
        return np.array([ahead / self._surge_inertia, aside / self._sway_inertia, turning / self._yaw_inertia])

    def _hull(self, v: FloatArray, r: FloatArray) -> tuple[FloatArray, FloatArray, FloatArray]:
        """The bare hull's forces, for sway `v` and yaw `r` over her present speed. Letters are as in the manual."""
        k, c, p, q = self._aspect, self._fullness, self._fine_depth, self._full_depth
        ahead = -self._resistance + (1.15 * c - 0.18) * v**2 + (0.008 - 0.085 * c) * r**2 + (1.1 - 6.68 * c) * v**4
        aside = (
            -(pi * k / 2 + 1.4 * c) * v
            + (0.5 * c + self._surge_inertia - self._mass) * r
            - (2.5 * p + 0.5) * v * abs(v)
            + (0.343 * q - 0.07) * r * abs(r)
            + ((1.5 * q - 0.65) * v - 5.95 * p * r) * v * r
        )
        turning = (
            -k * v
            + (k**2 - 0.54 * k) * r
            + (0.96 * p - 0.066) * v * abs(v)
            + (0.5 * c - 0.09) * r * abs(r)
            + ((0.5 * q - 0.05) * r - (57.5 * c**2 - 18.4 * c + 1.6) * v) * v * r
        )
        return ahead, aside, turning

    def _stern(
        self, surge: FloatArray, speed: FloatArray, drift: FloatArray, yaw: FloatArray, rudder: ArrayLike
    ) -> tuple[FloatArray, FloatArray]:
        """The propeller's thrust, and the force square to the rudder."""
        inflow = surge * (1 - self._wake * np.exp(-4 * (drift + 0.5 * yaw) ** 2))
        thrust = _THRUST[0] * self._revolutions**2 + _THRUST[1] * self._revolutions * inflow + _THRUST[2] * inflow**2
        slipstream = inflow + 0.55 / self._rudder_wake * (np.sqrt(inflow**2 + 8 * thrust / pi) - inflow)
        along = self._rudder_wake * np.sqrt(_IN_SLIPSTREAM * slipstream**2 + (1 - _IN_SLIPSTREAM) * inflow**2)
        across = (2.06 * self._fullness + 0.14) * speed * (drift + 0.9 * yaw)
        lift = self._rudder_lift * (along**2 + across**2) * np.sin(rudder - np.arctan2(across, along))
        return self._disc * thrust, lift

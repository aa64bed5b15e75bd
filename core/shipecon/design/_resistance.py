"""Calm-water resistance. Source: Holtrop and Mennen (1982), and Holtrop (1984).

Here length is that of the waterline, and the coefficients are on that length.
"""

from dataclasses import dataclass

import numpy as np

from shipecon._arrays import FloatArray, floats
from shipecon._checks import caution, is_checking, require
from shipecon.design._assumptions import Assumptions, Values, given_or
from shipecon.design._hull import KNOT, Form

DENSITY, GRAVITY, VISCOSITY = 1025.0, 9.81, 1.1883e-6  # SI

# Froude number, prismatic coefficient, length over beam and beam over draft of the models tested.
_FULL_SHIPS = ((0, 0.24), (0.73, 0.85), (5.1, 7.1), (2.4, 3.2))
_CONTAINER_SHIPS = ((0, 0.45), (0.55, 0.67), (6.0, 9.5), (3.0, 4.0))


class Body:
    """The hull in Holtrop's terms."""

    def __init__(self, form: Form, assumptions: Assumptions) -> None:
        self.length, self.beam, self.draft = length, beam, draft = form.waterline_length, form.beam, form.draft
        self.midship, self.waterplane, self.lcb = form.midship_coefficient, form.waterplane_coefficient, form.lcb
        self.volume = form.length * beam * draft * form.block_coefficient
        self.block = self.volume / (length * beam * draft)
        self.prismatic = prismatic = self.block / self.midship
        self.speed = form.speed * KNOT
        self.froude = self.speed / np.sqrt(GRAVITY * length)
        self.fore_draft, self.aft_draft = draft - assumptions.trim / 2, draft + assumptions.trim / 2
        self.section = beam * draft * self.midship
        self.bulb_area = given_or(assumptions.bulb_area, 0.08 * self.section)
        self.bulb_height = given_or(assumptions.bulb_height, 0.4 * self.fore_draft)
        self.run = length * (1 - prismatic + 0.06 * prismatic * self.lcb / (4 * prismatic - 1))
        self.fore_fineness = 1 - prismatic - 0.0225 * self.lcb
        self.aft_fineness = 1 - prismatic + 0.0225 * self.lcb
        if is_checking():
            self._require_a_ship(form, assumptions)

    def _require_a_ship(self, form: Form, assumptions: Assumptions) -> None:
        require(
            (self.length > 2.5 * self.beam) & (self.length < 20 * self.beam),
            "length is {ratio:.3g} times the beam. Holtrop's method needs 2.5 to 20: check both.",
            ratio=self.length / self.beam,
        )
        require(
            (self.beam > self.draft) & (self.beam < 10 * self.draft),
            "beam is {ratio:.3g} times the draft. Holtrop's method needs 1 to 10: check both.",
            ratio=self.beam / self.draft,
        )
        require(
            self.froude < 1,
            "speed {speed:g} kn would make a hull of {length:.0f} m plane. Lower the speed.",
            speed=form.speed,
            length=form.length,
        )
        require(
            (self.fore_fineness > 0) & (self.aft_fineness > 0) & (self.run > 0) & (self.prismatic < 0.95),
            "block_coefficient {block:g} with lcb {lcb:.1f}% leaves the hull no pointed end. Lower the "
            "block_coefficient or the speed, or move lcb towards 0.",
            block=form.block_coefficient,
            lcb=self.lcb,
        )
        require(
            np.abs(assumptions.trim) < self.draft,
            "trim is {trim:g} m, and must be less than the draft.",
            trim=assumptions.trim,
        )
        require(
            self.bulb_height <= 0.6 * self.fore_draft,
            "bulb_height is {height:g} m. Give at most 0.6 of the forward draft.",
            height=self.bulb_height,
        )
        require(
            (self.bulb_area < 0.25 * self.section) & (self.bulb_area < 16 * (self.fore_draft - self.bulb_height) ** 2),
            "bulb_area is {area:g} m2. Give one that is under water and less than a quarter of the midship section.",
            area=self.bulb_area,
        )
        require(
            assumptions.transom_area <= self.section,
            "transom_area is {area:g} m2. Give less than the midship section.",
            area=assumptions.transom_area,
        )


@dataclass(frozen=True)
class Resistance:
    """Forces in kN."""

    body: Body
    wetted_surface: FloatArray  # m², without appendages
    entrance_angle: Values  # degrees, half
    friction_coefficient: FloatArray
    correlation_allowance: FloatArray
    form_factor: FloatArray
    friction: FloatArray  # of a flat plate
    viscous: FloatArray  # that, times the form factor
    appendage: FloatArray
    wave: FloatArray
    bulb: FloatArray
    transom: FloatArray
    correlation: FloatArray

    @property
    def total(self) -> FloatArray:
        return self.viscous + self.appendage + self.wave + self.bulb + self.transom + self.correlation


def resistance(form: Form, assumptions: Assumptions) -> Resistance:
    """The resistance of a clean hull in calm, deep sea water."""
    body = Body(form, assumptions)
    if is_checking():
        _warn_outside_the_tests(body, assumptions.ship_type)
    length, beam, draft = body.length, body.beam, body.draft
    pressure = DENSITY * body.speed**2 / 2_000  # kPa
    fullness = 0.453 + 0.4425 * body.block - 0.2862 * body.midship - 0.003467 * beam / draft + 0.3696 * body.waterplane
    surface = length * (2 * draft + beam) * np.sqrt(body.midship) * fullness + 2.38 * body.bulb_area / body.block
    reynolds = np.log10(body.speed * length / VISCOSITY)
    hughes = assumptions.friction_line == "hughes"
    friction = 0.066 / (reynolds - 2.03) ** 2 if hughes else 0.075 / (reynolds - 2) ** 2
    revised = assumptions.resistance_method == "holtrop_1984"
    form_factor = (_form_factor_1984 if revised else _form_factor_1982)(body, assumptions.stern_shape)
    angle = given_or(assumptions.entrance_angle, _entrance_angle(body))
    cover = 0.31 * np.sqrt(body.bulb_area) + body.fore_draft - body.bulb_height
    bulb_effect = np.exp(-1.89 * np.sqrt(0.56 * body.bulb_area**1.5 / (beam * draft * cover)))
    transom_effect = 1 - 0.8 * assumptions.transom_area / body.section
    weight = body.volume * DENSITY * GRAVITY / 1_000
    shallow_bow = 0.04 - np.minimum(body.fore_draft / length, 0.04)
    allowance = 0.006 * (length + 100) ** -0.16 - 0.00205
    allowance = allowance + 0.003 * np.sqrt(length / 7.5) * body.block**4 * bulb_effect * shallow_bow
    return Resistance(
        body,
        wetted_surface=surface,
        entrance_angle=angle,
        friction_coefficient=friction,
        correlation_allowance=allowance,
        form_factor=form_factor,
        friction=pressure * surface * friction,
        viscous=pressure * surface * friction * form_factor,
        appendage=pressure * assumptions.appendage_area * assumptions.appendage_factor * friction,
        wave=weight * bulb_effect * transom_effect * _wave_share(body, angle, revised),
        bulb=_bulb(body),
        transom=pressure * _transom_drag_area(body, assumptions.transom_area),
        # Both published examples count the appendages here.
        correlation=pressure * (surface + assumptions.appendage_area) * allowance,
    )


def _warn_outside_the_tests(body: Body, ship_type: str) -> None:
    names = ("The Froude number", "The prismatic coefficient", "Waterline length over beam", "Beam over draft")
    values = (body.froude, body.prismatic, body.length / body.beam, body.beam / body.draft)
    ranges = _CONTAINER_SHIPS if ship_type == "container" else _FULL_SHIPS
    for name, value, (low, high) in zip(names, values, ranges, strict=True):
        caution(
            (value < low - 0.005) | (value > high + 0.005),
            "{name} is {value:.2f}, outside the {low:g} to {high:g} of Holtrop's models, so the power is less sure.",
            name=name,
            value=value,
            low=low,
            high=high,
        )


def _form_factor_1984(body: Body, stern_shape: Values) -> FloatArray:
    length = body.length
    proportions = (body.beam / length) ** 1.06806 * (body.draft / length) ** 0.46106 * (length / body.run) ** 0.121563
    fullness = (length**3 / body.volume) ** 0.36486 * (1 - body.prismatic) ** -0.604247
    return 0.93 + 0.487118 * (1 + 0.011 * stern_shape) * proportions * fullness


def _form_factor_1982(body: Body, stern_shape: Values) -> FloatArray:
    deep = body.draft / body.length
    by_draft = np.where(deep > 0.05, deep**0.2228446, 48.20 * np.maximum(deep - 0.02, 0) ** 2.078 + 0.479948)
    by_shape = (body.beam / body.run) ** 0.92497 * (0.95 - body.prismatic) ** -0.521448 * body.aft_fineness**0.6906
    return (1 + 0.003 * stern_shape) * (0.93 + by_draft * by_shape)


def _entrance_angle(body: Body) -> FloatArray:
    shape = (body.length / body.beam) ** 0.80856 * (1 - body.waterplane) ** 0.30484 * body.fore_fineness**0.6367
    size = (body.run / body.beam) ** 0.34574 * (100 * body.volume / body.length**3) ** 0.16302
    return floats(1 + 89 * np.exp(-shape * size))


def _wave_share(body: Body, entrance_angle: Values, revised: bool) -> FloatArray:
    """Wave resistance over the ship's weight, before the bulb and the transom reduce it."""
    length, prismatic, froude = body.length, body.prismatic, body.froude
    wide, deep, slender = body.beam / length, body.draft / body.beam, length / np.cbrt(body.volume)
    by_beam = np.where(wide < 0.11, 0.229577 * wide**0.33333, np.where(wide <= 0.25, wide, 0.5 - 0.0625 / wide))
    size = 2223105 * by_beam**3.78613 * deep**1.07961 * (90 - entrance_angle) ** -1.37565
    fine = prismatic * (8.07981 + prismatic * (6.984388 * prismatic - 13.8673))
    decay = 0.0140407 * length / body.draft - 1.75254 / slender - 4.79323 * wide
    decay = decay - np.where(prismatic < 0.8, fine, 1.73014 - 0.7067 * prismatic)
    humps = np.minimum(-1.69385 + np.maximum(slender - 8, 0) / 2.36, 0)
    phase = 1.446 * prismatic - 0.03 * np.minimum(1 / wide, 12)

    def share(size: FloatArray, decay: FloatArray, at: FloatArray) -> FloatArray:
        swing = 0.4 * np.exp(-0.034 * at**-3.29) if revised else prismatic**2 * np.exp(-0.1 / at**2)
        return size * np.exp(decay * at**-0.9 + humps * swing * np.cos(phase / at**2))

    if not (revised and (froude > 0.40).any()):
        return share(size, decay, froude)
    fast_size = 6919.3 * body.midship**-1.3346 * slender ** (-3 * 2.00977) * (1 / wide - 2) ** 1.40692
    fast = share(fast_size, -7.2035 * wide**0.326869 * deep**0.605375, np.maximum(froude, 0.55))
    blend = np.clip((froude - 0.40) / 0.15, 0, 1)
    return (1 - blend) * share(size, decay, np.minimum(froude, 0.40)) + blend * fast


def _bulb(body: Body) -> FloatArray:
    root = np.sqrt(np.maximum(body.bulb_area, 1e-12))
    emergence = 0.56 * root / (body.fore_draft - 1.5 * body.bulb_height)
    froude = body.speed / np.sqrt(GRAVITY * (body.fore_draft - body.bulb_height - 0.25 * root) + 0.15 * body.speed**2)
    drag: FloatArray = 0.11 * np.exp(-3 / emergence**2) * froude**3 * body.bulb_area**1.5 / (1 + froude**2)
    return drag * DENSITY * GRAVITY / 1_000


def _transom_drag_area(body: Body, area: Values) -> FloatArray:
    froude = body.speed / np.sqrt(2 * GRAVITY * np.maximum(area, 1e-12) / (body.beam * (1 + body.waterplane)))
    drag: FloatArray = area * np.maximum(0.2 * (1 - 0.2 * froude), 0)
    return drag

"""A rotation of legs, sailed: cargo on board, dates, fuel, and the share that the EU counts.

The activities and terms give a rotation its shape. Every figure and flag may be an array, and they broadcast, so
one call sails many voyages of one shape: ships down and cargoes across, say.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from shipecon._arrays import Figure, Mark, floats
from shipecon._checks import require
from shipecon.emissions._eu import ONE_END_SCOPE
from shipecon.speed import FuelCurve
from shipecon.speed._limits import warn_outside_table
from shipecon.voyage._days import TERMS_FACTORS, port_days, sea_days
from shipecon.voyage._slips import warn_if_rate_is_missing

ACTIVITIES = ("load", "discharge", "bunker", "canal", "other")
CARGO_WORK = {"load": 1, "discharge": -1}
HALF_A_TONNE = 0.5  # parcels are typed in whole tonnes, and an intake is not one


@dataclass(frozen=True, kw_only=True)
class Leg:
    """A passage, and the stay at the place where it ends."""

    number: int
    activity: str
    distance: Figure
    eca_distance: Figure = 0
    weather_margin: Figure | None = None  # in place of the voyage's
    tonnes: Figure | None = None  # ports without it share the rest of the cargo equally
    rate: Figure | None = None
    terms: str | None = None  # SHINC
    turn_hours: Figure = 0
    extra_days: Figure = 0
    cost: Figure = 0
    in_eu: Mark = False
    in_eca: Mark = False


@dataclass(frozen=True, kw_only=True)
class Steaming:
    """How the ship is worked. Dates are spreadsheet serial numbers, and fuel is t/day."""

    deadweight: Figure
    start_date: Figure
    laden_speed: Figure
    ballast_speed: Figure
    laden_curve: FuelCurve
    ballast_curve: FuelCurve
    weather_margin: Figure
    start_in_eu: Mark
    laydays: Figure | None
    shex_factor: Figure
    turn_in_terms: bool
    port_idle_fuel: Figure
    port_working_fuel: Figure
    sea_gas_oil: Figure  # always the ECA fuel
    port_gas_oil: Figure


@dataclass(frozen=True)
class Spell:
    """A time at sea or in port."""

    start: Figure
    days: Figure
    main_fuel: Figure
    eca_fuel: Figure
    eu_scope: Figure

    @property
    def end(self) -> Figure:
        return self.start + self.days


@dataclass(frozen=True)
class SailedLeg:
    leg: Leg
    laden: Mark
    eca_days: Figure
    sea: Spell
    port: Spell


def sail(legs: Sequence[Leg], cargo: Figure, how: Steaming) -> list[SailedLeg]:
    for leg in legs:
        _check(leg)
    require(sum(leg.distance for leg in legs) > 0, "The rotation has no miles. Give a distance.")
    parcels, scopes = _parcels(legs, cargo), _eu_scopes(legs, how.start_in_eu)
    first_load = next(leg for leg in legs if leg.activity == "load")
    sailed, now = [], how.start_date
    on_board: Figure = 0.0
    for leg, parcel, (sea_scope, port_scope) in zip(legs, parcels, scopes, strict=True):
        laden = on_board > 2 * HALF_A_TONNE
        on_board = on_board + CARGO_WORK.get(leg.activity, 0) * parcel
        require(
            on_board >= -2 * HALF_A_TONNE,
            "Leg {number} discharges cargo that is not on board. Put the load ports first.",
            number=leg.number,
        )
        speed, burn = _pace(laden, how)
        margin = how.weather_margin if leg.weather_margin is None else leg.weather_margin
        days, eca_days = (sea_days(miles, speed, margin) for miles in (leg.distance, leg.eca_distance))
        sea = Spell(now, days, (days - eca_days) * burn, eca_days * burn + days * how.sea_gas_oil, sea_scope)
        waiting = np.maximum(0, how.laydays - sea.end) if how.laydays is not None and leg is first_load else 0
        port = _stay(leg, parcel, sea.end, waiting, port_scope, how)
        sailed.append(SailedLeg(leg, laden, eca_days, sea, port))
        now = port.end
    return sailed


def _pace(laden: Mark, how: Steaming) -> tuple[Figure, Figure]:
    """Her speed, and the main engine's fuel a day."""
    if np.any(laden):
        warn_outside_table(how.laden_curve, how.laden_speed)
    if not np.all(laden):
        warn_outside_table(how.ballast_curve, how.ballast_speed)
    burns = how.laden_curve.consumption(how.laden_speed), how.ballast_curve.consumption(how.ballast_speed)
    return np.where(laden, how.laden_speed, how.ballast_speed), np.where(laden, *burns)


def _stay(leg: Leg, parcel: Figure, arrival: Figure, waiting: Figure, scope: Figure, how: Steaming) -> Spell:
    factor = how.shex_factor if leg.terms == "SHEX" else TERMS_FACTORS[leg.terms or "SHINC"]
    if leg.activity in CARGO_WORK and leg.rate is None:
        warn_if_rate_is_missing(leg.number, parcel, leg.extra_days, how.deadweight, has_terms=bool(leg.terms))
    timed, rate = (0, 1) if leg.rate is None else (parcel, leg.rate)
    days = port_days(timed, rate, factor, leg.turn_hours, turn_in_terms=how.turn_in_terms)
    days, working = days + leg.extra_days + waiting, timed / rate
    burnt = working * how.port_working_fuel + (days - working) * how.port_idle_fuel
    in_eca = burnt * leg.in_eca
    return Spell(arrival, days, burnt - in_eca, in_eca + days * how.port_gas_oil, scope)


def _check(leg: Leg) -> None:
    require(
        leg.eca_distance <= leg.distance,
        "Leg {number} has {eca_distance:,g} ECA miles but is only {distance:,g} miles long. ECA miles are part of "
        "the distance.",
        number=leg.number,
        eca_distance=leg.eca_distance,
        distance=leg.distance,
    )
    if leg.activity in CARGO_WORK:
        holds = leg.rate is not None or leg.extra_days > 0
        cure = "has no time for its cargo. Give a rate, or extra days."
    else:
        holds, cure = leg.rate is None and leg.tonnes is None, "has a rate or tonnes, but works no cargo. Clear them."
    require(holds, "Leg {number} " + cure, number=leg.number)


def _parcels(legs: Sequence[Leg], cargo: Figure) -> list[Figure]:
    share = {}
    for activity in CARGO_WORK:
        ports = [leg for leg in legs if leg.activity == activity]
        require(len(ports) > 0, f"The rotation has no {activity} port. Give one leg that activity.")
        typed = [leg.tonnes for leg in ports if leg.tonnes is not None]
        rest, sharing = cargo - sum(typed), len(ports) - len(typed)
        require(
            rest > 0 if sharing else np.abs(rest) <= HALF_A_TONNE,
            f"The tonnes typed to {activity} do not fit the cargo of {{cargo:,.0f}} t. Leave one port's tonnes "
            "blank to take the rest, or set max_cargo.",
            cargo=cargo,
        )
        share[activity] = rest / max(sharing, 1)
    return [share.get(leg.activity, 0) if leg.tonnes is None else leg.tonnes for leg in legs]


def _eu_scopes(legs: Sequence[Leg], start_in_eu: Mark) -> list[tuple[Figure, Figure]]:
    """The share in scope at sea and in port. Only cargo ports and the two ends are ports of call."""
    calls = [leg.activity in CARGO_WORK or leg is legs[-1] for leg in legs]
    scopes: list[tuple[Figure, Figure]] = []
    from_eu = floats(start_in_eu)
    for index, leg in enumerate(legs):
        at_sea = ONE_END_SCOPE * (from_eu + legs[calls.index(True, index)].in_eu)
        scopes.append((at_sea, floats(leg.in_eu) if calls[index] else at_sea))
        from_eu = floats(leg.in_eu) if calls[index] else from_eu
    return scopes

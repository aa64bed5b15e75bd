"""A rotation of legs, sailed: cargo on board, dates, fuel, and the share that each carbon charge counts.

The activities give a rotation its shape. Every figure, flag and term may be an array, and they broadcast, so
one call sails many voyages of one shape: ships down and cargoes across, say.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from shipecon._arrays import Figure, Mark
from shipecon._checks import require
from shipecon.emissions._scope import NO_ZONE, Scope, Zone, berth_scope, passage_scope
from shipecon.speed import FuelCurve
from shipecon.speed._limits import warn_outside_table
from shipecon.voyage._days import Terms, port_days, sea_days, terms_factor
from shipecon.voyage._intake import HALF_A_TONNE
from shipecon.voyage._warnings import warn_if_rate_is_missing

ACTIVITIES = ("load", "discharge", "bunker", "canal", "other")
CARGO_WORK = {"load": 1, "discharge": -1}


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
    terms: Terms | None = None  # SHINC
    turn_hours: Figure = 0
    extra_days: Figure = 0
    cost: Figure = 0
    in_eca: Mark = False
    zone: Zone = NO_ZONE
    canal_dues: Figure = 0  # for a canal on the passage
    canal_days: Figure = 0  # lost to it, at idle consumption
    freight: Figure | None = None  # makes the tonnes worked here a part cargo
    stem: Figure = 0  # tonnes of main fuel taken here
    stem_price: Figure | None = None  # in place of the voyage's
    eca_stem: Figure = 0
    eca_stem_price: Figure | None = None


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
    start_zone: Zone  # of her last port of call
    next_zone: Zone  # of her first port of call after the voyage
    laydays: Figure | None
    shex_factor: Figure
    turn_in_terms: bool
    port_idle_fuel: Figure
    port_working_fuel: Figure
    sea_gas_oil: Figure  # always the ECA fuel
    port_gas_oil: Figure


@dataclass(frozen=True)
class Spell:
    """A time at sea, off a port or in it."""

    start: Figure
    days: Figure
    main_fuel: Figure
    eca_fuel: Figure
    scope: Scope

    @property
    def end(self) -> Figure:
        return self.start + self.days


@dataclass(frozen=True)
class SailedLeg:
    planned: Leg
    laden: Mark
    tonnes: Figure  # loaded or discharged
    sea_days: Figure
    eca_days: Figure
    days_to_laydays: Figure
    demurrage_days: Figure
    sea: Spell  # with any canal
    wait: Spell  # off the port, which the carbon rules count with the passage
    port: Spell

    @property
    def spells(self) -> tuple[Spell, Spell, Spell]:
        return self.sea, self.wait, self.port

    @property
    def port_days(self) -> Figure:
        """All that she does not steam."""
        return self.planned.canal_days + self.wait.days + self.port.days


def sail(legs: Sequence[Leg], cargo: Figure, how: Steaming) -> list[SailedLeg]:
    for leg in legs:
        _check(leg)
    require(sum(leg.distance for leg in legs) > 0, "The rotation has no miles. Give a distance.")
    parcels, scopes = _parcels(legs, cargo), _scopes(legs, how)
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
        main_fuel = (days - eca_days) * burn + leg.canal_days * how.port_idle_fuel
        eca_fuel = eca_days * burn + days * how.sea_gas_oil + leg.canal_days * how.port_gas_oil
        sea = Spell(now, days + leg.canal_days, main_fuel, eca_fuel, sea_scope)
        early = np.maximum(0, how.laydays - sea.end) if how.laydays is not None and leg is first_load else 0
        queue = 0 if leg.rate is None else leg.extra_days  # with no rate, extra days are the stay itself
        wait = _lying(leg, sea.end, early + queue, 0, sea_scope, how)
        at_berth, working = _cargo_days(leg, parcel, how)
        port = _lying(leg, wait.end, at_berth + leg.extra_days - queue, working, port_scope, how)
        sailed.append(SailedLeg(leg, laden, parcel, days, eca_days, early, queue, sea, wait, port))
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


def _cargo_days(leg: Leg, parcel: Figure, how: Steaming) -> tuple[Figure, Figure]:
    """Days at the berth with turn time, and the days of them in which cargo is worked."""
    if leg.activity in CARGO_WORK and leg.rate is None:
        warn_if_rate_is_missing(leg.number, parcel, leg.extra_days, how.deadweight, has_terms=leg.terms is not None)
    timed, rate = (0, 1) if leg.rate is None else (parcel, leg.rate)
    factor = terms_factor("SHINC" if leg.terms is None else leg.terms, how.shex_factor)
    return port_days(timed, rate, factor, leg.turn_hours, turn_in_terms=how.turn_in_terms), timed / rate


def _lying(leg: Leg, start: Figure, days: Figure, working: Figure, scope: Scope, how: Steaming) -> Spell:
    burnt = working * how.port_working_fuel + (days - working) * how.port_idle_fuel
    in_eca = burnt * leg.in_eca
    return Spell(start, days, burnt - in_eca, in_eca + days * how.port_gas_oil, scope)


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
        holds = leg.rate is None and leg.tonnes is None and leg.freight is None
        cure = "has a rate, tonnes or freight, but works no cargo. Clear them."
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


def _scopes(legs: Sequence[Leg], how: Steaming) -> list[tuple[Scope, Scope]]:
    """The scope on the way and in port. Only cargo makes a port of call; any other stop is part of its passage."""
    scopes, left = [], how.start_zone
    for index, leg in enumerate(legs):
        bound = next((later.zone for later in legs[index:] if later.activity in CARGO_WORK), how.next_zone)
        on_the_way = passage_scope(left, bound)
        is_call = leg.activity in CARGO_WORK
        scopes.append((on_the_way, berth_scope(leg.zone) if is_call else on_the_way))
        left = leg.zone if is_call else left
    return scopes

"""Pairs of ship and cargo as arrays, put through the one voyage model: in ballast to load, and laden to discharge."""

import datetime as dt
from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from typing import Any, Self

import numpy as np

from shipecon._arrays import ArrayLike, BoolArray, Figure, FloatArray
from shipecon._checks import Findings, collecting
from shipecon.emissions._scope import NO_ZONE
from shipecon.fleet._lists import CANALS, Cargo, Prices, Ship
from shipecon.fleet._ways import Ways, ways
from shipecon.sea._ports import Port
from shipecon.sea._rules import ECA_DATES
from shipecon.speed import FuelCurve
from shipecon.voyage._bunkers import Bunkers
from shipecon.voyage._charges import Carbon
from shipecon.voyage._conventions import BALLAST_DRAFT, LOW_SULPHUR_BERTHS
from shipecon.voyage._days import sea_days
from shipecon.voyage._estimate import Account, Money, account, last_moment
from shipecon.voyage._intake import intake
from shipecon.voyage._rotation import Leg, SailedLeg, Steaming, sail

LEGS = {"ballast": "load", "laden": "discharge"}  # her condition, and what she does at its end
_DAY_ZERO = dt.date(1899, 12, 30)
_ECA_CHANGES = [(day - _DAY_ZERO).days for day in ECA_DATES[1:]]
_STAND_IN = 1.0  # for a figure that is not known, in pairs that the board then sets aside or that do not use it


@dataclass(frozen=True)
class Estimate:
    legs: dict[str, SailedLeg]  # by condition
    lines: Account
    findings: Findings

    @property
    def fuel(self) -> Figure:
        return self.lines.main_fuel_burnt + self.lines.eca_fuel_burnt


@dataclass(frozen=True)
class Voyages:
    """Each field of Ship and Cargo, and what was looked up from them, with an element for each pair."""

    figures: dict[str, Any]
    curves: dict[str, FuelCurve]
    prices: Prices

    def __getitem__(self, name: str) -> Any:
        return self.figures[name]

    def take(self, pairs: ArrayLike) -> Self:
        figures = {name: values[pairs] for name, values in self.figures.items()}
        return replace(self, figures=figures, curves={name: _take(one, pairs) for name, one in self.curves.items()})

    def but(self, **figures: ArrayLike) -> Self:
        """With another freight or waiting, which change neither her intake nor her way."""
        return replace(self, figures=self.figures | figures)

    def estimate(self) -> Estimate:
        with collecting() as findings:
            how, cargo = self._steaming(), self["cargo"]
            # Which ECAs are in force depends on her dates, and those do not depend on the ECAs.
            timed = sail([self._leg(*one) for one in enumerate(LEGS, 1)], cargo, how)
            sailed = sail([self._in_ecas(*one) for one in zip(LEGS, timed, strict=True)], cargo, how)
            lines = account(sailed, cargo, self._money(), self._carbon())
        return Estimate(dict(zip(LEGS, sailed, strict=True)), lines, findings)

    def _steaming(self) -> Steaming:
        own = ("deadweight", "laden_speed", "ballast_speed", "laydays", "port_idle_fuel", "port_working_fuel")
        return Steaming(
            **{name: self[name] for name in (*own, "sea_gas_oil", "port_gas_oil")},
            start_date=self["open_date"],
            laden_curve=self.curves["laden"],
            ballast_curve=self.curves["ballast"],
            weather_margin=self.prices.weather_margin,
            start_zone=np.where(self["start_zone"] == "", self["open_zone"], self["start_zone"]),
            next_zone=NO_ZONE,
            shex_factor=self.prices.shex_factor,
            turn_in_terms=self.prices.turn_in_terms,
        )

    def _leg(self, number: int, condition: str) -> Leg:
        work = LEGS[condition]
        return Leg(
            number=number,
            activity=work,
            distance=self[f"{condition}_miles"],
            rate=self[f"{work}_rate"],
            terms=self[f"{work}_terms"],
            turn_hours=self["turn_hours"],
            extra_days=self[f"{work}_waiting"],
            cost=self["port_costs"] / len(LEGS),
            zone=self[f"{work}_zone"],
            canal_dues=self[f"{condition}_dues"],
            canal_days=self[f"{condition}_canal_days"],
        )

    def _in_ecas(self, condition: str, timed: SailedLeg) -> Leg:
        period, switches = np.searchsorted(_ECA_CHANGES, timed.sea.start, side="right"), ~self["scrubber"]
        miles = self[f"{condition}_eca_by_period"][np.arange(len(period)), period]
        in_port = self[f"{LEGS[condition]}_low_sulphur_from"] <= timed.sea.end
        return replace(
            timed.leg, eca_distance=np.minimum(miles, timed.leg.distance) * switches, in_eca=in_port & switches
        )

    def _money(self) -> Money:
        prices = self.prices
        main = np.where(self["scrubber"], prices.hsfo_price or _STAND_IN, prices.fuel_price or _STAND_IN)
        return Money(
            **{name: self[name] for name in ("freight", "lump_sum", "freight_tax", "demurrage_rate", "hire")},
            **dict.fromkeys(("ballast_bonus", "demurrage", "despatch", "brokerage"), 0),
            address_commission=self["commission"],
            bunkers=Bunkers(fuel_price=main, eca_fuel_price=prices.eca_fuel_price or _STAND_IN),
            hold_cleaning=prices.hold_cleaning,
            cve=prices.cve,
            other_costs=self["other_costs"] + self["extra_costs"],
            hire_commission=prices.hire_commission,
            tc_commission=prices.tc_commission,
            target_tce=prices.target_tce,
        )

    def _carbon(self) -> Carbon:
        given = {field.name: getattr(self.prices, field.name, None) for field in fields(Carbon)}
        for name in ("allowance_price", "euro_rate", "uk_allowance_price", "pound_rate"):
            given[name] = _STAND_IN if given[name] is None else given[name]
        filled: dict[str, Any] = given | {"gross_tonnage": self["gross_tonnage"]}
        return Carbon(**filled)


def every_pair(ships: Sequence[Ship], cargoes: Sequence[Cargo], prices: Prices) -> tuple[Voyages, dict[str, Ways]]:
    """Ship after ship, each with every cargo."""
    down, across = np.divmod(np.arange(len(ships) * len(cargoes)), len(cargoes))
    figures = _columns(ships, down) | _columns(cargoes, across)
    with collecting():  # the board gives its own reasons
        drafts = _load(figures)
        found = {one: ways(ships, cargoes, drafts[one], laden=one == "laden") for one in LEGS}
        for condition, way in found.items():
            figures |= {
                f"{condition}_miles": np.nan_to_num(way.miles, nan=_STAND_IN),
                f"{condition}_eca_by_period": way.eca_by_period,
                f"{condition}_canal_days": sum(map(way.by, CANALS)) * prices.canal_days,
                f"{condition}_dues": sum(way.by(one) * np.nan_to_num(figures[dues_of(one)]) for one in CANALS),
            }
        _hurry(figures, prices.weather_margin)
    curves = {one: FuelCurve._stacked([getattr(ship, f"{one}_curve") for ship in ships]) for one in LEGS}
    return Voyages(figures, {one: _take(curve, down) for one, curve in curves.items()}, prices), found


def dues_of(canal: str) -> str:
    return f"{canal.lower()}_dues"


def _take(curve: FuelCurve, pairs: Any) -> FuelCurve:
    return replace(curve, **{name: one[pairs] for name, one in vars(curve).items() if isinstance(one, np.ndarray)})


def _columns(rows: Sequence[Ship] | Sequence[Cargo], pairs: Any) -> dict[str, Any]:
    columns: dict[str, Any] = {}
    for field in fields(rows[0]):
        values = [getattr(row, field.name) for row in rows]
        if field.type is Port:
            place = field.name.removesuffix("_port")
            columns[f"{place}_zone"] = np.array([port.zone for port in values])
            columns[f"{place}_low_sulphur_from"] = np.array(list(map(_low_sulphur_from, values)))
        elif field.type in (float, bool, str) and field.name != "name":
            columns[field.name] = np.array(values, field.type)
    return {name: values[pairs] for name, values in columns.items()}


def _low_sulphur_from(port: Port) -> float:
    if port.zone in LOW_SULPHUR_BERTHS:
        return -np.inf
    return np.inf if port.eca_from is None else (port.eca_from - _DAY_ZERO).days


def _load(figures: dict[str, Any]) -> dict[str, FloatArray]:
    """Adds her intake, and gives her draft on each leg."""
    deductions = figures["constants"] + figures["bunkers_on_board"] + figures["fresh_water"]
    summer, tpc = figures["summer_draft"], figures["tpc"]
    unknown: BoolArray = np.isnan(summer + tpc)
    stows = ~np.isnan(figures["stowage_factor"])
    found = intake(
        figures["deadweight"],
        deductions,
        summer_draft=np.where(unknown, _STAND_IN, summer),
        tpc=np.where(unknown, _STAND_IN, tpc),
        max_draft=np.where(unknown, np.inf, figures["max_draft"]),
        grain_capacity=np.where(stows, figures["grain_capacity"], np.inf),
        stowage_factor=np.where(stows, figures["stowage_factor"], _STAND_IN),
        quantity=figures["quantity"],
        tolerance=figures["tolerance"],
    )
    figures |= {"cargo": np.maximum(found.cargo, 0), "cargo_limit": found.binding}
    lifted = np.nan_to_num((figures["deadweight"] - deductions - found.cargo) / (100 * tpc))
    return {"ballast": BALLAST_DRAFT * summer, "laden": np.maximum(BALLAST_DRAFT * summer, summer - lifted)}


def _hurry(figures: dict[str, Any], weather_margin: float) -> None:
    """She speeds up as far as makes the cancelling date, or as far as she can."""
    figures["usual_ballast_speed"], figures["deadline"] = figures["ballast_speed"], last_moment(figures["cancelling"])
    days = figures["deadline"] - figures["open_date"] - figures["ballast_canal_days"]
    figures["speed_needed"] = np.where(days > 0, sea_days(figures["ballast_miles"], 1, weather_margin) / days, np.inf)
    figures["ballast_speed"] = np.clip(figures["speed_needed"], figures["ballast_speed"], figures["full_ballast_speed"])

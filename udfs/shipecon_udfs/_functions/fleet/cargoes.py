"""A row of the list of cargoes, with its blanks looked up as the voyage estimate does."""

import datetime as dt
import re
from collections.abc import Mapping
from dataclasses import fields
from typing import Any

from shipecon.internal import sea, voyage
from shipecon.internal.common import caution, require
from shipecon.internal.fleet import Cargo
from shipecon_udfs import _typed as typed
from shipecon_udfs._cells import VALUE, Refusal, shown
from shipecon_udfs._functions.fleet.dates import doubt_the_year
from shipecon_udfs._functions.fleet.laycan import read_laycan

_STOWAGE = {typed.key(name): factor for name, factor in voyage.STOWAGE_FACTORS.items()}
_PORT_COSTS = ("load_port_cost", "discharge_port_cost")
_LATEST = dt.datetime(2199, 1, 1)


def is_commodity(text: str) -> bool:
    return typed.key(text) in _STOWAGE


def passages_in(text: str | None) -> frozenset[str]:
    names = [name for name in re.split("[,;]", text or "") if name.strip()]
    return frozenset(sea.routing(avoid=names).reasons if names else ())


def cargo_from(name: str, given: dict[str, Any], settings: Mapping[str, Any], middle: float) -> Cargo:
    figures: dict[str, Any] = given | {"name": name, "avoid": passages_in(given.get("avoid")) | settings["avoid"]}
    figures |= {end: sea.find_port(given[end], end) for end in ("load_port", "discharge_port")}
    require(figures["load_port"] is not figures["discharge_port"], "It loads and discharges at the same port.")
    require("quantity" in given or not given.get("tolerance"), "It has a tolerance and no quantity. Give one.")
    figures |= _laycan(given, middle) | _stowage(given) | _port_costs(given)
    figures.setdefault("commission", settings["address_commission"] + settings["brokerage"])
    caution(not (figures["commission"] or "commission" in given), "No commission is counted. Give one, or 0.")
    cargo = Cargo(**{field.name: figures[field.name] for field in fields(Cargo) if field.name in figures})
    require(cargo.laydays < cargo.cancelling + 1, "laydays is after cancelling. Check the two dates.")
    caution("cancelling" not in figures, "There is no cancelling date, so any ship is in time.")
    caution("laydays" not in figures, "There are no laydays, so no ship waits to load.")
    for end in ("laydays", "cancelling"):
        doubt_the_year(end, getattr(cargo, end), middle)
    caution(cargo.lump_sum and cargo.freight, "lump_sum is added to the freight rate, so both are earned.")
    for what, figure in (("freight", cargo.freight), ("waiting", cargo.load_waiting + cargo.discharge_waiting)):
        low, high = given.get(f"{what}_low", figure), given.get(f"{what}_high", figure)
        caution(
            (what == "waiting" or cargo.has_freight) and not low <= figure <= high,
            f"Its {what} of {{figure:g}} is not between {what}_low and {what}_high, so the range is widened to it.",
            figure=figure,
        )
    return cargo


def _laycan(given: dict[str, Any], middle: float) -> dict[str, float]:
    if "laycan" not in given:
        return {}
    if "laydays" in given or "cancelling" in given:
        raise Refusal(VALUE, "It has a laycan, and laydays or cancelling too. Clear one or the other.")
    dates = read_laycan(given["laycan"], min(typed.serial_date(middle), _LATEST))
    return dict(zip(("laydays", "cancelling"), map(typed.date_serial, dates), strict=True))


def _stowage(given: dict[str, Any]) -> dict[str, float]:
    if "stowage_factor" in given:
        return {}
    if factor := _STOWAGE.get(typed.key(given.get("commodity", ""))):
        return {"stowage_factor": factor}
    unknown = (
        f"The commodity {shown(given['commodity'])} is not listed" if "commodity" in given else "With no commodity"
    )
    joined = ", so" if "commodity" in given else ","
    caution(True, "{why} the holds are taken to be big enough. Give a stowage_factor.", why=unknown + joined)
    return {}


def _port_costs(given: dict[str, Any]) -> dict[str, float]:
    apart = [given[one] for one in _PORT_COSTS if one in given]
    if "port_costs" in given:
        if apart:
            raise Refusal(VALUE, "It has port_costs, and one port's cost too. Clear one or the other.")
        return {}
    caution(not apart, "No port costs are counted. Give port_costs, or 0.")
    caution(len(apart) == 1, "Only one port's cost is counted. Give the other's, or 0.")
    return {"port_costs": sum(apart)}

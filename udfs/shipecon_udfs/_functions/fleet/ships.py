"""A row of the list of ships, with its blanks looked up as the voyage estimate does."""

from collections.abc import Mapping
from dataclasses import fields
from math import inf, nan
from typing import Any

from shipecon.internal import sea
from shipecon.internal.common import caution, require
from shipecon.internal.fleet import Ship
from shipecon.internal.speed import CUBE, STANDARD_SHIPS, FuelCurve, warn_if_swapped, warn_outside_table
from shipecon.internal.voyage import LIKENESS, OFF_EUROPE, warn_if_out_of_scale
from shipecon_udfs._cells import VALUE, Refusal
from shipecon_udfs._functions.fleet.columns import HULL, ON_BOARD, PORT_FUEL
from shipecon_udfs._functions.fleet.dates import doubt_the_year
from shipecon_udfs._functions.speed.curves import CONDITIONS

_SPEEDS = [f"{condition}_{what}" for condition in CONDITIONS for what in ("speed", "consumption")]
_EITHER = f"Give standard_ship, or deadweight, {', '.join(_SPEEDS[:-1])} and {_SPEEDS[-1]}."


def ship_from(name: str, given: dict[str, Any], settings: Mapping[str, Any], middle: float | None) -> Ship:
    """Adds the standard ship to `given`, if her deadweight picks one."""
    port = sea.find_port(given["open_port"], "open_port")
    if "standard_ship" not in given and not all(one in given for one in ("deadweight", *_SPEEDS)):
        given["standard_ship"] = _nearest(given)
    standard = vars(STANDARD_SHIPS[given["standard_ship"]]) if "standard_ship" in given else {}
    figures = {one: standard["gas_oil" if "gas" in one else one] for one in (*HULL, *ON_BOARD, *PORT_FUEL) if standard}
    shared = (*ON_BOARD, *PORT_FUEL, "suez_dues", "panama_dues")
    figures |= {one: settings[one] for one in shared if settings[one] is not None} | given
    for condition in CONDITIONS:
        figures |= _steaming(condition, given, standard, settings["exponent"] or CUBE)
    hire, rate = given.get("hire", nan), settings["market_rate"]
    if rate is not None and not (given.get("market") and "hire" in given):
        hire = rate
    figures |= {"name": name, "open_port": port, "hire": hire}
    ship = Ship(**{field.name: figures[field.name] for field in fields(Ship) if field.name in figures})
    _check(ship, given, standard)
    doubt_the_year("open_date", ship.open_date, middle)
    pays = "owner" in (settings["ets_paid_by"], settings["fueleu_paid_by"])
    caution(
        pays and port.name in OFF_EUROPE and not ship.start_zone,
        "The EU charges her first passage if her last cargo port was there. Give her start_zone.",
    )
    caution(
        "hire" not in given and rate is None and not ship.market,
        "She has no hire, so she is not in the plan. Give her hire or daily cost, or a market_rate.",
    )
    caution(
        not standard and not (ship.port_idle_fuel and ship.constants + ship.bunkers_on_board),
        "With no standard_ship, blank port fuel, constants and bunkers count as nil.",
    )
    return ship


def _nearest(given: dict[str, Any]) -> str:
    if "deadweight" not in given:
        raise Refusal(VALUE, f"Her size is not given. {_EITHER}")
    gap, name = min((abs(given["deadweight"] / one.deadweight - 1), name) for name, one in STANDARD_SHIPS.items())
    if gap > LIKENESS:
        raise Refusal(VALUE, f"No standard ship is near her deadweight. {_EITHER}")
    caution(
        True, "The blanks are filled from the {like}, going by deadweight. Give standard_ship to confirm it.", like=name
    )
    return name


def _steaming(condition: str, given: dict[str, Any], standard: dict[str, Any], exponent: float) -> dict[str, Any]:
    speed, burn = given.get(f"{condition}_speed"), given.get(f"{condition}_consumption")
    full, full_burn = given.get(f"full_{condition}_speed"), given.get(f"full_{condition}_consumption")
    for has, needs, what in (
        (burn, speed, "{0}_speed"),
        (full_burn, full and burn, "full_{0}_speed and {0}_consumption"),
    ):
        if has and not needs:
            raise Refusal(VALUE, f"A {condition} consumption of {has:g} t/day needs {what.format(condition)} too.")
    table: Any = [(speed, burn), *([(full, full_burn)] if full_burn else [])] if burn else standard[condition]
    curve, speed = FuelCurve.through(table, exponent), speed or standard[f"{condition}_speed"]
    require(
        (full or inf) >= speed, f"full_{condition}_speed is under her usual {{speed:g}} kn. Check both.", speed=speed
    )
    for one in filter(None, (speed, full)):
        warn_outside_table(curve, one)
    fastest = full or max(speed, float(curve.full_speed))
    return {f"{condition}_speed": speed, f"{condition}_curve": curve, f"full_{condition}_speed": fastest}


def _check(ship: Ship, given: dict[str, Any], standard: dict[str, Any]) -> None:
    require(
        ship.deadweight > ship.constants + ship.bunkers_on_board + ship.fresh_water,
        "Her constants, bunkers and water leave nothing for cargo. Check them and her deadweight.",
    )
    warn_if_swapped(ship.laden_curve, ship.ballast_curve)
    warn_if_out_of_scale(ship.deadweight, given.get("gross_tonnage"), given.get("hire", 0))
    caution(given.get("hire") == 0, "Her hire is 0, so her days cost nothing and long voyages look best.")
    if standard:
        caution(
            abs(ship.deadweight / standard["deadweight"] - 1) > LIKENESS,
            "Her deadweight is far from that of the {like}, which fills her blanks. Give her own figures.",
            like=given["standard_ship"],
        )

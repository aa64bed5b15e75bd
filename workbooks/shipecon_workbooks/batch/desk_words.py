"""How chartering desks head their lists, and which inputs they mean.

An entry names the inputs of every template and list that it could be; those that a workbook lacks are passed over.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from shipecon_udfs.internal import typed


@dataclass(frozen=True)
class Meaning:
    inputs: tuple[str, ...]
    sure: bool = True  # the first of them that exists is meant. Otherwise they are only offered
    given: Mapping[str, str] = field(default_factory=dict)  # and it is sure only while these inputs are so, or empty


def key(heading: str) -> str:
    return re.sub(r"[./'&]", "", typed.key(heading))


def _is(inputs: str, **given: str) -> Meaning:
    return Meaning(tuple(inputs.split()), given=given)


def _maybe(inputs: str) -> Meaning:
    return Meaning(tuple(inputs.split()), sure=False)


def _load_then_discharge(inputs: str) -> Meaning:
    """Of the usual voyage: in ballast to one port to load, and on to one to discharge."""
    return _is(inputs, leg_1_activity="Load", leg_2_activity="Discharge", leg_3_activity="")


_TABLE = {
    # The ship
    "vessel, vessel name, vsl, m/v, name of vessel": _is("ship_name"),
    "ship": _maybe("ship_name standard_ship"),
    "dwt, sdwt, summer dwt, dwat, deadweight tonnage, summer deadweight": _is("deadweight"),
    "ssw draft, summer draught": _is("summer_draft"),
    "draft, draught": _maybe("summer_draft max_draft"),
    "draft restriction, max draught, port draft": _is("max_draft"),
    "grain, grain cubic, grain cap": _is("grain_capacity"),
    "gt, grt": _is("gross_tonnage"),
    "constant": _is("constants"),
    "rob, bunkers rob, bob": _maybe("bunkers_on_board"),
    "size, class, vessel type, vessel class, type": _maybe("standard_ship"),
    "hire, hire rate, daily hire, tc rate, tc hire, charter hire, hire per day": _is("hire daily_cost"),
    "vessel value, ship value, vessel price": _is("ship_price"),
    "speed, spd": _maybe("laden_speed ballast_speed"),
    "speed laden, laden spd, loaded speed": _is("laden_speed"),
    "speed ballast, ballast spd": _is("ballast_speed"),
    "cons, consumption, sea cons": _maybe("laden_consumption laden_consumption_1 ballast_consumption_1 sea_fuel_oil"),
    "laden cons, laden consumption": _maybe("laden_consumption laden_consumption_1"),
    "ballast cons, ballast consumption": _maybe("ballast_consumption ballast_consumption_1"),
    "port cons, port consumption": _maybe("port_idle_fuel port_working_fuel port_fuel_oil"),
    "open, position": _maybe("open_port start_port open_date start_date"),
    "open port, open at, delivery port, ballast port, ballast from": _is("open_port start_port"),
    "open date, opens, commencement, delivery date": _is("open_date start_date"),
    "etd, ets date, date, sailing date": _maybe("open_date start_date voyage_date"),  # from which port?
    "voy, voy no, voyage no": _is("voyage_number"),
    # The cargo
    "commodity, cargo grade, grade": _is("cargo_name"),
    "cargo": _maybe("cargo_name quantity"),
    "qty, quantity, cargo qty, cargo quantity, cargo size, stem": _is("quantity max_cargo cargo"),
    "tonnes, tons, mt, intake": _maybe("quantity max_cargo cargo"),
    "moloo, tol": _is("tolerance"),
    "sf, stowage, stow factor": _is("stowage_factor"),
    "freight rate, frt, frt rate": _is("freight"),
    "rate": _maybe("freight hire"),
    "lumpsum freight": _is("lump_sum"),
    "comm, comms, commission, commissions, total comm, ttl comm, total commission": _maybe(
        "commission address_commission brokerage brokerage_rate"
    ),
    "add comm, addcom, adcom, adcomm, addr comm, address comm": _is("address_commission"),
    "bkg, brok, brokerage, broker comm, brokerage comm": _is("brokerage brokerage_rate"),
    "bb, gbb": _is("ballast_bonus"),
    "dem, dem rate": _maybe("demurrage_rate demurrage"),  # by the day, or as a sum?
    "des, despatch rate": _maybe("despatch_rate despatch"),
    "ilohc": _is("hold_cleaning"),
    "misc, misc costs, sundries, other expenses": _is("other_costs"),
    "laycan": _maybe("laydays cancelling"),
    "laycan from, laycan start, lay from, layday": _is("laydays"),
    "laycan to, laycan end, canceling, cancelling date, canx": _is("cancelling"),
    # The ports
    "pol, load port, loading port, port of loading, l/p": _load_then_discharge("load_port leg_1_port"),
    "pod, discharge port, disport, disch port, discharging port, port of discharge, d/p": _load_then_discharge(
        "discharge_port leg_2_port"
    ),
    "from, origin": _maybe("load_port leg_1_port start_port"),
    "to, destination": _maybe("discharge_port leg_2_port"),
    "ballast distance, ballast dist, ballast miles": _load_then_discharge("leg_1_distance"),
    "laden distance, laden dist, laden miles": _load_then_discharge("leg_2_distance"),
    "distance, dist, miles": _maybe("distance leg_1_distance leg_2_distance"),
    "eca, eca miles, eca distance, seca miles": _maybe("leg_1_eca_distance leg_2_eca_distance"),
    "load rate, loading rate, l/r": _load_then_discharge("load_rate leg_1_rate"),
    "discharge rate, disch rate, discharging rate, d/r": _load_then_discharge("discharge_rate leg_2_rate"),
    "load terms, loading terms": _load_then_discharge("load_terms leg_1_terms"),
    "discharge terms, disch terms": _load_then_discharge("discharge_terms leg_2_terms"),
    "terms": _maybe("leg_1_terms leg_2_terms"),
    "turn time, tt": _maybe("leg_1_turn_hours leg_2_turn_hours"),
    "load da, load pda, pol da, load port da, load port cost, load port costs": _load_then_discharge(
        "load_port_cost leg_1_cost"
    ),
    "disch da, disch pda, pod da, disport da, discharge da, discharge port cost, discharge port costs": (
        _load_then_discharge("discharge_port_cost leg_2_cost")
    ),
    "da, das, pda, port cost, port costs, port charges": _maybe(
        "port_costs load_port_cost discharge_port_cost leg_1_cost leg_2_cost"
    ),
    "sea margin, weather factor, weather": _is("weather_margin"),
    # Prices. A grade's name alone may head its price or its tonnes.
    "vlsfo price, price vlsfo": _is("fuel_price fuel_oil_price", fuel_type="VLSFO"),
    "hsfo price, hfo price, ifo price, ifo 380 price": _is("fuel_price fuel_oil_price", fuel_type="HFO"),
    "bunker price, fuel price, fo price": _is("fuel_price fuel_oil_price"),
    "mgo price, lsmgo price, gas oil price, mdo price, do price": _is(
        "eca_fuel_price diesel_price", eca_fuel_type="MGO"
    ),
    "bunkers, bunker, fuel, vlsfo, hsfo, hfo, ifo": _maybe("fuel_price fuel_oil_price"),
    "mgo, lsmgo, mdo": _maybe("eca_fuel_price diesel_price"),
    "eua, eua price, ets price, carbon price": _is("allowance_price"),
}
DESK_WORDS = {key(word): meaning for words, meaning in _TABLE.items() for word in words.split(", ")}

"""How chartering desks head their lists, and which inputs they mean.

An entry names the inputs of every template and list that it could be; those that a workbook lacks are passed over.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from shipecon_udfs._reading import text


@dataclass(frozen=True)
class Meaning:
    inputs: tuple[str, ...]
    sure: bool = True  # the first of them that exists is meant. Otherwise they are only offered
    given: Mapping[str, str] = field(default_factory=dict)  # and it is sure only while these inputs are so, or empty
    both_ports: bool = False  # one figure under it serves to load and to discharge


def key(heading: str) -> str:
    return re.sub(r"[./'&,]", "", text.key(heading))


def _is(inputs: str, **given: str) -> Meaning:
    return Meaning(tuple(inputs.split()), given=given)


def _maybe(inputs: str) -> Meaning:
    return Meaning(tuple(inputs.split()), sure=False)


def _load_then_discharge(inputs: str) -> Meaning:
    """Of the usual voyage: in ballast to one port to load, and on to one to discharge."""
    return _is(inputs, leg_1_activity="Load", leg_2_activity="Discharge", leg_3_activity="")


_TABLE = {
    # The ship
    "vessel, vessel name, vsl, m/v, name of vessel, vsl name": _is("ship_name"),
    "ship": _maybe("ship_name standard_ship"),
    "dwt, sdwt, summer dwt, dwat, deadweight tonnage, summer deadweight, dead weight tons": _is("deadweight"),
    "ssw draft, summer draught": _is("summer_draft"),
    "draft, draught": _maybe("summer_draft max_draft"),
    "draft restriction, max draught, port draft": _is("max_draft"),
    "grain, grain cubic, grain cap, cubic, cubic capacity": _is("grain_capacity"),
    "gt, grt": _is("gross_tonnage"),
    "constant": _is("constants"),
    "breadth": _is("beam"),
    "like": _is("standard_ship"),
    "port idle, idle cons, port cons idle, idle consumption, port consumption idle": _is("port_idle_fuel"),
    "port working, working cons, port cons working, working consumption, port consumption working": _is(
        "port_working_fuel"
    ),
    "gas oil at sea": _is("sea_gas_oil"),
    "gas oil in port": _is("port_gas_oil"),
    "rob, bunkers rob, bob": _maybe("bunkers_on_board"),
    "size, class, vessel type, vessel class, type": _maybe("standard_ship"),
    "hire, hire rate, daily hire, tc rate, tc hire, charter hire, hire per day, hire rate per day, "
    "daily hire rate": _is("hire daily_cost"),
    "vessel value, ship value, vessel price": _is("ship_price"),
    "speed, spd": _maybe("laden_speed ballast_speed"),
    "speed laden, laden spd, loaded speed, laden kn": _is("laden_speed"),
    "speed ballast, ballast spd, ballast kn": _is("ballast_speed"),
    "cons, consumption, sea cons": _maybe("laden_consumption laden_consumption_1 ballast_consumption_1 sea_fuel_oil"),
    "laden cons, cons laden, consumption laden, laden t/day, laden fuel": _is("laden_consumption"),
    "ballast cons, cons ballast, consumption ballast, ballast t/day, ballast fuel": _is("ballast_consumption"),
    "other laden kn": _is("other_laden_speed"),
    "other laden t/day": _is("other_laden_consumption"),
    "other ballast kn": _is("other_ballast_speed"),
    "other ballast t/day": _is("other_ballast_consumption"),
    "port cons, port consumption": _maybe("port_idle_fuel port_working_fuel port_fuel_oil"),
    "open, position": _maybe("open_port start_port open_date start_date"),
    "open port, open at, delivery port, ballast port, ballast from, current port, current position, port open, "
    "open area, position port, start port, dely": _is("open_port start_port"),
    "open date, opens, commencement, delivery date, open dates, date open, open on, available from, available date, "
    "position date, start date": _is("open_date start_date"),
    "etd, ets date, date, sailing date": _maybe("open_date start_date voyage_date"),  # from which port?
    "voy, voy no, voyage no": _is("voyage_number"),
    # The cargo
    "commodity, cargo grade, grade, product": _is("commodity cargo_name"),
    "cargo": _maybe("cargo_name quantity"),
    "qty, quantity, cargo qty, cargo quantity, cargo size, stem, qtty, qnty": _is("quantity max_cargo cargo"),
    "tonnes, tons, mt, intake": _maybe("quantity max_cargo cargo"),
    "moloo, tol, mol": _is("tolerance"),
    "sf, stowage, stow factor": _is("stowage_factor"),
    "freight rate, frt, frt rate, frt idea, freight idea": _is("freight"),
    "rate": _maybe("freight hire"),
    "lumpsum freight": _is("lump_sum"),
    "comm, comms, commission, commissions, total comm, ttl comm, total commission": _maybe(
        "commission address_commission brokerage brokerage_rate"
    ),
    "add comm, addcom, adcom, adcomm, addr comm, address comm, charterer commission, charterers commission, "
    "charterer comm, chrtrs comm": _is("address_commission"),
    "bkg, brok, brokerage, broker comm, brokerage comm, broker commission, brokers commission": _is(
        "brokerage brokerage_rate"
    ),
    "bb, gbb": _is("ballast_bonus"),
    "dem, dem rate": _maybe("demurrage_rate demurrage"),  # by the day, or as a sum?
    "des, despatch rate": _maybe("despatch_rate despatch"),
    "ilohc": _is("hold_cleaning"),
    "misc, misc costs, sundries, other expenses": _is("other_costs"),
    "lay/can, l/c, laycan dates, laydays/cancelling": _is("laycan"),
    "laycan from, laycan start, lay from, layday, laycan open, l/c from, laydays from, laydays start": _is("laydays"),
    "laycan to, laycan end, canceling, cancelling date, canx, l/c to, laycan close, cancel, lay to": _is("cancelling"),
    # The ports
    "pol, load port, loading port, port of loading, l/p, load area, load range, origin port": _load_then_discharge(
        "load_port leg_1_port"
    ),
    "pod, discharge port, disport, disch port, discharging port, port of discharge, d/p, disch area, "
    "discharge area, disch range, destination port": _load_then_discharge("discharge_port leg_2_port"),
    "from, origin": _maybe("load_port leg_1_port start_port"),
    "to, destination": _maybe("discharge_port leg_2_port"),
    "ballast distance, ballast dist, ballast miles": _load_then_discharge("leg_1_distance"),
    "laden distance, laden dist, laden miles": _load_then_discharge("leg_2_distance"),
    "distance, dist, miles": _maybe("distance leg_1_distance leg_2_distance"),
    "eca, eca miles, eca distance, seca miles": _maybe("leg_1_eca_distance leg_2_eca_distance"),
    "load rate, loading rate, l/r": _load_then_discharge("load_rate leg_1_rate"),
    "discharge rate, disch rate, dis rate, discharging rate, d/r": _load_then_discharge("discharge_rate leg_2_rate"),
    "rates, l/d, l/d rate, l/d rates, load/disch rate, load/disch rates": replace(
        _load_then_discharge("load_rate leg_1_rate"), both_ports=True
    ),
    "load terms, loading terms": _load_then_discharge("load_terms leg_1_terms"),
    "discharge terms, disch terms": _load_then_discharge("discharge_terms leg_2_terms"),
    "terms": _maybe("leg_1_terms leg_2_terms"),
    "turn time, tt": _maybe("leg_1_turn_hours leg_2_turn_hours"),
    "load turn time, loading turn time, load tt": _load_then_discharge("load_turn_hours leg_1_turn_hours"),
    "discharge turn time, disch turn time, disch tt": _load_then_discharge("discharge_turn_hours leg_2_turn_hours"),
    "load da, load pda, pol da, load port da, load port cost, load port costs": _load_then_discharge(
        "load_port_cost leg_1_cost"
    ),
    "disch da, disch pda, pod da, disport da, discharge da, discharge port cost, discharge port costs": (
        _load_then_discharge("discharge_port_cost leg_2_cost")
    ),
    "da, das, pda, pdas, port cost, port costs, port charges": _maybe(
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
# What stands under these tells which they mean: the first inputs if it is figures or dates, the second if names.
BY_CONTENT = {
    key(word): (_is(figures), _is(names))
    for words, figures, names in (
        ("open, position", "open_date start_date", "open_port start_port"),
        ("size, class, vessel type, vessel class, type", "deadweight", "standard_ship"),
        ("comm", "commission", "commodity cargo_name"),
        ("cargo", "quantity", "name commodity"),
    )
    for word in words.split(", ")
}


def _own(**words: str) -> dict[str, str]:
    return {key(word): name for name, listed in words.items() for word in listed.split(", ")}


_PORT_COSTS, _COMMISSION = (
    "da, das, pda, pdas, port cost, port charges",
    "comms, total comm, ttl comm, total commission",
)
# In a list of one kind, these have one meaning.
IN_SHIPS = _own(
    name="vessel, vessel name, vsl, vsl name, m/v, name of vessel, ship name",
    open_port="port",
    open_date="etd, date, dates, sailing date, etr",
    summer_draft="draft, draught",
    bunkers_on_board="bunkers",
    hire="rate",
)
IN_CARGOES = _own(
    name="cargo name, order, ref, reference",
    commission=f"{_COMMISSION}, commissions",
    port_costs=_PORT_COSTS,
    max_draft="draft, draught",
    demurrage_rate="dem, demurrage, dem rate",
    turn_hours="turn time, tt",
)
IN_VOYAGES = _own(commission=_COMMISSION, port_costs=_PORT_COSTS)
IN_PORTS = _own(
    name="port, port name",
    notice="nor, nor tendered, notice of readiness",
    completed="completion, completed on",
    cargo="qty, quantity, b/l quantity, b/l qty",
    rate="load rate, disch rate, discharge rate",
    allowed_days="allowed, laytime allowed, time allowed",
    turn_hours="turn time, tt",
)

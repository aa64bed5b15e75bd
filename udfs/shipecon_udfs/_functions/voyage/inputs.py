"""The inputs of a whole voyage estimate. voyage-estimate.xlsx takes the same, under the same names."""

from shipecon.internal import voyage
from shipecon.internal.voyage import (
    ACTIVITIES,
    PAYERS,
)
from shipecon_udfs import _vocabulary as common
from shipecon_udfs._functions.emissions import charges as eu
from shipecon_udfs._functions.emissions import zones
from shipecon_udfs._functions.speed.curves import (
    BALLAST_CURVE,
    LADEN_CURVE,
    SETTING,
)
from shipecon_udfs._functions.speed.least_cost import FUEL_PRICE
from shipecon_udfs._functions.speed.plans import WEATHER_MARGIN, Legs
from shipecon_udfs._functions.voyage import sums
from shipecon_udfs._parameters import Choice, Date, Flag, Number, Parameter


def _dollars(name: str, help: str, least: float, most: float) -> Number:
    # The usual range also decides whether the text 600,000 is that or 600, so it must not hold the second alone.
    return Number(name, "$", help, 0, 1e8, usual=(least, most), default=0)


def _share(name: str, help: str) -> Number:
    return sums.COMMISSION.but(name=name, help=help, default=0)


def _burn(name: str, help: str) -> Number:
    return Number(name, "t/day", help, 0, 200, default=0)


def _on_board(name: str, help: str) -> Number:
    return Number(name, "t", help, 0, 20_000, usual=(10, 9_000), default=0)


def _own_price(name: str) -> Number:
    return FUEL_PRICE.but(name=name, help="Its own price. Blank takes the voyage's", default=None)


ROTATION = Legs(
    "rotation",
    "",
    "A row for each leg and the stay at its end: activity, distance, then if wanted eca_distance, weather_margin, "
    "tonnes, rate, terms, turn_hours, extra_days, cost, in_eu, in_eca, and the further columns on the reference page",
    (
        Choice("activity", "", "What she does at the end of the leg", ACTIVITIES),
        common.DISTANCE.but(help="The whole leg, ECA miles included", low=0, usual=(20, 30_000)),
        Number(
            "eca_distance", "nm", "The part inside an emission control area", 0, 50_000, usual=(10, 9_000), default=0
        ),
        WEATHER_MARGIN.but(help="This leg's own margin, in place of the voyage's", default=None),
        sums.CARGO.but(name="tonnes", help="Worked here. Blank ports share the rest equally", default=None),
        sums.RATE.but(default=None),
        sums.TERMS.but(help="Which days count as laytime. Blank means SHINC", default=None),
        sums.TURN_HOURS,
        Number("extra_days", "days", "Waiting for the berth. With no rate, the whole stay", 0, 365, default=0),
        _dollars("cost", "Port disbursements or canal dues", 1_000, 2e6),
        Flag("in_eu", "", "Whether the port is in the EU or EEA", default=False),
        Flag("in_eca", "", "Whether she burns the ECA fuel in this port", default=False),
        zones.ZONE.but(help="The port's carbon zone, in place of in_eu", default=None),
        _dollars("canal_dues", "For a canal on the way to this port", 1_000, 2e6),
        Number("canal_days", "days", "Lost to that canal, at idle consumption", 0, 60, default=0),
        common.FREIGHT.but(help="Makes the tonnes worked here a part cargo, at this freight", default=None),
        _on_board("stem", "Main fuel taken here"),
        _own_price("stem_price"),
        _on_board("eca_stem", "ECA fuel taken here"),
        _own_price("eca_stem_price"),
    ),
    longest=50,
)
ARGUMENTS = [
    ROTATION,
    Date("start_date", "", "When she sails on the first leg", of_spread="open"),
    common.DEADWEIGHT,
    common.FREIGHT,
    FUEL_PRICE.but(help="Price of the main fuel"),
    common.SPEED.but(name="laden_speed", help="Speed with cargo on board"),
    common.SPEED.but(name="ballast_speed", help="Speed in ballast"),
    LADEN_CURVE,
    BALLAST_CURVE,
]
SETTINGS: list[Parameter] = [
    _on_board("constants", "Stores, crew and unpumpables"),
    _on_board("bunkers_on_board", "At the deepest point, reserve included. It cuts the intake and is not a cost"),
    _on_board("fresh_water", "Fresh water on board"),
    *sums.INTAKE_SETTINGS,
    WEATHER_MARGIN,
    SETTING["exponent"],
    *sums.PORT_SETTINGS,
    Date("laydays", "", "At the first load port. If early, she waits until then", default=None, of_spread="first"),
    Date("cancelling", "", "With no time of day, it runs to the end of that day", default=None, of_spread="last"),
    eu.EU_FUEL_TYPE.but(help="The main fuel. VLSFO counts as HFO", default="VLSFO"),
    eu.EU_FUEL_TYPE.but(name="eca_fuel_type", help="Burnt in an ECA, and as gas oil", default="MGO"),
    FUEL_PRICE.but(name="eca_fuel_price", help="Price of the ECA fuel", default=None),
    _burn("port_idle_fuel", "Main fuel a day in port when idle; the ECA fuel in an ECA port"),
    _burn("port_working_fuel", "The same while working cargo"),
    _burn("sea_gas_oil", "ECA fuel burnt on every day at sea, besides the speed table's"),
    _burn("port_gas_oil", "ECA fuel burnt on every day in port, besides the two above"),
    _share("address_commission", "On freight, demurrage and ballast bonus"),
    _share("brokerage", "On freight, demurrage and ballast bonus"),
    _share("freight_tax", "On gross freight"),
    _dollars("lump_sum", "Freight as a lump sum, besides any rate", 10_000, 3e7),
    _dollars("ballast_bonus", "Received", 10_000, 3e6),
    _dollars("demurrage", "Received as one sum, besides what the demurrage rate earns", 1_000, 5e6),
    _dollars("despatch", "Paid", 500, 1e6),
    _dollars("hold_cleaning", "Hold cleaning", 500, 1e6),
    _dollars("cve", "Communications, victualling and entertainment", 300, 10_000).but(unit="$/30 d"),
    _dollars("other_costs", "Any other voyage cost", 500, 5e6),
    common.DAILY_COST.but(
        name="hire", help="Hire, or the ship's own daily cost. It moves profit, never TCE", default=0
    ),
    _share("hire_commission", "Address commission that comes off the hire"),
    _share("tc_commission", "The commission by which net TCE is grossed up"),
    sums.TARGET_TCE.but(help="The net TCE for the break-even freight. Blank takes the net hire", default=None),
    Flag("start_in_eu", "", "Whether her last port of call was in the EU or EEA", default=False),
    Number("gross_tonnage", "GT", "Under 5,000 no EU charge is due. Blank means over", 100, 500_000, default=None),
    eu.ALLOWANCE_PRICE.but(default=None),
    Number("euro_rate", "$/EUR", "Dollars for a euro", 0.3, 3, usual=(0.8, 1.7), default=None),
    Number(
        "fueleu_price", "EUR/t", "Pool price of a tonne of CO2e. Blank takes the penalty", 0, 5_000, default=None
    ).but(usual=(30, 1_500)),
    eu.EARLIER_DEFICITS,
    Choice("ets_paid_by", "", "The owner's costs enter the TCE", PAYERS, default="owner"),
    Choice("fueleu_paid_by", "", "The owner's costs enter the TCE", PAYERS, default="owner"),
    eu.SHIP_TYPE,
    eu.CII_REDUCTION,
    *sums.QUANTITY_SETTINGS,
    common.DAILY_COST.but(name="demurrage_rate", help="Earned by the extra days at ports that have a rate", default=0),
    _on_board("fuel_on_board", "Main fuel at the start, which is burnt first").but(default=None),
    _own_price("fuel_on_board_price"),
    _on_board("eca_fuel_on_board", "ECA fuel at the start, which is burnt first").but(default=None),
    _own_price("eca_fuel_on_board_price"),
    zones.ZONE.but(name="start_zone", help="The zone of her last cargo port, in place of start_in_eu", default=None),
    zones.ZONE.but(name="next_zone", help="The zone of her next cargo port, if the last row works none", default=None),
    zones.FUELEU_EEA_DATE,
    eu.CLEANEST_FIRST,
    zones.UK_ALLOWANCE_PRICE.but(name="uk_allowance_price", default=None),
    Number("pound_rate", "$/GBP", "Dollars for a pound", 0.3, 4, usual=(0.9, 2.2), default=None),
    Choice("ukets_paid_by", "", "The owner's costs enter the TCE", PAYERS, default="owner"),
    common.DAILY_COST.but(
        name="trip_hire", help="Gross hire for the same rotation as a time-charter trip", default=None
    ),
    _dollars("trip_bonus", "The trip's gross ballast bonus", 10_000, 3e6),
    _share("trip_commission", "On the trip's hire and bonus"),
    Choice(
        "trip_delivery",
        "",
        "DOP: on hire from the start. APS: from the first load port",
        voyage.DELIVERIES,
        default=voyage.DELIVERIES[0],
    ),
]

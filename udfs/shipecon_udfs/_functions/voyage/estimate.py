"""The whole voyage estimate as a function. voyage-estimate.xlsx takes the same inputs, under the same names."""

from dataclasses import dataclass, fields
from typing import Any

from shipecon.internal import emissions, voyage
from shipecon.internal.common import ImpossibleError, caution
from shipecon.internal.speed import STANDARD_SHIPS
from shipecon.internal.voyage import (
    ACTIVITIES,
    LIKENESS,
    PAYERS,
    Carbon,
    Leg,
    Money,
    SailedLeg,
    Steaming,
    account,
    check_laycan,
    eu_charges,
    sail,
    warn_if_out_of_scale,
    year_of,
)
from shipecon_udfs import _vocabulary as common
from shipecon_udfs._catalogue import worksheet_function
from shipecon_udfs._cells import NUM, VALUE, CellError, Refusal
from shipecon_udfs._day_zero import to_workbook
from shipecon_udfs._function import Example
from shipecon_udfs._functions.emissions import charges as eu
from shipecon_udfs._functions.speed.curves import (
    BALLAST_CURVE,
    LADEN_CURVE,
    SETTING,
    curves_by_condition,
    standard_ships_in,
)
from shipecon_udfs._functions.speed.least_cost import FUEL_PRICE
from shipecon_udfs._functions.speed.plans import WEATHER_MARGIN, Legs
from shipecon_udfs._functions.voyage import sums
from shipecon_udfs._functions.voyage.measures import CATEGORY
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


ROTATION = Legs(
    "rotation",
    "",
    "A row for each leg and the stay at its end: activity, distance, then if wanted eca_distance, weather_margin, "
    "tonnes, rate, terms, turn_hours, extra_days, cost, in_eu, in_eca",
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
        Number("extra_days", "days", "Waiting, bunkering or canal transit", 0, 365, default=0),
        _dollars("cost", "Port disbursements or canal dues", 1_000, 2e6),
        Flag("in_eu", "", "Whether the port is in the EU or EEA", default=False),
        Flag("in_eca", "", "Whether she burns the ECA fuel in this port", default=False),
    ),
    longest=50,
)
ARGUMENTS = [
    ROTATION,
    Date("start_date", "", "When she sails on the first leg"),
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
    Date("laydays", "", "At the first load port. If early, she waits until then", default=None),
    Date("cancelling", "", "With no time of day, it runs to the end of that day", default=None),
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
    _dollars("demurrage", "Received. Put the days that earn it in extra_days", 1_000, 5e6),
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
]
# The rows of the result. Users read them by place, so add only at the end.
_ROWS = (
    *("tce", "gross_tce", "profit", "break_even_freight", "voyage_days", "sea_days", "port_days", "cargo"),
    *("gross_freight", "net_revenue", "bunker_cost", "port_costs", "canal_costs", "ets_cost"),
    *("fueleu_cost", "sundry_costs", "voyage_costs", "hire_cost", "main_fuel_burnt"),
    *("eca_fuel_burnt", "co2_emitted", "cargo_limit", "attained_cii", "required_cii", "cii_grade"),
    "break_even_lump_sum",
)
_EXAMPLE = (
    [["load", 3_360, 0, None, None, 10_000], ["discharge", 3_360, 0, None, None, 10_000]],
    "2027-01-04",
    *(50_000, 20, 500, 14, 14, [[14, 30]], [[14, 20]]),
)


@dataclass(frozen=True)
class _Voyage:
    inputs: dict[str, Any]
    intake: voyage.Intake
    sailed: list[SailedLeg]
    carbon: Carbon


def _filled(kind: Any, inputs: dict[str, Any]) -> Any:
    return kind(**{field.name: inputs[field.name] for field in fields(kind)})


def _sail(rotation: list[Any], settings: dict[str, Any], **arguments: Any) -> _Voyage:
    inputs = settings | arguments
    tables = inputs["laden_curve"], inputs["ballast_curve"]
    inputs["laden_curve"], inputs["ballast_curve"] = curves_by_condition(inputs["exponent"], *tables).values()
    for ship in standard_ships_in(*tables):
        unlike = abs(inputs["deadweight"] / STANDARD_SHIPS[ship].deadweight - 1) > LIKENESS
        caution(unlike, "deadweight is far from that of the {ship}, whose curve is used. Give her own.", ship=ship)
    warn_if_out_of_scale(inputs["deadweight"], inputs["gross_tonnage"], inputs["hire"])
    intake = voyage.intake(
        inputs["deadweight"],
        inputs["constants"] + inputs["bunkers_on_board"] + inputs["fresh_water"],
        **{setting.name: inputs[setting.name] for setting in sums.INTAKE_SETTINGS},
    )
    legs = [_filled(Leg, row | {"number": row["row"]}) for row in rotation if row]
    sailed = sail(legs, float(intake.cargo), _filled(Steaming, inputs))
    check_laycan(sailed, inputs["laydays"], inputs["cancelling"])
    return _Voyage(inputs, intake, sailed, _filled(Carbon, inputs))


@worksheet_function(
    "VOYAGE_ESTIMATE",
    category=CATEGORY,
    summary="A full voyage estimate from a rotation, as rows of name and value: TCE, profit, break-even freight, "
    "days, cargo, each cost, fuel and CII.",
    arguments=ARGUMENTS,
    settings=SETTINGS,
    table=True,
    details="The sums of voyage-estimate.xlsx, under the same names; [the guide](../voyage-estimate.md) explains "
    "them. The result has 26 rows. Pick one with VLOOKUP.",
    examples=[Example(_EXAMPLE, 25_000, 1e-6, "By hand: (1,000,000 - 500 t x 500) / 30 days", at=(1, 2))],
)
def voyage_estimate(**arguments: Any) -> list[tuple[str, Any]]:
    trip = _sail(**arguments)
    inputs = trip.inputs
    if inputs["eca_fuel_price"] is None and any(one.sea.eca_fuel or one.port.eca_fuel for one in trip.sailed):
        raise Refusal(VALUE, "The voyage burns ECA fuel, so eca_fuel_price is needed. Give that setting.")
    money = _filled(Money, inputs | {"eca_fuel_price": inputs["eca_fuel_price"] or 0})
    lines = account(trip.sailed, float(trip.intake.cargo), money, trip.carbon)
    size, kind = inputs["deadweight"], inputs["ship_type"]
    attained = emissions.attained_cii(size, sum(one.leg.distance for one in trip.sailed), lines.co2_emitted)
    required: Any
    grade: Any
    try:
        required = emissions.required_cii(size, year_of(inputs["start_date"]), kind, inputs["cii_reduction"])
        grade = emissions.cii_rating(attained, required, kind)
    except ImpossibleError as error:  # the money stands in a year that has no CII factor
        required = grade = CellError(NUM, f"{error} Or set cii_reduction.")
    cii = {"attained_cii": attained, "required_cii": required, "cii_grade": grade}
    figures = vars(lines) | cii | {"cargo_limit": trip.intake.binding}
    return [(name, figures[name]) for name in _ROWS]


@worksheet_function(
    "VOYAGE_LEGS",
    category=CATEGORY,
    summary="VOYAGE_ESTIMATE leg by leg, for the same arguments: condition, days, dates, fuel, and EU ETS and FuelEU "
    "cost in dollars, whoever pays.",
    arguments=ARGUMENTS,
    settings=SETTINGS,
    table=True,
    details="A row of headings, then one for each row of `rotation`. Format `arrival` and `departure` as dates.",
    examples=[Example(_EXAMPLE, 300, 1e-9, "By hand: 10 days at 30 t", at=(3, 8))],
)
def voyage_legs(**arguments: Any) -> list[list[Any]]:
    trip = _sail(**arguments)
    heads = ["leg", "condition", "sea_days", "eca_days", "port_days", "arrival", "departure", "main_fuel"]
    heads += ["eca_fuel", "eu_scope", "ets_cost", "fueleu_cost"]
    ets, fueleu = eu_charges(trip.sailed, trip.carbon)
    rows: list[list[Any]] = [[""] * len(heads) for _ in arguments["rotation"]]
    for index, one in enumerate(trip.sailed):
        sea, port = one.sea, one.port
        rows[one.leg.number - 1] = [
            *(one.leg.number, "laden" if one.laden else "ballast", sea.days, one.eca_days, port.days),
            *(to_workbook(float(sea.end)), to_workbook(float(port.end))),
            *(sea.main_fuel + port.main_fuel, sea.eca_fuel + port.eca_fuel),
            *(sea.eu_scope, ets[index], fueleu[index]),
        ]
    return [heads, *rows]

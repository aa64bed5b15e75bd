"""The whole voyage estimate as a function."""

from dataclasses import dataclass, fields
from typing import Any

from shipecon.internal import emissions, voyage
from shipecon.internal.common import ImpossibleError, caution
from shipecon.internal.speed import LIKENESS, STANDARD_SHIPS
from shipecon.internal.voyage import (
    Carbon,
    Leg,
    Money,
    SailedLeg,
    Steaming,
    account,
    carbon_charges,
    check_laycan,
    sail,
    warn_if_out_of_scale,
    year_of,
)
from shipecon_udfs._catalogue import worksheet_function
from shipecon_udfs._cells import NUM, VALUE, CellError, Refusal
from shipecon_udfs._day_zero import to_workbook
from shipecon_udfs._function import Example
from shipecon_udfs._functions.speed.curves import (
    curves_by_condition,
    standard_ships_in,
)
from shipecon_udfs._functions.voyage import sums
from shipecon_udfs._functions.voyage.inputs import ARGUMENTS, SETTINGS
from shipecon_udfs._functions.voyage.measures import CATEGORY

# The rows of the result. Users read them by place, so add only at the end.
_ROWS = (
    *("tce", "gross_tce", "profit", "break_even_freight", "voyage_days", "sea_days", "port_days", "cargo"),
    *("gross_freight", "net_revenue", "bunker_cost", "port_costs", "canal_costs", "ets_cost"),
    *("fueleu_cost", "sundry_costs", "voyage_costs", "hire_cost", "main_fuel_burnt"),
    *("eca_fuel_burnt", "co2_emitted", "cargo_limit", "attained_cii", "required_cii", "cii_grade"),
    *("break_even_lump_sum", "hire_payable", "demurrage_earned", "ukets_cost"),
    *("trip_tce", "trip_profit", "trip_days", "equal_trip_hire"),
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


def _zone(place: str, zone: str | None, in_eu: bool) -> str:
    at_odds = in_eu and zone not in (None, *emissions.EEA_ZONES)
    caution(
        at_odds, '{place} is marked as in the EU, but its zone "{zone}" counts. Clear one.', place=place, zone=str(zone)
    )
    return zone or (emissions.EU if in_eu else emissions.NO_ZONE)


def _warn_of_legs(legs: list[Leg], next_zone: str | None) -> None:
    caution(
        next_zone is None and legs[-1].activity not in voyage.CARGO_WORK and legs[-1].zone != emissions.NO_ZONE,
        "The last row works no cargo, so it is no port of call, and its carbon depends on her next cargo port. Give "
        "next_zone.",
    )
    for leg in legs:
        free = leg.activity == "canal" and not (leg.cost or leg.canal_dues)
        caution(free, "Leg {number} is a canal with no dues. Give them as its cost.", number=leg.number)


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
        **{setting.name: inputs[setting.name] for setting in (*sums.INTAKE_SETTINGS, *sums.QUANTITY_SETTINGS)},
    )
    legs = [
        _filled(Leg, row | {"number": row["row"], "zone": _zone(f"Leg {row['row']}", row["zone"], row["in_eu"])})
        for row in rotation
        if row
    ]
    inputs["start_zone"] = _zone("The start", inputs["start_zone"], inputs["start_in_eu"])
    _warn_of_legs(legs, inputs["next_zone"])
    inputs["next_zone"] = inputs["next_zone"] or emissions.NO_ZONE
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
    "them. The result has 33 rows; `trip_tce` and `trip_profit` are empty without `trip_hire`. Pick one with "
    "VLOOKUP. It looks nothing up: give it miles from SEA_DISTANCE.",
    examples=[Example(_EXAMPLE, 25_000, 1e-6, "By hand: (1,000,000 - 500 t x 500) / 30 days", at=(1, 2))],
)
def voyage_estimate(**arguments: Any) -> list[tuple[str, Any]]:
    sailing = _sail(**arguments)
    inputs = sailing.inputs
    if inputs["eca_fuel_price"] is None and any(spell.eca_fuel for leg in sailing.sailed for spell in leg.spells):
        raise Refusal(VALUE, "The voyage burns ECA fuel, so eca_fuel_price is needed. Give that setting.")
    bunkers = _filled(voyage.Bunkers, inputs | {"eca_fuel_price": inputs["eca_fuel_price"] or 0})
    money = _filled(Money, inputs | {"bunkers": bunkers})
    voyage.warn_if_fuel_runs_out(sailing.sailed, bunkers, inputs["bunkers_on_board"])
    waits = sum(leg.demurrage_days for leg in sailing.sailed)
    voyage.warn_if_demurrage_is_a_rate(inputs["demurrage"], inputs["demurrage_rate"], waits, inputs["hire"])
    lines = account(sailing.sailed, float(sailing.intake.cargo), money, sailing.carbon)
    size, kind = inputs["deadweight"], inputs["ship_type"]
    attained = emissions.attained_cii(size, sum(leg.planned.distance for leg in sailing.sailed), lines.co2_emitted)
    required: Any
    grade: Any
    try:
        required = emissions.required_cii(size, year_of(inputs["start_date"]), kind, inputs["cii_reduction"])
        grade = emissions.cii_rating(attained, required, kind)
    except ImpossibleError as error:  # the money stands in a year that has no CII factor
        required = grade = CellError(NUM, f"{error} Or set cii_reduction.")
    cii = {"attained_cii": attained, "required_cii": required, "cii_grade": grade}
    terms = _filled(voyage.Trip, inputs | {"trip_hire": inputs["trip_hire"] or 0})
    on_trip = vars(voyage.trip_account(sailing.sailed, lines, money, sailing.carbon, terms))
    if inputs["trip_hire"] is None:
        on_trip |= {"trip_tce": "", "trip_profit": ""}
    figures = vars(lines) | cii | on_trip | {"cargo_limit": sailing.intake.binding}
    return [(name, figures[name]) for name in _ROWS]


@worksheet_function(
    "VOYAGE_LEGS",
    category=CATEGORY,
    summary="VOYAGE_ESTIMATE leg by leg, for the same arguments: condition, days, dates, fuel, and each carbon "
    "charge in dollars, whoever pays.",
    arguments=ARGUMENTS,
    settings=SETTINGS,
    table=True,
    details="A row of headings, then one for each row of `rotation`. Format `arrival` and `departure` as dates.",
    examples=[Example(_EXAMPLE, 300, 1e-9, "By hand: 10 days at 30 t", at=(3, 8))],
)
def voyage_legs(**arguments: Any) -> list[list[Any]]:
    sailing = _sail(**arguments)
    heads = ["leg", "condition", "sea_days", "eca_days", "port_days", "arrival", "departure", "main_fuel"]
    heads += ["eca_fuel", "eu_scope", "ets_cost", "fueleu_cost", "ukets_cost"]
    charges = vars(carbon_charges(sailing.sailed, sailing.carbon)).values()
    by_leg = [charge.reshape(len(sailing.sailed), -1).sum(axis=1) for charge in charges]
    rows: list[list[Any]] = [[""] * len(heads) for _ in arguments["rotation"]]
    for index, leg in enumerate(sailing.sailed):
        rows[leg.planned.number - 1] = [
            *(leg.planned.number, "laden" if leg.laden else "ballast", leg.sea_days, leg.eca_days, leg.port_days),
            *(to_workbook(float(leg.sea.end)), to_workbook(float(leg.port.end))),
            *(sum(spell.main_fuel for spell in leg.spells), sum(spell.eca_fuel for spell in leg.spells)),
            *(leg.sea.scope.ets, *(charge[index] for charge in by_leg)),
        ]
    return [heads, *rows]

"""Where each carbon charge applies, and the UK's."""

from typing import Any

from shipecon.internal import emissions
from shipecon.internal.common import ArrayLike, FloatArray, caution, floats
from shipecon_udfs._catalogue import worksheet_function
from shipecon_udfs._function import Example
from shipecon_udfs._functions.emissions.charges import ALLOWANCE_PRICE, CATEGORY, EU_FUEL_TYPE, FUEL, SCOPE
from shipecon_udfs._parameters import Choice, Date

ZONE = Choice(
    "zone",
    "",
    "The port's carbon zone",
    emissions.ZONES,
    aliases={"Norway": "Norway or Iceland", "Iceland": "Norway or Iceland", "GB": "Great Britain", "other": "none"},
)
FUELEU_EEA_DATE = Date(
    "fueleu_eea_date", "", "When Norway and Iceland join FuelEU. Blank means that they have not", default=None
)
UK_ALLOWANCE_PRICE = ALLOWANCE_PRICE.but(unit="GBP/t", help="Price of a UK allowance")
_DATE = Date("date", "", "When the fuel is burnt")
_IN_PORT = "in port"


@worksheet_function(
    "CARBON_SCOPE",
    category=CATEGORY,
    summary="The share of her fuel that EU ETS, FuelEU or UK ETS counts between two ports of call, or in one: the "
    "scope that the other functions take.",
    arguments=[
        Choice("charge", "", "Which charge", ("EU ETS", "FuelEU", "UK ETS")),
        ZONE.but(name="from_zone", help="The carbon zone of the port that she leaves, or lies in"),
        ZONE.but(name="to_zone", help='That of her next cargo port, or "in port"', choices=(*ZONE.choices, _IN_PORT)),
        _DATE,
        FUELEU_EEA_DATE,
    ],
    details="A stop for bunkers or a canal, and a wait off a port, are part of the passage.",
    examples=[
        Example(("FuelEU", "EU", "Norway or Iceland", "2025-06-15"), 0.5, 0, "Norway counted as a foreign port"),
        Example(("UK ETS", "Great Britain", "Northern Ireland", "2027-01-04"), 0.5, 0, "SI 2026/392, paragraph 15"),
    ],
)
def carbon_scope(charge: str, from_zone: str, to_zone: str, date: float, fueleu_eea_date: float | None) -> FloatArray:
    scope = emissions.berth_scope(from_zone) if to_zone == _IN_PORT else emissions.passage_scope(from_zone, to_zone)
    if charge == "FuelEU":
        return scope.fueleu_joined if fueleu_eea_date is not None and date >= fueleu_eea_date else scope.fueleu
    return scope.ets if charge == "EU ETS" else scope.uk * (date >= emissions.UK_ETS_FROM)


@worksheet_function(
    "UK_ETS_COST",
    category=CATEGORY,
    summary="Cost of the UK allowances for fuel burnt from 1 July 2026, in pounds.",
    arguments=[
        FUEL,
        EU_FUEL_TYPE,
        _DATE,
        SCOPE.but(help="100% in and between UK ports, 50% between Great Britain and Northern Ireland, else 0"),
        UK_ALLOWANCE_PRICE,
    ],
    examples=[Example((30, "MGO", "2027-01-04", 1, 58), 5_663.87, 0.005, "By hand: 30 x 3.2551 x 58")],
)
def uk_ets_cost(date: float, allowance_price: ArrayLike, **burnt: Any) -> FloatArray:
    begun = date >= emissions.UK_ETS_FROM
    caution(not begun, "date is before 1 July 2026, when UK emissions trading for ships began, so nothing is due.")
    return emissions.uk_allowances(**burnt) * floats(allowance_price) * begun

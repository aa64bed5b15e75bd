"""CII, EU emissions trading and FuelEU Maritime."""

from typing import Any

from shipecon.internal import emissions
from shipecon.internal.common import ArrayLike, FloatArray, caution, floats, require
from shipecon.internal.emissions import CO2_FACTORS, ETS_SHARES, EU_FUELS, FUELEU_CUTS, RATINGS, SHIP_TYPES
from shipecon_udfs import _vocabulary as common
from shipecon_udfs._catalogue import worksheet_function
from shipecon_udfs._function import Example
from shipecon_udfs._parameters import FRACTION, Choice, Flag, Number
from shipecon_udfs._ranges import Table

CATEGORY = "Emissions"

FUEL = Number("fuel", "t", "Fuel burnt, at sea and in port", 0, 500_000)
FUEL_TYPE = Choice(
    "fuel_type",
    "",
    "The fuel, such as HFO, LFO or MGO. VLSFO counts as HFO, and ULSFO as LFO",
    tuple(CO2_FACTORS),
    aliases={"IFO": "HFO", "IFO380": "HFO", "diesel": "MGO", "LSFO": "VLSFO", "ULSMGO": "MGO", "gas oil": "MGO"},
)
EU_FUEL_TYPE = FUEL_TYPE.but(choices=tuple(EU_FUELS))
YEAR = Number("year", "year", "The calendar year in which the fuel is burnt", 2000, 2100, whole=True)
SHIP_TYPE = Choice(
    "ship_type",
    "",
    "Sets the CII reference line",
    tuple(SHIP_TYPES),
    aliases={"bulk": "bulk carrier", "bulker": "bulk carrier", "container ship": "container"}
    | {"combination carrier": "combination", "general cargo ship": "general cargo"},
    default="bulk carrier",
)
SCOPE = Number("scope", FRACTION, "100% between and in EEA ports, 50% into or out of the EEA", 0, 1)
ALLOWANCE_PRICE = Number("allowance_price", "EUR/t", "Price of an EU allowance", 0, 2_000, usual=(10, 400))
EARLIER_DEFICITS = Number(
    "earlier_deficits", "years", "Years in a row that she was in FuelEU deficit before", 0, 30, whole=True, default=0
)
CII_REDUCTION = Number(
    "cii_reduction", FRACTION, "Your own cut from the 2019 line, in place of the year's", 0, 0.95, default=None
)
CLEANEST_FIRST = Flag(
    "cleanest_first", "", "Whether FuelEU counts the cleanest fuel first on passages that count in part", default=False
)
_MILES = common.DISTANCE.but(help="Miles sailed, laden and in ballast", high=500_000, usual=(30, 200_000))
_BURNT = [common.DEADWEIGHT, _MILES, FUEL, FUEL_TYPE]
_CAPESIZE = "Maritime Business Review, doi 10.1108/MABR-05-2023-0037; deadweight, fuel and year are inferred"


def _attained(deadweight: ArrayLike, distance: ArrayLike, fuel: ArrayLike, fuel_type: str) -> FloatArray:
    require(floats(fuel) > 0, "fuel is 0. Give the tonnes burnt over that distance.")
    return emissions.attained_cii(deadweight, distance, floats(fuel) * emissions.co2_factor(fuel_type))


worksheet_function(
    "CII_ATTAINED",
    category=CATEGORY,
    summary="Attained carbon intensity: grams of CO2 for each deadweight tonne and mile.",
    arguments=_BURNT,
    details="No correction factor or voyage adjustment is applied. For two fuels, add two calls or use `CII_SUMMARY`.",
    examples=[Example((180_000, 64_677, 7_637, "HFO"), 2.04, 0.005, _CAPESIZE)],
)(_attained)

worksheet_function(
    "CII_REQUIRED",
    category=CATEGORY,
    summary="Required carbon intensity for a year from 2023 to 2030, in grams of CO2 for each deadweight tonne and "
    "mile.",
    arguments=[common.DEADWEIGHT, YEAR, SHIP_TYPE],
    examples=[Example((180_000, 2026), 2.274, 0.0005, "By hand: 4,745 x 180,000^-0.622 x 0.89")],
)(emissions.required_cii)


@worksheet_function(
    "CII_RATING",
    category=CATEGORY,
    summary="IMO carbon intensity rating, A to E. A rating belongs to a ship's year; a voyage's is an indication.",
    arguments=[*_BURNT, YEAR, SHIP_TYPE],
    details="A year with no adopted reduction factor gives #NUM!. For several fuels or a factor of your own, use "
    "`CII_SUMMARY`.",
    examples=[
        Example((180_000, 64_677, 7_637, "HFO", 2026), "B", 0, _CAPESIZE),
        Example((180_000, 69_112, 9_546, "HFO", 2026), "C", 0, "The same"),
    ],
)
def cii_rating(year: ArrayLike, ship_type: str, **burnt: Any) -> Any:
    required = emissions.required_cii(burnt["deadweight"], year, ship_type)
    return emissions.cii_rating(_attained(**burnt), required, ship_type)


@worksheet_function(
    "CII_SUMMARY",
    category=CATEGORY,
    summary="CII for a mix of fuels, as rows of name and value: rating, attained, required, their ratio, tonnes of "
    "CO2, and the upper limits of A to D.",
    arguments=[
        *_BURNT[:2],
        Table("fuels", "", "A row for each fuel: tonnes and type", (FUEL, FUEL_TYPE)),
        YEAR,
        SHIP_TYPE,
    ],
    settings=[CII_REDUCTION],
    table=True,
    examples=[Example((180_000, 69_112, [[9_546, "HFO"]], 2026), 1.05, 0.005, _CAPESIZE, at=(4, 2))],
)
def cii_summary(
    deadweight: float, distance: float, fuels: list[Any], year: float, ship_type: str, settings: dict[str, Any]
) -> list[tuple[str, Any]]:
    co2 = sum(row["fuel"] * emissions.co2_factor(row["fuel_type"]) for row in fuels)
    require(co2 > 0, "fuels has no tonnes. Give the fuel burnt over that distance.")
    attained = emissions.attained_cii(deadweight, distance, co2)
    required = emissions.required_cii(deadweight, year, ship_type, settings["cii_reduction"])
    limits = zip(RATINGS, SHIP_TYPES[ship_type].boundaries, strict=False)
    return [
        ("rating", emissions.cii_rating(attained, required, ship_type)),
        ("attained", attained),
        ("required", required),
        ("ratio", attained / required),
        ("co2_emitted", co2),
        *((f"limit_{letter.lower()}", required * boundary) for letter, boundary in limits),
    ]


def _warn_before(first_year: int, rule: str, year: ArrayLike) -> None:
    sentence = f"year is {{year:g}}, and {rule} began in {first_year}, so nothing is due."
    caution(floats(year) < first_year, sentence, year=year)


@worksheet_function(
    "EU_ETS_COST",
    category=CATEGORY,
    summary="Cost of the EU allowances for fuel burnt in a year, in euros.",
    arguments=[FUEL, EU_FUEL_TYPE, YEAR, SCOPE, ALLOWANCE_PRICE],
    details="40% of emissions are paid for in 2024, 70% in 2025 and all from 2026, when methane and nitrous oxide "
    "begin to count.",
    examples=[Example((2_200, "HFO", 2025, 0.5, 77), 184_629.06, 0.005, "By hand: 2,200 x 3.114 x 50% x 70% x 77")],
)
def eu_ets_cost(allowance_price: ArrayLike, **burnt: Any) -> FloatArray:
    _warn_before(min(ETS_SHARES), "emissions trading for ships", burnt["year"])
    return emissions.ets_allowances(**burnt) * floats(allowance_price)


@worksheet_function(
    "FUELEU_PENALTY",
    category=CATEGORY,
    summary="FuelEU Maritime penalty in euros for one fuel burnt in a year; zero if the fuel meets the target.",
    arguments=[FUEL, EU_FUEL_TYPE, YEAR, SCOPE, EARLIER_DEFICITS],
    details="Compliance goes by ship and year, and ships may pool, so a voyage's share is an estimate. For a mix of "
    "fuels use `FUELEU_SUMMARY`.",
    examples=[Example((1, "HFO", 2026, 1), 62.21, 0.005, "By hand: 2.4074 x 40,500 / (91.744 x 41,000) x 2,400")],
)
def fueleu_penalty(
    fuel: ArrayLike, fuel_type: str, year: ArrayLike, scope: ArrayLike, earlier_deficits: ArrayLike
) -> FloatArray:
    _warn_before(min(FUELEU_CUTS), "FuelEU", year)
    return emissions.fueleu_balance([(floats(fuel) * floats(scope), fuel_type)], year, earlier_deficits).penalty


@worksheet_function(
    "FUELEU_SUMMARY",
    category=CATEGORY,
    summary="FuelEU Maritime for a mix of fuels, as rows of name and value: penalty (euros), balance (t CO2e, a "
    "deficit is negative), intensity and target (g/MJ), and energy in scope (MJ).",
    arguments=[
        Table("fuels", "", "A row for each fuel: tonnes, type and scope", (FUEL, EU_FUEL_TYPE, SCOPE.but(default=1))),
        YEAR,
        EARLIER_DEFICITS,
        CLEANEST_FIRST,
    ],
    table=True,
    examples=[
        Example(
            ([[12_000, "HFO"], [1_400, "MGO"]], 2025),
            802_011,
            3,
            "The European Sustainable Shipping Forum's first example, which rounds its intensities",
            at=(1, 2),
        )
    ],
)
def fueleu_summary(
    fuels: list[Any], year: float, earlier_deficits: float, cleanest_first: bool
) -> list[tuple[str, Any]]:
    _warn_before(min(FUELEU_CUTS), "FuelEU", year)
    if cleanest_first:
        in_part = [row for row in fuels if 0 < row["scope"] < 1]
        energy = sum(emissions.fuel_energy(row["fuel"] * row["scope"], row["fuel_type"]) for row in in_part)
        shares = emissions.cleanest_first([(row["fuel"], row["fuel_type"]) for row in in_part], energy)
        counted = {row["row"]: share for row, share in zip(in_part, shares, strict=True)}
        fuels = [row | {"scope": counted.get(row["row"], row["scope"])} for row in fuels]
    in_scope = [(row["fuel"] * row["scope"], row["fuel_type"]) for row in fuels]
    require(any(tonnes for tonnes, _ in in_scope), "fuels has no tonnes in scope, so it has no intensity. Give some.")
    found = emissions.fueleu_balance(in_scope, year, earlier_deficits)
    return [(name, getattr(found, name)) for name in ("penalty", "balance", "intensity", "target", "energy")]

"""The arguments and settings that the design functions share."""

from dataclasses import KW_ONLY, dataclass
from typing import TypeVar

from shipecon.internal.design import BASES, FOOT, FREEBOARD_TYPES, SHIP_TYPES, STOWAGE_UNIT, Assumptions
from shipecon_udfs import _vocabulary as common
from shipecon_udfs._functions.design.basis import BASIS, PAPERS_YEAR
from shipecon_udfs._functions.economics.basis import fuel_price_argument, with_defaults
from shipecon_udfs._functions.economics.costs import CREW_COST
from shipecon_udfs._parameters import FRACTION, Choice, Flag, Number, Parameter

CATEGORY = "Ship design"
PRICES = "Prices, ports and engines are of 1980 unless settings is 2026."

_Kind = TypeVar("_Kind", bound=Parameter)


def usual(parameter: _Kind) -> _Kind:
    """The parameter with the model's own default."""
    if not parameter.required:  # it has one already
        return parameter
    return with_defaults(parameter, *(getattr(basis, parameter.name) for basis in BASES.values()))


def by_basis(parameter: _Kind) -> _Kind:
    """A setting as an argument, which is left blank for the basis to fill."""
    then = parameter.written(parameter.default) if isinstance(parameter, Number) else parameter.default
    return parameter.but(default=None, help=f"{parameter.help}. On basis {PAPERS_YEAR}, blank is {then}")


def _settings(*parameters: Parameter) -> list[Parameter]:
    return [usual(parameter) for parameter in parameters]


def _factor(name: str, help: str) -> Number:
    return Number(name, "", help, 0.05, 20)


@dataclass(frozen=True)
class _Convertible(Number):
    """A figure that the trade often gives in another unit, `factor` times the size of ours."""

    _: KW_ONLY
    other_unit: str = "feet"
    factor: float = FOOT

    def _meant(self, value: float) -> str:
        meant = value * self.factor
        return (
            f" If that is in {self.other_unit}, did you mean {meant:.4g}?"
            if self.allows(meant)
            else super()._meant(value)
        )


FEET = f"Multiply feet by {FOOT}"
LENGTH = _Convertible("length", "m", f"Length between perpendiculars. {FEET}", 20, 500)
BEAM = _Convertible("beam", "m", f"Moulded beam. {FEET}", 3, 100)
DEPTH = _Convertible("depth", "m", f"Moulded depth. {FEET}", 1.5, 50)
DRAFT = _Convertible("draft", "m", f"Summer draft. {FEET}", 1, 35, usual=(1, 26))
BLOCK = Number("block_coefficient", "", "Block coefficient, on the length between perpendiculars", 0.35, 0.9)
SPEED = common.SPEED.but(help="Laden service speed", usual=(5, 35))
DISTANCE = common.DISTANCE.but(help="Distance between the two ports, one way", low=20)
POWER = Number("power", "hp", "Service power at the engine, in metric horsepower", 100, 200_000)
FUEL_PRICE = fuel_price_argument(common.FUEL_PRICE, PAPERS_YEAR, float(Assumptions.fuel_price))
DIMENSIONS = [LENGTH, BEAM, DEPTH, DRAFT, BLOCK]

_TYPE_ALIASES = {"bulk carrier": "bulk", "bulker": "bulk"}
ANY_TYPE = usual(
    Choice(
        "ship_type",
        "",
        "bulk, tanker or container",
        SHIP_TYPES,
        aliases=_TYPE_ALIASES | {"container ship": "container"},
    )
)
FULL_TYPE = usual(Choice("ship_type", "", "bulk or tanker", ("bulk", "tanker"), aliases=_TYPE_ALIASES))
AS_PRINTED = usual(
    Flag(
        "as_printed", "", "Copies the errors of the program OPTBULK, to match its print-out. Never for a real decision"
    )
)

LCB = usual(
    Number("lcb", "% of length", "Centre of buoyancy, forward of mid-waterline. Blank follows the fullness", -6, 6)
)
WATERLINE = usual(Number("waterline_ratio", "", "Waterline length over length between perpendiculars", 0.95, 1.1))
SECTIONS = _settings(
    Number("midship_coefficient", "", "Midship section coefficient, in place of the estimate", 0.5, 1),
    Number("waterplane_coefficient", "", "Waterplane coefficient, in place of the estimate", 0.5, 0.99),
)
RESISTANCE = _settings(
    Choice("resistance_method", "", "Which of Holtrop's two regressions", ("holtrop_1984", "holtrop_1982")),
    Choice("friction_line", "", "ittc (1957), or hughes as in OPTBULK", ("ittc", "hughes")),
    LCB,
    Number("stern_shape", "", "-25 pram, -10 V sections, 0 normal, 10 U sections", -25, 10),
)
# Figures of one particular hull, which make no sense while her size is still being sought.
LINES = _settings(
    WATERLINE,
    *SECTIONS,
    Number("trim", "m", "Aft draft less forward draft", -10, 10),
    Number("entrance_angle", "degrees", "Half angle of the waterline at the bow, in place of the estimate", 1, 80),
    Number("bulb_area", "m2", "Section of the bulb; 0 for none. Blank is 8% of the midship section", 0, 500),
    Number("bulb_height", "m", "Centre of the bulb above the keel. Blank is 40% of the forward draft", 0, 20),
    Number("transom_area", "m2", "Transom under water at rest", 0, 500),
    Number("appendage_area", "m2", "Wetted area of rudder and other appendages", 0, 5_000),
    Number("appendage_factor", "", "Form factor of the appendages", 1, 6),
)
SERVICE_RATIO = usual(Number("service_power_ratio", FRACTION, "Service over installed power", 0.3, 1))
CONSUMPTION = usual(Number("specific_consumption", "g/hp/h", "Main-engine fuel per horsepower-hour", 80, 400))
AUXILIARIES = usual(Number("auxiliary_consumption", "t/day", "Main fuel for generators and boiler, every day", 0, 50))
POWER_FACTOR = usual(
    Number("power_factor", "", "Multiplies the power, for better or worse lines than Holtrop's", 0.5, 1.5)
)
PROPULSION = _settings(
    Choice("efficiency_method", "", "Propulsive efficiency by emerson (from rpm) or lamb", ("emerson", "lamb")),
    Number("propeller_rpm", "rpm", "Propeller speed, for Emerson's efficiency", 40, 300),
    Number("propulsive_efficiency", FRACTION, "Effective over delivered power, in place of either method", 0.3, 0.9),
    Number("sea_margin", FRACTION, "Extra power for weather and fouling. Blank is Cameron's, 15% to 21%", 0, 0.9),
    Number("shaft_efficiency", FRACTION, "Delivered over engine power", 0.8, 1),
    SERVICE_RATIO,
    CONSUMPTION,
)

FREEBOARD_TYPE = usual(
    Choice("freeboard_type", "", "A, B, B-60 or B-100. Blank is A for a tanker and otherwise B", FREEBOARD_TYPES)
)
DECK = _settings(
    Number("superstructure_ratio", FRACTION, "Effective length of forecastle and other superstructures", 0, 1),
    Flag("detached_bridge", "", "Whether that length includes a detached bridge, which earns more on type B"),
    Number("sheer_ratio", FRACTION, "Sheer of the deck, as a share of the standard", 0, 1),
)

ACCOMMODATION = usual(Number("accommodation_weight", "t", "Steel of houses that erection_area leaves out", 0, 5_000))
WEIGHTS = _settings(
    Number(
        "steel_coefficient",
        "",
        "Watson's K. Blank is 0.031 bulk, 0.032 tanker, 0.036 container; a tenth less in 2026",
        0.015,
        0.06,
    ),
    Number("erection_area", "m2", "Length by height of erections (x 0.85) and houses (x 0.75)", 0, 3_000),
    ACCOMMODATION,
    Number("outfit_factor", "", "Multiplies the weight of outfit", 0.3, 3),
    Number("machinery_factor", "", "Multiplies the weight of machinery", 0.3, 3),
    Number("weight_margin", FRACTION, "Margin on the light ship", 0, 0.3),
    Number("extra_weight", "t", "Added to the light ship, unpriced", 0, 10_000),
)
HOLD_RATIO = usual(Number("hold_ratio", FRACTION, "Holds over hull volume. Blank is 73% bulk, 69% tanker", 0.3, 0.95))
DECK_TIERS = usual(Number("deck_tiers", "", "Tiers of containers on deck, on average", 0, 10))
KG_RATIO = usual(Number("kg_ratio", FRACTION, "Laden centre of gravity over depth. Blank is 52% plus 1 m", 0.2, 1))

LABOUR_FACTOR = usual(_factor("labour_factor", "Multiplies the wages of yard and crew"))
BUILDING = _settings(
    _factor("price_factor", "Multiplies the whole price of the ship"),
    Number("yard_wage", "$/h", "Shipyard wage", 0.1, 200),
    Number("yard_overhead", FRACTION, "Overhead on yard wages", 0, 4),
    Number("steel_hours", "h", "Labour for 1,000 t of steel: 68,000 in a good yard, 140,000 in a poor one", 5_000, 3e5),
    Number("steel_price", "$/t", "Hull steel", 50, 10_000),
    Number("outfit_price", "$/t", "Outfit materials", 500, 100_000),
    _factor("machinery_price_factor", "Multiplies the price of machinery"),
    Number("electrical_price", "$", "Electrical and electronic equipment", 0, 5e7, usual=(50_000, 2e7)),
    Number("yard_profit", FRACTION, "The yard's margin on its costs", 0, 0.5),
    Number("owner_supply", FRACTION, "Owner's extras, on the yard's price", 0, 0.5),
    LABOUR_FACTOR,
)

INTEREST = usual(common.INTEREST.but(help="The yearly return that the owner requires"))
LIFE = usual(common.LIFE)
CREDIT = _settings(
    Number("down_payment", FRACTION, "Paid in four half-yearly parts, the last on delivery", 0, 1),
    Number("credit_rate", FRACTION, "Yearly interest on the yard's credit", 0, 0.5),
    Number("grace_years", "years", "After delivery, with interest only; whole or half years", 0, 10),
    Number("repayment_years", "years", "After the grace, with equal repayments; whole or half years", 0.5, 25),
    Number("discount_rate", FRACTION, "Market interest a year, compounded half-yearly; 16% is that of 1981", 0, 0.5),
    Number("scrap_worth", FRACTION, "What her scrap is worth on delivery, over her price", 0, 0.3),
)
PRESENT_WORTH = Number(
    "present_worth", FRACTION, "Worth of the payments over the price: DESIGN_PRESENT_WORTH(1)", 0.1, 2
)

WAITING = usual(Number("waiting_days", "days", "Waiting at each port", 0, 90))
AT_SEA = _settings(
    common.OPERATING_DAYS,
    Number("weather_margin", FRACTION, "Extra time at sea", 0, 0.5),
)
BULK_VOYAGE = _settings(
    Number("ballast_speed_ratio", "", "Speed in ballast over laden speed, at one power", 0.7, 1.5),
    Number("load_rate", "t/day", "Loading rate. On basis 2026, blank follows her size", 100, 500_000),
    Number("discharge_rate", "t/day", "Discharge rate. On basis 2026, blank follows her size", 100, 500_000),
    WAITING,
    Number("handling_fee", "$/t", "Loading and discharge, where the ship pays", 0, 200),
)
STORES = _settings(
    Number("fuel_reserve", FRACTION, "Spare fuel: it takes cargo's place but is not burnt", 0, 0.9),
    Number("constants", "t", "Stores, water and crew", 0, 10_000, usual=(20, 5_000)),
)
CARGO_STOWAGE = usual(
    _Convertible(
        "cargo_stowage",
        "ft3/long ton",
        f"The cargo's stowage factor; multiply m3/t by {STOWAGE_UNIT:.2f}. Blank means it never fills the holds",
        8,
        200,
        other_unit="m3/t",
        factor=STOWAGE_UNIT,
    )
)
RUNNING = _settings(
    CREW_COST,
    _factor("insurance_factor", "Multiplies insurance and P&I"),
    _factor("maintenance_factor", "Multiplies maintenance"),
    Number("overhead", "$/dwt", "Shore costs a year", 0, 200),
    Number("generator_fuel_ratio", FRACTION, "Generator over main-engine fuel, by weight", 0, 0.9),
    Number("generator_price_ratio", "", "Price of generator fuel over fuel_price", 0.5, 5),
    Number("lubricant_ratio", FRACTION, "Lubricant over main-engine fuel, by weight", 0, 0.05),
    Number("lubricant_price_ratio", "", "Price of lubricant over fuel_price", 0.5, 50),
    Number("deadweight_dues", "$/dwt", "Port dues on deadweight, a round voyage", 0, 100),
)

# What every whole ship takes, and what a bulk carrier or tanker takes besides.
ANY_SHIP = [LIFE, *BUILDING, *RUNNING, *AT_SEA, *STORES, *RESISTANCE, *PROPULSION, FREEBOARD_TYPE, *DECK, *WEIGHTS]
LAST = [POWER_FACTOR, AUXILIARIES, BASIS]  # what ends the list of each function that works out a power
FULL_SHIP = [*BULK_VOYAGE, CARGO_STOWAGE, HOLD_RATIO, KG_RATIO]

"""Yang's bulk carrier: cost and profit rate by size and speed."""

from typing import Any

from shipecon.internal import economics
from shipecon.internal.basis import GAS_OIL_RATIO, YEAR
from shipecon.internal.common import ArrayLike, FloatArray
from shipecon_udfs import _vocabulary as common
from shipecon_udfs._catalogue import worksheet_function
from shipecon_udfs._function import Example
from shipecon_udfs._functions.economics.basis import basis_setting, fuel_price_argument, sorted_by_basis, with_defaults
from shipecon_udfs._functions.economics.costs import CREW_COST, OFFICE_COST, P_AND_I_COST
from shipecon_udfs._parameters import FRACTION, Number

CATEGORY = "Ship economics"
PRICES = "Prices, ports and engines are of 1981 unless settings is 2026."
PAPERS_YEAR = economics.Assumptions.basis
BASIS = basis_setting(PAPERS_YEAR)


def assumed(settings: dict[str, Any], **arguments: Any) -> economics.Assumptions:
    year, given = sorted_by_basis(settings, PAPERS_YEAR, **arguments)
    return economics.BASES[year](**given)


def with_reference_default(parameter: Number) -> Number:
    then, today = (getattr(basis, parameter.name) for basis in economics.BASES.values())
    if parameter.name == "generator_fuel_price":
        help = f"{parameter.help}. On basis {YEAR}, blank is {GAS_OIL_RATIO} times fuel_price"
        return parameter.but(default=then, help=help)
    return with_defaults(parameter, then, today)


def _size_exponent(name: str, figure: str) -> Number:
    return Number(name, "", f"With own_deadweight, your {figure} goes as deadweight to this power", 0, 1.5)


DISTANCE = common.DISTANCE.but(help="Distance between the two ports, one way", low=20)
FUEL_PRICE = fuel_price_argument(common.FUEL_PRICE, PAPERS_YEAR, 315)
AGE = Number("age", "years", "The year of her life; 1 is new. Moves book value and repairs", 1, 60)
END_VALUE_RATIO = Number("end_value_ratio", FRACTION, "Book value over price at the end of life", 0.001, 1)
SETTINGS = [
    with_reference_default(parameter)
    for parameter in (
        Number("load_rate", "t/day", "Loading rate", 100, 500_000),
        Number("discharge_rate", "t/day", "Discharge rate", 100, 500_000),
        common.INTEREST,
        common.LIFE,
        AGE,
        Number("price_factor", "", "Multiplies the ship's price, whether fitted or your own", 0.05, 20),
        common.SHIP_PRICE.but(
            help="Your ship's price at age 1, in place of the estimate. If second-hand, keep age 1 and shorten life"
        ),
        common.DAILY_COST.but(
            name="opex_per_day",
            help="Your running cost for each of 365 days, in place of insurance, P&I, office, crew, repairs and stores",
            usual=(1_000, 40_000),
        ),
        common.CONSUMPTION.but(help="Your laden main-engine fuel at at_speed, in place of the estimate"),
        common.AT_SPEED,
        common.EXPONENT.but(help="Your consumption rises as speed to this power"),
        common.VOYAGE_COSTS.but(
            name="port_costs", help="Your costs at both ports for a round voyage, in place of the estimate"
        ),
        Number("load_waiting_days", "days", "Waiting at the load port", 0, 180),
        Number("discharge_waiting_days", "days", "Waiting at the discharge port", 0, 180),
        common.OPERATING_DAYS,
        common.FUEL_PRICE.but(name="generator_fuel_price", help="Price of generator fuel"),
        Number("generator_consumption", "t/day", "Generator fuel, at sea and in port", 0, 50),
        Number("ballast_fuel_ratio", FRACTION, "Ballast over laden consumption at the same speed", 0.2, 1.5),
        Number("fuel_reserve", FRACTION, "Spare main-engine fuel: it takes cargo space but is not burnt", 0, 0.9),
        Number("constants", "t", "Stores, water and crew", 0, 10_000, usual=(20, 5_000)),
        Number("sea_margin", FRACTION, "Extra power for weather and fouling", 0, 0.9),
        Number("bulb_saving", FRACTION, "Power saved by the bulbous bow", 0, 0.3),
        Number("propulsive_efficiency", FRACTION, "Effective over engine power", 0.3, 1),
        Number("service_power_ratio", FRACTION, "Service over installed power", 0.3, 1),
        Number("specific_consumption", "g/hp/h", "Main-engine fuel per horsepower-hour", 80, 400),
        Number("insurance_rate", FRACTION, "Hull insurance a year, on book value", 0, 0.2),
        P_AND_I_COST,
        OFFICE_COST,
        CREW_COST,
        END_VALUE_RATIO,
        Number("wharfage", "$/10 GT/day", "Berth dues. The paper prints 0.66; its results fit 0.33", 0, 100),
        Number("cargo_dues", "$/t", "Port dues on cargo", 0, 100),
        Number("deadweight_dues", "$/dwt", "Port dues on deadweight, a voyage", 0, 100),
        Number("port_sundries", "$", "Other port costs, a voyage", 0, 1e7, usual=(100, 1e6)),
        Number(
            "machinery_price_curve",
            "$/hp^2",
            "Square term of the machinery price. The paper's appendix has 0.00724",
            0,
            0.1,
        ),
        common.DEADWEIGHT.but(
            name="own_deadweight", help="The size of ship that your own figures are for, to scale them to other sizes"
        ),
        _size_exponent("price_size_exponent", "ship_price"),
        _size_exponent("opex_size_exponent", "opex_per_day"),
        _size_exponent("consumption_size_exponent", "consumption"),
        _size_exponent("port_size_exponent", "port_costs"),
        Number("max_cargo", "t", "The most that the contract, the holds or the draft allows", 100, 600_000),
        Number("commission", FRACTION, "Address commission and brokerage, on the freight", 0, 0.3),
        Number("weather_margin", FRACTION, "Extra time and fuel at sea", 0, 0.5),
        Number("port_consumption", "t/day", "Main fuel burnt on each day in port", 0, 50),
        Number("scrap_value", "$", "What she sells for at the end of her life", 0, 5e8, usual=(100_000, 1e8)),
    )
] + [BASIS]

_DETAILS = (
    "A bulk carrier shuttles between two ports, laden out and in ballast back. Cargo handling is left out. **For a "
    "ship of today give 2026 as the settings**, or `basis` among them: [the 2026 basis](../basis-2026.md) has her "
    "price, running cost, consumption and ports by size, and gives a rate before commission, as it is quoted. Without "
    "it **prices, ports and engines are those of 1981**, whose fits hold from 15,000 to 192,700 dwt, and today's "
    "figures among them draw a warning. Your own figures replace those of either basis. They are taken as given "
    "whatever the deadweight, unless `own_deadweight` says which size they are for. Source: Yang (1982)."
)


@worksheet_function(
    "SHIP_RFR",
    category=CATEGORY,
    summary="Required freight rate: the $/t that repays a bulk carrier over her life. " + PRICES,
    arguments=[common.DEADWEIGHT, common.SPEED, DISTANCE, FUEL_PRICE],
    settings=SETTINGS,
    details=_DETAILS,
    examples=[
        Example((124_200, 12.8, 5_000), 18.02, 0.005, "Yang's model for his base ship, recomputed"),
        Example((182_000, 12, 11_000, 535, 2026), 25.81, 2.5, "A full voyage estimate of Tubarao to Qingdao, to 10%"),
    ],
)
def ship_rfr(
    deadweight: ArrayLike,
    speed: ArrayLike,
    distance: ArrayLike,
    fuel_price: ArrayLike | None,
    settings: dict[str, Any],
) -> FloatArray:
    assumptions = assumed(settings, fuel_price=fuel_price)
    return economics.evaluate(deadweight, speed, distance, assumptions).rfr


@worksheet_function(
    "SHIP_PROFIT_RATE",
    category=CATEGORY,
    summary="A bulk carrier's yearly profit, after the capital charge, as a fraction of her book value. " + PRICES,
    arguments=[common.DEADWEIGHT, common.SPEED, DISTANCE, common.FREIGHT, FUEL_PRICE],
    settings=SETTINGS,
    details="The ship and trade of `SHIP_RFR`. The rate is zero when the freight equals the RFR.",
    examples=[Example((124_200, 12.8, 5_000, 35), 0.243, 0.0035, "Yang, Table 5.1")],
)
def ship_profit_rate(
    deadweight: ArrayLike,
    speed: ArrayLike,
    distance: ArrayLike,
    freight: ArrayLike,
    fuel_price: ArrayLike | None,
    settings: dict[str, Any],
) -> FloatArray:
    assumptions = assumed(settings, fuel_price=fuel_price)
    ship = economics.evaluate(deadweight, speed, distance, assumptions)
    economics.warn_of_freight(freight, ship.rfr)
    return ship.profit_rate(freight)

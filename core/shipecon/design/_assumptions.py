"""Everything the design models take besides the hull, the speed and the distance."""

from dataclasses import dataclass, replace
from typing import Any, ClassVar

from shipecon import _basis_2026
from shipecon._arrays import FloatArray
from shipecon.errors import UnknownNameError

Values = float | FloatArray

SHIP_TYPES = ("bulk", "tanker", "container")
FREEBOARD_TYPES = ("A", "B", "B-60", "B-100")
_CHOICES = {
    "ship_type": SHIP_TYPES,
    "freeboard_type": (None, *FREEBOARD_TYPES),
    "resistance_method": ("holtrop_1984", "holtrop_1982"),
    "friction_line": ("ittc", "hughes"),
    "efficiency_method": ("emerson", "lamb"),
}


@dataclass(frozen=True, kw_only=True)
class Assumptions:
    """The defaults are published coefficients, with Park and Choi's trade and their dollars of 1980.

    None means that the figure is estimated, or follows `ship_type`. Any number may be an array.
    """

    basis: ClassVar[int] = 1980

    ship_type: str = "bulk"
    # Copies the errors of the program OPTBULK: speed in m/s, size taken for cargo, and its discounting.
    as_printed: bool = False

    # Form
    waterline_ratio: Values = 1.022  # over the length between perpendiculars
    midship_coefficient: Values | None = None
    waterplane_coefficient: Values | None = None
    lcb: Values | None = None  # centre of buoyancy, % of the waterline forward of its middle
    trim: Values = 0  # m by the stern
    entrance_angle: Values | None = None  # degrees, half
    bulb_area: Values | None = None  # m²
    bulb_height: Values | None = None  # m, of its centre above the keel
    transom_area: Values = 0  # m², immersed
    appendage_area: Values = 0  # m²
    appendage_factor: Values = 1.5
    stern_shape: Values = 0  # -25 pram, -10 V, 0 normal, 10 U

    # Power
    resistance_method: str = "holtrop_1984"
    friction_line: str = "ittc"
    efficiency_method: str = "emerson"
    propeller_rpm: Values = 120
    propulsive_efficiency: Values | None = None
    power_factor: Values = 1  # on the power from Holtrop's resistance
    sea_margin: Values | None = None
    shaft_efficiency: Values = 0.98
    service_power_ratio: Values = 0.9  # service over installed power
    specific_consumption: Values = 144  # g/hp/h
    auxiliary_consumption: Values = 0  # t/day of the main fuel, at sea and in port

    # Freeboard
    freeboard_type: str | None = None
    superstructure_ratio: Values = 0.07  # of the length, forecastle first
    detached_bridge: bool = False
    sheer_ratio: Values = 0  # of the standard sheer

    # Weight, space and stability
    steel_coefficient: Values | None = None
    erection_area: Values = 250  # m², the erections' terms of the equipment numeral
    accommodation_weight: Values = 0  # t of steel that those terms leave out
    outfit_factor: Values = 1
    machinery_factor: Values = 1
    weight_margin: Values = 0.03
    extra_weight: Values = 0  # t
    hold_ratio: Values | None = None  # of the hull's volume
    deck_tiers: Values = 1
    kg_ratio: Values | None = None  # laden centre of gravity over depth

    # Building
    yard_wage: Values = 5  # $/h
    yard_overhead: Values = 0.7  # on wages
    steel_hours: Values = 90_000  # for the first 1,000 t
    steel_price: Values = 460  # $/t
    outfit_price: Values = 4_350  # $/t
    machinery_price_factor: Values = 1
    electrical_price: Values = 295_000  # $
    yard_profit: Values = 0.075
    owner_supply: Values = 0.05
    price_factor: Values = 1
    labour_factor: Values = 1  # multiplies the yard's wage and the crew's

    # Capital
    interest: Values = 0.14
    life: Values = 20  # years
    down_payment: Values = 0.2
    credit_rate: Values = 0.08
    grace_years: Values = 2
    repayment_years: Values = 6
    discount_rate: Values = 0.16  # a year, compounded half-yearly
    scrap_worth: Values = 0.01  # at delivery, over the price
    present_worth: Values | None = None  # over the price; replaces the six above

    # The trade
    fuel_price: Values = 75  # $/t
    operating_days: Values = 350
    weather_margin: Values = 0.08  # on sea time
    ballast_speed_ratio: Values = 1
    load_rate: Values | None = None  # t/day
    discharge_rate: Values | None = None  # t/day
    waiting_days: Values | None = None  # at each port
    fuel_reserve: Values = 0.1
    constants: Values = 300  # t of stores, water and crew
    cargo_stowage: Values | None = None  # ft³/long ton

    # Running costs
    crew_cost: Values = 550_545  # $/year
    insurance_factor: Values = 1
    maintenance_factor: Values = 1
    overhead: Values = 2.2  # $/dwt a year
    generator_fuel_ratio: Values = 1 / 15  # of the main engine's tonnes
    generator_price_ratio: Values = 1.6  # of the fuel price
    lubricant_ratio: Values = 0.0103 / 2
    lubricant_price_ratio: Values = 8.5
    deadweight_dues: Values = 0.059  # $/dwt a voyage
    handling_fee: Values = 3.5  # $/t

    def __post_init__(self) -> None:
        for name, known in _CHOICES.items():
            if getattr(self, name) not in known:
                listed = ", ".join(filter(None, known))
                raise UnknownNameError(f"{name} is {getattr(self, name)!r}. Give one of {listed}.")

    def but(self, **changes: Any) -> "Assumptions":
        return replace(self, **changes)

    @classmethod
    def for_optimiser(cls, ship_type: str = "bulk") -> "Assumptions":
        """Kim and Han's trade. They print the fuel price and the ballast speed; the rest stands in for theirs.

        Their tanker is a steamship: for a diesel, change `specific_consumption`.
        """
        return cls(
            ship_type=ship_type,
            fuel_price=90,
            ballast_speed_ratio=1 if ship_type == "container" else 1.15,
            specific_consumption=210 if ship_type == "tanker" else 155,
            freeboard_type="B-60" if ship_type == "bulk" else None,
            load_rate=50_000,
            discharge_rate=50_000,
            waiting_days=1,
            present_worth=1,
            handling_fee=0,
        )


@dataclass(frozen=True, kw_only=True)
class Assumptions2026(Assumptions):
    """A bulk carrier of 2026, with the ports and money of `shipecon.economics.Assumptions2026`.

    The fuel price must be given. docs/basis-2026.md says what was calibrated, and on which ships.
    """

    basis: ClassVar[int] = _basis_2026.YEAR

    # As a charter party describes her: all her fuel in good weather, with the weather allowed for as time.
    propeller_rpm: Values = 75
    specific_consumption: Values = 125
    power_factor: Values = 0.9  # better lines and flow devices; calibrated
    auxiliary_consumption: Values = 4.5  # calibrated, so it also covers an engine's loss at low load
    sea_margin: Values | None = 0
    service_power_ratio: Values = 0.7
    weather_margin: Values = 0.05
    ballast_speed_ratio: Values = 1.08
    generator_fuel_ratio: Values = 0
    generator_price_ratio: Values = _basis_2026.GAS_OIL_RATIO

    yard_wage: Values = 8
    steel_price: Values = 600
    outfit_price: Values = 6_500
    machinery_price_factor: Values = 1.5
    electrical_price: Values = 1_500_000
    owner_supply: Values = 0  # brokers report the yard's price

    interest: Values = 0.08
    life: Values = 25
    discount_rate: Values = 0.08
    scrap_worth: Values = 0.02

    fuel_price: Any = None
    operating_days: Values = 355
    waiting_days: Values | None = 2.5
    constants: Values = 500
    deadweight_dues: Any = None  # port costs follow her size, as the cargo rates do
    handling_fee: Values = 0

    crew_cost: Values = 1_600_000  # with stores, lubricant and management
    maintenance_factor: Values = 0.7
    overhead: Values = 0
    lubricant_ratio: Values = 0

    @classmethod
    def for_optimiser(cls, ship_type: str = "bulk") -> Assumptions:
        """The trade of any other ship of this basis. Every type has a diesel."""
        liner: dict[str, Any] = {"ballast_speed_ratio": 1, "waiting_days": 1} if ship_type == "container" else {}
        return cls(
            ship_type=ship_type, freeboard_type="B-60" if ship_type == "bulk" else None, present_worth=1, **liner
        )


BASES = {basis.basis: basis for basis in (Assumptions, Assumptions2026)}


def is_today(assumptions: Assumptions) -> bool:
    return isinstance(assumptions, Assumptions2026)


def given_or(given: Values | None, estimate: Values) -> Values:
    return estimate if given is None else given

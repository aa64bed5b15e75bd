"""Everything the bulk carrier model takes besides size, speed and distance."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, ClassVar

from shipecon._arrays import ArrayLike


@dataclass(frozen=True, kw_only=True)
class Assumptions:
    """The defaults are Yang's reference case, in dollars of 1981. Any field may be an array."""

    basis: ClassVar[int] = 1981

    # The trade
    load_rate: ArrayLike = 8_000  # t/day
    discharge_rate: ArrayLike = 3_000  # t/day
    load_waiting_days: ArrayLike = 1.5
    discharge_waiting_days: ArrayLike = 2.5
    operating_days: ArrayLike = 350  # a year

    # Capital
    interest: ArrayLike = 0.12
    life: ArrayLike = 18  # years
    age: ArrayLike = 1  # the year of her life; 1 is new
    price_factor: ArrayLike = 1  # multiplies the price, fitted or given
    end_value_ratio: ArrayLike = 0.10  # book value over price, after `life` years
    # $/hp². The appendix has 7.24e-3, but only the main text's value gives the paper's results.
    machinery_price_curve: ArrayLike = 7.24e-5

    # Power and fuel. The paper prints no fuel prices: 315 is interpolated from its Table 5.5, 400 is ours.
    fuel_price: ArrayLike = 315  # $/t
    generator_fuel_price: ArrayLike = 400  # $/t
    sea_margin: ArrayLike = 0.20
    bulb_saving: ArrayLike = 0.05
    propulsive_efficiency: ArrayLike = 0.75
    service_power_ratio: ArrayLike = 0.85  # service over installed power
    specific_consumption: ArrayLike = 160  # g/hp/h
    generator_consumption: ArrayLike = 2  # t/day
    ballast_fuel_ratio: ArrayLike = 0.724  # ballast over laden consumption, at one speed
    fuel_reserve: ArrayLike = 0.10
    constants: ArrayLike = 300  # t of stores, water and crew

    # Running costs
    insurance_rate: ArrayLike = 0.004  # of book value, a year
    p_and_i_cost: ArrayLike = 40_000  # $/year
    office_cost: ArrayLike = 50_000  # $/year
    crew_cost: ArrayLike = 314_900  # $/year

    # Ports. The paper prints twice this wharfage, but its results fit 0.33.
    wharfage: ArrayLike = 0.33  # $ per 10 GT per day at the berth
    cargo_dues: ArrayLike = 0.50  # $/t of cargo
    deadweight_dues: ArrayLike = 0.06  # $/dwt a voyage
    port_sundries: ArrayLike = 3_000  # $ a voyage

    # A real ship's own figures, each of which replaces a fit
    ship_price: ArrayLike | None = None  # $, at age 1
    opex_per_day: ArrayLike | None = None  # $ for each of 365 days
    consumption: ArrayLike | None = None  # t/day, main engine, laden, at `at_speed`
    at_speed: ArrayLike | None = None  # kn
    exponent: ArrayLike = 3  # of speed, in that consumption
    port_costs: ArrayLike | None = None  # $ a round voyage, both ports

    # With `own_deadweight`, those figures are for a ship of that size, and each goes as deadweight to a power
    own_deadweight: ArrayLike | None = None  # t
    price_size_exponent: ArrayLike = 0.5  # fits the paper's eight newbuilding prices
    opex_size_exponent: ArrayLike = 0.2  # fits its running costs, over its sample ships
    consumption_size_exponent: ArrayLike = 0.64  # Ayre's power of displacement
    port_size_exponent: ArrayLike = 1  # dues go by the tonne

    # What a quoted rate allows for, and the paper does not
    max_cargo: ArrayLike | None = None  # t
    commission: ArrayLike = 0  # of the freight
    weather_margin: ArrayLike = 0  # extra time, and so fuel, at sea
    port_consumption: ArrayLike = 0  # t/day of the main fuel
    scrap_value: ArrayLike = 0  # $ at the end of her life


@dataclass(frozen=True, kw_only=True)
class Assumptions2026(Assumptions):
    """Ships, ports and money of 2026. The fuel price must be given, and no fit of 1981 is used.

    A figure that is None follows her size, as do `ship_price`, `opex_per_day`, `consumption` and `port_costs`.
    """

    basis: ClassVar[int] = 2026

    fuel_price: ArrayLike = field()
    generator_fuel_price: Any = None  # None follows fuel_price
    generator_consumption: ArrayLike = 0  # the Baltic's figures have it in the main fuel
    port_consumption: ArrayLike = 3
    specific_consumption: ArrayLike = 125
    load_waiting_days: ArrayLike = 2
    discharge_waiting_days: ArrayLike = 3
    operating_days: ArrayLike = 355
    interest: ArrayLike = 0.08
    life: ArrayLike = 25
    constants: ArrayLike = 500
    commission: ArrayLike = 0.05
    weather_margin: ArrayLike = 0.05

    load_rate: Any = None
    discharge_rate: Any = None
    exponent: Any = None
    ballast_fuel_ratio: Any = None
    scrap_value: Any = None
    # None scales her own figure as the basis goes with size
    price_size_exponent: Any = None
    opex_size_exponent: Any = None
    consumption_size_exponent: Any = None
    port_size_exponent: Any = None

    factors: Mapping[str, ArrayLike] = field(default_factory=dict)  # by name, on figures that follow her size


BASES = {basis.basis: basis for basis in (Assumptions, Assumptions2026)}

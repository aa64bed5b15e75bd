"""A ship, a cargo and the conventions as a desk gives them: names, and the figures that it has.

Dates are spreadsheet serial numbers. A figure that is not given is NaN, and a limit that does not apply is infinite.
"""

from dataclasses import dataclass
from math import inf, nan

from shipecon._arrays import Figure, Mark
from shipecon.emissions._scope import Zone
from shipecon.voyage._conventions import CANAL_DAYS
from shipecon.voyage._days import TERMS_FACTORS, Terms


@dataclass(frozen=True, kw_only=True)
class ShipDefaults:
    """What the conventions may give for every ship that has no figure of her own."""

    constants: Figure = nan
    bunkers_on_board: Figure = nan
    fresh_water: Figure = nan
    port_idle_fuel: Figure = nan
    port_working_fuel: Figure = nan
    sea_gas_oil: Figure = nan
    port_gas_oil: Figure = nan
    suez_dues: Figure = nan  # for one transit
    panama_dues: Figure = nan


@dataclass(frozen=True, kw_only=True)
class ShipFigures(ShipDefaults):
    """Of one ship, or as arrays of many."""

    open_date: Figure
    hire: Figure = nan  # gross, $/day
    deadweight: Figure = nan
    laden_speed: Figure = nan
    ballast_speed: Figure = nan
    full_ballast_speed: Figure = nan  # the most that she does to make a cancelling date
    start_zone: Zone = ""  # of her last cargo port, if that is not her open port's
    summer_draft: Figure = nan
    tpc: Figure = nan
    beam: Figure = nan
    grain_capacity: Figure = nan
    gross_tonnage: Figure = inf
    scrubber: Mark = False
    extra_costs: Figure = 0


@dataclass(frozen=True, kw_only=True)
class ShipEntry(ShipFigures):
    name: str = ""
    standard_ship: str = ""
    open_port: str
    market: bool = False  # not ours: she would be hired in
    laden_consumption: float = nan
    ballast_consumption: float = nan
    full_ballast_consumption: float = nan


@dataclass(frozen=True, kw_only=True)
class CargoFigures:
    """Of one cargo, or as arrays of many."""

    load_rate: Figure
    discharge_rate: Figure
    quantity: Figure = inf
    tolerance: Figure = 0
    stowage_factor: Figure = nan
    max_draft: Figure = inf
    laydays: Figure = -inf
    cancelling: Figure = inf
    freight: Figure = 0
    lump_sum: Figure = 0
    commission: Figure = nan
    freight_tax: Figure = 0
    load_terms: Terms = "SHINC"
    discharge_terms: Terms = "SHINC"
    load_turn_hours: Figure = nan
    discharge_turn_hours: Figure = nan
    load_waiting: Figure = 0
    discharge_waiting: Figure = 0
    demurrage_rate: Figure = 0
    port_costs: Figure = nan  # both ports together
    other_costs: Figure = 0
    freight_low: Figure = nan
    freight_high: Figure = nan
    waiting_low: Figure = nan  # both ports together
    waiting_high: Figure = nan


@dataclass(frozen=True, kw_only=True)
class CargoEntry(CargoFigures):
    name: str = ""
    commodity: str = ""
    load_port: str
    discharge_port: str
    committed: bool = False
    avoid: str = ""  # passages, with commas between
    turn_hours: float = 0  # at each port that has none of its own
    load_port_cost: float = nan  # in place of port_costs
    discharge_port_cost: float = nan

    @property
    def has_freight(self) -> bool:
        return bool(self.freight > 0 or self.lump_sum > 0)


@dataclass(frozen=True, kw_only=True)
class Conventions(ShipDefaults):
    """Prices and terms that hold for every voyage. One that needs a price of NaN has no money figures."""

    fuel_price: float = nan
    eca_fuel_price: float = nan
    hsfo_price: float = nan  # for ships with a scrubber
    allowance_price: float = nan
    euro_rate: float = nan
    uk_allowance_price: float = nan
    pound_rate: float = nan
    fueleu_price: float | None = None
    market_rate: float | None = None  # in place of each hire but a market ship's
    target_tce: float | None = None
    avoid: str = ""
    weather_margin: float = 0
    exponent: float | None = None
    address_commission: float = 0  # with brokerage, for a cargo that has no commission of its own
    brokerage: float = 0
    hire_commission: float = 0
    tc_commission: float = 0
    hold_cleaning: float = 0
    cve: float = 0
    canal_days: float = CANAL_DAYS
    shex_factor: float = TERMS_FACTORS["SHEX"]
    turn_in_terms: bool = True
    fuel_type: str = "VLSFO"
    eca_fuel_type: str = "MGO"
    ets_paid_by: str = "owner"
    fueleu_paid_by: str = "owner"
    ukets_paid_by: str = "owner"
    earlier_deficits: float = 0
    fueleu_eea_date: float | None = None
    cleanest_first: bool = False

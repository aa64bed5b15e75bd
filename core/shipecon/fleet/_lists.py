"""A desk's open ships, its cargoes, and the prices and conventions that hold for them all.

Dates are spreadsheet serial numbers. A figure that is not known is NaN, and a limit that does not apply is infinite.
"""

from dataclasses import dataclass
from math import inf, nan

from shipecon.sea._ports import Port
from shipecon.speed import FuelCurve
from shipecon.voyage._conventions import CANAL_DAYS
from shipecon.voyage._days import TERMS_FACTORS

CANALS = ("Suez", "Panama")


@dataclass(frozen=True, kw_only=True)
class Ship:
    name: str
    open_port: Port
    open_date: float
    hire: float  # gross, $/day
    deadweight: float
    laden_speed: float
    ballast_speed: float
    full_ballast_speed: float  # the most that she does to make a cancelling date
    laden_curve: FuelCurve
    ballast_curve: FuelCurve
    market: bool = False  # not ours: she would be hired in
    start_zone: str = ""  # of her last cargo port, if that is not her open port's
    summer_draft: float = nan
    tpc: float = nan
    beam: float = nan
    grain_capacity: float = inf
    gross_tonnage: float = inf
    constants: float = 0
    bunkers_on_board: float = 0
    fresh_water: float = 0
    port_idle_fuel: float = 0
    port_working_fuel: float = 0
    sea_gas_oil: float = 0
    port_gas_oil: float = 0
    scrubber: bool = False
    suez_dues: float = nan  # for one transit
    panama_dues: float = nan
    extra_costs: float = 0


@dataclass(frozen=True, kw_only=True)
class Cargo:
    name: str
    load_port: Port
    discharge_port: Port
    load_rate: float
    discharge_rate: float
    quantity: float = inf
    tolerance: float = 0
    stowage_factor: float = nan
    max_draft: float = inf
    laydays: float = -inf
    cancelling: float = inf
    freight: float = 0
    lump_sum: float = 0
    commission: float = 0
    freight_tax: float = 0
    load_terms: str = "SHINC"
    discharge_terms: str = "SHINC"
    turn_hours: float = 0  # at each port
    load_waiting: float = 0
    discharge_waiting: float = 0
    demurrage_rate: float = 0
    port_costs: float = 0
    other_costs: float = 0
    committed: bool = False
    avoid: frozenset[str] = frozenset()  # passages
    freight_low: float = nan
    freight_high: float = nan
    waiting_low: float = nan  # both ports together
    waiting_high: float = nan

    @property
    def has_freight(self) -> bool:
        return self.freight > 0 or self.lump_sum > 0


@dataclass(frozen=True, kw_only=True)
class Prices:
    """A price of None is not given, and a pair that needs it has no money figures."""

    fuel_price: float | None
    eca_fuel_price: float | None = None
    hsfo_price: float | None = None  # for ships with a scrubber
    allowance_price: float | None = None
    euro_rate: float | None = None
    uk_allowance_price: float | None = None
    pound_rate: float | None = None
    fueleu_price: float | None = None
    target_tce: float | None = None
    weather_margin: float = 0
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

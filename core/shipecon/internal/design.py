"""The design models, with the constants that functions and sheets share."""

from shipecon.design import (
    Assumptions,
    Hull,
    Ship,
    Trade,
    evaluate,
    optimise,
    optimise_service,
    size_by_deadweight,
    size_by_volume,
)
from shipecon.design._assumptions import BASES, FREEBOARD_TYPES, SHIP_TYPES
from shipecon.design._capital import building_cost, present_worth
from shipecon.design._freeboard import freeboard
from shipecon.design._hull import (
    FOOT,
    STOWAGE_UNIT,
    container_slots,
    hold_volume,
    hull_form,
    hull_volume,
    stowage_factor,
)
from shipecon.design._limits import DEFAULT_LIMITS, LIMITS_2026, RANGES, SPEED_FLOOR
from shipecon.design._operating import operating_cost, schedule
from shipecon.design._optimum import optimise_from
from shipecon.design._power import power
from shipecon.design._resistance import resistance
from shipecon.design._search import SOLVERS
from shipecon.design._service import NoYieldError, optimise_service_from
from shipecon.design._stability import stability
from shipecon.design._wake import wake
from shipecon.design._weights import weights

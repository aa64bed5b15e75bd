"""The design parameters that templates share with the functions."""

from shipecon_udfs._functions.design.basis import BASIS
from shipecon_udfs._functions.design.figures import CARGO_RATES, NO_UNIT, SERVICE, SHIP, SHIP_SECTIONS, Figure
from shipecon_udfs._functions.design.optimum import ARGUMENTS as OPTIMUM_ARGUMENTS
from shipecon_udfs._functions.design.optimum import PAPERS_CASES, presets
from shipecon_udfs._functions.design.optimum import SENSITIVE as OPTIMUM_SENSITIVE
from shipecon_udfs._functions.design.optimum import SETTINGS as OPTIMUM_SETTINGS
from shipecon_udfs._functions.design.service import ARGUMENTS as SERVICE_ARGUMENTS
from shipecon_udfs._functions.design.service import SENSITIVE as SERVICE_SENSITIVE
from shipecon_udfs._functions.design.service import SETTINGS as SERVICE_SETTINGS
from shipecon_udfs._functions.design.service import USUAL_CASES
from shipecon_udfs._functions.design.settings import (
    AT_SEA,
    AUXILIARIES,
    BUILDING,
    BULK_VOYAGE,
    CONSUMPTION,
    CREDIT,
    DECK,
    HOLD_RATIO,
    KG_RATIO,
    LIFE,
    POWER_FACTOR,
    PROPULSION,
    RESISTANCE,
    RUNNING,
    STORES,
    WEIGHTS,
)
from shipecon_udfs._functions.design.sizing import BLOCK_COEFFICIENTS, PROPORTIONS, REQUIREMENTS
from shipecon_udfs._functions.design.sizing import SETTINGS as SIZING_SETTINGS

"""The voyage models, with the constants that functions and sheets share."""

from shipecon.voyage import (
    Intake,
    breakeven_freight,
    charter_base,
    gross_tce,
    hire_base,
    intake,
    port_days,
    profit_rate_index,
    sea_days,
    tce,
)
from shipecon.voyage._charges import PAYERS, Carbon, eu_charges, year_of
from shipecon.voyage._days import TERMS_FACTORS
from shipecon.voyage._estimate import Money, account, check_laycan
from shipecon.voyage._intake import FRESH_WATER, LOAD_LINES, MARK_SPACING, SEA_WATER
from shipecon.voyage._measures import DAYS_IN_HIRE_MONTH, INDEX_CAPITAL
from shipecon.voyage._rotation import ACTIVITIES, HALF_A_TONNE, Leg, SailedLeg, Steaming, sail
from shipecon.voyage._slips import (
    BRISK_RATE,
    FULL_BY_VOLUME,
    FULL_BY_WEIGHT,
    LIKENESS,
    LOW_HIRE,
    LOW_HIRE_A_TONNE,
    LUMP_SUM_SHARE,
    TONNAGE_RATIOS,
    warn_if_out_of_scale,
)

"""The emissions models, with the constants that functions and sheets share."""

from shipecon.emissions import attained_cii, cii_rating, co2_factor, ets_allowances, fueleu_balance, required_cii
from shipecon.emissions._cii import GRAMS_A_TONNE, RATINGS, REDUCTIONS, SHIP_TYPES
from shipecon.emissions._eu import (
    ETS_ALL_GASES_FROM,
    ETS_POTENTIALS,
    ETS_SHARES,
    FUELEU_CUTS,
    FUELEU_POTENTIALS,
    FUELEU_REFERENCE,
    LEAST_GROSS_TONNAGE,
    PENALTY_A_TONNE,
    PENALTY_RISE,
    PENALTY_TONNE_ENERGY,
    cleanest_first,
    fuel_energy,
)
from shipecon.emissions._fuels import CO2_FACTORS, EU_FUELS
from shipecon.emissions._scope import (
    EEA_ZONES,
    EU,
    HALF,
    NO_ZONE,
    OUTERMOST,
    UK_ZONES,
    ZONES,
    berth_scope,
    passage_scope,
)
from shipecon.emissions._uk import UK_ETS_FROM, uk_allowances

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
    ONE_END_SCOPE,
    PENALTY_A_TONNE,
    PENALTY_RISE,
    PENALTY_TONNE_ENERGY,
)
from shipecon.emissions._fuels import CO2_FACTORS, EU_FUELS

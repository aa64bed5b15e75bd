"""The emissions parameters that templates share with the functions."""

from shipecon_udfs._functions.emissions.charges import ALLOWANCE_PRICE, EU_FUEL_TYPE, SCOPE, YEAR

"""The finance models, with the constants that functions and sheets share."""

from shipecon.finance import (
    _MOST_YIELDS,
    book_value,
    capital_recovery_factor,
    lifetime_rfr,
    lifetime_yield,
    net_present_value,
)

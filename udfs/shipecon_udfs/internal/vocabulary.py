"""Parameters that many templates share."""

from shipecon_udfs._vocabulary import (
    CONSUMPTION,
    DAILY_COST,
    DEADWEIGHT,
    DISTANCE,
    FREIGHT,
    FUEL_PRICE,
    INTEREST,
    LIFE,
    OPERATING_DAYS,
    SHIP_PRICE,
    SPEED,
    VOYAGE_COSTS,
    VOYAGE_DAYS,
)

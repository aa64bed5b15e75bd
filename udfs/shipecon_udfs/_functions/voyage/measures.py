"""Yang's three yardsticks for a voyage."""

from shipecon.internal import voyage
from shipecon_udfs import _vocabulary as common
from shipecon_udfs._catalogue import worksheet_function
from shipecon_udfs._function import Example
from shipecon_udfs._parameters import Number

CATEGORY = "Voyage"

worksheet_function(
    "VOYAGE_INDEX",
    category=CATEGORY,
    summary="Voyage profit rate index: dollars of profit a day for each $100,000 of ship.",
    arguments=[
        Number("profit", "$", "Freight less voyage costs and the voyage's share of ship cost", -1e9, 1e9),
        common.VOYAGE_DAYS,
        common.SHIP_PRICE,
    ],
    details="profit / (voyage_days x ship_price) x 100,000. It compares ships of different price, which hire "
    "base and charter base cannot. Source: Yang (1982), eq. 6.1.",
    examples=[Example((35_364.67, 28.5, 5_085_168), 24.40, 0.005, "Yang, Table 6.1 (M/S ALPHA)")],
)(voyage.profit_rate_index)

worksheet_function(
    "HIRE_BASE",
    category=CATEGORY,
    summary="Hire base: what the ship costs, in $ per deadweight tonne per 30 days in service.",
    arguments=[
        Number("yearly_ship_cost", "$/year", "Capital and running costs", 1_000, 1e9, usual=(1e5, 1e8)),
        common.DEADWEIGHT,
        common.OPERATING_DAYS.but(default=350),
    ],
    details="yearly_ship_cost / (deadweight x operating_days) x 30. For $/day, multiply by deadweight / 30.",
    examples=[Example((948_750, 23_000, 345), 3.587, 0.0005, "By hand: 2,750 $/day x 30 / 23,000")],
)(voyage.hire_base)

worksheet_function(
    "CHARTER_BASE",
    category=CATEGORY,
    summary="Charter base: what a voyage earns before ship cost, in $ per deadweight tonne per 30 days.",
    arguments=[
        Number("revenue", "$", "The whole freight", 0, 1e9, usual=(1_000, 1e8)),
        common.VOYAGE_COSTS.but(help="Fuel, port charges, cargo handling and commissions"),
        common.DEADWEIGHT,
        common.VOYAGE_DAYS,
    ],
    details="(revenue - voyage_costs) / (deadweight x voyage_days) x 30. A voyage pays when this is above the "
    "hire base. For $/day, multiply by deadweight / 30.",
    examples=[Example((611_905.80, 348_171.16, 95_926, 28.5), 2.894, 0.0005, "By hand, from Yang's Table 6.1")],
)(voyage.charter_base)

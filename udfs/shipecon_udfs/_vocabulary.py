"""Parameters that many functions and templates share, so that each has one name, unit and range."""

from shipecon_udfs._day_zero import DAY_ZEROS
from shipecon_udfs._parameters import FRACTION, Choice, Number

DEADWEIGHT = Number("deadweight", "t", "Summer deadweight", 1_000, 600_000)
SPEED = Number("speed", "kn", "Speed at sea", 1, 50, usual=(5, 30))
DISTANCE = Number("distance", "nm", "Distance", 1, 50_000, usual=(30, 30_000))
FREIGHT = Number("freight", "$/t", "Freight rate", 0, 1_000, usual=(1, 500))
FUEL_PRICE = Number("fuel_price", "$/t", "Price of main-engine fuel", 10, 10_000, usual=(50, 3_000))
CONSUMPTION = Number("consumption", "t/day", "Main-engine fuel a day, at at_speed", 0.01, 600)
AT_SPEED = SPEED.but(name="at_speed", help="The speed at which that consumption holds")
EXPONENT = Number("exponent", "", "Consumption rises as speed to this power", 1.1, 6, usual=(2, 4.5))
INTEREST = Number("interest", FRACTION, "Yearly interest on capital", 0, 0.6, usual=(0.005, 0.3))
LIFE = Number("life", "years", "Years in which the ship must repay her price", 1, 60)
SHIP_PRICE = Number("ship_price", "$", "What the ship cost", 10_000, 2e9, usual=(500_000, 5e8))
OPERATING_DAYS = Number("operating_days", "days", "Days in service a year", 1, 366, usual=(200, 366))
VOYAGE_DAYS = Number("voyage_days", "days", "Days at sea and in port, ballast leg included", 0.1, 730)
VOYAGE_COSTS = Number("voyage_costs", "$", "Fuel, port and other voyage costs", 0, 1e9, usual=(1_000, 2e7))
DAILY_COST = Number("daily_cost", "$/day", "Hire or running cost a day", 0, 1e6, usual=(500, 400_000))
DATE_SYSTEM = Choice(
    "date_system",
    "",
    "How the workbook counts dates. If blank, the spreadsheet is asked",
    tuple(DAY_ZEROS),
    default=None,
)

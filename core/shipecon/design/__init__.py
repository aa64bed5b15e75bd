"""Size, price and optimise a newbuilding. Sources: Park and Choi (OPTBULK, 1981), and Kim and Han (1978).

Power is in metric horsepower, and prices and engines are those of 1980 unless you give `Assumptions2026`.
"""

from shipecon.design._assumptions import Assumptions, Assumptions2026
from shipecon.design._hull import Hull
from shipecon.design._optimum import optimise
from shipecon.design._service import Trade, optimise_service
from shipecon.design._ship import Ship, evaluate
from shipecon.design._sizing import size_by_deadweight, size_by_volume

__all__ = [
    "Assumptions",
    "Assumptions2026",
    "Hull",
    "Ship",
    "Trade",
    "evaluate",
    "optimise",
    "optimise_service",
    "size_by_deadweight",
    "size_by_volume",
]

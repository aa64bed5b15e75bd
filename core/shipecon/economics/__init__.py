"""The cost and profit of a bulk carrier by size and speed, and the best of each. Source: Yang (1982).

`shipecon.economics.tables` gives the study's tables as pandas DataFrames.
"""

from shipecon.economics._assumptions import Assumptions, Assumptions2026
from shipecon.economics._model import Economics, evaluate
from shipecon.economics._optimum import Optimum, optimum
from shipecon.economics._study import Study

__all__ = ["Assumptions", "Assumptions2026", "Economics", "Optimum", "Study", "evaluate", "optimum"]

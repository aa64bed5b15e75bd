"""The economics models, with the constants that functions and sheets share."""

from shipecon.economics import Assumptions, Study, evaluate, optimum
from shipecon.economics._assumptions import BASES
from shipecon.economics._breakdown import UNITS, breakdown
from shipecon.economics._contours import COLUMNS as CONTOURS_COLUMNS
from shipecon.economics._contours import ENCLOSED, USUAL_POINTS, contours
from shipecon.economics._fits import HULL_REPAIRS, MACHINERY_REPAIRS
from shipecon.economics._model import DAYS_IN_YEAR
from shipecon.economics._optimum import NO_LIMIT, RESULTS
from shipecon.economics._own import SIZE_EXPONENTS
from shipecon.economics._published import (
    DEPRECIATION,
    DISTANCE,
    FREIGHT,
    INFERRED_PORT_CHARGES,
    LEAST_COSTS,
    LIVES,
    NEWBUILDINGS,
    OPTIMA,
    REPAIR_RATIOS,
    SAMPLE_SHIPS,
    PrintedTable,
)
from shipecon.economics._sensitivity import COLUMNS as SENSITIVITY_COLUMNS
from shipecon.economics._sensitivity import USUAL_CHANGE, sensitivity
from shipecon.economics._study import OBJECTIVES, USUAL_SPEEDS, inputs_of
from shipecon.economics._warnings import warn_of_freight

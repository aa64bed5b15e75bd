"""Which share of a passage or a stay each carbon charge counts, by the zones of the ports of call.

Sources: Regulation (EU) 2023/1805, Article 2; the UK's SI 2026/392, Schedule 2A; Directive (EU) 2023/959.
"""

from dataclasses import dataclass
from functools import reduce
from operator import or_

import numpy as np
from numpy.typing import NDArray

from shipecon._arrays import FloatArray, floats

Zone = str | NDArray[np.str_]  # one, or one for each case

EU, OUTERMOST, NORWAY, BRITAIN, NORTHERN_IRELAND, NO_ZONE = ZONES = (
    *("EU", "EU outermost", "Norway or Iceland"),
    *("Great Britain", "Northern Ireland", "none"),
)
EEA_ZONES, UK_ZONES = (EU, OUTERMOST, NORWAY), (BRITAIN, NORTHERN_IRELAND)
HALF = 0.5


@dataclass(frozen=True)
class Scope:
    ets: FloatArray
    fueleu: FloatArray  # until Norway and Iceland join it
    fueleu_joined: FloatArray
    uk: FloatArray


def _among(zone: Zone, *zones: str) -> FloatArray:
    return floats(reduce(or_, (zone == listed for listed in zones)))


def berth_scope(zone: Zone) -> Scope:
    """In a port of call."""
    eea = _among(zone, *EEA_ZONES)
    return Scope(eea, _among(zone, EU, OUTERMOST), eea, _among(zone, *UK_ZONES))


def passage_scope(start: Zone, end: Zone) -> Scope:
    """From berth to berth between two ports of call, with any stop or wait on the way.

    >>> float(passage_scope("EU", "Norway or Iceland").fueleu)
    0.5
    """
    first, last = berth_scope(start), berth_scope(end)
    outermost = _among(start, OUTERMOST) + _among(end, OUTERMOST) > 0
    return Scope(
        HALF * (first.ets + last.ets),
        np.where(outermost, HALF, HALF * (first.fueleu + last.fueleu)),
        np.where(outermost, HALF, HALF * (first.fueleu_joined + last.fueleu_joined)),
        first.uk * last.uk * np.where(np.asarray(start) == end, 1, HALF),
    )

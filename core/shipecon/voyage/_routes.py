"""The shortest route that a ship fits, for one leg of many voyages at once."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from shipecon._arrays import FloatArray
from shipecon.errors import ImpossibleError
from shipecon.sea._options import routing
from shipecon.sea._passages import CLOSED_BY_DEFAULT, PASSAGES, SUEZ_DRAFT_BY_BEAM, too_small_for
from shipecon.sea._ports import Port
from shipecon.sea._routes import route, route_or_none
from shipecon.sea._rules import ECA_DATES
from shipecon.voyage._conventions import CANALS

# All drafts from one limit up to the next close the same passages, so the upper limit stands for them.
_LIMITS = sorted({way.max_draft for way in PASSAGES if way.max_draft} | {draft for _, draft in SUEZ_DRAFT_BY_BEAM})
_DRAFTS = np.array([*_LIMITS, _LIMITS[-1] + 1])

Ends = tuple[Port, Port]


class _Found(NamedTuple):
    figures: tuple[float, ...]  # miles, whether by each of CANALS, then ECA miles from each of ECA_DATES
    passages: tuple[str, ...]


_NO_ROUTE = _Found((np.nan, *[0] * (len(CANALS) + len(ECA_DATES))), ())


@lru_cache(maxsize=100_000)
def _shortest(ends: Ends, closed: frozenset[str]) -> _Found:
    found = route_or_none(*ends, CLOSED_BY_DEFAULT | closed)
    if found is None:
        return _NO_ROUTE
    return _Found((found.miles, *(canal in found.passages for canal in CANALS), *found.eca_by_period), found.passages)


@lru_cache(maxsize=100_000)
def _fitting(ends: Ends, draft: float, beam: float, avoided: frozenset[str]) -> _Found:
    """Only a passage that is in her way is closed, so that ships of all sizes share most searches."""
    closed, shut = _closed(draft, beam, avoided), frozenset[str]()
    while more := closed.intersection((found := _shortest(ends, shut)).passages) - shut:
        shut |= more
    return found


@lru_cache(maxsize=4_096)
def _closed(draft: float, beam: float, avoided: frozenset[str]) -> frozenset[str]:
    return avoided.union(too_small_for(draft, beam))


@dataclass(frozen=True)
class Routes:
    """A leg with no route has NaN miles. A draft or beam that is not known is nil, which closes nothing."""

    ends: Sequence[Ends]
    drafts: FloatArray
    beams: FloatArray
    avoided: Sequence[frozenset[str]]
    figures: FloatArray
    passages: list[tuple[str, ...]]

    @property
    def miles(self) -> FloatArray:
        return self.figures[:, 0]

    def by(self, canal: str) -> FloatArray:
        return self.figures[:, 1 + CANALS.index(canal)]

    @property
    def eca_by_period(self) -> FloatArray:
        return self.figures[:, 1 + len(CANALS) :]

    def why_not(self, at: int) -> str:
        try:
            route(*self.ends[at], routing(draft=self.drafts[at], beam=self.beams[at], avoid=sorted(self.avoided[at])))
        except ImpossibleError as error:
            return str(error)
        return ""


def routes(ends: Sequence[Ends], drafts: FloatArray, beams: FloatArray, avoided: Sequence[frozenset[str]]) -> Routes:
    drafts, beams = np.nan_to_num(drafts).round(6), np.nan_to_num(beams)
    found = list(map(_fitting, ends, _DRAFTS[np.searchsorted(_LIMITS, drafts)].tolist(), beams.tolist(), avoided))
    figures = np.array([leg.figures for leg in found], float)
    return Routes(ends, drafts, beams, avoided, figures, [leg.passages for leg in found])

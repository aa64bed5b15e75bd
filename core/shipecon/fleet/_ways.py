"""The shortest way that each ship fits, for many passages at once."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from shipecon._arrays import FloatArray
from shipecon.errors import ImpossibleError
from shipecon.fleet._lists import CANALS, Cargo, Ship
from shipecon.sea._options import routing
from shipecon.sea._passages import CLOSED_BY_DEFAULT, PASSAGES, SUEZ_DRAFT_BY_BEAM, too_small_for
from shipecon.sea._ports import Port
from shipecon.sea._routes import route, route_or_none
from shipecon.sea._rules import ECA_DATES

# All drafts from one limit up to the next close the same passages, so the upper limit stands for them.
_LIMITS = sorted({one.max_draft for one in PASSAGES if one.max_draft} | {draft for _, draft in SUEZ_DRAFT_BY_BEAM})
_DRAFTS = np.array([*_LIMITS, _LIMITS[-1] + 1])


class Way(NamedTuple):
    figures: tuple[float, ...]  # miles, whether by each of CANALS, then ECA miles from each of ECA_DATES
    passages: tuple[str, ...]


_NO_WAY = Way((np.nan, *[0] * (len(CANALS) + len(ECA_DATES))), ())


@lru_cache(maxsize=100_000)
def _shortest(origin: Port, destination: Port, closed: frozenset[str]) -> Way:
    found = route_or_none(origin, destination, CLOSED_BY_DEFAULT | closed)
    if found is None:
        return _NO_WAY
    return Way((found.miles, *(canal in found.passages for canal in CANALS), *found.eca_by_period), found.passages)


@lru_cache(maxsize=100_000)
def _way(origin: Port, destination: Port, closed: frozenset[str]) -> Way:
    """Only a passage that is in her way is closed, so that ships of all sizes share most searches."""
    shut: frozenset[str] = frozenset()
    while more := closed.intersection((way := _shortest(origin, destination, shut)).passages) - shut:
        shut |= more
    return way


@lru_cache(maxsize=4_096)
def _closed(draft: float, beam: float, avoid: frozenset[str]) -> frozenset[str]:
    return avoid.union(too_small_for(draft, beam))


@dataclass(frozen=True)
class Ways:
    """One leg of every pair, ship after ship. A leg with no route has NaN miles."""

    ends: list[tuple[Port, Port]]
    drafts: FloatArray  # nil where it is not known, which closes nothing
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

    def why_not(self, pair: int, ship: Ship, cargo: Cargo) -> str:
        how = routing(draft=round(self.drafts[pair], 6), beam=np.nan_to_num(ship.beam), avoid=sorted(cargo.avoid))
        try:
            route(*self.ends[pair], how)
        except ImpossibleError as error:
            return str(error)
        return ""


def ways(ships: Sequence[Ship], cargoes: Sequence[Cargo], drafts: FloatArray, *, laden: bool) -> Ways:
    drafts = np.nan_to_num(drafts).round(6)
    steps = iter(_DRAFTS[np.searchsorted(_LIMITS, drafts)].tolist())
    ends, found = [], []
    for ship in ships:
        beam = float(np.nan_to_num(ship.beam))
        for cargo in cargoes:
            ports = (cargo.load_port, cargo.discharge_port) if laden else (ship.open_port, cargo.load_port)
            ends.append(ports)
            found.append(_way(*ports, _closed(next(steps), beam, cargo.avoid)))
    return Ways(ends, drafts, np.array([way.figures for way in found], float), [way.passages for way in found])

"""The emission control areas: which holds a port, and how much of a line lies in them at each date."""

from dataclasses import dataclass
from datetime import date

import numpy as np
import shapely
from tools.sea_data.stages import Array, Shape, list_lines, read_points, stage

from shipecon.sea._globe import angle_between, degrees, filled
from shipecon.sea._rules import ECA_DATES

_LONGEST_PIECE = 30 / 3440  # radians; a great circle this short is straight on the chart


@dataclass(frozen=True)
class Area:
    name: str
    since: date
    shape: Shape


def areas() -> list[Area]:
    """Earliest first."""
    found = []
    for line in list_lines("ecas.txt"):
        name, since, sides, points = (part.strip() for part in line.split("|"))
        ring = read_points(f"{points} {points.split()[0]}")
        shape = shapely.make_valid(shapely.Polygon(filled(ring, 50) if sides == "gc" else ring))
        found.append(Area(name, date.fromisoformat(since), shape))
    assert {area.since for area in found} == set(ECA_DATES)
    return sorted(found, key=lambda area: area.since)


@stage
def shares_inside(starts: Array, ends: Array, known: list[Area]) -> Array:
    """The share of each great circle that lies in an ECA: a row for each, and a column for each of ECA_DATES."""
    angles = angle_between(starts, ends)
    counts = np.ceil(angles / _LONGEST_PIECE).astype(int)
    line = np.repeat(np.arange(len(counts)), counts)
    step = (angles / counts)[line]
    gone = (np.arange(len(line)) - (counts.cumsum() - counts)[line]) * step
    first, last = (
        degrees(starts[line] * np.sin(angles[line] - at)[:, None] + ends[line] * np.sin(at)[:, None])
        for at in (gone, gone + step)
    )
    shares = np.zeros((len(counts), len(ECA_DATES)))
    for column, day in enumerate(ECA_DATES):
        shape = shapely.union_all([area.shape for area in known if area.since <= day])
        shapely.prepare(shape)
        first_in, last_in = (shapely.contains_xy(shape, *points.T) for points in (first, last))
        inside = (first_in & last_in).astype(float)
        crossing = np.flatnonzero(first_in != last_in)
        tries = (np.arange(60) + 0.5)[:, None, None] / 60  # to half a mile
        samples = first[crossing] * (1 - tries) + last[crossing] * tries
        inside[crossing] = shapely.contains_xy(shape, samples[..., 0], samples[..., 1]).mean(axis=0)
        shares[:, column] = np.bincount(line, inside) / counts
    return shares

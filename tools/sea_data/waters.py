"""The water that a ship may use: the sea outside the grown land, less what `lists/waters.txt` bars."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely
from tools.sea_data.stages import Array, Shape, list_lines, read_points, stage

from shipecon.sea._globe import leg_miles

LANE_STEP = 0.07  # degrees, about 4 nm: ports and the open sea join a lane at these steps
WALL_HALF_WIDTH = 0.012  # degrees
OCEAN_AREA = 500  # square degrees; smaller waters count only if a lane touches them


@dataclass(frozen=True)
class Drawn:
    kind: str
    name: str
    points: Array
    miles: float | None


@dataclass(frozen=True)
class Lanes:
    positions: Array  # of the nodes
    ends: Array  # two nodes for each step
    miles: Array
    gates: list[str]  # for each step, or empty


def drawn(*kinds: str) -> list[Drawn]:
    found = []
    for line in list_lines("waters.txt"):
        heading, points = line.split(":")
        kind, name, *stretch = heading.split()
        if kind in kinds:
            miles = float(stretch[0].removeprefix("nm=")) if stretch else None
            found.append(Drawn(kind, name, read_points(points), miles))
    return found


@stage
def open_sea(grown_land: Shape, barriers: list[Drawn], lanes: list[Drawn]) -> Shape:
    """Polygons whose rings all have the water on their left."""
    barred = [
        shapely.segmentize(shapely.Polygon(each.points), 1)
        if each.kind == "area"
        else shapely.buffer(shapely.LineString(each.points), WALL_HALF_WIDTH, quad_segs=1)
        for each in barriers
    ]
    water = shapely.box(-180, -63, 180, 83) - shapely.union_all(barred) - grown_land
    tracks = shapely.MultiLineString([lane.points for lane in lanes])
    kept = [
        shapely.geometry.polygon.orient(part)
        for part in shapely.get_parts(water)
        if part.area > OCEAN_AREA or (part.area > 0.05 and part.intersects(tracks))
    ]
    return shapely.MultiPolygon(kept)


def lane_steps(lanes: list[Drawn], gates: list[Drawn]) -> Lanes:
    nodes: dict[tuple[float, ...], int] = {}
    ends, miles = [], []
    for lane in lanes:
        points = shapely.get_coordinates(shapely.segmentize(shapely.LineString(lane.points), LANE_STEP)).round(4)
        numbers = [nodes.setdefault(tuple(point), len(nodes)) for point in points]
        lengths = leg_miles(points)
        ends += [sorted(pair) for pair in pairwise(numbers)]
        miles += list(lengths * (lane.miles or lengths.sum()) / lengths.sum())
    positions = np.array(list(nodes))
    steps = shapely.linestrings(positions[np.array(ends)])
    names = [""] * len(ends)
    for gate in gates:
        line = shapely.LineString(gate.points + np.array([1e-6, 2e-6]))  # off any node that it runs through
        crossing = np.flatnonzero(shapely.intersects(steps, line))
        if len(crossing) != 1:
            raise SystemExit(f"Gate {gate.name} must be crossed by one step of one lane, not by {len(crossing)}.")
        names[crossing[0]] = gate.name
    return Lanes(positions, np.array(ends), np.array(miles), names)

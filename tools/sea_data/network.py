"""Joins sightlines, lanes and approaches into the arrays that `shipecon.sea._network` reads."""

from dataclasses import dataclass

import numpy as np
import shapely
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra
from tools.sea_data import ecas, sightlines, thinning
from tools.sea_data.approaches import Ways
from tools.sea_data.stages import Array, Shape
from tools.sea_data.waters import Drawn, Lanes

from shipecon.sea._globe import degrees, leg_miles, miles_between, vectors
from shipecon.sea._network import PER_DEGREE, PER_MILE, WHOLE
from shipecon.sea._passages import PASSAGES

NUMBERS = {passage.key: number for number, passage in enumerate(PASSAGES, 1)}
# A passage that ships only passing by are kept out of is still the way to the ports this many miles from it.
HOME_WATERS = {
    "magellan": 150,
    "inland_sea": 110,
    "visayan_sea": 200,
    "kanmon": 25,
    "hainan": 40,
    "pentland": 25,
    "bonifacio": 15,
}


@dataclass
class Graph:
    positions: Array
    ends: Array  # of each edge, lower node first
    miles: Array
    passage: Array  # counted from 1, and 0 for none

    def matrix(self, without: Array) -> csr_matrix:
        return csr_matrix((self.miles[~without], tuple(self.ends[~without].T)), shape=(len(self.positions),) * 2)


@dataclass
class Approach:
    port: int
    node: int  # where it joins the network, or -1
    neighbour: int  # or the port that it leads straight to
    line: Array
    passage: int = 0


def _crossing(points: Array, ends: Array, meridian: Drawn) -> Array:
    """Which edges cross a meridian south of its first point."""
    longitude, north = meridian.points[0]
    side = points @ vectors([longitude + 90, 0])
    first, other = ends.T
    meeting = degrees(points[first] * np.abs(side[other])[:, None] + points[other] * np.abs(side[first])[:, None])
    crosses = (side[first] < 0) != (side[other] < 0)
    return np.asarray(crosses & (np.abs(meeting[:, 0] - longitude) < 1) & (meeting[:, 1] < north))


def joined(sea: Shape, lanes: Lanes, meridians: list[Drawn], ways: list[Ways]) -> tuple[Graph, list[Approach]]:
    shore = sightlines.shore_of(sea)
    corners = len(shore.corners)
    nodes = {tuple(position): number for number, position in enumerate(lanes.positions, corners)}
    approaches = [
        Approach(port, nodes.setdefault(tuple(way.line[-1]), corners + len(nodes)), -1, way.line)
        for port, each in enumerate(ways)
        for way in each.out
    ]
    free = np.array(list(nodes))
    points = np.vstack([shore.corners, vectors(free)])
    shapely.prepare(sea)
    afloat = np.flatnonzero(shapely.contains_xy(sea, *free.T))
    renumber = np.concatenate([np.arange(corners), corners + afloat])
    lines = np.vstack([sightlines.between_corners(shore), renumber[sightlines.from_open_water(shore, free[afloat])]])

    steps = lanes.ends + corners
    lines = lines[~np.isin(lines @ (len(points), 1), steps @ (len(points), 1))]  # scipy would add up the two
    gate = np.array([NUMBERS[name] if name else 0 for name in lanes.gates])
    exits = np.array([approach.node for approach in approaches])
    used = thinning.corners_in_use(points, lines, steps[gate == 0], lanes.miles[gate == 0], exits, steps[gate > 0])
    renumber, points = used.cumsum() - 1, points[used]
    lines = thinning.thinned(points, renumber[lines[used[lines].all(axis=1)]])
    for approach in approaches:
        approach.node = int(renumber[approach.node])

    ends = np.vstack([renumber[steps], lines])
    miles = np.concatenate([lanes.miles, miles_between(points[lines[:, 0]], points[lines[:, 1]])])
    passage = np.concatenate([gate, np.zeros(len(lines), dtype=int)])
    for meridian in meridians:
        passage[_crossing(points, ends, meridian)] = NUMBERS[meridian.name]
    order = np.lexsort((ends[:, 1], ends[:, 0]))
    return Graph(degrees(points), ends[order], np.maximum(miles[order], 1 / PER_MILE), passage[order]), approaches


def through_home_waters(graph: Graph, approaches: list[Approach]) -> list[Approach]:
    """For each port close to a passage that is closed by default, a further approach that leads through it."""
    matrix, added = graph.matrix(without=graph.passage > 0), []
    for key, reach in HOME_WATERS.items():
        ((first, other),) = graph.ends[graph.passage == NUMBERS[key]]
        for near, far in ((first, other), (other, first)):
            miles, before = dijkstra(matrix, directed=False, indices=near, return_predecessors=True, limit=reach)
            best: dict[int, tuple[float, Approach]] = {}
            for approach in approaches:
                total = miles[approach.node] + leg_miles(approach.line).sum() if miles[approach.node] < reach else reach
                if total < best.get(approach.port, (reach,))[0]:
                    best[approach.port] = total, approach
            for port, (_, approach) in best.items():
                path = [approach.node]
                while path[-1] != near:
                    path.append(before[path[-1]])
                line = np.vstack([approach.line[:-1], graph.positions[[*path, far]]])
                added.append(Approach(port, int(far), -1, line, NUMBERS[key]))
    return added


def to_neighbours(graph: Graph, approaches: list[Approach], ways: list[Ways]) -> list[Approach]:
    """The direct ways between ports that beat going out to the network and in again."""
    matrix, added = graph.matrix(without=graph.passage > 0), []
    matrix = matrix + matrix.T
    out: dict[int, list[tuple[int, float]]] = {}
    for approach in approaches:
        out.setdefault(approach.port, []).append((approach.node, leg_miles(approach.line).sum()))
    for port, each in enumerate(ways):
        if each.to_neighbours:
            nodes, first = zip(*out[port], strict=True)
            miles = (dijkstra(matrix, indices=nodes, limit=200) + np.array(first)[:, None]).min(axis=0)
            for other, line in each.to_neighbours.items():
                if leg_miles(line).sum() < min(miles[node] + last for node, last in out[other]) - 0.5:
                    added.append(Approach(port, -1, other, line))
    return added


def packed(graph: Graph, approaches: list[Approach]) -> dict[str, Array]:
    """Whole numbers throughout, so that every machine sums a route to the same figure."""
    known, points = ecas.areas(), vectors(graph.positions)
    starts, ends = (vectors(np.vstack([each.line[part] for each in approaches])) for part in (np.s_[:-1], np.s_[1:]))
    counts = np.array([len(each.line) for each in approaches])
    firsts, lengths = (counts - 1).cumsum() - (counts - 1), miles_between(starts, ends)
    miles = np.add.reduceat(lengths, firsts)
    shares = np.add.reduceat(ecas.shares_inside(starts, ends, known) * lengths[:, None], firsts) / miles[:, None]
    edge_shares = ecas.shares_inside(points[graph.ends[:, 0]], points[graph.ends[:, 1]], known)

    def whole(values: Array, scale: float, kind: type) -> Array:
        return np.round(values * scale).astype(kind)

    return {
        "passages": np.array(list(NUMBERS)),
        "positions": whole(graph.positions, PER_DEGREE, np.int32),
        "edges_from": np.bincount(graph.ends[:, 0], minlength=len(points)).astype(np.uint16),
        "edge_to": graph.ends[:, 1].astype(np.uint16),
        "edge_length": whole(graph.miles, PER_MILE, np.int32),
        "edge_passage": graph.passage.astype(np.uint8),
        "edge_eca": whole(edge_shares.T, WHOLE, np.uint16).copy(),
        "way_port": np.array([each.port for each in approaches], dtype=np.int16),
        "way_node": np.array([each.node for each in approaches], dtype=np.int32),
        "way_neighbour": np.array([each.neighbour for each in approaches], dtype=np.int16),
        "way_length": np.maximum(whole(miles, PER_MILE, np.int32), 1),
        "way_passage": np.array([each.passage for each in approaches], dtype=np.uint8),
        "way_eca": whole(shares.T, WHOLE, np.uint16).copy(),
        "way_points": counts.astype(np.uint16),
        "way_line": whole(np.vstack([each.line for each in approaches]), PER_DEGREE, np.int32),
    }

"""Each port's ways out to open water, and to its neighbours, found by flooding a raster of the coast.

They are no part of the network, so that no voyage cuts through a harbour.
"""

import heapq
from dataclasses import dataclass, field

import numpy as np
import shapely
from PIL import Image, ImageDraw
from scipy.spatial import cKDTree
from tools.sea_data.stages import Array, Shape, compiled, stage
from tools.sea_data.waters import Drawn

from shipecon.sea._globe import vectors

CELL = 0.01  # degrees
CELL_MILES = 60 * CELL
NORTH, SOUTH = 84, -64
OPEN, LANE, INSHORE, LAND, WALL = range(5)
EFFORT = (
    1.0,
    1.0,
    1.4,
    8.0,
)  # of a mile in each kind of cell. The coast lacks most docks and rivers, so land is no bar
LOOK_BEYOND = 35.0  # effort spent past the first open water, in search of other ways out
MOST_EXITS = 3
MOST_OVERLAND = 20.0  # nm; a port further inland than this is on water that we have not drawn


@dataclass(frozen=True)
class Way:
    line: Array  # from the port
    overland: float  # nm


@dataclass
class Ways:
    out: list[Way] = field(default_factory=list)  # each ends in open water or at a lane's node
    to_neighbours: dict[int, Array] = field(default_factory=dict)


@compiled
def _flood(cells: Array, start: int, east_scale: float) -> tuple[Array, Array]:
    """Dijkstra over cells. Gives each cell's predecessor, and how much open water is reached through each exit."""
    height, width = cells.shape
    effort, before = np.full(cells.size, np.inf), np.full(cells.size, -1)
    exit_of, served = np.full(cells.size, -1), np.zeros(cells.size)
    effort[start], enough = 0.0, 900.0
    queue = [(0.0, start)]
    while queue:
        spent, cell = heapq.heappop(queue)
        if spent > enough:
            break
        if spent > effort[cell]:
            continue
        row, column = divmod(cell, width)
        if before[cell] >= 0:
            exit_of[cell] = exit_of[before[cell]]
        if cells[row, column] <= LANE:
            if exit_of[cell] < 0:
                exit_of[cell] = cell
            served[exit_of[cell]] += 1
            enough = min(enough, spent + LOOK_BEYOND)
        for next_row in range(max(row - 1, 0), min(row + 2, height)):
            for next_column in range(max(column - 1, 0), min(column + 2, width)):
                kind, beside = cells[next_row, next_column], next_row * width + next_column
                if kind != WALL:
                    step = np.hypot(next_row - row, (next_column - column) * east_scale)
                    total = spent + CELL_MILES * step * EFFORT[kind]
                    if total < effort[beside]:
                        effort[beside], before[beside] = total, cell
                        heapq.heappush(queue, (total, beside))
    return before, served


def _raster(sea: Shape, land: list[Shape], drawings: list[Drawn]) -> Array:
    Image.MAX_IMAGE_PIXELS = None
    image = Image.new("L", (round(360 / CELL), round((NORTH - SOUTH) / CELL)), INSHORE)
    pen = ImageDraw.Draw(image)

    def pixels(points: Shape) -> list[float]:
        return list(((np.asarray(points) - (-180, NORTH)) / (CELL, -CELL)).ravel().tolist())

    for water in sorted(sea.geoms, key=lambda part: -part.area):
        pen.polygon(pixels(water.exterior.coords), OPEN)
        for island in water.interiors:
            pen.polygon(pixels(island.coords), INSHORE)
    for shore in shapely.get_rings(shapely.get_parts(sea)):  # so that an open cell is wholly in open water
        pen.line(pixels(shore.coords), INSHORE, 3)
    for piece in land:
        pen.polygon(pixels(piece.exterior.coords), LAND)
    for each in drawings:
        if each.kind == "area" and each.name.startswith("ice"):
            pen.polygon(pixels(each.points), WALL)
        elif each.kind == "lane":
            pen.line(pixels(each.points), LANE, 1)
    for each in drawings:
        if each.kind in ("gate", "wall"):
            pen.line(pixels(each.points), WALL, 3)
    return np.asarray(image)


class _Flooded:
    """The raster round one port, and the cheapest way to each of its cells."""

    def __init__(self, raster: Array, port: Array, reach: int) -> None:
        self.port = port
        row, column = self._cell_of(port)
        self.top, self.left = max(row - reach, 0), max(column - reach, 0)
        self.cells = raster[self.top : row + reach, self.left : column + reach].copy()
        self.start = (row - self.top) * self.cells.shape[1] + column - self.left
        self.before, self.served = _flood(self.cells, self.start, float(np.cos(np.radians(port[1]))))

    @staticmethod
    def _cell_of(position: Array) -> tuple[int, int]:
        return int((NORTH - position[1]) / CELL), int((position[0] + 180) / CELL)

    def reached(self, position: Array) -> int | None:
        row, column = np.subtract(self._cell_of(position), (self.top, self.left))
        if not (0 <= row < self.cells.shape[0] and 0 <= column < self.cells.shape[1]):
            return None
        cell = int(row * self.cells.shape[1] + column)
        return cell if self.before[cell] >= 0 or cell == self.start else None

    def position(self, cells: Array | int) -> Array:
        rows, columns = np.divmod(cells, self.cells.shape[1])
        return np.stack([(columns + self.left + 0.5) * CELL - 180, NORTH - (rows + self.top + 0.5) * CELL], -1)

    def way(self, cell: int, end: Array) -> Way:
        path = [cell]
        while self.before[path[-1]] >= 0:
            path.append(self.before[path[-1]])
        cells = np.array(path[::-1])
        line = shapely.LineString(np.vstack([self.port, self.position(cells[1:-1]), end])).simplify(1.5 * CELL)
        return Way(shapely.get_coordinates(line), float((self.cells.flat[cells] == LAND).sum() * CELL_MILES))


def _ways_out(flooded: _Flooded, sea: Shape, lane_nodes: Array, lane_index: cKDTree) -> list[Way]:
    """The exits that serve most of the sea, well apart, and none across a neck of land."""
    served = flooded.served
    ways: list[Way] = []
    exits = np.flatnonzero(served)
    for cell in exits[np.argsort(-served[exits], kind="stable")][:12]:
        if len(ways) == MOST_EXITS or (ways and served[cell] < 0.04 * served.sum()):
            break
        end = flooded.position(cell)
        if flooded.cells.flat[cell] == LANE:
            end = lane_nodes[lane_index.query(vectors(end))[1]]
        elif not shapely.contains_xy(sea, *end):
            continue
        if all(np.hypot(*(end - way.line[-1])) >= 0.08 for way in ways):
            ways.append(flooded.way(cell, end))
    least = min((way.overland for way in ways), default=0.0)
    return [way for way in ways if way.overland <= min(least + 2, MOST_OVERLAND)]


@stage
def approaches(ports: Array, sea: Shape, land: list[Shape], drawings: list[Drawn], lane_nodes: Array) -> list[Ways]:
    shapely.prepare(sea)
    raster, lane_index, port_index = _raster(sea, land, drawings), cKDTree(vectors(lane_nodes)), cKDTree(ports)
    found = [Ways() for _ in ports]
    between: dict[tuple[int, int], Way] = {}
    for number, port in enumerate(ports):
        if port[1] < -58:
            continue
        for reach in (90, 300):  # cells; the wider look is for long fjords and estuaries
            flooded = _Flooded(raster, port, reach)
            found[number].out = out = _ways_out(flooded, sea, lane_nodes, lane_index)
            if out and max(way.overland for way in out) < 5:
                break
        for other in port_index.query_ball_point(port, reach * CELL, return_sorted=True):
            if other != number and (cell := flooded.reached(ports[other])) is not None:
                between[number, other] = flooded.way(cell, ports[other])

    inland = [min((way.overland for way in ways.out), default=-np.inf) for ways in found]
    for (number, other), way in between.items():
        if way.overland <= inland[number] + inland[other] + CELL_MILES and number not in found[other].to_neighbours:
            found[number].to_neighbours[other] = way.line
    return found

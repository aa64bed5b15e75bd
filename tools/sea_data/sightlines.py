"""Every great circle that a shortest route could follow: between corners of the coast, lanes and ports' exits.

All is in unit vectors, so that 180 degrees needs no special case.
"""

from dataclasses import dataclass

import numpy as np
import shapely
from scipy.spatial import cKDTree
from tools.sea_data.stages import Array, Shape, compiled, stage

from shipecon.sea._globe import MEAN_RADIUS, degrees, vectors

MILE = 1 / MEAN_RADIUS  # radians
PER_DEGREE = 4  # squares of the grid that indexes the shore
LONGEST = 2.9  # radians; near half the globe a great circle is ill defined


@dataclass(frozen=True)
class Shore:
    corners: Array  # the headlands, where a route can turn; each a little to seaward
    astern: Array  # the shore's point before each corner
    ahead: Array  # and after it
    sides: Array  # start, end and pole of each side
    first_in_square: Array  # where each square's list of sides starts in `near`
    near: Array
    leap: Array  # how far a line may go from each square before it must look again


def _unit(points: Array) -> Array:
    return np.asarray(points / np.linalg.norm(points, axis=-1, keepdims=True))


def _index(starts: Array, ends: Array) -> tuple[Array, Array, Array]:
    dots_on_side = np.ceil(np.linalg.norm(starts - ends, axis=1) / (3 * MILE)).astype(int) + 1
    side = np.repeat(np.arange(len(starts)), dots_on_side)
    along = np.concatenate([np.linspace(0, 1, count) for count in dots_on_side])[:, None]
    dots = cKDTree(_unit(starts[side] * (1 - along) + ends[side] * along))
    east, north = ((np.arange(span * PER_DEGREE) + 0.5) / PER_DEGREE - span / 2 for span in (360, 180))
    centres = vectors(np.stack(np.meshgrid(east, north), -1).reshape(-1, 2))
    clear = np.minimum(dots.query(centres, distance_upper_bound=250 * MILE)[0], 250 * MILE)
    # A line may be half a square's diagonal from its centre, and the shore half a spacing from a dot.
    slack, least_leap = 13 * MILE, 8 * MILE
    coastal = np.flatnonzero(clear < slack + least_leap)
    lists = [np.unique(side[found]) for found in dots.query_ball_point(centres[coastal], slack + least_leap)]
    counts = np.zeros(len(centres) + 1, dtype=np.int64)
    counts[coastal + 1] = list(map(len, lists))
    return counts.cumsum(), np.concatenate(lists), np.maximum(clear - slack, least_leap)


@stage
def shore_of(sea: Shape) -> Shore:
    outlines = shapely.segmentize(shapely.get_rings(shapely.get_parts(sea)), 1.01)
    rings = [shapely.get_coordinates(ring)[:-1] for ring in outlines]
    before, here, after = (vectors(np.vstack([np.roll(ring, by, axis=0) for ring in rings])) for by in (1, 0, -1))
    on_seam, next_on_seam = (np.abs(degrees(points)[:, 0]) > 179.9999 for points in (here, after))
    left_coming, left_going = _unit(np.cross(before, here)), _unit(np.cross(here, after))
    headland = ((left_coming * after).sum(axis=1) < 0) & ~on_seam  # the water is on the left, so a right turn
    corners = _unit(here + _unit(left_coming + left_going) * 0.03 * MILE)
    real = ~(on_seam & next_on_seam)
    sides = np.hstack([here, after, np.cross(here, after)])[real]
    return Shore(corners[headland], before[headland], after[headland], sides, *_index(here[real], after[real]))


Vector = tuple[float, float, float]


@compiled
def _dot(rows: Array, row: int, column: int, other: Vector) -> float:
    return rows[row, column] * other[0] + rows[row, column + 1] * other[1] + rows[row, column + 2] * other[2]  # type: ignore[no-any-return]


@compiled
def _cross(first: Vector, other: Vector) -> Vector:
    return (
        first[1] * other[2] - first[2] * other[1],
        first[2] * other[0] - first[0] * other[2],
        first[0] * other[1] - first[1] * other[0],
    )


@compiled
def _blocks(sides: Array, side: int, start: Vector, end: Vector, pole: Vector) -> bool:
    first, second = _dot(sides, side, 0, pole), _dot(sides, side, 3, pole)
    if first * second > 0:
        return False
    at_start, at_end = _dot(sides, side, 6, start), _dot(sides, side, 6, end)
    # Two great circles also meet on the far side of the globe; the signs tell which meeting this is.
    return at_start * at_end <= 0 and (first - second) * (at_end - at_start) > 0


@compiled
def _clear_pairs(nodes: Array, first_new: int, sides: Array, starts: Array, near: Array, leap: Array) -> Array:
    """Pairs, each with a node from `first_new` on. A row of `nodes` is a point, then its neighbours on the shore."""
    found = []
    for node in range(first_new, len(nodes)):
        start, blocker = (nodes[node, 0], nodes[node, 1], nodes[node, 2]), 0
        for other in range(node):
            end = (nodes[other, 0], nodes[other, 1], nodes[other, 2])
            pole = _cross(start, end)
            if _dot(nodes, node, 3, pole) * _dot(nodes, node, 6, pole) < 0:
                continue  # a shortest route only grazes a corner
            if _dot(nodes, other, 3, pole) * _dot(nodes, other, 6, pole) < 0:
                continue
            if _blocks(sides, blocker, start, end, pole):  # what hid the last node mostly hides this one
                continue
            sine = np.sqrt(pole[0] ** 2 + pole[1] ** 2 + pole[2] ** 2)
            behind, before = 0.0, np.arctan2(sine, _dot(nodes, other, 0, start))
            if sine < 1e-9 or before > LONGEST:
                continue
            heading, clear, from_start = _cross(pole, start), True, True
            while clear and behind <= before:  # from both ends in turn, since land is likeliest there
                angle = behind if from_start else before
                along, across = np.cos(angle), np.sin(angle) / sine
                x, y = start[0] * along + heading[0] * across, start[1] * along + heading[1] * across
                row = int((np.degrees(np.arcsin(start[2] * along + heading[2] * across)) + 90) * PER_DEGREE)
                column = int((np.degrees(np.arctan2(y, x)) + 180) * PER_DEGREE) % (360 * PER_DEGREE)
                square = min(row, 180 * PER_DEGREE - 1) * 360 * PER_DEGREE + column
                for place in range(starts[square], starts[square + 1]):
                    if _blocks(sides, near[place], start, end, pole):
                        clear, blocker = False, near[place]
                        break
                if from_start:
                    behind += leap[square]
                else:
                    before -= leap[square]
                from_start = not from_start
            if clear:
                found.append((other, node))
    return np.array(found)


def _pairs(shore: Shore, points: Array, first_new: int) -> Array:
    free = np.hstack([points, np.zeros((len(points), 6))])  # no shore beside them, so any heading will do
    nodes = np.vstack([np.hstack([shore.corners, shore.astern, shore.ahead]), free])
    return _clear_pairs(nodes, first_new, shore.sides, shore.first_in_square, shore.near, shore.leap).astype(np.int32)


@stage
def between_corners(shore: Shore) -> Array:
    return _pairs(shore, np.empty((0, 3)), 0)


@stage
def from_open_water(shore: Shore, positions: Array) -> Array:
    """Sightlines from these positions to the corners and to each other. They are numbered after the corners."""
    return _pairs(shore, vectors(positions), len(shore.corners))

"""A route as a fixed number of points, to plot."""

import heapq

import numpy as np

from shipecon._arrays import FloatArray
from shipecon.sea._globe import filled, leg_miles
from shipecon.sea._routes import Route


def _furthest(line: FloatArray, first: int, last: int) -> tuple[float, int, int, int]:
    """The point that lies furthest from the chord between two others, ready for a heap."""
    chord, between = line[last] - line[first], line[first + 1 : last] - line[first]
    along = np.clip(between @ chord / max(chord @ chord, 1e-12), 0, 1)
    off = np.hypot(*(between - along[:, None] * chord).T)
    if off.max() < 1e-3:  # straight, so share the spare points out evenly
        return -1e-9 * (last - first), (first + last) // 2, first, last
    return -float(off.max()), first + 1 + int(off.argmax()), first, last


def track(route: Route, points: int) -> FloatArray:
    """Rows of latitude, longitude, miles gone and unbroken longitude: the points that best keep the route's shape.

    The unbroken longitude runs on past 180 degrees, so that a chart's line does not jump. Its least value is from
    -180 to 180.
    """
    turns = route.turning_points()
    if route.miles == 0 or (len(turns) == 2 and (turns[0] == turns[1]).all()):
        return np.tile([turns[0, 1], turns[0, 0], 0.0, turns[0, 0]], (points, 1))
    length = float(leg_miles(turns).sum())
    line = filled(turns, min(20.0, length / (2 * points)))
    gone = np.concatenate([[0], leg_miles(line).cumsum()])
    flat = np.column_stack([np.unwrap(line[:, 0], period=360), line[:, 1]])
    flat[:, 0] -= 360 * ((flat[:, 0].min() + 180) // 360)

    chosen, gaps = [0, len(line) - 1], [_furthest(flat, 0, len(line) - 1)]
    while len(chosen) < points:
        _, point, first, last = heapq.heappop(gaps)
        chosen.append(point)
        for start, end in ((first, point), (point, last)):
            if end - start > 1:
                heapq.heappush(gaps, _furthest(flat, start, end))
    # A river's bends are counted but not drawn, so the line is a little shorter than the route.
    rows = np.column_stack([line[:, 1], line[:, 0], gone / gone[-1] * route.miles, flat[:, 0]])
    return rows[sorted(chosen)].round(4)

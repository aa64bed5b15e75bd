"""The least value of a smooth function on the unit square, for many cases at once.

A grid finds each valley and Newton's method runs down it. scipy's optimisers take one case and one point at a
time, and the model costs little more for a thousand points than for one.
"""

from collections.abc import Callable

import numpy as np

from shipecon._arrays import FloatArray

# Takes x and y whose axes are case, valley, x and y. Infinity marks a point that is not allowed.
Surface = Callable[[FloatArray, FloatArray], FloatArray]

_GRID_X, _GRID_Y = np.linspace(0, 1, 41), np.linspace(0, 1, 21)
_VALLEYS = 3
_PROBE = 1e-4  # the spacing of the nine points that give slope and curvature
_OFFSETS = np.array([-_PROBE, 0, _PROBE])
_FIRST, _SECOND, _MIDDLE = np.array([-1, 0, 1]) / 2, np.array([1, -2, 1]), np.array([0, 1, 0])
_PAIRS = ((_FIRST, _MIDDLE), (_MIDDLE, _FIRST), (_SECOND, _MIDDLE), (_MIDDLE, _SECOND), (_FIRST, _FIRST))
_DIFFERENCES = np.array([np.outer(along_x, along_y).ravel() for along_x, along_y in _PAIRS])
_SETTLED = 1e-4  # after a Newton step this short, the error is about its square
_MOST_STEPS = 60
_STEPS = np.linspace(-1, 1, 9)


def least(surface: Surface) -> tuple[FloatArray, FloatArray]:
    """Where each case is least. A point on a side is exactly 0 or 1. Call with numpy's warnings off."""

    def around(x: FloatArray, y: FloatArray) -> FloatArray:
        values = surface(x[..., None, None] + _OFFSETS[:, None], y[..., None, None] + _OFFSETS)
        return values.reshape(*x.shape, 9)

    x, y = _valleys(surface(_GRID_X.reshape(1, 1, -1, 1), _GRID_Y.reshape(1, 1, 1, -1))[:, 0])
    values, reach = around(x, y), np.full(x.shape, 0.1)
    for _ in range(_MOST_STEPS):
        next_x, next_y = _step(x, y, values, reach)
        length = np.maximum(np.abs(next_x - x), np.abs(next_y - y))
        if length.max() < _SETTLED:
            x, y = next_x, next_y
            break
        tried = around(next_x, next_y)
        better = tried[..., 4] <= values[..., 4]
        x, y = np.where(better, next_x, x), np.where(better, next_y, y)
        values, reach = np.where(better[..., None], tried, values), np.where(better, reach, length / 4)
    best = np.arange(len(x)), values[..., 4].argmin(axis=1)
    return x[best], y[best]


def least_with_creases(surface: Surface) -> tuple[FloatArray, FloatArray]:
    """The same for a function that is not smooth. Slower: it closes in on x, taking each x at its best y."""
    grid = surface(_GRID_X.reshape(1, 1, -1, 1), _GRID_Y.reshape(1, 1, 1, -1))[:, 0]
    x, _ = _valleys(grid)

    def along_y(xs: FloatArray) -> tuple[FloatArray, FloatArray]:
        return _close_in(lambda ys: surface(xs[..., None], ys), np.full(xs.shape, 0.5), 0.5)

    x, values = _close_in(lambda xs: along_y(xs)[1], x, 2 * _GRID_X[1])
    best = np.arange(len(x)), values.argmin(axis=1)
    return x[best], along_y(x[..., None])[0][..., 0][best]


def _close_in(line: Callable[[FloatArray], FloatArray], at: FloatArray, reach: float) -> tuple[FloatArray, FloatArray]:
    """The place and value of the least within reach, on ever finer steps. `line` takes them on a further axis."""
    while True:
        tried = np.clip(at[..., None] + reach * _STEPS, 0, 1)
        values = line(tried)
        at = np.take_along_axis(tried, values.argmin(axis=-1)[..., None], axis=-1)[..., 0]
        if (reach := reach * (_STEPS[1] - _STEPS[0])) < _SETTLED / 10:
            return at, values.min(axis=-1)


def _valleys(grid: FloatArray) -> tuple[FloatArray, FloatArray]:
    """The lowest few dips along x, each x taken at its best y. A side can be a dip."""
    cases, columns = np.arange(len(grid))[:, None], np.arange(_GRID_X.size)
    lowest = grid.argmin(axis=2)
    middle = np.minimum(np.maximum(lowest, 1), _GRID_Y.size - 2)
    before, at, after = (grid[cases, columns, middle + shift] for shift in (-1, 0, 1))
    # A parabola through three points: the grid's steps in y would put ripples in a floor this flat.
    slope, bend = (after - before) / 2, after - 2 * at + before
    position = middle - slope / bend
    smooth = (bend > 0) & (position >= 0) & (position <= _GRID_Y.size - 1)
    floor = np.full((len(grid), _GRID_X.size + 2), np.inf)
    floor[:, 1:-1] = inner = np.where(smooth, at - slope**2 / (2 * bend), grid[cases, columns, lowest])
    dips = np.where((inner <= floor[:, :-2]) & (inner < floor[:, 2:]), inner, np.inf)
    order = dips.argsort(axis=1)[:, :_VALLEYS]
    order = np.where(dips[cases, order] < np.inf, order, order[:, :1])
    return _GRID_X[order], np.where(smooth, position, lowest)[cases, order] / (_GRID_Y.size - 1)


def _step(x: FloatArray, y: FloatArray, values: FloatArray, reach: FloatArray) -> tuple[FloatArray, FloatArray]:
    """Newton's step, kept downhill, within reach and inside the square."""
    rises = (values - values[..., 4:5]).transpose(0, 2, 1)
    slope_x, slope_y, bend_x, bend_y, twist = (_DIFFERENCES @ rises).transpose(1, 0, 2)
    free_x = ((slope_x > 0) & (x > 0)) | ((slope_x < 0) & (x < 1))
    free_y = ((slope_y > 0) & (y > 0)) | ((slope_y < 0) & (y < 1))
    bend_y = np.abs(bend_y)
    follows = np.where(free_y, twist / bend_y, 0)  # how far the best y falls as x rises
    next_x = _moved(x, (follows * slope_y - slope_x) / np.abs(bend_x - follows * twist), free_x, reach)
    return next_x, _moved(y, -slope_y / bend_y - follows * (next_x - x) / _PROBE, free_y, reach)


def _moved(start: FloatArray, probes: FloatArray, free: FloatArray, reach: FloatArray) -> FloatArray:
    target = np.where(free & ~np.isnan(probes), start + probes * _PROBE, start)
    return np.minimum(np.maximum(target, np.maximum(start - reach, 0)), np.minimum(start + reach, 1))

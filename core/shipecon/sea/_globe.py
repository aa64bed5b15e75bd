"""Positions and lengths on the earth. Positions are (longitude, latitude) in degrees, or unit vectors."""

import numpy as np

from shipecon._arrays import ArrayLike, FloatArray, floats

MEAN_RADIUS = 3440.065  # nm
_EQUATOR_RADIUS = 6_378_137 / 1852  # nm, WGS 84
_FLATTENING = 1 / 298.257223563


def vectors(positions: ArrayLike) -> FloatArray:
    angles = np.radians(floats(positions))
    longitude, latitude = angles[..., 0], angles[..., 1]
    return np.stack([np.cos(latitude) * np.cos(longitude), np.cos(latitude) * np.sin(longitude), np.sin(latitude)], -1)


def degrees(points: FloatArray) -> FloatArray:
    x, y, z = points[..., 0], points[..., 1], points[..., 2]
    return floats(np.degrees(np.stack([np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))], -1)))


def angle_between(start: FloatArray, end: FloatArray) -> FloatArray:
    """Radians, and never quite zero, so that it can divide."""
    half = np.arctan2(np.linalg.norm(start - end, axis=-1), np.linalg.norm(start + end, axis=-1))
    return floats(np.maximum(2 * half, 1e-9))


def miles_between(start: FloatArray, end: FloatArray) -> FloatArray:
    """Nautical miles on the WGS 84 ellipsoid, by Andoyer's first-order formula. Not for opposite points."""
    angle = angle_between(start, end)
    of_sum = (angle - 3 * np.sin(angle)) * ((start[..., 2] + end[..., 2]) / np.cos(angle / 2)) ** 2
    of_difference = (angle + 3 * np.sin(angle)) * ((start[..., 2] - end[..., 2]) / np.sin(angle / 2)) ** 2
    return floats(_EQUATOR_RADIUS * (angle - _FLATTENING / 8 * (of_sum + of_difference)))


def leg_miles(line: FloatArray) -> FloatArray:
    points = vectors(line)
    return miles_between(points[:-1], points[1:])


def filled(line: FloatArray, step: float) -> FloatArray:
    """The line with points added along its great circles, about `step` miles apart at most."""
    points = vectors(line)
    angles = angle_between(points[:-1], points[1:])
    pieces = np.ceil(angles * MEAN_RADIUS / step).astype(int)
    leg = np.repeat(np.arange(len(angles)), pieces)
    gone = (np.arange(len(leg)) - (pieces.cumsum() - pieces)[leg]) / pieces[leg] * angles[leg]
    between = points[leg] * np.sin(angles[leg] - gone)[:, None] + points[leg + 1] * np.sin(gone)[:, None]
    return degrees(np.vstack([between, points[-1:]]))

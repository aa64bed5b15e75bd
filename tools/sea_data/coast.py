"""The land, and the land grown by the berth that a ship gives it."""

import json

import numpy as np
import shapely
from tools.sea_data.stages import Array, Shape, stage

OFFING = 2.5 / 60  # degrees at the equator; Mercator shrinks it towards the poles
ARCTIC_OFFING = 3 * OFFING  # where nobody trades, a coarse coast saves many corners


@stage
def land_of(topojson: str) -> list[Shape]:
    """Polygons without their lakes, cut at 180 degrees. Antarctica is left out."""
    topology = json.loads(topojson)
    scale, shift = topology["transform"]["scale"], topology["transform"]["translate"]
    arcs = [np.cumsum(arc, axis=0) * scale + shift for arc in topology["arcs"]]

    def area_within(ring: list[int]) -> Shape:
        points = np.vstack([arcs[arc] if arc >= 0 else arcs[~arc][::-1] for arc in ring])
        points[:, 0] = np.unwrap(points[:, 0], period=360)
        if len(points) < 4 or points[:, 1].max() < -60:
            return shapely.Polygon()
        return shapely.make_valid(shapely.Polygon(points)).buffer(0)

    pieces = []
    for geometry in topology["objects"]["land"]["geometries"]:
        for rings in geometry["arcs"] if geometry["type"] == "MultiPolygon" else [geometry["arcs"]]:
            outline = max(map(area_within, rings), key=lambda shape: shape.area)
            for turn in () if outline.is_empty else (-360, 0, 360):
                if outline.bounds[0] + turn < 180 and outline.bounds[2] + turn > -180:
                    moved = shapely.transform(outline, lambda points, turn=turn: points + np.array([turn, 0]))
                    pieces.append(moved & shapely.box(-180, -90, 180, 90))
    return [part for part in shapely.get_parts(pieces) if part.geom_type == "Polygon" and not part.is_empty]


def _to_mercator(points: Array) -> Array:
    return np.column_stack([points[:, 0], np.degrees(np.arcsinh(np.tan(np.radians(points[:, 1]))))])


def _from_mercator(points: Array) -> Array:
    return np.column_stack([points[:, 0], np.degrees(np.arctan(np.sinh(np.radians(points[:, 1]))))])


@stage
def grown(land: list[Shape]) -> Shape:
    """The land with its offing, simplified by less than that offing, so that it still holds all the land."""
    longitude, latitude = shapely.get_coordinates(shapely.centroid(land)).T
    arctic = (latitude > 72) | ((latitude > 60) & ((longitude < -26) | (longitude > 45)))
    offing = np.where(arctic, ARCTIC_OFFING, OFFING)
    flat = shapely.transform(np.array(land), _to_mercator)
    rough = shapely.simplify(flat, offing / 6, preserve_topology=False)
    rough = np.where(shapely.is_empty(rough), shapely.convex_hull(flat), rough)  # islets vanish when simplified
    wide = shapely.buffer(rough, offing, quad_segs=2)
    wide[arctic] = shapely.simplify(wide[arctic], ARCTIC_OFFING / 2)
    return shapely.make_valid(shapely.transform(shapely.union_all(wide).simplify(0.7 * OFFING), _from_mercator))

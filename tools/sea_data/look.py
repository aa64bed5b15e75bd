"""Plots the twenty main bulk routes, since the right miles can hide a wrong track, and seeks edges that touch land.

python -m tools.sea_data.look FOLDER
"""

import sys
from pathlib import Path

import numpy as np
import shapely
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from tools.sea_data import coast, sources, waters
from tools.sea_data.stages import Shape

from shipecon.internal.sea import find_port, route, routing, track
from shipecon.sea._globe import filled
from shipecon.sea._network import network

ROUTES = {
    (18.2, 45): "Port Hedland-Qingdao; Dampier-Pohang; Tubarao-Qingdao; PDM-Rotterdam; Saldanha-Qingdao; "
    "Richards Bay-Rotterdam; Hay Point-Rotterdam; AUNTL-Kashima; Kamsar-Yantai; Puerto Bolivar-Rotterdam",
    (14.4, 32.25): "Santos-Qingdao; NOLA-Qingdao; CAVAN-Qingdao; Hay Point-Paradip; Taboneo-Mundra; "
    "Muara Berau-Guangzhou; Norfolk-Gdansk; Richards Bay-Port Qasim",
    (10.5, 29.8): "San Lorenzo-Alexandria; Novorossiysk-Chittagong",
}


def plot(folder: Path, land: list[Shape]) -> None:
    outlines = {
        "0.8": [shapely.get_coordinates(piece.exterior.simplify(0.04)) for piece in land],
        "lightblue": [area.points for area in waters.drawn("area")],
    }
    for (draft, beam), voyages in ROUTES.items():
        for voyage in voyages.split("; "):
            origin, destination = map(find_port, voyage.split("-"))
            found = route(origin, destination, routing(draft=draft, beam=beam))
            north, _, _, east = track(found, 500).T
            figure = Figure(figsize=(12, 8), layout="tight")
            axes = figure.subplots()
            for colour, shapes in outlines.items():
                for turn in (0, 360):
                    axes.add_collection(PolyCollection([shape + np.array([turn, 0]) for shape in shapes], color=colour))
            axes.plot(east, north, "r", linewidth=1)
            axes.set(xlim=(east.min() - 8, east.max() + 8), ylim=(north.min() - 4, north.max() + 4), aspect=1)
            axes.set_title(f"{voyage}, {draft} m: {found.miles:,} nm. {', '.join(found.passages)}")
            figure.savefig(folder / f"{voyage}.png")


def edges_on_land(land: list[Shape], count: int = 4_000) -> None:
    """Of a random sample, tried at every mile. Steps of lanes, which may cross land, are too short to be among them."""
    sea, tree = network(), shapely.STRtree(land)
    shapely.prepare(land)
    long_enough = np.flatnonzero(sea.length[: sea.edges] > 1_000)
    touching = 0
    for edge in np.random.default_rng(1).choice(long_enough, count, replace=False):
        points = filled(sea.positions[[sea.edge_from[edge], sea.edge_to[edge]]], 1)
        near = tree.query(shapely.multipoints(points))
        touching += any(shapely.contains_xy(land[piece], *points.T).any() for piece in near)
    print(f"{touching} of {count:,} edges touch land")


if __name__ == "__main__":
    pictures = Path(sys.argv[1])
    pictures.mkdir(parents=True, exist_ok=True)
    coastline = coast.land_of(sources.atlas("land-10m.json"))
    plot(pictures, coastline)
    edges_on_land(coastline)

"""The shipped network, and the shortest paths through it.

Lengths are whole hundredths of a mile, and no two paths tie, so a route is the same in either direction, on any
machine, and whatever was asked before.
"""

from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any

import numpy as np
from numpy.typing import NDArray

from shipecon._arrays import FloatArray
from shipecon.sea._passages import PASSAGES

PER_MILE = 100
PER_DEGREE = 10_000
WHOLE = 10_000  # the share of an edge that lies wholly in an ECA

Integers = NDArray[Any]


@dataclass(frozen=True)
class Network:
    """Edges join nodes of the open sea. Ways join a port to a node, or to a neighbouring port.

    Both are links: the edges come first, so way w is link `edges + w`.
    """

    positions: FloatArray  # of the nodes
    edges: int
    edge_from: Integers
    edge_to: Integers
    edge_keys: Integers  # sorted, to find an edge by its nodes
    length: Integers  # of each link
    weight: FloatArray  # the length, and a fraction that breaks ties
    passage: Integers  # place in PASSAGES, counted from 1; 0 for none
    eca: Integers  # a row for each of ECA_DATES: share of the link
    way_port: Integers
    way_node: Integers
    way_starts: Integers
    way_line: FloatArray
    ways_out: dict[int, list[int]]  # by port
    direct: dict[tuple[int, int], int]  # by pair of ports, in either order

    def edge_between(self, first: Integers, other: Integers) -> Integers:
        lower, higher = np.minimum(first, other).astype(np.int64), np.maximum(first, other)
        return np.searchsorted(self.edge_keys, lower * len(self.positions) + higher)

    def line(self, way: int) -> FloatArray:
        return self.way_line[self.way_starts[way] : self.way_starts[way + 1]]


@cache
def network() -> Network:
    with (files("shipecon.sea") / "data" / "network.npz").open("rb") as file:
        stored = dict(np.load(file))
    assert stored["passages"].tolist() == [passage.key for passage in PASSAGES], "rebuild the sea data"
    count = len(stored["positions"])
    edge_from = np.repeat(np.arange(count, dtype=np.int32), stored["edges_from"])
    length, passage, eca = (
        np.concatenate([stored[f"edge_{name}"], stored[f"way_{name}"]], axis=-1)
        for name in ("length", "passage", "eca")
    )
    # Sums of these fractions are exact in a float, and stay below one hundredth of a mile.
    mixed = np.arange(1, len(length) + 1, dtype=np.uint64) * np.uint64(0x9E3779B97F4A7C15)
    mixed = (mixed ^ (mixed >> np.uint64(31))) * np.uint64(0xBF58476D1CE4E5B9)
    ways_out: dict[int, list[int]] = {}
    direct = {}
    for way, (port, other) in enumerate(
        zip(stored["way_port"].tolist(), stored["way_neighbour"].tolist(), strict=True)
    ):
        if other < 0:
            ways_out.setdefault(port, []).append(way)
        else:
            direct[port, other] = direct[other, port] = way
    return Network(
        positions=stored["positions"] / PER_DEGREE,
        edges=len(edge_from),
        edge_from=edge_from,
        edge_to=stored["edge_to"].astype(np.int32),
        edge_keys=edge_from.astype(np.int64) * count + stored["edge_to"],
        length=length,
        weight=length + (mixed >> np.uint64(45)) / 2.0**29,
        passage=passage,
        eca=eca,
        way_port=stored["way_port"],
        way_node=stored["way_node"],
        way_starts=np.concatenate([[0], stored["way_points"].cumsum(dtype=np.int64)]),
        way_line=stored["way_line"] / PER_DEGREE,
        ways_out=ways_out,
        direct=direct,
    )


@cache
def _both_ways() -> tuple[Integers, Integers, Integers]:
    """The edges as compressed sparse rows: where each node's start, where they lead, and their numbers."""
    sea = network()
    starts, ends = np.concatenate([sea.edge_from, sea.edge_to]), np.concatenate([sea.edge_to, sea.edge_from])
    order = np.argsort(starts.astype(np.uint16), kind="stable")  # 16 bits sort in linear time
    rows = np.concatenate([[0], np.bincount(starts, minlength=len(sea.positions)).cumsum()])
    return rows.astype(np.int32), ends[order], (order % sea.edges).astype(np.int32)


@lru_cache(maxsize=4)
def _weights(closed: frozenset[str]) -> FloatArray:
    sea, edge = network(), _both_ways()[2]
    shut = np.array([False] + [passage.name in closed for passage in PASSAGES])
    return np.where(shut[sea.passage], np.inf, sea.weight)[edge]


def tree(entries: list[tuple[int, float]], closed: frozenset[str]) -> tuple[FloatArray, Integers]:
    """From nodes that cost these weights to enter: the least weight to every node, and the node before it, which
    is negative for a path's first."""
    from scipy.sparse import csr_matrix
    from scipy.sparse.csgraph import dijkstra

    rows, ends, _ = _both_ways()
    source = len(rows) - 1  # one more node, joined to the entries, in a matrix of this call's own
    nodes, weights = zip(*entries, strict=True)
    graph = csr_matrix(
        (
            np.concatenate([_weights(closed), weights]),
            np.concatenate([ends, np.array(nodes, dtype=np.int32)]),
            np.append(rows, np.int32(len(ends) + len(nodes))),
        ),
        shape=(source + 1, source + 1),
    )
    least, before = dijkstra(graph, indices=source, return_predecessors=True, limit=1e9)
    before[before == source] = -1
    return least, before

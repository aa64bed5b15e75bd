"""Shortest paths between ports and passages, as lists of the network's links."""

import threading
from collections import OrderedDict
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from shipecon._arrays import FloatArray
from shipecon.sea._network import Integers, network, tree

NO_WAY = -1


@dataclass(frozen=True)
class Place:
    """Where a path starts or ends: a port with its ways to the network, or one node."""

    doors: tuple[tuple[int, float, int], ...]  # node, weight of reaching it, and the way there
    port: int | None = None


@dataclass(frozen=True)
class Path:
    weight: float
    links: Integers  # in order
    nodes: Integers
    first_way: int = NO_WAY
    last_way: int = NO_WAY

    def backwards(self) -> "Path":
        return Path(self.weight, self.links[::-1], self.nodes[::-1], self.last_way, self.first_way)


@lru_cache(maxsize=4096)
def at_port(port: int) -> Place:
    sea = network()
    best: dict[int, tuple[int, float, int]] = {}
    for way in sorted(sea.ways_out.get(port, ()), key=lambda way: sea.weight[sea.edges + way]):
        node = int(sea.way_node[way])
        best.setdefault(node, (node, float(sea.weight[sea.edges + way]), way))
    return Place(tuple(best.values()), port)


def at_node(node: int) -> Place:
    return Place(((node, 1.0, NO_WAY),))  # scipy takes a weight of zero for no edge


class _Trees:
    """The latest searches. A path is the same from either end, so which end is searched from affects only speed."""

    MOST = 128  # a quarter of a megabyte each

    def __init__(self) -> None:
        self._kept: OrderedDict[tuple[Place, frozenset[str]], tuple[FloatArray, Integers]] = OrderedDict()
        self._last_asked: tuple[Place, ...] = ()
        self._lock = threading.Lock()

    def from_either(self, start: Place, end: Place, closed: frozenset[str]) -> tuple[Place, FloatArray, Integers]:
        with self._lock:
            # In a table or a list, the place that comes twice running will come again.
            roots = sorted((start, end), key=lambda at: ((at, closed) not in self._kept, at not in self._last_asked))
            root, self._last_asked = roots[0], (start, end)
            if (root, closed) not in self._kept:
                self._kept[root, closed] = tree([door[:2] for door in root.doors], closed)
                if len(self._kept) > self.MOST:
                    self._kept.popitem(last=False)
            self._kept.move_to_end((root, closed))
            return root, *self._kept[root, closed]


_trees = _Trees()


def _walk(root: Place, end: Place, least: FloatArray, before: Integers) -> Path | None:
    weight, node, last_way = min((least[node] + weight, node, way) for node, weight, way in end.doors)
    if weight == np.inf:
        return None
    sea, walked, step_back = network(), [node], before.item
    while (node := step_back(node)) >= 0:
        walked.append(node)
    nodes = np.array(walked[::-1])
    first_way = next(way for node, _, way in root.doors if node == walked[-1])
    first, last = ([sea.edges + way] if way != NO_WAY else [] for way in (first_way, last_way))
    links = np.array([*first, *sea.edge_between(nodes[:-1], nodes[1:]).tolist(), *last], dtype=int)
    return Path(float(weight), links, nodes, first_way, last_way)


def shortest(start: Place, end: Place, closed: frozenset[str]) -> Path | None:
    sea, nothing = network(), np.empty(0, dtype=int)
    if start == end:
        return Path(0.0, nothing, nothing)
    root, least, before = _trees.from_either(start, end, closed)
    path = _walk(root, end if root is start else start, least, before)
    if start.port is not None and end.port is not None and (way := sea.direct.get((start.port, end.port))) is not None:
        weight = float(sea.weight[sea.edges + way])
        if path is None or weight < path.weight:
            direct = Path(weight, np.array([sea.edges + way]), nothing, first_way=way)
            return direct if sea.way_port[way] == start.port else direct.backwards()
    return path if path is None or root is start else path.backwards()


def line_of(path: Path) -> FloatArray:
    """The turning points, as longitude and latitude."""
    sea = network()
    first = [sea.line(path.first_way)] if path.first_way != NO_WAY else []
    last = [sea.line(path.last_way)[::-1]] if path.last_way != NO_WAY else []
    return np.vstack([*first, sea.positions[path.nodes], *last])

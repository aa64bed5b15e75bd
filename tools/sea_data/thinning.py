"""Cuts a million sightlines down to a network small enough to ship, at a cost of about 0.04% in miles."""

import heapq

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra
from tools.sea_data.stages import Array, compiled, stage

from shipecon.sea._globe import degrees, miles_between

STRETCH = 1.003  # a line is dropped if the others do within this ratio of its length
BANDS = (10, 30, 100, 300, 1000)  # nm; lines are judged shortest band first


@compiled
def _mark_paths(before: Array, ends: Array, used: Array) -> None:
    walked = np.zeros(len(before), dtype=np.bool_)
    for node in ends:
        while node >= 0 and not walked[node]:
            walked[node] = used[node] = True
            node = before[node]


@stage
def corners_in_use(
    points: Array, lines: Array, open_steps: Array, step_miles: Array, exits: Array, gates: Array
) -> Array:
    """Which nodes some voyage turns at. Gates count as closed and their ends as ports, which covers any choice."""
    pairs = np.vstack([lines, open_steps])
    miles = np.concatenate([miles_between(points[lines[:, 0]], points[lines[:, 1]]), step_miles])
    graph = csr_matrix((miles, tuple(pairs.T)), shape=(len(points),) * 2)
    graph = graph + graph.T
    ends = np.union1d(exits, gates)
    used = np.zeros(len(points), dtype=bool)
    used[ends] = used[open_steps] = True

    def one_in_each(square: float) -> Array:
        return np.asarray(ends[np.unique(degrees(points[ends]) // square, axis=0, return_index=True)[1]])

    for origins, limit in ((np.union1d(one_in_each(8), gates), np.inf), (one_in_each(0.25), 400)):
        for origin in origins:
            _mark_paths(dijkstra(graph, indices=origin, return_predecessors=True, limit=limit)[1], ends, used)
    return used


@compiled
def _greedy_spanner(count: int, lines: Array, miles: Array, runs: Array) -> Array:
    """Each run of lines starts at one node and grows in length, so one search serves the run."""
    latest = np.full(count, -1)  # each node's kept lines, as a linked list
    earlier, target = np.empty(2 * len(lines), np.int32), np.empty(2 * len(lines), np.int32)
    length, stored = np.empty(2 * len(lines)), 0
    keep, best = np.zeros(len(lines), dtype=np.bool_), np.empty(count)
    for run in range(len(runs) - 1):
        start = lines[runs[run], 0]
        best[:] = np.inf
        best[start] = 0.0
        queue = [(0.0, start)]
        for line in range(runs[run], runs[run + 1]):
            end, good_enough = lines[line, 1], miles[line] * STRETCH + 0.05
            while queue and queue[0][0] <= good_enough < best[end]:
                so_far, node = heapq.heappop(queue)
                link = latest[node] if so_far <= best[node] else -1
                while link >= 0:
                    if so_far + length[link] < best[target[link]]:
                        best[target[link]] = so_far + length[link]
                        heapq.heappush(queue, (so_far + length[link], target[link]))
                    link = earlier[link]
            if best[end] > good_enough:
                keep[line], best[end] = True, miles[line]
                heapq.heappush(queue, (miles[line], end))
                for first, other in ((start, end), (end, start)):
                    earlier[stored], target[stored], length[stored] = latest[first], other, miles[line]
                    latest[first] = stored
                    stored += 1
    return keep


@stage
def thinned(points: Array, lines: Array) -> Array:
    """Lanes take no part, so that what is kept holds whichever passages are closed."""
    miles = miles_between(points[lines[:, 0]], points[lines[:, 1]])
    band = np.digitize(miles, BANDS)
    order = np.lexsort((miles, lines[:, 0], band))
    lines, miles, band = lines[order].astype(np.int32), miles[order], band[order]
    changes = np.flatnonzero((np.diff(band) != 0) | (np.diff(lines[:, 0]) != 0)) + 1
    runs = np.concatenate([[0], changes, [len(lines)]])
    return np.asarray(lines[_greedy_spanner(len(points), lines, miles, runs)])

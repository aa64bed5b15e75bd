"""The files that the voyage estimate looks miles up in. If one fails, run python -m tools.sea_data.voyage_tables."""

import csv
import lzma
import random
import warnings
from collections import defaultdict
from pathlib import Path

import pytest

from shipecon.errors import ImpossibleError
from shipecon.internal.sea import SWITCHES, all_ports, find_port, route, routing, too_small_for

FOLDER = Path(__file__).parents[3] / "workbooks/shipecon_workbooks/templates/voyage_estimate/data"
PORTS = list(csv.DictReader((FOLDER / "ports.csv").read_text(encoding="utf-8").splitlines()))


def test_each_name_and_alias_means_the_routers_port():
    assert len(PORTS) == sum(port.rank == "main" for port in all_ports()) <= 260
    spellings = []
    for row in PORTS:
        names = [row["name"], *filter(None, row["aliases"].split(";"))]
        with warnings.catch_warnings(action="ignore"):
            (port,) = set(map(find_port, names))
        assert row["name"] == port.name and port.name.isascii() and "," not in port.name
        assert (row["country"], row["zone"], row["eca_from"]) == (port.country, port.zone, str(port.eca_from or ""))
        spellings += map(str.casefold, names)
    assert len(set(spellings)) == len(spellings)


def test_the_shortest_listed_route_that_is_allowed_is_the_routers():
    listed = defaultdict(list)
    lines = lzma.decompress((FOLDER / "routes.csv.xz").read_bytes()).decode().splitlines()
    for item, other, *miles, passages in csv.reader(lines[1:]):
        listed[frozenset((item, other))].append((miles, passages))
    assert len(listed) == len(PORTS) * (len(PORTS) - 1) // 2
    rng, main = random.Random(1), [port for port in all_ports() if port.rank == "main"]
    for _ in range(60):
        size = {"draft": rng.uniform(6, 23), "beam": rng.choice((20, 32.25, 45, 55, 65)), "length": 229}
        avoid = [name for name in SWITCHES if rng.random() < 0.25]
        how, closed, origin = routing(**size, avoid=avoid), {*too_small_for(**size), *avoid}, rng.choice(main)
        for destination in rng.sample([port for port in main if port is not origin], 25):
            routes = listed[frozenset((origin.name, destination.name))]
            allowed = [tuple(map(int, miles)) for miles, passages in routes if not closed & set(passages.split(";"))]
            if allowed:
                found = route(origin, destination, how)
                assert found.miles == min(allowed)[0] and (found.miles, *found.eca_by_period) in allowed
            else:
                with pytest.raises(ImpossibleError):
                    route(origin, destination, how)

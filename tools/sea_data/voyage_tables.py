"""Writes the ports and routes that the voyage estimate looks up with plain formulas. Needs only the shipped data.

python -m tools.sea_data.voyage_tables
"""

import lzma
import warnings
from collections import Counter
from itertools import combinations, product
from pathlib import Path

import numpy as np
from tools.sea_data import files

from shipecon.errors import UnknownNameError, ValidityWarning
from shipecon.sea._passages import CLOSED_BY_DEFAULT, PASSAGES, SWITCHES
from shipecon.sea._ports import Port, all_ports, find_port
from shipecon.sea._routes import Route, route_or_none

FOLDER = Path(__file__).resolve().parents[2] / "workbooks/shipecon_workbooks/templates/voyage_estimate/data"
LIMITED = [passage for passage in PASSAGES if passage.open_by_default and passage.max_draft]
CLOSABLE = {passage.name for passage in LIMITED} | set(SWITCHES)
_CLOSE = 100  # nm

Pair = tuple[Port, Port]


def closures() -> list[frozenset[str]]:
    """Every set that a ship and the switches can close, smallest first.

    Limits of draft are nested. A passage with other limits too may be closed at any draft, like a switch.
    """
    free = sorted({passage.name for passage in LIMITED if passage.max_beam or passage.max_length} | set(SWITCHES))
    nested = [passage.name for passage in sorted(LIMITED, key=lambda p: p.max_draft or 0) if passage.name not in free]
    return sorted(
        (
            frozenset(nested[:depth] + [name for name, off in zip(free, switches, strict=True) if off])
            for depth in range(len(nested) + 1)
            for switches in product((False, True), repeat=len(free))
        ),
        key=lambda closed: (len(closed), sorted(closed)),
    )


def routes_between(ports: list[Port]) -> dict[Pair, list[Route]]:
    """A shortest route stays the shortest when more is closed that it does not use, so few pairs need a new search."""
    bit = {name: 1 << place for place, name in enumerate(sorted(CLOSABLE))}
    known: dict[Pair, list[tuple[int, int]]] = {pair: [] for pair in combinations(ports, 2)}  # closed, and used
    found: dict[Pair, list[Route]] = {pair: [] for pair in known}
    for closed in closures():
        shut = sum(bit[name] for name in closed)
        open_pairs = [pair for pair, cases in known.items() if all(was & ~shut or used & shut for was, used in cases)]
        busy = Counter(port for pair in open_pairs for port in pair)
        # Pairs that share a port come together, so that one search from it serves them all.
        for pair in sorted(open_pairs, key=lambda pair: max((busy[port], port.row) for port in pair)):
            route = route_or_none(*pair, CLOSED_BY_DEFAULT | closed)
            known[pair].append((shut, sum(bit.get(name, 0) for name in route.passages) if route else 0))
            if route and route not in found[pair]:
                found[pair].append(route)
    return found


def _aliases(port: Port) -> list[str]:
    """Those that mean this port alone, and that a lookup which ignores case can tell apart."""
    kept = {port.name.casefold(): port.name}
    for alias in (*port.aliases, *port.locodes):
        try:
            with warnings.catch_warnings(action="ignore", category=ValidityWarning):
                if find_port(alias) is port:
                    kept.setdefault(alias.casefold(), alias)
        except UnknownNameError:
            continue
    return list(kept.values())[1:]


def neighbours(listed: list[Port]) -> list[tuple[str, str]]:
    """Each of our other bulk ports, with the listed port that is close to it, if one is."""
    north, east = np.array([(port.latitude, port.longitude) for port in listed]).T
    pairs = []
    for port in all_ports():
        if port.rank == "listed" and all(port.name != other.name for other in listed):
            miles = 60 * np.hypot(north - port.latitude, (east - port.longitude) * np.cos(np.radians(port.latitude)))
            if miles.min() < _CLOSE:
                pairs.append((port.name, listed[miles.argmin()].name))
    return sorted(pairs)


def main() -> None:
    ports = sorted((port for port in all_ports() if port.rank == "main"), key=lambda port: port.name.casefold())
    rows = [(port.name, port.country, port.zone, port.eca_from or "", ";".join(_aliases(port))) for port in ports]
    routes = [
        (
            first.name,
            other.name,
            route.miles,
            *route.eca_by_period,
            ";".join(p for p in route.passages if p in CLOSABLE),
        )
        for (first, other), its in routes_between(ports).items()
        for route in sorted(its, key=lambda route: route.miles)
    ]
    files.write(FOLDER / "ports.csv", files.as_csv("name,country,zone,eca_from,aliases", rows))
    files.write(FOLDER / "neighbours.csv", files.as_csv("name,nearest", neighbours(ports)))
    table = files.as_csv("from,to,miles,eca_1,eca_2,eca_3,eca_4,passages", routes)
    files.write(FOLDER / "routes.csv.xz", lzma.compress(table))
    print(f"{len(ports)} ports and {len(routes):,} routes for the voyage estimate")


if __name__ == "__main__":
    main()

"""Sea distances beside searoute, the best-known open router: speed and memory, and accuracy against a table.

python benchmarks/sea_distances.py TABLE.csv

TABLE has a row for each pair of ports, with `nm` and the World Port Index numbers `from_wpi` and `to_wpi`.
searoute is installed with the sea-data extra. Without it, the rows that need it are left out.
"""

import argparse
import csv
import importlib.util
import random
import subprocess
import sys
import warnings
from collections.abc import Callable
from pathlib import Path

import numpy as np
from _timing import Row, at_most, best_in_turn

from shipecon.sea._ports import Port, all_ports
from shipecon.sea._routes import route_or_none

HAS_SEAROUTE = importlib.util.find_spec("searoute") is not None
BANDS = (("Under 500", 0, 500), ("500 to 2,000", 500, 2_000), ("Over 2,000", 2_000, np.inf))

# Each in a new Python, so that no search is remembered. Loading is outside the time for both.
_OUR_TABLE = """
import sys, time
from pathlib import Path
from shipecon_addin.xlwings_udfs import SEA_DISTANCE
SEA_DISTANCE("Oslo", "Bergen")
names, started = sys.argv[1:], time.process_time()
table = SEA_DISTANCE([[name] for name in names[:50]], [names[50:]])
seconds, status = time.process_time() - started, Path("/proc/self/status")
assert all(miles > 0 for row in table for miles in row)
print(seconds, int(status.read_text().split("VmHWM:")[1].split()[0]) / 1024 if status.exists() else 0)
"""
_THEIR_PAIRS = """
import sys, time, searoute
searoute.searoute([10.7, 59.9], [5.3, 60.4])
ports, started = [list(map(float, place.split())) for place in sys.argv[1:]], time.process_time()
for pair in range(250):
    searoute.searoute(ports[pair % 50], ports[50 + (pair + pair // 50) % 50], units="naut")
print(time.process_time() - started)
"""


def _printed(code: str, arguments: list[str]) -> list[float]:
    run = subprocess.run([sys.executable, "-c", code, *arguments], check=True, capture_output=True, timeout=600)
    return [float(word) for word in run.stdout.split()]


def measure() -> list[Row]:
    ports = random.Random(1).sample([port for port in all_ports() if port.rank == "main"], 100)
    names, places = [port.label for port in ports], [f"{port.longitude} {port.latitude}" for port in ports]
    peak = _printed(_OUR_TABLE, names)[1]
    rows = [at_most("Sea distances, 50 by 50: the whole process's memory, MB", peak, 300)] if peak else []
    if HAS_SEAROUTE:
        ours, theirs = best_in_turn(
            2, lambda: _printed(_OUR_TABLE, names)[0], lambda: _printed(_THEIR_PAIRS, places)[0]
        )
        rows.append(at_most("Sea distances, 50 by 50: time over searoute's for 250 pairs", ours / theirs, 1))
    return rows


def _our_miles(origin: Port, destination: Port) -> float:
    found = route_or_none(origin, destination)
    return found.miles if found else np.inf  # no route counts as a miss


def _their_miles(origin: Port, destination: Port) -> float:
    import searoute

    with warnings.catch_warnings(action="ignore"):
        ends = ([port.longitude, port.latitude] for port in (origin, destination))
        return float(searoute.searoute(*ends, units="naut", append_orig_dest=True).properties["length"])


def published(table: Path) -> list[tuple[Port, Port, float]]:
    """Every row between two different ports that we have. None is left out for looking wrong."""
    by_number = {port.number: port for port in all_ports() if port.number}
    with table.open(encoding="utf-8", newline="") as file:
        rows = [
            (by_number.get(row["from_wpi"]), by_number.get(row["to_wpi"]), float(row["nm"]))
            for row in csv.DictReader(file)
        ]
    return [(first, other, miles) for first, other, miles in rows if first and other and first is not other]


def main() -> int:
    parser = argparse.ArgumentParser(description="Compares sea distances, at default settings, with a published table.")
    parser.add_argument("table", type=Path)
    pairs = published(parser.parse_args().table)
    book = np.array([miles for *_, miles in pairs])
    routers: dict[str, Callable[[Port, Port], float]] = {"shipecon": _our_miles}
    if HAS_SEAROUTE:
        routers["searoute"] = _their_miles
    errors = {name: np.array([miles(*pair[:2]) for pair in pairs]) / book - 1 for name, miles in routers.items()}

    print("| table's miles | pairs | router | median error | 90th percentile | median bias | over 10% out |")
    print("| --- | ---: | --- | ---: | ---: | ---: | ---: |")
    ours = []
    for band, low, high in BANDS:
        for name, every in errors.items():
            error = every[(book > low) & (book <= high)]
            median, tail = np.percentile(np.abs(error), [50, 90], method="higher")
            missed = np.mean(np.abs(error) > 0.1)
            figures = f"{median:.2%} | {tail:.1%} | {np.median(error):+.1%} | {missed:.1%}"
            print(f"| {band} | {len(error):,} | {name} | {figures} |")
            if name == "shipecon":
                ours.append((median, missed))
    _, (coastal, _), (ocean, ocean_missed) = ours
    met = coastal <= 0.015 and ocean <= 0.007 and ocean_missed < 0.05
    print(f"\nMedians of 1.5% and 0.7%, and under 5% of ocean pairs over 10% out: {'met' if met else 'MISSED'}")
    return int(not met)


if __name__ == "__main__":
    sys.exit(main())

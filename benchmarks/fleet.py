"""Fifty ships against two hundred cargoes, beside single estimates of one voyage."""

import random
import subprocess
import sys
from typing import Any

from _timing import Row, at_most, best_in_turn, seconds

from shipecon.internal import sea
from shipecon.speed import STANDARD_SHIPS
from shipecon_udfs import FLEET_MATRIX, FLEET_PLAN, FLEET_RISK, FLEET_SWITCH_OVER, VOYAGE_ESTIMATE, CellError

_SHIPS, _CARGOES, _SINGLES = 50, 200, 500
_DAY = 46_391  # 4 January 2027
_PRICES = {"eca_fuel_price": 700, "allowance_price": 80, "euro_rate": 1.1, "uk_allowance_price": 58, "pound_rate": 1.3}
_SETTINGS = _PRICES | {"fuel_price": 500, "delay_at": "China", "fuel_price_low": 450, "fuel_price_high": 600}


def _lists() -> tuple[list[list[Any]], list[list[Any]]]:
    """Every size of ship, and ports all over the world."""
    draw = random.Random(1)
    ports = [port.label for port in sea.all_ports() if port.rank == "main" and not port.at_sea]
    ships: list[list[Any]] = [["name", "standard_ship", "open_port", "open_date", "hire"]]
    for number in range(_SHIPS):
        kind, opens = draw.choice(list(STANDARD_SHIPS)), _DAY + draw.randint(0, 20)
        ships.append([f"Ship {number}", kind, draw.choice(ports), opens, draw.randint(10_000, 25_000)])
    heads = "name load_port discharge_port quantity laydays cancelling freight committed commodity tolerance commission"
    cargoes: list[list[Any]] = [[*heads.split(), "load_rate", "discharge_rate", "port_costs", "waiting_high"]]
    for number in range(_CARGOES):
        quantity, laydays = draw.choice((33_000, 55_000, 72_000, 160_000)), _DAY + draw.randint(15, 50)
        own = [*draw.sample(ports, 2), quantity, laydays, laydays + 10, draw.uniform(15, 45), number % 20 == 0]
        cargoes.append([f"Cargo {number}", *own, "Coal", 0.1, 0.05, 15_000, 12_000, 120_000, 8])
    return ships, cargoes


def _jobs() -> dict[str, Any]:
    lists = _lists()
    return {
        "FLEET_MATRIX": lambda: FLEET_MATRIX(*lists, "profit", _SETTINGS),
        "FLEET_PLAN": lambda: FLEET_PLAN(*lists, _SETTINGS),
        "FLEET_SWITCH_OVER": lambda: FLEET_SWITCH_OVER(*lists, _SETTINGS),
        "FLEET_RISK": lambda: FLEET_RISK(*lists, _SETTINGS),
    }


def _singles() -> None:
    legs = [["load", 8_900, 0, None, None, 15_000], ["discharge", 11_200, 0, None, None, 12_000]]
    for _ in range(_SINGLES):
        found = VOYAGE_ESTIMATE(legs, _DAY, 82_500, 40, 500, 11.5, 12.5, "Kamsarmax", "Kamsarmax", _PRICES)
    assert not isinstance(found, CellError), found


def measure() -> list[Row]:
    jobs = _jobs()
    first = seconds(jobs["FLEET_PLAN"])
    singles, *times = best_in_turn(3, *(lambda job=job: seconds(job) for job in (_singles, *jobs.values())))
    rows = [
        at_most(
            f"{name}, {_SHIPS} by {_CARGOES} ({took:.2f} s), in single estimates", took / singles * _SINGLES, _SINGLES
        )
        for name, took in zip(jobs, times, strict=True)
    ]
    rows.append(("The first of those calls, which finds the routes, s", first, "none", True))
    if sys.platform == "linux":
        peak = subprocess.run([sys.executable, __file__], check=True, capture_output=True, text=True, timeout=600)
        rows.append(at_most("All four in a new Python, peak memory, MB", float(peak.stdout), 300))
    return rows


if __name__ == "__main__":
    from pathlib import Path

    for call in _jobs().values():
        assert not isinstance(table := call(), CellError), table
    # Not getrusage, whose peak a child inherits from its parent.
    print(int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) * 1_024 / 1e6)

"""A batch of voyage estimates, as whole commands: against a `calc` for each, each shortcut, and a release.

python benchmarks/batch.py [CHECKOUT]

CHECKOUT is a folder with release 0.2.0 checked out, as by `git worktree add CHECKOUT ee4f8c4`. Under run.py it is
taken from SHIPECON_RELEASE. Without one, that comparison is left out.
"""

import csv
import os
import sys
import tempfile
from functools import partial
from itertools import cycle, islice
from pathlib import Path

from _timing import Row, at_least, best_in_turn, python_seconds

_TEMPLATE = "voyage-estimate"
_ROWS, _TIMED_ALONE = 1_000, 3
_RESULTS = ("tce", "profit")
_HERE = Path(__file__).resolve().parents[1]
# Both checkouts run under this Python and its libraries, each from its own source, compiled as when installed.
_FROM_CHECKOUT = """import sys
root, sys.pycache_prefix, sys.dont_write_bytecode = sys.argv.pop(1), sys.argv.pop(1), False
sys.path[:0] = [f"{root}/{layer}" for layer in ("core", "udfs", "workbooks", "addin")]
from shipecon_addin import cli
assert cli.__file__.startswith(root), cli.__file__
{}
sys.exit(cli.main())"""
_SWITCHED_OFF = "from shipecon_workbooks.calculation.shortcut import rerun; rerun.{} = float('inf')"
# Each tier of the shortcut, the constant that turns it off, the rows on which it is timed, and the gain that it owes.
_TIERS = (
    ("the program that reruns only what the list moves", "WORTH_A_PROGRAM", 200, 2),
    ("the second program, which skips what stays the same", "WORTH_A_QUICKER_ONE", 3_000, 1.5),
)


def _voyages(checkout: Path, count: int = _ROWS) -> list[dict[str, str]]:
    """The example list over and over. No row is like the one before, and no two have the same prices."""
    example = next((checkout / "workbooks").rglob(f"{_TEMPLATE}-list.csv"))
    with example.open(encoding="utf-8", newline="") as file:
        rows = list(islice(cycle(csv.DictReader(file)), count))
    return [
        row | {name: f"{float(row[name]) * (1 + number / 20_000):.4f}" for name in ("freight", "fuel_price")}
        for number, row in enumerate(rows)
    ]


def _batch(
    compiled: str, checkout: Path, voyages: list[dict[str, str]], first: str = ""
) -> tuple[float, list[list[float]]]:
    """The command's seconds, and its results."""
    with tempfile.TemporaryDirectory() as folder:
        listed, written = Path(folder, "voyages.csv"), Path(folder, "results.csv")
        with listed.open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, voyages[0])
            writer.writeheader()
            writer.writerows(voyages)
        command = ("batch", _TEMPLATE, str(listed), "-o", str(written), "--results", *_RESULTS)
        seconds = python_seconds("-c", _FROM_CHECKOUT.replace("{}", first), str(checkout), compiled, *command)
        with written.open(encoding="utf-8-sig", newline="") as file:
            return seconds, [[float(row[name]) for name in _RESULTS] for row in csv.DictReader(file)]


def measure(checkout: str = "") -> list[Row]:
    checkout = checkout or os.environ.get("SHIPECON_RELEASE", "")
    with tempfile.TemporaryDirectory() as compiled:
        return _measure(compiled, Path(checkout).resolve() if checkout else None)


def _measure(compiled: str, release: Path | None) -> list[Row]:
    voyages = _voyages(release or _HERE)  # the release's list, which both can run
    for folder in filter(None, (_HERE, release)):
        _batch(compiled, folder, voyages[:1])  # so that neither pays for compiling its source
    together, results = _batch(compiled, _HERE, voyages)
    calc = ("-c", _FROM_CHECKOUT.replace("{}", ""), str(_HERE), compiled, "calc", _TEMPLATE, "--set")
    alone = sum(python_seconds(*calc, *map("=".join, voyage.items())) for voyage in voyages[:_TIMED_ALONE])
    what = f"{_ROWS:,} voyages through `batch --results {' '.join(_RESULTS)}`"
    rows = [
        at_least(
            f"{what}, speed over a `calc` for each ({together:.1f} s)", alone * _ROWS / _TIMED_ALONE / together, 50
        )
    ]
    for tier, constant, count, gain in _TIERS:
        without, took = (
            _batch(compiled, _HERE, _voyages(_HERE, count), first)[0] for first in (_SWITCHED_OFF.format(constant), "")
        )
        rows.append(
            at_least(
                f"{count:,} voyages, gain from {tier} ({took:.1f} s against {without:.1f} s)", without / took, gain
            )
        )
    if release:
        released = _batch(compiled, release, voyages)[1]
        gap = max(abs(now[0] - then[0]) for now, then in zip(results, released, strict=True))
        now, before = best_in_turn(
            5, *(partial(lambda root: _batch(compiled, root, voyages)[0], root) for root in (_HERE, release))
        )
        beside = f"speed over release 0.2.0's ({now:.1f} s against {before:.1f} s; TCEs within ${gap:,.0f} a day)"
        rows.append(at_least(f"{what}, {beside}", before / now, 1))
    return rows


if __name__ == "__main__":
    measured = measure(*sys.argv[1:2])
    for title, figure, target, met in measured:
        print(f"{title}: {figure:.1f}, target {target}, {'met' if met else 'MISSED'}")
    sys.exit(not all(met for *_, met in measured))

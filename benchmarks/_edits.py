"""Times edits in LibreOffice, with the add-in of the Python that runs it. Jobs come in and figures go out as JSON."""

import importlib
import json
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

_TURNS = 5


def _worst(office: Any, book: str, edits: list[tuple[str, float]], watched: list[str]) -> tuple[float, int]:
    """The seconds of the slowest edit, and the most add-in calls."""

    def seconds(cell: str | None = None, value: float = 0) -> float:
        started = time.perf_counter()
        if cell:
            office.set(cell, value)
        for where in watched:  # LibreOffice calculates only what someone looks at
            office.get(where)
        return time.perf_counter() - started

    office.open(book)
    looking = min(seconds() for _ in range(_TURNS))
    longest, most_calls = 0.0, 0
    for cell, value in edits:
        times = []
        for turn in range(1, _TURNS + 1):  # each value is new, so that no remembered answer serves
            before = len(office.calls())
            times.append(seconds(cell, value - turn if value.is_integer() and value > 10 else value * (1 - turn / 500)))
            most_calls = max(most_calls, len(office.calls()) - before)
        longest = max(longest, min(times) - looking)
        seconds(cell, value)
    return longest, most_calls


if __name__ == "__main__":
    sys.path.append(str(Path(sys.argv[1], "tests")))
    with tempfile.TemporaryDirectory() as folder:
        office = importlib.import_module("hosts.libreoffice").LibreOffice(Path(folder))
        try:
            json.dump({name: _worst(office, **job) for name, job in json.load(sys.stdin).items()}, sys.stdout)
        finally:
            office.stop()

"""From a new Python to the first result, by the module that Excel loads."""

import os
import subprocess
import tempfile
from functools import partial
from pathlib import Path

from _release import HERE, checkout, python_for
from _timing import Row, at_most, best_in_turn

_FIRST_RESULT = """
from shipecon_addin import xlwings_udfs
assert round(xlwings_udfs.SHIP_RFR(124200.0, 12.8, 5000.0)[0][0]) == 18
"""


def measure() -> list[Row]:
    release = checkout()
    with tempfile.TemporaryDirectory() as folder:
        here = python_for(HERE, Path(folder, "here"))
        runs = [(here, _FIRST_RESULT), (here, "import xlwings")]
        runs += [(python_for(release, Path(folder, "release")), _FIRST_RESULT)] if release else []
        ours, alone, *then = best_in_turn(15, *(partial(_seconds, *run, folder) for run in runs))
    rows = [at_most("Start-up to the first result, time over `import xlwings`", ours / alone, 1.5)]
    return rows + [
        at_most("Start-up to the first result, time over release 0.2.0's", ours / theirs, 1) for theirs in then
    ]


def _seconds(python: Path, code: str, compiled: str) -> float:
    """Processor time. The source is compiled once, as it is when installed."""
    before = os.times()
    subprocess.run([python, "-E", "-X", f"pycache_prefix={compiled}", "-c", code], check=True)
    return sum(os.times()[2:4]) - sum(before[2:4])

"""From a new Python to the first result, by the module that Excel loads."""

import os
import subprocess
import tempfile
from functools import partial
from pathlib import Path

from _release import HERE, checkout, python_for
from _timing import Row, at_most, best_in_turn, python_seconds

_FIRST_RESULT = """
from shipecon_addin import xlwings_udfs
assert round(xlwings_udfs.SHIP_RFR(124200.0, 12.8, 5000.0)[0][0]) == 18
"""


def measure() -> list[Row]:
    ours, alone = best_in_turn(7, *(partial(python_seconds, "-c", code) for code in (_FIRST_RESULT, "import xlwings")))
    rows = [at_most("Start-up to the first result, time over `import xlwings`", ours / alone, 1.5)]
    if release := checkout():
        with tempfile.TemporaryDirectory() as folder:
            pythons = [
                python_for(source, Path(folder, source.name + str(at))) for at, source in enumerate((HERE, release))
            ]
            now, then = best_in_turn(7, *(partial(_seconds, python, folder) for python in pythons))
        rows.append(at_most("Start-up to the first result, time over release 0.1.0's", now / then, 1.2))
    return rows


def _seconds(python: Path, compiled: str) -> float:
    """Processor time. The source is compiled once, as it is when installed."""
    before = os.times()
    subprocess.run([python, "-E", "-X", f"pycache_prefix={compiled}", "-c", _FIRST_RESULT], check=True)
    return sum(os.times()[2:4]) - sum(before[2:4])

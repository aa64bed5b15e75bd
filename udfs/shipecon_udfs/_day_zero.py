"""The day from which the calling workbook counts its dates.

A date arrives as a bare number, so the host must say. The models always count from the usual day.
"""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from contextvars import ContextVar
from functools import cache

DAYS_TO_1904 = 1_462  # old Macs counted from there, and so do sheets that show negative times
DAY_ZEROS = {"from 1900": 0, "from 1904": DAYS_TO_1904}

_find: ContextVar[Callable[[], float]] = ContextVar("day_zero", default=lambda: 0)


@contextmanager
def counting_from(day_zero: Callable[[], float]) -> Iterator[None]:
    """For the calls inside. `day_zero` is asked only if one of them meets a date, since a host may have to search."""
    token = _find.set(cache(day_zero))
    try:
        yield
    finally:
        _find.reset(token)


def counting_as_stated(date_system: str | None) -> AbstractContextManager[None]:
    """LibreOffice cannot be asked while it is opening a file, so a template says how it counts."""
    return counting_from(lambda: DAY_ZEROS[date_system]) if date_system else nullcontext()


def from_workbook(serial: float) -> float:
    return serial + _find.get()()


def to_workbook(serial: float) -> float:
    return serial - _find.get()()
